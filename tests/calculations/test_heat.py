"""The heated bar's verdict, its design codes, and temperatures in °F."""

import math

import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.cases import example

N_MM = {"force": "N", "length": "mm"}
BAR = {"units": N_MM, "length": 1000, "ends": "pinned-pinned", "section": {"shape": "circle", "diameter": 20}}
BAR |= {"material": {"preset": "S235"}}
RISE = math.pi**2 / 200**2 / 12e-6  # 20.56 K, at λ = 200
IN_FAHRENHEIT = BAR | {"units": N_MM | {"temperature": "°F"}}


@pytest.mark.parametrize(("share", "passes"), [(0.999, True), (1.001, False), (-1, True), (-2.5, True), (-5, False)])
def test_the_verdict_holds_the_safety_against_buckling_and_against_yielding_in_the_cold(share, passes):
    """Cooled by 235/(210000·12e-6) = 93.3 K it yields, which is 4.54 times its critical rise."""
    answer = ask("thermal", BAR | {"required_safety": 2, "temperature_change": share * RISE / 2})
    assert (answer["allowable_temperature_change"], answer["passes"]) == (near(RISE / 2), passes)


def test_a_bar_that_would_squash_does_not_pass_by_euler():
    stocky = BAR | {"length": 200, "method": "euler", "required_safety": 1}  # Euler allows 514 K
    assert [ask("thermal", stocky | {"temperature_change": each})["passes"] for each in (93, 94)] == [True, False]


@pytest.mark.parametrize("code", [{"method": "en1993", "gamma_m1": 1.1}, {"method": "aisc360", "design": "asd"}])
def test_under_a_code_the_bar_takes_the_heat_that_gives_its_resistance(code):
    column = BAR | code | {"length": 5000, "section": {"shape": "catalogue", "name": "HEB 200"}}
    check, answer = ask("column/check", column), ask("thermal", column | {"temperature_change": 40})
    rise = check["resistance"] / (210_000 * check["section"]["area"] * 12e-6)
    assert (answer["allowable_temperature_change"], answer["passes"]) == (near(rise), rise > 40)


@pytest.mark.parametrize("gap", [0, 0.3])
def test_between_rigid_walls_no_modulus_is_needed(gap):
    bare = BAR | {"material": {"thermal_expansion": 12e-6}, "gap": gap, "temperature_change": 9, "explain": True}
    answer = ask("thermal", bare)
    assert answer["critical_temperature_change"] == near(RISE + gap / 1000 / 12e-6)
    assert [answer[name] for name in ("critical_load", "critical_stress", "thermal_force")] == [None] * 3
    assert " N" not in "".join(step["text"] for step in answer["steps"]) + ask("thermal", bare, "svg").decode()
    for more in ({"axial_spring": 5}, {"material": bare["material"] | {"yield_strength": 235}}):
        assert pointers(refusal("thermal", bare | more)) == ["/material/E"]


@pytest.mark.parametrize("initial", [50, "50 °F", "50°", "10 °C", "283.15 K", "=T_0"])
def test_fahrenheit_in_and_out(initial):
    request = IN_FAHRENHEIT | {"symbols": {"T_0": "50 °F"}, "initial_temperature": initial, "temperature_change": 18}
    answer = ask("thermal", request)
    assert (answer["critical_temperature"], answer["safety_factor"]) == (near(50 + 1.8 * RISE), near(RISE / 10))
    assert answer["units"]["temperature"] == "°F" and ask("thermal", BAR)["units"]["temperature"] == "°C"


def test_a_formula_may_not_mix_scales():
    request = IN_FAHRENHEIT | {"symbols": {"T": "10 °C"}, "initial_temperature": "=T"}
    assert "give both in °F" in refusal("thermal", request)["detail"]


@pytest.mark.parametrize("initial", [50, "10 °C", "=T"])
def test_converting_the_scale_changes_no_result(initial):
    calculation, request = example("pipe-between-anchors")
    request = request | {"initial_temperature": initial, "symbols": {"T": "50 °F"}}
    request["material"] = {"E": 29_000, "thermal_expansion": 6.5e-6}
    units = N_MM | {"temperature": "°C"}
    converted = ask("convert", {"calculation": calculation, "input": request, "units": units})["input"]
    before, after = ask(calculation, request), ask(calculation, converted)
    assert after["critical_temperature"] == near((before["critical_temperature"] - 32) / 1.8)
    assert after["utilization"] == near(before["utilization"])


def test_a_temperature_is_marked_in_any_scale():
    def verdicts(units, *answers):
        problem = {"calculation": "thermal", "input": BAR | {"units": units, "initial_temperature": "10 °C"}}
        entries = [{"quantity": "/critical_temperature"} | each for each in answers]
        return [ask("grade", problem | {"answers": [entry]})["answers"][0]["verdict"] for entry in entries]

    typed = [{"answer": "87 °F"}, {"answer": "30.56 °C"}, {"answer": "87"}, {"answer": "30.56", "unit": "°C"}]
    assert verdicts(IN_FAHRENHEIT["units"], *typed, {"answer": "30.56"}) == ["correct"] * 4 + ["incorrect"]


def test_a_batch_passes_its_scale_on():
    inner = {"calculation": "thermal", "input": BAR | {"units": None}}
    (result,) = ask("batch", {"units": IN_FAHRENHEIT["units"], "requests": [inner]})["results"]
    assert result["body"]["critical_temperature_change"] == near(1.8 * RISE)


@pytest.mark.parametrize(
    ("expansion", "units", "warns"),
    [(6.5e-6, {}, True), ("6.5e-6", {}, True), ("6.5e-6/°F", {}, False), (6.5e-6, {"temperature": "°F"}, False)],
)
def test_a_bare_expansion_beside_fahrenheit_is_doubted(expansion, units, warns):
    material = {"preset": "A36", "thermal_expansion": expansion}
    request = BAR | {"units": N_MM | units, "material": material, "temperature_change": "20 °F"}
    assert ("implausible_expansion" in warnings(ask("thermal", request))) == warns


def test_a_symbol_in_celsius_is_printed_so():
    page = ask("thermal", BAR | {"symbols": {"T": "20 °C"}, "initial_temperature": "=T"}, "html").decode()
    assert "20 °C" in page and "20 K" not in page
