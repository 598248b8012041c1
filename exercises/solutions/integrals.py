"""One segment's virtual-work integral: with its functions put in, and in its product-table form."""

from fractions import Fraction

from exercises.analysis import polynomials
from exercises.analysis.force.products import Ordinate, Product, product_of, tapered_parts
from exercises.analysis.force.work import MemberTerm
from exercises.analysis.numbers import logarithm
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.polynomials import Polynomial
from exercises.drawing.members import is_tapered
from exercises.language.dimensions import LENGTH
from exercises.language.prose import escape
from exercises.solutions.maths import bracketed, times
from exercises.solutions.precision import Precise, added, equals, multiplied
from exercises.solutions.steps import Block, Equation, Text

LEGEND = (
    "In each integral $x$ runs from the member's first node. The same value comes from the table of product "
    r"integrals, in which $\ell$ is the segment's length, and $a$, $c$ and $b$ mark its start, middle and end."
)
_LETTERS = {
    "bending": "M",
    "axial": "N",
    "gradient": r"\kappa",
    "temperature": r"\varepsilon",
    "misfit": r"\varepsilon",
}
_PLACES = {"peak": "", "start": "_a", "middle": "_c", "end": "_b"}


def integral_blocks(term: MemberTerm, maths: Precise) -> list[Block]:
    if term.cause == "bending" and is_tapered(term.member):
        return _tapered(term, maths)
    rigidity = {"bending": term.member.EI, "axial": term.member.EA}.get(term.cause)
    divisor = "1" if rigidity is None else maths.rigidity(rigidity)
    over = "1" if divisor == "1" else rf"\frac{{1}}{{{divisor}}}"
    line = [over.removesuffix("1") + _limits(term, maths), *_integrand(term, maths), r"\,dx"]
    width = term.end - term.start
    if (product := product_of(term.real, term.virtual, width)) is None:
        rule = "no table has this shape, so multiply out and integrate"
        expanded = _function(polynomials.multiply(term.real, term.virtual), term, maths)
        line += [f"= {line[0]}", *_enclosed(expanded), r"\,dx"]
    else:
        shapes = " × ".join(product.shapes) or "Simpson's rule, which is exact here"
        rule = f"{shapes}, ${_rule(product, term)}$"
        numbers = [maths.number(ordinate.value) for ordinate in product.factors]
        numbers = multiplied([over, _fraction(product.coefficient), maths.number(width), *numbers])
        line += equals(numbers + _bracket(product, maths))
    return [Text(f"{_segment(term, maths)}: {rule}."), Equation((*line, f"= {maths.over(term.value)}"))]


def _tapered(term: MemberTerm, maths: Precise) -> list[Block]:
    member, width = term.member, term.end - term.start
    assert member.EI and member.EI_end
    slope = (member.EI_end - member.EI) / member.length
    first, last = (member.EI + slope * s for s in (term.start, term.end))
    plain, logarithmic = tapered_parts(polynomials.multiply(term.real, term.virtual), first, last, width)
    fine = maths.for_sum([plain, logarithmic * logarithm(last / first)], term.value)
    divisor = times(" ".join(maths.polynomial((member.EI, slope))), maths.stiffness)
    log = rf"\ln\frac{{{fine.number(last)}}}{{{fine.number(first)}}}"
    parts = added([fine.over(plain), times(fine.over(logarithmic), log) if logarithmic else "0"])
    line = (_limits(term, maths), *_integrand(term, maths), rf"\frac{{dx}}{{{divisor}}}", *equals(parts))
    why = "$EI$ varies linearly, so divide it into the product; the remainder integrates to a logarithm"
    return [Text(f"{_segment(term, maths)}: {why}."), Equation((*line, f"= {maths.over(term.value)}"))]


def _segment(term: MemberTerm, maths: Precise) -> str:
    member = term.member
    cause = "" if term.cause == "bending" else f", {'axial force' if term.cause == 'axial' else term.cause}"
    if not term.start and term.end == member.length:
        return escape(member.name) + cause
    return f"{escape(member.name)} from ${maths.number(term.start)}$ to ${maths.quantity(term.end, LENGTH)}${cause}"


def _limits(term: MemberTerm, maths: Precise) -> str:
    return rf"\int_{{{maths.number(term.start)}}}^{{{maths.number(term.end)}}}"


def from_start(p: Polynomial, start: float, end: float) -> Polynomial:
    """A segment's polynomial with x measured from the member's start, and without what is only rounding."""
    shifted = Piecewise.over(end, *polynomials.shift(p, -start))
    if shifted.exact:
        return shifted.pieces[0]
    return shifted.with_noise(1e-11 * polynomials.evaluate(tuple(map(abs, shifted.pieces[0])), end)).cleaned().pieces[0]


def _function(p: Polynomial, term: MemberTerm, maths: Precise) -> tuple[str, ...]:
    return maths.polynomial(from_start(p, term.start, term.end))


def _integrand(term: MemberTerm, maths: Precise) -> list[str]:
    return [part for p in (term.real, term.virtual) for part in _enclosed(_function(p, term, maths))]


def _enclosed(terms: tuple[str, ...], opening: str = "(", closing: str = ")") -> list[str]:
    """In brackets that leave a narrow page free to break the line inside them."""
    if len(terms) == 1:
        return [bracketed(terms[0])]
    size = r"\Big" if any(r"\frac" in term for term in terms) else ""
    return [size + opening + terms[0], *terms[1:-1], terms[-1] + size + closing]


def _fraction(value: Fraction) -> str:
    return "1" if value == 1 else rf"\frac{{{value.numerator}}}{{{value.denominator}}}"


def _rule(product: Product, term: MemberTerm) -> str:
    letters = {"real": _LETTERS[term.cause], "virtual": "m" if term.cause in ("bending", "gradient") else "n"}

    def names(ordinates: tuple[Ordinate, ...]) -> str:
        return " ".join(letters[ordinate.diagram] + _PLACES[ordinate.place] for ordinate in ordinates)

    rule = times(_fraction(product.coefficient), rf"\ell\,{names(product.factors)}")
    inside = " + ".join(times(str(weight), names(ordinates)) for weight, ordinates in product.bracket)
    return rule + (f"({inside})" if inside else "")


def _bracket(product: Product, maths: Precise) -> list[str]:
    terms = [
        " ".join(multiplied([str(weight), *(maths.number(ordinate.value) for ordinate in ordinates)]))
        for weight, ordinates in product.bracket
        if all(ordinate.value for ordinate in ordinates)
    ]
    if not product.bracket:
        return []
    first, *rest = _enclosed(added(terms), "[", "]")
    return [rf"\times {first}", *rest]
