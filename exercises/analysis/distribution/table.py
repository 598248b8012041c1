"""Balance and carry over until nothing is left; then correct for sway."""

from collections.abc import Mapping
from dataclasses import dataclass

from exercises.analysis.distribution.frame import End, Frame
from exercises.analysis.distribution.held import Held, Moments, total
from exercises.analysis.errors import StructureError
from exercises.analysis.force.elimination import Elimination

# Each cycle at least halves the sum of what is unbalanced, so sixty leave nothing that a float can hold.
MOST_CYCLES = 60
SETTLED = 1e-15
ASSUMED_MOMENT = 100  # the largest fixed-end moment of an assumed sway
NOISE = 1e-11


@dataclass(frozen=True)
class Cycle:
    unbalanced: Mapping[str, float]
    balance: Moments
    carried: Moments  # as it arrives at each end


@dataclass(frozen=True)
class Distribution:
    starting: Moments
    cycles: tuple[Cycle, ...]
    final: Moments

    def cycle(self, k: int) -> Cycle:
        """Counted from 1."""
        return self.cycles[k - 1] if k <= len(self.cycles) else Cycle({}, {}, {})

    def stopped(self, frame: Frame, count: int) -> Moments:
        """The totals of a table that ends on a balance, with a last carry-over to fixed supports only."""

        def column(end: End) -> float:
            carried = self.cycles[: count if frame.is_fixed(end.node) else max(count - 1, 0)]
            balances = (cycle.balance.get(end, 0) for cycle in self.cycles[:count])
            return total(self.starting[end], *balances, *(cycle.carried.get(end, 0) for cycle in carried))

        return {end: column(end) for end in self.starting}


@dataclass(frozen=True)
class Sway:
    assumed: float  # the movement of its prop
    table: Distribution
    forces: tuple[float, ...]  # in each prop, to hold it
    factor: float


@dataclass(frozen=True)
class MomentDistribution:
    held: Held
    propped: Distribution
    prop_forces: tuple[float, ...]
    sways: tuple[Sway, ...]
    final: Moments


def distribute(frame: Frame, starting: Moments, couples: Mapping[str, float]) -> Distribution:
    """All joints are balanced at once, and then all carry-overs made."""
    scale = max(map(abs, (*starting.values(), *couples.values())))
    unbalanced = {
        node: total(*(starting[end] for end in frame.meeting(node)), -couples.get(node, 0)) for node in frame.free
    }
    cycles: list[Cycle] = []
    final = dict(starting)
    while len(cycles) < MOST_CYCLES and any(abs(moment) > SETTLED * scale for moment in unbalanced.values()):
        balance = {end: -frame.factors[end] * unbalanced[node] for node, ends in frame.free.items() for end in ends}
        carried = {far: moment / 2 for end, moment in balance.items() if (far := frame.far[end]) not in frame.pins}
        cycles.append(Cycle(unbalanced, balance, carried))
        for end, moment in (*balance.items(), *carried.items()):
            final[end] += moment
        unbalanced = {node: total(*(carried.get(end, 0) for end in ends)) for node, ends in frame.free.items()}
    return Distribution(starting, tuple(cycles), _cleaned(final, scale))


def moment_distribution(held: Held) -> MomentDistribution:
    frame, props = held.frame, range(len(held.freedoms.props))
    if frame.structure.exact:
        raise StructureError(
            "moment distribution iterates in numbers, and this structure needs symbols (with a settlement, EI needs "
            "a value); give the symbols values, or use slope-deflection"
        )
    propped = distribute(frame, held.starting, held.loading.couples)
    prop_forces = tuple(held.holding_force(i, propped.final, loaded=True) for i in props)
    assumed = [ASSUMED_MOMENT / max(map(abs, moments.values())) for moments in held.swayed]
    tables = [distribute(frame, {end: assumed[j] * m for end, m in held.swayed[j].items()}, {}) for j in props]
    forces = [tuple(held.holding_force(i, table.final, loaded=False) for i in props) for table in tables]
    equations: Elimination[int] = Elimination()
    for i in props:
        equations.add(i, {j: forces[j][i] for j in props})
    factors = equations.solve({i: -prop_forces[i] for i in props})
    sways = tuple(Sway(assumed[j], tables[j], forces[j], factors.get(j, 0.0)) for j in props)
    final = {end: total(m, *(s.factor * s.table.final[end] for s in sways)) for end, m in propped.final.items()}
    return MomentDistribution(held, propped, prop_forces, sways, final)


def _cleaned(moments: Moments, scale: float) -> Moments:
    return {end: moment if abs(moment) > NOISE * scale else 0.0 for end, moment in moments.items()}
