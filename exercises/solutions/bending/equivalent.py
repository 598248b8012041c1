"""The estimate from an equivalent uniform load, and the true deflection beside it."""

from exercises.analysis.bending.curve import Point
from exercises.analysis.bending.equivalent import Estimate
from exercises.analysis.terms import FormulaError
from exercises.drawing.notation import is_formula
from exercises.language.dimensions import INTENSITY, LENGTH, MOMENT
from exercises.solutions.bending.writer import Writer
from exercises.solutions.maths import factor
from exercises.solutions.statics_words import chain, raised
from exercises.solutions.steps import Equation, Step, Table, Text


def estimate_step(writer: Writer, estimate: Estimate) -> Step:
    maths, EI = writer.maths, writer.EI
    M, w, L = maths.number(estimate.moment), maths.number(estimate.load), maths.number(writer.curve.beam.length)
    load = rf"\frac{{8 \times {factor(M)}}}{{{raised(L, 2)}}}"
    sag = rf"\frac{{5 \times {factor(w)} \times {raised(L, 4)}}}{{384}}"
    blocks = (
        Text(
            f"The greatest bending moment is $M = {maths.quantity(estimate.moment, MOMENT)}$. "
            "A uniform load $w_e$ over the whole span gives the same peak if"
        ),
        chain(("w_e",), (r"\frac{8M}{L^2}",), (load,), (maths.quantity(estimate.load, INTENSITY),)),
        Text(r"Take its deflection at mid-span, $\delta$ downwards, as an estimate of the greatest:"),
        chain((rf"{EI}\,\delta",), (r"\frac{5\,w_e\,L^4}{384}",), (sag,), (writer.amount(estimate.sag, 2),)),
        Equation((r"\delta", f"= {writer.over(estimate.sag, LENGTH)}")),
    )
    return Step("Equivalent uniform load", blocks)


def comparison_step(writer: Writer, estimate: Estimate) -> Step:
    curve = writer.curve
    try:
        x, label = curve.peak(curve.beam.members, "min").x, "Exact, at its greatest"
    except FormulaError:
        x, label = curve.beam.length / 2, "Exact, at mid-span"
    true = -curve.at(Point(x))
    rows = tuple((text, f"${writer.over(sag, LENGTH)}$") for text, sag in (("Estimate", estimate.sag), (label, true)))
    text = "The estimate is close for loads that are well spread, and high for a few point loads."
    if true and not is_formula(ratio := estimate.sag / true):
        error = 100 * (float(ratio) - 1)
        text += f" Here it is {abs(error):.1f}% {'high' if error > 0 else 'low'}." if abs(error) >= 0.05 else ""
    return Step("The estimate and the exact answer", (Table(("Deflection", "Downwards"), rows), Text(text)))
