"""Plastic collapse: the load factor, or the plastic moment that is needed."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from exercises.analysis.errors import NoSingleValueError, StructureError
from exercises.analysis.force.method import force_method
from exercises.analysis.model import Member
from exercises.analysis.plastic.collapse import Collapse, collapse_of
from exercises.analysis.plastic.forces import force_at_collapse, routes_to
from exercises.analysis.plastic.mechanisms import Mechanism, Mechanisms, combination_of, mechanisms_of
from exercises.analysis.plastic.moments import is_beam, moments_of
from exercises.analysis.plastic.scope import in_numbers, is_design, plain_number, strengths_of
from exercises.analysis.plastic.spans import node_at
from exercises.drawing.wording import listed
from exercises.language.dimensions import LENGTH, MOMENT, NUMBER, Dimension
from exercises.language.evaluation import Scope
from exercises.language.prose import escape
from exercises.problems.fields import Formula, Value, Word
from exercises.problems.methods.declaration import Input, Method, Request
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.study import Study
from exercises.problems.values import number
from exercises.solutions.maths import times
from exercises.solutions.plastic.check import check_steps
from exercises.solutions.plastic.kinematic import kinematic_steps
from exercises.solutions.plastic.static import static_steps
from exercises.solutions.plastic.words import MP, Words
from exercises.solutions.steps import Step, Text

KINEMATIC, STATIC, RATIOS = "plastic", "plastic-static", "relative_Mp"
_READ_OFF = ("at_collapse", "hinge_position", "required_Mp")


def _ratios(given: Mapping[str, Formula], scope: Scope) -> dict[str, float]:
    return {str(name): plain_number(number(ratio, scope, NUMBER, RATIOS)) for name, ratio in given.items()}


def _collapse(study: Study) -> Collapse:
    """Where Mp is to be found, it is taken as 1."""
    plain = in_numbers(study.structure) if study.structure.exact else study.structure
    strengths = strengths_of(plain, study.inputs.get(RATIOS, {}))
    return collapse_of(moments_of(force_method(plain) if study.structure.exact else study.method, strengths))


def _final(study: Study) -> Collapse:
    collapse = study.once(_collapse)
    return collapse.under_given_loads() if is_design(study.structure) else collapse


def _mechanisms(study: Study) -> Mechanisms:
    return mechanisms_of(study.once(_collapse).moments)


def _known(noun: str, dimension: Dimension, value: float, kind: str = "") -> Asked:
    return Asked(noun, dimension, lambda _: value, kind=kind, of_state=False, linear=False, known=value)


def _outcome(study: Study, design: bool, factor: float, source: str) -> Asked:
    if design != is_design(study.structure):
        raise StructureError(
            "the members have their Mp, so ask for a load factor, such as collapse_factor(); or leave Mp out"
            if design
            else "a load factor needs each member's Mp; without it, ask for required_Mp()"
        )
    if design:
        return _known(f"plastic moment ${MP}$ that is needed {source}", MOMENT, 1 / factor)
    return _known(f"factor on all the loads {source}", NUMBER, factor, "load factor")


def _governing(design: bool, study: Study) -> Asked:
    factor, suffix = study.once(_collapse).factor, "Mp" if design else "factor"

    def recipes() -> Iterator[str]:
        found = study.once(_mechanisms)
        calls = {f"beam_{suffix}({m.span.members[0].name})": m for m in found.weakest_in_spans() if m.span and m.inside}
        for kind in ("sway", "gable"):
            calls |= {f"{kind}_{suffix}({k})": m for k, m in enumerate(_of_kind(study, kind), 1) if m.external}
        governs = [call for call, one in calls.items() if math.isclose(one.factor, factor, rel_tol=1e-9)]
        if governs and len(calls) > 1:
            yield f"{'max' if design else 'min'}({', '.join(calls)})"
        yield from governs
        if not governs:
            yield from _combined(study, calls, design)

    source = "for the given loads just to cause collapse" if design else "at plastic collapse"
    return replace(_outcome(study, design, factor, source), recipes=recipes)


def _combined(study: Study, calls: Mapping[str, Mechanism], design: bool) -> Iterator[str]:
    """A slip in one mechanism's result is taken to be in the work of its loads, which the combination inherits."""
    combination, names = combination_of(study.once(_collapse)), {one: call for call, one in calls.items()}
    pairs = zip(combination.multiples, combination.basis.independent, strict=True)
    terms = [
        f"({c * one.internal!r}) {'*' if design else '/'} {names[one]}" if one in names else f"({c * one.external!r})"
        for c, one in pairs
        if c
    ]
    work, absorbed = " + ".join(terms), combination.mechanism.internal
    yield f"({work}) / {absorbed!r}" if design else f"{absorbed!r} / ({work})"


