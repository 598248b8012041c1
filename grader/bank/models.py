from typing import Any, NoReturn

from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.errors import Refused


class Template(models.Model):
    """A problem's line of versions: an instructor's own, or one from the bundled library."""

    owner = models.ForeignKey(User, models.PROTECT, null=True, related_name="templates")
    slug = models.CharField(max_length=200, blank=True)  # its name in the library

    class Meta:
        constraints = [models.UniqueConstraint(fields=["slug"], condition=~Q(slug=""), name="one_template_per_slug")]

    def __str__(self) -> str:
        return self.slug or f"template {self.pk}"

    def latest(self) -> "TemplateVersion":
        return self.versions.latest("number")


def _refuse_change() -> NoReturn:
    raise Refused(_("A version never changes. Save the edit as a new version."))


class Versions(models.QuerySet["TemplateVersion"]):
    def update(self, **kwargs: Any) -> NoReturn:
        _refuse_change()


class TemplateVersion(models.Model):
    template = models.ForeignKey(Template, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)
    # Read from the source once, for lists and totals.
    title = models.TextField()
    topic = models.TextField(blank=True)
    summary = models.TextField(blank=True)
    points = models.FloatField()

    objects = Versions.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["template", "number"], name="one_version_per_number")]

    def __str__(self) -> str:
        return self.title

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            _refuse_change()
        super().save(*args, **kwargs)
