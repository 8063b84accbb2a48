"""The checks of tapered and haunched members: by hand, against a published portal, and their properties."""

import math
import random

import numpy as np
import pytest

from service.calculations.design.frames import FRAME_DESIGN
from service.reports.typesetting.worksheet import Worksheet
from tests.support.calling import ask, near, pointers, refusal, solved
from tests.support.design import FORK, KN_M, girder, listed, member, random_haunched, times

FY, WIDTH, WEB, FLANGE = 355e3, 0.2, 0.01, 0.016


def plates(depth):
    return girder(depth, WIDTH, WEB, FLANGE)


def taper(*loads, deep=0.6, **more):
    return member(plates(deep), 8, *loads, section_end=plates(0.3), **more)


def plastic_modulus(depth):
    return WIDTH * FLANGE * (depth - FLANGE) + WEB * (depth - 2 * FLANGE) ** 2 / 4


X = np.linspace(0, 8, 200_001)
SHARES = 20 * X * (8 - X) / 2 / (FY * plastic_modulus(0.6 - 0.3 * X / 8))  # M/Mpl under 20 kN/m


@pytest.mark.parametrize(("method", "share"), [("en1993", 1), ("aisc360", 0.9)])
def test_the_cross_section_that_governs_is_neither_the_shallowest_nor_the_most_bent(method, share):
    found = ask("beam/check", taper({"line_load": 20}, method=method))["checks"]["bending_y"]
    assert (found["utilization"], found["at"]) == (near(SHARES.max() / share, 1e-6), near(X[SHARES.argmax()], 1e-3))


def critical_factor(request):
    return ask("beam/buckling", {key: each for key, each in request.items() if key != "method"})["critical_load_factor"]


def chi(slenderness, alpha, plateau, beta):
    phi = 0.5 * (1 + alpha * (slenderness - plateau) + beta * slenderness**2)
    return min(1 / (phi + math.sqrt(phi**2 - beta * slenderness**2)), 1 / slenderness**2)


def test_the_general_method_by_hand():
    request = taper({"line_load": 20, "height": "top"})
    slenderness = math.sqrt(1 / SHARES.max() / critical_factor(request))
    found = ask("beam/check", request)["checks"]["lateral_torsional"]
    assert (found["clause"], found["curve"]) == ("6.3.4", "d")
    assert found["utilization"] == near(SHARES.max() / chi(slenderness, 0.76, 0.4, 0.75), 1e-6)


def test_the_general_method_takes_compression_and_bending_together():
    request = taper({"line_load": 10}, {"axial_force": 150}, deep=0.45)
    found = ask("beam/check", request)["checks"]["general_method"]
    assert found["critical_load_factor"] == near(critical_factor(request), 1e-8)
    assert found["chi"] == near(chi(found["relative_slenderness"], 0.49, 0.2, 1))
    assert (
        1 / (found["chi_LT"] * found["in_plane_factor"])
        < found["utilization"]
        < 1 / (found["chi"] * found["in_plane_factor"])
    )
    by_annex = ask("beam/check", request | {"national_annex": "de"})["checks"]["general_method"]
    assert by_annex["utilization"] == near(1.1 / (by_annex["chi"] * by_annex["in_plane_factor"]), 1e-6)


@pytest.mark.parametrize("length", [2, 4, 9])
def test_design_guide_25_gives_section_f5_for_a_slender_web_that_hardly_tapers(length):
    """F5 neglects J, and so does the Guide's curve if the elastic moment does: G is made tiny here."""
    deep, steel = girder(1.2, 0.3, 0.007, 0.016), {"E": 200e6, "G": 1, "yield_strength": 345e3}
    request = member(deep, length, {"end_moments": [100, 100]}, grade=steel, method="aisc360")
    uniform = ask("beam/check", request)["checks"]["lateral_torsional"]
    tapered = ask("beam/check", request | {"section_end": deep | {"height": 1.2001}})["checks"]["lateral_torsional"]
    assert tapered["resistance"] == near(uniform["resistance"], 0.02)


@pytest.mark.parametrize("method", ["en1993", "aisc360"])
def test_a_taper_of_equal_depths_is_the_uniform_member(method):
    request = taper({"line_load": 10}, {"axial_force": 150}, deep=0.3, method=method)
    assert ask("beam/check", request) == ask("beam/check", request | {"section_end": None})


