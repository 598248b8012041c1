"""The values found on the way to an estimate."""

from exercises.analysis.approximate.cantilever import Cut
from exercises.analysis.approximate.grid import Storey, grid_of, storeys_of
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Member, Node
from exercises.language.dimensions import FORCE, LENGTH, MOMENT, NUMBER, Dimension
from exercises.language.prose import escape
from exercises.problems.methods.approximate.estimates import ESTIMATES, SUBFRAME_FORM, SUBFRAMES
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity, Sign
from exercises.problems.study import Study

_SIZE = Sign("Give it as a positive number.")


def _given(noun: str, dimension: Dimension, value: float, sign: Sign, kind: str = "") -> Asked:
    return Asked(noun, dimension, lambda _: value, sign, kind, of_state=False, linear=False)


def _has(storey: Storey, member: Member) -> bool:
    return any(member in column.members for column in storey.columns)


def _storey(study: Study, member: Member) -> Storey:
    for storey in storeys_of(grid_of(study.structure, "a storey's shear or moment"), "a storey's shear or moment"):
        if _has(storey, member):
            return storey
    raise StructureError(f"a storey is named by one of its columns, and {member.name} is a beam")


def _cut(study: Study, member: Member) -> Cut:
    _storey(study, member)
    cuts: tuple[Cut, ...] = study.once(ESTIMATES["cantilever"].find).cuts
    return next(cut for cut in cuts if _has(cut.storey, member))


def _storey_shear(study: Study, member: Member) -> Asked:
    noun = f"total side load above the storey that contains {escape(member.name)}"
    return _given(noun, FORCE, _storey(study, member).shear, SIGNS["horizontal"])


def _storey_moment(study: Study, member: Member) -> Asked:
    noun = f"moment of the side loads above the point of contraflexure in {escape(member.name)}, about that level"
    return _given(noun, MOMENT, _storey(study, member).moment, SIGNS["clockwise"])


def _centroid(study: Study, member: Member) -> Asked:
    cut = _cut(study, member)
    noun = f"distance from column {escape(cut.storey.columns[0].name)} to the centroid of its storey's column areas"
    return _given(noun, LENGTH, cut.centroid, Sign(), "position")


def _second_moment(study: Study, member: Member) -> Asked:
    noun = rf"$\sum A x^2$ about the centroid for the storey of {escape(member.name)}, with its smallest area as 1"
    return _given(noun, LENGTH**2, _cut(study, member).second_moment, Sign())


def _panel_shear(study: Study, member: Member) -> Asked:
    if member.bar:
        diagonals = study.once(ESTIMATES["tension_only"].find).diagonals
        shears = {name: diagonal.shear for name, diagonal in diagonals.items()}
        noun = f"shear that the diagonals carry in the panel of {escape(member.name)}"
    else:
        panels = study.once(ESTIMATES["portal"].find).panels
        shears = {own.name: abs(panel.shear) for panel in panels for own in panel.top.members + panel.bottom.members}
        noun = f"shear in the panel of {escape(member.name)}"
    if member.name not in shears:
        raise StructureError(f"panel_shear needs a crossed diagonal or a girder's chord, and {member.name} is neither")
    return _given(noun, FORCE, shears[member.name], _SIZE)


def _factor(study: Study, kind: str, beam: Member, member: Member, node: Node) -> Asked:
    found = study.once(ESTIMATES["subframe"].find, kind, beam)
    where = SUBFRAMES[kind].format(escape(beam.name))
    for end in found.ends:
        if end.node == node and node in found.joints and member in end.span.members:
            noun = f"distribution factor of {escape(member.name)} at {escape(node.name)}, in {where}"
            return _given(noun, NUMBER, end.factor, Sign(), "distribution factor")
    raise StructureError(f"{member.name} does not meet a joint {node.name} that turns in this sub-frame")


QUANTITIES = (
    Quantity("storey_shear", ("member",), "the sum of the side loads above that column's storey", _storey_shear),
    Quantity("storey_moment", ("member",), "their moment about its point of contraflexure, clockwise", _storey_moment),
    Quantity("column_centroid", ("member",), "of the storey's column areas, from its left-hand column", _centroid),
    Quantity("column_second_moment", ("member",), "ΣAx² about it, with the smallest area as 1", _second_moment),
    Quantity(
        "panel_shear", ("member",), "size of the shear in the panel of a diagonal or a girder's chord", _panel_shear
    ),
    Quantity(
        "subframe_factor",
        (f"{SUBFRAME_FORM}, member, node",),
        "in the sub-frame round the first member, the distribution factor of the second at that joint",
        _factor,
    ),
)
