"""The forces at collapse, and the check that no moment exceeds Mp."""

from collections.abc import Iterator

from exercises.analysis.plastic.collapse import Collapse
from exercises.analysis.plastic.forces import determinate
from exercises.drawing.forces import moment_diagram
from exercises.drawing.wording import listed
from exercises.language.dimensions import MOMENT
from exercises.language.prose import escape
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.plastic.words import FACTOR, MP, Words
from exercises.solutions.steps import Block, Picture, Step, Table, Text


def check_steps(words: Words, collapse: Collapse) -> Iterator[Step]:
    state = determinate(collapse)
    reactions = reaction_blocks(state, words.maths, state.statics.redundants)
    yield Step("Reactions at collapse", (Text(" ".join(_opening(words, collapse))), *reactions))
    yield Step("Check that no moment exceeds Mp", tuple(_check(words, collapse)))


def _opening(words: Words, collapse: Collapse) -> Iterator[str]:
    if not words.design:
        yield f"Multiply every load by ${FACTOR} = {words.maths.number(collapse.factor)}$."
    if collapse.is_partial:
        members = dict.fromkeys(at.member for at in collapse.moments.grid if collapse.is_open(at))
        yield (
            "The collapse is partial: there are too few hinges for statics to fix every moment in "
            f"{escape(listed(members))}. It is enough to find one diagram that balances the loads and stays within "
            f"${MP}$, so any moment given below that is not at a hinge is a trial value. Others would do as well."
        )
    elif collapse.residuals:
        yield "The hinges fix every moment. They leave some axial forces open, and those given below are one choice."
    else:
        yield "The moment at each hinge is known, so statics gives the rest."


def _check(words: Words, collapse: Collapse) -> Iterator[Block]:
    state, maths, strengths = collapse.state, words.maths, collapse.moments.strengths
    fields = {member.name: state.field(member.name, "moment") for member in state.structure.members}
    yield Picture(moment_diagram(state.structure, fields, maths.notation, "Bending moment at collapse"))
    rows = [
        (escape(name), f"${maths.number(max(abs(M) for _, M in fields[name].stations()))}$", f"${maths.number(Mp)}$")
        for name, Mp in strengths.items()
    ]
    unit = escape(maths.notation.unit(MOMENT))
    yield Table(("Member", f"Largest moment ({unit})", f"${MP}$ ({unit})"), tuple(rows))
    yield Text(
        f"There is a mechanism, the moments balance the loads, and none exceeds ${MP}$. So the upper and lower bounds "
        "meet, and this is the true collapse state."
    )
