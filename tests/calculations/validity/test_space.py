"""What a space frame must assume, and where its theory ends."""

import math

import pytest

from tests.support.calling import ask, near, warnings
from tests.support.design import listed
from tests.support.space import CLAMP, space

IPE, SQUARE = listed("IPE 200"), listed("SHS 150x150x10")


def leaning(angle, toward, section=IPE, **own):
    head = (6 * math.sin(angle) * math.cos(toward), 6 * math.sin(angle) * math.sin(toward), 6 * math.cos(angle))
    return ask(
        "space/buckling",
        space({"A": (0, 0, 0, *CLAMP), "B": head}, {"AB": (section, own)}, node_loads=[{"node": "B", "fz": -1}]),
    )


@pytest.mark.parametrize("toward", [0, 1, math.pi / 2, 3])
@pytest.mark.parametrize("angle", [0, 0.005, 0.049])
def test_a_column_that_leans_a_little_keeps_its_top_toward_x(angle, toward):
    answer = leaning(angle, toward)
    assert answer["members"]["AB"]["z_axis"] == near([1, 0, 0], 0, 0.05)
    assert ("orientation_assumed" in warnings(answer)) == bool(angle)


@pytest.mark.parametrize(
    ("angle", "own", "warns"),
    [(0.19, {}, True), (0.21, {}, False), (0.1, {"z_axis": [0, 1, 0]}, False), (0.1, {"section": SQUARE}, False)],
)
def test_the_orientation_is_named_where_it_is_in_doubt(angle, own, warns):
    assert ("orientation_assumed" in warnings(leaning(angle, 1, **own))) == warns


@pytest.mark.parametrize(("rise", "warping"), [(0.029, "continuous"), (0.031, "free")])
def test_warping_goes_on_through_a_slight_kink(rise, warping):
    nodes = {"A": (0, 0, 0, *CLAMP), "B": (3, 0, rise), "C": (6, 0, 0, *CLAMP)}
    answer = ask("space/buckling", space(nodes, {"AB": IPE, "CB": IPE}, node_loads=[{"node": "B", "fz": -1}]))
    assert answer["members"]["AB"]["warping"]["end"] == warping


@pytest.mark.parametrize(
    ("self_weight", "foot", "warns"), [(False, [], False), (True, [], True), (True, ["rx"], False)]
)
def test_a_member_that_only_its_weight_bends_needs_forks_too(self_weight, foot, warns):
    nodes = {"A": (0, 0, 0, "x", "y", "z", *foot), "B": (6, 0, 0, "y", "z")}
    bar = IPE, {"hinges": ["start", "end"], "material": {"preset": "S355"}}
    request = space(nodes, {"AB": bar}, node_loads=[{"node": "B", "fx": -1}], self_weight=self_weight)
    assert ("spin_held" in warnings(ask("space/buckling", request))) == warns
