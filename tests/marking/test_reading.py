"""Each row is a value and ways to type it, set apart by bars. All but surds must be read exactly."""

import pytest

from tests.marking.marks import EXACT, mark, outcome


def cases(*rows):
    return [(typed, *rest) for *rest, spellings in rows for typed in spellings.split("|")]


@pytest.mark.parametrize(
    ("typed", "value"),
    cases(
        ("1604.5", "1 604,5|1.604,5|1'604.5|1’604.5|1_604.5|1\u202f604.5|1\u00a0604.5|1604,500|1 604,500|+1604.5"),
        ("2450000", "2.450.000|2 450 000|24,50,000|2'450'000|2,450,000.00|2,450,000.|2.45E+06|2,45e6|2.45 e6"),
        ("0.625", "0,625|,625|.625|00.625|⅝|5/8|5÷8|5⁄8|٠٫٦٢٥|625e-3|625E−3|62.5%|0。625"),
        ("1.604", "1.604|1,6040|1,604 0"),
        ("12.7279221", "12,727 922 1|12.727 9221"),
        ("15.625", "15 5/8|15⅝|15 ⅝|15⁵⁄₈|(125/8)|[125/8]|125 / 8|15 + 5/8|125/2/4|5^3/2^3|5**3/8|50-275/8"),
        ("-15.625", "-15 5/8|- 15.625|—15.625|‑15.625|-(125/8)|125/-8|minus 15.625|(-15.625)|(−15,6250)"),
        ("1200", "1.2*10^3|1.2 X 10^3|1.2·10³|1,2⋅10^3|1.2(10^3)|1.2(10)³|1.2 10^3|12·10^2|1.2*10**3|1.2ᴇ3|12.e2"),
        ("0.0012", "1.2×10⁻³|1.2x10^-3|1.2x10^(-3)|1.2*10^{-3}|1.2(10⁻³)|1.2/10^3|1.2 x 10 ^ -3"),
        ("-4", "-2^2|-√16|2(1-3)|(2)(-2)|-8sin30|-8 cos(60°)|-4tan45|1 - 5|-16^0.5|-(1+1)(1+1)"),
        ("512", "2^3^2|2⁹"),
        ("0", "0|-0|0.0|0,0|0,000|0e0|zero|cos(90)"),
        ("15.6", "Cy=15.6|R_A = 15.6|R₁ = 15.6|δB = 15.6|M(2.5) = 15.6|F_{AB} = 15.6|Cy: 15.6|Cy ≈ 15.6|≈15.6|~15.6"),
        ("15.6", "about 15.6|Ay = Cy = 15.6|Cy = 125/8 = 15.6|15.6;|15,6.|\ufeff15.6\n|1\u200b5.6|Cy,max = 15.6"),
        ("15.6", "∆B = 15.6|∑Fy = 15.6|F_A-B = 15.6|t_B/A = 15.6"),
    ),
)
def test_numbers(typed, value):
    assert outcome(typed, value, tolerance=EXACT) == "correct"


@pytest.mark.parametrize("typed", ["9√2", "9 sqrt 2", "9SQRT(2)", "18/√2", "9*2^(1/2)", "√162", "9x√2", "4.051423π"])
def test_surds(typed):
    assert outcome(typed, "12.727922", tolerance={"absolute": "1e-5"}) == "correct"


