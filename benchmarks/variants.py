"""The force method's cost: an exact solution against SymPy's, and a whole variant against one bare solve."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import count

import sympy
from sympy.physics.continuum_mechanics.beam import Beam

from benchmarks.ours import PIN, ROLLER
from benchmarks.peers import pynite
from benchmarks.result import Result
from benchmarks.structures import SMALL
from benchmarks.timing import median_times
from exercises import Template, read_template
from exercises.analysis.exact import Exact
from exercises.analysis.force.method import force_method
from exercises.analysis.model import DistributedLoad, Member, Node, Structure, Support
from exercises.language.formulas import written
from exercises.library import bundled
from exercises.problems.methods.declaration import Method
from exercises.problems.methods.registry import METHODS

BEAM, PORTAL = SMALL
TEMPLATE = """
title: Fixed portal
parameters:
  L: {from: 5, to: 12}
  h: {from: 3, to: 5, step: 0.5}
  w: {from: 8, to: 24, step: 2}
  H: {from: 10, to: 30, step: 5}
statement: The beam carries {{ w }} kN/m, and the wind adds {{ H }} kN.
structure:
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  defaults: {EI: 40000}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  loads: [{member: BC, wy: -w}, {node: B, fx: H}]
parts:
  Dx: reaction_x(D)
  Dy: reaction_y(D)
  MD: reaction_m(D)
  Mmax: max_moment(BC)
  sway: {answer: ux(B), unit: mm}
"""


def compare() -> Iterator[Result]:
    if sympy.sympify(_ours()) != sympy.sympify(_sympy()):
        raise SystemExit(f"The programs disagree on the exact beam: {_ours()} and {_sympy()}")
    times = median_times({"ours": _ours, "sympy": _sympy})
    yield Result("exact three-span beam", 1000 * times["ours"], 1000 * times["sympy"], "ms", 0.5, "SymPy's Beam")
    template, seeds = read_template(TEMPLATE), count()
    jobs: dict[str, Callable[[], object]] = {
        "ours": lambda: template.draw(next(seeds), solution=False, feedback=False),
        "plain": partial(pynite, PORTAL, tuned=False),
        "tuned": partial(pynite, PORTAL),
        "whole": lambda: template.draw(next(seeds)),
    }
    ms = {name: 1000 * time for name, time in median_times(jobs).items()}
    against = (
        f"PyNiteFEA's analyze() (tuned, {ms['tuned']:.1f} ms; ours with its worked solution, {ms['whole']:.0f} ms)"
    )
    yield Result("portal variant", ms["ours"], ms["plain"], "ms", 3, against)


def hand_methods() -> Iterator[Result]:
    """The slowest library template of each method."""
    templates = {entry.slug: read_template(entry.source) for entry in bundled()}
    for method in METHODS:
        own = {slug: t for slug, t in templates.items() if _uses(t, method) and not t.spec.symbols}
        jobs: dict[str, Callable[[], object]] = {slug: partial(_next_variant, t, count()) for slug, t in own.items()}
        times = median_times({**jobs, "": partial(pynite, PORTAL, tuned=False)})
        slowest = max(own, key=times.__getitem__)
        against = f"PyNiteFEA's analyze() of the portal; ours is {slowest}"
        yield Result(f"{method.title.lower()} variant", 1000 * times[slowest], 1000 * times[""], "ms", 10, against)


def _uses(template: Template, method: Method) -> bool:
    spec = template.spec
    return spec.method in method.names or bool(spec.given(*method.inputs))


def _next_variant(template: Template, seeds: Iterator[int]) -> object:
    return template.draw(next(seeds), solution=False, feedback=False)


def _ours() -> str:
    w, EI = Exact.symbol("w", 3), Exact.symbol("EI", 1)
    nodes = tuple(Node(f"N{k}", Exact.of(x), Exact.of(y)) for k, (x, y) in enumerate(BEAM.points))
    members = tuple(Member(f"M{start}", nodes[start], nodes[end], EI) for start, end in BEAM.beams)
    supports = tuple(Support(node.name, ROLLER if k else PIN) for k, node in enumerate(nodes))
    loads = tuple(DistributedLoad(member.name, "y", -w, -w, 0, member.length) for member in members)
    method = force_method(Structure(nodes, members, supports, loads))
    return written(Exact.of(method.final.reaction("N0", "y")), "code")


def _sympy() -> str:
    w, modulus, inertia = sympy.symbols("w E I")
    places = [int(x) for x, _ in BEAM.points]
    beam = Beam(places[-1], modulus, inertia)
    reactions = [beam.apply_support(x, "roller" if x else "pin") for x in places]
    beam.apply_load(-w, 0, 0, end=places[-1])
    beam.solve_for_reaction_loads(*reactions)
    return str(beam.reaction_loads[reactions[0]])
