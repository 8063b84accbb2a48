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


def twisted(section, torque, length=0.5, **own):
    bar = section, {"material": {"preset": "S355"}} | own
    request = space(
        {"A": (0, 0, 0, *CLAMP), "B": (length, 0, 0)}, {"AB": bar}, node_loads=[{"node": "B", "mx": torque}]
    )
    return "outside_elastic_range" in warnings(ask("space/second-order", request))


@pytest.mark.parametrize(
    ("section", "modulus"),
    [
        ({"shape": "circle", "diameter": 0.05}, math.pi * 0.05**3 / 16),
        ({"shape": "square", "side": 0.05}, 0.208 * 0.05**3),
        ({"shape": "box", "height": 0.1, "width": 0.06, "thickness": 0.003}, 2 * 0.097 * 0.057 * 0.003),
        ({"shape": "plates", "points": [[0, 0.1], [0, 0], [0.1, 0]], "thickness": 0.004}, 0.2 * 0.004**2 / 3),
    ],
)
def test_a_section_yields_in_torsion_at_its_torsional_modulus(section, modulus):
    """Timoshenko and Goodier, Theory of Elasticity, 10."""
    torque = modulus * 355e3 / math.sqrt(3)
    assert (twisted(section, 0.98 * torque), twisted(section, 1.02 * torque)) == (False, True)


def test_a_short_i_yields_by_warping():
    """Its flanges are cantilevers, each under the torque over their distance."""
    torque = 355e3 * 0.01 * 0.2**2 / 6 * 0.39 / 0.2
    section = {"shape": "i", "height": 0.4, "width": 0.2, "web_thickness": 0.004, "flange_thickness": 0.01}
    assert [twisted(section, share * torque, 0.2, warping={"start": "fixed"}) for share in (0.95, 1.05)] == [
        False,
        True,
    ]


@pytest.mark.parametrize("beside", [0, 3000])
@pytest.mark.parametrize("rise", [0.05, 0.1, 0.15, 1.5])
def test_a_shallow_frame_is_warned_of_as_in_the_plane(rise, beside):
    bars = {name: {"shape": "circle", "diameter": 0.5 if name == "CD" else 0.05} for name in ("AB", "BC", "CD")}
    in_plane = "y", "rx", "rz"
    nodes = {"A": (0, 0, 0, *CLAMP), "B": (3, 0, rise, *in_plane), "C": (6, 0, 0, *CLAMP), "D": (6, 0, 3, *in_plane)}
    request = space(nodes, bars, node_loads=[{"node": "B", "fz": -1}, {"node": "D", "fz": -beside}])
    plane = request | {"node_loads": [{"node": each["node"], "fy": each["fz"]} for each in request["node_loads"]]}
    plane["nodes"] = [
        {"id": name, "x": x, "y": z, "restrain": ["x", "y", "rotation"] * (name in "AC")}
        for name, (x, _, z, *_) in nodes.items()
    ]
    said = [
        "large_displacements" in warnings(answer)
        for answer in (ask("space/buckling", request), ask("frame/buckling", plane))
    ]
    assert said == [rise < 1] * 2
