"""The user's structure is never lost, and never changed behind their back."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.cases import example
from tests.support.serving import ROOT

# As version 1 of the link format wrote it. Every release must open it.
RELEASED_LINK = (
    "#v1.eyJjYWxjdWxhdGlvbiI6InNuYXAtdGhyb3VnaCIsImlucHV0Ijp7ImJhcl9sZW5ndGgiOjEsImluaXRpYWxfYW5nbGUiOiI2MMKwIiwic3ByaW5n"
    "X3N0aWZmbmVzcyI6MX19"
)


def test_a_link_holds_the_whole_problem(bench):
    bench.field("/length").fill("600")
    bench["#language"].select_option("de")
    bench.visit(bench.copied("#copy-link"))
    expect(bench.result("/regime")).to_have_text("unelastisch")
    expect(bench["#steps"]).to_contain_text("Knickspannung")
    bench.page.goto(bench.url + RELEASED_LINK)
    expect(bench.result("/critical_load")).to_have_text("0,9004 N")
    bench.page.goto(bench.url + "#v1.broken")
    expect(bench["#notice"]).to_contain_text("beschädigt")
    assert bench.request["bar_length"] == 1


def test_a_frame_carries_over_and_survives_back_and_reload(bench):
    bench.choose("frame/buckling", "portal")
    bench.field("/nodes/1/y").fill("4.5")
    edited = bench.request
    bench.choose("frame/second-order")
    assert bench.request == {key: value for key, value in edited.items() if key != "modes"}
    expect(bench["#aside"]).to_contain_text("modes")
    bench.field("/nodes/2/y").fill("5")
    edited["nodes"][2]["y"] = 5
    bench.settle()
    bench.page.reload()
    expect(bench.field("/nodes/2/y")).to_have_value("5")
    bench.page.evaluate("history.back()")
    expect(bench["#calculation"]).to_have_value("frame/buckling")
    assert bench.request == edited


def test_an_example_an_empty_sheet_or_another_model_leaves_the_way_back(bench):
    bench.choose("frame/buckling", "portal")
    bench.field("/nodes/1/y").fill("4.5")
    edited = bench.request
    bench["#example"].select_option("truss")
    bench.page.evaluate("history.back()")
    expect(bench.field("/nodes/1/y")).to_have_value("4.5")
    bench["#new"].click()
    assert bench.request == {"units": edited["units"]}
    bench["#undo"].click()
    bench.choose("thermal")
    bench["#tab-practice"].click()
    bench.page.reload()
    expect(bench["#exercise svg"]).to_be_visible()
    bench["#tab-workbench"].click()
    bench.choose("frame/buckling")
    assert bench.request == edited


def test_what_only_the_design_needs_is_kept_through_other_units_and_edits_as_json(bench):
    bench.choose("frame/design", "hall")
    hall = bench.request
    bench.choose("frame/first-order")
    assert "restraints" in json.dumps(hall) and "restraints" not in json.dumps(bench.request)
    bench.field("/units/length").select_option("mm")
    expect(bench.field("/nodes/1/y")).to_have_value("6000")
    bench.settle()
    bench["#tab-source"].click()
    bench["#json"].fill(json.dumps(bench.request | {"members": bench.request["members"][::-1]}))
    bench["#tab-form"].click()
    bench.choose("frame/design")
    bench.field("/units/length").select_option("m")
    expect(bench.field("/nodes/1/y")).to_have_value("6")
    assert bench.request == hall | {"members": hall["members"][::-1]}


def test_other_units_convert_the_numbers(bench):
    bench.field("/units/length").select_option("cm")
    expect(bench.field("/section/diameter")).to_have_value("3")
    expect(bench.result("/section/area")).to_have_text("7.069 cm²")
    expect(bench.result("/slenderness")).to_have_text("160")
    bench.field("/load").fill("1,500")
    bench.field("/units/force").select_option("kN")
    expect(bench["#notice"]).to_contain_text("The units stay until this is mended: load")
    expect(bench.field("/units/force")).to_have_value("N")


def test_a_preset_shows_its_values_and_clears_the_overrides(bench):
    bench.choose("column/size", "round-bar")
    bench.field("/material/preset").select_option("softwood")
    assert bench.request["material"] == {"preset": "softwood"}
    expect(bench.field("/material/E")).to_have_attribute("placeholder", "10000")
    expect(bench["#form .preset"]).to_contain_text("E = 10000 N/mm²")


def test_the_size_that_was_found_is_the_one_that_is_checked(bench):
    bench.choose("column/size", "round-bar")
    bench.choose("column/check")
    assert bench.request["section"] == {"shape": "circle", "diameter": 25}  # course text 9.8
    bench.choose("beam/check", "floor-beam")
    name = bench.request["section"]["name"]
    bench.choose("beam/size")
    assert bench.request["section"] == {"shape": "catalogue", "family": name.split()[0]}
    bench.choose("beam/check")
    bench.field("/section/name").fill("HE 300 B")
    bench.choose("beam/size")
    assert bench.request["section"]["family"] == "HEB"


def test_a_saved_file_opens_whole(bench, tmp_path):
    bench.choose("frame/design", "hall")
    bench.choose("frame/buckling")
    saved = bench.downloaded("#save")
    bench.visit("")
    bench.upload(tmp_path / "hall.json", saved)
    expect(bench["#calculation"]).to_have_value("frame/buckling")
    bench.choose("frame/design")
    assert bench.request == example("hall", "frame/design")[1]


@pytest.mark.parametrize("folder", sorted(ROOT.glob("tests/release/*/saved")), ids=lambda folder: folder.parent.name)
def test_the_files_that_a_release_saved_open_whole(bench, tmp_path, folder):
    """The frame was saved under frame/buckling, so it also holds fields that only frame/design takes."""
    problem, template = ((folder / f"knick-{name}.json").read_bytes() for name in ("frame-buckling", "template"))
    bench.upload(tmp_path / "problem.json", problem)
    expect(bench["#calculation"]).to_have_value("frame/buckling")
    bench.choose("frame/design")
    assert bench.request == json.loads(problem)["input"]
    expect(bench.result("/governing_member")).to_be_attached()
    bench.upload(tmp_path / "template.json", template)
    expect(bench.field("/title", "#template")).to_have_value(json.loads(template)["template"]["title"])
    bench.settle("#preview")
    assert json.loads(bench.downloaded("#export-template"))["template"] == json.loads(template)["template"]


@pytest.mark.parametrize(
    ("calculation", "name", "encoding"),
    [("frame/path", "toggle", "utf-16"), ("space/buckling", "gallows", "utf-8-sig"), ("column/size", "tube", "cp1252")],
)
def test_a_request_file_opens_under_its_calculation(bench, tmp_path, calculation, name, encoding):
    bench.upload(
        tmp_path / "request.json", json.dumps(example(name, calculation)[1], ensure_ascii=False).encode(encoding)
    )
    expect(bench["#calculation"]).to_have_value(calculation)
    bench.upload(tmp_path / "notes.json", b"[1, 2]")
    expect(bench["#notice"]).to_contain_text("notes.json holds no problem")
    assert bench.request == example(name, calculation)[1]


def test_a_frame_that_was_left_by_back_is_there_again_under_its_question(bench):
    bench.choose("frame/buckling")
    bench.field("/nodes/1/y").fill("4.5")
    edited = bench.request
    bench.page.evaluate("history.back()")
    expect(bench["#calculation"]).to_have_value("column/check")
    bench.choose("frame/buckling")
    assert bench.request == edited


def test_both_units_can_be_changed_before_the_first_answer_is_back(bench):
    bench.page.evaluate(
        """() => Object.entries({ force: "kN", length: "cm" }).forEach(([kind, value]) => {
          Object.assign(document.querySelector(`[data-pointer="/units/${kind}"]`), { value }).onchange();
        })"""
    )
    expect(bench.result("/critical_stress")).to_have_text("80.96 MPa")  # π²·210000/160²


def test_another_shape_drops_the_size_that_was_kept_for_the_check(bench):
    bench.choose("column/size")
    bench.field("/section/shape").select_option("square")
    bench.settle()
    bench.choose("column/check")
    assert bench.request["section"].keys() == {"shape", "side"}
