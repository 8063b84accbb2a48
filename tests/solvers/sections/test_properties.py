"""Section properties, against closed forms, section tables and solid models."""

import cmath
import json
import math
from pathlib import Path

import numpy as np
import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings

# Two of each shape, solved by sectionproperties 3.10.2: of those without `thick_walls` among 233 random ones, the two
# that differ most in J and Iw.
SOLID_MODELS = json.loads((Path(__file__).parent / "solid_models.json").read_text(encoding="utf-8"))
CHANNEL = [[80, 100], [0, 100], [0, -100], [80, -100]]


def properties(length="m", **section):
    return ask("sections/properties", {"units": {"length": length}, "section": section})


def wall(points, thickness=0.01, **more):
    return properties(shape="plates", points=points, thickness=thickness, **more)


def centre(answer, name="shear_centre"):
    return complex(answer[name]["y"], answer[name]["z"])


@pytest.mark.parametrize(
    ("section", "plastic"),
    [
        ({"shape": "circle", "diameter": 3}, (4.5, 4.5)),
        ({"shape": "tube", "diameter": 3, "thickness": 0.5}, (19 / 6, 19 / 6)),
        ({"shape": "tube", "diameter": 3, "thickness": 1.5}, (4.5, 4.5)),
        ({"shape": "rectangle", "width": 2, "height": 6}, (18, 6)),
        ({"shape": "box", "width": 4, "height": 6, "thickness": 1}, (36 - 8, 24 - 4)),
        ({"shape": "box", "width": 3, "height": 3, "thickness": 0.5, "corner_radius": 1.5}, (19 / 6, 19 / 6)),
        # The flange is half the area, so the neutral line is its lower edge.
        ({"shape": "tee", "height": 11, "width": 10, "web_thickness": 1, "flange_thickness": 1}, (55, 27.5)),
    ],
)
def test_plastic_moduli_in_closed_form(section, plastic):
    answer = properties(**section)
    assert (answer["Wpl_y"], answer["Wpl_z"]) == near(plastic, 1e-12)


def test_an_angle_is_two_rectangles():
    answer = properties(shape="angle", height=15, width=9, thickness=1)
    parts = [(15, 0.5, 7.5, 1, 15), (8, 5, 0.5, 8, 1)]  # area, centre, width and height
    y, z = (sum(part[0] * part[axis] for part in parts) / 23 for axis in (1, 2))
    Iy = sum(area * (h**2 / 12 + (at - z) ** 2) for area, _, at, _, h in parts)
    Iz = sum(area * (b**2 / 12 + (at - y) ** 2) for area, at, _, b, _ in parts)
    Iyz = sum(area * (at_y - y) * (at_z - z) for area, at_y, at_z, _, _ in parts)
    (minor, major), axes = np.linalg.eigh([[Iy, -Iyz], [-Iyz, Iz]])
    assert [answer[name] for name in ("Iy", "Iz", "Iyz", "I_min", "I_max")] == near([Iy, Iz, Iyz, minor, major])
    assert math.tan(answer["principal_angle"]) == near(axes[1, 1] / axes[0, 1])
    assert (centre(answer, "centroid"), centre(answer)) == near((complex(y, z), complex(0.5 - y, 0.5 - z)))
    assert (answer["Wel_y"], answer["Wel_z"]) == near((Iy / (15 - z), Iz / (9 - y)))


@pytest.mark.parametrize(("ratio", "share"), [(1, 0.1406), (2, 0.229), (5, 0.291), (10, 0.312)])
def test_a_rectangle_has_timoshenko_and_goodiers_torsion_constant(ratio, share):
    assert properties(shape="rectangle", width=ratio, height=1)["J"] == near(share * ratio, 2e-3)


@pytest.mark.parametrize("model", SOLID_MODELS, ids=lambda model: model["section"]["shape"])
def test_typed_shapes_agree_with_solid_models_as_the_docs_say(model):
    answer, solid = properties(**model["section"]), model["section"]["shape"] == "rectangle"
    for name in ("area", "Iy", "Iz", "Iyz", "Wpl_y", "Wpl_z"):
        assert answer[name] == near(model[name], 1e-3), name  # the models' fillets are polygons
    assert answer["J"] == near(model["J"], 2e-3 if solid else 0.06)
    assert answer["Iw"] == near(model["Iw"], 2e-3 if solid else 0.08)
    polar = math.hypot(answer["iy"], answer["iz"], abs(centre(answer)))
    assert abs(centre(answer) - complex(model["ys"], model["zs"])) < 0.06 * polar and not warnings(answer)


