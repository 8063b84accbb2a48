"""Tees, angles, double angles and channels in bending and compression, and sideways loads on a purlin."""

import math

import pytest

from service.reports.design.steps import explain_check
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.sections.angles import principal
from tests.support.calling import ask, near, pointers, refusal, solved
from tests.support.design import KIP_IN, as_frame, listed, member, times


def american(section, length, *loads, grade="A36", **more):
    return member(section, length, *loads, grade=grade, method="aisc360", units=KIP_IN) | more


def checks(request):
    return ask("beam/check", request)["checks"]


@pytest.mark.parametrize(
    ("name", "gap", "printed"),
    [
        ("2L4x3-1/2x3/8 LLBB", None, (5.36, 8.3, 12.9, 3.5, 6.08, 2.23)),
        ("2L4x3-1/2x3/8 LLBB", 0, (5.36, 8.3, 10.8, 3.09, 5.08, 2.14)),
        ("2l 4 x 3.5 x .375 slbb", 0.75, (5.36, 5.92, 21.4, 4.89, 8.44, 2.39)),
        ("2L12x12x1-3/8", 0.75, (62.2, 826, 1760, 142, 241, 7.03)),
    ],
)
def test_a_double_angle_has_the_properties_of_the_aisc_database(name, gap, printed):
    """One angle's area and centroid are tabulated to three digits, which leaves 1 % open in the pair's Iz."""
    found = ask("sections/properties", {"units": KIP_IN, "section": listed(name) | {"gap": gap}})
    polar = math.sqrt((found["Iy"] + found["Iz"]) / found["area"] + found["shear_centre"]["z"] ** 2)
    assert [*(found[key] for key in ("area", "Iy", "Iz", "Wel_z", "Wpl_z")), polar] == near(list(printed), 0.01)


@pytest.mark.parametrize(
    ("name", "printed"), [("PFC 300x90x41", (52.7, 7220, 404, 568)), ("S24x121", (229, 131_500, 3455, 5014))]
)
def test_the_new_families_have_their_tabulated_properties(name, printed):
    found = ask("sections/properties", {"units": {"length": "cm"}, "section": listed(name)})
    assert [found[key] for key in ("area", "Iy", "Iz", "Wpl_y")] == near(list(printed), 0.005)


def strut(route, connectors, length=96):
    section = listed("2L4x3-1/2x3/8 LLBB") | {"connectors": connectors}
    if route == "beam/check":
        return american(section, length, {"axial_force": 100})
    return {key: each for key, each in american(section, length).items() if key != "loads"} | {
        "ends": "pinned-pinned",
        "load": 100,
    }


@pytest.mark.parametrize("route", ["column/check", "beam/check"])
def test_example_e5_needs_two_connectors(route):
    """AISC Design Examples, E.5: a/ri may be 57.6, and one connector leaves 66.8."""
    assumed = ask(route, strut(route, None))
    assert "2 in" in next(each["detail"] for each in assumed["warnings"] if each["code"] == "connectors_assumed")
    assert assumed["utilization"] == ask(route, strut(route, 2))["utilization"] == near(100 / 128, 0.02)
    assert pointers(refusal(route, strut(route, 1))) == ["/section/connectors"]


def test_the_slip_of_example_e5_raises_the_slenderness_about_z_from_61_9_to_65_8():
    assert ask("column/check", strut("column/check", 2))["axes"]["z"]["slenderness"] == near(65.8, 0.003)


def test_a_tee_whose_stem_is_compressed_by_hand():
    """WT5x6: Iy = 1.09, J = 0.0272, Sx = 1.22, d = 4.94 and d/tw = 26."""
    found, B = (
        checks(american("WT5x6", 200, {"end_moments": [-10, -10]}, grade="A992")),
        -2.3 * 4.94 / 200 * math.sqrt(1.09 / 0.0272),
    )
    critical = 1.95 * 29000 / 200 * math.sqrt(1.09 * 0.0272) * (B + math.hypot(1, B))
    assert (found["lateral_torsional"]["clause"], found["lateral_torsional"]["resistance"]) == (
        "F9-13",
        near(0.9 * critical),
    )
    assert found["bending_y"]["resistance"] == near(0.9 * (1.43 - 0.515 * 26 * math.sqrt(50 / 29000)) * 50 * 1.22)


def test_the_curve_of_f9_is_continuous_at_lr_and_is_the_theory_s_beyond():
    Lr = checks(american("WT5x6", 200, {"end_moments": [10, 10]}))["lateral_torsional"]["Lr"]
    before, after = (checks(american("WT5x6", Lr * each, {"end_moments": [10, 10]})) for each in (0.9999, 1.0001))
    assert before["lateral_torsional"]["resistance"] == near(after["lateral_torsional"]["resistance"], 0.005)
    long = american("WT5x6", 600, {"end_moments": [10, 10]})
    exact = ask("beam/buckling", {key: each for key, each in long.items() if key != "method"})["critical_moment"]
    assert checks(long)["lateral_torsional"]["resistance"] == near(0.9 * exact, 0.03)


