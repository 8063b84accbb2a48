"""Columns against exact stability functions and closed forms."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
from mpmath import mp

from tests.support.calling import ask, factors, near, pointers, refusal, warnings
from tests.support.exact import assert_factors, exact_column
from tests.support.models import random_column

PI2 = math.pi**2


def column(segments, *supports, **more):
    length = sum(segment["length"] for segment in segments)
    points = [{"at": at, "support": support} for at, support in zip((0, length), supports, strict=False)]
    return {"segments": segments, "points": points + more.pop("points", [])} | more


def solve(request):
    return ask("column/eigenvalues", request)


def check_exactly(request):
    frame, constant, scaled = exact_column(request)
    found = factors(solve(request))
    assert_factors(frame, constant, scaled, found)
    if len(found) < request.get("modes", 1):
        assert frame.count(1e3 * max([1, *found]), constant, scaled) == len(found)


@pytest.mark.parametrize(("seed", "decades"), [(seed, 1 + 3 * (seed % 3)) for seed in range(24)] + [(71, 1), (81, 1)])
def test_random_columns_agree_with_stability_functions(seed, decades):
    check_exactly(random_column(seed, decades))


@pytest.mark.parametrize("seed", range(100, 130))
def test_units_do_not_matter(seed):
    request = random_column(seed)
    powers = {"length": (0, 1), "at": (0, 1), "EI": (1, 2), "foundation": (1, -2), "shear_stiffness": (1, 0)}
    powers |= {"spring": (1, -1), "rotational_spring": (1, 1), "hinge_spring": (1, 1), "force": (1, 0)}

    def restated(entry):
        return {k: v * 1e-3 ** powers[k][0] * 1e3 ** powers[k][1] if k in powers else v for k, v in entry.items()}

    other = request | {name: [restated(entry) for entry in request[name]] for name in ("segments", "points", "loads")}
    assert factors(solve(other | {"units": {"force": "kN", "length": "mm"}})) == near(factors(solve(request)))


@pytest.mark.parametrize("seed", range(200, 230))
def test_splitting_a_segment_changes_nothing(seed):
    request, share = random_column(seed), random.Random(seed).choice([0.5, 0.37, 1e-3, 1e-7])
    first, *rest = request["segments"]
    parts = [first | {"length": first["length"] * part} for part in (share, 1 - share)]
    assert factors(solve(request | {"segments": parts + rest})) == near(factors(solve(request)))


@pytest.mark.parametrize("seed", range(300, 330))
def test_a_stiffer_spring_never_lowers_a_load(seed):
    request, loads = random_column(seed), []
    at = 0.61 * sum(segment["length"] for segment in request["segments"])
    for spring in (0, 1e-3, 1, 1e3, 1e9):
        answer = solve(request | {"points": [*request["points"], {"at": at, "spring": spring}]})
        loads.append(answer["critical_load_factor"] or math.inf)
    assert all(softer <= stiffer * (1 + 1e-9) for softer, stiffer in pairwise(loads))


@pytest.mark.parametrize(("supports", "first", "step"), [(("pinned", "pinned"), 1, 1), (("fixed",), 0.5, 1)])
def test_fifty_modes(supports, first, step):
    answer = solve(column([{"length": 1, "EI": 1}], *supports, modes=50))
    assert factors(answer) == near([PI2 * (first + step * n) ** 2 for n in range(50)])
    assert answer["error_estimate"] <= 1e-9


def test_shapes_are_sines_whose_first_peak_is_plus_one():
    answer = solve(column([{"length": 3, "EI": 2}], "pinned", "pinned", modes=7, samples=23))
    for number, mode in enumerate(answer["modes"], 1):
        assert mode["shape"]["x"] == near(np.linspace(0, 3, 23).tolist())
        assert mode["shape"]["w"] == near(np.sin(number * np.pi * np.linspace(0, 1, 23)).tolist(), absolute=1e-8)


@pytest.mark.parametrize("spans", [2, 12, 40])
def test_a_mode_is_kept_as_often_as_it_occurs(spans):
    hinges = [{"at": at, "support": "pinned", "hinge": True} for at in range(1, spans)]
    answer = solve(column([{"length": spans, "EI": 1}], "pinned", "pinned", points=hinges, modes=spans + 2))
    assert factors(answer) == near([PI2] * spans + [4 * PI2] * 2)


def test_a_cluster_of_close_modes():
    """n equal continuous spans: (sin x − x·cos x)/(x − sin x) = cos(jπ/n), from the three-moment equation."""
    spans = 400
    supports = [{"at": at, "support": "pinned"} for at in range(spans + 1)]
    roots = [
        mp.findroot(lambda x, j=j: mp.sin(x) - x * mp.cos(x) - (x - mp.sin(x)) * mp.cos(j * mp.pi / spans), 3.2)
        for j in range(4)
    ]
    answer = solve(column([{"length": spans, "EI": 1}], points=supports, modes=4))
    assert factors(answer) == near([float(root**2) for root in roots])


@pytest.mark.parametrize(("length", "foundation"), [(1, 1e3), (7, 40), (25, 1e3), (0.01, 1e16)])
def test_foundation(length, foundation):
    answer = solve(column([{"length": length, "EI": 3, "foundation": foundation}], "pinned", "pinned", modes=5))
    waves = (np.arange(1, 2000) * np.pi / length) ** 2
    assert factors(answer) == near(np.sort(3 * waves + foundation / waves)[:5].tolist())


@pytest.mark.parametrize("ratio", [0.5, 1e-2, 1e-4, 1e-8, 1e4])
def test_tapers_with_closed_forms(ratio):
    """Timoshenko and Gere, 2.14: a cone, and a column whose EI grows with the square."""
    cone = solve(column([{"length": 2, "EI": 3, "EI_end": 3 * ratio, "taper_exponent": 4}], "pinned", "pinned"))
    assert cone["critical_load"] == near(PI2 * 3 * math.sqrt(ratio) / 4)
    lattice = solve(column([{"length": 2, "EI": 3, "EI_end": 3 * ratio, "taper_exponent": 2}], "pinned", "pinned"))
    root = math.sqrt(ratio)
    assert lattice["critical_load"] == near(3 * (1 - root) ** 2 / 4 * (0.25 + PI2 / math.log(root) ** 2))


def test_a_point_inside_a_taper_leaves_the_taper_alone():
    segment = {"length": 2, "EI": 3, "EI_end": 0.03, "taper_exponent": 4}
    answer = solve(column([segment], "pinned", "pinned", points=[{"at": 0.7, "spring": 0}]))
    assert answer["critical_load"] == near(PI2 * 0.3 / 4)


def test_self_weight_follows_the_bessel_zeros():
    """Greenhill (1881): q·l³/EI = (3j/2)², with j a zero of J₋₁/₃."""
    zeros = [mp.findroot(lambda x: mp.besselj(-mp.mpf(1) / 3, x), (n - 5 / 12) * mp.pi) for n in range(1, 7)]
    answer = solve(column([{"length": 3, "EI": 5, "axial_load": 2}], "fixed", modes=6))
    assert factors(answer) == near([float(2.25 * zero**2) * 5 / 54 for zero in zeros])


@pytest.mark.parametrize("modes", [3, 12, 50])
@pytest.mark.parametrize("shear", [1e6, 1e3, 200, 50, 10, 3, 0.5])
def test_shear_follows_engesser(shear, modes):
    """These modes crowd below GA, so a small residual does not yet mean a small error."""
    answer = solve(column([{"length": 2, "EI": 3, "shear_stiffness": shear}], "pinned", "pinned", modes=modes))
    exact = [1 / (4 / (3 * PI2 * n**2) + 1 / shear) for n in range(1, modes + 1)]
    assert factors(answer) == near(exact, answer["error_estimate"]) and answer["error_estimate"] <= 1e-9


def test_a_column_that_can_only_fail_in_shear_is_refused():
    segment = {"length": 1, "EI": 1, "shear_stiffness": 10, "foundation": 1000}
    problem = refusal("column/eigenvalues", column([segment], "pinned", "pinned"))
    assert problem["code"] == "no_solution" and "factor 10 " in problem["detail"]


@pytest.mark.parametrize("spring", [1e-15, 1e-9, 1e9, 1e15, 1e30])
def test_extreme_springs(spring):
    answer = solve(column([{"length": 1, "EI": 1}], "pinned", points=[{"at": 1, "spring": spring}], modes=2))
    assert factors(answer) == near(sorted([spring, PI2, 4 * PI2])[:2])


@pytest.mark.parametrize("ratio", [1e-15, 1e15])
def test_extreme_steps(ratio):
    check_exactly(column([{"length": 1, "EI": 1}, {"length": 2, "EI": ratio}], "fixed", "pinned", modes=3))


@pytest.mark.parametrize("gap", [1e-4, 1e-9])
def test_two_supports_close_together(gap):
    check_exactly(column([{"length": 1, "EI": 1}], "pinned", points=[{"at": gap, "support": "pinned"}], modes=2))


def test_a_short_compressed_stretch_in_a_pulled_column():
    loads = [{"at": 1, "force": -1}, {"at": 0.01, "force": 1.5}]
    check_exactly(column([{"length": 1, "EI": 1}], "pinned", "pinned", loads=loads, modes=2))


def test_a_position_within_rounding_of_an_end_is_that_end():
    segments = [{"length": 0.1, "EI": 1}, {"length": 0.2, "EI": 1}]
    answer = solve({"segments": segments, "points": [{"at": at, "support": "pinned"} for at in (0, 0.3, 0.1 + 0.2)]})
    assert answer["critical_load"] == near(PI2 / 0.09)


def test_rigid_bars_give_all_the_modes_they_have():
    answer = solve(column([{"length": 2, "rigid": True}], "pinned", points=[{"at": 2, "spring": 5}], modes=4))
    assert factors(answer) == near([10]) and warnings(answer) == {"fewer_modes"}
    assert answer["modes"][0]["alpha_l"] is None


@pytest.mark.parametrize("supports", [("fixed",), ("pinned", "pinned"), ("fixed", "fixed")])
def test_a_held_rigid_bar_cannot_buckle(supports):
    answer = solve(column([{"length": 2, "rigid": True}], *supports, points=[{"at": 0.7, "spring": 3}]))
    assert (answer["critical_load_factor"], answer["modes"], warnings(answer)) == (None, [], {"no_buckling"})


@pytest.mark.parametrize("length", [0.3, 0.7, 1.1, 1.9, 2.3, 3.7])
@pytest.mark.parametrize("at", [0.1, 0.17, 0.2, 0.29])
def test_loads_that_cancel_on_a_rigid_bar_cannot_buckle_it(length, at):
    loads = [{"at": length, "force": -at}, {"at": at, "force": length}]
    request = column([{"length": length, "rigid": True}], "pinned", points=[{"at": length, "spring": 1}], loads=loads)
    assert solve(request)["critical_load_factor"] is None


def test_constant_loads_that_buckle_it_alone_are_refused():
    loads = [{"at": 1, "force": 2 * PI2, "constant": True}, {"at": 1, "force": -1}]
    problem = refusal("column/eigenvalues", column([{"length": 1, "EI": 1}], "pinned", "pinned", loads=loads))
    assert (problem["code"], problem["critical_load_factor"]) == ("above_critical_load", near(0.5))


def test_the_default_force_is_one_in_the_requests_units():
    answer = solve(column([{"length": 1, "EI": 1}], "pinned", "pinned", units={"force": "kip", "length": "ft"}))
    assert (answer["critical_load_factor"], answer["critical_load"]) == near((PI2, PI2))


def test_a_hinge_at_a_held_rotation_is_refused_inside_but_is_a_spring_at_an_end():
    inside = column([{"length": 2, "EI": 1}], "fixed", points=[{"at": 1, "support": "fixed", "hinge": True}])
    assert pointers(refusal("column/eigenvalues", inside)) == ["/points/1/hinge"]
    ends = [{"at": 0, "support": "fixed", "hinge_spring": 1}, {"at": 1, "support": "pinned"}]
    assert solve(column([{"length": 1, "EI": 1}], points=ends))["modes"][0]["alpha_l"] == near(
        3.4056, 1e-5
    )  # text 9.14


def test_a_section_warns_of_its_weak_axis_and_of_yielding():
    segment = {"length": 0.2, "section": {"shape": "rectangle", "width": 0.02, "height": 0.04}}
    request = column([segment | {"material": {"preset": "S235"}}], "pinned", "pinned")
    answer = solve(request)
    assert answer["critical_load"] == near(PI2 * 210e9 * 0.02 * 0.04**3 / 12 / 0.04)
    assert warnings(answer) == {"weak_axis_unchecked", "outside_elastic_range"}


def test_with_no_load_there_is_no_verdict_on_stability():
    request = column([{"length": 1, "EI": "1 Nm²"}], "pinned", "pinned") | {"units": {"force": "kN"}, "explain": True}
    answer = solve(request | {"loads": []})
    assert answer["stability"] is None and "stable" not in str(answer["steps"])
    assert solve(request | {"loads": [{"at": 1, "force": 1}]})["stability"] == "unstable"
