"""An influence line: its shape by Müller-Breslau's principle, its equations, and the areas under it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from exercises.analysis.effects import Reaction
from exercises.analysis.influence.curves import Region
from exercises.analysis.influence.lines import Line
from exercises.analysis.influence.moving import Path
from exercises.analysis.influence.ordinates import Displaced
from exercises.analysis.model import Structure
from exercises.drawing.muller_breslau import draw_displaced
from exercises.drawing.plot import same
from exercises.language.dimensions import FORCE, LENGTH
from exercises.language.prose import escape
from exercises.solutions.influence.subject import Subject
from exercises.solutions.maths import Maths
from exercises.solutions.steps import Block, Picture, Table, Text

MOST_SEGMENTS = 12
_RELEASES = {
    "moment": "put a hinge at the section, and turn its two sides through a unit angle in the sense of a positive $M$",
    "shear": "cut the section, and slide its two sides a unit distance apart in the sense of a positive $V$, "
    "keeping them parallel",
    "axial": "cut the member, and draw the cut ends together by a unit distance, as a tension would",
}


def shape_blocks(subject: Subject, structure: Structure, shape: Displaced | None, redundant: bool) -> Iterator[Block]:
    """`redundant` says whether the structure still stands once the subject is released."""
    effect = subject.effect
    yield Text(
        rf"The ordinate $\eta$ is the {subject.noun}, ${subject.symbol}$, when one downward unit load stands on the "
        f"structure and nothing else does. {subject.hint}"
    )
    if subject.elastic:
        yield Text(
            "By Maxwell's reciprocal theorem, the line is the structure's own downward deflection under a unit load "
            "that acts in the sense of $Q$."
        )
    if effect is None or shape is None:
        return
    if isinstance(effect, Reaction):
        move = "turn the support through a unit angle" if effect.direction == "m" else "move it a unit distance"
        release = f"remove that restraint at {escape(effect.node)}, and {move} in the reaction's positive sense"
    else:
        release = _RELEASES[effect.action]
    outcome = (
        "The released structure is still stable, so it must deform to move."
        if redundant
        else "The released structure is a mechanism, so its parts move without bending and the line is made of "
        "straight pieces."
    )
    yield Text(
        f"By Müller-Breslau's principle, {release}. By virtual work, the rise of each point is then the ordinate for a "
        f"load there. {outcome}"
    )
    yield Picture(draw_displaced(structure, effect, shape, subject.maths.notation, subject.label))


def line_blocks(subject: Subject, line: Line, path: Path) -> Iterator[Block]:
    curve, maths = line.curve, subject.maths
    for x in curve.breaks[1:-1]:
        before, after = curve.before(x), curve.at(x)
        if abs(float(after) - float(before)) > 1000 * curve.approximate().noise:
            values = f"from ${maths.number(before)}$ to ${maths.number(after)}$"
            yield Text(f"As the load passes {place(x, path, maths)}, the line jumps {values}.")
    if any(leg.member.bar for leg in path.legs):
        yield Text("A load between two joints reaches them by the lever rule, so the line is straight between joints.")
    yield Picture(subject.drawing(line, path).alone("Influence line"))
    if len(curve.pieces) > MOST_SEGMENTS or any(len(piece) > 4 for piece in curve.pieces):
        return
    if all(leg.member.bar for leg in path.legs):
        return
    rows = [
        (place(start, path, maths), place(end, path, maths), f"${' '.join(maths.polynomial(piece, 'u'))}$")
        for (start, end), piece in zip(pairwise(curve.breaks), curve.pieces, strict=True)
    ]
    start = escape(path.nodes[0][1].name)
    yield Text(f"Its equations, with $u$ measured from the start of each piece, and other distances from {start}:")
    yield Table(("From", "To", subject.heading(r"$\eta$", [path.length, *(y for _, y in line.points)])), tuple(rows))


def area_blocks(subject: Subject, regions: Sequence[Region], path: Path) -> Iterator[Block]:
    maths, dimension = subject.maths, subject.dimension / FORCE * LENGTH
    rows = [
        (place(start, path, maths), place(end, path, maths), f"${subject.value(area, dimension)}$")
        for start, end, area in regions
    ]
    if rows:
        yield Text(r"The area $A = \int \eta\,du$ under each stretch is the effect of a load of unit intensity on it.")
        yield Table(("From", "To", "$A$"), tuple(rows))


def place(x: float, path: Path, maths: Maths) -> str:
    node = next((node for at, node in path.nodes if same(at, x)), None)
    return escape(node.name) if node else f"${maths.quantity(x, LENGTH)}$"
