"""The reduced solver for one beam under many sets of forces, against the general one."""

import random

from service.solvers.design import demand
from service.solvers.space import repeated
from service.solvers.space.hanging import buckle_cut_beam
from tests.support.calling import ask, near
from tests.support.design import random_haunched


def test_each_factor_is_that_of_the_general_solver(monkeypatch):
    compared, reduced = [], repeated._Reduced.factor

    def factor(self, forces):
        if quick := (self._reduced and reduced(self._reduced, forces)):
            compared.append(quick)
            assert quick == near(buckle_cut_beam(self.cut, None, forces, 1).critical, 1e-7)
        return usual(self, forces)

    usual = repeated.RepeatedBuckling.factor
    monkeypatch.setattr(demand.RepeatedBuckling, "factor", factor)
    for seed in range(4):
        ask("frame/design", random_haunched(random.Random(seed)))
    assert len(compared) > 20
