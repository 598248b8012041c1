"""A variant as the student's own choice of redundants leaves it. It is read from what a worker stored."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from exercises import Variant
from exercises.drawing.figure import Figure
from grader.assignments.models import StudentVariant
from grader.grading.attempts import Attempts, choice_in_force, choices_made
from grader.grading.releases import choosing_part, following_parts, in_words


@dataclass(frozen=True)
class Chosen:
    figure: Figure | None  # of the latest choice, valid or not
    kept: str  # the choice in force, in words, if a later one was not valid
    waiting: tuple[str, ...]  # the parts that have no key of the student's own yet


def as_chosen(
    variant: StudentVariant, history: Mapping[str, Attempts], *, solution: bool
) -> tuple[Variant, Chosen | None]:
    """With no valid choice, keys and solution are those of the automatic one."""
    content = variant.load()
    question, keyed, chosen = choosing_part(content), None, None
    if question:
        made = choices_made(history)
        in_force = choice_in_force(made)
        latest = next((answer.text for answer in reversed(made) if answer.outcome), in_force)
        stored = {each.choice: each for each in variant.primaries.filter(choice__in=[in_force, latest]).defer("steps")}
        keyed = stored[in_force].load(solution=solution) if in_force in stored else None
        figure = stored[latest].load_figure() if latest in stored else None
        kept = in_words(question, in_force) if keyed and latest != in_force else ""
        chosen = Chosen(figure, kept, () if keyed else following_parts(content))
    if keyed:
        return keyed, chosen
    return replace(content, solution=variant.load_solution() if solution else ()), chosen
