"""From the degrees of freedom to the structure's matrix and its load vector."""

from collections.abc import Collection, Iterator

from exercises.analysis.matrices.elements import THETA1, THETA2, Element
from exercises.analysis.matrices.system import Placed, System
from exercises.drawing.wording import listed
from exercises.language.dimensions import FORCE, LENGTH
from exercises.language.prose import escape
from exercises.solutions.maths import name
from exercises.solutions.matrices.notation import (
    FORCES,
    GLOBAL,
    LOCAL,
    MEMBER_AXES,
    combination,
    end_symbol,
    matrix_tables,
    numbering,
    over_stiffness,
    table,
    ties,
)
from exercises.solutions.precision import Precise, added, equals
from exercises.solutions.steps import Block, Equation, Step, Text

MOST_SUMS = 8  # entries of the structure's matrix that are added up in writing
_BAR = r"\frac{EA}{L}\begin{bmatrix}1 & -1\\ -1 & 1\end{bmatrix}"
_BENDING = {
    (THETA1, THETA2): (
        "In bending",
        r"12 & 6L & -12 & 6L\\ 6L & 4L^2 & -6L & 2L^2\\ -12 & -6L & 12 & -6L\\ 6L & 2L^2 & -6L & 4L^2",
    ),
    (THETA1,): ("In bending with a pin at the second end", r"3 & 3L & -3\\ 3L & 3L^2 & -3L\\ -3 & -3L & 3"),
    (THETA2,): ("In bending with a pin at the first end", r"3 & -3 & 3L\\ -3 & 3 & -3L\\ 3L & -3L & 3L^2"),
}


def freedoms_step(system: System, maths: Precise) -> Step:
    force, length = maths.notation.unit(FORCE), maths.notation.unit(LENGTH)
    units = f"The working is in {force}, {length} and radians." if force and not maths.fractions else ""
    texts = (numbering(system.freedoms), ties(system.freedoms, maths), f"{MEMBER_AXES} {units}".strip())
    return Step("Degrees of freedom", tuple(Text(text) for text in texts if text))


def elements_step(system: System, maths: Precise, in_global_axes: Collection[str]) -> Step:
    blocks = list(_formulas([placed.element for placed in system.members.values()]))
    for member, placed in system.members.items():
        blocks += _element(placed, maths, member in in_global_axes)
    return Step("Element matrices", tuple(blocks))


def _formulas(elements: list[Element]) -> Iterator[Block]:
    if any(element.member.EA for element in elements):
        yield from (Text("Along a member, for $u_1$ and $u_2$ at its ends:"), Equation((rf"\mathbf{{k}} = {_BAR}",)))
    used = {tuple(r for r in element.kept if r in (THETA1, THETA2)) for element in elements}
    for turns, (words, entries) in _BENDING.items():
        if turns in used:
            order = {1: "$v_1$", THETA1: r"$\theta_1$", 4: "$v_2$", THETA2: r"$\theta_2$"}
            yield Text(f"{words}, for {listed(text for r, text in order.items() if r in (1, 4, *turns))}:")
            yield Equation((rf"\mathbf{{k}} = \frac{{EI}}{{L^3}}\begin{{bmatrix}}{entries}\end{{bmatrix}}",))


