"""The problem as it is set, before the student has chosen."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from exercises.language.expressions import Call, Name
from exercises.marking.key import Choice, Key
from exercises.problems.draws import Draw
from exercises.problems.errors import ProblemError
from exercises.problems.own_redundants.offers import releases_of, value_of
from exercises.problems.own_redundants.reading import MAX_CHOSEN
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.source import decode
from exercises.problems.statement import prose
from exercises.problems.variant import Origin, Part, Question, Variant
from exercises.problems.working.influence import overlay_of

S = TypeVar("S", bound=ProblemSpec)
MAX_MEMBERS = 60
ADVICE = "Any choice that leaves a stable, determinate structure is right."
ORDER = "They are numbered X₁, X₂, … in the order in which you choose them."
# The usual prompts for these say what kind of force the redundant is.
_OPEN_PROMPTS = {
    "redundant": "Redundant $X_{{{}}}$",
    "delta": r"Movement $\Delta_{{{0}0}}$ of the primary structure at $X_{{{0}}}$, under the loads",
}


def choosing_parts(spec: ProblemSpec) -> list[str]:
    return [str(name) for name, part in spec.parts.items() if part.answer.expression == Call("redundants", ())]


def without_redundants(spec: S) -> S:
    """With `redundants: student` the choice starts as the automatic one, and the part that asks for it is the sign."""
    names, given = choosing_parts(spec), spec.redundants or ()
    if [formula.expression for formula in given] != [Name("student")]:
        if names:
            line = next(part.line for name, part in spec.parts.items() if name == names[0])
            raise ProblemError("a part whose answer is redundants() needs `redundants: student`", line)
        return spec
    if len(names) != 1:
        raise ProblemError("`redundants: student` needs exactly one part whose answer is redundants()", given[0].line)
    if spec.structure and len(spec.structure.members) > MAX_MEMBERS:
        raise ProblemError(f"`redundants: student` is for at most {MAX_MEMBERS} members", given[0].line)
    return spec.model_copy(update={"redundants": None})


def left_open(variant: Variant, source: str | bytes, spec: ProblemSpec, draw: Draw, feedback: bool) -> Variant:
    """It keeps the keys of the automatic choice, but its questions say nothing of that choice."""
    (name,), specs = choosing_parts(spec), {str(name): part for name, part in spec.parts.items()}
    assert draw.study
    method = draw.study.method
    if not 0 < len(method.redundants) <= MAX_CHOSEN:
        cause = f"the student may choose 1 to {MAX_CHOSEN} redundants, and the structure has {len(method.redundants)}"
        raise ProblemError(cause, specs[name].line)
    keyed = tuple(part for part in specs if part != name and _depends(part, draw))
    if early := next((part for part in list(specs)[: list(specs).index(name)] if part in keyed), None):
        raise ProblemError(f"{early} depends on the redundants, so it must come after {name}", specs[early].line)
    parts = [
        _choice(part, draw) if own == name else _open(part, specs[own], draw) if own in keyed else part
        for part in variant.parts
        for own in [part.question.name]
    ]
    text = decode(source) if isinstance(source, bytes) else source
    side = draw.study.notation.moment_side
    origin = Origin(text, draw.ticket, draw.arrangement, name, keyed, len(method.redundants), feedback, side)
    return replace(variant, parts=tuple(parts), origin=origin)


def _depends(name: str, draw: Draw) -> bool:
    names: Iterable[str] = draw.tables[name].cells if name in draw.tables else [name]
    return any(asked.step for own in names if own in draw.answers for asked in draw.answers[own].needed)


def _choice(part: Part, draw: Draw) -> Part:
    assert draw.study
    releases, own = releases_of(draw.study, overlay_of(draw)), part.question
    automatic = tuple(value_of(effect, draw.study.structure) for effect in draw.study.method.redundants)
    question = Question(own.name, own.prompt, "", ORDER, ADVICE, own.points, releases=releases)
    key = Key(None, choice=Choice(tuple(release.value for release in releases), automatic, multiple=True))
    return Part(question, key, ", ".join(automatic))


def _open(part: Part, spec: PartSpec, draw: Draw) -> Part:
    question, answer = part.question, draw.answers.get(part.question.name)
    if question.grid:
        grid = replace(question.grid, units=("",) * len(question.grid.units))
        return replace(part, question=replace(question, grid=grid, sign=""))
    asked = answer.asked if answer else None
    if asked and asked.name in _OPEN_PROMPTS:
        prompt = prose(_OPEN_PROMPTS[asked.name].format(*asked.arguments), spec.line, inline=True)
        question = replace(question, prompt=question.prompt if spec.prompt else prompt, sign="")
    return replace(part, question=question if asked and asked.name == "primary" else replace(question, unit=""))
