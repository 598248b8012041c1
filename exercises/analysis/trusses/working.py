"""A truss's bar forces, found by the method asked for or by the one that a lecturer would choose."""

from collections.abc import Sequence
from dataclasses import dataclass

from exercises.analysis.effects import Effect
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Structure
from exercises.analysis.trusses.balance import Along, Balance, acting, balance
from exercises.analysis.trusses.inspection import Idle, idle_bars
from exercises.analysis.trusses.route import Stage, by_joints, by_sections, reached_by_joints
from exercises.analysis.trusses.truss import Truss, Unknown, given_in, truss_of

JOINTS, SECTIONS, TENSION_COEFFICIENTS = TRUSS_METHODS = ("joints", "sections", "tension-coefficients")
FEW_BARS, FEW_JOINTS = 4, 2
OVERALL_EQUATIONS = 3


@dataclass(frozen=True)
class TrussWorking:
    truss: Truss
    method: str
    given: frozenset[Unknown]  # released forces, and reactions that overall equilibrium has given
    idle: tuple[Idle, ...]
    stages: tuple[Stage, ...]

    @property
    def check(self) -> Balance | None:
        """An equation of the last joint that was not needed."""
        last = self.stages[-1] if self.stages else None
        if last is None or len(last.body) != 1:
            return None
        known = {*self.given, *(bar for idle in self.idle for bar in idle.bars)}
        known |= {unknown for stage in self.stages for unknown in stage.found}
        used = [each.way for stage in self.stages if stage.body == last.body for each in stage.balances]
        forces = acting(self.truss.on(last.body), known)
        spare = [balance(forces, Along(k)) for k in self.truss.axes if Along(k) not in used]
        return next((each for each in spare if each.terms and each.unknowns <= known), None)


def needs_reactions(
    structure: Structure, known: Sequence[Effect] = (), wanted: Sequence[str] = (), method: str | None = None
) -> bool:
    """Whether the working starts from reactions found by overall equilibrium.

    By any method, a cantilever is worked from its free end. A space truss, or one with more than three reactions,
    finds its own.
    """
    truss, given = truss_of(structure), given_in(structure, known)
    reactions = set(truss.restraints) - given
    if structure.space or len(reactions) != OVERALL_EQUATIONS:
        return False
    return not reached_by_joints(truss, given) >= set(wanted or structure.member)


def work_truss(
    state: ForceState, known: Sequence[Effect] = (), wanted: Sequence[str] = (), method: str | None = None
) -> TrussWorking:
    structure = state.structure
    truss, given = truss_of(structure, state), given_in(structure, known)
    targets: list[Unknown] = [*(wanted or structure.member)]
    if needs_reactions(structure, known, wanted):
        given |= set(truss.restraints)
    elif structure.space or len(set(truss.restraints) - given) > OVERALL_EQUATIONS:
        targets += [] if wanted else truss.restraints
    idle = idle_bars(truss, given)
    start = given | {bar for each in idle for bar in each.bars}
    method = TENSION_COEFFICIENTS if structure.space else method
    stages = (by_sections if method == SECTIONS else by_joints)(truss, start, targets)
    if method is None and 0 < len(wanted) <= FEW_BARS and len(stages) > FEW_JOINTS:
        cuts = by_sections(truss, start, targets)
        method, stages = (SECTIONS, cuts) if len(cuts) < len(stages) else (JOINTS, stages)
    return TrussWorking(truss, method or JOINTS, frozenset(given), tuple(idle), tuple(stages))
