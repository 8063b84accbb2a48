"""What restrains a frame's members out of the plane and in it, against closed forms and other routes."""

import math
from itertools import pairwise

import pytest
from scipy.optimize import brentq

from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.design import FORK, KN_M, checks, frame, girder, listed
from tests.support.redrawn import HINGED, PIN

CODES = pytest.mark.parametrize("method", ["en1993", "aisc360"])
NOTHING, BRACED = {"restrain": []}, {"restrain": FORK}
COLUMN = {"A": (0, 0, *PIN), "B": (0, 4), "C": (0, 8, "x")}
SWAY_FORCE = 6e-3  # the sway imperfection compresses a beam on posts by this share of its Euler load
BEAM = {"A": (0, 0, *PIN), "B": (4, 0), "C": (8, 0, "y")}


def stiffness(name, axis="z"):
    return 210e6 * ask("sections/properties", {"units": KN_M, "section": listed(name)})[f"I{axis}"]


def braced(request, **bracing):
    """With this bracing at these nodes."""
    return request | {"nodes": [node | {"bracing": bracing.get(node["id"])} for node in request["nodes"]]}


def design(request, **bracing):
    return ask("frame/design", braced(request, **bracing))


def critical(answer, member, check="buckling_z"):
    found = answer["members"][member]["checks"][check]
    return found.get("critical_load") or found["critical_moment"]


def down(**forces):
    return [{"node": node, "fy": -force} for node, force in forces.items()]


@pytest.mark.parametrize(
    "upper", ["HEA 140", ("HEA 140", {"axis": "z"}), ("HEA 140", {"material": {"preset": "A992"}})]
)
def test_a_stepped_column_buckles_as_one(upper):
    """Timoshenko and Gere, Elastic Stability, 2.14: a bar between pins, with a second force at its step."""
    own = upper[1] if isinstance(upper, tuple) else {}
    axis = "y" if "axis" in own else "z"
    below, above = (
        stiffness("HEA 200"),
        stiffness("HEA 140", axis) * (29000 * 6.894757293168 / 210_000 if "material" in own else 1),
    )
    answer = design(frame(COLUMN, {"AB": "HEA 200", "BC": upper}, node_loads=down(B=100, C=50)))

    def characteristic(factor):
        top, step = 50 * factor, 100 * factor
        k_1, k_2, shear = math.sqrt(top / above), math.sqrt((top + step) / below), step / 8
        return (
            k_1 / math.tan(4 * k_1) * (1 + 4 * shear / top)
            + k_2 / math.tan(4 * k_2) * (1 - 4 * shear / (top + step))
            - shear * (1 / top - 1 / (top + step))
        )

    factor = brentq(characteristic, 0.1, 0.999 * math.pi**2 / 16 * min(above / 50, below / 150))
    found = critical(answer, "AB"), critical(answer, "BC", f"buckling_{axis}")
    assert found == near((150 * factor, 50 * factor), 1e-4)  # second order changes the forces a little


def test_a_beam_of_two_sections_has_the_critical_moment_of_beam_buckling():
    members = {"AB": "IPE 300", "CB": ("IPE 400", {"bedding": [{"twist": 2}]})}
    members["AB"] = (
        "IPE 300",
        {"bedding": [{"twist": 2}], "restraints": [{"at": 1, "restrain": ["lateral"], "height": 0.1}]},
    )
    loads = [{"member": "AB", "at": 3, "fy": -30, "height": "upper"}, {"member": "CB", "qy": -5, "height": "upper"}]
    answer = design(frame(BEAM, members, member_loads=loads))
    beam = {"units": KN_M, "material": {"preset": "S355"}, "bedding": [{"twist": 2}]}
    beam |= {"segments": [{"length": 4, "section": listed(name)} for name in ("IPE 300", "IPE 400")]}
    beam |= {"points": [{"at": 1, "restrain": ["lateral"], "height": 0.1}]}
    beam |= {"loads": [{"at": 3, "force": 30, "height": "top"}, {"line_load": 5, "from": 4, "height": "top"}]}
    found = [member["checks"]["lateral_torsional"] for member in answer["members"].values()]
    assert [each["critical_moment"] / each["moment"] for each in found] == near(
        [ask("beam/buckling", beam)["critical_load_factor"]] * 2, 1e-7
    )


