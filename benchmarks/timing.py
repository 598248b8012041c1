from collections.abc import Callable, Mapping
from statistics import median
from time import perf_counter

LEAST_ROUNDS = 15
LEAST_SECONDS = 3
TURN = 0.004  # seconds


def median_times(jobs: Mapping[str, Callable[[], object]]) -> dict[str, float]:
    """Seconds for one call of each job. The jobs take short turns, so that a busy spell slows them all alike."""
    turns: dict[str, list[float]] = {name: [] for name in jobs}
    rounds, end = 0, perf_counter() + LEAST_SECONDS
    while rounds < LEAST_ROUNDS or perf_counter() < end:
        rounds += 1
        for name, job in jobs.items():
            turns[name].append(_turn(job))
    return {name: median(times) for name, times in turns.items()}


def _turn(job: Callable[[], object]) -> float:
    times: list[float] = []
    end = perf_counter() + TURN
    while (start := perf_counter()) < end or not times:
        job()
        times.append(perf_counter() - start)
    return median(times)
