"""Lines, placings and peaks, against loading the structure itself."""

import random
from dataclasses import replace

import pytest

from exercises.analysis.analyses import ByStiffness
from exercises.analysis.effects import Internal, Reaction
from exercises.analysis.force.method import force_method
from exercises.analysis.influence.absolute import peak_of
from exercises.analysis.influence.envelopes import envelope_of
from exercises.analysis.influence.lines import Influences, Response, unit_load
from exercises.analysis.influence.moving import Moving, Patch, path_of
from exercises.analysis.influence.placing import worst_placing
from exercises.analysis.model import DistributedLoad, Member, Node, PointLoad, Structure, Support
from exercises.analysis.stiffness import solve
from tests.structures import exactly, random_structure


def by_stiffness(structure):
    return Influences(ByStiffness(solve(structure), lambda: force_method(structure)))


def random_path(structure, rng):
    members = [rng.choice(structure.members)]
    node = rng.choice([members[0].start, members[0].end])
    while len(members) < 3 and (onward := [m for m in structure.members_at(node.name) if m not in members]):
        members.append(rng.choice(onward))
        node = members[-1].end if members[-1].start == node else members[-1].start
    return path_of(structure, members)


def random_response(structure, rng):
    member = rng.choice(structure.members)
    s = member.length * rng.choice([0, 1, 2, 4]) / 4
    if (pick := rng.random()) < 0.2:
        return Response("uy", lambda state: state.movement(member.name, s, "uy"), ((member.name, s),), elastic=True)
    if pick < 0.4:
        return Response("R", Reaction(rng.choice(structure.supports).node, "y").read)
    action = "axial" if member.bar else rng.choice(["axial", "shear", "moment"])
    return Response("Q", Internal(member.name, action, s).read, ((member.name, s),))


def random_moving(path, rng):
    count = rng.randint(1, 3)
    return Moving(
        path,
        tuple(rng.randint(1, 9) * 10.0 for _ in range(count)),
        tuple(rng.randint(1, 8) / 2 for _ in range(count - 1)),
        reversible=rng.random() < 0.5,
        udl=rng.choice([0, 7.0]),
        by_span=rng.random() < 0.3,
        patch=rng.choice([None, Patch(12.0, rng.choice([1.5, 4.0]))]),
    )


def random_beam(rng):
    """With overhangs, and members that may be drawn from right to left."""
    xs = [0.0]
    for _ in range(rng.randint(1, 3)):
        xs.append(xs[-1] + rng.randint(3, 9))
    nodes = [Node(name, x, 0.0) for name, x in zip("ABCD", xs, strict=False)]
    ends = [nodes[k : k + 2][:: rng.choice([1, 1, -1])] for k in range(len(nodes) - 1)]
    members = [Member(a.name + b.name, a, b, EI=rng.choice([1.0, 3.0])) for a, b in ends]
    held = nodes[rng.choice([0, len(nodes) > 2]) :]
    supports = [Support(held[0].name, frozenset(rng.choice(["xy", "xy", "xym"])))]
    supports += [Support(node.name, frozenset("y")) for node in held[1:]]
    loads = [DistributedLoad(m.name, "y", -5.0, -rng.choice([5.0, 30.0]), 0, m.length) for m in members]
    loads.append(PointLoad(members[0].name, 1.0, fy=-25.0))
    return Structure(tuple(nodes), tuple(members), tuple(supports), tuple(rng.sample(loads, rng.randint(0, 2))))


def loads_of(placing, structure):
    path, loads = placing.moving.path, []
    for axle in placing.axles:
        if 0 <= (x := axle.x + 1e-7 * placing.side) <= path.length:
            leg = path.leg_at(x)
            loads.append(PointLoad(leg.member.name, leg.s(x), fy=-axle.load))
    for w, region in placing.spreads:
        for leg in path.legs:
            if (start := max(leg.start, region.start)) < (end := min(leg.end, region.end)) - 1e-7:
                loads.append(DistributedLoad(leg.member.name, "y", -w, -w, *sorted((leg.s(start), leg.s(end)))))
    return replace(structure, loads=(*structure.loads, *loads))


