import pytest

from exercises import Variant
from exercises.marking.marker import MAX_LENGTH
from grader.grading import actions
from grader.grading.models import Answer, Grade, Submission
from tests.grader.cast import answer, at_once, browser_of, form, left, score, send, work


def test_each_part_is_marked_and_counted_on_its_own(variant):
    answer(variant, Cy="10 kN")
    assert (score(variant), left(variant, "Ay"), left(variant, "Cy")) == (2, 2, 1)


def test_an_attempt_is_reserved_before_marking(variant):
    send(variant, Ay="1")
    assert left(variant, "Ay") == 1


@pytest.mark.parametrize(
    "text", ["no idea", "9^9^9^9", "2\0", "20" + " " * MAX_LENGTH + "0", "1" * 100_000], ids=range(5)
)
def test_an_answer_that_is_not_understood_costs_nothing(variant, text):
    answer(variant, Ay=text)
    assert (Answer.objects.get().outcome, left(variant, "Ay")) == ("invalid", 2)


def test_blank_boxes_make_no_submission_and_no_grade(variant):
    assert send(variant, Ay="  ", unknown="3").submission is None
    assert not Grade.objects.exists()


def test_an_unchanged_answer_costs_nothing(variant):
    answer(variant, Ay="1")
    answer(variant, Ay=" 1 ", Cy="10")
    assert (left(variant, "Ay"), score(variant)) == (1, 2)


def test_going_back_to_an_earlier_answer_costs_nothing(variant):
    for text in ("1", "oops", "1"):
        answer(variant, Ay=text)
    assert left(variant, "Ay") == 1


def test_a_part_out_of_attempts_is_closed_while_the_others_go_on(variant):
    answer(variant, Ay="1")
    answer(variant, Ay="2")
    assert answer(variant, Ay="20", Cy="10").closed == ("Ay",)
    assert score(variant) == 2


def test_a_correct_part_cannot_be_spoilt(variant):
    answer(variant, Ay="20")
    assert answer(variant, Ay="1").closed == ("Ay",)
    assert score(variant) == 1


def test_the_best_answer_counts_in_whatever_order_they_are_marked(variant):
    for receipt in reversed([send(variant, Ay="20"), send(variant, Ay="1")]):
        actions.mark_submission(receipt.submission.pk)
    assert score(variant) == 1


def test_free_answers_have_a_limit(variant, monkeypatch):
    monkeypatch.setattr(actions, "MAX_FREE_ANSWERS", 1)
    assert [answer(variant, Ay=text).closed for text in ("?", "??", "???", "????")] == [(), (), (), ("Ay",)]


def test_the_marker_is_given_every_current_answer(variant, monkeypatch):
    answer(variant, Ay="1")
    seen, real = [], Variant.mark
    monkeypatch.setattr(
        Variant, "mark", lambda self, answers, rules: seen.append(answers) or real(self, answers, rules)
    )
    answer(variant, Ay="1", Cy="10")
    assert seen == [{"Ay": "1", "Cy": "10"}]


def test_a_repeated_form_returns_the_first_submission(variant):
    first = send(variant, Ay="1").submission
    assert actions.submit(variant, {"Ay": "1"}, first.token, first.received_at).submission == first


@pytest.mark.parametrize("token", ["used", "\0", "x" * 65])
def test_new_answers_on_a_used_or_broken_form_are_kept_on_the_page_and_cost_nothing(variant, student, token):
    student.post(f"/variants/{variant.pk}/", form("used", Ay="1"))
    page = student.post(f"/variants/{variant.pk}/", form(token, Ay="19.5")).text
    assert 'value="19.5"' in page
    assert "Submit again" in page
    assert left(variant, "Ay") == 1


def post_at_once(variant, forms):
    tabs = [(browser_of(variant.student), fields) for fields in forms]
    pages = at_once(*(lambda tab=tab: tab[0].post(f"/variants/{variant.pk}/", tab[1]) for tab in tabs))
    work()
    return sorted(page.status_code for page in pages)


@pytest.mark.django_db(transaction=True)
def test_one_form_posted_many_times_at_once_counts_once(variant):
    assert post_at_once(variant, [form("same", Ay="1")] * 6) == [302] * 6
    assert (Submission.objects.count(), left(variant, "Ay")) == (1, 1)


@pytest.mark.django_db(transaction=True)
def test_tabs_racing_for_the_last_attempt_get_one_between_them(variant):
    answer(variant, Ay="1")
    assert post_at_once(variant, [form(Ay=str(guess)) for guess in range(2, 8)]) == [200] * 5 + [302]
    assert Answer.objects.count() == 2
