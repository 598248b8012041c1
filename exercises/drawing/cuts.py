"""Releases made inside members, and the opposed pairs that act across them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from exercises.analysis.effects import Effect, Internal
from exercises.analysis.model import Action, Member
from exercises.analysis.piecewise import SAME_PLACE
from exercises.drawing import style
from exercises.drawing.arrows import arrow, curved_arrow
from exercises.drawing.geometry import Point
from exercises.drawing.labels import around
from exercises.drawing.members import PIN_RADIUS
from exercises.drawing.notation import Notation
from exercises.drawing.sketch import Sketch

# A pair lies over its member, and must not vanish under it.
PAIR = style.Pen("load", 9, style.RED, 2.4)
INSET = 30  # from a node to a sliding release at the member's end
BAR_PLACES = (0.5, 0.3, 0.7, 0.4, 0.6)


@dataclass(frozen=True)
class Cut:
    member: Member
    centre: Point
    along: Point
    effects: tuple[Internal, ...]


def cuts_of(sketch: Sketch, released: Sequence[Effect]) -> list[Cut]:
    """Releases at one section make one cut."""
    sections: dict[tuple[str, float], list[Internal]] = {}
    for effect in released:
        if isinstance(effect, Internal):
            share = float(effect.s) / float(sketch.structure.member[effect.member].length)
            sections.setdefault((effect.member, round(share, 6)), []).append(effect)
    cuts = []
    for (name, share), effects in sections.items():
        member = sketch.structure.member[name]
        cuts.append(Cut(member, _centre(sketch, member, share, effects), sketch.view.along(member), tuple(effects)))
    return cuts


def draw_cut(sketch: Sketch, cut: Cut) -> None:
    canvas, actions = sketch.canvas, {effect.action for effect in cut.effects}

    def stroke(*corners: complex) -> None:
        canvas.line(style.RELEASE, *(cut.centre + cut.along * corner for corner in corners))

    if actions == {"moment"}:
        canvas.circle(style.PIN, cut.centre, PIN_RADIUS)
        return
    gap = (-4 - 4j, 4 - 4j, 4 + 4j, -4 + 4j)
    canvas.shade(style.GAP, *(cut.centre + cut.along * corner for corner in gap), closed=True)
    if cut.member.bar or len(actions) == 3:
        stroke(-4 - 5j, -4 + 5j)
        stroke(4 - 5j, 4 + 5j)
        return
    if "shear" in actions:
        stroke(-4 - 11j, -4 + 11j)
        stroke(4 - 11j, 4 + 11j)
    if "axial" in actions:
        stroke(12 - 6j, -4 - 6j, -4 + 6j, 12 + 6j)
    if "moment" in actions:
        canvas.circle(style.PIN, cut.centre - cut.along * 10, PIN_RADIUS)


def draw_pairs(sketch: Sketch, cut: Cut, labels: Mapping[Action, str]) -> None:
    """Each arrow acts on the face beside it, in the sense of a positive internal force."""
    canvas, centre, along = sketch.canvas, cut.centre, cut.along
    upwards = min(along * 1j, along * -1j, key=lambda side: (round(side.imag, 6), side.real))
    for action, text in labels.items():
        for side in (-1, 1):
            if action == "moment":
                curved_arrow(canvas, PAIR, centre + along * side * 6, 20, along * side, -130 * side)
            elif action == "shear":
                arrow(canvas, PAIR, centre + along * side * (12 + 20j), centre + along * side * (12 - 22j), 11)
            else:
                arrow(canvas, PAIR, centre + along * side * 34, centre + along * side * 6, 12)
        gaps = (10, 18, 28, 40) if action == "axial" else (25, 33, 44)
        canvas.label(text, style.LOAD_FONT, centre, around(centre, upwards, gaps))


def place_in_words(member: Member, s: float, notation: Notation) -> str:
    share = float(s) / float(member.length)
    if SAME_PLACE < share < 1 - SAME_PLACE:
        return f"{member.name} at {notation.length(s)} from {member.start.name}"
    return f"{member.name} at {(member.start if share < 0.5 else member.end).name}"


def _centre(sketch: Sketch, member: Member, share: float, effects: list[Internal]) -> Point:
    start, end = sketch.view.ends(member)
    along = sketch.view.along(member)
    if member.EI is None:  # its force is the same throughout, so it is cut where no other bar crosses
        points = [start + (end - start) * place for place in BAR_PLACES]
        return max(points, key=lambda point: min(24, _clear_of_others(sketch, member, point)))
    if 0 < share < 1:
        return start + (end - start) * share
    node = member.end.name if share else member.start.name
    support = sketch.structure.support.get(node)
    plain = len(sketch.view.members_at[node]) == 2 and not (support and "m" in (*support.holds, *support.springs))
    hinge = all(effect.action == "moment" for effect in effects)
    inset = INSET if not hinge else 0 if plain else PIN_RADIUS + 4
    return end - along * inset if share else start + along * inset


def _clear_of_others(sketch: Sketch, member: Member, point: Point) -> float:
    """The distance to the nearest other member."""
    distances = [float("inf")]
    for other in sketch.structure.members:
        if other is not member:
            start, end = sketch.view.ends(other)
            local = (point - start) / sketch.view.along(other)
            distances.append(abs(local - max(0, min(abs(end - start), local.real))))
    return min(distances)
