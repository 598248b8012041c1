"""The order in which free bodies are taken, so that each gives some more of the forces."""

from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass, replace

from exercises.analysis.force.elimination import Elimination
from exercises.analysis.trusses.balance import Along, Balance, Solving, acting, balance, isolate, solve_joint, unsolved
from exercises.analysis.trusses.cuts import Body, bodies_cut_at
from exercises.analysis.trusses.truss import Truss, Unknown

PLAIN_CUT = 3  # bars; a wider cut is tried only when no joint will do


@dataclass(frozen=True)
class Stage:
    """A joint, one side of a cut, or the whole truss. With no body, the remaining joints all at once."""

    body: Body
    solvings: tuple[Solving, ...]

    @property
    def found(self) -> set[Unknown]:
        return {force.unknown for solving in self.solvings for force in solving.found if force.unknown}

    @property
    def balances(self) -> list[Balance]:
        return [each for solving in self.solvings for each in solving.balances]

    @property
    def used(self) -> set[Unknown]:
        return {unknown for each in self.balances for unknown in each.unknowns}


def by_joints(truss: Truss, known: Set[Unknown], wanted: Sequence[Unknown]) -> list[Stage]:
    """From whichever end of the truss is quicker."""
    nodes = _left_to_right(truss)
    return min((_Route(truss, known, wanted, order).follow(sections=False) for order in (nodes, nodes[::-1])), key=len)


def by_sections(truss: Truss, known: Set[Unknown], wanted: Sequence[Unknown]) -> list[Stage]:
    return _Route(truss, known, wanted, _left_to_right(truss)).follow(sections=True)


def reached_by_joints(truss: Truss, known: Set[Unknown]) -> set[Unknown]:
    """All that can be found one joint at a time."""
    reached, waiting = set(known), list(truss.at)
    for node in waiting:
        for force in (force for solving in solve_joint(truss, node, reached) for force in solving.found):
            reached |= {force.unknown} if force.unknown else set()
            waiting += [force.far] if force.far else []
    return reached


def _left_to_right(truss: Truss) -> list[str]:
    return [node.name for node in sorted(truss.structure.nodes, key=lambda node: (float(node.x), float(node.y)))]


class _Route:
    def __init__(self, truss: Truss, known: Set[Unknown], wanted: Sequence[Unknown], order: list[str]) -> None:
        self.truss, self.known, self.wanted, self.order = truss, set(known), wanted, order
        self._cuts: dict[str, list[Body]] = {}

    def follow(self, sections: bool) -> list[Stage]:
        stages = []
        while missing := [unknown for unknown in self.wanted if unknown not in self.known]:
            stages.append(next(self._options(missing, sections)))
            self.known |= stages[-1].found
        return _merged(_needed(stages, self.wanted))

    def _options(self, missing: list[Unknown], sections: bool) -> Iterator[Stage]:
        """The best first."""
        ends = [node for node in self.order if any(force.unknown in missing for force in self.truss.at[node])]
        if sections:
            yield from (stage for stage in self._sections(missing) if len(self._cut(stage.body)) <= PLAIN_CUT)
        yield from self._joints(ends)
        if sections:
            yield from self._part_joints(ends, missing)
            yield from self._sections(missing)
            yield from self._sections(self._bars_at(ends))
        yield from self._joints(self.order)
        if not self.truss.structure.space:
            yield from self._stages_on(tuple(self.truss.at), self.truss.restraints)
            yield from self._part_joints(self.order, self._bars_at(self.order))
            yield from self._sections([*self._bars_at(self.order), *self.truss.restraints], anywhere=True)
        yield self._together()

    def _bars_at(self, nodes: Iterable[str]) -> list[Unknown]:
        forces = (force for node in nodes for force in unsolved(self.truss.at[node], self.known))
        return list(dict.fromkeys(force.unknown for force in forces if isinstance(force.unknown, str)))

    def _joints(self, nodes: list[str]) -> Iterator[Stage]:
        """Supports whose reactions are still unknown come last."""
        for node in sorted(nodes, key=lambda node: any(not f.far for f in unsolved(self.truss.at[node], self.known))):
            if solvings := solve_joint(self.truss, node, self.known):
                yield Stage((node,), tuple(solvings))

    def _part_joints(self, nodes: list[str], targets: Sequence[Unknown]) -> Iterator[Stage]:
        """Where all the unknowns but one lie along a line."""
        for node in nodes:
            yield from self._stages_on((node,), targets)

    def _sections(self, targets: Sequence[Unknown], anywhere: bool = False) -> Iterator[Stage]:
        """Cuts through each bar in turn. `anywhere` lets such a cut give any of the targets, such as a reaction."""
        for bar in (target for target in targets if isinstance(target, str)):
            if bar not in self._cuts:
                self._cuts[bar] = bodies_cut_at(self.truss, bar)
            for body in sorted(self._cuts[bar], key=self._effort):
                yield from self._stages_on(body, targets if anywhere else [bar])

    def _effort(self, body: Body) -> tuple[int, ...]:
        """A cut through few bars, most of them asked for, and its simpler side."""
        cut = self._cut(body)
        asked = sum(bar in self.wanted for bar in cut)
        return len(cut), -asked, len(acting(self.truss.on(body), self.known)) + len(body)

    def _cut(self, body: Body) -> list[Unknown | None]:
        return [force.unknown for force in self.truss.on(body) if force.far]

    def _stages_on(self, body: Body, targets: Sequence[Unknown]) -> Iterator[Stage]:
        for force in unsolved(self.truss.on(body), self.known):
            if force.unknown in targets and (solving := isolate(self.truss, body, force, self.known)):
                yield Stage(body, (solving,))

    def _together(self) -> Stage:
        """As many of the joints' equations as there are unknowns left."""
        independent, balances = Elimination[Unknown](), []
        for node in self.order:
            for k in self.truss.axes:
                equation = balance(acting(self.truss.at[node], self.known), Along(k))
                row = {
                    f.unknown: float(part) for f, part in equation.terms if f.unknown and f.unknown not in self.known
                }
                if independent.add((node, k), row):
                    balances.append(equation)
        left = {force.unknown: force for node in self.order for force in unsolved(self.truss.at[node], self.known)}
        return Stage((), (Solving(tuple(balances), tuple(left.values())),))


def _needed(stages: list[Stage], wanted: Sequence[Unknown]) -> list[Stage]:
    """Without those that led nowhere."""
    needs, kept = set(wanted), []
    for stage in reversed(stages):
        if stage.found & needs:
            kept.append(stage)
            needs |= stage.used
    return kept[::-1]


def _merged(stages: list[Stage]) -> list[Stage]:
    """A free body is drawn once, if what it gives later needs nothing that is found in between."""
    merged: list[Stage] = []
    for stage in stages:
        k = max((k for k, earlier in enumerate(merged) if earlier.body == stage.body), default=None)
        if k is None or any(between.found & stage.used for between in merged[k + 1 :]):
            merged.append(stage)
        else:
            merged[k] = replace(stage, solvings=merged[k].solvings + stage.solvings)
    return merged
