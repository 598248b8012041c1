import pytest

from exercises import ProblemError, read_template
from exercises.drawing.collisions import collisions
from tests.problems.cast import draw
from tests.reference.test_solver_cases import near_typical

SPAN = "{nodes: {A: [0, 0], B: [10, 0]}, members: [AB], supports: {A: pin, B: roller}}"
SYMBOLIC_SPAN = SPAN.replace("10", "L")
CANTILEVER = "{nodes: {A: [0, 0], B: [4, 0]}, members: [AB], supports: {A: fixed}}"
OVERHANGS = """{nodes: {A: [0, 0], B: [2, 0], C: [8, 0], D: [10, 0]}, members: [AB, BC, CD],
  supports: {B: pin, C: roller}}"""
THREE_SPANS = """{nodes: {A: [0, 0], B: [6, 0], C: [12, 0], D: [18, 0]}, members: [AB, BC, CD],
  supports: {A: pin, B: roller, C: roller, D: roller}}"""
TRAIN = "{path: [AB], axles: [40, 20], gaps: [3]}"
PATCH = "{path: [AB], patch: {intensity: 6, length: 5}}"
SPANS = "{path: [AB, BC, CD], udl: 10, by_span: true}"


def source(ask, structure, moving, more=""):
    return f'parts: {{x: "{ask}"}}\nmoving: {moving}\nstructure: {structure}\n{more}'


@pytest.mark.parametrize(
    ("ask", "structure", "moving", "expected"),
    [
        ("max_effect(moment(AB, 4))", SPAN, TRAIN, 40 * 2.4 + 20 * 1.2),
        ("max_effect_at(moment(AB, 4), 2)", SPAN, TRAIN, 7),
        ("max_effect(shear(AB, 4))", SPAN, TRAIN, 40 * 0.6 + 20 * 0.3),
        ("min_effect(moment(AB, 4))", SPAN, TRAIN, 0),
        ("max_effect(reaction_y(B))", SPAN, TRAIN.replace("}", ", reversible: true}"), 40 + 20 * 0.7),
        ("absolute_max_moment()", SPAN, TRAIN, 60 * 4.5**2 / 10),
        ("max_effect(max_moment(AB))", SPAN, TRAIN, 60 * 4.5**2 / 10),
        ("absolute_max_moment_at(AB)", SPAN, TRAIN, 4.5),
        ("max_effect_at(max_moment(), 2)", SPAN, TRAIN, 7.5),
        ("max_effect(max_abs_shear())", SPAN, TRAIN, 54),
        ("absolute_min_shear()", SPAN, TRAIN, -48),
        ("absolute_max_moment()", SPAN, "{path: AB, axles: [40, 40], gaps: [7]}", 100),
        ("max_effect_at(moment(AB, 4))", SPAN, PATCH, 2),
        ("max_moving(moment(AB, 4))", SPAN, PATCH, 6 * 5 * (2.4 + 1.2) / 2),
        ("absolute_max_moment()", SPAN, PATCH, 6 * 5 * (20 - 5) / 8),
        ("max_effect(reaction_y(A))", SPAN, PATCH.replace("5", "15"), 30),
        ("positive_area(shear(AB, 4))", SPAN, TRAIN, 1.8),
        ("negative_area(shear(AB, 4))", SPAN, TRAIN, -0.8),
        ("influence_area(shear(AB, 5))", SPAN, TRAIN, 0),
        ("influence_zero(shear(AB, 4))", SPAN, TRAIN, 4),
        ("max_loaded_length(shear(AB, 4))", SPAN, "{path: AB, udl: 3}", 6),
        ("max_effect(shear(AB, 4))", CANTILEVER, "{path: AB, axles: 9}", 9),
        ("max_influence_at(shear(AB, 4))", CANTILEVER, "{path: AB}", 4),
        ("min_effect(moment(BC, 3))", OVERHANGS, "{path: [AB, BC, CD], axles: [5, 5], gaps: 10}", -10),
        ("min_influence_at(reaction_y(B))", OVERHANGS, "{path: [AB, BC, CD]}", 10),
        ("min_influence_at(reaction_y(B))", OVERHANGS, "{path: [CD, BC, AB]}", 0),
        ("min_influence(reaction_y(B))", OVERHANGS, "{path: [CD, BC, AB]}", -1 / 3),
        ("min_effect(moment(AB, 6))", THREE_SPANS, SPANS, -7 * 10 * 6**2 / 60),
        ("max_loaded_spans(moment(AB, 3))", THREE_SPANS, SPANS, 2),
        ("absolute_max_moment()", THREE_SPANS, SPANS, 0.45**2 / 2 * 10 * 6**2),
        ("absolute_max_moment_at(AB)", THREE_SPANS, SPANS, 0.45 * 6),
    ],
)
def test_a_key_is_what_a_hand_calculation_gives(ask, structure, moving, expected):
    variant = read_template(source(ask, structure, moving)).draw(1)
    assert float(variant.parts[0].key.value) == pytest.approx(expected, rel=1e-9, abs=0)
    assert collisions(variant.figure) == []


