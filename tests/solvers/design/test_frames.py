"""A frame's imperfections, its second order, and its members as beams."""

import math

import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.design import FORK, checks, frame, listed, member

CLAMP, PIN = ("x", "y", "rotation"), ("x", "y")
CODES = pytest.mark.parametrize("method", ["en1993", "aisc360"])
HEB_300 = ask("sections/properties", {"units": {"force": "kN", "length": "m"}, "section": listed("HEB 300")})
EI, SQUASH = 210e6 * HEB_300["Iy"], 355e3 * HEB_300["area"]


def design(*arguments, **more):
    return ask("frame/design", frame(*arguments, **more))


def mast(height, thrust, wind=0, **more):
    loads = [{"node": "B", "fx": wind, "fy": -thrust}]
    return design({"A": (0, 0, *CLAMP), "B": (0, height)}, {"AB": "HEB 300"}, node_loads=loads, **more)


def foot_moment(answer):
    return answer["members"]["AB"]["checks"]["bending_y"]["moment"]


def amplified(force, thrust, height, stiffness):
    """At the foot of a cantilever: Timoshenko and Gere, 1."""
    k = math.sqrt(thrust / stiffness)
    return force * math.tan(k * height) / k


@pytest.mark.parametrize("wind", [20, -20])
@pytest.mark.parametrize(("height", "sway"), [(3, 1 / 200), (6.25, 0.8 / 200), (10, 1 / 300)])
def test_the_lean_of_5_3_2_acts_in_the_worse_direction(height, sway, wind):
    assert foot_moment(mast(height, 500, wind)) == near(amplified(20 + 500 * sway, 500, height, EI), 1e-7)


def test_a_larger_sway_that_is_given_is_kept():
    assert foot_moment(mast(3, 500, sway="-1/50")) == near(amplified(10, 500, 3, EI), 1e-7)


@pytest.mark.parametrize(("basis", "level"), [("lrfd", 1), ("asd", 1.6)])
@pytest.mark.parametrize("share", [0.3, 0.7])
def test_direct_analysis_has_its_notional_load_and_its_reduced_stiffness(share, basis, level):
    thrust, tau = share * SQUASH / level, 1 if share < 0.5 else 4 * share * (1 - share)
    expected = amplified(10 + 0.002 * thrust, level * thrust, 3, 0.8 * tau * EI)
    assert foot_moment(mast(3, thrust, 10, method="aisc360", design=basis)) == near(expected, 1e-6)


def test_only_columns_with_half_the_mean_load_count_in_the_sway():
    def lean(*loads):
        nodes = {name: (4 * i, 0, *CLAMP) for i, name in enumerate("ABC")} | {
            name: (4 * i, 4) for i, name in enumerate("DEF")
        }
        link = "HEB 100", {"hinges": ["start", "end"]}
        members = dict.fromkeys(("AD", "BE", "CF"), "HEB 300") | {"DE": link, "EF": link}
        given = [{"node": node, "fy": -load} for node, load in zip("DEF", loads, strict=True)]
        return design(nodes, members, node_loads=given)["assumptions"][2]

    assert f"1/{200 / math.sqrt(0.5 * (1 + 1 / 3)):.0f}," in lean(100, 100, 100)
    assert f"1/{200 / math.sqrt(0.5 * (1 + 1 / 2)):.0f}," in lean(100, 10, 100)


def test_a_slender_column_with_a_rigid_joint_is_bowed():
    """Against frame/second-order with the bow of table 5.1, curve b."""
    thrust = 0.5 * math.pi**2 * EI / 12**2
    request = frame(
        {"A": (0, 0, *CLAMP), "B": (0, 12, "x")}, {"AB": "HEB 300"}, node_loads=[{"node": "B", "fy": -thrust}]
    )
    bowed = request | {"members": [request["members"][0] | {"bow": 12 / 250}]}
    del bowed["method"]
    expected = ask("frame/second-order", bowed)["members"]["AB"]["stations"]["M"][0]
    assert foot_moment(ask("frame/design", request)) == near(abs(expected), 1e-7)


@CODES
def test_a_strut_is_no_stronger_for_being_entered_in_parts(method):
    """It bends about z in the plane, where nothing holds its middle, and no lean would move that."""
    weak, loads = ("HEB 300", {"axis": "z"}), {"node_loads": [{"node": "C", "fy": -800}], "method": method}
    ends = {"A": (0, 0, *PIN), "C": (0, 10, "x")}
    whole, parts = design(ends, {"AC": weak}, **loads), design(ends | {"B": (0, 4)}, {"AB": weak, "BC": weak}, **loads)
    assert parts["utilization"] == near(whole["utilization"])
    assert whole["utilization"] == near(
        checks("HEB 300", 10, {"axial_force": 800}, method=method)["buckling_z"]["utilization"]
    )


