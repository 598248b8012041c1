"""Assumed points of contraflexure: where the author puts them, or at the tenth points of a frame's beams."""

from collections.abc import Iterator, Sequence

from exercises.analysis.approximate.gravity import Gravity, Joint, tenth_points
from exercises.analysis.approximate.grid import Span
from exercises.analysis.approximate.pins import Pinned
from exercises.analysis.approximate.spans import Pieced
from exercises.analysis.extremes import extreme
from exercises.analysis.model import Action, Structure
from exercises.drawing.forces import moment_diagram, shear_diagram
from exercises.drawing.wording import listed
from exercises.language.dimensions import FORCE, LENGTH, MOMENT
from exercises.language.prose import escape
from exercises.solutions.approximate.common import pin_picture, reaction_step, table
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.internal import force_blocks
from exercises.solutions.maths import Maths, name
from exercises.solutions.precision import added
from exercises.solutions.statics_words import chain, product
from exercises.solutions.steps import Block, Picture, Step, Table, Text


def pin_places(found: Pinned, maths: Maths) -> str:
    structure = found.state.structure
    return listed(
        f"in {escape(pin.member)} at ${maths.quantity(pin.s, LENGTH)}$ from {escape(start.name)}"
        for pin in found.pins
        if (start := structure.member[pin.member].start)
    )


def pinned_steps(found: Pinned, maths: Maths) -> Iterator[Step]:
    state, known = found.state, found.state.statics.redundants
    text = f"The moment is assumed to be zero {pin_places(found, maths)}. With a pin at each, statics is enough."
    yield Step("Assumptions", (Text(text), pin_picture(state.structure, found.pins, maths)))
    yield Step("Reactions", tuple(reaction_blocks(state, maths, known)))
    yield Step("Estimated forces", tuple(force_blocks(state, maths, known)))


def gravity_steps(found: Gravity, maths: Maths) -> Iterator[Step]:
    grid, state = found.grid, found.state
    text = (
        "Ignore sway and the beams' axial forces, and assume a point of contraflexure at $0.1L$ from each end of "
        r"every beam. $M_{\mathrm{AB}}$ is the moment on AB at its end A, clockwise positive."
    )
    pins = [pin for beam in grid.beams for pin in tenth_points(beam)]
    yield Step("Assumptions", (Text(text), pin_picture(grid.structure, pins, maths)))
    yield Step("Beams", tuple(_beams(found, maths)))
    text = "At each joint the columns balance the beams' end moments, and share any that is left over by $EI/L$."
    joints = [block for joint in found.joints if joint.unbalanced for block in _joint(found, joint, maths)]
    feet = Text("A fixed foot is taken to have the same moment as the head of its column, and a pinned foot has none.")
    yield Step("Column moments", (Text(text), *joints, feet))
    text = "A column carries what the beams and any load bring to its head, and all that the column above carries."
    loads = {joint.node: joint.load for joint in found.joints}
    brought = ("Load at its head", FORCE, [loads[column.last] for column in grid.columns])
    forces = ("$N$, tension positive", FORCE, [column.force(state, "axial") for column in grid.columns])
    yield Step("Column loads", (Text(text), table(maths, "Column", (c.name for c in grid.columns), brought, forces)))
    yield reaction_step(state, maths)
    yield Step("Estimated forces", tuple(diagrams(grid.structure, state, maths)))


def _beams(found: Gravity, maths: Maths) -> Iterator[Block]:
    beams, state = found.grid.beams, found.state
    yield Text(
        "The middle $0.8L$ of a beam spans simply between two cantilevers, each $0.1L$ long. Under a uniform load $w$ "
        "that gives $w(0.8L)^2/8 = 0.08wL^2$ at mid-span, and $0.4wL(0.1L) + w(0.1L)^2/2 = 0.045wL^2$ at the ends. "
        "The shears at the two pins are:"
    )
    shears = [[pin.of(state.field(pin.member, "shear")) for pin in tenth_points(beam)] for beam in beams]
    left, right = zip(*shears, strict=True)
    lengths = ("$L$", LENGTH, [beam.length for beam in beams])
    yield table(maths, "Beam", (b.name for b in beams), lengths, ("Left pin", FORCE, left), ("Right pin", FORCE, right))
    yield Text("The statics of the three parts then gives the end moments, and the greatest sagging moment.")
    yield beam_table(beams, state, maths)


def beam_table(beams: Sequence[Span], state: Pieced, maths: Maths) -> Table:
    def sagging(beam: Span) -> float:
        senses = [1 if member.start == node else -1 for member, node in zip(beam.members, beam.nodes, strict=False)]
        return extreme(
            [state.field(m.name, "moment").scaled(k) for m, k in zip(beam.members, senses, strict=True)], "max"
        )

    return table(
        maths,
        "Beam",
        (beam.name for beam in beams),
        ("Left end", MOMENT, [beam.end_moment(state, beam.first) for beam in beams]),
        ("Right end", MOMENT, [beam.end_moment(state, beam.last) for beam in beams]),
        ("Sagging", MOMENT, [sagging(beam) for beam in beams]),
    )


def _joint(found: Gravity, joint: Joint, maths: Maths) -> Iterator[Block]:
    node, state = joint.node, found.state
    moments = added(maths.number(span.end_moment(state, node)) for span in found.grid.at(node) if not span.upright)
    yield Text(f"**Joint {escape(node.name)}.**")
    yield chain([r"\sum M_{\text{beams}}"], moments, [maths.quantity(joint.unbalanced, MOMENT)])
    for column, share in joint.shares.items():
        far = column.first if node == column.last else column.last
        result = maths.quantity(column.end_moment(state, node), MOMENT)
        yield chain([f"M_{{{name(node.name + far.name)}}}"], [product(maths, [share, -joint.unbalanced])], [result])


def diagrams(structure: Structure, state: Pieced, maths: Maths) -> Iterator[Picture]:
    actions: tuple[Action, ...] = ("shear", "moment")
    for action, draw in zip(actions, (shear_diagram, moment_diagram), strict=True):
        fields = {member.name: state.field(member.name, action) for member in structure.members}
        if not all(field.is_zero for field in fields.values()):
            yield Picture(draw(structure, fields, maths.notation))
