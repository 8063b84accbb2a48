"""batch and sweep."""

import csv
import io

import pytest

from tests.support.calling import ask, near, pointers, refusal, warnings
from tests.support.models import ROD, ROD_LOAD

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
    assert [result["body"]["critical_load"] for result in results] == near([ROD_LOAD / 1000, ROD_LOAD])


IN_MM = {"units": {"force": "N", "length": "mm"}}
ROD_IN_MM = ROD | {"length": 2000, "section": {"shape": "circle", "diameter": 40}, "material": {"E": 210000}}


@pytest.mark.parametrize("own", [{}, {"units": None}, {"units": {}}, {"units": {"force": None, "length": None}}])
def test_units_that_are_left_out_in_any_way_are_the_shared_ones(own):
    check = CHECK | {"input": ROD_IN_MM | own}
    sweep = check | {"vary": {"/load": [1]}, "select": ["/critical_load"]}
    grade = check | {"answers": [{"quantity": "/effective_length", "answer": "2 m"}]}
    entries = [check, {"calculation": "sweep", "input": sweep | own}, {"calculation": "grade", "input": grade}]
    bodies = [result["body"] for result in ask("batch", IN_MM | {"requests": entries})["results"]]
    bodies.append(ask("sweep", sweep | IN_MM))
    assert [body["units"] for body in bodies] == [IN_MM["units"]] * 4 and bodies[2]["score"] == 1


def test_a_null_takes_the_shared_decimal_mark_too():
    entry = CHECK | {"input": ROD | {"length": "2.000 mm", "decimal_mark": None}}
    (result,) = ask("batch", {"decimal_mark": ",", "requests": [entry]})["results"]
    assert result["body"]["critical_load"] == near(ROD_LOAD)


def test_half_a_system_of_units_is_warned_of():
    check = CHECK | {"input": ROD | {"units": {"force": "N"}}}
    (result,) = ask("batch", IN_MM | {"requests": [check]})["results"]
    swept = ask("sweep", IN_MM | check | {"vary": {"/load": [1]}, "select": ["/critical_load"]})
    assert result["body"]["critical_load"] == near(ROD_LOAD)
    assert "units_not_shared" in warnings(result["body"]) & warnings(swept)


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
        near(ROD_LOAD),
        None,
        near(ROD_LOAD / 4),
        near(16 * ROD_LOAD),
        None,
        near(4 * ROD_LOAD),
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


def test_a_sweep_over_a_symbol_knows_its_dimension():
    problem = ROD | {"symbols": {"l": "1 m"}, "length": "=2*l", "ends": "pinned-pinned"}
    request = {"calculation": "column/check", "input": problem, "select": ["/effective_length"]}
    table = ask("sweep", request | {"vary": {"/symbols/l": ["50 cm", "2 m"]}}, "csv").decode().splitlines()
    assert table == ["/symbols/l [m],/effective_length [m]", "0.5,1.0", "2.0,4.0"]


@pytest.mark.parametrize("index", ["²", "٣"])
def test_an_index_in_other_digits_is_refused(index):
    column = {"segments": [{"length": 1, "EI": 1}], "points": [{"at": 0, "support": "fixed"}]}
    sweep = {"calculation": "column/eigenvalues", "input": column, "vary": {"/segments/0/EI": [1, 2]}}
    assert pointers(refusal("sweep", sweep | {"select": [f"/modes/{index}/load"]})) == ["/select/0"]


def test_an_unforeseen_error_fails_only_its_entry(monkeypatch, caplog):
    monkeypatch.setattr("service.calculations.columns.check.duty_of", lambda *_: {}["s3cret"])
    entries = [
        {"calculation": "column/check", "input": ROD},
        {"calculation": "sections/properties", "input": {"section": ROD["section"]}},
    ]
    failed, answered = ask("batch", {"requests": entries})["results"]
    assert (failed["status"], failed["body"]["code"], answered["status"]) == (500, "internal_error", 200)
    assert "s3cret" not in str(failed) and caplog.records[0].exc_info[0] is KeyError


