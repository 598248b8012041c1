"""Moment distribution, with and without sway."""

from exercises.problems.methods.declaration import Method, Request
from exercises.problems.methods.moment_distribution import props, tables
from exercises.problems.methods.rigid_joints import closing_steps, frame_in, held_in, own, restating_step
from exercises.solutions.distribution.starting import starting_step
from exercises.solutions.distribution.tables import distribution_steps, factor_step
from exercises.solutions.steps import Step

QUANTITIES = (*tables.QUANTITIES, *props.QUANTITIES)
_CYCLE_ARGUMENT = {"balance": 2, "carry_over": 2, "unbalanced_moment": 1}
_BEFORE_THE_TABLE = {"distribution_factor", "modified_fixed_end_moment"}


def _steps(request: Request) -> list[Step]:
    study, maths, asks = request.study, request.maths, own(request, QUANTITIES)
    assert study
    names = {asked.name for asked in asks}
    if request.name or names - _BEFORE_THE_TABLE:
        # The last row of carry-overs is cut short, so go one cycle past any that is asked for.
        cycles = [
            asked.arguments[_CYCLE_ARGUMENT[asked.name]] + (asked.name == "carry_over")
            for asked in asks
            if asked.name in _CYCLE_ARGUMENT
        ]
        steps = distribution_steps(tables.distribution_in(study), maths, max(cycles, default=0))
    else:
        steps = [factor_step(frame_in(study), maths)] if "distribution_factor" in names else []
        steps += [starting_step(held_in(study), maths)] if "modified_fixed_end_moment" in names else []
    return [*steps, restating_step("Steps asked for", asks, request, study), *closing_steps(request, study)]


METHOD = Method(
    "Moment distribution",
    ("moment-distribution",),
    QUANTITIES,
    _steps,
    check=lambda study, _: tables.distribution_in(study),
    force_recipes=props.force_recipes,
    rough=("moment-distribution",),
    finds_forces=True,
)
