"""Macaulay's method: its constants and the coefficients of its brackets."""

import math
from collections.abc import Iterator, Sequence

from exercises.analysis.analyses import Analysis
from exercises.analysis.bending.beam import Beam
from exercises.analysis.bending.curve import Curve, Point, shares
from exercises.analysis.bending.macaulay import Bracket, constants_from, deflection_brackets, share_of
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Member
from exercises.language.dimensions import LENGTH, RIGIDITY
from exercises.language.prose import escape
from exercises.problems.methods import bending
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.quantities.declaration import Asked, Quantity, Sign
from exercises.problems.study import Study
from exercises.solutions.bending.macaulay import bracket_latex, macaulay_steps
from exercises.solutions.bending.writer import Writer
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Step, Text

NAME = "Macaulay's method"
_SIGN = Sign("Deflection is positive upwards.")


def _constant(study: Study, k: int) -> Asked:
    beam = bending.beam_in(study, NAME)
    if k > 2 + len(beam.hinges):
        raise StructureError(f"this beam has {2 + len(beam.hinges)} constants of integration, not {k}")

    def recipes() -> list[str]:
        curve = bending.curve_by(study, NAME)
        terms = [(_call(beam, b), b.coefficient, constants_from(curve, b)[k - 1]) for b in deflection_brackets(curve)]
        return [bending.linear(curve.constants[k - 1], terms)]

    return Asked(
        f"constant of integration $C_{{{k}}}$",
        RIGIDITY * LENGTH if k == 2 else RIGIDITY,
        lambda analysis: bending.curve_by(study, NAME, analysis).constants[k - 1],
        _SIGN,
        "constant of integration",
        of_state=False,
        linear=False,
        recipes=recipes,
    )


def _coefficient(curve: Curve, x: float, power: int) -> float:
    found = (b.coefficient for b in deflection_brackets(curve) if b.power == power and curve.beam.same(b.start, x))
    return next(found, 0 * curve.beam.structure.one)


def _term(study: Study, member: Member, s: float, power: int) -> Asked:
    beam = bending.beam_in(study, NAME)
    x = beam.place(member, s)
    if not 2 <= power <= 5:
        raise StructureError("a bracket's power in the deflection is 2 (a couple), 3 (a force), 4 or 5 (spread loads)")
    if beam.same(x, beam.length):
        raise StructureError("no bracket starts at the right-hand end of the beam")

    def read(analysis: Analysis) -> float:
        return _coefficient(bending.curve_by(study, NAME, analysis), x, power)

    def recipes() -> Iterator[str]:
        node, way = beam.node_at(x), {2: "m", 3: "y"}.get(power, "")
        if node and beam.is_uniform and node in beam.held(way):
            reaction = study.method.final.reaction(node.name, "m" if power == 2 else "y")
            share = (-1 if power == 2 else 1) * study.structure.one / math.factorial(power)
            yield bending.linear(read(study.method), [(f"reaction_{way}({node.name})", reaction, share)])

    writer = _writer(study)
    noun = f"coefficient of ${bracket_latex(writer, x, power)}$ in ${writer.scaled('v')}$"
    dimension = RIGIDITY * LENGTH ** (1 - power)
    return Asked(noun, dimension, read, _SIGN, "bracket", of_state=False, linear=False, recipes=recipes)


def _writer(study: Study) -> Writer:
    return Writer(bending.curve_by(study, NAME), Precise(study.notation).on(study.structure))


def _call(beam: Beam, bracket: Bracket) -> str:
    ends = zip(beam.members, beam.nodes[1:], strict=True)
    member = next(member for member, end in ends if beam.is_past(beam.x(end), bracket.start))
    return f"macaulay_term({member.name}, {bending.literal(beam.along(member, bracket.start) + 0)}, {bracket.power})"


def _recipes(study: Study, asked: Asked) -> Iterator[str]:
    curve = bending.curve_by(study, NAME)
    if point := bending.place_of(curve, asked):
        recipe = bending.linear(curve.at(point), _terms(curve, point))
        yield f"({recipe}) / {bending.rigidity_literal(study, curve.beam)}"


def _terms(curve: Curve, point: Point) -> Iterator[tuple[str, float, float]]:
    for k, (constant, share) in enumerate(zip(curve.constants, shares(curve.beam, point), strict=True), 1):
        yield f"macaulay_constant({k})", constant, share
    for bracket in deflection_brackets(curve):
        yield _call(curve.beam, bracket), bracket.coefficient, share_of(bracket, point)


def _note(request: Request) -> str:
    if not request.study or not any(asked.name.startswith("macaulay_") for asked in request.asks):
        return ""
    writer = _writer(request.study)
    beam, x = writer.curve.beam, writer.maths.x
    jumps = "".join(rf" + C_{{{k}}}\,{bracket_latex(writer, beam.x(n), 1)}" for k, n in enumerate(beam.hinges, 3))
    least = ", where $EI_0$ is the least $EI$ in the beam" * (writer.EI != "EI")
    return (
        f"Measure ${x}$ from {escape(beam.nodes[0].name)} and take the deflection $v$ as positive upwards. Write "
        rf"${writer.scaled('v')}$ as a sum of whole Macaulay brackets, plus $C_1\,{x} + C_2{jumps}${least}."
    )


def _steps(request: Request) -> Sequence[Step]:
    writer, wanted, forces = bending.opened(request, NAME)
    study, maths = request.study, request.maths
    assert study
    terms = [asked for asked in request.asks if asked.name == "macaulay_term"]
    lines = [f"- The {a.noun}: ${maths.quantity(a.value(study.method), a.dimension)}$." for a in terms]
    read = Step("Coefficients asked for", (Text("\n".join(dict.fromkeys(lines))),) if lines else ())
    expression, *rest = macaulay_steps(writer, wanted)
    return [*forces, expression, read, *rest]


METHOD = Method(
    NAME,
    ("macaulay",),
    (
        Quantity(
            "macaulay_constant",
            ("k",),
            "C₁ or C₂ in EI·v = brackets + C₁x + C₂, with x from the left and v upwards; then one for each hinge",
            _constant,
        ),
        Quantity(
            "macaulay_term",
            ("member, s, k",),
            "the coefficient in EI·v of the bracket of power k that starts there",
            _term,
        ),
    ),
    _steps,
    check=lambda study, _: bending.beam_in(study, NAME),
    note=_note,
    movement_recipes=_recipes,
    finds_movements=True,
    gives=bending.is_bending,
)
