"""The two-bar truss as people state it."""

import itertools
import math

import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings

SIZES = {"bar_length": 13, "initial_angle": math.atan2(5, 12), "span": 24, "rise": 5}
LIMIT_LOAD = 2 * (1 - (12 / 13) ** (2 / 3)) ** 1.5  # for EA = 1


@pytest.mark.parametrize("names", list(itertools.combinations(SIZES, 2)))
def test_any_two_sizes_give_the_same_truss(names):
    answer = ask("snap-through", {name: SIZES[name] for name in names} | {"EA": 1, "explain": True})
    drop = 5 - 12 * math.tan(math.acos((12 / 13) ** (1 / 3)))
    assert (answer["critical_load"], answer["limit_points"][0]["deflection"]) == (near(LIMIT_LOAD), near(drop))
    assert answer["bar_force"] == near(1 - (12 / 13) ** (2 / 3))


@pytest.mark.parametrize(
    ("sizes", "pointer"),
    [({"span": 4}, "/bar_length"), (SIZES | {"rise": None}, "/span"), ({"bar_length": 2, "span": 4}, "/span")],
)
def test_sizes_that_make_no_truss_or_may_contradict_are_refused(sizes, pointer):
    assert pointers(refusal("snap-through", sizes | {"EA": 1})) == [pointer]


@pytest.mark.parametrize("sides", [{"width": 0.02, "height": 0.05}, {"width": 0.05, "height": 0.02}])
def test_a_bar_buckles_about_its_weaker_axis(sides):
    bars = {"section": {"shape": "rectangle"} | sides, "material": {"preset": "S235"}}
    answer = ask("snap-through", {"bar_length": 2, "rise": 0.2} | bars)
    euler = math.pi**2 * 210e9 * 0.05 * 0.02**3 / 12 / 2**2
    assert (answer["governing"], answer["bar_stress"]) == ("bar_buckling", near(euler / 0.001))
    assert warnings(answer) == {"bar_buckling"}
