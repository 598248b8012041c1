"""A column's buckling lengths, Euler loads, Perry-Robertson stresses and resistance."""

from collections.abc import Iterator

from exercises.analysis.buckling.column import Column, Strut
from exercises.language.dimensions import FORCE, LENGTH, NUMBER, STRESS
from exercises.solutions.buckling.lines import line, over, power, product
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Block, Equation, Table, Text

FY, EULER = r"f_\mathrm{y}", r"\sigma_\mathrm{E}"
ENDS = {"partial": "partly fixed"}


def length_blocks(column: Column, maths: Precise) -> Iterator[Block]:
    for axis in column.axes:
        about, symbol = f"About {axis.name}-{axis.name}", rf"L_\mathrm{{cr,{axis.name}}}"
        rows = [(s, f"{s.lower}–{ENDS.get(s.upper, s.upper)}") for s in axis.segments]
        if not rows:
            yield Text(f"{about}, the buckling length is ${symbol} = {maths.quantity(axis.length, LENGTH)}$.")
            continue
        if rows[1:]:
            yield Text(f"{about}, each restraint counts as a pin. From the base up, with the {column.factors} factors:")
            unit = maths.notation.unit(LENGTH)
            yield Table(
                ("Ends", f"$L$ ({unit})", "$K$", f"$KL$ ({unit})"),
                tuple(
                    (ends, *(f"${maths.number(value)}$" for value in (s.length, s.factor, s.buckling_length)))
                    for s, ends in rows
                ),
            )
            yield Text(f"The longest governs: ${symbol} = {maths.quantity(axis.length, LENGTH)}$.")
        else:
            segment, ends = rows[0]
            yield Text(f"{about}, the ends are {ends}, and the {column.factors} factor is $K = {segment.factor:g}$.")
            numbers = [product(maths, segment.factor, segment.length)] * (segment.factor != 1)
            yield line(maths, axis.length, LENGTH, symbol, "KL", *numbers)


def slenderness_lines(strut: Strut, maths: Precise) -> Iterator[Block]:
    axis, n = strut.axis, maths.number
    root = rf"\sqrt{{{over(n(axis.second_moment), n(strut.column.area))}}}"
    sides = () if axis.by_radius else (r"\sqrt{\frac{I}{A}}", root)
    yield line(maths, strut.radius, LENGTH, f"i_{axis.name}", *sides)
    numbers = over(n(axis.length), n(strut.radius))
    yield line(maths, strut.slenderness, NUMBER, rf"\lambda_{axis.name}", over(r"L_\mathrm{cr}", "i"), numbers)


def euler_lines(strut: Strut, maths: Precise) -> Iterator[Block]:
    axis, column = strut.axis, strut.column
    if axis.by_radius:
        numbers = rf"{maths.number(column.area)} \times {power(maths, strut.radius)}"
        yield line(maths, axis.second_moment, LENGTH**4, f"I_{axis.name}", "A i^2", numbers)
    numbers = over(rf"\pi^2 \times {product(maths, column.E, axis.second_moment)}", power(maths, axis.length))
    formula = over(r"\pi^2 EI", r"L_\mathrm{cr}^2")
    yield line(maths, strut.euler_load, FORCE, rf"N_\mathrm{{cr,{axis.name}}}", formula, numbers)


def euler_stress(strut: Strut, maths: Precise) -> Equation:
    numbers = over(rf"\pi^2 \times {maths.number(strut.column.E)}", power(maths, strut.slenderness))
    return line(maths, strut.euler_stress, STRESS, EULER, over(r"\pi^2 E", r"\lambda^2"), numbers)


