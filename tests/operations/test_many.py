"""batch and sweep."""

import csv
import io

import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.models import ROD

LOAD = 65113.18102862961
CHECK = {"calculation": "column/check", "input": ROD}


def test_each_faulty_entry_fails_alone():
    entries = [
        CHECK,
        5,
        None,
        {"calculation": "column/chek", "input": ROD},
        {"calculation": "batch", "input": {"requests": []}},
        CHECK,
    ]
    results = ask("batch", {"requests": entries})["results"]
    assert [result["status"] for result in results] == [200, 422, 422, 422, 422, 200]
    assert results[5]["body"] == ask("column/check", ROD) and "column/check" in results[3]["body"]["detail"]


def test_the_batchs_units_hold_where_an_entry_has_none():
    typed = ROD | {"material": {"E": "210 GPa"}}
    entries = [CHECK | {"input": typed}, CHECK | {"input": typed | {"units": {"force": "N"}}}]
    results = ask("batch", {"units": {"force": "kN"}, "requests": entries})["results"]
    assert [result["body"]["critical_load"] for result in results] == near([LOAD / 1000, LOAD])


def test_a_full_answer_fails_only_the_entries_that_no_longer_fit(monkeypatch):
    monkeypatch.setattr("service.operations.batch.MAX_ANSWER_BYTES", 2**20 + 3000)
    statuses = [result["status"] for result in ask("batch", {"requests": [CHECK] * 6})["results"]]
    assert statuses[0] == 200 and statuses[-1] == 422 and statuses == sorted(statuses)


SWEEP = CHECK | {
    "vary": {"/section/diameter": ["40 mm", 0.08], "/length": [2, -1, 4]},
    "select": ["/critical_load", "/regime"],
}


def test_a_sweep_gives_every_combination_and_says_which_failed():
    answer = ask("sweep", SWEEP)
    assert answer["columns"] == ["/section/diameter", "/length", "/critical_load", "/regime"]
    assert [row[2] for row in answer["rows"]] == [
        near(LOAD),
        None,
        near(LOAD / 4),
        near(16 * LOAD),
        None,
        near(4 * LOAD),
    ]
    assert [failure["row"] for failure in answer["failures"]] == [1, 4]
    assert warnings(answer) == {"elastic_range_unchecked", "rows_failed"}


def test_a_sweep_as_csv_has_numbers_under_their_units():
    header, first, *_ = csv.reader(io.StringIO(ask("sweep", SWEEP, "csv").decode()))
    assert header == ["/section/diameter [m]", "/length [m]", "/critical_load [N]", "/regime"] and first[0] == "0.04"


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"select": ["/critical"]}, "/select/0"),
        ({"select": ["/section"]}, "/select/0"),
        ({"vary": {"/lenght": [1]}}, "/vary/~1lenght"),
        ({"vary": {"/length": []}}, "/vary/~1length"),
        ({"vary": {"/length": [-1]}}, "/input/length"),
        ({"calculation": "sweep"}, "/calculation"),
    ],
)
def test_faults_of_a_sweep(change, pointer):
    assert pointers(refusal("sweep", SWEEP | change)) == [pointer]
