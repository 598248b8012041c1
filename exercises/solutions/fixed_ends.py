"""A fixed-end moment, load by load, from the standard formulas."""

from dataclasses import replace

from exercises.analysis import polynomials
from exercises.analysis.bodies.forces import intensity
from exercises.analysis.fixed_ends import held_at_both_ends
from exercises.analysis.force.free_member import resolved, shares
from exercises.analysis.force.method import force_method
from exercises.analysis.model import DistributedLoad, ImposedStrain, Member, MemberLoad, Node, PointLoad, Structure
from exercises.drawing.members import is_tapered
from exercises.language.dimensions import MOMENT
from exercises.language.prose import escape
from exercises.solutions.maths import Maths, bracketed, factor, signed
from exercises.solutions.statics_words import chain, raised
from exercises.solutions.steps import Block, Text

MOST_LOADS = 8
Working = tuple[str, str, str]  # what the load is, the formula, and the formula with its numbers


def fixed_end_reading(structure: Structure, member: Member, node: Node, maths: Maths) -> list[Block]:
    held, first = held_at_both_ends(structure, member), node == member.start

    def moment(*loads: MemberLoad) -> float:
        field = force_method(replace(held, loads=loads)).final.field(member.name, "moment")
        return field.at(0) if first else -field.at(member.length)

    loads = held.loads_on[member.name]
    total = maths.quantity(moment(*loads), MOMENT)
    if is_tapered(member) or len(loads) > MOST_LOADS:
        return [
            Text(f"With both ends held, compatibility of the end rotations gives $M^F = {total}$, clockwise positive.")
        ]
    parts = [(load, value) for whole in loads for load in _alone(whole) if (value := moment(load))]
    if not parts:
        return [Text("No load on the member causes a moment at that end, so it is zero.")]
    side = f"towards the right-hand side, going from {escape(member.start.name)} to {escape(member.end.name)}"
    level = member.direction[0] == 1
    blocks: list[Block] = [Text(f"Moments are positive clockwise, and loads {'downwards' if level else side}.")]
    for load, value in parts:
        if isinstance(load, ImposedStrain):
            what, formula = "the temperature difference", "-" * first + r"\frac{EI\,\alpha\,\Delta T}{d}"
            sides = [(formula,)]
        else:
            what, *working = fixed_end_formula(load, member, first, maths)
            sides = [(side,) for side in working]
        blocks += [Text(f"For {what}:"), chain(("M^F",), *sides, (maths.quantity(value, MOMENT),))]
    if len(parts) > 1:
        blocks += [Text("In all:"), chain(("M^F",), signed(maths.number(value) for _, value in parts), (total,))]
    return blocks


def fixed_end_formula(load: PointLoad | DistributedLoad, member: Member, first: bool, maths: Maths) -> Working:
    """For a force, a couple or a distributed load alone, at the member's start if `first`."""
    return _point(load, member, first, maths) if isinstance(load, PointLoad) else _spread(load, member, first, maths)


def _alone(load: MemberLoad) -> list[MemberLoad]:
    """A force and a couple have different formulas."""
    if isinstance(load, PointLoad):
        return [replace(load, m=0), PointLoad(load.member, load.at, m=load.m)]
    return [load]


def _point(load: PointLoad, member: Member, first: bool, maths: Maths) -> Working:
    a, b, L = (maths.number(length) for length in (load.at, member.length - load.at, member.length))
    where = f"at $a = {a}$ from {escape(member.start.name)} and $b = {b}$ from {escape(member.end.name)}"
    if load.m:
        near, far = (a, b) if first else (b, a)
        formula = r"\frac{C\,b\,(2a - b)}{L^2}" if first else r"\frac{C\,a\,(2b - a)}{L^2}"
        lever = bracketed(rf"2 \times {factor(near)} - {factor(far)}")
        top = [factor(maths.number(-load.m)), factor(far), lever]
        return f"the clockwise couple $C$ {where}", formula, _fraction(top, raised(L, 2))
    formula = r"-\frac{P\,a\,b^2}{L^2}" if first else r"\frac{P\,a^2\,b}{L^2}"
    top = [factor(maths.number(-resolved(load, member)[1])), raised(a, 2 - first), raised(b, 1 + first)]
    return f"the load $P$ {where}", formula, "-" * first + _fraction(top, raised(L, 2))


def _spread(load: DistributedLoad, member: Member, first: bool, maths: Maths) -> Working:
    share, sign, L = -shares(load, member)[1], "-" * first, maths.number(member.length)
    if not load.start and load.end == member.length and (load.first == load.last or not (load.first and load.last)):
        uniform = load.first == load.last
        divisor = "12" if uniform else "20" if bool(load.first) == first else "30"
        top = [factor(maths.number((load.first or load.last) * share)), raised(L, 2)]
        what = "the uniform load $w$" if uniform else "the triangular load that rises to $w$"
        return what, rf"{sign}\frac{{w\,L^2}}{{{divisor}}}", sign + _fraction(top, divisor)
    line = polynomials.scale((intensity(load, 0), (load.last - load.first) / (load.end - load.start)), share)
    w, limits = (
        factor(" ".join(maths.polynomial(line, maths.x))),
        f"_{{{maths.number(load.start)}}}^{{{maths.number(load.end)}}}",
    )
    x = maths.x

    def integral(w: str, L: str, limits: str) -> str:
        weight = rf"{x}\,({L} - {x})^2" if first else rf"{x}^2\,({L} - {x})"
        return rf"{sign}\frac{{1}}{{{raised(L, 2)}}}\int{limits} {w}\,{weight}\,d{x}"

    what = f"the distributed load $w$, as point loads $w\\,d{x}$ at ${x}$ from {escape(member.start.name)}"
    return what, integral("w", "L", ""), integral(w, L, limits)


def _fraction(factors: list[str], bottom: str) -> str:
    top = r" \times ".join(one for one in factors if one not in ("1", "1^{2}")) or "1"
    return rf"\frac{{{top}}}{{{bottom}}}"
