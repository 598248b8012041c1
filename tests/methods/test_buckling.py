import math
import random
from pathlib import Path

import numpy as np
import pytest
from scipy.linalg import eigh

import exercises.library
from exercises import read_template
from exercises.analysis.buckling.column import IMPERFECTIONS, Axis, Column
from exercises.analysis.buckling.lengths import FACTORS
from exercises.analysis.buckling.profiles import Profile
from exercises.drawing.collisions import collisions
from exercises.problems.errors import ProblemError
from exercises.solutions.html import steps_html
from tests.problems.test_plan import numbers_in, results_in

LIBRARY = Path(exercises.library.__file__).parent / "buckling"
STEEL = "E: 210 GPa, fy: 275 MPa"
AXES = "axes: {y: {i: 188, length: 8500}, z: {i: 42, length: 850}}"
BEAM = f"A: 9460, {STEEL}, {AXES}, profile: {{shape: rolled-I, h: 457, b: 190.4, tw: 9, tf: 14.5, r: 10.2}}"
LACING = "spacing: 550, bay: 850, flat: [50, 10], load: 4000 kN"
LACED = f"A: 8950, {STEEL}, height: 8500, axes: {{y: {{i: 188, curve: a}}}}, lacing: {{{LACING}}}"


def variant(column, asks, head="units: {force: N, length: mm}"):
    parts = "".join(f"  p{k}: {ask}\n" for k, ask in enumerate(asks))
    return read_template(f"{head}\nmethod: buckling\ncolumn: {{{column}}}\nparts:\n{parts}").draw(1)


def check(column, expected, rel=1e-3, **more):
    """The keys are as expected, and the working arrives at each of them."""
    drawn = variant(column, expected, **more)
    keys = [float(part.key.value) for part in drawn.parts]
    assert dict(zip(expected, keys, strict=True)) == pytest.approx(expected, rel=rel)
    shown = list(numbers_in(results_in(drawn.solution)))
    assert [key for key in keys if pytest.approx(key, rel=5.1e-4) not in shown] == []
    assert "<math" in steps_html(drawn.solution)
    assert collisions(drawn.figure) == []


def test_each_step_of_a_column_worked_on_paper():
    # Lcr = 2 x 2500, i = √(1e7/4000) = 50, λ = 100. Ncr = π² x 210000 x 1e7/5000² = 829047 N, and A fy = 1.1e6 N.
    # λ̄ = √(1.1e6/829047) = 1.1519, Φ = 0.5(1 + 0.34 x 0.9519 + 1.3268) = 1.3252, χ = 1/(1.3252 + 0.6553) = 0.5049.
    column = f"A: 4000, {STEEL}, height: 2500, axes: {{y: {{I: 1e7, base: fixed, top: free, curve: b}}}}"
    steps = {"buckling_length(y)": 5000, "column_radius(y)": 50, "slenderness(y)": 100, "euler_load(y)": 829047}
    steps |= {"squash_load()": 1.1e6, "relative_slenderness(y)": 1.1519, "imperfection_factor(y)": 0.34}
    check(column, steps | {"buckling_phi(y)": 1.3252, "reduction_factor(y)": 0.5049, "buckling_resistance()": 555400})
    check(column, {"euler_stress(y)": 207.3, "perry_factor(y)": 0.3, "perry_stress(y)": 141.4, "perry_load(y)": 565600})


def test_one_restraint_does_most_good_where_the_buckling_lengths_are_equal():
    def length(level):
        axes = f"axes: {{z: {{i: 50, base: fixed, restraints: [{level}]}}}}"
        drawn = variant(f"A: 4000, {STEEL}, height: 6000, factors: design, {axes}", ["buckling_length(z)"])
        return float(drawn.parts[0].key.value)

    assert [length(level) for level in (3100, 3240, 3400)] == pytest.approx([2900, 2760, 2890])


def test_a_stocky_section_is_class_1():
    profile = "profile: {shape: rolled-I, h: 209.6, b: 205.8, tw: 9.4, tf: 14.2, r: 10.2}"
    expected = {"plate_ratio(web)": 17.1, "plate_ratio(flange)": 6.2, "section_class()": 1, "effective_area()": 7640}
    check(f"A: 7640, E: 210 GPa, fy: 355, {AXES}, {profile}", expected)


