"""Gather every route between a draw's parts, keep those that hold, and drop those that lead from no part."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from exercises.analysis.errors import StructureError
from exercises.language.arithmetic import NeedsExact, calculate
from exercises.language.evaluation import Scope, evaluate
from exercises.language.expressions import Call, parse_expression
from exercises.marking.links import NO_LINKS, Link, Links, Point, Route, Term, follow, work_out
from exercises.problems.answers import Answer
from exercises.problems.asking import ask, with_quantities
from exercises.problems.carrying.expressions import as_measure, in_unit, sole_quantity, term_of, with_parts, with_values
from exercises.problems.carrying.force_method import routes_by_force_method
from exercises.problems.carrying.peaks import routes_to_peak
from exercises.problems.carrying.statics import sums_for
from exercises.problems.carrying.terms import added, constant, times
from exercises.problems.carrying.web import Entry, Web
from exercises.problems.draws import Draw
from exercises.problems.methods.registry import named_method
from exercises.problems.quantities.declaration import Asked
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.symbols import symbols_in

MOST_DEPTH = 5
MOST_ROUTES = 24  # to one quantity
MOST_STEPS = 40_000  # in all the routes of a variant
MOST_MEMBERS = 80
MOST_EXACT_MEMBERS = 20
_NO_VALUE = (ArithmeticError, ValueError, StructureError, NeedsExact)


def links_of(spec: ProblemSpec, draw: Draw) -> Links:
    answers = {name: answer for name, answer in draw.answers.items() if answer.kind != "choice"}
    if len(answers) < 2:
        return NO_LINKS
    web, scope = Web(draw.study), with_quantities(draw.scope, draw.study, checked=False)
    numbers: dict[str, int] = {}
    for name, part in spec.parts.items():
        if name in answers:
            web.position = len(numbers)
            number = web.add(constant(answers[name].value))
            web.entries[number].parts[str(name)] = (1.0,)
            with suppress(*_NO_VALUE):
                _add_part(web, web.entries[number], str(name), part, answers, numbers, scope)
            numbers[str(name)] = number
    steps = 0
    for entry in web.entries:  # which grows as routes bring in more quantities
        if entry.asked and entry.depth < MOST_DEPTH and steps < MOST_STEPS:
            web.position, web.depth = entry.position, entry.depth + 1
            for routes in (_by_recipe(web, spec, entry.asked, scope), _by_mechanics(web, entry, entry.asked)):
                with suppress(*_NO_VALUE):
                    entry.routes.extend(routes)
            steps += sum(len(route.term) for route in entry.routes)
    return _pruned(web.entries, numbers, symbols_in(scope))


def _add_part(
    web: Web,
    entry: Entry,
    name: str,
    part: PartSpec,
    answers: Mapping[str, Answer],
    numbers: Mapping[str, int],
    scope: Scope,
) -> None:
    answer, expression = answers[name], part.answer.expression
    for formula in part.follows:
        earlier = {other: answers[other] for other in numbers}
        wider = with_parts(scope, earlier)
        sizes = {other: constant(as_measure(each, scope, Fraction(1)).value) for other, each in earlier.items()}
        parts = {other: times((f"#{numbers[other]}",), size) for other, size in sizes.items()}
        term = term_of(formula.expression, wider, parts, lambda call: _quantity(web, call, scope))
        entry.routes.append(Route(in_unit(term, formula.expression, answer, wider)))
    term = term_of(expression, scope, {}, lambda call: _quantity(web, call, scope))
    entry.routes.append(Route(in_unit(term, expression, answer, scope)))
    if (call := sole_quantity(expression)) and (answer.value or call == expression):
        asked = ask(call, web.study_or_none, scope)
        number, sign = web.number(asked)
        size = as_measure(answer, scope, Fraction(1)).in_radians().value
        factor = size if call == expression else calculate("/", evaluate(call, scope).value, answer.value)
        web.entries[number].parts[name] = constant(sign * factor)
        if force := web.force(asked):
            web.cases.add(web.identity(force.case))


def _quantity(web: Web, call: Call, scope: Scope) -> Term:
    return web.value(ask(call, web.study_or_none, scope))


def _by_recipe(web: Web, spec: ProblemSpec, asked: Asked, scope: Scope) -> Iterator[Route]:
    recipes, method = list(asked.recipes()), named_method(spec)
    if method and method.force_recipes and (force := web.force(asked)) and not force.case:
        recipes += method.force_recipes(web.study, force.effect)
    if method and method.movement_recipes and asked.elastic and asked.of_state:
        recipes += method.movement_recipes(web.study, asked)
    for recipe in recipes:
        with suppress(*_NO_VALUE):
            expression = with_values(parse_expression(recipe), asked)
            yield Route(term_of(expression, scope, {}, lambda call: _quantity(web, call, scope)))


def _by_mechanics(web: Web, entry: Entry, asked: Asked) -> Iterator[Route]:
    if asked.known is not None:
        return
    structure = web.study.structure
    if len(structure.members) > (MOST_EXACT_MEMBERS if structure.exact else MOST_MEMBERS):
        return
    yield from routes_by_force_method(web, entry, asked)
    yield from routes_to_peak(web, entry, asked)
    force = web.force(asked)
    if force and (not force.case or web.identity(force.case) in web.cases):
        for errors in sums_for(web, force.case, force.effect, entry.position, wanted=not entry.depth):
            yield Route(added([entry.value, web.errors(force.case, errors)]))


def _pruned(entries: list[Entry], numbers: Mapping[str, int], typical: Point) -> Links:
    links = [Link(e.value, tuple(dict.fromkeys(e.routes)), e.parts, e.diagram, e.redundant) for e in entries]
    true = {f"#{k}": work_out(link.value, typical)[0] for k, link in enumerate(links)}
    true |= {f"~{k}": 0.0 for k in range(len(links))}
    usable = [
        {route: inputs for route in link.routes if (inputs := route.inputs) and k not in inputs}
        for k, link in enumerate(links)
    ]
    moved = {k for k, link in enumerate(links) if link.parts}
    for _ in range(MOST_DEPTH):
        moved |= {k for k, routes in enumerate(usable) if any(moved.intersection(i) for i in routes.values())}
    kept = []
    for link, routes in zip(links, usable, strict=True):
        sound = [r for r, inputs in routes.items() if moved.intersection(inputs) and _holds(r, link, typical, true)]
        kept.append(replace(link, routes=tuple(sound[:MOST_ROUTES])))
    return Links(tuple(kept), numbers) if any(link.routes for link in kept) else NO_LINKS


def _holds(route: Route, link: Link, typical: Point, true: Mapping[str, float]) -> bool:
    """Whether the route gives the key from the keys."""
    try:
        value, right = follow(route, link, typical, true), work_out(link.value, typical)[0]
    except _NO_VALUE:
        return False
    return math.isclose(value, right, rel_tol=2e-6, abs_tol=0 if right else 1e-8)
