"""The time budget inside sympy's algebra."""

import pytest

from service.solvers.numerics import budget
from service.solvers.numerics.refusal import OutOfTime
from service.solvers.symbolic import work


@pytest.mark.parametrize("calls", range(100, 110))
def test_it_holds_though_it_is_asked_as_a_generator_is_discarded(monkeypatch, calls):
    monkeypatch.setattr(work, "_CALLS_BETWEEN_CHECKS", calls)

    def numbers():
        return 1, 2

    def abandon_generators():
        with budget.watched_by(lambda: True), work.interruptible():
            for _ in range(1000):
                any(each for each in numbers())

    with pytest.raises(OutOfTime):
        abandon_generators()
