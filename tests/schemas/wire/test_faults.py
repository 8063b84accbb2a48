"""Each faulty field has a code, and the bound or the choices from which a form can word its own message."""

import math

import pytest

from schemas.columns.member import ENDS
from tests.support.calling import near, refusal
from tests.support.cases import example

ROD = {
    "units": {"force": "kN", "length": "mm"},
    "length": 2000,
    "ends": "pinned-pinned",
    "section": {"shape": "circle", "diameter": 40},
    "material": {"preset": "S235"},
}
TUBE = {"shape": "tube", "diameter": "4 cm"}


def only_fault(name, request):
    problem = refusal(name, request)
    (fault,) = problem["errors"]
    return problem["code"], {key: value for key, value in fault.items() if key != "detail"}


@pytest.mark.parametrize(
    ("change", "pointer", "code", "facts"),
    [
        ({"length": None}, "/length", "required", {}),
        ({"ends": None}, "/ends", "required", {"choices": ["ends", "k"]}),
        ({"material": {"E": 210}, "method": "johnson"}, "/material/yield_strength", "required", {}),
        ({"k": 1}, "/k", "conflict", {"choices": ["ends", "k"]}),
        ({"gamma_m1": 1.1}, "/gamma_m1", "not_applicable", {}),
        ({"axes": {"x": {}}}, "/axes/x", "unknown_field", {"choices": ["y", "z", "torsion"]}),
        ({"length": [2]}, "/length", "wrong_type", {}),
        ({"explain": 2}, "/explain", "wrong_type", {}),
        ({"section": "IPE 100"}, "/section", "wrong_type", {}),
        ({"length": "long"}, "/length", "unreadable", {}),
        ({"length": "2 furlong"}, "/length", "unknown_unit", {}),
        ({"length": "5 kN"}, "/length", "wrong_dimension", {"unit": "mm"}),
        ({"ends": "loose"}, "/ends", "not_a_choice", {"choices": list(ENDS)}),
        ({"section": {"shape": "catalogue", "name": "IPE 101"}}, "/section/name", "not_a_choice", {}),
        ({"length": 0}, "/length", "out_of_range", {"exclusive_minimum": 0, "unit": "mm"}),
        ({"load": -1}, "/load", "out_of_range", {"minimum": 0, "unit": "kN"}),
        ({"section": TUBE | {"thickness": 21}}, "/section/thickness", "out_of_range", {"maximum": 20, "unit": "mm"}),
        (
            {"section": TUBE | {"inner_ratio": 1}},
            "/section/inner_ratio",
            "out_of_range",
            {"exclusive_maximum": 1, "unit": ""},
        ),
    ],
)
def test_a_fault_has_its_code_and_facts_in_either_language(change, pointer, code, facts):
    for language in ("en", "de"):
        found = only_fault("column/check", ROD | change | {"language": language})
        assert found == ("invalid_input", {"pointer": pointer, "code": code} | facts)


def test_a_limit_and_an_ambiguous_number_keep_the_codes_of_their_problems():
    name, column = example("tip-spring")
    too_many = {"pointer": "/modes", "code": "out_of_range", "maximum": 50}
    assert only_fault(name, column | {"modes": 51}) == ("limit_exceeded", too_many)
    ambiguous = {"pointer": "/length", "code": "ambiguous_number"}
    assert only_fault("column/check", ROD | {"length": "1,200 m"}) == ("ambiguous_number", ambiguous)


def test_a_fault_keeps_its_code_inside_another_request_and_beside_other_faults():
    request = {"calculation": "column/check", "input": ROD | {"length": -1, "load": "9" * 101}}
    problem = refusal("grade", request | {"answers": [{"quantity": "/slenderness"}]})
    assert [(each["pointer"], each["code"]) for each in problem["errors"]] == [
        ("/input/length", "out_of_range"),
        ("/input/load", "limit_exceeded"),
    ]


def test_the_bound_of_an_angle_is_in_radians():
    _, fault = only_fault("snap-through", {"bar_length": 1, "initial_angle": "91°", "EA": 1})
    assert (fault["maximum"], fault["unit"]) == (near(math.radians(89.99)), "rad")