def test_a_class_4_web_loses_area():
    classes = {"plate_ratio(web)": 45.29, "plate_class(web)": 4, "plate_ratio(flange)": 5.552, "plate_class(flange)": 1}
    check(BEAM, classes | {"section_class()": 4, "effective_area()": 8960})
    check(BEAM, {"plate_slenderness(web)": 0.867, "width_factor(web)": 0.861}, rel=6e-3)  # with ε rounded to 0.92
    # Ncr = π² x 210000 x 9460 x 188²/8500² = 9.592e6 N, so λ̄ = √(8960 x 275/9.592e6); on curve a, χ = 0.9222.
    check(BEAM, {"relative_slenderness(y)": 0.5068, "buckling_resistance()": 0.9222 * 8960 * 275})


def test_a_class_4_outstand_loses_area():
    # ε = 1 and c/t = 160/8, so λp = 20/(28.4 √0.43) = 1.0739, ρ = 0.7681, and 4 x 160 x 8 x 0.2319 = 1187 is lost.
    profile = "profile: {shape: welded-I, h: 316, b: 330, tw: 10, tf: 8}"
    check(
        f"A: 8280, E: 210 GPa, fy: 235, {AXES}, {profile}", {"width_factor(flange)": 0.7681, "effective_area()": 7093}
    )


def test_compression_lowers_the_class_in_bending():
    # The web has c/t = 49.0ε and yields under 1009 kN. At 500 kN, α = 0.748 and the limits are 45.4ε and 52.3ε.
    # At 1200 kN, α = 1 and ψ = -0.077: 38ε and 65.2ε. At 2400 kN, ψ = 0.845: 44.3ε.
    check(BEAM, {f"bending_class({load})": k for k, load in enumerate(("", "500 kN", "1200 kN", "2400 kN"), 1)})


@pytest.mark.parametrize(
    ("profile", "expected"),
    [
        ("hot-box, h: 200, b: 100, t: 5", {"plate_ratio(web)": 37, "plate_ratio(flange)": 17, "section_class()": 3}),
        ("hot-tube, d: 250, t: 5", {"plate_ratio(wall)": 50, "section_class()": 2, "bending_class()": 2}),
        ("channel, h: 200, b: 90, tw: 7, tf: 14, r: 12", {"plate_ratio(web)": 148 / 7, "plate_ratio(flange)": 71 / 14}),
        ("welded-box, h: 300, b: 200, tw: 8, tf: 10", {"plate_ratio(web)": 35, "plate_ratio(flange)": 18.4}),
    ],
)
def test_other_profiles(profile, expected):
    check(f"A: 9000, {STEEL}, {AXES}, profile: {{shape: {profile}}}", expected)


@pytest.mark.parametrize(
    ("profile", "ordinary", "strong"),
    [
        (Profile("rolled-I", 400, 200, 10, 40), "a b", "a0 a0"),
        (Profile("rolled-I", 400, 200, 10, 41), "b c", "a a"),
        (Profile("rolled-I", 240, 200, 10, 15), "b c", "a a"),
        (Profile("rolled-I", 480, 420, 60, 110), "d d", "c c"),
        (Profile("welded-I", 400, 200, 10, 40), "b c", "b c"),
        (Profile("welded-I", 400, 200, 10, 41), "c d", "c d"),
        (Profile("welded-box", 200, 200, 10, 10, 6), "b b", "b b"),
        (Profile("welded-box", 200, 200, 10, 10, 8), "c c", "c c"),
        (Profile("hot-box"), "a a", "a0 a0"),
        (Profile("cold-tube"), "c c", "c c"),
        (Profile("channel"), "c c", "c c"),
        (Profile("angle"), "b b", "b b"),
    ],
)
def test_the_choice_of_curve(profile, ordinary, strong):
    assert [" ".join(profile.curves(fy, 1)[:2]) for fy in (420, 460)] == [ordinary, strong]


@pytest.mark.parametrize("units", ["{force: kN, length: m}", "{force: kip, length: in}"])
def test_the_rules_in_megapascals_and_millimetres_hold_in_any_units(units):
    profile = "profile: {shape: rolled-I, h: 500 mm, b: 300 mm, tw: 25 mm, tf: 45 mm, r: 0}"
    column = f"A: 372 cm^2, {STEEL}, {profile}, axes: {{z: {{i: 70 mm, length: 4 m}}}}"
    check(column, {"epsilon()": 0.9244, "imperfection_factor(z)": 0.49}, head=f"units: {units}")


