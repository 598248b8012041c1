"""What the methods for a beam's deflection share: the movements asked for, and the curve that must agree with them."""

import re
from collections.abc import Iterable, Iterator
from typing import cast

from exercises.analysis.analyses import Analysis
from exercises.analysis.bending.beam import Beam, beam_of
from exercises.analysis.bending.curve import Curve, Point, curve_of
from exercises.analysis.errors import StructureError
from exercises.analysis.exact import Exact
from exercises.analysis.extremes import Extreme
from exercises.analysis.model import Node
from exercises.language.arithmetic import to_exact
from exercises.problems.methods.declaration import Request
from exercises.problems.quantities import CORE
from exercises.problems.quantities.choices import UNSOLVED
from exercises.problems.quantities.declaration import Asked
from exercises.problems.study import Study
from exercises.solutions.bending.writer import Search, Wanted, Writer
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.force_method import force_method_steps
from exercises.solutions.internal import force_blocks
from exercises.solutions.steps import Step

AGREEMENT = 1e-6
_EXTREME = re.compile(r"(max_abs|max|min)_uy(?:_at)?")


def beam_in(study: Study, method: str) -> Beam:
    return study.once(_beam, method)


def curve_by(study: Study, method: str, analysis: Analysis | None = None) -> Curve:
    """From the moments of either analysis; those of the force method, unless told."""
    beam_in(study, method)
    return study.once(_curve, analysis is not None and analysis is not study.method)


def _beam(study: Study, method: str) -> Beam:
    return beam_of(study.structure, method)


def _curve(study: Study, by_stiffness: bool) -> Curve:
    return curve_of(beam_in(study, "this method"), study.solution if by_stiffness else study.method.final)


def is_bending(_: Study, asked: Asked) -> bool:
    return asked.name in ("uy", "rotation") or bool(_EXTREME.fullmatch(asked.name))


def point_of(beam: Beam, asked: Asked) -> Point:
    """Of `uy` or `rotation`. A node at a hinge turns with the member that is not pinned to it."""
    where, slope = asked.arguments[0], asked.name == "rotation"
    if isinstance(where, Node):
        x, member = beam.x(where), min(beam.members_at(where), key=lambda member: beam.is_pinned(member, where))
    else:
        x, member = beam.place(where, asked.arguments[1]), where
    node = beam.node_at(x)
    on_left = beam.is_past(x, min(beam.x(member.start), beam.x(member.end)))
    return Point(beam.x(node) if node else x, slope, slope and node in beam.hinges and on_left)


def search_of(beam: Beam, asked: Asked) -> Search | None:
    found = _EXTREME.fullmatch(asked.name)
    members = tuple(member for member in beam.members if member in asked.arguments) or beam.members
    return Search(cast(Extreme, found[1]), members) if found else None


def place_of(curve: Curve, asked: Asked) -> Point | None:
    """Where a slope, a deflection or a signed extreme is read."""
    if asked.name in ("max_uy", "min_uy") and (search := search_of(curve.beam, asked)):
        return Point(curve.peak(search.members, search.which).x)
    return point_of(curve.beam, asked) if asked.name in ("uy", "rotation") else None


def opened(request: Request, method: str) -> tuple[Writer, Wanted, list[Step]]:
    """The writer, what it must reach, and the forces if no other part has called for them."""
    study = request.study
    assert study
    curve, asks = curve_by(study, method), request.asks if request.name else ()
    points = [point_of(curve.beam, asked) for asked in asks if asked.name in ("uy", "rotation")]
    searches = [search for asked in asks if (search := search_of(curve.beam, asked))]
    _check_agreement(study, curve, asks)
    solved = any(asked.name in CORE and asked.name not in UNSOLVED for asked in request.asks)
    wanted = Wanted(tuple(dict.fromkeys(points)), tuple(dict.fromkeys(searches)))
    return Writer(curve, request.maths.on(study.structure)), wanted, [] if solved else list(_forces(study, request))


def _forces(study: Study, request: Request) -> Iterator[Step]:
    if study.method.redundants:
        yield from force_method_steps(study.method, request.maths, {})
    elif study.structure.loads:
        yield Step("Reactions", tuple(reaction_blocks(study.method.final, request.maths)))
        yield Step("Internal forces", tuple(force_blocks(study.method.final, request.maths)))


def _check_agreement(study: Study, curve: Curve, asks: Iterable[Asked]) -> None:
    """No working is shown that arrives at anything but the key."""
    for asked in asks:
        if point := place_of(curve, asked):
            key = float(asked.value(study.analysis)) * float(curve.beam.rigidity)
            gap = (float(curve.at(point)) - key) / 1000
            if abs(gap) * 1000 > AGREEMENT * abs(key) and curve.tidy(gap, 1 if point.slope else 2):
                raise StructureError(f"the hand method and the key disagree on the {asked.noun}")


def literal(value: float) -> str:
    """In the problem language, for a recipe."""
    return f"({value!r})".replace("**", "^")


def rigidity_literal(study: Study, beam: Beam) -> str:
    symbol = to_exact(study.stiffness) if isinstance(study.stiffness, Exact) else 1
    return f"({literal(beam.rigidity)} * {literal(symbol)})"


def linear(true: float, terms: Iterable[tuple[str, float, float]]) -> str:
    """A recipe for a value that changes by so much (the last of each term) as a quantity departs from its own."""
    changes = [f"({call} - {literal(value)}) * {literal(share)}" for call, value, share in terms if share]
    return " + ".join([literal(true), *changes])
