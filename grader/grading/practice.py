"""Step-by-step practice: the parts that a student has reached, and what their hints cost."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from exercises import Variant
from exercises.solutions.steps import Step
from grader.assignments.models import StudentVariant
from grader.grading.attempts import Attempts
from grader.grading.models import Hint


@dataclass(frozen=True)
class Offer:
    number: int  # of the step, from 1
    cost: float  # in points
    shows_answer: bool  # it costs more than the set's share, for that reason


@dataclass(frozen=True)
class Taken:
    hint: Hint
    cost: float
    steps: tuple[Step, ...]  # its own step, if that is to be shown


@dataclass(frozen=True)
class Practice:
    """What a stepwise problem adds to its sheet."""

    unrevealed: int = 0  # parts
    unrevealed_points: float = 0
    taken: tuple[Taken, ...] = ()  # on any version of the problem
    offer: Offer | None = None
    has_hints: bool = False  # the page has a place for them

    @property
    def cost(self) -> float:
        return sum(each.cost for each in self.taken)


def revealed(variant: StudentVariant, content: Variant, history: Mapping[str, Attempts], now: datetime) -> list[str]:
    """The names of the parts in view. One that has been answered stays so, even if the set gains attempts."""
    names = [part.question.name for part in content.parts]
    if not content.stepwise or variant.problem.problem_set.keys_are_out(now):
        return names
    reached = max((index for index, name in enumerate(names) if history[name].every), default=0)
    while reached < len(names) - 1 and history[names[reached]].is_finished:
        reached += 1
    return names[: reached + 1]


def hints_taken(variant: StudentVariant) -> list[Hint]:
    """On any version of the problem: a new version may have the same numbers."""
    return list(Hint.objects.filter(variant__problem=variant.problem_id, variant__student=variant.student_id))


def next_hint(
    variant: StudentVariant, content: Variant, history: Mapping[str, Attempts], taken: list[Hint], now: datetime
) -> Offer | None:
    """It costs the set's share, or what the student could still earn from the keys that it shows if that is more."""
    problem_set, count = variant.problem.problem_set, sum(hint.variant_id == variant.pk for hint in taken)
    if problem_set.hint_percent is None or problem_set.is_late(now) or count >= len(content.hints):
        return None
    at_stake = {
        part.question.name: part.question.points - attempts.score
        for part in content.parts
        if not (attempts := history[part.question.name]).is_finished
    }
    if not (at_stake and content.points and variant.is_current):
        return None
    usual = content.points * problem_set.hint_percent / 100
    shown = sum(at_stake.get(name, 0) for name in content.hints[count])
    return Offer(count + 1, max(usual, shown), shown > usual)


def practice_of(
    variant: StudentVariant, content: Variant, history: Mapping[str, Attempts], now: datetime | None, steps: bool
) -> Practice:
    """With no time it is for staff, who see every part and are offered nothing."""
    percent = variant.problem.problem_set.hint_percent
    if not content.stepwise and percent is None:
        return Practice()
    hidden = content.parts[len(revealed(variant, content, history, now)) :] if now else ()
    hints = hints_taken(variant)
    solution = variant.load_solution() if steps and hints else ()
    taken = tuple(
        Taken(hint, hint.share * content.points, solution[hint.number - 1 : hint.number] if own else ())
        for hint in hints
        for own in [hint.variant_id == variant.pk]
    )
    offer = next_hint(variant, content, history, hints, now) if now else None
    has_hints = bool(taken or (now and content.hints and percent is not None))
    return Practice(len(hidden), sum(part.question.points for part in hidden), taken, offer, has_hints)
