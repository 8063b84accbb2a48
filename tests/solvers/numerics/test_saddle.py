"""Large systems with exact constraints are condensed, with a flexibility that refinement takes out again."""

import math
import random

import pytest

from benchmarks.frames import braced, storeys
from tests.support.calling import ask, factors, near
from tests.support.models import FIXED, chain


def skewed(frame, seed):
    """With inextensible members, some of them rigid, and stiffnesses over four powers of ten."""
    rng = random.Random(seed)
    nodes = [node | {"x": node["x"] + rng.uniform(-1, 1) * (seed % 2)} for node in frame["nodes"]]
    members = [
        member
        | {"EA": None}
        | ({"EI": None, "rigid": True} if rng.random() < 0.05 else {"EI": 10 ** rng.uniform(2, 6)})
        for member in frame["members"]
    ]
    return frame | {"nodes": nodes, "members": members, "modes": 3}


def assert_agree(condensed, pivoted):
    assert factors(condensed) == near(factors(pivoted))
    forces, expected = ([each["axial_force"] for each in answer["members"].values()] for answer in (condensed, pivoted))
    assert forces == near(expected, absolute=1e-9 * max(map(abs, expected)))


@pytest.mark.parametrize("seed", range(6))
def test_condensing_gives_what_pivoting_gives(monkeypatch, seed):
    rng, frame = random.Random(seed), braced(5, 3, extensible=False)
    nodes = [node | {"x": node["x"] + rng.uniform(-1, 1) * (seed % 2)} for node in frame["nodes"]]
    members = [member | {"EI": member["EI"] * rng.uniform(0.5, 2)} for member in frame["members"]]
    request = frame | {"nodes": nodes, "members": members, "modes": 3}
    pivoted = ask("frame/buckling", request)
    monkeypatch.setattr("service.solvers.numerics.saddle._PIVOTED_UNKNOWNS", 0)
    monkeypatch.setattr("service.solvers.numerics.saddle.SparseFactor", lambda _: pytest.fail("It pivoted."))
    assert_agree(ask("frame/buckling", request), pivoted)


@pytest.mark.parametrize("build", [braced, storeys])
@pytest.mark.parametrize("seed", range(4))
def test_far_apart_stiffnesses_give_the_same_whether_or_not_the_trial_passes(monkeypatch, build, seed):
    request, answers = skewed(build(5, 3), seed), []
    for unknowns in (0, math.inf):
        monkeypatch.setattr("service.solvers.numerics.saddle._PIVOTED_UNKNOWNS", unknowns)
        answers.append(ask("frame/buckling", request))
    assert_agree(*answers)


def test_a_long_inextensible_cantilever_has_eulers_load():
    mast = chain([(0, y / 400) for y in range(401)], FIXED, [], EI=1) | {"node_loads": [{"node": "400", "fy": -1}]}
    assert factors(ask("frame/buckling", mast)) == near([math.pi**2 / 4])
