"""A continuous beam whose support moments are cut, with each span kept in equilibrium under the same loads."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NoReturn

from exercises.analysis.distribution.frame import Span
from exercises.analysis.distribution.held import Held, Moments, end_moment, total
from exercises.analysis.effects import FieldName, State
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Direction, Structure
from exercises.analysis.piecewise import Piecewise


@dataclass(frozen=True)
class Redistributed:
    """A State that has forces only."""

    held: Held
    elastic: State
    changes: Moments

    @property
    def structure(self) -> Structure:
        return self.elastic.structure

    def reaction(self, node: str, direction: Direction) -> float:
        frame, changes = self.held.frame, []
        for end in (end for end in frame.joints[node] if end in frame.span):
            span = frame.span[end]
            if direction == "y":
                changes.append(self._shear(span) * span.line.direction[0] * (1 if end == span.ends[0] else -1))
            elif direction == "m" and frame.is_fixed(node):
                changes.append(-self.changes.get(end, 0))
        return self.structure.one * total(self.elastic.reaction(node, direction), *changes)

    def field(self, member: str, name: FieldName) -> Piecewise:
        if name not in ("axial", "shear", "moment"):
            _no_movements()
        field = self.elastic.field(member, name)
        for span in self.held.frame.spans if name != "axial" else ():
            moment, shear = self.changes.get(span.ends[0], 0), self._shear(span)
            for piece in span.pieces:
                beyond = moment + shear * piece.member.length
                if piece.member.name == member:
                    line = (shear, 0) if name == "shear" else (moment if piece.forwards else -beyond, shear)
                    return field.plus_line(*line).with_noise(field.noise)
                moment = beyond
        return field

    def spring_force(self, node: str, direction: Direction) -> float:
        return self.elastic.spring_force(node, direction)

    def displacement(self, node: str, direction: Direction) -> float:
        _no_movements()

    def movement(self, member: str, s: float, name: FieldName) -> float:
        _no_movements()

    def _shear(self, span: Span) -> float:
        return -sum(self.changes.get(end, 0) for end in span.ends) / span.line.length


def redistributed(held: Held, elastic: State, cuts: Mapping[str, float]) -> Redistributed:
    """`cuts` holds the fraction of the elastic moment that each support sheds."""
    check_cuts(held, cuts)
    ends = [end for node in cuts for end in held.frame.rigid_at(node)]
    return Redistributed(held, elastic, {end: -cuts[end.node] * end_moment(elastic, end) for end in ends})


def check_cuts(held: Held, cuts: Mapping[str, float]) -> None:
    frame, supports = held.frame, held.frame.structure.support
    if any(span.line.direction[1] for span in frame.spans):
        raise StructureError("moments are redistributed only in a level continuous beam, not in a frame")
    for node in frame.joints:
        if node not in supports or "y" not in supports[node].holds or supports[node].angle:
            raise StructureError(f"to redistribute, each span must end on a level support, and there is none at {node}")
    for node in cuts:
        if node not in supports:
            raise StructureError(f"there is no support at {node}, so it has no moment to redistribute")
        if node not in frame.free and not (frame.is_fixed(node) and frame.rigid_at(node)):
            raise StructureError(f"statics alone gives the moment at {node}, so it cannot be redistributed")
        if node in frame.free and (held.loading.couples[node] or len(frame.joints[node]) > 2):
            raise StructureError(f"a couple acts at {node}, so the moments on its two sides cannot be cut alike")


def _no_movements() -> NoReturn:
    raise StructureError("redistribution gives forces and moments, but no displacements")
