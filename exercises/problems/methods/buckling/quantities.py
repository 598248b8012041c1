"""What may be asked of a column. Each value has its recipes, so that an error in one is carried to the next."""

from collections.abc import Callable

from exercises.analysis.buckling.column import IMPERFECTIONS, Strut
from exercises.language.dimensions import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension
from exercises.language.measures import Measure
from exercises.marking.key import Choice
from exercises.problems.methods.buckling.inputs import Given
from exercises.problems.quantities.declaration import Asked, Quantity

PLATE = "web/flange/wall"
ROBERTSON = r"$\eta = 0.3(\lambda/100)^2$"
Found = tuple[float, *tuple[str, ...]]  # a value, and then its recipes


def _asked(name: str, noun: str, dimension: Dimension, found: Found) -> Asked:
    """Each is a kind of its own, so that a large value never loosens the tolerance of a small one."""
    value, *recipes = found
    kind = "count" if name.endswith("_class") else f"{name} of {noun}"
    return Asked(noun, dimension, lambda _: value, kind=kind, linear=False, known=value, recipes=lambda: recipes)


def _of(given: Given) -> str:
    return "one chord" if given.lacing else "the column"


def _by_axis(
    name: str, noun: str, dimension: Dimension, find: Callable[[Strut, str], Found], more: str = ""
) -> Quantity:
    def ask(given: Given, axis: str) -> Asked:
        strut = given.column.about(axis)
        words = f"{noun}{' of one chord' * bool(given.lacing)} about the {axis}-{axis} axis"
        if name.startswith("perry") and not strut.axis.bow:
            words += f", with {ROBERTSON}"
        if name == "buckling_length" and strut.axis.segments:
            words += f", with the {given.column.factors} factors"
        return _asked(name, words, dimension, find(strut, axis))

    return Quantity(name, ("y/z",), f"of `column`: the {noun.split(' $')[0]}{more}", ask, "column")


def _whole(name: str, noun: str, dimension: Dimension, find: Callable[..., Found], form: str = "") -> Quantity:
    """In `noun`, @ stands for the column or one chord, and # for the plate."""

    def ask(given: Given, *arguments: str) -> Asked:
        words = noun.replace("@", _of(given)).replace("#", "".join(arguments))
        return _asked(name, words, dimension, find(given, *arguments))

    meaning = noun.replace(" of @", "").replace("#", "plate")
    plain = " ".join(word for word in meaning.split() if not word.startswith("$"))
    return Quantity(name, (form,), f"of `column`: the {plain}", ask, "column")


def _inertia(s: Strut) -> str:
    return ("Ixx()" if s.axis.name == "y" else "Iyy()") if s.column.compound else str(s.axis.second_moment)


def _radius(s: Strut, _: str) -> Found:
    return (s.radius, f"sqrt({_inertia(s)} / area())") if s.column.compound else (s.radius,)


def _euler_load(s: Strut, a: str) -> Found:
    return (
        s.euler_load,
        f"pi^2 * {s.column.E} * {_inertia(s)} / buckling_length({a})^2",
        f"euler_stress({a}) * {s.column.area}",
    )


def _relative_slenderness(s: Strut, a: str) -> Found:
    share = f"effective_area() / {s.column.area}"
    return (
        s.relative_slenderness,
        f"sqrt(squash_load() / euler_load({a}))",
        f"slenderness({a}) / pi * sqrt({s.column.fy / s.column.E} * {share})",
    )


def _perry_stress(s: Strut, a: str) -> Found:
    mean = f"(({s.column.fy} + (1 + perry_factor({a})) * euler_stress({a})) / 2)"
    return s.perry_stress, f"{mean} - sqrt({mean}^2 - {s.column.fy} * euler_stress({a}))"


def _perry_factor(s: Strut, a: str) -> Found:
    bow = s.axis.bow
    return s.eta, f"{bow[0] * bow[1]} / column_radius({a})^2" if bow else f"0.3 * (slenderness({a}) / 100)^2"


def _least(given: Given, name: str) -> str:
    calls = [f"{name}({axis.name})" for axis in given.column.axes]
    return f"min({', '.join(calls)})" if calls[1:] else calls[0]


