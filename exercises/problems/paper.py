"""A variant laid out to be read or printed, away from the site."""

from exercises.language.prose import escape
from exercises.problems.variant import Part, Question, Variant
from exercises.solutions.steps import Block, Picture, Step, Table, Text

SHORT_LABEL = 4  # options such as the names of bars share a line


def paper_steps(variant: Variant, solution: bool) -> tuple[Step, ...]:
    problem: list[Block] = [Text(variant.statement.markdown)] if variant.statement.markdown else []
    problem += [Picture(variant.figure)] if variant.figure else []
    questions = "\n".join(f"{k}. {_question(part.question)}" for k, part in enumerate(variant.parts, 1))
    boxes = [block for k, part in enumerate(variant.parts, 1) for block in _grid(f"For part {k}", part, False)]
    boxes += [block for k, part in enumerate(variant.parts, 1) for block in _to_draw_on(k, part.question)]
    steps = (Step("", tuple(problem)), Step("Find", (Text(questions), *(() if solution else boxes))))
    if not solution:
        return steps
    rows = tuple((_one_line(part.question.prompt.markdown), _answer(part)) for part in variant.parts if not part.cells)
    answers: list[Block] = [Table(("Quantity", "Answer"), rows)] if rows else []
    answers += [block for part in variant.parts for block in _grid(part.question.prompt.markdown, part, True)]
    return (*steps, *variant.solution, Step("Answers", tuple(answers)))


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


def _to_draw_on(number: int, question: Question) -> list[Block]:
    return [Picture(question.sketch.figure, f"For part {number}")] if question.sketch else []


def _grid(title: str, part: Part, filled: bool) -> list[Block]:
    if not (grid := part.question.grid):
        return []
    cells = grid.in_rows(part.cells if filled else [f"…… {unit}" for unit in grid.units])
    rows = tuple(tuple(map(escape, (label, *row))) for label, row in zip(grid.rows, cells, strict=True))
    return [Text(f"{_one_line(title).rstrip('.:')}:"), Table(("Row", *map(escape, grid.columns)), rows)]


def _answer(part: Part) -> str:
    if part.question.sketch:
        return escape(" ".join(part.drawing_in_words()))
    right = part.key.choice.right if part.key.choice else ()
    labels = [_one_line(option.label.markdown) for option in part.question.options if option.value in right]
    return "; ".join(labels) or escape(part.answer)


def _one_line(markdown: str) -> str:
    return " ".join(markdown.split())
