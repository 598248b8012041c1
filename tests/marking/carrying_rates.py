"""How often a carried error is found, and how often a guess passes for one. Run it as a module."""

import random
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from statistics import median
from time import process_time
from typing import Any

from exercises.analysis.force.state import ForceState
from exercises.problems.variant import Variant
from tests.reference import draw_of, solver_cases, template_of


def _guesses(variant: Variant, rng: random.Random) -> Iterator[tuple[str, bool, float]]:
    """One earlier answer is wrong, or all are; then a guess within a factor of ten, or of two with the right sign."""
    keys = {part.question.name: float(part.key.value) for part in variant.parts if part.key.value}
    for k, name in list(enumerate(keys))[1:]:
        before = list(keys)[:k]
        alone = replace(variant, parts=tuple(part for part in variant.parts if part.question.name in (*before, name)))
        for how, wrong in (("one earlier answer wrong", [rng.choice(before)]), ("all wrong", before)):
            answers = {part: f"{keys[part] * (rng.uniform(0.5, 1.5) if part in wrong else 1):.4g}" for part in before}
            guesses = {"wide": rng.choice((-1, 1)) * 10 ** rng.uniform(-1, 1), "near": 2 ** rng.uniform(-1, 1)}
            for spread, factor in guesses.items():
                start = process_time()
                mark = alone.mark(answers | {name: f"{keys[name] * factor:.4g}"})[name]
                yield f"{spread} guess carried, {how}", bool(mark.carried), process_time() - start


def _from_wrong_redundants(case: dict[str, Any], rng: random.Random) -> Iterator[bool]:
    """Each force, peak and movement of the case, found by statics from redundants that are all wrong."""
    count = len(draw_of(template_of(case)).study.method.redundants)
    template = template_of(
        {**case, "expect": [*({"ask": f"redundant({k + 1})"} for k in range(count)), *case["expect"]]}
    )
    draw, variant = draw_of(template), template.draw(1, figure=False, solution=False)
    for part in variant.parts[count:] if count else ():
        name, key, method = part.question.name, part.key, draw.study.method
        answer = draw.answers[name]
        if method.structure.exact or not (answer.asked and answer.asked.of_state and key.value):
            continue
        wrong = {k: value * rng.uniform(1.05, 1.2) for k, value in enumerate(method.values)}
        statics = method.final.statics
        wrong = {statics.redundants.index(method.redundants[k]): value for k, value in wrong.items()}
        state = ForceState(method.structure, statics, statics.solve(method.structure, wrong))
        try:
            value = float(key.value) * answer.asked.read(state) / answer.asked.read(method.final)
        except ValueError:  # the wrong diagram has no such point
            continue
        answers = {f"q{k}": f"{X:.6g}" for k, X in enumerate(wrong.values())} | {name: f"{value:.4g}"}
        yield variant.mark(answers)[name].score > 0


def main() -> None:
    rng = random.Random(1)
    tried, hits, times = Counter[str](), Counter[str](), []
    for case in (case for case in solver_cases() if "error" not in case):
        for name, hit, time in _guesses(template_of(case).draw(1, figure=False, solution=False), rng):
            tried[name] += 1
            hits[name] += hit
            times.append(time)
        for hit in _from_wrong_redundants(case, rng):
            tried["right working from wrong redundants credited"] += 1
            hits["right working from wrong redundants credited"] += hit
    for name in sorted(tried):
        print(f"{name}: {hits[name]} of {tried[name]}, {hits[name] / tried[name]:.2%}")
    print(f"marking a submission: median {1000 * median(times):.1f} ms, longest {1000 * max(times):.0f} ms")


if __name__ == "__main__":
    main()
