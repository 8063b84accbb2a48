"""convert: the same problem in other units."""

import pytest

from schemas.wire.pointer import leaves
from service.calculations.registry import CALCULATIONS
from tests.support.calling import ask, near, pointers, refusal, solved
from tests.support.cases import EXAMPLES, name_of

OWN = [example for example in EXAMPLES if example["calculation"] in CALCULATIONS]
MILLIMETRES, METRES, INCHES = ({"force": f, "length": d} for f, d in (("N", "mm"), ("kN", "m"), ("kip", "in")))


def converted(calculation, request, units):
    return ask("convert", {"calculation": calculation, "input": request, "units": units})["input"]


def in_si(part):
    """Every value of a request as it was read."""
    if isinstance(part, tuple):
        return [in_si(each) for each in part]
    if hasattr(part, "WIRE"):
        return {name: in_si(value) for name, value in vars(part).items() if name not in ("units", "notation", "sent")}
    return part


@pytest.mark.parametrize("example", OWN, ids=name_of)
def test_an_example_means_the_same_and_comes_back_as_it_was(example):
    name, request = example["calculation"], example["input"]
    own = {"force": "N", "length": "m"} | request.get("units", {})
    there = converted(name, request, {"force": "daN", "length": "ft"})
    before, after = (dict(leaves(in_si(CALCULATIONS[name].read(each)))) for each in (request, there))
    assert after == {at: near(value, 1e-13) if isinstance(value, float) else value for at, value in before.items()}
    assert converted(name, there, own) == request | {"units": own}


def test_bare_numbers_change_and_texts_with_a_unit_stay():
    request = {"units": MILLIMETRES, "symbols": {"a": "2 m", "n": 3}, "length": "=a/n", "load": "2,5", "k": "1/2"}
    request |= {"section": {"side": "=2*15", "width": "3 cm", "area": 200}, "material": {"E": 210_000, "density": 7850}}
    assert converted("column/check", request, METRES) == request | {
        "units": METRES,
        "load": 0.0025,
        "section": {"side": 0.03, "width": "3 cm", "area": 0.0002},
        "material": {"E": 2.1e8, "density": 7850},
    }


def test_a_kip_written_as_k_keeps_its_size_where_k_is_no_unit():
    assert converted("column/check", {"units": INCHES, "load": "2 k"}, METRES)["load"] == near(8.896443230521)


@pytest.mark.parametrize(("direction", "stop"), [("x", 500), ("rotation", 0.5)])
def test_a_paths_stop_is_a_length_or_an_angle(direction, stop):
    request = {"monitor": {"node": "A", "direction": direction}, "stop": {"displacement": 0.5}}
    assert converted("frame/path", request, MILLIMETRES)["stop"] == {"displacement": stop}


def test_the_fields_of_another_calculation_on_the_same_model_are_converted_and_unknown_ones_stay():
    request = {"members": [{"restraints": [{"at": 2, "height": "top"}], "colour": 2}]}
    (member,) = converted("frame/buckling", request, MILLIMETRES)["members"]
    assert member == {"restraints": [{"at": 2000, "height": "top"}], "colour": 2}


@pytest.mark.parametrize(
    ("request_", "at"),
    [
        ({"load": "1,200"}, "/input/load"),
        ({"units": {"length": "ell"}}, "/input/units/length"),
        ({"length": 1e308}, "/input/length"),
    ],
)
def test_what_cannot_be_converted_is_refused_and_not_left_in_the_old_units(request_, at):
    assert pointers(refusal("convert", {"calculation": "column/check", "input": request_, "units": INCHES})) == [at]


def test_with_no_units_it_only_says_how_texts_are_read():
    request = {"units": MILLIMETRES, "symbols": {"a": "2 m"}, "length": "=3a/4", "load": "nonsense"}
    answer = solved("convert", {"calculation": "column/check", "input": request}).answer
    assert answer["input"] == request
    assert answer["readings"] == {
        "/symbols/a": {"value": 2000, "unit": "mm", "read_as": "2000 mm"},
        "/length": {"value": 1500, "unit": "mm", "read_as": "3·a / 4 = 1500 mm"},
    }
