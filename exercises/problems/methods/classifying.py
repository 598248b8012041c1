"""Classifying: external and internal indeterminacy, and degrees of freedom. The core has the total, and stability."""

from collections.abc import Callable
from functools import partial

from exercises.analysis.freedoms import Freedoms, Indeterminacy, freedoms_of, indeterminacy_of
from exercises.language.dimensions import NUMBER
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.quantities.choices import UNSOLVED
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.study import Study
from exercises.solutions.freedoms import freedom_step, split_step
from exercises.solutions.indeterminacy import stability_step
from exercises.solutions.steps import Step

_STATIC = ("external_indeterminacy", "internal_indeterminacy")
_KINEMATIC = ("translational_freedoms", "rotational_freedoms", "degrees_of_freedom")
_CONVENTION = (
    "In counting degrees of freedom, take every labelled node as a joint. Count the rotation at a pinned or roller "
    "support, and that of each member at a hinge, but none for a bar."
)


def _static(study: Study) -> Indeterminacy:
    return indeterminacy_of(study.structure)


def _kinematic(study: Study) -> Freedoms:
    return freedoms_of(study.structure)


def _count(noun: str, read: Callable[[], int], *recipes: str) -> Asked:
    return Asked(noun, NUMBER, lambda _: read(), kind="count", of_state=False, linear=False, recipes=lambda: recipes)


def _side(side: str, other: str, study: Study) -> Asked:
    noun = f"degree of {side} static indeterminacy"
    if side == "external" and not all(member.bar for member in study.structure.members):
        noun += ", axial redundants included"
    return _count(noun, lambda: getattr(study.once(_static), side), f"indeterminacy() - {other}_indeterminacy()")


def _translations(study: Study) -> Asked:
    return _count("number of independent joint translations", lambda: study.once(_kinematic).translations)


def _rotations(study: Study) -> Asked:
    return _count("number of independent joint rotations", lambda: study.once(_kinematic).rotations)


def _freedoms(study: Study) -> Asked:
    def read() -> int:
        return study.once(_kinematic).translations + study.once(_kinematic).rotations

    noun = "number of degrees of freedom (the kinematic indeterminacy)"
    return _count(noun, read, "translational_freedoms() + rotational_freedoms()")


def _note(request: Request) -> str:
    if not request.study or not any(asked.name in _KINEMATIC for asked in request.asks):
        return ""
    beams = [member for member in request.study.structure.members if not member.bar]
    rigid = [member for member in beams if member.EA is None]
    which = "the members in bending" if len(rigid) == len(beams) else "the members with no EA"
    return f"{_CONVENTION * bool(beams)} {f'Take {which} as axially rigid.' * bool(rigid)}".strip()


def _steps(request: Request) -> list[Step]:
    study, asked = request.study, {asked.name for asked in request.asks}
    if study is None or study.loose:
        return []
    steps = []
    if asked & set(_STATIC):
        counted = asked & {*UNSOLVED, "indeterminacy", "redundant_count"}
        steps += [] if counted else [stability_step(study.structure, "")]
        steps.append(split_step(study.once(_static), study.structure.space))
    return [*steps, freedom_step(study.once(_kinematic))] if asked & set(_KINEMATIC) else steps


METHOD = Method(
    "Classifying",
    ("classifying",),
    (
        Quantity(
            _STATIC[0], ("",), "the reactions that equilibrium does not fix", partial(_side, "external", "internal")
        ),
        Quantity(
            _STATIC[1],
            ("",),
            "the member forces that it does not fix, even with every reaction known",
            partial(_side, "internal", "external"),
        ),
        Quantity(_KINEMATIC[0], ("",), "independent translations of the nodes; rigid members tie them", _translations),
        Quantity(_KINEMATIC[1], ("",), "rotations of the nodes, and of each beam's end at a hinge", _rotations),
        Quantity(_KINEMATIC[2], ("",), "the two together: the kinematic indeterminacy", _freedoms),
    ),
    _steps,
    note=_note,
)
