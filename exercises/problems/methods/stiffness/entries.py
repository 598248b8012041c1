"""Single entries of the matrices and vectors."""

from collections.abc import Callable, Iterable
from functools import partial

from exercises.analysis.errors import StructureError
from exercises.analysis.matrices.elements import ACTIONS, Element, Matrix
from exercises.analysis.matrices.system import System, system_of
from exercises.analysis.model import Action, Member, Node
from exercises.language.dimensions import FORCE, NUMBER, RIGIDITY, Dimension
from exercises.language.prose import escape
from exercises.problems.methods.stiffness import recipes
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity, Sign
from exercises.problems.quantities.wording import AXIS_SIGNS
from exercises.problems.study import Study
from exercises.solutions.matrices.notation import (
    GLOBAL,
    LOCAL,
    end_label,
    force_dimension,
    in_words,
    movement_dimension,
)

_END_SIGNS = (Sign("Along the member's u is positive."), Sign("Along the member's v is positive."), SIGNS["rotational"])
_END_FORCES = ("axial force $N$", "shear force $V$", "moment $M$")


def system_in(study: Study) -> System:
    system = system_of(study.structure)
    system.check_against(study.analysis.final)
    return system


def element_in(study: Study, member: Member) -> Element:
    return study.once(system_in).members[member.name].element


def in_multiples(study: Study) -> str:
    return "".join(f", in multiples of ${symbol}$" for symbol in study.notation.symbols)


def _global_matrix(study: Study, member: str) -> Matrix:
    return study.once(system_in).members[member].element.in_global_axes()


def _known(
    noun: str, dimension: Dimension, value: float, sign: Sign, kind: str, ways: Callable[[], Iterable[str]] = tuple
) -> Asked:
    return Asked(noun, dimension, lambda _: value, sign, kind, False, linear=False, recipes=ways, known=value)


def _stiffness(
    study: Study,
    noun: str,
    turns: tuple[bool, bool],
    value: float,
    axial: bool,
    ways: Callable[[], Iterable[str]] = tuple,
) -> Asked:
    """Axial stiffness is a kind of its own, since its size would loosen the tolerance on a term from bending."""
    symbol = {"EI": RIGIDITY, "EA": FORCE}.get(min(study.notation.symbols, default=""), NUMBER)
    dimension = (force_dimension(turns[0]) / movement_dimension(turns[1]) / symbol).without_angle()
    kind = "axial stiffness" if axial else "bending stiffness"
    return _known(noun + in_multiples(study), dimension, value, Sign(), kind, ways)


def _check_numbers(numbers: Iterable[int], count: int, what: str) -> None:
    if (largest := max(numbers)) > count:
        raise StructureError(f"there is no number {largest} among the {count} {what}")


def _freedoms(study: Study, *numbers: int) -> System:
    system = study.once(system_in)
    _check_numbers(numbers, len(system.freedoms.numbered), "degrees of freedom")
    return system


def _structure_stiffness(study: Study, i: int, j: int) -> Asked:
    system = _freedoms(study, i, j)
    row, column = (system.freedoms.numbered[n - 1].way == "m" for n in (i, j))
    axial = any(
        placed.element.member.EA and all(placed.columns[n - 1][0] != placed.columns[n - 1][3] for n in (i, j))
        for placed in system.members.values()
    )
    noun, ways = f"entry $K_{{{i},{j}}}$ of the structure's matrix", partial(recipes.stiffness, system, i - 1, j - 1)
    return _stiffness(study, noun, (row, column), system.stiffness[i - 1][j - 1], axial, ways)


def _element_stiffness(study: Study, member: Member, i: int, j: int) -> Asked:
    element = element_in(study, member)
    _check_numbers((i, j), len(element.kept), f"rows of the matrix of {member.name}")
    r, s = element.kept[i - 1], element.kept[j - 1]
    place = escape(f"row {end_label(element, r, LOCAL)} and column {end_label(element, s, LOCAL)}")
    noun = f"entry in {place} of the matrix of {escape(member.name)}"
    return _stiffness(study, noun, (r % 3 == 2, s % 3 == 2), element.stiffness[r][s], r % 3 == s % 3 == 0)


