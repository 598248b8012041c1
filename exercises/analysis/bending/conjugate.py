"""The conjugate beam. Under M/EI, upwards where M sags, its shear is the real slope and its moment the deflection."""

from exercises.analysis.bending.beam import Beam, check_firm_supports
from exercises.analysis.bending.curve import Curve, Point
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Direction, Member, Node, Structure, Support

NAME = "the conjugate beam"


def conjugate_of(beam: Beam) -> Structure:
    """Its members run from left to right."""
    check_firm_supports(beam, NAME)
    inner = beam.nodes[1:-1]
    if clamped := [node.name for node in beam.held("m") if node in inner]:
        raise StructureError(f"{NAME} cannot take a fixed support within the beam, as at {clamped[0]}; use `macaulay`")
    supports = [Support(node.name, holds) for node in beam.nodes if (holds := _holds(beam, node))]
    spans = zip(beam.members, beam.nodes, beam.nodes[1:], strict=False)
    members = [Member(member.name, left, right, EI=member.EI) for member, left, right in spans]
    hinges = frozenset(node.name for node in beam.held("y") if node in inner)
    return Structure(beam.nodes, tuple(members), tuple(supports), hinges=hinges)


def conjugate_reaction(curve: Curve, node: Node) -> float:
    """Upwards: the jump in the conjugate shear, which is zero beyond the ends."""
    beam, x = curve.beam, curve.beam.x(node)
    left = 0 if node == beam.nodes[0] else curve.at(Point(x, slope=True, before=True))
    right = 0 if node == beam.nodes[-1] else curve.at(Point(x, slope=True))
    return curve.tidy(right - left, 1)


def _holds(beam: Beam, node: Node) -> frozenset[Direction]:
    """It needs a force where the real beam turns freely, and a couple at an end that deflects."""
    if node not in (beam.nodes[0], beam.nodes[-1]):
        return frozenset({"y"} if node in beam.hinges else ())
    holds: set[Direction] = set() if node in beam.held("m") else {"y"}
    if node not in beam.held("y"):
        holds |= {"m", "x"}
    elif holds and "x" in beam.structure.support[node.name].holds:
        holds.add("x")
    return frozenset(holds)