def _effective_area(given: Given) -> Found:
    column = given.column
    lost = [f" - {p.count * p.c * p.t} * (1 - width_factor({p.name}))" for p in column.slender_plates]
    if lost:
        return column.effective_area, f"{column.area}{''.join(lost)}"
    return (column.area, "area()") if column.compound else (column.area,)


def _plate_slenderness(given: Given, name: str) -> Found:
    plate = given.column.plate(name)
    recipe = f"plate_ratio({name}) / (28.4 * epsilon() * sqrt({plate.constants[0]}))"
    return plate.slenderness(given.column.epsilon), recipe


def _width_factor(given: Given, name: str) -> Found:
    plate = given.column.plate(name)
    if plate not in given.column.slender_plates:
        return (1.0,)
    slenderness = f"plate_slenderness({name})"
    return plate.rho(given.column.epsilon), f"min(1, ({slenderness} - {plate.constants[1]}) / {slenderness}^2)"


def _bending_class(given: Given, load: Measure | None = None) -> Asked:
    if load:
        load.check(FORCE, "the compression")
    stresses = given.column.web_stresses(float(load.value) if load else 0.0)
    noun = f"class of the section in bending about the y-y axis{' with the compression' * bool(load)}"
    return _asked("bending_class", noun, NUMBER, (given.column.section_class(*stresses),))


def _curve(given: Given, axis: str) -> Asked:
    aliases = tuple((f"curve {curve}", curve) for curve in IMPERFECTIONS)
    choice = Choice(tuple(IMPERFECTIONS), (given.column.about(axis).curve,), False, aliases)
    noun, labels = f"buckling curve about the {axis}-{axis} axis", tuple(f"Curve {curve}" for curve in IMPERFECTIONS)
    return Asked(noun, NUMBER, float, kind="choice", of_state=False, linear=False, choice=choice, labels=labels)


ELASTIC = (
    _by_axis("buckling_length", r"buckling length $L_\mathrm{cr}$", LENGTH, lambda s, _: (s.axis.length,)),
    _by_axis("column_radius", "radius of gyration $i$", LENGTH, _radius),
    _by_axis(
        "slenderness",
        r"slenderness $\lambda = L_\mathrm{cr}/i$",
        NUMBER,
        lambda s, a: (s.slenderness, f"buckling_length({a}) / column_radius({a})"),
    ),
    _by_axis("euler_load", r"Euler load $N_\mathrm{cr}$", FORCE, _euler_load),
    _by_axis(
        "euler_stress",
        r"Euler stress $\sigma_\mathrm{E}$",
        STRESS,
        lambda s, a: (
            s.euler_stress,
            f"pi^2 * {s.column.E} / slenderness({a})^2",
            f"euler_load({a}) / {s.column.area}",
        ),
    ),
    _whole(
        "least_euler_load",
        "least Euler load of @",
        FORCE,
        lambda g: (min(s.euler_load for s in g.column.struts), _least(g, "euler_load")),
    ),
)
PERRY = (
    _by_axis("perry_factor", r"Perry factor $\eta$", NUMBER, _perry_factor, ", from `bow` or else 0.3(λ/100)²"),
    _by_axis("perry_stress", "Perry-Robertson mean stress at first yield", STRESS, _perry_stress),
    _by_axis(
        "perry_load",
        "Perry-Robertson load at first yield",
        FORCE,
        lambda s, a: (s.perry_stress * s.column.area, f"perry_stress({a}) * {s.column.area}"),
        ", with no load factor",
    ),
)
CLASSES = (
    _whole("epsilon", r"material factor $\varepsilon$ of EN 1993-1-1", NUMBER, lambda g: (g.column.epsilon,)),
    _whole("plate_ratio", "width-to-thickness ratio of the #", NUMBER, lambda g, p: (g.column.plate(p).ratio,), PLATE),
    _whole(
        "plate_class",
        "class of the # in compression",
        NUMBER,
        lambda g, p: (g.column.plate(p).class_at(g.column.epsilon),),
        PLATE,
    ),
    _whole("section_class", "class of the section in compression", NUMBER, lambda g: (g.column.section_class(),)),
    Quantity(
        "bending_class",
        ("", "N"),
        "of `column`: the class in bending about y-y; with a compression N as well",
        _bending_class,
        "column",
    ),
    _whole("plate_slenderness", r"relative slenderness $\bar\lambda_p$ of the #", NUMBER, _plate_slenderness, PLATE),
    _whole("width_factor", r"effective share $\rho$ of the width of the #", NUMBER, _width_factor, PLATE),
    _whole("effective_area", "effective area of @ in compression", LENGTH**2, _effective_area),
    _whole(
        "squash_load",
        "cross-section resistance of @ in compression",
        FORCE,
        lambda g: (g.column.squash_load, f"effective_area() * {g.column.fy}"),
    ),
)
EUROCODE = (
    _by_axis("relative_slenderness", r"relative slenderness $\bar\lambda$", NUMBER, _relative_slenderness),
    Quantity("buckling_curve", ("y/z",), "of `column`, a choice: `a0`, `a`, `b`, `c` or `d`", _curve, "column"),
    _by_axis("imperfection_factor", r"imperfection factor $\alpha$", NUMBER, lambda s, _: (s.imperfection,)),
    _by_axis(
        "buckling_phi",
        r"auxiliary value $\Phi$",
        NUMBER,
        lambda s, a: (
            s.phi,
            f"0.5 * (1 + imperfection_factor({a}) * (relative_slenderness({a}) - 0.2) + relative_slenderness({a})^2)",
        ),
        " Φ",
    ),
    _by_axis(
        "reduction_factor",
        r"reduction factor $\chi$",
        NUMBER,
        lambda s, a: (
            s.reduction,
            f"min(1, 1 / (buckling_phi({a}) + sqrt(buckling_phi({a})^2 - relative_slenderness({a})^2)))",
        ),
    ),
    _whole(
        "buckling_resistance",
        r"buckling resistance $N_\mathrm{b,Rd}$ of @ by EN 1993-1-1",
        FORCE,
        lambda g: (g.column.resistance, f"{_least(g, 'reduction_factor')} * squash_load()"),
    ),
)


