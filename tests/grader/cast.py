"""The standing cast, and short ways to do what they do."""

import secrets
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import timedelta

from django.db import connection
from django.test import Client
from django.utils import timezone

from grader.accounts.actions import allow_teaching, create_account
from grader.accounts.models import User
from grader.assignments.actions import Terms, create_set, open_problem, publish_set
from grader.assignments.draws import draw_variant
from grader.assignments.models import StudentVariant
from grader.bank.actions import add_template
from grader.courses.actions import add_person, create_course
from grader.courses.models import Course, Role
from grader.grading.actions import mark_submission, submit
from grader.grading.attempts import attempts_by_part
from grader.grading.models import Grade, Submission

# By statics, Ay = 2P/3 = 20 kN and Cy = P/3 = 10 kN, whatever the span.
BEAM = """\
title: Simple beam
parameters:
  a: {from: 2, to: 9, step: 0.01}
  P: {choose: [30]}
statement: The beam carries {{ P }} kN, {{ a }} m from A.
structure:
  nodes: {A: [0, 0], B: [a, 0], C: [3*a, 0]}
  members: [AB, BC]
  supports: {A: pin, C: roller}
  loads:
    - {node: B, fy: -P}
parts:
  Ay: reaction_y(A)
  Cy: {answer: reaction_y(C), points: 2}
"""

# Determinate, and every bar carries a force.
CHOICES = """\
title: Triangle
structure:
  nodes: {A: [0, 0], B: [4, 3], C: [8, 0]}
  defaults: {bar: true}
  members: [AB, BC, AC]
  supports: {A: pin, C: roller}
  loads:
    - {node: B, fy: -10}
parts:
  kind: classification()
  idle: zero_force_members()
"""


@dataclass
class Cast:
    course: Course
    instructor: User
    student: User
    classmate: User
    outsider: User  # teaches another course

    @classmethod
    def create(cls):
        instructor, outsider = (create_account(login=login, name=login.title()) for login in ("instructor", "outsider"))
        for teacher in (instructor, outsider):
            allow_teaching(teacher)
        create_course(outsider, "Another course", "UTC")
        course = create_course(instructor, "Structures", "Europe/London")
        return cls(
            course, instructor, *(enrol(instructor, course, login) for login in ("student", "classmate")), outsider
        )

    def draft(self, source=BEAM, problems=1, **changes):
        now = timezone.now()
        due_at = (now + timedelta(days=1)).replace(second=0, microsecond=0)
        terms = {"title": "Week 1", "due_at": due_at, "attempts": 2, "release_when_due": True} | changes
        versions = [add_template(self.instructor, source) for _ in range(problems)]
        return create_set(self.instructor, self.course, Terms(**terms), versions, now)

    def publish(self, source=BEAM, **changes):
        """The first problem of a new set, with its variants still to be drawn."""
        problem_set = self.draft(source, **changes)
        publish_set(self.instructor, problem_set, timezone.now())
        return problem_set.problems.first()

    def variant(self, source=BEAM, **changes):
        problem = self.publish(source, **changes)
        work()
        return open_problem(self.student, problem)


def enrol(instructor, course, login):
    return add_person(instructor, course, Role.STUDENT, login=login, name=login.title()).user


def work():
    """Does what a worker would, with everything that is owed."""
    for kind, task in ((StudentVariant, draw_variant), (Submission, mark_submission)):
        for row_id in kind.pending().order_by("pk").values_list("pk", flat=True):
            task(row_id)


def send(variant, at=None, **answers):
    return submit(variant, answers, secrets.token_hex(), at or timezone.now())


def answer(variant, at=None, **answers):
    receipt = send(variant, at, **answers)
    work()
    return receipt


def left(variant, part):
    return attempts_by_part(variant)[part].left


def score(variant):
    grade = Grade.objects.get(problem=variant.problem_id, student=variant.student_id)
    return round(grade.share * grade.problem.version.points, 9)


def browser_of(user):
    client = Client()
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    return client


def form(token=None, **answers):
    return {"token": token or secrets.token_hex()} | {f"answer-{part}": text for part, text in answers.items()}


def at_once(*calls):
    """Runs each call in a thread with its own database connection, all released together."""
    start = threading.Barrier(len(calls))

    def run(call):
        try:
            connection.ensure_connection()
            start.wait(timeout=30)
            return call()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as threads:
        return list(threads.map(run, calls))
