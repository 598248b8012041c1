"""Routes through the force method: from tables to coefficients, to redundants, and on by superposition."""

from collections.abc import Iterator, Sequence

from exercises.analysis.model import Member
from exercises.marking.links import Route, Term
from exercises.problems.carrying.terms import added, constant, joined, times
from exercises.problems.carrying.web import Case, Entry, Web
from exercises.problems.quantities.declaration import Asked

MOST_REDUNDANTS = 20


def routes_by_force_method(web: Web, entry: Entry, asked: Asked) -> Iterator[Route]:
    count = len(web.study.method.redundants)
    redundants = [web.ask("redundant", i + 1) for i in range(count)] if count <= MOST_REDUNDANTS else []
    identities = [web.identity(redundant) for redundant in redundants]
    if web.identity(asked) in identities:
        entry.redundant = True
        yield from _compatibility(web, identities.index(web.identity(asked)), redundants)
    elif redundants and asked.of_state and asked.linear:
        products = [times(web.given(web.ask("unit", i + 1, asked)), web.value(X)) for i, X in enumerate(redundants)]
        yield Route(added([web.given(web.ask("primary", asked)), *products]))
    if asked.gap or asked.unit_loads:
        yield from _sum_of_work(web, entry, asked)
    elif asked.name == "contribution":
        yield from map(Route, _bar_terms(web, *asked.arguments))
    elif asked.name == "elongation":
        yield Route(_stretch(web, (), asked.arguments[0]))


def _compatibility(web: Web, i: int, redundants: Sequence[Asked]) -> Iterator[Route]:
    """All the equations together; then, with the redundants that the student has found, what is left of them."""
    others = [k for k in range(len(redundants)) if k != i]
    yield _solving(web, [i, *others], [i, *others], redundants)
    numbers = {k: web.number(redundants[k])[0] for k in others if web.is_answered(redundants[k])}
    found = [k for k, number in numbers.items() if web.entries[number].position < web.position]
    for known in (found, list(numbers)):
        unknown = [i, *(k for k in others if k not in known)]
        if known and unknown[1:]:
            yield _solving(web, unknown, unknown, redundants)
        elif known:
            yield from (_solving(web, [row], unknown, redundants) for row in range(len(redundants)))


def _solving(web: Web, rows: Sequence[int], unknown: Sequence[int], redundants: Sequence[Asked]) -> Route:
    terms = []
    for row in rows:
        *coefficients, right = _equation(web, row, len(redundants))
        known = [times(coefficients[k], web.value(X)) for k, X in enumerate(redundants) if k not in unknown]
        terms += [*(coefficients[k] for k in unknown), (*right, *added(known), "-")]
    return Route(joined(terms), "solve")


def _equation(web: Web, row: int, count: int) -> list[Term]:
    for condition in web.study.method.axial_conditions:
        if condition.redundant == row:
            return [*map(constant, condition.coefficients), constant(-condition.constant)]
    right = (*web.given(web.ask("prescribed", row + 1)), *web.value(web.ask("delta", row + 1)), "-")
    return [*(web.value(web.ask("flexibility", row + 1, k + 1)) for k in range(count)), right]


def _sum_of_work(web: Web, entry: Entry, whole: Asked) -> Iterator[Route]:
    """Each member's term that the student's table may have changed takes the place of the true one."""
    changes = []
    for member in web.study.structure.members:
        term = web.ask("contribution", whole, member)
        own = web.value(term) if web.is_answered(term) else next(_bar_terms(web, whole, member), ())
        if Route(own).inputs:
            changes.append((*own, *web.at_keys(own), "-"))
    if changes:
        yield Route(added([entry.value, *changes]))


def _bar_terms(web: Web, whole: Asked, bar: Member) -> Iterator[Term]:
    """n·N·L/EA, with any misfit and temperature."""
    if not bar.bar or bar.EA is None:
        return
    i, j = whole.gap or (None, None)
    virtual: Case = ("virtual", whole) if i is None else ("unit", i + 1)
    real: Case = () if i is None else ("primary",) if j is None else ("unit", j + 1)
    n, elongation = (
        web.given(web.in_case(virtual, web.ask("axial", bar))),
        web.in_case(real, web.ask("elongation", bar)),
    )
    if web.is_answered(elongation):
        yield times(n, web.value(elongation))
    yield times(n, _stretch(web, real, bar))


def _stretch(web: Web, case: Case, bar: Member) -> Term:
    elastic = times(web.given(web.in_case(case, web.ask("axial", bar))), web.given(web.ask("axial_flexibility", bar)))
    return elastic if case[:1] == ("unit",) else added([elastic, web.given(web.ask("free_elongation", bar))])
