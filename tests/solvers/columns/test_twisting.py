"""Columns that twist, or whose principal axes are skew."""

import math

import numpy as np
import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings

MM = {"units": {"force": "N", "length": "mm"}, "k": 1, "material": {"preset": "S355"}}
AISC = {"units": {"force": "kip", "length": "in"}, "k": 1, "material": {"preset": "A992"}, "method": "aisc360"}
TEE = {"shape": "tee", "height": 120, "width": 200, "web_thickness": 5, "flange_thickness": 5}


def named(name):
    return {"section": {"shape": "catalogue", "name": name}}


def check(request):
    return ask("column/check", request)


@pytest.mark.parametrize("seed", range(10))
def test_the_torsional_load_is_the_least_root_of_timoshenkos_cubic_in_any_axes(seed):
    random = np.random.default_rng(seed)
    A, Iu, Iv, J, Iw, u, v, length = random.uniform(0.5, 2, 8) * [2e3, 9e6, 1e6, 4e4, 1e8, 30, 20, 1500]
    polar, euler = (Iu + Iv) / A + u**2 + v**2, math.pi**2 * 210000 / length**2
    N = np.polynomial.Polynomial([0, 1])
    Nu, Nv, NT = euler * Iu - N, euler * Iv - N, (81000 * J + euler * Iw) / polar - N
    least = min((polar * Nu * Nv * NT - N**2 * (u**2 * Nv + v**2 * Nu)).roots())
    angle = random.uniform(-3, 3)
    c, s = math.cos(angle), math.sin(angle)
    section = {"shape": "custom", "area": A, "J": J, "Iw": Iw, "shear_centre": {"y": u * c - v * s, "z": u * s + v * c}}
    section |= {"Iy": Iu * c**2 + Iv * s**2, "Iz": Iu * s**2 + Iv * c**2, "Iyz": (Iv - Iu) * s * c}
    answer = check(MM | {"length": length, "section": section, "method": "euler"})
    assert (answer["torsional_load"], answer["euler_load"]) == near((least, euler * Iv))
    assert (answer["governing_axis"], list(answer["axes"])) == ("v", ["u", "v"])


def test_aisc_example_e_8_of_a_tee():
    answer = check(AISC | named("WT7x15") | {"length": 240})
    assert (answer["euler_load"] / 4.42, answer["critical_stress"], answer["resistance"]) == near(
        (10.5, 9.21, 36.6), 6e-3
    )
    assert (answer["governing_axis"], answer["clause"]) == ("torsion", "E1, E3, E4")
    assert not any("torsional" in each for each in answer["not_checked"])


def test_aisc_example_e_12_of_unequal_flanges():
    """The source sums b·t³/3 for J, and rounds the distance between the flanges."""
    sizes = {"height": 12, "width": 8, "bottom_width": 5, "flange_thickness": 0.75, "web_thickness": 0.375}
    answer = check(AISC | {"length": 168, "section": {"shape": "i", **sizes}})
    assert (answer["euler_load"] / answer["section"]["area"], answer["resistance"]) == near((26.4, 280), 0.012)


def test_e4_exempts_stocky_angles_and_an_i_that_is_held_alike():
    def checked(name, **more):
        return "torsion" in check(AISC | named(name) | {"length": 48} | more)["axes"]

    assert [checked(name) for name in ("L6x4x1/2", "L6x4x5/16", "W14x90", "C10x20")] == [False, True, False, True]
    assert checked("W14x90", axes={"z": {"length": 24}, "torsion": {"length": 48}})


def test_braces_that_let_the_section_turn_give_the_blue_books_resistance():
    request = MM | named("UB 406x140x39") | {"length": 6000, "method": "en1993"}
    silent = check(request | {"axes": {"z": {"length": 2000}}})
    free = check(request | {"axes": {"z": {"length": 2000}, "torsion": {"length": 6000}}})
    assert (silent["governing_axis"], warnings(silent)) == ("z", {"twist_assumed_held"})
    assert (free["governing_axis"], free["resistance"], warnings(free)) == ("torsion", near(517e3, 5e-3), set())


def test_twist_is_held_as_the_member_is_or_else_by_forks():
    request = MM | named("IPE 300") | {"length": 6000, "method": "en1993", "k": None}
    axes = {"y": {"k": 0.7}, "z": {"k": 0.5}, "torsion": {"length": 3000}}
    ks = [
        check(request | more)["axes"]["torsion"]["k"] for more in ({"k": 0.8, "axes": axes}, {"axes": axes}, {"k": 2})
    ]
    assert ks == [0.8, 1, 2]


