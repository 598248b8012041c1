"""Influence lines: their ordinates, areas and key points."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import partial

from exercises.analysis.analyses import Analysis
from exercises.analysis.errors import NoSingleValueError, StructureError
from exercises.analysis.extremes import Extreme, extreme, place_of_extreme
from exercises.analysis.influence.curves import regions_of
from exercises.analysis.influence.lines import Line, Response
from exercises.analysis.influence.moving import Moving
from exercises.analysis.model import Member, Node
from exercises.language.dimensions import FORCE, LENGTH
from exercises.language.prose import escape
from exercises.problems.quantities.declaration import Asked, Quantity, Sign
from exercises.problems.quantities.wording import place
from exercises.problems.study import Study

DEGREES = {1: "greatest (most positive)", -1: "least (most negative)"}
PREFIXES: dict[int, Extreme] = {1: "max", -1: "min"}


def response_of(inner: Asked) -> Response:
    if not (inner.linear and inner.of_state):
        raise StructureError(
            f"{inner.name} has no influence line; name a reaction, or a force or displacement at one place"
        )
    return Response(_key(inner), inner.read, inner.sections, inner.elastic)


def moving_of(study: Study) -> Moving:
    if study.moving is None:
        raise StructureError("that needs the path of the load, such as `moving: {path: [AB, BC]}`")
    return study.moving


def line_reader(study: Study, inner: Asked) -> Callable[[Analysis], Line]:
    response, path = response_of(inner), moving_of(study).path
    return lambda analysis: study.influences(analysis).line(response, path)


def along_path(study: Study) -> str:
    return f"distance along the path from {escape(moving_of(study).path.nodes[0][1].name)}"


def position(noun: str, read: Callable[[Analysis], float], hint: str = "") -> Asked:
    return Asked(noun, LENGTH, read, Sign(hint), "position", of_state=False, linear=False)


def sign_of(inner: Asked) -> str:
    """For a value that has no sign of its own, but depends on which way the quantity counts."""
    hint = inner.sign.hint
    return f"For the {inner.noun}: {hint[:1].lower()}{hint[1:]}" if hint else ""


def _key(asked: Asked) -> Hashable:
    return asked.name, tuple(_key(item) if isinstance(item, Asked) else item for item in asked.arguments)


def _ordinate(inner: Asked, noun: str, read: Callable[[Analysis], float]) -> Asked:
    dimension = inner.dimension / FORCE
    return Asked(noun, dimension, read, inner.sign, "ordinate", of_state=False, elastic=inner.elastic, linear=False)


def _influence(study: Study, inner: Asked, where: Node | Member, s: float = 0) -> Asked:
    response = response_of(inner)
    at = f"at {escape(where.name)}" if isinstance(where, Node) else f"on {place(study, where, s)}"
    noun = f"influence ordinate for the {inner.noun}, with the unit load {at}{side_of(inner, where, s)}"
    return _ordinate(inner, noun, lambda analysis: response.read(study.influences(analysis).state(where, s)))


def side_of(inner: Asked, where: Node | Member, s: float) -> str:
    """A load on the very section of a shear has two ordinates, and the prompt must say which is meant."""
    if not inner.name.startswith(("shear", "axial")) or not inner.sections or inner.arguments[0].bar:
        return ""
    member, section = inner.arguments
    share = float(section) / float(member.length)
    start, end = share < 1e-9, share > 1 - 1e-9
    if isinstance(where, Node):
        here = (start and where == member.start) or (end and where == member.end)
    else:
        here = where == member and abs(float(s) / float(member.length) - share) < 1e-9
    if not here:
        return ""
    if start or end:
        return f", just outside {escape(member.name)}"
    towards = member.end if inner.name.endswith("before") else member.start
    return f", on {escape(towards.name)}'s side of the section"


def _peak(sign: int, study: Study, inner: Asked) -> Asked:
    def read(analysis: Analysis) -> float:
        found = line(analysis)
        values = [extreme([found.curve], PREFIXES[sign]), *(value for _, value in found.points)]
        return max(values, key=lambda value: sign * float(value))

    line = line_reader(study, inner)
    return _ordinate(inner, f"{DEGREES[sign]} ordinate of the influence line for the {inner.noun}", read)


def _peak_place(sign: int, study: Study, inner: Asked) -> Asked:
    def read(analysis: Analysis) -> float:
        found = line(analysis)
        x, value = max(found.points, key=lambda point: sign * float(point[1]))
        alone = sign * (float(value) - float(extreme([found.curve], PREFIXES[sign]))) > 1e-9 * abs(float(value))
        return x if alone and value else place_of_extreme([found.curve], PREFIXES[sign])

    line = line_reader(study, inner)
    return position(f"{along_path(study)} to the {_peak(sign, study, inner).noun}", read, sign_of(inner))


def _zero(study: Study, inner: Asked, k: int = 1) -> Asked:
    def read(analysis: Analysis) -> float:
        curve = line(analysis).curve
        changes = curve.approximate().sign_changes()
        if k > len(changes):
            raise NoSingleValueError(f"the influence line has no change of sign number {k}: it has {len(changes)}")
        return curve.exact_zero(changes[k - 1])

    line = line_reader(study, inner)
    which = "the first change of sign" if k == 1 else f"change of sign number {k}"
    return position(f"{along_path(study)} to {which} of the influence line for the {inner.noun}", read)


def _area(sign: int, study: Study, inner: Asked) -> Asked:
    def read(analysis: Analysis) -> float:
        curve = line(analysis).curve
        if not sign:
            return curve.integral().with_noise(curve.noise * float(curve.length)).at(curve.length)
        return sum(region.area for region in regions_of(curve) if sign * float(region.area) > 0)

    line = line_reader(study, inner)
    noun = f"{('net', 'positive', 'negative')[sign]} area under the influence line for the {inner.noun}"
    hint = f"{sign_of(inner)} {'Give it with its minus sign.' * (sign < 0)}".strip()
    area = _ordinate(inner, noun, read)
    return replace(area, dimension=area.dimension * LENGTH, sign=Sign(hint), kind="influence area")


QUANTITIES = (
    Quantity("influence", ("Q, node", "Q, member, s"), "Q under one downward unit load there alone", _influence),
    *(
        Quantity(f"{PREFIXES[sign]}_influence{at}", ("Q",), f"{lead}{word} ordinate of Q's line", partial(ask, sign))
        for sign, word in ((1, "greatest"), (-1, "least"))
        for at, lead, ask in (("", "", _peak), ("_at", "distance along the path to the ", _peak_place))
    ),
    Quantity("influence_zero", ("Q", "Q, k"), "distance along the path to the line's k-th change of sign", _zero),
    Quantity("influence_area", ("Q",), "net area under Q's line", partial(_area, 0)),
    Quantity("positive_area", ("Q",), "area of the parts of Q's line above the axis", partial(_area, 1)),
    Quantity("negative_area", ("Q",), "area of the parts below the axis, as a negative number", partial(_area, -1)),
)
