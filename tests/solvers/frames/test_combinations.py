"""Load combinations, against their loads factored by hand."""

import csv
import io
import math
import random

import pytest

from benchmarks.frames import storeys
from schemas.wire.pointer import leaves
from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.models import FIXED, bar, chain, node, random_frame

SIZES = "fx", "fy", "moment", "qx", "qy", "qy_end", "uy"
GOAL = {"monitor": {"node": "n1_0", "direction": "x"}, "stop": {"load_factor": 1}}


def with_cases(seed):
    rng, frame = random.Random(seed), random_frame(seed)
    for member in frame["members"]:
        member |= {"foundation": None, "shear_stiffness": None}
    size = 0.02 * ask("frame/buckling", frame)["critical_load_factor"]
    dead = [{"node": load["node"], "fy": size * load["fy"], "case": "G"} for load in frame["node_loads"]]
    live = [
        {"member": "b1_1", "at": 2, "fy": -0.1 * size, "case": "Q"},
        {"member": "c1_0", "qx": 0.002 * size, "from": 1, "case": "W"},
        {"member": "c1_1", "qy": -0.1 * size, "qy_end": 0, "case": "Q", "constant": True},
    ]
    combinations = [
        {"id": f"C{index}", "factors": {"G": rng.uniform(1, 1.35)} | {case: rng.uniform(-1.5, 1.5) for case in cases}}
        for index, cases in enumerate(("QW", "W", "Q", "QW", "WQ"))
    ]
    return frame | {"node_loads": dead, "member_loads": live, "combinations": combinations, "sway": 0.002 * (seed % 2)}


def by_hand(frame, combination):
    def factored(loads):
        return [
            {
                key: value * combination["factors"][load["case"]] if key in SIZES else value
                for key, value in load.items()
            }
            for load in loads
            if load["case"] in combination["factors"]
        ]

    return frame | {name: factored(frame[name]) for name in ("node_loads", "member_loads")} | {"combinations": None}


def results(answer):
    """By kind, such as all ux, so that each can be compared on its own scale."""
    kinds = {}
    for pointer, value in leaves(answer):
        if isinstance(value, float) and not pointer.startswith(("/error_estimate", "/curve")):
            kinds.setdefault(pointer.rstrip("/0123456789").rpartition("/")[2], {})[pointer] = value
    return kinds


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", ["buckling", "first-order", "second-order", "redistribution", "path"])
def test_each_is_the_frame_with_its_loads_factored_by_hand(name, seed):
    assert_each_is_as_alone(name, with_cases(seed) | (GOAL if name == "path" else {}))


def assert_each_is_as_alone(name, frame):
    answer = ask(f"frame/{name}", frame)
    for combination in frame["combinations"]:
        got, wanted = answer["combinations"][combination["id"]], ask(f"frame/{name}", by_hand(frame, combination))
        assert warnings(got) <= warnings(wanted) <= warnings(answer)
        for kind, values in results(wanted).items():
            tolerance = 1e-9 if kind == "critical_load_factor" else 1e-6
            assert results(got)[kind] == near(values, tolerance, tolerance * max(map(abs, values.values())))
    governing = answer["combinations"][answer["governing_combination"]]
    assert all(answer[key] == value for key, value in governing.items() if key != "warnings")


@pytest.mark.parametrize("seed", range(4))
def test_the_least_factor_governs_or_the_largest_moment_and_the_envelope_holds_all(seed):
    for name in ("buckling", "second-order"):
        answer = ask(f"frame/{name}", with_cases(seed))
        assert answer["critical_load_factor"] == min(
            each["critical_load_factor"] for each in answer["combinations"].values()
        )
    answer = ask("frame/first-order", with_cases(seed) | {"samples": 801})
    each, envelope = list(answer["combinations"].values()), answer["envelope"]
    assert max(member["max_moment"] for member in answer["members"].values()) == max(
        member["max_moment"] for member in envelope["members"].values()
    )
    for key, member in envelope["members"].items():
        forces = [force for state in each for force in state["members"][key]["stations"]["N"]]
        assert [member["min_axial_force"], member["max_axial_force"]] == near([min(forces), max(forces)], 1e-3, 1e-12)
        assert member["max_moment"] == max(state["members"][key]["max_moment"] for state in each)
    for key, reaction in envelope["reactions"].items():
        forces = [state["reactions"][key]["fy"] for state in each]
        assert [reaction["min_fy"], reaction["max_fy"]] == [min(forces), max(forces)]


@pytest.mark.parametrize("change", [{}, {"EA": None}, {"shear_stiffness": 1e5, "bow": 0.005}])
def test_many_on_a_large_frame_share_their_work_and_keep_their_answers(change):
    """They range from uplift to 90 % of the critical load, and the towers' two lowest modes change places."""
    tower, rng = storeys(4, 1), random.Random(0)
    nodes = [
        each | {"id": f"{side}{each['id']}", "x": each["x"] + 10 * side} for side in (0, 1) for each in tower["nodes"]
    ]
    members = [
        each | change | {key: f"{side}{each[key]}" for key in ("id", "start", "end")}
        for side in (0, 1)
        for each in tower["members"]
    ]
    size = (
        100
        * ask("frame/buckling", tower | {"members": [each | change for each in tower["members"]]})[
            "critical_load_factor"
        ]
    )
    loads = [
        {"node": f"{side}{each['node']}", "fy": -size, "case": case}
        for side, case in enumerate("LR")
        for each in tower["node_loads"]
    ]
    shares = [{"L": rng.uniform(-0.1, 0.9), "R": rng.uniform(0.1, 0.9), "W": rng.uniform(-1, 1)} for _ in range(12)]
    frame = {"nodes": nodes, "members": members, "node_loads": loads, "samples": 0}
    frame["member_loads"] = [{"member": f"{side}c4_0", "qx": 10, "case": "W"} for side in (0, 1)]
    frame["combinations"] = [
        {"id": str(index), "factors": each} for index, each in enumerate([*shares, {"L": 0.5, "R": 0.5}])
    ]
    assert_each_is_as_alone("second-order", frame)


