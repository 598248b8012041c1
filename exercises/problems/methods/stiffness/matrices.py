"""Whole matrices and vectors, each a table of its entries."""

from collections.abc import Sequence
from functools import partial

from exercises.analysis.errors import StructureError
from exercises.analysis.matrices.elements import Element
from exercises.analysis.model import Member
from exercises.language.dimensions import NUMBER
from exercises.language.prose import escape
from exercises.marking.key import Grid
from exercises.problems.methods.stiffness.entries import element_in, in_multiples, system_in
from exercises.problems.methods.stiffness.recipes import at_end
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.study import Study
from exercises.solutions.matrices.notation import FORCES, GLOBAL, LOCAL, end_label


def _table(noun: str, rows: Sequence[str], columns: Sequence[str], cells: Sequence[str]) -> Asked:
    return Asked(noun, NUMBER, lambda _: 0, of_state=False, grid=Grid(tuple(rows), tuple(columns)), cells=tuple(cells))


def _square(noun: str, labels: Sequence[str], opening: str) -> Asked:
    numbers = range(1, len(labels) + 1)
    return _table(noun, labels, labels, [f"{opening}{i}, {j})" for i in numbers for j in numbers])


def _numbers(study: Study) -> list[str]:
    if not (count := len(study.once(system_in).freedoms.numbered)):
        raise StructureError("no joint is free to move, so the structure has no matrix or vector")
    return [str(i) for i in range(1, count + 1)]


def _element(study: Study, member: Member) -> Element:
    if not (element := element_in(study, member)).kept:
        raise StructureError(f"member {member.name} is a rigid link, so it has no matrix; give its EA")
    return element


def _structure_matrix(study: Study) -> Asked:
    noun = rf"stiffness matrix $\mathbf{{K}}$ of the structure{in_multiples(study)}"
    return _square(noun, _numbers(study), "structure_stiffness(")


def _element_matrix(study: Study, member: Member) -> Asked:
    element = _element(study, member)
    noun = f"stiffness matrix of {escape(member.name)} in its own axes{in_multiples(study)}"
    return _square(noun, [end_label(element, r, LOCAL) for r in element.kept], f"element_stiffness({member.name}, ")


def _global_matrix(study: Study, member: Member) -> Asked:
    element = _element(study, member)
    noun = f"stiffness matrix of {escape(member.name)} in the structure's axes{in_multiples(study)}"
    labels = [end_label(element, r, GLOBAL) for r in element.kept_globally]
    return _square(noun, labels, f"global_stiffness({member.name}, ")


def _vector(noun: str, letter: str, entry: str, study: Study) -> Asked:
    numbers = _numbers(study)
    return _table(noun, numbers, [letter], [f"{entry}({i})" for i in numbers])


def _end_vector(noun: str, entry: str, study: Study, member: Member) -> Asked:
    element = _element(study, member)
    labels = [end_label(element, r, FORCES) for r in element.kept]
    cells = [at_end(entry, element, r) for r in element.kept]
    return _table(f"{noun} on {escape(member.name)}, in its own axes", labels, ["Value"], cells)


_LOADS = r"load vector $\mathbf{F}$: the loads on the joints, less the fixed-end forces"
MATRICES = tuple(
    Quantity(name, (form,), meaning, ask, table=True)
    for name, form, meaning, ask in (
        ("structure_matrix", "", "K, for the numbered degrees of freedom", _structure_matrix),
        ("element_matrix", "member", "the member's matrix, in its own axes", _element_matrix),
        ("global_matrix", "member", "the member's matrix, in the structure's axes", _global_matrix),
        ("load_vector", "", "F: joint loads less fixed-end forces", partial(_vector, _LOADS, "F", "dof_load")),
        (
            "displacement_vector",
            "",
            "d, which solves K d = F",
            partial(_vector, r"displacement vector $\mathbf{d}$", "d", "dof_displacement"),
        ),
        (
            "fixed_end_forces",
            "member",
            "a `fixed_end_force` for each row of `element_matrix`",
            partial(_end_vector, "fixed-end forces", "fixed_end_force"),
        ),
        (
            "end_forces",
            "member",
            "an `end_force` for each row of `element_matrix`",
            partial(_end_vector, "end forces", "end_force"),
        ),
    )
)
