"""The order in which a method finds its forces. A slip is carried only forwards, or almost any number would follow."""

from typing import Any

from exercises.analysis.approximate.bracing import Bracing
from exercises.analysis.approximate.cantilever import Cantilever
from exercises.analysis.approximate.gravity import Gravity
from exercises.analysis.approximate.portal import Portal
from exercises.analysis.approximate.subframes import Subframe
from exercises.analysis.model import Member

Rank = tuple[int, ...]
LAST: Rank = (9,)  # the reactions
_PORTAL = ("column shear", "column moment", "beam moment", "beam shear", "column axial", "beam axial")
_CANTILEVER = ("column axial", "beam shear", "beam moment", "column moment", "column shear", "beam axial")
_BEAMS_FIRST = ("beam shear", "beam moment", "column moment", "column shear", "column axial", "beam axial")


def rank(found: Any, member: Member, action: str, node: str) -> Rank:
    """Of the force in the member at that end. Forces of equal rank may be found in either order."""
    if isinstance(found, Bracing):
        return (0,) if member.name in found.diagonals else LAST
    if isinstance(found, Subframe):
        return (action != "moment",)
    if not isinstance(found, Portal | Cantilever | Gravity):
        return LAST
    building = isinstance(found, Portal) and found.storeys
    stages = _CANTILEVER if isinstance(found, Cantilever) else _PORTAL if building else _BEAMS_FIRST
    span = found.grid.span_of(member)
    nodes = [one.name for one in (span.nodes[::-1] if span.upright else span.nodes)]
    stage = stages.index(f"{'column' if span.upright else 'beam'} {action}")
    if action == "moment":
        return stage, found.grid.spans.index(span), nodes.index(node)
    return stage, found.grid.spans.index(span)