# The tables of ArcelorMittal and SCI in centimetres, and AISC's v15.0 database in inches.
@pytest.mark.parametrize(
    ("name", "length", "printed"),
    [
        ("HEA 220", "cm", {"J": 28.46, "Wel_y": 515.2, "Wpl_y": 568.5, "Wpl_z": 270.6}),
        ("HEA 260", "cm", {"J": 52.37, "Wel_z": 282.1, "Wpl_y": 919.8}),
        ("HEB 300", "cm", {"J": 185.0, "Wpl_y": 1869, "Wpl_z": 870.1}),
        ("HEM 340", "cm", {"J": 1506, "Wpl_y": 4718, "Wpl_z": 1953}),
        ("UB 406x140x39", "cm", {"J": 10.7, "Iw": 155e3, "Wpl_y": 724, "Wpl_z": 90.8}),
        ("UC 356x406x509", "cm", {"J": 7390, "Iw": 27.6e6, "Wpl_y": 11000, "Wpl_z": 5550}),
        ("RHS 200x100x8", "cm", {"J": 1800, "Wpl_y": 282, "Wpl_z": 172}),
        ("UPN 300", "cm", {"area": 58.8, "Iy": 8030, "Iz": 495, "Wel_z": 68, "Wpl_y": 632, "Wpl_z": 130}),
        ("UPE 200", "cm", {"area": 29.0, "Iy": 1910, "Iz": 187, "Wpl_y": 220}),
        ("L 150x90x10", "cm", {"area": 23.2, "Iy": 533, "Iz": 146, "I_min": 88.3, "Wel_z": 21.0, "J": 8.3}),
        ("W14x90", "in", {"J": 4.06, "Iw": 16000, "Wpl_y": 157}),
        ("HSS8x4x1/4", "in", {"J": 35.3, "Wpl_y": 13.3}),
        ("C10x20", "in", {"Iy": 78.9, "J": 0.368, "Iw": 56.9, "r0": 3.93}),
        ("MC12x31", "in", {"Iz": 11.3, "J": 1.0, "Iw": 267, "r0": 5.34}),
        ("WT7x15", "in", {"Iy": 19.0, "J": 0.19, "Iw": 0.287, "r0": 2.90}),
        ("L4x4x1/4", "in", {"I_min": 1.19, "J": 0.0438, "Iw": 0.0505, "r0": 2.22}),
        ("L6x4x1/2", "in", {"I_min": 3.54, "Iw": 0.843, "r0": 2.91}),
    ],
)
def test_catalogue_sections_agree_with_their_tables(name, length, printed):
    answer = properties(length, shape="catalogue", name=name)
    answer["r0"] = math.hypot(answer["iy"], answer["iz"], abs(centre(answer)))
    assert {key: answer[key] for key in printed} == near(printed, 0.015)


def test_unequal_flanges_by_the_formulas_of_thin_plates():
    """Kitipornchai and Trahair's sum over flanges and web, which has βx = 2·zj."""
    thin, h, top, bottom = 1e-5, 1.0, 0.6, 0.3
    sizes = {"height": h + thin, "width": top, "bottom_width": bottom, "web_thickness": thin, "flange_thickness": thin}
    answer = properties(shape="i", **sizes)
    up = (bottom * h + h**2 / 2) / (top + bottom + h)
    down, zs = h - up, up - h * bottom**3 / (top**3 + bottom**3)
    third = up * (top**3 / 12 + top * up**2) - down * (bottom**3 / 12 + bottom * down**2) + (up**4 - down**4) / 4
    zj = zs - third / (2 * (top * up**2 + bottom * down**2 + (up**3 + down**3) / 3))
    assert (centre(answer), answer["zj"], answer["yj"], answer["Iyz"]) == near((1j * zs, zj, 0, 0), 1e-4) and zj > 0


def test_a_slit_tube_has_its_shear_centre_a_diameter_from_its_middle():
    ring = np.exp(1j * np.linspace(1e-6, 2 * np.pi - 1e-6, 200))
    answer = wall([[point.real, point.imag] for point in ring], 1e-3)
    assert (centre(answer), answer["Iw"]) == near((-2, 1e-3 * (2 * math.pi**3 / 3 - 4 * math.pi)), 1e-3)


def test_a_closed_cell_warps_as_a_box_does_in_either_sense():
    corners = [[0, 0], [80, 0], [80, 200], [0, 200]]
    for points in (corners, corners[::-1], [*corners, corners[0]]):
        answer = wall(points, closed=True)
        assert (answer["Iw"], centre(answer)) == near((0.01 * (80 * 200 * 120) ** 2 / (24 * 280), 0), 1e-6)


def test_a_flat_wall_is_a_strip():
    answer = wall([[0, 0], [0, 30], [0, 100]], 2)
    assert (answer["Iz"], answer["Iw"], centre(answer)) == near((100 * 8 / 12, 200**3 / 144, 0))


