"""The unit-load method, and the columns of its tables."""

from collections.abc import Callable
from dataclasses import replace

from exercises.analysis.analyses import Analysis
from exercises.analysis.effects import State
from exercises.analysis.errors import StructureError
from exercises.analysis.force.work import area_under, free_strain, imposed_on, member_terms, total
from exercises.analysis.model import Member
from exercises.language.dimensions import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT, NUMBER
from exercises.language.prose import escape
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity, Sign
from exercises.problems.study import Study

_LONGER = Sign("Lengthening is positive.")


def _unit_state(movement: Asked, name: str) -> Callable[[Analysis], State]:
    if movement.unit_loads is None:
        raise StructureError(f"{name} needs a displacement or rotation first, such as uy(C)")
    loads = movement.unit_loads
    return lambda analysis: analysis.primary_under(loads)


def _virtual(study: Study, movement: Asked, inner: Asked) -> Asked:
    load = "couple" if movement.dimension == ANGLE else "load"
    where = " on the primary structure" if study.method.redundants else ""
    return inner.through(
        _unit_state(movement, "virtual"),
        noun=f"{inner.noun} per unit of a virtual {load}{where}, in the positive sense of the {movement.noun}",
        dimension=inner.dimension / (MOMENT if movement.dimension == ANGLE else FORCE),
        kind="flexibility" if inner.elastic else "unit-load value",
        step=bool(where),
    )


def _contribution(study: Study, whole: Asked, member: Member) -> Asked:
    def read(analysis: Analysis) -> float:
        if whole.gap is None:
            return total(member_terms(member, _unit_state(whole, "contribution")(analysis), analysis.final))
        i, j = whole.gap
        return total(member_terms(member, analysis.unit(i), analysis.primary if j is None else analysis.unit(j)))

    if whole.gap is None and whole.unit_loads is None:
        raise StructureError("contribution needs a displacement, a rotation, delta(i) or flexibility(i, j) first")
    noun = f"term of member {escape(member.name)} in the sum for the {whole.noun}"
    step = whole.step or bool(study.method.redundants)
    return replace(whole, noun=noun, read=read, of_state=False, step=step, gap=None, unit_loads=None)


def _free_stretch(member: Member, state: State) -> float:
    return free_strain(imposed_on(member, state.structure)) * member.length


def _elongation(_: Study, member: Member) -> Asked:
    def read(state: State) -> float:
        segments = state.field(member.name, "axial").cleaned().segments()
        elastic = sum(area_under(piece, end - start) for start, end, piece in segments) / member.EA if member.EA else 0
        return elastic + _free_stretch(member, state)

    return Asked(f"change in length of {escape(member.name)}", LENGTH, read, _LONGER, "displacement", elastic=True)


def _free_elongation(_: Study, member: Member) -> Asked:
    noun = f"change in length of {escape(member.name)} from misfit and temperature alone"
    return Asked(noun, LENGTH, lambda state: _free_stretch(member, state), _LONGER, "displacement", linear=False)


def _axial_flexibility(_: Study, member: Member) -> Asked:
    value = member.length / member.EA if member.EA else 0
    noun = f"axial flexibility $L/EA$ of {escape(member.name)}"
    return Asked(noun, LENGTH / FORCE, lambda _: value, kind="flexibility", elastic=True, linear=False)


def _tension_coefficient(_: Study, member: Member) -> Asked:
    def read(state: State) -> float:
        return state.field(member.name, "axial").at(0) / member.length

    noun, recipe = f"tension coefficient of {escape(member.name)}", f"axial({member.name}) / length({member.name})"
    return Asked(noun, INTENSITY, read, SIGNS["axial"], "coefficient", recipes=lambda: [recipe])


def _zero_force_bars(study: Study) -> Asked:
    def read(state: State) -> float:
        return sum(state.field(bar.name, "axial").is_zero for bar in study.structure.members if bar.bar)

    return Asked("number of bars that carry no force", NUMBER, read, kind="count", linear=False)


QUANTITIES = (
    Quantity(
        "virtual",
        ("Q, Q",),
        "the second quantity under the unit load for the first, a displacement or rotation: "
        "`virtual(uy(C), axial(AB))`. The load acts in the positive sense, on the primary structure",
        _virtual,
    ),
    Quantity(
        "contribution",
        ("Q, member",),
        "the member's term in the virtual-work sum for a displacement, a rotation, `delta` or `flexibility`",
        _contribution,
    ),
    Quantity("elongation", ("member",), "change in length: NL/EA, with any misfit and temperature", _elongation),
    Quantity("free_elongation", ("member",), "change in length from misfit and temperature alone", _free_elongation),
    Quantity("axial_flexibility", ("member",), "L/EA", _axial_flexibility),
    Quantity("tension_coefficient", ("member",), "axial force over length", _tension_coefficient),
    Quantity("zero_force_bars", ("",), "the number of bars that carry no force", _zero_force_bars),
)
