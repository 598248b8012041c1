"""Stress and strain in a section, and the moments at which it yields. Each argument may hold a structure's force."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from exercises.analysis.errors import StructureError
from exercises.analysis.exact import Exact
from exercises.analysis.sections.plastic import plastic_of
from exercises.analysis.sections.section import CrossSection
from exercises.analysis.sections.shapes import in_exact
from exercises.drawing.notation import is_formula
from exercises.language.arithmetic import Real, calculate, to_exact
from exercises.language.dimensions import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension
from exercises.language.formulas import written
from exercises.language.measures import Measure
from exercises.language.numerals import latex_numeral, numeral
from exercises.problems.methods.sections.properties import about, literal, spellings
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity
from exercises.solutions.precision import Precise
from exercises.solutions.sections import stresses
from exercises.solutions.steps import Block

ARGUMENTS = {
    "N": (FORCE, "an axial force"),
    "M": (MOMENT, "a bending moment"),
    "Y": (LENGTH, "a level"),
    "S": (STRESS, "a stress"),
    "E": (STRESS, "a modulus of elasticity"),
    "FY": (STRESS, "a yield stress"),
}
UNSPOKEN = ("N", "M", "S", "E", "FY")


def _alike(section: CrossSection, measures: Sequence[Measure]) -> tuple[CrossSection, list[float]]:
    """All in floats, or all exact."""
    if not (section.exact or any(isinstance(m.value, Exact) and m.value.symbols for m in measures)):
        return section, [float(measure.value) for measure in measures]
    exact = section if section.exact else CrossSection(tuple(map(in_exact, section.shapes)))
    return exact, [to_exact(measure.value) for measure in measures]


def _asked(noun: str, dimension: Dimension, value: Real, *recipes: str) -> Asked:
    known = value if isinstance(value, Exact) else float(value)
    asked = Asked(noun, dimension, lambda _: known, kind="section", of_state=False, known=known)
    signed = asked if dimension == MOMENT else replace(asked, sign=SIGNS["axial"])
    return replace(signed, recipes=lambda: recipes, unspoken=UNSPOKEN)


def _at(section: CrossSection, level: float) -> str:
    """Where a stress is, in words."""
    if section.tidy(level - section.top) > 0 or section.tidy(level - section.bottom) < 0:
        extent = f"{float(section.bottom):g} to {float(section.top):g}"
        raise StructureError(f"the level y = {float(level):g} is outside the section, which runs from y = {extent}")
    edges = [
        name for name, edge in (("top", section.top), ("bottom", section.bottom)) if not section.tidy(level - edge)
    ]
    number = written(Exact.of(level), "latex") if is_formula(level) else latex_numeral(numeral(float(level), 6))
    place = f"in the {edges[0]} fibre" if edges else f"at $y = {number}$"
    return place + ", with the member held so that it bends only about the horizontal axis" * section.skew


def _axial(section: CrossSection, force: float) -> Asked:
    return _asked("axial stress", STRESS, force / section.area, "given_N / area()")


def _bending(section: CrossSection, moment: float, level: float) -> Asked:
    recipes = [f"given_M * (centroid_y() - {literal(level)}) / Ixx()"]
    recipes += ["-given_M / modulus_top()", "given_M / modulus_bottom()"]  # only one that gives the key is kept
    return _asked(f"bending stress {_at(section, level)}", STRESS, section.bending_stress(moment, level), *recipes)


def _combined(section: CrossSection, force: float, moment: float, level: float) -> Asked:
    parts = ("bending_stress(given_M, given_Y)", "stress_top(given_M)", "stress_bottom(given_M)")
    recipes = [f"axial_stress(given_N) + {part}" for part in parts]
    return _asked(f"total normal stress {_at(section, level)}", STRESS, section.stress(force, moment, level), *recipes)


def _strain(_: CrossSection, stress: float, modulus: float) -> Asked:
    return _asked("strain", NUMBER, calculate("/", stress, modulus), "given_S / given_E")


def _yield_moment(section: CrossSection, strength: float, axis: str = "xx") -> Asked:
    seen = about(section, axis)
    noun = f"moment about the {seen.axis.direction} axis at first yield"
    return _asked(noun, MOMENT, strength * seen.section.modulus, *(f"given_FY * {w}" for w in seen.least_moduli()))


def _plastic_moment(section: CrossSection, strength: float, axis: str = "xx") -> Asked:
    seen = about(section, axis)
    recipes = [f"given_FY * plastic_modulus({spelling})" for spelling in spellings(axis)]
    noun = f"fully plastic moment about the {seen.axis.direction} axis"
    return _asked(noun, MOMENT, strength * plastic_of(seen.section).modulus, *recipes)


def _quantity(name: str, forms: tuple[str, ...], meaning: str, find: Callable[..., Asked]) -> Quantity:
    kinds = forms[0].split(", ")

    def ask(section: CrossSection, *given: Measure) -> Asked:
        for kind, measure in zip(kinds, given, strict=False):
            measure.check(*ARGUMENTS[kind])
            if kind in ("E", "FY") and measure.value <= 0:
                raise StructureError(f"{ARGUMENTS[kind][1]} must be positive")
        section, values = _alike(section, given[: len(kinds)])
        return find(section, *values, *given[len(kinds) :])

    return Quantity(name, forms, meaning, ask, "section")


STRESSES = (
    _quantity("axial_stress", ("N",), "N over the section's area; tension is positive.", _axial),
    _quantity("bending_stress", ("M, Y",), "At the level y = Y, under a sagging moment M.", _bending),
    _quantity("stress_top", ("M",), "Bending stress in the top fibre.", lambda s, m: _bending(s, m, s.top)),
    _quantity("stress_bottom", ("M",), "Bending stress in the bottom fibre.", lambda s, m: _bending(s, m, s.bottom)),
    _quantity("normal_stress", ("N, M, Y",), "Axial and bending stress together, at the level y = Y.", _combined),
    _quantity("strain", ("S, E",), "The stress S over the modulus of elasticity E.", _strain),
    _quantity("yield_moment", ("FY", "FY, xx/yy"), "The yield stress times the smaller modulus.", _yield_moment),
    _quantity("plastic_moment", ("FY", "FY, xx/yy"), "The yield stress times the plastic modulus.", _plastic_moment),
)


def stress_blocks(section: CrossSection, asked: Asked, maths: Precise) -> Iterator[Block]:
    assert asked.known is not None
    section, values = _alike(section, [argument for argument in asked.arguments if isinstance(argument, Measure)])
    yield stresses.lead(asked.noun)
    match asked.name, values:
        case "axial_stress", [force]:
            yield stresses.axial(section, force, maths)
        case "normal_stress", [force, moment, level]:
            yield stresses.combined(section, force, moment, level, maths)
        case "strain", [stress, modulus]:
            yield stresses.strain(stress, modulus, asked.known, maths)
        case "yield_moment" | "plastic_moment", [strength]:
            yield stresses.capacity(asked.name == "plastic_moment", strength, asked.known, maths)
        case name, [moment, *levels]:
            level = levels[0] if levels else section.top if name == "stress_top" else section.bottom
            yield stresses.bending(section, moment, level, maths)
