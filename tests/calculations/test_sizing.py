"""A recommended size passes its own check, whichever size is the open one."""

import math
import random
import re

import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings

COLUMN = {"units": {"force": "N", "length": "mm"}, "length": 2000, "ends": "pinned-pinned", "load": 5e4}
ELASTIC = COLUMN | {"material": {"E": 210_000}, "required_safety": 2}
INERTIA = 2 * 5e4 * 2000**2 / (math.pi**2 * 210_000)
SHAPES = [
    {"shape": "circle"},
    {"shape": "rectangle", "aspect_ratio": 1.7},
    {"shape": "rectangle", "width": 70},
    {"shape": "rectangle", "height": 45},
    {"shape": "tube", "inner_ratio": 0.83},
    {"shape": "tube", "thickness": 5},
    {"shape": "tube", "diameter": 219.1},
]


@pytest.mark.parametrize("seed", range(42))
def test_the_section_to_order_passes_and_one_a_little_smaller_fails(seed):
    rng = random.Random(seed)
    method = rng.choice(["euler", "tetmajer", "johnson", "rankine", "en1993", "aisc360"])
    request = COLUMN | {"length": rng.uniform(300, 4000), "load": rng.uniform(1e5, 9e5), "method": method}
    request |= {"material": {"preset": rng.choice(["S235", "S355"])}, "required_safety": rng.uniform(1, 2)}
    sizing = request | {"section": SHAPES[seed % len(SHAPES)]}
    answer = ask("column/size", sizing)
    ordered = answer["chosen_section"]
    assert ask("column/check", request | {"section": ordered})["passes"]
    assert answer["chosen"] <= ordered[answer["dimension"]] * (1 + 1e-12) < 1.001 * answer["chosen"]
    headline = re.search('id="headline"[^>]*>([^<]*)', ask("column/size", sizing, "html").decode())[1]
    assert all(f"{name} {size:.12g} mm" in headline for name, size in ordered.items() if name != "shape")
    assert refusal("column/size", sizing | {"sizes": [0.999 * answer["chosen"]]})["code"] == "no_solution"


@pytest.mark.parametrize(
    ("given", "dimension", "size"),
    [
        ({"width": 80}, "height", (12 * INERTIA / 80) ** (1 / 3)),
        ({"height": 80}, "width", (12 * INERTIA / 80) ** (1 / 3)),
        ({"width": 20}, "height", 12 * INERTIA / 20**3),
    ],
)
def test_a_rectangle_with_one_side_gets_the_other(given, dimension, size):
    answer = ask("column/size", ELASTIC | {"section": {"shape": "rectangle"} | given})
    assert (answer["dimension"], answer["required"]) == (dimension, near(size))


def test_a_tube_that_is_too_small_even_when_solid_is_refused():
    problem = refusal("column/size", ELASTIC | {"section": {"shape": "tube", "diameter": 40}})
    assert (pointers(problem), problem["utilization"]) == (
        ["/section/diameter"],
        near(INERTIA / (math.pi * 40**4 / 64)),
    )


def test_shapes_with_a_given_size_are_compared_at_their_area():
    shapes = [{"shape": "tube", "diameter": 0.1}, {"shape": "rectangle", "height": 0.05}]
    assert [each["area"] for each in ask("sections/compare", {"area": 2e-3, "sections": shapes})["sections"]] == near(
        [2e-3] * 2
    )


def test_only_the_sections_in_stock_are_chosen():
    request = ELASTIC | {"section": {"shape": "catalogue", "family": "HEB"}}
    assert ask("column/size", request | {"sizes": ["HE 300 B", "heb 160"]})["chosen"] == "HEB 160"
    assert pointers(refusal("column/size", request | {"sizes": ["HEB 160", "IPE 200", 200]})) == [
        "/sizes/1",
        "/sizes/2",
    ]
    assert pointers(refusal("column/size", request | {"sizes": ["HEB 100"], "load": 5e7})) == ["/sizes"]


@pytest.mark.parametrize(
    ("more", "warns"), [({}, True), ({"required_safety": 1}, False), ({"method": "en1993"}, False)]
)
def test_a_safety_that_is_left_out_is_named(more, warns):
    request = COLUMN | {"section": {"shape": "circle"}, "material": {"preset": "S235"}} | more
    assert ("no_safety_factor" in warnings(ask("column/size", request))) == warns


def test_a_thick_rod_is_chosen_with_its_own_strength_but_marked_with_the_nominal_one():
    """EN 10025-2 gives S355 295 MPa from 100 to 150 mm. So short a rod only squashes."""
    request = COLUMN | {"length": 300, "load": 3.3e6, "method": "tetmajer", "required_safety": 1, "step": 1}
    request |= {"section": {"shape": "circle"}, "material": {"preset": "S355"}}
    answer = ask("column/size", request)
    assert answer["chosen"] == math.ceil(math.sqrt(4 * 3.3e6 / 295 / math.pi)) and "thick_section" in warnings(answer)
    nominal = {"quantity": "/chosen", "answer": math.ceil(answer["required"])}
    assert ask("grade", {"calculation": "column/size", "input": request, "answers": [nominal]})["score"] == 1


def test_rankine_with_no_modulus_gives_nothing_that_needs_one():
    material = {"rankine": {"crushing_strength": 320, "constant": "1/7500"}}
    request = COLUMN | {"section": {"shape": "circle", "diameter": 40}, "material": material}
    answer = ask("column/check", request)
    assert answer["critical_stress"] == near(320 / (1 + 200**2 / 7500))
    assert (answer["euler_load"], answer["torsional_load"], warnings(answer)) == (None, None, {"euler_unchecked"})
    material["rankine"]["constant"] = "1/30000"  # the tables' for fixed ends
    assert "implausible_rankine_constant" in warnings(ask("column/check", request))
    assert pointers(refusal("column/check", request | {"method": "euler"})) == ["/material/E"]
