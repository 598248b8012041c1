"""The primary structure: under its loads, under redundants, or under a virtual unit load."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.force.released import release
from exercises.analysis.force.restraints import AXES, restraints_of
from exercises.analysis.model import ImposedStrain, Load, NodeLoad, PointLoad, Structure, SupportMovement
from exercises.drawing import style
from exercises.drawing.bands import draw_bands
from exercises.drawing.cuts import cuts_of, draw_cut, draw_pairs, place_in_words
from exercises.drawing.description import describe
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import UP
from exercises.drawing.labels import Spot
from exercises.drawing.loads import draw_couple, draw_force, draw_movements, draw_point_loads, load_point
from exercises.drawing.members import draw_dashed_sides, draw_members, needs_dashed_side
from exercises.drawing.notation import Notation
from exercises.drawing.properties import room_for_names
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.space import draw_floor
from exercises.drawing.supports import draw_supports
from exercises.drawing.view import fit
from exercises.drawing.wording import listed, sense, strains
from exercises.language.numerals import SUBSCRIPTS

ROOM_FOR_A_CUT = 130
_REACTIONS = {"x": "horizontal reaction", "y": "vertical reaction", "m": "reaction moment", "n": "normal reaction"}
_ACTIONS = {"axial": "axial force", "shear": "shear force", "moment": "bending moment"}


def draw_released(
    structure: Structure,
    released: Sequence[Effect],
    notation: Notation,
    loads: bool = True,
    applied: Mapping[Effect, str] | None = None,
    title: str = "Primary structure",
    overlay: Callable[[Sketch], None] = lambda _: None,
) -> Figure:
    """Each of `applied` is drawn in its positive sense, with its label. The title stands over the picture."""
    labels = applied or {}

    def draw(sketch: Sketch) -> None:
        overlay(sketch)
        for effect, text in labels.items():
            if isinstance(effect, Reaction):
                _reaction(sketch, structure, effect, text)
        for cut in cuts_of(sketch, released):
            draw_pairs(sketch, cut, {e.action: labels[e] for e in cut.effects if e in labels})

    sentences = [f"{text} acts {_acts(structure, effect, notation)}." for effect, text in labels.items()]
    return _figure(structure if loads else replace(structure, loads=()), released, notation, title, draw, sentences)


def draw_unit_load(
    structure: Structure, released: Sequence[Effect], notation: Notation, loads: Sequence[Load], title: str
) -> Figure:
    """Virtual loads have no unit."""
    points = [load for load in loads if isinstance(load, NodeLoad | PointLoad)]

    def draw(sketch: Sketch) -> None:
        for load in points:
            point = load_point(sketch, load, marked=True)
            for axis, size in _components(load):
                text = notation.results.number(abs(size))
                if axis == "m":
                    draw_couple(sketch, point, size > 0, text)
                else:
                    draw_force(sketch, point, sketch.view.axis(axis) * (1 if size > 0 else -1), text)

    sentences = [
        f"A virtual {'couple' if axis == 'm' else 'force'} of {notation.results.number(abs(size))} "
        f"acts {sense(axis, size)} {_where(structure, load, notation)}."
        for load in points
        for axis, size in _components(load)
    ]
    return _figure(replace(structure, loads=()), released, notation, title, draw, sentences)


def draw_superposition(
    structure: Structure, redundants: Sequence[Effect], omitted: Sequence[Effect], notation: Notation
) -> list[Figure]:
    """Actual = primary + X₁ × unit problem + ..., as figures to be stacked."""
    released = [*redundants, *omitted]
    names = {effect: f"X{subscript(i)}" for i, effect in enumerate(redundants, 1)}
    return [
        draw_released(structure, (), notation, title="Actual structure"),
        draw_released(structure, released, notation, title="= primary structure, under the loads"),
        *(
            draw_released(structure, released, notation, False, {effect: f"{X} = 1"}, f"+ {X} × unit problem {i}")
            for i, (effect, X) in enumerate(names.items(), 1)
        ),
    ]


def subscript(number: int) -> str:
    return str(number).translate(SUBSCRIPTS)


def _figure(
    structure: Structure,
    released: Sequence[Effect],
    notation: Notation,
    title: str,
    draw_applied: Callable[[Sketch], None],
    sentences: list[str],
) -> Figure:
    loosened = _loosened(structure, [effect for effect in released if isinstance(effect, Reaction)])
    inside = [effect for effect in released if isinstance(effect, Internal)]

    def draw(sketch: Sketch) -> None:
        sketch.name_nodes()
        draw_members(sketch)
        draw_supports(sketch, labelled=False)
        for cut in cuts_of(sketch, released):
            draw_cut(sketch, cut)
        draw_bands(sketch)
        draw_applied(sketch)
        draw_point_loads(sketch)
        draw_movements(sketch)
        if needs_dashed_side(structure):
            draw_dashed_sides(sketch)
        if structure.space:
            draw_floor(sketch)

    room = max(room_for_names(structure), ROOM_FOR_A_CUT if inside and len(structure.members) < 12 else 0)
    canvas = with_room(fit(loosened, room), notation, draw).canvas
    low, high = canvas.bounds()
    top = complex((low.real + high.real) / 2, low.imag)
    canvas.label(title, style.CAPTION_FONT, top, [Spot(top, UP, 14)])
    canvas.notes(_strain_notes(structure, notation))
    gone = [f"the {effect_in_words(structure, effect, notation)}" for effect in released]
    opening = f"{title}." + (f" Released: {listed(gone)}." if gone else "")
    rest = [text for text in describe(loosened, notation) if not (sentences and text.startswith("No loads"))]
    return canvas.figure(title, [opening, *sentences, *rest])


def _loosened(structure: Structure, reactions: list[Reaction]) -> Structure:
    """A support's movement goes with the restraint that passed it on."""
    supports = {support.node: support for support in release(structure, reactions).structure.supports}

    def remaining(load: SupportMovement) -> SupportMovement:
        support = supports[load.node]
        held = {axis for restraint in restraints_of(support) for axis in restraint.shares(support)}
        amounts = zip(AXES, (load.dx, load.dy, load.dz, load.rotation), strict=True)
        return SupportMovement(load.node, *(amount if axis in held else 0 for axis, amount in amounts))

    loads = [
        remaining(load) if isinstance(load, SupportMovement) else load
        for load in structure.loads
        if not isinstance(load, SupportMovement) or load.node in supports
    ]
    return replace(structure, supports=tuple(supports.values()), loads=tuple(loads))


