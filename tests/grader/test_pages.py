import re

import pytest
from django.core.management import call_command
from django.test import Client
from django.urls import get_resolver, reverse

from grader.grading.models import Submission
from tests.grader.cast import BEAM, answer, browser_of, enrol, form, work

HTMX = {"HX-Request": "true"}

PUBLIC = {"health", "sign-in", "sign-out", "set-password", "first-account"}
ALLOWED = {
    name: who
    for who, names in {
        ("instructor", "student", "classmate", "outsider"): "home change-password",
        ("instructor", "outsider"): "new-course bank new-template",
        ("student", "classmate"): "problem",
        ("student",): "variant echo hint",
        ("instructor",): """course course-settings course-log people password-link preview edit-template new-set set
            edit-set publish-set release-keys delete-set move-problem retry-draws gradebook work retry-marking
            remove-person""",
    }.items()
    for name in names.split()
}


def test_every_route_admits_only_those_it_should(cast, variant):
    ids = {
        "course_id": cast.course.pk,
        "enrolment_id": enrol(cast.instructor, cast.course, "leaver").enrolments.get().pk,
        "version_id": variant.version_id,
        "set_id": variant.problem.problem_set_id,
        "problem_id": variant.problem_id,
        "variant_id": variant.pk,
        "number": 1,
        "student_id": cast.student.pk,
        "submission_id": answer(variant, Ay="1").submission.pk,
    }
    routes = get_resolver().reverse_dict
    assert {name for name in routes if isinstance(name, str)} == PUBLIC | ALLOWED.keys()
    browsers = {who: browser_of(getattr(cast, who)) for who in ("outsider", "classmate", "student", "instructor")}
    for name, allowed in ALLOWED.items():
        path = reverse(name, kwargs={argument: ids[argument] for argument in routes[name][0][0][1]})
        assert Client().get(path).url.startswith("/sign-in/")
        for who, browser in browsers.items():
            statuses = {browser.get(path).status_code, browser.post(path).status_code} - {405}
            assert statuses <= ({200, 302} if who in allowed else {404}), (name, who)


@pytest.mark.parametrize("grown", [False, True])
def test_busy_pages_cost_the_same_in_a_larger_class(cast, staff, student, django_assert_num_queries, grown):
    for number in range(8 * grown):
        enrol(cast.instructor, cast.course, f"extra{number}")
    variant = cast.variant(problems=1 + 2 * grown, attempts=5)
    for each in variant.problem.variants.all():
        for text in range(1 + grown):
            answer(each, Ay=str(text), Cy="-10")
    path = f"/variants/{variant.pk}/"
    for queries, request in [
        (6, lambda: student.get("/")),
        (7, lambda: student.get(f"/problems/{variant.problem_id}/")),
        (11, lambda: student.post(path, form(Ay="20", Cy="10"), headers=HTMX)),
        (4, lambda: student.get(path, headers=HTMX)),
        (9, lambda: staff.get(f"/courses/{cast.course.pk}/gradebook/")),
        (8, lambda: staff.get(f"/sets/{variant.problem.problem_set_id}/")),
    ]:
        with django_assert_num_queries(queries) as made:
            assert request().status_code == 200
        assert not any("assignments_solution" in query["sql"] for query in made)


def test_each_box_has_its_unit_sign_accuracy_and_attempts(variant, student):
    page, question = student.get(f"/problems/{variant.problem_id}/").text, variant.load().parts[0].question
    assert question.sign and f"{question.sign} {question.accuracy}" in page
    assert 'id="unit-a">kN<' in page
    assert page.count("2 attempts left") == 2


def test_a_live_update_carries_no_answer_box_and_polls_only_while_marking(variant, student):
    path = f"/variants/{variant.pk}/"
    waiting = student.post(path, form(Ay="20"), headers=HTMX).text
    work()
    marked = student.get(path, headers=HTMX).text
    assert ("hx-get" in waiting, "hx-get" in marked) == (True, False)
    assert ">Correct<" in marked
    assert "answer-" not in waiting + marked


def test_a_signed_out_submit_leaves_the_page_in_place(variant, client):
    assert client.post(f"/variants/{variant.pk}/", form(Ay="20"), headers=HTMX).status_code == 403


def test_a_gradebook_cell_leads_to_what_the_student_saw_and_typed(cast, variant, staff):
    answer(variant, Ay="17.25", Cy="10")
    [link] = re.findall(r'<a href="([^"]+)">2</a>', staff.get(f"/courses/{cast.course.pk}/gradebook/").text)
    page = staff.get(link).text
    assert variant.load().figure.svg in page
    assert "17.25" in page


def test_typed_text_stays_text(cast, staff, student):
    attack = '"><script>alert(1)</script>'
    variant = cast.variant(BEAM.replace("Simple beam", f"'{attack}'"), title=attack)
    answer(variant, Ay=attack)
    pages = [student.get("/"), student.get(f"/variants/{variant.pk}/"), staff.get("/bank/")]
    pages.append(staff.get(f"/problems/{variant.problem_id}/students/{cast.student.pk}/"))
    assert all("&lt;script&gt;" in page.text and "<script>" not in page.text for page in pages)


def test_the_content_policy_allows_only_this_sites_files(client):
    policy = client.get("/sign-in/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "unsafe" not in policy


def test_every_file_that_a_page_or_the_stylesheet_names_is_served(db, client):
    stylesheet = b"".join(client.get("/static/kingpost/site.css")).decode()
    paths = re.findall(r'"(/static/.+?)"', client.get("/sign-in/").text)
    paths += [f"/static/{path}" for path in re.findall(r'url\("\.\./(.+?)"', stylesheet)]
    assert {client.head(path).status_code for path in paths} == {200}


def test_an_oversized_request_is_refused(variant, student):
    assert student.post(f"/variants/{variant.pk}/", form(Ay="1" * 3_000_000)).status_code == 400
    assert not Submission.objects.exists()


def test_the_migrations_match_the_models(db, capsys):
    call_command("makemigrations", check=True, dry_run=True)
    assert "No changes" in capsys.readouterr().out
