"""The portal and cantilever methods."""

from collections.abc import Iterator
from itertools import groupby

from exercises.analysis.approximate.cantilever import Cantilever, Cut
from exercises.analysis.approximate.grid import Grid, Storey, middle_pins
from exercises.analysis.approximate.portal import Panel, Portal, shear_divisor
from exercises.analysis.force.state import ForceState
from exercises.drawing.wording import listed
from exercises.language.dimensions import FORCE, LENGTH, MOMENT, NUMBER
from exercises.language.prose import escape
from exercises.solutions.approximate.common import pin_picture, reaction_step, table
from exercises.solutions.approximate.joints import MOST_SPANS_WORKED, SIGNS, Lines
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.internal import force_blocks
from exercises.solutions.maths import Maths, factor, name, signed
from exercises.solutions.precision import added
from exercises.solutions.statics_words import chain, product
from exercises.solutions.steps import Block, Equation, Picture, Step, Text

_JOINTS = "The end moments at a joint add up to zero."
_SIDEWAYS = (
    "Each beam's axial force comes from the horizontal balance of its left-hand joint, with any load $F_x$ there."
)


def portal_steps(found: Portal, maths: Maths) -> Iterator[Step]:
    if found.panels:
        yield from _girder_steps(found, maths)
        return
    grid, lines = found.grid, Lines(found.grid, found.state, maths)
    shares = "The bays of a storey share its shear equally, so an inner column takes twice as much as an outer one."
    yield _assumptions("Portal method", grid, shares, maths)
    yield Step("Column shears", tuple(block for storey in found.storeys for block in _shears(storey, maths)))
    if len(grid.spans) <= MOST_SPANS_WORKED:
        text = "A column's end moment is its shear times the distance to its point of contraflexure."
        yield Step("Column moments", (Text(text), *map(lines.moment_from_shear, grid.columns)))
        text = f"{_JOINTS} Work along each floor from the left; a beam has the same moment at both ends."
        beams = [(lines.by_balance(beam, beam.first, "m"), lines.shear_from_moment(beam)) for beam in grid.beams]
        yield Step("Beam moments and shears", (Text(text), *(line for pair in beams for line in pair)))
        text = "From the roof down, the vertical balance of the joint at its head gives each column's axial force."
        columns = [lines.by_balance(column, column.last, "y") for column in grid.columns]
        yield Step("Axial forces", (Text(text), *columns, *_beam_forces(lines)))
    yield from (reaction_step(found.state, maths), _summary(lines, found.state))


def cantilever_steps(found: Cantilever, maths: Maths) -> Iterator[Step]:
    grid, lines = found.grid, Lines(found.grid, found.state, maths)
    stress = "The axial stress in a column is proportional to its distance from the centroid of the columns' areas."
    yield _assumptions("Cantilever method", grid, stress, maths)
    blocks: list[Block] = []
    for above, cut in zip((None, *found.cuts), found.cuts, strict=False):
        alike = above and (above.areas, above.places) == (cut.areas, cut.places)
        blocks += [*(() if alike else _centroid(cut, maths)), *_column_forces(cut, maths)]
    yield Step("Axial forces in the columns", tuple(blocks))
    if len(grid.spans) <= MOST_SPANS_WORKED:
        text = "Along each floor from the left, the vertical balance of a joint gives the next beam's shear."
        beams = [(lines.by_balance(beam, beam.first, "y"), lines.moment_from_shear(beam)) for beam in grid.beams]
        yield Step("Beam shears and moments", (Text(text), *(line for pair in beams for line in pair)))
        columns = [
            (lines.by_balance(column, column.last, "m"), lines.shear_from_moment(column)) for column in grid.columns
        ]
        text = f"{_JOINTS} Work from the roof down; a column has the same moment at both ends, unless one is a pin."
        yield Step("Column moments and shears", (Text(text), *(line for pair in columns for line in pair)))
        yield Step("Axial forces in the beams", _beam_forces(lines))
    yield from (reaction_step(found.state, maths), _summary(lines, found.state))


def _assumptions(title: str, grid: Grid, second: str, maths: Maths) -> Step:
    text = "Assume a point of contraflexure at the middle of every member"
    if any(grid.is_pinned(node) for span in grid.spans for node in span.ends):
        text += ", except one that already ends on a pin"
    picture = pin_picture(grid.structure, middle_pins(grid), maths)
    return Step(f"{title}: assumptions", (Text(f"{text}. {second}"), picture, Text(SIGNS)))


def _beam_forces(lines: Lines) -> tuple[Block, ...]:
    return Text(_SIDEWAYS), *(lines.by_balance(beam, beam.first, "x") for beam in lines.grid.beams)


def _summary(lines: Lines, state: ForceState) -> Step:
    blocks = force_blocks(state, lines.maths, equations=False)
    if len(lines.grid.spans) <= MOST_SPANS_WORKED:
        return Step("Estimated forces", tuple(block for block in blocks if isinstance(block, Picture)))
    return Step("Estimated forces", (Text("Here $M$ is the bending moment, signed as in its diagram."), *blocks))


def _title(storey: Storey) -> str:
    return f"**Columns {escape(listed(column.name for column in storey.columns))}.**"


