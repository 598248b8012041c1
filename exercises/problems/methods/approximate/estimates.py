"""Each approximation as a quantity that wraps another, such as portal(axial(AB))."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from exercises.analysis.approximate.bracing import Rule, bracing
from exercises.analysis.approximate.cantilever import cantilever
from exercises.analysis.approximate.gravity import gravity
from exercises.analysis.approximate.pins import pinned
from exercises.analysis.approximate.portal import portal
from exercises.analysis.approximate.subframes import subframe
from exercises.analysis.errors import StructureError
from exercises.language.prose import escape
from exercises.problems.methods.approximate.recipes import recipes
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.study import Study
from exercises.solutions.approximate.bracing import bracing_steps
from exercises.solutions.approximate.contraflexure import gravity_steps, pinned_steps
from exercises.solutions.approximate.side_load import cantilever_steps, portal_steps
from exercises.solutions.approximate.subframes import subframe_steps
from exercises.solutions.maths import Maths
from exercises.solutions.steps import Step

SUBFRAMES = {
    "floor": "the sub-frame of the whole floor that contains {}, with its columns fixed at their remote ends",
    "beam": "the sub-frame of {}, its columns and the adjoining beams at half stiffness",
    "continuous": "the floor that contains {}, as a continuous beam on knife edges",
}
SUBFRAME_FORM = f"{'/'.join(SUBFRAMES)}, member"


@dataclass(frozen=True)
class Estimate:
    name: str  # of its quantity
    method: str  # the value of `method` that picks it, if any
    phrase: Callable[..., str]  # ends the prompt; it takes the arguments before Q
    meaning: str
    find: Callable[..., Any]  # from the study and the arguments before Q, to a result that has a `state`
    steps: Callable[[Any, Maths], Iterable[Step]]
    form: str = "Q"

    @property
    def quantity(self) -> Quantity:
        return Quantity(self.name, (self.form,), self.meaning, self._ask)

    def _ask(self, study: Study, *arguments: Any) -> Asked:
        place = arguments[:-1]
        inner: Asked = arguments[-1]
        if inner.elastic or inner.choice or inner.known is not None:
            raise StructureError(f"{self.name} estimates forces and moments, and {inner.name} is not one")
        found = study.once(self.find, *place)
        opening = f"{self.name}(" + "".join(f"{getattr(item, 'name', item)}, " for item in place)
        return inner.through(
            lambda _: found.state,
            noun=f"{inner.noun}, {self.phrase(*place)}",
            linear=False,
            recipes=lambda: recipes(found, opening, inner),
        )


def _braced(name: str, method: str, rule: Rule, phrase: str) -> Estimate:
    meaning = f"Q in a cross-braced truss, {phrase}"
    steps = partial(bracing_steps, rule=rule)
    return Estimate(name, method, lambda: phrase, meaning, lambda study: bracing(study.structure, rule), steps)


_ALL = (
    _braced("tension_only", "tension-only", "tension", "with the compression diagonals dropped"),
    _braced("shared_diagonals", "shared-diagonals", "equal", "with the diagonals sharing each panel's shear equally"),
    _braced("shared_by_stiffness", "", "stiffness", "with the diagonals sharing each panel's shear by $EA/L$"),
    Estimate(
        "with_pins",
        "assumed-contraflexure",
        lambda: "with the assumed points of contraflexure",
        "Q with a point of contraflexure at each of the file's `pins`",
        lambda study: pinned(study.structure, study.inputs.get("pins", {})),
        pinned_steps,
    ),
    Estimate(
        "gravity_frame",
        "gravity-frame",
        lambda: "with contraflexure at a tenth of each span",
        "Q in a frame under vertical load, with contraflexure 0.1L from each end of every beam",
        lambda study: gravity(study.structure),
        gravity_steps,
    ),
    Estimate(
        "subframe",
        "",
        lambda kind, beam: f"in {SUBFRAMES[kind].format(escape(beam.name))}",
        "Q in a sub-frame round that beam: its whole floor, the one beam, or the floor on knife edges",
        lambda study, kind, beam: subframe(study.structure, kind, beam),
        subframe_steps,
        f"{SUBFRAME_FORM}, Q",
    ),
    Estimate(
        "joint_subframe",
        "",
        lambda node: f"in the sub-frame of joint {escape(node.name)} alone, with its beams at half stiffness",
        "Q in the sub-frame of one joint, with its beams at half stiffness",
        lambda study, node: subframe(study.structure, "joint", node),
        subframe_steps,
        "node, Q",
    ),
    Estimate(
        "portal",
        "portal",
        lambda: "by the portal method",
        "Q by the portal method, in a building frame or a Vierendeel girder",
        lambda study: portal(study.structure),
        portal_steps,
    ),
    Estimate(
        "cantilever",
        "cantilever",
        lambda: "by the cantilever method",
        "Q by the cantilever method; the columns' areas come from `A` or `EA`, and are otherwise equal",
        lambda study: cantilever(study.structure),
        cantilever_steps,
    ),
)
ESTIMATES = {estimate.name: estimate for estimate in _ALL}
