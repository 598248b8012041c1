"""What the kinematic and static solutions both say of hinges and mechanisms."""

from dataclasses import dataclass

from exercises.analysis.effects import Internal
from exercises.analysis.plastic.mechanisms import Mechanism
from exercises.analysis.plastic.moments import Moments
from exercises.analysis.plastic.movement import Centre, centres_of, links_of
from exercises.analysis.plastic.spans import Places, node_at
from exercises.drawing.mechanism import draw_mechanism
from exercises.drawing.primary import subscript
from exercises.drawing.wording import listed
from exercises.language.dimensions import LENGTH, MOMENT
from exercises.language.numerals import numeral
from exercises.language.prose import escape
from exercises.solutions.maths import times
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Block, Picture, Text

MP, FACTOR, THETA = "M_p", r"\lambda", r"\theta"


@dataclass(frozen=True)
class Words:
    moments: Moments
    maths: Precise
    design: bool  # Mp is to be found, and the strengths are multiples of it

    @property
    def unknown(self) -> str:
        return MP if self.design else FACTOR

    @property
    def best(self) -> str:
        return f"greatest ${MP}$" if self.design else f"least ${FACTOR}$"

    def value(self, factor: float) -> str:
        return self.maths.quantity(1 / factor, MOMENT) if self.design else self.maths.number(factor)

    def result(self, factor: float) -> str:
        return f"{self.unknown} = {self.value(factor)}"

    def strength(self, Mp: float, symbol: str = "") -> str:
        return times(self.maths.number(Mp), MP * self.design + symbol)

    def load(self, size: float, symbol: str = "") -> str:
        return times(self.maths.number(size), FACTOR * (not self.design) + symbol)

    def turn(self, rotation: float) -> str:
        return times(self.maths.number(rotation), THETA)

    def place(self, section: Internal) -> str:
        """As plain text."""
        structure, places = self.moments.structure, Places(self.moments)
        if node := node_at(structure, section):
            several = len({places.position(end) for end in places.ends_at(node)}) > 1
            return f"{node} in {section.member}" if several else node
        start, side = structure.member[section.member].start.name, " (before the couple)" * section.before
        return f"{self.maths.notation.results.length(section.s)} from {start} in {section.member}{side}"

    def title(self, mechanism: Mechanism) -> str:
        if mechanism.span:
            return f"{mechanism.kind} {mechanism.span.name}"
        if mechanism.kind == "joint":
            return f"joint {node_at(self.moments.structure, mechanism.hinges[0].section)}"
        return "linkage" if mechanism.kind == "other" else mechanism.kind

    def picture(self, mechanism: Mechanism, title: str) -> list[Block]:
        """With a sentence on each instantaneous centre."""
        links = links_of(self.moments, mechanism.hinges)
        found = [] if mechanism.kind in ("beam", "cantilever") else centres_of(links)
        centres = {f"I{subscript(k) if found[1:] else ''}": centre for k, centre in enumerate(found, 1)}
        labels = {at: f"{numeral(abs(turn), 4)}θ" for at, turn in mechanism.hinges}
        labels = {at: "θ" if text == "1θ" else text for at, text in labels.items()}
        described = [f"The hinge at {self.place(at)} turns by {text}." for at, text in labels.items()]
        figure = draw_mechanism(self.moments.structure, links, labels, centres, self.maths.notation, title, described)
        sentences = [self._centre(name, centre) for name, centre in centres.items()]
        if sentences:
            sentences.append(
                "A point on such a link moves vertically by the rotation times its horizontal distance from the "
                "centre, and horizontally by the rotation times its vertical distance."
            )
        return [Picture(figure), *([Text(" ".join(sentences))] if sentences else [])]

    def _centre(self, name: str, centre: Centre) -> str:
        structure = self.moments.structure
        node = structure.member[centre.members[0]].start
        offset = centre.point - complex(node.x, node.y)
        parts = [(offset.real, "to the right of", "to the left of"), (offset.imag, "above", "below")]
        where = " and ".join(
            f"${self.maths.quantity(abs(size), LENGTH)}$ {more if size > 0 else less}"
            for size, more, less in parts
            if abs(size) > 1e-7 * structure.size
        )
        return (
            f"The rigid link in {escape(listed(dict.fromkeys(centre.members)))} turns by "
            f"${self.turn(abs(centre.rotation))}$ about its instantaneous centre {name}, {where} {escape(node.name)}."
        )
