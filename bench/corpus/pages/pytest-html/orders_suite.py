"""Tests whose only purpose is a report with passes, skips and failures in it."""

import pytest


@pytest.mark.parametrize("order", range(1, 151))
def test_order_is_delivered(order: int) -> None:
    if order % 40 == 0:
        pytest.skip("the carrier is closed")
    for stop in range(1, 31):
        print(f"order {order} passed stop {stop}")
    assert order % 60 != 7
