"""Editing a drawn frame: several parts at once, joints, loads, restraints, and clicks that must do no harm."""

import pytest
from playwright.sync_api import expect

from tests.support.bench import Bench
from tests.support.calling import ask, near
from tests.support.design import FORK, KN_M, frame

NODES = {"A": (0, 0, "x", "y"), "B": (0, 4), "C": (6, 4), "D": (6, 0, "x", "y")}
ON_BEAM = {"member": "BC", "qy": -10, "axes": "projected"}
PORTAL = frame(NODES, dict.fromkeys(("AB", "BC", "DC"), "IPE 300"), member_loads=[ON_BEAM])


def opened(bench, request=PORTAL, calculation="frame/first-order"):
    bench.open(calculation, request)
    bench["#grid"].fill("1")
    return bench


def ends(bench):
    return sorted(member["start"] + member["end"] for member in bench.request["members"])


def test_several_members_and_nodes_are_edited_together(bench):
    opened(bench).click("select", (0, 2))
    bench.page.keyboard.down("Shift")
    bench.page.mouse.click(*bench.pixel(6, 2))
    bench.page.keyboard.up("Shift")
    bench.field("/members/0/section/name", "#inspector").fill("HEB 200")
    assert [member["section"]["name"] for member in bench.request["members"]] == ["HEB 200", "IPE 300", "HEB 200"]
    bench["#several"].click()
    bench.click("select", (0, 0), (6, 0))
    bench["#inspector"].get_by_label("Support", exact=True).select_option("fixed")
    assert [len(node["restrain"]) for node in bench.request["nodes"]] == [3, 0, 0, 3]
    bench["#board"].focus()
    bench.press("a")
    bench.click("load", (0, 2))
    bench.page.keyboard.type("7")
    assert [load["qy"] for load in bench.request["member_loads"]] == [-10, -7, -7, -7]


def test_a_new_load_keeps_axes_and_direction_and_its_arrows_delete_only_it(bench):
    opened(bench)["#tool-load"].click()
    bench.page.mouse.dblclick(*bench.pixel(3, 4))
    expect(bench["#board"]).to_be_in_viewport(ratio=1)
    bench.page.keyboard.type("300")
    assert bench.request["member_loads"] == [ON_BEAM, ON_BEAM | {"qy": -300}]
    bench["#tool-delete"].click()
    x, y = bench.pixel(3, 4)
    bench.page.mouse.click(x, y - 12)
    assert bench.request["member_loads"] == [ON_BEAM | {"qy": -300}] and len(ends(bench)) == 3


def test_a_member_joins_the_nodes_that_it_crosses_and_a_loaded_member_that_it_ends_on(bench):
    point = {"member": "BC", "at": 1, "fy": -20}
    opened(bench, PORTAL | {"member_loads": [point]})
    bench.click("member", (3, 0), (3, 2), (3, 2), (3, 4), (3, 2), (3, 2), (0, 2), (6, 2), (6, 2))
    request = bench.request
    assert ends(bench) == ["AH", "BC", "DI", "EF", "FI", "GF", "HB", "HF", "IC"] and request["member_loads"] == [point]
    assert "node_on_member" not in {each["code"] for each in ask("frame/first-order", request)["warnings"]}


@pytest.mark.parametrize("second", ["BC", "CB"])
def test_deleting_a_node_in_a_line_joins_its_members_and_keeps_their_loads(bench, second):
    loads = [{"member": "AB", "at": 1, "fy": -12}, {"member": second, "qy": -3}]
    beam = frame(
        {"A": (0, 0, "x", "y"), "B": (2, 0), "C": (6, 0, "y")},
        dict.fromkeys(("AB", second), "IPE 300"),
        member_loads=loads,
    )
    opened(bench, beam).click("delete", (2, 0))
    assert ends(bench) == ["AC"]
    assert ask("frame/first-order", bench.request)["reactions"]["C"]["fy"] == near((12 * 1 + 12 * 4) / 6)


