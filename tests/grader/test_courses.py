import pytest

from grader.accounts.models import User
from grader.courses.actions import add_person, issue_password_link, remove_person
from grader.courses.models import Course, Role
from grader.errors import Refused
from tests.grader.cast import answer, score


def add(staff, cast, **fields):
    return staff.post(f"/courses/{cast.course.pk}/people/", {"role": "student"} | fields, follow=True).text


def test_create_a_course_in_a_time_zone(staff):
    page = staff.post("/courses/new/", {"title": "Statics", "time_zone": "Asia/Kolkata"}, follow=True)
    assert "No sets yet" in page.text
    assert Course.objects.get(title="Statics").time_zone == "Asia/Kolkata"


def test_an_unknown_zone_is_refused_and_the_title_kept(staff):
    assert 'value="Statics"' in staff.post("/courses/new/", {"title": "Statics", "time_zone": "Mars/Base"}).text
    assert not Course.objects.filter(title="Statics").exists()


def test_a_new_person_gets_a_link_shown_once(cast, staff):
    assert "http://testserver/password/" in add(staff, cast, name="Zoë", login="007")
    assert "http://testserver/password/" not in staff.get(f"/courses/{cast.course.pk}/people/").text
    assert cast.course.students().filter(login="007", email="").exists()


def test_an_existing_account_is_enrolled_as_it_is_and_not_handed_over(cast, staff):
    assert "http://testserver/password/" not in add(staff, cast, name="Renamed", login="OUTSIDER")
    assert cast.course.students().get(login="outsider").name == "Outsider"


def test_a_login_and_an_email_of_different_people_are_refused(cast, staff):
    assert "not of one account" in add(staff, cast, name="Someone", login="outsider", email="someone@example.edu")


def test_adding_someone_twice_does_not_change_their_role(cast, staff):
    assert "already in this course" in add(staff, cast, login="instructor")
    assert cast.instructor.enrolments.get().role == Role.INSTRUCTOR


def test_a_new_instructor_can_teach(cast, staff):
    add(staff, cast, name="Colleague", email="c@example.edu", role="instructor")
    assert User.objects.get(login="c@example.edu").can_teach


def test_enrolling_someone_elses_student_gives_no_way_into_their_account(cast):
    enrolment = add_person(cast.outsider, cast.outsider.enrolments.get().course, Role.STUDENT, login="student")
    with pytest.raises(Refused):
        issue_password_link(cast.outsider, enrolment)
    cast.outsider.is_admin = True
    assert issue_password_link(cast.outsider, enrolment).startswith("/password/")


def test_removing_a_student_shuts_them_out_and_keeps_their_work(cast, variant, staff, student):
    answer(variant, Ay="20")
    staff.post(f"/enrolments/{cast.student.enrolments.get().pk}/remove/")
    assert student.get(f"/variants/{variant.pk}/").status_code == 404
    add(staff, cast, login="student")
    assert (student.get(f"/variants/{variant.pk}/").status_code, score(variant)) == (200, 1)


def test_a_course_keeps_an_instructor(cast):
    with pytest.raises(Refused):
        remove_person(cast.instructor, cast.instructor.enrolments.get())
