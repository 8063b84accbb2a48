"""Superposition must find the events that solving the frame again at each of them finds."""

import random

import pytest

from benchmarks.frames import braced
from service.calculations.core.errors import Problem
from service.solvers.frames.redistribution.influence import Influence
from tests.support.calling import ask, near
from tests.support.models import HINGED


def random_braced(seed):
    """Every other one is regular, so that events coincide. A constant wind from the other side straightens struts."""
    rng = random.Random(seed)
    frame, scatter, pinned = braced(rng.randint(1, 4), rng.randint(1, 3)), seed % 2, rng.random() < 0.4
    for member in frame["members"]:
        member["EI"] *= 3 ** rng.uniform(-scatter, scatter)
        if member["id"][0] != "d":
            member |= ({"hinges": HINGED} if pinned else {}) | ({"EA": None} if seed % 5 == 0 else {})
    wind, weight = rng.choice([(12, 5), (0, 400), (30, 200)])
    loads = [load | {"fx": wind, "fy": -weight} for load in frame["node_loads"]]
    before = [load | {"fx": -8, "fy": 0, "constant": True} for load in loads] if rng.random() < 0.5 else []
    return frame | {"node_loads": loads + before}


def outcome(request):
    try:
        answer = ask("frame/redistribution", request)
    except Problem as problem:
        return [problem.code], [problem.more["critical_load_factor"]]
    events = answer["events"]
    numbers = [event[name] or 0 for event in events for name in ("load_factor", "straightens_at")]
    return [event["member"] for event in events], numbers + [each["axial_force"] for each in answer["members"].values()]


@pytest.mark.parametrize("seed", range(20))
def test_superposition_agrees_with_solving_again(monkeypatch, seed):
    request = random_braced(seed)
    members, numbers = outcome(request)
    monkeypatch.setattr(Influence, "holds_for", lambda _: False)
    expected_members, expected = outcome(request)
    assert members == expected_members
    assert numbers == near(expected, absolute=1e-9)
