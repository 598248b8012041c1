from itertools import count

import pytest
from django.utils import timezone

import exercises
from grader.assignments import draws
from grader.assignments.actions import move_problem
from grader.assignments.draws import SEEDS_TRIED, draw_variant
from grader.bank.actions import edit_template
from grader.jobs import State
from tests.grader.cast import BEAM, enrol, work


def with_spans(spans):
    return BEAM.replace("{from: 2, to: 9, step: 0.01}", f"{{choose: {spans}}}")


def spans_of(variants):
    return [variant.load().parameters["a"] for variant in variants.order_by("student")]


def fail_draws(monkeypatch, times):
    real, seeds = exercises.Template.draw, []

    def draw(template, seed, **options):
        seeds.append(seed)
        if len(seeds) <= times:
            raise exercises.ProblemError("the greatest moment is at two places")
        return real(template, seed, **options)

    monkeypatch.setattr(exercises.Template, "draw", draw)
    return seeds


@pytest.fixture
def twins(cast, monkeypatch):
    """Publishes a problem whose students all start from one seed."""
    monkeypatch.setattr(draws, "new_seed", count(100).__next__)

    def publish(source):
        problem = cast.publish(source)
        problem.variants.update(seed=7)
        return problem

    return publish


def test_classmates_get_different_numbers_while_there_are_enough(cast, twins):
    for number in range(4):
        enrol(cast.instructor, cast.course, f"extra{number}")
    problem = twins(with_spans([2, 3, 4, 5, 6, 7]))
    work()
    assert sorted(spans_of(problem.variants)) == [2, 3, 4, 5, 6, 7]
    assert all(each.load().figure and each.load().seed == each.seed for each in problem.variants.all())


def test_classmates_share_numbers_when_there_are_too_few_and_keep_them_through_a_move(cast, twins):
    problem = twins(with_spans([2]))
    work()
    assert spans_of(problem.variants) == [2, 2]
    source = with_spans([2, 3, 4])
    seed = next(n for n in count() if exercises.read_template(source).draw(n).parameters["a"] == 2)
    problem.variants.update(seed=seed)
    move_problem(cast.instructor, problem, edit_template(problem.version.template, source), timezone.now())
    work()
    assert spans_of(problem.variants) == [2, 2, 2, 2]


def test_the_search_for_other_numbers_is_cut_short_when_draws_are_slow(twins, monkeypatch):
    twins(with_spans([2]))
    seeds = fail_draws(monkeypatch, times=0)
    monkeypatch.setattr(draws, "monotonic", count(step=30).__next__)
    work()
    assert len(seeds) == 3  # one for each student, and one in the search


def test_staff_see_why_a_seed_failed_though_the_next_one_worked(cast, staff, student, monkeypatch):
    problem = cast.publish()
    seeds = fail_draws(monkeypatch, times=1)
    work()
    page = staff.get(f"/sets/{problem.problem_set_id}/").text
    assert "2 variants ready" in page
    assert "1 draw failed" in page
    assert "the greatest moment is at two places" in page
    assert f"?seed={seeds[0]}" in page
    assert "greatest moment" not in student.get(f"/problems/{problem.pk}/").text


def test_the_longest_seed_can_be_previewed(variant, staff):
    seed = 2**63 - 1
    assert f"seed {seed}" in staff.get(f"/bank/versions/{variant.version_id}/?seed={seed}").text


def test_a_failed_draw_is_tried_with_another_seed(cast, monkeypatch):
    variant = cast.publish().variants.first()
    seeds = fail_draws(monkeypatch, times=2)
    draw_variant(variant.pk)
    variant.refresh_from_db()
    assert (variant.state, variant.seed, len(set(seeds))) == (State.DONE, seeds[-1], 3)


def test_draws_that_keep_failing_are_shown_to_staff_who_can_retry(cast, staff, student, monkeypatch):
    problem = cast.publish()
    fail_draws(monkeypatch, times=2 * SEEDS_TRIED)
    work()
    assert "Some variants failed" in staff.get(f"/courses/{cast.course.pk}/").text
    assert "2 students have no variant: the greatest moment" in staff.get(f"/sets/{problem.problem_set_id}/").text
    page = student.get(f"/problems/{problem.pk}/").text
    assert "could not be prepared" in page
    assert "greatest moment" not in page
    staff.post(f"/problems/{problem.pk}/retry/")
    work()
    assert "2 variants ready" in staff.get(f"/sets/{problem.problem_set_id}/").text
