"""Generated load combinations, against an enumeration of every way to put the standards' factors on the cases."""

import random
from itertools import product

import pytest

from schemas.frames.combination_rules import Case, generate
from tests.support.calling import ask, near, pointers, refusal
from tests.support.design import KN_M

VARIABLE = "imposed", "roof", "snow", "wind"
# ASCE 7-22, with each bracket multiplied out: the factors on D, L, Lr, S and W.
LRFD = """1.4 0 0 0 0; 1.2 1.6 .5 0 0; 1.2 1.6 0 .3 0; 1.2 1 1.6 0 0; 1.2 0 1.6 0 .5; 1.2 1 0 1 0; 1.2 0 0 1 .5;
          1.2 1 .5 0 1; 1.2 1 0 .3 1; .9 0 0 0 1"""
ASD = """1 0 0 0 0; 1 1 0 0 0; 1 0 1 0 0; 1 0 0 .7 0; 1 .75 .75 0 0; 1 .75 0 .525 0; 1 0 0 0 .6; 1 .75 .75 0 .45;
         1 .75 0 .525 .45; .6 0 0 0 .6"""


def random_cases(seed):
    draw = random.Random(seed)
    permanent = [Case(f"G{i}", "permanent", draw.choice((None, None, "g")), 1) for i in range(draw.randint(0, 2))]
    return permanent + [
        Case(f"Q{i}", draw.choice(VARIABLE), draw.choice((None, None, "a", "b")), draw.choice((0, 0.5, 0.7, 1)))
        for i in range(draw.randint(1, 4))
    ]


def keeps_to_groups(cases, factors):
    acting = [case.group or case.name for case, factor in zip(cases, factors, strict=True) if factor]
    permanent = {case.group or case.name for case in cases if case.action == "permanent"}
    return any(factors) and len(acting) == len(set(acting)) and permanent <= set(acting)


def by_en1990(cases, gammas_g, gamma_q):
    offered = [(0, *gammas_g) if case.action == "permanent" else (0, gamma_q, gamma_q * case.psi0) for case in cases]
    for factors in product(*offered):
        acting = [(case, factor) for case, factor in zip(cases, factors, strict=True) if factor and case.name[0] == "Q"]
        leaders = [(case.action, case.psi0) for case, _ in acting]
        if not acting or any(
            all(factor == gamma_q * (1 if (case.action, case.psi0) == lead else case.psi0) for case, factor in acting)
            for lead in leaders
        ):
            yield factors


def by_asce(cases, table):
    for row in table.split(";"):
        of_action = dict(zip(("permanent", *VARIABLE), map(float, row.split()), strict=True))
        yield from product(*((0, of_action[case.action]) for case in cases))


@pytest.mark.parametrize("seed", range(20))
def test_the_generator_makes_what_an_enumeration_does(seed):
    cases = random_cases(seed)
    enumerated = {
        ("en1990", "ultimate"): by_en1990(cases, (1.35, 1), 1.5),
        ("en1990", "service"): by_en1990(cases, (1,), 1),
        ("asce7-lrfd", "ultimate"): by_asce(cases, LRFD),
        ("asce7-lrfd", "service"): by_asce(cases, ASD),
        ("asce7-asd", "ultimate"): by_asce(cases, ASD),
    }
    for (standard, limit_state), every in enumerated.items():
        wanted = {tuple(round(each, 9) for each in factors) for factors in every if keeps_to_groups(cases, factors)}
        made = [tuple(each.get(case.name, 0) for case in cases) for each in generate(standard, cases, limit_state)]
        assert sorted(made) == sorted(wanted)


def post(actions, **more):
    """A cantilever column with a force of 1 kN down its axis in each case."""
    return {
        "units": KN_M,
        "nodes": [{"id": "A", "x": 0, "y": 0, "restrain": ["x", "y", "rotation"]}, {"id": "B", "x": 0, "y": 3}],
        "members": [{"id": "AB", "start": "A", "end": "B", "EI": 1e4}],
        "node_loads": [{"node": "B", "fy": -1, "case": case} for case in actions],
        "load_cases": {case: each if isinstance(each, dict) else {"action": each} for case, each in actions.items()},
        "combine": "en1990",
    } | more


def test_a_frame_is_solved_under_the_combinations_that_it_lists():
    own = [{"id": "ULS1", "factors": {"G": 1}}]
    answer = ask(
        "frame/first-order", post({"G": "permanent", "S": "snow", "W1": "wind", "W2": "wind"}, combinations=own)
    )
    made = answer["generated_combinations"]
    assert [each["limit_state"] for each in made] == ["ultimate"] * 16 + ["service"] * 8
    assert list(answer["combinations"]) == ["ULS1", *(each["id"] for each in made)]
    assert answer["envelope"]["reactions"]["A"]["max_fy"] == near(1.35 + 1.5 + 1.5 * 0.6)
    assert "0.5 for 'S', 0.6 for 'W1'" in answer["assumptions"][1]


def test_the_imposed_loads_of_two_spans_lead_together():
    answer = ask("frame/first-order", post({"Q1": "imposed", "Q2": "imposed"}))
    assert answer["envelope"]["reactions"]["A"]["max_fy"] == near(3)


@pytest.mark.parametrize(
    ("request_", "pointer"),
    [
        (post({"G": "permanent", "S": "snow"}, load_cases={"G": {"action": "permanent"}}), "/load_cases/S"),
        (post({"G": {"group": "a"}}), "/load_cases/G/action"),
        (post({"G": "permanent"}, load_cases=None), "/load_cases"),
        (post({"G": "permanent"}, combine=None), "/combine"),
        (post({"S": {"action": "snow", "psi0": 0.7}}, combine="asce7-lrfd"), "/load_cases/S/psi0"),
        (post({"G": {"action": "permanent", "group": "wind"}, "W": "wind"}), "/load_cases/G/group"),
        (post({"G": "permanent"}, method="aisc360"), "/method"),
    ],
)
def test_cases_that_cannot_be_combined_are_refused_at_their_field(request_, pointer):
    assert pointers(refusal("frame/buckling", request_)) == [pointer]


@pytest.mark.parametrize("action", ["permanent", "imposed", "roof"])
def test_fifty_cases_are_refused_without_being_enumerated(action):
    assert refusal("frame/first-order", post({f"C{i}": action for i in range(50)}))["code"] == "limit_exceeded"