def test_a_classical_method_keeps_its_figures_but_does_not_pass_a_column_that_twists():
    request = MM | {"length": 1500, "section": TEE}
    unloaded = check(request)
    assert unloaded["torsional_load"] < 0.5 * 355 * unloaded["section"]["area"]  # so Johnson leaves it elastic
    below, above = (check(request | {"load": share * unloaded["torsional_load"]}) for share in (0.99, 1.01))
    assert (below["passes"], above["passes"], above["governing_axis"]) == (True, False, "y")
    assert above["utilization"] < 1 and "twists_first" in warnings(above) & warnings(unloaded)


@pytest.mark.parametrize("method", ["johnson", "en1993", "aisc360"])
@pytest.mark.parametrize("family", ["UPE", "C", "WT", "L", "L-AISC"])
def test_the_lightest_of_a_family_carries_its_load_in_every_mode(family, method):
    request = MM | {"length": 1200, "load": 4e5, "method": method, "explain": True}
    answer = ask("column/size", request | {"section": {"shape": "catalogue", "family": family}})["check"]
    assert answer["passes"] and min(answer["torsional_load"], answer["critical_load"]) >= 4e5


def test_an_angle_by_hand_to_the_eurocode():
    """Class 4 by (b + h)/2t = 12.5 > 11.5ε; each leg loses its share by EN 1993-1-5; curve b about v."""
    answer = check(MM | named("L 100x100x8") | {"length": 3000, "method": "en1993"})
    plate = 12.5 / (28.4 * math.sqrt(235 / 355) * math.sqrt(0.43))
    area = 1550 - 2 * 800 * (1 - (plate - 0.188) / plate**2)
    relative = math.sqrt(area * 355 / (math.pi**2 * 210000 * 59.9e4 / 3000**2))  # A and Iv as tabulated
    phi = 0.5 * (1 + 0.34 * (relative - 0.2) + relative**2)
    assert answer["resistance"] == near(area * 355 / (phi + math.sqrt(phi**2 - relative**2)), 3e-3)
    assert (answer["section_class"], answer["curve"], answer["governing_axis"]) == (4, "b", "v")


def test_a_brace_along_a_leg_does_not_shorten_a_skew_axis():
    request = MM | named("L 100x100x10") | {"length": 3000}
    braced = check(request | {"axes": {"z": {"length": 1000}}})
    assert braced["euler_load"] == check(request)["euler_load"] and "principal_axes" in warnings(braced)


def test_what_the_codes_do_not_cover_is_refused():
    request = MM | {"length": 1500, "method": "en1993"}
    wall = {"shape": "plates", "thickness": 2, "points": [[50, 50], [0, 50], [0, -50], [50, -50]]}
    assert "class 4" in refusal("column/check", request | {"section": TEE})["detail"]
    assert pointers(refusal("column/check", request | {"section": wall})) == ["/section/shape"]
    assert "local_buckling" in warnings(check(MM | {"length": 500, "section": wall | {"thickness": 1}}))


def test_a_custom_section_with_no_j_says_that_twist_is_unknown():
    section = {"shape": "custom", "area": 1920, "Iy": 4e6, "Iz": 1e6, "shear_centre": {"y": -40}}
    answer = check(MM | {"length": 1500, "section": section, "method": "aisc360"})
    assert answer["torsional_load"] is None and "section_incomplete" in warnings(answer)
    assert "torsional" in answer["not_checked"][0]


@pytest.mark.parametrize(
    ("name", "axis", "leaves"),
    [("UPN 200", "y", True), ("UPN 200", "z", False), ("WT7x15", "y", False), ("L 100x100x10", "z", True)],
)
def test_a_plane_analysis_warns_of_a_section_that_would_leave_its_plane(name, axis, leaves):
    segment = named(name) | {"length": 9, "axis": axis, "material": {"preset": "S235"}}
    answer = ask("column/eigenvalues", {"segments": [segment], "points": [{"at": 0, "support": "fixed"}]})
    assert ("unsymmetric_section" in warnings(answer)) == leaves


def test_the_secant_formula_refuses_unequal_fibres():
    request = {"length": 3, "load": 1e3, "eccentricity": 0.01, "material": {"preset": "S235"}} | named("WT7x15")
    assert pointers(refusal("column/eccentric", request)) == ["/section"]
    assert "unsymmetric_section" in warnings(ask("column/eccentric", request | {"axis": "z"}))
