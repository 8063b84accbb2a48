"""Deflection and drift, against closed forms, and the spans that a frame's members are measured over."""

from itertools import pairwise

import pytest

from tests.support.calling import ask, near, pointers, refusal
from tests.support.design import FORK, KN_M, listed, member

IPE = ask("sections/properties", {"units": KN_M, "section": listed("IPE 300")})
EI, EA = 210e6 * IPE["Iy"], 210e6 * IPE["area"]
BOTH = [{"id": "U", "factors": {"Q": 1.5}}, {"id": "S", "factors": {"Q": 1}, "limit_state": "service"}]
PIN, ROLLER, CLAMP = ["x", "y"], ["y"], ["x", "y", "rotation"]


def beam(length, *loads, **more):
    loads = (load | {"case": "Q"} for load in loads)
    return member("IPE 300", length, *loads, combinations=BOTH, deflection_limit=250) | more


def deflection(request):
    return ask("beam/check", request)["checks"]["deflection"]


def test_a_beam_deflects_under_the_service_combination_only():
    found = deflection(beam(6, {"line_load": 5}))
    assert (found["deflection"], found["limit"]) == near((5 * 5 * 6**4 / 384 / EI, 6 / 250))
    assert (found["combination"], found["span"], found["cantilever"]) == ("S", 6, False)


def test_the_largest_deflection_lies_between_the_stations():
    found = deflection(beam(6, {"at": 4.5, "force": 10}))
    assert found["deflection"] == near(10 * 1.5 * (36 - 1.5**2) ** 1.5 / (9 * 3**0.5 * 6 * EI), 1e-6)


def test_an_overhang_includes_the_rotation_of_its_root():
    support = [{"at": 5, "restrain": ["vertical", *FORK]}]
    found = deflection(beam(7, {"at": 7, "force": 10}, ends="pinned-free", points=support))
    assert (found["deflection"], found["span"], found["start"]) == near((10 * 4 * 7 / (3 * EI), 2, 5))
    assert found["cantilever"]


def test_a_soft_spring_does_not_halve_a_span():
    assert deflection(beam(6, {"line_load": 5}, points=[{"at": 3, "springs": {"vertical": 1e-3}}]))["span"] == 6


def test_a_sideways_deflection_is_checked_too():
    found = deflection(beam(6, {"line_load": 1, "axis": "z"}))
    assert found["deflection"] == near(5 * 6**4 / 384 / (210e6 * IPE["Iz"]))


def frame(nodes, bars, limited=(), **more):
    """Nodes are (x, y, restraints), and a bar is named by its two nodes."""
    steel = {"section": listed("IPE 300"), "material": {"preset": "S355"}}
    return {
        "units": KN_M,
        "method": "en1993",
        "combinations": BOTH,
        "bracing": {"restrain": FORK},
        "nodes": [{"id": name, "x": x, "y": y, "restrain": held} for name, (x, y, held) in nodes.items()],
        "members": [
            {"id": name, "start": name[0], "end": name[1], "deflection_limit": 250 if name in limited else None} | steel
            for name in bars
        ],
    } | more


def down(*nodes, fx=0, fy=-10):
    return [{"node": node, "fx": fx, "fy": fy, "case": "Q"} for node in nodes]


def check_of(request, name, kind="deflection"):
    return ask("frame/design", request)["members"][name]["checks"][kind]


@pytest.mark.parametrize("bars", [("AB", "BC", "BD"), ("BA", "BC", "DB")])
def test_a_hanger_does_not_end_a_span(bars):
    nodes = {"A": (0, 0, PIN), "B": (3, 0, None), "C": (6, 0, ROLLER), "D": (3, -1, None)}
    found = check_of(frame(nodes, bars, bars[:1], node_loads=down("D")), bars[0])
    assert (found["deflection"], found["span"], set(found["nodes"])) == (near(10 * 216 / 48 / EI), 6, {"A", "C"})


def test_a_column_ends_a_span():
    nodes = {"A": (0, 0, PIN), "B": (6, 0, None), "C": (9, 0, ROLLER), "D": (6, -3, PIN)}
    loads = [{"member": "AB", "qy": -5, "case": "Q"}]
    assert check_of(frame(nodes, ("AB", "BC", "DB"), ["AB"], member_loads=loads), "AB")["nodes"] == ["A", "B"]


def test_a_canopy_deflects_with_the_column_that_it_springs_from():
    nodes = {"A": (0, 0, CLAMP), "B": (0, 3, None), "C": (2, 3, None)}
    found = check_of(frame(nodes, ("AB", "BC"), ["BC"], node_loads=down("C")), "BC")
    assert (found["deflection"], found["cantilever"]) == (near(10 * 8 / 3 / EI + 10 * 2 * 3 * 2 / EI), True)


