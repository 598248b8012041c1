import re

import pytest
import sympy

from exercises import ProblemError
from tests.reference import solver_cases, template_of


@pytest.mark.parametrize("case", [c for c in solver_cases() if "error" not in c], ids=lambda case: case["id"])
def test_keys_match_the_source(case):
    variant = template_of(case).draw(1, figure=False, solution=False)
    for expect, part in zip(case["expect"], variant.parts, strict=True):
        if isinstance(expect["value"], str):
            symbols = case["problem"].get("symbols", [])
            assert near_typical(part.key.formula, symbols) == pytest.approx(
                near_typical(expect["value"], symbols), rel=1e-6
            )
        else:
            assert part.key.formula is None
            assert float(part.key.value) == pytest.approx(expect["value"], rel=1e-6, abs=0), expect["ask"]


def near_typical(formula, symbols):
    """SymPy reads only our own output and the reference data here."""
    typical = symbols if isinstance(symbols, dict) else {}
    names = set(re.findall(r"\b[A-Za-z_]\w*", formula)) - {"sqrt", "log", "pi", "sin", "cos"}
    values = {name: sympy.Float(typical.get(name, 1) * (1 + sum(map(ord, name)) % 97 / 1000)) for name in names}
    return float(sympy.sympify(formula, locals=values))


@pytest.mark.parametrize("case", [c for c in solver_cases() if "error" in c], ids=lambda case: case["id"])
def test_bad_structures_are_refused(case):
    with pytest.raises(ProblemError, match=case["error"]):
        template_of(case).draw(1)
