"""The order of a worked solution."""

from exercises.problems.draws import Draw
from exercises.problems.schema import ProblemSpec
from exercises.solutions.results import result_steps
from exercises.solutions.steps import Step


def solution_of(spec: ProblemSpec, draw: Draw) -> tuple[Step, ...]:
    study = draw.study
    return result_steps(study.solution, study.notation) if study and not study.structure.exact else ()
