"""Build a structure, solve it and read one reaction, against the fastest of the Python programs that can."""

from collections.abc import Iterator
from functools import partial
from math import isclose

from benchmarks.ours import kingpost
from benchmarks.peers import Solver, limits, rivals
from benchmarks.result import Result
from benchmarks.structures import LARGE, MEDIUM, SMALL, Case
from benchmarks.timing import median_times


def compare() -> Iterator[Result]:
    compiled = limits()
    for case in SMALL:
        yield _race(case, compiled, target=0.5)
    for case in MEDIUM + LARGE:
        yield _race(case, compiled, target=1)


def _race(case: Case, compiled: dict[str, Solver], target: float) -> Result:
    solvers = {"Kingpost": kingpost, **rivals(case), **compiled}
    reactions = {name: solver(case) for name, solver in solvers.items()}
    if not all(isclose(reaction, reactions["Kingpost"], rel_tol=1e-6) for reaction in reactions.values()):
        raise SystemExit(f"The programs disagree on the {case.name}: {reactions}")
    seconds = median_times({name: partial(solver, case) for name, solver in solvers.items()})
    times = {name: 1000 * time for name, time in seconds.items()}
    fastest, *slower = sorted(rivals(case), key=lambda name: times[name])
    others = [f"{name} {times[name]:.1f} ms" for name in slower]
    others += [f"the limit, {name}, {times[name]:.3f} ms" for name in compiled]
    return Result(case.name, times["Kingpost"], times[fastest], "ms", target, f"{fastest} ({'; '.join(others)})")
