"""The line or two that takes a value asked for from the reactions and the diagrams."""

from collections.abc import Iterator, Sequence

from exercises.analysis import polynomials
from exercises.analysis.bodies.layout import is_link, layout_of
from exercises.analysis.bodies.segments import from_origin
from exercises.analysis.effects import Internal, Reaction, State
from exercises.analysis.extremes import Extreme
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Action, Member, Node
from exercises.analysis.piecewise import SAME_PLACE, Piecewise
from exercises.analysis.polynomials import Polynomial
from exercises.language.dimensions import FORCE, INTENSITY, LENGTH, MOMENT
from exercises.language.prose import escape
from exercises.solutions.maths import Maths, bracketed, name, signed
from exercises.solutions.statics_words import LETTERS, chain, product, raised, symbol
from exercises.solutions.steps import Block, Equation, Text


def reaction_reading(state: ForceState, reaction: Reaction, maths: Maths) -> list[Block]:
    """Nothing where equilibrium has already given that very force."""
    structure, node, way = state.structure, reaction.node, reaction.direction
    if structure.space:
        return []
    axis = structure.support[node].normal if way == "n" else (int(way == "x"), int(way == "y"))
    reactions = [(u, force) for u, force in layout_of(state).unknowns.items() if u.is_external and u.place == node]
    parts = [(u, f.size, share) for u, f in reactions if (share := f.turn if way == "m" else f.along(axis))]
    if not parts:
        return [Text("The support does not act that way, so it is zero.")]
    if len(parts) == 1 and parts[0][0].way == way:
        return []
    names = signed(product(maths, [share], symbol(unknown)) for unknown, _, share in parts)
    numbers = signed(product(maths, [size, share]) for _, size, share in parts if size)
    total = maths.quantity(reaction.read(state), MOMENT if way == "m" else FORCE)
    return [Text("Resolve what the support exerts in that direction:"), chain(names, numbers, (total,))]


def section_reading(state: ForceState, effect: Internal, maths: Maths) -> list[Block]:
    """Nothing for a bar's force, which is already a result."""
    member, field = state.structure.member[effect.member], state.field(effect.member, effect.action)
    if effect.action == "axial" and is_link(state.structure, member):
        return []
    gap = 2 * SAME_PLACE * float(member.length)
    near = min(max(float(effect.s) + (-gap if effect.before else gap), gap), float(member.length) - gap)
    curve, letter = from_origin(field, near), LETTERS[effect.action]
    value = _quantity(effect.read(state), effect.action, maths)
    if not any(curve[1:]) or not gap < float(effect.s) < float(member.length) - gap:
        return [Text(f"From the diagram, ${letter} = {value}$.")]
    return [
        Text(f"On that segment, with ${maths.x}$ from {escape(member.start.name)}:"),
        chain((letter,), maths.polynomial(curve, maths.x)),
        _substituted(effect.action, curve, effect.s, value, maths),
    ]


def end_moment_reading(state: ForceState, member: Member, node: Node, maths: Maths) -> list[Block]:
    first = node == member.start
    moment = state.field(member.name, "moment").at(0 if first else member.length)
    if not moment:
        return [Text("The bending moment there is zero, and so is the end moment.")]
    ends = name(node.name + (member.end if first else member.start).name)
    value = maths.quantity(moment if first else -moment, MOMENT)
    return [
        Text(f"A positive bending moment $M$ acts {'clockwise' if first else 'anticlockwise'} on that end:"),
        chain((f"M_{{{ends}}}",), ("M" if first else "-M",), (value,)),
    ]


