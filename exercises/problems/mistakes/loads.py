"""The structure as a student would have it, after one mistake about its loads."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from exercises.analysis.model import DistributedLoad, Load, NodeLoad, PointLoad, Structure
from exercises.drawing.notation import Notation, is_formula
from exercises.problems.mistakes.alterations import Alteration, all_then_each, listed

Spread = Mapping[int, DistributedLoad]  # by their places among the structure's loads
_COMPONENTS = {"fx": "horizontal ", "fy": "vertical ", "fz": "", "fn": "normal ", "m": ""}


def misread_loads(structure: Structure, notation: Notation) -> Iterator[Alteration]:
    spread = {k: load for k, load in enumerate(structure.loads) if isinstance(load, DistributedLoad)}
    spread = {k: load for k, load in spread.items() if load.first or load.last}
    wholes = _wholes(spread)
    yield from _resultants_misplaced(structure, spread)
    for whole in wholes:
        if changed := _with_intensity_as_total(structure, whole):
            yield Alteration("intensity-as-total", _with(structure, changed), _spread_words(whole, notation))
    if len(spread) > 1:
        each = [_with_intensity_as_total(structure, {k: load}) for k, load in spread.items()]
        changed = {k: load for one in each for k, load in one.items()}
        yield Alteration("intensity-as-total", _with(structure, changed), "each distributed load")
    # With nothing left on the structure, the answer would be the zero that anyone may guess.
    yield from (each for each in _left_out(structure, wholes, notation) if each.structure.loads)


def _wholes(spread: Spread) -> list[Spread]:
    """Each load; and those of one uniform intensity together, since a student sees them as one."""
    alike: dict[tuple[str, float], dict[int, DistributedLoad]] = defaultdict(dict)
    for k, load in spread.items():
        if load.first == load.last:
            alike[load.direction, load.first][k] = load
    return [*(group for group in alike.values() if len(group) > 1), *({k: load} for k, load in spread.items())]


def _left_out(structure: Structure, wholes: Sequence[Spread], notation: Notation) -> Iterator[Alteration]:
    for whole in wholes:
        yield Alteration("load-left-out", _with(structure, dict.fromkeys(whole)), _spread_words(whole, notation))
    for k, load in enumerate(structure.loads):
        if isinstance(load, NodeLoad | PointLoad):
            components = [name for name in _COMPONENTS if getattr(load, name, 0)]
            for group in all_then_each(components):
                rest = None if len(group) == len(components) else replace(load, **{group[0]: 0})  # type: ignore[arg-type]
                words = _point_words(load, group, len(components) > 1, notation)
                yield Alteration("load-left-out", _with(structure, {k: rest}), words)


def _with_intensity_as_total(structure: Structure, whole: Spread) -> Spread:
    """The same shape, scaled so that its area is its greatest intensity."""
    total = sum((load.first + load.last) * _run(structure, load) / 2 for load in whole.values())
    if not total or any(load.first * load.last < 0 for load in whole.values()):
        return {}
    share = max((value for load in whole.values() for value in (load.first, load.last)), key=abs) / total
    return {k: replace(load, first=load.first * share, last=load.last * share) for k, load in whole.items()}


def _run(structure: Structure, load: DistributedLoad) -> float:
    """The length that the intensity is measured along."""
    cos, sin, _ = structure.member[load.member].direction
    across = {"x": sin, "y": cos, "n": 1}[load.direction] if load.projected else 1
    return (load.end - load.start) * abs(across)


def _resultants_misplaced(structure: Structure, spread: Spread) -> Iterator[Alteration]:
    """The load stays spread, so that the mistake also has a meaning under it, and where deflections count."""
    for k, load in spread.items():
        if load.first != load.last and load.first * load.last >= 0:
            words = f"the triangular {'part of the ' if load.first and load.last else ''}load on {load.member}"
            mean = (load.first + load.last) / 2
            for changed in (replace(load, first=mean, last=mean), replace(load, first=load.last, last=load.first)):
                yield Alteration("triangle-resultant", _with(structure, {k: changed}), words)


def _with(structure: Structure, changed: Mapping[int, Load | None]) -> Structure:
    loads = (changed.get(k, load) for k, load in enumerate(structure.loads))
    return replace(structure, loads=tuple(load for load in loads if load))


def _spread_words(whole: Spread, notation: Notation) -> str:
    load, *_ = whole.values()
    members = listed(list(dict.fromkeys(each.member for each in whole.values())))
    if load.first != load.last:
        return f"the {'varying' if load.first and load.last else 'triangular'} load on {members}"
    return f"{_sized('load', notation.intensity(abs(load.first)), load.first)} on {members}"


def _point_words(load: NodeLoad | PointLoad, components: Sequence[str], several: bool, notation: Notation) -> str:
    place = f"at {load.node}" if isinstance(load, NodeLoad) else f"on {load.member}"
    if len(components) > 1:
        return f"the load {place}"
    (name,) = components
    size = abs(getattr(load, name))
    if name == "m":
        return f"{_sized('couple', notation.moment(size), size)} {place}"
    return f"{_sized(_COMPONENTS[name] * several + 'load', notation.force(size), size)} {place}"


def _sized(noun: str, text: str, value: float) -> str:
    """As "the 20 kN load", but "the load 2P"."""
    return f"the {noun} {text}" if is_formula(value) else f"the {text} {noun}"
