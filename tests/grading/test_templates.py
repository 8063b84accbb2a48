"""A teacher's own exercises."""

import html
import io
import zipfile
from xml.etree import ElementTree

import pytest
from moodle_xml_parser.parser import parse_bytes

from schemas.wire.pointer import keys, leaves, replaced
from service.calculations.registry import CALCULATIONS
from service.grading import templates
from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.cases import EXAMPLES
from tests.support.ilias import read_as_ilias, scored_by_ilias

TEMPLATE = next(example["input"]["template"] for example in EXAMPLES if example["name"] == "template")
SPRINGS = {"20 kN/m": 20, "50 kN/m": 50, "0.8 kN/cm": 80}


def request_for(template=TEMPLATE, **more):
    return {"template": template, "seed": 4} | more


def drawn(template=TEMPLATE, **more):
    return ask("exercises", request_for(template, **more))["exercises"]


def load_of(exercise):
    symbols = exercise["input"]["symbols"]
    return SPRINGS[symbols["c"]] * (float(symbols["a"][:-3]) / 100) ** 2 / float(symbols["l"][:-2])


def marks(exercise, *typed, **more):
    answers = [
        {name: value for name, value in question.items() if name != "label"} | {"answer": answer}
        for question, answer in zip(exercise["questions"], typed, strict=True)
    ]
    return ask("grade", {key: exercise[key] for key in ("calculation", "input")} | {"answers": answers} | more)


def test_draws_keep_to_their_ranges_and_requirements_and_stand_in_the_text():
    exercises = drawn(count=30)
    assert len({each["text"] for each in exercises}) > 24 and exercises[0] == drawn()[0]
    for exercise in exercises:
        symbols = exercise["input"]["symbols"]
        assert float(symbols["l"][:-2]) in (3, 3.5, 4, 4.5, 5, 5.5, 6) and 20 < load_of(exercise) < 120
        assert exercise["text"] == TEMPLATE["text"].format(**symbols) + " The tolerance is 1 %."
        assert marks(exercise, "ca²/l", f"{load_of(exercise):.4g}")["score"] == 1


def test_a_seed_keeps_its_numbers_whatever_the_words_and_the_order_of_the_symbols():
    edited = TEMPLATE | {"title": "Other", "text": "{a}", "symbols": dict(reversed(TEMPLATE["symbols"].items()))}
    assert [each["input"] for each in drawn(edited, count=5)] == [each["input"] for each in drawn(count=5)]


def test_an_exercise_has_its_figure_in_symbols_its_steps_and_its_mistakes():
    equal_halves = replaced(
        TEMPLATE, ["symbols"], TEMPLATE["symbols"] | {"l": {"choices": ["4 m"]}, "a": {"choices": ["200 cm"]}}
    )
    (exercise,) = drawn(equal_halves)
    labels = {"".join(text.itertext()) for text in ElementTree.fromstring(exercise["figure"]).iterfind("{*}text")}
    assert labels == {"a", "l − a", "c", "F"}
    marked = marks(exercise, "-ca²/l", 1000 * load_of(exercise), reveal=True, explain=True)
    assert [(each["mistake"], each["model_answer"]) for each in marked["answers"]] == [
        ("sign", "c*a**2/l"),
        ("unit_prefix", f"{load_of(exercise):g}"),
    ]
    assert "F_k = c·a² / l" in str(marked["steps"])


def test_a_question_has_its_own_unit_and_tolerance_in_the_grader_and_in_the_banks():
    template = TEMPLATE | {"questions": [{"quantity": "/critical_load", "label": "F", "unit": "N", "tolerance": "2 %"}]}
    (exercise,), bank = drawn(template), ask("exercises", request_for(template), "qti12")
    assert exercise["text"].endswith("The tolerance is 2 %.")
    for share, score in ((1.019, 1), (1.021, 0)):
        typed = 1000 * load_of(exercise) * share
        assert marks(exercise, typed)["score"] == scored_by_ilias(bank, [typed]) == score


def test_a_bank_asks_for_a_formula_by_its_value():
    template = TEMPLATE | {"text": "A post.", "questions": TEMPLATE["questions"][:1]}
    (exercise,), (question,) = drawn(template), read_as_ilias(ask("exercises", request_for(template), "qti12"))
    assert "(give its value)" in question["cloze"] and f"l = {exercise['input']['symbols']['l']}" in question["text"]
    assert question["gaps"][0]["value"] == near(load_of(exercise))


