import re
from pathlib import Path

import pytest

from tests.marking.marks import EXACT, mark, mark_formula, outcome

MANUAL = Path(__file__).parents[2] / "docs" / "marking.md"
TEXT = MANUAL.read_text(encoding="utf-8")
SPELLINGS = [
    (typed, value, unit)
    for examples, value, unit in re.findall(r"\| (`.*`) \| ([\d.]+) (\S+) \|$", TEXT, re.MULTILINE)
    for typed in re.findall("`(.*?)`", examples)
]
AMBIGUOUS = re.findall(r"^\| `(.*?)` \|", TEXT.split("### Ambiguous text")[1].split("##")[0], re.MULTILINE)
FORMULAS = [
    (typed, key)
    for examples, key in re.findall(r"\| (`.*`) \| `(.*)` \|$", TEXT.split("## Formulas")[1], re.MULTILINE)
    for typed in re.findall("`(.*?)`", examples)
]


def test_the_tables_are_found():
    assert len(SPELLINGS) > 30
    assert len(AMBIGUOUS) > 5
    assert len(FORMULAS) > 15


@pytest.mark.parametrize(("typed", "value", "unit"), SPELLINGS)
def test_spellings_are_read_as_stated(typed, value, unit):
    assert outcome(typed, value, unit, tolerance=EXACT) == "correct"


@pytest.mark.parametrize("typed", AMBIGUOUS)
def test_ambiguous_examples_are_ambiguous(typed):
    assert "could mean" in mark(typed, 1, "kN").message


@pytest.mark.parametrize(("typed", "key"), FORMULAS)
def test_formulas_are_read_as_stated(typed, key):
    assert mark_formula(typed, key, "P w M0 L a theta EI", sense="rotational").outcome == "correct"
