"""What must hold for any space frame."""

import math
import random

import numpy as np
import pytest
from scipy.linalg import eigh

from service.solvers.space import accuracy
from tests.support.calling import ask, factors, near
from tests.support.design import KN_M, listed
from tests.support.space import CLAMP, STEEL, SYMMETRIC, UNSYMMETRIC, random_frame, reversed_all, space, split, turned

SEEDS = pytest.mark.parametrize("seed", range(8))


def buckling(request):
    return factors(ask("space/buckling", request | {"modes": 3}))


def moves(request):
    """(3 nodes, translation and rotation, 3), by second order."""
    nodes = ask("space/second-order", request)["nodes"]
    return np.array([list(nodes[name].values()) for name in "DEF"]).reshape(3, 2, 3)


def same_moves(one, other):
    return np.abs(one - other).max() <= 1e-7 * np.abs(one).max()


@SEEDS
def test_turning_the_whole_model_changes_nothing(seed):
    request = random_frame(seed)
    other, rotation = turned(request, seed)
    assert buckling(other) == near(buckling(request), 1e-8)
    assert same_moves(moves(other), moves(request) @ rotation.T)


@SEEDS
def test_reversing_and_renumbering_change_nothing(seed):
    request = random_frame(seed, (*SYMMETRIC, UNSYMMETRIC[-1]))
    assert buckling(reversed_all(request)) == near(buckling(request), 1e-8)
    assert same_moves(moves(reversed_all(request)), moves(request))


@SEEDS
def test_splitting_a_member_changes_nothing(seed):
    request, name = random_frame(seed), ("BE", "EF")[seed % 2]
    next(member for member in request["members"] if member["id"] == name)["bow"] = None
    assert buckling(split(request, name, 0.37)) == near(buckling(request), 1e-8)
    assert same_moves(moves(split(request, name, 0.37)), moves(request))


@SEEDS
def test_a_spring_never_lowers_the_factor_of_given_forces(seed):
    """The loads act along the columns, so that the spring takes none of them."""
    draw = random.Random(seed)
    request = space(
        {"A": (0, 0, 0, *CLAMP), "B": (0, 0, 3)}, {"AB": draw.choice(UNSYMMETRIC)}, node_loads=[{"node": "B", "fz": -9}]
    )
    found, way = [], draw.choice(("x", "y", "rx", "ry", "rz"))
    for stiffness in (0, 30, 3000):
        request["nodes"][1]["springs"] = {way: stiffness}
        found.append(buckling(request)[0])
    assert found[0] <= found[1] * (1 + 1e-8) and found[1] <= found[2] * (1 + 1e-8)


@SEEDS
def test_a_stiff_frame_on_springs_tips_as_a_rigid_body(seed):
    """Only the loads' places matter then, so this holds every term at the joints to account, off-centre ones too."""
    request = random_frame(seed, UNSYMMETRIC) | {"member_loads": []}
    springs = np.array([6e-5, 9e-5, 15e-5])
    request["members"] = [member | {"hinges": []} for member in request["members"] if "section" in member]
    for node in request["nodes"]:
        node["restrain"] = CLAMP[:3] * (node["id"] == "A")
    request["nodes"][0]["springs"] = dict(zip(CLAMP[3:], springs, strict=True))
    work = np.zeros((3, 3))
    for load, node in zip(request["node_loads"], request["nodes"][3:], strict=True):
        force, arm = np.array([load[f"f{axis}"] for axis in "xyz"]), np.array([node[axis] for axis in "xyz"])
        work += (np.outer(force, arm) + np.outer(arm, force)) / 2 - force @ arm * np.eye(3)
    assert ask("space/buckling", request)["critical_load_factor"] == near(
        1 / eigh(work, np.diag(springs))[0].max(), 1e-4
    )


def plane_frame(seed):
    """A gable on a clamp and a pin, with a hinge, a bar, a spring, bows and loads inside its members."""
    draw = random.Random(seed)
    places = {"A": (0, 0), "B": (0, 4), "C": (3, draw.uniform(4, 6)), "D": (7, 4), "E": (7.5, 0)}
    held = {"A": ["x", "y", "rotation"], "E": ["x", "y"]}
    sections = listed("IPE 300"), listed("HEA 200"), UNSYMMETRIC[-1]
    members = [
        {
            "id": name,
            "start": name[0],
            "end": name[1],
            "section": draw.choice(sections),
            "material": STEEL | {"density": "7850 kg/m^3"},
        }
        | {"bow": draw.uniform(-0.02, 0.02), "hinges": ["end"] * (name == "BC" and seed % 2)}
        for name in ("AB", "BC", "CD", "DE")
    ]
    return {
        "units": KN_M,
        "nodes": [
            {"id": name, "x": x, "y": y, "restrain": held.get(name), "springs": {"x": 200 * (name == "D")}}
            for name, (x, y) in places.items()
        ],
        "members": members + [{"id": "BD", "start": "B", "end": "D", "EA": 5e4}] * (seed % 3 == 0),
        "node_loads": [{"node": "B", "fx": 9, "fy": -300, "moment": 5}, {"node": "D", "fy": -200, "constant": True}],
        "member_loads": [
            {"member": "BC", "qy": -8, "qy_end": -2, "qx": 1, "from": 0.5},
            {"member": "CD", "qy": -6, "axes": "projected"},
            {"member": "DE", "at": 1.5, "fx": -20, "fy": -50, "moment": 4},
        ],
        "self_weight": True,
    }


