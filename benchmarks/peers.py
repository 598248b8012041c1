"""The same job in other programs.

Only a reaction is read, so each samples its diagrams at as few points as it can. Each keeps its check for a mechanism,
since Kingpost makes one too.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from anastruct import SystemElements
from pycba import BeamAnalysis
from Pynite import FEModel3D

from benchmarks.structures import EA, EI, LOAD, WIND, Case

Solver = Callable[[Case], float]


def pycba(case: Case) -> float:
    spans = [case.points[end][0] - case.points[start][0] for start, end in case.beams]
    loads = [[span, 1, LOAD] for span in range(1, len(spans) + 1)]
    analysis = BeamAnalysis(spans, EI, [-1, 0] * len(case.supports), loads)
    analysis.analyze(npts=4)
    return float(analysis.beam_results.R[0])


def anastruct(case: Case) -> float:
    system = SystemElements(EA=EA, EI=EI, mesh=5)
    ids = {}
    for start, end in case.beams + case.columns:
        element = system.element_map[system.add_element([case.points[start], case.points[end]])]
        ids[start], ids[end] = element.node_id1, element.node_id2
    held = [ids[node] for node in case.supports]
    if case.is_frame:
        system.add_support_fixed(held)
    else:
        system.add_support_hinged(held[0])
        for node in held[1:]:
            system.add_support_roll(node)
    system.q_load(-LOAD, list(range(1, len(case.beams) + 1)))
    for node in case.windward:
        system.point_load(ids[node], Fx=WIND)
    system.solve()
    return -float(system.get_node_results_system(held[0])["Fy"])


def pynite(case: Case, tuned: bool = True) -> float:
    model = FEModel3D()
    model.add_material("unit", E=1, G=1, nu=0.3, rho=0)
    model.add_section("section", A=EA, Iy=EI, Iz=EI, J=EI)
    for node, (x, y) in enumerate(case.points):
        model.add_node(f"N{node}", x, y, 0)
    for member, (start, end) in enumerate(case.beams + case.columns):
        model.add_member(f"M{member}", f"N{start}", f"N{end}", "unit", "section")
    for node in case.supports:
        model.def_support(f"N{node}", case.is_frame or node == 0, True, True, True, True, case.is_frame)
    for member in range(len(case.beams)):
        model.add_member_dist_load(f"M{member}", "FY", -LOAD, -LOAD)
    for node in case.windward:
        model.add_node_load(f"N{node}", "FX", WIND)
    if tuned:
        model.analyze_linear(sparse=len(case.points) > 50)
    else:
        model.analyze()
    return float(model.nodes["N0"].RxnFY["Combo 1"])


def opensees(ops: Any, case: Case) -> float:
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, (x, y) in enumerate(case.points):
        ops.node(node, x, y)
    for node in case.supports:
        ops.fix(node, int(case.is_frame or node == 0), 1, int(case.is_frame))
    ops.geomTransf("Linear", 1)
    for member, (start, end) in enumerate(case.beams + case.columns):
        ops.element("elasticBeamColumn", member, start, end, EA, 1.0, EI, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.eleLoad("-ele", *range(len(case.beams)), "-type", "-beamUniform", -LOAD)
    for node in case.windward:
        ops.load(node, WIND, 0.0, 0.0)
    ops.system("BandSPD")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)
    ops.reactions()
    return float(ops.nodeReaction(0, 2))


def rivals(case: Case) -> dict[str, Solver]:
    frames: dict[str, Solver] = {"anaStruct": anastruct, "PyNiteFEA": pynite}
    return frames if case.is_frame else {"PyCBA": pycba, **frames}


def limits() -> dict[str, Solver]:
    """Compiled code, which shows what is possible and is no target."""
    try:
        import openseespy.opensees as ops
    except (ImportError, RuntimeError):
        print("OpenSeesPy is left out: it does not load here. It needs x86-64 Linux, libblas3 and liblapack3.")
        return {}
    return {"OpenSeesPy": partial(opensees, ops)}
