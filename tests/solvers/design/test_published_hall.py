"""The 30 m portal of "Single-Storey Steel Buildings, Part 4" (SCI and CTICM, 2010), appendix D, quoted at second hand.

docs/hall.md explains where its figures and Knick's differ.
"""

import math

import numpy as np

from tests.support.calling import ask, near
from tests.support.design import FORK, checks, frame

HALF, EAVES, RISE, HAUNCH = 15, 6, 1.313, 3.02
RAFTER = math.hypot(HALF, RISE)


def column(outside):
    rails = [{"at": 1.9, "restrain": ["lateral"], "height": outside}]
    return "IPE 500", {"restraints": rails + [{"at": at, "restrain": FORK} for at in (3.8, 5.275)]}


def rafter():
    purlins = [0.302, 1.647, *(4.222 + 1.7 * index for index in range(1, 7))]
    restraints = [{"at": at, "restrain": ["lateral"], "height": "upper"} for at in purlins]
    restraints += [{"at": at, "restrain": FORK} for at in (2.992, 4.222)]
    return "IPE 450", {"haunches": {"start": {"length": HAUNCH, "depth": 1.0}}, "restraints": restraints}


def portal():
    nodes = {
        "A": (0, 0, "x", "y"),
        "B": (0, EAVES),
        "C": (HALF, EAVES + RISE),
        "D": (30, EAVES),
        "E": (30, 0, "x", "y"),
    }
    members = {"AB": column("left"), "BC": rafter(), "DC": rafter(), "ED": column("right")}
    loads = {"qy": -1.35 * 2.16}, {"qy": -1.5 * 4.45, "axes": "projected"}
    on_rafters = [load | {"member": name, "height": "upper"} for name in ("BC", "DC") for load in loads]
    return frame(nodes, members, bracing={"restrain": FORK}, member_loads=on_rafters, self_weight={"factor": 1.35})


def thrust_by_the_force_method():
    """Return the thrust of the two-hinged frame, with the haunch as three rectangles and without its weight."""
    along = np.linspace(0, RAFTER, 20001)
    x, y = along * HALF / RAFTER, EAVES + along * RISE / RAFTER
    added = np.interp(along, [0, HAUNCH], [0.55, 0])
    flange = np.minimum(added, 0.0146)
    web = added - flange
    areas = np.array([np.full_like(x, 98.82e-4), 0.0094 * web, 0.19 * flange])
    levels = np.array([np.full_like(x, 0.225), 0.45 + web / 2, 0.45 + added - flange / 2])
    centroid = (areas * levels).sum(0) / areas.sum(0)
    inertia = 33740e-8 + (0.0094 * web**3 + 0.19 * flange**3) / 12 + (areas * (levels - centroid) ** 2).sum(0)
    load = 1.35 * (2.16 + 0.761) * RAFTER / HALF + 1.5 * 4.45
    flexibility = np.trapezoid(y**2 / inertia, along) + EAVES**3 / 3 / 48200e-8 + HALF / 98.82e-4
    return np.trapezoid(load * x * (30 - x) / 2 * y / inertia, along) / flexibility


def test_the_reactions_are_the_published_one_and_that_of_the_force_method():
    foot = ask("frame/first-order", portal())["reactions"]["A"]
    assert foot["fy"] == near(168, 0.005)
    assert foot["fx"] == near(thrust_by_the_force_method(), 0.005)


def test_the_resistances_are_the_published_ones():
    members = ask("frame/design", portal())["members"]
    assert members["ED"]["checks"]["bending_y"]["resistance"] == near(779, 0.001)
    assert members["ED"]["checks"]["shear"]["resistance"] == near(1237, 0.01)
    assert members["DC"]["checks"]["bending_y"]["resistance"] == near(604, 0.001)


def test_under_the_published_forces_the_top_of_the_column_has_the_published_utilization():
    found = checks("IPE 500", 1.475, {"axial_force": 168}, {"end_moments": [616, 444]})
    assert found["interaction_z"]["utilization"] == near(0.832, 0.01)
