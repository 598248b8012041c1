from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.drawing import notation
from grader.accounts.models import User


@cache
def time_zones() -> list[str]:
    places = (name for name in available_timezones() if "/" in name and not name.startswith("Etc/"))
    return ["UTC", *sorted(places)]


class NumberStyle(models.TextChoices):
    EITHER = "either", _("Point or comma: 15.6 or 15,6")
    POINT = "point", _("Point: 1,604.5")
    COMMA = "comma", _("Comma: 1.604,5")


class MomentSide(models.TextChoices):
    TENSION = "tension", _("The tension side: sagging below a beam")
    COMPRESSION = "compression", _("The compression side: sagging above a beam")


class Course(models.Model):
    title = models.CharField(max_length=150)
    time_zone = models.CharField(max_length=64)
    number_style = models.CharField(max_length=6, choices=NumberStyle, default=NumberStyle.EITHER)
    moment_side = models.CharField(max_length=11, choices=MomentSide, default=MomentSide.TENSION)

    def __str__(self) -> str:
        return self.title

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def side(self) -> notation.MomentSide:
        return "compression" if self.moment_side == MomentSide.COMPRESSION else "tension"

    def students(self) -> models.QuerySet[User]:
        return User.objects.filter(enrolments__course=self, enrolments__role=Role.STUDENT, enrolments__active=True)


class Role(models.TextChoices):
    STUDENT = "student", _("Student")
    INSTRUCTOR = "instructor", _("Instructor")


class Enrolment(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="enrolments")
    user = models.ForeignKey(User, models.PROTECT, related_name="enrolments")
    role = models.CharField(max_length=12, choices=Role)
    active = models.BooleanField(default=True)  # removing someone deletes nothing

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_enrolment_per_course")]

    def __str__(self) -> str:
        return f"{self.user} in {self.course}"


class LogEntry(models.Model):
    """Something that a member of staff did, written in the same transaction."""

    course = models.ForeignKey(Course, models.PROTECT, related_name="log")
    actor = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    action = models.CharField(max_length=40)  # the name of the function that did it
    summary = models.TextField()

    def __str__(self) -> str:
        return self.summary
