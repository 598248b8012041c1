"""Credit for an answer that follows correctly from the student's own earlier answers."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from exercises.marking.errors import NotUnderstood
from exercises.marking.following import Values, results_for
from exercises.marking.key import Key, Mark, Samples
from exercises.marking.links import Links, Point, work_out
from exercises.marking.substitution import values_of
from exercises.marking.tolerance import agrees_at_samples, is_within
from exercises.marking.typed import Typed

FARTHEST = 10  # a wrong answer is carried when it is within this factor of its key
# Limits count work, not time, so that an answer earns the same mark on every machine.
MOST_STEPS, MOST_STEPS_IN_ALL = 150_000, 1_500_000  # for one answer, and for a problem's
MOST_FORMULAS = 24  # the latest earlier ones


@dataclass(frozen=True)
class Earlier:
    typed: Typed
    key: Key
    right: bool
    named: bool  # as a known mistake

    @cached_property
    def may_be_carried(self) -> bool:
        """Nobody may make the later parts trivial by answering 0, or something huge."""
        if self.right:
            return True
        number, key = self.typed.number, self.key
        if number is not None and key.value is not None:
            pairs = [(abs(number), abs(key.value))]
        elif key.samples:
            given = self.typed.formula.values if self.typed.formula else [number or 0] * len(key.samples.values)
            if not all(map(math.isfinite, given)):
                return False
            pairs = [(abs(Fraction(a)), abs(Fraction(b))) for a, b in zip(given, key.samples.values, strict=True)]
        else:
            return False
        # One term of a formula swamps the others at some points, so most points decide, and not all.
        near = sum(0 < right / FARTHEST <= size <= right * FARTHEST for size, right in pairs)
        return any(size for size, _ in pairs) and (self.named or 2 * near >= len(pairs))


def carried_mark(
    name: str, typed: Typed, key: Key, points: float, earlier: Mapping[str, Earlier], links: Links, share: Fraction
) -> Mark | None:
    """For an answer that is not right. None unless it follows from the earlier ones."""
    if name not in links.answers:
        return None
    usable = {part: answer for part, answer in earlier.items() if part in links.answers and answer.may_be_carried}
    for part in [part for part, answer in usable.items() if answer.typed.formula][:-MOST_FORMULAS]:
        del usable[part]
    best = None
    with suppress(ArithmeticError, ValueError, NotUnderstood):  # a formula may have no value at this key's points
        for parts in _sources(name, typed, key, usable, links):
            wrong = tuple(part for part in usable if part in parts and not usable[part].right)
            if not wrong:
                rounded = _listed([part for part in usable if part in parts])
                return Mark("correct", float(points), f"This follows from your rounded {rounded}. Keep more figures.")
            best = wrong if best is None or len(wrong) < len(best) else best
    if best is None:
        return None
    verdict = "which is not right" if len(best) == 1 else "which are not right"
    message = f"This follows correctly from your {_listed(best)}, {verdict}."
    score = float(share * Fraction(points))
    return Mark(
        "partial" if share else "incorrect",
        score,
        message + " The error is carried forward." * bool(share),
        carried=best,
    )


def _listed(parts: Sequence[str]) -> str:
    return f"answers to {', '.join(parts[:-1])} and {parts[-1]}" if parts[1:] else f"answer to {parts[0]}"


def _sources(
    name: str, typed: Typed, key: Key, earlier: Mapping[str, Earlier], links: Links
) -> Iterator[frozenset[str]]:
    """A student may go on from a right answer as they typed it, or with all its figures."""
    points = _points(key.samples)
    as_typed = {part: _values(answer, key.samples) for part, answer in earlier.items()}
    exact = {
        part: tuple(work_out(links.links[links.answers[part]].value, point)[0] for point in points)
        for part, answer in earlier.items()
        if answer.right
    }
    steps = min(MOST_STEPS, MOST_STEPS_IN_ALL // len(links.answers))
    trials = [as_typed] if exact else []
    for answers in [*trials, as_typed | exact] if len(exact) < len(earlier) else trials:
        for result in results_for(links.answers[name], links.links, answers, points, steps):
            moved = _moved(key, result.values, points)
            if moved and typed.matches(moved) and not _is_right(moved, key):
                yield result.parts


def _points(samples: Samples | None) -> list[Point]:
    if samples is None:
        return [{}]
    return [dict(zip(samples.symbols, map(float, point), strict=True)) for point in samples.points]


def _values(answer: Earlier, samples: Samples | None) -> Values:
    """The earlier answer at the later key's points."""
    formula, own = answer.typed.formula, answer.key.samples
    if formula and own:
        at_one = replace(own, points=((Decimal(1),) * len(own.symbols),))
        return tuple(map(float, values_of(formula.tree, samples or at_one)))
    return tuple(float(answer.typed.number or 0) / point.get(answer.key.over, 1) for point in _points(samples))


def _moved(key: Key, values: Values, points: Sequence[Point]) -> Key | None:
    """The key as it would be, had the earlier answers been right."""
    samples = key.samples and replace(key.samples, values=tuple(Decimal(f"{value:.11e}") for value in values))
    first, *rest = (value * point.get(key.over, 1) for value, point in zip(values, points, strict=True))
    if key.value is not None and all(math.isclose(other, first, rel_tol=1e-6) for other in rest):
        return replace(key, value=Fraction(f"{first:.9e}"), samples=samples)
    return None if key.over else replace(key, value=None, samples=samples)


def _is_right(moved: Key, key: Key) -> bool:
    """An error that hardly moves the key must not widen its tolerance."""
    if moved.value is not None:
        return is_within(moved.value, key)
    return bool(moved.samples and key.samples and agrees_at_samples(moved.samples.values, key, key.samples))
