"""Releases, springs at joints, rigid members, ties, heat and settlements out of any one plane, against closed forms."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.support.calling import ask, factors, near, pointers, refusal, warnings
from tests.support.design import listed
from tests.support.space import CLAMP, STEEL, random_frame, space, turned

E, G, AREA, IY, IZ, J = STEEL["E"], STEEL["G"], 5e-3, 8e-5, 6e-6, 2e-7
BAR = {"shape": "custom", "area": AREA, "Iy": IY, "Iz": IZ, "J": J, "Iw": 0}
RIGID, TIE, PIN = (None, {"rigid": True}), (None, {"EA": 5e4, "tension_only": True}), ["x", "y", "z"]
BETWEEN_CLAMPS = {"A": (0, 0, 0, *CLAMP), "B": (6, 0, 0, *CLAMP)}


def first_order(nodes, members, **more):
    return ask("space/first-order", space(nodes, members, **more))


@pytest.mark.parametrize(("released", "carrying"), [("start", "B"), ("end", "A")])
def test_a_released_torque_goes_to_the_other_end(released, carrying):
    member = BAR, {"releases": {released: ["torque"]}}
    answer = first_order(BETWEEN_CLAMPS, {"AB": member}, member_loads=[{"member": "AB", "at": 2, "mx": 0.1, "fz": -9}])
    assert {node: each["mx"] for node, each in answer["reactions"].items()} == near({"A": 0, "B": 0} | {carrying: -0.1})
    twist = answer["members"]["AB"]["stations"]["twist"][0 if released == "start" else -1]
    assert twist == near(0.1 * (4 if released == "start" else 2) / (G * J))
    assert answer["members"]["AB"]["max_moment_y"] == near(9 * 2 * 4**2 / 6**2)


def test_a_channel_whose_torque_is_released_twists_about_the_line_of_its_nodes():
    """A hinged end in torsion must act as a node of its own that may turn about the member's axis."""
    loads = {"member_loads": [{"member": "AB", "qz": -2, "height": "top", "qy": 0.3}]}
    released = first_order(BETWEEN_CLAMPS, {"AB": (listed("UPE 200"), {"releases": {"end": ["torque"]}})}, **loads)
    free = first_order(BETWEEN_CLAMPS | {"B": (6, 0, 0, *PIN, "ry", "rz")}, {"AB": listed("UPE 200")}, **loads)
    for name, values in free["members"]["AB"]["stations"].items():
        assert released["members"]["AB"]["stations"][name] == near(values, 1e-7, 1e-9), name


def test_springs_at_a_joint_act_about_their_own_axes():
    member = BAR, {"hinge_springs": {"start": {"my": 900, "mz": 70}}}
    tip = first_order(
        {"A": (0, 0, 0, *CLAMP), "B": (3, 0, 0)}, {"AB": member}, node_loads=[{"node": "B", "fy": 1, "fz": 2}]
    )
    assert tip["nodes"]["B"]["uy"] == near(27 / (3 * E * IZ) + 9 / 70)
    assert tip["nodes"]["B"]["uz"] == near(2 * (27 / (3 * E * IY) + 9 / 900))


def test_a_column_on_a_joint_spring_buckles_by_its_characteristic_equation():
    member = BAR | {"J": 1e-4}, {"hinge_springs": {"start": {"mz": 800}}}
    mast = space({"A": (0, 0, 0, *CLAMP), "B": (0, 0, 4)}, {"AB": member}, node_loads=[{"node": "B", "fz": -1}])
    root = brentq(lambda x: x * math.tan(x) - 800 * 4 / (E * IZ), 0, 1.57, xtol=1e-15)
    assert factors(ask("space/buckling", mast)) == near([root**2 * E * IZ / 16], 1e-8)


def test_a_rigid_bar_on_springs_has_one_mode_for_each():
    mast = space({"A": (0, 0, 0, *PIN, "rz"), "B": (0, 0, 2)}, {"AB": RIGID}, node_loads=[{"node": "B", "fz": -1}])
    mast["nodes"][1]["springs"] = {"x": 7, "y": 30}
    answer = ask("space/buckling", mast | {"modes": 3})
    assert factors(answer) == near([14, 60]) and warnings(answer) == {"fewer_modes"}
    tilted = ask("space/second-order", mast | {"sway": {"x": 0.01, "y": -0.02}})
    assert [tilted["nodes"]["B"][name] for name in ("ux", "uy")] == near([0.02 / 13, -0.04 / 59])


def test_a_rigid_member_that_cannot_turn_never_buckles():
    nodes = {"A": (0, 0, 0, *CLAMP), "B": (1, 2, 3), "C": (4, 2, 3)}
    answer = ask(
        "space/buckling", space(nodes, {"AB": RIGID, "BC": BAR}, node_loads=[{"node": "B", "fz": -9, "fx": 2}])
    )
    assert answer["critical_load_factor"] is None


