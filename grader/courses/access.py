"""Fetch and authorise in one step. To an outsider, nothing exists."""

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from grader.accounts.models import User
from grader.courses.models import Course, Enrolment, Role


def _courses(user: User, role: Role) -> QuerySet[Course]:
    return Course.objects.filter(enrolments__user=user, enrolments__role=role, enrolments__active=True)


def courses_taught(user: User) -> QuerySet[Course]:
    return _courses(user, Role.INSTRUCTOR)


def courses_taken(user: User) -> QuerySet[Course]:
    return _courses(user, Role.STUDENT)


def course_for_staff(user: User, course_id: int) -> Course:
    return get_object_or_404(courses_taught(user), pk=course_id)


def enrolment_for_staff(user: User, enrolment_id: int) -> Enrolment:
    enrolments = Enrolment.objects.filter(course__in=courses_taught(user), active=True)
    return get_object_or_404(enrolments.select_related("course", "user"), pk=enrolment_id)


def may_set_password(actor: User, person: User) -> bool:
    """A password link hands over the account, so it must open nothing that `actor` could not see already."""
    if actor.is_admin:
        return True
    if person.is_admin or (person.can_teach and person.has_usable_password()):
        return False
    return not person.enrolments.exclude(course__in=courses_taught(actor)).exists()