def test_an_angle_about_its_principal_axes_by_hand():
    found = checks(american("L4x4x1/4", 72, {"line_load": 0.3 / 12}))
    major, minor = (0.3 / 12 * 72**2 / 8 / math.sqrt(2),) * 2
    assert (found["bending_y"]["moment"], found["bending_z"]["moment"]) == near((major, minor))
    # Equation F10-4 with A = 1.93, rz = 0.783 and t = 0.25.
    assert found["lateral_torsional"]["critical_moment"] == near(9 * 29000 * 1.93 * 0.783 * 0.25 / (8 * 72), 0.005)
    assert found["bending_z"]["resistance"] == near(
        0.9 * 36 * 1.19 / (1.08 * math.sqrt(2)) * (2.43 - 1.72 * 16 * math.sqrt(36 / 29000)), 0.005
    )
    assert found["interaction"]["utilization"] == near(
        found["lateral_torsional"]["utilization"] + found["bending_z"]["utilization"]
    )


@pytest.mark.parametrize(("name", "beta"), [("L8x4x1/2", 5.48), ("L6x4x3/8", 3.14), ("L5x3x1/4", 2.99)])
def test_an_unequal_angle_has_the_beta_of_the_commentary_s_table_c_f10_1(name, beta):
    member_ = solved("beam/check", american(name, 72, {"line_load": 0.01})).outcome.run.verdict.demand.member
    assert principal(member_.section, member_.profile.torsion.shear_centre).monosymmetry / 0.0254 == near(beta, 0.05)


def test_example_h3_tension_raises_cb():
    """AISC Design Examples v16, H.3: a W14x82 over 30 ft, with Pu = 174 kip, Mux = 192 and Muy = 67.6 kip·ft."""
    loads = {"line_load": 192 * 96 / 360**2}, {"line_load": 67.6 * 96 / 360**2, "axis": "z"}, {"axial_force": -174}
    found = checks(american("W14x82", 360, *loads, grade="A992"))
    assert (found["lateral_torsional"]["Cb"], found["interaction"]["utilization"]) == near((1.41, 0.873), 0.005)


def test_a_channel_in_biaxial_bending_and_compression_gets_no_relief_of_annex_b():
    loads = {"line_load": 3}, {"line_load": 0.5, "axis": "z"}, {"axial_force": 30}
    found = checks(member("UPE 200", 4, *loads))
    axial = max(found[name]["utilization"] for name in ("buckling_z", "torsional_buckling"))
    linear = axial + found["lateral_torsional"]["utilization"] + found["bending_z"]["utilization"]
    assert linear < found["interaction_z"]["utilization"] < 1.2 * linear


def test_an_angle_is_checked_elastically_about_its_principal_axes_under_en_1993():
    """An L 100x100x10 has Iu = 280 and Iv = 73 cm⁴, with its toes 70.7 mm and its heel 39.9 mm from those axes."""
    found = checks(member("L 100x100x10", 2, {"line_load": 2}, grade="S235"))
    assert found["section"]["utilization"] == near((0.0707 / 280e-8 + 0.0399 / 73e-8) / math.sqrt(2) / 235e3, 0.005)


SHAPES = "WT7x15", "WT7x45", "L 100x65x8", "L4x4x1/4", "2L4x3x3/8 LLBB", "2L4x4x1/4", "UPE 200"


@pytest.mark.parametrize("method", ["en1993", "aisc360"])
@pytest.mark.parametrize("section", SHAPES)
def test_a_beam_column_has_true_steps_and_more_load_never_helps(section, method):
    axial = -20 if (section, method) == ("WT7x15", "en1993") else 20  # Its stem is of class 4.
    request = member(
        section,
        3,
        {"line_load": 1, "height": "top"},
        {"end_moments": [-2, 0]},
        {"axial_force": axial},
        grade="S235",
        method=method,
    )
    run = solved("beam/check", request)
    explain_check(sheet := Worksheet(run.request.notation), run.request, run.outcome.run)
    for result, formula in sheet.shown:
        assert formula.value == near(result.value), result.symbol
    found = [ask("beam/check", times(request, 2.0**power))["utilization"] for power in range(-1, 5)]
    assert found == sorted(found)
    assert ask("frame/design", as_frame(request))["utilization"] == near(run.answer["utilization"], 0.15)


def test_a_sideways_load_at_the_sheeting_goes_into_it():
    purlin = member(
        "UPE 160", 6, {"line_load": 2, "height": "top"}, bedding=[{"restrain": ["lateral"], "height": "top"}]
    )
    sloping = purlin | {"loads": [*purlin["loads"], {"line_load": 0.4, "axis": "z", "height": "top"}]}
    assert ask("beam/check", sloping) == ask("beam/check", purlin)
    sloping["loads"][1]["height"] = "bottom"
    assert pointers(refusal("beam/check", sloping)) == ["/loads/1/height"]