@pytest.mark.parametrize("route", ["space/first-order", "frame/first-order"])
def test_a_rigid_beam_between_clamps_has_the_moments_of_a_very_stiff_one(route):
    beam = space(BETWEEN_CLAMPS, {"AB": RIGID}, member_loads=[{"member": "AB", "qy": 0, "qy_end": -10}])
    if route.startswith("frame"):
        beam["nodes"] = [
            {"id": name, "x": x, "y": 0, "restrain": ["x", "y", "rotation"]} for name, x in (("A", 0), ("B", 6))
        ]
    answer = ask(route, beam)
    moments = answer["members"]["AB"]["stations"]["M" if route.startswith("frame") else "Mz"]
    assert [moments[0], moments[-1]] == near([-10 * 36 / 30, -10 * 36 / 20])
    assert warnings(answer) == {"indeterminate_axial_forces"}


@pytest.mark.parametrize("seed", range(4))
def test_a_rigid_member_is_the_limit_of_a_stiff_one(seed):
    """The error of the stiff one falls with its stiffness, so two of them extrapolate to the limit."""
    frame = random_frame(seed) | {"sway": {"x": 0.004, "y": -0.003}}

    def solved(own):
        member = {
            "id": "DE",
            "start": "D",
            "end": "E",
            "releases": {"end": [["my"], ["torque"], [], ["mz"]][seed]},
        } | own
        members = [member if each["id"] == "DE" else each for each in frame["members"]]
        answer = ask("space/second-order", frame | {"members": members})
        moves = [answer["nodes"][node][name] for node in "DEF" for name in ("ux", "uy", "uz")]
        return np.array([answer["critical_load_factor"], answer["members"]["DE"]["max_moment"], *moves])

    section = {"shape": "custom", "area": 1, "Iy": 1e-8, "Iz": 1e-8, "J": 1e-8, "Iw": 0}
    stiff, stiffer = (solved({"section": section, "material": {"E": size, "G": size / 2.5}}) for size in (1e16, 2e16))
    assert solved({"rigid": True}) == near(2 * stiffer - stiff, 1e-5, 1e-9)


def test_heat_that_a_rigid_member_cannot_follow_is_refused():
    member = None, {"rigid": True, "thermal_expansion": 1e-5}
    heated = space(BETWEEN_CLAMPS, {"AB": member}, member_loads=[{"member": "AB", "temperature_change": 9}])
    settled = space(BETWEEN_CLAMPS, {"AB": member}, node_loads=[{"node": "B", "rx": 0.01}])
    assert [pointers(refusal("space/first-order", each)) for each in (heated, settled)] == [
        ["/member_loads"],
        ["/node_loads"],
    ]


def test_rigid_members_nearly_in_line_warn():
    nodes = {"A": (0, 0, 0, *CLAMP), "B": (2, 3, 1.004), "C": (4, 6, 2, *CLAMP)}
    members = {
        "AB": (None, {"rigid": True, "hinges": ["start", "end"]}),
        "BC": (None, {"rigid": True, "hinges": ["end"]}),
    }
    frame = space(nodes, members, node_loads=[{"node": "B", "fz": -1}])
    frame["nodes"][1]["springs"] = {"x": 1e3, "y": 1e3}
    assert "nearly_straight" in warnings(ask("space/first-order", frame))


@pytest.mark.parametrize("route", ["first-order", "second-order", "buckling"])
def test_heat_and_settlements_that_nothing_resists_cause_no_force(route):
    frame = space(
        {"A": (0, 0, 0, *CLAMP), "B": (1, 2, 2), "C": (3, 2, 5)},
        {name: (listed("L 150x100x12"), {"thermal_expansion": 1e-5}) for name in ("AB", "BC")},
        node_loads=[{"node": "A", "uy": 0.01, "rz": 0.002}],
        member_loads=[{"member": name, "temperature_change": 50} for name in ("AB", "BC")],
    )
    answer = ask(f"space/{route}", frame)
    assert answer.get("critical_load_factor") is None and answer["members"]["AB"]["axial_force"] == 0
    if route != "buckling":
        moved = 5e-4 * np.array([3, 2, 5]) + np.cross([0, 0, 0.002], [3, 2, 5]) + [0, 0.01, 0]
        assert [answer["nodes"]["C"][name] for name in ("ux", "uy", "uz")] == near(moved)
        assert set(answer["reactions"]["A"].values()) == {0}


