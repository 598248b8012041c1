"""One draw's tables, and the quantities that are their cells."""

from collections.abc import Callable, Iterable, Iterator

from exercises.analysis.distribution.frame import End
from exercises.analysis.distribution.held import check_against
from exercises.analysis.distribution.table import Distribution, MomentDistribution, moment_distribution
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Member, Node
from exercises.language.dimensions import MOMENT, NUMBER
from exercises.language.prose import escape
from exercises.problems.methods.rigid_joints import (
    at_end,
    call,
    frame_in,
    held_in,
    of_sway,
    sway_in_words,
    sway_number,
    weighted,
    with_numbered_form,
)
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity
from exercises.problems.study import Study

MOST_CYCLES_ASKED = 20
CYCLES_CARRIED = 4  # a wrong answer is followed through so many; the rest keep their true values
_AT_ONCE = "all joints being balanced at once"


def distribution_in(study: Study) -> MomentDistribution:
    return study.once(_distribution)


def _distribution(study: Study) -> MomentDistribution:
    found = moment_distribution(held_in(study))
    check_against(study.analysis.final, found.held, found.final)
    return found


def assumed_in_words(study: Study, i: int) -> str:
    unit = study.notation.unit(MOMENT)
    return f"an assumed sway of {sway_in_words(study, i)} whose largest fixed-end moment is 100 {unit}".rstrip()


def _table(study: Study, sway: tuple[int, ...]) -> tuple[Distribution, str]:
    """That of the loads, or of the numbered sway; and how a prompt says which."""
    found = distribution_in(study)
    if sway:
        i = sway_number(study, sway[0])
        return found.sways[i].table, f", for {assumed_in_words(study, i)}"
    return found.propped, _propped(study)


def _propped(study: Study) -> str:
    nodes = dict.fromkeys(escape(prop.node) for prop in held_in(study).freedoms.props)
    return f", with sway prevented at {', '.join(nodes)}" if nodes else ""


def _moment(noun: str, value: float, recipes: Callable[[], Iterable[str]] = tuple) -> Asked:
    return Asked(noun, MOMENT, lambda _: value, SIGNS["clockwise"], of_state=False, linear=False, recipes=recipes)


def _check_cycle(k: int) -> None:
    if k > MOST_CYCLES_ASKED:
        raise StructureError(f"only the first {MOST_CYCLES_ASKED} cycles of the table can be asked for")


def _factor(study: Study, member: Member, node: Node) -> Asked:
    frame = frame_in(study)
    value = frame.factors[frame.end(member, node)]
    noun = (
        f"distribution factor of member {escape(member.name)} at joint {escape(node.name)}, "
        "with ¾ stiffness towards an end pin or roller"
    )
    return Asked(noun, NUMBER, lambda _: value, kind="distribution factor", of_state=False, linear=False)


def _starting(study: Study, member: Member, node: Node) -> Asked:
    held, frame = held_in(study), frame_in(study)
    end = frame.end(member, node)

    def recipes() -> Iterator[str]:
        if end in frame.span and end not in frame.pins and len(frame.span[end].pieces) == 1:
            weights = {end: 1, frame.far[end]: -0.5 * (frame.far[end] in frame.pins)}
            rest = float(held.starting[end]) - sum(w * float(held.from_loads[each]) for each, w in weights.items())
            yield weighted(((w, call("fixed_end_moment", each)) for each, w in weights.items()), rest)

    moved = " and the imposed movements counted" * (held.fixed != held.from_loads)
    noun = f"fixed-end moment {at_end(end)}, with any pinned end let go{moved}"
    noun += _propped(study) if any(held.freedoms.imposed.chords.values()) else ""
    return _moment(noun, held.starting[end], tuple if study.structure.exact else recipes)


def _sway_starting(study: Study, member: Member, node: Node, i: int | None = None) -> Asked:
    end, (table, which) = frame_in(study).end(member, node), _table(study, (sway_number(study, i) + 1,))
    asked = _moment(f"fixed-end moment {at_end(end)}{which}", table.starting[end])
    return with_numbered_form(asked, call("sway_fixed_end_moment", end, 1), i)


def _first_row(study: Study, end: End, sway: tuple[int, ...]) -> str:
    return of_sway(study, "sway_fixed_end_moment", *end, *sway) if sway else call("modified_fixed_end_moment", end)


def _unbalanced_recipe(study: Study, node: str, k: int, sway: tuple[int, ...]) -> str:
    frame = frame_in(study)
    if k > 1:
        return weighted((1, call("carry_over", end, k - 1, *sway)) for end in frame.free[node])
    couple = 0 if sway else held_in(study).loading.couples[node]
    return weighted(((1, _first_row(study, end, sway)) for end in frame.meeting(node)), -couple)


