from django.db.models import Exists, OuterRef, Q, QuerySet
from django.shortcuts import get_object_or_404

from grader.accounts.access import require_teacher
from grader.accounts.models import User
from grader.bank.models import Template, TemplateVersion
from grader.courses.access import courses_taught


def latest_versions(user: User) -> QuerySet[TemplateVersion]:
    """What `user` can put in a set: the library's templates and their own, by topic."""
    newer = TemplateVersion.objects.filter(template=OuterRef("template"), number__gt=OuterRef("number"))
    versions = TemplateVersion.objects.filter(Q(template__owner=None) | Q(template__owner=user), ~Exists(newer))
    return versions.select_related("template").defer("source").order_by("topic", "title", "pk")


def version_for_staff(user: User, version_id: int) -> TemplateVersion:
    """From the library, their own, or a colleague's that is set in a course they teach."""
    require_teacher(user)
    shared = Q(versions__problems__problem_set__course__in=courses_taught(user))
    visible = Template.objects.filter(Q(owner=None) | Q(owner=user) | shared)
    return get_object_or_404(TemplateVersion.objects.select_related("template"), template__in=visible, pk=version_id)
