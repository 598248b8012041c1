import pytest
import sympy

from exercises.analysis.exact import Exact
from exercises.language.formulas import written

VALUES = {"P": 3, "L": 7, "a": 2, "EI": 11, "EA": 13, "theta": 25, "M0": 5}
P, L, a, EI, EA, theta, M0 = (Exact.symbol(*item) for item in VALUES.items())


def root(value):
    return Exact.of(value).sqrt()


FORMULAS = [
    (3 * P * L / 16, "3PL/16", r"\frac{3 P L}{16}"),
    (P * a**2 * (3 * L - a) / (2 * L**3), "Pa²(3L − a)/(2L³)", r"\frac{P a^{2} (3 L - a)}{2 L^{3}}"),
    (a - L, "−(L − a)", "-(L - a)"),
    (-M0 * theta / EI, "−M₀θ/EI", r"-\frac{M_{0} \theta }{EI}"),
    (root(6) * P / 2, "√6·P/2", r"\frac{\sqrt{6} P}{2}"),
    (root(3 * a / L), "√(3aL)/L", r"\frac{\sqrt{3 a L}}{L}"),
    (P * theta.sine() / theta.cosine(), "P·sin(θ)/cos(θ)", r"\frac{P \sin(\theta )}{\cos(\theta )}"),
    (
        27000 * EA / (27000 * EA + 2725 * root(109) * EI + 1322 * root(661) * EI),
        "EA/(EA + 2.3125EI)",
        r"\frac{EA}{EA + 2.3125 EI}",
    ),
]


@pytest.mark.parametrize(("formula", "plain", "latex"), FORMULAS)
def test_a_formula_is_written_as_a_textbook_would(formula, plain, latex):
    assert written(formula, "plain") == plain
    assert written(formula, "latex") == latex


@pytest.mark.parametrize("formula", [row[0] for row in FORMULAS])
def test_sympy_reads_the_same_value(formula):
    assert float(sympy.sympify(written(formula, "code"), locals=VALUES)) == pytest.approx(float(formula), rel=1e-9)
