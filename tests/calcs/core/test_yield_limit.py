import pytest

from calcs.core.limits import held, yield_limit


@pytest.mark.parametrize(
    ("limit", "capacity", "working"),
    [
        (yield_limit(355, 2), 177.5, "100 ≤ 355 / 2"),
        (yield_limit(300, 3, 1.5, 0.5, named="S"), 75, "100 ≤ 1.5·0.5·300 / 3"),
    ],
)
def test_a_yield_limit_prints_the_working_of_its_capacity(limit, capacity, working):
    check = held("pin", "Pin", ("pin",), 100, "{σ}", {"σ": 100}, limit, "Nominal stress", ())
    assert (check.capacity, check.working, check.passed) == (capacity, working, capacity > 100)
