import logging
from collections.abc import Iterable

from django.db import transaction

from exercises import ProblemError
from exercises.library import Bundled
from grader.accounts.models import User
from grader.bank import drawing
from grader.bank.models import Template, TemplateVersion

logger = logging.getLogger(__name__)


def add_template(owner: User, source: str) -> TemplateVersion:
    """Raises `ProblemError` unless the text can be read and solved."""
    version = _checked(source)
    with transaction.atomic():
        return _append(Template.objects.create(owner=owner), version)


def edit_template(template: Template, source: str) -> TemplateVersion:
    """Makes a new version. Sets keep the one they have until an instructor moves them."""
    return _append(template, _checked(source))


def load_library(library: Iterable[Bundled]) -> None:
    """Adds the bundled templates that are new, and a version for each that has changed."""
    for bundled in library:
        latest = TemplateVersion.objects.filter(template__slug=bundled.slug).order_by("number").last()
        if latest and latest.source == bundled.source:
            continue
        try:
            version = _checked(bundled.source)
        except ProblemError:
            logger.exception("The bundled template %s was left out", bundled.slug)
            continue
        with transaction.atomic():
            _append(Template.objects.get_or_create(slug=bundled.slug)[0], version)


def _checked(source: str) -> TemplateVersion:
    """Solving takes time, so this comes before any transaction."""
    template = drawing.read(source)
    points = drawing.draw(source, seed=1).points
    return TemplateVersion(
        source=source, title=template.title, topic=template.topic, summary=template.summary, points=points
    )


@transaction.atomic
def _append(template: Template, version: TemplateVersion) -> TemplateVersion:
    latest = Template.objects.select_for_update().get(pk=template.pk).versions.order_by("number").last()
    if latest and latest.source == version.source:
        return latest
    version.template, version.number = template, latest.number + 1 if latest else 1
    version.save()
    return version
