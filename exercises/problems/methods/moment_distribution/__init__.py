"""Moment distribution."""

from exercises.analysis.distribution.frame import Frame, frame_of
from exercises.analysis.model import Member, Node
from exercises.language.dimensions import NUMBER
from exercises.language.prose import escape
from exercises.problems.methods.declaration import Method
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.study import Study


def _frame(study: Study) -> Frame:
    return frame_of(study.structure)


def _factor(study: Study, member: Member, node: Node) -> Asked:
    frame = study.once(_frame)
    value = frame.factors[frame.end(member, node)]
    noun = f"distribution factor of {escape(member.name)} at {escape(node.name)}, with ¾ stiffness towards an end pin"
    return Asked(noun, NUMBER, lambda _: value, kind="distribution factor", of_state=False, linear=False)


METHOD = Method(
    "Moment distribution",
    ("moment-distribution",),
    (Quantity("distribution_factor", ("member, node",), "with ¾ stiffness towards an end pin or roller", _factor),),
    lambda _: (),
    rough=("moment-distribution",),
)
