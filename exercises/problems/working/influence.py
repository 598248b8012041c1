"""The steps for a problem's influence lines and moving loads."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from exercises.analysis.effects import Internal
from exercises.analysis.errors import StructureError
from exercises.analysis.force.method import force_method
from exercises.analysis.force.restraints import sole_restraint
from exercises.analysis.force.state import ForceState
from exercises.analysis.influence.absolute import Peak, work_of
from exercises.analysis.influence.curves import regions_of
from exercises.analysis.influence.envelopes import Bending, envelope_of
from exercises.analysis.influence.lines import Influences, Line, Response
from exercises.analysis.influence.moving import Path
from exercises.analysis.influence.ordinates import Displaced, displaced_shape, fixed_products
from exercises.analysis.influence.placing import Placing, span_regions, worst_placing
from exercises.analysis.model import Member, Node
from exercises.analysis.piecewise import SAME_PLACE
from exercises.analysis.terms import FormulaError
from exercises.drawing.envelopes import draw_envelope
from exercises.drawing.moving import MovingOverlay
from exercises.drawing.plot import same
from exercises.drawing.shape import in_floats
from exercises.drawing.wording import kind
from exercises.language.prose import escape
from exercises.marking.choices import in_words
from exercises.problems.draws import Draw
from exercises.problems.quantities import influence, moving
from exercises.problems.quantities.declaration import Asked
from exercises.problems.quantities.forces import ACTION_NOUNS, asked_for
from exercises.problems.quantities.influence import response_of, side_of
from exercises.problems.quantities.moving import ACTIONS, ANYWHERE, peak
from exercises.problems.quantities.spans import SIGNS, load_path
from exercises.problems.quantities.wording import place
from exercises.problems.study import Study
from exercises.solutions.influence.line import area_blocks, line_blocks, shape_blocks
from exercises.solutions.influence.ordinates import Position, ordinate_blocks
from exercises.solutions.influence.placing import fixed_blocks, placing_blocks, section_blocks
from exercises.solutions.influence.spans import pattern_blocks
from exercises.solutions.influence.subject import Subject
from exercises.solutions.maths import Maths
from exercises.solutions.steps import Block, Picture, Step, Table, Text

LINE_QUANTITIES = frozenset(quantity.name for quantity in influence.QUANTITIES)
MOVING_QUANTITIES = frozenset(quantity.name for quantity in moving.QUANTITIES)
INFLUENCE_QUANTITIES = LINE_QUANTITIES | MOVING_QUANTITIES | set(SIGNS)
MOST_LINES, MOST_ROWS, MOST_SECTIONS, MOST_DISPLACED, MOST_ENVELOPED = 8, 13, 6, 60, 8
MOST_ENVELOPE_WORK = 1000


def influence_steps(draw: Draw, maths: Maths) -> tuple[Step, ...]:
    """Empty if no part asks about an influence line or a moving load."""
    study = draw.study
    asks = [a for answer in draw.answers.values() for a in answer.quantities if a.name in INFLUENCE_QUANTITIES]
    if not study or not (asks or _drawn(draw)):
        return ()
    groups: dict[Hashable, list[Asked]] = {}
    for asked in (*_drawn(draw), *asks):
        groups.setdefault(_search(asked) or response_of(asked.arguments[0]).key, []).append(asked)
    steps: list[Step] = []
    peaks: list[Peak] = []
    for group in list(groups.values())[:MOST_LINES]:
        if search := _search(group[0]):
            peaks.append(peak(study, study.method, *search))
            steps.append(_peak_step(study, peaks[-1], search[2], maths))
        else:
            steps += _line_steps(study, group, maths)
    if pictures := tuple(_envelopes(study, asks, peaks)):
        lead = Text("Loading the line of every section in the same way gives the greatest and least value at each.")
        steps.append(Step("Envelopes", (lead, *pictures)))
    return (*steps, _results(study, asks, maths)) if asks else tuple(steps)


def _drawn(draw: Draw) -> list[Asked]:
    return [diagram.asked for diagram in draw.diagrams.values() if diagram.action == "influence"]


def overlay_of(draw: Draw) -> MovingOverlay | None:
    """For the problem's figure. A section that the student must find is not shown."""
    study = draw.study
    assert study
    asks = [a.asked for a in draw.answers.values() if a.asked and a.asked.name in INFLUENCE_QUANTITIES]
    inners = [inner for asked in (*asks, *_drawn(draw)) for inner in asked.arguments if isinstance(inner, Asked)]
    named = dict.fromkeys((study.structure.member[name], s) for inner in inners for name, s in inner.sections)
    sections = [(m, s) for m, s in named if SAME_PLACE < float(s) / float(m.length) < 1 - SAME_PLACE]
    sections = sections if len(sections) <= MOST_SECTIONS else []
    spans = load_path(study) if any(asked.name in SIGNS for asked in asks) else None
    return MovingOverlay(study.moving, sections, study.notation, spans) if study.moving or sections or spans else None


