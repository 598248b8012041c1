"""The values that a quantity could have, for a student who works correctly from their own earlier answers."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from exercises.analysis.errors import StructureError
from exercises.marking.links import Link, Point, Route, follow, work_out

# Each value that earns credit is also a target for a guess, so only the most direct few are kept.
MOST_VALUES = 8
MOST_COMBINATIONS = 24
MOST_ROUNDS = 7
SAME = 1e-7

Values = tuple[float, ...]  # one for each point


@dataclass(frozen=True)
class Result:
    values: Values
    parts: frozenset[str] = frozenset()  # the earlier answers that moved it from its true value
    # The values taken for unanswered links on the way. One line of working cannot give a link two values.
    taken: Mapping[int | str, Values | bool] = field(default_factory=dict)


def results_for(
    target: int, links: Sequence[Link], answers: Mapping[str, Values], points: Sequence[Point], steps: int
) -> list[Result]:
    """A link that nobody answered has its true value, or any that follows from the answers within `steps`."""
    return _Working(links, answers, points, steps).spread(target)


class _Working:
    def __init__(
        self, links: Sequence[Link], answers: Mapping[str, Values], points: Sequence[Point], steps: int
    ) -> None:
        self.links, self.answers, self.points = links, answers, points
        self.true: dict[int, Values] = {}
        self.results: dict[int, list[Result]] = {}
        self.routes: list[tuple[int, Route, list[int]]] = []
        self.steps = steps  # of arithmetic that are left

    def spread(self, target: int) -> list[Result]:
        self._gather(target)
        changed = {k for k, results in self.results.items() if any(result.parts for result in results)}
        for _ in range(MOST_ROUNDS):
            found = [
                (k, result)
                for k, route, inputs in self.routes
                if not changed.isdisjoint(inputs) and len(self.results[k]) <= MOST_VALUES
                for result in self._along(k, route, inputs)
            ]
            found.sort(key=lambda item: len(item[1].taken))
            changed = {k for k, result in found if self._keep(k, result)}
        return [result for result in self.results[target] if result.parts]

    def _gather(self, target: int) -> None:
        queue = [target]
        for k in queue:
            if k in self.true:
                continue
            link = self.links[k]
            self.true[k] = true = tuple(work_out(link.value, point)[0] for point in self.points)
            self.results[k] = [self._answered(k, name) for name in link.parts if name in self.answers]
            if not self.results[k]:
                self.results[k].append(Result(true, taken={k: true} | _solved(link, False)))
                for route in link.routes:
                    self.routes.append((k, route, inputs := route.inputs))
                    queue += inputs

    def _answered(self, k: int, name: str) -> Result:
        factors = [work_out(self.links[k].parts[name], point)[0] for point in self.points]
        values = tuple(value * factor for value, factor in zip(self.answers[name], factors, strict=True))
        return Result(self.true[k]) if _same(values, self.true[k]) else Result(values, frozenset({name}))

    def _keep(self, k: int, result: Result) -> bool:
        results = self.results[k]
        is_new = len(results) <= MOST_VALUES and not any(
            _same(result.values, other.values) and (not result.taken.get("solved") or other.taken.get("solved"))
            for other in results
        )
        if is_new:
            results.append(result)
        return is_new

    def _along(self, k: int, route: Route, inputs: list[int]) -> Iterator[Result]:
        link = self.links[k]
        for chosen, taken in self._combinations(k, inputs) if self.steps > 0 else ():
            if parts := frozenset[str]().union(*(result.parts for result in chosen)):
                self.steps -= (len(route.term) + 200 * (route.reading != "value")) * len(self.points)
                try:
                    values = tuple(
                        follow(route, link, point, self._inputs(inputs, chosen, n))
                        for n, point in enumerate(self.points)
                    )
                except (ArithmeticError, ValueError, StructureError):
                    continue
                if all(map(math.isfinite, values)):
                    together = _solved(link, True) if route == link.routes[0] and route.reading == "solve" else {}
                    yield Result(values, parts, {**taken, k: values, **together})

    def _inputs(self, inputs: list[int], chosen: Sequence[Result], n: int) -> dict[str, float]:
        values = {k: result.values[n] for k, result in zip(inputs, chosen, strict=True)}
        return {f"#{k}": value for k, value in values.items()} | {
            f"~{k}": value - self.true[k][n] for k, value in values.items()
        }

    def _combinations(
        self, k: int, inputs: list[int]
    ) -> list[tuple[tuple[Result, ...], dict[int | str, Values | bool]]]:
        found: list[tuple[tuple[Result, ...], dict[int | str, Values | bool]]] = [((), {})]
        for other in inputs:
            self.steps -= len(found) * len(self.results[other])
            found = [
                ((*chosen, result), {**taken, **result.taken})
                for chosen, taken in found
                for result in self.results[other]
                if k not in result.taken and all(taken.get(key, value) == value for key, value in result.taken.items())
            ][:MOST_COMBINATIONS]
        return found


def _solved(link: Link, solved: bool) -> dict[int | str, Values | bool]:
    """Redundants come from the student's compatibility equations all together, or not at all."""
    return {"solved": solved} if link.redundant else {}


def _same(first: Values, second: Values) -> bool:
    return all(math.isclose(a, b, rel_tol=SAME, abs_tol=1e-300) for a, b in zip(first, second, strict=True))
