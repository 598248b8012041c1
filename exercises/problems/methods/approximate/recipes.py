"""How one estimated force follows from others, so that a student's slip is carried forward.

A recipe that does not give the key from the keys is dropped later, so some here are offered on trial.
"""

from collections.abc import Iterator
from typing import Any

from exercises.analysis.approximate.bracing import Bracing
from exercises.analysis.approximate.cantilever import Cantilever
from exercises.analysis.approximate.gravity import Gravity
from exercises.analysis.approximate.portal import Portal
from exercises.analysis.effects import Internal, Reaction, State
from exercises.analysis.force.statics import ACTIONS
from exercises.analysis.model import Member, NodeLoad, Structure
from exercises.drawing.notation import is_formula
from exercises.problems.methods.approximate.order import LAST, Rank, rank
from exercises.problems.quantities.declaration import Asked

Balance = dict[str, float]  # each quantity's coefficient in a sum that is zero; "" holds the constant


def recipes(found: Any, opening: str, inner: Asked) -> Iterator[str]:
    """`opening` is the estimate's call up to its last argument, such as "portal("."""
    structure = found.state.structure
    target, nodes = _named(structure, inner)
    if not target:
        return
    yield from _assumed(found, inner)
    balances = [balance for node in nodes for balance in _at_joint(structure, node)]
    members = [member for member in structure.members if set(nodes) & {member.start.name, member.end.name}]
    balances += [
        balance for member in members for balance in _along(found.state, member, isinstance(found, Portal | Cantilever))
    ]
    balances += _shared(found) if isinstance(found, Gravity) else []
    ranks = _ranks(found, members)
    for balance in balances:
        if any(size and text and ranks.get(text, LAST) > ranks.get(target, LAST) for text, size in balance.items()):
            continue
        if (own := balance.get(target)) and not any(is_formula(size / own) for size in balance.values()):
            others = {text: -float(size / own) for text, size in balance.items() if size and text != target}
            terms = [f"({size!r})" + f" * {opening}{text})" * bool(text) for text, size in others.items()]
            yield from [" + ".join(terms)] * bool(terms)


def _ranks(found: Any, members: list[Member]) -> dict[str, Rank]:
    ranks = {}
    for member in members:
        for node, s in ((member.start.name, "0"), (member.end.name, f"length({member.name})")):
            ranks[_moment(member, node)] = rank(found, member, "moment", node)
            ranks |= {f"{action}({member.name}, {s})": rank(found, member, action, node) for action in ACTIONS}
    return ranks


def _named(structure: Structure, inner: Asked) -> tuple[str, list[str]]:
    """The quantity as the balances write it, and the joints at which it acts."""
    effect = inner.effect
    if inner.name == "end_moment":
        member, node = inner.arguments
        return _moment(member, node.name), [node.name]
    if isinstance(effect, Reaction):
        return f"reaction_{effect.direction}({effect.node})", [effect.node]
    if not isinstance(effect, Internal):
        return "", []
    member = structure.member[effect.member]
    ends = [member.start.name, member.end.name]
    if effect.action != "moment" and not structure.loads_on[member.name]:
        return _force(structure, member, effect.action, ends[0]), ends
    for node, s, text in zip(ends, (0, member.length), ("0", f"length({member.name})"), strict=True):
        if effect.s == s:
            return f"{effect.action}({member.name}, {text})", [node]
    return "", []


def _moment(member: Member, node: str) -> str:
    return f"end_moment({member.name}, {node})"


def _force(structure: Structure, member: Member, action: str, node: str) -> str:
    far = node == member.end.name and structure.loads_on[member.name]
    return f"{action}({member.name}, {f'length({member.name})' if far else 0})"


def _at_joint(structure: Structure, node: str) -> list[Balance]:
    loads = [load for load in structure.loads if isinstance(load, NodeLoad) and load.node == node]
    x, y, m = ({"": sum(getattr(load, key) for load in loads)} for key in ("fx", "fy", "m"))
    for member in structure.members_at(node):
        (cos, sin, _), sense = member.direction, 1 if node == member.start.name else -1
        axial, shear = (_force(structure, member, action, node) for action in ("axial", "shear"))
        x[axial], y[axial] = sense * cos, sense * sin
        if not member.bar:
            x[shear], y[shear], m[_moment(member, node)] = sense * sin, -sense * cos, 1
    if node in structure.support:
        x[f"reaction_x({node})"] = y[f"reaction_y({node})"] = m[f"reaction_m({node})"] = 1
    return [x, y, m]


def _along(state: State, member: Member, pinned: bool) -> Iterator[Balance]:
    if member.bar:
        return
    first, last = (_moment(member, node.name) for node in (member.start, member.end))
    shear, length = f"shear({member.name}, 0)", member.length
    yield {first: 1, f"moment({member.name}, 0)": -1}
    yield {last: 1, f"moment({member.name}, length({member.name}))": 1}
    moment = state.field(member.name, "moment")
    start, end, slope = moment.at(0), -moment.at(length), state.field(member.name, "shear").at(0)
    if not pinned:
        yield {first: 1, last: 1, shear: length, "": -(start + end + slope * length)}
    elif slope:
        # The point of contraflexure stays where it was assumed.
        yield from ({text: 1, shear: -value / slope} for text, value in ((first, start), (last, end)) if value)
        yield {first: end, last: -start}


def _shared(found: Gravity) -> Iterator[Balance]:
    for joint in found.joints:
        node = joint.node.name
        members = found.grid.structure.members_at(node)
        beams = [member for member in members if not found.grid.span_of(member).upright]
        for member in members:
            if share := joint.shares.get(found.grid.span_of(member)):
                yield {_moment(member, node): 1, **{_moment(beam, node): share for beam in beams}}


def _assumed(found: Any, inner: Asked) -> Iterator[str]:
    """The force that the method's own assumption gives."""
    effect = inner.effect
    if not isinstance(effect, Internal):
        return
    name, value = effect.member, effect.read(found.state)
    sources: dict[str, float] = {}
    if isinstance(found, Bracing) and (
        panel := next((p for p in found.panels if name in [d.bar.name for d in p]), None)
    ):
        sources = {f"panel_shear({diagonal.bar.name})": diagonal.shear for diagonal in panel}
    elif isinstance(found, Portal) and effect.action == "shear":
        rows = [("storey_shear", storey.columns, storey.shear) for storey in found.storeys]
        rows += [("panel_shear", (panel.top, panel.bottom), abs(panel.shear)) for panel in found.panels]
        for quantity, spans, shear in rows:
            names = [member.name for span in spans for member in span.members]
            sources |= {f"{quantity}({other})": shear for other in names if name in names}
    elif isinstance(found, Cantilever) and effect.action == "axial":
        yield from _by_cantilever(found, name)
    for text, source in sources.items():
        if source and not is_formula(value / source):
            yield f"({float(value / source)!r}) * {text}"


def _by_cantilever(found: Cantilever, name: str) -> Iterator[str]:
    for cut in found.cuts:
        names = [column.members[0].name for column in cut.storey.columns]
        for column, area, x, direct in zip(cut.storey.columns, cut.areas, cut.places, cut.direct, strict=True):
            if name in [member.name for member in column.members] and not any(map(is_formula, (area, x, direct))):
                for other in names:
                    stress = f"storey_moment({other}) / column_second_moment({other})"
                    yield f"({float(direct)}) - {stress} * {float(area)} * ({float(x)} - column_centroid({other}))"
