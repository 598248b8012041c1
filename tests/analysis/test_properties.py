"""What must hold for every structure, whatever its numbers."""

import random
from dataclasses import replace

import pytest

from exercises.analysis.model import DistributedLoad, ImposedStrain, NodeLoad, PointLoad, SupportMovement
from exercises.analysis.stiffness import solve
from tests.structures import random_structure

every_structure = pytest.mark.parametrize("seed", range(80))
SHARES = (0, 0.13, 0.4, 0.81, 1)


def close(value, tolerance=1e-8):
    return pytest.approx(value, rel=1e-8, abs=tolerance)


def point_forces(structure):
    """Every load as (position, force, couple); Simpson's rule is exact for the moment of a linear load."""
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            node = structure.node[load.node]
            yield (node.x, node.y, node.z), (load.fx, load.fy, load.fz), load.m
        elif isinstance(load, PointLoad | DistributedLoad):
            member = structure.member[load.member]
            cos, sin, _ = member.direction
            for s, fx, fy, fn, m in on_member(load, cos, sin):
                yield (member.start.x + s * cos, member.start.y + s * sin, 0), (fx - fn * sin, fy + fn * cos, 0), m


def on_member(load, cos, sin):
    if isinstance(load, PointLoad):
        return [(load.at, load.fx, load.fy, load.fn, load.m)]
    width = (load.end - load.start) * (abs({"x": sin, "y": cos, "n": 1}[load.direction]) if load.projected else 1)
    thirds = [
        (load.start, load.first),
        ((load.start + load.end) / 2, 2 * (load.first + load.last)),
        (load.end, load.last),
    ]
    return [(s, *(w * width / 6 * (way == load.direction) for way in "xyn"), 0) for s, w in thirds]


@every_structure
def test_reactions_balance_the_loads(seed):
    structure = random_structure(seed)
    solution = solve(structure)
    forces = list(point_forces(structure))
    for support in structure.supports:
        node = structure.node[support.node]
        x, y, third = (solution.reaction(node.name, way) for way in ("xyz" if structure.space else "xym"))
        forces.append(((node.x, node.y, node.z), (x, y, third * structure.space), third * (not structure.space)))
    for i, j in ((0, 1), (1, 2), (2, 0)):
        assert sum(force[i] for _, force, _ in forces) == close(0)
        assert sum(at[i] * force[j] - at[j] * force[i] + m * (i == 0) for at, force, m in forces) == close(0, 1e-7)


@every_structure
def test_displacements_are_reciprocal(seed):
    structure, rng = random_structure(seed), random.Random(seed)

    def unit_load():
        if structure.space:
            node, way = rng.choice(structure.nodes).name, rng.choice("xyz")
            return NodeLoad(node, **{f"f{way}": 1}), lambda solution: solution.displacement(node, way)
        member = rng.choice(structure.members)
        s, (force, movement) = member.length * rng.random(), rng.choice([("fx", "ux"), ("fy", "uy"), ("m", "rotation")])
        return PointLoad(member.name, s, **{force: 1}), lambda solution: solution.field(member.name, movement).at(s)

    if not structure.space:
        structure = replace(structure, members=tuple(replace(m, EI=m.EI or 500) for m in structure.members))
    (first, at_first), (second, at_second) = unit_load(), unit_load()
    one, other = (solve(replace(structure, loads=(load,))) for load in (first, second))
    assert at_second(one) == close(at_first(other), 1e-13)


