"""The slope-deflection equations, the equations of equilibrium, and their solution."""

from collections.abc import Iterator
from dataclasses import replace

from exercises.analysis.distribution.slope_deflection import Linear, SlopeDeflection, Unknown
from exercises.drawing.wording import listed
from exercises.language.dimensions import ANGLE, LENGTH, MOMENT
from exercises.language.prose import escape
from exercises.solutions.distribution.starting import starting_step
from exercises.solutions.distribution.sways import sway_step
from exercises.solutions.distribution.words import MOST_SPANS_WORKED, by_ends, cells, in_units, indexed, symbol
from exercises.solutions.maths import factor, name, times
from exercises.solutions.precision import Precise, added
from exercises.solutions.statics_words import chain, product
from exercises.solutions.steps import Block, Equation, Step, Text


def slope_deflection_steps(found: SlopeDeflection, maths: Precise) -> list[Step]:
    held = found.held
    steps = [starting_step(held, maths), sway_step(held, maths)]
    table = by_ends(held.frame, [("Moment", cells(found.final, maths))])
    if not found.values:
        reason = f"No rotation or sway is unknown, so these are the end moments{in_units(maths)}:"
        return [*steps, Step("End moments", (Text(reason), *table))]
    if len(held.frame.spans) > MOST_SPANS_WORKED:
        summary = Text("The slope-deflection equations, put into the equilibrium of each joint and sway, give:")
        solved = (summary, *_values(found, maths), Text(f"The end moments{in_units(maths)}:"), *table)
        return [*steps, Step("Rotations and end moments", solved)]
    fine = replace(maths, figures=maths.figures + 1)
    return [
        *steps,
        Step("Slope-deflection equations", tuple(_equations(found, fine))),
        Step("Equilibrium", (*_balances(found, fine), Text("Solving,"), *_values(found, maths))),
        Step("End moments", tuple(_substituted(found, maths))),
    ]


def _letter(found: SlopeDeflection, unknown: Unknown) -> str:
    if isinstance(unknown, str):
        return rf"\theta_{{{name(unknown)}}}"
    return indexed(r"\Delta", unknown, len(found.held.swayed))


def _sum(found: SlopeDeflection, linear: Linear, maths: Precise) -> tuple[str, ...]:
    stiffness = rf"{maths.stiffness}\," if maths.stiffness else ""
    terms = [times(maths.number(c), stiffness + _letter(found, u)) for u, c in linear.coefficients.items()]
    return added([*terms, maths.number(linear.constant)])


def _equations(found: SlopeDeflection, maths: Precise) -> Iterator[Block]:
    frame = found.held.frame
    unknowns = listed(f"${_letter(found, unknown)}$" for unknown in found.values)
    verb = "unknowns are" if len(found.values) > 1 else "only unknown is"
    yield Text(rf"The {verb} {unknowns}. Joints turn by $\theta$ and chords by $\psi$, both clockwise. For a span AB,")
    yield Equation(("M_{AB}", r"= \frac{2EI}{L}(2\theta_A + \theta_B - 3\psi)", "+ M^F_{AB}"))
    if frame.pins:
        yield Text("If B is a pinned end, its rotation drops out, and with the modified fixed-end moment,")
        yield Equation(("M_{AB}", r"= \frac{3EI}{L}(\theta_A - \psi)", "+ M^F_{AB}"))
    yield Text("For each end in turn:")
    for end in (end for end in frame.ends if found.moments[end].coefficients):
        yield chain((symbol("M", frame, end),), _sum(found, found.moments[end], maths))


def _balances(found: SlopeDeflection, maths: Precise) -> Iterator[Block]:
    for unknown, balance in found.balances.items():
        if isinstance(unknown, str):
            yield Text(f"The moments on joint {escape(unknown)} balance:")
        else:
            yield Text(
                rf"In a unit of the sway ${_letter(found, unknown)}$, the virtual work $\sum M\psi + W$ is zero:"
            )
        ends = [(end, w) for end, w in balance.weights.items() if found.moments[end] != Linear({}, 0)]
        moments = [times(maths.number(weight), symbol("M", found.held.frame, end)) for end, weight in ends]
        yield Equation((*added([*moments, maths.number(balance.load)]), "= 0"))
        yield Equation((*_sum(found, balance.expanded, maths), "= 0"))


def _values(found: SlopeDeflection, maths: Precise) -> Iterator[Block]:
    for unknown, value in found.values.items():
        size = maths.movement(value, ANGLE if isinstance(unknown, str) else LENGTH)
        yield Equation((_letter(found, unknown), f"= {size}"))


def _substituted(found: SlopeDeflection, maths: Precise) -> Iterator[Block]:
    yield Text("Put these back into the slope-deflection equations:")
    frame = found.held.frame
    for end in frame.ends:
        linear = found.moments[end]
        pairs = [(c, found.values[unknown]) for unknown, c in linear.coefficients.items() if found.values[unknown]]
        fine = maths.for_sum([linear.constant, *(c * value for c, value in pairs)], found.final[end])
        terms = [product(fine, [c], factor(fine.number(value)), r" \times ") for c, value in pairs]
        working = [added([*terms, fine.number(linear.constant)])] if terms and not frame.structure.exact else []
        yield chain((symbol("M", frame, end),), *working, (maths.quantity(found.final[end], MOMENT),))
