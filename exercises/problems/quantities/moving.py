"""The worst effects of a moving load, and where the load then stands."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from exercises.analysis.analyses import Analysis
from exercises.analysis.errors import NoSingleValueError, StructureError
from exercises.analysis.influence.absolute import Peak, peak_of
from exercises.analysis.influence.envelopes import Bending, envelope_of
from exercises.analysis.influence.moving import Moving
from exercises.analysis.influence.placing import Placing, worst_placing
from exercises.analysis.model import Member
from exercises.analysis.numbers import difference
from exercises.analysis.piecewise import SAME_PLACE
from exercises.language.dimensions import FORCE, MOMENT, NUMBER
from exercises.language.prose import escape
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.quantities.forces import ACTION_NOUNS
from exercises.problems.quantities.influence import (
    DEGREES,
    PREFIXES,
    along_path,
    line_reader,
    moving_of,
    position,
    sign_of,
)
from exercises.problems.quantities.wording import SHEAR_SIGN, listed, moment_sign
from exercises.problems.study import Study

ACTIONS: tuple[Bending, ...] = ("moment", "shear")
# The quantities that range over every section, with the signs that each searches.
ANYWHERE = {
    f"{prefix}_{action}": (action, signs)
    for action in ACTIONS
    for prefix, signs in (("max", (1,)), ("min", (-1,)), ("max_abs", (1, -1)))
}


def peak(study: Study, analysis: Analysis, action: Bending, named: Sequence[Member], signs: Sequence[int]) -> Peak:
    """Of two signs, the one that gives the larger size."""
    peaks = []
    for sign in signs:
        key = (type(analysis), action, tuple(named), sign)
        if key not in study.peaks:
            influences, moving = study.influences(analysis), _loaded(study)
            envelopes = [envelope_of(influences, moving, member, action) for member in _bending(study, named)]
            study.peaks[key] = peak_of(envelopes, sign)
        peaks.append(study.peaks[key])
    return max(peaks, key=lambda found: float(f"{abs(float(found.value)):.9g}"))


def _bending(study: Study, named: Sequence[Member]) -> list[Member]:
    if members := [member for member in named or study.structure.members if member.EI is not None]:
        return members
    raise StructureError("bars carry no shear or moment; ask for one bar's force, as in max_effect(axial(AB))")


def _loaded(study: Study) -> Moving:
    if study.moving is None or not study.moving.is_loaded:
        raise StructureError("that needs a moving load, such as `moving: {path: [AB], axles: [20, 40], gaps: [3]}`")
    return study.moving


def _under(study: Study) -> str:
    return "under the fixed loads and the moving load together" if study.structure.loads else "under the moving load"


def _worst(sign: int, inner: Asked) -> str:
    return inner.noun if inner.name in ANYWHERE else f"{DEGREES[sign]} {inner.noun}"


def _peak_reader(sign: int, study: Study, inner: Asked) -> Callable[[Analysis], Peak]:
    action, signs = ANYWHERE[inner.name]
    if sign != signs[0]:
        raise StructureError(f"{inner.name} goes with {PREFIXES[signs[0]]}_effect, and not {PREFIXES[sign]}_effect")
    return lambda analysis: peak(study, analysis, action, inner.arguments, signs)


def _placing_reader(sign: int, study: Study, inner: Asked) -> Callable[[Analysis], Placing]:
    def at_peak(analysis: Analysis) -> Placing:
        return _untied(_peak_reader(sign, study, inner)(analysis)).placing

    moving = _loaded(study)
    if inner.name in ANYWHERE:
        return at_peak
    line = line_reader(study, inner)
    return lambda analysis: worst_placing(line(analysis), moving, sign)


def _untied(found: Peak) -> Peak:
    if found.tied:
        raise NoSingleValueError("the worst value is reached at more than one section, so its position is a tie")
    return found


def _like(inner: Asked, noun: str, read: Callable[[Analysis], float]) -> Asked:
    return Asked(noun, inner.dimension, read, inner.sign, inner.kind, False, inner.elastic, linear=False)


def _effect(sign: int, study: Study, inner: Asked) -> Asked:
    def read(analysis: Analysis) -> float:
        if inner.name in ANYWHERE:
            value = _peak_reader(sign, study, inner)(analysis).value
            return abs(value) if inner.name.startswith("max_abs") else value
        return difference(inner.value(analysis), -placing(analysis).value, 1e-11)

    placing = _placing_reader(sign, study, inner)
    return _like(inner, f"{_worst(sign, inner)}, {_under(study)}", read)


def _share(sign: int, study: Study, inner: Asked) -> Asked:
    moving, line = _loaded(study), line_reader(study, inner)
    noun = f"{_worst(sign, inner)}, from the moving load alone"
    return _like(inner, noun, lambda analysis: worst_placing(line(analysis), moving, sign).value)


def _train_place(sign: int, study: Study, inner: Asked, k: int = 1) -> Asked:
    def read(analysis: Analysis) -> float:
        found = placing(analysis)
        _check_placed("train", bool(found.axles), found.train_tied)
        return _cleared(found.axles[k - 1].x, moving)

    moving, placing = _loaded(study), _placing_reader(sign, study, inner)
    if not moving.axles and k == 1:
        return _patch_place(sign, study, inner)
    if k > len(moving.axles):
        raise StructureError(f"there is no axle {k}: the train has {len(moving.axles)}")
    axle = "the moving load"
    if len(moving.axles) > 1:
        axle = f"axle {k} ({escape(study.notation.force(moving.axles[k - 1]))})"
    return _load_position(f"{axle}, for the {_worst(sign, inner)}", study, inner, read)


def _patch_place(sign: int, study: Study, inner: Asked) -> Asked:
    def read(analysis: Analysis) -> float:
        found = placing(analysis)
        _check_placed("patch", found.patch is not None, found.patch_tied)
        assert found.patch
        return _cleared(found.patch.start, moving)

    moving, placing = _loaded(study), _placing_reader(sign, study, inner)
    if not moving.patch:
        raise StructureError("the moving load has no patch or axles to place; a udl has max_loaded_length")
    return _load_position(f"the start of the patch, for the {_worst(sign, inner)}", study, inner, read)


def _load_position(what: str, study: Study, inner: Asked, read: Callable[[Analysis], float]) -> Asked:
    hint = f"Negative if it has not reached the path. {sign_of(inner)}"
    return position(f"{along_path(study)} to {what}", read, hint.strip())


def _cleared(x: float, moving: Moving) -> float:
    return x if abs(x) > SAME_PLACE * float(moving.path.length) else 0


def _check_placed(load: str, placed: bool, tied: bool) -> None:
    if not placed:
        raise NoSingleValueError(f"the {load} does most by staying off the structure, so it has no position")
    if tied:
        raise NoSingleValueError(f"the {load} has the same effect in more than one place, so its position is a tie")


def _covered(spans: bool, sign: int, study: Study, inner: Asked) -> Asked:
    def read(analysis: Analysis) -> float:
        regions = placing(analysis).covered
        return len(regions) if spans else sum(region.end - region.start for region in regions)

    moving, placing = _loaded(study), _placing_reader(sign, study, inner)
    if not moving.udl or (spans and not moving.by_span):
        raise StructureError(f"that needs a moving `udl`{' with `by_span: true`' * spans}")
    what = "number of spans" if spans else "total length"
    noun = f"{what} that the live load must cover for the {_worst(sign, inner)}"
    length = position(noun, read, sign_of(inner))
    return replace(length, dimension=NUMBER, kind="count") if spans else length


def _absolute(action: Bending, sign: int, study: Study, *named: Member) -> Asked:
    _loaded(study)
    members = _bending(study, named)
    return Asked(
        f"{DEGREES[sign]} {ACTION_NOUNS[action]} anywhere in {listed(study, members)}, {_under(study)}",
        MOMENT if action == "moment" else FORCE,
        lambda analysis: peak(study, analysis, action, named, [sign]).value,
        moment_sign(members) if action == "moment" else SHEAR_SIGN,
        of_state=False,
        linear=False,
    )


def _absolute_place(action: Bending, sign: int, study: Study, *named: Member) -> Asked:
    def read(analysis: Analysis) -> float:
        found = _untied(peak(study, analysis, action, named, [sign]))
        leg = path.leg(found.envelope.member.name)
        return leg.x(found.s) if leg and len(members) > 1 else found.s

    value, members, path = _absolute(action, sign, study, *named), _bending(study, named), moving_of(study).path
    if len(members) > 1 and not all(path.leg(member.name) for member in members):
        raise StructureError("name one member, or only members on the path, so that the position can be measured")
    first = members[0]
    origin = f"distance along {escape(first.name)} from {escape(first.start.name)}"
    noun = f"{along_path(study) if len(members) > 1 else origin} to the section with the {value.noun}"
    return position(noun, read, f"For the {ACTION_NOUNS[action]}: {value.sign.hint.lower()}")


def _both(name: str, forms: tuple[str, ...], meaning: str, ask: Callable[..., Asked]) -> list[Quantity]:
    words = {1: "greatest", -1: "least"}
    return [Quantity(name.format(PREFIXES[s]), forms, meaning.format(words[s]), partial(ask, s)) for s in words]


QUANTITIES = (
    *_both("{}_effect", ("Q",), "{} Q, under `loads` and the worst placing of `moving`", _effect),
    *_both("{}_moving", ("Q",), "{} Q from the moving load alone", _share),
    *_both(
        "{}_effect_at",
        ("Q", "Q, k"),
        "distance along the path to axle k (or 1; with no axles, the patch's start) for the {} Q",
        _train_place,
    ),
    *_both("{}_patch_at", ("Q",), "distance along the path to the patch's start for the {} Q", _patch_place),
    *_both("{}_loaded_length", ("Q",), "length that `udl` covers for the {} Q", partial(_covered, False)),
    *_both("{}_loaded_spans", ("Q",), "number of spans that `udl` covers for the {} Q", partial(_covered, True)),
    *(
        quantity
        for action in ACTIONS
        for at, lead, ask in (("", "", _absolute), ("_at", "position of the ", _absolute_place))
        for quantity in _both(
            f"absolute_{{}}_{action}{at}",
            ("members",),
            f"{lead}{{}} {ACTION_NOUNS[action]} at any section, under `loads` and `moving`",
            partial(ask, action),
        )
    ),
)
