"""A planted key, solution and seed are searched for in everything that a student is sent."""

import re
from datetime import timedelta

import pytest
import time_machine

from exercises import Variant
from grader.assignments.models import Solution
from tests.grader.cast import BEAM, form, work

# Cy = 221,939.1 / 3 = 73,979.7 kN, and Ay = 147,959.4 kN.
PLANTED = BEAM.replace("[30]", "[221939.1]")
KEYS = re.compile(r"(?<![\w.-])(73\D?9[78]\d|74\D?000|147\D?9[56]\d|148\D?000|7\.39[78]|1\.4(79|80))")
HTMX = {"HX-Request": "true"}


@pytest.fixture
def variant(cast):
    variant = cast.variant(PLANTED, release_when_due=False, attempts=10)
    Solution.objects.update(steps=[{"heading": "Planted working", "blocks": []}])
    return variant


def everything_sent(student, variant):
    path = f"/variants/{variant.pk}/"
    responses = []
    for text in ("1", "-5", "3 m", "what", ""):
        responses.append(student.post(path, form(Ay=text, Cy=text), headers=HTMX))
        responses.append(student.post(f"{path}echo/", form(Cy=text), headers=HTMX))
        work()
        responses.append(student.post(path, form(Ay=text, Cy=text), follow=True))
        responses.append(student.get(path, headers=HTMX))
    others = ["/", f"/problems/{variant.problem_id}/", f"/bank/versions/{variant.version_id}/", "/healthz"]
    responses += [student.get(other) for other in others]
    return "\n".join(response.text for response in responses)


def assert_secret(sent, variant):
    assert "<svg" in sent
    assert not KEYS.search(sent)
    assert "Planted working" not in sent
    assert str(variant.seed) not in sent


def test_nothing_secret_is_sent_before_the_due_date(student, variant):
    assert_secret(everything_sent(student, variant), variant)


def test_keys_are_held_past_the_due_date_until_they_are_released(staff, student, variant):
    problem_set = variant.problem.problem_set
    with time_machine.travel(problem_set.due_at + timedelta(seconds=1)):
        assert_secret(everything_sent(student, variant), variant)
        staff.post(f"/sets/{problem_set.pk}/release/")
        page = student.get(f"/problems/{variant.problem_id}/").text
    assert len(KEYS.findall(page)) == 2
    assert "Planted working" in page
    assert str(variant.seed) not in page


def test_keys_appear_by_themselves_when_the_set_says_so(cast, student):
    variant = cast.variant(PLANTED)
    due_at, shown = variant.problem.problem_set.due_at, []
    for moment in (due_at, due_at + timedelta(seconds=1)):
        with time_machine.travel(moment, tick=False):
            shown.append(bool(KEYS.search(student.get(f"/variants/{variant.pk}/").text)))
    assert shown == [False, True]


def test_the_reason_for_a_marking_failure_stays_with_staff(student, variant, monkeypatch):
    def fail(self, answers, rules):
        raise ValueError(self.parts[1].answer)

    monkeypatch.setattr(Variant, "mark", fail)
    sent = everything_sent(student, variant)
    assert "Marking failed" in sent
    assert_secret(sent, variant)