def test_a_curve_is_a_choice():
    drawn = variant(BEAM, ["buckling_curve(y)", "buckling_curve(z)"])
    assert [mark.outcome for mark in drawn.mark({"p0": "a", "p1": "a"}).values()] == ["correct", "incorrect"]


def test_a_laced_column():
    stiffness = {"diagonal_length()": 695.07, "laced_I()": 1353.68e6, "laced_euler_load()": 38833e3}
    forces = {"laced_moment()": 80.26e6, "chord_force()": 2145.9e3, "laced_shear()": 29660, "diagonal_force()": 18740}
    check(LACED, stiffness | forces | {"shear_stiffness()": 80398e3}, rel=3e-4)
    check(LACED.replace("50, 10", "60, 12"), {"diagonal_resistance()": 30172})
    profile = "profile: {shape: rolled-I, h: 457, b: 190.4, tw: 9, tf: 14.5, r: 10.2}"
    check(f"{LACED.replace('8950', '9460')}, {profile}", {"buckling_resistance()": 2264e3}, rel=5e-3)


def test_n_lacing_with_a_first_order_moment():
    # d = 1000, so Sv = 2 x 210000 x 500 x 800 x 600²/(1000³ + 2 x 600³) = 42.23e6 N. Ncr = 46.21e6 N.
    # M = (4e6 x 17 + 20e6)/(1 - 4/46.21 - 4/42.23) = 107.48e6 N mm.
    column = LACED.replace("spacing: 550, bay: 850", "spacing: 600, bay: 800, post_area: 250, moment: 20 kN*m")
    check(column, {"shear_stiffness()": 42.23e6, "laced_critical_load()": 22.07e6, "laced_moment()": 107.48e6})


def test_a_compound_section():
    # Two 200 x 20 plates, with centres 120 apart: Ixx = 2(133333 + 4000 x 60²) and Iyy = 2 x 20 x 200³/12.
    head = "units: {force: N, length: mm}\nsection: [{rectangle: [200, 20]}, {rectangle: [200, 20], at: [0, 120]}]"
    loads = {
        f"euler_load({a})": math.pi**2 * 210000 * inertia / 5000**2 for a, inertia in (("y", 29.067e6), ("z", 26.667e6))
    }
    expected = loads | {"least_euler_load()": loads["euler_load(z)"]}
    check("E: 210 GPa, height: 5 m, axes: {y: {}, z: {}}", expected, head=head)


@pytest.mark.parametrize(("base", "top"), FACTORS["ideal"])
def test_ideal_factors_agree_with_an_eigenvalue_analysis(base, top):
    n = 8  # elements of unit length and unit EI
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    geometric = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
    matrices = np.zeros((2, 2 * n + 2, 2 * n + 2))
    for k in range(0, 2 * n, 2):
        matrices[:, k : k + 4, k : k + 4] += [bending, geometric]
    holds = {"fixed": (0, 1), "pinned": (0,), "guided": (1,), "free": ()}
    free = sorted(set(range(2 * n + 2)) - {*holds[base], *(2 * n + k for k in holds[top])})
    load = eigh(*(matrix[np.ix_(free, free)] for matrix in matrices), eigvals_only=True)[0]
    assert FACTORS["ideal"][base, top] == pytest.approx(math.pi / math.sqrt(load) / n, rel=2e-3)


def test_the_eurocode_curves_are_first_yield_of_a_bowed_strut():
    rng = random.Random(1)
    for _ in range(100):
        curve, length, fy = rng.choice(list(IMPERFECTIONS)), rng.uniform(1200, 12000), rng.uniform(235, 460)
        strut = Column(4000, 210000, fy, (Axis("y", 1e7, length, curve=curve),)).about("y")
        bow = strut.imperfection * (strut.relative_slenderness - 0.2) * 50**2 / 100
        load = strut.column.resistance
        assert load / 4000 + load * bow / (1 - load / strut.euler_load) * 100 / 1e7 == pytest.approx(fy)
        bowed = Column(4000, 210000, fy, (Axis("y", 1e7, length, bow=(bow, 100)),)).about("y")
        assert bowed.perry_stress * 4000 == pytest.approx(load)