def perry_blocks(strut: Strut, maths: Precise) -> Iterator[Block]:
    column, bow, n = strut.column, strut.axis.bow, maths.number
    if bow:
        yield Text("Perry's factor follows from the bow $a$ and the distance $c$ to the extreme fibre.")
        numbers = over(product(maths, *bow), power(maths, strut.radius))
        yield line(maths, strut.eta, NUMBER, r"\eta", over("ac", "i^2"), numbers)
    else:
        yield Text("Robertson's value stands for the column's imperfections.")
        numbers = rf"0.3 \times {power(maths, strut.slenderness / 100)}"
        yield line(maths, strut.eta, NUMBER, r"\eta", r"0.3\left(\frac{\lambda}{100}\right)^2", numbers)
    yield Text(
        rf"At first yield the mean stress is the smaller root of $({EULER} - \sigma)({FY} - \sigma) = "
        rf"\eta\sigma{EULER}$."
    )
    fine = maths.for_sum([strut.perry_mean], strut.perry_stress)
    numbers = over(f"{n(column.fy)} + {product(fine, 1 + strut.eta, strut.euler_stress)}", "2")
    yield line(fine, strut.perry_mean, STRESS, "B", over(rf"{FY} + (1 + \eta){EULER}", "2"), numbers)
    root = rf"- \sqrt{{{power(fine, strut.perry_mean)} - {product(fine, column.fy, strut.euler_stress)}}}"
    formula = rf"B - \sqrt{{B^2 - {FY}{EULER}}}"
    yield line(maths, strut.perry_stress, STRESS, r"\sigma", formula, [fine.number(strut.perry_mean), root])
    numbers = product(maths, strut.perry_stress, column.area)
    yield line(maths, strut.perry_stress * column.area, FORCE, "N", r"\sigma A", numbers)


def squash_line(column: Column, maths: Precise) -> Equation:
    area = r"A_\mathrm{eff}" if column.slender_plates else "A"
    numbers = product(maths, column.effective_area, column.fy)
    return line(maths, column.squash_load, FORCE, r"N_\mathrm{c,Rk}", f"{area} {FY}", numbers)


def relative_line(strut: Strut, maths: Precise) -> Equation:
    formula = r"\sqrt{\frac{N_\mathrm{c,Rk}}{N_\mathrm{cr}}}"
    numbers = rf"\sqrt{{{over(maths.number(strut.column.squash_load), maths.number(strut.euler_load))}}}"
    return line(maths, strut.relative_slenderness, NUMBER, rf"\bar\lambda_{strut.axis.name}", formula, numbers)


def curve_text(strut: Strut) -> Text:
    column = strut.column
    curve = rf"**curve {strut.curve}**, with the imperfection factor $\alpha = {strut.imperfection}$"
    if column.profile and not strut.axis.curve:
        row = column.profile.curves(column.fy / column.MPa, column.mm)[2]
        return Text(f"For {row}, Table 6.2 of EN 1993-1-1 gives {curve}.")
    return Text(f"It follows {curve}.")


def reduction_blocks(strut: Strut, maths: Precise) -> Iterator[Block]:
    name, n, slenderness = strut.axis.name, maths.number, strut.relative_slenderness
    yield curve_text(strut)
    formula = r"0.5[1 + \alpha(\bar\lambda - 0.2) + \bar\lambda^2]"
    terms = [f"0.5[1 + {strut.imperfection}({n(slenderness)} - 0.2)", f"+ {power(maths, slenderness)}]"]
    yield line(maths, strut.phi, NUMBER, rf"\Phi_{name}", formula, terms)
    if strut.reduction == 1:
        yield Text(rf"Since $\bar\lambda \le 0.2$, there is no reduction: $\chi_{name} = 1$.")
        return
    numbers = over("1", rf"{n(strut.phi)} + \sqrt{{{power(maths, strut.phi)} - {power(maths, slenderness)}}}")
    formula = over("1", r"\Phi + \sqrt{\Phi^2 - \bar\lambda^2}")
    yield line(maths, strut.reduction, NUMBER, rf"\chi_{name}", formula, numbers)


def resistance_blocks(column: Column, maths: Precise) -> Iterator[Block]:
    name = min(column.struts, key=lambda strut: strut.reduction).axis.name
    governs = f"The smaller reduction factor, about {name}-{name}, governs. " * (len(column.axes) > 1)
    yield Text(governs + r"With $\gamma_\mathrm{M1} = 1$:")
    numbers = product(maths, column.reduction, column.squash_load)
    yield line(maths, column.resistance, FORCE, r"N_\mathrm{b,Rd}", rf"\chi_{name} N_\mathrm{{c,Rk}}", numbers)
