"""A column's figure and the order of its solution, which goes only as far as the parts ask."""

from collections.abc import Iterator

from exercises.analysis.buckling.column import Column, Strut
from exercises.drawing.columns import conditions, draw_column, draw_laced
from exercises.drawing.figure import Figure
from exercises.language.dimensions import FORCE, LENGTH
from exercises.problems.methods.buckling.inputs import Given
from exercises.problems.methods.buckling.quantities import CLASSES, ELASTIC, EUROCODE, LACED, PERRY
from exercises.problems.methods.declaration import Request
from exercises.problems.quantities.declaration import Quantity
from exercises.solutions.buckling import classes, laced, struts
from exercises.solutions.sections.elastic import elastic_steps
from exercises.solutions.steps import Block, Step, Text


def _names(*quantities: Quantity) -> set[str]:
    return {quantity.name for quantity in quantities}


CURVED = {"buckling_curve", "imperfection_factor"}
REDUCED = {"buckling_phi", "reduction_factor", "buckling_resistance"}
RELATIVE = {"relative_slenderness", *REDUCED}
SQUASHED = {"squash_load", *RELATIVE}
STRESSED = {"euler_stress", *_names(*PERRY)}
BY_AXIS = _names(*ELASTIC, *PERRY, *EUROCODE)
BOTH_AXES = {"least_euler_load", "buckling_resistance"}
LACED_FORCES = {"laced_moment", "chord_force", "laced_shear", "diagonal_force"}


def figure(request: Request) -> Figure | None:
    given: Given | None = request.inputs.get("column")
    if given is None or request.study:
        return None
    notation = request.maths.notation
    return draw_laced(given.lacing, notation) if given.lacing else draw_column(given.column, notation)


def note(request: Request) -> str:
    """The ends, where another figure takes the column's place; and which factors turn them into lengths."""
    given: Given | None = request.inputs.get("column")
    if given is None or given.lacing or not _asked(request) & BY_AXIS:
        return ""
    column = given.column
    words = [
        "The column's y-y axis is the section's horizontal axis, and z-z its vertical one."
    ] * given.column.compound
    if request.study:
        words += [conditions(axis, request.maths.notation) for axis in column.axes]
    if any((s.lower, s.upper) != ("pinned", "pinned") for axis in column.axes for s in axis.segments):
        source = "ideal factors" if column.factors == "ideal" else "design factors of BS 5950"
        words.append(f"For buckling lengths, use the {source}.")
    if any(axis.segments[1:] for axis in column.axes):
        words.append("Take each restraint as a pin.")
    return " ".join(words)


def steps(request: Request) -> list[Step]:
    given: Given | None = request.inputs.get("column")
    if given is None:
        return []
    own = [Step(heading, tuple(blocks)) for heading, blocks in _steps(given, request)]
    return [*_compound(given.column, request), *own]


def _compound(column: Column, request: Request) -> list[Step]:
    """The second moments that the parts do not ask for themselves."""
    asked, axes = _asked(request), {axis.name for axis in column.axes}
    needs = {
        own: {"I"} if name in axes and f"I{own}" not in asked else set() for name, own in (("y", "xx"), ("z", "yy"))
    }
    if not (column.compound and asked & BY_AXIS and any(needs.values())):
        return []
    area, *rest = elastic_steps(request.inputs["section"], needs, request.maths)
    return rest if asked & {"area", "Ixx", "Iyy"} else [area, *rest]


def _asked(request: Request, *arguments: str) -> set[str]:
    """The names of the quantities; with an axis or a plate, of those that bear on it."""
    return {a.name for a in request.asks if not arguments or a.arguments == arguments or a.name in BOTH_AXES}


def _steps(given: Given, request: Request) -> Iterator[tuple[str, Iterator[Block]]]:
    column, maths, asked = given.column, request.maths, _asked(request)
    if asked & _names(*LACED):
        yield "Stiffness of the laced column", laced.stiffness_blocks(given.laced, maths)
    if asked & LACED_FORCES:
        yield "Forces in the chords and diagonals", laced.force_blocks(given.laced, maths)
    of = " of a chord" * bool(given.lacing)
    if asked & (SQUASHED | _names(*CLASSES)):
        yield f"Cross-section{of}", _section(column, request)
    for load in dict.fromkeys(_compressions(request)):
        yield f"Class in bending{' and compression' * bool(load)}", classes.bending_blocks(column, load, maths)
    if asked & BY_AXIS:
        yield f"Buckling lengths{of}", _lengths(given, request)
    for strut in column.struts:
        yield f"Buckling{of} about {strut.axis.name}-{strut.axis.name}", _about(strut, request)
    if asked & BOTH_AXES:
        yield f"{'Resistance' if 'buckling_resistance' in asked else 'Critical load'}{of}", _resistance(given, request)
    if "diagonal_resistance" in asked:
        yield "Resistance of a diagonal", _diagonal(given, request)


