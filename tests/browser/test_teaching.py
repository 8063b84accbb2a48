"""The practice tab, and the teacher's."""

import json
import math
import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from service.calculations.registry import CALCULATIONS
from tests.support.bench import Bench, fragment
from tests.support.calling import ask, near
from tests.support.serving import ROOT, running


def test_practice_by_keyboard(bench):
    bench["#tab-workbench"].focus()
    bench.press("→")
    (exercise,) = ask("exercises", {"topic": "euler-cases", "seed": 1})["exercises"]
    expect(bench["#exercise > p"]).to_have_text(exercise["text"])
    solution = ask(exercise["calculation"], exercise["input"])
    bench["#questions"].get_by_label("Slenderness").focus()
    bench.page.keyboard.type(f"{solution['slenderness']:.1f}")
    bench.press("Tab")
    bench.page.keyboard.type(f"{solution['critical_load'] / 1000:.1f} N\n")
    expect(bench["#feedback-0"]).to_contain_text("Correct")
    expect(bench["#feedback-1"]).to_contain_text("power of ten")
    bench.page.get_by_label("Critical load").fill(f"{solution['critical_load'] / 1000:.3f} kN".replace(".", ","))
    bench["#check"].click()
    expect(bench["#feedback-1"]).to_have_class("unreadable")
    bench["#reveal"].click()
    expect(bench["#solution math"].first).to_be_visible()


def test_an_equation_is_shown_as_it_is_read_before_it_is_marked(bench):
    bench["#tab-practice"].click()
    bench["#topic"].select_option("stepped-column-equation")
    bench.page.get_by_label("Characteristic equation").fill("tan(alpha1 l1) tan(alpha2 l2) = alpha2/alpha1")
    expect(bench["#reading-0 mfrac"]).to_have_text("α2α1")
    expect(bench["#feedback-0"]).to_be_empty()
    bench["#check"].click()
    expect(bench["#feedback-0"]).to_contain_text("Correct")
    bench["#reveal"].click()
    expect(bench["#solution"].get_by_role("img").first).to_be_visible()


def test_an_exercise_has_a_link(bench):
    bench["#language"].select_option("de")
    bench["#tab-practice"].click()
    bench["#topic"].select_option("tetmajer")
    expect(bench["#exercise"]).to_contain_text("Druckstange")
    bench.type(bench["#seed"], "42\n")
    (exercise,) = ask("exercises", {"topic": "tetmajer", "seed": 42, "language": "de"})["exercises"]
    expect(bench["#exercise > p"]).to_have_text(exercise["text"])
    bench.visit(bench.copied("#copy-exercise"))
    expect(bench["#exercise > p"]).to_have_text(exercise["text"])


def test_the_problem_on_screen_becomes_distinct_exercises_that_a_student_can_solve(bench):
    def euler_load(text):
        length, diameter = (float(re.search(rf"\b{name} = ([\d.]+) mm", text)[1]) for name in "ld")
        return math.pi**2 * 210_000 * math.pi * diameter**4 / 64 / length**2

    bench["#make-exercise"].click()
    bench.settle("#preview")
    first = bench["#previewed > .statement"].inner_text()
    bench["#preview-next"].click()
    expect(bench["#preview-place"]).to_have_text("Exercise 2 of 20")
    second, shown = bench["#previewed > .statement"].inner_text(), bench["#previewed dd"].inner_text()
    assert float(shown) == near(euler_load(second), 1e-5) and "material S235" in second
    saved = json.loads(bench.downloaded("#export-template"))
    texts = [each["text"] for each in ask("exercises", saved)["exercises"]]
    assert texts[:2] == [first, second] and len(set(texts)) == 20
    bank = ElementTree.fromstring(bench.downloaded("#export-moodle"))
    assert len(bank.findall("question[@type='cloze']")) == 20
    assert bench.downloaded("#export-handout").count(b'<article class="handout">') == 20

    bench.visit(bench.copied("#copy-template"))
    bench.page.get_by_label("critical load [N], as a number").fill(f"{euler_load(first) / 1000:.2f} kN")
    bench.page.reload()
    expect(bench["#questions input"]).to_have_value(re.compile("kN"))
    bench["#check"].click()
    expect(bench["#score"]).to_have_text("Score: 100 %")


