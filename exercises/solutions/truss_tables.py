"""The tables of a truss's geometry and bar forces."""

from collections.abc import Sequence

from exercises.analysis.force.restraints import AXES
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Member, Structure
from exercises.analysis.trusses.truss import bar_force
from exercises.analysis.trusses.vectors import between
from exercises.drawing.notation import axial_sense, is_formula
from exercises.language.dimensions import FORCE, INTENSITY, LENGTH, Dimension
from exercises.language.prose import escape
from exercises.solutions.maths import Maths
from exercises.solutions.steps import Table

Column = list[str]  # its heading comes first


def bar_table(state: ForceState, maths: Maths, wanted: Sequence[str] = ()) -> Table:
    """Of every bar, unless some are named."""
    bars = _bars(state.structure, wanted)
    return _table(bars, *_force_columns(state, bars, maths))


def coefficient_table(state: ForceState, maths: Maths, wanted: Sequence[str]) -> Table:
    bars = _bars(state.structure, wanted)
    coefficients = _column("t", [bar_force(state, bar.name) / bar.length for bar in bars], INTENSITY, maths)
    lengths = _column("L", [bar.length for bar in bars], LENGTH, maths)
    return _table(bars, coefficients, lengths, *_force_columns(state, bars, maths))


def projection_table(structure: Structure, maths: Maths) -> Table:
    bars = structure.members
    ends = ["Measured", *(escape(f"{bar.start.name} to {bar.end.name}") for bar in bars)]
    projections = [
        _column(rf"\Delta {axis}", [between(bar.start, bar.end)[k] for bar in bars], LENGTH, maths)
        for k, axis in enumerate("xyz" if structure.space else "xy")
    ]
    return _table(bars, ends, *projections, _column("L", [bar.length for bar in bars], LENGTH, maths))


def space_reaction_table(state: ForceState, maths: Maths) -> Table:
    nodes = list(state.structure.support)
    columns = [_column(f"R_{axis}", [state.reaction(node, axis) for node in nodes], FORCE, maths) for axis in AXES[:3]]
    head, *rows = zip(["Support", *map(escape, nodes)], *columns, strict=True)
    return Table(head, tuple(rows))


def _bars(structure: Structure, wanted: Sequence[str]) -> list[Member]:
    return [bar for bar in structure.members if bar.bar and (not wanted or bar.name in wanted)]


def _table(bars: Sequence[Member], *columns: Column) -> Table:
    head, *rows = zip(["Bar", *(escape(bar.name) for bar in bars)], *columns, strict=True)
    return Table(head, tuple(rows))


def _column(symbol: str, values: list[float], dimension: Dimension, maths: Maths) -> Column:
    """A formula carries its units in its symbols."""
    unit = "" if any(map(is_formula, values)) else maths.notation.unit(dimension)
    return [f"${symbol}$ ({unit})" if unit else f"${symbol}$", *(f"${maths.number(value)}$" for value in values)]


def _force_columns(state: ForceState, bars: list[Member], maths: Maths) -> tuple[Column, Column]:
    forces = [bar_force(state, bar.name) for bar in bars]
    senses = ["Sense"]
    for bar, force in zip(bars, forces, strict=True):
        varies = not state.field(bar.name, "axial").plus_line(-force).is_zero
        senses.append(axial_sense(force) + f" at {escape(bar.start.name)}; varies along the bar" * varies)
    return _column("N", forces, FORCE, maths), senses
