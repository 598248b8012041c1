import re

import pytest

from grader.grading.models import Answer
from tests.grader.cast import form, left, score, work
from tests.problems.test_tables import BEAM, TABLE


@pytest.fixture
def variant(cast):
    return cast.variant(BEAM + TABLE)


def fill(student, variant, *rows):
    student.post(f"/variants/{variant.pk}/", form() | {f"row-{i}-T": row for i, row in enumerate(rows)})
    work()
    return student.get(f"/variants/{variant.pk}/").text


def boxes(page):
    return re.findall(r'name="row-\d-T" value="([^"]*)"', page)


def test_a_grid_keeps_what_was_typed_and_says_which_cells_are_wrong(variant, student):
    page = fill(student, variant, ["6,0", "24"], ["-99", ""])
    assert boxes(page) == ["6,0", "24", "-99", ""]
    assert 'aria-label="Row B, column Along y, mm"' in page
    assert "Wrong: row B, column Along y." in page
    assert score(variant) == 2
    assert "−16 mm" not in page


def test_an_empty_grid_is_no_answer(variant, student):
    fill(student, variant, ["", " "], ["", ""])
    assert not Answer.objects.exists()


@pytest.mark.parametrize("rows", [[["6", "<b>\0"], ["1", "1"]], [["6", "24"]]])
def test_a_grid_that_is_not_understood_costs_no_attempt(variant, student, rows):
    assert "<b>" not in fill(student, variant, *rows)
    assert (Answer.objects.get().outcome, left(variant, "T")) == ("invalid", 2)


def test_a_grid_may_be_longer_than_one_box(variant, student):
    fill(student, variant, *([cell + "0" * 150 for cell in row] for row in (["6.", "24."], ["-16.", "-0.006"])))
    assert len(Answer.objects.get().text) > 600
    assert score(variant) == 4


def test_staff_see_the_key_as_a_table(cast, variant, staff):
    for path in (
        f"/problems/{variant.problem_id}/students/{cast.student.pk}/",
        f"/bank/versions/{variant.version_id}/",
    ):
        assert "<td>−16 mm</td>" in staff.get(path).text
