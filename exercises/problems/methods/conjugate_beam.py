"""The conjugate beam: its loads and its reactions."""

from collections.abc import Iterator, Sequence

from exercises.analysis.analyses import Analysis
from exercises.analysis.bending.areas import area_between
from exercises.analysis.bending.conjugate import NAME, conjugate_of, conjugate_reaction
from exercises.analysis.bending.curve import shares, weighted
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Member, Node, Structure
from exercises.language.dimensions import ANGLE
from exercises.language.prose import escape
from exercises.problems.methods import bending
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity
from exercises.problems.study import Study
from exercises.solutions.bending.conjugate import conjugate_steps
from exercises.solutions.steps import Step

_UP = SIGNS["vertical"]


def _conjugate(study: Study) -> Structure:
    return conjugate_of(bending.beam_in(study, NAME))


def _forces_at(study: Study) -> list[str]:
    return [support.node for support in study.once(_conjugate).supports if "y" in support.holds]


def _load(study: Study, member: Member) -> Asked:
    study.once(_conjugate)
    beam = bending.beam_in(study, NAME)

    def read(analysis: Analysis) -> float:
        curve = bending.curve_by(study, NAME, analysis)
        return area_between(curve, beam.x(member.start), beam.x(member.end)) / beam.rigidity

    noun = f"resultant load on {escape(member.name)} of the conjugate beam"
    return Asked(noun, ANGLE, read, _UP, "displacement", of_state=False, elastic=True, linear=False)


def _reaction(study: Study, node: Node) -> Asked:
    beam = bending.beam_in(study, NAME)
    if node.name not in _forces_at(study):
        raise StructureError(f"the conjugate beam has no vertical reaction at {node.name}")

    def read(analysis: Analysis) -> float:
        return conjugate_reaction(bending.curve_by(study, NAME, analysis), node) / beam.rigidity

    def recipes() -> list[str]:
        others = [f"conjugate_reaction({name})" for name in _forces_at(study) if name != node.name]
        return [f"-({' + '.join([*others, *(f'conjugate_load({member.name})' for member in beam.members)])})"]

    noun = f"vertical reaction of the conjugate beam at {escape(node.name)}"
    return Asked(noun, ANGLE, read, _UP, "displacement", of_state=False, elastic=True, linear=False, recipes=recipes)


def _recipes(study: Study, asked: Asked) -> Iterator[str]:
    """From the conjugate reactions to the left of the section."""
    curve = bending.curve_by(study, NAME)
    beam, point = curve.beam, bending.place_of(curve, asked)
    if point is None:
        return
    if point.slope and beam.same(point.x, beam.length):
        yield f"-conjugate_reaction({beam.nodes[-1].name})"
    nodes = [beam.nodes[0], None, *beam.hinges]
    weights = [w if n and n.name in _forces_at(study) else 0 for n, w in zip(nodes, shares(beam, point), strict=True)]
    rest = bending.literal(curve.at(point) - weighted(weights, curve.constants))
    terms = [
        f"conjugate_reaction({n.name}) * {bending.literal(w)}" for n, w in zip(nodes, weights, strict=True) if n and w
    ]
    yield " + ".join([f"{rest} / {bending.rigidity_literal(study, beam)}", *terms])


def _note(request: Request) -> str:
    asked = any(asked.name.startswith("conjugate_") for asked in request.asks)
    return "Let the load $M/EI$ act upwards on the conjugate beam where the real beam sags." * asked


def _steps(request: Request) -> Sequence[Step]:
    writer, wanted, forces = bending.opened(request, NAME)
    loaded = dict.fromkeys(asked.arguments[0] for asked in request.asks if asked.name == "conjugate_load")
    return [*forces, *conjugate_steps(writer, wanted, list(loaded))]


METHOD = Method(
    "The conjugate beam",
    ("conjugate-beam",),
    (
        Quantity("conjugate_load", ("member",), "the resultant of M/EI on it, upwards where the beam sags", _load),
        Quantity("conjugate_reaction", ("node",), "the conjugate beam's vertical reaction, upwards", _reaction),
    ),
    _steps,
    check=lambda study, _: study.once(_conjugate),
    note=_note,
    movement_recipes=_recipes,
    finds_movements=True,
    gives=bending.is_bending,
)
