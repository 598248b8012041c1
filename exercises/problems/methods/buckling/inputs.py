"""The `column` key of a problem file, and the column that one draw makes of it."""

from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import Field, model_validator

from exercises.analysis.buckling.column import IMPERFECTIONS, Axis, Column
from exercises.analysis.buckling.laced import Laced
from exercises.analysis.buckling.lengths import FACTORS, HELD, SWAYING, segments_of
from exercises.analysis.buckling.profiles import SHAPES, Profile
from exercises.analysis.errors import StructureError
from exercises.analysis.exact import Exact
from exercises.analysis.sections.section import CrossSection
from exercises.language.dimensions import FORCE, LENGTH, MOMENT, STRESS, Dimension
from exercises.language.evaluation import Scope
from exercises.language.measures import size_of
from exercises.language.units import parse_unit
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.fields import Formula, Section, Value, one_of
from exercises.problems.source import Text
from exercises.problems.values import amount

MAX_RESTRAINTS = 10
MAX_BAYS = 100
SMALLEST, LARGEST = 1e-18, 1e18  # any value, in the file's units
SIZES = ("h", "b", "tw", "tf", "r", "t", "d", "weld")


class AxisSpec(Section):
    example = "{i: 5.2 cm, length: 4.5 m, curve: c}"
    second_moment: Value | None = Field(None, alias="I")
    i: Value | None = None
    length: Value | None = None
    base: Annotated[Text, one_of("base", HELD)] | None = None
    top: Annotated[Text, one_of("top", (*HELD, *SWAYING))] | None = None
    restraints: Annotated[tuple[Value, ...], Field(max_length=MAX_RESTRAINTS)] = ()
    curve: Annotated[Text, one_of("curve", IMPERFECTIONS)] | None = None
    bow: Value | None = None
    fibre: Value | None = None

    @model_validator(mode="after")
    def _says_each_thing_once(self) -> Self:
        if self.second_moment and self.i:
            raise ValueError("takes I or i, but not both")
        if self.length and self.given("base", "top", "restraints"):
            raise ValueError("takes a buckling length, or else base, top and restraints, but not both")
        if len(self.given("bow", "fibre")) == 1:
            raise ValueError("needs both bow and fibre, the distance to the extreme fibre")
        return self


class AxesSpec(Section):
    example = "{y: {...}, z: {...}}"
    y: AxisSpec | None = None
    z: AxisSpec | None = None

    @model_validator(mode="after")
    def _has_one(self) -> Self:
        if not (self.y or self.z):
            raise ValueError("needs y, z or both")
        return self


class ProfileSpec(Section):
    short_form = "shape"
    example = "{shape: hot-box, h: 150, b: 100, t: 8}"
    shape: Annotated[Text, one_of("shape", SHAPES)]
    h: Value | None = None
    b: Value | None = None
    tw: Value | None = None
    tf: Value | None = None
    r: Value | None = None
    t: Value | None = None
    d: Value | None = None
    weld: Value | None = None

    @model_validator(mode="after")
    def _has_its_sizes(self) -> Self:
        needed = SHAPES[self.shape]
        if set(self.given(*SIZES)) - ({"weld"} if self.shape.startswith("welded") else set()) != set(needed):
            raise ValueError(f"of shape {self.shape} takes {', '.join(needed) or 'no dimensions'}")
        return self


class LacingSpec(Section):
    example = "{spacing: 550, bay: 850, flat: [50, 10], load: 4000 kN}"
    spacing: Value
    bay: Value
    load: Value
    moment: Value | None = None
    planes: Annotated[int, Field(ge=1, le=4)] = 2
    flat: Annotated[tuple[Value, ...], Field(min_length=2, max_length=2)] | None = None
    diagonal_area: Value | None = None
    post_area: Value | None = None

    @model_validator(mode="after")
    def _has_a_diagonal(self) -> Self:
        if len(self.given("flat", "diagonal_area")) != 1:
            raise ValueError("needs exactly one of flat and diagonal_area")
        return self


class ColumnSpec(Section):
    example = "{A: 76.4 cm^2, E: 210 GPa, fy: 355 MPa, axes: {...}}"
    A: Value | None = None
    E: Value
    fy: Value | None = None
    height: Value | None = None
    factors: Annotated[Text, one_of("factors", FACTORS)] | None = None
    profile: ProfileSpec | None = None
    lacing: LacingSpec | None = None
    axes: AxesSpec


@dataclass(frozen=True)
class Given:
    """With lacing, `column` is one chord."""

    column: Column
    lacing: Laced | None

    @property
    def laced(self) -> Laced:
        if self.lacing is None:
            raise StructureError("the column has no lacing")
        return self.lacing


