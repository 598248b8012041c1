"""The figure of a problem. It is drawn from the structure alone, so it cannot show a solved value."""

from collections.abc import Iterable
from typing import Protocol

from exercises.analysis.model import Structure
from exercises.drawing.bands import draw_bands
from exercises.drawing.description import describe, title
from exercises.drawing.dimensions import draw_dimensions, draw_sloping_dimensions
from exercises.drawing.figure import Figure
from exercises.drawing.loads import draw_movements, draw_point_loads
from exercises.drawing.members import draw_dashed_sides, draw_members, needs_dashed_side
from exercises.drawing.moving import MovingOverlay
from exercises.drawing.notation import Notation
from exercises.drawing.properties import draw_properties, room_for_names
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.space import draw_coordinates, draw_floor
from exercises.drawing.supports import draw_supports
from exercises.drawing.view import fit


class Overlay(Protocol):
    def draw_on(self, sketch: Sketch) -> None: ...

    def draw_around(self, sketch: Sketch) -> None: ...

    def sentences(self) -> Iterable[str]: ...


def draw_structure(structure: Structure, notation: Notation, overlay: Overlay | None = None) -> Figure:
    sketch = sketch_structure(structure, notation, overlay)
    sketch.canvas.notes(sketch.notes)
    description = describe(structure, notation)
    if isinstance(overlay, MovingOverlay):
        description = [text.replace("No loads", "No fixed loads") for text in description]
    if overlay:
        description.append(" ".join(overlay.sentences()))
    return sketch.canvas.figure(title(structure), description)


def sketch_structure(structure: Structure, notation: Notation, overlay: Overlay | None) -> Sketch:
    return with_room(fit(structure, room_for_names(structure)), notation, lambda sketch: _draw(sketch, overlay))


def _draw(sketch: Sketch, overlay: Overlay | None) -> None:
    sketch.name_nodes()
    draw_members(sketch)
    draw_supports(sketch)
    if overlay:
        overlay.draw_on(sketch)
    draw_bands(sketch)
    draw_point_loads(sketch)
    draw_movements(sketch)
    draw_sloping_dimensions(sketch)
    dashed = needs_dashed_side(sketch.structure)
    if dashed:
        draw_dashed_sides(sketch)
    if sketch.structure.space:
        draw_floor(sketch)
    draw_properties(sketch)
    (draw_coordinates if sketch.structure.space else draw_dimensions)(sketch)
    if overlay:
        overlay.draw_around(sketch)
    if dashed:
        sketch.notes.append("Positive moment puts the dashed side in tension.")
