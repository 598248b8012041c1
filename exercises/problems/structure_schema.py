"""The `structure` section of a problem file."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from exercises.problems.errors import ProblemError
from exercises.problems.fields import OneOrMore, Section, Value, Word, named, one_of
from exercises.problems.source import Text

MAX_NODES = 300
MAX_MEMBERS = 500
MAX_LOADS = 1000

SUPPORT_HOLDS = {"fixed": "xym", "pin": "xy", "roller": "y", "slider": "ym", "spring": ""}
# Each kind of load: its name, what it acts on, its amounts, and its other keys.
LOAD_FORMS = (
    ("a load on a node", "node", ("fx", "fy", "fz", "m"), ()),
    ("a distributed load", "member", ("wx", "wy", "wn"), ("start", "end", "per")),
    ("a point load on a member", "member", ("fx", "fy", "fn", "m"), ("at",)),
    ("an imposed strain", "member", ("misfit", "temperature", "gradient"), ()),
    ("a support movement", "support", ("dx", "dy", "dz", "rotation"), ()),
)
Varying = Annotated[OneOrMore[Value], Field(min_length=1, max_length=2)]
Release = Annotated[Text, one_of("release", ("moment", "shear", "axial"))]


class Properties(Section):
    example = "{EI: 5000}"
    EI: Varying | None = None
    EA: Value | None = None
    E: Value | None = None
    I: Varying | None = None  # noqa: E741
    A: Value | None = None
    bar: bool | None = None
    Mp: Value | None = None
    alpha: Value | None = None
    depth: Value | None = None
    release: dict[Word, OneOrMore[Release]] = {}


class MemberSpec(Properties):
    nodes: Annotated[tuple[Word, ...], Field(min_length=2, max_length=2)] | None = None
    when: Value | None = None  # the member is left out of a draw in which this does not hold


class SupportSpec(Section):
    short_form = "type"
    example = "{type: roller, angle: 30}"
    type: Annotated[Text, one_of("support", SUPPORT_HOLDS)] | None = None
    hold: OneOrMore[Annotated[Text, one_of("direction", ("x", "y", "z", "m"))]] | None = None
    angle: Value | None = None
    kx: Value | None = None
    ky: Value | None = None
    kz: Value | None = None
    km: Value | None = None


class LoadSpec(Section):
    example = "{node: B, fy: -10}"
    node: Word | None = None
    member: Word | None = None
    support: Word | None = None
    at: Value | None = None
    fx: Value | None = None
    fy: Value | None = None
    fz: Value | None = None
    fn: Value | None = None
    m: Value | None = None
    wx: Varying | None = None
    wy: Varying | None = None
    wn: Varying | None = None
    start: Value | None = Field(None, alias="from")
    end: Value | None = Field(None, alias="to")
    per: Annotated[Text, one_of("value of per", ("length", "projection"))] | None = None
    dx: Value | None = None
    dy: Value | None = None
    dz: Value | None = None
    rotation: Value | None = None
    misfit: Value | None = None
    temperature: Value | None = None
    gradient: Value | None = None

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        places = self.given("node", "member", "support")
        if len(places) != 1:
            raise ValueError("needs exactly one of node, member and support")
        given = self.model_fields_set - {"line", *places}
        what, _, amounts, options = max(
            (form for form in LOAD_FORMS if form[1] == places[0]), key=lambda form: len(given & {*form[2], *form[3]})
        )
        if strays := sorted(given - {*amounts, *options}):
            stray = type(self).model_fields[strays[0]].alias or strays[0]
            raise ProblemError(f"{what} cannot take '{stray}'; it takes {', '.join(amounts)}", self.line)
        if not self.given(*amounts):
            raise ProblemError(f"{what} needs one of {', '.join(amounts)}", self.line)
        if "at" in options and not self.at:
            raise ProblemError(f"{what} needs 'at', its distance from the member's first node", self.line)
        return self

    @property
    def count(self) -> int:
        """How many loads of the model this makes: one for each direction of a distributed load."""
        return len(self.given("wx", "wy", "wn")) or 1


class StructureSpec(Section):
    nodes: dict[Word, Annotated[tuple[Value, ...], Field(min_length=2, max_length=3)]] = Field(
        min_length=2, max_length=MAX_NODES
    )
    defaults: Properties = Properties.model_construct()
    members: Annotated[dict[Word, MemberSpec], Field(min_length=1, max_length=MAX_MEMBERS), named()]
    hinges: OneOrMore[Word] = ()
    supports: dict[Word, SupportSpec] = {}
    loads: tuple[LoadSpec, ...] = Field((), max_length=MAX_LOADS)