def _required(study: Study, member: Member | None = None) -> Asked:
    asked = _governing(True, study)
    if member is None:
        return asked
    if member.bar:
        raise StructureError(f"{member.name} is a bar, and bars do not yield")
    ratio, Mp = (study.once(find).moments.strengths[member.name] for find in (_collapse, _final))
    noun = f"plastic moment that member {escape(member.name)} needs"
    return replace(_known(noun, MOMENT, Mp), recipes=lambda: [f"{ratio!r} * required_Mp()"])


def _beam(design: bool, study: Study, member: Member) -> Asked:
    for one in study.once(_mechanisms).weakest_in_spans():
        if one.span and one.inside and member.name in one.span.senses:
            return _outcome(study, design, one.factor, f"for the worst beam mechanism of {escape(one.span.name)} alone")
    raise NoSingleValueError(f"{member.name} is not in a loaded span between supports or joints")


def _of_kind(study: Study, kind: str) -> list[Mechanism]:
    return [one for one in study.once(_mechanisms).independent if one.kind == kind]


def _frame(kind: str, design: bool, study: Study, k: int = 1) -> Asked:
    found = _of_kind(study, kind)
    if k > len(found):
        raise StructureError(f"the structure has {len(found) or 'no'} {kind} mechanism{'s' * (len(found) > 1)}")
    if not found[k - 1].external:
        raise NoSingleValueError(f"the loads do no work in that {kind} mechanism")
    moments = study.once(_collapse).moments
    nodes = sorted({node_at(moments.structure, at) or "" for at, _ in found[k - 1].hinges})
    source = f"for the {kind} mechanism alone, with plastic hinges at {escape(listed(nodes))}"
    return _outcome(study, design, found[k - 1].factor, source)


def _at_collapse(study: Study, inner: Asked) -> Asked:
    if inner.elastic or not inner.of_state or inner.kind == "displacement":
        raise StructureError("at_collapse needs a reaction or an internal force, such as moment(AB, 0)")
    for _, s in inner.sections:
        plain_number(s)
    collapse = study.once(_final)

    def recipes() -> Iterator[str]:
        for rate, rest in routes_to(collapse, inner.read) if inner.linear else ():
            if is_design(study.structure):
                yield f"({rate!r}) + ({rest * study.once(_collapse).factor!r}) * required_Mp()"
            elif rate:
                yield f"({rest!r}) + ({rate!r}) * collapse_factor()"

    value = float(force_at_collapse(collapse, inner.read, inner.linear))
    asked = _known(f"{inner.noun}, at collapse", inner.dimension, value, inner.kind)
    return replace(asked, sign=inner.sign, recipes=recipes)


def _hinge_position(study: Study, member: Member) -> Asked:
    collapse, structure = study.once(_collapse), study.once(_collapse).moments.structure
    inside = {at.s for at in collapse.yielded if at.member == member.name and not node_at(structure, at)}
    if len(inside) != 1:
        raise NoSingleValueError(f"{len(inside) or 'no'} hinges form between the ends of member {member.name}")
    noun = f"distance from {escape(member.start.name)} to the plastic hinge within {escape(member.name)} at collapse"
    return _known(noun, LENGTH, inside.pop(), "position")


