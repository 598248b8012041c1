import json
import subprocess
import sys
from pathlib import Path

import pytest

from exercises.commands.main import run
from tests.problems.cast import BEAM

MANAGE = Path(__file__).parents[2] / "manage.py"


@pytest.fixture(autouse=True)
def beam(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("beam.yaml").write_text(BEAM, encoding="utf-8")


def json_lines(capsys):
    return [json.loads(line) for line in capsys.readouterr().out.splitlines()]


def test_solve_prints_a_line_for_each_file_and_fails_if_any_did(capsys):
    assert run(["solve", "missing.yaml", "beam.yaml", "--json"]) == 1
    missing, solved = json_lines(capsys)
    assert missing == {"file": "missing.yaml", "error": "cannot read the file: No such file or directory"}
    assert solved["parameters"]["L"] == 10
    assert solved["answers"]["Cy"] == {"value": 35.2, "unit": "kN"}


def test_solve_prints_for_a_person(capsys):
    assert run(["solve", "beam.yaml"]) == 0
    assert "sag = −3.901 mm" in capsys.readouterr().out


def test_mark_carries_on_past_a_bad_line(capsys):
    Path("s.jsonl").write_text('{"Cy": "35,2 kN"}\nnonsense\n{"cy": 1}\n\n{"Cy": "big", "sag": -3.9}\n')
    assert run(["mark", "beam.yaml", "s.jsonl"]) == 1
    first, bad, misspelt, last = json_lines(capsys)
    assert (first["score"], first["out_of"], first["parts"]["sag"]["outcome"]) == (1, 3, "blank")
    assert bad["error"].startswith("line 2:")
    assert "did you mean 'Cy'" in misspelt["error"]
    assert (last["score"], last["parts"]["Cy"]["outcome"]) == (2, "invalid")


@pytest.mark.parametrize(("name", "start"), [("a.svg", b"<svg"), ("a.pdf", b"%PDF"), ("a.html", b"<!doctype")])
def test_render_writes_each_format(name, start):
    assert run(["render", "beam.yaml", "-o", name]) == 0
    assert Path(name).read_bytes().lower().startswith(start.lower())


def test_render_shows_keys_only_when_asked():
    run(["render", "beam.yaml", "-o", "problem.html"])
    run(["render", "beam.yaml", "--solution", "-o", "solution.html"])
    assert "35.2" not in Path("problem.html").read_text(encoding="utf-8")
    assert "35.2" in Path("solution.html").read_text(encoding="utf-8")


def test_render_refuses_an_unknown_format(capsys):
    assert run(["render", "beam.yaml", "-o", "a.docx"]) == 1
    assert ".html, .pdf or .svg" in capsys.readouterr().err


def test_solve_does_not_load_django():
    done = subprocess.run([sys.executable, "-X", "importtime", MANAGE, "solve", "beam.yaml"], capture_output=True)
    assert done.returncode == 0
    assert b"django" not in done.stderr
