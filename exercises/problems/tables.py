"""A matrix or table is spread into a part for each cell, so that cells are keyed, checked and carried like any part."""

from collections.abc import Mapping
from dataclasses import dataclass

from exercises.language.evaluation import Scope
from exercises.language.expressions import Call, parse_expression
from exercises.marking.key import Grid
from exercises.marking.tables import cell_names
from exercises.problems.asking import ask
from exercises.problems.choices import is_choice
from exercises.problems.drawn.schema import is_drawn
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.fields import Formula
from exercises.problems.methods.registry import TABLE
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.source import Text, text_at
from exercises.problems.study import Study
from exercises.problems.values import measure

MAX_CELLS, MAX_CELLS_IN_ALL = 144, 400


@dataclass(frozen=True)
class Spread:
    grid: Grid
    noun: str  # Markdown; empty for an author's own table
    cells: Mapping[Text, PartSpec]  # row by row


def spread_tables(spec: ProblemSpec, study: Study | None, scope: Scope) -> dict[str, Spread]:
    tables = {str(name): _spread(name, part, study, scope) for name, part in spec.parts.items() if _is_table(part)}
    cells = [cell for table in tables.values() for cell in table.cells]
    if len(cells) > MAX_CELLS_IN_ALL:
        raise ProblemError(f"a problem's tables may have {MAX_CELLS_IN_ALL} cells, not {len(cells)}", cells[-1].line)
    if taken := next((cell for cell in cells if cell in spec.parts), None):
        raise ProblemError(f"'{taken}' is the name of a cell of this table, so no part may have it", taken.line)
    return tables


def cell_by_cell(spec: ProblemSpec, tables: Mapping[str, Spread]) -> ProblemSpec:
    """The problem with each table's cells in its place, and without its drawings: a part for each value."""
    parts: dict[Text, PartSpec] = {}
    for name, part in spec.parts.items():
        parts |= tables[name].cells if name in tables else {} if is_drawn(part) else {name: part}
    return spec.model_copy(update={"parts": parts})


def _is_table(part: PartSpec) -> bool:
    call = part.answer.expression
    return bool(part.table) or (isinstance(call, Call) and call.name in TABLE and TABLE[call.name].table)


def _spread(name: Text, part: PartSpec, study: Study | None, scope: Scope) -> Spread:
    if stray := part.given("follows", "mistakes", "options"):
        raise ProblemError(f"'{stray[0]}' has no meaning for a matrix or table", part.line)
    grid, noun, formulas = _contents(part, study, scope)
    if len(formulas) > MAX_CELLS:
        raise ProblemError(f"a matrix or table may have {MAX_CELLS} cells, not {len(formulas)}", part.line)
    cells = [_cell(part, formula, scope) for formula in formulas]
    if part.unit and not any(cell.unit for cell in cells):
        raise ProblemError(f"no cell of '{name}' can be given in {part.unit.label}", part.line)
    names = [text_at(name.line, cell) for cell in cell_names(name, grid)]
    return Spread(grid, noun, dict(zip(names, cells, strict=True)))


def _contents(part: PartSpec, study: Study | None, scope: Scope) -> tuple[Grid, str, list[Formula]]:
    if table := part.table:
        if not part.prompt:
            raise ProblemError("a part with a `table` needs a `prompt`", part.line)
        grid = Grid(tuple(map(str, table.rows)), tuple(map(str, table.columns)))
        return grid, "", [formula for row in table.rows.values() for formula in row]
    call, line = part.answer.expression, part.answer.line
    assert isinstance(call, Call)
    with at_line(line):
        asked = ask(call, study, scope)
        assert asked.grid
        return asked.grid, asked.noun, [Formula(parse_expression(text), text_at(line, text)) for text in asked.cells]


def _cell(part: PartSpec, formula: Formula, scope: Scope) -> PartSpec:
    """The part's unit is for the cells that it can measure, so that mm leaves rotations in radians."""
    unit = part.unit
    if unit and (dimension := measure(formula, scope).dimension) not in (None, unit.dimension):
        assert dimension
        unit = unit if dimension.force and dimension.without_angle() == unit.dimension.without_angle() else None
    cell = part.model_copy(
        update={"answer": formula, "unit": unit, "table": None, "prompt": text_at(part.line, "Cell")}
    )
    if is_choice(cell) or _is_table(cell):
        raise ProblemError("a cell holds one number or formula, and no choice or matrix", formula.line)
    return cell
