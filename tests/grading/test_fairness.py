"""Model-written answers in students' styles. No right one is called wrong, and no part of one is dropped unread."""

import math

import pytest

from tests.support.calling import ask, near
from tests.support.symbolic import CHAINS, ELASTIC, LINKAGES, SPRING, VALUES, column, posed

# It buckles at π²·3100·1024/500² = 125.3 N.
STRIP = {"units": {"force": "N", "length": "mm"}, "length": 1000, "ends": "fixed-fixed", "material": {"E": 3100}}
STRIP["section"] = {"shape": "rectangle", "width": 24, "height": 8}
# Course text 9.8: it needs 24.27 mm.
ROD = {"units": STRIP["units"], "length": 500, "ends": "pinned-pinned", "section": {"shape": "circle"}, "load": 2e4}
ROD |= {"material": {"preset": "S235"}, "required_safety": 5}
POST = posed(column([("l", None)], (0, {"support": "pinned", "rotational_spring": "=k"}), ("a", SPRING)))
del POST["symbols"]["F"]


def verdicts(calculation, problem, texts, language=None, **asking):
    """Each text is marked by itself, so that none follows from another."""
    request = {"calculation": calculation, "input": problem, "language": language}
    asking = {"quantity": "/critical_load"} | asking
    return {
        text: ask("grade", request | {"answers": [asking | {"answer": text}]})["answers"][0]["verdict"]
        for text in texts
    }


def assert_verdicts(calculation, problem, correct=(), unreadable=(), incorrect=(), **more):
    wanted = dict.fromkeys(correct, "correct") | dict.fromkeys(unreadable, "unreadable")
    wanted |= dict.fromkeys(incorrect, "incorrect")
    found = verdicts(calculation, problem, wanted, **more)
    assert {text: verdict for text, verdict in found.items() if verdict != wanted[text]} == {}


def test_labels_and_working_may_stand_before_a_value_but_no_other_statement():
    correct = (
        *("Pcr = π²EI/(KL)² = 125 N", "Pcr (K = 0.5) = 125 N", "Euler case 4: F = 125 N", "a) Knicklast: 125 N"),
        *("So, the load for this strip = 125 N", "N_b,Rd = 125 N", "→ F = 125 N", "Euler → 125 N", "F =! 125 N"),
        *("125 N (0.125 kN)", "125 N (= 0.125 kN)", "F = 125 N or 0.125 kN", "１２５ Ｎ", "250:2 N", "F ≤ 125 N"),
        *(r"F \stackrel{!}{=} 125\,\mathrm{N}", "F = 125.3 = 0.1253 kN", "F = 2 P = 125 N", "1.25 x 10^2 N"),
    )
    unreadable = (
        *("F = 1270 N or F = 125 N", "F = 1270 N, F = 125 N", "1270 N; F = 125 N", "F = 1270 N\nF = 125 N"),
        *("F = 1270 N F = 125 N", "F = 1270 N maybe P = 125 N", "F = 500 = 125 N", "F = 500 oder F = 125 N"),
        *("F != 125 N", r"F \neq 125\,N", "F is not = 125 N", "not: 125 N", "F = 125 N if K = 0.5", "125 N (500 N)"),
        *("1.25 x 102 N", "F = 500 N → F = 125 N", "500 N: 125 N", "500 N or so: 125 N"),
    )
    assert_verdicts("column/check", STRIP, correct, unreadable, ["250:4 N", "F = 500 N (0.5 kN)"])


def test_a_word_may_follow_its_reason_but_not_a_denial():
    correct, unreadable = (
        ["λ = 217 > 105 → elastic", "Bereich: elastisch"],
        ["inelastic or regime = elastic", "not: elastic"],
    )
    assert_verdicts("column/check", STRIP, correct, unreadable, quantity="/regime")


def test_a_size_may_be_followed_by_its_rounding_up():
    correct = "d = 24.27 mm → d = 25 mm", "d ≥ 24,3 mm, gewählt: 25 mm", "24.27 mm => use 25 mm", "2.43 cm, say 25 mm"
    unreadable = "D = 30.3 mm, d = 24.27 mm", "d = 20 mm → 25 mm", "d = 24.27 mm, r = 12.1 mm"
    assert_verdicts("column/size", ROD, correct, unreadable, ["d = 26.3 mm → 27 mm"], quantity="/required")


