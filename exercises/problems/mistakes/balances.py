"""The equations of equilibrium whose reactions are all asked for."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from exercises.analysis.effects import Reaction
from exercises.analysis.force.restraints import restraints_of
from exercises.analysis.model import Node, Structure, Support
from exercises.analysis.numbers import rounded
from exercises.drawing.notation import is_formula
from exercises.language.measures import size_of
from exercises.marking.key import Balance, Key
from exercises.problems.answers import Answer
from exercises.problems.draws import Draw
from exercises.problems.study import Study

MOST_PIVOTS = 4
PLANE_SUMS = ("the horizontal forces", "the vertical forces")
SPACE_SUMS = ("the forces along x", "the forces along y", "the forces along z")


class _Given(NamedTuple):
    part: str
    size: float  # of the part's unit, in the file's units
    key: float


def balances_of(draw: Draw, study: Study, keys: Mapping[str, Key]) -> Iterator[Balance]:
    given: dict[Reaction, _Given] = {}
    for name, answer in draw.answers.items():
        reaction, key = _reaction_in(answer, study), keys[name]
        if reaction and key.value is not None and not key.over:
            given.setdefault(reaction, _Given(name, float(size_of(answer.unit, draw.scope.units)), float(key.value)))
    if len(given) < 2 or _has_symbolic_shape(study.structure):
        return
    reactions = [each for support in study.structure.supports for each in _reactions_at(support, given)]
    for summed, shares in _equations(study.structure, reactions):
        terms = {reaction: share for reaction, share in shares.items() if abs(share) > 1e-12}
        if terms and terms.keys() <= given.keys():
            coefficients = {given[reaction]: share * given[reaction].size for reaction, share in terms.items()}
            # The keys are in equilibrium with the loads, so the loads need not be summed again.
            loads = -sum(each.key * coefficient for each, coefficient in coefficients.items())
            stored = tuple((each.part, float(rounded(coefficient))) for each, coefficient in coefficients.items())
            yield Balance(summed, stored, float(rounded(loads)))


def _reaction_in(answer: Answer, study: Study) -> Reaction | None:
    if answer.asked is None:
        return None
    is_redundant = answer.asked.name == "redundant"
    effect = study.method.redundants[answer.asked.arguments[0] - 1] if is_redundant else answer.asked.effect
    return effect if isinstance(effect, Reaction) else None


def _has_symbolic_shape(structure: Structure) -> bool:
    places = [structure.node[support.node] for support in structure.supports]
    numbers = [value for node in places for value in (node.x, node.y, node.z)]
    return any(map(is_formula, (*numbers, *(support.angle for support in structure.supports))))


def _reactions_at(support: Support, given: Mapping[Reaction, _Given]) -> list[Reaction]:
    normal = Reaction(support.node, "n")
    if normal in given and support.holds == {"y"} and not support.springs:
        return [normal]
    ways = {way for restraint in restraints_of(support) for way in restraint.shares(support)}
    return [Reaction(support.node, way) for way in sorted(ways)]


def _equations(structure: Structure, reactions: list[Reaction]) -> Iterator[tuple[str, dict[Reaction, float]]]:
    for axis, summed in enumerate(SPACE_SUMS if structure.space else PLANE_SUMS):
        yield summed, {reaction: _line(reaction, structure)[axis] for reaction in reactions}
    for support in () if structure.space else structure.supports[:MOST_PIVOTS]:
        pivot = structure.node[support.node]
        yield f"the moments about {pivot.name}", {each: _moment(each, pivot, structure) for each in reactions}


def _line(reaction: Reaction, structure: Structure) -> tuple[float, ...]:
    if reaction.direction == "n":
        return (*map(float, structure.support[reaction.node].normal), 0)
    return tuple(float(reaction.direction == axis) for axis in "xyz")


def _moment(reaction: Reaction, pivot: Node, structure: Structure) -> float:
    if reaction.direction == "m":
        return 1
    node, (x, y, _) = structure.node[reaction.node], _line(reaction, structure)
    return float(node.x - pivot.x) * y - float(node.y - pivot.y) * x
