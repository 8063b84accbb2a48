"""snap-through beside frame/path, which knows nothing of symmetry."""

import math
import random

import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings


def first_critical_point(length, angle, EA, held=()):
    span, rise = length * math.cos(angle), length * math.sin(angle)
    nodes = [("A", -span, 0, ["x", "y"]), ("B", 0, rise, list(held)), ("C", span, 0, ["x", "y"])]
    request = {
        "nodes": [{"id": name, "x": x, "y": y, "restrain": restrain} for name, x, y, restrain in nodes],
        "members": [{"id": name, "start": name[0], "end": name[1], "EA": EA} for name in ("AB", "CB")],
        "node_loads": [{"node": "B", "fy": -EA / 100}],
        "monitor": {"node": "B", "direction": "y"},
        "stop": {"displacement": -0.95 * rise},
    }
    point = ask("frame/path", request)["critical_points"][0]
    return point["kind"], point["load_factor"] * EA / 100


@pytest.mark.parametrize("seed", range(16))
def test_a_random_truss_loses_its_stability_where_its_path_does(seed):
    draw = random.Random(seed)
    angle = math.radians(draw.uniform(68, 88) if seed % 2 else draw.uniform(3, 67))
    length, EA = draw.uniform(0.5, 8), 10 ** draw.uniform(4, 9)
    request = {"bar_length": length, "initial_angle": angle, "EA": EA}
    answer, (kind, load) = ask("snap-through", request), first_critical_point(length, angle, EA)
    assert answer["critical_load"] == near(load, 1e-6)
    assert answer["governing"] == {"limit": "snap_through", "bifurcation": "sway"}[kind]
    assert ("apex_sways" in warnings(answer)) == (kind == "bifurcation")


def test_a_guided_apex_snaps():
    answer = ask("snap-through", {"bar_length": 2, "initial_angle": "72°", "EA": 1e6, "apex_guided": True})
    assert (answer["governing"], answer["sway"]) == ("snap_through", None)
    assert answer["critical_load"] == near(first_critical_point(2, math.radians(72), 1e6, ["x"])[1], 1e-6)


def test_a_position_is_stable_only_if_the_apex_is_stiff_both_ways():
    """At 68° the apex is stable again between the second root and the limit point."""
    start = math.radians(68)
    curve = ask("snap-through", {"bar_length": 1, "initial_angle": start, "EA": 1, "samples": 301})["curve"]
    for rotation, stability in zip(curve["rotation"], curve["stability"], strict=True):
        cosine = math.cos(start - rotation)
        upright, sideways = math.cos(start) - cosine**3, math.cos(start) - cosine * (1 - cosine**2)
        assert stability == ("stable" if min(upright, sideways) > 0 else "unstable")


@pytest.mark.parametrize(("EI", "governing"), [(1e2, "bar_buckling"), (1e3, "sway")])
def test_a_bar_may_buckle_before_or_after_the_sway(EI, governing):
    """The apex sways at a bar force of EA·cos²α, which is 1,222 here. Euler's loads are 247 and 2,467."""
    assert ask("snap-through", {"bar_length": 2, "initial_angle": "88°", "EA": 1e6, "EI": EI})["governing"] == governing


def test_rigid_bars_take_no_guide():
    request = {"bar_length": 1, "initial_angle": "80°", "spring_stiffness": 1}
    assert ask("snap-through", request)["governing"] == "snap_through"
    assert pointers(refusal("snap-through", request | {"apex_guided": True})) == ["/apex_guided"]
