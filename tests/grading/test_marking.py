"""Verdicts, mistakes and follow-through. Wrong values are worked by hand, not by the solver."""

import math
import re

import pytest

from tests.support.calling import ask, near, pointers, refusal
from tests.support.cases import EXAMPLES
from tests.support.models import ROD, ROD_LOAD

PROBLEM = {"calculation": "column/check", "input": ROD | {"load": 12500, "material": {"preset": "S235"}}}


def example(name):
    return next({key: each[key] for key in ("calculation", "input")} for each in EXAMPLES if each["name"] == name)


def grade(problem, answers, **more):
    entries = [
        {"quantity": pointer} | (answer if isinstance(answer, dict) else {"answer": answer})
        for pointer, answer in answers
    ]
    return ask("grade", problem | {"answers": entries} | more)


def verdicts(problem, *answers, **more):
    return [marked["mistake"] or marked["verdict"] for marked in grade(problem, answers, **more)["answers"]]


@pytest.mark.parametrize(
    "answer",
    [
        65113,
        "65,1 kN",
        "0.0651MN",
        "6.51 x 10^4",
        "65 100 N",
        "F_k = 65.1 kN",
        "≈ 65 kN",
        "ca. 65,1 KN.",
        "14.64 kip",
        r"6.51\times10^{4}\,\mathrm{N}",
        "circa 65,1 kN",
        "ungefähr 65 kN",
        "Fkrit: 65,1 kN",
        "F1: ca 65.1 k N",
        "F_k = π²·E·I/l² = 65113 N = 65,1 kN",
        "F = 65113/1000 = 65.1 kN",
        "65.1 kN = F",
        "65.113 2 kN",
        r"F_{\mathrm{krit}}\approx65{,}1\,\text{kN}",
        r"\(F=\dfrac{\pi^{2}EI}{l^{2}}=65.1\ k N\)",
    ],
)
def test_a_right_answer_in_any_spelling(answer):
    assert verdicts(PROBLEM, ("/critical_load", answer)) == ["correct"]


@pytest.mark.parametrize(
    "answer",
    [
        "",
        None,
        "about so",
        "65,113 kN",
        "65 bananas",
        "6 5",
        "9" * 200,
        "{" * 300,
        r"\frac" * 60,
        "65 k",
        "65.1 kN = 651 kN",
        "260 kN = 65.1 kN",
        "65.1 kN = 65,113 kN",
        "130/2*10^3",
        r"\frac{130}{2}\cdot10^{3}",
        "1: 65.1 kN",
        True,
        {"answer": "65113", "unit_required": True},
    ],
)
def test_unreadable_is_not_incorrect(answer):
    (marked,) = grade(PROBLEM, [("/critical_load", answer)])["answers"]
    assert (marked["verdict"], marked["read_as"], marked["score"]) == ("unreadable", None, 0)


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        (ROD_LOAD * 1.01, "correct"),
        (ROD_LOAD * 1.0101, "incorrect"),
        ({"answer": ROD_LOAD + 900, "tolerance": 0, "absolute_tolerance": "1 kN"}, "correct"),
        (ROD_LOAD * 4, "wrong_end_conditions"),
        (ROD_LOAD / 0.49, "wrong_end_conditions"),
        (82 * math.pi * 400, "inelastic_in_elastic_range"),
        (ROD_LOAD / 16, "radius_for_diameter"),
        ("65.1 N", "unit_prefix"),
        ("65.1 MPa", "wrong_dimension"),
        ("6640 kg", "wrong_dimension"),
        (-ROD_LOAD, "sign"),
    ],
)
def test_mistakes_of_a_check(answer, verdict):
    problem = PROBLEM if verdict == "inelastic_in_elastic_range" else PROBLEM | {"input": ROD}
    assert verdicts(problem, ("/critical_load", answer)) == [verdict]


@pytest.mark.parametrize(
    ("pointer", "answer"),
    [
        ("/safety_factor", "5,2-fach"),
        ("/safety_factor", "5,2 fache Sicherheit"),
        ("/safety_factor", "S = 65.1/12.5 = 5.2x"),
        ("/safety_factor", r"\nu=5\frac{1}{5}"),
        ("/slenderness", r"\lambda=200"),
        ("/critical_stress", r"\sigma_{\mathrm{K}}=51.8\,\frac{\mathrm{N}}{\mathrm{mm}^{2}}"),
        ("/critical_stress", r"5.18\tfrac{kN}{c m^2}"),
        ("/critical_stress", r"\frac{51.8\,\text{N}}{\text{mm}^2}"),
        ("/section/diameter", "Ø 40 mm"),
        ("/section/diameter", "d ≥ 39,2 mm ≈ 40 mm"),
        ("/regime", "Bereich: elastisch"),
    ],
)
def test_what_students_type(pointer, answer):
    assert verdicts(PROBLEM, (pointer, answer)) == ["correct"]


