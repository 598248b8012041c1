import pytest

from benchmarks.ours import kingpost
from benchmarks.result import Result
from benchmarks.structures import LARGE, LOAD, MEDIUM, SMALL


def test_each_structure_has_as_many_members_as_its_name_says():
    assert [len(case.beams + case.columns) for case in SMALL + MEDIUM + LARGE] == [3, 3, 20, 20, 200, 200]


def test_the_three_span_beam_agrees_with_the_three_moment_equation():
    support_moment = LOAD * (5**3 + 7**3) / 4 / (2 * (5 + 7) + 7)
    assert kingpost(SMALL[0]) == pytest.approx(LOAD * 5 / 2 - support_moment / 5, rel=1e-9)


def test_a_miss_is_recorded_as_a_miss():
    record = Result("beam", ours=3, baseline=4, unit="ms", target=0.5, against="another").record()
    assert record == {"name": "beam", "ours": 3, "baseline": 4, "ratio": 0.75, "target": 0.5, "met": False}
