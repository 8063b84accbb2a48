"""However a table is saved, it gives the verdicts of a clean one or a refusal, and comes back as it was sent."""

import random

import pytest

from schemas.operations.table import MAX_COLUMNS, MAX_TABLE_ROWS
from service.calculations.core.errors import Problem
from tests.support.calling import near
from tests.support.models import ROD_LOAD
from tests.support.tables import SHARED_ROD, answered, column_of, numbers_of, rows_in, solved_table, table_refusal

# Each file has two rods: 2000.5 mm under 62.5 kN, and 2500 mm under 42.5 kN. Euler's load goes with 1/l².
UTILIZATIONS = [load * 1e3 / ROD_LOAD * (length / 2000) ** 2 for length, load in ((2000.5, 62.5), (2500, 42.5))]
GERMAN = "Stütze;Länge [mm];Last [kN]\r\nSüd;2.000,5;62,5\r\nNord;2500;42,5\r\n"
FILES = {
    "clean": ("length,load\n2000.5,62.5\n2500,42.5\n", "utf-8"),
    "Excel, English": ('Mark,Length (mm),Load (kN)\r\nA,"2,000.5",62.5\r\nB,"2,500",42.5\r\n', "cp1252"),
    "Excel, German": (GERMAN, "cp1252"),
    "Excel, UTF-8": (GERMAN, "utf-8-sig"),
    "Excel, Unicode text": (GERMAN.replace(";", "\t"), "utf-16"),
    "Excel, Macintosh": (GERMAN.replace("\r\n", "\r"), "mac_roman"),
    "Excel, MS-DOS": (GERMAN, "cp850"),
    "Excel, French": ("Repère;length [mm];load [kN]\r\nÉ1;2\u00a0000,5;62,5\r\nÉ2;2\u00a0500;42,5\r\n", "cp1252"),
    "narrow spaces": ("length;load\n2\u202f000,5;62,5\n2\u202f500;42,5\n", "utf-8"),
    "Excel, Swiss": ("Länge;Last\r\n2’000.5;62.5\r\n2’500;42.5\r\n", "cp1252"),
    "scientific": ("length;load\n2,0005E+03;6,250E+01\n2,500E+03;4,250E+01\n", "utf-8"),
    "LibreOffice, German": ('Länge,Last\n"2000,5","62,5"\n2500,"42,500"\n', "utf-8"),
    "UTF-16 with no mark": (GERMAN, "utf-16-le"),
    "umlauts in two parts": (GERMAN.replace("ä", "a\u0308"), "utf-8"),
    "sep=": ("sep=;\r\nlength;load\r\n2000,5;62,5\r\n2500;42,5\r\n", "utf-8"),
    "title and empty rows": ("Struts, 3.5 m;;\n;;\nlength;load;\n\n2000,5;62,5;\n;;\n2500;42,5;\n;;\n", "utf-8"),
    "typed with spaces": ("LENGTH , Load\n 2000.5 , 62.5\n2500,  42.5", "utf-8"),
    "bars": ("| length | load |\n| 2000.5 | 62.5 |\n| 2500 | 42.5 |\n", "utf-8"),
    "units in the cells": ("length [mm],load\n2.0005 m,62500 N\n250 cm,42.5\n", "utf-8"),
    "units in words": ("Laenge in m;last_N\n2,0005;62500\n2,5;42500\n", "utf-8"),
    "units after a comma or stroke": ("length, m;load / N\n2,0005;62500\n2,5;42500\n", "utf-8"),
    "a row of units": ("length;load\n[m];N\n2,0005;62500\n2,5;42500\n", "utf-8"),
    "units above the header": ("m;N\nlength;load\n2,0005;62500\n2,5;42500\n", "utf-8"),
    "a header in two lines": ('"length\n[m]",load\n2.0005,62.5\n2.5,42.5\n', "utf-8"),
    "the header on every page": ("length,load\n2000.5,62.5\nlength,load\n2500,42.5\n", "utf-8"),
}


@pytest.mark.parametrize(("text", "encoding"), FILES.values(), ids=FILES)
def test_a_file_gives_the_verdicts_of_a_clean_one_and_again_with_its_results(text, encoding):
    content = solved_table(text.encode(encoding)).content
    rows = [
        row for row in rows_in(content.decode(encoding).replace("length\n", "length ")) if row["passes"] is not None
    ]
    assert column_of(rows, "passes") == ["true", "false"]
    assert numbers_of(rows, "utilization") == near(UTILIZATIONS)
    assert solved_table(content).content == content


def test_the_answer_has_the_files_dialect_and_its_rows_in_their_places():
    table = "sep=;\r\nHalle Süd\r\n\r\nLänge;Last\r\n2000;32,5\r\n\r\n2000;0\r\n"
    solved = solved_table(table.encode("cp1252"), select=["/section/Iy"])
    lines = solved.content.decode("cp1252").split("\r\n")
    assert lines[:4] == [
        "sep=;",
        "Halle Süd",
        "",
        "Länge;Last;result.section.Iy [mm4];passes;utilization;warnings;error",
    ]
    assert lines[4].startswith("2000;32,5;125663,706") and lines[5] == "" and lines[6].startswith("2000;0;")
    assert solved.charset == "windows-1252"


