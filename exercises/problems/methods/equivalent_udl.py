"""The estimate of a simple span's deflection from the uniform load with the same greatest moment."""

from collections.abc import Sequence

from exercises.analysis.analyses import Analysis
from exercises.analysis.bending.beam import Beam
from exercises.analysis.bending.equivalent import NAME, Estimate, check_simple_span, estimate_of
from exercises.language.dimensions import INTENSITY, LENGTH
from exercises.problems.methods import bending
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.quantities.declaration import Asked, Quantity, Sign
from exercises.problems.study import Study
from exercises.solutions.bending.equivalent import comparison_step, estimate_step
from exercises.solutions.bending.macaulay import macaulay_steps
from exercises.solutions.steps import Step

_DOWN = Sign("Give it as a positive number.")


def _span(study: Study) -> Beam:
    beam = bending.beam_in(study, NAME)
    check_simple_span(beam)
    return beam


def _estimate(study: Study, analysis: Analysis | None = None) -> Estimate:
    return estimate_of(bending.curve_by(study, NAME, analysis))


def _load(study: Study) -> Asked:
    beam = study.once(_span)
    members = ", ".join(member.name for member in beam.members)
    peaks = [f"{name}({listed})" for name in ("max_moment", "max_abs_moment") for listed in ("", members)]
    return Asked(
        "uniform load over the whole span that gives the same greatest moment",
        INTENSITY,
        lambda analysis: _estimate(study, analysis).load,
        _DOWN,
        of_state=False,
        linear=False,
        recipes=lambda: [f"8 * {peak} / {bending.literal(beam.length**2)}" for peak in peaks],
    )


def _sag(study: Study) -> Asked:
    beam = study.once(_span)
    EI = bending.rigidity_literal(study, beam)
    return Asked(
        "greatest downward deflection, as estimated from the equivalent uniform load",
        LENGTH,
        lambda analysis: _estimate(study, analysis).sag / beam.rigidity,
        _DOWN,
        "displacement",
        of_state=False,
        elastic=True,
        linear=False,
        recipes=lambda: [f"5 * equivalent_udl() * {bending.literal(beam.length**4)} / 384 / {EI}"],
    )


def _steps(request: Request) -> Sequence[Step]:
    """A true slope or deflection that is asked for is worked by Macaulay's method."""
    writer, wanted, forces = bending.opened(request, NAME)
    estimate = estimate_of(writer.curve)
    exact = macaulay_steps(writer, wanted) if wanted.points or wanted.searches else ()
    return [*forces, estimate_step(writer, estimate), *exact, comparison_step(writer, estimate)]


METHOD = Method(
    "The equivalent uniform load",
    ("equivalent-udl",),
    (
        Quantity("equivalent_udl", ("",), "8M/L², downwards, where M is a simple span's greatest moment", _load),
        Quantity("estimated_deflection", ("",), "5ML²/48EI, downwards: the deflection under that load", _sag),
    ),
    _steps,
    check=lambda study, _: (study.once(_span), _estimate(study)),
    finds_movements=True,
    gives=bending.is_bending,
)
