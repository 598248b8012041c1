"""The last step for a part whose answer combines quantities, or is in a unit of its own."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from exercises.analysis.exact import Exact
from exercises.drawing.notation import is_formula
from exercises.drawing.wording import listed
from exercises.language.arithmetic import Real, to_exact
from exercises.language.dimensions import FORCE, NUMBER, RIGIDITY
from exercises.language.evaluation import FUNCTIONS, Scope, evaluate
from exercises.language.expressions import Call, Expression, Name, Operation
from exercises.language.measures import Measure, value_in
from exercises.language.prose import escape
from exercises.language.units import Unit, compose, parse_unit
from exercises.problems.answers import Answer
from exercises.problems.asking import ask, measure_of_quantity, outer_quantities
from exercises.problems.draws import Draw
from exercises.problems.quantities.declaration import Asked
from exercises.problems.schema import ProblemSpec
from exercises.problems.study import Study
from exercises.solutions.maths import bracketed, factor, is_sum, unit_latex
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Block, Equation, Step, Text


def combining_steps(spec: ProblemSpec, draw: Draw, maths: Precise) -> tuple[Step, ...]:
    study = draw.study
    stiffness = study.stiffness if study else Fraction(1)

    def by_force_method(call: Call) -> Measure:
        asked = ask(call, study, scope)
        return measure_of_quantity(_value(asked, study), asked, study, scope)

    scope = replace(draw.scope, quantity=by_force_method)
    writer = _Writer(study, stiffness, scope, maths)
    blocks = [b for name, part in spec.parts.items() for b in writer.part(part.answer.expression, draw.answers[name])]
    return (Step("The answers, in the form asked for", tuple(blocks)),)


def _value(asked: Asked, study: Study | None) -> float:
    if asked.known is not None:
        return asked.known
    assert study
    return asked.value(study.method)


def _label(unit: Unit | None) -> str:
    if unit is None or not unit.label:
        return ""
    return r"^{\circ}" if unit.label == "°" else rf"\ {unit_latex(unit)}"


@dataclass(frozen=True)
class _Writer:
    study: Study | None
    stiffness: Real
    scope: Scope
    maths: Precise

    def part(self, expression: Expression, answer: Answer) -> Iterator[Block]:
        if answer.choice:
            return
        alone = outer_quantities(expression) == [expression]
        if alone and answer.unit.factor == self.scope.units.unit(answer.quantities[0].dimension).factor:
            return
        found = evaluate(expression, self.scope)
        own = parse_unit("deg") if found.degrees else self.scope.units.unit(found.dimension or NUMBER)
        results = [f"= {self._number(value_in(found, answer.unit, self.scope.units), answer.unit)}"]
        if own.factor != answer.unit.factor and own.dimension.without_angle() == answer.unit.dimension.without_angle():
            results.insert(0, f"= {self._number(found.value, own)}")
        if alone:
            label = {"°": "degrees", "": "plain numbers"}.get(answer.unit.label, answer.unit.label)
            yield Text(f"The {answer.quantities[0].noun}, in {escape(label)}:")
            yield Equation((results[0].removeprefix("= "), *results[1:]))
        elif answer.quantities:
            values = (f"the {a.noun} (${self._quantity(a)}$)" for a in answer.quantities)
            yield Text(f"From {listed(dict.fromkeys(values))}:")
            sizes = [float(_value(asked, self.study)) for asked in answer.quantities]
            adds = isinstance(expression, Operation) and expression.operator in ("+", "-")
            fine = replace(self, maths=self.maths.for_sum(sizes, float(found.value))) if adds else self
            yield Equation((*fine._terms(expression), *results))

    def _quantity(self, asked: Asked) -> str:
        return (self.maths.movement if asked.elastic else self.maths.quantity)(
            _value(asked, self.study), asked.dimension
        )

    def _number(self, value: Real, unit: Unit | None = None) -> str:
        """Over EI or EA, where it is a plain number over that symbol."""
        maths = self.maths
        if not isinstance(value, Exact) or not value.symbols:
            return maths.number(to_exact(value) if self.scope.exact else float(value)) + _label(unit) * bool(value)
        if maths.stiffness and not is_formula(above := value * to_exact(self.stiffness)):
            stiffness = self.scope.units.unit(RIGIDITY if maths.stiffness == "EI" else FORCE)
            whole = unit and compose((*stiffness.terms, *unit.without_radians().terms))
            return rf"{'-' * (above < 0)}\frac{{{maths.number(abs(float(above)))}{_label(whole)}}}{{{maths.stiffness}}}"
        return maths.number(value)

    def _terms(self, expression: Expression) -> list[str]:
        """Broken at its outermost plus and minus signs."""
        match expression:
            case Operation("+" | "-" as sign, (left, right)):
                return [*self._terms(left), f"{sign} {factor(self._latex(right))}"]
            case Operation("if", (condition, then, otherwise)):
                return self._terms(then if evaluate(condition, self.scope).value else otherwise)
        return [self._latex(expression)]

    def _latex(self, expression: Expression) -> str:
        match expression:
            case Operation("+" | "-" | "if", _):
                return " ".join(self._terms(expression))
            case Operation("*", (left, right)):
                first = self._latex(left)
                return rf"{factor(first) if is_sum(first) else first} \times {factor(self._latex(right))}"
            case Operation("/", (above, below)):
                return rf"\frac{{{self._latex(above)}}}{{{self._latex(below)}}}"
            case Operation("^", (base, power)):
                text = self._latex(base)
                return f"{text if text.replace('.', '').isdigit() else bracketed(text)}^{{{self._latex(power)}}}"
            case Operation("negative", (operand,)):
                return f"-{factor(self._latex(operand))}"
            case Call(function, arguments) if function in FUNCTIONS:
                inside = r",\ ".join(map(self._latex, arguments))
                forms = {"sqrt": rf"\sqrt{{{inside}}}", "abs": rf"\left|{inside}\right|"}
                label = {"log": "ln", "atan": "arctan"}.get(function, function)
                return forms.get(function, rf"\operatorname{{{label}}}{bracketed(inside)}")
            case Name("pi") if "pi" not in self.scope.names:
                return r"\pi"
        found = evaluate(expression, self.scope)
        return self._number(found.value) + r"^{\circ}" * found.degrees
