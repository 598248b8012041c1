"""The manual's examples are run, so that they stay true."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from exercises import read_template
from exercises.commands.main import run
from exercises.problems.manual import quantity_table

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def examples(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    return [pytest.param(block, id=page.name) for page in PAGES for block in pattern.findall(page.read_text("utf-8"))]


@pytest.fixture(autouse=True)
def in_the_checkout(monkeypatch):
    monkeypatch.chdir(ROOT)


@pytest.mark.parametrize("source", examples("yaml"))
def test_a_problem_file_can_be_drawn(source):
    assert read_template(source).draw(1).parts


@pytest.mark.parametrize("session", examples("console"))
def test_a_command_prints_what_is_shown(session, capsys):
    command, output = session.split("\n", 1)
    assert run(shlex.split(command.removeprefix("$ kingpost "))) == 0
    assert capsys.readouterr().out == output


@pytest.mark.parametrize("session", examples("python"))
def test_python_gives_what_is_shown(session):
    results = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(session, {}, "example", None, 0))
    assert results.attempted and not results.failed


def test_the_table_of_quantities_is_current():
    assert (ROOT / "docs/quantities.md").read_text("utf-8").endswith(quantity_table() + "\n")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
