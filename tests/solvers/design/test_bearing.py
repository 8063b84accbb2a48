"""Webs under point loads and at supports, against published resistances."""

import pytest

from tests.support.calling import ask, near, pointers, refusal, solved, warnings
from tests.support.design import FORK, KIP_IN, as_frame, member

BRACED = [{"restrain": FORK}]


def bearing(request):
    return ask("beam/check", request)["checks"]["web_bearing"]


def loaded(force=510, section="UB 457x152x52", **how):
    return member(section, 3, {"at": 1.5, "force": force} | how, bedding=BRACED)


@pytest.mark.parametrize(
    ("section", "length", "resistance"), [("UB 457x191x74", 0.1, 408), ("UB 457x152x52", 0.35, 499)]
)
def test_the_end_of_a_beam_resists_what_the_blue_book_gives(section, length, resistance):
    request = member(section, 3, {"line_load": 10}, points=[{"at": 0, "bearing_length": length}])
    assert bearing(request)["resistance"] == near(resistance, 0.005)


def test_a_large_moment_beside_the_force_governs_by_equation_7_2():
    answer = ask("beam/check", loaded(400, bearing_length=0.35))
    found, bending = answer["checks"]["web_bearing"], answer["checks"]["bending_y"]["utilization"]
    assert found["utilization"] == near((400 / found["resistance"] + 0.8 * bending) / 1.4)


def test_the_end_reaction_of_a_w18x50_by_table_9_4_of_the_aisc_manual():
    """The table gives φR1 = 43.1 kip, φR2 = 17.8 kip/in, φR3 = 57.7 kip and φR4 = 4.73 kip/in."""
    request = member("W18x50", 240, {"line_load": 0.2}, grade="A992", method="aisc360", units=KIP_IN, bedding=BRACED)
    found = bearing(request | {"points": [{"at": 0, "bearing_length": 3}]})
    assert (found["clause"], found["resistance"], found["force"]) == ("J10-5a", near(57.7 + 4.73 * 3, 0.005), near(24))
    states = solved("beam/check", request | {"points": [{"at": 0, "bearing_length": 3}]}).outcome.run.webs.check.by_code
    assert states[0].nominal / 4448.22 == near(43.1 + 17.8 * 3, 0.005)


def test_the_free_flange_may_sway_under_a_braced_one():
    """AISC 360-22, equation J10-7, by hand for a W18x50: h/tw = 45.2 and Lb/bf = 56."""
    load = {"at": 210, "force": 10, "bearing_length": 6}
    request = member("W18x50", 420, load, grade="A992", method="aisc360", units=KIP_IN)
    found = bearing(request | {"bedding": [{"restrain": ["lateral"], "height": "top"}]})
    nominal = 960_000 * 0.355**3 * 0.57 / (45.2 * 0.355) ** 2 * 0.4 * (45.2 / 56) ** 3
    assert (found["clause"], found["resistance"]) == ("J10-7", near(0.85 * nominal, 0.01))


@pytest.mark.parametrize("method", ["en1993", "aisc360"])
def test_a_frame_checks_a_web_as_a_beam_does(method):
    request = loaded(bearing_length=0.1) | {"method": method}
    framed = as_frame(request)
    framed["member_loads"][0]["bearing_length"] = 0.1
    assert ask("frame/design", framed)["members"]["AB"]["checks"]["web_bearing"] == pytest.approx(bearing(request))


def test_a_force_over_a_support_goes_through_the_web():
    support = {"at": 1.5, "restrain": ["vertical"]}
    request = loaded(bearing_length=0.1)
    assert bearing(request | {"points": [support]})["resistance"] == near(
        bearing(request)["resistance"] * (3.5 / 6) ** 0.5
    )


def test_stiffeners_end_the_warning_and_are_named_as_not_checked():
    ends = [{"at": at, "stiffened": True} for at in (0, 3)]
    doubted, stiffened = ask("beam/check", loaded()), ask("beam/check", loaded(stiffened=True) | {"points": ends})
    assert (warnings(doubted), warnings(stiffened)) == ({"web_needs_stiffener"}, set())
    assert "bearing" in doubted["not_checked"]
    assert [each for each in stiffened["not_checked"] if "bearing" in each or each == "stiffeners"] == ["stiffeners"]


def test_a_bearing_length_on_a_hollow_section_is_refused():
    assert pointers(refusal("beam/check", loaded(10, "SHS 150x150x10", bearing_length=0.1))) == ["/section"]
