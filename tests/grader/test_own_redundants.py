import json
from datetime import timedelta

import pytest
import time_machine

from exercises.problems.own_redundants import following
from grader.errors import Refused
from grader.grading import actions
from grader.grading.models import Answer, Primary, Submission
from tests.grader.cast import answer, form, left, score, send, work

# A propped cantilever: By = 3wL/8 = 4,629 kN, and MA = wL²/8 = 12,344 kN·m.
PROPPED = """\
title: Propped cantilever
structure:
  nodes: {A: [0, 0], B: [8, 0]}
  members: [AB]
  supports: {A: fixed, B: roller}
  loads: [{member: AB, wy: -1543}]
redundants: student
parts:
  own: redundants()
  f11: flexibility(1, 1)
  X1: redundant(1)
  Ay: reaction_y(A)
"""
PROP, MOMENT, LOOSE, HINGE = (
    json.dumps({"choice": [value]}) for value in ("reaction_y(B)", "reaction_m(A)", "reaction_x(A)", "moment(AB, 4)")
)
HTMX = {"HX-Request": "true"}


@pytest.fixture
def variant(cast):
    return cast.variant(PROPPED)


def outcomes(part):
    return [each.outcome for each in Answer.objects.filter(part=part)]


@pytest.mark.parametrize(
    "choice, f11, redundant", [(PROP, "512/3", "4629"), (MOMENT, "8/3", "12344"), (HINGE, "32/3", "6172")]
)
def test_each_valid_choice_can_earn_full_marks(variant, choice, f11, redundant):
    answer(variant, own=choice, f11=f11, X1=redundant, Ay="7715")
    assert score(variant) == 4


def test_later_marking_and_pages_only_read(variant, student, monkeypatch):
    answer(variant, own=MOMENT)
    answer(variant, own=LOOSE)
    for solver in ("verdict_on", "keyed_to"):
        monkeypatch.setattr(following, solver, None)
    answer(variant, own=MOMENT, X1="12344")
    assert outcomes("X1") == ["correct"]
    assert "primary-structure" in student.get(f"/variants/{variant.pk}/").text


def test_a_new_choice_is_solved_by_a_worker_apart_from_other_marking(
    variant, queued, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        receipt = send(variant, own=MOMENT)
    assert queued("opening") == [("mark_submission", receipt.submission.pk)]
    assert not Primary.objects.exists()


def test_an_answer_marked_before_its_choice_is_still_keyed_to_it(variant):
    send(variant, own=MOMENT)
    actions.mark_submission(send(variant, X1="12344").submission.pk)
    work()
    assert score(variant) == 2


def test_parts_sent_without_a_valid_choice_cost_nothing(variant):
    answer(variant, X1="4629", Ay="7715")
    answer(variant, own=LOOSE, X1="4629")
    assert (left(variant, "X1"), left(variant, "own"), score(variant)) == (2, 1, 1)
    answer(variant, own=PROP, X1="4629")
    assert outcomes("X1") == ["invalid", "invalid", "correct"]


def test_points_under_two_choices_are_not_added(variant, student):
    answer(variant, own=PROP, f11="512/3")
    answer(variant, own=MOMENT, X1="12344")
    assert score(variant) == 2
    answer(variant, f11="8/3")
    answer(variant, own=PROP)
    page = student.get(f"/variants/{variant.pk}/").text
    assert score(variant) == 3
    assert "You have 3 out of 4" in page and "earlier choice has earned more" in page and "12344" in page


def test_a_change_gives_back_right_attempts_but_not_wrong_ones(variant):
    answer(variant, own=PROP, f11="512/3", X1="1")
    answer(variant, X1="2")
    assert answer(variant, own=MOMENT, X1="12344").closed == ("X1",)
    assert (left(variant, "f11"), left(variant, "X1")) == (2, 0)


def test_what_is_left_in_the_boxes_costs_nothing_under_a_new_choice(variant):
    answer(variant, own=PROP, f11="512/3", X1="12344")
    answer(variant, own=MOMENT, f11="512/3", X1="12344")
    assert (outcomes("f11"), left(variant, "f11")) == (["correct", "incorrect"], 2)
    assert outcomes("X1") == ["incorrect", "correct"]


def test_a_wrong_change_leaves_the_valid_choice_in_force(variant, student):
    answer(variant, own=MOMENT)
    answer(variant, own=LOOSE)
    answer(variant, own=LOOSE, X1="12344")
    assert score(variant) == 2
    assert "stay with the last valid choice" in student.get(f"/variants/{variant.pk}/").text


def test_a_choice_after_the_last_attempt_earns_nothing_but_opens_the_rest(cast):
    variant = cast.variant(PROPPED, attempts=1)
    answer(variant, own=LOOSE)
    answer(variant, own=PROP)
    answer(variant, own=MOMENT, X1="12344")
    assert score(variant) == 1


def test_the_number_of_choices_is_limited(variant, monkeypatch):
    monkeypatch.setattr(actions, "MAX_FREE_CHOICES", 0)
    send(variant, own=PROP), send(variant, own=MOMENT)
    with pytest.raises(Refused, match="too many"):
        send(variant, own=HINGE)
    assert send(variant, own=PROP).submission


@pytest.mark.parametrize("text", ["{", '{"choice": ["\\ud800"]}', '{"choice": 3}', "[" * 5000])
def test_a_malformed_choice_is_not_understood(variant, student, text):
    answer(variant, own=text, X1="1")
    assert (outcomes("own"), left(variant, "own")) == (["invalid"], 2)
    assert student.get(f"/variants/{variant.pk}/").status_code == 200


def test_the_form_keeps_the_order_of_picking(variant, student):
    ticked = {"release-own": ["reaction_x(A)", "reaction_m(A)"], "order-own": MOMENT}
    student.post(f"/variants/{variant.pk}/", form() | ticked)
    assert json.loads(Submission.objects.get().typed["own"]) == {"choice": ["reaction_m(A)", "reaction_x(A)"]}


def test_the_keyed_variant_is_secret_until_release_and_then_follows_the_choice(cast, variant, student, staff):
    path = f"/variants/{variant.pk}/"
    answer(variant, own=HINGE, X1="1")
    Primary.objects.update(steps=[{"heading": "Planted working", "blocks": []}])
    key = Primary.objects.get().load().parts[2].answer
    assert key != variant.load().parts[2].answer
    echo = student.post(f"{path}echo/", form(X1="1"))
    before = student.get(path).text + student.get(path, headers=HTMX).text + echo.text
    assert not any(secret in before for secret in (key, "6172", "6,172", "Planted working", "redundants: student"))
    seen = [staff.get(f"/problems/{variant.problem_id}/students/{cast.student.pk}/").text]
    with time_machine.travel(variant.problem.problem_set.due_at + timedelta(seconds=1)):
        seen += [student.get(path).text, student.get(path, headers=HTMX).text]
    assert all(key in page and "Planted working" in page for page in seen)
