"""A variant outlives changes to the code and to its template."""

from datetime import timedelta
from fractions import Fraction

import pytest
from django.utils import timezone

import exercises
from grader.assignments.actions import move_problem, open_problem
from grader.assignments.models import StudentVariant
from grader.bank.actions import add_template, edit_template
from grader.errors import Refused
from tests.grader.cast import BEAM, answer, form, left, score, work

EDITED = BEAM.replace("P", "W").replace("  Ay: reaction_y(A)\n", "").replace("[30]", "[60]")


def move(cast, variant, source=EDITED):
    problem = variant.problem
    move_problem(cast.instructor, problem, edit_template(problem.version.template, source), timezone.now())
    work()
    return open_problem(cast.student, problem)


def test_a_variant_is_stored_whole_and_exactly(cast):
    source = BEAM.replace("  P:", "  third: 1/3\n  P:")
    variant = cast.variant(source)
    stored, drawn = variant.load(), exercises.read_template(source).draw(variant.seed)
    assert stored.parameters["third"] == Fraction(1, 3)
    assert (stored.statement, stored.figure, stored.parts) == (drawn.statement, drawn.figure, drawn.parts)
    assert (stored.engine, variant.load_solution()) == (drawn.engine, drawn.solution)


def test_a_variant_is_shown_and_marked_without_the_generator(variant, student, monkeypatch):
    monkeypatch.delattr(exercises.Template, "draw")
    page = student.get(f"/problems/{variant.problem_id}/").text
    assert variant.load().statement.html in page
    assert variant.load().figure.svg in page
    answer(variant, Ay="20")
    assert score(variant) == 1


def test_an_edit_alone_moves_nobody(cast, variant):
    edit_template(variant.version.template, EDITED)
    variant.problem.refresh_from_db()
    assert open_problem(cast.student, variant.problem) == variant


def test_a_page_left_open_through_a_move_still_submits_and_marks(cast, variant, student):
    move(cast, variant)
    student.post(f"/variants/{variant.pk}/", form(Ay="20", Cy="10"))
    work()
    assert student.get(f"/variants/{variant.pk}/").text.count(">Correct<") == 4  # each part, and its history
    assert score(variant) == 2  # all of the new version's points


def test_a_move_is_logged_and_keeps_old_work_in_view(cast, variant, staff, student):
    answer(variant, Cy="12.345")
    version = edit_template(variant.version.template, EDITED)
    path = f"/problems/{variant.problem_id}/move/{version.pk}/"
    assert path in staff.get(f"/sets/{variant.problem.problem_set_id}/").text
    assert "to version 2?" in staff.get(path).text
    assert StudentVariant.objects.count() == 2
    staff.post(path)
    work()
    assert "from version 1 to version 2" in staff.get(f"/courses/{cast.course.pk}/log/").text
    assert "12.345" in staff.get(f"/problems/{variant.problem_id}/students/{cast.student.pk}/").text
    page = student.get(f"/problems/{variant.problem_id}/").text
    assert "60 kN" in page
    assert f'href="/variants/{variant.pk}/"' in page


def test_the_better_version_counts_and_attempts_start_afresh(cast, variant):
    answer(variant, Ay="20", Cy="1")
    new = move(cast, variant)
    assert left(new, "Cy") == 2
    answer(new, Cy="1")
    assert score(new) == pytest.approx(2 / 3)
    answer(new, Cy="20")
    assert score(new) == 2


def test_new_wording_keeps_a_students_numbers(cast, variant):
    assert move(cast, variant, BEAM.replace("carries", "bears")).load().parameters == variant.load().parameters


def test_a_problem_moves_only_forward_in_its_own_template_and_before_it_is_due(cast, variant):
    now, newer = timezone.now(), edit_template(variant.version.template, EDITED)
    other = edit_template(add_template(cast.instructor, BEAM).template, EDITED)
    for version, moment in [(variant.version, now), (other, now), (newer, now + timedelta(days=2))]:
        with pytest.raises(Refused):
            move_problem(cast.instructor, variant.problem, version, moment)