def test_an_equation_with_one_other_name_is_solved_for_it():
    correct = (
        *("F·l = k + c·a²", "Fl = k + ca²", "k + c·a² = P·l", "F_k l - k = c a^2", "F/c = (k/c + a²)/l"),
        *("F(l) = (k + c·a²)/l", "Fk = (K + c·a²):l", "F: (k + c·a²)/l", "𝐹 = (𝑘 + 𝑐𝑎²)/𝑙", "F = k:l + c·a²:l"),
    )
    incorrect = "2F = (k + c·a²)/l", "F·l = (k + c·a²)/l", "F + k/l = (k + c·a²)/l", "-F = (k + c·a²)/l"
    unreadable = "F = k/l or F = (k + c·a²)/l", "F = k/l F = (k + c·a²)/l", "a·k = (k + c·a²)/l", "F ≠ (k + c·a²)/l"
    assert_verdicts("column/eigenvalues", POST, correct, unreadable, incorrect, form="formula")


def test_the_signs_of_other_programs_and_countries():
    correct = (
        "%pi^2*EI/(4*l^2)",
        "1/4 π² EI/l²",
        "π²EI : (4l²)",
        "π²EI / (4 l²)",
        "π²EI/4l² (0,74 N)",
        "F_k = 2,467 EI:l²",
        "F = 1/4 π²·EI/l² (= 0,74 N)",
    )
    assert_verdicts("column/eigenvalues", posed(ELASTIC["Euler 1"]), correct, language="de", form="formula")
    assert_verdicts(
        "column/eigenvalues",
        posed(column([("l", None)], (0, {"support": "pinned", "rotational_spring": "=k"}))),
        ["k:l"],
    )


def test_a_german_comma_is_a_decimal_comma_unless_only_thousands_would_be_right():
    stiffer = STRIP | {"material": {"E": 31000}}
    assert_verdicts(
        "column/check", stiffer, ["1,253 kN", "1{,}253\\,kN"], ["1,253 N", "1.253 N"], ["2,253 N"], language="de"
    )
    assert_verdicts("column/check", stiffer, unreadable=["1,253 kN"], language="en")


def test_a_bare_degree_is_in_the_questions_scale():
    """The strip takes π²/(α·λ²) = 21.06 K, which is 37.9 °F."""
    heated = STRIP | {"material": {"E": 3100, "thermal_expansion": 1e-5}, "initial_temperature": 20}
    rise = {"quantity": "/critical_temperature_change", "unit": "°F"}
    assert_verdicts("thermal", heated, ["37.9°", "37.9 deg", "37.9 F°", "21.06 C°", "21.06 °C"], [], ["21.06°"], **rise)
    assert_verdicts(
        "thermal", heated, ["105.9°"], ["41.06 C°"], ["41.06°"], quantity="/critical_temperature", unit="°F"
    )


def test_an_equation_must_be_the_characteristic_one():
    """Course text 9.17 has α₂·tan α₁a + α₁·tan α₂b = 0. All these have a first root within 1 % of its one."""
    stepped = posed(column([("l", "EI"), ("l", "2*EI")], (0, "pinned"), ("2*l", "pinned")))
    correct = "tan(αl) + √2 tan(αl/√2) = 0", "tan(αl) + 1.414 tan(0.707αl) = 0", "tan αl = −1.41 tan(0.71αl)"
    correct += ("sin(αl) cos(αl/√2) + √2 cos(αl) sin(αl/√2) = 0", "F_krit = 3.204 EI/l²")
    incorrect = "2 tan(αl) + 3 tan(αl/√2) = 0", "sin(1.755αl) = 0", "F = 16 EI/(5 l²)"
    assert_verdicts("column/eigenvalues", stepped, correct, [], incorrect, unknown="F", let={"alpha": "sqrt(F/EI)"})


def test_the_names_of_an_equation_may_stand_in_any_order():
    let = {"u": "alpha*l", "alpha": "sqrt(F/EI)"}
    assert_verdicts("column/eigenvalues", posed(ELASTIC["Euler 3"]), ["tan u = u"], unknown="F", let=let)


