"""One member in the stiffness method.

Its forces are one set that balances its own loads, plus unknown amounts of up to three *modes* that balance
themselves: a uniform tension, a uniform moment, and a uniform shear with no moment at the elastic centre. No mode does
work on another's deformation, so each has a single flexibility. A release removes one mode.
"""

from bisect import bisect_left
from typing import NamedTuple

from exercises.analysis.compliance import curvature_of
from exercises.analysis.effects import Forces
from exercises.analysis.errors import MechanismError
from exercises.analysis.model import Action, DistributedLoad, ImposedStrain, Member, MemberLoad, PointLoad
from exercises.analysis.piecewise import SAME_PLACE, Piecewise, breaks_at


# These are named tuples because thousands are made for one class, and a frozen dataclass takes twice as long.
class Mode(NamedTuple):
    start: Forces
    flexibility: float  # zero for the tension in an axially rigid member
    free_deformation: float  # under the member's own loads and strains


class Loading(NamedTuple):
    """What a member's own loads do to it when its start is free and its end is held."""

    axial: Piecewise
    moment: Piecewise
    end: Forces
    stretch: float  # from misfit and temperature
    curvature: float  # from a temperature gradient


class Element(NamedTuple):
    member: Member
    loading: Loading
    start: Forces  # these balance the loading and respect the releases
    modes: list[Mode]


def element_of(
    member: Member, loads: list[MemberLoad], releases: tuple[frozenset[Action], frozenset[Action]], size: float
) -> Element:
    """`size` is a typical length, which makes the uniform moment comparable with a unit force."""
    loading = _loading(member, loads)
    axial, axial_modes = _stretching(member, loading, releases)
    shear, moment, shapes = _bending_shapes(member, loading.end, releases, size)
    start = Forces(axial, shear, moment)
    return Element(member, loading, start, axial_modes + _bending_modes(member, loading, start, shapes))


def _loading(member: Member, loads: list[MemberLoad]) -> Loading:
    length = member.length
    points = [load for load in loads if isinstance(load, PointLoad)]
    spreads = [load for load in loads if isinstance(load, DistributedLoad)]
    stretch = curvature = 0.0
    for load in loads:
        if isinstance(load, ImposedStrain):
            stretch += load.misfit + (member.alpha or 0) * load.temperature * length
            curvature += (member.alpha or 0) * load.gradient / (member.depth or 1)
    if not points and not spreads:
        nothing = Piecewise((0, length), ((0.0,),))
        return Loading(nothing, nothing, Forces(), stretch, curvature)
    return Loading(*_forces_from_free_start(member, points, spreads), stretch, curvature)


def _forces_from_free_start(
    member: Member, points: list[PointLoad], spreads: list[DistributedLoad]
) -> tuple[Piecewise, Piecewise, Forces]:
    """Walks along the member: dN/ds = -p, dV/ds = q and dM/ds = V, for loads p along it and q to its left."""
    length, (cos, sin, _) = member.length, member.direction
    breaks = breaks_at([load.at for load in points] + [s for load in spreads for s in (load.start, load.end)], length)
    jumps = [[0.0, 0.0, 0.0] for _ in breaks]
    for load in points:
        jump = jumps[min(bisect_left(breaks, load.at - SAME_PLACE * length), len(breaks) - 1)]
        jump[0] -= load.ft + load.fx * cos + load.fy * sin
        jump[1] += load.fn - load.fx * sin + load.fy * cos
        jump[2] -= load.m
    axial, shear, moment = jumps[0]
    axials, moments = [], []
    for k in range(1, len(breaks)):
        x = breaks[k] - breaks[k - 1]
        p, dp, q, dq = _intensities(spreads, breaks[k - 1], x, cos, sin)
        axials.append((axial, -p, -dp / 2))
        moments.append((moment, shear, q / 2, dq / 6))
        moment += x * (shear + x * (q / 2 + x * dq / 6)) + jumps[k][2]
        shear += x * (q + x * dq / 2) + jumps[k][1]
        axial += -x * (p + x * dp / 2) + jumps[k][0]
    return Piecewise(breaks, tuple(axials)), Piecewise(breaks, tuple(moments)), Forces(axial, shear, moment)


