"""A virtual-work sum, term by term: bending, the table of bars, temperature, springs and support movements."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from exercises.analysis.effects import State
from exercises.analysis.force.tidy import above, tidy_term
from exercises.analysis.force.work import Cause, MemberTerm, SupportTerm, Term, imposed_on, total, work_terms
from exercises.analysis.model import ImposedStrain, Member
from exercises.drawing.wording import listed
from exercises.language.dimensions import FORCE, LENGTH, Dimension
from exercises.language.prose import escape
from exercises.solutions.integrals import integral_blocks
from exercises.solutions.maths import name
from exercises.solutions.precision import Precise, added, equals, multiplied
from exercises.solutions.statics_words import heading
from exercises.solutions.steps import Block, Equation, Table, Text

MOST_INTEGRALS = 16  # in one sum; past this, each member's total is tabulated
MOST_ROWS = 80  # past this, only the members that are asked for have a row
_FREE_CHANGES: dict[Cause, str] = {"temperature": r"\alpha\,\Delta T\,L", "misfit": r"\lambda"}
_WAYS = {"x": "along $x$", "y": "along $y$", "z": "along $z$", "m": "in rotation"}


class Marks(NamedTuple):
    """How a state's moments, axial forces and reactions are written."""

    moment: str
    axial: str
    reaction: str

    @staticmethod
    def of(letters: str, index: int | None = None) -> "Marks":
        return Marks(*(letter + ("" if index is None else f"_{{{index}}}") for letter in letters))


@dataclass(frozen=True)
class WorkSum:
    symbol: str
    dimension: Dimension
    virtual: State
    real: State
    virtual_marks: Marks
    real_marks: Marks
    wanted: Sequence[str] = ()  # the members whose own terms are asked for

    @cached_property
    def terms(self) -> list[Term]:
        return [tidy_term(term) for term in work_terms(self.virtual, self.real)]

    @property
    def value(self) -> float:
        return above(total(self.terms), max((abs(term.value) for term in self.terms), default=0))


def sum_blocks(work: WorkSum, maths: Precise) -> list[Block]:
    terms, value = work.terms, work.value
    result = maths.movement(value, work.dimension)
    members = [term for term in terms if isinstance(term, MemberTerm)]
    if not terms:
        return [Text(f"Everywhere, either the virtual force or the real deformation is zero, so ${work.symbol} = 0$.")]
    fine = maths.for_sum((term.value for term in terms), value)
    varying = {term.member.name for term in members if _is_axial(term) and not _is_uniform(term)}
    tabled = [term for term in members if _is_axial(term) and term.member.name not in varying]
    integrals = [term for term in members if not _is_axial(term) or term.member.name in varying]
    supports = [term for term in terms if isinstance(term, SupportTerm)]
    blocks: list[Block] = [Equation((work.symbol, *equals(added(_formula(work, terms, bool(varying))))))]
    if len(integrals) > MOST_INTEGRALS:
        blocks.append(_member_totals(work, integrals, fine))
        parts = [total(integrals)]
    else:
        blocks += _imposed_strains(work, integrals, fine)
        blocks += [block for term in integrals for block in integral_blocks(term, fine)]
        parts = [term.value for term in integrals]
    if tabled:
        blocks += _bar_table(work, tabled, fine)
        parts.append(total(tabled))
    blocks += [block for term in supports for block in _support(work, term, fine)]
    blocks += _contributions(work, members, tabled, maths)
    parts = [part for part in (*parts, *(term.value for term in supports)) if part]
    working = equals(added(map(fine.over, parts))) if len(parts) > 1 else []
    return [*blocks, Equation((work.symbol, *working, f"= {result}"))]


def has_integrals(work: WorkSum) -> bool:
    return any(isinstance(term, MemberTerm) and not (_is_axial(term) and _is_uniform(term)) for term in work.terms)


def _is_axial(term: MemberTerm) -> bool:
    return term.cause not in ("bending", "gradient")


def _is_uniform(term: MemberTerm) -> bool:
    return not (term.start or any(term.virtual[1:]) or any(term.real[1:])) and term.end == term.member.length


