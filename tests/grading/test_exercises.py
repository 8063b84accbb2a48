"""Exercises, and their ways into other platforms."""

import base64
import html
import io
import math
import random
import re
import runpy
import zipfile
from xml.etree import ElementTree

import pytest
from moodle_xml_parser.parser import parse_bytes
from pyslet.qtiv2.variables import ItemSessionState
from pyslet.qtiv2.xml import QTIDocument

from service.grading import feedback
from service.grading.topics import TOPICS
from tests.support.calling import ask, near
from tests.support.cases import at
from tests.support.serving import ROOT


def drawn(topic, seed, **more):
    return ask("exercises", {"topic": topic, "seed": seed} | more)["exercises"]


def graded(exercise, question, answer, **more):
    request = {key: exercise[key] for key in ("calculation", "input")} | more
    return ask("grade", request | {"answers": [{"quantity": question["quantity"], "answer": answer}]})["answers"][0]


def solution(exercise):
    answer = ask(exercise["calculation"], exercise["input"])
    return [at(answer, question["quantity"]) for question in exercise["questions"]]


@pytest.mark.parametrize("topic", TOPICS)
def test_exercises_are_varied_sound_and_keep_their_answers_to_themselves(topic):
    english, german = drawn(topic, 11, count=8), drawn(topic, 11, count=8, language="de")
    assert len({each["text"] for each in english}) >= 7 and english[0] == drawn(topic, 11)[0]
    for exercise, translated in zip(english, german, strict=True):
        assert translated["input"] == exercise["input"] | {"language": "de"} and translated["text"] != exercise["text"]
        assert not ask(exercise["calculation"], exercise["input"])["warnings"]
        shown = exercise["text"] + " ".join(ElementTree.fromstring(exercise["figure"]).itertext())
        for question, value in zip(exercise["questions"], solution(exercise), strict=True):
            assert graded(exercise, question, f"{value:.4g} {question['unit']}")["verdict"] == "correct"
            assert float(f"{value:.3g}") == value or f"{value:.4g}" not in re.findall(r"[\d.]+", shown)


@pytest.mark.parametrize("topic", TOPICS)
def test_a_moodle_reader_finds_what_the_grader_would_say(topic):
    bank = ask("exercises", {"topic": topic, "seed": 5, "count": 2, "language": "de"}, "moodle")
    questions = [question for group in parse_bytes(bank).values() for question in group]
    figures = [base64.b64decode(file.text).decode() for file in ElementTree.fromstring(bank).iter("file")]
    for exercise, cloze, figure in zip(drawn(topic, 5, count=2, language="de"), questions, figures, strict=True):
        assert figure == exercise["figure"] and exercise["text"] in html.unescape(cloze.text_pre_parse)
        for question, gap in zip(exercise["questions"], cloze.gaps, strict=True):
            assert gap.sub_type == "NUMERICAL" and len(gap.options) > 2
            for option in gap.options:
                value, tolerance = map(float, option.answer.lstrip("=").split(":"))
                marked = graded(exercise, question, value)
                assert (100 * marked["score"], marked["feedback"]) == (option.score, option.feedback)
                is_whole_size = question["quantity"].startswith("/required") and value.is_integer()
                assert tolerance == near(abs(value) * (1e-8 if is_whole_size else 0.01), 1e-6)


def scored_by_pyslet(item, values):
    document = QTIDocument()
    document.read(src=io.BytesIO(item))
    session = ItemSessionState(document.root)
    session.begin_session()
    for number, value in enumerate(values, 1):
        session[f"RESPONSE{number}"].set_value(value)
    document.root.ResponseProcessing.run(session)
    return session["SCORE"].value, session["FEEDBACK1"].value


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("topic", TOPICS)
def test_a_qti_engine_scores_the_item(topic):
    package = zipfile.ZipFile(io.BytesIO(ask("exercises", {"topic": topic, "seed": 5}, "qti")))
    listed = [
        file.get("href") for file in ElementTree.fromstring(package.read("imsmanifest.xml")).iterfind(".//{*}file")
    ]
    assert sorted([*listed, "imsmanifest.xml"]) == sorted(package.namelist())
    item, (first, *rest) = package.read(listed[0]), solution(drawn(topic, 5)[0])
    less = near(len(rest) / (len(rest) + 1), absolute=1e-9)
    assert scored_by_pyslet(item, [first * 1.009, *rest]) == (near(1), "correct")
    assert scored_by_pyslet(item, [first * 1.011, *rest]) == (less, "incorrect")
    assert scored_by_pyslet(item, [-first, *rest]) == (less, "sign")
    assert feedback.MISTAKES["sign"][0] in item.decode()


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("seed", range(4))
def test_the_banks_mark_whole_sizes_as_the_grader_does(seed):
    request, (exercise,) = {"topic": "sizing", "seed": seed}, drawn("sizing", seed)
    required, slenderness = solution(exercise)
    item = zipfile.ZipFile(io.BytesIO(ask("exercises", request, "qti"))).read(f"sizing-{seed}-1.xml")
    (cloze,) = [each for group in parse_bytes(ask("exercises", request, "moodle")).values() for each in group]
    ranges = [(*map(float, option.answer.lstrip("=").split(":")), option.score) for option in cloze.gaps[0].options]
    for size in (math.floor(required), math.ceil(required)):
        right = size > required or size == float(f"{required:.3g}")
        assert graded(exercise, exercise["questions"][0], size)["score"] == right
        assert next(score for value, margin, score in ranges if abs(size - value) <= margin) == 100 * right
        assert scored_by_pyslet(item, [float(size), slenderness]) == (
            (1, "correct") if right else (0.5, "rounded_down")
        )


def test_the_prairielearn_question_against_the_live_service(service):
    hooks = runpy.run_path(ROOT / "examples" / "prairielearn" / "server.py")
    hooks["call"].__globals__["KNICK_URL"] = service.url
    data = {name: {} for name in ("params", "submitted_answers", "format_errors", "partial_scores", "feedback")}
    random.seed(3)
    hooks["generate"](data)
    slenderness, stress, _ = solution(data["params"])
    data["submitted_answers"] = {"answer1": f"{slenderness:.1f}", "answer2": f"{stress:.1f} MPa", "answer3": "what?"}
    hooks["parse"](data)
    assert list(data["format_errors"]) == ["answer3"]
    data["submitted_answers"]["answer3"] = "99"
    hooks["grade"](data)
    assert data["score"] == near(2 / 3) and [part["score"] for part in data["partial_scores"].values()] == [1, 1, 0]
    template = (ROOT / "examples" / "prairielearn" / "question.html").read_text()
    assert all(name in data[part] for part, name in re.findall(r"\{\{#?(params|feedback)\.(\w+)", template))