def _shear_stiffness(given: Given) -> Found:
    c = given.laced
    below = f"(diagonal_length()^3 + {c.diagonal_area * c.spacing**3 / c.post_area})" if c.post_area else ""
    above = c.planes * c.chord.E * c.diagonal_area * c.bay * c.spacing**2
    return c.shear_stiffness, f"{above} / {below or '(2 * diagonal_length()^3)'}"


def _laced_moment(given: Given) -> Found:
    c = given.laced
    return c.moment, f"{c.load * c.bow + c.first_moment} / (1 - {c.load} / laced_critical_load())"


LACED = (
    _whole("diagonal_length", "length of a lacing diagonal", LENGTH, lambda g: (g.laced.diagonal_length,)),
    _whole("laced_I", "effective second moment of the laced column", LENGTH**4, lambda g: (g.laced.second_moment,)),
    _whole(
        "laced_euler_load",
        "Euler load of the laced column, without shear",
        FORCE,
        lambda g: (g.laced.euler_load, f"pi^2 * {g.column.E} * laced_I() / {g.laced.height**2}"),
    ),
    _whole("shear_stiffness", r"shear stiffness $S_\mathrm{v}$ of the lacing", FORCE, _shear_stiffness),
    _whole(
        "laced_critical_load",
        "critical load of the laced column, with shear",
        FORCE,
        lambda g: (g.laced.critical_load, "1 / (1 / laced_euler_load() + 1 / shear_stiffness())"),
    ),
    _whole("laced_moment", "second-order moment at mid-height, with a bow of L/500", MOMENT, _laced_moment),
    _whole(
        "chord_force",
        "greatest compression in a chord",
        FORCE,
        lambda g: (g.laced.chord_force, f"{g.laced.load / 2} + laced_moment() / {g.laced.spacing}"),
    ),
    _whole(
        "laced_shear",
        "size of the shear at the ends of the laced column",
        FORCE,
        lambda g: (g.laced.shear, f"pi * laced_moment() / {g.laced.height}"),
    ),
    _whole(
        "diagonal_force",
        "compression in an end diagonal",
        FORCE,
        lambda g: (g.laced.diagonal_force, f"laced_shear() * diagonal_length() / {g.laced.planes * g.laced.spacing}"),
    ),
    _whole(
        "diagonal_resistance",
        "buckling resistance of a flat diagonal",
        FORCE,
        lambda g: (g.laced.diagonal.resistance,),
    ),
)
QUANTITIES = (*ELASTIC, *PERRY, *CLASSES, *EUROCODE, *LACED)
