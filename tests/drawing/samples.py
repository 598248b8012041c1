"""Structures for the drawing tests: one of each awkward kind, and random ones."""

import math
import random
from dataclasses import replace
from itertools import pairwise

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
from exercises.drawing.notation import Notation
from exercises.language.units import UnitSystem

SI = Notation(UnitSystem())
HOLDS = {"fixed": "xym", "pin": "xy", "roller": "y", "slider": "ym", "spring": ""}


def support(node, kind, angle=0, **springs):
    return Support(node, frozenset(HOLDS.get(kind, kind)), angle, springs)


def build(places, members, supports, loads=(), hinges="", defaults=None, **own):
    """Members are named by their one-letter nodes, as in "AB BC"; `own` gives a member its own properties."""
    nodes = {name: Node(name, *place) for name, place in places.items()}
    defaults = defaults or {"EI": 5000}
    built = [Member(name, nodes[name[0]], nodes[name[1]], **(defaults | own.get(name, {}))) for name in members.split()]
    space = any(len(place) == 3 for place in places.values())
    return Structure(tuple(nodes.values()), tuple(built), tuple(supports), tuple(loads), frozenset(hinges), space)


def simple_beam(*loads, **own):
    return build({"A": (0, 0), "B": (8, 0)}, "AB", [support("A", "pin"), support("B", "roller")], loads, **own)


def renamed(structure, name):
    """The structure with `name(old)` for every node and member."""
    nodes = {node.name: replace(node, name=name(node.name)) for node in structure.nodes}
    members = [
        replace(member, name=name(member.name), start=nodes[member.start.name], end=nodes[member.end.name])
        for member in structure.members
    ]
    loads = [
        replace(load, node=name(load.node)) if hasattr(load, "node") else replace(load, member=name(load.member))
        for load in structure.loads
    ]
    supports = [replace(one, node=name(one.node)) for one in structure.supports]
    hinges = frozenset(map(name, structure.hinges))
    return Structure(tuple(nodes.values()), tuple(members), tuple(supports), tuple(loads), hinges, structure.space)


def tower(bays, storeys):
    nodes = {(i, j): Node(f"N{i}_{j}", 6 * i, 3.5 * j) for i in range(bays + 1) for j in range(storeys + 1)}
    columns = [Member(f"C{i}_{j}", nodes[i, j - 1], nodes[i, j], EI=9000) for i, j in nodes if j]
    beams = [Member(f"B{i}_{j}", nodes[i - 1, j], nodes[i, j], EI=12000) for i, j in nodes if i and j]
    supports = [support(nodes[i, 0].name, "fixed") for i in range(bays + 1)]
    loads = [DistributedLoad(beam.name, "y", -12, -12, 0, 6) for beam in beams]
    loads += [NodeLoad(nodes[0, j + 1].name, fx=8) for j in range(storeys)]
    return Structure(tuple(nodes.values()), (*columns, *beams), tuple(supports), tuple(loads))