@pytest.mark.parametrize(
    ("typed", "value", "unit"),
    cases(
        ("15.5", "kN", "15.5 KN|15.5 Kn|15.5 kilonewtons|15.5 kilo-Newtons|15.5 kNs|15.5 (kN)|15.5[kN]|(15.5 kN)"),
        ("15.5", "kN", "15.5 kN.|15.5*kN|31/2 kN|15 1/2 kN|15 500 N|15.5 кН|15.5 ｋＮ|10 kN + 5500 N|20 kN - 4.5 kN"),
        ("15.5", "kN", "15.5 k N|31/2 = 15.5 kN|15500 N = 15.5 kN|31000/2 = 15500 N|1550 daN|0.0155 MN|15500 newtons"),
        ("75", "kN*m", "75 kN.m|75 kN·m|75 kN×m|75 kN x m|75 kN - m|75 kN–m|75 KNM|75 knm|75 m-kN|75e6 Nmm|75000 nm"),
        ("75", "kN*m", "75 kilonewton metres|75 kilonewton-meters|75 kilonewtonmetres|0.075 MNm|7500 kNcm|75 kN * m"),
        ("142", "kip*ft", "142 ft-kips|142 kft|142 K-FT|142 ft·k|142'k|142 k'|1704 kip-in.|1704 in-k|142 kip feet"),
        ("142", "kip*ft", "142000 ft-lbs|142000 lb.ft|142000 foot-pounds|142000 ft.-lb.|142 kips-ft|142 kip ft"),
        ("2.4", "kip", "2.4 K|2.4 KIPS|2.4k|2400 lbs.|2400#|2400 lbf|2400 pounds|2400 pound-force|2,400.0 LB"),
        ("12", "kN/m", "12 kN per metre|12 N/mm|12 kN m^-1|12 kNm-1|12 kN·m⁻¹|12 kN / m|12 kN/m run"),
        ("1.2", "kip/ft", "1.2 klf|1200 plf|1.2 k/ft|1.2 k/'|100 lb/in|1200 pounds per linear foot"),
        ("165", "MPa", "165 mpa|165 Mpa|165 N/mm²|165 N/mm^2|165 N mm-2|165 MN/m2|0.165 GPa|165 N/sq mm|165㎫"),
        ("21.6", "ksi", "21.6 KSI|21.6 k/in2|21600 pounds per square inch|21600 lb/sq. in.|21.6 kips/in.^2"),
        ("85e6", "mm^4", "85e6 mm⁴|8500 cm4|85×10⁶ mm^4|85e-6 m**4|85e6mm^(4)|85e6 MM4"),
        ("2000", "kN*m^2", "2000 kNm2|2000 kNm²|2e12 Nmm^2|2000 kN-m2"),
        ("500", "kN*m/rad", "500 kNm/rad|500 kNm|500 kN m per radian|0.5 kNm/mrad"),
        ("0.002", "rad/(kN*m)", "0.002 rad/kNm|0.002 rad/kN-m|0.002/kNm|0.002 1/(kN·m)|0.002 rad/kN/m"),
        ("0.0125", "rad", "12.5 mrad|0.0125 radians|0.0125 rads|12.5 milliradians"),
        ("30", "deg", "30°|30º|30˚|30 deg.|30 degs|30 Degrees|pi/6 rad"),
        ("20", "degC", "20 °C|20℃|20 deg C|20 K|36 °F|20 degrees Celsius|20° C"),
        ("0.5", "mm", "500 µm|500 microns|0.05 cm|0.5 MM|0.5 millimetres"),
        ("6.5", "ft", "6'6\"|6'-6\"|6' - 6\"|6′6″|6'6''|6'6|6 ft 6 in|6ft 6in.|6 feet and 6 inches|6 ft 6|78\"|6½'"),
        ("-78.5", "in", '-6\'-6 1/2"|-6\' 6½"|-6\'-6-1/2"|-78-1/2"|-78 1/2 in|-6 ft 6.5 in'),
        ("1604", "ft", "1'604|1'604 ft"),
        ("40", "%", "40|40%|40 per cent"),
    ),
)
def test_units(typed, value, unit):
    assert outcome(typed, value, unit, tolerance=EXACT) == "correct"


