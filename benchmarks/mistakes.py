"""What named mistakes add to the library's variants, and how often a wild answer gets a name.

Run it with `python -m benchmarks.mistakes`.
"""

import json
import random
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from statistics import median
from time import process_time

from exercises import read_template
from exercises.language.arithmetic import NeedsExact
from exercises.library import bundled
from exercises.marking.key import Key
from exercises.marking.mistakes import name_mistake
from exercises.marking.typed import Typed
from exercises.problems.draws import Draw, find_draw
from exercises.problems.mistakes.keys import with_mistakes
from exercises.problems.parts import make_parts
from exercises.problems.template import Template
from exercises.problems.variant import Variant

SEEDS, GUESSES = range(5), 200


def main() -> None:
    times, sizes, wholes, named = [], [], [], []
    chance = random.Random(0)
    for template in (read_template(each.source) for each in bundled()):
        for seed in SEEDS:
            draw, variant = _drawn(template, seed), template.draw(seed)
            bare = make_parts(template.spec, draw)
            start = process_time()
            parts = with_mistakes(bare, template.spec, draw)
            times.append(1000 * (process_time() - start))
            sizes.append(_kilobytes(replace(variant, parts=parts)) - _kilobytes(replace(variant, parts=bare)))
            wholes.append(_kilobytes(variant))
            named += [is_named for part in parts for is_named in _guesses(part.key, chance)]
    print(f"{len(times)} variants")
    print(f"Time added: median {median(times):.1f} ms, most {max(times):.1f} ms")
    print(f"Size added: median {median(sizes):.1f} kB, most {max(sizes):.1f} kB; a variant is {median(wholes):.0f} kB")
    print(f"Random wrong answers that get a name: {sum(named) / len(named):.1%} of {len(named):,}")


def _drawn(template: Template, seed: int) -> Draw:
    try:
        return find_draw(template.spec, template.units, seed, exact=bool(template.spec.symbols))
    except NeedsExact:
        return find_draw(template.spec, template.units, seed, exact=True)


def _kilobytes(variant: Variant) -> float:
    return len(json.dumps(variant.to_json())) / 1000


def _guesses(key: Key, chance: random.Random) -> Iterator[bool]:
    """To three figures, with the key's sign, and within a factor of ten of it."""
    if not key.value or key.whole:
        return
    for _ in range(GUESSES):
        typed = Typed("", Fraction(f"{float(key.value) * 10 ** chance.uniform(-1, 1):.3g}"))
        if not typed.matches(key):
            yield name_mistake(typed, key) is not None


if __name__ == "__main__":
    main()
