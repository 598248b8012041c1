"""What workers do to make the students' variants."""

import hashlib
import logging
from time import monotonic

from django.db import transaction

from exercises import ProblemError, Variant
from grader import jobs
from grader.assignments.models import FailedDraw, Solution, StudentVariant, new_seed

logger = logging.getLogger(__name__)

SEEDS_TRIED = 5  # for a draw that works
SEARCH_SEEDS = 30  # for numbers that no classmate has
SEARCH_SECONDS = 5
SLOWEST_DRAW_SECONDS = 35
# The search may begin one draw as its time ends, and then draws its find in full.
TIME_LIMIT = (SEEDS_TRIED + 2) * SLOWEST_DRAW_SECONDS + SEARCH_SECONDS


def queue_variants(problem_id: int) -> None:
    """A worker sends a class's messages, so that publishing need not wait for them."""
    for variant_id in StudentVariant.pending().filter(problem=problem_id).values_list("pk", flat=True):
        if not jobs.send(StudentVariant.task, variant_id, jobs.BULK):
            return


def draw_variant(variant_id: int) -> None:
    if not StudentVariant.claim(variant_id):
        return
    row = StudentVariant.objects.select_related("version", "problem__problem_set__course").get(pk=variant_id)
    try:
        variant = _first_that_works(row)
        if _is_taken(row, variant):
            variant = _untaken(row) or variant
        content = variant.to_json()
    except ProblemError as error:
        StudentVariant.fail(variant_id, str(error))
    except Exception as error:  # our own fault: shown to staff, and the rest of the class carries on
        logger.exception("Could not draw variant %s", variant_id)
        StudentVariant.fail(variant_id, repr(error))
    else:
        with transaction.atomic():
            if StudentVariant.finish(
                variant_id, seed=variant.seed, fingerprint=_fingerprint(variant), content=content | {"solution": []}
            ):
                Solution.objects.create(variant_id=variant_id, steps=content["solution"])


def _first_that_works(row: StudentVariant) -> Variant:
    """Raises the last `ProblemError` if no seed does."""
    seeds = [row.seed, *(new_seed() for _ in range(SEEDS_TRIED - 1))]
    for seed in seeds[:-1]:
        if variant := _attempt(row, seed):
            return variant
    return _draw(row, seeds[-1])


def _untaken(row: StudentVariant) -> Variant | None:
    """Takes no lock: two workers may now and then settle on the same numbers, which harms no mark."""
    stop = monotonic() + SEARCH_SECONDS
    for _ in range(SEARCH_SEEDS):
        outline = _attempt(row, new_seed(), whole=False)
        if outline and not _is_taken(row, outline):
            return _attempt(row, outline.seed)
        if monotonic() > stop:
            break
    return None


def _draw(row: StudentVariant, seed: int, *, whole: bool = True) -> Variant:
    side = row.problem.problem_set.course.side
    return row.version.read().draw(seed, figure=whole, solution=whole, moment_side=side)


def _attempt(row: StudentVariant, seed: int, *, whole: bool = True) -> Variant | None:
    try:
        return _draw(row, seed, whole=whole)
    except ProblemError as error:
        FailedDraw.objects.create(variant=row, seed=seed, reason=str(error))
        return None


def _is_taken(row: StudentVariant, variant: Variant) -> bool:
    """Numbers that the student had in an earlier version are still theirs, even if shared."""
    if not variant.parameters:
        return False
    alike = StudentVariant.objects.filter(problem=row.problem_id, fingerprint=_fingerprint(variant))
    return alike.exists() and not alike.filter(student=row.student_id).exists()


def _fingerprint(variant: Variant) -> str:
    return hashlib.sha256(repr(sorted(variant.parameters.items())).encode()).hexdigest()
