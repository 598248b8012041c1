"""From the file's `structure` and one draw's values to the model."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from typing import Any, cast

from exercises.analysis.errors import MisplacedError, StructureError
from exercises.analysis.model import Action, Direction, Member, Node, Structure, Support
from exercises.language.arithmetic import Real, calculate
from exercises.language.dimensions import (
    ANGLE,
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    RIGIDITY,
    STRESS,
    TEMPERATURE,
    Dimension,
)
from exercises.language.evaluation import Scope
from exercises.language.names import unknown
from exercises.problems.errors import Misplaced, ProblemError, at_line
from exercises.problems.fields import Formula
from exercises.problems.loading import loads_of
from exercises.problems.source import Text
from exercises.problems.structure_schema import SUPPORT_HOLDS, MemberSpec, Properties, StructureSpec, SupportSpec
from exercises.problems.values import amount, checked, look_up, measure, model_number, number

_SPRINGS: Mapping[Direction, Dimension] = {"x": INTENSITY, "y": INTENSITY, "z": INTENSITY, "m": MOMENT}


def build_structure(spec: StructureSpec, scope: Scope, areas: bool = False) -> Structure:
    """With `areas`, a beam may have A without E."""
    nodes = {name: _node(name, coordinates, scope) for name, coordinates in spec.nodes.items()}
    space = _is_space(spec)
    loaded = {load.member for load in spec.loads if not load.given("misfit", "temperature", "gradient")}
    members = {
        name: _member(name, own, spec.defaults, nodes, scope, space, name in loaded, areas)
        for name, own in spec.members.items()
        if own.when is None or measure(own.when, scope).value
    }
    _check_distinct(spec, members)
    supports = [_support(look_up("node", name, nodes).name, own, scope, space) for name, own in spec.supports.items()]
    return Structure(
        tuple(nodes.values()),
        tuple(members.values()),
        tuple(supports),
        tuple(load for own in spec.loads for load in loads_of(own, nodes, members, scope)),
        frozenset(look_up("node", name, nodes).name for name in spec.hinges),
        space,
    )


@contextmanager
def at_culprit(spec: StructureSpec) -> Iterator[None]:
    """Gives an error of the analysis the line of the node, member, support or load at fault."""
    try:
        yield
    except StructureError as error:
        section, name = error.culprit or ("", "")
        if isinstance(name, int):
            line = [load.line for load in spec.loads for _ in range(load.count)][name]
        else:
            line = next((key.line for key in getattr(spec, section, ()) if key == name), spec.line)
        raise (Misplaced if isinstance(error, MisplacedError) else ProblemError)(str(error), line) from None


def _check_distinct(spec: StructureSpec, members: Mapping[Text, Member]) -> None:
    """AB and BA together are a slip. Two members between the same nodes can still be given with `nodes`."""
    seen: dict[frozenset[str], str] = {}
    for name, member in members.items():
        ends = frozenset({member.start.name, member.end.name})
        if not spec.members[name].nodes and seen.setdefault(ends, name) != name:
            raise ProblemError(f"members {seen[ends]} and {name} join the same two nodes", name.line)


def _is_space(spec: StructureSpec) -> bool:
    first, *_ = spec.nodes.values()
    for name, coordinates in spec.nodes.items():
        if len(coordinates) != len(first):
            raise ProblemError(
                f"node {name} has {len(coordinates)} coordinates, but the first has {len(first)}", name.line
            )
    return len(first) == 3


def _node(name: Text, coordinates: tuple[Formula, ...], scope: Scope) -> Node:
    return Node(str(name), *(number(value, scope, LENGTH, f"a coordinate of node {name}") for value in coordinates))


def _member(
    name: Text,
    own: MemberSpec,
    defaults: Properties,
    nodes: Mapping[Text, Node],
    scope: Scope,
    space: bool,
    loaded: bool,
    areas: bool,
) -> Member:
    def shared(key: str, dimension: Dimension) -> float | None:
        formula = getattr(own, key) or getattr(defaults, key)
        return number(formula, scope, dimension, key) if formula else None

    start, end = (look_up("node", node, nodes) for node in own.nodes) if own.nodes else _ends(name, nodes)
    bar = next((given for given in (own.bar, defaults.bar) if given is not None), space)
    EI = [] if bar and not loaded else _rigidity("I", name, own, defaults, scope) or [_left_out("EI", scope)]
    alone = areas and not (bar or own.E or defaults.E or own.EA or (defaults.EA and not own.A))
    EA = [] if alone else _rigidity("A", name, own, defaults, scope) or ([_left_out("EA", scope)] if bar else [])
    area = shared("A", LENGTH**2) if alone else None
    if area is not None and area <= 0:
        raise ProblemError(f"A of member {name} must be positive", name.line)
    for node in own.release:
        look_up(f"end of member {name}", node, {start.name: start, end.name: end})
    for node in defaults.release:
        look_up("node", node, nodes)
    releases: dict[str, Any] = {**defaults.release, **own.release}  # type: ignore[dict-item]
    return Member(
        str(name),
        start,
        end,
        EI=EI[0] if EI else None,
        EA=EA[0] if EA else None,
        EI_end=EI[1] if len(set(EI)) > 1 else None,
        bar=bar,
        start_releases=cast(frozenset[Action], frozenset(map(str, releases.get(start.name, ())))),
        end_releases=cast(frozenset[Action], frozenset(map(str, releases.get(end.name, ())))),
        alpha=shared("alpha", TEMPERATURE**-1),
        depth=shared("depth", LENGTH),
        Mp=shared("Mp", MOMENT),
        area=area,
    )


def _ends(name: Text, nodes: Mapping[Any, Node]) -> tuple[Node, Node]:
    splits = [
        (nodes[name[:k]], nodes[name[k:]]) for k in range(1, len(name)) if name[:k] in nodes and name[k:] in nodes
    ]
    if len(splits) == 1:
        return splits[0]
    reason = "can be read as more than one pair of nodes" if splits else "is not the names of two nodes"
    strays = [
        name[k:] if name[:k] in nodes else name[:k] for k in range(1, len(name)) if {name[:k], name[k:]} & set(nodes)
    ]
    if len(strays) == 1 and not splits:
        reason += f" ({unknown('node', strays[0], nodes)})"
    raise ProblemError(f"member {name} {reason}; any other name needs `nodes: [start, end]`", name.line)


def _rigidity(shape: str, name: Text, own: MemberSpec, defaults: Properties, scope: Scope) -> list[float]:
    """EI or EA, for `shape` I or A: one value, or one for each end. The member's own keys come before the defaults."""
    product, dimension = f"E{shape}", RIGIDITY if shape == "I" else FORCE
    modulus, size = own.E or defaults.E, getattr(own, shape) or getattr(defaults, shape)
    for level in (own, defaults):
        if len(level.given(product, shape)) > 1:
            raise ProblemError(f"give either {product}, or E and {shape}, but not both", level.line)
        if level.given(product):
            return [number(formula, scope, dimension, product) for formula in _listed(getattr(level, product))]
        if level.given(shape):
            break
    if not size:
        return []
    if not modulus:
        raise ProblemError(f"member {name} has {shape} but no E; give E too, or give {product}", name.line)
    E = amount(modulus, scope, STRESS, "E")
    with at_line(name.line):
        products = [calculate("*", E, amount(formula, scope, dimension / STRESS, shape)) for formula in _listed(size)]
    return [model_number(value, scope) for value in products]


