"""Published examples to EN 1993-1-1, all quoted at second hand. Most go on with factors of two or three digits."""

from tests.support.calling import ask, near, solved
from tests.support.design import FORK, checks, member

THRUST = {"axial_force": 100}


def steel(megapascals):
    return {"E": "210 GPa", "G": "81 GPa", "yield_strength": f"{megapascals} MPa"}


def figures(check, *names):
    return [check[name] for name in names]


def to_digits(values, digits):
    return near(values, 0, 0.51 * 10**-digits)


def test_jrc_2014_example_1_a_column():
    weak = checks("HEB 340", 4.335, THRUST, grade=steel(355))["buckling_z"]
    assert figures(weak, "relative_slenderness", "reduction_factor") == to_digits([0.75, 0.69], 2)
    assert weak["resistance"] / weak["reduction_factor"] == near(4186.2 / 0.69, 1e-3)


def test_designers_guide_6_7_a_tube():
    found = checks({"shape": "tube", "diameter": 0.2445, "thickness": 0.01, "manufacture": "hot-finished"}, 4, THRUST)
    assert figures(found["buckling_z"], "critical_load", "resistance") == near([6571.7, 2297], 1e-3)
    assert figures(found["buckling_z"], "relative_slenderness", "reduction_factor") == to_digits([0.63, 0.88], 2)


def test_jrc_2014_example_2_bending_and_shear():
    found = checks("IPE 400", 6, {"line_load": 10})
    assert [found[name]["resistance"] for name in ("shear", "bending_y")] == near([875.0, 464.0], 1e-3)


def test_designers_guide_6_6_bending_and_axial_force():
    request = member("UB 457x191x98", 1, {"axial_force": 1400}, {"end_moments": [400, 400]}, grade=steel(265))
    answer = ask("beam/check", request)
    assert 400 / answer["checks"]["section"]["utilization"] == near(425.3, 4e-3)
    assert answer["section_class"] == 2


def test_sci_p364_example_9_torsional_buckling():
    """The source has χ to two digits."""
    found = checks("UC 356x368x129", 6, THRUST, grade=steel(345))
    resistances = [found[name]["resistance"] for name in ("buckling_y", "buckling_z", "torsional_buckling")]
    assert resistances == near([5010, 3678, 4017], 0.008)


def test_access_steel_sx001_a_load_on_the_top_flange():
    """Its Mcr is by the formula with C1 and C2."""
    found = checks("IPE 330", 5.7, {"line_load": 22.28, "height": "top"}, grade="S235")["lateral_torsional"]
    names = "critical_moment", "relative_slenderness", "f", "resistance", "C1"
    assert figures(found, *names) == near([113.9, 1.288, 0.984, 92.24, 1.127], 4e-3)
    assert found["reduction_factor"] * found["f"] == near(0.48, 4e-3)


def test_schneider_8_41_a_beam_column():
    options = {"gamma_m1": 1.1, "modify": False, "critical_moment": 220.9, "points": [{"at": 4, "restrain": FORK}]}
    found = checks("HEA 200", 8, {"axial_force": 300}, {"line_load": 4, "height": "top"}, grade="S235", **options)
    buckling = [found[name] for name in ("buckling_y", "buckling_z", "lateral_torsional")]
    assert [each["relative_slenderness"] for each in buckling] == to_digits([1.029, 0.855, 0.676], 3)
    assert [each["reduction_factor"] for each in buckling] == to_digits([0.58, 0.63, 0.88], 2)
    assert figures(found["interaction_y"], "Cmy", "CmLT", "ky") == near([0.95, 0.8, 1.292], 1e-3)
    assert found["interaction_z"]["ky"] == near(0.936, 1e-3)
    assert [found[f"interaction_{axis}"]["utilization"] for axis in "yz"] == to_digits([0.96, 0.79], 2)


def test_steel_buildings_in_europe_msb08_a_short_beam_column():
    run = solved("beam/check", member("IPE 450", 1.7, {"axial_force": 127}, {"end_moments": [356, 356]}))
    found, weak = run.answer["checks"], run.outcome.run.verdict.checks["interaction_z"]
    assert [weak.compressed.slenderness, weak.resistances[0]] == near([0.54, 3034e3], 3e-3)
    assert figures(found["lateral_torsional"], "reduction_factor", "resistance") == near([0.961, 581], 2e-3)
    both = [figures(found[f"interaction_{axis}"], "ky", "utilization") for axis in "yz"]
    assert [*both[0], *both[1]] == near([0.997, 0.647, 0.997, 0.653], 2e-3)


def test_designers_guide_6_10_biaxial_bending():
    """Its Lcr,y is 0.7·l by judgement, and here l. That changes kyy and χy, which equation 6.62 does not have."""
    loads = {"axial_force": 3440}, {"end_moments": [420, -420]}, {"end_moments": [110, 0], "axis": "z"}
    found = checks("UC 305x305x240", 4.2, *loads, grade=steel(275), lateral_torsional_case="general")["interaction_z"]
    assert figures(found, "Cmy", "Cmz", "CmLT") == near([0.4, 0.6, 0.4])
    assert figures(found, "ky", "kz", "utilization") == to_digits([0.79, 0.78, 0.97], 2)


def eccs_example_5(**more):
    loads = {"axial_force": 500}, {"end_moments": [-100, -100]}, {"line_load": 8 * 299 / 3.75**2}
    return checks("IPE 500", 3.75, *loads, {"end_moments": [25, 0], "axis": "z"}, grade="S235", **more)


def test_eccs_119_example_5_as_far_as_it_needs_no_annex_a():
    found = eccs_example_5(lateral_torsional_case="general", critical_moment=1079)
    assert found["buckling_z"]["critical_load"] == near(3157, 1e-3)
    assert found["lateral_torsional"]["reduction_factor"] == near(0.789, 1e-3)
    uniform = checks("IPE 500", 3.75, {"end_moments": [1, 1]}, grade="S235")["lateral_torsional"]
    assert uniform["critical_moment"] == near(899, 2e-3)


def test_eccs_119_example_5_by_annex_b():
    """The book reads C1 = 1.2 from a chart."""
    found = eccs_example_5()
    assert figures(found["interaction_y"], "Cmy", "Cmz", "CmLT", "ky", "kz") == near(
        [0.925, 0.6, 0.925, 0.924, 0.489], 2e-3
    )
    assert figures(found["lateral_torsional"], "C1", "reduction_factor") == near([1.2, 0.867], 0.01)
