"""Superposition of standard cases: what each load adds to a slope or a deflection."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from exercises.analysis.analyses import Analysis
from exercises.analysis.bending.beam import check_plain
from exercises.analysis.bending.superposition import NAME, base_of, cases_of, redundant_loads
from exercises.analysis.errors import StructureError
from exercises.analysis.model import DistributedLoad, Node, NodeLoad, PointLoad
from exercises.language.prose import escape
from exercises.problems.methods import bending
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.study import Study
from exercises.solutions.bending.superposition import Alone, superposition_steps
from exercises.solutions.steps import Step


def _base(study: Study) -> tuple[Node, Node]:
    beam = bending.beam_in(study, NAME)
    check_plain(beam, NAME)
    if base := base_of(beam):
        return base
    raise StructureError(f"{NAME} needs a fixed support, or two that hold the beam up; use `macaulay`")


def _in_words(study: Study, k: int) -> str:
    load, notation = study.structure.loads[k - 1], study.notation
    if isinstance(load, DistributedLoad):
        sizes = " to ".join(dict.fromkeys(notation.intensity(abs(size)) for size in (load.first, load.last)))
        return escape(f"the distributed load of {sizes} on {load.member}")
    if not isinstance(load, NodeLoad | PointLoad):
        raise StructureError(f"load {k} is not a force or a couple, so it has no standard case")
    if isinstance(load, NodeLoad):
        place, force = f"at {load.node}", load.fx or load.fy
    else:
        start = study.structure.member[load.member].start.name
        place, force = f"at {notation.length(load.at)} from {start} on {load.member}", load.fx or load.fy or load.fn
    noun = "the point load and couple" if force and load.m else "the couple" if load.m else "the point load"
    return escape(f"{noun} {place}")


def _under_load(study: Study, k: int, movement: Asked) -> Asked:
    study.once(_base)
    beam, loads = bending.beam_in(study, NAME), study.structure.loads
    if movement.name not in ("uy", "rotation"):
        raise StructureError("under_load needs a deflection or a rotation, as in under_load(1, uy(B))")
    if k > len(loads):
        raise StructureError(f"there is no load {k}: the structure has {len(loads)}")
    if len(beam.held("y")) + len(beam.held("m")) > 2:
        raise StructureError("under_load needs a statically determinate beam; ask for primary(...) or delta(i)")

    def read(analysis: Analysis) -> float:
        return movement.read(analysis.under((loads[k - 1],)))

    noun = f"{movement.noun} under {_in_words(study, k)} alone"
    return replace(movement, noun=noun, read=read, of_state=False, linear=False, unit_loads=None)


def _recipes(study: Study, asked: Asked) -> Iterator[str]:
    if asked.name in ("uy", "rotation") and study.structure.loads:
        where, *position = asked.arguments
        call = f"{asked.name}({', '.join([where.name, *map(bending.literal, position)])})"
        yield " + ".join(f"under_load({k}, {call})" for k, _ in enumerate(study.structure.loads, 1))


def _steps(request: Request) -> Sequence[Step]:
    writer, wanted, forces = bending.opened(request, NAME)
    study, beam = request.study, writer.curve.beam
    assert study
    base, loads = study.once(_base), study.structure.loads
    cases = cases_of(beam, base, [*loads, *redundant_loads(beam, base, study.method.final)])
    asks = [asked.arguments for asked in request.asks if asked.name == "under_load"]
    places = dict.fromkeys((k, bending.point_of(beam, movement)) for k, movement in asks)
    alone = [Alone(_in_words(study, k), cases_of(beam, base, [loads[k - 1]]), point) for k, point in places]
    return [*forces, *superposition_steps(writer, base, cases, wanted, alone)]


METHOD = Method(
    "Superposition of standard cases",
    ("superposition",),
    (
        Quantity(
            "under_load",
            ("k, Q",),
            "a deflection or rotation of a determinate beam under the k-th of its `loads` alone",
            _under_load,
        ),
    ),
    _steps,
    check=lambda study, _: study.once(_base),
    movement_recipes=_recipes,
    finds_movements=True,
    gives=bending.is_bending,
)
