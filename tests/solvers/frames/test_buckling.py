"""Frames against exact stability functions, and the faults that other programs have."""

import math
import random

import pytest
from mpmath import mp

from tests.support.calling import ask, factors, near, pointers, refusal, warnings
from tests.support.exact import ExactFrame, assert_factors
from tests.support.models import FIXED, HINGED, PINNED, bar, chain, node, random_frame, storeys, turned

PI2 = math.pi**2


def solve(request):
    return ask("frame/buckling", request)


def check_exactly(request):
    exact = ExactFrame(request)
    assert_factors(exact, *exact.axial_forces(), factors(solve(request)))


@pytest.mark.parametrize("seed", [*range(12), 141])  # in the last, a rigid brace is propped by an inextensible column
def test_random_frames_agree_with_stability_functions(seed):
    check_exactly(random_frame(seed, 1 + 3 * (seed % 2)) | {"modes": 1 + seed % 3})


def test_constant_and_temperature_loads():
    request = random_frame(3)
    request["members"][0] |= {"EA": 5000, "thermal_expansion": 1e-5}
    request["node_loads"][0]["constant"] = True
    check_exactly(request | {"member_loads": [{"member": "c1_0", "temperature_change": 40}]})


@pytest.mark.parametrize("seed", range(20, 45))
def test_rotating_renumbering_and_splitting_change_nothing(seed):
    request, rng = random_frame(seed) | {"modes": 2}, random.Random(seed)
    for each in request["nodes"]:
        each.pop("springs", None)
    expected = factors(solve(request))
    other = turned(request, rng.uniform(0, 7))
    member = other["members"][rng.randrange(len(other["members"]))]
    start, end = (next(each for each in other["nodes"] if each["id"] == member[side]) for side in HINGED)
    middle = node("middle", *(0.3 * start[axis] + 0.7 * end[axis] for axis in "xy"))
    halves = [
        member
        | {"id": kept, cut: "middle", "hinges": [side for side in member.get("hinges", ()) if side == kept]}
        | {"hinge_springs": {side: k for side, k in member.get("hinge_springs", {}).items() if side == kept}}
        for kept, cut in (HINGED, HINGED[::-1])
    ]
    other |= {"nodes": [*other["nodes"], middle], "members": [m for m in other["members"] if m is not member] + halves}
    rng.shuffle(other["nodes"])
    rng.shuffle(other["members"])
    assert factors(solve(other)) == near(expected)


@pytest.mark.parametrize("modes", [1, 10])
@pytest.mark.parametrize("share", [1e-6, 10])
def test_the_lowest_mode_is_found_under_any_reference_load(share, modes):
    request, critical = storeys(10, 3), 18.316683615647023  # the golden case, from stability functions
    request["node_loads"] = [load | {"fy": load["fy"] * critical * share} for load in request["node_loads"]]
    assert solve(request | {"modes": modes})["critical_load_factor"] == near(1 / share)


@pytest.mark.parametrize("angle", [0, 0.3, 1, 2.5])
@pytest.mark.parametrize("stiffness", [{"EA": 1e3}, {"EA": 1e12}, {}])
def test_tension_and_rounding_noise_make_no_buckling_factor(angle, stiffness):
    nodes = [node("A", 0, 0, FIXED), node("B", 0, -3.1), node("C", 2.3, -3.7), node("D", 2.9, -1)]
    members = [bar(name, EI=7, **stiffness) for name in ("AB", "BC", "CD")]
    answer = solve(turned({"nodes": nodes, "members": members, "node_loads": [{"node": "B", "fy": -5}]}, angle))
    assert (answer["critical_load_factor"], answer["stability"], warnings(answer)) == (None, "stable", {"no_buckling"})
    assert answer["members"]["CD"] == {"axial_force": 0, "critical_axial_force": None, "effective_length_factor": None}


@pytest.mark.parametrize("count", [3, 300])
@pytest.mark.parametrize("load", [{"fy": 1}, {"moment": 1}])
def test_an_inclined_beam_in_pure_bending_does_not_buckle(count, load):
    beam = chain([(50 + i / count, 20) for i in range(count + 1)], FIXED, [], EI=1, EA=1e4)
    assert solve(turned(beam | {"node_loads": [{"node": str(count), **load}]}, 0.7))["critical_load_factor"] is None


def test_free_thermal_expansion_does_not_buckle():
    beam = chain([(0, 0), (1, 0.3), (2, 1.1)], FIXED, [], EI=1, EA=1e6, thermal_expansion=1e-5)
    heat = [{"member": name, "temperature_change": 30} for name in ("m0", "m1")]
    assert solve(beam | {"member_loads": heat})["critical_load_factor"] is None