def _swept(calculation, request, vary, *select, format_name="json"):
    return ask("sweep", {"calculation": calculation, "input": request, "vary": vary, "select": select}, format_name)


@pytest.mark.parametrize(
    ("given", "values"),
    [
        ({"from": 0.1, "to": 0.4, "step": 0.1}, [0.1, 0.2, 0.3, 0.4]),
        ({"from": "2 m", "to": "100 cm", "count": 3}, [2, 1.5, 1]),
        ({"from": 2, "to": 1.2, "step": "-500 mm"}, [2, 1.5, 1.2]),
        ({"from": 2, "to": 2, "step": 1}, [2]),
    ],
)
@pytest.mark.parametrize("pointer", ["/length", "/symbols/l"])
def test_a_range_has_both_its_ends(given, values, pointer):
    request = ROD | {"symbols": {"l": "3 m"}, "length": "=l"}
    rows = _swept("column/check", request, {pointer: given}, "/slenderness")["rows"]
    assert rows == [[value, near(100 * value)] for value in values]


@pytest.mark.parametrize(
    ("vary", "pointer"),
    [
        ({"/length": {"from": 1, "to": 2, "step": 0}}, "/vary/~1length/step"),
        ({"/length": {"from": 1, "to": 2}}, "/vary/~1length/step"),
        ({"/length": {"from": "1 kN", "to": 2, "count": 2}}, "/vary/~1length/from"),
        ({"/length": {"from": 1, "to": 1e30, "step": 1e-30}}, "/vary/~1length"),
        ({"/ends": {"from": 1, "to": 2, "count": 2}}, "/vary/~1ends"),
        (dict.fromkeys(("/length", "/load"), {"from": 1, "to": 2, "count": 101}), "/vary"),  # noqa: RUF024
    ],
)
def test_a_faulty_range_is_named(vary, pointer):
    request = {"calculation": "column/check", "input": ROD, "vary": vary, "select": ["/slenderness"]}
    assert pointers(refusal("sweep", request)) == [pointer]


def test_each_row_can_show_its_warnings():
    request = ROD | {"material": {"preset": "S235"}, "method": "euler"}
    sweep = "column/check", request, {"/length": [2, 0.2]}, "/critical_load", "/warnings"
    assert [row[-1] for row in _swept(*sweep)["rows"]] == [[], ["outside_elastic_range"]]
    assert _swept(*sweep, format_name="csv").endswith(b",outside_elastic_range\r\n")
    assert b"outside elastic range" in _swept(*sweep, format_name="html")


@pytest.mark.parametrize(("at", "warns"), [(2, True), ("end", False), (1, False)])
def test_a_sweep_and_a_search_say_where_a_support_stays_behind(at, warns):
    column = {"segments": [{"length": 2, "EI": 1}], "points": [{"at": 0, "support": "fixed"}, {"at": at, "spring": 0}]}
    swept = _swept("column/eigenvalues", column, {"/segments/0/length": [2, 3]}, "/critical_load")
    search = {"vary": "/segments/0/length", "between": [2, 4], "select": "/critical_load", "equals": 0.3}
    found = ask("seek", {"calculation": "column/eigenvalues", "input": column} | search)
    assert ["point_left_behind" in warnings(each) for each in (swept, found)] == [warns] * 2


def test_a_batch_repeats_each_id_and_counts_its_verdicts():
    """The rod buckles at 65.1 kN."""
    rod = ROD | {"material": {"preset": "S235"}}
    loads = {"A 1": 1e4, 2: 9e4, "no load": None, "wrong unit": "5 m"}
    entries = [
        {"id": name, "calculation": "column/check", "input": rod | {"load": load}} for name, load in loads.items()
    ]
    entries += [{"id": "no input"}, {"id": ["a list"]}, entries[0] | {"id": None}]
    answer = ask("batch", {"requests": entries})
    assert [each.get("id", "none") for each in answer["results"]] == [*loads, "no input", "none", "none"]
    assert answer["summary"] == {"passed": 2, "failed": 1, "undecided": 1, "refused": 3}