def test_the_text_keeps_other_braces_and_does_not_repeat_a_unit():
    template = replaced(
        TEMPLATE | {"text": r"{l} m, {l}, {n}, \frac{x}{2}"}, ["symbols", "l"], {"choices": [3.125], "unit": "m"}
    )
    template = replaced(template, ["input", "symbols"], {"n": 1.5})
    assert drawn(template, language="de")[0]["text"].startswith(r"3,125 m, 3,125 m, 1,5, \frac{x}{2} Die Toleranz")


def test_a_teachers_words_stay_text_in_every_export():
    words = "<b>&{1:NUMERICAL:=1}[gap]x[/gap]"
    template = TEMPLATE | {
        "title": f"a/b {words}",
        "text": words,
        "questions": [{"quantity": "/critical_load", "label": words}],
    }
    (cloze,) = [
        each for group in parse_bytes(ask("exercises", request_for(template), "moodle")).values() for each in group
    ]
    (ilias,) = read_as_ilias(ask("exercises", request_for(template), "qti12"))
    package = zipfile.ZipFile(io.BytesIO(ask("exercises", request_for(template), "qti")))
    item = ElementTree.fromstring(package.read("own-a-b-b-1-numerical-1-4-1.xml"))
    # This parser takes any braces for a gap. Moodle asks for a type after them.
    assert [gap.sub_type for gap in cloze.gaps].count("NUMERICAL") == 1
    assert "&amp;lt;b&amp;gt;" in ask("exercises", request_for(template), "moodle").decode()
    assert "[gap]" not in ilias["cloze"] and "<b>" not in ilias["text"] and words in html.unescape(ilias["text"])
    assert item.find(".//{*}b") is None and words in "".join(item.itertext())


@pytest.mark.parametrize("name", CALCULATIONS)
def test_every_calculation_can_be_a_template(name):
    problem = next(example["input"] for example in EXAMPLES if example["calculation"] == name)
    answer = ask(name, problem)
    pointer = next(at for at, value in leaves(answer) if type(value) is float and value and at != "/error_estimate")
    questions = [{"quantity": pointer, "label": "It"}]
    template = {"title": "T", "text": "T", "calculation": name, "input": problem, "symbols": {}, "questions": questions}
    exercises = ask("exercises", request_for(template))
    assert ElementTree.fromstring(exercises["exercises"][0]["figure"]).tag.endswith("svg")
    assert warnings(exercises) == warnings(answer)


@pytest.mark.parametrize(
    ("path", "value", "pointer"),
    [
        ("/calculation", "grade", "/template/calculation"),
        ("/symbols/l/to", 2, "/template/symbols/l/to"),
        ("/symbols/l/step", 1e-9, "/template/symbols/l/step"),
        ("/symbols/l/from", None, "/template/symbols/l/from"),
        ("/symbols/l/unit", "parsec", "/template/symbols/l"),
        ("/symbols/l/unit", "kN", "/template/input/segments/0/length"),
        ("/input/points", [], "/template/input/points"),
        ("/questions/1/quantity", "/nothing", "/template/questions/1/quantity"),
        ("/questions/1/unit", "mm", "/template/questions/1/unit"),
        ("/require/0/quantity", "/modes", "/template/require/0/quantity"),
        ("/require/0/above", "3 m", "/template/require/0/above"),
        ("/require/0/above", "119 MN", "/template/require"),
    ],
)
def test_a_fault_is_named(path, value, pointer):
    assert pointers(refusal("exercises", request_for(replaced(TEMPLATE, keys(path), value))))[0] == pointer


def test_a_request_has_a_topic_or_a_template():
    assert pointers(refusal("exercises", {"seed": 1})) == ["/topic"]
    assert pointers(refusal("exercises", request_for(topic="sizing"))) == ["/template"]


@pytest.mark.parametrize("part", ["questions", "require"])
def test_a_misspelt_pointer_is_refused_at_the_first_draw(part, monkeypatch):
    draws, solve = [], templates._solved
    monkeypatch.setattr(templates, "_solved", lambda *arguments: draws.append(1) or solve(*arguments))
    template = replaced(TEMPLATE, [part, "0", "quantity"], "/critical_lod") | (
        {"require": []} if part == "questions" else {}
    )
    assert pointers(refusal("exercises", request_for(template))) == [f"/template/{part}/0/quantity"]
    assert len(draws) == 1