def _formula(work: WorkSum, terms: list[Term], varying: bool) -> list[str]:
    (m, n, r), (M, N, R) = work.virtual_marks, work.real_marks
    Mm, Nn, Rr = (f"{a}^2" if a == b else rf"{a}\,{b}" for a, b in ((M, m), (N, n), (R, r)))
    forms = {
        "bending": rf"\int \frac{{{Mm}}}{{EI}}\,dx",
        "gradient": rf"\int \kappa\,{m}\,dx",
        "axial": rf"\int \frac{{{Nn}}}{{EA}}\,dx" if varying else rf"\sum \frac{{{Nn}\,L}}{{EA}}",
        "temperature": rf"\sum {n}\,\alpha\,\Delta T\,L",
        "misfit": rf"\sum {n}\,\lambda",
        "spring": rf"\sum \frac{{{Rr}}}{{k}}",
        "movement": rf"-\sum {r}\,s",
    }
    causes = {term.cause for term in terms}
    return [form for cause, form in forms.items() if cause in causes]


def _imposed_strains(work: WorkSum, integrals: list[MemberTerm], maths: Precise) -> Iterator[Block]:
    imposed = {(term.member.name, term.cause): term for term in integrals if term.cause not in ("bending", "axial")}
    lines: dict[tuple[str, Equation], list[str]] = {}
    for term in imposed.values():
        member, alpha = term.member, maths.given(term.member.alpha or 0)
        strains = [load for load in work.real.structure.loads_on[member.name] if isinstance(load, ImposedStrain)]
        amount = maths.given(sum(getattr(strain, term.cause) for strain in strains))
        product = " ".join(multiplied([alpha, amount]))
        if term.cause == "gradient":
            lead = "In {}, the gradient gives a curvature, positive in the same sense as a moment:"
            line = [
                r"\kappa",
                r"= \frac{\alpha\,\Delta T}{d}",
                rf"= \frac{{{product}}}{{{maths.given(member.depth or 1)}}}",
            ]
        elif term.cause == "temperature":
            lead = "In {}, the change of temperature gives a strain:"
            line = [r"\varepsilon", r"= \alpha\,\Delta T", f"= {product}"]
        else:
            lead = "Spread along {}, the misfit is a strain:"
            line = [r"\varepsilon", r"= \frac{\lambda}{L}", rf"= \frac{{{amount}}}{{{maths.number(member.length)}}}"]
        lines.setdefault((lead, Equation((*line, f"= {maths.number(term.real[0])}"))), []).append(member.name)
    for (lead, equation), members in lines.items():
        yield from (Text(lead.format(escape(listed(members)))), equation)


def _shown(work: WorkSum, terms: list[MemberTerm]) -> list[Member]:
    members = list({term.member.name: term.member for term in terms}.values())
    return members if len(members) <= MOST_ROWS else [member for member in members if member.name in work.wanted]


def _member_totals(work: WorkSum, terms: list[MemberTerm], maths: Precise) -> Table:
    values = {m.name: total([term for term in terms if term.member is m]) for m in _shown(work, terms)}
    rows = tuple((escape(member), f"${maths.over(value)}$") for member, value in values.items())
    return Table(("Member", "Integral"), rows, ("All members", f"${maths.over(total(terms))}$"))


def _bar_table(work: WorkSum, terms: list[MemberTerm], maths: Precise) -> list[Block]:
    members, causes = _shown(work, terms), {term.cause for term in terms}
    n, N = work.virtual_marks.axial, work.real_marks.axial

    def column(symbol: str, dimension: Dimension | None, values: list[float], moves: bool = False) -> list[str]:
        plain = dimension is None or (moves and maths.stiffness)
        head = f"${symbol}$" if plain or not dimension else heading(f"${symbol}$", dimension, maths, values)
        return [head, *(f"${maths.over(value) if moves else maths.number(value)}$" for value in values)]

    def forces(state: State) -> list[float]:
        return [state.field(member.name, "axial").at(0) for member in members]

    names = ["Member", *(escape(m.name) for m in members)]
    columns = [names, column("L", LENGTH, [m.length for m in members])]
    if "axial" in causes:
        columns.append(column("L/EA", LENGTH / FORCE, [m.length / m.EA if m.EA else 0 for m in members], moves=True))
        columns += [column(N, FORCE if N[0] == "N" else None, forces(work.real))] if n != N else []
    for cause, symbol in _FREE_CHANGES.items():
        free = [imposed_on(m, work.real.structure).get(cause, 0) * m.length for m in members]
        columns += [column(symbol, LENGTH, free)] if cause in causes else []
    works = [total([term for term in terms if term.member is member]) for member in members]
    blocks = [*_expansions(work, members, maths), *_table_notes(work, causes, len({t.member.name for t in terms}))]
    if len(causes) > 1:  # two tables, since one would be too wide for the page
        changes = column("e", LENGTH, [w / force for w, force in zip(works, forces(work.virtual), strict=True)])
        blocks += [_table([*columns, changes]), Text(f"Multiply each by ${n}$, and add:")]
        columns, last = [names, changes], rf"{n}\,e"
    elif free_change := _FREE_CHANGES.get(min(causes)):
        last = rf"{n}\,{free_change}"
    else:
        last = f"{n}^2 L/EA" if n == N else rf"{N}\,{n}\,L/EA"
    columns += [column(n, None, forces(work.virtual)), column(last, work.dimension, works, moves=True)]
    return [*blocks, _table(columns, ("Sum", *[""] * (len(columns) - 2), f"${maths.over(total(terms))}$"))]