@CODES
@pytest.mark.parametrize("bracing", [NOTHING, {"restrain": ["lateral"], "height": "top"}, {"restrain": ["twist"]}])
def test_a_beam_that_goes_on_over_a_support_is_the_beam_of_beam_check(bracing, method):
    nodes = BEAM | {"B": (5, 0, "y")}
    loads = [{"member": name, "qy": -20, "height": "top"} for name in ("AB", "BC")]
    answer = design(frame(nodes, {"AB": "IPE 300", "BC": "IPE 300"}, member_loads=loads, method=method), B=bracing)
    points = [{"at": 5, "restrain": ["vertical"]}, bracing | {"at": 5}]
    expected = checks("IPE 300", 8, {"line_load": 20, "height": "top"}, points=points, method=method)
    assert answer["members"]["AB"]["checks"]["lateral_torsional"]["utilization"] == near(
        expected["lateral_torsional"]["utilization"], 1e-7
    )


def test_bedding_acts_only_along_its_own_member():
    """The free half is clamped by the half that cannot move."""
    rigid = "HEA 200", {"bedding": [{"restrain": FORK}]}
    answer = design(frame(COLUMN, {"AB": rigid, "BC": "HEA 200"}, node_loads=down(C=100)))
    root = brentq(lambda x: math.tan(x) - x, 4, 4.6)
    assert critical(answer, "BC") == near(root**2 * stiffness("HEA 200") / 16, 1e-8)


@pytest.mark.parametrize("sense", [1, -1])
def test_a_curved_run_buckles_as_an_arch_and_not_as_a_straight_beam(sense):
    """Timoshenko and Gere, 7.12, for a circular strip between forks. A polygon of n chords lacks 1/n of its angle."""
    radius, section = 10, {"shape": "rectangle", "height": 0.4, "width": 0.02}

    def of_polygon(count):
        names, angles = [chr(65 + i) for i in range(count + 1)], [i / count - 0.5 for i in range(count + 1)]
        nodes = {name: (radius * math.sin(at), radius * math.cos(at)) for name, at in zip(names, angles, strict=True)}
        nodes |= {"A": (*nodes["A"], *PIN), names[-1]: (*nodes[names[-1]], "y")}
        members = {start + end: ("IPE 100", {"section": section}) for start, end in pairwise(names)}
        loads = [{"node": "A", "moment": -sense}, {"node": names[-1], "moment": sense}]
        return critical(design(frame(nodes, members, node_loads=loads)), "FG", "lateral_torsional")

    found = ask("sections/properties", {"units": KN_M, "section": section})
    B, C = 210e6 * found["Iz"], 81e6 * found["J"]
    expected = (math.sqrt((B - C) ** 2 / 4 + B * C * math.pi**2) - sense * (B + C) / 2) / radius
    assert 2 * of_polygon(24) - of_polygon(12) == near(expected, 5e-3)


def portal_with_posts(*places, foot=PIN, post=HINGED, **more):
    nodes = {"A": (0, 4, *PIN), "Z": (12, 4, "y")} | {"BC"[i]: (x, 4) for i, x in enumerate(places)}
    nodes |= {"DE"[i]: (x, 0, *foot) for i, x in enumerate(places)}
    posts = dict.fromkeys(("DB", "EC")[: len(places)], ("HEA 160", post))
    loads = down(**dict.fromkeys("BC"[: len(places)], 50))
    return frame(nodes, {"AZ": "IPE 300"} | posts, node_loads=loads, join_nodes=True) | more


def test_a_post_under_an_unbraced_beam_sways_on_that_beam():
    answer = design(portal_with_posts(6))
    assert critical(answer, "DB") == near(48 * stiffness("IPE 300") / 12**3 * 4, SWAY_FORCE)
    assert critical(design(portal_with_posts(6), B={"restrain": ["lateral"]}), "DB") == near(
        math.pi**2 * stiffness("HEA 160") / 16
    )


def test_two_posts_share_that_stiffness():
    """A beam with equal forces at its third points deflects there by 5·F·l³/(162·EI)."""
    assert critical(design(portal_with_posts(4, 8)), "DB") == near(
        162 * stiffness("IPE 300") / (5 * 12**3) * 4, SWAY_FORCE
    )


def test_a_post_with_a_fixed_foot_is_a_cantilever_on_that_spring():
    answer = design(portal_with_posts(6, post=HINGED | {"ends_held": {"start": "fixed"}}))
    share = stiffness("HEA 160") / (48 * stiffness("IPE 300") / 12**3 * 4**3)
    root = brentq(lambda x: math.tan(x) - x + share * x**3, 1.58, 4.4)
    assert critical(answer, "DB") == near(root**2 * stiffness("HEA 160") / 16, SWAY_FORCE)


