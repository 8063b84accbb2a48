"""What pictures say, read from their SVG."""

import re
from xml.etree import ElementTree

import pytest

from service.calculations.registry import CALCULATIONS
from service.reports.drawing.canvas import BLUE, INK
from tests.support.calling import ask, near
from tests.support.cases import EXAMPLES
from tests.support.models import ROD


def picture(calculation, request):
    return ElementTree.fromstring(ask(calculation, request, "svg"))


def example(name):
    return next((each["calculation"], each["input"]) for each in EXAMPLES if each["name"] == name)


def texts(svg):
    return ["".join(text.itertext()) for text in svg.iterfind("{*}text")]


def points(path):
    return [complex(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", path.get("d"))]


def test_a_sweep_names_its_axes_and_curves_in_words():
    vary = {"/section/diameter": [0.02, 0.03, 0.04], "/ends": ["fixed-free", "pinned-pinned"]}
    sweep = {"calculation": "column/check", "input": ROD, "vary": vary, "select": ["/axes/z/critical_load"]}
    assert {"section diameter [m]", "ends: fixed-free"} <= set(texts(picture("sweep", sweep)))
    german = texts(picture("sweep", sweep | {"language": "de"}))
    assert {"Querschnitt Durchmesser [m]", "Lagerung: eingespannt–frei"} <= set(german)
    assert any(text.startswith("Achsen z Knicklast") for text in german) and "/" not in "".join(german)


def test_each_branch_of_the_buckling_curve_has_the_name_of_its_own_formula():
    svg = picture(*example("steel-rod"))  # λ = 160 lies on Euler's curve
    curves = [path for path in svg.iterfind("{*}path") if path.get("stroke-width") == "2"]
    keys = [path.get("stroke") for path in curves if len(points(path)) == 2]
    names = [text for text in texts(svg) if text in ("yield", "Tetmajer", "Euler")]
    colours = dict(zip(names, keys, strict=True))
    assert len(set(colours.values())) == 3
    dot = next(each for each in svg.iterfind("{*}circle") if each.get("fill") == each.get("stroke"))
    at = complex(float(dot.get("cx")), float(dot.get("cy")))
    nearest = min(curves, key=lambda path: min(abs(point - at) for point in points(path)))
    assert nearest.get("stroke") == colours["Euler"]


def has_rigid_part(calculation, request):
    is_given = any(each.get("rigid") for each in request.get("members", request.get("segments", ())))
    return is_given or "spring_stiffness" in request or calculation == "column/eccentric"  # its levers


@pytest.mark.parametrize(
    "case", [each for each in EXAMPLES if each["calculation"] in CALCULATIONS], ids=lambda each: each["name"]
)
def test_a_thick_line_is_a_rigid_one(case):
    lines = list(picture(case["calculation"], case["input"]).iterfind("{*}path"))
    thickest = max((float(path.get("stroke-width")) for path in lines if path.get("fill") == "none"), default=0)
    assert (thickest > 2.6) == has_rigid_part(case["calculation"], case["input"])


@pytest.mark.parametrize(
    ("name", "is_upright"), [("stepped-mast", True), ("tapered-mast", True), ("link-chain", False)]
)
def test_a_mast_stands_upright_and_sways_at_its_top(name, is_upright):
    paths = list(picture(*example(name)).iterfind("{*}path"))
    system, mode = (
        points(next(path for path in paths if path.get("stroke") == colour and float(path.get("stroke-width")) > 2))
        for colour in (INK, BLUE)
    )
    assert (system[-1].real == system[0].real and system[-1].imag < system[0].imag) == is_upright
    assert not is_upright or (mode[-1].imag == system[-1].imag and abs(mode[-1].real - mode[0].real) == near(32))
