"""Second-order theory, against exact stability functions and closed forms."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from tests.support.calling import ask, near, refusal, warnings
from tests.support.exact import ExactFrame
from tests.support.models import FIXED, HINGED, PINNED, bar, chain, node, random_frame, turned

PI2 = math.pi**2


def solve(request):
    return ask("frame/second-order", request)


def loaded(seed, share=0.6):
    """A random frame under this share of its critical load, with a load across its first member."""
    request = random_frame(seed)
    for load in request["node_loads"]:
        load |= {"fx": 0.02 * load["fx"], "moment": 0.1 * load["moment"]}
    factor = share * ask("frame/buckling", request)["critical_load_factor"]
    for load in request["node_loads"]:
        load |= {name: factor * load[name] for name in ("fx", "fy", "moment")}
    start, end = (next(n for n in request["nodes"] if n["id"] == request["members"][0][side]) for side in HINGED)
    across = {"qx": 1e-3 * factor * (end["y"] - start["y"]), "qy": 1e-3 * factor * (start["x"] - end["x"])}
    return request | {"member_loads": [{"member": "c1_0", **across}]}


@pytest.mark.parametrize("seed", range(8))
def test_random_frames_agree_with_stability_functions(seed):
    request = loaded(seed)
    answer, exact = solve(request), ExactFrame(request)
    for state, (motion, ends) in ((answer, exact.second_order()), (answer["first_order"], exact.solve())):
        names = {"x": "ux", "y": "uy", "rotation": "rotation"}
        wanted = {key: float(value) for key, value in motion.items() if key[1] in names}
        got = {(owner, direction): state["nodes"][owner][names[direction]] for owner, direction in wanted}
        assert got == near(wanted, 1e-7, 1e-9 * max(map(abs, wanted.values())))
        size = float(max(abs(value) for end in ends for value in end))
        for member, end in zip(request["members"], ends, strict=True):
            stations = state["members"][member["id"]]["stations"]
            got = [stations["N"][0], stations["M"][0], stations["M"][-1]]
            assert got == near([float(end[3]), float(-end[2]), float(end[5])], 1e-7, 1e-9 * size)


@pytest.mark.parametrize("seed", range(10, 40))
def test_reactions_balance_the_loads(seed):
    request = loaded(seed, 0.4)
    for member in request["members"]:
        member.pop("foundation", None)
    answer, places = solve(request), {each["id"]: complex(each["x"], each["y"]) for each in request["nodes"]}
    line, member = request["member_loads"][0], request["members"][0]
    start, end = places[member["start"]], places[member["end"]]
    for state in (answer, answer["first_order"]):
        acting = [(places[load["node"]], load) for load in request["node_loads"]]
        acting += [(places[name], reaction) for name, reaction in state["reactions"].items()]
        acting.append(
            ((start + end) / 2, {"fx": line["qx"] * abs(end - start), "fy": line["qy"] * abs(end - start), "moment": 0})
        )
        size = max(abs(force["fy"]) for _, force in acting)
        assert [sum(force[name] for _, force in acting) for name in ("fx", "fy")] == near([0, 0], absolute=1e-10 * size)
    turning = sum(force["moment"] + at.real * force["fy"] - at.imag * force["fx"] for at, force in acting)
    assert turning == near(0, absolute=1e-9 * size)


@pytest.mark.parametrize("force", [-0.3, -1, -2.46, 3, 4e4])
def test_a_beam_column_along_its_length(force):
    """Timoshenko and Gere, 1.5. In tension the cosines turn hyperbolic by themselves."""
    length, load = 2, 1e-4
    beam = chain([(0, 0), (length, 0)], PINNED, ["y"], EI=1)
    answer = solve(
        beam
        | {"node_loads": [{"node": "1", "fx": force}], "member_loads": [{"member": "m0", "qy": -load}], "samples": 8}
    )
    member, alpha = answer["members"]["m0"], np.emath.sqrt(-force)
    s = np.append(member["stations"]["s"], 1)
    moment = (load / alpha**2 * (np.cos(alpha * (s - 1)) / np.cos(alpha) - 1)).real
    shear = (-load / alpha * np.sin(alpha * (s - 1)) / np.cos(alpha)).real
    deflection = (moment - load * s * (length - s) / 2) / force
    for name, exact in (("M", moment), ("V", shear), ("uy", deflection)):
        assert member["stations"][name] == near(exact[:-1].tolist(), 1e-7, 1e-8 * abs(exact).max())
    assert (member["max_moment"], member["max_deflection"]) == near((moment[-1], -deflection[-1]), 1e-7)


def test_a_clamped_beam_at_the_pinned_euler_load():
    beam = chain([(0, 0), (1, 0)], FIXED, ["y", "rotation"], EI=1)
    answer = solve(beam | {"node_loads": [{"node": "1", "fx": -PI2}], "member_loads": [{"member": "m0", "qy": -1}]})
    assert answer["members"]["m0"]["max_moment"] == near(1 / PI2)  # q/α²·(1 − u/tan u), with u = π/2


def test_the_largest_moment_lies_between_stations():
    """One end moment: M = M₀·sin αs / sin αl."""
    beam = chain([(0, 0), (1, 0)], PINNED, ["y"], EI=1) | {"node_loads": [{"node": "1", "fx": -8, "moment": 1e-3}]}
    assert solve(beam | {"samples": 2})["members"]["m0"]["max_moment"] == near(1e-3 / math.sin(math.sqrt(8)))


def test_a_bow_is_amplified():
    strut = chain([(0, 0), (2, 0)], PINNED, ["y"], EI=4, bow=0.004) | {"node_loads": [{"node": "1", "fx": -0.75 * PI2}]}
    answer = solve(strut)
    assert answer["members"]["m0"]["stations"]["uy"][5] == near(0.012)
    assert answer["members"]["m0"]["stations"]["M"][5] == near(-0.75 * PI2 * 0.016)
    assert answer["first_order"]["members"]["m0"]["max_moment"] == near(0.75 * PI2 * 0.004)


@pytest.mark.parametrize("upward", [True, False])
def test_sway_acts_as_a_lateral_force(upward):
    mast = chain([(0, 0), (0, 1)], FIXED, [], EI=1) | {"node_loads": [{"node": "1", "fy": -1}], "sway": "1/200"}
    if not upward:
        mast["members"][0] |= {"start": "1", "end": "0"}
    answer = solve(mast)
    assert answer["nodes"]["1"]["ux"] == near((math.tan(1) - 1) / 200)
    assert answer["reactions"]["0"] == near({"fx": 0, "fy": 1, "moment": math.tan(1) / 200}, absolute=1e-14)


def test_a_beam_on_a_foundation():
    """Hetényi: under a force on a long beam, w = P·β/(2k) and M = P/(4β)."""
    beam = chain([(-60, 0), (0, 0), (60, 0)], ["x"], [], EI=200, foundation=50) | {
        "node_loads": [{"node": "1", "fy": -3}]
    }
    answer = solve(beam)
    assert (answer["nodes"]["1"]["uy"], answer["members"]["m1"]["max_moment"]) == near((-3 * 0.5 / 100, 1.5))
    assert answer["members"]["m1"]["stations"]["M"][1] == near(1.5 * math.exp(-3) * (math.cos(3) - math.sin(3)), 1e-7)


@pytest.mark.parametrize("members", [1, 12])
@pytest.mark.parametrize("shear", [0.1, 3, 3.1, 6])
def test_a_core_that_is_soft_in_shear_is_answered_below_its_limit(shear, members):
    """Under its own weight θ″ + N/(1 − N/GA)·θ = 0 has a mode only from GA ≈ 3.1·EI/l²; below, it fails in shear."""

    def least_moment(weight):
        def rates(x, state):
            return [state[1], -state[0] / (1 / (weight * (1 - x) + 1e-300) - 1 / shear)]

        return solve_ivp(rates, (0, 1), [0, 1], method="DOP853", rtol=1e-12, atol=1e-14).y[1, -1]

    limit = shear * (1 - 1e-11)
    weight = limit if least_moment(limit) > 0 else brentq(least_moment, 1e-3, limit, xtol=1e-13)
    core = chain([(0, i / members) for i in range(members + 1)], FIXED, [], EI=1, shear_stiffness=shear)
    loads = [{"member": member["id"], "qy": -weight / 100, "qx": 1e-3} for member in core["members"]]
    assert solve(core | {"member_loads": loads})["critical_load_factor"] == near(100)
    held = [load | {"constant": True} for load in loads]
    for route in ("frame/second-order", "frame/redistribution"):
        assert ask(route, core | {"member_loads": held})["reactions"]["0"]["fx"] == near(-1e-3)


def test_a_tapered_cantilever():
    mast = chain([(0, 0), (2, 0)], FIXED, [], EI=600, EI_end=100) | {"node_loads": [{"node": "1", "fy": 1}]}
    assert solve(mast)["nodes"]["1"]["uy"] == near(8 / 500**3 * (75_000 + 100**2 * math.log(6)))  # ∫ x²/EI dx


def test_heat_and_a_load_along_a_member():
    rod = chain([(0, 0), (4, 0)], FIXED, FIXED, EI=1e4, EA=1e3, thermal_expansion=1e-5)
    member = solve(rod | {"member_loads": [{"member": "m0", "temperature_change": 50, "qx": 2}], "samples": 3})[
        "members"
    ]["m0"]
    assert member["stations"]["N"] == near([3.5, -0.5, -4.5]) and member["axial_force"] == near(-4.5)
    assert member["stations"]["ux"] == near([0, 2 * 16 / 8e3, 0])


def test_an_inextensible_member_that_cannot_expand_is_refused():
    rod = chain([(0, 0), (4, 0)], PINNED, PINNED, EI=1, thermal_expansion=1e-5)
    problem = refusal("frame/second-order", rod | {"member_loads": [{"member": "m0", "temperature_change": 5}]})
    assert problem["code"] == "invalid_input" and "Give it EA" in problem["detail"]


@pytest.mark.parametrize(("count", "angle"), [(4, 0), (4, 0.6), (400, 0.6)])
def test_open_axial_forces_are_the_limit_for_equal_stiffness(count, angle):
    beam = chain([(4 * i / count, 0) for i in range(count + 1)], PINNED, PINNED, EI=1e6)
    answer = solve(turned(beam | {"node_loads": [{"node": str(count // 4), "fx": 8, "fy": -4}]}, angle))
    assert [answer["members"][name]["axial_force"] for name in ("m0", f"m{count - 1}")] == near([6, -2])
    assert warnings(answer) == {"indeterminate_axial_forces"}


def test_a_rigid_beam_on_three_supports_shares_its_load_like_a_very_stiff_one():
    beam = chain([(0, 0), (2, 0), (4, 0)], PINNED, ["y"], rigid=True)
    beam["nodes"][1]["restrain"] = ["y"]
    answer = solve(beam | {"node_loads": [{"node": "0", "moment": 8}]})
    assert [reaction["fy"] for reaction in answer["reactions"].values()] == near([5, -6, 1])


@pytest.mark.parametrize("share", [1, 1.0001, 3, 9.5])
def test_a_load_at_or_past_the_critical_one_is_refused(share):
    mast = chain([(0, 0), (0, 1)], FIXED, [], EI=1) | {
        "node_loads": [{"node": "1", "fx": 0.01, "fy": -share * PI2 / 4}]
    }
    problem = refusal("frame/second-order", mast)
    assert (problem["code"], problem["critical_load_factor"]) == ("above_critical_load", near(1 / share))


@pytest.mark.parametrize("share", [0.1, 0.24, 0.26, 0.5, 0.9])
def test_a_shallow_truss_is_never_answered_beyond_its_limit_point(share):
    """With N·w′ alone, its equilibrium is quadratic and ends at about a quarter of the classical load."""
    truss = chain([(0, 0), (5, 0.05), (10, 0)], PINNED, PINNED, EI=1e9, EA=1e6, hinges=HINGED)
    request = truss | {"node_loads": [{"node": "1", "fy": -share * 2}]}
    if share < 0.25:
        assert solve(request)["nodes"]["1"]["uy"] == near(-0.025 * (1 - math.sqrt(1 - 4 * share)), 2e-3)
    else:
        assert refusal("frame/second-order", request)["code"] in ("above_critical_load", "not_converged")


def test_a_hinge_is_the_same_from_either_side_and_has_no_moment():
    nodes = [node("A", 0, 0, FIXED), node("B", 0, 3), node("C", 4, 3), node("D", 4, 0, FIXED)]
    loads = {"node_loads": [{"node": "B", "fx": 1, "fy": -30}], "member_loads": [{"member": "BC", "qy": -2}]}
    answers = []
    for column, beam in ((["end"], []), ([], ["start"]), (["end"], ["start"])):
        members = [bar("AB", EI=900, hinges=column), bar("BC", EI=700, EA=1e5, hinges=beam), bar("DC", EI=900)]
        answers.append(solve({"nodes": nodes, "members": members} | loads))
        for state in (answers[-1], answers[-1]["first_order"]):
            assert (state["members"]["AB"]["stations"]["M"][-1], state["members"]["BC"]["stations"]["M"][0]) == (0, 0)
        assert answers[-1]["reactions"]["D"] == near(answers[0]["reactions"]["D"])


def test_hand_iterations_converge_to_the_answer():
    request = loaded(5, 0.3) | {"hand_iterations": 30, "sway": 0.005}
    answer = solve(request)
    assert answer["iterations"][0]["nodes"] == answer["first_order"]["nodes"]
    assert answer["iterations"][30]["nodes"]["n1_0"] == near(answer["nodes"]["n1_0"], 1e-8)
