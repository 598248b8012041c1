import shutil
import subprocess
import unicodedata
from dataclasses import replace

import pytest

from exercises.language.latex import COMMANDS, LAYOUT
from exercises.solutions.pdf import page_pdf
from exercises.solutions.steps import Equation, Picture, Step, Table, Text
from tests.solutions.sample import STEPS

pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext (poppler-utils) is not on PATH")


def printed(steps, title="Title"):
    pdf = page_pdf(title, steps)
    text = subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True, check=True).stdout
    return unicodedata.normalize("NFKC", text.decode())


def one_step(*blocks):
    return [Step("", blocks)]


def test_every_kind_of_block_is_printed():
    text = printed(STEPS)
    expected = ["Virtual work", "Span L", "compression", "609.0", "∫", "√", "otherwise", "0.0027"]
    assert [piece for piece in expected if piece not in text] == []
    assert text.count("12 kN/m") == 2  # in the statement and in the figure


def test_text_is_never_read_as_typst():
    code = '#read("page.typ") @label <x> // = ]'
    text = printed([Step(code, (Text(code), Text(r'$\text{read("page.typ")}$')))], title=code)
    assert text.count(code) == 4  # the title, the heading, the paragraph and the footer
    assert "sys.inputs" not in text


def test_a_long_table_repeats_its_head_on_numbered_pages():
    table = Table(("Bar", "Force"), tuple((f"B{index}", "1.0") for index in range(60)))
    pages = printed(one_step(table)).split("\f")[:-1]
    assert len(pages) == 2
    assert all("Force" in page for page in pages)
    assert "2/2" in pages[1].replace(" ", "")


@pytest.mark.parametrize(
    "block",
    [
        Equation(tuple(f"+ {number}" for number in range(1000, 1030))),
        Equation((" + ".join(map(str, range(1000, 1030))),)),
        Table(("A",) * 30, (tuple(map(str, range(1000, 1030))),)),
    ],
    ids=["many terms", "one long term", "wide table"],
)
def test_nothing_runs_off_the_page(block):
    words = printed(one_step(block)).replace("+", " ").split()
    assert all(str(number) in words for number in range(1000, 1030))


def test_every_symbol_that_a_page_accepts_can_be_printed():
    symbols = sorted(COMMANDS - set(LAYOUT.split()))
    assert "Ω" in printed(one_step(Equation(tuple(symbols))))


def test_pictures_that_belong_together_share_a_page():
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="350"><text x="9" y="30">Sketch</text></svg>'
    picture = next(block for step in STEPS for block in step.blocks if isinstance(block, Picture))
    pictures = [Picture(replace(picture.figure, svg=svg), continues=k > 0) for k in range(6)]
    pages = printed(one_step(*[Text("Words.")] * 20, *pictures)).split("\f")[:-1]
    assert [page.count("Sketch") for page in pages] == [0, 6]
