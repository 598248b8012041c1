"""Changes in the length of members."""

from collections.abc import Iterator

from exercises.analysis.force.state import ForceState
from exercises.analysis.force.tidy import above
from exercises.analysis.force.work import area_under
from exercises.analysis.model import ImposedStrain, Member
from exercises.language.dimensions import FORCE, LENGTH
from exercises.language.prose import escape
from exercises.solutions.maths import name
from exercises.solutions.precision import Precise, added, equals, multiplied
from exercises.solutions.steps import Block, Equation, Text


def length_blocks(state: ForceState, member: Member, maths: Precise) -> Iterator[Block]:
    """The member's flexibility, its free change in length, and its whole change in length."""
    label, L = name(member.name), maths.number(member.length)
    force = state.field(member.name, "axial").cleaned()
    mean = sum(area_under(piece, end - start) for start, end, piece in force.segments()) / member.length
    mean = above(mean, max(abs(value) for _, value in force.approximate().stations()))
    flexibility = member.length / member.EA if member.EA else 0
    varies = "" if force.plus_line(-force.at(0)).is_zero else " Its axial force varies, so $N$ is the mean."
    yield Text(f"**{escape(member.name)}**" + (f".{varies}" if member.EA else " is axially rigid, so $L/EA = 0$."))
    if member.EA:
        quotient = rf"= \frac{{{L}}}{{{maths.rigidity(member.EA)}}}"
        yield Equation((r"\frac{L}{EA}", quotient, f"= {maths.movement(flexibility, LENGTH / FORCE)}"))
    strains = [load for load in state.structure.loads_on[member.name] if isinstance(load, ImposedStrain)]
    misfit, warming = sum(strain.misfit for strain in strains), sum(strain.temperature for strain in strains)
    free = misfit + (member.alpha or 0) * warming * member.length
    if misfit or warming:
        heat = " ".join(multiplied([maths.given(member.alpha or 0), maths.given(warming), L])) if warming else "0"
        formula = added([r"\lambda" if misfit else "0", r"\alpha\,\Delta T\,L" if warming else "0"])
        numbers = equals(added([maths.given(misfit), heat])) if warming else []
        yield Equation(("e_0", *equals(formula), *numbers, f"= {maths.quantity(free, LENGTH)}"))
    elastic = mean * flexibility
    whole = above(elastic + free, free)
    fine = maths.for_sum([elastic, free], whole)
    formula = added([r"N\,\frac{L}{EA}" if elastic else "0", "e_0" if free else "0"])
    parts = added([" ".join(multiplied([fine.number(mean), fine.over(flexibility)])), fine.number(free)])
    working = [*equals(formula), *(equals(parts) if elastic else ())] if elastic or free else []
    yield Equation((f"e_{{{label}}}", *working, f"= {maths.movement(whole, LENGTH)}"))
