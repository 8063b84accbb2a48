"""Extreme and mangled requests give a right answer or a refusal."""

import json
import math
import random

import pytest

from schemas.pointer import keys, leaves, replaced
from service.calculations.errors import Problem
from service.operations.registry import OPERATIONS
from service.solvers import budget
from tests.support.calling import ask, near, refusal
from tests.support.cases import EXAMPLES, name_of
from tests.support.models import FIXED, ROD, chain, node, storeys

ODD = [
    0,
    -1,
    1e-300,
    1e300,
    1e-30,
    1e30,
    1e-12,
    1e12,
    True,
    None,
    "",
    "x",
    "1e9 m",
    [],
    {},
    [[]],
    {"a": 1},
    0.5,
    2,
    "<&\x00>",
]


def mangled(request, rng):
    """Mostly numbers of another size, which reach the solvers; sometimes nonsense, which must not."""
    numbers = [(pointer, value) for pointer, value in leaves(request) if type(value) in (int, float)]
    for pointer, value in rng.sample(numbers, min(rng.randint(1, 3), len(numbers))):
        factor = (
            rng.choice([1] * 9 + [-1])
            * rng.uniform(0.2, 3)
            * 10.0 ** rng.choice([0, 0, 0, 2, -2, 5, -5, 12, -12, 25, -25])
        )
        request = replaced(request, keys(pointer), (value or 1) * factor)
    if rng.random() < 0.3:
        path = keys(rng.choice(list(leaves(request)))[0])
        request = replaced(request, path[: rng.randint(1, len(path))], rng.choice(ODD))
    return request


def exercise(example, seed):
    """The answer in every format, or the code of the refusal."""
    rng, name = random.Random(f"{example['name']}{seed}"), example["calculation"]
    request = mangled(example["input"], rng) | {"explain": True, "mathml": True, "language": rng.choice(["en", "de"])}
    try:
        with budget.limited_to(2):
            answer = ask(name, request)
            json.dumps(answer, allow_nan=False)
            if name == "batch":
                return max((result["body"].get("code", "answered") for result in answer["results"]), default="answered")
            assert all(b"nan" not in ask(name, request, each).lower().split(b" ") for each in OPERATIONS[name].formats)
    except Problem as problem:
        assert problem.status == 422 and problem.detail
        return problem.code
    return "answered"


@pytest.mark.parametrize("example", EXAMPLES, ids=name_of)
def test_a_mangled_example_is_answered_or_refused(example):
    count = 8 if example["calculation"] == "frame/path" else 30
    assert {exercise(example, seed) for seed in range(count)} - {"answered"}


@pytest.mark.parametrize("size", [1e-300, 1e-39, 1e-12, 1e12, 1e39, 1e300])
@pytest.mark.parametrize("field", ["length", "EI", "force"])
def test_extreme_sizes(size, field):
    length, EI, force = (size if name == field else 1 for name in ("length", "EI", "force"))
    frame = chain([(0, 0), (0, length)], FIXED, [], EI=EI) | {"node_loads": [{"node": "1", "fy": -force}]}
    column = {"segments": [{"length": length, "EI": EI}], "points": [{"at": 0, "support": "fixed"}]}
    for name, request in (
        ("frame/buckling", frame),
        ("column/eigenvalues", column | {"loads": [{"at": length, "force": force}]}),
    ):
        if 1e-40 < size < 1e40:
            assert ask(name, request)["critical_load_factor"] == near(math.pi**2 / 4 * EI / length**2 / force)
        else:
            assert refusal(name, request)["code"] == "limit_exceeded"


@pytest.mark.parametrize(
    ("name", "request_"),
    [
        ("column/eigenvalues", {"segments": [{"length": 1, "EI": 1}], "modes": 51}),
        ("column/eigenvalues", {"segments": [{"length": 1, "EI": 1}] * 5001}),
        ("column/eigenvalues", {"segments": [{"length": 1, "EI": 1, "foundation": 1e30}]}),
        ("column/check", ROD | {"length": "1" * 101}),
        ("frame/buckling", storeys(40, 10) | {"modes": 50, "samples": 2001}),
        ("frame/second-order", storeys(40, 10) | {"samples": 2001}),
        ("batch", {"requests": [{}] * 1001}),
        (
            "sweep",
            {
                "calculation": "column/check",
                "input": ROD,
                "vary": {"/length": [1] * 101, "/load": [1] * 100},
                "select": ["/passes"],
            },
        ),
    ],
)
def test_limits(name, request_):
    assert refusal(name, request_)["code"] == "limit_exceeded"


def test_a_tangle_of_members_is_refused_before_it_fills_the_memory():
    rng = random.Random(1)
    nodes = [node(str(i), rng.random(), rng.random(), FIXED if i == 0 else ()) for i in range(1700)]
    pairs = [(i, i + 1) for i in range(1699)] + [rng.sample(range(1700), 2) for _ in range(3300)]
    members = [{"id": str(i), "start": str(a), "end": str(b), "EI": 1} for i, (a, b) in enumerate(pairs)]
    assert refusal("frame/buckling", {"nodes": nodes, "members": members})["code"] == "limit_exceeded"


def test_the_time_budget_ends_a_request():
    with budget.limited_to(0):
        problem = refusal("frame/buckling", storeys(2, 2))
    assert problem["code"] == "limit_exceeded" and "time budget" in problem["detail"]
