"""Direct stiffness by hand."""

from exercises.analysis.matrices.freedoms import Coordinate
from exercises.analysis.model import Direction, Node
from exercises.drawing.figure import Figure
from exercises.drawing.freedoms import FreedomOverlay
from exercises.drawing.structure import draw_structure
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.methods.stiffness.entries import ENTRIES, system_in
from exercises.problems.methods.stiffness.matrices import MATRICES
from exercises.problems.quantities.declaration import Asked
from exercises.problems.study import Study
from exercises.solutions.indeterminacy import count_step
from exercises.solutions.internal import force_blocks
from exercises.solutions.matrices.assembly import elements_step, freedoms_step, loads_step, matrix_step
from exercises.solutions.matrices.notation import MEMBER_AXES, numbering
from exercises.solutions.matrices.results import displacements_step, end_forces_step, reactions_step
from exercises.solutions.steps import Step
from exercises.solutions.truss_tables import bar_table

_WAYS: dict[str, Direction] = {"ux": "x", "uy": "y", "rotation": "m"}
_IN_MEMBER_AXES = ("element_stiffness", "fixed_end_force", "end_force")


def _joint_movement(study: Study, asked: Asked) -> Coordinate | None:
    if asked.name not in _WAYS or not isinstance(node := asked.arguments[0], Node):
        return None
    is_pin = asked.name == "rotation" and node.name not in study.structure.turning
    return None if is_pin else Coordinate(node.name, _WAYS[asked.name])


def _steps(request: Request) -> list[Step]:
    study, maths, asks = request.study, request.maths, request.asks
    assert study
    system, state = study.once(system_in), study.method.final
    turned = {asked.arguments[0].name for asked in asks if asked.name == "global_stiffness"}
    joints = [place for asked in asks if (place := _joint_movement(study, asked))]
    steps = [
        freedoms_step(system, maths),
        elements_step(system, maths, turned),
        matrix_step(system, maths),
        loads_step(system, maths),
        displacements_step(system, state, maths, joints),
        end_forces_step(system, state, maths),
    ]
    if not request.name:
        return steps
    is_truss = all(member.bar for member in study.structure.members)
    forces = [bar_table(state, maths)] if is_truss else force_blocks(state, maths, equations=False)
    counted = any(asked.name in ("indeterminacy", "redundant_count") for asked in asks)
    count = [count_step(study.method, maths)] if counted else []
    return [*count, *steps, reactions_step(state, maths), Step("Internal forces", tuple(forces))]


def _figure(request: Request) -> Figure | None:
    study = request.study
    if study is None or study.moving or not (numbered := study.once(system_in).freedoms.numbered):
        return None
    return draw_structure(study.structure, study.notation, FreedomOverlay(numbered))


def _note(request: Request) -> str:
    asked = {each.name for each in request.asks}
    if request.study is None or asked.isdisjoint(quantity.name for quantity in ENTRIES):
        return ""
    structure = request.study.structure
    sentences = [numbering(request.study.once(system_in).freedoms)]
    if rigid := [member for member in structure.members if not member.EA]:
        sentences.append(f"{'Members' if rigid == list(structure.members) else 'Members with no $EA$'} do not stretch.")
    return " ".join([*sentences, *[MEMBER_AXES] * (not asked.isdisjoint(_IN_MEMBER_AXES))])


METHOD = Method(
    "Direct stiffness",
    ("stiffness",),
    (*MATRICES, *ENTRIES),
    _steps,
    check=lambda study, _: study.once(system_in),
    figure=_figure,
    note=_note,
    rough=("stiffness",),
    finds_forces=True,
    gives=lambda study, asked: _joint_movement(study, asked) is not None,
)
