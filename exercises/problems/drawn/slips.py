"""How an error in an earlier force moves a diagram, by each line of working that a student might take."""

from collections.abc import Mapping

from exercises.analysis.model import Action, Member
from exercises.analysis.spreading import Sum
from exercises.language.measures import size_of
from exercises.marking.drawn.key import Slip
from exercises.marking.links import Route, work_out
from exercises.problems.answers import Answer
from exercises.problems.carrying.peaks import error_line, ways_to
from exercises.problems.carrying.terms import constant
from exercises.problems.carrying.web import Web
from exercises.problems.study import Study


class Slips:
    def __init__(self, study: Study, earlier: Mapping[str, Answer]) -> None:
        self.web = web = Web(study)
        for name, answer in earlier.items():
            force = answer.asked and web.force(answer.asked)
            if answer.asked and force and not force.case:
                number, sign = web.number(answer.asked)
                web.entries[number].parts[name] = constant(sign * size_of(answer.unit, study.notation.units))

    def along(self, member: Member, action: Action, unit_size: float) -> tuple[Slip, ...]:
        if not any(entry.parts for entry in self.web.entries):
            return ()
        slips: list[Slip] = []
        for (start,) in ways_to(self.web, [member], position=1):
            slip = Slip(*(self._rates(errors, unit_size) for errors in error_line(start, action)))
            if (slip.intercept or slip.slope) and slip not in slips:
                slips.append(slip)
        return tuple(slips)

    def _rates(self, errors: Sum, unit_size: float) -> dict[str, float]:
        """Where two parts ask for one force, the later is taken."""
        term = self.web.errors((), errors)
        inputs, rates = Route(term).inputs, {}
        for k in inputs:
            for name, factor in list(self.web.entries[k].parts.items())[-1:]:
                error = {f"~{j}": float(factor[0]) * (j == k) for j in inputs}
                rates[name] = float(f"{work_out(term, {}, error)[0] / unit_size:.12g}")
        return rates
