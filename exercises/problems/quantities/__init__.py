"""The table of quantities: everything that a part can ask for."""

from exercises.problems.quantities import (
    choices,
    compatibility,
    extremes,
    forces,
    influence,
    movements,
    moving,
    virtual_work,
)

_MODULES = (forces, movements, extremes, virtual_work, compatibility, influence, moving, choices)
TABLE = {quantity.name: quantity for module in _MODULES for quantity in module.QUANTITIES}
