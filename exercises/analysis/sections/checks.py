"""Shapes that do not make a section."""

from collections.abc import Sequence

from exercises.analysis.errors import StructureError
from exercises.analysis.sections.cover import patches_of
from exercises.analysis.sections.shapes import Polygon, Profile, Shape, sign_of


class ShapeError(StructureError):
    def __init__(self, message: str, index: int) -> None:
        super().__init__(message)
        self.index = index


def check_shapes(shapes: Sequence[Shape]) -> None:
    """No point may be filled twice, or cut out where nothing is. So a shape may stand inside another's hole."""
    for k, shape in enumerate(shapes):
        if isinstance(shape, Polygon):
            _check_polygon(shape, k)
        elif isinstance(shape, Profile):
            _check_profile(shape, k)
    for patch in patches_of(shapes):
        _check_patch(shapes, sorted(patch.turns))
    areas = [sign_of(shape) * float(shape.area) for shape in shapes]
    if sum(areas) <= 1e-7 * max(areas):
        raise ShapeError("the holes leave no material in the section", len(shapes) - 1)


def _check_patch(shapes: Sequence[Shape], over: list[int]) -> None:
    """A profile's box may hold material at any point, or none."""
    solids, holes = ([k for k in over if shapes[k].hole == hole] for hole in (False, True))
    sure_solids, sure_holes = ([k for k in some if not isinstance(shapes[k], Profile)] for some in (solids, holes))
    if len(sure_solids) - len(holes) > 1:
        raise _overlap("shapes", sure_solids)
    if holes and not solids:
        raise ShapeError(f"shape {holes[0] + 1} is a hole, but part of it lies outside the material", holes[0])
    if len(sure_holes) > len(solids):
        raise _overlap("the holes that are shapes", sure_holes)


def _overlap(what: str, among: list[int]) -> ShapeError:
    cause = f"{what} {among[0] + 1} and {among[-1] + 1} overlap, so some area would count twice; they may only touch"
    return ShapeError(cause, among[-1])


def _check_polygon(polygon: Polygon, k: int) -> None:
    turns = {patch.turns[0] for patch in patches_of([polygon])}
    if not turns:
        raise ShapeError(f"shape {k + 1} is a polygon with no area", k)
    if turns != {1}:
        raise ShapeError(f"shape {k + 1} is a polygon that crosses itself; list its corners in order around it", k)


def _check_profile(profile: Profile, k: int) -> None:
    """Nearly always a slip of units, such as cm⁴ taken for mm⁴ or m⁴."""
    if profile.area > float(profile.width * profile.height) * 1.01:
        raise ShapeError(f"shape {k + 1} has more area than fits in its size; check the units", k)
    for name, seen in (("Ixx", profile), ("Iyy", profile.swapped())):
        if seen.Ixx > float(seen.area * seen.height**2 / 4) * 1.01:
            raise ShapeError(f"shape {k + 1} has a larger {name} than its area and size allow; check the units", k)