def post(*shares, **more):
    """A cantilever, with combinations that are these shares of its Euler load."""
    loads = [{"node": "1", "fy": -(math.pi**2) / 4, "case": "G"}, {"node": "1", "fx": 1e-3, "case": "W"}]
    combinations = [{"id": f"x{share}", "factors": {"G": share, "W": 1}} for share in shares]
    return chain([(0, 0), (0, 1)], FIXED, [], EI=1) | {"node_loads": loads, "combinations": combinations} | more


def test_those_that_are_past_their_critical_load_are_named():
    problem = refusal("frame/second-order", post(0.5, 1.25, 0.9, 2))
    assert (problem["code"], problem["combination"], problem["critical_load_factor"]) == (
        "above_critical_load",
        "x2",
        near(0.5),
    )
    assert pointers(problem) == ["/combinations/1", "/combinations/3"] and "'x1.25'" in problem["detail"]
    answer = ask("frame/first-order", post(0.5, 1.001, 0.999, -3))
    assert [name for name, each in answer["combinations"].items() if warnings(each)] == ["x1.001"]
    assert answer["warnings"][0]["detail"].startswith("Combination 'x1.001'")
    assert warnings(ask("frame/first-order", post(0.5, 0.6, 0.9))) == set()


def test_a_higher_utilization_in_another_combination_is_not_hidden():
    steel = {"material": {"preset": "S235"}}
    frame = {
        "nodes": [node("A", 0, 0, FIXED), node("B", 0, 8), node("C", 3, 0, FIXED), node("D", 3, 0.5)],
        "members": [bar(name, section={"shape": "square", "side": 0.1}, **steel) for name in ("AB", "CD")],
        "node_loads": [{"node": "B", "fy": -2e4, "case": "slender"}, {"node": "D", "fy": -3e6, "case": "stocky"}],
        "combinations": [{"id": case, "factors": {case: 1}} for case in ("slender", "stocky")],
    }
    answer = ask("frame/buckling", frame | {"method": "en1993"})
    assert answer["governing_combination"] == "slender" and answer["utilization"] < 1
    assert answer["combinations"]["stocky"]["utilization"] > 1 and "higher_utilization" in warnings(answer)


def test_without_combinations_every_load_acts_once():
    assert ask("frame/first-order", post())["reactions"]["0"] == near(
        {"fx": -1e-3, "fy": math.pi**2 / 4, "moment": 1e-3}
    )


def test_no_load_is_left_out_in_silence():
    assert "case_unused" in warnings(ask("frame/buckling", post(combinations=[{"id": "a", "factors": {"G": 1}}])))
    frame = post(1)
    del frame["node_loads"][0]["case"]
    assert pointers(refusal("frame/buckling", frame)) == ["/node_loads/0/case", "/combinations/0/factors/G"]
    assert pointers(refusal("frame/buckling", post(1, 1))) == ["/combinations/1/id"]
    assert pointers(refusal("frame/buckling", post(combinations=[{"id": "a", "factors": {}}]))) == [
        "/combinations/0/factors"
    ]
    assert refusal("frame/buckling", post(*range(101)))["code"] == "limit_exceeded"


def test_stations_can_be_left_out_and_csv_has_every_combination():
    answer = ask("frame/first-order", post(0.1, 0.2, samples=0))
    assert set(map(len, answer["combinations"]["x0.1"]["members"]["m0"]["stations"].values())) == {0}
    assert pointers(refusal("frame/first-order", post(samples=1))) == ["/samples"]
    for name, samples, rows in (("first-order", 0, 2), ("second-order", 3, 6), ("buckling", 0, 2), ("buckling", 3, 6)):
        table = list(csv.DictReader(io.StringIO(ask(f"frame/{name}", post(0.1, 0.2, samples=samples), "csv").decode())))
        assert [row["combination"] for row in table] == ["x0.1"] * (rows // 2) + ["x0.2"] * (rows // 2)


def test_factors_can_be_symbols_and_be_sought():
    frame = post(0.1, symbols={"g": 0.2}) | {"combinations": [{"id": "a", "factors": {"G": "=g"}}]}
    assert ask("frame/buckling", frame)["formula"] == "1/g"
    search = {"vary": "/combinations/0/factors/G", "between": [0.1, 3], "select": "/critical_load_factor", "equals": 2}
    assert ask("seek", {"calculation": "frame/buckling", "input": frame} | search)["value"] == near(0.5)


def test_the_grader_marks_within_a_combination():
    first = 1e-3 / 3
    answers = {
        "/governing_combination": "x0.5",
        "/combinations/x0.2/first_order/nodes/1/ux": 1.5 * first,
        "/combinations/x0.2/nodes/1/ux": 1.5 * first / (1 - 0.2),
        "/combinations/x0.5/reactions/0/moment": 1e-3,
    }
    request = {"calculation": "frame/second-order", "input": post(0.2, 0.5), "decimal_mark": "."}
    marks = ask("grade", request | {"answers": [{"quantity": at, "answer": each} for at, each in answers.items()]})[
        "answers"
    ]
    assert [each["verdict"] for each in marks] == ["correct", "incorrect", "follow_through", "incorrect"]
    assert marks[3]["mistake"] == "first_order_only"
