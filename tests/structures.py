"""Seeded random structures with every kind of member, support and load."""

import random
from dataclasses import fields, replace
from functools import cache

from exercises.analysis.errors import MechanismError, StructureError
from exercises.analysis.exact import Exact
from exercises.analysis.model import (
    DistributedLoad,
    ImposedStrain,
    Member,
    Node,
    NodeLoad,
    PointLoad,
    Structure,
    Support,
    SupportMovement,
)
from exercises.analysis.stiffness import ILL_CONDITIONED, solve

PIN, ROLLER, FIXED = frozenset("xy"), frozenset("y"), frozenset("xym")


@cache
def random_structure(seed):
    """A structure that the core accepts."""
    for attempt in range(1000):
        rng = random.Random(f"{seed}/{attempt}")
        structure = _space_truss(rng) if seed % 10 == 9 else _plane(rng, beam=seed % 10 < 2)
        try:
            solve(structure)
        except StructureError as error:
            assert isinstance(error, MechanismError) or str(error) != ILL_CONDITIONED
        else:
            return structure
    raise AssertionError("no stable structure was drawn")


def _plane(rng, beam):
    spots = [(2 * x, 0) for x in range(8)] if beam else [(2 * x, 1.5 * y) for x in range(4) for y in range(3)]
    nodes = [
        Node(name, *spot) for name, spot in zip("ABCDEF", sorted(rng.sample(spots, rng.randint(2, 6))), strict=False)
    ]
    pairs = [(k - 1 if beam else rng.randrange(k), k) for k in range(1, len(nodes))]
    pairs += [] if beam else [tuple(sorted(rng.sample(range(len(nodes)), 2))) for _ in range(rng.randint(0, 3))]
    members = [_member(rng, *rng.sample([nodes[i], nodes[j]], 2)) for i, j in sorted(set(pairs))]
    supports = [_support(rng, node.name) for node in rng.sample(nodes, rng.randint(1, min(len(nodes), 4)))]
    loads = [_load(rng, nodes, members, supports) for _ in range(rng.randint(1, 5))]
    hinges = frozenset(node.name for node in nodes if rng.random() < 0.12)
    return Structure(tuple(nodes), tuple(members), tuple(supports), tuple(loads), hinges)


def _member(rng, start, end):
    member = Member(start.name + end.name, start, end, alpha=2**-16, depth=0.5)
    if rng.random() < 0.2:
        return replace(member, bar=True, EA=rng.choice([2e4, 9e4]))
    releases = [frozenset(a for a in ("axial", "shear", "moment") if rng.random() < 0.05) for _ in "ab"]
    return replace(
        member,
        EI=rng.choice([4e3, 1e4, 3e4]),
        EI_end=rng.choice([None] * 5 + [6e3]),
        EA=rng.choice([None, None, 2e5]),
        start_releases=releases[0],
        end_releases=releases[1],
    )


def _support(rng, node):
    return rng.choice(
        [
            *[Support(node, holds) for holds in (PIN, PIN, ROLLER, FIXED, FIXED, frozenset("ym"))],
            Support(node, ROLLER, rng.choice([30, -45, 90])),
            Support(node, PIN, springs={"m": 5e3}),
            Support(node, frozenset(), springs={"x": 700.0, "y": 2e3}),
            Support(node, ROLLER, rng.choice([0, 30]), springs={"x": 900.0}),
        ]
    )


def _load(rng, nodes, members, supports):
    def size():
        return rng.randint(-20, 20)

    member = rng.choice(members)
    start, end = (member.length * k / 4 for k in sorted(rng.sample(range(5), 2)))
    return rng.choice(
        [
            NodeLoad(rng.choice(nodes).name, size(), size(), m=rng.choice([0, size()])),
            PointLoad(member.name, rng.choice([start, end]), size(), size(), size(), size()),
            DistributedLoad(member.name, "y", *[size()] * 2, 0, member.length),
            DistributedLoad(member.name, rng.choice("xyn"), size(), size(), start, end, rng.random() < 0.3),
            SupportMovement(rng.choice(supports).node, dy=size() / 1024, rotation=rng.choice([0, 0, 1 / 512])),
            ImposedStrain(member.name, *rng.choice([(size() / 4096, 0, 0), (0, size(), 0), (0, 0, size())])),
        ]
    )


def _space_truss(rng):
    spots = rng.sample([(x, y, z) for x in range(0, 8, 2) for y in (0, 2, 4) for z in (0, 1, 3)], rng.randint(4, 7))
    nodes = [Node(name, *spot) for name, spot in zip("ABCDEFG", spots, strict=False)]
    members = [
        Member(other.name + node.name, other, node, EA=rng.choice([2e4, 5e4]), bar=True)
        for k, node in list(enumerate(nodes))[3:]
        for other in rng.sample(nodes[:k], min(k, rng.choice([3, 4])))
    ]
    loads = [NodeLoad(nodes[-1].name, *(rng.randint(-20, 20) for _ in "xyz"))]
    loads += rng.choice([[], [ImposedStrain(members[0].name, 1 / 512)], [SupportMovement("A", dz=1 / 256)]])
    supports = [Support(name, frozenset("xyz")) for name in "AB"] + [Support("C", PIN, springs={"z": 4e3})]
    return Structure(tuple(nodes), tuple(members), tuple(supports), tuple(loads), space=True)


def exactly(structure):
    """The same structure in exact numbers. A position on a member is a whole number of quarters of its length."""

    def converted(item, **changes):
        values = {field.name: getattr(item, field.name) for field in fields(item) if field.name not in changes}
        return replace(item, **{k: Exact.of(v) for k, v in values.items() if type(v) in (int, float)}, **changes)

    def places(load):
        keys = [key for key in ("at", "start", "end") if hasattr(load, key)]
        quarters = {key: round(4 * getattr(load, key) / structure.member[load.member].length) for key in keys}
        return {key: members[load.member].length * count / 4 for key, count in quarters.items()}

    nodes = {node.name: converted(node) for node in structure.nodes}
    members = {m.name: converted(m, start=nodes[m.start.name], end=nodes[m.end.name]) for m in structure.members}
    supports = [converted(s, springs={way: Exact.of(k) for way, k in s.springs.items()}) for s in structure.supports]
    loads = [converted(load, **places(load)) for load in structure.loads]
    return replace(
        structure,
        nodes=tuple(nodes.values()),
        members=tuple(members.values()),
        supports=tuple(supports),
        loads=tuple(loads),
    )