@pytest.mark.parametrize("method", ["en1993", "aisc360"])
def test_more_load_never_lowers_a_taper_s_utilization(method):
    request = taper({"line_load": 10, "height": "top"}, {"axial_force": 200}, deep=0.8, method=method, align="top")
    found = [ask("beam/check", times(request, 1.35**power / 4))["utilization"] for power in range(12)]
    assert found == sorted(found)
    assert found[0] < 1 < found[-1]


def length_of(request, bar):
    places = {node["id"]: (node["x"], node["y"]) for node in request["nodes"]}
    return math.dist(places[bar["start"]], places[bar["end"]])


def turned_round(request):
    def turned(bar):
        length, sections = (
            length_of(request, bar),
            (bar.get("section_end", bar["section"]), "section_end" in bar and bar["section"]),
        )
        return bar | {
            "start": bar["end"],
            "end": bar["start"],
            "section": sections[0],
            "section_end": sections[1] or None,
            "haunches": bar.get("haunches") and {"end": bar["haunches"]["start"]},
            "restraints": [each | {"at": length - each["at"]} for each in bar["restraints"]],
        }

    return request | {"members": list(map(turned, request["members"]))}


def split(request, index, share):
    """Cut one member in two at a new node that nothing braces."""
    bar, nodes = request["members"][index], {node["id"]: node for node in request["nodes"]}
    at, (start, end) = share * length_of(request, bar), (nodes[bar[key]] for key in ("start", "end"))
    node = {"id": "S", "bracing": {"restrain": []}} | {
        key: start[key] + share * (end[key] - start[key]) for key in "xy"
    }
    first = bar | {"end": "S", "restraints": [each for each in bar["restraints"] if each["at"] < at]}
    later = [each | {"at": each["at"] - at} for each in bar["restraints"] if each["at"] >= at]
    second = bar | {"id": "rest", "start": "S", "restraints": later, "haunches": None}
    if last := bar.get("section_end"):
        middle = last | {"height": bar["section"]["height"] * (1 - share) + last["height"] * share}
        first["section_end"] = second["section"] = middle
    loads = [load | {"member": "rest"} for load in request["member_loads"] if load["member"] == bar["id"]]
    members = [*request["members"][:index], first, *request["members"][index + 1 :], second]
    return request | {
        "nodes": [*request["nodes"], node],
        "members": members,
        "member_loads": request["member_loads"] + loads,
    }


@pytest.mark.parametrize("seed", range(4))
def test_reversing_or_splitting_a_member_changes_no_verdict(seed):
    def used(request):
        return {name: each["utilization"] for name, each in ask("frame/design", request)["members"].items()}

    request, index = random_haunched(random.Random(seed)), 1 + seed % 3
    wanted, cut = used(request), used(split(request, index, 0.6))
    name = request["members"][index]["id"]
    cut[name] = max(cut[name], cut.pop("rest"))
    assert used(turned_round(request)) == near(wanted, 1e-6)
    assert cut == near(wanted, 1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_every_formula_in_the_steps_gives_the_result_beside_it(seed):
    run = solved("frame/design", random_haunched(random.Random(seed)) | {"method": ("en1993", "aisc360")[seed % 2]})
    FRAME_DESIGN.explain(sheet := Worksheet(run.request.notation), run.request, run.outcome.run)
    assert len(sheet.shown) > 40
    for result, formula in sheet.shown:
        assert formula.value == near(result.value, 1e-7), result.symbol


def test_a_haunch_resists_no_less_than_its_rafter():
    steel = {"section": listed("IPE 400"), "material": {"preset": "S355"}, "bedding": [{"restrain": FORK}]}
    request = {
        "units": KN_M,
        "method": "en1993",
        "nodes": [{"id": "A", "x": 0, "y": 0, "restrain": ["x", "y"]}, {"id": "B", "x": 6, "y": 0, "restrain": ["y"]}],
        "members": [{"id": "AB", "start": "A", "end": "B"} | steel],
        "member_loads": [{"member": "AB", "qy": -50}],
    }
    plain = ask("frame/design", request)["utilization"]
    request["members"][0]["haunches"] = {"start": {"length": 3}, "end": {"length": 3}}
    assert ask("frame/design", request)["utilization"] == near(plain, 1e-6)


def test_steps_in_the_flanges_are_still_refused():
    segments = [
        {"length": 4, "section": plates(0.3), "section_end": plates(0.6)},
        {"length": 4, "section": plates(0.6) | {"width": 0.3}},
    ]
    request = member(None, None, {"line_load": 5}, segments=segments)
    assert pointers(refusal("beam/check", request)) == ["/segments/1/section"]