@CODES
@pytest.mark.parametrize("section", ["UPE 200", "L 100x100x10"])
def test_nor_is_one_that_twists_as_it_bends(section, method):
    """Its middle is held out of the plane only."""
    nodes, loads = {"A": (0, 0, *PIN), "B": (0, 3), "C": (0, 6, "x")}, [{"node": "C", "fy": -20}]
    more = {"node_loads": loads, "method": method, "bracing": {"restrain": FORK}}
    found = design(nodes, {"AB": section, "BC": section}, **more)["members"]["AB"]["checks"]
    braced = member(section, 6, {"axial_force": 20}, points=[{"at": 3, "restrain": FORK}])
    del braced["method"]
    exact = next(mode for mode in ask("beam/buckling", braced | {"modes": 3})["modes"] if any(mode["shape"]["w"]))
    in_plane = [found[name]["critical_load"] for name in ("buckling_y", "torsional_buckling") if name in found]
    assert min(in_plane) <= 20 * exact["load_factor"]


@pytest.mark.parametrize(
    ("nodes", "members"),
    [
        ({"A": (0, 0, *CLAMP), "B": (6, 0)}, {"AB": "HEB 300"}),
        ({"A": (0, 0, *CLAMP), "C": (3, 0), "B": (6, 0)}, {"AC": "HEB 300", "CB": "HEB 300"}),
    ],
)
def test_a_mode_that_no_lean_starts_gives_the_buckling_length(nodes, members):
    answer = design(nodes, members, node_loads=[{"node": "B", "fx": -500}])
    loads = [each["checks"]["buckling_y"]["critical_load"] for each in answer["members"].values()]
    assert loads == near([math.pi**2 * EI / 12**2] * len(members))


def test_a_strut_on_a_soft_spring_takes_the_load_of_that_mode():
    """Its halves turn against each other, and a lean moves neither."""
    request = frame(
        {"A": (0, 0, *PIN), "B": (0, 4), "C": (0, 8, "x")},
        {"AB": "HEB 300", "BC": "HEB 300"},
        node_loads=[{"node": "C", "fy": -900}],
    )
    request["nodes"][1]["springs"] = {"x": 500}
    answer = ask("frame/design", request)
    found = answer["members"]["AB"]["checks"]["buckling_y"]["critical_load"]
    assert found == near(900 * answer["critical_load_factor"]) and found < math.pi**2 * EI / 16 / 2