@pytest.mark.parametrize(
    ("count", "stiffness", "angle"), [(1000, {"EA": 1e6}, 0), (1000, {}, 0.4), (5000, {"EA": 1e4}, 1)]
)
def test_a_long_cantilever_is_no_mechanism_and_keeps_its_digits(count, stiffness, angle):
    mast = chain([(0, i / count) for i in range(count + 1)], FIXED, [], EI=1, **stiffness)
    answer = solve(turned(mast | {"node_loads": [{"node": str(count), "fy": -1}], "modes": 2, "samples": 2}, angle))
    assert factors(answer) == near([PI2 / 4, 9 * PI2 / 4])


def warren(panels, **properties):
    nodes = [node(str(i), i, i % 2) for i in range(2 * panels + 1)]
    nodes[0]["restrain"], nodes[-1]["restrain"] = PINNED, ["y"]
    pairs = [(i, i + step) for step in (1, 2) for i in range(len(nodes) - step)]
    members = [{"id": f"{a}-{b}", "start": str(a), "end": str(b), "hinges": HINGED, **properties} for a, b in pairs]
    return {"nodes": nodes, "members": members, "node_loads": [{"node": str(panels), "fy": -1}], "samples": 2}


@pytest.mark.parametrize("panels", [4, 400])
def test_a_fully_hinged_truss_is_no_mechanism(panels):
    """The top chord over the load takes the moment, P·l/4, and buckles as a pinned strut of length 2."""
    answer = solve(warren(panels, EI=1, EA=1e9))
    assert answer["critical_load_factor"] == near(PI2 / 4 / (panels / 2))
    assert answer["modes"][0]["nodes"]["1"]["rotation"] is None


def test_a_large_truss_with_one_bar_missing_is_a_mechanism():
    truss = warren(400, EI=1, EA=1e9)
    del truss["members"][333]
    assert refusal("frame/buckling", truss)["code"] == "mechanism"


def test_a_mechanism_names_what_can_move():
    nodes = [
        node("A", 0, 0, FIXED),
        node("B", 0, 3),
        node("C", 4, 3),
        node("P", 9, 0),
        node("Q", 9, 2, ["x", "rotation"]),
    ]
    problem = refusal(
        "frame/buckling",
        {"nodes": nodes, "members": [bar("AB", EI=1), bar("BC", EI=1, hinges=HINGED), bar("PQ", EI=1)]},
    )
    assert problem["code"] == "mechanism" and "'C' in y" in problem["detail"]
    assert problem["moves"] == [{"node": name, "directions": ["y"]} for name in "CPQ"]


def test_a_mechanism_gives_its_motion():
    """The corners of a linkage move across their cranks, and equally along the level bar between them."""
    linkage = chain([(0, 0), (0, 2), (3, 2), (4, 0)], PINNED, PINNED, EI=1, hinges=HINGED)
    assert refusal("frame/buckling", linkage)["motion"] == {"1": [1, 0], "2": [1, 0.5]}


@pytest.mark.parametrize("angle", [0, 0.37])
def test_three_hinges_in_a_line_are_a_mechanism(angle):
    bars = chain([(0.1, 0), (1.3, 0), (2.9, 0)], PINNED, PINNED, EI=1, EA=1, hinges=HINGED)
    assert refusal("frame/buckling", turned(bars, angle))["code"] == "mechanism"


def test_a_moment_on_a_pin_is_a_mechanism():
    problem = refusal("frame/buckling", warren(2, EI=1) | {"node_loads": [{"node": "1", "moment": 1}]})
    assert problem["moves"] == [{"node": "1", "directions": ["rotation"]}]


def test_faults_of_the_model_are_all_named():
    nodes = [node("A", 0, 0, FIXED), node("B", 0, 3), node("B", 1, 1), node("C", 0, 3)]
    problem = refusal(
        "frame/buckling", {"nodes": nodes, "members": [bar("AB", EI=1), bar("BC", EI=1), bar("AB", EI=2)]}
    )
    assert sorted(pointers(problem)) == ["/members/1/end", "/members/2/id", "/nodes/2/id"]


def test_two_nodes_at_one_place_draw_a_warning():
    nodes = [node("A", 0, 0, FIXED), node("B", 0, 3), node("C", 0, 3), node("D", 2, 0, FIXED)]
    answer = solve(
        {"nodes": nodes, "members": [bar("AB", EI=9), bar("DC", EI=9)], "node_loads": [{"node": "B", "fy": -1}]}
    )
    assert warnings(answer) == {"coincident_nodes"} and answer["critical_load_factor"] == near(PI2 / 4)


