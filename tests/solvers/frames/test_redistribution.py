"""Struts that buckle, hold their load and straighten again."""

import math
import random
from itertools import product

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq, nnls

from service.calculations.core.errors import Problem
from tests.support.calling import ask, near, refusal, warnings
from tests.support.models import FIXED, HINGED, PINNED, bar, chain, node

PI2 = math.pi**2


def solve(request):
    return ask("frame/redistribution", request)


def three_bars(load, **middle):
    nodes = [node("A", -4, 0, PINNED), node("B", 0, 0, PINNED), node("C", 4, 0, PINNED), node("T", 0, 3)]
    members = [bar(name, EI=EI, EA=1e6, hinges=HINGED) for name, EI in (("AT", 100), ("BT", 9), ("CT", 100))]
    members[1] |= middle
    return {"nodes": nodes, "members": members, "node_loads": [{"node": "T", "fy": -load}]}


def test_a_buckled_strut_sheds_further_load_to_its_neighbours():
    answer = solve(three_bars(30))
    first = PI2 * (1 + 2 * 0.6**3) / 30
    assert answer["events"] == [
        {"load_factor": near(first), "member": "BT", "axial_force": near(-PI2), "straightens_at": None}
    ]
    assert answer["members"]["AT"]["axial_force"] == near(-(30 - PI2) / 1.2)
    assert answer["reactions"]["B"]["fy"] == near(PI2) and not answer["warnings"]


def test_a_tapered_strut_holds_its_own_euler_load():
    answer = solve(three_bars(30, EI=36, EI_end=2.25, taper_exponent=4))
    assert answer["members"]["BT"]["stations"]["N"] == near([-PI2] * 11)
    assert answer["members"]["AT"]["axial_force"] == near(-(30 - PI2) / 1.2)


def test_the_load_at_which_all_struts_have_buckled_is_the_last():
    problem = refusal("frame/redistribution", three_bars(100))
    assert (problem["code"], problem["critical_load_factor"]) == ("above_critical_load", near(PI2 * 5.8 / 100))


def test_no_strut_buckles_under_a_small_load():
    answer = solve(three_bars(5))
    assert answer["events"] == [] and answer["members"]["BT"]["axial_force"] == near(-5 / (1 + 2 * 0.6**3))


def test_redistribution_warns_where_the_frame_buckles_otherwise():
    mast = chain([(0, 0), (0, 1)], FIXED, [], EI=1) | {"node_loads": [{"node": "1", "fy": -3}]}
    assert warnings(solve(mast)) == {"above_critical_load"}


@pytest.mark.parametrize("EA", [1e6, None])
def test_a_strut_straightens_when_its_load_is_taken_off(EA):
    frame = three_bars(0)
    frame["members"] = [member | {"EA": EA} for member in frame["members"]]
    answer = solve(frame | {"node_loads": [{"node": "T", "fy": -30, "constant": True}, {"node": "T", "fy": 25}]})
    share = 1 + 2 * 0.6**3
    assert [event["straightens_at"] for event in answer["events"]] == near([(30 - PI2 * share) / 25])
    assert answer["members"]["BT"]["axial_force"] == near(-5 / share) and "strut_unloads" in warnings(answer)


def braced(storeys, rng=None):
    """A pin-jointed tower of bays 4 wide and 3 high, with crossed rods."""
    nodes = [
        node(f"{side}{level}", 4 * (side == "R"), 3 * level, () if level else PINNED)
        for level in range(storeys + 1)
        for side in "LR"
    ]
    members = []
    for n in range(1, storeys + 1):
        pairs = [(f"L{n - 1}", f"L{n}"), (f"R{n - 1}", f"R{n}"), (f"L{n}", f"R{n}")]
        pairs += [(f"L{n - 1}", f"R{n}"), (f"R{n - 1}", f"L{n}")]
        for index, (start, end) in enumerate(pairs):
            stiffness = {"EI": 1e4, "EA": 1e6} if index < 3 else {"EI": rng.uniform(1, 30) if rng else 2, "EA": 6e4}
            members.append({"id": start + end, "start": start, "end": end, "hinges": HINGED} | stiffness)
    return {"nodes": nodes, "members": members}


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("storeys", [1, 3])
def test_crossed_rods_under_gravity_alone_stand_in_the_middle(storeys, order):
    tower = braced(storeys) | {"node_loads": [{"node": f"{side}{storeys}", "fy": -500} for side in "LR"]}
    answer = solve(tower | {"members": tower["members"][::order]})
    left, right = (answer["nodes"][f"{side}{storeys}"] for side in "LR")
    assert (left["ux"], left["uy"]) == near((-right["ux"], right["uy"]), 1e-7)
    assert len(answer["events"]) == 2 * storeys and warnings(answer) == {"struts_slack"}
    assert [answer["members"][rod]["axial_force"] for rod in ("L0R1", "R0L1")] == near([-PI2 * 2 / 25] * 2, 1e-14)