def test_the_columns_of_sway_storeys_keep_their_own_length():
    """In the higher modes, the storeys sway against each other."""
    nodes = {name: (6 * (i % 2), 4 * (i // 2), *CLAMP * (i < 2)) for i, name in enumerate("ABCDEFGH")}
    columns = dict.fromkeys(("AC", "BD", "CE", "DF", "EG", "FH"), "HEB 300")
    loads = [{"node": name, "fy": -2500} for name in "GH"]
    found = design(nodes, columns | dict.fromkeys(("CD", "EF", "GH"), "IPE 500"), node_loads=loads)["members"]
    assert [found[name]["checks"]["buckling_y"]["critical_load"] for name in columns] == near(
        [math.pi**2 * EI / 16] * 6
    )


@CODES
def test_a_frame_past_its_critical_load_fails_with_an_answer(method):
    critical = math.pi**2 * EI / 40**2
    answer = mast(20, 2 * critical, method=method)
    assert (answer["passes"], answer["members"]["AB"]["passes"]) == (False, False)
    assert answer["critical_load_factor"] == near(0.5)
    assert answer["utilization"] >= 2 - 1e-9 and "frame_unstable" in warnings(answer)


def portal(**more):
    nodes = {"A": (0, 0, *PIN), "B": (0, 4), "C": (8, 4), "D": (8, 0, *PIN)}
    beam = "IPE 400", {"restraints": [{"at": 4, "restrain": FORK}]}
    loads = [{"member": "BC", "qy": -12, "height": "top", "case": "G"}, {"member": "AB", "qx": 6, "case": "W"}]
    return frame(
        nodes, {"AB": "HEB 200", "BC": beam, "DC": "HEB 200"}, member_loads=loads, self_weight={"case": "G"}, **more
    )


@CODES
def test_each_member_is_given_in_its_worst_combination(method):
    factors = {"dead": {"G": 1.8}, "wind": {"G": 1, "W": 1.5}, "suction": {"G": 1.2, "W": -1.5}}
    combinations = [{"id": name, "factors": each} for name, each in factors.items()]
    alone = {each["id"]: ask("frame/design", portal(method=method, combinations=[each])) for each in combinations}
    together = ask("frame/design", portal(method=method, combinations=combinations))
    for name, found in together["members"].items():
        worst = max(alone, key=lambda each, name=name: alone[each]["members"][name]["utilization"])
        assert (found["combination"], found["utilization"]) == (
            worst,
            near(alone[worst]["members"][name]["utilization"]),
        )
    assert together["governing_combination"] == together["members"][together["governing_member"]]["combination"]
    assert together["critical_load_factor"] == near(min(each["critical_load_factor"] for each in alone.values()))


@CODES
def test_more_load_never_lowers_a_stable_frames_utilization(method):
    found = [
        ask("frame/design", portal(method=method, combinations=[{"id": "all", "factors": {"G": each, "W": each}}]))
        for each in (0.5, 1, 2, 4, 8)
    ]
    for name in ("AB", "BC", "DC"):
        used = [each["members"][name]["utilization"] for each in found]
        assert used == sorted(set(used))


def test_a_members_top_is_to_its_left():
    def moment(name, height):
        loads = [{"member": name, "qy": -10, "height": height}]
        answer = design({"A": (0, 0, *PIN), "B": (6, 0, "y")}, {name: "IPE 300"}, member_loads=loads)
        return answer["members"][name]["checks"]["lateral_torsional"]["critical_moment"]

    assert moment("AB", "top") == near(moment("BA", "bottom"))
    assert moment("AB", "top") < moment("AB", "bottom")


def test_a_free_end_is_no_fork():
    def tipping(nodes, members):
        answer = design(nodes, members, member_loads=[{"member": "AB", "qy": -10, "height": "top"}])
        return answer["members"]["AB"]["checks"]["lateral_torsional"]["critical_moment"], warnings(answer)

    beam = checks("IPE 300", 3, {"line_load": 10, "height": "top"}, ends="fixed-free")["lateral_torsional"]
    assert tipping({"A": (0, 0, *CLAMP), "B": (3, 0)}, {"AB": "IPE 300"}) == (near(beam["critical_moment"]), set())
    moment, said = tipping({"C": (-4, 0, *PIN), "A": (0, 0, "y"), "B": (3, 0)}, {"CA": "IPE 300", "AB": "IPE 300"})
    assert moment < beam["critical_moment"] and said == {"root_assumed_held", "bracing_assumed"}


@CODES
def test_crossed_rods_are_checked_in_tension(method):
    nodes = {"A": (0, 0, *PIN), "B": (0, 3), "C": (4, 3), "D": (4, 0, *PIN)}
    strut = "SHS 150x150x10", {"hinges": ["start", "end"]}
    rod = "SHS 150x150x10", {"section": {"shape": "circle", "diameter": 0.02}, "tension_only": True}
    members = dict.fromkeys(("AB", "BC", "DC"), strut) | {"AC": rod, "DB": rod}
    found = design(nodes, members, node_loads=[{"node": "B", "fx": 40}], method=method)["members"]
    resistance = math.pi * 0.01**2 * 355e3 * (0.9 if method == "aisc360" else 1)
    assert (found["AC"]["governing"], found["AC"]["utilization"]) == ("tension", near(50 / resistance, 5e-3))
    assert (found["DB"]["governing"], found["DB"]["checks"]) == (None, {})


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"section": None, "material": None, "EI": 5000}, "/members/1/section"),
        ({"foundation": 100}, "/members/1/foundation"),
        ({"section": listed("WT7x15")}, "/members/1/section"),
        ({"material": {"preset": "S355", "yield_strength": "690 MPa"}}, "/members/1/material/yield_strength"),
        ({"restraints": [{"at": 9, "restrain": FORK}]}, "/members/1/restraints/0/at"),
        ({"restraints": [{"at": 4, "restrain": ["vertical"]}]}, "/members/1/restraints/0"),
        ({"restraints": [], "ends_held": {"start": "pinned", "end": "free"}}, "/members/1/ends_held"),
        ({"axis": "z"}, "/member_loads/0/height"),
    ],
)
def test_a_member_that_cannot_be_checked_is_named(change, pointer):
    request = portal()
    request["members"][1] |= change
    assert pointers(refusal("frame/design", request)) == [pointer]
