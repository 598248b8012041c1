"""Reactions by statics: the free body, the resultants of the loads, and the equations in an order that solves."""

import math
from collections.abc import Iterator, Sequence

from exercises.analysis.bodies.equations import Balance, Stage, stages_of
from exercises.analysis.bodies.forces import Force, Resultant, Unknown
from exercises.analysis.bodies.layout import Body, Layout, Piece, layout_of
from exercises.analysis.effects import Effect
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import NodeLoad, PointLoad
from exercises.drawing.free_body import draw_free_body
from exercises.drawing.notation import is_formula
from exercises.drawing.wording import inclined, listed
from exercises.language.dimensions import FORCE, LENGTH, MOMENT
from exercises.language.prose import escape
from exercises.solutions.maths import Maths, name, signed
from exercises.solutions.statics_words import piece_name, product, result, symbol
from exercises.solutions.steps import Block, Equation, Picture, Table, Text

# Past these, the results are tabulated with no working.
MOST_MEMBERS, MOST_TERMS = 60, 30
LONGEST_FORMULA = 60  # characters of LaTeX
_ACTIONS = {"axial": "axial force", "shear": "shear force", "moment": "bending moment"}


def reaction_blocks(state: ForceState, maths: Maths, known: Sequence[Effect] = (), figure: bool = True) -> list[Block]:
    """Also finds the forces in the bars that hold a beam. `figure` brings the statement of the signs with it."""
    if state.structure.space:
        return []
    layout = layout_of(state, known)
    forces = layout.unknowns
    if not any(force.size for own in layout.applied.values() for force in own) and not _given(layout):
        return [Text("No load acts, so every reaction is zero.")]
    if len(layout.pieces) > MOST_MEMBERS or sum(not f.unknown for f in layout.forces_on(layout.whole)) > MOST_TERMS:
        return [Text("Equilibrium gives these reactions."), _table([u for u in forces if u.is_external], layout, maths)]
    stages = stages_of(layout)
    blocks: list[Block] = []
    if figure:
        signs = "Forces are positive to the right and upwards, and moments anticlockwise."
        blocks.append(Text(f"Replace the supports by their reactions. {signs}"))
        blocks.append(Picture(draw_free_body(layout, maths.notation), "Free-body diagram"))
    blocks += _preliminaries(layout, stages, maths)
    blocks += _resultant_blocks(layout.resultants, maths)
    return blocks + list(_stage_blocks(layout, stages, maths))


def _given(layout: Layout) -> dict[Unknown, Force]:
    return {unknown: force for unknown, force in layout.unknowns.items() if unknown in layout.known and force.size}


def _preliminaries(layout: Layout, stages: list[Stage], maths: Maths) -> list[Block]:
    """What is known already, what each new name means, and the components of whatever slopes."""
    forces, given = layout.unknowns, _given(layout)
    used = [*given, *(unknown for stage in stages for unknown in stage.finds)]
    sentences = [*_sections(layout, maths), *_meanings([u for u in used if u.kind != "bar" or u not in given])]
    if given:
        values = listed(f"${result(unknown, force.size, maths)}$" for unknown, force in given.items())
        sentences.append(f"We know that {values}.")
    for unknown in used:
        if unknown.is_external and all(way := forces[unknown].way):
            x, y = (product(maths, [share], symbol(unknown)) for share in way)
            degrees = maths.number(math.degrees(math.atan(abs(float(way[1]) / float(way[0])))))
            angle = "" if any(map(is_formula, way)) else rf", at ${degrees}^\circ$ to the horizontal,"
            sentences.append(f"${symbol(unknown)}${angle} has components ${x}$ along $x$ and ${y}$ along $y$.")
    for load in layout.structure.loads:
        if isinstance(load, NodeLoad | PointLoad) and (force := inclined(load.fx, load.fy)):
            x, y, size = (maths.quantity(value, FORCE) for value in (load.fx, load.fy, force.size))
            sentences.append(f"The sloping load of ${size}$ has components ${x}$ along $x$ and ${y}$ along $y$.")
    return [Text(" ".join(dict.fromkeys(sentences)))] if sentences else []


def _sections(layout: Layout, maths: Maths) -> Iterator[str]:
    for piece in layout.pieces:
        member, place = piece.member, piece.ends[1]
        if place not in layout.structure.node:
            distance = maths.quantity(piece.end.s, LENGTH)
            yield f"{place} is the section of {escape(member.name)} at ${distance}$ from {escape(member.start.name)}."


def _meanings(unknowns: list[Unknown]) -> Iterator[str]:
    for unknown in unknowns:
        place = escape(unknown.place)
        if unknown.kind == "bar":
            yield "A bar's force $N$ is positive in tension, and is resolved by the cosine and sine of its slope."
        elif unknown.kind == "spring":
            yield f"${symbol(unknown)}$ is what the spring at {place} exerts."
        elif unknown.kind == "joint":
            yield f"${symbol(unknown)}$ is the {_ACTIONS[unknown.way]} in {escape(unknown.member)} at {place}."


def _resultant_blocks(resultants: Sequence[Resultant], maths: Maths) -> Iterator[Block]:
    if resultants:
        which = "each" if len({resultant.load for resultant in resultants}) > 1 else "the"
        yield Text(f"Replace {which} distributed load by its resultant: its area, acting through its centroid.")
    for resultant in resultants:
        member, size = resultant.member, maths.quantity(abs(resultant.force.size), FORCE)
        area = product(maths, [abs(resultant.height), resultant.width])
        area = rf"\tfrac{{1}}{{2}} \times {area}" if resultant.peak else area
        working = f"{area} = {size}" if r"\times" in area else size
        where = f"${maths.quantity(resultant.s, LENGTH)}$ from {escape(member.start.name)}"
        shape = "Triangle" if resultant.peak else "Rectangle"
        yield Text(f"{shape} on {escape(member.name)}: ${working}$ {_sense(resultant)}, {where}.")


