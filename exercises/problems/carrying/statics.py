"""Routes to a force by equilibrium, from whichever free body or set of redundants a student might take."""

from collections.abc import Iterator, Sequence
from itertools import chain, combinations, islice

from exercises.analysis import spreading
from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.force.elimination import Elimination
from exercises.analysis.model import Member
from exercises.analysis.spreading import Start, Sum, solved_for, total
from exercises.analysis.trusses.cuts import bodies_cut_at
from exercises.analysis.trusses.truss import is_truss, truss_of
from exercises.problems.carrying.web import Case, Web

MOST_SECTIONS = 6
MOST_EARLIER = 8  # the latest forces, from which a student's own redundants are sought
MOST_CHOICES = 8
MOST_TRIES = 170


def sums_for(web: Web, case: Case, effect: Effect, position: int, wanted: bool) -> Iterator[Sum]:
    """Each gives the error in the force. One that is `wanted` by a part is worth a longer search."""
    structure = web.study.structure
    if isinstance(effect, Internal) and not structure.member[effect.member].bar:
        yield from _in_beam(web, case, effect, wanted)
    elif isinstance(effect, Reaction) or effect.action == "axial":
        yield from (solved_for(effect, balance) for balance in _balances(web, case, effect, wanted))
    if isinstance(effect, Reaction):
        yield from _components(web, case, effect)
    if wanted and not case:
        yield from (sums[0] for sums in from_earlier_forces(web, [effect], position))


def starts_of(web: Web, case: Case, member: Member) -> Iterator[Start]:
    """From the left, from the right, and from the moments at the member's own ends."""
    yield from spreading.starts_from_sides(web.study.structure, member)
    yield between_ends(web, case, member)


def between_ends(web: Web, case: Case, member: Member) -> Start:
    first, last = (_end_moment(web, case, member, node.name) for node in (member.start, member.end))
    return {"axial": {}, "shear": total([(1 / member.length, last), (-1 / member.length, first)]), "moment": first}


def from_earlier_forces(web: Web, effects: Sequence[Effect], position: int) -> Iterator[list[Sum]]:
    """The errors in `effects`, from each least set of earlier forces that fixes them, as redundants would."""
    units = web.study.method.units
    earlier = [effect for effect in web.earlier_forces((), position) if effect not in effects[:1] or effects[1:]]
    rates = {effect: {k: effect.read(unit) for k, unit in enumerate(units)} for effect in (*earlier, *effects)}
    earlier = [effect for effect in earlier if any(rates[effect].values())][-MOST_EARLIER:]
    found: list[set[Effect]] = []
    subsets = chain.from_iterable(combinations(earlier, size + 1) for size in range(len(units)))
    for chosen in islice(subsets, MOST_TRIES) if any(any(rates[e].values()) for e in effects) else ():
        if len(found) == MOST_CHOICES or any(smaller <= set(chosen) for smaller in found):
            continue
        rough = [{k: float(rate) for k, rate in rates[effect].items()} for effect in (*chosen, *effects)]
        equations = Elimination[int](1e-8)
        if all(equations.add(k, row) == (k < len(chosen)) for k, row in enumerate(rough)):
            found.append(set(chosen))
            equations = Elimination[int](1e-8)
            for effect in chosen:
                equations.add(effect, rates[effect])
            redundants = {effect: equations.solve({effect: web.study.structure.one}) for effect in chosen}
            yield [
                total(
                    (rates[effect][k], {source: amount})
                    for source in chosen
                    for k, amount in redundants[source].items()
                )
                for effect in effects
            ]


def _in_beam(web: Web, case: Case, effect: Internal, wanted: bool) -> Iterator[Sum]:
    structure = web.study.structure
    member = structure.member[effect.member]
    for start in starts_of(web, case, member):
        yield spreading.at_section(start, effect.action, effect.s)
    if not wanted:
        return
    others = [e for e in web.earlier_forces(case, web.position) if isinstance(e, Internal) and e.member == member.name]
    if effect.action != "moment":
        yield from (total([(1, {other: structure.one})]) for other in others if other.action == effect.action)
        return
    for shear in (other for other in others if other.action == "shear"):  # by the area under the shear diagram
        known: list[tuple[float, Sum]] = [(o.s, {o: structure.one}) for o in others if o.action == "moment"]
        for s, moment in known or [(0, {}), (member.length, {})]:
            yield total([(1, moment), (effect.s - s, {shear: structure.one})])
    for node in (member.start.name, member.end.name):
        yield _answered(web, case, solved_for(effect, spreading.joint_moments(structure, node)))


def _end_moment(web: Web, case: Case, member: Member, node: str) -> Sum:
    effect, structure = spreading.end_of(member, node)[0], web.study.structure
    if web.answers(case, effect):
        return {effect: structure.one}
    return _answered(web, case, solved_for(effect, spreading.joint_moments(structure, node)))


def _answered(web: Web, case: Case, errors: Sum) -> Sum:
    return {effect: coefficient for effect, coefficient in errors.items() if web.answers(case, effect)}


def _balances(web: Web, case: Case, effect: Effect, wanted: bool) -> Iterator[Sum]:
    structure = web.study.structure
    if () not in web.balances:
        web.balances[()] = spreading.whole_balances(structure)
    yield from web.balances[()]
    if isinstance(effect, Reaction):
        nodes = [effect.node]
        yield _answered(web, case, spreading.joint_moments(structure, effect.node)) if wanted else {}
    else:
        bar = structure.member[effect.member]
        nodes = [bar.start.name, bar.end.name]
    joints = [(node,) for node in nodes if all(member.bar for member in structure.members_at(node))]
    sections = []
    if wanted and isinstance(effect, Internal) and is_truss(structure) and not structure.space:
        sections = bodies_cut_at(truss_of(structure), effect.member)[:MOST_SECTIONS]
    for body in (*sections, *joints):
        if body not in web.balances:
            web.balances[body] = spreading.balances(structure, body)
        # Only the method of joints goes by way of a bar that no part asks for.
        unasked = int(body in joints and isinstance(effect, Internal))
        for balance in web.balances[body]:
            bars = [other for other in balance if isinstance(other, Internal) and other != effect]
            if sum(not web.answers(case, other) for other in bars) <= unasked:
                yield balance


def _components(web: Web, case: Case, effect: Reaction) -> Iterator[Sum]:
    """A roller's reaction along its normal, and along the axes."""
    support = web.study.structure.support[effect.node]
    normal = Reaction(effect.node, "n")
    if support.holds == {"y"} and (
        spreading.is_inclined_roller(support) or web.answers(case, normal) or effect == normal
    ):
        for component, share in zip(
            (Reaction(effect.node, "x"), Reaction(effect.node, "y")), support.normal, strict=True
        ):
            if share:
                yield solved_for(effect, {component: web.study.structure.one, normal: -share})
