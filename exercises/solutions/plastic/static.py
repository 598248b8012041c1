"""The static method for beams: in each span, the free moment less the reactant moment may just reach Mp."""

from collections.abc import Iterator, Sequence

from exercises.analysis import polynomials
from exercises.analysis.effects import Internal
from exercises.analysis.plastic.mechanisms import Mechanism, free_moment, hinged_ends
from exercises.analysis.plastic.spans import Places, Span
from exercises.drawing.forces import moment_diagram
from exercises.language.dimensions import LENGTH, MOMENT
from exercises.language.prose import escape
from exercises.solutions.maths import bracketed, times
from exercises.solutions.plastic.words import FACTOR, MP, Words
from exercises.solutions.steps import Block, Equation, Picture, Step, Text


def static_steps(words: Words, weakest: Sequence[Mechanism]) -> Iterator[Step]:
    """`weakest` has one mechanism for each span that can collapse."""
    yield Step("Free bending moments", tuple(_free(words, weakest)))
    for mechanism in weakest:
        assert mechanism.span
        heading = f"{'Span' if mechanism.inside else 'Overhang'} {mechanism.span.name}"
        yield Step(heading, tuple(_span(words, mechanism) if mechanism.inside else _overhang(words, mechanism)))
    governing = min(weakest, key=lambda one: one.factor)
    assert governing.span
    text = f"The {words.best} governs: ${words.result(governing.factor)}$, in {escape(governing.span.name)}."
    yield Step("The governing span", (Text(text), *words.picture(governing, "Collapse mechanism")))


def _free(words: Words, weakest: Sequence[Mechanism]) -> Iterator[Block]:
    moments, fields = words.moments, {}
    for one in weakest:
        assert one.span
        ends = hinged_ends(Places(moments), one.span) if one.inside else (False, False)
        for name in one.span.senses:
            fields[name] = free_moment(moments, one.span, name, ends).with_noise(moments.free[name].noise)
    overhangs = ", with any overhang still attached" * any(not one.inside for one in weakest)
    yield Text(
        f"Take each span as simply supported{overhangs}. The given loads then cause the free moment $M_0$. "
        "The moments at the supports add a straight reactant line. A span collapses when hinges have formed at its "
        "fixed or continuous ends, each in the weaker member there, and the net moment within it reaches the "
        "plastic moment."
    )
    yield Picture(moment_diagram(moments.structure, fields, words.maths.notation, "Free bending moment"))


def _overhang(words: Words, mechanism: Mechanism) -> Iterator[Block]:
    section, turn = mechanism.hinges[0]
    yield Text(f"Statics alone gives the moment at {escape(words.place(section))}, and one hinge there is enough.")
    sides = f"{words.load(mechanism.external / abs(turn))} = {words.strength(words.moments.strength(section))}"
    yield Equation((sides, rf"\quad\Rightarrow\quad {words.result(mechanism.factor)}"))


def _span(words: Words, mechanism: Mechanism) -> Iterator[Block]:
    span, inside, maths = mechanism.span, mechanism.inside, words.maths
    assert span and inside
    yield from hinge_search(words, mechanism)
    places, x, L = Places(words.moments), span.distance(inside), span.length
    free = abs(inside.of(free_moment(words.moments, span, inside.member, hinged_ends(places, span))))
    reactant = [
        rf"- {words.strength(Mp)} \times \frac{{{maths.number(arm)}}}{{{maths.number(L)}}}"
        for Mp, arm in zip(_end_strengths(words, span), (L - x, x), strict=True)
        if Mp
    ]
    yield Text(
        f"The critical section is at {escape(words.place(inside))}, where the free moment has the size "
        f"${maths.quantity(free, MOMENT)}$. Taking off the reactant moment there:"
    )
    yield Equation(
        (words.load(free), *reactant, f"= {words.strength(words.moments.strength(places.position(inside)))}")
    )
    yield Equation((words.result(mechanism.factor),))


def _end_strengths(words: Words, span: Span) -> list[float]:
    places = Places(words.moments)
    ends = zip(span.ends, hinged_ends(places, span), strict=True)
    return [words.moments.strength(places.position(end)) * hinged for end, hinged in ends]


def hinge_search(words: Words, mechanism: Mechanism) -> Iterator[Block]:
    """How a beam mechanism's hinge is placed under a distributed load."""
    span, inside, moments, maths = mechanism.span, mechanism.inside, words.moments, words.maths
    if not (span and inside and moments.is_smooth(inside)):
        return
    free, (first, last) = _free_polynomial(words, span, inside), _end_strengths(words, span)
    resisted, x = (moments.strength(inside) + first, (last - first) / span.length), span.distance(inside)
    slope = polynomials.add(
        polynomials.multiply(polynomials.derivative(free), resisted), polynomials.scale(free, -resisted[1])
    )
    if abs(polynomials.evaluate(slope, x)) > 1e-7 * polynomials.evaluate(polynomials.multiply(free, resisted), x) / x:
        yield Text("The worst place for this hinge is at an end of its length of load. Take one within it as a trial.")
        return
    origin, resistance = escape(span.nodes[0].name), " ".join(maths.polynomial(resisted))
    yield Text(
        f"Let the hinge in the span be at $x$ from {origin}. There the free moment must match the plastic moment "
        "plus the reactant moment from any hinges at the ends:"
    )
    loads = " ".join(maths.polynomial(free))
    if words.design:
        yield Equation((*maths.polynomial(free), f"= {times(resistance, MP)}"))
    else:
        yield Equation((rf"{FACTOR}\,{bracketed(loads)}", f"= {resistance}"))
    yield Text(rf"The {words.best} needs $\mathrm{{d}}{words.unknown}/\mathrm{{d}}x = 0$, which gives")
    condition = _tidied(polynomials.scale(slope, -1), span.length)
    monic = maths.polynomial(polynomials.scale(condition, 1 / next(c for c in reversed(condition) if c)))
    yield Equation((*monic, "= 0", rf"\quad\Rightarrow\quad x = {maths.quantity(x, LENGTH)}"))


def _free_polynomial(words: Words, span: Span, inside: Internal) -> polynomials.Polynomial:
    """Near the hinge, in the distance along the span, and positive there."""
    field = free_moment(words.moments, span, inside.member, hinged_ends(Places(words.moments), span))
    start, _, piece = next(segment for segment in field.segments() if segment[1] > inside.s)
    sense, sign = span.senses[inside.member], 1 if inside.of(field) > 0 else -1
    along = tuple(sign * c * sense**k for k, c in enumerate(piece))
    return _tidied(polynomials.shift(along, -span.distance(Internal(inside.member, "moment", start))), span.length)


def _tidied(p: polynomials.Polynomial, length: float) -> polynomials.Polynomial:
    sizes = [abs(c) * length**k for k, c in enumerate(p)]
    return tuple(c if size > 1e-9 * max(sizes) else 0 for c, size in zip(p, sizes, strict=True))
