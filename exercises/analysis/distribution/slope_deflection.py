"""End moments in terms of joint rotations and sways, and the equations of equilibrium that settle those."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from exercises.analysis.distribution.frame import End
from exercises.analysis.distribution.held import Held, Moments, total
from exercises.analysis.force.elimination import Elimination

Unknown = str | int  # the joint that turns, or the number of a sway from 0


@dataclass(frozen=True)
class Linear:
    coefficients: Mapping[Unknown, float]
    constant: float

    def at(self, values: Mapping[Unknown, float]) -> float:
        return total(self.constant, *(c * values[unknown] for unknown, c in self.coefficients.items()))


@dataclass(frozen=True)
class Balance:
    """The sum of each weight times its end moment, plus `load`, is zero."""

    weights: Mapping[End, float]
    load: float
    expanded: Linear


@dataclass(frozen=True)
class SlopeDeflection:
    held: Held
    moments: Mapping[End, Linear]
    balances: Mapping[Unknown, Balance]
    equations: Elimination[Unknown]
    values: Mapping[Unknown, float]
    final: Moments

    def chord(self, end: End) -> float:
        freedoms = self.held.freedoms
        sways = (self.values[i] * mode.chords[end] for i, mode in enumerate(freedoms.modes))
        return total(freedoms.imposed.chords[end], *sways)

    def per_starting_moment(self, end: End) -> Mapping[Unknown, float]:
        """How the unknowns change with the starting moment at that end."""
        return self.equations.solve({name: -each.weights.get(end, 0) for name, each in self.balances.items()})


def slope_deflection(held: Held) -> SlopeDeflection:
    frame, one = held.frame, held.frame.structure.one
    moments = {end: _end_moment(held, end) for end in frame.ends}
    unknowns: list[Unknown] = [*frame.free, *range(len(held.swayed))]
    balances: dict[Unknown, Balance] = {}
    for node in frame.free:
        weights = dict.fromkeys(frame.meeting(node), one)
        balances[node] = _balance(weights, -held.loading.couples[node], moments, unknowns)
    for i, mode in enumerate(held.freedoms.modes):
        weights = {end: chord for end, chord in mode.chords.items() if chord}
        balances[i] = _balance(weights, held.works[i], moments, unknowns)
    equations: Elimination[Unknown] = Elimination()
    for unknown, balance in balances.items():
        equations.add(unknown, balance.expanded.coefficients)
    found = equations.solve({unknown: -balance.expanded.constant for unknown, balance in balances.items()})
    values = {unknown: one * found.get(unknown, 0) for unknown in unknowns}
    final = {end: one * moment.at(values) for end, moment in moments.items()}
    return SlopeDeflection(held, moments, balances, equations, values, final)


def _end_moment(held: Held, end: End) -> Linear:
    """2EI/L (2θ + θ_far − 3ψ), or 3EI/L (θ − ψ) towards a pin, plus the starting moment."""
    frame, coefficients = held.frame, dict[Unknown, float]()
    if end in frame.span and end not in frame.pins:
        if end.node in frame.free:
            coefficients[end.node] = frame.stiffness(end)
        if (far := frame.far[end]).node in frame.free and far not in frame.pins:
            coefficients[far.node] = frame.stiffness(end) / 2
        coefficients |= {i: moments[end] for i, moments in enumerate(held.swayed) if moments[end]}
    return Linear(coefficients, held.starting[end])


def _balance(weights: Moments, load: float, moments: Mapping[End, Linear], unknowns: Iterable[Unknown]) -> Balance:
    sums = {u: total(*(w * moments[end].coefficients.get(u, 0) for end, w in weights.items())) for u in unknowns}
    constant = total(load, *(weight * moments[end].constant for end, weight in weights.items()))
    return Balance(weights, load, Linear({unknown: c for unknown, c in sums.items() if c}, constant))
