"""The working for a line's key ordinates: by statics, or by closing the gaps in a primary structure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from exercises.analysis.effects import Internal
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.force.restraints import restraints_of
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.work import MemberTerm, Term, total, work_terms
from exercises.analysis.influence.lines import Response
from exercises.analysis.influence.ordinates import Closing, closing_of, free_side, releasing
from exercises.analysis.trusses.working import SECTIONS
from exercises.drawing.forces import axial_diagram, moment_diagram
from exercises.drawing.primary import draw_released
from exercises.drawing.wording import kind
from exercises.language.dimensions import NUMBER
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.influence.subject import Subject, equation, reaction_symbol
from exercises.solutions.maths import Maths, bracketed, factor, times
from exercises.solutions.steps import Block, Equation, Picture, Table, Text
from exercises.solutions.trusses import bar_blocks

MOST_REDUNDANTS, MOST_TERMS, MOST_REACTIONS = 3, 6, 5
_SUBSCRIPTS = "₁₂₃"


@dataclass(frozen=True)
class Position:
    """A place for the unit load."""

    words: str  # Markdown, such as "B" or "AB at 3 m from A"
    state: ForceState
    ordinate: float

    @property
    def where(self) -> str:
        return f"{'on' if ' at ' in self.words else 'at'} {self.words}"


def ordinate_blocks(
    subject: Subject, response: Response, method: ForceMethod, positions: Sequence[Position]
) -> list[Block]:
    if not subject.elastic and not method.redundants:
        return list(_by_statics(subject, positions))
    if not subject.elastic and len(method.redundants) <= MOST_REDUNDANTS:
        method = releasing(method, subject.effect)
        closings = [found for position in positions if (found := closing_of(method, response, position.state))]
        if len(closings) == len(positions):
            return list(_by_compatibility(subject, response, method, positions, closings))
    lead = "Analysing the structure with the unit load at each of these places gives its ordinate."
    return [Text(lead), _table(subject, positions, {})]


def _table(subject: Subject, positions: Sequence[Position], columns: dict[str, list[float]], last: str = "") -> Table:
    ordinates = [position.ordinate for position in positions]
    head = (*(f"${symbol}$" for symbol in columns), subject.heading(last or r"$\eta$", ordinates))
    rows = zip(positions, *columns.values(), ordinates, strict=True)
    cells = tuple((place.words, *(f"${subject.maths.number(value)}$" for value in values)) for place, *values in rows)
    return Table(("Unit load at", *head), cells)


def _by_statics(subject: Subject, positions: Sequence[Position]) -> Iterator[Block]:
    worked, effect, maths = max(positions, key=lambda p: abs(float(p.ordinate))), subject.effect, subject.maths
    structure = worked.state.structure
    reactions = [r.reaction(support) for support in structure.supports for r in restraints_of(support)]
    if worked.ordinate:
        yield Text(f"Each ordinate follows from statics. For example, put the unit load {worked.where}.")
        yield from reaction_blocks(worked.state, maths)
    if isinstance(effect, Internal) and "truss" in kind(structure) and worked.ordinate:
        yield from bar_blocks(worked.state, maths, wanted=[effect.member], method=SECTIONS)
    elif isinstance(effect, Internal) and kind(structure) == "beam" and effect.action != "axial":
        yield from _from_free_side(subject, effect, worked)
    elif isinstance(effect, Internal) and worked.ordinate:
        value = maths.number(worked.ordinate)
        yield Text(f"Equilibrium of the part to one side of the section then gives ${subject.symbol} = {value}$.")
    columns = {reaction_symbol(r): [r.read(p.state) for p in positions] for r in reactions if r != effect}
    columns = {symbol: values for symbol, values in columns.items() if any(values)}
    yield Text("In the same way, for each place:")
    yield _table(subject, positions, columns if len(columns) <= MOST_REACTIONS else {})


def _from_free_side(subject: Subject, section: Internal, worked: Position) -> Iterator[Block]:
    maths, side = subject.maths, free_side(worked.state.structure, section)
    terms = [times(maths.number(size), reaction_symbol(reaction)) for reaction, size in side.factors.items()]
    rightwards = worked.state.structure.member[section.member].direction[0] > 0
    own = ("-1" if side.left else "1") if section.action == "shear" else "-d" if rightwards else "d"
    hand = "left" if side.left else "right"
    words = ", at a distance $d$ from the section" if section.action == "moment" else ""
    yield Text(f"Take the part of the beam to the {hand} of the section. With the load off that part,")
    yield equation(subject.symbol, terms)
    yield Text(f"and with the load on it{words},")
    yield equation(subject.symbol, [*terms, own])


def _by_compatibility(
    subject: Subject, response: Response, method: ForceMethod, positions: Sequence[Position], closings: list[Closing]
) -> Iterator[Block]:
    maths, count = subject.maths, len(method.redundants)
    worked, closing = max(zip(positions, closings, strict=True), key=lambda pair: abs(float(pair[1].gaps[0])))
    scale = rf"{maths.stiffness}\," if maths.stiffness else ""
    if method.redundants == (subject.effect,):
        yield Text(
            f"Apply ${subject.symbol} = 1$ to the released structure. It moves by $f_{{QQ}}$ at the release, and rises "
            r"by $f_{xQ}$ at $x$. Scaled to a unit movement at the release, the shape is $\eta = f_{xQ} / f_{QQ}$."
        )
        yield _unit_diagram(method.units[0], maths, "in the released structure")
        yield Text("By virtual work, with $u$ measured along each piece of a member,")
        yield _work("f_{QQ}", work_terms(method.units[0], method.units[0]), maths)
        yield Text(
            f"For the rise {worked.where}, multiply by the forces that a downward unit load there causes in the "
            "released structure. That gives the fall:"
        )
        yield _work("-f_{xQ}", closing.terms[0], maths)
        rises = {f"{scale}f_{{xQ}}": [-found.gaps[0] for found in closings]}
        yield _table(subject, positions, rises, r"$\eta = f_{xQ}/f_{QQ}$")
        return
    yield Text("For the ordinates, release the structure until it is determinate, and apply each redundant in turn.")
    for i, (effect, unit) in enumerate(zip(method.redundants, method.units, strict=True)):
        label = f"X{_SUBSCRIPTS[i]} = 1"
        released = [*method.redundants, *method.omitted]
        yield Picture(
            draw_released(method.structure, released, maths.notation, False, {effect: label}, f"Unit problem {i + 1}")
        )
        yield _unit_diagram(unit, maths, f"under {label}")
    yield Text("By virtual work, with $u$ measured along each piece of a member,")
    for i in range(count):
        for j in range(i, count):
            yield _work(f"f_{{{i + 1}{j + 1}}}", work_terms(method.units[i], method.units[j]), maths)
    yield Text(f"The unit load opens a gap at each release. With the load {worked.where}, for example,")
    yield from (_work(rf"\Delta_{{{i}0}}", terms, maths) for i, terms in enumerate(closing.terms, 1))
    yield Text(f"The redundants close the gaps, and add to the value ${subject.letter}_0$ in the primary structure:")
    for i, row in enumerate(method.flexibility, 1):
        terms = [times(maths.number(f), f"X_{j}") for j, f in enumerate(row, 1) if f]
        yield equation(rf"-{scale}\Delta_{{{i}0}}", terms)
    shares = [times(maths.number(q), f"X_{j}") for j, unit in enumerate(method.units, 1) if (q := response.read(unit))]
    yield equation(r"\eta", [f"{subject.letter}_0", *shares])
    columns = {rf"{scale}\Delta_{{{i + 1}0}}": [found.gaps[i] for found in closings] for i in range(count)}
    columns |= {f"X_{i + 1}": [found.values[i] for found in closings] for i in range(count)}
    yield _table(subject, positions, columns | {f"{subject.letter}_0": [found.primary for found in closings]})


def _unit_diagram(unit: ForceState, maths: Maths, case: str) -> Picture:
    structure = unit.structure
    bends = not all(unit.field(name, "moment").is_zero for name in structure.member)
    draw, title = (moment_diagram, "Moment") if bends else (axial_diagram, "Axial force")
    fields = {name: unit.field(name, "moment" if bends else "axial") for name in structure.member}
    return Picture(draw(structure, fields, maths.notation, f"{title} {case}", NUMBER))


def _work(symbol: str, terms: list[Term], maths: Maths) -> Equation:
    """A long sum is given in outline."""
    value = total(terms)
    result = rf"{'-' * (value < 0)}\frac{{{maths.number(abs(value))}}}{{{maths.stiffness}}}"
    results = [result if maths.stiffness and value else maths.number(value)]
    if len(terms) <= MOST_TERMS:
        return equation(symbol, [_term(term, maths) for term in terms], results)
    outlines = {"bending": r"\sum \int \frac{m M}{EI}\,du", "axial": r"\sum \frac{n N L}{EA}"}
    return equation(symbol, dict.fromkeys(outlines.get(term.cause, r"\sum \frac{r R}{k}") for term in terms), results)


def _term(term: Term, maths: Maths) -> str:
    if not isinstance(term, MemberTerm):
        stiffness = maths.number(term.virtual * term.real / term.value)
        return rf"\frac{{{factor(maths.number(term.virtual))} \times {factor(maths.number(term.real))}}}{{{stiffness}}}"
    member = term.member
    rigidity = (member.EI if term.cause == "bending" else member.EA) or 0
    below = times(maths.number(rigidity), maths.stiffness)
    if term.cause == "bending" and member.EI_end:
        below = "EI(u)"
    first, second = (bracketed(" ".join(maths.polynomial(p, "u"))) for p in (term.virtual, term.real))
    product = f"{first}^2" if first == second else first + second
    integrand = product if below == "1" else rf"\frac{{{product}}}{{{below}}}"
    return rf"\int_0^{{{maths.number(term.end - term.start)}}} {integrand}\,du"
