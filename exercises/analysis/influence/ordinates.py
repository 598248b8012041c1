"""How an ordinate is found by hand: from a beam's reactions, or from the gaps in a primary structure."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.errors import StructureError
from exercises.analysis.force.method import ForceMethod, force_method
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.work import Term, total, work_terms
from exercises.analysis.influence.curves import area_between
from exercises.analysis.influence.lines import Axis, Influences, Line, Response
from exercises.analysis.influence.moving import Path
from exercises.analysis.model import DistributedLoad, Load, NodeLoad, PointLoad, Structure
from exercises.analysis.piecewise import SAME_PLACE, Piecewise

Displaced = Mapping[str, tuple[Piecewise, Piecewise]]  # each member's movement along x and along y


@dataclass(frozen=True)
class FreeSide:
    """The part of a level beam to one side of a section. The force there is its reactions times `factors`."""

    left: bool
    factors: Mapping[Reaction, float]


@dataclass(frozen=True)
class Closing:
    """One unit load, by the force method."""

    terms: tuple[list[Term], ...]  # of each gap
    values: tuple[float, ...]  # of the redundants
    primary: float  # the response in the primary structure

    @property
    def gaps(self) -> list[float]:
        return [total(terms) for terms in self.terms]


def displaced_shape(influences: Influences, response: Response, level: bool) -> Displaced:
    """Müller-Breslau's shape: each point moves by the response to a unit load that acts there the opposite way."""

    def movement(name: str, axis: Axis) -> Piecewise:
        member = structure.member[name]
        if level and axis == "x":
            return Piecewise.over(member.length, 0)
        return influences.along(response, member, axis)

    structure = influences.analysis.structure
    return {name: (movement(name, "x"), movement(name, "y")) for name in structure.member}


def free_side(beam: Structure, section: Internal) -> FreeSide:
    """The side with fewer reactions."""
    member = beam.member[section.member]
    way = 1 if member.end.x > member.start.x else -1
    x, middle = member.start.x + way * section.s, (float(member.start.x) + float(member.end.x)) / 2
    sides: dict[bool, dict[Reaction, float]] = {True: {}, False: {}}
    for support in beam.supports:
        left = beam.node[support.node].x < middle
        sign, arm = 1 if left else -1, x - beam.node[support.node].x
        if section.action == "shear":
            sides[left][Reaction(support.node, "y")] = sign
            continue
        if abs(arm) > SAME_PLACE * float(member.length):
            sides[left][Reaction(support.node, "y")] = way * sign * arm
        if "m" in (*support.holds, *support.springs):
            sides[left][Reaction(support.node, "m")] = -way * sign
    left = len(sides[True]) <= len(sides[False])
    return FreeSide(left, sides[left])


def fixed_products(structure: Structure, line: Line, path: Path, value: float) -> list[tuple[float, float]]:
    """Each fixed load, downwards, with its ordinate or area. Empty unless the line accounts for the whole `value`."""
    products = [product for load in structure.loads if (product := _product(load, line, path))]
    whole = math.isclose(sum(float(load) * float(size) for load, size in products), value, rel_tol=1e-9)
    return products if whole else []


def _product(load: Load, line: Line, path: Path) -> tuple[float, float] | None:
    if isinstance(load, NodeLoad):
        return next(((-load.fy, line.ordinate(x)) for x, node in path.nodes if node.name == load.node), None)
    if isinstance(load, PointLoad) and (leg := path.leg(load.member)):
        return -load.fy, line.ordinate(leg.x(load.at))
    if isinstance(load, DistributedLoad) and load.direction == "y" and (leg := path.leg(load.member)):
        return -load.first, area_between(line.curve, *sorted((leg.x(load.start), leg.x(load.end))))
    return None


def releasing(method: ForceMethod, effect: Effect | None) -> ForceMethod:
    """With the effect as the only redundant, if it can be."""
    if effect is not None and len(method.redundants) == 1:
        with suppress(StructureError):
            return force_method(replace(method.structure, loads=()), [effect])
    return method


def closing_of(method: ForceMethod, response: Response, state: ForceState) -> Closing | None:
    """None where the redundants' equations do not tell all, as when the load strains an axially rigid member."""
    primary = method.primary_under(state.structure.loads)
    terms = tuple(work_terms(unit, primary) for unit in method.units)
    closing = Closing(terms, tuple(effect.read(state) for effect in method.redundants), response.read(primary))
    shares = [response.read(unit) for unit in method.units]
    equations = [(row, -gap) for row, gap in zip(method.flexibility, closing.gaps, strict=True)]
    equations.append((tuple(shares), float(response.read(state)) - float(closing.primary)))
    holds = all(_holds(row, closing.values, right) for row, right in equations)
    return closing if holds and not method.axial_conditions else None


def _holds(row: Sequence[float], values: Sequence[float], right: float) -> bool:
    terms = [float(a) * float(b) for a, b in zip(row, values, strict=True)]
    size = max(abs(float(value)) for value in (*terms, *row))
    return math.isclose(sum(terms), right, rel_tol=1e-7, abs_tol=1e-9 * size + 1e-13)