@pytest.mark.parametrize("seed", range(10))
def test_moving_turning_reversing_and_splitting_a_wall_changes_nothing_but_its_axes(seed):
    random = np.random.default_rng(seed)
    points = random.uniform(40, 100, 6) * np.exp(1j * (np.arange(6) + random.uniform(0, 0.8, 6)))
    turn, shift = cmath.exp(1j * random.uniform(0, 6)), complex(*random.uniform(-500, 500, 2))
    moved = (np.insert(points, 2, 0.3 * points[1] + 0.7 * points[2]) * turn + shift)[::-1]
    first, second = (wall([[p.real, p.imag] for p in line], 2, closed=bool(seed % 2)) for line in (points, moved))
    for name in ("area", "I_min", "I_max", "J", "Iw"):
        assert second[name] == near(first[name]), name
    assert centre(second) == near(centre(first) * turn)
    assert centre(second, "centroid") == near(centre(first, "centroid") * turn + shift)


@pytest.mark.parametrize(
    ("section", "pointer"),
    [
        ({"points": [[0, 0], [10, 10], [10, 0], [0, 10]]}, "/section/points/3"),
        ({"points": [[0, 0], [10, 0], [10, 10], [5, 0]]}, "/section/points/3"),
        ({"points": [[0, 0], [10, 0], [5, 0]]}, "/section/points/2"),
        ({"points": [[0, 0], [10, 0], [10, 0], [10, 5]]}, "/section/points/2"),
        ({"points": [[0, 0], [10, 0], [0, 10], [10, 10]], "closed": True}, "/section/points/0"),
        ({"points": [[0, 0], [10, 0]], "closed": True}, "/section/points"),
        ({"points": [[0, 0], [10, 0], [0, 10], [0, 0]]}, "/section/closed"),
        ({"points": [[0, 0], [10, 0, 3]]}, "/section/points/1"),
        ({"points": CHANNEL, "thickness": 500}, "/section/thickness"),
        ({"points": CHANNEL, "thickness": 1e-6}, "/section/thickness"),
    ],
)
def test_a_wall_that_crosses_or_touches_itself_is_refused(section, pointer):
    request = {"section": {"shape": "plates", "thickness": 0.1} | section}
    assert pointers(refusal("sections/properties", request)) == [pointer]


@pytest.mark.parametrize(
    ("section", "field"),
    [
        ({"shape": "angle", "height": 9, "width": 5, "thickness": 5}, "thickness"),
        ({"shape": "angle", "height": 9, "width": 5, "thickness": 1, "root_radius": 4.1}, "root_radius"),
        ({"shape": "tee", "height": 9, "width": 5, "web_thickness": 1, "flange_thickness": 9}, "flange_thickness"),
        ({"shape": "channel", "height": 9, "width": 5, "web_thickness": 6, "flange_thickness": 1}, "web_thickness"),
        ({"shape": "custom", "area": 1, "Iy": 4, "Iz": 1, "Iyz": -2}, "Iyz"),
    ],
)
def test_sizes_that_do_not_fit_are_refused(section, field):
    assert pointers(refusal("sections/properties", {"section": section})) == [f"/section/{field}"]


def test_thick_walls_draw_a_warning():
    tee = {"shape": "tee", "height": 60, "width": 60, "web_thickness": 8}
    assert [warnings(properties(**tee, flange_thickness=t)) for t in (10, 11)] == [set(), {"thick_walls"}]


def test_a_custom_section_has_what_was_given_and_no_more():
    answer = properties("cm", shape="custom", area=10, Iy=40, Iz=90, Iw="2 dm^6", shear_centre={"z": "5 mm"})
    assert [answer[name] for name in ("J", "Wel_y", "Wpl_y", "centroid")] == [None] * 4
    assert (answer["Iw"], centre(answer), answer["principal_angle"]) == near((2e6, 0.5j, math.pi / 2))


@pytest.mark.parametrize(("legs", "turn"), [((98, 98), 0), ((150, 60), 0), ((150, 60), 0.7), ((-150, 60), 2)])
def test_an_angle_of_plates_warps_across_its_walls(legs, turn):
    """Bleich: t³·(b₁³ + b₂³)/36."""
    corners = (cmath.exp(1j * turn) * each for each in (1j * legs[0], 0, legs[1]))
    found = wall([[each.real, each.imag] for each in corners], 0.5)
    assert found["Iw"] == near(0.5**3 * sum(abs(leg) ** 3 for leg in legs) / 36, 1e-3)


def test_a_thick_arc_warps_more_than_its_mid_line():
    """The exact warping of a thin ring sector at the distance n from its mid-line, integrated by the midpoint rule.

    About the centre, ω = R²·θ whatever n is. Moving the pole by e along the axis of symmetry adds −e·(R + n)·sin θ.
    """
    radius, thickness, half = 100, 6, 0.5
    points = [[radius * math.cos(angle), radius * math.sin(angle)] for angle in np.linspace(-half, half, 199)]
    angle, across = np.meshgrid(*(size * ((np.arange(400) + 0.5) / 400 - 0.5) for size in (2 * half, thickness)))
    omega, shift = radius**2 * angle.ravel(), ((radius + across) * np.sin(angle)).ravel()
    least = np.mean((omega - shift * (omega @ shift) / (shift @ shift)) ** 2) * 2 * half * radius * thickness
    assert wall(points, thickness)["Iw"] == near(least, 1e-3)
