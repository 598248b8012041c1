"""Sub-frames."""

from collections.abc import Iterator

from exercises.analysis.approximate.subframes import Kind, Subframe
from exercises.drawing.structure import draw_structure
from exercises.drawing.wording import listed
from exercises.language.dimensions import MOMENT, NUMBER
from exercises.solutions.approximate.common import table
from exercises.solutions.approximate.contraflexure import beam_table, diagrams
from exercises.solutions.maths import Maths
from exercises.solutions.steps import Block, Picture, Step, Text

_FIXED = "Remote ends are fixed, unless they stand on a pin."
_HALF = "The floor goes on beyond the fixed end of a beam, so that beam is given half its stiffness."
_MODELS: dict[Kind, str] = {
    "floor": f"Take the whole floor, with its columns above and below. {_FIXED}",
    "beam": f"Take the one beam, with its columns and the beams next to it. {_FIXED} {_HALF}",
    "continuous": "Take the floor as a continuous beam on knife edges, with no restraint from the columns.",
    "joint": f"Take the one joint, with the members that meet there. {_FIXED} {_HALF}",
}


def subframe_steps(found: Subframe, maths: Maths) -> Iterator[Step]:
    model, joints = found.state.structure, listed(joint.name for joint in found.joints)
    text = f"The frame is braced, so its joints turn but do not move. {_MODELS[found.kind]}"
    yield Step(f"Sub-frame at {joints}", (Text(text), Picture(draw_structure(model, maths.notation))))
    ends = [end for end in found.ends if end.node in found.joints]
    common = min(member.EI or 0 for member in model.members)
    text = (
        "Each end is named by its own joint first. Its stiffness $k$ is $I/L$, with $I$ as a multiple of the smallest, "
        "and three quarters of that towards a pin. Its factor is its share of $k$ at that joint."
    )
    stiffnesses = ("$k$", NUMBER, [end.stiffness / common for end in ends])
    factors = ("Factor", NUMBER, [end.factor for end in ends])
    names = [end.node.name + end.far.name for end in ends]
    yield Step("Distribution factors", (Text(text), table(maths, "End", names, stiffnesses, factors)))
    yield _distribution(found, maths)
    beams = list(dict.fromkeys(end.span for end in found.ends if not end.span.upright))
    text = "With its end moments known, each member is solved by statics."
    blocks: tuple[Block, ...] = (
        Text(text),
        beam_table(beams, found.state, maths),
        *diagrams(model, found.state, maths),
    )
    yield Step("Estimated forces", blocks)


def _distribution(found: Subframe, maths: Maths) -> Step:
    ends = found.ends
    text = (
        "Start from the fixed-end moments, clockwise positive. Balance each joint by its factors, carry half of each "
        "balancing moment to the far end, and repeat until nothing changes. The table adds up all the cycles."
    )
    columns = {
        "Fixed-end": [end.fixed_end for end in ends],
        "Balanced": [end.balanced for end in ends],
        "Carried over": [end.carried for end in ends],
        "Final": [end.moment for end in ends],
    }
    names = [end.node.name + end.far.name for end in ends]
    totals = table(maths, "End", names, *((title, MOMENT, values) for title, values in columns.items()))
    return Step("Moment distribution", (Text(text), totals))