def build_column(spec: ColumnSpec, scope: Scope) -> Given:
    section = None if spec.A else _section(spec, scope)
    area = float(section.area) if section else _read(spec.A, scope, LENGTH**2, "A")
    named = (("y", spec.axes.y), ("z", spec.axes.z))
    axes = tuple(_axis(name, axis, spec, area, section, scope) for name, axis in named if axis)
    MPa, mm = (float(size_of(parse_unit(unit), scope.units)) for unit in ("MPa", "mm"))
    E, fy = _read(spec.E, scope, STRESS, "E"), _read(spec.fy, scope, STRESS, "fy")
    if spec.fy and not 1e-5 < fy / E < 0.1:
        raise ProblemError(f"fy is {fy / MPa:g} MPa and E is {E / MPa:g} MPa: check their units", spec.fy.line)
    profile = _profile(spec.profile, area, scope) if spec.profile else None
    column = Column(area, E, fy or None, axes, MPa, mm, profile, str(spec.factors or "ideal"), section is not None)
    return Given(column, _laced(spec, spec.lacing, column, scope) if spec.lacing else None)


def _read(formula: Formula | None, scope: Scope, dimension: Dimension, what: str, least: float = SMALLEST) -> float:
    """Zero where it is left out."""
    if formula is None:
        return 0.0
    value = amount(formula, scope, dimension, what)
    if isinstance(value, Exact) and value.symbols:
        raise ProblemError(f"a column is worked in numbers, so {what} cannot hold a symbol", formula.line)
    if not least <= value <= LARGEST:
        cause = "must be positive" if value <= 0 else f"is out of range: it may be {SMALLEST:g} to {LARGEST:g}"
        raise ProblemError(f"{what} {cause}", formula.line)
    return float(value)


def _section(spec: ColumnSpec, scope: Scope) -> CrossSection:
    section = scope.inputs.get("section")
    if not isinstance(section, CrossSection):
        raise ProblemError("the column needs its area A, or the problem a section", spec.line)
    if section.exact:
        raise ProblemError("a column is worked in numbers, so its section cannot hold a symbol", spec.line)
    if section.skew:
        raise ProblemError("the section would buckle about a sloping axis; give A and its principal I", spec.line)
    return section


def _axis(
    name: str, spec: AxisSpec, whole: ColumnSpec, area: float, section: CrossSection | None, scope: Scope
) -> Axis:
    if bool(section) == bool(spec.second_moment or spec.i):
        cause = "takes I from the section, unless the column has its own A" if section else "needs I or i"
        raise ProblemError(f"axis {name} {cause}", spec.line)
    if section:
        second_moment = section.Ixx if name == "y" else section.Iyy
    else:
        second_moment = (
            _read(spec.second_moment, scope, LENGTH**4, "I") or area * _read(spec.i, scope, LENGTH, "i") ** 2
        )
    bow = (_read(spec.bow, scope, LENGTH, "bow", 0), _read(spec.fibre, scope, LENGTH, "fibre")) if spec.bow else None
    if whole.lacing and name == "z" and spec.given("base", "top", "restraints"):
        raise ProblemError("in the plane of its lacing, a chord buckles between nodes and takes no ends", spec.line)
    length = _read(spec.length or (whole.lacing.bay if whole.lacing and name == "z" else None), scope, LENGTH, "length")
    if length:
        return Axis(name, second_moment, length, (), str(spec.curve or ""), bool(spec.i), bow)
    if not whole.height:
        raise ProblemError(f"axis {name} needs its buckling length, or the column its height", spec.line)
    height = _read(whole.height, scope, LENGTH, "height")
    levels = [_read(level, scope, LENGTH, "a restraint's height") for level in spec.restraints]
    with at_line(spec.line):
        ends = str(spec.base or "pinned"), str(spec.top or "pinned")
        segments = segments_of(height, *ends, levels, whole.factors or "ideal")
    length = max(segment.buckling_length for segment in segments)
    return Axis(name, second_moment, length, segments, str(spec.curve or ""), bool(spec.i), bow)


def _profile(spec: ProfileSpec, area: float, scope: Scope) -> Profile:
    h, b, tw, tf, r, t, d, weld = (
        _read(getattr(spec, key), scope, LENGTH, key, 0 if key in ("r", "weld") else SMALLEST) for key in SIZES
    )
    profile = Profile(str(spec.shape), h or d, b or d, tw or t, tf or t, r or weld)
    if any(plate.c <= 0 for plate in profile.plates):
        raise ProblemError("the profile's thicknesses leave a plate with no flat width", spec.line)
    if sum(plate.count * plate.c * plate.t for plate in profile.plates) > area:
        raise ProblemError("the profile's plates have more area than the column: check their units", spec.line)
    return profile


def _laced(whole: ColumnSpec, spec: LacingSpec, chord: Column, scope: Scope) -> Laced:
    height, bay = _read(whole.height, scope, LENGTH, "height"), _read(spec.bay, scope, LENGTH, "bay")
    if not 3 - 1e-9 <= height / bay <= MAX_BAYS:
        raise ProblemError(f"a laced column needs a height of 3 to {MAX_BAYS} bays", spec.line)
    width, thickness = (_read(size, scope, LENGTH, "a flat's size") for size in spec.flat or (None, None))
    return Laced(
        chord,
        height,
        _read(spec.spacing, scope, LENGTH, "spacing"),
        bay,
        spec.planes,
        width * thickness or _read(spec.diagonal_area, scope, LENGTH**2, "diagonal_area"),
        _read(spec.post_area, scope, LENGTH**2, "post_area") or None,
        _read(spec.load, scope, FORCE, "load"),
        _read(spec.moment, scope, MOMENT, "moment", 0),
        (width, thickness) if spec.flat else None,
    )
