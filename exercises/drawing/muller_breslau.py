"""The released structure, displaced as Müller-Breslau's principle has it."""

from exercises.analysis.effects import Effect
from exercises.analysis.influence.ordinates import Displaced
from exercises.analysis.model import Structure
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import Point
from exercises.drawing.notation import Notation
from exercises.drawing.plot import places
from exercises.drawing.primary import draw_released
from exercises.drawing.sketch import Sketch

SHAPE = style.Pen("displaced shape", 6, style.BLUE, 2.2)
LARGEST_SHIFT = 48  # pixels


def draw_displaced(structure: Structure, effect: Effect, shape: Displaced, notation: Notation, name: str) -> Figure:
    def draw(sketch: Sketch) -> None:
        view, strokes = sketch.view, []
        for member in structure.members:
            ux, uy = (field.approximate() for field in shape[member.name])
            for start, end, _ in (ux + uy).segments():
                shifts = [(s, view.vector(ux.at(s), uy.at(s))) for s in places(view, start, end)[:-1]]
                shifts.append((end, view.vector(ux.before(end), uy.before(end))))
                strokes.append([(view.point(member, s), shift) for s, shift in shifts])
        largest = max(abs(shift) for stroke in strokes for _, shift in stroke)
        scale = min(LARGEST_SHIFT, view.usual_length / 2) / (largest or 1)
        for stroke in strokes:
            points: list[Point] = [point + scale * shift for point, shift in stroke]
            sketch.canvas.line(SHAPE, *points)

    title = "Released structure and its displaced shape"
    return draw_released(structure, [effect], notation, False, {effect: name}, title, draw)
