"""Axial force, shear and bending moment: their equations segment by segment, and their diagrams."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from exercises.analysis.bodies.layout import is_link, layout_of
from exercises.analysis.bodies.segments import Segment, Term, from_origin, segments_of
from exercises.analysis.effects import Effect
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.statics import ACTIONS
from exercises.analysis.model import Action, Member
from exercises.drawing.forces import axial_diagram, moment_diagram, shear_diagram
from exercises.drawing.members import needs_dashed_side
from exercises.drawing.notation import is_formula
from exercises.drawing.wording import is_sloping, listed
from exercises.language.dimensions import FORCE, LENGTH, MOMENT
from exercises.language.prose import escape
from exercises.solutions.maths import Maths, bracketed, name, signed
from exercises.solutions.statics_words import LETTERS, chain, heading, product, raised
from exercises.solutions.steps import Block, Picture, Table, Text

# Past this, a table of end values takes the place of the equations.
MOST_SEGMENTS = 12


def force_blocks(state: ForceState, maths: Maths, known: Sequence[Effect] = (), equations: bool = True) -> list[Block]:
    structure, maths = state.structure, maths.on(state.structure)
    beams = [member for member in structure.members if not is_link(structure, member)]
    bars = [member for member in structure.members if is_link(structure, member)]
    if all(state.field(member.name, action).is_zero for member in structure.members for action in ACTIONS):
        return [Text("No member carries any force.")]
    actions = [action for action in ACTIONS if any(not state.field(beam.name, action).is_zero for beam in beams)]
    blocks: list[Block] = []
    if actions and equations and sum(len(state.field(beam.name, "moment").pieces) for beam in beams) <= MOST_SEGMENTS:
        blocks.append(Text(_conventions(state, actions, maths)))
        for member, segments in groupby(segments_of(state, layout_of(state, known)), lambda one: one.piece.member):
            blocks += _member_blocks(state, member, list(segments), maths)
    elif actions:
        blocks.append(Text("Taking the members in turn, equilibrium gives these forces at their ends."))
        blocks.append(_end_values(state, beams, actions, maths))
    if beams and bars:
        forces = [f"$N_{{{name(b.name)}}} = {maths.quantity(state.field(b.name, 'axial').at(0), FORCE)}$" for b in bars]
        blocks.append(
            Text(f"With tension positive, the {'bars carry' if bars[1:] else 'bar carries'} {listed(forces)}.")
        )
    return blocks + list(_diagrams(state, maths))


def _conventions(state: ForceState, actions: list[Action], maths: Maths) -> str:
    bending = "puts the dashed side in tension" if needs_dashed_side(state.structure) else "is sagging"
    signs = {"axial": "is tension", "shear": "turns the free body clockwise", "moment": bending}
    text = f"Cut each segment at a distance ${maths.x}$, and balance the forces on one side of the cut. Positive "
    text += listed(f"${LETTERS[action]}$ {signs[action]}" for action in actions) + "."
    starts = [force for member in state.structure.members for force in (member.length, *state.start(member.name))]
    if any(map(is_formula, starts)) or not maths.notation.unit(FORCE):
        return text
    return f"{text} Forces are in {maths.notation.unit(FORCE)} and lengths in {maths.notation.unit(LENGTH)}."


def _member_blocks(state: ForceState, member: Member, segments: list[Segment], maths: Maths) -> Iterator[Block]:
    actions = [action for action in ACTIONS if not state.field(member.name, action).is_zero]
    title = f"**{escape(member.name)}**"
    if not actions:
        yield Text(f"{title} carries no force.")
        return
    for index, segment in enumerate(segments):
        lead = (
            "For"
            if index
            else f"{title}, with ${maths.x}$ from {escape(member.start.name)}.{_slope(member, maths)} For"
        )
        side = escape((member.start if segment.from_start else member.end).name)
        body = f"from the side towards {side}"
        if segment.carried:
            body = f"from the internal forces at {escape(segment.piece.ends[not segment.from_start])}"
        yield Text(f"{lead} ${maths.number(segment.start)} < {maths.x} < {maths.number(segment.end)}$, {body}:")
        for action in actions:
            middle = (float(segment.start) + float(segment.end)) / 2
            total = maths.polynomial(from_origin(state.field(member.name, action), middle), maths.x)
            working = signed(_term(term, maths) for term in segment.terms[action])
            yield chain((LETTERS[action],), working, total)


def _slope(member: Member, maths: Maths) -> str:
    cos, sin = (product(maths, [abs(share)], exact=is_formula(member.length)) for share in member.direction[:2])
    return rf" Its slope has $\cos\theta = {cos}$ and $\sin\theta = {sin}$." if is_sloping(member) else ""


def _term(term: Term, maths: Maths) -> str:
    (constant, slope), sizes = term.arm, [term.size, term.share]
    if not slope:
        return product(maths, [*sizes, constant])
    if not constant and term.power == 1:
        return product(maths, [*sizes, slope], maths.x)
    exact = is_formula(term.size)
    parts = [product(maths, [slope], maths.x, exact=exact)]
    if constant:
        parts.insert(slope > 0, maths.number(constant) if constant > 0 else product(maths, [constant]))
    arm = " ".join(signed(parts))
    if term.power > 1:
        return product(maths, sizes, rf"\frac{{{raised(arm, term.power)}}}{{{term.divisor}}}", r" \times ")
    return product(maths, sizes, bracketed(arm))


def _end_values(state: ForceState, beams: list[Member], actions: list[Action], maths: Maths) -> Table:
    places = [(beam, node, s) for beam in beams for node, s in ((beam.start, 0), (beam.end, beam.length))]
    columns = {action: [state.field(beam.name, action).at(s) for beam, _, s in places] for action in actions}
    head = [heading(f"${LETTERS[a]}$", MOMENT if a == "moment" else FORCE, maths, columns[a]) for a in actions]
    rows = [
        (escape(beam.name), escape(node.name), *(f"${maths.number(value)}$" for value in values))
        for (beam, node, _), *values in zip(places, *columns.values(), strict=True)
    ]
    return Table(("Member", "End", *head), tuple(rows))


def _diagrams(state: ForceState, maths: Maths) -> Iterator[Picture]:
    for action, draw in zip(ACTIONS, (axial_diagram, shear_diagram, moment_diagram), strict=True):
        fields = {member.name: state.field(member.name, action) for member in state.structure.members}
        if not all(field.is_zero for field in fields.values()):
            yield Picture(draw(state.structure, fields, maths.notation))
