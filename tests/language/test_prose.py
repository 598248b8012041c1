import html
import re
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from exercises.language.prose import MAX_LENGTH, ProseError, escape, prose_html, terms_html


def shown(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup))


def formula(latex):
    return prose_html(f"${latex}$", inline=True)


def test_markdown_becomes_paragraphs_and_emphasis():
    assert prose_html("A *beam*.\n\nIts **span**.") == "<p>A <em>beam</em>.</p>\n<p>Its <strong>span</strong>.</p>\n"


def test_inline_text_has_no_blocks():
    assert prose_html("1. *a*", inline=True) == "1. <em>a</em>"


def test_a_table_is_aligned_without_style_attributes():
    markup = prose_html("| a |\n| --: |\n| 1 |")
    assert '<td class="right">1</td>' in markup
    assert "style" not in markup


def test_one_dollar_is_inline_and_two_are_displayed():
    assert re.findall(r'<math display="(\w+)"', prose_html("$a$ $$b$$\n\n$$\nc\n$$")) == ["inline", "block", "block"]


def test_money_is_not_mathematics():
    assert prose_html("From $5 to $6.", inline=True) == "From $5 to $6."


@pytest.mark.parametrize(
    ("latex", "expected"),
    [
        (r"\frac{a}{2}", "<mfrac><mrow><mi>a</mi></mrow><mrow><mn>2</mn></mrow></mfrac>"),
        (r"a = -b", '<mo form="prefix">−</mo>'),
        (r"(a) - b", "<mo>−</mo>"),
        (r"a \pm b", ">±</mo>"),
        (r"\mathrm{d}x", '<mi mathvariant="normal">d</mi>'),
        (r"\Delta", '<mi mathvariant="normal">Δ</mi>'),
        (r"\mathbf{K}\boldsymbol{\delta}", "<mi>𝐊</mi></mrow><mrow><mi>𝜹</mi>"),
        (r"2ex", "<mn>2</mn><mi>e</mi><mi>x</mi>"),
        (r"\text{2 in \% 3mm}", "<mtext>2&nbsp;in&nbsp;%&nbsp;3mm</mtext>"),
        (r"\text{%}", "<mtext>%</mtext>"),
        (r"\big\{ a \big\rangle", ">{</mo><mi>a</mi>"),
        (r"30^\circ", '<mn>30</mn><mi mathvariant="normal">°</mi>'),
        (r"\overline{AB}", '<mrow class="overline">'),
        (r"\begin{aligned} a &= b \end{aligned}", '<mtd class="right"><mi>a</mi></mtd>'),
        (r"\begin{bmatrix} 1 \end{bmatrix}^T", "<msup><mrow><mo>[</mo>"),
    ],
)
def test_latex_becomes_mathml_core(latex, expected):
    assert expected in formula(latex)


@pytest.mark.parametrize("terms", [("a =", "-b"), ("a", "= -b")])
def test_a_sign_after_an_equals_is_unary_wherever_the_line_is_split(terms):
    assert re.search('<mo form="prefix">−|"true"><mrow><mo>−', terms_html(terms))


def test_a_sign_that_opens_a_term_is_binary():
    assert "<mrow></mrow><mo>−</mo>" in terms_html(("a", "- b"))


@pytest.mark.parametrize("text", ["<script>alert(1)</script>", '<img src="x" onerror="alert(1)">', "<math><mi>"])
def test_html_stays_text(text):
    for markup in (prose_html(text, inline=True), formula(rf"\text{{{text}}}")):
        assert shown(markup).replace("\xa0", " ") == text


@pytest.mark.parametrize("target", ["javascript:alert(1)", "data:text/html,x", "ftp://example.org"])
def test_a_link_goes_only_to_the_web(target):
    assert "href" not in prose_html(f"[notes]({target})")
    assert 'href="https://example.org"' in prose_html("[notes](https://example.org)")


@pytest.mark.parametrize(
    ("latex", "cause"),
    [
        (r"\thetta", r"did you mean \theta?"),
        (r"\href{https://example.org}{x}", r"\href is not known"),
        (r"\style{color:red}{x}", r"\style is not known"),
        (r"\def\a{\a\a}\a", r"\def is not known"),
        (r"\unicode{x3c}", r"\unicode is not known"),
        (r"\text{&#x3c;}", "plain words"),
        (r"\frac{a}", "lacks its argument"),
        (r"\sqrt", "lacks its argument"),
        (r"{a", "} is missing"),
        (r"a}", "closes nothing"),
        (r"\left( a", r"\right is missing"),
        (r"\big 2.5", "not a bracket"),
        (r"a_1_2", "two subscripts"),
        (r"a^", "nothing follows"),
        (r"5% of a", r"write \%"),
        (r"a & b", "belongs in a matrix"),
        (r"\begin{tabular}a\end{tabular}", "use one of"),
        ("{" * 21 + "a" + "}" * 21, "nested"),
        (r"\sqrt" * 60 + " a", "nested"),
        ("a" * 5001, "at most 5,000"),
    ],
    ids=lambda value: value[:24],
)
def test_bad_latex_is_refused_with_its_cause(latex, cause):
    with pytest.raises(ProseError, match=re.escape(cause)):
        formula(latex)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("One\n\nThree $a$\nfour $\\nope$", 4),
        ("One\n\n$$\\nope$$", 3),
        ("| a |\n| - |\n| b |\n| $\\nope$ |", 4),
        ("- a\n- ![b](https://example.org/b.png)", 2),
    ],
)
def test_a_mistake_has_its_line(text, line):
    with pytest.raises(ProseError) as caught:
        prose_html(text)
    assert caught.value.line == line


@pytest.mark.parametrize(("text", "cause"), [("a" * (MAX_LENGTH + 1), "limit"), ("> " * 50 + "a", "nested")], ids=len)
def test_text_past_a_limit_is_refused(text, cause):
    with pytest.raises(ProseError, match=cause):
        prose_html(text)


@given(st.text("\\`*_[]()<>$|&#~!-+=.:;1a é\n", min_size=1).filter(str.strip))
def test_escaped_text_reads_as_it_was_written(text):
    markup = prose_html(escape(text))
    assert re.fullmatch("<p>[^<]*</p>\n", markup)
    assert shown(markup).strip() == " ".join(text.split())


PIECES = r"\frac \sqrt \left \right \text \bar \big \limits \sum \begin{matrix} \end{matrix} \\ { } [ ] ( ^ _ & ' < x 1"


@given(st.lists(st.sampled_from(PIECES.split()), min_size=1, max_size=8).map(" ".join))
def test_any_latex_is_typeset_or_refused(latex):
    with suppress(ProseError):
        assert formula(latex).startswith("<math")
