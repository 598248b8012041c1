"""Trusses of the kinds that need different working."""

from dataclasses import replace
from functools import cache

from exercises.analysis.force.method import force_method
from exercises.analysis.model import Member, Node, NodeLoad, Structure, Support
from exercises.analysis.trusses.truss import is_truss
from exercises.drawing.notation import Notation
from exercises.language.units import UnitSystem
from tests.reference import drawable_cases
from tests.structures import PIN, ROLLER, exactly, random_structure

NOTATION = Notation(UnitSystem("kN", "m", "degC"))


def truss(places, bars, supports, **loads):
    nodes = {name: Node(name, *place) for name, place in places.items()}
    return Structure(
        tuple(nodes.values()),
        tuple(Member(bar, nodes[bar[0]], nodes[bar[1]], EA=1024, bar=True) for bar in bars.split()),
        tuple(Support(name, holds) for name, holds in supports.items()),
        tuple(NodeLoad(name, *load) for name, load in loads.items()),
    )


def row(names, y, x=0, step=4):
    return {name: (x + step * k, y) for k, name in enumerate(names)}


PRATT = truss(
    row("ABCDEFG", 0) | row("HIJKL", 3, 4),
    "AB BC CD DE EF FG AH HI IJ JK KL LG BH CI DJ EK FL HC ID KD LE",
    {"A": PIN, "G": ROLLER},
    C=(0, -30),
    D=(0, -60),
)
ROOF = truss(
    row("ABCDE", 0) | {"F": (4, 3), "G": (8, 4), "H": (12, 3)},
    "AB BC CD DE AF FG GH HE BF CG DH FC HC",
    {"A": PIN, "E": ROLLER},
    B=(0, -40),
    G=(10, 0),
)
CANTILEVER = truss(row("ABC", 0) | row("DE", 3), "AB BC DE EC BE DB", {"A": PIN, "D": PIN}, C=(0, -12))
K_TRUSS = truss(
    row("ABCD", 0) | row("EFGH", 6) | row("JKL", 3, 4),
    "AB BC CD EF FG GH AE AJ EJ BJ FJ BK FK CK GK CL GL DL HL",
    {"A": PIN, "E": frozenset("x")},
    D=(0, -24),
)
COMPOUND = truss(
    {"A": (0, 0), "B": (12, 0), "C": (6, 10), "D": (4, 2), "E": (8, 3), "F": (5, 5)},
    "AB BC CA DE EF FD AD BE CF",
    {"A": PIN, "B": ROLLER},
    F=(5, -20),
)
COMPLEX = truss(
    {"A": (0, 0), "B": (6, 0), "C": (9, 4), "D": (5, 8), "E": (1, 7), "F": (-2, 3)},
    "AB BC CD DE EF FA AD BE CF",
    {"A": PIN, "B": ROLLER},
    D=(10, -20),
)
ARCH = truss(
    {"A": (0, 0), "B": (0, 4), "C": (3, 3), "D": (6, 5), "E": (9, 3), "F": (12, 4), "G": (12, 0)},
    "AB AC BC BD CD DE DF EF EG FG",
    {"A": PIN, "G": PIN},
    B=(8, 0),
    D=(0, -30),
)
SLOPING = replace(ROOF, supports=(Support("A", frozenset("x"), springs={"y": 512}), Support("E", ROLLER, 30)))
SAMPLES = {
    "pratt": PRATT,
    "roof": ROOF,
    "cantilever": CANTILEVER,
    "k": K_TRUSS,
    "compound": COMPOUND,
    "complex": COMPLEX,
    "arch": ARCH,
    "sloping": SLOPING,
}


@cache
def all_trusses(seeds=120):
    """The name, force method and notation of the samples, and of every reference and random truss."""
    found = [(name, structure, NOTATION) for name, structure in SAMPLES.items()]
    found += [(f"exact-{name}", exactly(SAMPLES[name]), NOTATION) for name in ("roof", "sloping")]
    found += [case for case in drawable_cases() if is_truss(case[1])]
    found += [(f"random-{k}", s, NOTATION) for k in range(seeds) if is_truss(s := random_structure(k))]
    return [(name, force_method(structure), notation) for name, structure, notation in found]
