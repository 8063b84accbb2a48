"""The own weight, and other loads that a check may lack."""

import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.design import FORK, KN_M, as_frame, listed, member

IPE_300 = ask("sections/properties", {"units": KN_M, "section": listed("IPE 300")})
WEIGHT = IPE_300["area"] * 7850 * 9.80665 / 1000
CARRIED = 8 * IPE_300["Wpl_y"] * 355e3 / 36  # over 6 m, with no buckling
ROUTES = pytest.mark.parametrize("route", ["beam/check", "frame/design"])


def checked(route, load, **more):
    request = member("IPE 300", 6, {"line_load": load}, bedding=[{"restrain": FORK}])
    return ask(route, (as_frame(request) if route == "frame/design" else request) | more)


@ROUTES
@pytest.mark.parametrize(("given", "factor"), [(True, 1), ({"factor": 1.35}, 1.35), (False, 0)])
def test_the_own_weight_is_a_line_load(route, given, factor):
    assert checked(route, 20, self_weight=given)["utilization"] == near((20 + factor * WEIGHT) / CARRIED)


@ROUTES
@pytest.mark.parametrize(
    ("room", "given", "said"),
    [
        (1.34, None, {"self_weight_omitted"}),
        (1.36, None, set()),
        (-0.1, None, set()),
        (0.5, False, set()),
        (1.34, True, {"self_weight_unfactored"}),
        (1.36, True, set()),
        (1.2, {"factor": 1}, set()),
    ],
)
def test_a_pass_that_the_factored_weight_would_undo_is_named(route, room, given, said):
    assert warnings(checked(route, CARRIED - room * WEIGHT, self_weight=given)) == said


@pytest.mark.parametrize(("basis", "share", "factor"), [("lrfd", 0.9, 1.2), ("asd", 1 / 1.67, 1)])
def test_the_factor_on_the_weight_follows_the_code(basis, share, factor):
    answers = (
        checked("beam/check", share * CARRIED - room * WEIGHT, method="aisc360", design=basis)
        for room in (factor - 0.01, factor + 0.01)
    )
    assert list(map(warnings, answers)) == [{"self_weight_omitted"}, set()]


def test_a_frame_is_tried_in_the_combination_that_its_weight_makes_worse():
    request = as_frame(member("IPE 300", 6, {"line_load": CARRIED}, bedding=[{"restrain": FORK}]))
    request["member_loads"][0]["case"] = "Q"
    factors = -0.999, 0.1, 0.2, 0.3, 0.995
    combinations = [{"id": str(each), "factors": {"Q": each}} for each in factors]
    assert warnings(ask("frame/design", request | {"combinations": combinations})) == {"self_weight_omitted"}
    assert warnings(ask("frame/design", request | {"combinations": combinations[:-1]})) == set()


def test_a_sizing_weighs_each_section_that_it_tries():
    request = member(
        {"shape": "catalogue", "family": "IPE"}, 6, {"line_load": CARRIED - 0.5 * WEIGHT}, bedding=[{"restrain": FORK}]
    )
    bare, weighed = (ask("beam/size", request | {"self_weight": given}) for given in (None, True))
    assert (bare["chosen"], warnings(bare), weighed["chosen"]) == ("IPE 300", {"self_weight_omitted"}, "IPE 330")


@pytest.mark.parametrize("constant", [True, False])
def test_a_stepped_beam_buckles_under_the_weight_of_each_segment(constant):
    request = {"units": KN_M, "material": {"preset": "S355"}, "loads": [{"at": 2, "force": 1}]}
    request["segments"] = [{"length": 6, "section": listed(name)} for name in ("IPE 300", "IPE 200")]
    light = WEIGHT * ask("sections/properties", {"section": listed("IPE 200")})["area"] / IPE_300["area"]
    weights = [
        {"line_load": WEIGHT, "to": 6, "constant": constant},
        {"line_load": light, "from": 6, "constant": constant},
    ]
    weighed, typed = (
        ask("beam/buckling", request | more)
        for more in ({"self_weight": {"constant": constant}}, {"loads": request["loads"] + weights})
    )
    assert weighed["critical_load_factor"] == near(typed["critical_load_factor"])


def test_a_beam_needs_a_load_or_its_weight_and_for_that_a_density():
    assert "bending_y" in ask("beam/check", member("IPE 300", 6, self_weight=True))["checks"]
    assert pointers(refusal("beam/check", member("IPE 300", 6))) == ["/loads"]
    steel = {"E": "210 GPa", "yield_strength": "355 MPa"}
    assert pointers(refusal("beam/check", member("IPE 300", 6, grade=steel, self_weight=True))) == ["/material/density"]


def test_a_check_with_no_load_says_so():
    column = {name: value for name, value in member("IPE 300", 6).items() if name != "loads"} | {"k": 1, "load": 0}
    answers = checked("beam/check", 0), checked("frame/design", 0), ask("column/check", column)
    assert all("no_loads" in warnings(answer) for answer in answers)
