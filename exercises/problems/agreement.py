"""No key is stored unless the force method and direct stiffness agree on it."""

from exercises.analysis.stiffness import ROUNDING
from exercises.language.expressions import ExpressionError
from exercises.problems.quantities.declaration import Asked
from exercises.problems.study import Study

# Far inside any tolerance that marking uses, and far outside rounding.
AGREEMENT = 1e-6
SMALL = 1e-8


class Disagreement(ExpressionError):
    def __init__(self, what: str, by_forces: float, by_stiffness: float, where: str = "") -> None:
        super().__init__(
            f"the two methods disagree on {what}{where}: the force method gives {by_forces:.8g}, and direct stiffness "
            f"gives {by_stiffness:.8g}"
        )


def agree(first: float, second: float, scale: float = 0) -> bool:
    return abs(first - second) <= AGREEMENT * abs(first) + SMALL * scale


def check_number(asked: Asked, study: Study, by_stiffness: float) -> None:
    by_forces = asked.value(study.method)
    if not agree(by_stiffness, by_forces) and not agree(by_stiffness, by_forces, _scale(asked, study)):
        raise Disagreement(f"the {asked.noun}", by_forces, by_stiffness)


def _scale(asked: Asked, study: Study) -> float:
    """How large such a value is in this structure. It judges a value that is zero, or nearly."""
    structure, noise = study.structure, study.solution.noise
    force, length = float(asked.dimension.force), float(asked.dimension.length)
    if not asked.elastic:
        return float((noise.force / ROUNDING if force > 0 else 1) * structure.size**length)
    if force == 0:
        return float(noise.movement / ROUNDING * structure.size ** (length - 1))
    return float(study.solution.assembly.flexibility.max(initial=0) * structure.size ** (length - 1))