LINE = {"A": (0, 0), "B": (4, 0), "C": (7, 0), "D": (12, 0)}
GABLE = {"A": (0, 0), "B": (0, 4), "C": (4, 7), "D": (8, 4), "E": (8, 0)}
PORTAL = build(
    {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)},
    "AB BC CD",
    [support("A", "fixed"), support("D", "fixed")],
    [DistributedLoad("BC", "y", -12, -12, 0, 6), NodeLoad("B", fx=15)],
)
TRIANGLE = build(
    {"A": (0, 0), "B": (8, 0), "C": (4, 3)},
    "AB AC BC",
    [support("A", "pin"), support("B", "roller")],
    [NodeLoad("C", fy=-30)],
    defaults={"bar": True, "EA": 80000},
)
AWKWARD = {
    "stacked loads": simple_beam(
        DistributedLoad("AB", "y", -5, -5, 0, 8),
        DistributedLoad("AB", "y", -3, -11, 2, 6.5),
        PointLoad("AB", 4, fy=-15.625),
        PointLoad("AB", 7, m=18),
        PointLoad("AB", 1, fx=9),
    ),
    "load that changes sign": simple_beam(
        DistributedLoad("AB", "y", -12, 7, 0, 8), PointLoad("AB", 6, fx=20 * math.cos(math.pi / 3), fy=-(300**0.5))
    ),
    "springs": build(
        LINE,
        "AB BC CD",
        [support("A", "pin", m=4500), support("B", "spring", y=800), support("D", "roller", x=1250)],
        [NodeLoad("B", fy=-17), NodeLoad("C", m=-21), NodeLoad("D", fy=-6, m=13)],
    ),
    "releases": build(
        LINE,
        "AB BC CD",
        [support("A", "fixed"), support("C", "roller"), support("D", "fixed")],
        [DistributedLoad("AB", "y", -9, -9, 0, 4), DistributedLoad("CD", "x", 2, 6, 0, 5)],
        AB={"end_releases": frozenset({"shear"})},
        BC={"start_releases": frozenset({"axial"}), "EI": 7500},
        CD={"start_releases": frozenset({"moment"}), "EI_end": 11000},
    ),
    "odd supports": build(
        LINE,
        "AB BC CD",
        [support("A", "xm"), support("B", "slider"), support("C", "m"), support("D", "roller", 30)],
        [NodeLoad("A", fy=-14), NodeLoad("B", fy=11), NodeLoad("D", fx=-7)],
        defaults={"EI": 5000, "EA": 3e6},
    ),
    "movements": build(
        LINE,
        "AB BC CD",
        [support("A", "fixed"), support("B", "fixed"), support("D", "pin")],
        [
            SupportMovement("A", rotation=0.002),
            SupportMovement("B", dy=-0.015),
            SupportMovement("D", dx=0.004, dy=0.007),
            ImposedStrain("CD", temperature=25, gradient=-18),
            ImposedStrain("AB", misfit=-0.003),
        ],
        defaults={"EI": 5000, "EA": 3e6, "alpha": 1.2e-5, "depth": 0.45},
    ),
    "gable": build(
        GABLE,
        "AB BC CD DE BD",
        [support("A", "pin"), support("E", "roller", -25)],
        [
            DistributedLoad("BC", "y", -6, -6, 0, 5, projected=True),
            DistributedLoad("CD", "n", -4, -4, 0, 5),
            DistributedLoad("AB", "x", 7, 2, 0, 4),
            PointLoad("CD", 2, fn=-19),
            PointLoad("DE", 1.5, fx=-13),
        ],
        hinges="C",
        BD={"bar": True, "EA": 64000, "EI": None},
    ),
    "rafters": build(
        GABLE,
        "AB BC CD DE",
        [support("A", "fixed"), support("B", "roller", 90), support("E", "slider")],
        [DistributedLoad("BC", "y", -6, -6, 0, 5), DistributedLoad("CD", "x", -3, -8, 1, 4), NodeLoad("C", 5, -22)],
        BC={"EI": 8000},
    ),
    "tripod": build(
        {"A": (0, 0, 0), "B": (5, 0, 0), "C": (2, 0, 4), "D": (2.5, 4.5, 1.5)},
        "AB BC AC AD BD CD",
        [support("A", "xyz"), support("B", "yz"), support("C", "spring", y=900)],
        [NodeLoad("D", 7, -26, 11)],
        defaults={"bar": True, "EA": 80000},
    ),
    "long names": renamed(PORTAL, lambda name: f"{name}_with_a_long_nameW"[:20]),
}


def random_structure(seed):
    """A beam, frame or truss, more heavily loaded than most problems, which its fixed or pinned ends make stable."""
    draw = random.Random(seed)
    shape = draw.choice(["beam", "frame", "truss"])
    names = "ABCDEFG"[: draw.randint(3, 7)]
    places, x = {}, 0
    for index, name in enumerate(names):
        places[name] = x, {"beam": 0, "frame": draw.choice([0, 3, 4.5]), "truss": 3 * (index % 2)}[shape]
        x += draw.choice([1, 2, 2.5, 4, 6])
    members = [a + b if draw.random() < 0.8 else b + a for a, b in pairwise(names)]
    ends, defaults = "fixed", {"EI": 5000, "EA": 2e6, "alpha": 1.2e-5, "depth": 0.3}
    if shape == "truss":
        members += [a + b for a, b in zip(names, names[2:], strict=False)]
        ends, defaults = "pin", {"bar": True, "EA": 2e5, "alpha": 1.2e-5}
    supports = [support(names[0], ends), support(names[-1], "pin")]
    for name in draw.sample(names[1:-1], 1):
        supports.append(
            draw.choice([support(name, "roller", draw.choice([0, 30, 90])), support(name, "spring", y=750)])
        )
    own = {draw.choice(members): {"EA": 4e5} if shape == "truss" else {"EI": 8000}}
    structure = build(places, " ".join(members), supports, defaults=defaults, **own)
    return replace(structure, loads=tuple(_random_load(draw, structure) for _ in range(draw.randint(1, 7))))


def _random_load(draw, structure):
    def size():
        return draw.choice([-1, -1, 1]) * draw.randint(2, 150) / 2

    member, node = draw.choice(structure.members), draw.choice(structure.nodes).name
    loads = [
        NodeLoad(node, **{draw.choice(["fx", "fy"]): size()}),
        NodeLoad(node, size(), size()),
        SupportMovement(structure.supports[1].node, dy=size() / 1000),
        ImposedStrain(member.name, **draw.choice([{"misfit": size() / 1000}, {"temperature": size()}])),
    ]
    if not member.bar:
        start, end = (share * member.length for share in draw.choice([(0, 1), (0, 1), (0, 0.5), (0.25, 0.75)]))
        first = size()
        spread = DistributedLoad(member.name, draw.choice("yyxn"), first, draw.choice([first, 0, size()]), start, end)
        point = PointLoad(member.name, member.length / draw.choice([2, 4]), **{draw.choice(["fy", "fn", "m"]): size()})
        loads += [spread, spread, point, point, NodeLoad(node, m=size())]
    return draw.choice(loads)
