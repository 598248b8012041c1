"""A straight, level beam, read from left to right whichever way its members were drawn."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from exercises.analysis import polynomials
from exercises.analysis.effects import State
from exercises.analysis.errors import StructureError
from exercises.analysis.model import ImposedStrain, Member, Node, Structure, Support, SupportMovement
from exercises.analysis.piecewise import SAME_PLACE, Piecewise

MOST_MEMBERS, MOST_LOADS = 16, 24


@dataclass(frozen=True)
class Beam:
    structure: Structure
    nodes: tuple[Node, ...]
    members: tuple[Member, ...]

    def x(self, node: Node) -> float:
        return node.x - self.nodes[0].x

    def place(self, member: Member, s: float) -> float:
        return self.x(member.start) + (s if runs_right(member) else -s)

    def along(self, member: Member, x: float) -> float:
        return (x - self.x(member.start)) * (1 if runs_right(member) else -1)

    @cached_property
    def length(self) -> float:
        return self.x(self.nodes[-1])

    def is_past(self, x: float, other: float) -> bool:
        return float(x) - float(other) > SAME_PLACE * float(self.length)

    def same(self, x: float, other: float) -> bool:
        return not self.is_past(x, other) and not self.is_past(other, x)

    def node_at(self, x: float) -> Node | None:
        return next((node for node in self.nodes if self.same(self.x(node), x)), None)

    @cached_property
    def rigidity(self) -> float:
        """The least EI. Slopes and deflections are worked as multiples of its inverse."""
        return min(member.EI for member in self.members if member.EI)

    @property
    def is_uniform(self) -> bool:
        return all(self.rigidity == member.EI for member in self.members)

    @cached_property
    def hinges(self) -> tuple[Node, ...]:
        return tuple(n for n in self.nodes[1:-1] if any(self.is_pinned(m, n) for m in self.members_at(n)))

    def members_at(self, node: Node) -> list[Member]:
        return [member for member in self.members if node in (member.start, member.end)]

    def is_pinned(self, member: Member, node: Node) -> bool:
        return "moment" in self.structure.releases(member)[node == member.end]

    def held(self, direction: str) -> list[Node]:
        """The nodes at which a support or a spring resists that movement."""
        supports = self.structure.support
        return [node for node in self.nodes if node.name in supports and _resists(supports[node.name], direction)]

    def moments(self, state: State) -> list[Piecewise]:
        """Each member's sagging moment, from its left-hand end."""
        fields = [(member, state.field(member.name, "moment").cleaned()) for member in self.members]
        return [field if runs_right(member) else _reversed(field).scaled(-1) for member, field in fields]

    def joined(self, fields: list[Piecewise]) -> Piecewise:
        breaks = [self.x(node) + s for node, field in zip(self.nodes, fields, strict=False) for s in field.breaks[:-1]]
        return Piecewise((*breaks, self.length), tuple(piece for field in fields for piece in field.pieces))


def runs_right(member: Member) -> bool:
    return member.end.x > member.start.x


def beam_of(structure: Structure, method: str) -> Beam:
    """`method` is its name, as it stands in a refusal."""
    nodes = sorted(structure.nodes, key=lambda node: float(node.x))
    members = sorted(structure.members, key=lambda member: float(member.start.x) + float(member.end.x))
    level = not structure.space and all(node.y == nodes[0].y for node in nodes)
    if not level or [{m.start, m.end} for m in members] != [set(pair) for pair in pairwise(nodes)]:
        raise StructureError(f"{method} needs one straight, level beam; leave `method` out to use unit loads")
    if len(members) > MOST_MEMBERS or len(structure.loads) > MOST_LOADS:
        raise StructureError(f"{method} takes at most {MOST_MEMBERS} members and {MOST_LOADS} loads")
    beam = Beam(structure, tuple(nodes), tuple(members))
    for member in members:
        if fault := _fault(structure, member):
            raise StructureError(f"{method} cannot take member {member.name}, which {fault}", ("members", member.name))
    for support in structure.supports:
        if support.angle:
            raise StructureError(f"{method} cannot take the sloping support at {support.node}")
    for node in beam.held("m"):
        if any(beam.is_pinned(member, node) for member in beam.members_at(node)):
            raise StructureError(f"{method} cannot take a hinge at {node.name}, where the support resists rotation")
    return beam


def check_firm_supports(beam: Beam, method: str) -> None:
    structure = beam.structure
    sprung = [support.node for support in structure.supports if support.springs.keys() - {"x"}]
    moved = [load.node for load in structure.loads if isinstance(load, SupportMovement) and (load.dy or load.rotation)]
    if nodes := sprung + moved:
        raise StructureError(f"{method} needs supports that do not move, and {nodes[0]} does; use `macaulay`")


def check_plain(beam: Beam, method: str) -> None:
    """One EI, no hinge, and supports that stay where they are."""
    check_firm_supports(beam, method)
    if not beam.is_uniform:
        raise StructureError(f"{method} needs one EI throughout; use `moment-area`")
    if beam.hinges:
        raise StructureError(f"{method} cannot take the hinge at {beam.hinges[0].name}; use `conjugate-beam`")


def _resists(support: Support, direction: str) -> bool:
    return direction in support.holds or direction in support.springs


def _fault(structure: Structure, member: Member) -> str:
    if member.bar or not member.EI:
        return "is a bar"
    if member.EI_end is not None and member.EI_end != member.EI:
        return "is tapered"
    if "shear" in member.start_releases | member.end_releases:
        return "has a shear release"
    heated = any(isinstance(load, ImposedStrain) and load.gradient for load in structure.loads_on[member.name])
    return "is bent by temperature" if heated else ""


def _reversed(field: Piecewise) -> Piecewise:
    pieces = [
        tuple(-c if k % 2 else c for k, c in enumerate(polynomials.shift(piece, end - start)))
        for start, end, piece in field.segments()
    ]
    return Piecewise(tuple(field.length - s for s in reversed(field.breaks)), tuple(reversed(pieces)))