def truss(supports, **more):
    nodes = {name: (2 * i, 0, None) for i, name in enumerate("ABCDE")} | {
        name: (2 * i, 1, None) for i, name in enumerate("abcde")
    }
    nodes |= {name: (*nodes[name][:2], held) for name, held in supports.items()}
    chords = ["".join(pair) for row in ("ABCDE", "abcde") for pair in pairwise(row)]
    return frame(nodes, [*chords, "Aa", "Bb", "Cc", "Dd", "Ee", "aB", "bC", "Cd", "De"], chords, **more)


def test_the_chord_of_a_truss_is_one_span():
    answer = ask("frame/design", truss({"A": PIN, "E": ROLLER}, node_loads=down("C")))
    found, sag = answer["members"]["AB"]["checks"]["deflection"], -answer["combinations"]["S"]["nodes"]["C"]["uy"]
    assert (found["deflection"], found["nodes"]) == (near(sag, 1e-6), ["A", "E"])
    assert answer["members"]["ab"]["checks"]["deflection"]["span"] == 8


def test_a_cantilevered_truss_is_measured_at_its_tip():
    answer = ask("frame/design", truss({"A": PIN, "a": PIN}, node_loads=down("E")))
    found = answer["members"]["AB"]["checks"]["deflection"]
    assert (found["deflection"], found["cantilever"]) == (near(-answer["combinations"]["S"]["nodes"]["E"]["uy"]), True)


def test_a_rafter_is_also_checked_over_its_own_length():
    nodes = {"A": (0, 0, PIN), "B": (4, 3, None), "C": (8, 0, PIN)}
    loads = [{"member": "AB", "qy": -5, "axes": "local", "case": "Q"}]
    found = check_of(frame(nodes, ("AB", "BC"), ["AB"], member_loads=loads), "AB")
    assert (found["span"], found["nodes"]) == (5, ["A", "B"])


def test_each_storey_drifts_over_its_own_height():
    nodes = {
        "A": (0, 0, CLAMP),
        "B": (0, 4, None),
        "C": (0, 7, None),
        "a": (5, 0, CLAMP),
        "b": (5, 4, None),
        "c": (5, 7, None),
    }
    request = frame(
        nodes, ("AB", "BC", "ab", "cb", "Bb", "Cc"), drift_limit=300, node_loads=down("C", fx=10), sway=0.01
    )
    answer, plain = ask("frame/design", request), ask("frame/first-order", request | {"sway": None})
    moved = {name: each["ux"] for name, each in plain["combinations"]["S"]["nodes"].items()}
    found = answer["members"]["cb"]["checks"]["drift"]
    assert (found["drift"], found["limit"]) == near((moved["c"] - moved["b"], 3 / 300))
    assert "drift" not in answer["members"]["Bb"]["checks"]


def test_the_posts_of_a_truss_are_no_storeys():
    answer = ask("frame/design", truss({"A": PIN, "E": ROLLER}, node_loads=down("C"), drift_limit=300))
    assert not any("drift" in answer["members"][name]["checks"] for name in ("Bb", "Cc", "Dd"))


def test_what_is_checked_leaves_not_checked():
    assert "deflection" not in ask("beam/check", beam(6, {"line_load": 5}))["not_checked"]
    assert "deflection" in ask("beam/check", beam(6, {"line_load": 5}, deflection_limit=None))["not_checked"]


LEVEL = {"A": (0, 0, PIN), "B": (6, 0, ROLLER)}


@pytest.mark.parametrize(
    ("route", "request_", "pointer"),
    [
        ("beam/check", beam(6, {"line_load": 5}, combinations=BOTH[:1]), "/deflection_limit"),
        ("beam/check", beam(6, {"line_load": 5}, combinations=None), "/deflection_limit"),
        ("beam/check", beam(6, {"line_load": 5}, combinations=BOTH[1:]), "/combinations"),
        ("beam/check", beam(6, {"line_load": 5}, deflection_limit="1/250"), "/deflection_limit"),
        (
            "frame/design",
            frame(LEVEL, ["AB"], ["AB"], node_loads=down("B"), combinations=None),
            "/members/0/deflection_limit",
        ),
        ("frame/design", frame(LEVEL, ["AB"], node_loads=down("B"), drift_limit=300), "/drift_limit"),
    ],
)
def test_a_limit_that_cannot_be_checked_is_refused(route, request_, pointer):
    assert pointers(refusal(route, request_)) == [pointer]
