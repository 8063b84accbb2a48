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
