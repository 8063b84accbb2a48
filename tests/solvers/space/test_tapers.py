"""Beams and frame members whose depth varies, against their differential equations and against quadrature."""

import numpy as np
import pytest
from scipy.integrate import quad

from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.design import FORK, KN_M, listed
from tests.support.flanges import FLANGE, STEEL, WEB, WIDTH, E, critical_factor, welded


def properties(height):
    return ask("sections/properties", {"units": KN_M, "section": welded(height)})


def torsion(start, end, first, last):
    ends = properties(first)["J"], properties(last)["J"]
    return lambda x: np.interp(x, (start, end), ends)


def levels(depth, align):
    top = {"top": 0, "centre": depth / 2, "bottom": depth}[align]
    return np.array([top - FLANGE / 2, top - depth + FLANGE / 2])


def beam(*segments, loads, **more):
    parts = [
        {"length": length, "section": welded(first), "section_end": welded(last)} for length, first, last in segments
    ]
    return {"units": KN_M, "material": STEEL, "segments": parts, "loads": loads} | more


def factor(request):
    return ask("beam/buckling", request)["critical_load_factor"]


@pytest.mark.parametrize("align", ["top", "centre", "bottom"])
def test_a_taper_under_a_load_on_its_top_flange_and_a_thrust(align):
    found = factor(beam((6, 0.7, 0.3), loads=[{"line_load": 10, "height": "top"}, {"axial_force": 50}], align=align))
    first, last = levels(0.7, align), levels(0.3, align)

    def forces(x, _):
        return -50, 5 * x * (6 - x), -10 * (np.interp(x, (0, 6), (first[0], last[0])) + FLANGE / 2)

    assert found == near(critical_factor([(0, 6, first, last, torsion(0, 6, 0.7, 0.3))], forces, found), 1e-7)


@pytest.mark.parametrize("align", ["top", "centre", "bottom"])
def test_a_double_taper_whose_thrust_bends_it(align):
    loads = [{"at": 2, "force": 40, "height": "top"}, {"axial_force": 80}]
    found = factor(beam((2, 0.25, 0.6), (4, 0.6, 0.25), loads=loads, align=align))
    ends, middle = levels(0.25, align), levels(0.6, align)
    stretches = [(0, 2, ends, middle, torsion(0, 2, 0.25, 0.6)), (2, 6, middle, ends, torsion(2, 6, 0.6, 0.25))]

    def forces(x, centroid):
        return -80, 40 * min(x * 4, (6 - x) * 2) / 6 + 80 * (ends.mean() - centroid), 0

    assert found == near(critical_factor(stretches, forces, found, [-40 * (middle[0] + FLANGE / 2)]), 1e-7)


def rafter(**more):
    nodes = [{"id": "A", "x": 0, "y": 0, "restrain": ["x", "y"]}, {"id": "B", "x": 7, "y": 0, "restrain": ["y"]}]
    bar = {"id": "AB", "start": "A", "end": "B", "section": welded(0.4), "material": STEEL} | more
    return {"units": KN_M, "nodes": nodes, "members": [bar]}


@pytest.mark.parametrize("is_reversed", [False, True])
def test_a_haunch_with_its_three_flanges(is_reversed):
    haunch = {"length": 2.5, "depth": 0.8}
    request = (
        rafter(start="B", end="A", haunches={"end": haunch}) if is_reversed else rafter(haunches={"start": haunch})
    )
    request |= {"method": "en1993", "node_loads": [{"node": "A", "moment": 200}]}
    check = ask("frame/design", request)["members"]["AB"]["checks"]["lateral_torsional"]
    found, plain, J = check["critical_moment"] / check["moment"], levels(0.4, "top"), properties(0.4)["J"]

    def with_tee(x):
        return J + ((0.4 * (1 - x / 2.5) - FLANGE) * WEB**3 + (WIDTH - 0.63 * FLANGE) * FLANGE**3) / 3

    deep, tip = np.append(plain, levels(0.8, "top")[1]), np.append(plain, plain[1])
    stretches = [(0, 2.5, deep, tip, with_tee), (2.5, 7, plain, plain, lambda _: J)]
    assert found == near(critical_factor(stretches, lambda x, _: (0, -200 * (1 - x / 7), 0), found), 1e-7)


HELD = {
    "points": [
        {"at": 2, "restrain": ["lateral"], "height": "top"},
        {"at": 4, "springs": {"lateral": 90}, "height": "bottom"},
    ]
}
RESTRAINTS = [
    HELD,
    {"ends": "fixed-free"},
    {"ends": "fixed-pinned", "bedding": [{"restrain": ["lateral"], "height": "top"}]},
    {"bedding": [{"lateral": 30, "height": "bottom"}, {"shear_panel": 200, "twist": 1, "height": "top"}]},
    {"ends": "pinned-free", "points": [{"at": 4, "restrain": ["vertical", "lateral"], "height": "bottom"}]},
]
LOADS = [{"line_load": 8, "line_load_end": -3, "height": "top"}, {"end_moments": [-20, 15]}, {"axial_force": 30}]


