"""Where a moving load does most. `sign` is 1 for the greatest value and −1 for the least.

The effect of a train or a patch is a piecewise polynomial of its position, so the worst is at a root or a break.
"""

from dataclasses import dataclass
from typing import NamedTuple

from exercises.analysis.influence.curves import Region, regions_of, summed, window
from exercises.analysis.influence.lines import Line
from exercises.analysis.influence.moving import Moving, Patch
from exercises.analysis.piecewise import Piecewise

# Values closer than this share of the largest are tied, unless their places are as close as this share of the path.
TIED, SAME_PEAK = 1e-11, 1e-5


class Axle(NamedTuple):
    load: float
    x: float  # it may be off the path
    ordinate: float


@dataclass(frozen=True)
class Placing:
    """A load that could only relieve the structure stays off it, and is left out here."""

    moving: Moving
    axles: tuple[Axle, ...] = ()  # in the order in which they are listed
    side: int = 0  # the train stands just before (−1) or just after (1) those places, because of a jump
    train_tied: bool = False
    patch: Region | None = None  # its ends may be off the path
    patch_tied: bool = False
    covered: tuple[Region, ...] = ()  # by the live load

    @property
    def spreads(self) -> list[tuple[float, Region]]:
        """Each distributed load's intensity, and where it lies."""
        patch = [(self.moving.patch.intensity, self.patch)] if self.moving.patch and self.patch else []
        return [*patch, *((self.moving.udl, region) for region in self.covered)]

    @property
    def value(self) -> float:
        spread = sum(intensity * region.area for intensity, region in self.spreads)
        return sum(axle.load * axle.ordinate for axle in self.axles) + spread


class _Trial(NamedTuple):
    value: float  # times the sign
    arrangement: int
    piece: int
    lead: float  # where the foremost load is
    side: int


def worst_placing(line: Line, moving: Moving, sign: int) -> Placing:
    train = _train(line, moving, sign) if moving.axles else ((), 0, False)
    patch = _patch(line, moving.patch, sign) if moving.patch else (None, False)
    regions = [] if not moving.udl else span_regions(line, moving) if moving.by_span else regions_of(line.curve)
    return Placing(moving, *train, *patch, tuple(region for region in regions if sign * float(region.area) > 0))


def span_regions(line: Line, moving: Moving) -> list[Region]:
    areas = line.curve.integral().with_noise(line.curve.noise * float(line.curve.length))
    regions = [Region(start, end, areas.at(end) - areas.at(start)) for start, end in moving.path.spans]
    return [region for region in regions if abs(region.area) > areas.noise]


def _train(line: Line, moving: Moving, sign: int) -> tuple[tuple[Axle, ...], int, bool]:
    length, rough = line.curve.length, line.approximate()
    setbacks = [[max(offsets) - offset for offset in offsets] for offsets in moving.arrangements]
    effects, trials = [], []
    for index, behind in enumerate(setbacks):
        loads = list(zip(moving.axles, behind, strict=True))
        effects.append(summed(window(line.curve, -b, length + max(behind) - b).scaled(P) for P, b in loads))
        # Axles that stand exactly on the path's ends can do more than they do on either side.
        for k, lead in enumerate(map(float, effects[-1].breaks)):
            value = sum(float(P) * rough.ordinate(lead - float(b)) for P, b in loads)
            trials.append(_Trial(sign * value, index, min(k, len(effects[-1].pieces) - 1), lead, 0))
        trials += _trials(effects[-1], index, sign)
    best, tied = _best(trials, float(length))
    if best is None:
        return (), 0, False
    lead = effects[best.arrangement].station(best.piece, best.lead)[0]
    places = [lead - behind for behind in setbacks[best.arrangement]]
    axles = tuple(Axle(P, x, line.ordinate(x, best.side)) for P, x in zip(moving.axles, places, strict=True))
    return axles, best.side, tied


def _patch(line: Line, patch: Patch, sign: int) -> tuple[Region | None, bool]:
    length, areas = line.curve.length, line.curve.integral()
    whole = areas.at(length)
    effect = window(areas, 0, length + patch.length, whole) + window(areas, -patch.length, length).scaled(-1)
    best, tied = _best(_trials(effect, 0, sign), float(length))
    if best is None:
        return None, False
    lead, area = effect.station(best.piece, best.lead)
    return Region(lead - patch.length, lead, area), tied


def _trials(effect: Piecewise, arrangement: int, sign: int) -> list[_Trial]:
    rough = effect.approximate()
    return [
        _Trial(sign * rough.station(k, lead)[1], arrangement, k, lead, (lead == rough.breaks[k]) - (lead == end))
        for k, lead in rough.places()
        for end in [rough.breaks[k + 1]]
    ]


def _best(trials: list[_Trial], length: float) -> tuple[_Trial | None, bool]:
    """None if no position does any harm. Of equal trials it takes the plainest, and says whether they are apart."""
    top = max(trial.value for trial in trials)
    level = TIED * max(abs(trial.value) for trial in trials)
    if top <= level:
        return None, False
    equal = [trial for trial in trials if trial.value >= top - level]
    best = min(equal, key=lambda trial: (trial.arrangement, abs(trial.side), trial.lead))
    return best, any(t.arrangement != best.arrangement or abs(t.lead - best.lead) > SAME_PEAK * length for t in equal)


def axles_in_turn(line: Line, moving: Moving, x: float, sign: int) -> list[list[float]]:
    """For each arrangement, the train's effect with each axle at x, on the worse side of any jump."""

    def effect(offsets: tuple[float, ...], own: float, side: int) -> float:
        return sum(P * line.ordinate(x + offset - own, side) for P, offset in zip(moving.axles, offsets, strict=True))

    return [
        [max((effect(offsets, own, side) for side in (0, -1, 1)), key=lambda v: sign * float(v)) for own in offsets]
        for offsets in moving.arrangements
    ]
