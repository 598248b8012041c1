"""What a student is given to draw on. It comes from the structure and its loads alone."""

from dataclasses import dataclass, replace

from exercises.drawing.figure import Figure
from exercises.drawing.notation import MomentSide
from exercises.marking.drawn.key import Plotted


@dataclass(frozen=True)
class KeyPoint:
    s: float
    label: str  # a node's name, or such as "2 m from A"


@dataclass(frozen=True)
class SketchMember:
    """`start`, `end` and `positive` are (x, y) in the viewBox of the sketch's figure, where y runs down."""

    name: str
    length: float
    points: tuple[KeyPoint, ...]  # both ends among them; nothing is read before the first or after the last
    start: tuple[float, float]
    end: tuple[float, float]
    positive: tuple[float, float]  # the unit vector along which positive values are drawn


@dataclass(frozen=True)
class Sketch:
    """The answer is {member: {"points": [{"s", "before", "after"}], "shapes": [...], "peaks": [{"s", "value"}]}}.

    A point with only one of its values has no jump. A qualitative sketch takes any numbers, or "+", "-" and "0",
    and its peaks are not read.
    """

    action: Plotted
    qualitative: bool
    unit: str  # of the values, as a page shows it
    members: tuple[SketchMember, ...]
    figure: Figure  # the bare structure
    length_unit: str  # of positions
    height: float  # how far from its member the largest value may be drawn and stay inside the figure

    def drawn_on(self, side: MomentSide) -> "Sketch":
        """A variant always holds moments on the tension side. The side changes no value, shape or mark."""
        if self.action != "moment" or side == "tension":
            return self
        members = (replace(m, positive=(0 - m.positive[0], 0 - m.positive[1])) for m in self.members)
        return replace(self, members=tuple(members))
