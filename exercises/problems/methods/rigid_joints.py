"""What moment distribution, slope-deflection and redistribution share."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from exercises.analysis.distribution.frame import End, Frame, frame_of
from exercises.analysis.distribution.held import Held, held_of
from exercises.analysis.effects import Effect, Internal
from exercises.analysis.errors import StructureError
from exercises.language.prose import escape
from exercises.problems.methods.declaration import Request
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.study import Study
from exercises.solutions.distribution.statics import statics_steps
from exercises.solutions.distribution.words import way
from exercises.solutions.steps import Step, Text


def frame_in(study: Study) -> Frame:
    return study.once(_frame)


def held_in(study: Study) -> Held:
    return study.once(_held)


def _frame(study: Study) -> Frame:
    return frame_of(study.structure)


def _held(study: Study) -> Held:
    return held_of(frame_in(study))


def sway_number(study: Study, i: int | None) -> int:
    """From 0. It may be left out where there is only one."""
    count = len(held_in(study).freedoms.props)
    if not count:
        raise StructureError("the joints of this structure cannot sway, so it needs no prop")
    if (i is None and count > 1) or (i or 1) > count:
        ways = "one way only" if count == 1 else f"{count} ways; give the number of one, from 1 to {count}"
        raise StructureError(f"this frame can sway in {ways}")
    return (i or 1) - 1


def sway_in_words(study: Study, i: int) -> str:
    prop = held_in(study).freedoms.props[i]
    return f"{escape(prop.node)} {way(prop)}"


def at_end(end: End) -> str:
    return f"on member {escape(end.member)} at its end {escape(end.node)}"


def call(name: str, end: End, *numbers: int) -> str:
    return f"{name}({', '.join((*end, *map(str, numbers)))})"


def of_sway(study: Study, name: str, *arguments: str | int) -> str:
    """A quantity whose numbers count sways, as it is usually asked: without them where there is only one sway."""
    several = len(held_in(study).swayed) > 1
    return f"{name}({', '.join(str(each) for each in arguments if several or isinstance(each, str))})"


def with_numbered_form(asked: Asked, numbered: str, number: int | None) -> Asked:
    """Asked without its sway's number, it follows from a part that asks for it with the number."""
    return asked if number else replace(asked, recipes=lambda: [*asked.recipes(), numbered])


def weighted(terms: Iterable[tuple[float, str]], constant: float = 0) -> str:
    """A recipe that is a sum of multiples."""
    return " + ".join(
        [*(f"({float(weight)!r}) * {text}" for weight, text in terms if weight), f"({float(constant)!r})"]
    )


def ends_at(study: Study, effect: Effect) -> Iterator[tuple[End, int]]:
    """The end at which a bending moment acts, if any, and the sign that turns the end moment into it."""
    if isinstance(effect, Internal) and effect.action == "moment" and not study.structure.exact:
        member = study.structure.member[effect.member]
        for node, s, sign in ((member.start, 0, 1), (member.end, member.length, -1)):
            if effect.s == s and (end := End(member.name, node.name)) in frame_in(study).span:
                yield end, sign


def own(request: Request, quantities: Sequence[Quantity]) -> list[Asked]:
    names = {quantity.name for quantity in quantities}
    return [asked for asked in request.asks if asked.name in names]


def closing_steps(request: Request, study: Study) -> list[Step]:
    """The core's own working gives the reactions and diagrams unless the method is named."""
    return statics_steps(held_in(study), study.method.final, request.maths) if request.name else []


def restating_step(heading: str, asks: Sequence[Asked], request: Request, study: Study) -> Step:
    def value(asked: Asked) -> str:
        write = request.maths.movement if asked.elastic else request.maths.quantity
        return write(asked.value(study.method), asked.dimension)

    lines = dict.fromkeys(f"- The {asked.noun}: ${value(asked)}$." for asked in asks)
    return Step(heading, (Text("\n".join(lines)),) if lines else ())
