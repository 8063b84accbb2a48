"""Why an answer is not correct, which mistakes may have led to it, and the partial credit for those."""

import math

import pytest

from tests.support.calling import ask, pointers, refusal
from tests.support.cases import example
from tests.support.models import ROD, ROD_LOAD

LOADED = ROD | {"load": ROD_LOAD / 3}
# Euler's diameter goes with √(k·l), so a mast taken as clamped at both ends gets half of it, which is also its radius.
MAST = {"length": 2, "ends": "fixed-free", "section": {"shape": "circle"}, "material": {"E": 2.1e11}, "load": 1e4}
DIAMETER = (64 * 1e4 * 4**2 / (math.pi**3 * 2.1e11)) ** 0.25


def marked(entry, calculation="column/check", problem=LOADED, **more):
    request = {"calculation": calculation, "input": problem, "answers": [{"quantity": "/critical_load"} | entry]}
    return ask("grade", request | more)["answers"][0]


@pytest.mark.parametrize(
    ("entry", "reason"),
    [
        ({"answer": ROD_LOAD}, None),
        ({}, "blank"),
        ({"answer": " ", "quantity": "/regime"}, "blank"),
        ({"answer": "65,113 kN"}, "ambiguous"),
        ({"answer": "65 k"}, "ambiguous"),
        ({"answer": "65113", "unit_required": True}, "unit_missing"),
        ({"answer": "no idea"}, "unreadable"),
        ({"answer": 4 * ROD_LOAD}, "mistake"),
        ({"answer": 1.02 * ROD_LOAD}, "near"),
        ({"answer": 1.3 * ROD_LOAD}, "wrong"),
        ({"answer": 0}, "wrong"),
        ({"answer": False, "quantity": "/passes"}, "wrong"),
    ],
)
def test_the_reason(entry, reason):
    assert marked(entry)["reason"] == reason


def test_the_reasons_of_formulas_and_of_a_follow_through():
    post = {"symbols": {"l": "2 m", "c": "3 N/m"}, "segments": [{"length": "=l", "rigid": True}]}
    post["points"] = [{"at": 0, "support": "pinned"}, {"at": "=l", "spring": "=c"}]
    for text, reason in (("6", "formula_wanted"), ("c*2 m", "only_these_values"), ("c/l", "mistake")):
        assert marked({"answer": text, "form": "formula"}, "column/eigenvalues", post)["reason"] == reason
    name, request = example("sizing", "grade")
    assert "earlier_error" in [each["reason"] for each in ask(name, request)["answers"]]


def test_several_mistakes_are_listed_only_under_reveal_and_earn_the_least_of_their_scores():
    def half(**more):
        return marked({"quantity": "/required", "answer": DIAMETER / 2}, "column/size", MAST, **more)

    assert (half()["mistake"], half()["reason"], "candidates" in half()) == (None, "several_mistakes", False)
    assert half(reveal=True)["candidates"] == ["radius_for_diameter", "wrong_end_conditions"]
    assert half(mistake_scores={"radius_for_diameter": 0.8})["score"] == 0
    assert half(mistake_scores={"radius_for_diameter": 0.8, "wrong_end_conditions": 0.25})["score"] == 0.25


def test_an_inverted_safety_is_named_and_may_earn_partial_credit():
    entry = {"quantity": "/safety_factor", "answer": "0.333"}
    assert (marked(entry)["mistake"], marked(entry)["score"]) == ("safety_inverted", 0)
    credited = marked(entry, mistake_scores={"safety_inverted": "50 %", "sign": 1})
    assert (credited["verdict"], credited["score"]) == ("incorrect", 0.5)


@pytest.mark.parametrize("scores", [{"safety_inverse": 0.5}, {"sign": 1.5}])
def test_a_misspelt_mistake_or_a_score_above_one_is_refused(scores):
    name, request = example("sizing", "grade")
    assert pointers(refusal(name, request | {"mistake_scores": scores})) == [f"/mistake_scores/{next(iter(scores))}"]
