"""The quantities that a problem's parts depend on, each numbered once however it is asked for."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from exercises.analysis.effects import Effect, Internal, Reaction, State
from exercises.analysis.model import Member, Node
from exercises.analysis.spreading import Sum, end_of
from exercises.marking.links import Diagram, Route, Term
from exercises.problems.carrying.terms import added, constant, joined, times
from exercises.problems.methods.registry import TABLE
from exercises.problems.quantities.declaration import Asked
from exercises.problems.quantities.forces import asked_for
from exercises.problems.study import Study

Case = tuple[Any, ...]  # a state: () for the final one, ("primary",), ("unit", i) or ("virtual", a movement)


class Force(NamedTuple):
    case: Case
    effect: Effect
    sign: int = 1  # of the quantity as it was asked


@dataclass
class Entry:
    value: Term
    position: int  # of the first part that needs it
    depth: int = 0
    asked: Asked | None = None
    routes: list[Route] = field(default_factory=list)
    parts: dict[str, Term] = field(default_factory=dict)
    diagram: Diagram | None = None
    redundant: bool = False


class Web:
    def __init__(self, study: Study | None) -> None:
        self.study_or_none = study
        self.entries: list[Entry] = []
        self.numbers: dict[Hashable, int] = {}
        self.position, self.depth = 0, 0  # for the entries that are made next
        self.cases: set[Hashable] = set()  # in which some part asks for a force
        self.balances: dict[tuple[str, ...], list[Sum]] = {}  # of each free body; () is the whole and its pieces
        self._virtual_states: dict[Hashable, State] = {}

    @property
    def study(self) -> Study:
        assert self.study_or_none, "only a problem with a structure has forces"
        return self.study_or_none

    def add(self, value: Term, asked: Asked | None = None) -> int:
        self.entries.append(Entry(value, self.position, self.depth, asked))
        return len(self.entries) - 1

    def number(self, asked: Asked) -> tuple[int, int]:
        """The link, and the sign that turns it into the quantity as asked."""
        force, identity = self.force(asked), self.identity(asked)
        if identity not in self.numbers:
            plain = self.in_case(force.case, asked_for(self.study, force.effect)) if force and force.sign < 0 else asked
            self.numbers[identity] = self.add(self.true(plain), plain)
        return self.numbers[identity], force.sign if force else 1

    def value(self, asked: Asked) -> Term:
        number, sign = self.number(asked)
        return times(constant(sign), (f"#{number}",))

    def given(self, asked: Asked) -> Term:
        """The student's own where a part asks for it, and otherwise the true one."""
        return self.value(asked) if self.is_answered(asked) else self.true(asked)

    def true(self, asked: Asked) -> Term:
        if asked.known is not None:
            return constant(asked.known)
        if asked.name == "virtual":
            value = constant(asked.arguments[1].read(self._virtual(asked.arguments[0])))
        else:
            value = constant(asked.value(self.study.method))
        return times(value, constant(1 / self.study.stiffness)) if asked.elastic else value

    def at_keys(self, term: Term) -> Term:
        """The term with every link at its true value."""
        values: dict[float | str, Term] = {f"#{k}": self.entries[k].value for k in Route(term).inputs}
        return joined(values.get(step, (step,)) for step in term)

    def is_answered(self, asked: Asked) -> bool:
        number = self.numbers.get(self.identity(asked))
        return number is not None and bool(self.entries[number].parts)

    def answers(self, case: Case, effect: Effect) -> bool:
        number = self.numbers.get(self._force_identity(case, effect))
        return number is not None and bool(self.entries[number].parts)

    def errors(self, case: Case, errors: Sum) -> Term:
        numbers = {self._force_number(case, effect): coefficient for effect, coefficient in errors.items()}
        return added(times(constant(numbers[number]), (f"~{number}",)) for number in sorted(numbers))

    def earlier_forces(self, case: Case, position: int) -> list[Effect]:
        """Those that the parts before that position ask for, in order."""
        asked = [e.asked for e in self.entries if e.parts and e.asked and e.position < position]
        forces = [force for force in map(self.force, asked) if force]
        return [force.effect for force in forces if self.identity(force.case) == self.identity(case)]

    def ask(self, name: str, *arguments: Any) -> Asked:
        asked: Asked = TABLE[name].ask(self.study, *arguments)
        return replace(asked, name=name, arguments=arguments)

    def in_case(self, case: Case, asked: Asked) -> Asked:
        return self.ask(case[0], *case[1:], asked) if case else asked

    def force(self, asked: Asked) -> Force | None:
        if asked.name in ("primary", "unit", "virtual"):
            inner = self.force(asked.arguments[-1])
            return inner and inner._replace(case=(asked.name, *asked.arguments[:-1]))
        if asked.name == "end_moment":
            return Force((), *end_of(asked.arguments[0], asked.arguments[1].name))
        effect = self.study.method.redundants[asked.arguments[0] - 1] if asked.name == "redundant" else asked.effect
        if (
            isinstance(effect, Internal)
            and effect.action == "axial"
            and not self.study.structure.loads_on[effect.member]
        ):
            effect = Internal(effect.member, "axial", 0)
        return Force((), effect) if effect else None

    def identity(self, item: Any) -> Hashable:
        if isinstance(item, tuple):
            return tuple(map(self.identity, item))
        if isinstance(item, Node | Member):
            return item.name
        if not isinstance(item, Asked):
            return f"{float(item):.9g}" if isinstance(item, float) else str(item)
        if force := self.force(item):
            return self._force_identity(force.case, force.effect)
        if item.gap:
            return item.gap if item.gap[1] is None else frozenset(item.gap)  # f12 is f21
        # An end moment and the bending moment there are one force, but may differ in sign.
        signs = [force.sign for inner in item.arguments if isinstance(inner, Asked) and (force := self.force(inner))]
        return item.name, self.identity(item.arguments), *signs

    def _virtual(self, movement: Asked) -> State:
        identity = self.identity(movement)
        if identity not in self._virtual_states:
            self._virtual_states[identity] = self.study.method.primary_under(movement.unit_loads or ())
        return self._virtual_states[identity]

    def _force_number(self, case: Case, effect: Effect) -> int:
        number = self.numbers.get(self._force_identity(case, effect))
        return self.number(self.in_case(case, asked_for(self.study, effect)))[0] if number is None else number

    def _force_identity(self, case: Case, effect: Effect) -> Hashable:
        if isinstance(effect, Reaction):
            return self.identity(case), effect
        loaded = bool(self.study.structure.loads_on[effect.member])
        place = f"{float(effect.s):.9g}" if loaded or effect.action == "moment" else ""
        final = self.study.method.final
        jumps = effect.before and constant(effect.read(final)) != constant(replace(effect, before=False).read(final))
        return self.identity(case), effect.member, effect.action, place, jumps
