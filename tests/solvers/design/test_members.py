"""What the checks take from a member's supports, restraints and diagrams, against closed forms and other routes."""

import math

import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.design import FORK, checks, girder, member

THRUST, UNIFORM, BENT = {"axial_force": 200}, {"line_load": 10}, {"end_moments": [50, 50]}
CODES = pytest.mark.parametrize("method", ["en1993", "aisc360"])


def elastic(request, *loads):
    return ask("beam/buckling", {k: v for k, v in request.items() if k != "method"} | {"loads": list(loads)})


@CODES
@pytest.mark.parametrize("ends", ["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed"])
@pytest.mark.parametrize("section", ["HEA 200", "WT7x41", "UPE 200", "L 150x100x12", "CHS 168.3x5"])
def test_a_strut_has_the_resistance_that_column_check_gives(section, ends, method):
    request = member(section, 4, THRUST, ends=ends, method=method)
    column = ask("column/check", {k: v for k, v in request.items() if k != "loads"} | {"load": 200})
    assert ask("beam/check", request)["utilization"] == near(column["utilization"], 1e-8)


def test_the_critical_moment_is_that_of_beam_buckling_without_the_axial_force():
    loads = UNIFORM | {"height": "top"}, {"at": 2, "force": 30, "height": "bottom"}
    points = [{"at": 5, "restrain": ["vertical", *FORK]}, {"at": 2.5, "springs": {"lateral": 90}, "height": "top"}]
    request = member("IPE 300", 9, THRUST, *loads, points=points, ends="fixed-pinned")
    found = ask("beam/check", request | {"modify": False})["checks"]["lateral_torsional"]
    assert found["critical_moment"] == near(elastic(request, *loads)["critical_moment"], 1e-8)


@CODES
def test_a_brace_on_one_flange_counts_for_what_it_is(method):
    def resistance(*points):
        return checks("IPE 300", 8, BENT, method=method, points=list(points))["lateral_torsional"]["resistance"]

    top, bottom = ({"at": 4, "restrain": ["lateral"], "height": side} for side in ("top", "bottom"))
    assert resistance() <= resistance(bottom) < 1.3 * resistance() < resistance(top)
    assert resistance(top) <= resistance({"at": 4, "restrain": FORK}) * (1 + 1e-9)
    request = member("IPE 300", 8, THRUST, method=method, points=[top])
    twisting = ask("beam/check", request)["checks"]["torsional_buckling"]
    assert twisting["critical_load"] == near(elastic(request, THRUST)["critical_load"], 1e-8)


def test_aisc_takes_the_exact_moment_for_a_load_on_the_top_flange():
    request = member("W18x50", 12, top := UNIFORM | {"height": "top"}, method="aisc360")
    found = ask("beam/check", request)["checks"]["lateral_torsional"]
    assert found["resistance"] == near(0.9 * elastic(request, top)["critical_moment"], 1e-8)
    below = checks("W18x50", 12, UNIFORM | {"height": "bottom"}, method="aisc360")["lateral_torsional"]
    assert (below["Lb"], below["Cb"]) == near((12, 12.5 / 11))


def test_a_shear_panel_adds_its_stiffness_to_the_euler_load():
    bare, sheeted = (checks("IPE 300", 6, THRUST, bedding=each)["buckling_z"] for each in ([], [{"shear_panel": 500}]))
    assert sheeted["critical_load"] == near(bare["critical_load"] + 500)


@pytest.mark.parametrize(
    ("loads", "ends", "factor"),
    [
        ([{"end_moments": [50, 25]}], "pinned-pinned", 0.8),
        ([{"end_moments": [50, -50]}], "pinned-pinned", 0.4),
        ([UNIFORM], "pinned-pinned", 0.95),
        ([{"at": 3, "force": 20}], "pinned-pinned", 0.9),
        ([{"at": 2, "force": 20}, {"at": 4, "force": 20}], "pinned-pinned", 0.95),
        ([UNIFORM], "fixed-fixed", 0.1 + 0.8 / 2),
        ([UNIFORM], "fixed-pinned", 0.1 + 0.8 * 9 / 16),
        ([{"at": 6, "force": 5}], "fixed-free", 0.9),
    ],
)
def test_cm_follows_table_b3(loads, ends, factor):
    assert checks("HEB 300", 6, THRUST, *loads, ends=ends)["interaction_y"]["Cmy"] == near(factor)


