from pathlib import Path

import pytest
from ruamel.yaml import YAML

from tests.marking.marks import mark_formula, outcome

CASES = YAML(typ="safe", pure=True).load(Path(__file__).parents[1] / "reference" / "answers.yaml")
NUMERIC = [case for case in CASES if not isinstance(case["key"], str)]
FORMULAS = [case for case in CASES if isinstance(case["key"], str)]


@pytest.mark.parametrize("case", NUMERIC, ids=lambda case: case["id"])
def test_reference_answer(case):
    options = {name: case.get(name) for name in ("unit", "sense", "tolerance", "scale")}
    assert outcome(case["typed"], case["key"], **options) == case["outcome"]


@pytest.mark.parametrize("case", FORMULAS, ids=lambda case: case["id"])
def test_reference_formula(case):
    assert mark_formula(case["typed"], case["key"], case.get("symbols", [])).outcome == case["outcome"]
