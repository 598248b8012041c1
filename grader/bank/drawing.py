"""Drawing variants from a template's text."""

import secrets
from functools import lru_cache

import exercises
from exercises import ProblemError, Variant

SEEDS_TRIED = 5


def new_seed() -> int:
    return secrets.randbits(63)


@lru_cache(maxsize=64)
def read(source: str) -> exercises.Template:
    return exercises.read_template(source)


def draw(source: str, seed: int) -> Variant:
    """The variant for `seed` or, if that draw fails, for another. Raises the last `ProblemError` if all do."""
    template = read(source)
    for _ in range(SEEDS_TRIED - 1):
        try:
            return template.draw(seed)
        except ProblemError:
            seed = new_seed()
    return template.draw(seed)
