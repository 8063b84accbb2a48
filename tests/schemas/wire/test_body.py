"""From bytes to a request, and the faults of fields."""

import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from service.calculations.core.errors import Problem
from service.operations.registry import parse
from tests.support.calling import ask, pointers, refusal
from tests.support.models import ROD

DOCUMENT = {"E": "2,1×10^5 N/mm²", "angle": "60°", "name": "Stütze – 1"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(encoding):
    assert parse(json.dumps(DOCUMENT, ensure_ascii=False).encode(encoding)) == DOCUMENT


@pytest.mark.parametrize(
    ("body", "line", "column", "word"),
    [
        (b"", 1, 1, "empty"),
        (b'{"a": 1,\n "b": }', 2, 7, "value"),
        (b'{"a": {"b": 1},\n  "b": "a", "\\u0061": 2}', 2, 13, "Duplicate key 'a'"),
        (b'{"a": "NaN", "b": NaN}', 1, 19, "NaN"),
        (b'{"a": "\\ud800"}', 1, 8, "surrogate"),
        (b'{"a": 1,\n}', 1, 8, "trailing comma"),
        (b'{"a": [1, 2, ]}', 1, 12, "trailing comma"),
        (b'{"a": 1, // in m\n"b": 2}', 1, 10, "comment"),
        (b'{"a": 1} # rod', 1, 10, "comment"),
        ("{“a”: 1}".encode(), 1, 2, "curly quote"),
        (b"{'a': 1}", 1, 2, "single quote"),
        (b'{"a": 1,5}', 1, 8, "decimal comma"),
        ('{"a":\u00a01}'.encode(), 1, 6, "no-break space"),
    ],
)
def test_malformed_json_has_its_place(body, line, column, word):
    with pytest.raises(Problem, match=word) as raised:
        parse(body)
    assert (raised.value.code, raised.value.more) == ("malformed_json", {"line": line, "column": column})


# Each would take hours if any part of the reader were quadratic.
@pytest.mark.parametrize("piece", [b"[", b'{"a":', b'"', b'\\"', b'"[', b" ", b"\\ud800"])
def test_megabytes_of_one_token_are_refused(piece):
    with pytest.raises(Problem) as raised:
        parse(b"[" * 20 + b"{}," * 20 + b'"' * piece.startswith(b"\\") + piece * (4_000_000 // len(piece)))
    assert raised.value.code in ("malformed_json", "limit_exceeded")


def test_brackets_in_text_are_no_nesting():
    assert parse(json.dumps({"a": "[" * 100 + '\\"{'}).encode()) == {"a": "[" * 100 + '\\"{'}


@settings(max_examples=2000)
@given(st.binary(max_size=60) | st.text('{}[]":,\\ud80aN1e-.Infity \n', max_size=40).map(str.encode))
def test_any_bytes_give_json_or_a_clean_error(data):
    with suppress(Problem):
        document = parse(data)
        assert json.loads(json.dumps(document)) == document


def test_all_faults_are_reported_at_once():
    request = {
        "lenght": 2,
        "ends": "loose",
        "section": {"shape": "tube", "diameter": "4 kN"},
        "material": {"E": 10**400},
    }
    problem = refusal("column/check", request)
    assert set(pointers(problem)) == {
        "/lenght",
        "/length",
        "/ends",
        "/section/diameter",
        "/section/thickness",
        "/material/E",
    }
    assert "Did you mean 'length'?" in problem["detail"]


def test_null_is_a_field_left_out_and_names_take_any_case():
    written = ROD | {"load": None, "k": None, "ends": "PINNED_PINNED", "units": {"force": "n", "length": "M"}}
    assert ask("column/check", written) == ask("column/check", ROD)