def _element(placed: Placed, maths: Precise, in_global_axes: bool) -> Iterator[Block]:
    element, member = placed.element, placed.element.member
    title = f"**Member {escape(member.name)}**"
    if not element.kept:
        yield Text(f"{title} is a rigid link, and has no matrix.")
        return
    rigidities = {"EA": member.EA, "EI": member.EI if 1 in element.kept else None}
    given = [f"$L = {maths.number(member.length)}$"]
    given += [
        f"${symbol} = {maths.rigidity(value)}$" if not maths.stiffness else f"a rigidity of ${maths.rigidity(value)}$"
        for symbol, value in rigidities.items()
        if value
    ]
    labels = [end_symbol(element, r, LOCAL) for r in element.kept]
    ends = [
        f"${label} = {' '.join(combination(dict(enumerate(c[r] for c in placed.columns)), placed.imposed[r], maths))}$"
        for label, r in zip(labels, element.kept, strict=True)
    ]
    yield Text(f"{title} has {listed(given)}. Its ends move by {listed(ends)}.")
    matrix = [[element.stiffness[r][s] for s in element.kept] for r in element.kept]
    yield from matrix_tables(over_stiffness(r"\mathbf{k}", maths), labels, matrix, maths)
    if in_global_axes:
        cos, sin = map(maths.number, member.direction[:2])
        yield Text(rf"In the structure's axes $u = cx + sy$ and $v = cy - sx$, with $c = {cos}$ and $s = {sin}$:")
        labels = [end_symbol(element, r, GLOBAL) for r in element.kept_globally]
        corner = over_stiffness(r"\mathbf{T}^T\mathbf{k}\mathbf{T}", maths)
        yield from matrix_tables(corner, labels, element.in_global_axes(), maths)


def matrix_step(system: System, maths: Precise) -> Step:
    count = range(len(system.stiffness))
    shares = {f"k^{{{name(member)}}}": placed.share for member, placed in system.members.items()}
    shares[r"k^{\text{springs}}"] = system.springs
    sums = []
    for i, j in ((i, j) for i in count for j in count if i <= j):
        terms = {symbol: share[i][j] for symbol, share in shares.items() if share[i][j]}
        if len(terms) > 1:
            fine = maths.for_sum(terms.values(), system.stiffness[i][j])
            numbers, result = added(map(fine.number, terms.values())), maths.number(system.stiffness[i][j])
            if maths.stiffness:
                numbers, result = (f"({' '.join(numbers)})\\,{maths.stiffness}",), rf"{result}\,{maths.stiffness}"
            sums.append(Equation((f"K_{{{i + 1},{j + 1}}}", *equals(added(terms)), *equals(numbers), f"= {result}")))
    text = (
        "$K_{i,j}$ is the force at freedom $i$ when $d_j = 1$ and the others are held. Each member adds "
        r"$\mathbf{a}_i^T\mathbf{k}\,\mathbf{a}_j$ to it, where $\mathbf{a}_i$ lists its end movements for $d_i = 1$. "
        "The matrix is symmetric."
    )
    text += " Where members share an entry:" * (0 < len(sums) <= MOST_SUMS)
    tables = matrix_tables(over_stiffness(r"\mathbf{K}", maths), [str(i + 1) for i in count], system.stiffness, maths)
    blocks = (Text(text), *(sums if len(sums) <= MOST_SUMS else ()), *tables)
    return Step("The structure's matrix", blocks if count else ())


def loads_step(system: System, maths: Precise) -> Step:
    blocks: list[Block] = []
    for member, placed in system.members.items():
        for forces, cause in (
            (placed.element.fixed, "fixed-end forces"),
            (placed.element.forces(placed.imposed), "end forces from the imposed movements"),
        ):
            items = [
                f"${end_symbol(placed.element, r, FORCES)} = {maths.number(f)}$" for r, f in enumerate(forces) if f
            ]
            if items:
                blocks.append(Text(f"On **{escape(member)}**, the {cause} are {listed(items)}."))
    if blocks:
        blocks.insert(0, Text("Hold every degree of freedom still, and find the forces on the members' ends."))
    if system.loads:
        vectors = zip(system.applied, system.restraining, system.loads, strict=True)
        rows = [[str(i), *map(maths.number, values)] for i, values in enumerate(vectors, 1)]
        text = "At each freedom, $P$ is the load on the joints and $R$ is the force that holds it still against "
        text += "everything else. A force counts by how far it moves when that freedom is 1."
        blocks += [Text(text), table(["i", "P_i", "R_i", "F_i = P_i - R_i"], rows)]
    return Step("The load vector", tuple(blocks))
