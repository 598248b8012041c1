"""What a worker does with a student's own choice of redundants. Each is solved once, and only read after that."""

from collections.abc import Sequence
from dataclasses import asdict, replace

from django.utils.translation import gettext as _

from exercises import Variant
from exercises.marking.key import Mark
from grader.assignments.models import StudentVariant
from grader.grading.models import Answer, Outcome, Primary
from grader.grading.releases import NO_CHOICE
from grader.jobs import State


def mark_under_choice(variant: StudentVariant, so_far: Sequence[Answer], answers: Sequence[Answer]) -> dict[str, Mark]:
    """Marks one submission's answers, which are among those so far. Errors are carried within one choice only."""
    content, problem_set = variant.load(), variant.problem.problem_set
    if content.origin is None:
        return content.mark({answer.part: answer.text for answer in so_far}, problem_set.rules)
    part = content.origin.part
    choice = next((answer.under for answer in answers if answer.under), "") or _last_valid(variant, so_far)
    keyed = _primary(variant, part, choice).load() if choice != NO_CHOICE else None
    latest = {answer.part: answer.text for answer in so_far if not answer.chooses and answer.under in ("", choice)}
    marks = keyed.mark(latest | {part: choice}, problem_set.rules) if keyed else content.mark(latest, problem_set.rules)
    for answer in answers:
        if answer.chooses:
            mark = _primary(variant, part, answer.text).load_mark()
            marks[part] = _within_attempts(mark, answer, so_far, problem_set.attempts)
    return marks


def _last_valid(variant: StudentVariant, so_far: Sequence[Answer]) -> str:
    """One that another worker has yet to mark is worked out here too, so the order of marking changes nothing."""
    likely = (each for each in reversed(so_far) if each.chooses and each.outcome in ("", Outcome.CORRECT))
    usable = (each for each in likely if each.status != State.FAILED)
    return next((each.text for each in usable if _primary(variant, each.part, each.text).content), NO_CHOICE)


def _primary(variant: StudentVariant, part: str, choice: str) -> Primary:
    if stored := variant.primaries.filter(choice=choice).first():
        return stored
    content = variant.load()
    mark = content.mark({part: choice})[part]
    if mark.outcome in ("invalid", "blank"):
        return Primary(mark=asdict(mark))
    figure = content.choice_figure(choice)
    found: dict[str, object] = {"mark": asdict(mark), "figure": figure and asdict(figure)}
    if mark.outcome == "correct":
        found |= _apart(content.following(choice))
    return variant.primaries.get_or_create(choice=choice, defaults=found)[0]


def _apart(keyed: Variant) -> dict[str, object]:
    content = keyed.to_json()
    return {"content": content | {"solution": []}, "steps": content["solution"]}


def _within_attempts(mark: Mark, answer: Answer, so_far: Sequence[Answer], attempts: int) -> Mark:
    """The choice never closes, since the other parts need one. Only its points run out."""
    earlier = [each for each in so_far if each.chooses and each is not answer]
    if mark.outcome != "correct" or any(each.score for each in earlier):
        return mark
    if sum(each.uses_attempt for each in earlier) < attempts:
        return mark
    return replace(mark, score=0.0, message=_("This choice is valid, so you can go on. Its attempts were used up."))
