"""The final forces, as those of the primary structure plus each redundant times its unit problem."""

from collections.abc import Iterator
from itertools import groupby

from exercises.analysis.effects import Internal
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.model import Action, Member
from exercises.language.dimensions import FORCE, MOMENT
from exercises.language.prose import escape
from exercises.solutions.elimination import redundant_symbol
from exercises.solutions.maths import times
from exercises.solutions.precision import Precise, added, equals
from exercises.solutions.statics_words import LETTERS, heading
from exercises.solutions.steps import Block, Equation, Table, Text

Row = tuple[str, list[float]]
MOST_COLUMNS = 4  # of unit problems
MOST_SECTIONS = 80


def superposition_blocks(method: ForceMethod, maths: Precise) -> Iterator[Block]:
    """Nothing where the table would be too large to help."""
    members = method.structure.members
    moments = [section for member in members if not member.bar for section in _sections(method, member, maths)]
    bars = [(escape(member.name), Internal(member.name, "axial", 0)) for member in members if member.bar]
    if len(method.redundants) <= MOST_COLUMNS:
        yield from _table(method, "moment", moments, maths)
        yield from _table(method, "axial", bars, maths)


def _sections(method: ForceMethod, member: Member, maths: Precise) -> Iterator[tuple[str, Internal]]:
    field, name = method.final.field(member.name, "moment"), escape(member.name)
    yield f"{name} at {escape(member.start.name)}", Internal(member.name, "moment", 0)
    for s in field.breaks[1:-1]:
        place = f"{name} at $x = {maths.number(s)}$"
        if abs(float(field.at(s) - field.before(s))) > 1e-9 * abs(float(field.at(s))):
            yield f"{place}, before", Internal(member.name, "moment", s, before=True)
            place += ", after"
        yield place, Internal(member.name, "moment", s)
    yield f"{name} at {escape(member.end.name)}", Internal(member.name, "moment", member.length)


def _without_repeats(rows: list[Row], maths: Precise) -> list[Row]:
    """Where a moment passes straight through a node, one row serves both members."""
    kept: list[Row] = []
    for _, group in groupby(rows, lambda row: (row[0].partition(" at ")[2] or row[0], [*map(maths.number, row[1])])):
        (label, values), *same = group
        node = label.partition(" at ")[2]
        kept += [(node, values)] if same and "$" not in node else [(label, values), *same]
    return kept


def _table(method: ForceMethod, action: Action, places: list[tuple[str, Internal]], maths: Precise) -> Iterator[Block]:
    states = (method.primary, *method.units, method.final)
    rows = [(label, values) for label, place in places if any(values := [place.read(state) for state in states])]
    rows = _without_repeats(rows, maths)
    if not rows or len(rows) > MOST_SECTIONS:
        return
    sums = (
        maths.for_sum([first, *(unit * X for unit, X in zip(units, method.values, strict=True))], last)
        for _, (first, *units, last) in rows
    )
    fine = max(sums, key=lambda one: one.figures)
    M, dimension = LETTERS[action], MOMENT if action == "moment" else FORCE
    units = [f"{M.lower()}_{{{i}}}" for i in range(1, len(method.units) + 1)]
    formula = [rf"+ {redundant_symbol(i)}\,{m}" for i, m in enumerate(units)]
    numbers = added([f"{M}_0", *(times(fine.number(X), m) for X, m in zip(method.values, units, strict=True) if X)])
    yield Text(
        "Superpose the bending moments:" if action == "moment" else "Superpose the bar forces, with tension positive:"
    )
    yield Equation((M, f"= {M}_0", *formula, *equals(numbers)))
    first, last = (heading(f"${s}$", dimension, maths, [v for _, row in rows for v in row]) for s in (f"{M}_0", M))
    cells = [(label, *(f"${fine.number(v)}$" for v in row[:-1]), f"${maths.number(row[-1])}$") for label, row in rows]
    yield Table(("Section" if action == "moment" else "Bar", first, *(f"${m}$" for m in units), last), tuple(cells))
