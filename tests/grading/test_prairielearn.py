"""The PrairieLearn question's hooks against a live service, called in the order in which PrairieLearn calls them."""

import copy
import random
import re
import runpy
import urllib.error
import urllib.request

import pytest

from tests.support.calling import ask, near
from tests.support.serving import ROOT, running

FOLDER = ROOT / "examples" / "prairielearn"
PARTS = "params", "correct_answers", "submitted_answers", "raw_submitted_answers", "format_errors", "partial_scores"


def generated(url, **settings):
    hooks = runpy.run_path(FOLDER / "server.py")
    hooks["call"].__globals__.update(settings, KNICK_URL=url)
    data = {name: {} for name in (*PARTS, "feedback")}
    random.seed(3)
    hooks["generate"](data)
    return hooks, data


def submitted(hooks, data, typed):
    data = copy.deepcopy(data) | {"submitted_answers": typed}
    hooks["parse"](data)
    if not data["format_errors"]:
        hooks["grade"](data)
    return data


def test_an_unreadable_part_costs_no_attempt_and_a_blank_one_blocks_nothing(service):
    hooks, data = generated(service.url)
    answer = ask("column/check", data["params"]["input"])
    typed = {"answer1": f"{answer['slenderness']:.1f}", "answer2": f"{answer['critical_stress']:.1f} MPa"}
    assert list(submitted(hooks, data, typed | {"answer3": "what?"})["format_errors"]) == ["answer3"]
    assert len(submitted(hooks, data, dict.fromkeys(typed, ""))["format_errors"]) == 3
    marked = submitted(hooks, data, typed | {"answer3": ""})
    assert marked["score"] == near(2 / 3) and [part["score"] for part in marked["partial_scores"].values()] == [1, 1, 0]
    assert float(data["correct_answers"]["answer1"]) == near(answer["slenderness"], 1e-5)
    template = (FOLDER / "question.html").read_text()
    assert all(name in marked[part] for part, name in re.findall(r"\{\{#?(params|feedback)\.(\w+)", template))
    assert 'allow-blank="true"' in template


def assert_tests_itself(hooks, data, best):
    for kind, score in (("correct", best), ("incorrect", 0), ("invalid", None)):
        hooks["test"](expected := copy.deepcopy(data) | {"test_type": kind})
        found = submitted(hooks, data, expected["raw_submitted_answers"])
        assert found["format_errors"].keys() == expected["format_errors"].keys()
        assert expected["gradable"] == (not found["format_errors"]) and found.get("score") == score
        assert kind == "invalid" or (found["partial_scores"], score) == (expected["partial_scores"], expected["score"])


@pytest.mark.parametrize("topic", ["tetmajer", "sizing", "thermal", "rigid-bar-formula", "stepped-column-equation"])
def test_the_question_passes_its_own_test(service, topic):
    assert_tests_itself(*generated(service.url, EXERCISE={"topic": topic}), best=1)


def test_with_a_grading_key_it_works_and_has_no_answers_to_show():
    with running(KNICK_GRADING_KEYS="k" * 20) as server:
        hooks, data = generated(server.url, KNICK_KEY="k" * 20)
        assert data["params"]["answers_withheld"] and not data["correct_answers"]
        assert_tests_itself(hooks, data, best=0)


def test_a_teachers_label_stays_text():
    part = runpy.run_path(FOLDER / "server.py")["part_of"](1, {"label": "F <b> & l", "unit": "kN"})
    (name,) = re.findall(r' label="\{\{(\w+)\}\}"', (FOLDER / "question.html").read_text())
    assert part[name] == "F &lt;b&gt; &amp; l"


def test_a_busy_service_is_asked_again_but_not_for_ever(service, monkeypatch):
    really_open, refusals = urllib.request.urlopen, []

    def busy_at_first(request, timeout):
        if refusals:
            raise urllib.error.HTTPError(request.full_url, refusals.pop(), "", {}, None)
        return really_open(request, timeout=60)

    monkeypatch.setattr(urllib.request, "urlopen", busy_at_first)
    refusals[:] = [503] * 3
    assert generated(service.url, PAUSES=(0, 0, 0))[1]["correct_answers"]
    refusals[:] = [503] * 4
    with pytest.raises(urllib.error.HTTPError):
        generated(service.url, PAUSES=(0, 0, 0))
