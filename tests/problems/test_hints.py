import pytest

from exercises import ProblemError, read_template
from tests.problems.cast import BEAM


def hints(source):
    variant = read_template(source).draw(1)
    return variant, {step.heading: parts for step, parts in zip(variant.solution, variant.hints, strict=False)}


def test_a_problem_has_no_hints_unless_it_is_stepwise():
    variant, steps = hints(BEAM)
    assert (variant.stepwise, steps) == (False, {})


def test_each_key_belongs_to_the_first_step_that_shows_it_in_any_unit():
    variant, steps = hints(BEAM + "reveal: stepwise")
    assert [heading for heading, parts in steps.items() if "Cy" in parts] == ["Compatibility"]
    assert sum("sag" in parts for parts in steps.values()) == 1
    assert len(variant.hints) == len(variant.solution) - 1


def test_a_key_that_is_no_number_rules_hints_out():
    variant, steps = hints(BEAM + "  kind: classification()\nreveal: stepwise")
    assert (variant.stepwise, steps) == (True, {})


def test_another_way_to_reveal_is_refused():
    with pytest.raises(ProblemError, match="stepwise"):
        read_template(BEAM + "reveal: stepwize")
