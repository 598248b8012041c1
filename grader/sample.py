"""The demo's sample course."""

from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from tzlocal import get_localzone_name

from grader.accounts.actions import create_account
from grader.accounts.models import User
from grader.assignments.actions import Terms, create_set, publish_set
from grader.bank.access import latest_versions
from grader.courses.actions import add_person, create_course
from grader.courses.models import Role, time_zones

INSTRUCTOR = "instructor"
STUDENTS = [f"student{number}" for number in range(1, 5)]
TOUR = (
    "beams/propped-cantilever",
    "frames/three-pinned-portal",
    "trusses/pratt-truss",
    "force-method/own-redundants-beam",
    "beams/draw-shear-and-moment",
)


@transaction.atomic
def create_sample_course(password: str) -> None:
    instructor = create_account(login=INSTRUCTOR, name="Sample Instructor", password=password, is_admin=True)
    zone = get_localzone_name()
    course = create_course(instructor, "Structural Analysis (sample data)", zone if zone in time_zones() else "UTC")
    for number, login in enumerate(STUDENTS, start=1):
        student = create_account(login=login, name=f"Sample Student {number}", password=password)
        add_person(instructor, course, Role.STUDENT, login=student.login)
    now = timezone.now()
    due_at = (now.astimezone(course.zone) + timedelta(days=14)).replace(hour=17, minute=0, second=0, microsecond=0)
    versions = [latest_versions(instructor).get(template__slug=slug) for slug in TOUR]
    terms = Terms("Sample set: a tour of the library", due_at, attempts=3, release_when_due=True)
    publish_set(instructor, create_set(instructor, course, terms, versions, now), now)


def sample_accounts() -> list[User]:
    return list(User.objects.filter(login__in=[INSTRUCTOR, *STUDENTS]).order_by("pk"))
