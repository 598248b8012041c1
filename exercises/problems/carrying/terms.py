"""Numbers, formulas and sums, written as the terms that marking works out."""

import math
from collections.abc import Iterable

from exercises.analysis.exact import Exact
from exercises.analysis.terms import ONE, Atom, Terms
from exercises.language.arithmetic import Real
from exercises.marking.links import Term


def constant(value: Real) -> Term:
    if isinstance(value, Exact) and value.symbols:
        return _quotient(value.top, value.bottom)
    return (float(f"{float(value):.12g}") + 0.0,)


def listed(values: Iterable[Real]) -> Term:
    return joined(map(constant, values))


def joined(terms: Iterable[Term]) -> Term:
    return tuple(step for term in terms for step in term)


def added(terms: Iterable[Term]) -> Term:
    return _folded([term for term in terms if term != (0,)], "+") or (0.0,)


def times(*terms: Term) -> Term:
    return (0.0,) if (0,) in terms else _folded([term for term in terms if term != (1,)], "*") or (1.0,)


def _folded(terms: list[Term], sign: str) -> Term:
    return joined((*term, sign) if k else term for k, term in enumerate(terms))


def _quotient(top: Terms, bottom: Terms) -> Term:
    return _sum(top) if bottom == ONE else (*_sum(top), *_sum(bottom), "/")


def _sum(terms: Terms) -> Term:
    return added(
        times(constant(coefficient), *(_power(atom, power) for atom, power in monomial))
        for monomial, coefficient in sorted(terms.items())
    )


def _power(atom: Atom, power: int) -> Term:
    if atom.argument:
        base = (*_quotient(*atom.argument), atom.function)
    else:
        base = constant(math.pi) if atom == "pi" else (f"${atom}",)
    return base if power == 1 else (*base, float(power), "^")