def in_space(plane):
    """In the plane of x and z, with each member's top to its left. It is far too stiff to leave that plane."""
    places = {node["id"]: complex(node["x"], node["y"]) for node in plane["nodes"]}
    names = {"y": "z", "rotation": "ry", "fy": "fz", "qy": "qz", "qy_end": "qz_end", "moment": "my"}

    def member(bar):
        if "EA" in bar:
            return bar
        left, own = (
            1j * (places[bar["end"]] - places[bar["start"]]),
            ask("sections/properties", {"units": KN_M, "section": bar["section"]}),
        )
        section = {
            "shape": "custom",
            "area": own["area"],
            "Iy": own["Iy"],
            "Iz": 1e3 * own["Iy"],
            "J": 1e3 * own["Iy"],
            "Iw": 0,
        }
        section["shear_centre"] = own["shear_centre"]
        return bar | {"section": section, "z_axis": [left.real, 0, left.imag], "bow": {"z": bar["bow"]}}

    def renamed(entry):
        return {names.get(name, name): -value if name == "moment" else value for name, value in entry.items()}

    return plane | {
        "nodes": [
            renamed(node)
            | {"y": 0, "restrain": ["y", "rx", "rz", *(names.get(way, way) for way in node["restrain"] or ())]}
            for node in plane["nodes"]
        ],
        "members": list(map(member, plane["members"])),
        **{name: list(map(renamed, plane[name])) for name in ("node_loads", "member_loads")},
    }


@SEEDS
def test_a_plane_frame_held_in_its_plane_gives_the_planes_answers(seed):
    plane = plane_frame(seed)
    assert buckling(in_space(plane)) == near(factors(ask("frame/buckling", plane | {"modes": 3})), 1e-8)
    flat, spatial = ask("frame/second-order", plane), ask("space/second-order", in_space(plane))
    for one, other in ((flat, spatial), (flat["first_order"], spatial["first_order"])):
        for name in ("AB", "BC", "CD", "DE"):
            mine, theirs = other["members"][name], one["members"][name]
            for own, its in (("N", "N"), ("Vz", "V"), ("My", "M"), ("ux", "ux"), ("uz", "uy")):
                assert mine["stations"][own] == near(
                    theirs["stations"][its], 0, 1e-6 * np.abs(theirs["stations"][its]).max()
                )
            keys = "axial_force", "max_moment", "max_deflection"
            assert [mine[key] for key in keys] == near([theirs[key] for key in keys], 1e-6)
        for name, reaction in one["reactions"].items():
            found = other["reactions"][name]
            assert [found["fx"], found["fz"], -found["my"]] == near(list(reaction.values()), 1e-6, 1e-6)


@SEEDS
def test_the_coarser_elements_of_a_large_frame_give_the_same(seed, monkeypatch):
    request = random_frame(seed)
    expected, moved = buckling(request), moves(request)
    monkeypatch.setattr(accuracy, "_MANY_PIECES", 0)
    assert buckling(request) == near(expected, 1e-8)
    assert np.abs(moves(request) - moved).max() <= 1e-6 * np.abs(moved).max()


@pytest.mark.parametrize("copies", [1, 45])
@pytest.mark.parametrize("above", [1.001, 1.005])
def test_a_large_frame_misses_no_twisting_mode_just_below_another(above, copies, monkeypatch):
    """Cantilevers whose thin layers of warping lift their factor on a coarse mesh, beside a mast that buckles later."""
    tee = {"shape": "custom", "area": 3e-3, "Iy": 5.8e-6, "Iz": 7.6e-6, "J": 6.2e-8, "Iw": 8.5e-13, "zj": -0.038}
    tee["shear_centre"] = {"y": 0, "z": -0.029}
    request = space({"A": (0, 0, 0, *CLAMP), "B": (2, 0, 0)}, {"AB": (tee, {"warping": {"start": "fixed"}})})
    request["member_loads"] = [{"member": "AB", "qz": -1, "height": 0.15}]
    alone = ask("space/buckling", request)["critical_load_factor"]
    for copy in range(1, copies):
        request["nodes"] += [node | {"id": f"{node['id']}{copy}", "y": copy} for node in request["nodes"][:2]]
        request["members"].append(request["members"][0] | {"id": f"AB{copy}", "start": f"A{copy}", "end": f"B{copy}"})
        request["member_loads"].append(request["member_loads"][0] | {"member": f"AB{copy}", "qz": -1 + 1e-5 * copy})
    mast = space({"C": (9, 0, 0, *CLAMP), "D": (9, 0, 4)}, {"CD": {"shape": "circle", "diameter": 0.1}})
    euler = math.pi**3 * 210e6 * 0.1**4 / 64 / 8**2
    request |= {name: request[name] + mast[name] for name in ("nodes", "members")}
    monkeypatch.setattr(accuracy, "_MANY_PIECES", 1)
    found = ask("space/buckling", request | {"node_loads": [{"node": "D", "fz": -euler / (above * alone)}]})
    assert found["critical_load_factor"] == near(alone, 1e-6)