@pytest.mark.parametrize("restraints", RESTRAINTS)
def test_a_taper_that_all_but_vanishes_is_the_uniform_beam(restraints):
    unequal = {"bottom_width": 0.11}
    given = {
        "units": KN_M,
        "material": STEEL,
        "length": 6,
        "section": welded(0.4) | unequal,
        "loads": LOADS,
        "self_weight": False,
    } | restraints
    assert factor(given | {"section_end": welded(0.4) | unequal}) == factor(given)
    assert factor(given | {"section_end": welded(0.4 + 1e-10) | unequal, "align": "top"}) == near(factor(given), 1e-8)


@pytest.mark.parametrize("restraints", RESTRAINTS)
def test_splitting_a_taper_changes_nothing(restraints):
    whole, split = [(6, 0.7, 0.3)], [(1.5, 0.7, 0.6), (4.5, 0.6, 0.3)]
    assert factor(beam(*split, loads=LOADS, align="top", **restraints)) == near(
        factor(beam(*whole, loads=LOADS, align="top", **restraints)), 1e-8
    )


def test_a_rigid_restraint_along_a_sloping_flange_is_the_limit_of_a_stiff_one():
    rigid, stiff = (
        factor(beam((6, 0.7, 0.3), loads=[{"line_load": -10, "height": "top"}], bedding=[each | {"height": "top"}]))
        for each in ({"restrain": ["lateral"]}, {"lateral": 1e9})
    )
    assert rigid == near(stiff, 1e-5)


def test_a_tapered_post_shortens_under_its_own_weight_as_quadrature_says():
    nodes = [{"id": "A", "x": 0, "y": 0, "restrain": ["x", "y", "rotation"]}, {"id": "B", "x": 0, "y": 7}]
    request = rafter(section=welded(0.9), section_end=welded(0.2), material={"preset": "S355"}) | {"nodes": nodes}
    answer, weight = ask("frame/first-order", request | {"self_weight": True, "samples": 3}), 7850 * 9.80665e-3

    def area(y):
        return 2 * WIDTH * FLANGE + (0.9 - 0.1 * y - 2 * FLANGE) * WEB

    def shortening(to):
        return quad(lambda y: weight * quad(area, y, 7)[0] / (E * area(y)), 0, to)[0]

    assert answer["members"]["AB"]["stations"]["uy"] == near([0, -shortening(3.5), -shortening(7)])
    assert answer["reactions"]["A"]["fy"] == near(weight * quad(area, 0, 7)[0])


def test_a_tapered_strut_buckles_alike_as_a_beam_and_in_a_frame():
    request = rafter(section=welded(0.5), section_end=welded(0.2)) | {"node_loads": [{"node": "B", "fx": -100}]}
    as_beam = factor(beam((7, 0.5, 0.2), loads=[{"axial_force": 100}], bedding=[{"restrain": FORK}]))
    assert ask("frame/buckling", request)["critical_load_factor"] == near(as_beam, 1e-8)


def test_a_strut_with_two_haunches_carries_its_own_euler_load_once_it_has_buckled():
    request = rafter(haunches={"start": {"length": 3}, "end": {"length": 3}}, hinges=["start", "end"])
    request["nodes"][1]["springs"] = {"x": 1e3}
    request["node_loads"] = [{"node": "B", "fx": -2e4}]
    critical = ask("frame/buckling", request)["critical_load_factor"]
    assert ask("frame/redistribution", request)["events"][0]["load_factor"] == near(critical, 1e-7)


def test_a_steep_taper_is_warned_of():
    assert "steep_taper" in warnings(ask("beam/buckling", beam((1, 0.3, 0.6), loads=LOADS)))
    assert "steep_taper" in warnings(ask("frame/first-order", rafter(haunches={"start": {"length": 1}})))


UPRIGHT = {"nodes": [{"id": "A", "x": 0, "y": 0, "restrain": ["x", "y", "rotation"]}, {"id": "B", "x": 0, "y": 7}]}


@pytest.mark.parametrize(
    ("request_", "pointer"),
    [
        (rafter(haunches={"start": {"length": 8}}), "/haunches/start/length"),
        (rafter(haunches={"start": {"length": 4}, "end": {"length": 4}}), "/haunches/end/length"),
        (rafter(haunches={"start": {"length": 2, "depth": 0.3}}), "/haunches/start/depth"),
        (rafter(haunches={"start": {"length": 2}}) | UPRIGHT, "/haunches"),
        (rafter(haunches={"start": {"length": 2}}, section=listed("UPE 200")), "/haunches"),
        (rafter(haunches={"start": {"length": 2}}, section_end=welded(0.6)), "/haunches"),
        (rafter(section_end=welded(0.6), section=listed("SHS 150x150x10")), "/section_end"),
        (rafter(section_end=welded(0.6) | {"width": 0.2}), "/section_end"),
        (rafter(section_end=welded(0.6), axis="z"), "/section_end"),
    ],
)
def test_what_cannot_be_tapered_or_haunched_is_refused_at_its_field(request_, pointer):
    assert pointers(refusal("frame/first-order", request_)) == [f"/members/0{pointer}"]