@pytest.mark.parametrize(
    ("mode", "typed", "right"),
    [
        (0, (1, -1.414, 1), "111"),
        (0, (-10, 14.1, -10), "111"),
        (0, (5, -7.07, 3), "110"),
        (0, (5, -3, 2), "000"),
        (0, (0.707, 3, 2), "100"),
        (0, (0.707, 1, 0.707), "101"),
        (0, (0, 0, 0), "000"),
        (0, (-0.707, None, None), "100"),
        (0, (5, None, None), "000"),
        (1, (3, 0, -3), "111"),
        (1, (3, 0, 7), "010"),
    ],
)
def test_a_mode_is_marked_up_to_a_common_factor(mode, typed, right):
    """The chain of course text 9.6 has the modes (1, −√2, 1) and (1, 0, −1)."""
    answers = [{"quantity": f"/modes/{mode}/point_deflections/{i}", "answer": each} for i, each in enumerate(typed, 1)]
    marks = ask(
        "grade", {"calculation": "column/eigenvalues", "input": posed(CHAINS["9.6"]) | {"modes": 2}, "answers": answers}
    )
    assert "".join(str(int(each["score"])) for each in marks["answers"]) == right


def test_any_shape_of_a_repeated_mode_is_right_though_only_one_mode_was_asked_for():
    held = {"hinge": True, "spring": "=c"}
    twins = column(
        [("4*l", None)],
        (0, "pinned"),
        ("l", held),
        ("2*l", {"support": "pinned", "hinge": True}),
        ("3*l", held),
        ("4*l", "pinned"),
    )
    for typed, score in (((2, 0, -5), 1), ((0, 0, 1), 1), ((2, 1, -5), 0)):
        answers = [{"quantity": f"/modes/0/point_deflections/{i}", "answer": each} for i, each in enumerate(typed, 1)]
        assert (
            ask("grade", {"calculation": "column/eigenvalues", "input": posed(twins), "answers": answers})["score"]
            == score
        )


def test_nothing_within_the_absolute_tolerance_of_zero_follows_through():
    answers = [{"quantity": "/critical_load", "answer": 2}, {"quantity": "/safety_factor", "answer": 0.02}]
    request = {"calculation": "column/check", "input": STRIP | {"load": 100}}
    for more, verdict in (({}, "follow_through"), ({"absolute_tolerance": 0.05}, "incorrect")):
        assert ask("grade", request | {"answers": [answers[0], answers[1] | more]})["answers"][1]["verdict"] == verdict


def test_a_frame_gives_the_critical_value_of_its_one_load_symbol():
    units = {"units": {"force": "kN", "length": "mm"}}
    beam = ask("frame/buckling", posed(LINKAGES["9.11"]) | units)
    assert beam["critical_load"] == near(math.pi**2 * VALUES["EI2"] / VALUES["a"] ** 2 / (1.25 * VALUES["a"]) / 1e6)
    with_constant_load = ask("frame/buckling", posed(LINKAGES["two storeys"]))
    assert with_constant_load["critical_load"] == near(with_constant_load["critical_load_factor"] * VALUES["F"])
    assert "critical_load" in ask("frame/buckling", posed(LINKAGES["an inclined bar"]))
    assert "critical_load" not in ask("frame/buckling", posed(LINKAGES["leaning column"]))
    tied = LINKAGES["9.1"] | {"node_loads": [{"node": "T", "fy": "=-c*h"}]}
    assert "critical_load" not in ask("frame/buckling", posed(tied))


@pytest.mark.parametrize("name", ["9.1", "9.3", "9.11", "an inclined bar"])
def test_the_model_answer_for_a_frames_critical_load_is_a_formula_that_is_marked_right(name):
    def marked(answer):
        questions = [{"quantity": "/critical_load", "answer": answer}]
        request = {"calculation": "frame/buckling", "input": posed(LINKAGES[name]), "answers": questions}
        return ask("grade", request | {"reveal": True})["answers"][0]

    printed = marked("1 N")["feedback"].partition(", from ")[2].removesuffix(".")
    assert not {"*", "F", "q"} & set(printed) and marked(printed)["verdict"] == "correct"