@pytest.mark.parametrize(
    ("table", "options", "load"),
    [
        ("length,load\n2000,1.250\n", {}, 1.25),
        ("length;load\n2000;1.250\n", {}, None),
        ("length;load\n2000,5;1.250\n", {}, None),
        ("length;load\n2000.5;1.250\n", {}, None),
        ("length;load\n2000;1.250\n", {"decimal_mark": ","}, 1250),
        ("length;load\n2000;1.250\n", {"decimal_mark": "."}, 1.25),
        ("length;load\n2000;1,250\n", {}, None),
        ("length;load;note\n2000;1,250;about 2,5\n", {}, None),
        ("length;load\n2000,5;1,250 kN\n", {}, 1.25),
        ("length;load\n2.000.000 µm;1,250\n", {}, 1.25),
        ("length;load\n2000,5;1,250\n2000.5;1\n", {}, None),
        ("length\tload\n2000\t1.250\n", {}, None),
        ("length\tload\n2000.5\t1.250\n", {}, 1.25),
        ('length,load\n2000,"1,250"\n', {}, None),
        ('length,load\n2000.5,"1,250"\n', {}, 1250),
        ('length,load\n"2000,5",1.250\n', {}, None),
        ("load\n1.250\n", {}, None),
        ("load\n1,250\n2,5\n", {}, 1.25),
    ],
)
def test_a_number_with_two_readings_is_settled_by_the_fields_cells_or_refused(table, options, load):
    row = answered(table, SHARED_ROD | {"length": 2000}, **options)[0]
    if load is None:
        assert row["error"].startswith("ambiguous_number: load: ") and row["passes"] == ""
    else:
        (critical,), (safety,) = numbers_of([row], "critical_load [kN]"), numbers_of([row], "safety_factor")
        assert critical / safety == near(load)


@pytest.mark.parametrize(
    "cell", ["01. Mai", "1-May", "01.05.2026", "#WERT!", "#N/A", "####", "-", "(12)", "=B2*2", "12 t", "1O"]
)
def test_what_a_spreadsheet_makes_of_a_number_fails_only_its_row(cell):
    rows = answered(f"length;load [kN]\n2000;{cell}\n2000;12\n")
    assert column_of(rows, "passes") == ["", "true"] and "load [kN]: " in rows[0]["error"]


@pytest.mark.parametrize("row", ["2000,62,5,heavy", "2000,62,5,"])
def test_an_unquoted_decimal_comma_fails_its_row_in_every_run(row):
    first = solved_table(f"length,load,note\n{row}\n2000,12,\n", column=["note="]).content
    for rows in (rows_in(first.decode()), answered(first, column=["note="])):
        assert column_of(rows, "passes") == ["", "true"] and "more cells" in rows[0]["error"]


def test_ditto_marks_do_not_swallow_a_row_unseen():
    assert "drawn the next row" in answered('length;load;note\n2000;12;"\n2000;99;"\n')[0]["error"]
    assert "Row 2 has a quotation mark" in table_refusal('length;load;note\n2000;12;"\n2000;99;\n').detail


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (b"PK\x03\x04\x14\x00", "Save its sheet as CSV"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "Save its sheet as CSV"),
        ("", "no line below"),
        ("length,load2000,12", "--data-binary"),
        ("length,load\n\n", "no row below"),
        ("2000,12\n2500,13\n", "No header"),
        ("required safety;2,5\nlength;load\n2000;12\n", "seems to give 'required_safety'"),
        ("length;load\n2000;12\nload;length\n12;2000\n", "another table"),
        ("length;load\n2000;12\nlength [m];load\n2;12\n", "another table"),
        ("length;load;unit\n2000;12;MN\n", "units of 'load'"),
    ],
)
def test_a_file_that_would_be_misread_is_refused(table, cause):
    problem = table_refusal(table)
    assert problem.code == "invalid_input" and cause in problem.detail


def test_too_many_rows_or_columns_are_refused_before_any_is_solved(monkeypatch):
    monkeypatch.setattr("service.operations.table.solving.RowReader", None)
    for table in ("2000,1\n" * (MAX_TABLE_ROWS + 1), "2000,1\n" * 10**5, "2000" + ",1" * MAX_COLUMNS):
        assert table_refusal(f"length,load\n{table}").code == "limit_exceeded"


@pytest.mark.parametrize("separator", [",", ";"])
def test_cells_that_are_passed_through_stay_text(separator):
    texts = ["=1+1", "@SUM(A1)", "-2+3", "+cmd|x", "a,=1+1", "a;=1+1", "a\n=1+1", "\t=1"]
    kept = ["007", "1.10", "-5", "a - b", "12, 13"]
    table = "\n".join(separator.join(["2000", "12", f'"{text}"']) for text in texts + kept)
    notes = column_of(answered(separator.join(["length", "load", f"=note\n{table}"])), "'=note")
    assert [note.replace("'", "") for note in notes] == texts + kept and notes[len(texts) :] == kept
    assert all("'" in note for note in notes[: len(texts)])


@pytest.mark.parametrize("seed", range(10))
def test_a_mangled_file_is_answered_or_refused(seed):
    rng = random.Random(seed)
    for text, encoding in FILES.values():
        data = bytearray(text.encode(encoding))
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(data))
            data[at : at + rng.randint(0, 2)] = rng.choice(
                [b"", *(bytes([each]) for each in b'\0\n\r",;.[(=/0\x81\xff')]
            )
        try:
            assert b"internal_error" not in solved_table(bytes(data)).content.replace(b"\0", b"")
        except Problem as problem:
            assert problem.status == 422
