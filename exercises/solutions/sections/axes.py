"""The words for bending about each of a section's two axes."""

from dataclasses import dataclass

from exercises.analysis.sections.section import CrossSection


@dataclass(frozen=True)
class Axis:
    name: str
    direction: str
    along: str  # the coordinate measured from it
    edges: tuple[str, str]  # the low one first
    sides: tuple[str, str]
    positive: str

    @property
    def centroidal(self) -> str:
        return f"the {self.direction} axis through the centroid"

    def seen(self, section: CrossSection) -> CrossSection:
        """With this axis horizontal."""
        return section if self.name == "xx" else section.swapped

    def datum(self, seen: CrossSection) -> str:
        return f"the line ${self.along} = 0$" if seen.bottom else f"the {self.edges[0]} edge"


AXES = {
    "xx": Axis("xx", "horizontal", "y", ("bottom", "top"), ("below", "above"), "Upwards is positive."),
    "yy": Axis("yy", "vertical", "x", ("left", "right"), ("left", "right"), "To the right is positive."),
}