def sampled_worst(line, moving, sign):
    def best(values):
        return max(0, *(sign * value for value in values))

    length, areas = moving.path.length, line.curve.integral()
    places = [k / 40 for k in range(-400, int(40 * length) + 400)]
    total = best(
        sum(P * line.ordinate(x + offset) for P, offset in zip(moving.axles, offsets, strict=True))
        for offsets in moving.arrangements
        for x in places
    )

    def area(start, end):
        return areas.at(min(max(end, 0), length)) - areas.at(min(max(start, 0), length))

    if moving.patch:
        total += moving.patch.intensity * best(area(x, x + moving.patch.length) for x in places)
    strips = moving.path.spans if moving.by_span else [(x, x + 1 / 40) for x in places]
    return total + moving.udl * sum(best([area(*strip)]) for strip in strips)


@pytest.mark.parametrize("seed", range(60))
def test_a_line_gives_the_effect_of_a_unit_load_anywhere(seed):
    rng, structure = random.Random(seed), random_structure(seed)
    path, response = random_path(structure, rng), random_response(structure, rng)
    for influences in (by_stiffness(structure), Influences(force_method(structure))):
        line = influences.line(response, path)
        for x in (rng.random() * path.length for _ in range(3)):
            leg = path.leg_at(x)
            loaded = replace(structure, loads=unit_load(structure, leg.member, leg.s(x)))
            assert line.ordinate(x) == pytest.approx(response.read(solve(loaded)), rel=1e-7, abs=1e-10)


@pytest.mark.parametrize("seed", range(30))
def test_no_position_of_the_load_is_worse_than_the_worst(seed):
    rng, structure = random.Random(seed), random_structure(seed)
    moving = random_moving(random_path(structure, rng), rng)
    line, sign = by_stiffness(structure).line(random_response(structure, rng), moving.path), rng.choice([1, -1])
    sampled, found = sampled_worst(line, moving, sign), sign * worst_placing(line, moving, sign).value
    largest = max(abs(value) for _, value in line.curve.stations())
    assert sampled - 1e-9 <= found <= sampled + 5 * largest + 1e-9


@pytest.mark.parametrize("seed", range(30))
def test_the_worst_placing_has_its_effect_when_it_is_put_on_the_beam(seed):
    rng = random.Random(seed)
    beam = replace(random_beam(rng), loads=())
    moving, response = random_moving(path_of(beam, beam.members), rng), random_response(beam, rng)
    placing = worst_placing(by_stiffness(beam).line(response, moving.path), moving, rng.choice([1, -1]))
    assert response.read(solve(loads_of(placing, beam))) == pytest.approx(placing.value, rel=1e-5, abs=1e-4)


@pytest.mark.parametrize("seed", range(16))
def test_the_peak_of_an_envelope_is_reached_and_never_passed(seed):
    rng = random.Random(seed)
    beam, action, sign = random_beam(rng), rng.choice(["moment", "moment", "shear"]), rng.choice([1, 1, -1])
    moving, influences = random_moving(path_of(beam, beam.members), rng), by_stiffness(beam)
    envelopes = [envelope_of(influences, moving, member, action) for member in beam.members]
    peak = peak_of(envelopes, sign)
    field = solve(loads_of(peak.placing, beam)).field(peak.envelope.member.name, action)
    assert max(sign * value for _, value in field.stations()) == pytest.approx(sign * peak.value, rel=1e-5, abs=1e-4)
    sampled = max(sign * envelope.at(s, sign) for envelope in envelopes for s in envelope.sections(53))
    assert sampled <= sign * peak.value + 1e-8


@pytest.mark.parametrize("seed", range(20))
def test_an_envelopes_line_is_the_sections_own(seed):
    rng, structure = random.Random(seed), random_structure(seed)
    path, action = random_path(structure, rng), rng.choice(["shear", "moment"])
    member, influences = rng.choice(path.legs).member, by_stiffness(structure)
    s = 0.3 * member.length
    own = influences.line(Response("Q", Internal(member.name, action, s).read, ((member.name, s),)), path)
    line = envelope_of(influences, Moving(path), member, action).line(s)
    for x in (rng.random() * path.length for _ in range(9)):
        assert line.ordinate(x) == pytest.approx(own.ordinate(x), abs=1e-8)


@pytest.mark.parametrize("seed", range(6))
def test_an_exact_line_is_the_line_in_floats(seed):
    beam = replace(random_beam(random.Random(seed)), loads=())
    lines = []
    for structure in (beam, exactly(beam)):
        response, path = random_response(structure, random.Random(seed)), path_of(structure, structure.members)
        lines.append(Influences(force_method(structure)).line(response, path).approximate())
    for x in (0.1, 1.3, 2.9):
        assert lines[1].ordinate(x) == pytest.approx(lines[0].ordinate(x), abs=1e-9)
