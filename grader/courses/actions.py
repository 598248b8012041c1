from django.db import transaction
from django.utils.translation import gettext as _

from grader.accounts.access import password_path
from grader.accounts.actions import allow_teaching, create_account
from grader.accounts.models import User
from grader.courses.access import may_set_password
from grader.courses.models import Course, Enrolment, LogEntry, MomentSide, NumberStyle, Role
from grader.errors import Refused


def log(actor: User, course: Course, action: str, summary: str) -> None:
    LogEntry.objects.create(actor=actor, course=course, action=action, summary=summary)


@transaction.atomic
def create_course(actor: User, title: str, time_zone: str) -> Course:
    course = Course.objects.create(title=title, time_zone=time_zone)
    Enrolment.objects.create(course=course, user=actor, role=Role.INSTRUCTOR)
    log(actor, course, "create_course", _("Created the course."))
    return course


@transaction.atomic
def edit_course(actor: User, course: Course, title: str, time_zone: str, number_style: str, moment_side: str) -> None:
    restyled, turned = number_style != course.number_style, moment_side != course.moment_side
    course.title, course.time_zone, course.number_style = title, time_zone, number_style
    course.moment_side = moment_side
    course.save(update_fields=["title", "time_zone", "number_style", "moment_side"])
    summary = _("Named the course “%(title)s”, in the time zone %(zone)s.") % {"title": title, "zone": time_zone}
    if restyled:
        summary += " " + _("Set the decimal mark to “%s”.") % NumberStyle(number_style).label
    if turned:
        summary += " " + _("Set the side for moments to “%s”.") % MomentSide(moment_side).label
    log(actor, course, "edit_course", summary)


@transaction.atomic
def add_person(
    actor: User, course: Course, role: str, *, login: str = "", email: str = "", name: str = ""
) -> Enrolment:
    """Enrols the account with that login name or email, which is made if there is none."""
    user = _existing_account(login, email) or create_account(name=name, login=login, email=email)
    if course.enrolments.filter(user=user, active=True).exists():
        raise Refused(_("%(name)s (%(login)s) is already in this course.") % {"name": user.name, "login": user.login})
    enrolment, _created = Enrolment.objects.update_or_create(
        course=course, user=user, defaults={"role": role, "active": True}
    )
    if role == Role.INSTRUCTOR:
        allow_teaching(user)
    values = {"name": user.name, "login": user.login, "role": Role(role).label.lower()}
    log(actor, course, "add_person", _("Added %(name)s (%(login)s) as %(role)s.") % values)
    return enrolment


def _existing_account(login: str, email: str) -> User | None:
    by_login, by_email = (User.objects.known_as(name).first() for name in (login, email))
    if login and email and by_login != by_email:
        raise Refused(_("That login name and email address are not of one account. Give only one of them."))
    return by_login or by_email


@transaction.atomic
def remove_person(actor: User, enrolment: Enrolment) -> None:
    """Their work is kept, and comes back if they are added again."""
    if enrolment.user == actor:
        raise Refused(_("You cannot remove yourself. Ask another instructor to."))
    enrolment.active = False
    enrolment.save(update_fields=["active"])
    values = {"name": enrolment.user.name, "login": enrolment.user.login}
    log(actor, enrolment.course, "remove_person", _("Removed %(name)s (%(login)s).") % values)


def issue_password_link(actor: User, enrolment: Enrolment) -> str:
    person = enrolment.user
    if not may_set_password(actor, person):
        raise Refused(
            _("%s teaches, or is in someone else's course, so only the site's administrator can make their link.")
            % person.name
        )
    values = {"name": person.name, "login": person.login}
    log(actor, enrolment.course, "issue_password_link", _("Made a password link for %(name)s (%(login)s).") % values)
    return password_path(person)