def _unbalanced(study: Study, node: Node, k: int, *sway: int) -> Asked:
    _check_cycle(k)
    table, which = _table(study, sway)
    if node.name not in frame_in(study).free:
        raise StructureError(f"joint {node.name} is never balanced: only a joint where spans meet and can turn is")
    couple = ", less the clockwise couple on it" * bool(
        k == 1 and not sway and held_in(study).loading.couples[node.name]
    )
    noun = f"unbalanced moment at joint {escape(node.name)} before balance {k} (the sum on its members' ends{couple})"
    noun += f", {_AT_ONCE}" * (k > 1)
    value = table.cycle(k).unbalanced.get(node.name, 0.0)
    return _moment(noun + which, value, lambda: [_unbalanced_recipe(study, node.name, k, sway)])


def _balance(study: Study, member: Member, node: Node, k: int, *sway: int) -> Asked:
    _check_cycle(k)
    frame, (table, which) = frame_in(study), _table(study, sway)
    end = frame.end(member, node)

    def recipes() -> Iterator[str]:
        if end in frame.free.get(end.node, ()):
            unbalanced = f"unbalanced_moment({', '.join(map(str, (end.node, k, *sway)))})"
            yield f"-{call('distribution_factor', end)} * {unbalanced}"
            yield f"-{call('distribution_factor', end)} * ({_unbalanced_recipe(study, end.node, k, sway)})"

    noun = f"balancing moment in cycle {k} {at_end(end)}, with pinned ends let go first and {_AT_ONCE}{which}"
    return _moment(noun, table.cycle(k).balance.get(end, 0.0), recipes)


def _carry_over(study: Study, member: Member, node: Node, k: int, *sway: int) -> Asked:
    _check_cycle(k)
    frame, (table, which) = frame_in(study), _table(study, sway)
    end = frame.end(member, node)
    place = f"member {escape(member.name)} at its end {escape(node.name)}"
    noun = f"moment carried over in cycle {k} to {place}, with pinned ends let go first and {_AT_ONCE}{which}"
    recipes = [f"{call('balance', frame.far[end], k, *sway)} / 2"] if end in table.cycle(1).carried else []
    return _moment(noun, table.cycle(k).carried.get(end, 0.0), lambda: recipes)


def column_recipe(study: Study, end: End, *sway: int) -> str:
    table, _ = _table(study, sway)
    entries = {_first_row(study, end, sway): table.starting[end]}
    for k, cycle in enumerate(table.cycles[:CYCLES_CARRIED], 1):
        rows = {"balance": cycle.balance, "carry_over": cycle.carried}
        entries |= {call(name, end, k, *sway): row[end] for name, row in rows.items() if end in row}
    return weighted(((1, entry) for entry in entries), table.final[end] - sum(entries.values()))


def _total(study: Study, member: Member, node: Node, *sway: int) -> Asked:
    end, (table, which) = frame_in(study).end(member, node), _table(study, sway)
    return _moment(
        f"distributed moment {at_end(end)}{which}", table.final[end], lambda: [column_recipe(study, end, *sway)]
    )


def _sway_total(study: Study, member: Member, node: Node, i: int | None = None) -> Asked:
    asked = _total(study, member, node, sway_number(study, i) + 1)
    return with_numbered_form(asked, call("sway_moment", End(member.name, node.name), 1), i)


_END, _SWAY_END, _CELL = (
    ("member, node",),
    ("member, node", "member, node, i"),
    ("member, node, k", "member, node, k, i"),
)
QUANTITIES = (
    Quantity("distribution_factor", _END, "of that end, with ¾ stiffness towards an end pin or roller", _factor),
    Quantity(
        "modified_fixed_end_moment",
        _END,
        "the table's first row: of the whole span, with settlement counted and pinned ends let go",
        _starting,
    ),
    Quantity(
        "unbalanced_moment",
        ("node, k", "node, k, i"),
        "the sum at a joint before balance k; with i, in the table of sway i",
        _unbalanced,
    ),
    Quantity("balance", _CELL, "the balancing moment at that end in cycle k", _balance),
    Quantity("carry_over", _CELL, "the moment that arrives at that end in cycle k", _carry_over),
    Quantity("no_sway_moment", _END, "the converged end moment under the loads, with sway prevented", _total),
    Quantity("sway_fixed_end_moment", _SWAY_END, "for the assumed sway i, whose largest is 100", _sway_starting),
    Quantity("sway_moment", _SWAY_END, "the converged end moment for the assumed sway i", _sway_total),
)
