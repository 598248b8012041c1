"""The points at which a typed formula is compared with its key. Hashes choose them, so every machine agrees."""

import hashlib
import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache
from itertools import cycle, pairwise
from statistics import median_low
from typing import NamedTuple

from exercises.analysis import terms
from exercises.analysis.exact import Exact
from exercises.analysis.terms import Atom, FormulaError, Monomial, Terms
from exercises.marking.key import Samples

Point = dict[str, float]

LENGTH_SPREAD = 0.299
ANGLES = (15, 75)  # degrees into the quadrant of the typical value
LEAST_GAP = 0.1  # between two positions, as a share of their typical gap
GEOMETRIES, TRIES = 32, 24
FAR = 20  # powers of ten; a real EI is up to 10¹⁴ times its typical value of 1
SPREADS = (0, 2, 6, FAR)
POINTS_PER_SYMBOL, MOST_ORDINARY, MOST_FOR_TERMS, CANDIDATES = 3, 12, 24, 160
# Terms may add up in size to this many times their sum. Coefficients rounded to three figures then stay within 1%.
CANCELLING = 2


class _Trial(NamedTuple):
    point: Point
    value: float
    shares: list[float]  # of each load's term, in the sum that it belongs to
    cancelling: float


@dataclass(frozen=True)
class Sampler:
    """For the keys of one problem. A symbol that is no length or angle is a load or stiffness, and may be any size."""

    symbols: Mapping[str, float]  # with their typical values
    lengths: Collection[str] = ()
    angles: Collection[str] = ()
    orders: Sequence[Sequence[Exact]] = ()  # each lists positions whose order the keys depend on

    def samples(self, key: Exact, unit: str = "") -> Samples:
        sums = [self._by_load(key.top), self._by_load(key.bottom)]
        geometries = self._sound_geometries([group for groups in sums for group in groups])

        def trials(powers: Sequence[Mapping[str, int]]) -> list[_Trial]:
            points = (geometries[k % len(geometries)] | self._sizes(k, each) for k, each in enumerate(powers))
            return [trial for point in points if (trial := _try(key, sums, self._tied(point)))]

        count = min(MOST_ORDINARY, POINTS_PER_SYMBOL * len(self.symbols))
        several = any(len(groups) > 1 for groups in sums)
        pool = trials([self._scattered(k) for k in range(CANDIDATES if several else count)])
        pool.sort(key=lambda trial: max(trial.cancelling, CANCELLING))
        sound = [trial for trial in pool if trial.cancelling <= CANCELLING]
        extremes = trials([{name: power} for name in self._loads for power in (FAR, -FAR)])
        chosen = [*pool[:count], *(trial for trial in extremes if trial.cancelling <= CANCELLING)]
        chosen += _showing_each_term(sound, chosen)
        if not pool:
            raise FormulaError("the formula has no value near the symbols' typical values; give them other values")
        points = tuple(self._stored(trial.point) for trial in chosen)
        values = tuple(Decimal(f"{trial.value:.11e}") for trial in chosen)
        return Samples(tuple(self.symbols), points, values, unit, self._probes)

    def _stored(self, point: Point) -> tuple[Decimal, ...]:
        return tuple(Decimal(repr(point[name])) for name in self.symbols)

    @cached_property
    def _probes(self) -> tuple[tuple[Decimal, ...], ...]:
        """Each load is the largest at one of them, so that P − Q takes both signs."""
        powers = [{}, *({name: FAR} for name in self._loads)]
        geometries = cycle(self._geometries)
        return tuple(self._stored(self._tied(next(geometries) | self._sizes(k, each))) for k, each in enumerate(powers))

    @cached_property
    def _loads(self) -> list[str]:
        return [name for name in self.symbols if name not in self.lengths and name not in self.angles]

    def _by_load(self, total: Terms) -> list[Terms]:
        """A sum's terms, gathered by the loads and stiffnesses in them."""
        groups: dict[Monomial, Terms] = defaultdict(dict)
        for monomial, coefficient in sorted(total.items()):
            loads = tuple(item for item in monomial if not _symbols_of(item[0]).isdisjoint(self._loads))
            groups[loads][monomial] = coefficient
        return list(groups.values())

    def _scattered(self, k: int) -> dict[str, int]:
        spread = SPREADS[k % len(SPREADS)]
        return {name: round(spread * _chance("power", k, name)) for name in self._loads}

    def _sizes(self, k: int, powers: Mapping[str, int]) -> Point:
        sizes = {name: self.symbols[name] * (1.7 + 1.3 * _chance("size", k, name)) for name in self._loads}
        return {name: float(Decimal(f"{size:.4g}").scaleb(powers.get(name, 0))) for name, size in sizes.items()}

    def _tied(self, point: Point) -> Point:
        """Where E, I and EI are all symbols, a student cannot be asked to tell E·I from EI."""
        products = [name for name in ("EI", "EA") if {name, *name} <= point.keys()]
        return point | {name: point["E"] * point[name[1]] for name in products}

    def _sound_geometries(self, groups: list[Terms]) -> list[Point]:
        """Those in which the lengths cancel least. Some formulas, such as (L − a)³, always cancel a good deal."""
        sums = [group for group in groups if len(group) > 1]
        if not sums:
            return self._geometries
        worst = [max(_cancelling_in(group, geometry) for group in sums) for geometry in self._geometries]
        limit = max(CANCELLING, median_low(worst))
        return [geometry for geometry, cancelling in zip(self._geometries, worst, strict=True) if cancelling <= limit]

    @cached_property
    def _geometries(self) -> list[Point]:
        if len(self._loads) == len(self.symbols):
            return [{}]
        typical = {name: value for name, value in self.symbols.items() if name not in self._loads}
        found = (next(filter(self._is_in_order, self._attempts(k, typical)), typical) for k in range(GEOMETRIES))
        return list(found)

    def _attempts(self, k: int, typical: Point) -> Iterator[Point]:
        """Where the order is hard to keep, the lengths move more and more together; and then less and less."""
        for attempt in range(TRIES):
            own, reach = 0.7 ** max(0, attempt - 5), 0.5 ** max(0, attempt - 15)
            common, point = _chance("all", k, attempt), {}
            for name, value in typical.items():
                chance = _chance(name, k, attempt)
                if name in self.angles:
                    angle = value // 90 * 90 + (sum(ANGLES) + chance * (ANGLES[1] - ANGLES[0])) / 2
                    point[name] = value + own * (angle - value)
                else:
                    point[name] = value * (1 + LENGTH_SPREAD * reach * (own * chance + (1 - own) * common))
            yield {name: float(f"{value:.6g}") for name, value in point.items()}

    @cached_property
    def _gaps(self) -> list[Exact]:
        gaps = (after - before for order in self.orders for before, after in pairwise(sorted(order, key=float)))
        return list({repr(gap): gap for gap in gaps if gap.symbols and gap > 0}.values())

    def _is_in_order(self, point: Point) -> bool:
        try:
            return all(gap.at(point) > LEAST_GAP * float(gap) for gap in self._gaps)
        except (ArithmeticError, ValueError):
            return False