def _table(columns: list[list[str]], foot: tuple[str, ...] = ()) -> Table:
    head, *rows = zip(*columns, strict=True)
    return Table(head, tuple(rows), foot)


def _expansions(work: WorkSum, members: list[Member], maths: Precise) -> Iterator[Block]:
    """The first member whose temperature changes stands for the rest."""
    structure = work.real.structure
    heated = [(m, strain) for m in members if (strain := imposed_on(m, structure).get("temperature"))]
    for member, strain in heated[:1]:
        change = sum(load.temperature for load in structure.loads_on[member.name] if isinstance(load, ImposedStrain))
        product = multiplied([maths.given(member.alpha or 0), maths.given(change), maths.number(member.length)])
        result = maths.quantity(strain * member.length, LENGTH)
        yield Text(f"In {escape(member.name)}{', for example' * (len(heated) > 1)}, the change of temperature gives:")
        yield Equation((_FREE_CHANGES["temperature"], *equals(product), f"= {result}"))


def _table_notes(work: WorkSum, causes: set[Cause], count: int) -> list[Block]:
    sources = {"axial": f"{work.real_marks.axial} L/EA", **_FREE_CHANGES}
    notes = [r"A misfit $\lambda$ is positive where the member is too long."] * ("misfit" in causes)
    if len(causes) > 1:
        parts = [source for cause, source in sources.items() if cause in causes]
        notes.append(f"A member's change in length is $e = {' + '.join(parts)}$.")
    if count < sum(member.bar for member in work.real.structure.members):
        notes.append("Bars whose term is zero are left out.")
    return [Text(" ".join(notes))] if notes else []


def _support(work: WorkSum, term: SupportTerm, maths: Precise) -> list[Block]:
    node, way, virtual = escape(term.node), _WAYS[term.direction], maths.number(term.virtual)
    r, R = work.virtual_marks.reaction, work.real_marks.reaction
    if term.cause == "spring":
        k = maths.given(work.real.structure.support[term.node].springs[term.direction])
        text = f"The spring at {node}, {way}, has stiffness $k$, and its forces are ${R}$ and ${r}$:"
        text = f"The spring at {node}, {way}, has stiffness $k$, and its force is ${r}$:" if r == R else text
        product = " ".join(multiplied([maths.number(term.real), virtual]))
        line = (rf"\frac{{{r}^2}}{{k}}" if r == R else rf"\frac{{{R}\,{r}}}{{k}}", rf"= \frac{{{product}}}{{{k}}}")
    else:
        text = f"Support {node} moves by $s$ {way}, where the unit load's reaction is ${r}$:"
        line = (rf"-{r}\,s", rf"= -\left({virtual}\right) \times \left({maths.given(term.real)}\right)")
    return [Text(text), Equation((*line, f"= {maths.over(term.value)}"))]


def _contributions(work: WorkSum, terms: list[MemberTerm], tabled: list[MemberTerm], maths: Precise) -> Iterator[Block]:
    for member in work.wanted:
        own = [term for term in terms if term.member.name == member]
        parts = [term.value for term in own if term not in tabled] + [total([t for t in own if t in tabled])]
        parts = [part for part in parts if part]
        working = equals(added(map(maths.for_sum(parts, total(own)).over, parts))) if parts[1:] else []
        label = rf"\text{{Term of }} {name(member)}"
        yield Equation((label, *working, f"= {maths.movement(total(own), work.dimension)}"))