def test_a_peak_between_stations_is_found():
    """Under a triangular load it lies at l/√3."""
    found = checks("IPE 300", 6, {"line_load": 0, "line_load_end": 12})["bending_y"]
    assert found["moment"] == near(12 * 36 / (9 * math.sqrt(3)), 1e-7)


def test_high_shear_lowers_the_moment_resistance_by_equation_6_30():
    found = checks(girder(0.4, 0.2, 0.01, 0.02), 1, {"at": 0.5, "force": 1200})
    shear = 0.36 * 0.01 * 355e3 / math.sqrt(3)
    modulus = 0.2 * 0.02 * 0.38 + (1 - (2 * 600 / shear - 1) ** 2) * 0.01 * 0.36**2 / 4
    assert [found["shear"]["resistance"], found["section"]["utilization"]] == near([shear, 300 / (modulus * 355e3)])


def test_a_slender_web_buckles_in_shear():
    plates, eps = girder(1.04, 0.3, 0.008, 0.02), math.sqrt(235 / 355)
    reduction = 0.83 / (125 / (86.4 * eps))
    assert checks(plates, 8, UNIFORM)["shear"]["resistance"] == near(reduction * 0.008 * 355e3 / math.sqrt(3))
    coefficient = 1.1 * math.sqrt(5.34 * 210e3 / 355) / 125
    found = checks(plates, 8, UNIFORM, method="aisc360")["shear"]
    assert found["resistance"] == near(0.9 * 0.6 * 355e3 * 1.04 * 0.008 * coefficient)


def test_the_class_rises_with_the_axial_force():
    """Its web has c/t = 40.3, for which table 5.2 ends the classes at about 490, 720 and 2700 kN."""
    found = [ask("beam/check", member("IPE 450", 2, {"axial_force": each}, BENT)) for each in (100, 600, 1500, 3300)]
    assert [each["section_class"] for each in found] == [1, 2, 3, 4]


def test_partial_factors_and_the_design_basis_scale_what_they_apply_to():
    plain, factored = (
        checks("IPE 300", 6, THRUST, UNIFORM, **more) for more in ({}, {"gamma_m0": 1.05, "gamma_m1": 1.1})
    )
    ratios = {
        name: plain[name]["resistance"] / each["resistance"] for name, each in factored.items() if "resistance" in each
    }
    assert ratios == near({name: 1.05 if name in ("shear", "bending_y") else 1.1 for name in ratios})
    lrfd, asd = (checks("W12x26", 4, UNIFORM, method="aisc360", design=each) for each in ("lrfd", "asd"))
    assert [lrfd[name]["resistance"] / asd[name]["resistance"] for name in ("shear", "bending_y")] == near(
        [1.5, 0.9 * 1.67]
    )


def test_tension_and_bending_interact_by_h1():
    found = checks("W12x26", 2, {"axial_force": -800}, BENT, method="aisc360")
    bending = max(found[name]["utilization"] for name in ("bending_y", "lateral_torsional"))
    assert found["interaction"]["utilization"] == near(800 / (0.9 * 355e3 * 7.65 * 0.0254**2) + 8 / 9 * bending)


CUSTOM = {"shape": "custom", "area": 0.005, "Iy": 8e-5, "Iz": 6e-6, "J": 2e-7}


@pytest.mark.parametrize(
    ("request_", "pointer", "word"),
    [
        (member({"shape": "circle", "diameter": 0.1}, 4, UNIFORM, method="aisc360"), "/section", "F11"),
        (member(girder(0.3, 0.2, 0.01, 0.02, bottom_width=0.1), 4, THRUST, UNIFORM), "/section", "unequal flanges"),
        (member(CUSTOM, 4, THRUST), "/section", "custom"),
        (member(girder(0.1, 0.4, 0.01, 0.02), 4, UNIFORM | {"axis": "z"}), "/section", "stronger"),
        (member(girder(1.6, 0.3, 0.005, 0.02), 8, UNIFORM, method="aisc360"), "/section", "F13.2"),
        (member(girder(2.0, 0.6, 0.005, 0.04), 8, UNIFORM), "/section", "flange"),
        (
            member("IPE 300", 4, UNIFORM | {"axis": "z"}, points=[{"at": 2, "restrain": ["lateral"], "height": "top"}]),
            "/points",
            "Torsion",
        ),
        (member("IPE 300", 4, UNIFORM, grade={"E": "70 GPa", "yield_strength": "250 MPa"}), "/material", "steel"),
        (member("IPE 300", 4, UNIFORM, amplify=False), "/amplify", "aisc360"),
        (member("IPE 300", 4, UNIFORM, method="aisc360", critical_moment=9), "/critical_moment", "en1993"),
    ],
)
def test_what_no_clause_covers_is_refused_by_name(request_, pointer, word):
    problem = refusal("beam/check", request_)
    assert pointers(problem)[0].startswith(pointer)
    assert word in problem["errors"][0]["detail"]


