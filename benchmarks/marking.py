"""Mark one answer, against what the usual libraries take just to read it."""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import partial

import pint
import sympy
from sympy.parsing.sympy_parser import parse_expr

from benchmarks.result import Result
from benchmarks.timing import median_times
from exercises import read_template
from exercises.marking.marker import mark_answer

# Written so that every program can read them.
NUMBERS = (("15600 N", "15.625 kN", "kN"), ("1704 kip*in", "142 kip*ft", "kip*ft"))
FORMULAS = ("3*P*L/16", "5*w*L**4/(384*EI)", "P*a**2*(3*L - a)/(2*L**3)")
SYMBOLS = ("P", "w", "L", "a", "EI")


def compare() -> Iterator[Result]:
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    names = {name: sympy.Symbol(name, positive=True) for name in SYMBOLS}

    def convert(text: str, unit: str) -> object:
        return registry.Quantity(text).to(unit)

    def simplify(text: str) -> object:
        return sympy.simplify(parse_expr(text, names))

    for typed, answer, unit in NUMBERS:
        problem = {"parts": {"x": {"answer": answer, "unit": unit}}}
        yield _race(typed, problem, partial(convert, typed, unit), 0.5, "Pint, to parse and convert")
    for typed in FORMULAS:
        symbolic = {"symbols": SYMBOLS, "parts": {"x": {"answer": typed}}}
        yield _race(typed, symbolic, partial(simplify, typed), 0.1, "SymPy, parse_expr and simplify")


def _race(
    typed: str, problem: Mapping[str, object], rival: Callable[[], object], target: float, against: str
) -> Result:
    (part,) = read_template(json.dumps({"title": "Benchmark", **problem})).draw(1).parts
    ours = partial(mark_answer, typed, part.key, 1)
    if ours().outcome != "correct":
        raise SystemExit(f"{typed} is not marked correct")
    seconds = median_times({"ours": ours, "rival": rival})
    return Result(f"mark {typed}", 1000 * seconds["ours"], 1000 * seconds["rival"], "ms", target, against)
