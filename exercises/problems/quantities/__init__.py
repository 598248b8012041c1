"""The quantities of statics and the force method. Each hand method adds its own; methods.registry has them all."""

from exercises.problems.quantities import (
    choices,
    compatibility,
    diagrams,
    extremes,
    forces,
    influence,
    movements,
    moving,
    spans,
    virtual_work,
)

_MODULES = (forces, movements, extremes, virtual_work, compatibility, influence, moving, spans, diagrams, choices)
CORE = {quantity.name: quantity for module in _MODULES for quantity in module.QUANTITIES}
