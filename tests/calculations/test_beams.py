"""What beam/buckling takes, refuses, warns of and explains."""

import math

import pytest

from tests.support.beams import IPE, beam, buckling, critical
from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.design import listed

LINE = [{"line_load": 1e3}]
TEE = {"shape": "tee", "height": 0.2, "width": 0.15, "web_thickness": 0.008, "flange_thickness": 0.012}


def test_named_heights_are_those_of_the_section():
    centroid = ask("sections/properties", {"section": TEE})["centroid"]["z"]
    for name, height in {"top": 0.006, "Bottom": -0.194, "centroid": centroid - 0.194, "shear center": 0}.items():
        found = [critical(beam(TEE, loads=[{"line_load": 1, "height": each}])) for each in (name, height)]
        assert found[0] == near(found[1]), name


def test_braces_on_both_flanges_hold_the_twist_and_two_on_one_do_not():
    def braced(*heights, more=()):
        points = [{"at": 2, "restrain": ["lateral", *more], "height": height} for height in heights]
        return critical(beam(listed("IPE 300"), points=points, loads=LINE))

    assert braced("top", "bottom") == near(braced(0, more=["twist"]))
    assert braced("bottom", "-150 mm") == near(braced("bottom")) and braced("bottom") < 0.6 * braced("top", "bottom")


def test_the_critical_moment_is_the_largest_between_the_stations():
    answer = buckling(beam(loads=[{"line_load": 0, "line_load_end": 1}], samples=2))
    assert answer["critical_moment"] == near(answer["critical_load_factor"] * 36 / (9 * 3**0.5))


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"loads": [{"force": 1}]}, "/loads/0/at"),
        ({"loads": [{"at": 7, "force": 1}]}, "/loads/0/at"),
        ({"loads": [{"at": 1, "force": 1, "line_load": 1}]}, "/loads/0/line_load"),
        ({"loads": [{"axial_force": 1, "height": 0.1}]}, "/loads/0/height"),
        ({"loads": [{"line_load": 1, "from": 4, "to": 2}]}, "/loads/0/to"),
        ({"loads": [{"line_load": 1, "height": "above"}]}, "/loads/0/height"),
        ({"loads": [{"line_load": 1, "height": "top", "axis": "z"}], "section": TEE}, "/loads/0/height"),
        ({"loads": [{"line_load": 1, "height": "top"}]}, "/section/depth"),
        ({"loads": [{"end_moments": [1]}]}, "/loads/0/end_moments"),
        ({"loads": []}, "/loads"),
        ({"section": IPE | {"J": None}}, "/section/J"),
        ({"section": None}, "/section"),
        ({"points": [{"at": 1}]}, "/points/0/restrain"),
        ({"points": [{"at": 1, "restrain": ["twist"], "height": 0.1}]}, "/points/0/height"),
        ({"bedding": [{"height": 0.1}]}, "/bedding/0/lateral"),
        ({"loads": [{"line_load": 1, "from": i / 100, "to": 3 + i / 100} for i in range(300)]}, "/loads"),
    ],
)
def test_a_fault_names_its_field(change, pointer):
    assert pointers(refusal("beam/buckling", beam(loads=LINE) | change)) == [pointer]


@pytest.mark.parametrize(
    ("held", "bedding", "motion"),
    [
        (["vertical", "lateral"], [], "twist"),
        (["vertical", "twist"], [{"shear_panel": 1e5}], "move sideways"),
        (["lateral", "twist"], [], "move up and down"),
        (["vertical"], [{"lateral": 1e5}], "twist"),
    ],
)
def test_a_mechanism_is_named(held, bedding, motion):
    request = beam(
        ends="free-free", points=[{"at": at, "restrain": held} for at in (0, 6)], bedding=bedding, loads=LINE
    )
    problem = refusal("beam/buckling", request)
    assert problem["code"] == "mechanism" and problem["detail"].endswith(f"the beam can {motion}.")


def test_bedding_alone_can_hold_a_beam():
    points = [{"at": at, "restrain": ["vertical"]} for at in (0, 6)]
    layers = [{"lateral": 1e5, "height": 0.1}, {"lateral": 1e5, "height": -0.1}]
    one = [{"lateral": 2e5, "twist": 2e5 * 0.1**2}]
    found = [critical(beam(ends="free-free", points=points, bedding=each, loads=LINE)) for each in (layers, one)]
    assert found[0] == near(found[1])


def test_constant_loads_that_buckle_it_are_refused_with_their_factor():
    problem = refusal("beam/buckling", beam(loads=[{"line_load": 1e5, "constant": True}, {"at": 1, "force": 1}]))
    assert problem["code"] == "above_critical_load"
    assert problem["critical_load_factor"] == near(critical(beam(loads=[{"line_load": 1e5}])))


