"""From a file and one draw's values to the study of its structure."""

from dataclasses import replace

from exercises.analysis.checks import check_structure
from exercises.analysis.classification import free_movement
from exercises.analysis.model import Structure
from exercises.analysis.trusses.working import TENSION_COEFFICIENTS, TRUSS_METHODS
from exercises.language.evaluation import Scope
from exercises.problems.asking import with_quantities
from exercises.problems.building import at_culprit, build_structure
from exercises.problems.choices import classifies
from exercises.problems.errors import ProblemError
from exercises.problems.moving import build_moving
from exercises.problems.parameters import quantities_in
from exercises.problems.redundants import chosen_effects
from exercises.problems.schema import ProblemSpec
from exercises.problems.study import Study, study_of


def set_up(spec: ProblemSpec, scope: Scope) -> Study | None:
    """A structure in floats is solved here, so that a mechanism is refused before anything is asked of it.

    A problem that classifies its structure may have a mechanism, until something needs its forces.
    """
    if spec.structure is None:
        _check_method(spec, None)
        if spec.moving:
            raise ProblemError("a moving load needs a structure to move over", spec.moving.line)
        return None
    structure = build_structure(spec.structure, scope, _uses_areas(spec))
    study = replace(study_of(structure, scope.units, scope.exact), inputs=scope.inputs)
    _check_method(spec, study.structure)
    if spec.moving:
        study = replace(study, moving=build_moving(spec.moving, study.structure, scope))
    with at_culprit(spec.structure):
        if classifies(spec) and (loose := free_movement(study.structure)):
            return replace(study, loose=loose)
        if spec.redundants is not None:
            if not scope.exact:
                check_structure(study.structure)
            study = replace(study, chosen=chosen_effects(spec.redundants, study, with_quantities(scope, study, False)))
        if not scope.exact:
            study.solution  # noqa: B018
    return study


def _uses_areas(spec: ProblemSpec) -> bool:
    """Only the cantilever method has a use for A without E. Anywhere else it would be silently ignored."""
    asked = {call.name for part in spec.parts.values() for call in quantities_in(part.answer.expression)}
    return spec.method == "cantilever" or bool(asked & {"cantilever", "column_centroid", "column_second_moment"})


def _check_method(spec: ProblemSpec, structure: Structure | None) -> None:
    method = spec.method
    if method is None or method not in TRUSS_METHODS:
        return
    if structure is None:
        raise ProblemError(f"the method `{method}` is for trusses, and this problem has no structure", method.line)
    if beam := next((member.name for member in structure.members if not member.bar), None):
        raise ProblemError(f"the method `{method}` is for trusses, and member {beam} is not a bar", method.line)
    if structure.space and method != TENSION_COEFFICIENTS:
        raise ProblemError(f"the method `{method}` is for plane trusses; use `{TENSION_COEFFICIENTS}`", method.line)
