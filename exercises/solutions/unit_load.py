"""Deflections by the unit-load method."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from exercises.analysis.effects import FieldName, member_at_pin
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.tidy import tidy_state
from exercises.analysis.force.work import imposed_on
from exercises.analysis.model import Direction, Member, Node, Structure
from exercises.analysis.piecewise import SAME_PLACE
from exercises.analysis.unit_loads import unit_load_at
from exercises.drawing.cuts import place_in_words
from exercises.drawing.forces import axial_diagram, moment_diagram
from exercises.drawing.primary import draw_unit_load
from exercises.drawing.wording import kind, sense
from exercises.language.dimensions import ANGLE, FORCE, LENGTH, MOMENT, Dimension
from exercises.language.prose import escape
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.integrals import LEGEND
from exercises.solutions.maths import name
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Block, Picture, Step, Text
from exercises.solutions.trusses import needs_reactions, unit_bar_blocks
from exercises.solutions.work_sums import Marks, WorkSum, has_integrals, sum_blocks

MOST_MEMBERS_DRAWN = 60
MOST_BARS_PER_UNIT = 25  # past this, a unit load's bar forces are shown with no working
_AXES: dict[FieldName, Direction] = {"ux": "x", "uy": "y", "uz": "z", "rotation": "m"}
_NOUNS = {"ux": "horizontal displacement", "uy": "vertical displacement", "rotation": "rotation"}


@dataclass(frozen=True)
class Movement:
    """Of a node, or of the point `s` along a member."""

    field: FieldName
    where: Node | Member
    s: float = 0

    @property
    def dimension(self) -> Dimension:
        return ANGLE if self.field == "rotation" else LENGTH

    @property
    def node(self) -> Node | None:
        if isinstance(self.where, Node):
            return self.where
        share = float(self.s) / float(self.where.length)
        return self.where.start if share < SAME_PLACE else self.where.end if share > 1 - SAME_PLACE else None

    @property
    def symbol(self) -> str:
        below = (name(self.node.name) if self.node else "") + self.field[1:] * (self.field != "rotation")
        return (r"\theta" if self.field == "rotation" else r"\Delta") + (f"_{{{below}}}" if below else "")

    def simplest(self, structure: Structure) -> "Movement":
        """The end of a member moves with its node, unless it is released from it."""
        if isinstance(self.where, Node) or (node := self.node) is None:
            return self
        released = structure.releases(self.where)[node == self.where.end]
        free = "moment" in released if self.field == "rotation" else bool(released - {"moment"})
        return self if free else Movement(self.field, node)

    def virtual(self, real: ForceState) -> ForceState:
        """The primary structure under the unit load."""
        structure, where = real.structure, self.where
        if isinstance(where, Member):
            return real.virtual_on(where.name, self.s, self.field)
        if self.field == "rotation" and where.name not in structure.turning:
            return real.virtual_on(*member_at_pin(structure, where.name), self.field)
        return real.virtual(unit_load_at(structure, where.name, _AXES[self.field]))

    def subject(self, maths: Precise) -> str:
        where = self.where
        return where.name if isinstance(where, Node) else place_in_words(where, self.s, maths.notation.results)

    def noun(self, structure: Structure) -> str:
        by_axis = structure.space or self.field == "uz"
        return f"displacement along {_AXES[self.field]}" if by_axis else _NOUNS[self.field]


def principle_step(real: ForceState, movements: Sequence[Movement]) -> Step:
    truss = all(member.EI is None for member in real.structure.members)
    stretches = any(member.EA or imposed_on(member, real.structure) for member in real.structure.members)
    both = ("moments $m$ and axial forces $n$", "$M$ and $N$") if stretches else ("moments $m$", "moments $M$")
    virtual, actual = ("bar forces $n$", "forces $N$") if truss else both
    sentences = [
        "To find a movement, take the loads off and apply a unit load at that point, in that direction. "
        f"By virtual work, the movement equals the work that the unit load's {virtual} do on the real deformation. "
        f"The real {actual} are those found above."
    ]
    if real.statics.redundants:
        sentences.append(
            "The unit load may go on the primary structure: virtual forces need only be in equilibrium, "
            "since the real deformation is already compatible."
        )
    if not truss and not stretches:
        sentences.append("Axial deformation is neglected.")
    if any(has_integrals(_work(real, movement, Marks.of("MNR"))) for movement in movements):
        sentences.append(LEGEND)
    return Step("The unit-load method", (Text(" ".join(sentences)),))


def movement_step(
    real: ForceState,
    movement: Movement,
    maths: Precise,
    wanted: Sequence[str],
    marks: Marks,
    setting: str,
) -> Step:
    """`wanted` are members whose terms are asked for. `marks` and `setting` say which state is the real one."""
    structure, work = real.structure, _work(real, movement, marks, wanted)
    assert isinstance(work.virtual, ForceState)
    axis, subject = _AXES[movement.field], movement.subject(maths)
    load = "couple" if axis == "m" else "force"
    blocks: list[Block] = [Text(f"Apply a unit {load} to {escape(subject)}, acting {sense(axis, 1)}.")]
    if len(structure.members) <= MOST_MEMBERS_DRAWN:
        released, loads = real.statics.redundants, work.virtual.structure.loads
        blocks.append(Picture(draw_unit_load(structure, released, maths.notation, loads, f"Unit {load}")))
        blocks += unit_problem_blocks(work.virtual, structure, maths, MOMENT if axis == "m" else FORCE)
    blocks += sum_blocks(work, maths)
    if value := work.value:
        verb, sign = "turns" if axis == "m" else "moves", "positive" if value > 0 else "negative"
        relation = "with" if value > 0 else "against"
        blocks.append(
            Text(f"This is {sign}, so {escape(subject)} {verb} {relation} the unit {load}: {sense(axis, value)}.")
        )
    return Step(f"{movement.noun(structure).capitalize()} of {subject}{setting}", tuple(blocks))


def unit_problem_blocks(
    unit: ForceState, loaded: Structure, maths: Precise, applied: Dimension, index: str = ""
) -> Iterator[Block]:
    """Its reactions, and the diagrams that the sums will use. `index` is a subscript for m and n."""
    structure = unit.structure
    yield from _statics(unit, replace(maths, per_unit=True))
    moments, forces = (
        {m.name: unit.field(m.name, action) for m in structure.members} for action in ("moment", "axial")
    )
    bends = not all(field.is_zero for field in moments.values())
    if bends:
        yield Picture(moment_diagram(structure, moments, maths.notation, f"Moment m{index}", MOMENT / applied))
    stretched = [m for m in structure.members if not bends or m.bar or m.EA or imposed_on(m, loaded)]
    if not all(forces[member.name].is_zero for member in stretched):
        yield Picture(axial_diagram(structure, forces, maths.notation, f"Axial force n{index}", FORCE / applied))


def _statics(unit: ForceState, maths: Precise) -> Iterator[Block]:
    truss = "truss" in kind(unit.structure)
    if truss and len(unit.structure.members) > MOST_BARS_PER_UNIT:
        yield Text("The equilibrium of the joints gives the bar forces, as it does under any load.")
        return
    if not truss or needs_reactions(unit.structure, unit.statics.redundants):
        if truss and not any(unit.forces.restraints.values()):
            yield Text("The unit forces balance each other, so every reaction is zero.")
        else:
            yield from reaction_blocks(unit, maths, figure=False)
    if truss:
        yield from unit_bar_blocks(unit, maths)


def _work(real: ForceState, movement: Movement, marks: Marks, wanted: Sequence[str] = ()) -> WorkSum:
    return WorkSum(
        movement.symbol, movement.dimension, tidy_state(movement.virtual(real)), real, Marks.of("mnr"), marks, wanted
    )
