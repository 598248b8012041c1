"""The points at which a typed formula is compared with its key."""

import random
from collections.abc import Collection, Mapping, Sequence

from exercises.analysis.exact import Exact
from exercises.analysis.numbers import rounded
from exercises.marking.key import Samples

POINTS = 12


def samples_for(
    key: Exact, symbols: Mapping[str, float], lengths: Collection[str], orders: Sequence[Sequence[Exact]]
) -> Samples:
    """`symbols` gives typical values. Each of `orders` lists positions whose order the key depends on."""
    rng = random.Random(0)
    points = [
        {
            name: typical * (rng.uniform(0.99, 1.01) if name in lengths else 10 ** rng.uniform(-6, 6))
            for name, typical in symbols.items()
        }
        for _ in range(POINTS)
    ]
    exact = [{name: rounded(value, 6) for name, value in point.items()} for point in points]
    values = [rounded(key.at({name: float(value) for name, value in point.items()})) for point in exact]
    return Samples(tuple(symbols), tuple(tuple(point.values()) for point in exact), tuple(values))
