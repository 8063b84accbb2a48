"""Marking from a topic or a template and a seed, and the fingerprint that guards it."""

import hashlib
import io
import json
import zipfile

import pytest

from service.grading.topics import TOPICS
from tests.support.calling import ask, near, pointers, refusal
from tests.support.cases import example

TEMPLATE = example("template")[1]["template"]
ROD = {"topic": "tetmajer", "seed": 7}  # λ = 86.11, 211.8 MPa and a safety of 3.450


def exercises(source, **more):
    return ask("exercises", source | more)["exercises"]


def fingerprint(template, **more):
    return exercises({"template": template, "seed": 1}, **more)[0]["fingerprint"]


def with_questions(change):
    return TEMPLATE | {"questions": [question | change for question in TEMPLATE["questions"]]}


@pytest.mark.parametrize(
    "source", [*({"topic": name} for name in TOPICS), {"template": TEMPLATE}], ids=[*TOPICS, "own"]
)
def test_a_seed_marks_as_the_drawn_problem_and_questions_do(source):
    source |= {"seed": "ada@uni.example", "language": "de"}
    exercise = exercises(source, count=2)[1]
    spelt_out = {"calculation": exercise["calculation"], "input": exercise["input"], "reveal": True}
    right = ask("grade", spelt_out | {"answers": exercise["questions"]})["answers"]
    typed = [{"answer": each["model_answer"]} for each in right[:-1]] + [{"answer": "1,7"}]
    reference = source | {"index": 1, "fingerprint": exercise["fingerprint"]}
    marks = ask("grade", {"exercise": reference, "answers": typed})
    whole = [question | answer | {"label": None} for question, answer in zip(exercise["questions"], typed, strict=True)]
    assert marks["answers"] == ask("grade", spelt_out | {"answers": whole, "reveal": False})["answers"]
    assert marks["fingerprint"] == exercise["fingerprint"]


def test_missing_answers_are_blank_and_count():
    for answers, score in (([{"answer": "86.1"}], 1 / 3), ([{}, {"answer": 211.8, "weight": 2}], 1 / 2), ([], 0)):
        marks = ask("grade", {"exercise": ROD, "answers": answers})
        assert (marks["score"], marks["answers"][2]["reason"]) == (near(score), "blank")


def test_answers_out_of_order_or_too_many_are_refused():
    first, second, _ = exercises(ROD)[0]["questions"]
    for answers, pointer in (
        ([second], "/answers/0/label"),
        ([{"quantity": second["quantity"]}], "/answers/0/quantity"),
        ([{}] * 4, "/answers"),
    ):
        assert pointers(refusal("grade", {"exercise": ROD, "answers": answers})) == [pointer]
    reworded = first | {"label": "Part a", "answer": 86.1}
    marked = ask("grade", {"exercise": ROD, "answers": [reworded]})["answers"][0]
    assert (marked["label"], marked["verdict"]) == ("Part a", "correct")


def test_a_problem_is_given_in_one_way_only():
    assert pointers(refusal("grade", {"exercise": ROD, "calculation": "thermal"})) == ["/calculation"]
    assert pointers(refusal("grade", {})) == ["/calculation", "/input", "/answers"]
    assert pointers(refusal("grade", {"exercise": ROD | {"topic": "tetmayer"}})) == ["/exercise/topic"]
    name, request = example("sizing", "grade")
    assert pointers(refusal(name, request | {"answers": [{"answer": 1}]})) == ["/answers/0/quantity"]
    assert pointers(refusal(name, request | {"answers": []})) == ["/answers"]


