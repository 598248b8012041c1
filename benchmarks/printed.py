"""Mark the figures that textbooks print, as if a student had typed them, under the default tolerance."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML

from benchmarks.result import Share
from exercises import ProblemError, read_template
from exercises.marking.key import Key, Tolerance
from exercises.marking.marker import mark_answer
from exercises.problems.methods.registry import METHODS
from exercises.problems.variant import Variant

CASES = Path(__file__).parents[1] / "tests" / "reference" / "published.yaml"
ROUGH_METHODS = {name for method in METHODS for name in method.rough}
LEAST_ACCEPTED, LEAST_REJECTED = 0.99, 0.8


@dataclass(frozen=True)
class Figure:
    name: str
    printed: str
    answer: str
    erratum: bool
    accepted: bool
    accepted_at_one_percent: bool  # were the problem not to name its method

    def __str__(self) -> str:
        return f"{self.name}: printed {self.printed}, key {self.answer}"


def compare() -> Iterator[Share]:
    cases = YAML(typ="safe").load(CASES)
    figures = [figure for case in cases for figure in marked_figures(case)]
    printed = sum("printed" in expect for case in cases for expect in case["expect"])
    against = f"{len(figures)} of {printed} printed figures can be solved"
    sound, slips = ([figure for figure in figures if figure.erratum == erratum] for erratum in (False, True))
    refused = tuple(str(figure) for figure in sound if not figure.accepted)
    strictly = f"{sum(figure.accepted_at_one_percent for figure in sound)} where no problem names its method"
    yield Share("printed figures accepted", len(sound), refused, LEAST_ACCEPTED, f"{against}; {strictly}")
    passed = tuple(str(figure) for figure in slips if figure.accepted)
    yield Share("printed errata rejected", len(slips), passed, LEAST_REJECTED, against)


def marked_figures(case: dict[str, Any]) -> Iterator[Figure]:
    """The problem has all the case's parts, so that floors apply. Each figure is submitted alone."""
    expects = case["expect"]
    variant = _solved(case, expects)
    if variant is None:
        expects = [expect for expect in expects if _solved(case, [expect])]
        variant = _solved(case, expects)
    if variant is None:
        return
    for expect, part in zip(expects, variant.parts, strict=True):
        if "printed" in expect:
            name, printed = part.question.name, str(expect["printed"])
            accepted = variant.mark({name: printed})[name].outcome == "correct"
            strictly = mark_answer(printed, _at_one_percent(part.key), 1).outcome == "correct"
            title = f"{case['id']}, {expect['ask']}"
            yield Figure(title, printed, part.answer, "erratum" in expect, accepted, strictly)


def _at_one_percent(key: Key) -> Key:
    return replace(key, tolerance=Tolerance()) if key.tolerance.rule == "default" else key


def _solved(case: dict[str, Any], expects: list[dict[str, Any]]) -> Variant | None:
    """A case that the book works by a rough method names it, as its author would."""
    method = {"method": case["topic"]} if case["topic"] in ROUGH_METHODS else {}
    parts = {
        f"q{k}": {"answer": expect["ask"], **({"unit": expect["unit"]} if "unit" in expect else {})}
        for k, expect in enumerate(expects)
    }
    try:
        template = read_template(json.dumps({**method, **case["problem"], "parts": parts}))
        return template.draw(1, figure=False, solution=False, feedback=False)
    except ProblemError:
        return None
