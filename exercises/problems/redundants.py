"""The file's choice of redundants, and the reason when it will not do."""

from collections.abc import Sequence

from exercises.analysis.effects import Effect
from exercises.analysis.errors import ChoiceError, MechanismError, StructureError
from exercises.analysis.force.released import release
from exercises.analysis.model import Structure
from exercises.analysis.stiffness import solve_derived
from exercises.language.evaluation import Scope
from exercises.language.expressions import Call
from exercises.problems.asking import ask
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.fields import Formula
from exercises.problems.quantities.compatibility import redundant_sentence
from exercises.problems.schema import ProblemSpec
from exercises.problems.study import Study


def chosen_effects(formulas: Sequence[Formula], study: Study, scope: Scope) -> tuple[Effect, ...]:
    effects = []
    for formula in formulas:
        with at_line(formula.line):
            effect = ask(formula.expression, study, scope).effect if isinstance(formula.expression, Call) else None
        if effect is None:
            forms = "a reaction, or an axial force, shear or moment, such as reaction_y(B) or moment(AB, 3)"
            raise ProblemError(f"{formula.text} cannot be a redundant; name {forms}", formula.line)
        effects.append(effect)
    return tuple(effects)


def check_choice(spec: ProblemSpec, study: Study) -> None:
    """The study is in floats."""
    if study.loose:
        return
    formulas = spec.redundants or ()
    line = formulas[0].line if formulas else spec.structure.line if spec.structure else None
    try:
        study.method  # noqa: B018
    except ChoiceError as error:
        if error.loose is None or study.chosen is None:
            raise ProblemError(str(error), line) from None
        formula = formulas[error.loose]
        reason = _what_moves(study.structure, study.chosen[: error.loose + 1]) or str(error)
        raise ProblemError(f"{formula.text} cannot be a redundant: {reason}", formula.line) from None
    except StructureError as error:
        raise ProblemError(str(error), line) from None


def redundants_note(study: Study) -> str:
    """For a statement whose parts ask for steps of the force method."""
    method = study.method
    lines = [f"- {redundant_sentence(study, i)}" for i in range(len(method.redundants))]
    lead = "Take these as the redundants:" if len(lines) > 1 else "Take this as the redundant:"
    return "\n".join([lead, "", *lines]) if lines else ""


def _what_moves(structure: Structure, effects: Sequence[Effect]) -> str | None:
    released = release(structure, effects)
    try:
        solve_derived(released.structure)
    except MechanismError as error:
        added = [
            f"; {piece.member.start.name} is the release in {name} at {piece.start:.6g}"
            for name, pieces in released.pieces.items()
            for piece in pieces[1:]
        ]
        before = " with those before it" if len(effects) > 1 else ""
        return f"releasing it{before} leaves a mechanism, in which {error.movement}{''.join(added)}"
    return None
