"""Cross-braced trusses."""

from collections.abc import Iterator

from exercises.analysis.approximate.bracing import Bracing, Diagonal, Rule
from exercises.analysis.force.state import ForceState
from exercises.language.dimensions import FORCE
from exercises.language.prose import escape
from exercises.solutions.approximate.common import reaction_step
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.maths import Maths, name
from exercises.solutions.statics_words import chain, product
from exercises.solutions.steps import Block, Step, Text
from exercises.solutions.trusses import bar_blocks

_RULES: dict[Rule, str] = {
    "tension": "The diagonals are slender: the compressed one buckles, and the other carries all the panel's shear.",
    "equal": "The diagonals are stocky: each carries half the panel's shear, one in tension and one in compression.",
    "stiffness": "The diagonals are stocky, and share the panel's shear in proportion to their $EA/L$.",
}


def bracing_steps(found: Bracing, maths: Maths, rule: Rule) -> Iterator[Step]:
    state = found.state
    yield Step("Assumption", (Text(f"Each cross-braced panel has one redundant bar. {_RULES[rule]}"),))
    whole = sum(len(support.holds) for support in state.structure.supports) == 3
    if whole:
        yield Step("Reactions", tuple(reaction_blocks(state, maths)))
    across, along = ("horizontal", "vertical") if found.tower else ("vertical", "horizontal")
    text = (
        f"Cut each panel. Its diagonals carry the {across} shear $V$ of the forces on one side of the cut, less "
        rf"any part that sloping chords take. $\theta$ is a diagonal's angle to the {along}. Tension is positive."
    )
    yield Step("Diagonals", (Text(text), *(block for panel in found.panels for block in _panel(panel, maths))))
    yield Step("The other bars", tuple(_others(state, maths)))
    if not whole:
        yield reaction_step(state, maths)


def _others(state: ForceState, maths: Maths) -> list[Block]:
    lead = Text("With one diagonal of each panel known, the truss is statically determinate.")
    return [lead, *bar_blocks(state, maths, state.statics.redundants)]


def _panel(panel: tuple[Diagonal, Diagonal], maths: Maths) -> Iterator[Block]:
    title = f"**{escape(panel[0].bar.name)} and {escape(panel[1].bar.name)}.**"
    if not panel[0].alone:
        yield Text(f"{title} $V = 0$, so neither carries any force.")
        return
    pulled, pushed = (escape(one.bar.name) for one in sorted(panel, key=lambda one: one.alone < 0))
    shear = maths.quantity(panel[0].shear, FORCE)
    yield Text(f"{title} $V = {shear}$, in the sense that stretches {pulled} and shortens {pushed}.")
    for one in panel:
        symbol, sign = f"N_{{{name(one.bar.name)}}}", "-" * (one.alone < 0)
        if not one.share:
            yield chain([symbol], ["0"])
            continue
        formula = rf"{sign}\frac{{{product(maths, [one.share], 'V')}}}{{\sin\theta}}"
        numbers = rf"{sign}\frac{{{product(maths, [one.share, one.shear])}}}{{{maths.number(one.sine)}}}"
        yield chain([symbol], [formula], [numbers], [maths.quantity(one.share * one.alone, FORCE)])
