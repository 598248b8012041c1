"""A variant laid out to be read or printed, away from the site."""

from exercises.language.prose import escape
from exercises.problems.variant import Part, Question, Variant
from exercises.solutions.steps import Block, Picture, Step, Table, Text

SHORT_LABEL = 4  # options such as the names of bars share a line


def paper_steps(variant: Variant, solution: bool) -> tuple[Step, ...]:
    problem: list[Block] = [Text(variant.statement.markdown)] if variant.statement.markdown else []
    problem += [Picture(variant.figure)] if variant.figure else []
    questions = "\n".join(f"{k}. {_question(part.question)}" for k, part in enumerate(variant.parts, 1))
    steps = (Step("", tuple(problem)), Step("Find", (Text(questions),)))
    if not solution:
        return steps
    rows = tuple((_one_line(part.question.prompt.markdown), _answer(part)) for part in variant.parts)
    return (*steps, *variant.solution, Step("Answers", (Table(("Quantity", "Answer"), rows),)))


def _question(question: Question) -> str:
    unit = f" ({escape(question.unit)})" if question.unit else ""
    points = f"{question.points:g} point{'' if question.points == 1 else 's'}."
    notes = escape(f"{question.sign} {question.accuracy} {points}")
    prompt = _one_line(question.prompt.markdown).removesuffix(".") + unit
    labels = [_one_line(option.label.markdown) for option in question.options]
    if sum(map(len, labels)) <= SHORT_LABEL * len(labels):
        labels = ["; ".join(labels)] if labels else []
    options = "".join(f"\n     - {label}" for label in labels)
    return f"{prompt}{'' if prompt.endswith(('?', ':')) else '.'} *{notes}*{options}"


def _answer(part: Part) -> str:
    right = part.key.choice.right if part.key.choice else ()
    labels = [_one_line(option.label.markdown) for option in part.question.options if option.value in right]
    return "; ".join(labels) or escape(part.answer)


def _one_line(markdown: str) -> str:
    return " ".join(markdown.split())