def test_segments_must_have_one_section():
    request = member("IPE 300", 4, UNIFORM)
    part = {"length": 2, "section": request["section"]}
    split = request | {"length": None, "section": None, "segments": [part, part]}
    assert ask("beam/check", split)["utilization"] == near(ask("beam/check", request)["utilization"])
    stepped = split | {"segments": [part, part | {"section": {"shape": "catalogue", "name": "IPE 200"}}]}
    assert pointers(refusal("beam/check", stepped)) == ["/segments/1/section"]


def test_what_is_taken_for_granted_is_said():
    assert warnings(ask("beam/check", member("UPE 200", 4, UNIFORM))) == {"unsymmetric_section"}
    assert warnings(ask("beam/check", member("L 100x100x10", 2, THRUST))) == {"concentric_force"}
    tube = {"shape": "tube", "diameter": 0.2, "thickness": 0.006}
    assert warnings(ask("beam/check", member(tube, 2, THRUST, method="aisc360"))) == {
        "design_wall",
        "manufacture_assumed",
    }
    assert "moment_on_support" in warnings(ask("beam/check", member("IPE 300", 4, BENT, ends="fixed-pinned")))


@CODES
def test_the_size_is_the_lightest_that_passes(method):
    loads = {"axial_force": 400}, {"line_load": 18, "height": "top"}
    names = [f"HEA {size}" for size in range(100, 380, 20)]
    passing = [name for name in names if ask("beam/check", member(name, 7, *loads, method=method))["passes"]]
    assert (
        ask("beam/size", member({"shape": "catalogue", "family": "HEA"}, 7, *loads, method=method))["chosen"]
        == passing[0]
    )


def test_where_no_size_passes_the_strongest_is_named():
    problem = refusal("beam/size", member({"shape": "catalogue", "family": "IPE"}, 20, heavy := {"line_load": 200}))
    assert (problem["code"], "IPE 600" in problem["detail"]) == ("no_solution", True)
    assert problem["utilization"] == near(ask("beam/check", member("IPE 600", 20, heavy))["utilization"])


def test_thick_s460_keeps_the_curves_of_its_grade():
    """Table 6.2, h/b ≤ 1.2 and 40 mm < tf ≤ 100 mm."""
    found = (checks("UC 356x406x340", 8, THRUST, grade=grade) for grade in ("S460", "S420"))
    assert [each["buckling_y"]["curve"] + each["buckling_z"]["curve"] for each in found] == ["aa", "bc"]


@pytest.mark.parametrize("thrust", [0, 200])
def test_a_slender_web_interacts_with_the_moment_only_beyond_that_of_the_flanges(thrust):
    """EN 1993-1-5, 7.1 by hand. The flanges carry 4,349 kNm without an axial force."""

    def section_check(length):
        loads = {"at": length / 2, "force": 1400}, {"axial_force": thrust}
        return checks(girder(1.25, 0.4, 0.008, 0.025), length, *loads)

    strength, flange, web = 355e3, 0.4 * 0.025, 1.2 * 0.008
    short, long = section_check(8), section_check(13)
    assert short["section"]["clause"] != "EN 1993-1-5, 7.1" and short["shear"]["utilization"] > 0.9
    assert thrust or short["section"]["utilization"] == near(short["bending_y"]["utilization"])
    of_flanges = flange * 1.225 * (strength - thrust / (2 * flange))
    plastic = (flange * 1.225 + web * 1.2 / 4) * (strength - thrust / (2 * flange + web))
    rho = (2 * long["shear"]["utilization"] - 1) ** 2
    assert long["section"]["utilization"] == near(1400 * 13 / 4 / plastic + (1 - of_flanges / plastic) * rho)