def test_places_move_with_their_segments_and_a_reworded_text_with_its_numbers(page, service):
    bench = Bench(page, service.url, None)
    post = {"segments": [{"length": 2, "rigid": True}] * 2 + [{"length": 1, "rigid": True}]}
    post["points"] = [{"at": 0, "support": "pinned"}, {"at": 4, "spring": 45}, {"at": 5, "spring": 7}]
    bench.open("column/eigenvalues", post)
    bench["#make-exercise"].click()
    bench.settle("#preview")
    bench.field("/text", "#template").fill("With l = {l} and l2 = {l2}, the lower spring has 45 N/m.")
    bench["#vary"].select_option(label="points › 2 › spring: 45 N/m")
    expect(bench.field("/text", "#template")).to_have_value("With l = {l} and l2 = {l2}, the lower spring has {c}.")
    expect(bench["#previewed .statement"]).to_contain_text("lower spring")
    bench.settle("#preview")
    twice, once, spring = map(float, re.findall(r"([\d.]+) N?/?m", bench["#previewed .statement"].inner_text()))
    whole = 2 * twice + once
    assert float(bench["#previewed dd"].inner_text()) == near(spring * (2 * twice) ** 2 / whole + 7 * whole, 1e-5)
    bench.field("/text", "#template").fill("{l}, {l2}, {c} and {b}")
    expect(bench["#previewed .warning"]).to_contain_text("{b} names no symbol")


def test_a_failed_draw_leaves_no_old_exercise(chromium, service):
    page = chromium.new_page(viewport={"width": 360, "height": 700})  # not a watched one: the failure is logged
    page.goto(service.url + fragment({"exercise": {"topic": "euler-cases", "seed": 1}}))
    assert (
        page.locator("#exercise svg").bounding_box()["width"] > 600
        and page.evaluate("document.body.scrollWidth") <= 360
    )
    page.route("**/v1/exercises/topics*", lambda route: route.abort())
    page.click("#draw")
    expect(page.locator("#notice")).to_be_visible()
    expect(page.locator("#exercise")).to_be_empty()
    page.close()


@pytest.mark.long
def test_every_calculation_gives_exercises_with_different_answers(page, service):
    page.goto(service.url)
    page.evaluate("document.getElementById('count').defaultValue = 3")
    quickest = {"frame/path": "elastica", "frame/design": "moment-frame"}
    for name, calculation in CALCULATIONS.items():
        page.select_option("#calculation", name)
        page.select_option("#example", quickest.get(name, next(iter(calculation.examples))))
        page.click("#make-exercise")
        expect(page.locator("#preview")).to_have_attribute("aria-busy", "false")
        assert re.search(r"\d", page.locator("#previewed").locator("dd, .error").first.inner_text()), name
        assert not page.locator("#previewed .error").count(), name
        assert "same answer" not in page.locator("#previewed").inner_text(), name
        page.click("#tab-workbench")


def test_a_template_file_opens_for_editing(bench, tmp_path):
    content = (ROOT / "examples/exercises/template.json").read_bytes()
    bench.upload(tmp_path / "template.json", content)
    expect(bench.field("/title", "#template")).to_have_value("A braced post")
    bench.settle("#preview")
    assert json.loads(bench.downloaded("#export-template"))["template"] == json.loads(content)["template"]
    bench.field("/symbols/l/to", "#template").fill("1")
    expect(bench.field("/symbols/l/to", "#template")).to_have_attribute("aria-invalid", "true")
    expect(bench["#export-moodle"]).to_be_disabled()


def test_a_student_with_a_grading_key_can_practise(chromium):
    with running(workers=1, KNICK_GRADING_KEYS="student-key-0123456789") as server:
        page = chromium.new_page()  # not a watched one: the call without a key is logged as an error
        page.goto(server.url + fragment({"exercise": {"topic": "euler-cases", "seed": 1}}))
        page.fill("#key", "student-key-0123456789")
        page.press("#key", "Enter")
        page.locator("#questions input").first.fill("1")
        expect(page.locator("#reading-0")).to_contain_text("1")
        page.click("#check")
        expect(page.locator("#score")).to_have_text("Score: 0 %")
        expect(page.locator("#notice")).to_be_hidden()
        page.close()
