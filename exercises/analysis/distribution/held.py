"""The frame with its joints held against turning and its sways propped, which is where both methods start."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from exercises.analysis.distribution.frame import End, Frame
from exercises.analysis.distribution.loading import Loading, fixed_end_moments, loading_of
from exercises.analysis.distribution.sway import Freedoms, Shift, freedoms_of
from exercises.analysis.effects import State
from exercises.analysis.errors import StructureError
from exercises.analysis.model import SupportMovement
from exercises.analysis.numbers import difference

MOST_SPANS, MOST_SWAYS = 100, 12
AGREEMENT = 1e-7  # of the largest moment
Moments = Mapping[End, float]


@dataclass(frozen=True)
class Held:
    frame: Frame
    loading: Loading
    freedoms: Freedoms

    @cached_property
    def from_loads(self) -> Moments:
        pairs = ((span.ends, fixed_end_moments(span.line, self.loading.on(span))) for span in self.frame.spans)
        return {end: moment for ends, moments in pairs for end, moment in zip(ends, moments, strict=True)}

    @cached_property
    def turned(self) -> Mapping[str, float]:
        """The rotation that each joint's support is given."""
        moves = [load for load in self.frame.structure.loads if isinstance(load, SupportMovement)]
        return {node: -sum(move.rotation for move in moves if move.node == node) for node in self.frame.joints}

    @cached_property
    def fixed(self) -> Moments:
        """With both ends of each span held, from its loads and from the movements imposed on it."""

        def moment(end: End) -> float:
            span, near, far = self.frame.span[end], self.turned[end.node], self.turned[self.frame.far[end].node]
            turn = 2 * near + far - 3 * self.freedoms.imposed.chords[end]
            return difference(self.from_loads[end], -2 * span.EI / span.line.length * turn)

        return {end: moment(end) for end in self.frame.span}

    @cached_property
    def starting(self) -> Moments:
        """With the pinned ends let go, once and for all."""
        frame, loading = self.frame, self.loading
        known = dict(loading.overhangs)
        for end in frame.pins:
            hanging = total(*(loading.overhangs.get(other, 0) for other in frame.joints[end.node]))
            known[end] = loading.at_hinges.get(end, difference(loading.couples[end.node], hanging))

        def moment(end: End) -> float:
            far = frame.far[end]
            return total(self.fixed[end], known[far] / 2, -self.fixed[far] / 2) if far in known else self.fixed[end]

        return {end: frame.structure.one * (known[end] if end in known else moment(end)) for end in frame.ends}

    @cached_property
    def swayed(self) -> tuple[Moments, ...]:
        """The starting moments for a unit of each sway."""
        return tuple({end: self._by_sway(end, mode) for end in self.frame.ends} for mode in self.freedoms.modes)

    @cached_property
    def works(self) -> tuple[float, ...]:
        """Of the loads, through a unit of each sway."""
        pushes = self.loading.pushes
        return tuple(
            total(*(f * u for node, push in pushes.items() for f, u in zip(push, mode.moves[node], strict=True)))
            for mode in self.freedoms.modes
        )

    def holding_force(self, i: int, moments: Moments, loaded: bool) -> float:
        """In prop i, by virtual work: P + W + Σ Mψ = 0."""
        chords = self.freedoms.modes[i].chords
        return -total(self.works[i] if loaded else 0, *(moments[end] * chord for end, chord in chords.items()))

    def _by_sway(self, end: End, mode: Shift) -> float:
        if end not in self.frame.span or end in self.frame.pins:
            return 0
        span = self.frame.span[end]
        return -(3 if self.frame.far[end] in self.frame.pins else 6) * span.EI / span.line.length * mode.chords[end]


def held_of(frame: Frame) -> Held:
    if len(frame.spans) > MOST_SPANS:
        raise StructureError(f"the structure has {len(frame.spans)} spans, and this method takes up to {MOST_SPANS}")
    freedoms = freedoms_of(frame)
    if len(freedoms.props) > MOST_SWAYS:
        raise StructureError(f"the frame can sway in {len(freedoms.props)} ways, and this method takes {MOST_SWAYS}")
    return Held(frame, loading_of(frame), freedoms)


def total(*terms: float) -> float:
    """Exactly zero where floats cancel but for rounding."""
    return difference(sum(term for term in terms if term > 0), -sum(term for term in terms if not term > 0), 1e-11)


def end_moment(state: State, end: End) -> float:
    member, field = state.structure.member[end.member], state.field(end.member, "moment")
    return field.at(0) if member.start.name == end.node else -field.at(member.length)


def check_against(state: State, held: Held, moments: Moments) -> None:
    """`state` is the structure as another method has solved it."""
    sizes = [*moments.values(), *held.fixed.values(), *(work * state.structure.size for work in held.works)]
    allowed = AGREEMENT * max(abs(float(size)) for size in sizes)
    for end, moment in moments.items():
        if abs(float(moment) - float(other := end_moment(state, end))) > allowed:
            stretching = [member.name for member in state.structure.members if member.EA]
            if stretching:
                raise StructureError(
                    f"this method neglects axial strain, which changes the moments here; leave out the EA or A of "
                    f"{stretching[0]} and the other members, or use the force method"
                )
            raise StructureError(
                f"the methods disagree on the moment in {end.member} at {end.node}: "
                f"this one gives {float(moment):.8g}, and the elastic analysis gives {float(other):.8g}"
            )
