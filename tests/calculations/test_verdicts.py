"""The verdicts of column/eigenvalues and frame/buckling, and bedding that varies."""

import math
import random

import pytest

from tests.support.calling import ask, near, warnings
from tests.support.models import PINNED, chain

TUBE = {"section": {"shape": "tube", "diameter": 0.0761, "thickness": 0.004}, "material": {"preset": "S355"}}
IPE = TUBE | {"section": {"shape": "catalogue", "name": "IPE 200"}}
PINS = [{"at": 0, "support": "pinned"}, {"at": "end", "support": "pinned"}]
ROUTES = "column/eigenvalues", "frame/buckling"


def strut(route, bar, loads, lengths=(2,), **more):
    """Pin-ended, under pairs of a compression and whether it is constant."""
    if route == "column/eigenvalues":
        forces = [{"at": "end", "force": force, "constant": constant} for force, constant in loads]
        return {"segments": [bar | {"length": each} for each in lengths], "points": PINS, "loads": forces} | more
    frame = chain([(sum(lengths[:count]), 0) for count in range(len(lengths) + 1)], PINNED, ["y"], EI=1)
    frame["members"] = [{key: each[key] for key in ("id", "start", "end")} | bar for each in frame["members"]]
    forces = [{"node": str(len(lengths)), "fx": -force, "constant": constant} for force, constant in loads]
    return frame | {"node_loads": forces} | more


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("seed", range(12))
def test_a_strut_is_judged_as_column_check_would_however_it_is_split_and_its_load_is_marked(route, seed):
    rng = random.Random(seed)
    length, load, share = rng.uniform(0.4, 4), rng.uniform(2e4, 2e5), rng.uniform(0.1, 0.9)
    options = {"required_safety": rng.uniform(1, 3), "method": [None, "euler", "tetmajer", "en1993"][seed % 4]}
    check = ask("column/check", TUBE | options | {"length": length, "ends": "pinned-pinned", "load": load})
    squashing = load * options["required_safety"] / (355e6 * check["section"]["area"])
    loads, lengths = [(load * share / 4, True), (load * (1 - share / 4), False)], (share * length, (1 - share) * length)
    for request in (
        strut(route, TUBE, [(load, False)], (length,), **options),
        strut(route, TUBE, loads, lengths, **options),
    ):
        answer = ask(route, request)
        assert (answer["utilization"], answer["passes"]) == (
            near(max(check["utilization"], squashing)),
            check["passes"],
        )


@pytest.mark.parametrize("route", ROUTES)
def test_with_a_stiffness_alone_the_verdict_is_elastic_and_says_so(route):
    answer = ask(route, strut(route, {"EI": 4}, [(2, True), (1, False)], required_safety=3))
    assert (answer["utilization"], answer["passes"]) == (near(9 / math.pi**2), True)
    assert "elastic_range_unchecked" in warnings(answer)


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize(
    ("bar", "load", "passes"),
    [
        (IPE, 1e4, None),
        (IPE | {"axis": "y"}, 1e4, None),
        (IPE | {"axis": "z"}, 1e4, True),
        (IPE, 1e7, False),
        (TUBE | {"section": {"shape": "catalogue", "name": "L 100x8"}, "axis": "z"}, 1e3, None),
        (TUBE | {"EI_end": 1e5}, 1e3, None),
        (TUBE, 0, None),
        (TUBE, -1e5, True),
        (TUBE, -2e5, False),  # it yields at 322 kN
    ],
)
def test_nothing_passes_that_is_not_checked(route, bar, load, passes):
    assert ask(route, strut(route, bar, [(load, False)], required_safety=2, explain=True))["passes"] is passes


@pytest.mark.parametrize("more", [{"member_loads": [{"member": "m0", "qy": -1}]}, {"sway": 0.005}])
def test_a_frame_that_also_bends_has_no_verdict(more):
    answer = ask("frame/buckling", strut("frame/buckling", TUBE, [(1e3, False)], required_safety=2, **more))
    assert answer["passes"] is None and "partial_check" in warnings(answer)


def test_a_frames_verdict_is_on_all_its_combinations():
    frame = strut("frame/buckling", TUBE, [(1e4, False)], required_safety=2)
    frame["node_loads"][0]["case"] = "Q"
    frame["combinations"] = [{"id": "push", "factors": {"Q": 1}}, {"id": "pull", "factors": {"Q": -20}}]
    answer = ask("frame/buckling", frame)
    assert (answer["governing_combination"], answer["combinations"]["push"]["passes"]) == ("push", True)
    assert answer["passes"] is False and answer["utilization"] == answer["combinations"]["pull"]["utilization"]


def test_a_rigid_bar_on_bedding_that_grows():
    """Pinned at x = 0, on k·x/l: F·l = ∫ k·x³/l dx."""
    request = {"segments": [{"length": 2, "rigid": True, "foundation_end": 5}], "points": PINS[:1], "explain": True}
    assert ask("column/eigenvalues", request)["critical_load"] == near(5 * 2**2 / 4)


@pytest.mark.parametrize("stiffest", [3, 300, 3e5])
def test_bedding_that_varies_gives_the_same_when_the_column_is_reversed_or_split(stiffest):
    def critical(*pieces, points=()):
        segments = [{"length": length, "EI": 2, "foundation": a, "foundation_end": b} for length, a, b in pieces]
        return ask("column/eigenvalues", {"segments": segments, "points": [*PINS, *points]})["critical_load"]

    whole, between = critical((4, 0, stiffest)), stiffest / 4
    others = critical((4, stiffest, 0)), critical((1, 0, between), (3, between, stiffest))
    assert [*others, critical((4, 0, stiffest), points=[{"at": 1.3}])] == near([whole] * 3)


def test_a_support_at_the_end_follows_the_symbols_and_the_formula_has_no_false_digit():
    request = {"symbols": {"l": "2 m", "EI": "3 Nm²"}, "segments": [{"length": "=l", "EI": "=EI"}]}
    answer = ask("column/eigenvalues", request | {"points": [{"at": 0, "support": "clamped"}, PINS[1]]})
    assert (answer["formula"], answer["warnings"]) == (f"{4.493409457909064**2:.6g}*EI/l**2", [])
