"""The releases that a student is offered. They follow from the structure's shape, and not from which would do."""

from collections.abc import Iterator
from fractions import Fraction

from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.exact import Exact
from exercises.analysis.force.restraints import in_reaction, restraints_of
from exercises.analysis.model import Member, Node, Structure
from exercises.drawing.cuts import cuts_of, place_in_words
from exercises.drawing.geometry import Point
from exercises.drawing.primary import effect_in_words
from exercises.drawing.sketch import Sketch
from exercises.drawing.structure import Overlay, sketch_structure
from exercises.problems.study import Study
from exercises.problems.variant import Release

APART = 32  # pixels between the releases at one place


def releases_of(study: Study, overlay: Overlay | None) -> tuple[Release, ...]:
    sketch = sketch_structure(study.structure, study.notation, overlay)
    return tuple(_release(effect, study, sketch) for effect in dict.fromkeys(_offered(study.structure)))


def value_of(effect: Effect, structure: Structure) -> str:
    """As a file names it. Offered and automatic releases are at a member's ends or its middle."""
    if isinstance(effect, Reaction):
        return f"reaction_{effect.direction}({effect.node})"
    name = effect.member
    if not effect.s:
        return f"axial({name})" if effect.action == "axial" else f"{effect.action}({name}, 0)"
    short = f"{float(effect.s):.6g}"
    if effect.s == (Exact.of(Fraction(short)) if structure.exact else float(short)):
        return f"{effect.action}({name}, {short})"
    return f"{effect.action}({name}, length({name}){'' if effect.s == structure.member[name].length else '/2'})"


def _offered(structure: Structure) -> Iterator[Effect]:
    for support in structure.supports:
        reactions = [restraint.reaction(support) for restraint in restraints_of(support)]
        yield from (reaction for reaction in reactions if len(in_reaction(reaction, structure)) == 1)
    yield from (Internal(member.name, "axial", 0) for member in structure.members if member.bar)
    for node in structure.nodes:
        yield from _hinges_at(node, structure)
    beams = [member for member in structure.members if not member.bar]
    yield from (Internal(beam.name, "moment", beam.length / 2) for beam in beams)
    if len(structure.members) >= len(structure.nodes):  # a closed ring may need cutting right through
        yield from (Internal(beam.name, action, beam.length / 2) for beam in beams for action in ("shear", "axial"))


def _hinges_at(node: Node, structure: Structure) -> list[Internal]:
    """One hinge serves where just two members meet. At a lone member's end it would repeat the reaction moment."""

    def is_rigid(member: Member) -> bool:
        return "moment" not in structure.releases(member)[member.end.name == node.name]

    ends = [
        Internal(member.name, "moment", member.length if member.end.name == node.name else 0)
        for member in structure.members_at(node.name)
        if is_rigid(member)
    ]
    support = structure.support.get(node.name)
    if len(ends) == 2 and not (support and "m" in (*support.holds, *support.springs)):
        return [min(ends, key=lambda end: float(end.s))]
    return ends if len(ends) > 1 else []


def _release(effect: Effect, study: Study, sketch: Sketch) -> Release:
    structure, (low, high) = study.structure, sketch.canvas.bounds()
    point = _place(effect, sketch)
    x, y = round(min(max(point.real, low.real), high.real), 1), round(min(max(point.imag, low.imag), high.imag), 1)
    value, words = value_of(effect, structure), effect_in_words(structure, effect, study.notation)
    if isinstance(effect, Reaction):
        return Release(value, words[0].upper() + words[1:], "reaction", x, y)
    member = structure.member[effect.member]
    if member.bar:
        return Release(value, f"Cut bar {member.name}", "bar", x, y)
    if effect.action == "moment":
        return Release(value, f"Hinge in {place_in_words(member, effect.s, study.notation)}", "hinge", x, y)
    return Release(value, words[0].upper() + words[1:], effect.action, x, y)


def _place(effect: Effect, sketch: Sketch) -> Point:
    if isinstance(effect, Reaction):
        node = sketch.view.node[effect.node]
        side = 1 if sketch.view.outwards(node).real > 0 else -1
        return node + APART * {"x": side, "m": -1j, "z": side + 1j}.get(effect.direction, 1j)
    (cut,) = cuts_of(sketch, [effect])
    if cut.member.bar or effect.action != "moment":
        return cut.centre + cut.along * APART * (0 if cut.member.bar else 1 if effect.action == "shear" else -1)
    start, end = sketch.view.ends(cut.member)
    if 1 < abs(cut.centre - start) < APART / 2:
        return start + cut.along * APART
    return end - cut.along * APART if 1 < abs(cut.centre - end) < APART / 2 else cut.centre
