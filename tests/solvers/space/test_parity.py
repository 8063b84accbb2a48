"""A plane frame, laid into any vertical plane of space, keeps its forces, its factors and its warnings."""

import random

import numpy as np
import pytest

from service.calculations.core.errors import Problem
from tests.support.calling import ask, factors, near, warnings
from tests.support.design import KN_M
from tests.support.space import in_vertical_plane

STEEL = {"E": 210e6, "G": 81e6, "thermal_expansion": 1.2e-5, "density": "7850 kg/m³"}
CLAMP = ["x", "y", "rotation"]


def stiff_out_of_plane(inertia):
    return {
        "section": {"shape": "custom", "area": 5e-3, "Iy": inertia, "Iz": 0.02, "J": 0.05, "Iw": 0},
        "material": STEEL,
    }


def random_plane_frame(seed):
    """Two bays and two storeys, with some of everything that both the plane and space have."""
    draw = random.Random(seed)
    nodes = [
        {"id": f"{bay}{floor}", "x": 5 * bay + draw.uniform(-0.5, 0.5) * bool(floor), "y": (3.5 + 0.1 * bay) * floor}
        for bay in range(3)
        for floor in range(3)
    ]
    for foot in nodes[::3]:
        foot["restrain"] = CLAMP
    nodes[6] |= draw.choice([{}, {"restrain": ["x", "y"]}, {"restrain": ["y"], "springs": {"x": 900, "rotation": 5e3}}])
    columns = [(f"{bay}{floor}", f"{bay}{floor + 1}") for bay in range(3) for floor in range(2)]
    beams = [(f"{bay}{floor}", f"{bay + 1}{floor}") for bay in range(2) for floor in (1, 2)]
    if joins := draw.random() < 0.4:  # the first column is one member, which the lower beam joins
        columns[:2], nodes[1]["x"] = [("00", "02")], nodes[2]["x"] / 2
    members = []
    for start, end in columns + beams:
        own = stiff_out_of_plane(draw.uniform(2e-5, 9e-5)) | draw.choice([{}, {"bow": draw.uniform(-0.02, 0.02)}])
        own = {"rigid": True, "thermal_expansion": 1e-5} if draw.random() < 0.2 else own
        if (start, end) in beams:
            own |= draw.choice(
                [{}, {"hinges": ["end"]}, {"hinges": ["start", "end"]}, {"hinge_springs": {"start": 4e3}}]
            )
        members.append({"id": f"{start}-{end}", "start": start, "end": end} | own)
    rod = {"section": {"shape": "circle", "diameter": 0.012}, "material": STEEL, "tension_only": True}
    for start, end in draw.sample([("10", "21"), ("20", "11"), ("11", "22"), ("21", "12")], draw.randrange(5)):
        own = draw.choice([rod, {"EA": 3e4, "tension_only": True, "thermal_expansion": 1e-5}])
        members.append({"id": f"{start}-{end}", "start": start, "end": end} | own)

    def size(most):
        return draw.uniform(-most, most)

    node_loads = [
        {"node": f"{bay}2", "fx": size(15), "fy": -draw.uniform(50, 400), "moment": size(9)} for bay in range(3)
    ]
    node_loads += [{"node": "10", "ux": size(0.002), "uy": size(0.004), "rotation": size(0.001)}] * draw.randrange(2)
    member_loads = [
        {"member": "01-11", "qx": size(2), "qy": -8, "qx_end": size(2), "qy_end": size(9), "from": 0.5, "to": 3},
        {"member": "12-22", "qy": -5},
        {"member": "20-21", "at": 1.3, "fx": size(9), "fy": size(9), "moment": size(4)},
        *({"member": each["id"], "temperature_change": size(25)} for each in draw.sample(members, draw.randrange(3))),
    ]
    for load in node_loads + member_loads:
        load |= {"constant": draw.random() < 0.2, "case": draw.choice("GQ")}
    node_loads[0] |= {"constant": False, "case": "G"}
    node_loads[1]["case"] = "Q"
    combinations = [{"id": "1", "factors": {"G": 1.35, "Q": 1.5}}, {"id": "2", "factors": {"G": 1, "Q": -0.3}}]
    return {
        "units": KN_M,
        "nodes": nodes,
        "members": members,
        "node_loads": node_loads,
        "member_loads": member_loads,
        "join_nodes": joins,
        "self_weight": draw.choice([False, {"case": "G"}]),
        "sway": draw.choice([0, size(0.005)]),
        "combinations": combinations * (draw.random() < 0.2),
    }


def both(route, seed):
    """The answers in the plane and in space, or the codes of their refusals; and the angle of that plane."""
    plane, azimuth = random_plane_frame(seed), random.Random(seed).choice([0, np.pi / 2, 0.7 * seed])
    answers = []
    for kind, request in ("frame", plane), ("space", in_vertical_plane(plane, azimuth, upright=seed % 3 > 0)):
        try:
            answers.append(ask(f"{kind}/{route}", request))
        except Problem as problem:
            answers.append(problem.code)
    return *answers, azimuth


def assert_same_state(plane, space, azimuth):
    def alike(part, in_plane, in_space, tolerance=1e-6):
        wanted = np.array([in_plane(each) for each in plane[part].values()])
        found = np.array([in_space(space[part][name]) for name in plane[part]])
        assert found == near(wanted, 0, tolerance * np.abs(wanted).max())

    along, about = np.array([np.cos(azimuth), np.sin(azimuth)]), np.array([np.sin(azimuth), -np.cos(azimuth)])
    alike("nodes", lambda u: [*u["ux"] * along, u["uy"]], lambda u: [u["ux"], u["uy"], u["uz"]])
    alike(
        "reactions",
        lambda r: [*r["fx"] * along, r["fy"], *r["moment"] * about],
        lambda r: [r["fx"], r["fy"], r["fz"], r["mx"], r["my"]],
    )
    alike("members", lambda m: m["stations"]["N"], lambda m: m["stations"]["N"])
    alike("members", lambda m: m["stations"]["M"], lambda m: np.add(m["stations"]["My"], m["stations"]["Mz"]))
    for name in ("max_moment", "max_deflection"):
        alike("members", *[lambda m, name=name: m[name]] * 2)
    assert space.get("slack_members") == plane.get("slack_members")


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("route", ["first-order", "second-order", "buckling"])
def test_a_plane_frame_in_space(route, seed):
    plane, space, azimuth = both(route, seed)
    if isinstance(plane, str) or isinstance(space, str):
        assert space == plane
        return
    # Rigid members may leave forces open out of the plane alone.
    assert warnings(space) - ({"indeterminate_axial_forces"} - warnings(plane)) == warnings(plane)
    assert space.get("governing_combination") == plane.get("governing_combination")
    if route != "first-order":
        assert space["critical_load_factor"] == near(plane["critical_load_factor"], 1e-8)
    if route == "buckling":
        assert factors(space) == near(factors(plane), 1e-8) and space.get("slack_members") == plane.get("slack_members")
    else:
        assert_same_state(plane, space, azimuth)