@pytest.mark.parametrize(
    ("ask", "moving", "formula"),
    [
        ("max_effect(moment(AB, a))", "{path: AB, axles: P, udl: w}", "a*(L-a)*(P/L + w/2)"),
        ("absolute_max_moment()", "{path: AB, axles: [2*P, P], gaps: a}", "3*P*(L/2 - a/6)^2/L"),
        ("absolute_max_moment_at()", "{path: AB, axles: [2*P, P], gaps: a}", "L/2 - a/6"),
        ("absolute_max_moment()", "{path: AB, axles: P, udl: w}", "P*L/4 + w*L^2/8"),
        ("absolute_max_moment()", "{path: AB, patch: {intensity: w, length: a}}", "w*a*(2*L - a)/8"),
        ("max_patch_at(moment(AB, L/4))", "{path: AB, patch: {intensity: w, length: a}}", "(L - a)/4"),
        ("min_effect(uy(AB, L/2))", "{path: AB, axles: P}", "-P*L^3/(48*EI)"),
    ],
)
def test_symbols_give_formulas(ask, moving, formula):
    variant = read_template(source(ask, SYMBOLIC_SPAN, moving, "symbols: {L: 10, a: 3, P: 7, w: 2}")).draw(1)
    typical = {"L": 10, "a": 3, "P": 7, "w": 2}
    assert near_typical(variant.parts[0].key.formula, typical) == pytest.approx(near_typical(formula, typical))


@pytest.mark.parametrize(
    ("ask", "moving", "error"),
    [
        ("max_effect(reaction_y(B))", "{path: [AB, CD], axles: 1}", "line 2: the path is broken"),
        ("max_effect(reaction_y(B))", "{path: [AB, AB], axles: 1}", "line 2: member AB is on the path twice"),
        ("max_effect(reaction_y(B))", "{path: [AX], axles: 1}", "line 2: .*AX"),
        ("max_effect(reaction_y(B))", "{path: AB, axles: [1, 2]}", "line 2: .*one gap between each axle"),
        ("max_effect(reaction_y(B))", "{path: AB, axles: [1, 2], gaps: 0}", "line 2: a gap between axles must be"),
        ("max_effect(reaction_y(B))", "{path: AB, axles: -5}", "line 2: an axle load cannot be negative"),
        ("max_effect(reaction_y(B))", f"{{path: AB, axles: {[1] * 31}}}", "line 2: .*at most 30"),
        ("max_effect(reaction_y(B))", "{path: AB}", "line 1: that needs a moving load"),
        ("max_effect(max_uy(AB))", SPANS, "line 1: max_uy has no influence line"),
        ("min_effect(max_moment())", SPANS, "line 1: max_moment goes with max_effect"),
        ("absolute_max_moment_at()", SPANS, "line 1: .*tie"),
        ("max_effect_at(moment(BC, 3))", "{path: BC, axles: [5, 5], gaps: 1}", "line 1: .*tie"),
        ("min_effect_at(moment(BC, 3))", "{path: BC, axles: 5}", "line 1: .*staying off"),
    ],
)
def test_a_bad_request_is_refused_at_its_line(ask, moving, error):
    with pytest.raises(ProblemError, match=error):
        draw(source(ask, THREE_SPANS, moving))


def test_a_line_with_logarithms_has_no_formula():
    tapered = "{nodes: {A: [0, 0], B: [L, 0]}, members: {AB: {EI: [2*EI, EI]}}, supports: {A: fixed, B: roller}}"
    with pytest.raises(ProblemError, match="has logarithms"):
        draw(source("max_effect(reaction_m(A))", tapered, "{path: AB, axles: P}", "symbols: [L, P]"))


def test_the_figure_shows_the_load_and_the_section():
    figure = read_template(source("max_effect(moment(AB, 4))", SPAN, TRAIN)).draw(1, solution=False).figure
    for text in ("40 kN", "20 kN", "3 m", "4 m from A"):
        assert text in figure.svg and text in " ".join(figure.description)


def test_the_figure_does_not_show_a_section_that_must_be_found():
    ask = "max_effect(shear(AB, absolute_max_moment_at(AB)))"
    figure = read_template(source(ask, SPAN, TRAIN)).draw(1, solution=False).figure
    assert "4.5 m" not in figure.svg + " ".join(figure.description)