def guyed_mast(**more):
    """Four guys at 45°, to a mast whose foot is a ball that cannot spin."""
    anchors = {"N": (0, 5, 0, *PIN), "S": (0, -5, 0, *PIN), "E": (5, 0, 0, *PIN), "W": (-5, 0, 0, *PIN)}
    nodes = {"F": (0, 0, 0, *PIN, "rz"), "T": (0, 0, 5), **anchors}
    return space(nodes, {"FT": listed("SHS 150x150x10")} | {f"{name}T": TIE for name in anchors}, **more)


def test_only_the_guys_to_windward_pull():
    answer = ask("space/first-order", guyed_mast(node_loads=[{"node": "T", "fx": 3, "fy": 4}]))
    forces = {name: each["axial_force"] for name, each in answer["members"].items()}
    assert forces == near({"FT": -7, "NT": 0, "ST": 4 * math.sqrt(2), "ET": 0, "WT": 3 * math.sqrt(2)})
    assert answer["slack_members"] == ["NT", "ET"]


def test_a_load_that_leaves_a_mechanism_names_the_slack_guy():
    mast = guyed_mast(node_loads=[{"node": "T", "fx": 3}])
    mast["members"].pop()
    mast["nodes"].pop()
    problem = refusal("space/first-order", mast)
    assert problem["code"] == "mechanism" and "'ET' are slack" in problem["detail"]


def test_a_joined_node_acts_as_a_split_member():
    nodes = {"A": (0, 0, 0, *CLAMP), "B": (3, 4, 5), "M": (1, 4 / 3, 5 / 3), "C": (4, 0, 2, *CLAMP)}
    loads = {"node_loads": [{"node": "B", "fz": -4, "mz": 0.2}], "member_loads": [{"member": "MC", "qz": -3}]}
    beam = listed("IPE 300")
    joined = ask("space/second-order", space(nodes, {"AB": beam, "MC": beam}, join_nodes=True, **loads))
    split = ask("space/second-order", space(nodes, {"AM": beam, "MB": beam, "MC": beam}, **loads))
    assert joined["critical_load_factor"] == near(split["critical_load_factor"], 1e-8)
    assert joined["nodes"]["B"] == near(split["nodes"]["B"], 1e-6)


@pytest.mark.parametrize("seed", range(2))
def test_roll_turns_the_section_as_another_z_axis_would(seed):
    frame, _ = turned(random_frame(seed), seed)
    plain, member = ask("space/first-order", frame), frame["members"][0]
    start, end = ([node[axis] for axis in "xyz"] for node in frame["nodes"] if node["id"] in member["id"])
    x, z = np.subtract(end, start) / math.dist(start, end), np.array(plain["members"]["AD"]["z_axis"])
    member |= {"roll": 0.4, "z_axis": (z * math.cos(0.4) - np.cross(x, z) * math.sin(0.4)).tolist()}
    assert ask("space/first-order", frame)["nodes"]["D"] == near(plain["nodes"]["D"], 1e-8)


def test_first_order_warns_where_a_beam_would_buckle_laterally():
    forks = {"A": (0, 0, 0, *PIN, "rx"), "B": (6, 0, 0, "y", "z", "rx")}
    critical = math.pi / 6 * math.sqrt(E * IZ * G * J)
    for share in (0.99, 1.01):
        moments = [{"node": "A", "my": share * critical}, {"node": "B", "my": -share * critical}]
        assert ("above_critical_load" in warnings(first_order(forks, {"AB": BAR}, node_loads=moments))) == (share > 1)


@pytest.mark.parametrize(
    ("member", "more", "pointer"),
    [
        ((BAR, {"releases": {"start": ["torque"], "end": ["torque"]}}), {}, "/members/0/releases"),
        ((BAR, {"rigid": True}), {}, "/members/0/section"),
        ((BAR, {"tension_only": True, "bow": {"y": 0.01}}), {}, "/members/0/bow"),
        ((None, {"EA": 1, "roll": 1}), {}, "/members/0/roll"),
        (TIE, {"member_loads": [{"member": "AB", "qz": -1}]}, "/member_loads/0"),
        (BAR, {"member_loads": [{"member": "AB", "temperature_change": 1}]}, "/member_loads/0/temperature_change"),
        (RIGID, {"member_loads": [{"member": "AB", "qz": -1, "height": "top"}]}, "/member_loads/0/height"),
        (BAR, {"node_loads": [{"node": "B", "ry": 0.01}]}, "/node_loads/0/ry"),
        (
            (BAR, {"releases": {"end": ["torque"]}}),
            {"member_loads": [{"member": "AB", "at": 6, "mx": 1}]},
            "/member_loads/0/at",
        ),
    ],
)
def test_what_cannot_be_meant_is_refused(member, more, pointer):
    beam = space({"A": (0, 0, 0, *CLAMP), "B": (6, 0, 0, *PIN)}, {"AB": member}, **more)
    assert pointer in pointers(refusal("space/first-order", beam))