def test_restraints_bracing_and_haunches_are_drawn(bench):
    opened(bench, calculation="frame/design")
    expect(bench["#board .assumed"]).to_have_count(4)
    bench.click("restraint", (0, 4))
    x, y = bench.pixel(2, 4)
    bench.page.mouse.click(x, y - 7)
    bench.click("restraint", (4, 4), (4, 4))
    bench.click("haunch", (5, 4))
    bench.page.keyboard.type("0.9")
    request = bench.request
    assert request["nodes"][1]["bracing"] == {"restrain": FORK} and request["members"][1]["haunches"] == {
        "end": {"length": 0.9}
    }
    assert request["members"][1]["restraints"] == [
        {"at": 2, "restrain": ["lateral"], "height": "upper"},
        {"at": 4, "restrain": FORK},
    ]
    expect(bench["#board .assumed"]).to_have_count(3)


def test_a_slip_moves_nothing_and_undo_keeps_a_run_of_members_going(bench):
    tie = PORTAL["members"][0] | {"id": "AC", "end": "C", "tension_only": True}
    opened(bench, before := PORTAL | {"members": [*PORTAL["members"], tie]})
    bench["#grid"].fill("0.01")
    x, y = bench.pixel(0, 4)
    bench.page.mouse.move(x, y)
    bench.page.mouse.down()
    bench.page.mouse.move(x + 6, y + 3)
    bench.page.mouse.up()
    assert bench.request["nodes"] == before["nodes"]
    bench["#grid"].fill("1")
    bench.click("member", (6, 4), (7, 3), (7, 2))
    bench.press("Control+z")
    bench.page.mouse.click(*bench.pixel(7, 1))
    assert [(each["start"], each["end"], "tension_only" in each) for each in bench.request["members"][4:]] == [
        ("C", "E", False),
        ("E", "F", False),
    ]


def test_each_edit_of_a_field_is_a_step_of_undo_and_is_solved_once(bench):
    opened(bench)
    bench.page.evaluate(
        """() => {
          const ask = fetch;
          window.asked = 0;  // Reading the typed texts solves nothing.
          window.fetch = (url, options) => (asked += !options.body?.includes('"convert"'), ask(url, options));
        }"""
    )
    for text in ("-20", "-30"):
        bench.type(bench.field("/member_loads/0/qy"), text)
        bench.settle()
        bench.press("Tab")
    bench["#undo"].click()
    assert bench.request["member_loads"][0]["qy"] == -20
    bench.page.evaluate("asked = 0")
    bench.field("/member_loads/0/qy").fill("-5")
    expect(bench.result("/reactions/A/fy")).to_have_text("15")
    assert bench.page.evaluate("asked") == 1


def test_a_new_row_copies_the_last_and_the_selection_stays_with_its_member(bench):
    opened(bench).click("select", (3, 4))
    bench.field("/members/-").click()
    assert bench.request["members"][3] == {
        "id": "DC2",
        "start": "C",
        "section": PORTAL["members"][2]["section"],
        "material": {"preset": "S355"},
    }
    bench.field("/members").get_by_label("Remove row 1").click()
    expect(bench["#inspector legend"].filter(has_text="Member")).to_contain_text("Member BC")


def test_a_case_that_is_named_twice_is_refused(bench):
    bench.choose("frame/second-order", "hall")
    bench.field("/combinations/0/factors").fill("G: 1.35; snow: 1.5; G: 1")
    expect(bench["#headline"]).to_contain_text("This load case is named twice.")


def test_an_empty_sheet_shows_no_error(bench):
    bench.open("frame/design", {"units": KN_M})
    expect(bench["#headline"]).to_contain_text("Draw a frame")
    expect(bench[".error:not(:empty), #refusal h2"]).to_have_count(0)


def test_a_tap_with_the_load_tool_presses_nothing_else(chromium, service):
    context = chromium.new_context(viewport={"width": 360, "height": 700}, has_touch=True, is_mobile=True)
    bench = Bench(context.new_page(), service.url, None)
    opened(bench)["#tool-load"].tap()
    bench.page.evaluate(
        """() => {
          window.pressed = [];
          addEventListener("click", (event) => pressed.push(event.composedPath().some(({ id }) => id === "board")));
        }"""
    )
    bench.page.touchscreen.tap(*bench.pixel(0, 4))
    expect(bench.field("/node_loads/0/fy", "#inspector")).to_be_focused()
    assert bench.page.evaluate("pressed") == [True] and len(ends(bench)) == 3
    context.close()
