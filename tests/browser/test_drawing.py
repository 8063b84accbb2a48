"""Drawing a frame, by pointer and by keyboard."""

import math

import pytest
from playwright.sync_api import expect

from tests.support.calling import near
from tests.support.design import FORK, frame
from tests.support.models import FIXED, PINNED, bar, node

UNITS = {"force": "kN", "length": "m"}
MAST = {
    "units": UNITS,
    "nodes": [node("A", 0, 0, FIXED), {"id": "B", "x": 0, "y": 4}],
    "members": [bar("AB", EI=1000)],
    "node_loads": [{"node": "B", "fy": -10}],
}


def euler_factor(length):
    return f"{math.pi**2 * 1000 / (2 * length) ** 2 / 10:.4g}"


def outline(bench):
    return bench["#outline"].get_attribute("d")


def test_a_portal_is_drawn_from_nothing(bench):
    bench.open("frame/buckling", {"units": UNITS})
    bench.click("member", (0, 0), (0, 4), (6, 4), (6, 0), (6, 0))
    expect(bench["#headline"]).to_have_text("The structure is a mechanism")
    expect(bench["#board .member"]).to_have_count(3)
    bench.click("support", (0, 0), (0, 0), (6, 0), (6, 0))
    bench.click("hinge", (0.5, 4), (5.5, 4))
    for top in ((0, 4), (6, 4)):
        bench.click("load", top)
        bench.page.keyboard.type("-10")
    bench.click("select", (0, 2))
    bench.field("stiffness", "#inspector").select_option("EI")
    bench.field("/members/0/EI", "#inspector").fill("1000")
    bench.field("to-all", "#inspector").click()
    # With a hinged beam, each post is a cantilever.
    expect(bench.result("/critical_load_factor")).to_have_text(euler_factor(4))
    assert bench.request["members"][1] == bar("BC", EI=1000, hinges=["start", "end"])
    expect(bench.field("/nodes/2/x")).to_have_value("6")


def test_a_mast_is_drawn_by_keyboard_alone(bench):
    bench.open("frame/buckling", {"units": UNITS})
    bench["#grid"].fill("1")
    bench["#board"].focus()
    bench.press("m Enter ↑ ↑ ↑ ↑ Enter Escape")
    expect(bench["#position"]).not_to_be_empty()
    bench.press("s ↓ ↓ ↓ ↓")
    expect(bench["#position"]).to_have_text("x = 0; y = 0. Node A")
    bench.press("Enter Enter l n Enter")
    bench.page.keyboard.type("-10")
    bench["#board"].focus()
    bench.press("Shift+ArrowUp")
    inertia = 1943e-8  # of the IPE 200 that a first member is, by the tables
    bench.settle()
    factor = float(bench.result("/critical_load_factor").inner_text())
    assert factor == near(math.pi**2 * 210e6 * inertia / 10**2 / 10, 2e-4)
    bench.press("Delete")
    assert bench.request == {"units": UNITS}
    bench.press("Control+z")
    assert bench.request["nodes"][1] == {"id": "B", "x": 0, "y": 5}


def test_the_mode_follows_a_dragged_node_and_the_drag_is_one_step_of_undo(bench):
    bench.open("frame/buckling", MAST)
    bench["#grid"].fill("1")
    mouse = bench.page.mouse
    mouse.move(*bench.pixel(0, 4))
    mouse.down()
    for height in (3, 2):
        mouse.move(*bench.pixel(0, height), steps=3)
        expect(bench["#shape option"].first).to_have_text(f"Mode 1: η = {float(euler_factor(height)):.4g}")
    mouse.up()
    expect(bench.result("/critical_load_factor")).to_have_text(euler_factor(2))
    bench["#undo"].click()
    assert bench.request == MAST
    bench["#redo"].click()
    expect(bench.field("/nodes/1/y")).to_have_value("2")