def test_a_wrong_buckling_length_is_carried_to_the_resistance():
    def column(top):
        return f"A: 4000, {STEEL}, height: 2500, axes: {{y: {{I: 1e7, base: fixed, top: {top}, curve: b}}}}"

    steps = ["euler_load(y)", "relative_slenderness(y)", "reduction_factor(y)"]
    for between in (steps, []):
        asks = ["buckling_length(y)", *between, "buckling_resistance()"]
        answers = {part.question.name: f"{float(part.key.value):.4g}" for part in variant(column("guided"), asks).parts}
        outcomes = [mark.outcome for mark in variant(column("free"), asks).mark(answers).values()]
        assert outcomes == ["incorrect", *["partial"] * (len(asks) - 1)]


def test_a_wrong_second_moment_of_the_section_is_carried():
    head = "units: {force: N, length: mm}\nsection: [{rectangle: [60, 100]}]"  # Iyy = 1.8e6, and Ixx = 5e6
    drawn = variant("E: 210 GPa, height: 5 m, axes: {z: {}}", ["Iyy()", "euler_load(z)"], head)
    assert drawn.mark({"p0": "5e6", "p1": "414500"})["p1"].outcome == "partial"


def test_a_wrong_shear_stiffness_is_carried_to_the_diagonal():
    asks = ["shear_stiffness()", "laced_moment()", "diagonal_force()"]
    one_plane = variant(LACED.replace("[50, 10]", "[25, 10]"), asks)
    answers = {part.question.name: f"{float(part.key.value):.4g}" for part in one_plane.parts}
    assert [mark.outcome for mark in variant(LACED, asks).mark(answers).values()] == ["incorrect", "partial", "partial"]


@pytest.mark.parametrize(
    ("axis", "more", "ask", "reason"),
    [
        ("i: 50, top: free", "", "euler_load(y)", "mechanism"),
        ("i: 50, base: fixed, top: free, restraints: [900]", "", "euler_load(y)", "top held in line"),
        ("i: 50, restraints: [3000]", "", "euler_load(y)", "between the base and the top"),
        ("i: 50, base: fixed, top: partial", "", "euler_load(y)", "no ideal factor"),
        ("i: 50, length: 900, top: fixed", "", "euler_load(y)", "but not both"),
        ("i: -50", "", "euler_load(y)", "must be positive"),
        ("i: 50 kN", "", "euler_load(y)", "must be a length"),
        ("curve: a", "", "euler_load(y)", "needs I or i"),
        ("i: 50", "", "euler_load(z)", "no axis z"),
        ("i: 50", "", "relative_slenderness(y)", "yield strength"),
        ("i: 50", ", fy: 275", "reduction_factor(y)", "buckling curve"),
        ("i: 50", ", fy: 275 kPa", "euler_load(y)", "check their units"),
        ("i: 50", ", fy: 275, profile: angle", "section_class()", "to be classified"),
        ("i: 50", ", fy: 275, profile: {shape: hot-box, h: 90}", "section_class()", "takes h, b, t"),
        ("i: 50", ", fy: 275, profile: {shape: hot-tube, d: 400, t: 3}", "squash_load()", "shell"),
        ("i: 50", "", "chord_force()", "no lacing"),
        ("i: 50", f", lacing: {{{LACING.replace('4000', '90000')}}}", "chord_force()", "above the critical load"),
    ],
)
def test_refusals(axis, more, ask, reason):
    with pytest.raises(ProblemError, match=reason):
        variant(f"A: 4000, E: 210 GPa, height: 3000, axes: {{y: {{{axis}}}}}{more}", [ask])


def test_symbols_are_refused():
    with pytest.raises(ProblemError, match="cannot hold a symbol"):
        variant("A: 1, E: 1, axes: {y: {I: 1, length: L}}", ["euler_load(y)"], head="symbols: [L]")


@pytest.mark.parametrize(("base", "top"), FACTORS["design"])
def test_figures_are_clear(base, top):
    axes = f"axes: {{y: {{i: 50, base: {base}, top: {top}}}, z: {{i: 30, restraints: [100, 200, 5950]}}}}"
    drawn = variant(f"A: 4000, {STEEL}, height: 6000, factors: design, {axes}", ["least_euler_load()"])
    assert collisions(drawn.figure) == []


def test_the_library_column_has_every_class_and_both_rows_of_curves():
    template = read_template((LIBRARY / "restrained-steel-column.yaml").read_bytes())
    draws = [template.draw(seed, figure=False, solution=False, feedback=False) for seed in range(30)]
    assert {drawn.parts[0].key.value for drawn in draws} == {1, 2, 3, 4}
    assert {float(drawn.parts[6].key.value) for drawn in draws} == {0.34, 0.49}
