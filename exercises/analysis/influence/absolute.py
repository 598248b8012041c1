"""The worst shear or moment at any section: the peak of the envelope.

Under axles the peak is a root of the moment beneath one of them. A distributed load can move it elsewhere, so the
envelope is also searched, and what the search finds is then matched with a root wherever there is one.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from exercises.analysis.errors import StructureError
from exercises.analysis.influence.envelopes import Envelope
from exercises.analysis.influence.placing import SAME_PEAK, Placing, worst_placing
from exercises.analysis.piecewise import SAME_PLACE, Piecewise, breaks_at
from exercises.analysis.terms import FormulaError

DIVISIONS = 16
CONTENDER = 0.05  # the envelope is searched closely where it is within this share of the highest
TIED = 1e-10
STEP = 1e-7  # of a member's length; it shows which way the envelope slopes
GOLDEN = (3 - 5**0.5) / 2
MAX_WORK = 4000


@dataclass(frozen=True)
class Peak:
    envelope: Envelope
    s: float
    fixed: float  # the share of the structure's own loads
    placing: Placing
    tied: bool  # it is reached at another section too

    @property
    def value(self) -> float:
        return self.fixed + self.placing.value


class Resultant(NamedTuple):
    """Of the axles on a simple span. Distances run along the member, from the axle that stands at the peak."""

    axle: int
    arms: list[tuple[float, float]]  # each load, and its distance
    offset: float


class _Section(NamedTuple):
    height: float  # the value times the sign
    envelope: int
    s: float


def peak_of(envelopes: Sequence[Envelope], sign: int) -> Peak:
    if work_of(envelopes) > MAX_WORK:
        raise StructureError("there are too many members and axles to search every section; name fewer members")
    rough = [envelope.approximate() for envelope in envelopes]
    rows = [_candidates(envelope, index, sign) for index, envelope in enumerate(rough)]
    sections = [section for row in rows for section in row]
    top = max(section.height for section in sections)
    for low, high in (pair for row in rows for pair in pairwise(row)):
        if max(low.height, high.height) >= top - CONTENDER * abs(top):
            sections += _peak_between(rough[low.envelope], low, high, sign)
    top = max(section.height for section in sections)
    equal = [section for section in sections if section.height >= top - TIED * abs(top)]
    points = [_point(rough[section.envelope], section.s) for section in equal]
    tied = any(abs(point - points[0]) > 10 * SAME_PEAK * rough[equal[0].envelope].length for point in points)
    envelope = envelopes[equal[0].envelope]
    s = _root_at(envelope, equal[0], sign)
    return Peak(envelope, s, envelope.fixed_at(s, sign), envelope.placing(s, sign), tied)


def resultant_of(peak: Peak) -> Resultant | None:
    """Where the peak obeys the rule that midspan halves the distance from its axle to the resultant."""
    envelope, leg, gap = peak.envelope, peak.envelope.leg, SAME_PLACE * float(peak.envelope.length)
    simple = all(end.curve.is_zero for end in envelope.ends) and envelope.fixed.is_zero and not peak.placing.spreads
    if not (simple and leg and envelope.action == "moment"):
        return None
    on = {k: (axle.load, leg.s(axle.x) - peak.s) for k, axle in enumerate(peak.placing.axles) if axle.ordinate}
    under = [k for k, (_, arm) in on.items() if abs(arm) <= gap]
    if len(on) < 2 or not under:
        return None
    on[under[0]] = on[under[0]][0], 0
    offset = sum(load * arm for load, arm in on.values()) / sum(load for load, _ in on.values())
    holds = abs(2 * peak.s + offset - envelope.length) <= 10 * gap
    return Resultant(under[0], list(on.values()), offset if abs(offset) > gap else 0) if holds else None


def work_of(envelopes: Sequence[Envelope]) -> int:
    """Members × pieces of a line × axles²: the time to trace them grows with this."""
    moving, pieces = envelopes[0].moving, len(envelopes[0].ends[0].curve.pieces)
    return len(envelopes) * pieces * max(2, len(moving.axles)) ** 2


def _candidates(envelope: Envelope, index: int, sign: int) -> list[_Section]:
    """Evenly spaced sections, and those where the moment peaks under an axle or between them."""
    heights = {s: sign * envelope.at(s, sign) for s in envelope.sections(DIVISIONS)}
    roots = []
    for curve in _moments_near(envelope, max(heights, key=heights.__getitem__), sign):
        stations = curve.stations()
        top = max(sign * value for _, value in stations)
        roots += [(top, s) for s, value in stations if sign * value >= top - TIED * abs(top)]
    top = max((height for height, _ in roots), default=0)
    contenders = [s for height, s in roots if height >= top - CONTENDER * abs(top)]
    places = breaks_at([*heights, *contenders], envelope.length)
    return [_Section(heights[s] if s in heights else sign * envelope.at(s, sign), index, s) for s in places]


def _peak_between(envelope: Envelope, low: _Section, high: _Section, sign: int) -> list[_Section]:
    """By golden section, if the envelope rises from both."""

    def section(s: float) -> _Section:
        return _Section(sign * envelope.at(s, sign), low.envelope, s)

    step = STEP * envelope.length
    ends = ((low, step), (high, -step))
    if high.s - low.s < 4 * step or not all(
        section(e.s + way).height > e.height + 1e-14 * abs(e.height) for e, way in ends
    ):
        return []
    near, far = low.s, high.s
    best = section(near + GOLDEN * (far - near))
    while abs(far - near) > step / 10:
        other = section(best.s + GOLDEN * (far - best.s))
        near, far, best = (best.s, far, other) if other.height > best.height else (other.s, near, best)
    return [best]


def _root_at(envelope: Envelope, best: _Section, sign: int) -> float:
    """The break or root that the best section stands on, in the structure's kind of number."""
    length, rough = envelope.length, envelope.approximate()

    def is_the_peak(s: float) -> bool:
        near = abs(float(s) - best.s) <= SAME_PEAK * float(length)
        return near and sign * rough.at(float(s), sign) >= best.height - 1e-13 * abs(best.height)

    for s in (0 * length, *envelope.fixed.breaks[1:]):
        if is_the_peak(s):
            return s
    with suppress(FormulaError):
        # A patch follows the section, so holding it still gives a root that is only close.
        for curve in () if envelope.moving.patch else _moments_near(envelope, best.s, sign):
            for k, s in curve.approximate().places():
                if is_the_peak(s):
                    return curve.station(k, s)[0]
    if is_the_peak(length / 2):
        return length / 2
    if envelope.fixed.exact:
        raise FormulaError("the section where that is worst has no formula here; give the symbols values")
    return best.s


def _moments_near(envelope: Envelope, s: float, sign: int) -> Iterator[Piecewise]:
    """With the distributed loads held where they are worst for a section close by: under each axle, and with none."""
    if envelope.action != "moment":
        return
    moving, standing = envelope.moving, envelope.fixed
    if moving.udl or moving.patch:
        nearby = envelope.length * round(64 * s / float(envelope.length)) / 64
        standing += envelope.under_spreads(worst_placing(envelope.line(nearby), replace(moving, axles=()), sign))
    for offsets in moving.arrangements if envelope.leg else ():
        yield from (standing + envelope.under_axle(offsets, k) for k in range(len(offsets)))
    yield standing


def _point(envelope: Envelope, s: float) -> complex:
    start, end = (complex(node.x, node.y) for node in (envelope.member.start, envelope.member.end))
    return start + (end - start) * s / envelope.length
