import logging
from collections.abc import Iterable

from django.db import transaction

from exercises import ProblemError, read_template
from exercises.library import Bundled
from grader.accounts.models import User
from grader.bank.models import Template, TemplateVersion, UnsavedText

logger = logging.getLogger(__name__)


def add_template(owner: User, source: str) -> TemplateVersion:
    """Raises `ProblemError` unless the text can be read and solved."""
    version = _checked(source)
    with transaction.atomic():
        return _append(Template.objects.create(owner=owner), version)


def edit_template(template: Template, source: str) -> TemplateVersion:
    """Makes a new version. Sets keep the one they have until an instructor moves them."""
    return _append(template, _checked(source))


def save_text(author: User, start: TemplateVersion | None, source: str) -> TemplateVersion:
    """A new version of the author's own template, else a new template. Whatever goes wrong, the text is kept."""
    unsaved = UnsavedText.objects.filter(owner=author, start=start)
    with transaction.atomic():
        unsaved.delete()
        UnsavedText.objects.create(owner=author, start=start, source=source.replace("\0", "\N{REPLACEMENT CHARACTER}"))
    if start and start.template.owner_id == author.pk:
        version = edit_template(start.template, source)
    else:
        version = add_template(author, source)
    unsaved.filter(source=source).delete()
    return version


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
    template = read_template(source)
    points = template.draw(seed=1).points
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
