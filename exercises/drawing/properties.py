"""What is written about members: names, stiffnesses, misfit and temperature."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from statistics import median

from exercises.analysis.model import ImposedStrain, Member, Structure
from exercises.drawing import style
from exercises.drawing.geometry import dot, is_square
from exercises.drawing.labels import Spot, beside
from exercises.drawing.lettering import width
from exercises.drawing.members import is_tapered
from exercises.drawing.notation import Notation, is_formula, named
from exercises.drawing.sketch import Sketch
from exercises.drawing.wording import listed, strains
from exercises.language.dimensions import LENGTH

Groups = dict[str, list[Member]]  # the members of which each text is true
Notes = dict[str, list[str]]  # the texts under each heading

MOST_LONG_LABELS = 3  # beyond so many of one kind, bars are listed in a note
SHORT_LABEL = 6
ALL = "All members: "


def bending_stiffness(member: Member, notation: Notation) -> str:
    if member.bar or member.EI is None:
        return ""
    text = notation.EI(member.EI)
    text = text if "EI" in notation.symbols else named("EI", member.EI, text)
    if is_tapered(member) and member.EI_end is not None:
        return f"{text} at {member.start.name}, varying linearly to {notation.EI(member.EI_end)} at {member.end.name}"
    return text


def axial_stiffness(member: Member, notation: Notation) -> str:
    if member.EA is None:
        return "" if member.area is None else named("A", member.area, notation.quantity(member.area, LENGTH**2))
    text = notation.EA(member.EA)
    return text if "EA" in notation.symbols else named("EA", member.EA, text)


def plastic_moment(member: Member, notation: Notation) -> str:
    return "" if member.Mp is None else named("Mp", member.Mp, notation.moment(member.Mp))


def expansion(member: Member, notation: Notation) -> str:
    if member.alpha is None:
        return ""
    text = notation.expansion(member.alpha)
    return f"expansion coefficient {text}" if is_formula(member.alpha) else f"α = {text}"


def depth(member: Member, notation: Notation) -> str:
    return "" if member.depth is None else f"depth = {notation.length(member.depth)}"


PROPERTIES: tuple[Callable[[Member, Notation], str], ...] = (
    bending_stiffness,
    axial_stiffness,
    plastic_moment,
    expansion,
    depth,
)


def room_for_names(structure: Structure) -> float:
    """The length in pixels that a member needs to carry its name between those of its nodes."""
    names = [member.name for member in structure.members if not _is_named_by_nodes(member)]
    if len(names) * 2 < len(structure.members):
        return 0
    return median(width(name, style.MEMBER_FONT) for name in names) + 70


def draw_properties(sketch: Sketch) -> None:
    """What all members share goes in a note. What differs goes beside the member, or in a note if it will not fit."""
    members, notation = sketch.structure.members, sketch.notation
    notes: Notes = defaultdict(list)
    kinds = [_grouped((write(member, notation), member) for member in members) for write in PROPERTIES]
    facts = _sort(kinds, members, notes, least_common=1)
    imposed = _sort([_grouped(_strains(sketch))], members, notes, least_common=MOST_LONG_LABELS + 1)
    left_off: list[tuple[str, Member]] = []
    for member in members:
        name = [] if _is_named_by_nodes(member) else [member.name]
        joins = [f"joins {member.start.name} to {member.end.name}"] * len(name)
        _label(sketch, member, name + facts[member.name], style.MEMBER_FONT, joins + facts[member.name], left_off)
        _label(sketch, member, imposed[member.name], style.MOVEMENT_FONT, imposed[member.name], left_off)
    sketch.canvas.place_labels()
    for text, group in _grouped(left_off).items():
        notes[_heading(group, members)].append(text)
    for heading in sorted(notes, key=lambda heading: heading != ALL):
        sketch.notes.append(heading + ", ".join(notes[heading]))


def member_spots(sketch: Sketch, member: Member, breadth: float, *, lengthwise: bool) -> Iterator[Spot]:
    """Spots beside a member, and no further along than its ends, for a label of that breadth.

    On a slope, only a short label can be level and still clearly belong to the member.
    """
    start, end = sketch.view.ends(member)
    along = sketch.view.along(member)
    outwards = sketch.view.outwards((start + end) / 2) * (1 if member.bar else -1)
    sides = sorted((along * 1j, along * -1j), key=lambda side: -round(dot(side, outwards), 6))
    gaps = (3, 6) if member.bar else (5, 10, 14)
    turns = [True] * (lengthwise and abs(along.imag) > 1e-6) + [False] * (not lengthwise or is_square(along))
    for turned in turns:
        for spot in beside(start, end, sides, gaps, turned=turned):
            if breadth / 2 * abs(dot(spot.axis, along)) <= min(abs(spot.anchor - start), abs(spot.anchor - end)) + 4:
                yield spot


def _label(
    sketch: Sketch,
    member: Member,
    texts: list[str],
    font: style.Font,
    instead: list[str],
    left_off: list[tuple[str, Member]],
) -> None:
    """If `texts` do not fit beside the member, `instead` are added to `left_off`."""
    if lines := [part for text in texts for part in re.split("(?<=,) (?=varying)", text)]:
        breadth = max(width(line, font) for line in lines)
        spots = member_spots(sketch, member, breadth, lengthwise=member.bar or max(map(len, lines)) > SHORT_LABEL)
        middle = sum(sketch.view.ends(member)) / 2
        sketch.canvas.label(lines, font, middle, spots, lambda: left_off.extend((text, member) for text in instead))


def _is_named_by_nodes(member: Member) -> bool:
    return member.name in (member.start.name + member.end.name, member.end.name + member.start.name)


def _strains(sketch: Sketch) -> Iterator[tuple[str, Member]]:
    for member in sketch.structure.members:
        loads = [load for load in sketch.structure.loads_on[member.name] if isinstance(load, ImposedStrain)]
        phrases = Counter(phrase for load in loads for phrase in strains(load, member, sketch.notation))
        yield from (
            (phrase if count == 1 else f"{phrase} ({count} times)", member) for phrase, count in phrases.items()
        )


def _grouped(texts: Iterable[tuple[str, Member]]) -> Groups:
    groups: Groups = defaultdict(list)
    for text, member in texts:
        if text:
            groups[text].append(member)
    return groups


def _sort(kinds: list[Groups], members: Sequence[Member], notes: Notes, least_common: int) -> dict[str, list[str]]:
    """Adds to `notes` what is better said once, and returns the rest by member."""
    own: dict[str, list[str]] = defaultdict(list)
    for groups in kinds:
        long = sum(member.bar for text, group in groups.items() if len(text) > SHORT_LABEL for member in group)
        for text, group in groups.items():
            common = len(group) >= least_common and _class_of(group, members) is not None
            if common and text in ("EI", "EA") and len(groups) == 1:
                continue
            if common or (long > MOST_LONG_LABELS and len(group) > 1):
                notes[_heading(group, members)].append(text)
            else:
                for member in group:
                    own[member.name].append(text)
    return own


def _class_of(group: Sequence[Member], members: Sequence[Member]) -> str | None:
    """The heading for a note about these members, if they are all of their kind."""
    if len(group) == len(members):
        return ALL if len(members) > 1 else ""
    bar = group[0].bar
    if (
        len(group) > 1
        and all(member.bar == bar for member in group)
        and len(group) == sum(member.bar == bar for member in members)
    ):
        return "Bars (thin lines): " if bar else "Beams (thick lines): "
    return None


def _heading(group: Sequence[Member], members: Sequence[Member]) -> str:
    heading = _class_of(group, members)
    return f"{listed(member.name for member in group)}: " if heading is None else heading