def extreme_reading(
    state: State, members: Sequence[Member], action: Action, which: Extreme, maths: Maths
) -> list[Block]:
    member, k, rough = _peak(state, members, action, which)
    field, letter = state.field(member.name, action), LETTERS[action]
    s, value = field.station(k, rough)
    shown, where = _quantity(value, action, maths), escape(member.name)
    size = [Text(f"Its size is ${_quantity(-value, action, maths)}$.")] if which == "max_abs" and value < 0 else []
    start, end = map(float, field.breaks[k : k + 2])
    curve = from_origin(field, (start + end) / 2)
    if not any(curve[1:]):
        stretch = "throughout" if len(field.pieces) == 1 else "along a segment of"
        return [Text(f"From the diagram, it is ${letter} = {shown}$, {stretch} {where}."), *size]
    if not start < rough < end:
        turns = action == "moment" and _changes_sign(state.field(member.name, "shear"), s)
        place = f"in {where} at {_place(member, s, maths)}{', where the shear changes sign' * turns}"
        return [Text(f"From the diagram, it is ${letter} = {shown}$, {place}."), *size]
    slope = "V" if action == "moment" else rf"\frac{{d{letter}}}{{d{maths.x}}}"
    why = "the shear is zero" if action == "moment" else "the diagram is level"
    return [
        Text(f"From the diagram, it lies in {where}, where {why}. With ${maths.x}$ from {escape(member.start.name)}:"),
        _root(slope, polynomials.derivative(curve), s, maths),
        _substituted(action, curve, s, shown, maths),
        *size,
    ]


def contraflexure_reading(state: ForceState, member: Member, k: int, maths: Maths) -> list[Block]:
    field = state.field(member.name, "moment")
    s = field.exact_zero(field.approximate().sign_changes()[k - 1])
    if any(abs(float(s) - float(edge)) <= SAME_PLACE * float(member.length) for edge in field.breaks):
        return [Text(f"The diagram shows the moment changing sign at {_place(member, s, maths)}.")]
    start, end = next((a, b) for a, b, _ in field.segments() if s < b)
    segment = f"${maths.number(start)} < {maths.x} < {maths.number(end)}$"
    return [
        Text(f"The moment passes through zero in {segment}, with ${maths.x}$ from {escape(member.start.name)}:"),
        _root("M", from_origin(field, s), s, maths),
    ]


def length_reading(member: Member, maths: Maths) -> list[Block]:
    spans = [span for axis in "xyz" if (span := getattr(member.end, axis) - getattr(member.start, axis))]
    squares = " + ".join(raised(maths.given(abs(span)), 2) for span in spans)
    working = [(rf"\sqrt{{{squares}}}",)] if len(spans) > 1 else []
    return [chain((f"L_{{{name(member.name)}}}",), *working, (maths.quantity(member.length, LENGTH),))]


def coefficient_reading(state: ForceState, member: Member, maths: Maths) -> list[Block]:
    force = state.field(member.name, "axial").at(0)
    ratio = rf"\frac{{{maths.number(force)}}}{{{maths.number(member.length)}}}"
    value = maths.quantity(force / member.length, INTENSITY)
    return [chain((f"t_{{{name(member.name)}}}",), (r"\frac{N}{L}",), (ratio,), (value,))]


def _peak(state: State, members: Sequence[Member], action: Action, which: Extreme) -> tuple[Member, int, float]:
    """The member, piece and approximate position of the extreme."""

    def stations() -> Iterator[tuple[float, tuple[Member, int, float]]]:
        for member in members:
            field = state.field(member.name, action).approximate()
            for k, s in field.places():
                value = field.station(k, s)[1]
                yield {"max": value, "min": -value, "max_abs": abs(value)}[which], (member, k, s)

    return max(stations(), key=lambda station: station[0])[1]


def _changes_sign(field: Piecewise, s: float) -> bool:
    return float(field.before(s)) * float(field.at(s)) < 0


def _place(member: Member, s: float, maths: Maths) -> str:
    if not s or s == member.length:
        return escape((member.end if s else member.start).name)
    return f"${maths.quantity(s, LENGTH)}$ from {escape(member.start.name)}"


def _quantity(value: float, action: Action, maths: Maths) -> str:
    return maths.quantity(value, MOMENT if action == "moment" else FORCE)


def _root(letter: str, curve: Polynomial, s: float, maths: Maths) -> Equation:
    equation = chain((letter,), maths.polynomial(curve, maths.x), ("0",))
    return Equation((*equation.terms, rf"\quad\Rightarrow\quad {maths.x} = {maths.quantity(s, LENGTH)}"))


def _substituted(action: Action, curve: Polynomial, s: float, value: str, maths: Maths) -> Equation:
    x = maths.number(s)
    powers = ["" if not k or x == "1" else raised(x, k) for k in range(len(curve))]
    terms = [product(maths, [c], power, r" \times ") for c, power in zip(curve, powers, strict=True) if c]
    return chain((LETTERS[action] + bracketed(x),), signed(terms), (value,))