def _strain_notes(structure: Structure, notation: Notation) -> list[str]:
    members: dict[str, list[str]] = {}
    for load in structure.loads:
        for phrase in strains(load, structure.member[load.member], notation) if isinstance(load, ImposedStrain) else ():
            assert isinstance(load, ImposedStrain)
            members.setdefault(phrase, []).append(load.member)
    return [f"{listed(names)}: {phrase}" for phrase, names in members.items()]


def _reaction(sketch: Sketch, structure: Structure, reaction: Reaction, text: str) -> None:
    view, point = sketch.view, sketch.view.node[reaction.node]
    if reaction.direction == "m":
        draw_couple(sketch, point, True, text)
    elif reaction.direction == "n":
        draw_force(sketch, point, view.vector(*structure.support[reaction.node].normal), text)
    else:
        draw_force(sketch, point, view.axis(reaction.direction), text)


def _components(load: NodeLoad | PointLoad) -> list[tuple[str, float]]:
    sizes = (load.fx, load.fy, load.fz if isinstance(load, NodeLoad) else 0, load.m)
    return [(axis, size) for axis, size in zip(AXES, sizes, strict=True) if size]


def _where(structure: Structure, load: NodeLoad | PointLoad, notation: Notation) -> str:
    if isinstance(load, NodeLoad):
        return f"at {load.node}"
    return f"on {place_in_words(structure.member[load.member], load.at, notation)}"


def effect_in_words(structure: Structure, effect: Effect, notation: Notation) -> str:
    if isinstance(effect, Reaction):
        noun = f"reaction along {effect.direction}" if structure.space else _REACTIONS[effect.direction]
        return f"{noun} at {effect.node}"
    member = structure.member[effect.member]
    if member.EI is None:
        return f"force in bar {member.name}"
    return f"{_ACTIONS[effect.action]} in {place_in_words(member, effect.s, notation)}"


def _acts(structure: Structure, effect: Effect, notation: Notation) -> str:
    if isinstance(effect, Reaction):
        way = "normal to the surface" if effect.direction == "n" else sense(effect.direction, 1)
        return f"{way} at {effect.node}"
    pair = "couples" if effect.action == "moment" else "forces"
    return f"as an opposed pair of {pair}, in the positive sense of the {effect_in_words(structure, effect, notation)}"
