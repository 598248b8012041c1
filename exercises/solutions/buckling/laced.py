"""The stiffness of a laced column, and the forces in its chords and diagonals."""

from collections.abc import Iterator

from exercises.analysis.buckling.laced import BOW, Laced
from exercises.language.dimensions import FORCE, LENGTH, MOMENT
from exercises.solutions.buckling import struts
from exercises.solutions.buckling.lines import line, over, power, product
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Block, Text

EULER, SHEAR, CRITICAL = r"N_\mathrm{cr}", r"S_\mathrm{v}", r"N_\mathrm{cr,v}"


def stiffness_blocks(c: Laced, maths: Precise) -> Iterator[Block]:
    n, h0, d = maths.number, power(maths, c.spacing), c.diagonal_length
    yield Text(r"The chords, each of area $A_\mathrm{ch}$ and $h_0$ apart, act together over the height $L$.")
    numbers = rf"0.5 \times {h0} \times {n(c.chord.area)}"
    yield line(maths, c.second_moment, LENGTH**4, r"I_\mathrm{eff}", r"0.5\,h_0^2 A_\mathrm{ch}", numbers)
    numbers = over(rf"\pi^2 \times {product(maths, c.chord.E, c.second_moment)}", power(maths, c.height))
    yield line(maths, c.euler_load, FORCE, EULER, over(r"\pi^2 E I_\mathrm{eff}", "L^2"), numbers)
    yield Text(
        rf"The lacing lies in $n = {c.planes}$ plane{'s' * (c.planes > 1)}, with nodes $a$ apart along a chord. "
        rf"A diagonal has the area $A_\mathrm{{d}} = {maths.quantity(c.diagonal_area, LENGTH**2)}$ and the length $d$."
    )
    if c.post_area:
        rise, below = c.bay, r"d^3 + A_\mathrm{d} h_0^3/A_\mathrm{v}"
        cubes = rf"{power(maths, d, 3)} + {n(c.diagonal_area / c.post_area)} \times {power(maths, c.spacing, 3)}"
    else:
        rise, below, cubes = c.bay / 2, "2d^3", rf"2 \times {power(maths, d, 3)}"
    yield line(maths, d, LENGTH, "d", rf"\sqrt{{{h0} + {power(maths, rise)}}}")
    shape = over(rf"{n(c.bay)} \times {h0}", cubes)
    terms = [product(maths, c.planes, c.chord.E, c.diagonal_area), rf"\times {shape}"]
    yield line(maths, c.shear_stiffness, FORCE, SHEAR, over(r"n E A_\mathrm{d}\,a\,h_0^2", below), terms)
    yield Text("Shear in the lacing lowers the critical load.")
    numbers = over("1", f"1/({n(c.euler_load)}) + 1/({n(c.shear_stiffness)})")
    yield line(maths, c.critical_load, FORCE, CRITICAL, over("1", f"1/{EULER} + 1/{SHEAR}"), numbers)


def force_blocks(c: Laced, maths: Precise) -> Iterator[Block]:
    n = maths.number
    yield Text(f"The load $N$ acts on a bow $e_0 = L/{BOW} = {maths.quantity(c.bow, LENGTH)}$, and magnifies it.")
    first = bool(c.first_moment)
    formula = over("N e_0" + " + M_1" * first, f"1 - N/{CRITICAL}")
    above = product(maths, c.load, c.bow) + f" + {n(c.first_moment)}" * first
    yield line(maths, c.moment, MOMENT, "M", formula, over(above, f"1 - {n(c.load / c.critical_load)}"))
    yield Text("At mid-height, that moment adds to the compression in one chord.")
    terms = [over(n(c.load), "2"), f"+ {over(n(c.moment), n(c.spacing))}"]
    yield line(maths, c.chord_force, FORCE, r"N_\mathrm{ch}", r"\frac{N}{2} + \frac{M}{h_0}", terms)
    yield Text("The shear is greatest at the ends, where the diagonals carry it.")
    yield line(maths, c.shear, FORCE, "V", over(r"\pi M", "L"), over(rf"\pi \times {n(c.moment)}", n(c.height)))
    numbers = over(product(maths, c.shear, c.diagonal_length), product(maths, c.planes, c.spacing))
    yield line(maths, c.diagonal_force, FORCE, r"N_\mathrm{d}", over("V d", "n h_0"), numbers)


def diagonal_blocks(c: Laced, maths: Precise) -> Iterator[Block]:
    (strut,) = c.diagonal.struts
    assert c.flat
    yield Text("A diagonal is a pin-ended strut of length $d$, and buckles across its thickness.")
    numbers = over(rf"{maths.number(max(c.flat))} \times {power(maths, min(c.flat), 3)}", "12")
    yield line(maths, strut.axis.second_moment, LENGTH**4, "I", over("b t^3", "12"), numbers)
    yield from struts.euler_lines(strut, maths)
    yield struts.squash_line(c.diagonal, maths)
    yield struts.relative_line(strut, maths)
    yield from struts.reduction_blocks(strut, maths)
    yield from struts.resistance_blocks(c.diagonal, maths)


def verdict(member: str, force: float, resistance: float, maths: Precise) -> Text:
    outcome = "is adequate" if force <= resistance else "is not adequate"
    return Text(f"The {member} carries ${maths.number(force / resistance)}$ of its resistance, so it **{outcome}**.")
