"""Published worked examples, traps for a solver, and typed answers, each with its right result."""

import json
import re
from functools import cache
from pathlib import Path

from ruamel.yaml import YAML

from exercises import read_template
from exercises.language.arithmetic import NeedsExact
from exercises.problems.draws import find_draw
from exercises.problems.methods.registry import TABLE

FOLDER = Path(__file__).parent


@cache
def solver_cases():
    """The cases, cut down to the quantities that Kingpost has."""
    cases = [case for name in ("edge", "published") for case in YAML(typ="safe").load(FOLDER / f"{name}.yaml")]
    kept = []
    for case in cases:
        expect = [e for e in case.get("expect", []) if _is_offered(e)]
        if case["problem"].keys() & {"structure", "section", "column"} and (expect or "error" in case):
            kept.append({**case, "expect": expect})
    return kept


def _is_offered(expect):
    return set(re.findall(r"(\w+)\(", expect["ask"])) <= {*TABLE, "sqrt"}


def template_of(case):
    asks = case["expect"] or [{"ask": "indeterminacy()"}]
    parts = {f"q{k}": {"answer": e["ask"], **({"unit": e["unit"]} if "unit" in e else {})} for k, e in enumerate(asks)}
    return read_template(json.dumps({**case["problem"], "parts": parts}))


def draw_of(template):
    """In this process, so that its study can be looked at."""
    try:
        return find_draw(template.spec, template.units, 1, exact=bool(template.spec.symbols))
    except NeedsExact:
        return find_draw(template.spec, template.units, 1, exact=True)


@cache
def drawable_cases():
    """The id, structure and notation of every case that has a sound structure."""
    cases = [case for case in solver_cases() if "error" not in case and "structure" in case["problem"]]
    templates = {case["id"]: template_of(case) for case in cases}
    studies = {name: draw_of(template).study for name, template in templates.items()}
    return [(name, study.structure, study.notation) for name, study in studies.items()]
