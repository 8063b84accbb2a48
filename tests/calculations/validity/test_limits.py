"""Every route runs the same limits, and an ordinary frame passes them all."""

import math
import random

import pytest

from service.calculations.core.errors import Problem
from tests.support.calling import ask, warnings
from tests.support.models import FIXED, HINGED, PINNED, bar, chain, node, storeys

KN = {"units": {"force": "kN"}}
STATES = "frame/second-order", "frame/redistribution"
FRAMES = "frame/buckling", *STATES


def of_path(model, watched="1", direction="x", factor=1):
    return ask(
        "frame/path", model | {"monitor": {"node": watched, "direction": direction}, "stop": {"load_factor": factor}}
    )


def rolled(name):
    return {"section": {"shape": "catalogue", "name": name}, "material": {"preset": "S355"}}


def strut(length, load, **solid):
    return chain([(0, 0), (0, length)], PINNED, ["x"], **solid) | {"node_loads": [{"node": "1", "fy": -load}]}


@pytest.mark.parametrize("side", [0.99, 1.01])
@pytest.mark.parametrize(
    ("material", "limit"),
    [
        ({"preset": "S355"}, math.pi * math.sqrt(2 * 210000 / 355)),
        ({"preset": "S235"}, 105),
        ({"preset": "softwood"}, 100),
        ({"E": 2e11, "tetmajer": {"a": 300e6, "b": 0}}, math.pi * math.sqrt(2000 / 3)),
    ],
)
def test_every_route_has_the_same_elastic_limit(material, limit, side):
    solid, length = {"section": {"shape": "circle", "diameter": 0.04}, "material": material}, 0.01 * limit * side
    check = ask("column/check", solid | {"length": length, "k": 1, "method": "euler"})
    points = [{"at": at, "support": "pinned"} for at in (0, length)]
    answers = [
        check,
        ask("column/eigenvalues", {"segments": [solid | {"length": length}], "points": points}),
        ask("frame/buckling", strut(length, 1, **solid)),
        of_path(strut(length, check["euler_load"], **solid), "1", "y", 1.005),
    ]
    assert ["outside_elastic_range" in warnings(answer) for answer in answers] == [side < 1] * 4


@pytest.mark.parametrize(("load", "beyond"), [(2000e3, False), (2050e3, True)])
def test_a_state_is_warned_of_from_the_inelastic_buckling_load_on(load, beyond):
    """Johnson's load is 2,024 kN, Euler's 2,543 kN, and the bar yields at 2,788 kN."""
    solid = {"section": {"shape": "circle", "diameter": 0.1}, "material": {"preset": "S355"}}
    answers = [ask(route, strut(2, load, **solid)) for route in STATES] + [of_path(strut(2, load, **solid), "1", "y")]
    answers.append(ask("column/eccentric", solid | {"length": 2, "load": load, "eccentricity": 1e-6}))
    assert [warnings(answer) for answer in answers] == [{"outside_elastic_range"} if beyond else set()] * 4


@pytest.mark.parametrize("share", [0.98, 1.02])
@pytest.mark.parametrize("pulled", [False, True])
def test_every_route_sees_yielding(share, pulled):
    solid = {"section": {"shape": "square", "side": 0.1}, "material": {"preset": "S235"}}
    load = {"fy": share * 235e6 * 0.01} if pulled else {"fx": share * 235e6 * 0.1**3 / 6}
    mast = chain([(0, 0), (0, 1)], FIXED, [], **solid) | {"node_loads": [{"node": "1"} | load]}
    answers = [*(ask(route, mast) for route in FRAMES), of_path(mast)]
    assert ["outside_elastic_range" in warnings(answer) for answer in answers] == [share > 1] * 4


