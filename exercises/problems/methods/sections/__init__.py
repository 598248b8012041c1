"""Properties of a cross-section, and the stresses in it."""

from collections.abc import Sequence

from exercises.drawing.figure import Figure
from exercises.drawing.sections.figure import draw_section
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.methods.sections.properties import PROPERTIES
from exercises.problems.methods.sections.shapes import SECTION
from exercises.problems.methods.sections.stresses import STRESSES, stress_blocks
from exercises.problems.quantities.declaration import Asked
from exercises.solutions.sections.elastic import elastic_steps
from exercises.solutions.sections.plastic import plastic_step
from exercises.solutions.sections.stresses import CONVENTION
from exercises.solutions.steps import Step

QUANTITIES = (*PROPERTIES, *STRESSES)
VERTICAL = ("centroid_x", "Iyy", "modulus_left", "modulus_right")
# The working that each quantity needs; any other needs the second moment.
NEEDS = {
    "area": "area",
    "shape_area": "area",
    "axial_stress": "area",
    "strain": "",
    "first_moment": "centroid first",
    "centroid_x": "centroid",
    "centroid_y": "centroid",
    "radius_of_gyration": "I radius",
    "yield_moment": "I moduli",
    "shape_factor": "I moduli plastic factor",
    **dict.fromkeys(("plastic_axis", "plastic_modulus", "plastic_moment"), "area plastic"),
    **{f"modulus_{edge}": "I moduli" for edge in ("top", "bottom", "left", "right")},
}


def _needs(asks: Sequence[Asked]) -> dict[str, set[str]]:
    needs: dict[str, set[str]] = {"xx": set(), "yy": set()}
    for asked in asks:
        axis = "yy" if asked.name in VERTICAL or "yy" in asked.arguments else "xx"
        needs[axis].update(NEEDS.get(asked.name, "I").split())
    return needs


def _steps(request: Request) -> list[Step]:
    section, maths = request.inputs.get("section"), request.maths
    asks = [asked for asked in request.asks if asked.name in {quantity.name for quantity in QUANTITIES}]
    if not (section and asks):
        return []
    needs = _needs(asks)
    steps = elastic_steps(section, needs, maths)
    steps += [plastic_step(section, axis, "factor" in need, maths) for axis, need in needs.items() if "plastic" in need]
    working = dict.fromkeys(tuple(stress_blocks(section, asked, maths)) for asked in asks if asked.values)
    if working:
        signed = any("stress" in asked.name for asked in asks)
        blocks = (*[CONVENTION] * signed, *(block for blocks in working for block in blocks))
        steps.append(Step("Stresses" if signed else "Results for the material", blocks))
    return steps


def _beneath(request: Request, above: Figure | None) -> Figure | None:
    section = request.inputs.get("section")
    return draw_section(section, request.maths.notation, above=above) if section else above


METHOD = Method("Sections", (), QUANTITIES, _steps, inputs={"section": SECTION}, beneath=_beneath)
