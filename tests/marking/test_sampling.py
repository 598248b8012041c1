from decimal import Decimal

from exercises.analysis.exact import Exact
from exercises.marking.sampling import Sampler

TYPICAL = {"P": 3, "w": 2, "EI": 1, "L": 7, "a": 6.9}
P, w, EI, L, a = (Exact.symbol(*item) for item in TYPICAL.items())


def points(key):
    samples = Sampler(TYPICAL, {"L", "a"}, orders=[[Exact.of(0), a, L]]).samples(key)
    return [dict(zip(samples.symbols, map(float, point), strict=True)) for point in samples.points]


def test_lengths_vary_within_their_range_and_keep_their_order():
    found = points(P * (L - a))
    assert all(0.7 * 6.9 <= point["a"] < point["L"] <= 1.3 * 7 for point in found)
    assert max(point["a"] / point["L"] for point in found) > 1.1 * min(point["a"] / point["L"] for point in found)


def test_a_stiffness_reaches_past_real_values():
    sizes = [point["EI"] for point in points(P)]
    assert min(sizes) < 1e-14 < 1e16 < max(sizes)


def test_every_term_stands_out_somewhere():
    parts = [P * L**3 / EI, w * L**4 / (1000 * EI), P * P / w, a]
    found = points(sum(parts))
    assert all(any(part.at(point) > 0.5 * sum(parts).at(point) for point in found) for part in parts)


def test_points_where_the_key_cancels_or_is_not_real_are_passed_over():
    assert all(not 1 / 3 < point["P"] / (point["w"] * point["L"]) < 3 for point in points(P - w * L))
    assert all(point["P"] > point["w"] for point in points((P - w).sqrt()))


def test_the_points_do_not_depend_on_the_machine():
    assert Sampler({"EI": 1}).samples(1 / EI).points[:2] == ((Decimal("1.158"),), (Decimal("172.7"),))
