"""The worked steps say what the solver did."""

import itertools
import re
from collections import defaultdict

import pytest

from service.calculations.registry import CALCULATIONS
from service.reports.typesetting.formula import Given
from tests.support.answered import SOLVABLE, worksheet_of
from tests.support.calling import ask, near
from tests.support.cases import EXAMPLES, name_of
from tests.support.handout import as_python
from tests.support.models import FIXED, ROD, chain

# The steps of these calculations work no formula.
ONLY_TABLES = "frame/first-order", "frame/path", "space/first-order", "space/second-order"
# The steps of these work no formula either. In most, nothing buckles, bends or is amplified.
WITHOUT_FORMULAS = {
    "hall",
    "pure tension",
    "a tie cannot buckle",
    "a tie that becomes taut slowly",
    "a rigid mast on a support that turns",
    "rafter rounded to mm",
    "a steep truss draws no warning",
    "AISC case 1, P = 0",
    "AISC case 2, P = 0",
}
SECTIONS = [{"shape": "square"}, {"shape": "tube", "inner_ratio": 0.8}, {"shape": "rectangle", "aspect_ratio": 0.5}]
SIZINGS = [
    {"name": f"{preset} {section['shape']} {length}", "calculation": "column/size"}
    | {"input": ROD | {"section": section, "material": {"preset": preset}, "length": length, "load": 5e4}}
    for preset, section, length in itertools.product(["S235", "S355", "cast-iron"], SECTIONS, [0.1, 0.45, 3])
]
SIZINGS += [
    sizing | {"name": f"{sizing['name']} by Rankine", "input": sizing["input"] | {"method": "rankine"}}
    for sizing in SIZINGS
    if sizing["name"].startswith("S355")
]


@pytest.mark.parametrize("case", SOLVABLE + SIZINGS, ids=name_of)
def test_each_formula_gives_the_result_printed_beside_it(case):
    sheet = worksheet_of(case)
    assert sheet.shown or case["calculation"] in ONLY_TABLES or case["name"] in WITHOUT_FORMULAS
    for result, formula in sheet.shown:
        assert formula.value == near(result.value), result.symbol
    assert all(
        step["title"] and step["text"] and "\\begin{array}{l}\\end" not in step["latex"] for step in sheet.steps()
    )


def test_sizing_goes_from_eulers_trial_to_tetmajer_in_either_language():
    request = next(example["input"] for example in EXAMPLES if example["name"] == "round-bar") | {"explain": True}
    english, german = (ask("column/size", request | {"language": language})["steps"] for language in ("en", "de"))
    assert [step["title"] for step in english[1:4]] == [
        "Trial by Euler's formula",
        "Does Euler's formula hold?",
        "Sizing by Tetmajer",
    ]
    assert "= 22.538 mm" in english[1]["text"] and "= 22,538 mm" in german[1]["text"]
    assert all(a["title"] != b["title"] for a, b in zip(english, german, strict=True))


@pytest.mark.parametrize("route", ["frame/second-order", "frame/redistribution"])
def test_the_steps_give_a_members_largest_axial_force_as_the_answer_does(route):
    mast = chain([(0, 0), (0, 3)], FIXED, [], EI=1e4) | {"member_loads": [{"member": "m0", "qy": -2}], "explain": True}
    rows = [line for step in ask(route, mast)["steps"] for line in step["text"].splitlines() if line.startswith("m0")]
    assert rows and all(row.startswith("m0 | −6 |") for row in rows)


def test_the_steps_say_so_where_the_iteration_by_hand_diverges():
    tie = chain([(0, 0), (1, 0)], FIXED, [], EI=1) | {
        "node_loads": [{"node": "1", "fx": 1e3, "fy": 1}],
        "explain": True,
    }
    assert "diverge" in str(ask("frame/second-order", tie)["steps"])


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    "case", [case for case in EXAMPLES if case["calculation"] in CALCULATIONS] + SIZINGS[::4], ids=name_of
)
def test_no_letter_stands_for_two_kinds_of_quantity_on_one_sheet(case, language):
    sheet, kinds = worksheet_of(case, language), defaultdict(set)
    formulas = [each for pair in sheet.shown for each in pair]
    while formulas:
        if not isinstance(formula := formulas.pop(), Given):
            formulas += formula.operands
        elif formula.symbol:
            kinds[sheet.text_of(formula)].add(formula.dimension.powers)
    assert [letter for letter, dimensions in kinds.items() if len(dimensions) > 1] == []


def test_german_steps_have_the_letters_of_german_courses():
    request = next(example["input"] for example in EXAMPLES if example["name"] == "round-bar")
    text = " ".join(step["text"] for step in ask("column/size", request | {"explain": True, "language": "de"})["steps"])
    assert all(word in text for word in ("F_erf =", "I_erf =", "σ_k =", "l_k = β · l", "Eulerfall 2"))
    assert not re.search(r"_req|\bK\b", text)


def test_a_users_symbol_takes_the_place_of_the_usual_letter_and_keeps_its_own():
    request = ROD | {"symbols": {"a": "2 m", "P": "9 kN"}, "length": "=a", "load": "=P", "explain": True}
    steps = ask("column/check", request | {"section": {"shape": "square", "side": 0.04}})["steps"]
    text = " ".join(step["text"] for step in steps)
    assert "l_k = K · a" in text and "F_k / P" in text and "A = a\u0303²" in text


def checked_lines(request, title, name="column/eigenvalues"):
    steps = ask(name, request | {"explain": True})["steps"]
    assert "solved numerically" in next(step["text"] for step in steps if step["title"] == "Numerical solution")
    lines = next(step["text"] for step in steps if step["title"] == title).splitlines()
    numbers = (line.rpartition(" = ")[2].split()[0] for line in lines if " = " in line)
    return [eval(as_python(number)) for number in numbers]


@pytest.mark.parametrize(
    ("more", "within"),
    [({"EI_end": 1}, 2e-5), ({"shear_stiffness": 9}, 2e-5), ({"foundation": 40}, 0.02), ({"axial_load": 1}, 0.02)],
)
def test_the_curvature_of_a_numerical_mode_balances_the_loads(more, within):
    points = [{"at": 0, "support": "fixed"}, {"at": 2, "spring": 3}]
    request = {"segments": [{"length": 2, "EI": 3} | more], "points": points}
    from_curvature, from_loads = checked_lines(request, "Check: equilibrium of the mode")
    assert from_curvature == near(from_loads, within)


def test_the_springs_of_a_long_chain_take_the_work_of_its_load():
    points = [{"at": at, "hinge_spring": 0.3 * at, "spring": 5 + at} for at in range(1, 7)]
    request = {"segments": [{"length": 7, "rigid": True}], "points": [{"at": 0, "support": "pinned"}, *points]}
    stored, worked = checked_lines(request, "Check: equilibrium of the mode")
    assert stored == near(worked, 2e-5)