def test_a_wider_tolerance_in_the_template_is_caught_and_one_in_the_answers_keeps_the_draw():
    """A draw is passed over where a known mistake comes within 2.5 tolerances of the right answer."""
    template = {
        "title": "Strut",
        "text": "{l}",
        "calculation": "column/check",
        "input": {
            "length": "=l",
            "k": 1,
            "section": {"shape": "circle", "diameter": 0.04},
            "material": {"preset": "S235"},
        },
        "symbols": {"l": {"from": 0.7, "to": 1.4, "step": 0.01, "unit": "m"}},
        "questions": [{"quantity": "/critical_load", "label": "Load"}],
    }
    wider = template | {"questions": [template["questions"][0] | {"tolerance": 0.05}]}
    changed = 0
    for index, (was, now) in enumerate(
        zip(*(exercises({"template": each, "seed": 1}, count=8) for each in (template, wider)), strict=True)
    ):
        reference = {"seed": 1, "index": index, "fingerprint": was["fingerprint"]}
        assert (was["input"] == now["input"]) == (was["fingerprint"] == now["fingerprint"])
        if was["input"] != now["input"]:
            changed += 1
            assert refusal("grade", {"exercise": reference | {"template": wider}})["code"] == "exercise_changed"
            load = ask("column/check", was["input"])["critical_load"]
            appeal = {
                "exercise": reference | {"template": template},
                "answers": [{"answer": 1.04 * load, "tolerance": 0.05}],
            }
            assert ask("grade", appeal)["score"] == 1
    assert changed


def test_the_fingerprint_follows_the_problem_and_the_questions_but_not_their_words():
    own = fingerprint(TEMPLATE)
    reworded = with_questions({"label": "Load", "tolerance": 0.011}) | {"title": "Post", "text": "Solve it."}
    stored_otherwise = json.loads(json.dumps(TEMPLATE, sort_keys=True), parse_int=float)
    assert own == fingerprint(reworded) == fingerprint(TEMPLATE, language="de") == fingerprint(stored_otherwise)
    others = (
        with_questions({"unit": "N"}),
        TEMPLATE | {"questions": TEMPLATE["questions"][::-1]},
        TEMPLATE | {"input": TEMPLATE["input"] | {"segments": [{"length": "=1.01*l", "rigid": True}]}},
    )
    assert len({own, *map(fingerprint, others)}) == 4


def test_the_text_that_is_hashed_never_changes():
    symbols = {"l": {"choices": ["2 m"]}, "a": {"choices": ["1 m"]}, "c": {"choices": ["50 kN/m"]}}
    text = (
        '["column/eigenvalues", {"points": [{"at": 0, "support": "pinned"}, {"at": "=a", "spring": "=c"}],'
        ' "segments": [{"length": "=l", "rigid": true}], "symbols": {"a": "1 m", "c": "50 kN/m", "l": "2 m"},'
        ' "units": {"force": "kN", "length": "m"}},'
        ' [["/critical_load", "kN", "formula", null, null], ["/critical_load", "kN", null, null, null]]]'
    )
    assert fingerprint(TEMPLATE | {"symbols": symbols}) == hashlib.sha256(text.encode()).hexdigest()[:16]


def test_digits_draw_as_their_number_and_other_texts_each_their_own():
    def drawn(seed):
        return exercises(ROD | {"seed": seed})[0]["fingerprint"]

    assert drawn(7) == drawn("7") == drawn(" 007 ") and drawn("Zoë") == drawn("Zoe\u0308")
    assert len({drawn(seed) for seed in (7, "s7", "S7", "7.0", "-7", "9" * 40)}) == 6
    assert pointers(refusal("exercises", ROD | {"seed": ""})) == ["/seed"]


def test_a_text_seed_stays_out_of_a_banks_names():
    package = zipfile.ZipFile(io.BytesIO(ask("exercises", ROD | {"seed": "../<ada>"}, "qti")))
    assert not any(b"ada>" in package.read(name) or "/" in name for name in package.namelist())


def test_a_draw_that_depends_on_the_language_needs_it_or_the_fingerprint():
    template = TEMPLATE | {"symbols": TEMPLATE["symbols"] | {"c": {"choices": ["20.125 kN/m", "50 kN/m"]}}}
    reference = {"template": template, "seed": 1}
    assert pointers(refusal("grade", {"exercise": reference})) == ["/exercise/language"]
    marks = ask("grade", {"exercise": reference | {"language": "de"}})
    assert marks["fingerprint"] == fingerprint(template, language="de")
