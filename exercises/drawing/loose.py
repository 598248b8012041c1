"""A structure that has been released too far, drawn as it moves."""

from collections.abc import Sequence
from dataclasses import replace

from exercises.analysis.effects import Effect
from exercises.analysis.force.looseness import Motion
from exercises.analysis.model import Structure
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.members import PIN_RADIUS
from exercises.drawing.notation import Notation
from exercises.drawing.primary import draw_released
from exercises.drawing.sketch import Sketch

LARGEST_MOVE, LARGEST_SHARE = 38, 0.28  # in pixels, and of a piece's own length, across it
MOVED = style.Pen("mechanism", 6, style.BLUE, 2.8, dashes="8 6")
MOVED_PIN = style.Pen("mechanism", 8, style.BLUE, 1.6, style.PAPER)


def draw_loose(
    structure: Structure, released: Sequence[Effect], motion: Motion, notation: Notation, words: str
) -> Figure:
    def draw(sketch: Sketch) -> None:
        view = sketch.view
        places = [
            [view.vector(n.x, n.y, n.z) * view.scale for n in (m.piece.start, m.piece.end)] for m in motion.pieces
        ]
        moves = [(view.vector(*moved.start), view.vector(*moved.end)) for moved in motion.pieces]
        largest = max(abs(move) for pair in moves for move in pair)
        turn = max(abs(b - a) / (abs(q - p) or 1) for (a, b), (p, q) in zip(moves, places, strict=True))
        amount = min(LARGEST_MOVE / max(largest, 1e-9), LARGEST_SHARE / max(turn, 1e-9))
        for moved, ends, pair in zip(motion.pieces, places, moves, strict=True):
            if max(map(abs, pair)) * amount < 0.5:
                continue
            points = [end + move * amount for end, move in zip(ends, pair, strict=True)]
            sketch.canvas.line(MOVED, *points)
            for point, releases in zip(points, structure.releases(moved.piece), strict=True):
                if "moment" in releases:
                    sketch.canvas.circle(MOVED_PIN, point, PIN_RADIUS)

    title = "A mechanism, dashed as it moves" if motion.members else "A mechanism"
    figure = draw_released(
        structure, released, notation, loads=False, title=title, overlay=draw if motion.members else lambda _: None
    )
    return replace(figure, description=(figure.description[0], words, *figure.description[1:]))
