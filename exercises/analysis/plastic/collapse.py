"""The greatest load factor at which some moment diagram stays within Mp, by linear programming.

The programme's dual is the mechanism. Its hinges under distributed load are then placed by Newton's method, and the
result stands only if the mechanism's factor (an upper bound) and the diagram's (a lower bound) agree.
"""

from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from exercises.analysis.effects import Internal
from exercises.analysis.errors import NoSingleValueError
from exercises.analysis.force.state import ForceState
from exercises.analysis.plastic.moments import NOTHING, Array, Hinge, Moments, null_space

MOST_ROUNDS, MOST_NEWTON_STEPS = 40, 12
BOUNDS_AGREE = 1e-9
AT_YIELD = 1 - 1e-8


@dataclass(frozen=True)
class Collapse:
    moments: Moments
    weights: Array  # of one diagram within Mp, which is at Mp only where every such diagram is
    hinges: tuple[Hinge, ...]  # of one mechanism, if several tie
    open_weights: Array  # each column can be added to `weights`, in a small enough amount

    @property
    def factor(self) -> float:
        return float(self.weights[0])

    @cached_property
    def state(self) -> ForceState:
        return self.moments.state(self.weights)

    @cached_property
    def residuals(self) -> list[ForceState]:
        """The sets of forces, in equilibrium with no load, whose amounts collapse leaves open."""
        return [self.moments.state(column) for column in self.open_weights.T]

    @property
    def upper_bound(self) -> float:
        return self.moments.internal_work(self.hinges) / self.moments.external_work(self.hinges)

    @property
    def lower_bound(self) -> float:
        return self.factor / max(abs(share) for _, share in self.moments.peaks(self.weights))

    @cached_property
    def yielded(self) -> list[Internal]:
        peaks = self.moments.peaks(self.weights)
        return list(dict.fromkeys(section for section, share in peaks if abs(share) > AT_YIELD))

    def is_open(self, section: Internal) -> bool:
        changes = self.moments.row(section) @ self.open_weights / self.moments.strength(section)
        return bool(np.any(np.abs(changes) > 100 * NOTHING))

    @property
    def is_partial(self) -> bool:
        return any(map(self.is_open, self.moments.grid))

    def under_given_loads(self) -> "Collapse":
        """With every Mp scaled so that the factor is 1."""
        strengths = {name: Mp / self.factor for name, Mp in self.moments.strengths.items()}
        moments = replace(self.moments, strengths=strengths)
        return Collapse(moments, self.weights / self.factor, self.hinges, self.open_weights / self.factor)


def collapse_of(moments: Moments) -> Collapse:
    sections = list(moments.grid)
    for _ in range(MOST_ROUNDS):
        rough, hinges = _greatest_factor(moments, sections)
        beyond = _beyond(moments, rough)
        for weights, turning in [_polished(moments, rough, hinges), *([] if beyond else [(rough, hinges)])]:
            if (found := _proved(moments, weights, turning, sections)) is not None:
                return found
        if not beyond:
            break
        sections += beyond
    raise NoSingleValueError("the upper and lower bounds on the collapse load could not be brought to agree")


