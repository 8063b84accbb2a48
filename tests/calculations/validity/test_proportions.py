"""Input that suggests a slip: wrong units, a support entered twice, or steps for a taper."""

import pytest

from tests.support.calling import ask, warnings
from tests.support.design import FORK, KN_M, N_MM, frame, girder, listed, member

BAR = {"section": listed("IPE 200"), "material": {"preset": "S355"}}
LOAD = {"line_load": 1}


def without_method(request):
    return {name: value for name, value in request.items() if name != "method"}


def beam_as_frame(length, *more_nodes):
    nodes = {"A": (0, 0, "x", "y"), "B": (length, 0, "y")} | dict(more_nodes)
    return frame(nodes, {"AB": "IPE 200"}, member_loads=[{"member": "AB", "qy": -1}])


COLUMN = BAR | {"length": 6, "ends": "pinned-pinned"}
SIX_LONG = {
    "column/check": COLUMN,
    "column/eccentric": COLUMN | {"load": 1, "eccentricity": 0.01},
    "thermal": COLUMN,
    "column/eigenvalues": {"segments": [BAR | {"length": 6}], "points": [{"at": 0, "support": "fixed"}]},
    "beam/buckling": without_method(member("IPE 200", 6, LOAD)),
    "beam/check": member("IPE 200", 6, LOAD),
    "beam/size": member({"shape": "catalogue", "family": "IPE"}, 6, LOAD),
    "frame/first-order": without_method(beam_as_frame(6)),
    "frame/design": beam_as_frame(6),
}


@pytest.mark.parametrize("calculation", SIX_LONG)
def test_metres_typed_as_millimetres(calculation):
    said = [
        "implausible_size" in warnings(ask(calculation, SIX_LONG[calculation] | {"units": u})) for u in (KN_M, N_MM)
    ]
    assert said == [False, True]


@pytest.mark.parametrize(("height", "warns"), [(0.1, False), (-3.9, False), (100, True), ("top", False)])
def test_a_height_in_millimetres_among_metres(height, warns):
    for more in ({"loads": [LOAD | {"height": height}]}, {"bedding": [{"shear_panel": 10, "height": height}]}):
        assert ("implausible_size" in warnings(ask("beam/check", member("IPE 200", 6, LOAD) | more))) == warns


@pytest.mark.parametrize(("at", "warns"), [(3.333333, True), (3.3331, True), (3.33, False), ("10/3", False)])
def test_a_support_entered_twice(at, warns):
    supports = [{"at": each, "support": "pinned"} for each in (0, "10/3", at)]
    answers = [
        ask("column/eigenvalues", {"segments": [{"length": "10/3", "EI": 1}], "points": supports}),
        ask("beam/check", member("IPE 200", "10/3", LOAD, points=[{"at": at, "restrain": FORK}])),
        ask("beam/check", member("IPE 200", "10/3", LOAD, points=[{"at": at, "restrain": ["vertical"]}])),
    ]
    if at != "10/3":
        answers.append(ask("frame/design", beam_as_frame(5, ("C", ("10/3", 0, "y")), ("D", (at, 0, "y")))))
    assert {"coincident_points" in warnings(answer) for answer in answers} == {warns}


@pytest.mark.parametrize(
    ("depths", "warns"), [((6, 5, 4), True), ((4, 4, 5, 5, 6, 3), True), ((6, 4, 6), False), ((6, 6, 4), False)]
)
def test_steps_that_imitate_a_taper(depths, warns):
    segments = [{"length": 1, "section": girder(depth / 10, 0.2, 0.01, 0.015)} for depth in depths]
    answer = ask("beam/buckling", {"segments": segments, "material": BAR["material"], "loads": [LOAD]})
    assert ("stepped_taper" in warnings(answer)) == warns


@pytest.mark.parametrize(("height", "warns"), [(0.1, True), (0, False), ("centroid", False)])
def test_the_height_of_a_sideways_load(height, warns):
    answer = ask("beam/check", member("IPE 200", 6, LOAD, LOAD | {"axis": "z", "height": height}))
    assert ("height_is_sideways" in warnings(answer)) == warns and "torsion" in answer["not_checked"]
