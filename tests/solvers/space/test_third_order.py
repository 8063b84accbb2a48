"""Where second-order theory falls short of the exact rod, it warns."""

import json
from pathlib import Path

import pytest

from benchmarks.second_order import LOW, random_frame, shortfall
from tests.support.calling import ask, warnings

# By the seed of the frame: what OpenSees 3.7.1 gave through benchmarks/peers_corotational.py.
BY_OPENSEES = json.loads((Path(__file__).parent / "corotational.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("seed", BY_OPENSEES)
def test_an_answer_warns_just_where_it_is_below_a_corotational_solver(seed):
    answer = ask("space/second-order", random_frame(int(seed)))
    assert ("large_displacements" in warnings(answer)) == (shortfall(answer, BY_OPENSEES[seed]) > LOW)
