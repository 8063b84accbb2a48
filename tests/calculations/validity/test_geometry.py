"""Warnings of a frame that may not be the one that was meant."""

import math

import pytest

from tests.support.calling import ask, warnings
from tests.support.models import FIXED, HINGED, PINNED, bar, chain, node, storeys, turned


def warned(frame, route="frame/second-order"):
    return warnings(ask(route, frame))


@pytest.mark.parametrize("size", [(1, 1), (20, 8)])
@pytest.mark.parametrize(
    ("x", "y", "on_it"), [(0, 2, True), (-0.001, 2, True), (0, 3.499, True), (-0.05, 2, False), (0, -1, False)]
)
def test_a_node_on_a_member(size, x, y, on_it):
    frame = storeys(*size)
    frame["nodes"] += [node("C", x, y), node("D", -3, 2, FIXED)]
    frame["members"].append(bar("CD", EI=1))
    at_its_end = {"coincident_nodes"} if y == 3.499 else set()  # a millimetre from the node there
    assert warned(turned(frame, 0.4)) == ({"node_on_member"} | at_its_end if on_it else set())


def rafter(count, digits, last=PINNED, **member):
    points = [(round(4 * i / count, digits), round(2.2 * i / count, digits)) for i in range(count + 1)]
    return chain(points, PINNED, last, **{"EI": 2000} | member)


@pytest.mark.parametrize("route", ["frame/buckling", "frame/second-order", "frame/redistribution"])
@pytest.mark.parametrize(("count", "digits"), [(3, 2), (3, 3), (7, 3), (3, 6), (60, 4)])
def test_a_rounded_rafter_is_nearly_straight(route, count, digits):
    frame = rafter(count, digits)
    frame["members"][1] |= {"start": "2", "end": "1"}
    assert "nearly_straight" in warned(frame, route)


def test_the_fixed_points_may_be_held_by_other_members_or_by_rollers():
    tied = rafter(3, 3, last=[])
    tied["nodes"].append(node("S", 4, 0, PINNED))
    tied["members"] += [bar("S3", rigid=True, hinges=HINGED), {"id": "t", "start": "0", "end": "3", "EI": 1}]
    tilted = chain([(0, 0), (4, 0.001)], FIXED, ["x"], EI=1)
    assert "nearly_straight" in warned(tied) & warned(tilted)


def test_other_kinks_are_not_warned_of():
    angles = [math.pi * i / 400 for i in range(401)]
    braced = storeys(2, 1) | {"node_loads": []}
    braced["nodes"][2]["x"] = 0.002
    braces = [{"id": f"x{f}{n}", "start": f"n{f}_{n}", "end": f"n{f + 1}_{1 - n}"} for f in (0, 1) for n in (0, 1)]
    braced["members"] = [member | {"EI": 1, "EA": None} for member in braced["members"] + braces]
    for frame in (
        rafter(3, 3, EA=1e6),
        rafter(3, 3, last=["y"]),
        rafter(3, 16),
        chain([(0, 0), (5, 0.25), (10, 0)], PINNED, PINNED, rigid=True, hinges=HINGED),
        chain([(math.cos(angle), math.sin(angle)) for angle in angles], PINNED, PINNED, EI=1),
        braced,
    ):
        assert "nearly_straight" not in warned(frame)