def _maximise(rows: Array, limits: Array, most: float | None = None) -> tuple[Array, Array] | None:
    """The greatest first unknown with rows·x ≤ limits, and the multiplier of each row."""
    from scipy.optimize import linprog

    count = rows.shape[1]
    options = {"presolve": False, "primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10}
    bounds = [(None, most)] + [(None, None)] * (count - 1)
    result = linprog(-np.eye(count)[0], rows, limits, bounds=bounds, method="highs-ds", options=options)
    return (result.x, -result.ineqlin.marginals) if result.success else None


def _greatest_factor(moments: Moments, sections: list[Internal]) -> tuple[Array, list[Hinge]]:
    rows = moments.rows(sections)
    found = _maximise(np.vstack([rows, -rows]), np.ones(2 * len(rows)))
    if found is None or found[0][0] > 1 / NOTHING:
        raise NoSingleValueError("the loads can be carried without bending, so no plastic mechanism forms")
    return found[0] * moments.scales, _hinges(moments, sections, found[1])


def _hinges(moments: Moments, sections: list[Internal], multipliers: Array) -> list[Hinge]:
    works = multipliers[: len(sections)] - multipliers[len(sections) :]
    pairs = zip(sections, (works / np.abs(works).sum()).tolist(), strict=True)
    return [Hinge(section, work / moments.strength(section)) for section, work in pairs if abs(work) > NOTHING]


def _gathered(moments: Moments, hinges: list[Hinge]) -> list[Hinge]:
    """Hinges that turn the same way within one curved piece stand for a single one between them."""
    groups: dict[object, list[Hinge]] = {}
    for hinge in hinges:
        section = hinge.section
        piece = (section.member, bisect_left(moments.free[section.member].breaks, section.s), hinge.rotation > 0)
        groups.setdefault(piece if moments.is_smooth(section) else section, []).append(hinge)
    gathered = []
    for group in groups.values():
        total = sum(rotation for _, rotation in group)
        middle = sum(section.s * rotation for section, rotation in group) / total
        gathered.append(Hinge(replace(group[0].section, s=middle) if group[1:] else group[0].section, total))
    return gathered


def _polished(moments: Moments, weights: Array, rough: list[Hinge]) -> tuple[Array, list[Hinge]]:
    """Solves for M = ±Mp at each hinge, no shear at one that can shift, and rotations that fit together."""
    hinges, size = _gathered(moments, rough), moments.structure.size
    sections = [hinge.section for hinge in hinges]
    works = np.array([rotation * moments.strength(section) for section, rotation in hinges])
    shifting = [k for k, section in enumerate(sections) if moments.is_smooth(section)]
    x, signs, n, h = weights / moments.scales, np.sign(works), len(weights), len(hinges)
    for _ in range(MOST_NEWTON_STEPS):
        rows, slopes = moments.rows(sections), _slopes(moments, [sections[k] for k in shifting])
        fitting = np.vstack([signs, rows.T[1:]])
        errors = np.concatenate([rows @ x - signs, slopes @ x, fitting @ works - np.eye(n)[0]])
        if np.abs(errors).max() < 1e-14:
            break
        m = len(shifting)
        jacobian = np.zeros((h + m + n, n + m + h))
        jacobian[:h, :n], jacobian[h : h + m, :n], jacobian[h + m :, n + m :] = rows, slopes, fitting
        for j, k in enumerate(shifting):
            load = sections[k].of(moments.free[sections[k].member].derivative().derivative())
            jacobian[k, n + j] = slopes[j] @ x
            jacobian[h + j, n + j] = load * x[0] * moments.scales[0] * size**2 / moments.strength(sections[k])
            jacobian[h + m + 1 :, n + j] = works[k] * slopes[j, 1:]
        step = np.linalg.lstsq(jacobian, -errors, rcond=1e-11)[0]
        x, works = x + step[:n], works + step[n + m :]
        for j, k in enumerate(shifting):
            s = sections[k].s + float(step[n + j]) * size
            sections[k] = replace(sections[k], s=min(max(s, 0), moments.free[sections[k].member].length))
    pairs = zip(sections, works.tolist(), strict=True)
    return x * moments.scales, [Hinge(at, work / moments.strength(at)) for at, work in pairs if abs(work) > NOTHING]


def _slopes(moments: Moments, sections: list[Internal]) -> Array:
    rows = np.array([moments.slope_row(section) / moments.strength(section) for section in sections])
    return rows.reshape(-1, len(moments.scales)) * moments.scales * moments.structure.size


def _beyond(moments: Moments, weights: Array) -> list[Internal]:
    return [section for section, share in moments.peaks(weights) if abs(share) > 1 + BOUNDS_AGREE / 4]


def _proved(moments: Moments, weights: Array, hinges: list[Hinge], sections: list[Internal]) -> Collapse | None:
    if not moments.is_mechanism(hinges) or moments.external_work(hinges) <= 0:
        return None
    centred = _centred(moments, weights, [hinge.section for hinge in hinges], list(sections))
    if centred is None:
        return None
    found = Collapse(moments, centred[0], tuple(hinges), centred[1])
    bounds = (found.upper_bound, found.lower_bound)
    return found if all(abs(bound / found.factor - 1) <= BOUNDS_AGREE for bound in bounds) else None


def _centred(
    moments: Moments, weights: Array, held: list[Internal], sections: list[Internal]
) -> tuple[Array, Array] | None:
    """Keeps the hinges' moments, and the rest as far within Mp as it can. Also gives the weights left open.

    Where no room is left, another mechanism ties with this one, and its hinges are held too.
    """
    for _ in range(MOST_ROUNDS + len(weights)):
        smooth = [section for section in held if moments.is_smooth(section)]
        ways = null_space(np.vstack([moments.rows(held), _slopes(moments, smooth)])[:, 1:])
        ways = np.vstack([np.zeros(ways.shape[1]), ways])
        rows, open_weights = moments.rows(sections), ways * moments.scales[:, None]
        reach = np.linalg.norm(rows @ ways, axis=1)
        loose = reach > 100 * NOTHING
        if not loose.any():
            return weights, open_weights
        now, changes, room = (rows @ (weights / moments.scales))[loose], (rows @ ways)[loose], reach[loose, None]
        found = _maximise(np.block([[room, changes], [room, -changes]]), np.concatenate([1 - now, 1 + now]), 1)
        if found is None or found[0][0] < -100 * NOTHING:
            return None
        weights = weights + open_weights @ found[0][1:]
        if beyond := _beyond(moments, weights):
            if np.linalg.norm(moments.rows(beyond) @ ways, axis=1).min() <= 100 * NOTHING:
                return None
            sections += beyond
        elif found[0][0] > 100 * NOTHING:
            return weights, open_weights
        else:
            tied = _hinges(moments, [section for section, kept in zip(sections, loose, strict=True) if kept], found[1])
            held += [hinge.section for hinge in _gathered(moments, tied)]
    return None
