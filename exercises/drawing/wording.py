"""Directions and lists in words, shared by the labels and the descriptions."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from exercises.analysis.exact import Exact
from exercises.analysis.model import DistributedLoad, ImposedStrain, Member, Structure, Support
from exercises.analysis.numbers import hypotenuse
from exercises.analysis.terms import atoms_of
from exercises.drawing.notation import Notation, is_round

SENSES = {
    "x": ("to the right", "to the left"),
    "y": ("upwards", "downwards"),
    "z": ("in the positive z direction", "in the negative z direction"),
    "m": ("anticlockwise", "clockwise"),
}


class Inclined(NamedTuple):
    size: float
    degrees: float  # acute, from the horizontal


def sense(direction: str, value: float) -> str:
    return SENSES[direction][value < 0]


def listed(items: Iterable[str]) -> str:
    *rest, last = items
    return f"{', '.join(rest)} and {last}" if rest else last


def kind(structure: Structure) -> str:
    if structure.space:
        return "space truss"
    if all(member.bar for member in structure.members):
        return "truss"
    level = all(math.isclose(node.y, structure.nodes[0].y, abs_tol=1e-12) for node in structure.nodes)
    return "beam" if level else "frame"


def is_sloping(member: Member) -> bool:
    return min(abs(float(cosine)) for cosine in member.direction[:2]) > 1e-9


def side(member: Member, *, right: bool) -> str:
    """The face on the right or left of someone travelling along the member, as the reader sees it."""
    x, y, _ = (float(cosine) * (1 if right else -1) for cosine in member.direction)
    if abs(x) > 1e-9:
        return "lower" if x > 0 else "upper"
    return "right" if y > 0 else "left"


def slope(support: Support) -> float:
    """Of the surface that a roller or slider runs on: degrees anticlockwise from horizontal, above −90 and up to 90."""
    angle = support.angle if "y" in support.holds else support.angle + 90
    return angle - 180 * math.ceil(float(angle) / 180 - 0.5)


def inclined(fx: float, fy: float) -> Inclined | None:
    """A force's size and angle, where those are what the author wrote and its components are not."""
    if not (fx and fy) or (is_round(fx) and is_round(fy)):
        return None
    size = hypotenuse(fx, fy)
    if not is_round(size):
        return None
    if isinstance(sine := abs(fy) / size, Exact) and sine.symbols:
        return next((Inclined(size, angle) for angle in _angles_in(sine)), None)
    degrees = round(math.degrees(math.atan2(abs(fy), abs(fx))), 6)
    return Inclined(size, degrees) if is_round(degrees, 4) else None


def _angles_in(sine: Exact) -> Iterator[Exact]:
    """The acute angle, if the formula is just its sine or the cosine of its complement."""
    for atom in atoms_of(sine.top):
        if atom.argument and atom.function in ("sin", "cos"):
            angle = Exact(atom.argument[0]) / Exact(atom.argument[1])
            if 0 < angle < 90 and sine == (angle.sine() if atom.function == "sin" else angle.cosine()):
                yield angle if atom.function == "sin" else 90 - angle


def basis(load: DistributedLoad, member: Member) -> str:
    """What a distributed load is spread over, where that could be doubted."""
    if load.direction == "n" or not (is_sloping(member) or load.projected):
        return ""
    if load.projected:
        return f"per unit of {'horizontal' if load.direction == 'y' else 'vertical'} projection"
    return "per unit of sloping length"


def strains(load: ImposedStrain, member: Member, notation: Notation) -> list[str]:
    phrases = []
    if load.misfit:
        phrases.append(f"{notation.movement(abs(load.misfit))} too {'long' if load.misfit > 0 else 'short'}")
    if load.temperature:
        phrases.append(
            f"{'heated' if load.temperature > 0 else 'cooled'} by {notation.temperature(abs(load.temperature))}"
        )
    if load.gradient:
        face = side(member, right=load.gradient > 0)
        phrases.append(f"{notation.temperature(abs(load.gradient))} warmer on the {face} face")
    return phrases