def angles_in(formula: Exact) -> set[str]:
    """The symbols whose sine or cosine is taken."""
    return {name for atom in terms.atoms_of(formula.top, formula.bottom) for name in _angles_of(atom)}


def _angles_of(atom: Atom) -> set[str]:
    inner = terms.atoms_of(*atom.argument) if atom.argument else []
    own = {str(other) for other in inner if not other.function and other != "pi" and atom.function in ("sin", "cos")}
    return own.union(*map(_angles_of, inner))


def _symbols_of(atom: Atom) -> set[str]:
    return set().union(*map(_symbols_of, terms.atoms_of(*atom.argument))) if atom.argument else {atom}


def _try(key: Exact, sums: list[list[Terms]], point: Point) -> _Trial | None:
    """None where the key is not real, or is past the range of floats."""
    try:
        value = key.at(point)
        parts = [[terms.evaluate(group, point) for group in groups] for groups in sums if len(groups) > 1]
        shares = [abs(part) / sum(map(abs, each)) for each in parts for part in each]
        cancelling = max((sum(map(abs, each)) / abs(sum(each)) for each in parts), default=1)
    except (ArithmeticError, ValueError):
        return None
    return _Trial(point, value, shares, cancelling) if not key or 1e-200 < abs(value) < 1e200 else None


def _cancelling_in(total: Terms, point: Point) -> float:
    try:
        parts = [terms.evaluate({monomial: coefficient}, point) for monomial, coefficient in total.items()]
        return sum(map(abs, parts)) / abs(sum(parts))
    except (ArithmeticError, ValueError):
        return math.inf


def _showing_each_term(pool: list[_Trial], chosen: list[_Trial]) -> list[_Trial]:
    """More points, until each term stands out about as well as it can."""
    more: list[_Trial] = []
    for k in range(len(pool[0].shares) if pool else 0):
        best = max(pool, key=lambda trial: round(trial.shares[k], 6))
        if len(more) < MOST_FOR_TERMS and all(trial.shares[k] < 0.8 * best.shares[k] for trial in (*chosen, *more)):
            more.append(best)
    return more


@lru_cache(maxsize=8192)
def _chance(*labels: object) -> float:
    """From −1 to 1."""
    return int.from_bytes(hashlib.sha256(repr(labels).encode()).digest()[:4]) / 2**31 - 1