def _global_stiffness(study: Study, member: Member, i: int, j: int) -> Asked:
    element = element_in(study, member)
    _check_numbers((i, j), len(element.kept_globally), f"rows of the matrix of {member.name}")
    r, s = element.kept_globally[i - 1], element.kept_globally[j - 1]
    place = escape(f"row {end_label(element, r, GLOBAL)} and column {end_label(element, s, GLOBAL)}")
    noun = f"entry in {place} of the matrix of {escape(member.name)} in the structure's axes"
    along = (*member.direction[:2], 0)
    value, axial = study.once(_global_matrix, member.name)[i - 1][j - 1], member.EA and along[r % 3] and along[s % 3]
    return _stiffness(study, noun, (r % 3 == 2, s % 3 == 2), value, bool(axial))


def _dof_load(study: Study, i: int) -> Asked:
    system = _freedoms(study, i)
    way, noun = system.freedoms.numbered[i - 1].way, f"entry $F_{{{i}}}$ of the load vector"
    ways = partial(recipes.load, system, i - 1)
    return _known(noun, force_dimension(way == "m"), system.loads[i - 1], AXIS_SIGNS[way], "", ways)


def _dof_displacement(study: Study, i: int) -> Asked:
    system = _freedoms(study, i)
    place = system.freedoms.numbered[i - 1]
    return Asked(
        f"{in_words(place)}, $d_{{{i}}}$",
        movement_dimension(place.way == "m"),
        lambda analysis: analysis.final.displacement(*place),
        AXIS_SIGNS[place.way],
        "displacement",
        of_state=False,
        elastic=True,
        recipes=partial(recipes.displacement, system, i - 1, min(study.notation.symbols, default="")),
    )


def _end(member: Member, node: Node, action: Action) -> tuple[int, str]:
    """Its place among the six end forces, and its name."""
    if node not in (member.start, member.end):
        raise StructureError(f"node {node.name} is not an end of member {member.name}")
    r = ACTIONS.index(action)
    return r + 3 * (node == member.end), f"{_END_FORCES[r]} on {escape(member.name)} at {escape(node.name)}"


def _fixed_end_force(study: Study, member: Member, node: Node, action: Action) -> Asked:
    r, noun = _end(member, node, action)
    value = element_in(study, member).fixed[r]
    return _known(f"fixed-end {noun}", force_dimension(action == "moment"), value, _END_SIGNS[r % 3], "")


def _end_force(study: Study, member: Member, node: Node, action: Action) -> Asked:
    (r, noun), placed = _end(member, node, action), study.once(system_in).members[member.name]
    return Asked(
        f"end {noun}",
        force_dimension(action == "moment"),
        lambda analysis: placed.element.end_forces(analysis.final)[r],
        _END_SIGNS[r % 3],
        of_state=False,
        recipes=partial(recipes.end_force, placed, r, min(study.notation.symbols, default="")),
    )


_END = ("member, node, axial/shear/moment",)
ENTRIES = (
    Quantity("structure_stiffness", ("i, j",), "one entry of `structure_matrix`", _structure_stiffness),
    Quantity("element_stiffness", ("member, i, j",), "one entry of `element_matrix`", _element_stiffness),
    Quantity("global_stiffness", ("member, i, j",), "one entry of `global_matrix`", _global_stiffness),
    Quantity("dof_load", ("i",), "one entry of `load_vector`", _dof_load),
    Quantity("dof_displacement", ("i",), "one entry of `displacement_vector`", _dof_displacement),
    Quantity("fixed_end_force", _END, "on the member's end, in its own axes, with the joints held", _fixed_end_force),
    Quantity("end_force", _END, "on the member's end, in its own axes; a moment is anticlockwise", _end_force),
)