def _listed(formulas: Formula | tuple[Formula, ...]) -> tuple[Formula, ...]:
    return formulas if isinstance(formulas, tuple) else (formulas,)


def _left_out(symbol: str, scope: Scope) -> float:
    """The symbol, or the parameter that has its name."""
    return model_number(scope.names[symbol].value, scope)


def _support(node: str, spec: SupportSpec, scope: Scope, space: bool) -> Support:
    springs = {
        way: number(formula, scope, dimension, f"k{way}")
        for way, dimension in _SPRINGS.items()
        if (formula := getattr(spec, f"k{way}"))
    }
    if spec.type and spec.hold:
        raise ProblemError(f"support {node} takes either `type` or `hold`, but not both", spec.line)
    holds = set(map(str, spec.hold or SUPPORT_HOLDS[spec.type or "spring"]))
    if space and spec.type in ("pin", "fixed"):
        holds = set("xyz")
    angle: Real = checked(spec.angle, scope, ANGLE, "angle").in_degrees().value if spec.angle else Fraction(0)
    support = Support(node, cast(frozenset[Direction], frozenset(holds)), model_number(angle, scope), springs)
    return replace(support, holds=support.holds - _sprung(support))


def _sprung(support: Support) -> set[Direction]:
    """A spring along a held direction takes the place of the hold, as with a roller that stands on a spring."""
    normal_x, normal_y = support.normal
    along: dict[Direction, Direction] = {"z": "z", "m": "m"}
    if not normal_x or not normal_y:
        along |= {"x": "y", "y": "x"} if normal_x else {"x": "x", "y": "y"}
    return {along[way] for way in support.springs if way in along}
