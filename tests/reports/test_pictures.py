"""What pictures say, read from their SVG."""

import re
from xml.etree import ElementTree

from tests.support.calling import ask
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