@pytest.mark.parametrize("share", [0.95, 1.05])
def test_every_route_sees_local_buckling(share):
    """A wall 198 wide and 1 thick buckles at 4·π²·E/(12·(1 − ν²))·(t/b)²."""
    solid = {
        "section": {"shape": "box", "width": 0.2, "height": 0.2, "thickness": 1e-3},
        "material": {"preset": "S355"},
    }
    load = share * math.pi**2 * 210e9 / (3 * 0.91 * 198**2) * 796e-6
    answers = [ask(route, strut(2, load, **solid)) for route in STATES] + [of_path(strut(2, load, **solid), "1", "y")]
    answers.append(ask("column/eccentric", solid | {"length": 2, "load": load, "eccentricity": 0}))
    length = math.pi * math.sqrt(210e9 * (0.2**4 - 0.198**4) / 12 / load)
    points = [{"at": at, "support": "pinned"} for at in (0, length)]
    answers.append(ask("column/eigenvalues", {"segments": [solid | {"length": length}], "points": points}))
    answers += [
        ask("frame/buckling", strut(length, 1, **solid)),
        ask("column/check", solid | {"length": length, "k": 1}),
    ]
    assert [warnings(answer) for answer in answers] == [{"local_buckling"} if share > 1 else set()] * 7


def test_a_slender_web_carries_more_in_bending_than_in_compression():
    girder = {"shape": "i", "height": 1, "width": 0.3, "web_thickness": 0.008, "flange_thickness": 0.02}
    beam = chain([(0, 0), (4, 0)], FIXED, [], section=girder, material={"preset": "S355"})
    bent, squeezed = (ask(STATES[0], beam | {"node_loads": [{"node": "1"} | f]}) for f in ({"fy": -3e5}, {"fx": -2e6}))
    assert (warnings(bent), warnings(squeezed)) == (set(), {"local_buckling"})  # at 170 and at 100 MPa


@pytest.mark.parametrize("route", FRAMES)
@pytest.mark.parametrize("rotation", [0.09, 0.11])
def test_large_rotations(route, rotation):
    mast = chain([(0, 0), (0, 1)], FIXED, [], EI=1) | {"node_loads": [{"node": "1", "fx": 2 * rotation}]}
    assert ("large_displacements" in warnings(ask(route, mast))) == (rotation > 0.1)


def shallow_or_restrained(seed):
    rng = random.Random(seed)
    rise, radius = rng.choice([0, 1, 1]) * 10 ** rng.uniform(-2, -0.7), 10 ** rng.uniform(-2.7, -1.5)
    hinged = rise and rng.random() < 0.4
    support = PINNED if hinged else rng.choice([PINNED, FIXED])
    properties = {"EI": 1, "hinges": HINGED} if hinged else {"EI": radius**2, "bow": rng.choice([0, 0, -radius / 4])}
    model = chain([(0, 0), (1, rise), (2, 0)], support, support, EA=1, thermal_expansion=1, **properties)
    size = 10 ** rng.uniform(-1.7, 0) * (0.6 * rise**3 + (not hinged) * 8 * radius**2 * (radius + rise))
    model["node_loads"] = [{"node": "1", "fy": -size, "constant": rng.random() < 0.3}, {"node": "1", "fy": -size / 20}]
    if not rise and rng.random() < 0.6:
        model["member_loads"] = [{"member": name, "temperature_change": 2 * radius**2} for name in ("m0", "m1")]
    return model


def test_second_order_is_near_the_true_path_unless_it_warns():
    outcomes = []
    for model in map(shallow_or_restrained, range(120)):
        try:
            answer, path = ask("frame/second-order", model), of_path(model, "1", "y")
        except Problem:
            continue
        error = abs(answer["nodes"]["1"]["uy"] / path["end"]["displacement"] - 1)
        outcomes.append(warned := "large_displacements" in warnings(answer))
        assert error > 0.02 if warned else error < 0.07 and not path["critical_points"]
    assert min(outcomes.count(True), outcomes.count(False)) > 20


