"""The bars that can be seen to carry nothing, without any arithmetic."""

from collections.abc import Set
from dataclasses import dataclass

from exercises.analysis.trusses.balance import acting, unsolved
from exercises.analysis.trusses.truss import Force, Truss, Unknown
from exercises.analysis.trusses.vectors import rank


@dataclass(frozen=True)
class Idle:
    """At this joint, each of `bars` is out of the line, or the plane, of everything else that acts."""

    node: str
    bars: tuple[str, ...]
    others: tuple[Force, ...]
    without: tuple[str, ...]  # bars here that were already known to carry nothing


def idle_bars(truss: Truss, known: Set[Unknown]) -> list[Idle]:
    """Each one that falls away may expose another."""
    known, found = set(known), []
    waiting = list(truss.at)
    for node in waiting:
        forces = acting(truss.at[node], known)
        whole = rank(force.along for force in forces)
        idle = [
            force
            for force in unsolved(forces, known)
            if force.far and not force.value and rank(other.along for other in forces if other is not force) < whole
        ]
        if idle:
            bars = tuple(str(force.unknown) for force in idle)
            without = tuple(str(force.unknown) for force in truss.at[node] if force.far and force not in forces)
            found.append(Idle(node, bars, tuple(force for force in forces if force not in idle), without))
            known |= set(bars)
            waiting += [force.far for force in idle]
    return found