def test_a_member_drawn_to_another_is_joined_to_it_and_changes_nothing_else(bench):
    beam = {"units": UNITS, "nodes": [node("A", 0, 2, PINNED), node("B", 6, 2, ["y"]), node("C", 3, 0, PINNED)]}
    beam |= {"members": [bar("AB", EI=1000, hinges=["start", "end"])], "member_loads": [{"member": "AB", "qy": -8}]}
    bench.open("frame/first-order", beam)
    bench.click("member", (3, 0), (3, 2))
    # Two equal spans: the middle support takes 10/8 of one span's load.
    expect(bench.result("/reactions/C/fy")).to_have_text("30")
    assert [member.get("hinges") for member in bench.request["members"]] == [["start"], ["end"], None]


def test_a_mechanism_moves_and_a_mode_can(bench):
    bench.open("frame/buckling", MAST | {"nodes": [node("A", 0, 0, PINNED), MAST["nodes"][1]]})
    expect(bench["#outline"]).to_have_class("mechanism")
    expect(bench["#outline"]).not_to_have_attribute("d", outline(bench))
    bench.click("support", (0, 0))
    expect(bench["#animate"]).to_have_attribute("aria-pressed", "false")
    bench.settle()
    still = outline(bench)
    bench["#animate"].click()
    expect(bench["#outline"]).not_to_have_attribute("d", still)
    bench["#animate"].click()
    assert outline(bench) == still


def test_an_incomplete_frame_is_drawn_with_its_faults_marked(bench):
    nodes = [*MAST["nodes"], {"id": "C", "x": "=2*a", "y": "400 cm"}, {"id": "D"}]
    members = [*MAST["members"], bar("BC"), bar("CD", EI=1)]
    bench.open("frame/buckling", MAST | {"symbols": {"a": "1.5 m"}, "nodes": nodes, "members": members})
    expect(bench["#board .member"]).to_have_count(2)
    assert [each.get_attribute("data-row") for each in bench["#board .faulty"].all()] == ["/members/1"]
    bench.click("select", (3, 4))
    expect(bench.field("/nodes/2/x", "#inspector")).to_have_value("=2*a")
    bench["#refusal"].get_by_role("button", name="members › BC › EI").click()
    expect(bench.field("/members/1/EI")).to_be_focused()


def test_members_and_loads_follow_a_renamed_node(bench):
    bench.open("frame/buckling", MAST)
    bench.type(bench.field("/nodes/1/id"), "top\n")
    expect(bench.field("/node_loads/0/node")).to_have_value("top")
    expect(bench.result("/critical_load_factor")).to_have_text(euler_factor(4))


@pytest.mark.parametrize("by", ["pointer", "keyboard"])
def test_a_space_frame_is_turned_and_stays_as_it_is(bench, by):
    bench.choose("space/buckling", "gallows")
    request, arm = bench.request, bench.row("/members/1").locator(".member")
    before, mode = arm.get_attribute("d"), outline(bench)
    if by == "keyboard":
        bench["#board"].focus()
        bench.press("→ → ↑")
    else:
        bench["#board"].hover(position={"x": 20, "y": 20})
        bench.page.mouse.down()
        bench["#board"].hover(position={"x": 90, "y": 40})
        bench.page.mouse.up()
    assert arm.get_attribute("d") != before and outline(bench) not in (mode, "") and bench.request == request


@pytest.mark.parametrize("bracing", [{}, {"bracing": {"restrain": FORK}}])
def test_a_click_on_a_beam_does_not_brace_it(bench, bracing):
    request = frame(
        {"A": (0, 0, "x", "y"), "B": (8, 0, "y")}, {"AB": "IPE 300"}, member_loads=[{"member": "AB", "qy": -9}]
    )
    bench.open("frame/design", request | bracing)
    before = bench.result("/utilization").inner_text()
    bench.click("member", (4, 0), (4, 0))
    assert len(bench.request["members"]) == 2
    expect(bench.result("/utilization")).to_have_text(before)
    expect(bench.result("/passes")).to_have_text("no")
    bench.click("select", (4, 0))
    restrain = bench.field("/nodes/2/bracing/restrain", "#inspector")
    if not restrain.is_visible():
        bench["#inspector summary"].last.click()
    for name in FORK:
        restrain.get_by_label(name, exact=True).check()
    expect(bench.result("/passes")).to_have_text("yes")
    restrain.get_by_label("nothing").check()
    assert bench.request["nodes"][2]["bracing"] == {"restrain": []}
    bench.choose("frame/buckling")
    assert "bracing" not in bench.request["nodes"][2]
