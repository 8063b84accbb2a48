"""Sends a table as a client would, with no server, and reads the answer as a spreadsheet would."""

import csv
import io

import pytest

from service.calculations.core.errors import Problem
from service.operations.table.solving import solve_table

# Pinned and 2000 mm long, this rod buckles at ROD_LOAD, which is 65.1 kN.
SHARED_ROD = {
    "units": {"force": "kN", "length": "mm"},
    "ends": "pinned-pinned",
    "section": {"shape": "circle", "diameter": 40},
    "material": {"preset": "S235"},
}


def solved_table(table, shared=SHARED_ROD, calculation="column/check", **options):
    return solve_table(
        {"calculation": calculation} | options, table if isinstance(table, bytes) else table.encode(), shared
    )


def rows_in(text):
    """The rows below the header, by their headers. Only the header has the word `passes`."""
    lines = text.splitlines(keepends=True)
    start = next(index for index, line in enumerate(lines) if "passes" in line)
    separator = lines[start].rstrip()[-len("error") - 1]
    return list(csv.DictReader(io.StringIO("".join(lines[start:]), newline=""), delimiter=separator))


def answered(table, shared=SHARED_ROD, calculation="column/check", **options):
    return rows_in(solved_table(table, shared, calculation, **options).content.decode())


def column_of(rows, header):
    return [row[header] for row in rows]


def numbers_of(rows, header):
    return [float(cell.replace(",", ".")) for cell in column_of(rows, header)]


def table_refusal(table, shared=SHARED_ROD, calculation="column/check", **options):
    with pytest.raises(Problem) as raised:
        solved_table(table, shared, calculation, **options)
    return raised.value
