"""The spans of a path by name, and the net area of an influence line over each."""

from dataclasses import dataclass

from exercises.analysis.influence.curves import Region
from exercises.analysis.influence.lines import Line
from exercises.analysis.influence.moving import Path

# Of the line's largest ordinate times the path's length. It is far above rounding.
NEGLIGIBLE = 1e-7


@dataclass(frozen=True)
class Span:
    name: str
    spellings: tuple[str, ...]
    region: Region
    share: float  # the area over the line's largest ordinate times the path's length

    @property
    def sign(self) -> int:
        """Of the effect of a uniform load on it; 0 where that makes no difference."""
        return (self.share > NEGLIGIBLE) - (self.share < -NEGLIGIBLE)


def span_ends(path: Path) -> list[tuple[str, str]]:
    nodes = {float(x): node.name for x, node in path.nodes}
    return [(nodes[float(start)], nodes[float(end)]) for start, end in path.spans]


def span_names(path: Path) -> list[str]:
    """From the nodes at its ends: AB, or N1-N2 where names are longer than a letter."""
    return [(first + last if len(first + last) == 2 else f"{first}-{last}") for first, last in span_ends(path)]


def spans_of(line: Line, path: Path) -> list[Span]:
    areas = line.curve.integral().with_noise(line.curve.noise * float(path.length))
    size = max(abs(value) for _, value in line.curve.approximate().stations()) * float(path.length)
    spans = []
    for name, (first, last), (start, end) in zip(span_names(path), span_ends(path), path.spans, strict=True):
        area = areas.at(end) - areas.at(start)
        share = float(area) / size if size else 0.0
        region = Region(start, end, area if abs(share) > NEGLIGIBLE else 0 * area)
        spans.append(Span(name, (f"{last}-{first}", f"span {name}"), region, share))
    return spans
