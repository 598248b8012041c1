import sys
from types import SimpleNamespace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

import exercises
from exercises.library import bundled
from exercises.problems.source import MAX_BYTES
from grader.bank.actions import add_template, edit_template, load_library
from grader.bank.models import TemplateVersion
from grader.errors import Refused
from tests.grader.cast import BEAM, browser_of

MISSPELT = BEAM.replace("reaction_y(A)", "reacton_y(A)")


def upload(staff, content):
    return staff.post("/bank/new/", {"file": SimpleUploadedFile("beam.yaml", content)}, follow=True).text


def test_a_pasted_template_is_previewed_with_its_figure_and_keys(staff):
    page = staff.post("/bank/new/", {"source": BEAM.replace("\n", "\r\n")}, follow=True).text
    assert "<svg" in page
    assert "<strong>20" in page
    assert TemplateVersion.objects.get().source == BEAM


def test_an_error_is_shown_at_its_line_and_the_text_is_kept(staff):
    page = staff.post("/bank/new/", {"source": MISSPELT}).text
    assert "line 13" in page
    assert 'class="fault"><span>13</span>' in page
    assert MISSPELT in page
    assert not TemplateVersion.objects.exists()


def test_a_bad_upload_lands_in_the_box_to_be_mended(staff):
    assert MISSPELT in upload(staff, MISSPELT.encode())


def test_a_good_upload_is_saved(staff):
    assert "Saved as version 1" in upload(staff, BEAM.encode("utf-8-sig"))


@pytest.mark.parametrize(
    "content",
    [b"", b"\x89PNG\xff\xfe\0", BEAM.encode() + b"#\0", BEAM.encode() + b"#" * MAX_BYTES],
    ids=["empty", "binary", "nul", "large"],
)
def test_an_unreadable_upload_is_refused(staff, content):
    assert "errorlist" in upload(staff, content)
    assert not TemplateVersion.objects.exists()


def test_a_mechanism_is_refused(staff):
    assert "mechanism" in staff.post("/bank/new/", {"source": BEAM.replace("A: pin, ", "")}).text


def test_an_edit_is_a_new_version_unless_nothing_changed(cast):
    first = add_template(cast.instructor, BEAM)
    assert edit_template(first.template, BEAM) == first
    assert edit_template(first.template, BEAM.replace("Simple", "Plain")).number == 2
    assert TemplateVersion.objects.get(number=1).source == BEAM


def test_a_version_cannot_be_changed(cast):
    version = add_template(cast.instructor, BEAM)
    with pytest.raises(Refused):
        version.save()
    with pytest.raises(Refused):
        TemplateVersion.objects.update(source="")


def test_every_bundled_template_reaches_the_bank(db):
    load_library(bundled())
    assert sorted(TemplateVersion.objects.values_list("template__slug", flat=True)) == sorted(b.slug for b in bundled())


def test_only_a_changed_bundled_file_makes_a_version(db):
    for source in (BEAM, BEAM, BEAM.replace("Simple", "Plain")):
        load_library([SimpleNamespace(slug="beams/simple", source=source)])
    assert [version.title for version in TemplateVersion.objects.order_by("number")] == ["Simple beam", "Plain beam"]


def test_editing_a_bundled_template_makes_a_copy(cast, staff):
    load_library([SimpleNamespace(slug="beams/simple", source=BEAM)])
    original = TemplateVersion.objects.get()
    staff.post(f"/bank/versions/{original.pk}/edit/", {"source": BEAM.replace("Simple", "My")})
    assert original.template.versions.count() == 1
    assert cast.instructor.templates.get().versions.get().title == "My beam"


def test_a_fault_of_ours_in_the_check_gives_the_text_back(staff, monkeypatch):
    monkeypatch.setattr(exercises.Template, "draw", lambda *_, **__: 1 / 0)
    page = staff.post("/bank/new/", {"source": BEAM}).text
    assert "The fault is ours" in page
    assert BEAM in page


def test_text_outlives_a_request_that_is_cut_off_until_it_is_saved(cast, staff, monkeypatch):
    with monkeypatch.context() as cut_off, pytest.raises(SystemExit):
        cut_off.setattr(exercises.Template, "draw", lambda *_, **__: sys.exit())
        staff.post("/bank/new/", {"source": BEAM})
    assert BEAM in staff.get("/bank/new/").text
    assert BEAM not in staff.get("/bank/new/?afresh").text
    assert BEAM not in browser_of(cast.outsider).get("/bank/new/").text
    staff.post("/bank/new/", {"source": BEAM})
    assert BEAM not in staff.get("/bank/new/").text
