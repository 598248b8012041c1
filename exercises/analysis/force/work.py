"""Virtual work: what a set of virtual forces does on a real deformation, term by term."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from exercises.analysis import polynomials
from exercises.analysis.effects import State
from exercises.analysis.exact import Exact
from exercises.analysis.force.restraints import movement_of
from exercises.analysis.model import Direction, ImposedStrain, Member, Structure, SupportMovement
from exercises.analysis.numbers import difference, logarithm
from exercises.analysis.piecewise import Piecewise, breaks_at
from exercises.analysis.polynomials import Polynomial

Cause = Literal["bending", "axial", "gradient", "temperature", "misfit"]


@dataclass(frozen=True)
class MemberTerm:
    """The integral of `virtual` times `real` from `start` to `end`, over EI for bending and over EA for axial force.

    Both polynomials have x measured from `start`. For the other causes `real` is the imposed curvature or strain.
    """

    cause: Cause
    member: Member
    start: float
    end: float
    virtual: Polynomial
    real: Polynomial
    value: float


@dataclass(frozen=True)
class SupportTerm:
    """For a spring, virtual times real force over k; for a movement, minus the virtual reaction times the movement."""

    cause: Literal["spring", "movement"]
    node: str
    direction: Direction
    virtual: float
    real: float
    value: float


Term = MemberTerm | SupportTerm


def work_terms(virtual: State, real: State) -> list[Term]:
    """Their sum is the real movement where the unit virtual load acts. Terms that are plainly zero are left out."""
    structure = real.structure
    terms: list[Term] = [term for member in structure.members for term in member_terms(member, virtual, real)]
    for support in structure.supports:
        for axis, stiffness in support.springs.items():
            force, real_force = (state.spring_force(support.node, axis) for state in (virtual, real))
            if force and real_force:
                terms.append(
                    SupportTerm("spring", support.node, axis, force, real_force, force * real_force / stiffness)
                )
    for load in structure.loads:
        for axis, amount in movement_of(load).items() if isinstance(load, SupportMovement) else ():
            assert isinstance(load, SupportMovement)
            if force := virtual.reaction(load.node, axis):
                terms.append(SupportTerm("movement", load.node, axis, force, amount, -force * amount))
    return terms


def total(terms: list[Term] | list[MemberTerm]) -> float:
    gains, losses = (sum(term.value for term in terms if (term.value > 0) == side) for side in (True, False))
    return difference(gains, -losses)


def member_terms(member: Member, virtual: State, real: State) -> list[MemberTerm]:
    terms = []
    for cause, field in _real_fields(member, real):
        action: Literal["axial", "moment"] = "moment" if cause in ("bending", "gradient") else "axial"
        for start, end, m, M in _in_step(virtual.field(member.name, action), field):
            product = polynomials.multiply(m, M)
            if cause == "bending":
                value = over_EI(member, product, start, end)
            else:
                value = area_under(product, end - start) / (member.EA if cause == "axial" and member.EA else 1)
            terms.append(MemberTerm(cause, member, start, end, m, M, value))
    return terms


def imposed_on(member: Member, structure: Structure) -> dict[Cause, float]:
    """The curvature from a gradient, and the strains from temperature and misfit, that are not zero."""
    strains = [load for load in structure.loads_on[member.name] if isinstance(load, ImposedStrain)]
    if not strains:
        return {}
    alpha = member.alpha or 0
    imposed: dict[Cause, float] = {
        "gradient": alpha * sum(strain.gradient for strain in strains) / (member.depth or 1),
        "temperature": alpha * sum(strain.temperature for strain in strains),
        "misfit": sum(strain.misfit for strain in strains) / member.length,
    }
    return {cause: amount for cause, amount in imposed.items() if amount}


def free_strain(imposed: dict[Cause, float]) -> float:
    """The part of `imposed_on` that changes the member's length."""
    return imposed.get("temperature", 0) + imposed.get("misfit", 0)


def area_under(p: Polynomial, width: float) -> float:
    return polynomials.evaluate(polynomials.integral(p), width)


def over_EI(member: Member, p: Polynomial, start: float, end: float) -> float:
    """The integral of p / EI from `start` to `end`, with p's x measured from `start`."""
    if member.EI is None:
        return 0
    width = end - start
    if member.EI_end is None or member.EI_end == member.EI:
        return area_under(p, width) / member.EI
    slope = (member.EI_end - member.EI) / member.length
    first = member.EI + slope * start
    ratios = _over_line(slope * width / first, len(p))
    return sum(c * width ** (k + 1) * ratio for k, (c, ratio) in enumerate(zip(p, ratios, strict=True))) / first


def _over_line(growth: float, count: int) -> list[float]:
    """The integrals of t^k / (1 + growth·t) from 0 to 1."""
    if not isinstance(growth, Exact) and abs(growth) < 0.3:  # the logarithm would cancel
        return [sum((-growth) ** n / (k + n + 1) for n in range(32)) for k in range(count)]
    integrals = [logarithm(1 + growth) / growth]
    for k in range(1, count):
        integrals.append((1 - k * integrals[-1]) / (k * growth))
    return integrals


def _real_fields(member: Member, real: State) -> Iterator[tuple[Cause, Piecewise]]:
    if member.EI is not None:
        yield "bending", real.field(member.name, "moment")
    if member.EA is not None:
        yield "axial", real.field(member.name, "axial")
    for cause, amount in imposed_on(member, real.structure).items():
        yield cause, Piecewise.over(member.length, amount)


def _in_step(first: Piecewise, second: Piecewise) -> Iterator[tuple[float, float, Polynomial, Polynomial]]:
    breaks = breaks_at([*first.breaks, *second.breaks], first.length)
    for (start, end, p), q in zip(
        first.cut_at(breaks).cleaned().segments(), second.cut_at(breaks).cleaned().pieces, strict=True
    ):
        if any(p) and any(q):
            yield start, end, p, q