def test_it_does_not_guess_between_two_mistakes():
    """Twice the slenderness: K = 2, or the radius taken for the diameter."""
    assert verdicts(PROBLEM, ("/slenderness", 400)) == ["incorrect"]


@pytest.mark.parametrize(
    ("name", "pointer", "answer", "verdict"),
    [
        ("steel-rod", "/regime", "Elastisch", "correct"),
        ("steel-rod", "/regime", "plastic", "inelastic_in_elastic_range"),
        ("steel-rod", "/regime", "blue", "unreadable"),
        ("steel-rod", "/passes", "ja", "correct"),
        ("steel-rod", "/passes", False, "incorrect"),
        ("eurocode", "/governing_axis", "y", "strong_axis"),
        ("eurocode", "/section_class", "1", "correct"),
        ("eurocode", "/section/name", "he300b", "correct"),
        ("propped-beam", "/events/0/member", "DB", "correct"),
        ("propped-beam", "/reactions/A/fx", "0", "correct"),
        ("portal", "/members/BC/effective_length_factor", "none", "correct"),
        ("portal", "/members/BC/effective_length_factor", "1", "incorrect"),
        ("link-chain", "/critical_load", "25", "higher_mode"),
        ("flat-bar", "/max_moment", "150 Nm", "first_order_only"),
        ("spring", "/limit_points/0/rotation", "22.53", "degrees_for_radians"),
        ("heated-bar", "/critical_temperature", "349.1 K", "correct"),
        ("roorda-frame", "/end/displacement", "25°", "correct"),
        ("equal-area", "/sections/1/ratio", "0.5", "strong_axis"),
    ],
)
def test_any_result_of_any_calculation(name, pointer, answer, verdict):
    assert verdicts(example(name), (pointer, answer)) == [verdict]


@pytest.mark.parametrize(
    ("name", "first", "second"),
    [
        ("steel-rod", ("/slenderness", 150), ("/safety_factor", math.pi**3 * 210000 / 150**2 * 225 / 15000)),
        ("steel-rod", ("/section/Iz", 30000), ("/critical_load", math.pi**2 * 210000 * 30000 / 1200**2)),
        ("steel-rod", ("/slenderness", 90), ("/regime", "inelastic")),
        ("round-bar", ("/chosen", 28), ("/check/slenderness", 2000 / 28)),
        ("tip-spring", ("/modes/0/alpha_l", 2.5), ("/critical_load", 625)),
        ("heated-bar", ("/critical_temperature_change", 41), ("/critical_temperature", 61)),
        ("flat-bar", ("/midspan_deflection", 9), ("/max_compressive_stress", 15000 * 19 / 2000 + 25)),
        ("spring", ("/limit_points/0/rotation", "30°"), ("/limit_points/0/load", 400 * (0.75**0.5 - 0.5) / 3**0.5)),
        ("leaning-column", ("/nodes/C/ux", -0.06), ("/reactions/C/fx", 43.2)),
        ("leaning-column", ("/nodes/C/ux", -0.06), ("/reactions/D/fx", -18)),
        ("portal", ("/critical_load_factor", 8), ("/members/AB/effective_length_factor", math.pi / 4 * 3**0.5)),
        ("eurocode", ("/relative_slenderness", 1), ("/reduction_factor", 0.5399)),
    ],
)
def test_follow_through_needs_the_earlier_answer(name, first, second):
    assert verdicts(example(name), first, second)[1] == "follow_through"
    assert verdicts(example(name), second, first)[0] not in ("follow_through", "correct")


def test_repeating_a_wrong_answer_earns_nothing():
    assert grade(PROBLEM, [("/critical_load", ROD_LOAD * 4)] * 2)["score"] == 0


def test_the_score_is_weighted():
    answers = [("/critical_load", {"answer": 5e4, "weight": 2}), ("/safety_factor", 4), ("/slenderness", 200)]
    assert grade(PROBLEM, answers)["score"] == near(0.5)
    assert grade(PROBLEM, answers, follow_through_score=0.5)["score"] == near(0.375)


def test_only_reveal_gives_the_answer_away():
    problem = PROBLEM | {
        "input": PROBLEM["input"] | {"length": 0.5, "method": "euler", "explain": True, "language": "de"}
    }
    hidden = grade(problem, [("/slenderness", "7")], explain=True)
    assert (
        not re.search(r"\b50\b", str(hidden))
        and "steps" not in hidden
        and "stimmt nicht" in hidden["answers"][0]["feedback"]
    )
    shown = grade(problem, [("/slenderness", "7")], explain=True, reveal=True, language="en")
    assert (
        shown["answers"][0]["expected"] == near(50) and "is 50." in shown["answers"][0]["feedback"] and shown["steps"]
    )


