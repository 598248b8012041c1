from functools import lru_cache
from typing import Any, NoReturn

from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

import exercises
from grader.accounts.models import User
from grader.errors import Refused

_read = lru_cache(maxsize=64)(exercises.read_template)


class Template(models.Model):
    """A problem's line of versions: an instructor's own, or one from the bundled library."""

    owner = models.ForeignKey(User, models.PROTECT, null=True, related_name="templates")
    slug = models.CharField(max_length=200, blank=True)  # its name in the library

    class Meta:
        constraints = [models.UniqueConstraint(fields=["slug"], condition=~Q(slug=""), name="one_template_per_slug")]

    def __str__(self) -> str:
        return self.slug or f"template {self.pk}"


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

    def read(self) -> exercises.Template:
        return _read(self.source)


class UnsavedText(models.Model):
    """What an editor last sent, kept until it is saved: a slow check can outlast the connection."""

    owner = models.ForeignKey(User, models.CASCADE, related_name="+")
    start = models.ForeignKey(TemplateVersion, models.CASCADE, null=True, related_name="+")  # none for a new template
    source = models.TextField()

    def __str__(self) -> str:
        return f"unsaved text {self.pk}"
