import pytest

from exercises import ProblemError
from tests.reference import solver_cases, template_of


@pytest.mark.parametrize("case", [c for c in solver_cases() if "error" not in c], ids=lambda case: case["id"])
def test_keys_match_the_source(case):
    variant = template_of(case).draw(1, figure=False, solution=False)
    for expect, part in zip(case["expect"], variant.parts, strict=True):
        assert float(part.key.value) == pytest.approx(expect["value"], rel=1e-6, abs=0), expect["ask"]


@pytest.mark.parametrize("case", [c for c in solver_cases() if "error" in c], ids=lambda case: case["id"])
def test_bad_structures_are_refused(case):
    with pytest.raises(ProblemError, match=case["error"]):
        template_of(case).draw(1)
