"""A frame with its props, and each way in which it can sway."""

from collections.abc import Sequence

from exercises.analysis.distribution.frame import Frame
from exercises.analysis.distribution.sway import Prop, Shift
from exercises.analysis.model import Structure
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.labels import COMPASS, Spot
from exercises.drawing.loads import draw_force
from exercises.drawing.notation import Notation
from exercises.drawing.primary import draw_released, subscript
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.supports import draw_supports
from exercises.drawing.view import fit
from exercises.drawing.wording import sense

LARGEST_SHIFT = 36  # pixels


def numbered(letter: str, i: int, count: int) -> str:
    return letter + subscript(i + 1) * (count > 1)


def draw_propped(structure: Structure, props: Sequence[Prop], notation: Notation) -> Figure:
    def draw(sketch: Sketch) -> None:
        for i, prop in enumerate(props):
            draw_force(sketch, sketch.view.node[prop.node], sketch.view.axis(prop.axis), numbered("P", i, len(props)))

    title = "Propped at " + ", ".join(dict.fromkeys(prop.node for prop in props))
    return draw_released(structure, (), notation, title=title, overlay=draw)


def draw_sway(frame: Frame, prop: Prop, mode: Shift, label: str, notation: Notation) -> Figure:
    """The chords of the spans, before and after."""

    def draw(sketch: Sketch) -> None:
        view, canvas = sketch.view, sketch.canvas
        sketch.name_nodes()
        draw_supports(sketch, labelled=False)
        shifts = {node: view.vector(*move) for node, move in mode.moves.items()}
        scale = min(LARGEST_SHIFT, view.usual_length / 3) / max(map(abs, shifts.values()))
        moved = {node: view.node[node] + scale * shift for node, shift in shifts.items()}
        for member in frame.structure.members:
            canvas.line(style.GHOST, *view.ends(member))
        for span in frame.spans:
            canvas.line(style.DEFLECTED, *(moved[end.node] for end in span.ends))
        point = moved[prop.node]
        canvas.circle(style.MARK, point, 3.5)
        text = f"{label} {'→' if prop.axis == 'x' else '↑'}"
        canvas.label(text, style.MEMBER_FONT, point, [Spot(point, way, gap) for gap in (9, 18) for way in COMPASS])

    canvas = with_room(fit(frame.structure), notation, draw).canvas
    title = f"Chords of the members under the sway {label}"
    canvas.notes([title], style.CAPTION_FONT, gap=12)
    return canvas.figure(title, [f"{title}, in which {prop.node} moves {sense(prop.axis, 1)}."])
