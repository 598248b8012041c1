"""A bad file gets its line and its cause, and never a traceback."""

import random
import re

import pytest

from exercises import ProblemError, read_template
from tests.problems.cast import BEAM, draw, edited


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("title:", "titel:", 1, "unknown key 'titel'; did you mean 'title'?"),
        ("title: Propped", "title: Week 1: propped", 1, "put text that holds a colon in quotes"),
        ("title:", "format: 2\nnew: 1\ntitle:", 1, "reads format 1, not format 2"),
        ("title:", "units: {force: m}\ntitle:", 1, "a force is needed"),
        ("title: Propped", "title: Beam #2, a propped", 1, "put the text in quotes"),
        ("title: Propped cantilever", r'title: "With $\theta$"', 1, "single quotes around LaTeX"),
        ("title:", "```yaml\ntitle:", 1, "remove the ``` lines"),
        ("title:", "units: SI\ntitle:", 1, "{force: kN, length: m}"),
        ("{from: 6, to: 12}", "6-12", 3, "looks like a range"),
        ("{from: 6, to: 12}", "[6, 12]", 3, "{choose: [6, 8]}"),
        ("{from: 6, to: 12}", "{from: 6.2, to: 6.8}", 3, "needs a `step`"),
        ("L - a", "sin(pi/2)", 7, "takes degrees"),
        ("a != b", "a - b", 9, "needs a comparison"),
        ("{{ P }}", "{{ P }", 11, "not closed"),
        ("[AB, BC]", "[AB, BC, BA]", 16, "join the same two nodes"),
        ("[AB, BC]", "[[A, B]]", 16, "such as [AB, BC]"),
        ("reaction_y(C)", "reaction(C)", 21, "reaction_x, reaction_y"),
        ("to: 12}", "to: 12", 3, "not closed"),
        ("to: 12}", "to: 12, step: 0}", 3, "greater than zero"),
        ("to: 12}", "to: 12,5}", 3, "decimal point"),
        ("to: 12}", "to: b}", 3, "depends on itself"),
        (", to: 12}", "}", 3, "`from` and `to`"),
        ("from: 2,", "from: 20,", 4, "parameter a has no values"),
        ("  P:", "\tP:", 5, "tab"),
        ("  P:", "  a:", 5, "'a' is given twice"),
        ("mm^4}", "mn^4}", 6, "unknown unit 'mn'"),
        ("L - a", "l - a", 7, "did you mean 'L'?"),
        ("a != b", "a != b\n  - a > L", 10, "the requirement `a > L` is not met; gave up after 5,000 draws"),
        ("$I = {{ I }}", "$I = {{ J }}", 12, "unknown name 'J'"),
        ("$I =", r"$\frak{ I =", 12, ""),
        ("C: [L, 0]}", "C: [L, 0, 0]}", 14, "node C has 3 coordinates"),
        ("C: [L, 0]}", "C: [L, 0], D: [1, 1]}", 14, "no member is joined to node D"),
        ("C: [L, 0]}", "C: L}", 14, "'C' needs a list"),
        ("200 GPa", "200 kN", 15, "E must be a stress, but this is a force"),
        ("E: 200 GPa, ", "", 16, "has I but no E"),
        ("E: 200 GPa,", "EI: 5,", 15, "either EI, or E and I"),
        ("200 GPa", "0", 16, "EI of member AB must be greater than zero"),
        ("[AB, BC]", "[AB, BD]", 16, "unknown node 'D'"),
        ("  members: [AB, BC]\n", "", 13, "'structure' needs 'members'"),
        ("C: roller", "C: rollr", 17, "did you mean 'roller'?"),
        ("A: fixed", "A: roller", 14, "mechanism: nodes A, B and C can move freely along x"),
        ("fy: -P", "Fy: -P", 19, "did you mean 'fy'?"),
        ("fy: -P", "fy: ", 19, "'fy' has no value"),
        ("fy: -P", "wy: -P", 19, "a load on a node cannot take 'wy'"),
        ("node: B", "member: AB", 19, "needs 'at'"),
        ("node: B", "member: BA, at: 1", 19, "did you mean 'AB'?"),
        ("{node: B,", "{member: AB, wx: 1, wy: 1}\n    - {member: BC, at: 50,", 20, "50 is not on member BC"),
        ("node: B, fy: -P", "support: C, dx: 0.01", 19, "does not hold the structure along x"),
        ("node: B, fy: -P", "member: AB, temperature: 20", 19, "needs the alpha of member AB"),
        ("reaction_y(C)", "reaction_y(B)", 21, "node B has no support"),
        ("reaction_y(C)", "reacton_y(C)", 21, "did you mean 'reaction_y'?"),
        ("reaction_y(C)", "moment(AB)", 21, "moment is written moment(member, s)"),
        ("reaction_y(C)", "moment(AB, 99)", 21, "99 is not on member AB"),
        ("reaction_y(C)", "contraflexure(BC, 1)", 21, "no point of contraflexure"),
        ("uy(B)", "uy(AB, 1)", 22, "put an expression with a comma in quotes"),
        ("unit: mm,", "unit: kN,", 22, "must be a force, but this is a length"),
        ("points: 2", "points: -2", 22, "'points' should be greater than or equal to 0"),
        ("points: 2", "tolerance: {relative: 2}", 22, "write 0.02 or 2%"),
    ],
)
def test_a_fault_is_given_with_its_line(old, new, line, cause):
    with pytest.raises(ProblemError, match=re.escape(cause) or None) as caught:
        draw(edited(old, new))
    assert caught.value.line == line


def test_a_fault_in_one_draw_names_its_seed_and_values():
    with pytest.raises(ProblemError, match=r"division by zero \(seed 7: x = 3\)"):
        draw("parameters: {x: {choose: [3]}}\nparts: {y: 1/(x - 3)}", 7)


BOMB = "a0: &a0 [x, x, x, x, x]\n" + "".join(f"a{k + 1}: &a{k + 1} [{f'*a{k}, ' * 9}]\n" for k in range(9))


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("", "list of keys and values"),
        ("#" * 200_001, "too large"),
        ("a: " + "[" * 50_000, "nested more than 20 deep"),
        ("a: &a [*a]", "nested more than 20 deep"),
        (BOMB, "too many items"),
        ("title: !!python/object/apply:os.getcwd []", "no YAML tags"),
        ('title: "\\beta"', "single quotes around LaTeX"),
        (b"\x89PNG\r\n\x1a\n\x81", "known encoding"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_a_hostile_file_is_refused(source, cause):
    with pytest.raises(ProblemError, match=cause):
        read_template(source)


SCRAPS = ["", "0", "-1", "[]", "{}", "~", "x", "A", "AB", "EI", "1e60", "1e-60", "[1, 2]", "{a: 1}", "'", "*a", "5 deg"]


@pytest.mark.parametrize("seed", range(10))
def test_a_damaged_file_is_drawn_or_refused(seed):
    rng = random.Random(seed)
    for _ in range(15):
        word = rng.choice(list(re.finditer(r"[\w.]+|\{[^{}]*\}|\[[^][]*\]", BEAM)))
        try:
            assert read_template(BEAM[: word.start()] + rng.choice(SCRAPS) + BEAM[word.end() :]).draw(1).parts
        except ProblemError as error:
            assert error.line