def test_equal_frames_side_by_side_give_each_mode_that_often():
    masts = [chain([(i, 0), (i, 1)], FIXED, [], EI=1, EA=1e3) for i in range(30)]
    request = {"nodes": [], "members": [], "node_loads": [], "modes": 32}
    for i, mast in enumerate(masts):
        request["nodes"] += [each | {"id": f"{i}.{each['id']}"} for each in mast["nodes"]]
        request["members"].append(mast["members"][0] | {"id": str(i), "start": f"{i}.0", "end": f"{i}.1"})
        request["node_loads"].append({"node": f"{i}.1", "fy": -1})
    assert factors(solve(request)) == near([PI2 / 4] * 30 + [9 * PI2 / 4] * 2)


def test_the_effective_length_of_a_pinned_portal():
    """The sway equation of the alignment chart: x·tan x = 6·(EI_b/l_b)/(EI_c/l_c), with K = π/x."""
    nodes = [node("A", 0, 0, PINNED), node("B", 0, 4), node("C", 6, 4), node("D", 6, 0, PINNED)]
    loads = [{"node": name, "fy": -10} for name in "BC"]
    answer = solve(
        {"nodes": nodes, "members": [bar("AB", EI=8), bar("BC", EI=15), bar("DC", EI=8)], "node_loads": loads}
    )
    root = float(mp.findroot(lambda x: x * mp.tan(x) - 7.5, 1.4))
    expected = {"axial_force": -10, "critical_axial_force": -(root**2) / 2, "effective_length_factor": math.pi / root}
    assert answer["members"]["AB"] == near(expected)
    assert answer["members"]["BC"]["effective_length_factor"] is None and not answer["warnings"]


@pytest.mark.parametrize("tie", [1e-2, 1e-5])
def test_a_tie_with_next_to_no_bending_stiffness(tie):
    nodes = [node("A", 0, 0, PINNED), node("B", 3, 0), node("C", 0, 2, FIXED)]
    members = [bar("AB", EI=1000, EA=1e6), bar("CB", EI=tie, EA=1e5)]
    request = {"nodes": nodes, "members": members, "node_loads": [{"node": "B", "fy": -1}]}
    if tie > 1e-3:
        check_exactly(request)
    assert solve(request)["critical_load_factor"] == near(PI2 * 1000 / 9 / 1.5, 0.1 * math.sqrt(tie))


def test_a_member_load_along_a_mast_is_its_self_weight():
    mast = chain([(0, 0), (0, 2)], FIXED, [], EI=8) | {"member_loads": [{"member": "m0", "qy": -1}]}
    assert solve(mast)["critical_load_factor"] == near(7.837347438943481)  # Greenhill


def test_a_shallow_arch_is_warned_of():
    arch = chain([(0, 0), (5, 0.1), (10, 0)], PINNED, PINNED, EI=1e3, EA=1e6) | {
        "node_loads": [{"node": "1", "fy": -1}]
    }
    assert "large_displacements" in warnings(solve(arch))


def moved(frame, east, north):
    return frame | {"nodes": [each | {"x": each["x"] + east, "y": each["y"] + north} for each in frame["nodes"]]}


@pytest.mark.parametrize("offset", [(5e5, 300), (4.4e6, 5.7e6), (3.25e7, 5.7e6)])
@pytest.mark.parametrize("seed", range(6))
def test_a_survey_offset_changes_nothing(seed, offset):
    rng = random.Random(seed)
    step = rng.uniform(0.3, 2), rng.uniform(-2, 2)
    points = [(i * step[0], i * step[1]) for i in range([3, 8, 90][seed % 3] + 1)]
    load = {"node_loads": [{"node": "1", "fy": -1}]}
    for frame in (chain(points, PINNED, PINNED, EI=2000) | load, random_frame(seed)):
        there, here = solve(moved(frame, *offset)), solve(frame)
        assert (factors(there), warnings(there)) == (near(factors(here), 1e-7), warnings(here))
    across = chain(points, PINNED, PINNED, EI=1, EA=1e4)
    across["node_loads"] = [{"node": "1", "fx": -step[1], "fy": step[0]}]
    assert solve(moved(across, *offset))["critical_load_factor"] is None
    hinges_in_line = chain(points[:3], PINNED, PINNED, EI=1, EA=1, hinges=HINGED) | load
    assert refusal("frame/buckling", moved(hinges_in_line, *offset))["code"] == "mechanism"
