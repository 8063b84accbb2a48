"""A structure passes from one question to another, and from one language to the other, with its meaning."""

import json

import pytest
from playwright.sync_api import expect

from service.calculations.registry import CALCULATIONS
from tests.support.bench import Bench, fragment
from tests.support.cases import EXAMPLES, example

# It waits for no answer, so each structure is carried over before its answer has come.
ROUND_TRIPS = """async (examples) => {
  const choose = (id, value) => {
    const select = Object.assign(document.getElementById(id), { value });
    return select.onchange({ target: select });
  };
  const changed = [];
  for (const { calculation, name, others } of examples) {
    await choose("calculation", calculation);
    await choose("example", name);
    const first = document.getElementById("json").value;
    for (const other of others) {
      await choose("calculation", other);
      await choose("calculation", calculation);
      if (document.getElementById("json").value !== first) changed.push([name, other]);
    }
  }
  return changed;
}"""


@pytest.mark.long
def test_a_visit_to_every_other_question_leaves_each_example_as_it_was(page, service):
    models = {name: calculation.presentation.model for name, calculation in CALCULATIONS.items()}
    examples = [
        {"calculation": own, "name": each["name"], "others": others}
        for each in EXAMPLES
        if (own := each["calculation"]) in models
        and (others := [other for other in models if other != own and models[other] == models[own]])
    ]
    # A browser lets a page write only so many entries of history a second, and none is needed here.
    page.add_init_script("history.pushState = history.replaceState = () => {}")
    assert len(examples) > 30 and Bench(page, service.url, None).page.evaluate(ROUND_TRIPS, examples) == []


def test_a_wall_stays_the_open_size_and_the_size_found_can_be_checked(bench):
    request = example("steel-rod")[1] | {"section": {"shape": "tube", "diameter": 30}}
    bench.open("column/size", request)
    wall = bench.result("/chosen_section/thickness").text_content()
    bench["#check-size"].click()
    expect(bench["#headline"]).to_contain_text("Passes: safety 3")
    expect(bench["#headline"]).to_contain_text(f"(diameter 30 mm, thickness {wall})")
    bench.field("/load").fill("17 kN")
    bench.choose("column/size")
    bench.visit(bench.copied("#copy-link"))
    assert bench.request["section"] == request["section"]
    bench["#check-size"].click()
    expect(bench["#headline"]).to_contain_text("Passes: safety 3")


def test_an_effective_length_and_a_design_code_hold_in_the_other_questions(bench):
    column = {name: value for name, value in example("steel-rod")[1].items() if name != "ends"}
    bench.open("column/check", column | {"k": 2, "eccentricity": 1, "load": 1000, "method": "en1993"})
    euler = bench.result("/euler_load").inner_text()
    bench.choose("column/eccentric")
    expect(bench.result("/euler_load")).to_have_text(euler)
    bench.choose("thermal")
    expect(bench.result("/method")).to_have_text("EN 1993-1-1")
    expect(bench.field("/material/thermal_expansion")).to_be_visible()


def test_a_beam_of_two_segments_is_sized_as_a_whole_and_stays_as_it_was(bench):
    beam = dict(example("floor-beam")[1])
    length, section = beam.pop("length"), beam.pop("section")
    beam["segments"] = [{"length": f"={length}/2", "section": section}] * 2
    bench.open("beam/check", beam)
    bench.choose("beam/size")
    assert bench.request["length"] == length and bench["#check-size"].is_visible()
    bench.choose("beam/check")
    assert bench.request == beam


def test_a_text_means_the_same_in_either_language(bench):
    bench.field("/section/diameter").fill("1.125 in")
    bench["#language"].select_option("de")
    expect(bench["#headline"]).to_contain_text("Durchmesser 28,575 mm")
    bench.field("/load").fill("20.000")
    bench["#language"].select_option("en")
    expect(bench["#notice"]).to_contain_text("decimal mark is now the comma")
    expect(bench["#headline"]).to_contain_text("Fails: safety 2.36")  # π²·210000·32728/1200² over 20 kN
    bench.field("/load").fill("10.000")
    expect(bench["#headline"]).to_contain_text("Passes: safety 4.71")
    expect(bench["#notice"]).to_be_hidden()


def test_an_english_link_opens_in_a_german_browser(chromium, service):
    request = example("steel-rod")[1] | {"section": {"shape": "circle", "diameter": "1.125 in"}}
    page = chromium.new_page(locale="de-DE")
    page.goto(service.url + fragment({"calculation": "column/check", "input": request}))
    expect(page.locator("#headline")).to_contain_text("Durchmesser 28,575 mm")
    page.close()


def test_lists_converted_numbers_presets_and_broken_json_hold_no_surprise(bench):
    bench.open("column/size", example("round-bar")[1] | {"step": None})
    bench.field("/sizes").fill("28,32")
    assert bench.request["sizes"] == [28, 32]
    bench.field("/units/length").select_option("ft")
    expect(bench.field("/length")).to_have_value("1.64042")
    bench.field("/material/preset").select_option("S235")
    expect(bench["#notice"]).to_contain_text("your values for: E, tetmajer")
    bench["#tab-source"].click()
    bench["#json"].fill(json.dumps(bench.request)[:-1] + ",}")
    bench["#save"].click()
    expect(bench["#notice"]).to_contain_text("Mend the JSON first")


def test_back_reload_and_back_again_keep_the_edits(bench):
    bench.choose("snap-through")
    bench.choose("column/check")
    bench.field("/length").fill("600")
    bench.settle()
    bench.page.evaluate("history.back()")
    expect(bench["#calculation"]).to_have_value("snap-through")
    bench.page.reload()
    expect(bench["#headline"]).to_contain_text("Snaps through")
    bench.page.evaluate("history.back()")
    expect(bench.field("/length")).to_have_value("600")


def test_a_restraints_height_is_in_sight_and_suggests_its_words(bench):
    bench.page.set_viewport_size({"width": 1280, "height": 900})
    calculation, beam = example("top-flange")
    bench.open(calculation, beam | {"points": [{"at": 1, "restrain": ["lateral"]}]})
    box = bench.field("/points/0/height")
    assert box.evaluate("(box) => box.closest('.scroll').scrollWidth <= box.closest('.scroll').clientWidth")
    assert box.evaluate("(box) => [...box.list.options].map(({ value }) => value)") == ["top", "bottom", "centroid"]
