"""Whether a choice leaves a stable, determinate structure; if not, why; and the picture of what it leaves."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.errors import ChoiceError
from exercises.analysis.force.looseness import Motion, motion_of
from exercises.analysis.force.method import force_method
from exercises.analysis.force.restraints import in_reaction
from exercises.analysis.force.statics import Statics
from exercises.drawing.figure import Figure
from exercises.drawing.loose import draw_loose
from exercises.drawing.primary import draw_released, effect_in_words, subscript
from exercises.drawing.wording import listed
from exercises.problems.own_redundants.offers import value_of
from exercises.problems.study import Study

MOST_NAMED = 6


@dataclass(frozen=True)
class Verdict:
    fault: str = ""  # a stable name; empty for a valid choice
    reason: str = ""
    added: tuple[str, ...] = ()  # idle axial redundants, numbered after the student's so that every part exists
    figure: Figure | None = None


def judge(study: Study, effects: Sequence[Effect], count: int) -> Verdict:
    """`count` is the number of redundants that the parts may ask about. No reason tells the degree."""
    structure = study.structure
    for effect in effects:
        if isinstance(effect, Reaction) and len(held := in_reaction(effect, structure)) != 1:
            why = "more than one restraint acts that way" if held else "the support does not hold that way"
            return Verdict("no-such-reaction", f"The {_words(study, effect)} cannot be released: {why}.")
        if isinstance(effect, Internal) and effect.action != "axial" and not structure.member[effect.member].EI:
            return Verdict("not-redundant", f"Bar {effect.member} carries only axial force: it has no {effect.action}.")
    statics = Statics(structure)
    fixed = next((effect for effect in effects if not statics.release(effect)), None)
    if motion := motion_of(structure, effects):
        return _mechanism(study, effects, motion, len(effects) > statics.indeterminacy)
    if fixed:
        cause = "is already zero, or follows by equilibrium from your other redundants"
        return Verdict("not-redundant", f"The {_words(study, fixed)} {cause}, so it is not a redundant.")
    try:
        method = force_method(structure, effects)
    except ChoiceError:
        reason = "The released structure is stable, but still indeterminate. Release more."
        return Verdict("still-indeterminate", reason, figure=_primary(study, effects, (), "Still indeterminate"))
    short = max(count - len(effects), 0)
    added, omitted = method.omitted[:short], method.omitted[short:]
    figure = _primary(study, [*effects, *added], omitted, "Your primary structure")
    return Verdict(added=tuple(value_of(effect, structure) for effect in added), figure=figure)


def _mechanism(study: Study, effects: Sequence[Effect], motion: Motion, too_many: bool) -> Verdict:
    if motion.nodes:
        movement = f"{_named('node', motion.nodes)} can move without straining any member"
    elif motion.members:
        movement = f"{_named('member', motion.members)} can move without being strained"
    else:
        movement = f"{_named('joint', motion.joints)} can spin freely"
    lead = "You have released too many forces, which" if too_many else "This choice"
    figure = draw_loose(study.structure, effects, motion, study.notation, f"{movement[0].upper()}{movement[1:]}.")
    verdict = Verdict("mechanism", f"{lead} leaves a mechanism: {movement}.", figure=figure)
    return replace(verdict, fault="too-many-releases") if too_many else verdict


def _primary(study: Study, effects: Sequence[Effect], omitted: Sequence[Effect], title: str) -> Figure:
    labels = {effect: f"X{subscript(i)}" for i, effect in enumerate(effects, 1)}
    return draw_released(study.structure, [*effects, *omitted], study.notation, applied=labels, title=title)


def _named(noun: str, names: Sequence[str]) -> str:
    if len(names) > MOST_NAMED:
        names = [*names[: MOST_NAMED - 1], f"{len(names) - MOST_NAMED + 1} others"]
    return f"{noun}{'s' * (len(names) > 1)} {listed(names)}"


def _words(study: Study, effect: Effect) -> str:
    return effect_in_words(study.structure, effect, study.notation)