@pytest.mark.parametrize(
    ("change", "codes"),
    [
        ({}, set()),
        ({"length": 2}, {"outside_elastic_range"}),
        ({"section": listed("UPN 200"), "length": 12}, {"unsymmetric_section"}),
        ({"section": IPE | {"Iw": None}, "length": 12}, {"section_incomplete"}),
        ({"section": IPE | {"shear_centre": {"z": 0.05}}}, {"section_incomplete"}),
        ({"ends": "fixed-fixed", "loads": [{"end_moments": [1, 1]}]}, {"moment_on_support", "no_buckling"}),
        ({"ends": "fixed-free", "loads": [{"end_moments": [1, 1]}]}, set()),
        ({"material": {"E": "210 GPa", "G": 81000}}, {"implausible_modulus"}),
        ({"section": TEE | {"flange_thickness": 0.03}, "length": 60}, {"thick_walls"}),
    ],
)
def test_warnings(change, codes):
    assert warnings(buckling(beam(listed("IPE 300"), loads=LINE, material={"preset": "S355"}) | change)) == codes


def test_a_thin_stem_buckles_locally_only_where_it_is_compressed():
    request = beam(TEE | {"web_thickness": 0.003}, 18, material={"preset": "S355"})
    found = [warnings(buckling(request | {"loads": [{"line_load": q}]})) for q in (1, -1)]
    assert ["local_buckling" in each for each in found] == [False, True]


def test_a_skew_section_yields_by_its_principal_axes():
    """Free to bend sideways, this Z has half as much stress again as M/Wel."""
    section = {"shape": "plates", "thickness": 0.004, "points": [[0.06, 0.1], [0, 0.1], [0, -0.1], [-0.06, -0.1]]}
    request = beam(section, loads=[{"end_moments": [1, 1]}])
    nominal = critical(request) / ask("sections/properties", {"section": section})["Wel_y"]
    found = [buckling(request | {"material": {"E": 210e9, "G": 81e9, "yield_strength": k * nominal}}) for k in (1.3, 2)]
    assert ["outside_elastic_range" in warnings(each) for each in found] == [True, False]


def steps(request):
    return {step["title"]: step["text"] for step in buckling(request | {"explain": True})["steps"]}


def test_the_steps_give_a_closed_form_where_there_is_one():
    held = [{"at": at, "restrain": ["lateral_slope", "warping"]} for at in (0, 6)]
    assert "K · l = 0.5 · 6 m" in steps(beam(points=held, loads=[{"end_moments": [-1, -1]}]))["Critical moment"]
    assert (
        "N_cr = "
        in steps(beam(listed("L 150x90x10"), 2, ends="fixed-free", loads=[{"axial_force": 1}]))["Buckling by twisting"]
    )
    assert "Numerical solution" in steps(
        beam(points=[{"at": 0, "restrain": ["warping"]}], loads=[{"end_moments": [1, 1]}])
    )


@pytest.mark.parametrize(
    ("load", "c1"), [({"line_load": 1}, 1.13), ({"at": 3, "force": 1}, 1.36), ({"end_moments": [1, 0]}, 1.83)]
)
def test_the_steps_give_the_c1_of_the_literature(load, c1):
    line = next(each for each in steps(beam(loads=[load]))["Beside a uniform moment"].splitlines() if each[:3] == "C_1")
    assert float(line.rpartition("= ")[2]) == near(c1, 5e-3)


def test_the_grader_names_a_load_height_that_was_left_out():
    request = beam(listed("IPE 300"), loads=[{"line_load": 1e3, "height": "top"}])
    at_centre = buckling(request | {"loads": LINE})["critical_moment"]
    answers = [{"quantity": "/critical_moment", "answer": f"{at_centre / 1e3:.4g} kNm"}]
    (marked,) = ask("grade", {"calculation": "beam/buckling", "input": request, "answers": answers})["answers"]
    assert (marked["verdict"], marked["mistake"]) == ("incorrect", "load_height_omitted")


@pytest.mark.parametrize(
    ("material", "G"),
    [({"E": 2e11, "nu": 0}, 1e11), ({"preset": "S235", "nu": 0.25}, 8.4e10), ({"E": 2e11, "nu": 0.2, "G": 5e10}, 5e10)],
)
def test_poissons_ratio_gives_the_shear_modulus_unless_that_is_given(material, G):
    """Prandtl's beam: Mcr = π/l·√(E·Iz·G·J)."""
    section = {"shape": "custom", "area": 0.01, "Iy": 1e-4, "Iz": 1e-6, "J": 4e-6, "Iw": 0}
    request = {"length": 5, "section": section, "material": material, "loads": [{"end_moments": [1, 1]}]}
    expected = math.pi / 5 * math.sqrt(material.get("E", 2.1e11) * 1e-6 * G * 4e-6)
    assert ask("beam/buckling", request)["critical_moment"] == near(expected)