@pytest.mark.parametrize(
    ("typed", "value", "sense"),
    cases(
        (12, "axial", "12T|12 t|T 12|(T) 12 kN|12 kN tension|12 kN (tensile)|12 in tension|+12 (T)|T = 12|12 (tie)"),
        (-12, "axial", "12kN(C)|12 [c]|12 (C) kN|12 kN, compression|12 kN - Compression|12 (comp.)|C = 12|T = -12"),
        (-12, "axial", "F_BC = 12 kN in compression|Compression: 12|C -12|12 kN (C).|24/2 = 12 C|-12 = 12 (C)"),
        (12, "vertical", "↑12|12↑|12 kN upwards|12 ⬆️|up 12|12 (up)|12 kN acting upward|C = 12|12 ↑ up"),
        (-12, "vertical", "↓ 12 kN|12 DOWN|-12 ↓|12 kN (↓)|12000 N downwards|down -12"),
        (12, "horizontal", "12 →|12 ->|12 kN to the right|12 ➡️|12 kN-->"),
        (-12, "horizontal", "12 <-|← 12|12 kN (to the left)|12 leftwards"),
        (12, "rotational", "12 ccw|12 ACW|12 anti-clockwise|12 counter clockwise|12 ↺|12 ⟲|12 c.c.w."),
        (-12, "rotational", "12 CW|12 (cw)|↻12|12 c.w."),
        (12, "bending", "12 sagging|12 (sag)"),
        (-12, "bending", "12 hog|hogging 12|-12 (hogging)"),
    ),
)
def test_senses(typed, value, sense):
    assert outcome(typed, value, "kN", sense=sense, tolerance=EXACT) == "correct"


@pytest.mark.parametrize(
    "typed",
    [
        typed
        for (typed,) in cases(
            ["1,2,3|15, 6|1,60.5|1.2.3,4|1,604,5|1 60|1234 567|15 9/8|15..6|.|1e|e3|12e^3|1O|0x10|12₂|inf|∞"],
            ["-|--12|12-|12*|(12|12)|()|12 =|2Cy = 24|>12|12?|12!|12:1|12\x00|12\ud800|$12$"],
            ["12 ± 1|12 +/- 1|12+-1|12; 13|12 and 13|12 to 13|12 kN 13 kN|12 = 13|Ay = 12, By = 13"],
            ["kN|12 kg|12 Ns|12 kN/|12 kN 2|12 kN + 3|12 kN + 3 m|12 kN^99|12%|12°|12 _"],
            ["sqrt(-4)|0^-1|tan(90)|cos(pi)|1e-999|10^10^10|9^999|1e100*1e100"],
            ["+12 (C)|-T 12|12 T C|12 up|12 (X)|(T)|1 T 200|12 T or 12 C"],
        )
    ],
)
def test_what_is_not_understood_is_invalid_and_explained(typed):
    result = mark(typed, 12, "kN", sense="axial")
    assert (result.outcome, result.score) == ("invalid", 0)
    assert result.message.endswith((".", "?"))


@pytest.mark.parametrize(
    ("typed", "first", "second"),
    [
        ("-15,625 kN", "15625", "15.625"),
        ("2.5 mn", "MN", "mN"),
        ("15·6", "15.6", "15*6"),
        ("15-5/8", "15 5/8", "15 - 5/8"),
        ("1 125/250", "1 + 125/250", "1125/250"),
        ("1/2√3", "(1/2)*sqrt3", "1/(2*sqrt3)"),
        ("1.2x10-3", "10^-3", "10 - 3"),
    ],
)
def test_ambiguous_text_shows_both_readings(typed, first, second):
    result = mark(typed, 12, "kN")
    assert result.outcome == "invalid"
    assert f"could mean {first} or {second}." in result.message


@pytest.mark.parametrize(("typed", "unit"), [("6 ft2", "ft"), ("75 MN", "kN*m"), ("75 kN/m", "kN*m"), ("1 rad", None)])
def test_loose_spelling_does_not_rescue_a_wrong_dimension(typed, unit):
    assert outcome(typed, 6, unit) == "invalid"


def test_a_wrong_dimension_names_both():
    assert mark("75 kN", 75, "kN*m").message == (
        "Your unit, kN, is for a force, but this answer is a moment, in a unit such as kN·m."
    )


@pytest.mark.parametrize("typed", ["2°cw", "2° c.w.", "2 degrees clockwise"])
def test_a_direction_after_degrees_is_not_a_temperature(typed):
    assert outcome(typed, -2, "deg", sense="rotational") == "correct"
