"""Marking along the student's own path."""

from collections.abc import Mapping
from dataclasses import replace

from exercises.drawing.figure import Figure
from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Mark
from exercises.marking.rules import Rules
from exercises.problems.errors import ProblemError
from exercises.problems.own_redundants.judging import Verdict
from exercises.problems.own_redundants.reading import read_choice
from exercises.problems.own_redundants.solving import UNREADABLE, keyed_to, verdict_on
from exercises.problems.variant import Origin, Part, Variant

BLANK = "blank"
CHOOSE_FIRST = "Choose a valid set of redundants first: this part depends on them."
CANNOT_FOLLOW = "This part could not be worked out for your redundants. Please choose another set."


def following(variant: Variant, answer: object, solution: bool = True) -> Variant:
    origin = _origin(variant)
    verdict = _verdict(origin, answer)
    if verdict.fault:
        raise ProblemError(verdict.reason)
    values = read_choice(answer)
    keyed = keyed_to(origin, (*values, *verdict.added), solution)
    if keyed.parameters != variant.parameters:
        raise ProblemError("the problem no longer draws this variant's parameters")
    parts = tuple(_part(old, new, origin, values) for old, new in zip(variant.parts, keyed.parts, strict=True))
    return replace(variant, parts=parts, solution=keyed.solution, links=keyed.links, hints=keyed.hints, chosen=values)


def choice_figure(variant: Variant, answer: object) -> Figure | None:
    return _verdict(_origin(variant), answer).figure


def mark_own_path(variant: Variant, answers: Mapping[str, object], rules: Rules) -> dict[str, Mark]:
    origin = _origin(variant)
    answer = answers.get(origin.part)
    verdict = Verdict() if _is_keyed_to(variant, answer) else _verdict(origin, answer)
    if verdict.fault:
        marks = _without_a_choice(variant, answers, rules, CHOOSE_FIRST)
    else:
        try:
            keyed = variant if _is_keyed_to(variant, answer) else following(variant, answer, solution=False)
        except ProblemError:  # its cause is for the author, and may hold a key
            marks = _without_a_choice(variant, answers, rules, CANNOT_FOLLOW)
        else:
            marks = _plain(keyed).mark(answers, rules)
    points = next(part.question.points for part in variant.parts if part.question.name == origin.part)
    marks[origin.part] = _mark(verdict, points)
    return {part.question.name: marks[part.question.name] for part in variant.parts}


def _origin(variant: Variant) -> Origin:
    if variant.origin is None:
        raise ProblemError("the student does not choose the redundants of this problem")
    return variant.origin


def _verdict(origin: Origin, answer: object) -> Verdict:
    try:
        values = read_choice(answer)
    except NotUnderstood as error:
        return Verdict(UNREADABLE, str(error))
    return verdict_on(origin, values) if values else Verdict(BLANK, "No redundants are chosen.")


def _is_keyed_to(variant: Variant, answer: object) -> bool:
    try:
        return bool(variant.chosen) and read_choice(answer) == variant.chosen
    except NotUnderstood:
        return False


def _part(old: Part, new: Part, origin: Origin, values: tuple[str, ...]) -> Part:
    """A part that does not depend on the choice is right or wrong alike for everyone."""
    if old.question.name == origin.part:
        assert old.key.choice
        return Part(old.question, replace(old.key, choice=replace(old.key.choice, right=values)), ", ".join(values))
    if old.question.name in origin.keyed:
        return new
    if old.key.diagram:  # the errors that are carried to it come from the new redundants
        return replace(old, key=new.key)
    if old.key.whole:
        return old
    return replace(old, key=replace(old.key, mistakes=new.key.mistakes, balances=new.key.balances))


def _plain(variant: Variant) -> Variant:
    """All but the choice, to be marked as any other problem is."""
    parts = tuple(part for part in variant.parts if not part.question.releases)
    return replace(variant, parts=parts, origin=None)


def _without_a_choice(variant: Variant, answers: Mapping[str, object], rules: Rules, message: str) -> dict[str, Mark]:
    keyed, plain = _origin(variant).keyed, _plain(variant)
    marks = plain.mark({name: answer for name, answer in answers.items() if name not in keyed}, rules)
    tried = plain.mark({name: answers.get(name) for name in keyed}, rules)
    return marks | {name: Mark("invalid", 0.0, message) for name in keyed if tried[name].outcome != "blank"}


def _mark(verdict: Verdict, points: float) -> Mark:
    if not verdict.fault:
        return Mark("correct", float(points))
    if verdict.fault == BLANK:
        return Mark("blank", 0.0)
    return Mark("invalid" if verdict.fault == UNREADABLE else "incorrect", 0.0, verdict.reason)
