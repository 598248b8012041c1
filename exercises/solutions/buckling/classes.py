"""The class of a column's section, and its effective area."""

from collections.abc import Iterator, Sequence

from exercises.analysis.buckling.column import Column
from exercises.analysis.buckling.profiles import Plate, Profile
from exercises.language.dimensions import LENGTH, NUMBER
from exercises.solutions.buckling.lines import line, over, power, product
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Block, Equation, Table, Text


def epsilon_blocks(column: Column, maths: Precise) -> Iterator[Block]:
    yield Text(r"With $f_\mathrm{y}$ in MPa:")
    numbers = rf"\sqrt{{{over('235', maths.number(column.fy / column.MPa))}}}"
    yield line(maths, column.epsilon, NUMBER, r"\varepsilon", r"\sqrt{\frac{235}{f_\mathrm{y}}}", numbers)


def class_blocks(column: Column, maths: Precise) -> Iterator[Block]:
    assert column.profile
    if column.plates[0].kind != "tube":
        yield Text("Each plate is classed by its flat width $c$, clear of any corners, over its thickness $t$.")
        yield from (_width(column.profile, plate, maths) for plate in column.plates)
    yield Text("In uniform compression, the ratios and the limits of EN 1993-1-1 Table 5.2 are:")
    yield from _table(column, maths, 1, 1)


def bending_blocks(column: Column, load: float, maths: Precise) -> Iterator[Block]:
    alpha, psi = column.web_stresses(load)
    web = column.plates[0]
    if load and web.name == "web":
        yield Text(r"With the compression $N$, a share $\alpha$ of the web is compressed when it is plastic.")
        share = over(maths.number(load), product(maths, web.count, web.c, web.t, column.fy))
        formula = [r"\min\left(1,\ \frac{1}{2} + \frac{N}{2\sum c\,t\,f_\mathrm{y}}\right)"]
        yield line(maths, alpha, NUMBER, r"\alpha", formula, rf"\min\left(1,\ 0.5 + 0.5 \times {share}\right)")
        yield Text(r"At first yield, the ratio of the stresses at its edges is $\psi$.")
        ratio = over(product(maths, 2, load), product(maths, column.area, column.fy))
        yield line(maths, psi, NUMBER, r"\psi", r"\frac{2N}{A f_\mathrm{y}} - 1", f"{ratio} - 1")
        yield Text(
            r"The web's limits are $396\varepsilon/(13\alpha - 1)$, $456\varepsilon/(13\alpha - 1)$ and "
            r"$42\varepsilon/(0.67 + 0.33\psi)$."
        )
    elif web.name == "web":
        yield Text("In bending about y-y only half of the web is compressed, so its limits are higher.")
    yield from _table(column, maths, alpha, psi)


def plate_blocks(column: Column, plates: Sequence[Plate], maths: Precise) -> Iterator[Block]:
    for plate in plates:
        k, constant = plate.constants
        slenderness, rho = plate.slenderness(column.epsilon), plate.rho(column.epsilon)
        yield Text(rf"The {plate.name} is an {plate.kind} plate, with $k_\sigma = {k}$.")
        numbers = over(maths.number(plate.ratio), rf"{product(maths, 28.4, column.epsilon)} \sqrt{{{k}}}")
        formula = over("c/t", r"28.4\,\varepsilon\sqrt{k_\sigma}")
        yield line(maths, slenderness, NUMBER, r"\bar\lambda_p", formula, numbers)
        if rho < 1:
            formula = over(rf"\bar\lambda_p - {constant}", r"\bar\lambda_p^2")
            numbers = over(f"{maths.number(slenderness)} - {constant}", power(maths, slenderness))
            yield line(maths, rho, NUMBER, r"\rho", formula, numbers)
        else:
            yield Text(r"All of its width is effective: $\rho = 1$.")


def effective_area(column: Column, maths: Precise) -> Equation:
    lost = [
        rf"- (1 - {maths.number(p.rho(column.epsilon))}) \times {product(maths, p.count, p.c, p.t)}"
        for p in column.slender_plates
    ]
    sides = r"A - \sum (1 - \rho)\,c\,t", [maths.number(column.area), *lost]
    return line(maths, column.effective_area, LENGTH**2, r"A_\mathrm{eff}", *sides)


def _width(profile: Profile, plate: Plate, maths: Precise) -> Equation:
    h, b, tw, tf, r = map(maths.given, (profile.h, profile.b, profile.tw, profile.tf, profile.r))
    if profile.shape in ("hot-box", "cold-box"):
        numbers = rf"{h if plate.name == 'web' else b} - 3 \times {tw}"
    elif plate.kind == "internal":
        side, t = (h, tf) if plate.name == "web" else (b, tw)
        numbers = f"{side} - 2({t} + {r})" if profile.r else rf"{side} - 2 \times {t}"
    elif profile.shape == "channel":
        numbers = f"{b} - {tw}" + f" - {r}" * bool(profile.r)
    else:
        numbers = over(f"{b} - {tw}" + rf" - 2 \times {r}" * bool(profile.r), "2")
    return line(maths, plate.c, LENGTH, rf"c_\mathrm{{{plate.name}}}", numbers)


def _table(column: Column, maths: Precise, alpha: float, psi: float) -> Iterator[Block]:
    """A column for each plate, so that it fits a phone."""
    tube = column.plates[0].kind == "tube"
    factor = r"\varepsilon^2" if tube else r"\varepsilon"

    def cells(plate: Plate) -> list[str]:
        limits = zip(plate.multiples(alpha, psi), plate.limits(column.epsilon, alpha, psi), strict=True)
        return [
            f"${maths.number(plate.ratio)}$",
            *(f"${maths.number(multiple)}{factor} = {maths.number(limit)}$" for multiple, limit in limits),
            str(plate.class_at(column.epsilon, alpha, psi)),
        ]

    names = ("$d/t$" if tube else "$c/t$", "Limit 1", "Limit 2", "Limit 3", "Class")
    head = ("Plate", *(plate.name.capitalize() for plate in column.plates))
    yield Table(head, tuple(zip(names, *map(cells, column.plates), strict=True)))
    yield Text(f"The section takes the class of its worst plate: **class {column.section_class(alpha, psi)}**.")
