"""Clauses that no published example reaches: worked by hand, or with the figures of a second implementation."""

import math

import pytest

from tests.support.calling import ask, near
from tests.support.design import KIP_IN, N_MM, checks, girder, member

BOX = {"shape": "box", "height": 300, "width": 200, "thickness": 12, "manufacture": "welded"}
BOX_AREA, BOX_MODULUS = 300 * 200 - 276 * 176, (200 * 300**2 - 176 * 276**2) / 4


def short(section, *loads, **more):
    return checks(section, 1000, *loads, units=N_MM, **more)


@pytest.mark.parametrize(
    ("section", "area", "modulus", "left"),
    [
        (BOX, BOX_AREA, BOX_MODULUS, 0.6 / (1 - 0.5 * 0.5)),  # 6.39: the webs have over half the area
        ({"shape": "tube", "diameter": 200, "thickness": 10}, math.pi * 1900, (200**3 - 180**3) / 6, 1 - 0.4**1.7),
        ({"shape": "square", "side": 40}, 1600, 16000, 1 - 0.4**2),
    ],
)
def test_an_axial_force_lowers_the_plastic_moment_by_6_2_9(section, area, modulus, left):
    found = short(section, {"axial_force": 0.4 * area * 355}, {"end_moments": [0.5 * modulus * 355] * 2})
    assert found["section"]["utilization"] == near(0.5 / left)


def test_a_slender_web_in_bending_has_the_effective_modulus_of_en_1993_1_5():
    """Its flanges are of class 1. Of the compressed half, 0.4·ρ stays at the flange and 0.6·ρ at the axis."""
    slenderness = 160 / (28.4 * math.sqrt(235 / 355) * math.sqrt(23.88))
    rho = (slenderness - 0.11) / slenderness**2
    hole, lever = (1 - rho) * 480, 0.6 * rho * 480 + (1 - rho) * 240
    area, inertia = 2 * 240 * 20 + 960 * 6 - 6 * hole, (240 * 1000**3 - 234 * 960**3) / 12
    shift = 6 * hole * lever / area
    modulus = (inertia - 6 * hole * (lever**2 + hole**2 / 12) - area * shift**2) / (500 + shift)
    answer = ask("beam/check", member(girder(1000, 240, 6, 20), 1000, {"end_moments": [1e8, 1e8]}, units=N_MM))
    assert (answer["section_class"], answer["checks"]["bending_y"]["resistance"]) == (4, near(355 * modulus))


def test_shear_along_the_flanges_is_carried_by_both():
    sideways = {"end_moments": [1e6, 0], "axis": "z"}
    assert short(girder(400, 200, 10, 16), sideways)["shear"]["resistance"] == near(6400 * 355 / math.sqrt(3))
    found = short(girder(400, 200, 10, 16), sideways, method="aisc360")["shear"]
    assert (found["clause"], found["resistance"]) == ("G6", near(0.9 * 0.6 * 6400 * 355))


# Fy = 50 ksi. The moments are φ·Mn in kip·in as steelsnakes 0.0.1a11 gives them, from the plates and their properties.
@pytest.mark.parametrize(
    ("plates", "length", "moment"),
    [
        ((40, 14, 10, 0.5, 1), 60, 28822),
        ((40, 14, 10, 0.5, 1), 200, 25112),
        ((40, 14, 10, 0.5, 1), 500, 10791),
        ((40, 10, 14, 0.375, 1), 60, 23477),
        ((40, 10, 14, 0.375, 1), 200, 17502),
        ((40, 10, 14, 0.375, 1), 500, 4998.5),
        ((40, 16, 12, 0.3125, 0.625), 60, 17210),
        ((40, 16, 12, 0.3125, 0.625), 200, 17210),
        ((40, 16, 12, 0.3125, 0.625), 500, 8961),
        ((60, 16, 16, 0.3125, 1), 60, 47641),
        ((60, 16, 16, 0.3125, 1), 200, 43010),
        ((60, 16, 16, 0.3125, 1), 500, 19576),
        ((60, 18, 14, 0.3125, 0.625), 60, 27323),
        ((60, 18, 14, 0.3125, 0.625), 200, 27323),
        ((60, 18, 14, 0.3125, 0.625), 500, 17360),
        ((60, 20, 20, 0.3125, 0.5), 60, 14936),
        ((60, 20, 20, 0.3125, 0.5), 200, 14936),
        ((60, 20, 20, 0.3125, 0.5), 500, 14936),
    ],
)
def test_plate_girders_by_f4_and_f5(plates, length, moment):
    height, top, bottom, web, flange = plates
    section, steel = girder(height, top, web, flange, bottom_width=bottom), {"E": 29000, "yield_strength": 50}
    found = checks(section, length, {"end_moments": [1, 1]}, grade=steel, units=KIP_IN, method="aisc360")
    assert min(found[name]["resistance"] for name in ("bending_y", "lateral_torsional")) == near(moment, 1e-4)