def _possible_hinges(study: Study) -> Asked:
    noun = "number of possible hinge positions, counting one within each distributed load"
    return _known(noun, NUMBER, len(study.once(_mechanisms).positions), "count")


def _independent(study: Study) -> Asked:
    noun = "number of independent mechanisms, joint mechanisms included"
    return _known(noun, NUMBER, len(study.once(_mechanisms).independent), "count")


def _check(study: Study, name: str) -> None:
    factor = study.once(_collapse).factor
    if name == STATIC:
        if not is_beam(study.structure):
            raise StructureError(f"the method `{STATIC}` is for straight beams; use `{KINEMATIC}`")
        if not any(one.factor <= factor * (1 + 1e-9) for one in study.once(_mechanisms).weakest_in_spans()):
            raise NoSingleValueError(f"this beam's collapse takes in more than one span; use `{KINEMATIC}`")


def _steps(request: Request) -> list[Step]:
    study = request.study
    if study is None or not (request.name or any(asked.name in _NAMES for asked in request.asks)):
        return []
    collapse, found = study.once(_collapse), study.once(_mechanisms)
    words = Words(collapse.moments, replace(request.maths, fractions=False), is_design(study.structure))
    if request.name == STATIC:
        steps = list(static_steps(words, found.weakest_in_spans()))
    else:
        steps = list(kinematic_steps(words, found, combination_of(collapse)))
    shown = _NAMES if request.name == STATIC else _READ_OFF
    values = dict.fromkeys(
        f"The {asked.noun.removesuffix(', at collapse')}: ${words.maths.quantity(asked.known, asked.dimension)}$."
        for asked in request.asks
        if asked.name in shown and asked.known is not None
    )
    return [*steps, *check_steps(words, study.once(_final)), Step("Results at collapse", tuple(map(Text, values)))]


def _note(request: Request) -> str:
    if request.study is None or not is_design(request.study.structure):
        return ""
    ratios = request.inputs.get(RATIOS, {})
    beams = [member.name for member in request.study.structure.members if not member.bar]
    if all(ratio == 1 for ratio in ratios.values()):
        return f"The plastic moment is ${MP}$ throughout."
    each = (f"${times(request.maths.given(ratios.get(name, 1)), MP)}$ in {escape(name)}" for name in beams)
    return f"The plastic moment is {listed(each)}."


def _of_mechanisms() -> Iterator[Quantity]:
    for design, suffix, what in ((False, "factor", "load factor"), (True, "Mp", "required Mp")):
        meaning = f"the {what} of the worst beam mechanism in that member's span"
        yield Quantity(f"beam_{suffix}", ("member",), meaning, partial(_beam, design))
        for kind, order in (("sway", "from the ground up"), ("gable", "from the right")):
            meaning = f"the {what} of the k-th {kind} mechanism, counted {order}"
            yield Quantity(f"{kind}_{suffix}", ("", "k"), meaning, partial(_frame, kind, design))


QUANTITIES = (
    Quantity("collapse_factor", ("",), "the factor on all loads at plastic collapse", partial(_governing, False)),
    Quantity("required_Mp", ("", "member"), "the Mp at which the given loads just cause collapse", _required),
    Quantity("at_collapse", ("Q",), "force Q at collapse; refused where partial collapse leaves it open", _at_collapse),
    Quantity("hinge_position", ("member",), "s of the plastic hinge between the member's ends", _hinge_position),
    Quantity("possible_hinges", ("",), "the number of positions at which a hinge may form", _possible_hinges),
    Quantity("independent_mechanisms", ("",), "that number, less the redundants that cause bending", _independent),
    *_of_mechanisms(),
)
_NAMES = tuple(quantity.name for quantity in QUANTITIES)

METHOD = Method(
    "Plastic analysis",
    (KINEMATIC, STATIC),
    QUANTITIES,
    _steps,
    inputs={RATIOS: Input(dict[Word, Value], _ratios)},
    check=_check,
    note=_note,
)