def _shears(storey: Storey, maths: Maths) -> Iterator[Block]:
    yield Text(f"{_title(storey)} The storey's shear is the sum of the side loads above it.")
    loads = added(maths.number(load.fx) for _, load in storey.loads)
    yield chain(["V"], loads, [maths.quantity(storey.shear, FORCE)])
    for divisor in dict.fromkeys(shear_divisor(storey, column) for column in storey.columns):
        names = [f"V_{{{name(c.name)}}}" for c in storey.columns if shear_divisor(storey, c) == divisor]
        share = rf"\frac{{{maths.number(storey.shear)}}}{{{divisor}}}"
        yield chain(names[:1], *([n] for n in names[1:]), [share], [maths.quantity(storey.shear / divisor, FORCE)])


def _centroid(cut: Cut, maths: Maths) -> Iterator[Block]:
    first = escape(cut.storey.columns[0].name)
    yield Text(f"With each area $A$ as a multiple of the smallest, the centroid's distance from column {first} is")
    moments = " ".join(signed(product(maths, pair) for pair in zip(cut.areas, cut.places, strict=True) if pair[1]))
    fraction = rf"\frac{{{moments}}}{{{maths.number(sum(cut.areas))}}}"
    yield chain([r"\bar{x}"], [fraction], [maths.quantity(cut.centroid, LENGTH)])
    yield Text("and with $x$ measured to the right from there,")
    squares = [
        product(maths, [area], f"{factor(maths.number(abs(x)))}^2", r" \times ")
        for area, x in zip(cut.areas, cut.offsets, strict=True)
        if x
    ]
    yield chain([r"\sum A x^2"], signed(squares), [maths.quantity(cut.second_moment, LENGTH**2)])


def _column_forces(cut: Cut, maths: Maths) -> Iterator[Block]:
    storey = cut.storey
    yield Text(f"{_title(storey)} Cut at their points of contraflexure. About that level, the side loads above give")
    moments = signed(product(maths, [load.fx, node.y - storey.level]) for node, load in storey.loads if load.fx)
    yield chain(["M"], moments, [maths.quantity(storey.moment, MOMENT)])
    direct = [("$N_0$", FORCE, cut.direct)] if any(cut.direct) else []
    formula = r"$N = N_0 - M A x / \sum A x^2$, where $N_0$ is from the vertical loads over the column"
    yield Text("Then " + (formula if direct else r"$N = -M A x / \sum A x^2$") + ":")
    columns = [("$A$", NUMBER, cut.areas), ("$x$", LENGTH, cut.offsets), *direct, ("$N$", FORCE, cut.forces)]
    yield table(maths, "Column", (column.name for column in storey.columns), *columns)


def _girder_steps(found: Portal, maths: Maths) -> Iterator[Step]:
    grid, state, lines = found.grid, found.state, Lines(found.grid, found.state, maths)
    yield _assumptions("Vierendeel girder", grid, "The two chords of a panel share its shear equally.", maths)
    if sum(len(support.holds) for support in grid.structure.supports) == 3:
        yield Step("Reactions", tuple(_whole_girder(state, maths)))
    else:
        yield reaction_step(state, maths)
    text = (
        "Cut each panel at its points of contraflexure. The forces left of the cut give its shear $V$, and their "
        "moment about one chord's point, over the depth, gives the force in the other chord."
    )
    yield Step("Chords", (Text(text), *(block for panel in found.panels for block in _chords(panel, lines))))
    if len(grid.spans) <= MOST_SPANS_WORKED:
        blocks: list[Block] = [Text(f"Balance the joint at the head of each post, with any load $F$ there. {_JOINTS}")]
        for post in grid.columns:
            blocks.append(lines.by_balance(post, post.last, "m"))
            blocks += [lines.shear_from_moment(post)] if post.force(state, "shear") else []
            blocks.append(lines.by_balance(post, post.last, "y"))
        yield Step("Posts", tuple(blocks))
    yield _summary(lines, state)


def _whole_girder(state: ForceState, maths: Maths) -> Iterator[Block]:
    """The first free body only: the others would open up the panels, which this method does in its own way."""
    yield Text("For the whole girder, with reactions positive to the right, upwards and anticlockwise:")
    runs = groupby(reaction_blocks(state, maths, figure=False), lambda block: isinstance(block, Equation))
    yield from next((list(blocks) for are_sums, blocks in runs if are_sums), [])


def _chords(panel: Panel, lines: Lines) -> Iterator[Text | Equation]:
    maths, top, bottom = lines.maths, panel.top, panel.bottom
    yield Text(f"**{escape(top.name)} and {escape(bottom.name)}.**")
    yield chain(["V"], added(maths.number(force.fy) for _, force in panel.left), [maths.quantity(panel.shear, FORCE)])
    names = [[f"V_{{{name(chord.name)}}}"] for chord in (top, bottom)]
    yield chain(*names, ["V/2"], [maths.quantity(panel.shear / 2, FORCE)])
    yield lines.moment_from_shear(top)
    depth = maths.number(top.first.y - bottom.first.y)
    for chord, other, sign in ((top, bottom, "-"), (bottom, top, "")):
        moments = " ".join(added(map(maths.number, panel.moments(other))))
        force = maths.quantity(chord.force(lines.state, "axial"), FORCE)
        yield chain([f"N_{{{name(chord.name)}}}"], [rf"{sign}\frac{{{moments}}}{{{depth}}}"], [force])
