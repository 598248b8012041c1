"""Mark a problem's answers, in the order of its parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from exercises.marking.carrying import Earlier, carried_mark
from exercises.marking.choices import mark_choice
from exercises.marking.drawn.marker import DrawingMarker
from exercises.marking.equilibrium import with_balance_hints
from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Key, Mark
from exercises.marking.links import NO_LINKS, Links
from exercises.marking.mistakes import name_mistake
from exercises.marking.rules import USUAL, Rules
from exercises.marking.tables import cell_names, from_whole_parts, mark_table, read_cells
from exercises.marking.typed import MAX_LENGTH, Typed, understand

__all__ = ["MAX_LENGTH", "Box", "mark_answer", "mark_boxes"]


@dataclass(frozen=True)
class Box:
    name: str
    key: Key
    points: float


def mark_boxes(
    boxes: Sequence[Box], answers: Mapping[str, object], rules: Rules = USUAL, links: Links = NO_LINKS
) -> dict[str, Mark]:
    """An answer is any JSON value. Whatever it holds, the result is a mark."""
    cells = {box.name: cell_names(box.name, box.key.grid) for box in boxes if box.key.grid}
    singles, given, invalid = [], dict(answers), {}
    for box in boxes:
        if box.key.diagram:
            continue
        if box.name not in cells:
            singles.append(box)
            continue
        try:
            given.update(zip(cells[box.name], read_cells(answers.get(box.name), box.key, rules), strict=True))
        except NotUnderstood as error:
            invalid[box.name] = Mark("invalid", 0.0, str(error))
        else:
            singles += [Box(name, key, 1) for name, key in zip(cells[box.name], box.key.cells, strict=True)]
    marks = _mark_singles(singles, given, rules, links) | invalid
    if drawn := [box for box in boxes if box.key.diagram]:
        marker = DrawingMarker({box.name: box.key for box in (*singles, *drawn)}, given, marks, rules)
        marks |= {box.name: marker.mark(box.name, box.key, box.points) for box in drawn}
    for box in boxes:
        if box.key.grid and box.name not in invalid:
            marks[box.name] = mark_table([marks[name] for name in cells[box.name]], box.key.grid, box.points)
    owners = {cell: name for name, own in cells.items() for cell in own}
    return {box.name: from_whole_parts(box.name, marks[box.name], owners) for box in boxes}


def _mark_singles(boxes: Sequence[Box], answers: Mapping[str, object], rules: Rules, links: Links) -> dict[str, Mark]:
    if rules.tolerance:
        boxes = [replace(box, key=rules.applied_to(box.key)) for box in boxes]
    marks, numbers = {}, {}
    earlier: dict[str, Earlier] = {}
    for box in boxes:
        try:
            typed = understand(answers.get(box.name), box.key, rules)
        except NotUnderstood as error:
            marks[box.name] = Mark("invalid", 0.0, str(error))
        else:
            marks[box.name] = _judged(typed, box) if typed else Mark("blank", 0.0)
            if typed and typed.number is not None:
                numbers[box.name] = typed.number
            if typed and box.name in links.answers:
                own = marks[box.name]
                if own.outcome != "correct" and earlier:
                    carried = carried_mark(box.name, typed, box.key, box.points, earlier, links, rules.carry_share)
                    marks[box.name] = carried if carried and carried.score >= own.score else own
                earlier[box.name] = Earlier(typed, box.key, marks[box.name].outcome == "correct", bool(own.mistake))
    return with_balance_hints(marks, {box.name: box.key for box in boxes}, numbers)


def mark_answer(answer: object, key: Key, points: float, rules: Rules = USUAL) -> Mark:
    return mark_boxes([Box("", key, points)], {"": answer}, rules)[""]


def _judged(typed: Typed, box: Box) -> Mark:
    if box.key.choice:
        return mark_choice(typed.chosen, box.key.choice, box.points)
    if typed.matches(box.key):
        return Mark("correct", float(box.points))
    mark = Mark("incorrect", 0.0, f"Your answer was read as {typed.read_as}.")
    if credit := typed.band_credit(box.key):
        score = float(credit * Fraction(box.points))
        mark = Mark("partial", score, f"{mark.message} It is close, but not accurate enough.")
    if mistake := name_mistake(typed, box.key):
        return replace(mark, message=f"{mark.message} {mistake.hint}", hint=mistake.hint, mistake=mistake.name)
    return mark