def by_least_energy(truss):
    """The forces of a pin-jointed truss, with slack s ≥ 0 from the least of its potential; None if that has none."""
    places = {each["id"]: np.array([each["x"], each["y"]], float) for each in truss["nodes"]}
    free = list(product([each["id"] for each in truss["nodes"] if not each["restrain"]], (0, 1)))
    rows, stiffness, capacity = [], [], []
    for member in truss["members"]:
        chord = places[member["end"]] - places[member["start"]]
        length = np.hypot(*chord)
        rows.append([chord[k] / length * ((name == member["end"]) - (name == member["start"])) for name, k in free])
        stiffness.append((member["EA"] or 1) / length)
        capacity.append(PI2 * member["EI"] / length**2)
    loads = [sum(each.get(("fx", "fy")[k], 0) for each in truss["node_loads"] if each["node"] == n) for n, k in free]
    # The dual: the least complementary energy among forces N = r − capacity, r ≥ 0, with equilibrium as a penalty.
    balance, weights, capacity = np.array(rows).T, np.array(stiffness) ** -0.5, np.array(capacity)
    weights = np.diag(weights / weights.max()) * 1e-6
    reserve, _ = nnls(np.vstack([balance, weights]), np.append(loads + balance @ capacity, weights @ capacity))
    return reserve - capacity if np.abs(balance @ (reserve - capacity) - loads).max() < 1e-4 else None


@pytest.mark.parametrize("seed", range(40))
def test_random_towers_end_in_the_state_of_least_energy(seed):
    rng = random.Random(seed)
    tower = braced(rng.randint(1, 4), rng if seed % 4 else None)
    if seed % 3 == 0:
        tower["members"] = [member | {"EA": None} for member in tower["members"]]
    rng.shuffle(tower["members"])
    loaded = [each["id"] for each in tower["nodes"][2:]]
    tower["node_loads"] = [
        {"node": name, "fy": -400, "fx": rng.choice([0, 0, 20]), "constant": True} for name in loaded
    ]
    tower["node_loads"] += [{"node": name, "fx": rng.uniform(-40, 30), "fy": rng.uniform(0, 500)} for name in loaded]
    if seed % 10 == 9:
        tower["node_loads"].append({"node": loaded[0], "fy": -2e4})
    if (expected := by_least_energy(tower)) is None:
        with pytest.raises(Problem, match="leaves a mechanism"):
            solve(tower)
    else:
        forces = [member["axial_force"] for member in solve(tower)["members"].values()]
        assert forces == near(expected.tolist(), 1e-6, 1e-4)


def buckles(top, weight):
    """Zero where a pinned strut of l = EI = 1 buckles under N = top + weight·(1 − x): θ″ + N·θ = const, ∫θ = 0."""

    def ends(start, shear):
        rates = lambda x, state: [state[1], shear - (top + weight * (1 - x)) * state[0], state[0]]  # noqa: E731
        return solve_ivp(rates, (0, 1), [start, 0, 0], method="DOP853", rtol=1e-12, atol=1e-14).y[1:, -1]

    return np.linalg.det([ends(1, 0), ends(0, 1)])


def test_a_strut_under_its_own_weight_collapses_at_the_published_load():
    """Timoshenko and Gere, 2.13: q·l = 18.6·EI/l², where the mean compression is 6 % below Euler's load."""
    strut = chain([(0, 0), (0, 1)], PINNED, ["x"], EI=1, EA=1e6) | {"member_loads": [{"member": "m0", "qy": -19}]}
    critical = 19 * refusal("frame/redistribution", strut)["critical_load_factor"]
    assert critical == near(brentq(lambda weight: buckles(0, weight), 15, 20, xtol=1e-13)) == near(18.6, 2e-3)


@pytest.mark.parametrize("constant", [False, True])
def test_a_strut_with_no_mean_compression_buckles_and_sheds_its_load(constant):
    strut = chain([(0, 0), (0, 1)], PINNED, PINNED, EI=1, EA=1e6)
    answer = solve(strut | {"member_loads": [{"member": "m0", "qy": -100, "constant": constant}]})
    first = brentq(lambda weight: buckles(-weight / 2, weight), 60, 100, xtol=1e-13)
    (event,) = answer["events"]
    assert (event["load_factor"], event["axial_force"]) == near((first / 100 * (not constant), -first / 2))
    top = brentq(lambda top: buckles(top, 100), -70, -50, xtol=1e-13)
    assert answer["members"]["m0"]["stations"]["N"][-1] == near(-top)


def test_a_buckled_strut_with_a_load_across_it_is_warned_of():
    assert warnings(solve(three_bars(30) | {"member_loads": [{"member": "BT", "qx": 0.01}]})) == {"strut_bent"}
