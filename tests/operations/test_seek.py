"""seek, against closed forms."""

import math

import pytest
from scipy.optimize import brentq

from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.models import ROD

EI = 210e9 * math.pi * 0.04**4 / 64
LONGEST = {"calculation": "column/check", "input": ROD, "vary": "/length", "between": [0.5, 9]}
LONGEST |= {"select": "/critical_load", "equals": "20 kN"}


@pytest.mark.parametrize("between", [[0.5, 9], ["900 cm", "10 in"], [-3, 1e4]])
def test_the_longest_column_is_eulers(between):
    found = ask("seek", LONGEST | {"between": between})
    assert (found["value"], found["answer"]["critical_load"]) == (near(math.pi * math.sqrt(EI / 2e4)), near(2e4))
    assert warnings(found) == warnings(found["answer"]) == {"elastic_range_unchecked"}


def test_a_symbol_is_varied_in_the_inputs_units_with_all_that_depends_on_it():
    problem = ROD | {"symbols": {"d": "4 cm", "F": "5 kN"}, "length": "=50*d", "material": {"E": "210 GPa"}}
    problem["section"] = {"shape": "circle", "diameter": "=d"}
    request = LONGEST | {"input": problem, "vary": "/symbols/d", "between": [1, 100], "equals": "=4*F"}
    found = ask("seek", request | {"units": {"length": "mm"}, "explain": True})
    assert found["value"] == near(1e3 * math.sqrt(2e4 * 64 * 50**2 / (math.pi**3 * 210e9))) and found["answer"]["steps"]


def test_the_softest_spring_that_braces_fully_is_found_though_stiffer_ones_do_as_well():
    """Timoshenko and Gere: 16·π²·EI/l³ for a spring at midspan."""
    points = [{"at": 0, "support": "pinned"}, {"at": 3}, {"at": 6, "support": "pinned"}]
    request = {"calculation": "column/eigenvalues", "input": {"segments": [{"length": 6, "EI": 900}], "points": points}}
    request |= {"vary": "/points/1/spring", "between": [0, 5000], "select": "/critical_load"}
    found = ask("seek", request | {"equals": math.pi**2 * 900 / 9})
    assert found["value"] == near(16 * math.pi**2 * 900 / 6**3) and not found["warnings"]


def test_a_target_just_short_of_a_refusal_is_found():
    euler, problem = math.pi**2 * EI / 4, ROD | {"eccentricity": 1e-5}
    request = {"calculation": "column/eccentric", "input": problem, "vary": "/load", "between": [0, 9e5]}
    found = ask("seek", request | {"select": "/midspan_deflection", "equals": "10 mm"})
    assert found["value"] == near(euler * (2 / math.pi * math.acos(1 / 1001)) ** 2)


def test_a_second_solution_is_named():
    points = [{"at": 0, "support": "pinned"}, {"support": "pinned"}, {"at": 1, "support": "pinned"}]
    request = {"calculation": "column/eigenvalues", "input": {"segments": [{"length": 1, "EI": 1}], "points": points}}
    request |= {"vary": "/points/1/at", "select": "/critical_load", "equals": 30}
    left, right = (ask("seek", request | {"between": between}) for between in ([0.1, 0.9], [0.9, 0.1]))
    assert left["value"] + right["value"] == near(1) and left["value"] < 0.5 and "several_solutions" in warnings(left)


def test_a_target_that_is_missed_or_jumped_over_has_no_solution():
    missed = refusal("seek", LONGEST | {"equals": 1})
    stepped = {"calculation": "column/size", "input": ROD | {"section": {"shape": "circle"}, "step": 0.01}}
    jumped = refusal("seek", stepped | {"vary": "/load", "between": [1e3, 1e6], "select": "/chosen", "equals": 0.045})
    assert missed["code"] == jumped["code"] == "no_solution" and "jumps" in jumped["detail"]


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"vary": "/ends"}, "/vary"),
        ({"vary": "/symbols/l"}, "/vary"),
        ({"vary": "length"}, "/vary"),
        ({"between": [1, "2 kN"]}, "/between/1"),
        ({"between": [1, 1]}, "/between"),
        ({"between": [-2, -1]}, "/input/length"),
        ({"select": "/regime"}, "/select"),
        ({"select": "/nothing"}, "/select"),
        ({"select": "/safety_factor", "equals": 2}, "/select"),
        ({"equals": "3 m"}, "/equals"),
    ],
)
def test_a_fault_is_named(change, pointer):
    assert pointers(refusal("seek", LONGEST | change)) == [pointer]


@pytest.mark.parametrize("between", [[0.1, 0.9], [0.93, 0.2], [0.498, 0.9], [0.05, 0.5007]])
@pytest.mark.parametrize("short_of_peak", [1e-3, 1e-7])
def test_a_target_near_a_peak_between_the_samples_is_found_on_its_first_side(between, short_of_peak):
    """A support at a gives the load α²·EI with α·cot αa + α·cot α(l − a) = 1/a + 1/(l − a), and 4π² in the middle."""
    points = [{"at": 0, "support": "pinned"}, {"support": "pinned"}, {"at": 1, "support": "pinned"}]
    request = {"calculation": "column/eigenvalues", "input": {"segments": [{"length": 1, "EI": 1}], "points": points}}
    alpha = 2 * math.pi * math.sqrt(1 - short_of_peak)
    found = ask(
        "seek", request | {"vary": "/points/1/at", "between": between, "select": "/critical_load", "equals": alpha**2}
    )

    def characteristic(a):
        return alpha * math.sin(alpha) - math.sin(alpha * a) * math.sin(alpha * (1 - a)) / (a * (1 - a))

    left = brentq(characteristic, 0.4, 0.5, xtol=1e-14)
    inside = [each for each in (left, 1 - left) if min(between) < each < max(between)]
    assert found["value"] == near(min(inside, key=lambda each: abs(each - between[0])), 1e-7)


def test_a_target_near_the_kink_where_two_modes_cross_is_found():
    """A bar of a given area is strongest as a square. Its Euler load falls with the square of its shorter side."""
    section = {"shape": "rectangle", "width": "=b", "height": "=16 cm^2/b"}
    request = LONGEST | {"input": ROD | {"symbols": {"b": "3 cm"}, "section": section}, "vary": "/symbols/b"}
    square = math.pi**2 * 210e9 * 0.04**4 / 12 / ROD["length"] ** 2
    assert ask("seek", request | {"between": [0.011, 0.09], "equals": 0.9999 * square})["value"] == near(
        0.04 * 0.9999**0.5
    )
