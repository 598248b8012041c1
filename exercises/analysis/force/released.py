"""The primary structure as a model in its own right, so that the stiffness method can check what is found on it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, pairwise

from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.force.free_member import resolved
from exercises.analysis.force.restraints import sole_restraint
from exercises.analysis.model import (
    Action,
    DistributedLoad,
    ImposedStrain,
    Load,
    Member,
    MemberLoad,
    Node,
    NodeLoad,
    PointLoad,
    Structure,
    Support,
    SupportMovement,
)
from exercises.analysis.piecewise import SAME_PLACE, breaks_at


@dataclass(frozen=True)
class Piece:
    """Part of a member, from `start` to `end` along it. A member with no release inside it is one piece."""

    member: Member
    start: float
    end: float


@dataclass(frozen=True)
class Released:
    original: Structure
    structure: Structure  # with no loads; a support that has lost every restraint is gone
    pieces: dict[str, list[Piece]]

    def carrying(self, loads: Sequence[Load]) -> Structure:
        """Under loads that are given on the original structure."""
        return replace(self.structure, loads=tuple(new for load in loads for new in self._carried(load)))

    def unit_loads(self, effect: Effect) -> tuple[Load, ...]:
        """The force, or the opposed pair, that makes the released effect equal to 1."""
        one = self.original.one
        if isinstance(effect, Reaction):
            restraint, size = sole_restraint(effect, self.original)
            shares = restraint.shares(self.original.support[effect.node])
            return (NodeLoad(effect.node, *(one * shares.get(axis, 0) / size for axis in ("x", "y", "z", "m"))),)
        piece, at_end = _place_of(effect, self.pieces[effect.member])
        member, sense = piece.member, one if at_end else -one
        cos, sin, rise = member.direction
        node, at = (member.end.name, member.length) if at_end else (member.start.name, 0)
        if effect.action == "moment":
            return PointLoad(member.name, at, m=sense), NodeLoad(node, m=-sense)
        if effect.action == "shear":
            return PointLoad(member.name, at, fn=-sense), NodeLoad(node, -sense * sin, sense * cos)
        return PointLoad(member.name, at, ft=sense), NodeLoad(node, -sense * cos, -sense * sin, -sense * rise)

    def _carried(self, load: Load) -> Iterator[Load]:
        if isinstance(load, NodeLoad):
            yield load
        elif isinstance(load, SupportMovement):
            yield from [load] if load.node in self.structure.support else []
        elif isinstance(load, PointLoad):
            yield from self._point_load(load)
        else:
            yield from _shared_out(load, self.pieces[load.member])

    def _point_load(self, load: PointLoad) -> Iterator[Load]:
        """A load at the end of a piece goes to the node, so that it stays outside a new release there."""
        whole = self.original.member[load.member]
        gap = SAME_PLACE * float(whole.length)
        piece = next(piece for piece in self.pieces[load.member] if float(load.at) <= float(piece.end) + gap)
        member, at = piece.member, load.at - piece.start
        if gap < float(at) < float(member.length) - gap:
            yield replace(load, member=member.name, at=at)
            return
        node = member.start if float(at) <= gap else member.end
        old = dict(zip((whole.start, whole.end), self.original.releases(whole), strict=True)).get(node, frozenset())
        along, across = resolved(load, whole)
        parts = {"axial": along, "shear": across, "moment": load.m}
        N, V, M = (0 if action in old else force for action, force in parts.items())
        cos, sin, _ = whole.direction
        yield NodeLoad(node.name, N * cos - V * sin, N * sin + V * cos, m=M)
        if any(parts[action] for action in old):
            yield PointLoad(member.name, at, ft=along - N, fn=across - V, m=load.m - M)


def release(structure: Structure, effects: Sequence[Effect]) -> Released:
    cuts = [effect for effect in effects if isinstance(effect, Internal)]
    letters = (name for name in _node_names() if name not in structure.node)
    pieces = {
        m.name: _pieces(structure, m, [c for c in cuts if c.member == m.name], letters) for m in structure.members
    }
    members = tuple(piece.member for own in pieces.values() for piece in own)
    inner = tuple(piece.member.start for own in pieces.values() for piece in own[1:])
    reactions = [effect for effect in effects if isinstance(effect, Reaction)]
    supports = [_loosened(support, reactions, structure) for support in structure.supports]
    remaining = tuple(support for support in supports if support.holds or support.springs)
    released = replace(structure, nodes=structure.nodes + inner, members=members, supports=remaining, loads=())
    return Released(structure, released, pieces)


def _node_names() -> Iterator[str]:
    """For the nodes that releases add."""
    return (f"{letter}{round_ or ''}" for round_ in count() for letter in "SRQTUVWYZ")


def _loosened(support: Support, reactions: list[Reaction], structure: Structure) -> Support:
    gone = [sole_restraint(reaction, structure)[0] for reaction in reactions if reaction.node == support.node]
    holds = support.holds - {restraint.direction for restraint in gone if not restraint.spring}
    unsprung = {restraint.direction for restraint in gone if restraint.spring}
    return replace(support, holds=holds, springs={way: k for way, k in support.springs.items() if way not in unsprung})


def _pieces(structure: Structure, member: Member, cuts: list[Internal], names: Iterator[str]) -> list[Piece]:
    breaks = breaks_at([cut.s for cut in cuts], member.length)
    whole = len(breaks) == 2 or member.EI is None  # a bar with no load along it has the same force throughout
    pieces = [Piece(member, 0, member.length)] if whole else _split(structure, member, breaks, names)
    for cut in cuts:
        piece, at_end = _place_of(cut, pieces)
        old, added = piece.member, frozenset[Action]({cut.action})
        new = (
            replace(old, end_releases=old.end_releases | added)
            if at_end
            else replace(old, start_releases=old.start_releases | added)
        )
        pieces[pieces.index(piece)] = replace(piece, member=new)
    return pieces


def _split(structure: Structure, member: Member, breaks: tuple[float, ...], names: Iterator[str]) -> list[Piece]:
    def rigidity(s: float) -> float | None:
        return member.EI + (member.EI_end - member.EI) * s / member.length if member.EI and member.EI_end else member.EI

    # A bar that is cut in two is still pinned only at its ends.
    first_releases, last_releases = structure.releases(member)
    (cos, sin, _), start = member.direction, member.start
    inner = [Node(next(names), start.x + s * cos, start.y + s * sin) for s in breaks[1:-1]]
    return [
        Piece(
            replace(
                member,
                name=f"{first.name}–{last.name}",
                start=first,
                end=last,
                bar=False,
                EI=rigidity(a),
                EI_end=rigidity(b) if member.EI_end else None,
                start_releases=first_releases if first is start else frozenset(),
                end_releases=last_releases if last is member.end else frozenset(),
            ),
            a,
            b,
        )
        for (a, b), (first, last) in zip(pairwise(breaks), pairwise([start, *inner, member.end]), strict=True)
    ]


def _place_of(cut: Internal, pieces: list[Piece]) -> tuple[Piece, bool]:
    """The piece whose start or end is released, and whether it is the end."""
    ends = [(piece.start, piece, False) for piece in pieces] + [(piece.end, piece, True) for piece in pieces]
    _, piece, at_end = min(ends, key=lambda end: (abs(float(end[0]) - float(cut.s)), end[2] != cut.before))
    return piece, at_end


def _shared_out(load: DistributedLoad | ImposedStrain, pieces: list[Piece]) -> Iterator[MemberLoad]:
    length = pieces[-1].end
    for piece in pieces:
        if isinstance(load, ImposedStrain):
            yield replace(load, member=piece.member.name, misfit=load.misfit * (piece.end - piece.start) / length)
            continue
        start, end = max(load.start, piece.start), min(load.end, piece.end)
        if float(end) - float(start) > SAME_PLACE * float(length):
            slope = (load.last - load.first) / (load.end - load.start)
            first, last = (load.first + slope * (s - load.start) for s in (start, end))
            yield replace(
                load, member=piece.member.name, first=first, last=last, start=start - piece.start, end=end - piece.start
            )