def _intensities(
    spreads: list[DistributedLoad], start: float, width: float, cos: float, sin: float
) -> tuple[float, float, float, float]:
    """The load along the member and its slope, then the load across it and its slope, at a segment's start."""
    p = dp = q = dq = 0.0
    for load in spreads:
        if load.start < start + width / 2 < load.end:
            if load.direction == "n":
                along, across = 0.0, 1.0
            else:
                along, across = (cos, -sin) if load.direction == "x" else (sin, cos)
            share = abs(across) if load.projected else 1
            slope = share * (load.last - load.first) / (load.end - load.start)
            intensity = share * load.first + slope * (start - load.start)
            p, dp, q, dq = p + along * intensity, dp + along * slope, q + across * intensity, dq + across * slope
    return p, dp, q, dq


def _stretching(
    member: Member, loading: Loading, releases: tuple[frozenset[Action], frozenset[Action]]
) -> tuple[float, list[Mode]]:
    """The axial force at the start that balances the loads, and the tension mode."""
    at_start, at_end = "axial" in releases[0], "axial" in releases[1]
    if at_start and at_end:
        raise MechanismError(f"member {member.name} can slide freely along itself", ("members", member.name))
    if at_start or at_end:
        return (0.0 if at_start else -loading.end.axial), []
    # A force that averages zero does not stretch the member, whatever its EA.
    balancing = -_area_and_moment(loading.axial)[0] / member.length
    return balancing, [Mode(Forces(1.0), member.length / member.EA if member.EA else 0.0, loading.stretch)]


def _bending_shapes(
    member: Member, end: Forces, releases: tuple[frozenset[Action], frozenset[Action]], size: float
) -> tuple[float, float, list[Forces]]:
    """The shear and moment at the start that satisfy the releases, and the shapes of the modes that remain."""
    length = member.length
    if not releases[0] and not releases[1]:
        return 0.0, 0.0, [Forces(0.0, 0.0, size), Forces(0.0, 1.0, -_elastic_centre(member))]
    pins = ("moment" in releases[0], "moment" in releases[1])
    slides = ("shear" in releases[0], "shear" in releases[1])
    count = sum(pins) + sum(slides)
    if all(slides) or count > 2:
        raise MechanismError(f"member {member.name} can move freely across itself", ("members", member.name))
    if not count:
        return _bending_shapes(member, end, (frozenset(), frozenset()), size)
    shear = -end.shear if slides[1] else -end.moment / length if all(pins) else 0.0
    moment = -end.moment - shear * length if pins[1] and not pins[0] else 0.0
    if count == 2:
        return shear, moment, []
    return shear, moment, [Forces(0.0, 0.0, size) if any(slides) else Forces(0.0, 1.0, -length if pins[1] else 0.0)]


def _elastic_centre(member: Member) -> float:
    if member.EI_end is None:
        return member.length / 2
    area, first_moment = _curvature_integrals(member, Forces(moment=1.0))
    return first_moment / area


def _bending_modes(member: Member, loading: Loading, start: Forces, shapes: list[Forces]) -> list[Mode]:
    """By virtual work, a mode m deforms by the integral of m times the curvature."""
    if not shapes:
        return []
    length = member.length
    area, first_moment = _curvature_integrals(member, start, loading.moment)
    area += loading.curvature * length
    first_moment += loading.curvature * length**2 / 2
    modes = []
    for shape in shapes:
        own_area, own_moment = _curvature_integrals(member, shape)
        flexibility = shape.moment * own_area + shape.shear * own_moment
        modes.append(Mode(shape, flexibility, shape.moment * area + shape.shear * first_moment))
    return modes


def _curvature_integrals(member: Member, start: Forces, from_loads: Piecewise | None = None) -> tuple[float, float]:
    """The area of M / EI, and its moment about the start."""
    L, (_, V, M) = member.length, start
    if member.EI and member.EI_end is None:
        area, moment = _area_and_moment(from_loads) if from_loads else (0.0, 0.0)
        return (area + L * (M + V * L / 2)) / member.EI, (moment + L * L * (M / 2 + V * L / 3)) / member.EI
    return _area_and_moment(curvature_of(member, from_loads.plus_line(M, V) if from_loads else Piecewise.over(L, M, V)))


def _area_and_moment(field: Piecewise) -> tuple[float, float]:
    """The integrals of f and of s·f over the member."""
    area = moment = 0.0
    for start, end, piece in field.segments():
        width = power = end - start
        for k, coefficient in enumerate(piece, 1):
            if coefficient:
                area += coefficient * power / k
                moment += coefficient * power * (start / k + width / (k + 1))
            power *= width
    return area, moment