@pytest.mark.parametrize("route", FRAMES)
@pytest.mark.parametrize("relief", [0, 200])
@pytest.mark.parametrize("beside", [0, 1e5])
def test_a_snap_is_hidden_neither_by_constant_loads_nor_by_a_larger_frame(route, relief, beside):
    """The truss snaps at 48."""
    truss = chain([(0, 0), (5, 0.25), (10, 0)], PINNED, PINNED, EI=1e6, EA=1e6, hinges=HINGED)
    truss["nodes"] += [node("A", 20, 0, FIXED), node("B", 20, 30)]
    truss["members"].append(bar("AB", EI=1e8))
    loads = [{"node": "1", "fy": -50, "constant": True}, {"node": "1", "fy": relief - 1}]
    loads.append({"node": "B", "fx": beside / 20, "fy": -beside})
    assert "large_displacements" in warnings(ask(route, truss | {"node_loads": loads}))


@pytest.mark.parametrize("angle", [0.1, 0.5, 1])
def test_the_classical_load_of_steep_bars_that_snap_is_warned_of_under_any_reference_load(angle):
    bars = chain(
        [(0, 0), (math.cos(angle), math.sin(angle)), (2 * math.cos(angle), 0)], PINNED, ["y"], rigid=True, hinges=HINGED
    )
    bars["nodes"][2]["springs"] = {"x": 1e6}
    assert warnings(ask("frame/buckling", bars | {"node_loads": [{"node": "1", "fy": -1}]})) == {"large_displacements"}


def portal(span, height, pitch, feet, column, rafter, load):
    ridge = height + span / 2 * math.tan(math.radians(pitch))
    nodes = [node("A", 0, 0, feet), node("B", 0, height), node("C", span / 2, ridge), node("D", span, height)]
    members = [bar(name, **rolled(rafter if "C" in name else column)) for name in ("AB", "BC", "CD", "ED")]
    loads = [{"member": "BC", "qy": -load}, {"member": "CD", "qy": -load}, {"member": "AB", "qx": load / 4}]
    return {"nodes": [*nodes, node("E", span, 0, feet)], "members": members, "member_loads": loads}


def office(floors, bays, load):
    frame = storeys(floors, bays)
    beams = [member["id"] for member in frame["members"] if member["id"][0] == "b"]
    members = [
        {name: member[name] for name in ("id", "start", "end")}
        | rolled("IPE 400" if member["id"] in beams else "HEB 300")
        for member in frame["members"]
    ]
    wind = [{"node": f"n{floor}_0", "fx": 15} for floor in range(1, floors + 1)]
    return frame | {"members": members, "node_loads": wind, "member_loads": [{"member": b, "qy": -load} for b in beams]}


ORDINARY = [
    *(portal(20, 6, pitch, feet, "IPE 500", "IPE 450", 8) for pitch in (0, 6, 15) for feet in (PINNED, FIXED)),
    *(portal(30, 5, 3, feet, "IPE 600", "IPE 550", 7) for feet in (PINNED, FIXED)),
    *(office(*size, load) for size in ((1, 10), (3, 2), (10, 3)) for load in (3, 40)),
    chain([(0, 0), (6, 0)], PINNED, PINNED, **rolled("IPE 300")) | {"member_loads": [{"member": "m0", "qy": -20}]},
]


@pytest.mark.parametrize("frame", ORDINARY)
def test_an_ordinary_frame_draws_no_warning(frame):
    assert [warnings(ask(route, frame | KN | {"sway": 0.005})) for route in STATES] == [
        set(),
        {"imperfections_ignored"},
    ]
    # Its elastic critical load is beyond the elastic limit, as nearly every steel frame's is.
    assert warnings(ask("frame/buckling", frame | KN)) <= {"outside_elastic_range", "no_buckling"}
    watched = next(each["id"] for each in frame["nodes"] if "rotation" not in each.get("restrain", ()))
    assert warnings(of_path(frame | KN, watched, "rotation")) == set()