def in_other_units(structure, F, L):
    def times(value, factor):
        return value and value * factor

    nodes = {n.name: replace(n, x=n.x * L, y=n.y * L, z=n.z * L) for n in structure.nodes}
    members = [
        replace(
            m,
            start=nodes[m.start.name],
            end=nodes[m.end.name],
            EI=times(m.EI, F * L**2),
            EI_end=times(m.EI_end, F * L**2),
            EA=times(m.EA, F),
            depth=times(m.depth, L),
        )
        for m in structure.members
    ]
    supports = [
        replace(s, springs={way: k * (F * L if way == "m" else F / L) for way, k in s.springs.items()})
        for s in structure.supports
    ]
    factors = {"m": F * L, "first": F / L, "last": F / L}
    factors |= dict.fromkeys(("fx", "fy", "fz", "fn"), F)
    factors |= dict.fromkeys(("at", "start", "end", "dx", "dy", "dz", "misfit"), L)
    loads = [replace(x, **{k: v * factors[k] for k, v in vars(x).items() if k in factors}) for x in structure.loads]
    return replace(
        structure, nodes=tuple(nodes.values()), members=tuple(members), supports=tuple(supports), loads=tuple(loads)
    )


@every_structure
@pytest.mark.parametrize(("F", "L"), [(1e3, 1e3), (1e-6, 1 / 0.3048e3)])
def test_units_do_not_matter(seed, F, L):
    structure = random_structure(seed)
    one, other = solve(structure), solve(in_other_units(structure, F, L))
    assert one.indeterminacy == other.indeterminacy
    for member in structure.members:
        for name, factor in {"axial": F, "shear": F, "moment": F * L, "ux": L, "uy": L}.items():
            for s in (share * member.length for share in SHARES):
                # No absolute tolerance: what is zero in one system must be exactly zero in the other.
                expected = pytest.approx(one.field(member.name, name).at(s), rel=1e-6, abs=0)
                assert other.field(member.name, name).at(s * L) / factor == expected


def reversed_member(structure, old):
    new = replace(old, start=old.end, end=old.start, start_releases=old.end_releases, end_releases=old.start_releases)
    new = replace(new, EI=old.EI_end, EI_end=old.EI) if old.EI_end else new

    def turned(load):
        if isinstance(load, NodeLoad | SupportMovement) or load.member != old.name:
            return load
        if isinstance(load, ImposedStrain):
            return replace(load, gradient=-load.gradient)
        if isinstance(load, PointLoad):
            return replace(load, at=old.length - load.at, fn=-load.fn)
        sign = -1 if load.direction == "n" else 1
        ends = {"start": old.length - load.end, "end": old.length - load.start}
        return replace(load, first=sign * load.last, last=sign * load.first, **ends)

    members = tuple(new if member is old else member for member in structure.members)
    return replace(structure, members=members, loads=tuple(map(turned, structure.loads)))


@every_structure
def test_reversing_a_member_changes_only_the_sign_of_its_moment(seed):
    structure = random_structure(seed)
    one = solve(structure)
    for member in structure.members:
        other = solve(reversed_member(structure, member))
        for name, sign in {"axial": 1, "shear": 1, "moment": -1, "ux": 1, "uy": 1}.items():
            for s in (share * member.length for share in SHARES):
                mirrored = sign * other.field(member.name, name).before(member.length - s)
                assert mirrored == close(one.field(member.name, name).at(s), 1e-10)


@every_structure
def test_members_stay_joined_to_their_nodes(seed):
    structure = random_structure(seed)
    solution = solve(structure)
    for member in structure.members:
        for node, s, releases in zip(
            (member.start, member.end), (0, member.length), structure.releases(member), strict=True
        ):
            ways = {} if releases - {"moment"} else {"x": "ux", "y": "uy"}
            ways |= {"m": "rotation"} if "moment" not in releases and node.name in structure.turning else {}
            for way, name in ways.items():
                assert solution.field(member.name, name).at(s) == close(solution.displacement(node.name, way), 1e-11)


@every_structure
def test_no_sample_beats_the_extremes(seed):
    structure = random_structure(seed)
    solution = solve(structure)
    for member in structure.members:
        for name in ("moment", "uy"):
            field = solution.field(member.name, name)
            values = [value for _, value in field.stations()]
            samples = [field.at(member.length * k / 50) for k in range(51)]
            margin = 1e-9 * max(map(abs, values))
            assert min(values) - margin <= min(samples) <= max(samples) <= max(values) + margin