def _search(asked: Asked) -> tuple[Bending, tuple[Member, ...], tuple[int, ...]] | None:
    """For a quantity that ranges over every section: the action, the members and the signs."""
    ranging = asked if asked.name.startswith("absolute_") else asked.arguments[0]
    found = ANYWHERE.get(ranging.name.removeprefix("absolute_").removesuffix("_at"))
    return (found[0], ranging.arguments, found[1]) if found else None


def _subject(inner: Asked, maths: Maths) -> Subject:
    return Subject(inner.noun, inner.sign.hint, inner.dimension, inner.effect, inner.elastic, maths)


def _line_steps(study: Study, asks: Sequence[Asked], maths: Maths) -> Iterator[Step]:
    inner = asks[0].arguments[0]
    subject, response, path = _subject(inner, maths), response_of(inner), load_path(study)
    line = None
    with suppress(FormulaError):  # over a tapered member, single ordinates still have formulas
        line = study.influences(study.method).line(response, path) if path else None
    blocks = [
        *shape_blocks(subject, study.structure, *_displaced(study, inner)),
        *ordinate_blocks(subject, response, study.method, _positions(study, asks, line, path)),
    ]
    if line and path:
        blocks += [*line_blocks(subject, line, path), *_areas(study, subject, asks, line, path)]
    noun = inner.noun.replace("\\", "")
    yield Step(f"Influence line for the {noun}", tuple(blocks))
    for sign, prefix, word in ((1, "max", "Greatest"), (-1, "min", "Least")):
        if line and path and any(SIGNS.get(asked.name) == sign for asked in asks):
            pattern = pattern_blocks(subject, line, path, sign, study.moving.udl if study.moving else 0)
            yield Step(f"Spans to load for the {word.lower()} {noun}", tuple(pattern))
        own = [a.name for a in asks if a.name not in LINE_QUANTITIES and a.name.startswith(prefix)]
        if own and line and study.moving:
            fixed = inner.value(study.method) if f"{prefix}_effect" in own else 0
            placing = worst_placing(line, study.moving, sign)
            yield Step(f"{word} {noun}", _loading(study, subject, line, placing, sign, fixed))


def _loading(
    study: Study, subject: Subject, line: Line, placing: Placing, sign: int, fixed: float
) -> tuple[Block, ...]:
    products = fixed_products(study.structure, line, placing.moving.path, fixed)
    return (*fixed_blocks(subject, products, fixed), *placing_blocks(subject, line, placing, sign, fixed))


def _displaced(study: Study, inner: Asked) -> tuple[Displaced | None, bool]:
    """The released structure's shape, and whether that structure still stands. A picture needs only floats."""
    if inner.effect is None or study.structure.space or len(study.structure.members) > MOST_DISPLACED:
        return None, False
    effect, structure = in_floats(inner.effect), in_floats(study.structure)
    try:
        if not isinstance(effect, Internal):
            sole_restraint(effect, structure)
    except StructureError:
        return None, False
    if isinstance(effect, Internal) and effect.action != "axial" and structure.member[effect.member].bar:
        return None, False
    method = force_method(replace(structure, loads=())) if study.structure.exact else study.method
    influences = Influences(method) if study.structure.exact else study.influences(method)
    level = kind(structure) == "beam" and inner.sign.sense not in ("axial", "horizontal")
    shape = displaced_shape(influences, Response(effect, effect.read, in_floats(inner.sections)), level)
    return shape, any(effect.read(unit) for unit in method.equations.units)


