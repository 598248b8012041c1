"""The table of quantities: everything that a part can ask for."""

from exercises.problems.quantities import extremes, forces, movements

TABLE = {quantity.name: quantity for module in (forces, movements, extremes) for quantity in module.QUANTITIES}