def _sense(resultant: Resultant) -> str:
    force = resultant.force
    x, y = (float(force.size) * float(share) for share in force.way)
    words = ["upwards" if y > 0 else "downwards"] * bool(y) + ["to the right" if x > 0 else "to the left"] * bool(x)
    return " and ".join(words) + (", square to the member" if x and y else "")


def _stage_blocks(layout: Layout, stages: list[Stage], maths: Maths) -> Iterator[Block]:
    forces, body = layout.unknowns, None
    said: set[str] = set()
    for stage in stages:
        if not stage.balances:
            which = "remaining forces" if body else "forces"
            yield Text(f"The equations of all the members and joints, solved together, give the {which}.")
            yield _table(stage.finds, layout, maths)
            continue
        results = [result(unknown, forces[unknown].size, maths) for unknown in stage.finds]
        for balance in stage.balances:
            if balance.body != body:
                reasons = [reason for reason in _releases(layout, balance.body) if reason not in said]
                said.update(reasons)
                yield Text(" ".join([*reasons, _introduction(layout, balance.body)]))
            body, terms = balance.body, _sum(layout, balance, stage.finds, maths)
            if len(results) > 1:
                yield Equation((_label(balance), *terms, "= 0"))
            elif terms in ((symbol(stage.finds[0]),), ("-" + symbol(stage.finds[0]),)):
                yield Equation((_label(balance), results[0]))
            else:
                yield Equation((_label(balance), *terms, "= 0", rf"\quad\Rightarrow\quad {results[0]}"))
        if len(results) > 1:
            yield Text(f"Solve the last {('two', 'three', 'four')[len(results) - 2]} equations together:")
            yield Equation((*(rf"{one},\quad" for one in results[:-1]), results[-1]))


def _releases(layout: Layout, body: Body) -> list[str]:
    """What cannot pass through the joints at which the body is cut free."""
    sentences = []
    for joint in layout.boundary(body):
        passed = {f.unknown.way for f in joint.on_second if f.unknown and (f.size or f.unknown not in layout.known)}
        if not joint.bar and (missing := [noun for way, noun in _ACTIONS.items() if way not in passed]):
            place = escape(joint.place)
            if len(layout.structure.members_at(joint.place)) > 2 and joint.place not in layout.structure.hinges:
                piece = next(part for part in (joint.first, joint.second) if isinstance(part, Piece))
                place += f" in {escape(piece.member.name)}"
            sentences.append(f"There is no {' or '.join(missing)} at {place}.")
    return list(dict.fromkeys(sentences))


def _introduction(layout: Layout, body: Body) -> str:
    if body == layout.whole:
        return "For the whole structure:"
    if len(body) == 1 and next(iter(body)) in layout.structure.node:
        return f"For {_body_name(layout, body)}:"
    cut = layout.boundary(body)
    bars = [escape(joint.bar.name) for joint in cut if joint.bar]
    places = list(dict.fromkeys(escape(joint.place) for joint in cut if not joint.bar))
    where = " and ".join(f"{word} {listed(names)}" for word, names in (("at", places), ("through", bars)) if names)
    return f"Cut {where}, and take {_body_name(layout, body)}:" if cut else f"For {_body_name(layout, body)}:"


def _body_name(layout: Layout, body: Body) -> str:
    """Its members, and each joint that they do not account for or whose loads could be thought to lie outside."""
    pieces = [piece for piece in layout.pieces if piece in body]
    bars = [joint.bar for joint in layout.joints if joint.bar and {joint.first, joint.second} <= body]
    reached = {end for piece in pieces for end in piece.ends} | {n.name for bar in bars for n in (bar.start, bar.end)}
    edges = {joint.place for joint in layout.boundary(body)}
    nodes = [
        escape(part)
        for part, forces in layout.applied.items()
        if not isinstance(part, Piece) and part in body and (part not in reached or (part in edges and forces))
    ]
    joints = [f"joint{'s' * (len(nodes) > 1)} {listed(nodes)}"] if nodes else []
    members = [*map(piece_name, pieces), *(escape(bar.name) for bar in bars)]
    return " with ".join(([listed(members)] if members else []) + joints)


def _label(balance: Balance) -> str:
    if balance.about:
        total = f"M_{{{name(balance.about)}}}"
    elif balance.member:
        total = "F_{" + (r"\perp " if balance.across else r"\parallel ") + name(balance.member.name) + "}"
    else:
        total = "F_x" if balance.axis[0] else "F_y"
    return rf"\Sigma {total} = 0:\quad"


def _sum(layout: Layout, balance: Balance, finds: Sequence[Unknown], maths: Maths) -> tuple[str, ...]:
    """The unknowns first, then every force that has a value. A long formula is left under its name."""
    terms = balance.terms(layout)
    exact = any(is_formula(force.size) for force, _ in terms)
    named, valued = [], []
    for force, arm in terms:
        if force.unknown and (force.unknown in finds or len(maths.number(force.size)) > LONGEST_FORMULA):
            named.append(product(maths, [arm], symbol(force.unknown), exact=exact))
        elif force.size:
            valued.append(product(maths, [force.size, arm]))
    return signed(named + valued)


def _table(unknowns: Sequence[Unknown], layout: Layout, maths: Maths) -> Table:
    forces = layout.unknowns
    rows = [
        (f"${symbol(u)}$", f"${maths.quantity(forces[u].size, MOMENT if u.is_couple else FORCE)}$") for u in unknowns
    ]
    return Table(("Force", "Value"), tuple(rows))