def _positions(study: Study, asks: Sequence[Asked], line: Line | None, path: Path | None) -> list[Position]:
    """The places asked about, with the line's corners and the middle of each curve while the table stays short."""
    places: list[tuple[Node | Member, float]] = []
    if line and path:
        xs = [x for x, _ in line.points]
        if study.method.redundants or asks[0].arguments[0].elastic:
            xs += [(a + b) / 2 for a, b in pairwise(xs) if not path.leg_at((a + b) / 2).member.bar]
        xs = sorted(xs, key=lambda x: -abs(float(line.ordinate(x))))[:MOST_ROWS]
        for x in xs:
            node = next((node for at, node in path.nodes if same(at, x)), None)
            places.append((node, 0) if node else (path.leg_at(x).member, path.leg_at(x).s(x)))
    places += [(a.arguments[1], (*a.arguments, 0)[2]) for a in asks if a.name == "influence"]
    found = {}
    for where, s in sorted(places, key=lambda place: _order(path, *place)):
        state = study.influences(study.method).state(where, s)
        assert isinstance(state, ForceState)
        words = escape(where.name) if isinstance(where, Node) else place(study, where, s)
        words += side_of(asks[0].arguments[0], where, s)
        found[words] = Position(words, state, asks[0].arguments[0].read(state))
    return list(found.values())


def _order(path: Path | None, where: Node | Member, s: float) -> float:
    if path and isinstance(where, Node):
        return next((float(x) for x, node in path.nodes if node == where), float("inf"))
    leg = path.leg(where.name) if path else None
    return float(leg.x(s)) if leg else float("inf")


def _areas(study: Study, subject: Subject, asks: Sequence[Asked], line: Line, path: Path) -> Iterator[Block]:
    load = study.moving if any(asked.name in MOVING_QUANTITIES for asked in asks) else None
    if load and load.by_span:
        yield from area_blocks(subject, span_regions(line, load), path)
    if (load and load.udl and not load.by_span) or any(a.name.endswith(("_area", "_zero")) for a in asks):
        with suppress(FormulaError):  # the net area has a formula even where the line's zeros have none
            yield from area_blocks(subject, regions_of(line.curve), path)


def _peak_step(study: Study, found: Peak, signs: Sequence[int], maths: Maths) -> Step:
    envelope, sign = found.envelope, signs[0] if len(signs) == 1 else 1 if found.value >= 0 else -1
    subject = _subject(asked_for(study, Internal(envelope.member.name, envelope.action, found.s)), maths)
    blocks = (
        *section_blocks(subject, found),
        *_loading(study, subject, envelope.line(found.s), found.placing, sign, found.fixed),
    )
    return Step(f"{'Greatest' if sign > 0 else 'Least'} {ACTION_NOUNS[envelope.action]} at any section", blocks)


def _envelopes(study: Study, asks: Sequence[Asked], peaks: Sequence[Peak]) -> Iterator[Picture]:
    """Along the path, where the worst shear or moment is asked for."""
    crossed = [leg.member for leg in study.moving.path.legs] if study.moving else []
    shown = {*crossed, *(found.envelope.member for found in peaks)}
    members = [member for member in study.structure.members if member in shown and not member.bar]
    names = [asked.arguments[0].name for asked in asks if asked.name in ("max_effect", "min_effect")]
    wanted = peaks or any(action in name for name in names for action in ACTIONS)
    if not (wanted and study.moving and 0 < len(members) <= MOST_ENVELOPED):
        return
    for action in reversed(ACTIONS):
        envelopes = [envelope_of(study.influences(study.method), study.moving, m, action) for m in members]
        own = [found for found in peaks if found.envelope.action == action]
        if work_of(envelopes) <= MOST_ENVELOPE_WORK:
            yield Picture(draw_envelope(study.structure, envelopes, own, study.notation, not study.structure.exact))


def _results(study: Study, asks: Sequence[Asked], maths: Maths) -> Step:
    rows = {}
    for asked in asks:
        write = maths.movement if asked.elastic else maths.quantity
        if asked.choice:
            value = escape(in_words(asked.choice.right, asked.choice))
        else:
            value = f"${write(asked.value(study.method), asked.dimension)}$"
        rows[asked.noun[0].upper() + asked.noun[1:]] = value
    return Step("Results from the influence lines", (Table(("Quantity", "Value"), tuple(rows.items())),))
