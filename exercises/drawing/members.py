"""Members, and the joints and releases between them."""

from exercises.analysis.model import Action, Member, NodeLoad, Structure
from exercises.drawing import style
from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import RIGHT, Point, dot
from exercises.drawing.labels import around
from exercises.drawing.sketch import Sketch
from exercises.drawing.view import View

PIN_RADIUS = 4.5
FIBRE_OFFSET = 7


def draw_members(sketch: Sketch) -> None:
    for member in sketch.structure.members:
        if is_tapered(member):
            _taper(sketch, member)
        else:
            sketch.canvas.line(style.BAR if member.bar else style.BEAM, *sketch.view.ends(member))
    draw_pins(sketch)
    _sliding_releases(sketch)
    _plain_nodes(sketch)


def is_tapered(member: Member) -> bool:
    return not member.bar and member.EI_end is not None and member.EI_end != member.EI


def needs_dashed_side(structure: Structure) -> bool:
    """Whether "sagging" fails to say which moments are positive."""
    view = View(structure, 1)
    return any(not member.bar and abs(view.along(member) - RIGHT) > 1e-9 for member in structure.members)


def draw_dashed_sides(sketch: Sketch) -> None:
    for member in sketch.structure.members:
        start, end = sketch.view.ends(member)
        if not member.bar:
            along = sketch.view.along(member)
            inset = along * min(12, abs(end - start) / 4)
            offset = along * 1j * (FIBRE_OFFSET + 3 * is_tapered(member))
            sketch.canvas.line(style.FIBRE, start + inset + offset, end - inset + offset)


def is_pinned(view: View, node: str) -> bool:
    """Whether one pin joins all that meets at the node. A lone beam that ends among bars is as good as pinned."""
    structure, members = view.structure, view.members_at[node]
    beams = sum(not member.bar for member in members)
    if node in structure.hinges or not beams:
        return True
    if beams > 1 or len(members) == 1:
        return False
    support = structure.support.get(node)
    held = support is not None and "m" in (*support.holds, *support.springs)
    return not held and not any(isinstance(load, NodeLoad) and load.node == node and load.m for load in structure.loads)


def draw_pins(sketch: Sketch, radius: float = PIN_RADIUS) -> None:
    """A circle on a node pins all that meets there; one just short of the node pins that member alone."""
    view = sketch.view
    for node, point in view.node.items():
        if is_pinned(view, node):
            sketch.canvas.circle(style.PIN, point, radius)
            continue
        for member, spoke in zip(view.members_at[node], view.spokes(node), strict=True):
            if member.bar or "moment" in _released(member, node):
                sketch.canvas.circle(style.PIN, point + spoke * (radius + 3.5), radius - 0.5)


def _released(member: Member, node: str) -> frozenset[Action]:
    return member.start_releases if member.start.name == node else member.end_releases


def _taper(sketch: Sketch, member: Member) -> None:
    start, end = sketch.view.ends(member)
    across = sketch.view.along(member) * 1j
    first, last = (6.5, 2) if (member.EI or 0) > (member.EI_end or 0) else (2, 6.5)
    corners = (start + across * first, end + across * last, end - across * last, start - across * first)
    sketch.canvas.line(style.TAPER, *corners, closed=True)


def _sliding_releases(sketch: Sketch) -> None:
    view = sketch.view
    for node, point in view.node.items():
        for member, spoke in zip(view.members_at[node], view.spokes(node), strict=True):
            released = _released(member, node)
            centre = point + spoke * (20 if "moment" in released or is_pinned(view, node) else 11)
            for action in sorted(released - {"moment"}):
                (_sleeve if action == "axial" else _plates)(sketch.canvas, centre, spoke)
                side = max(spoke * 1j, spoke * -1j, key=lambda way: way.imag)
                target = centre + side * 11
                sketch.canvas.label(f"{action} release", style.NOTE_FONT, target, around(target, side, (5, 12)))
                centre += spoke * 20


def _gap(canvas: Canvas, centre: Point, along: Point) -> None:
    canvas.shade(style.GAP, *(centre + along * corner for corner in (-3 - 7j, 3 - 7j, 3 + 7j, -3 + 7j)), closed=True)


def _plates(canvas: Canvas, centre: Point, along: Point) -> None:
    _gap(canvas, centre, along)
    for offset in (-3, 3):
        canvas.line(style.RELEASE, centre + along * (offset - 11j), centre + along * (offset + 11j))


def _sleeve(canvas: Canvas, centre: Point, along: Point) -> None:
    _gap(canvas, centre, along)
    canvas.line(style.RELEASE, *(centre + along * corner for corner in (12 - 6j, -3 - 6j, -3 + 6j, 12 + 6j)))


def _plain_nodes(sketch: Sketch) -> None:
    """A dot shows where a node lies on a straight run of beam."""
    for node, point in sketch.view.node.items():
        spokes = sketch.view.spokes(node)
        straight = len(spokes) == 2 and dot(*spokes) < -0.98
        if straight and node not in sketch.structure.support and not is_pinned(sketch.view, node):
            sketch.canvas.circle(style.DOT, point, 3.8)
