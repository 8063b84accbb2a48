"""The practice tab, and the teacher's."""

import json
import math
import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from service.calculations.registry import CALCULATIONS
from tests.support.bench import fragment
from tests.support.calling import ask, near
from tests.support.serving import ROOT, running


@pytest.mark.browsers_differ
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


def test_the_problem_on_screen_becomes_an_exercise_that_a_student_can_solve(bench):
    bench["#make-exercise"].click()
    bench.settle("#preview")
    bench["#vary"].select_option(label="section › diameter: 30 mm")
    bench.field("/symbols/d/to", "#template").fill("32")
    bench.settle("#preview")
    template = json.loads(bench.downloaded("#export-template"))
    assert template["template"]["input"]["section"]["diameter"] == "=d"
    bank = ElementTree.fromstring(bench.downloaded("#export-moodle"))
    assert len(bank.findall("question[@type='cloze']")) == template["count"] == 20
    text, shown = bench["#previewed > p"].inner_text(), bench["#previewed dd"].inner_text()
    diameter = float(re.search(r"d = ([\d.]+) mm", text)[1])
    euler = math.pi**2 * 210_000 * math.pi * diameter**4 / 64 / 1200**2
    assert float(shown.split()[0]) == near(euler, 1e-5) and "length: 1.2 m" in text and "S235" in text

    bench.visit(bench.copied("#copy-template"))
    expect(bench["#exercise > p"]).to_have_text(text)
    bench["#questions input"].fill(f"{euler / 1000:.2f} kN")
    bench["#check"].click()
    expect(bench["#score"]).to_have_text("Score: 100 %")


def test_every_calculation_gives_an_exercise(page, service):
    page.goto(service.url)
    for name, calculation in CALCULATIONS.items():
        page.select_option("#calculation", name)
        page.select_option("#example", next(iter(calculation.examples)))
        page.click("#make-exercise")
        expect(page.locator("#preview")).to_have_attribute("aria-busy", "false")
        assert re.search(r"\d", page.locator("#previewed").locator("dd, .error").first.inner_text()), name
        assert not page.locator("#previewed .error").count(), name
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