def test_faults_point_into_the_request():
    assert pointers(refusal("grade", PROBLEM | {"answers": [{"quantity": "/load", "answer": 1}]})) == [
        "/answers/0/quantity"
    ]
    faulty = PROBLEM | {"input": ROD | {"length": -1}, "answers": [{"quantity": "/passes", "answer": 1}]}
    assert pointers(refusal("grade", faulty)) == ["/input/length"]


def test_a_refusal_gives_no_result_away_either():
    problem = example("flat-bar")
    request = problem | {"input": problem["input"] | {"load": 1e6}, "answers": [{"quantity": "/max_moment"}]}
    assert not re.search(r"\d\.\d", str(refusal("grade", request)))
    assert refusal("grade", request | {"reveal": True})["critical_load_factor"] == near(math.pi**2 * 4.2e-3)


def sizing(size, unit="mm", **more):
    """A pinned bar of 1,000 units that needs this diameter."""
    request = {
        "units": {"length": unit},
        "length": 1000,
        "k": 1,
        "section": {"shape": "circle"},
        "material": {"E": 2e5},
    }
    return {"calculation": "column/size", "input": request | {"load": math.pi**3 * 2e5 * size**4 / 64e6} | more}


@pytest.mark.parametrize(
    ("problem", "pointer", "expected"),
    [
        (sizing(66.32), "/required", {"66.3": "correct", "6.7 cm": "correct", 66: "rounded_down", 68: "incorrect"}),
        (sizing(12.1), "/required", {13: "correct", 12: "rounded_down", 11: "incorrect", 12.9: "incorrect"}),
        (sizing(12.1), "/chosen", {13: "correct", 12: "rounded_down"}),
        (sizing(12.1), "/required_euler", {13: "correct", 12: "correct"}),
        (sizing(66.02), "/required", {"66.0": "correct"}),
        (sizing(251.4), "/required", {251: "correct", 252: "correct", 250: "rounded_down", 249: "rounded_down"}),
        (sizing(25), "/required", {25: "correct", 26: "incorrect"}),
        (sizing(0.06632, "m"), "/required", {"67 mm": "correct", "66 mm": "rounded_down", 1: "incorrect"}),
        (sizing(2.61, "in"), "/required", {'3"': "correct", "2 in": "rounded_down"}),
        (sizing(66.32, step=5), "/required", {67: "correct", 70: "correct", 65: "rounded_down"}),
        (sizing(66.32, step=5), "/chosen", {70: "correct", 67: "incorrect", 65: "rounded_down"}),
        (sizing(119.4, step=1), "/chosen", {120: "correct", 119: "rounded_down"}),
        (sizing(66.32, sizes=[50, 63.5, 76.1]), "/chosen", {76.1: "correct", 63.5: "rounded_down"}),
    ],
)
def test_whole_sizes(problem, pointer, expected):
    assert {answer: verdicts(problem, (pointer, answer))[0] for answer in expected} == expected


def test_what_follows_from_a_size_that_was_rounded_up_is_right_too():
    for slenderness in (4000 / 13, 4000 / 12.1):
        assert verdicts(sizing(12.1), ("/required", 13), ("/check/slenderness", slenderness)) == ["correct"] * 2
    assert verdicts(sizing(12.1), ("/required", 12.1), ("/check/slenderness", 4000 / 13))[1] == "incorrect"
    assert verdicts(sizing(12.1), ("/required_euler", 15.2), ("/required", 16))[1] == "follow_through"


@pytest.mark.parametrize("factor", [0, -1, -0.8, 1e-30, 1e30, 300, 1 / 300])
def test_nothing_follows_from_an_absurd_value(factor):
    answers = ("/critical_load", ROD_LOAD * factor), ("/safety_factor", ROD_LOAD * factor / 12500)
    assert grade(PROBLEM, answers)["score"] == 0


def test_a_vast_slenderness_does_not_earn_a_load_of_nothing():
    answers = (
        ("/slenderness", 1e200),
        ("/critical_load", 0),
        ("/safety_factor", {"answer": 0, "absolute_tolerance": 0.1}),
    )
    assert grade(PROBLEM, answers)["score"] == 0


def test_a_slip_of_prefix_or_of_a_displacements_sign_still_carries():
    assert (
        verdicts(PROBLEM, ("/critical_load", ROD_LOAD / 1000), ("/safety_factor", ROD_LOAD / 12.5e6))[1]
        == "follow_through"
    )
    assert verdicts(example("leaning-column"), ("/nodes/C/ux", 0.06), ("/reactions/C/fx", -43.2))[1] == "follow_through"
