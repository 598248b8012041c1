from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from grader.accounts.access import require_teacher
from grader.courses import access, actions
from grader.courses.forms import CourseForm, EnrolForm, SettingsForm
from grader.courses.models import Enrolment
from grader.web import Request, posted, refusal_as_message, refusal_on_form

PAGE = 100
NEW_LINK = "password-link"  # held in the session until the next page shows it


def new_course(request: Request) -> HttpResponse:
    require_teacher(request.user)
    form = CourseForm(posted(request))
    if form.is_valid():
        return redirect("course", actions.create_course(request.user, **form.cleaned_data).pk)
    return render(request, "courses/new.html", {"form": form})


def course_settings(request: Request, course_id: int) -> HttpResponse:
    course = access.course_for_staff(request.user, course_id)
    form = SettingsForm(posted(request), initial={name: getattr(course, name) for name in SettingsForm.base_fields})
    if form.is_valid():
        actions.edit_course(request.user, course, **form.cleaned_data)
        messages.success(request, _("Saved."))
        return redirect("course-settings", course.pk)
    return render(request, "courses/settings.html", {"course": course, "form": form})


def course_log(request: Request, course_id: int) -> HttpResponse:
    course = access.course_for_staff(request.user, course_id)
    page = Paginator(course.log.select_related("actor").order_by("-pk"), PAGE).get_page(request.GET.get("page"))
    return render(request, "courses/log.html", {"course": course, "page": page})


@never_cache
def people(request: Request, course_id: int) -> HttpResponse:
    course = access.course_for_staff(request.user, course_id)
    form = EnrolForm(posted(request))
    if form.is_valid():
        with refusal_on_form(form):
            enrolment = actions.add_person(request.user, course, **form.cleaned_data)
            person = enrolment.user
            messages.success(request, _("Added %(name)s (%(login)s).") % {"name": person.name, "login": person.login})
            if not person.has_usable_password() and access.may_set_password(request.user, person):
                _offer_link(request, enrolment)
            return redirect("people", course.pk)
    enrolments = course.enrolments.filter(active=True).select_related("user").order_by("role", "user__name", "pk")
    page = Paginator(enrolments, PAGE).get_page(request.GET.get("page"))
    context = {"course": course, "form": form, "page": page, "link": request.session.pop(NEW_LINK, None)}
    return render(request, "courses/people.html", context)


@require_POST
def password_link(request: Request, enrolment_id: int) -> HttpResponse:
    enrolment = access.enrolment_for_staff(request.user, enrolment_id)
    with refusal_as_message(request):
        _offer_link(request, enrolment)
    return redirect("people", enrolment.course_id)


def _offer_link(request: Request, enrolment: Enrolment) -> None:
    path = actions.issue_password_link(request.user, enrolment)
    url = settings.SITE_URL + path if settings.SITE_URL else request.build_absolute_uri(path)
    request.session[NEW_LINK] = {"name": enrolment.user.name, "url": url}


@require_POST
def remove_person(request: Request, enrolment_id: int) -> HttpResponse:
    enrolment = access.enrolment_for_staff(request.user, enrolment_id)
    with refusal_as_message(request):
        actions.remove_person(request.user, enrolment)
        values = {"name": enrolment.user.name, "login": enrolment.user.login}
        messages.success(request, _("Removed %(name)s. Add %(login)s again to bring back their work.") % values)
    return redirect("people", enrolment.course_id)