def test_the_web_of_a_truss_takes_its_unbraced_tension_chord_as_a_fork():
    nodes = {name: (3 * i, 0) for i, name in enumerate("ABCDE")} | {name: (3 * i, 2) for i, name in enumerate("FGHIJ")}
    nodes |= {"A": (0, 0, *PIN), "E": (12, 0, "y")}
    chords = dict.fromkeys(("AB", "BC", "CD", "DE", "FG", "GH", "HI", "IJ"), "HEA 120")
    web = dict.fromkeys(("AF", "BG", "CH", "DI", "EJ", "FB", "GC", "IC", "JD"), ("SHS 70x70x4", HINGED))
    answer = design(frame(nodes, chords | web, node_loads=down(G=30, H=30, I=30)), B=NOTHING, C=NOTHING, D=NOTHING)
    assert critical(answer, "BG") == near(math.pi**2 * stiffness("SHS 70x70x4") / 4)


@CODES
def test_a_column_that_runs_through_its_floors_is_checked_as_if_it_were_entered_storey_by_storey(method):
    nodes = {name: (6 * (i % 2), 4 * (i // 2), *PIN * (i < 2)) for i, name in enumerate("ABCDEF")}
    beams, loads = {"CD": "IPE 400", "EF": "IPE 400"}, [*down(C=200, D=200, E=200, F=200), {"node": "E", "fx": 10}]
    more = {"node_loads": loads, "method": method, "bracing": BRACED}
    whole = design(frame(nodes, {"AE": "HEB 240", "BF": "HEB 240"} | beams, join_nodes=True, **more))["members"]
    parts = design(frame(nodes, dict.fromkeys(("AC", "CE", "BD", "DF"), "HEB 240") | beams, **more))["members"]
    assert whole["BF"]["utilization"] == near(max(parts[name]["utilization"] for name in ("BD", "DF")), 1e-7)
    assert critical({"members": whole}, "BF", "buckling_y") == near(math.pi**2 * stiffness("HEB 240", "y") / 16)


@pytest.mark.parametrize("column", [{"AC": "HEA 200"}, {"AB": "HEA 200", "BC": "HEA 200"}])
@pytest.mark.parametrize("bracket", [{"BD": "HEA 100"}, {"BD": "HEA 100", "CD": "HEA 100"}])
def test_a_bracket_shortens_nothing(column, bracket):
    """Under so small a load no mode of the frame is low enough to be examined."""
    request = frame(COLUMN | {"D": (0.5, 4)}, column | bracket, node_loads=down(C=10), join_nodes=True, bracing=BRACED)
    assert critical(design(request), next(iter(column)), "buckling_y") == near(
        math.pi**2 * stiffness("HEA 200", "y") / 64
    )


def test_each_member_of_a_span_has_its_own_moment_and_place():
    members = design(
        frame(
            BEAM | {"B": (2, 0)},
            {"AB": "IPE 300", "CB": "IPE 300"},
            member_loads=[{"member": "CB", "at": 1, "fy": -16}],
        )
    )["members"]
    assert [each["checks"]["bending_y"]["moment"] for each in members.values()] == near([4, 14])
    assert [each["checks"]["section"]["at"] for each in members.values()] == near([2, 1])


@pytest.mark.parametrize(
    ("node", "bracing", "assumed", "said"),
    [
        ({}, None, "AC", {"node_not_braced"}),
        ({"springs": {"x": 1e3}}, None, "AC", {"node_not_braced"}),
        ({"x": 0.19}, None, "AC", {"node_not_braced"}),
        ({"x": 0.21}, None, "ABC", {"bracing_assumed"}),
        ({"restrain": ["x"]}, None, "ABC", {"bracing_assumed"}),
        ({"restrain": ["x"]}, NOTHING, "ABC", {"bracing_assumed"}),
        ({"restrain": ["x"], "bracing": BRACED}, None, "AC", set()),
        ({}, NOTHING, "AC", set()),
        ({"x": 0.5}, BRACED, "AC", set()),
    ],
)
def test_the_answer_names_the_forks_that_nobody_declared(node, bracing, assumed, said):
    request = frame(COLUMN, {"AB": "HEA 200", "BC": "HEA 200"}, node_loads=down(C=10), bracing=bracing)
    request["nodes"][1] |= node
    answer = ask("frame/design", request)
    assert (answer["assumed_bracing"], warnings(answer)) == (list(assumed), said)


def test_ends_held_overrides_the_bracing():
    members = {
        "AB": ("HEA 200", {"ends_held": {"end": "pinned"}}),
        "BC": ("HEA 200", {"ends_held": {"start": "pinned"}}),
    }
    answer = design(frame(COLUMN, members, node_loads=down(C=10)), B=NOTHING)
    assert critical(answer, "BC") == near(math.pi**2 * stiffness("HEA 200") / 16)


GABLE = frame(BEAM | {"B": (4, 1)}, {"AB": "IPE 300", "BC": "IPE 300"}, node_loads=down(B=1))


@CODES
@pytest.mark.parametrize("restrain", [[], ["twist"]])
def test_a_member_that_can_swing_out_of_the_plane_fails_under_any_load(restrain, method):
    answer = design(GABLE | {"method": method}, B={"restrain": restrain})
    assert (answer["passes"], answer["utilization"], warnings(answer)) == (False, 1, {"unstable_out_of_plane"})
    assert answer["members"]["AB"]["checks"].keys() <= {"bending_y", "shear", "section", "buckling_y"}


def test_an_apex_with_a_lateral_restraint_has_only_that():
    found = design(GABLE, B={"restrain": ["lateral"], "height": "lower"})["members"]["AB"]["checks"][
        "lateral_torsional"
    ]
    length, end = math.hypot(4, 1), [{"restrain": ["vertical"]}, {"restrain": ["lateral"], "height": "bottom"}]
    expected = checks(
        "IPE 300", length, {"end_moments": [0, 2]}, ends="pinned-free", points=[each | {"at": length} for each in end]
    )
    assert found["critical_moment"] == near(expected["lateral_torsional"]["critical_moment"], 1e-5)


def test_a_strut_may_spin_but_a_beam_may_not():
    lateral = dict.fromkeys("AC", {"restrain": ["lateral"]})  # noqa: RUF024
    strut = frame(COLUMN, {"AC": "HEA 200"}, node_loads=down(C=10))
    assert critical(design(strut, **lateral), "AC") == near(math.pi**2 * stiffness("HEA 200") / 64)
    assert not design(strut | {"member_loads": [{"member": "AC", "qx": 0.1}]}, **lateral)["passes"]


@pytest.mark.parametrize(
    ("nodes", "name", "height", "same_as", "said"),
    [
        (BEAM, "AC", "upper", "top", set()),
        (BEAM, "CA", "upper", "top", set()),
        (BEAM, "CA", "top", "bottom", {"top_is_below"}),
        (BEAM, "CA", -0.15, "top", {"top_is_below"}),
        (COLUMN, "CA", "left", "top", set()),
        (COLUMN, "AC", "right", "bottom", set()),
        (COLUMN, "AC", "top", "top", {"side_assumed"}),
    ],
)
def test_the_sides_of_a_member(nodes, name, height, same_as, said):
    load = {"member": name, "height": height} | ({"qy": -5} if nodes is BEAM else {"qx": 5})
    answer = design(frame(nodes, {name: "IPE 300"}, member_loads=[load]))
    expected = checks("IPE 300", 8, {"line_load": 5, "height": same_as})["lateral_torsional"]["critical_moment"]
    assert (critical(answer, name, "lateral_torsional"), warnings(answer)) == (near(expected, 1e-7), said)


def test_unequal_flanges_have_sides_too_but_a_fork_has_none():
    def said(**own):
        return warnings(design(frame(BEAM, {"CA": ("IPE 300", own)}, node_loads=down(B=5), method="aisc360")))

    assert said(section=girder(0.3, 0.2, 0.008, 0.012, bottom_width=0.15)) == {"top_is_below"}
    assert said(restraints=[{"at": 2, "restrain": FORK, "height": "top"}]) == set()


@pytest.mark.parametrize(
    ("nodes", "members", "height"),
    [(BEAM, ("AB", "BC"), "left"), (COLUMN, ("AB", "BC"), "upper"), (BEAM, ("AB", "CB"), "top")],
)
def test_a_side_that_a_member_does_not_have_is_refused(nodes, members, height):
    request, bracing = frame(nodes, dict.fromkeys(members, "IPE 300")), {"restrain": ["lateral"], "height": height}
    assert pointers(refusal("frame/design", braced(request, B=bracing))) == ["/nodes/1/bracing/height"]
    assert pointers(refusal("frame/design", request | {"bracing": bracing})) == ["/bracing/height"]


def test_the_other_routes_say_that_they_ignore_bracing():
    request = braced(GABLE, B=BRACED)
    del request["method"]
    assert warnings(ask("frame/first-order", request)) == {"field_ignored", "design_fields_ignored"}