def _compressions(request: Request) -> list[float]:
    return [float(a.arguments[0].value) if a.arguments else 0.0 for a in request.asks if a.name == "bending_class"]


def _section(column: Column, request: Request) -> Iterator[Block]:
    maths, asked = request.maths, _asked(request)
    plates = column.profile.plates if column.profile else ()
    if plates or "epsilon" in asked:
        yield from classes.epsilon_blocks(column, maths)
    if plates:
        yield from classes.class_blocks(column, maths)
    reduced = column.slender_plates if asked & {"effective_area", *SQUASHED} else []
    named = [plate for plate in plates if _asked(request, plate.name) & {"plate_slenderness", "width_factor"}]
    yield from classes.plate_blocks(column, [plate for plate in plates if plate in (*reduced, *named)], maths)
    if reduced:
        yield Text("What buckles locally is taken from the area. The Euler load keeps the gross section.")
        yield classes.effective_area(column, maths)
    elif asked & {"effective_area", *SQUASHED}:
        area = maths.quantity(column.area, LENGTH**2)
        yield Text(f"The whole area, $A = {area}$, is {'' if plates else 'taken to be '}effective.")
    if asked & SQUASHED:
        yield struts.squash_line(column, maths)


def _lengths(given: Given, request: Request) -> Iterator[Block]:
    if given.lacing:
        yield Text("A chord buckles about y-y out of the plane of the lacing, and about z-z between its nodes.")
    elif given.column.compound:
        yield Text("The section's horizontal axis is y-y and its vertical axis z-z: $I_y = I_{xx}$, $I_z = I_{yy}$.")
    yield from struts.length_blocks(given.column, request.maths)


def _about(strut: Strut, request: Request) -> Iterator[Block]:
    maths, asked = request.maths, _asked(request, strut.axis.name) & BY_AXIS
    if asked & {"column_radius", "slenderness", *STRESSED}:
        yield Text("The slenderness is the buckling length over the radius of gyration.")
        yield from struts.slenderness_lines(strut, maths)
    if asked & {"euler_load", "least_euler_load", *RELATIVE}:
        yield Text("A perfect column would buckle at the Euler load.")
        yield from struts.euler_lines(strut, maths)
    if asked & STRESSED:
        yield struts.euler_stress(strut, maths)
    if asked & _names(*PERRY):
        yield from struts.perry_blocks(strut, maths)
    if asked & RELATIVE:
        yield struts.relative_line(strut, maths)
    if asked & REDUCED:
        yield from struts.reduction_blocks(strut, maths)
    elif asked & CURVED:
        yield struts.curve_text(strut)


def _resistance(given: Given, request: Request) -> Iterator[Block]:
    column, maths, asked = given.column, request.maths, _asked(request)
    if "least_euler_load" in asked:
        least = min(column.struts, key=lambda strut: strut.euler_load)
        name, load = least.axis.name, maths.quantity(least.euler_load, FORCE)
        yield Text(rf"The least Euler load is that about {name}-{name}: $N_\mathrm{{cr}} = {load}$.")
        if column.yield_strength and least.euler_stress > column.fy:
            yield Text("That is above the squash load, so the column would yield before it buckled elastically.")
    if "buckling_resistance" in asked:
        yield from struts.resistance_blocks(column, maths)
        if asked & LACED_FORCES:
            yield laced.verdict("chord", given.laced.chord_force, column.resistance, maths)


def _diagonal(given: Given, request: Request) -> Iterator[Block]:
    yield from laced.diagonal_blocks(given.laced, request.maths)
    if _asked(request) & LACED_FORCES:
        yield laced.verdict("diagonal", given.laced.diagonal_force, given.laced.diagonal.resistance, request.maths)
