"""What is written about members: names, stiffnesses, misfit and temperature."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import chain

from exercises.analysis.model import ImposedStrain, Member
from exercises.drawing import style
from exercises.drawing.geometry import dot, is_square
from exercises.drawing.labels import beside
from exercises.drawing.members import is_tapered
from exercises.drawing.notation import Notation
from exercises.drawing.sketch import Sketch
from exercises.drawing.wording import listed, strains

MOST_LONG_LABELS = 3  # beyond so many of one kind, bars are listed in a note
SHORT_LABEL = 6


def bending_stiffness(member: Member, notation: Notation) -> str:
    if member.bar or member.EI is None:
        return ""
    name = "" if "EI" in notation.symbols else "EI = "
    if is_tapered(member) and member.EI_end is not None:
        first, last = notation.EI(member.EI), notation.EI(member.EI_end)
        return f"{name}{first} at {member.start.name}, varying linearly to {last} at {member.end.name}"
    return name + notation.EI(member.EI)


def axial_stiffness(member: Member, notation: Notation) -> str:
    return "" if member.EA is None else ("" if "EA" in notation.symbols else "EA = ") + notation.EA(member.EA)


def plastic_moment(member: Member, notation: Notation) -> str:
    return "" if member.Mp is None else f"Mp = {notation.moment(member.Mp)}"


def expansion(member: Member, notation: Notation) -> str:
    return "" if member.alpha is None else f"α = {notation.expansion(member.alpha)}"


def depth(member: Member, notation: Notation) -> str:
    return "" if member.depth is None else f"depth = {notation.length(member.depth)}"


PROPERTIES: tuple[Callable[[Member, Notation], str], ...] = (
    bending_stiffness,
    axial_stiffness,
    plastic_moment,
    expansion,
    depth,
)


def draw_properties(sketch: Sketch) -> None:
    """What all members share goes in a note; what differs goes beside the member."""
    members = sketch.structure.members
    lines: dict[str, list[str]] = {
        member.name: [] if _is_named_by_nodes(member) else [member.name] for member in members
    }
    shared: dict[str, list[str]] = defaultdict(list)
    for write in PROPERTIES:
        groups = _grouped([(write(member, sketch.notation), member) for member in members])
        scope = _scope(next(iter(groups.values())), members) if len(groups) == 1 else None
        if scope is not None and not (write is bending_stiffness and any(map(is_tapered, members))):
            shared[scope] += [text for text in groups if text not in ("EI", "EA")]
        else:
            _mark(sketch, groups, lines)
    sketch.notes += [f"{scope}{', '.join(texts)}" for scope, texts in shared.items() if texts]
    for member in members:
        label_member(sketch, member, lines[member.name], style.MEMBER_FONT)
    _draw_strains(sketch)


def label_member(
    sketch: Sketch, member: Member, lines: Sequence[str], font: style.Font, *, upright: bool = False
) -> None:
    if not lines:
        return
    start, end = sketch.view.ends(member)
    along = sketch.view.along(member)
    outwards = sketch.view.outwards((start + end) / 2) * (1 if member.bar else -1)
    sides = sorted((along * 1j, along * -1j), key=lambda side: -round(dot(side, outwards), 6))
    gaps = (3, 6) if member.bar else (5, 10, 13)
    level, turned = beside(start, end, sides, gaps), beside(start, end, sides, gaps, turned=True)
    lengthwise = member.bar or (max(map(len, lines)) > SHORT_LABEL and not (is_square(along) and len(lines) > 1))
    spots = chain(turned, level) if lengthwise and not upright else chain(level, turned)
    sketch.canvas.label(lines, font, start + (end - start) * 0.42, spots)


def _is_named_by_nodes(member: Member) -> bool:
    return member.name in (member.start.name + member.end.name, member.end.name + member.start.name)


def _grouped(texts: Sequence[tuple[str, Member]]) -> dict[str, list[Member]]:
    groups: dict[str, list[Member]] = defaultdict(list)
    for text, member in texts:
        if text:
            groups[text].append(member)
    return groups


def _scope(group: Sequence[Member], members: Sequence[Member]) -> str | None:
    """The heading for a note about these members, if they are all of their kind."""
    names = [member.name for member in group]
    if names == [member.name for member in members]:
        return "All members: " if len(members) > 1 else ""
    if names == [member.name for member in members if member.bar]:
        return "Bars (thin lines): " if len(names) > 1 else None
    if names == [member.name for member in members if not member.bar]:
        return "Beams (thick lines): " if len(names) > 1 else None
    return None


def _mark(sketch: Sketch, groups: dict[str, list[Member]], lines: dict[str, list[str]]) -> None:
    long = [member for text, group in groups.items() if len(text) > SHORT_LABEL for member in group if member.bar]
    for text, group in groups.items():
        if len(long) > MOST_LONG_LABELS and len(group) > 1:
            sketch.notes.append(f"{listed(member.name for member in group)}: {text}")
        else:
            for member in group:
                lines[member.name] += text.replace(", varying", ",\nvarying").split("\n")


def _draw_strains(sketch: Sketch) -> None:
    structure = sketch.structure
    phrases = [
        (phrase, structure.member[load.member])
        for load in structure.loads
        if isinstance(load, ImposedStrain)
        for phrase in strains(load, structure.member[load.member], sketch.notation)
    ]
    lines: dict[str, list[str]] = defaultdict(list)
    groups = _grouped(phrases)
    for text, group in list(groups.items()):
        if len(group) > MOST_LONG_LABELS and sorted(member.name for member in group) == sorted(structure.member):
            sketch.notes.append(f"All members: {text}")
            del groups[text]
    _mark(sketch, groups, lines)
    for name, texts in lines.items():
        label_member(sketch, structure.member[name], texts, style.MOVEMENT_FONT)
