"""How each entry follows from earlier ones, so that an error is carried. Freedoms are counted from 0 here."""

from collections.abc import Iterable, Iterator, Sequence

from exercises.analysis.matrices.elements import ACTIONS, Element, inner
from exercises.analysis.matrices.system import Placed, System
from exercises.drawing.notation import is_formula

MOST_SOLVED = 3  # equations that are solved again with a student's own entries


def at_end(quantity: str, element: Element, r: int) -> str:
    return f"{quantity}({element.member.name}, {element.coordinates[r].node}, {ACTIONS[r % 3]})"


def stiffness(system: System, i: int, j: int) -> Iterator[str]:
    terms = [
        (placed.columns[i][r] * placed.columns[j][s], _entry(placed.element, r, s))
        for placed in system.members.values()
        for r in placed.element.kept
        for s in placed.element.kept
        if placed.element.stiffness[r][s]
    ]
    yield from _sum(system.springs[i][j], terms)


def load(system: System, i: int) -> Iterator[str]:
    members = system.members.values()
    terms = [
        (-placed.columns[i][r], at_end("fixed_end_force", placed.element, r))
        for placed in members
        for r, force in enumerate(placed.element.fixed)
        if force
    ]
    yield from _sum(system.loads[i] + sum(inner(p.columns[i], p.element.fixed) for p in members), terms)


def displacement(system: System, i: int, symbol: str) -> Iterator[str]:
    """By Cramer's rule, and from its own equation once the others are known. `symbol` is a left-out EI or EA."""
    count = range(len(system.stiffness))
    K = [[f"structure_stiffness({r + 1}, {s + 1})" if system.stiffness[r][s] else "" for s in count] for r in count]
    F = [f"dof_load({r + 1})" if force else "" for r, force in enumerate(system.loads)]
    if len(K) <= MOST_SOLVED:
        replaced = [[*row[:i], force, *row[i + 1 :]] for row, force in zip(K, F, strict=True)]
        if above := _determinant(replaced):
            yield f"({above}) / ({_determinant(K)}) / {symbol or 1}"
    if others := [f" - {K[i][j]} * dof_displacement({j + 1})" for j in count if j != i and K[i][j]]:
        yield f"({F[i] or 0} / {symbol or 1}{''.join(others)}) / {K[i][i]}"


def end_force(placed: Placed, r: int, symbol: str) -> Iterator[str]:
    element = placed.element
    terms: list[tuple[float, str]] = [(1, at_end("fixed_end_force", element, r))]
    for s in (s for s in element.kept if element.stiffness[r][s]):
        entry = f"{_entry(element, r, s)} * {symbol or 1}"
        terms += [(column[s], f"{entry} * dof_displacement({j})") for j, column in enumerate(placed.columns, 1)]
        terms.append((placed.imposed[s], entry))
    if r in element.kept:
        yield from _sum(0, terms)


def _entry(element: Element, r: int, s: int) -> str:
    return f"element_stiffness({element.member.name}, {element.kept.index(r) + 1}, {element.kept.index(s) + 1})"


def _sum(constant: float, terms: Iterable[tuple[float, str]]) -> Iterator[str]:
    """Nothing where a coefficient has symbols, as its number would hold only at their typical values."""
    kept = [(share, text) for share, text in (*terms, (constant, "1")) if share]
    if kept and not any(is_formula(share) for share, _ in kept):
        yield " + ".join(f"({float(share):.12g}) * {text}" for share, text in kept)


def _determinant(rows: Sequence[Sequence[str]]) -> str:
    """An empty text is zero."""
    if len(rows) == 1:
        return rows[0][0]
    minors = [_determinant([[*row[:j], *row[j + 1 :]] for row in rows[1:]]) for j in range(len(rows))]
    terms = [
        f"{'+-'[j % 2]} {a} * ({minor})"
        for j, (a, minor) in enumerate(zip(rows[0], minors, strict=True))
        if a and minor
    ]
    return " ".join(terms).removeprefix("+ ")
