"""An answer records the material as it was used."""

import pytest

from schemas.wire.pointer import leaves
from tests.support.calling import ask, near
from tests.support.cases import EXAMPLES, example, name_of

STRUT = {
    "units": {"force": "N", "length": "mm"},
    "length": 3000,
    "ends": "pinned-pinned",
    "section": {"shape": "circle", "diameter": 60},
    "load": "100 kN",
}


def material(request):
    return ask("column/check", STRUT | request)["material"]


def test_a_preset_is_filled_in_and_a_changed_value_stays():
    """EN 1993-1-1, 3.2.6 and table 3.1."""
    used = material({"material": {"preset": "s355", "density": 8000}})
    assert (used["preset"], used["E"], used["G"], used["yield_strength"]) == ("S355", 210000, 81000, 355)
    assert (used["thermal_expansion"], used["density"]) == (1.2e-5, 8000)
    assert used["yield_by_thickness"][1] == {"thickness": 80, "yield_strength": 335}


def test_a_design_code_takes_the_strength_at_the_sections_thickness():
    assert material({"material": {"preset": "S355"}, "method": "en1993"})["yield_strength"] == 335


def test_nothing_is_recorded_that_the_material_lacks():
    assert material({"material": {"E": 26000}}) == {"E": 26000, "G": near(10000)}
    rankine = {"rankine": {"crushing_strength": 320, "constant": 0.001}}
    assert material({"material": rankine}) == rankine


def test_members_that_differ_have_no_one_material():
    name, hall = example("hall", "frame/design")
    first, *others = hall["members"]
    assert ask(name, hall)["material"]["preset"] == first["material"]["preset"]
    mixed = hall | {"members": [first | {"material": {"preset": "S460"}}, *others]}
    assert "material" not in ask(name, mixed)


@pytest.mark.parametrize("case", [each for each in EXAMPLES if "material" in each["input"]], ids=name_of)
def test_the_record_gives_the_same_results_in_place_of_the_preset(case):
    answer = ask(case["calculation"], case["input"])
    record = {name: value for name, value in answer.pop("material").items() if name != "yield_by_thickness"}
    again = dict(leaves(ask(case["calculation"], case["input"] | {"material": record | {"preset": None}})))
    numbers = {at: value for at, value in leaves(answer) if type(value) is float and at.count("/") == 1}
    numbers.pop("/error_estimate", None)
    assert {at: again[at] for at in numbers} == near(numbers)
