"""Show a student how an answer is being read, before it is marked."""

from dataclasses import dataclass, replace
from decimal import Decimal
from html import escape

from exercises.marking.echo import in_mathml, in_speech
from exercises.marking.errors import NotUnderstood
from exercises.marking.formula_reading import Formula
from exercises.marking.key import Key
from exercises.marking.numerals import with_decimal_mark
from exercises.marking.reading import Reading
from exercises.marking.rules import Rules
from exercises.marking.senses import direction_word
from exercises.marking.tree import Negative, Node, Number
from exercises.marking.typed import box_label, understand


@dataclass(frozen=True)
class Echo:
    html: str = ""  # MathML, safe to put in a page
    text: str = ""  # the same in words, for screen readers
    problem: str = ""  # why the answer would be invalid


def preview(answer: object, key: Key, rules: Rules) -> Echo:
    if key.grid or key.diagram:
        return Echo()
    box = _without_answer(key)
    try:
        typed = understand(answer, box, rules)
    except NotUnderstood as error:
        return Echo(problem=str(error))
    if typed is None:
        return Echo()
    if typed.formula:
        pieces = _formula(typed.formula, box)
    else:
        pieces = _number(typed.reading, box) if typed.reading else [_words(typed.read_as)]
    html, text = "".join(piece.html for piece in pieces), " ".join(piece.text for piece in pieces)
    if not box.choice:
        html, text = (with_decimal_mark(written, rules.number_style) for written in (html, text))
    return Echo(f'<math displaystyle="true"><mrow>{html}</mrow></math>', text)


def _without_answer(key: Key) -> Key:
    """Only what describes the box, so that nothing shown can depend on what is right."""
    samples, choice = key.samples, key.choice
    if samples:
        samples = replace(samples, points=samples.probes, values=(Decimal(0),) * len(samples.probes))
    choice = choice and replace(choice, right=(), either=())
    return Key(None, key.unit, key.sense, over=key.over, samples=samples, whole=key.whole, choice=choice)


def _formula(formula: Formula, box: Key) -> list[Echo]:
    """It has its sign already, so the direction is only a remark."""
    remark = [_words(f"({direction_word(formula.direction, box.sense)})")] if formula.direction else []
    return [_maths(formula.tree), *remark]


def _number(reading: Reading, box: Key) -> list[Echo]:
    """As it was typed, and then as it is marked if that looks different."""
    label = box_label(box)
    pieces = []
    for measure in reading.measures:
        unit = measure.unit.label + (box.over and f"/{box.over}") if measure.unit else label
        pieces += [Echo("<mo>+</mo>", "plus"), *_amount(measure.amount, unit)]
    if reading.direction:
        pieces.append(_words(direction_word(reading.direction, box.sense)))
    size = Number(abs(reading.value))
    marked = _amount(Negative(size) if reading.value < 0 else size, label)
    same = pieces[1 : len(pieces) - (reading.direction > 0)] == marked
    return pieces[1:] if same else [*pieces[1:], Echo("<mo>=</mo>", "equals"), *marked]


def _amount(node: Node, unit: str) -> list[Echo]:
    return [_maths(node), _words(unit)] if unit else [_maths(node)]


def _maths(node: Node) -> Echo:
    return Echo(f"<mrow>{in_mathml(node)}</mrow>", in_speech(node))


def _words(text: str) -> Echo:
    gap = "" if text in ("°", "%") else '<mspace width="0.25em"></mspace>'
    return Echo(f"{gap}<mtext>{escape(text)}</mtext>", text)
