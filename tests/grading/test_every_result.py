"""Any single result of any calculation can be marked."""

import random
from dataclasses import replace

import pytest

from schemas.wire.pointer import leaves
from tests.support.answered import SOLVABLE, solved_case
from tests.support.calling import ask, warnings
from tests.support.cases import name_of

FLOATING = {"name": "no points", "calculation": "column/eigenvalues"}
FLOATING["input"] = {"segments": [{"length": 1, "EI": 1, "foundation": 50}]}


@pytest.mark.parametrize("case", [*SOLVABLE, FLOATING], ids=name_of)
def test_right_answers_are_correct_and_wild_ones_are_not(case):
    rng, problem = random.Random(case["name"]), {name: case[name] for name in ("calculation", "input")}
    run = solved_case(case)
    if "thick_section" in warnings(run.answer):  # marking keeps the nominal strength
        run = run.calculation.solved(replace(run.request, for_marking=True))
    results = [
        (pointer, value)
        for pointer, value in leaves(run.answer)
        if not any(part in pointer for part in ("/warnings", "/not_checked", "/curve/", "/stations/", "/shape/"))
    ]
    results = rng.sample(results, min(len(results), 60))

    def marked(typed):
        answers = [{"quantity": pointer, "answer": typed(value)} for pointer, value in results]
        return ask("grade", problem | {"answers": answers, "reveal": True, "decimal_mark": "."})["answers"]

    right = marked(lambda value: f"{value:.4g}" if isinstance(value, float) else str(value))
    assert [each for each in right if each["verdict"] != "correct"] == []
    wild = marked(lambda value: rng.choice([-3.3, 0.31, 7e30, 1e-200, 1e300, "y", "none"]) if value else 1e9)
    assert sum(each["verdict"] == "correct" for each in wild) <= len(wild) / 5
