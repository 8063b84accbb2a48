"""Finds a file's separator and header, and sorts its columns and rows by what they contain."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from schemas.operations.table import MAX_COLUMNS, MAX_TABLE_ROWS
from schemas.sections import catalogue
from schemas.wire.faults import quote
from schemas.wire.fields import Quantity
from schemas.wire.language import say
from service.calculations.core.errors import Problem
from service.operations.table.dialect import SEPARATORS, Dialect, Record, opened, records, refused
from service.operations.table.headers import FieldNames, Target, folded, name_and_unit, plain_unit
from service.solvers.numerics import budget

_MOST_TITLE_ROWS, _MOST_CAPTIONS = 30, 500
# Given a table's headers and the cells of each column: the indices of the columns that an earlier run added.
EarlierResults = Callable[[Sequence[str], Sequence[Sequence[str]]], set[int]]


@dataclass(frozen=True)
class Column:
    index: int  # The column's index in the file.
    header: str
    cells: Sequence[str]  # One for each row, without the space around it.
    target: Target | None
    is_declared: bool  # Whether the caller said which field it contains, or that it contains none.

    @property
    def name(self) -> str:
        """Return the column's header for a message, or its number if it has none."""
        return " ".join(self.header.split())[:60] or say(f"column {self.index + 1}", f"Spalte {self.index + 1}")


@dataclass(frozen=True)
class Sheet:
    dialect: Dialect
    title: list[Record]  # The rows above the header.
    header: Record
    captions: list[Record]  # The rows below the header that contain units, or the header once more.
    rows: list[Record]
    columns: list[Column]  # The columns, without the results of an earlier run.


class _Declarations:
    """What the caller says of columns, each as 'Länge=length' or as 'Pos.='."""

    def __init__(self, given: Sequence[str], names: FieldNames) -> None:
        self._names, self._headers = names, [text.rpartition("=")[0].strip() for text in given]
        self._targets: list[Target | None] = []
        for index, text in enumerate(given):
            _, sign, field = text.rpartition("=")
            target = names.find(field)
            if not sign or (field.strip() and not target):
                detail = say(
                    "Must be a header, an equals sign and a field of the calculation, or nothing for no field.",
                    "Muss aus Überschrift, Gleichheitszeichen und einem Feld der Berechnung bestehen, oder ohne Feld"
                    " enden.",
                )
                raise Problem.at(f"/column/{index}", f"{detail} {names.near_miss(field) or ''}".strip())
            self._targets.append(target)
        self._folded = list(map(folded, self._headers))

    def index_for(self, header: str) -> int | None:
        """Return which declaration speaks of this header: by its very text, else in any spelling, else by its name."""
        if (text := " ".join(header.split())) in self._headers:
            return self._headers.index(text)
        spellings = (each for each in (folded(header), folded(name_and_unit(header)[0])) if each)
        return next((self._folded.index(each) for each in spellings if each in self._folded), None)

    def target_of(self, header: str) -> Target | None:
        if (index := self.index_for(header)) is None:
            return self._names.find(header)
        if (target := self._targets[index]) and not target.unit and isinstance(target.field, Quantity):
            return replace(target, unit=name_and_unit(header)[1])
        return target

    def refuse_unused(self, headers: Sequence[str]) -> None:
        for index in sorted(set(range(len(self._headers))) - set(map(self.index_for, headers))):
            header = quote(self._headers[index])
            detail = say(f"The table has no column {header}.", f"Die Tabelle hat keine Spalte {header}.")
            raise Problem.at(f"/column/{index}", detail)

    def fields_in(self, record: Record) -> int:
        """Return how many of the row's cells name a field."""
        budget.check()
        return sum(bool(self.target_of(cell)) for cell in record.cells[:MAX_COLUMNS] if cell)


def _header(text: str, separators: Sequence[str], declared: _Declarations) -> tuple[str, Record]:
    """Return the separator and the row that between them name most fields. Of equals, it is the first row."""
    ranked: dict[tuple[int, int, int], tuple[str, Record]] = {}
    for separator in separators:
        with suppress(Problem):  # Quotation marks need not fit another separator.
            for record in islice(records(text, separator), _MOST_TITLE_ROWS + 1):
                ranked.setdefault((declared.fields_in(record), -record.number, record.width), (separator, record))
    if not ranked or not max(ranked)[0]:
        raise refused(
            "No header was found: none of the first rows names a field of this calculation, such as 'length [mm]'.",
            "Es wurde keine Kopfzeile gefunden: Keine der ersten Zeilen nennt ein Feld dieser Berechnung wie"
            " 'Länge [mm]'.",
        )
    return ranked[max(ranked)]


def _limited(rows: Iterator[Record], header: Record) -> list[Record]:
    """Return the rows below the header, captions included. A file with far too many is not read to its end."""
    found = list(islice((row for row in rows if row.number > header.number), MAX_TABLE_ROWS + _MOST_CAPTIONS + 1))
    if max(len(row.cells) for row in (header, *found)) > MAX_COLUMNS:
        raise refused(
            f"A table may have at most {MAX_COLUMNS} columns.",
            f"Eine Tabelle darf höchstens {MAX_COLUMNS} Spalten haben.",
            "limit_exceeded",
        )
    _refuse_many(len(found) - _MOST_CAPTIONS)
    return found


def _refuse_many(rows: int) -> None:
    if rows > MAX_TABLE_ROWS:
        raise refused(
            f"A table may have at most {MAX_TABLE_ROWS} rows. Split it.",
            f"Eine Tabelle darf höchstens {MAX_TABLE_ROWS} Zeilen haben. Teilen Sie sie auf.",
            "limit_exceeded",
        )


def cell_at(record: Record, index: int) -> str:
    return record.cells[index] if index < len(record.cells) else ""


def _units_in(record: Record, targets: dict[int, Target]) -> dict[int, str]:
    """Return the unit for each column of fields, if this row has nothing else under those columns."""
    units = {index: unit for index in targets if (unit := plain_unit(cell_at(record, index)))}
    return {} if any(targets[index].unit_fault(unit) for index, unit in units.items()) else units


def _is_header_again(record: Record, header: Record, targets: dict[int, Target], declared: _Declarations) -> bool:
    """Tell whether the row repeats the header. Another header would change what the rows below it mean."""
    if all(folded(cell_at(record, index)) == folded(header.cells[index]) for index in targets):
        return True
    if not any(cell.lstrip()[:1].isdigit() for cell in record.cells) and declared.fields_in(record) > (
        len(targets) > 1
    ):
        raise refused(
            f"Row {record.number} is the header of another table. Send each table by itself.",
            f"Zeile {record.number} ist die Kopfzeile einer weiteren Tabelle. Senden Sie jede Tabelle für sich.",
        )
    return False


def _refuse_fields_in_title(title: list[Record], names: FieldNames) -> None:
    for record in title:
        filled = [cell for cell in record.cells[:MAX_COLUMNS] if cell.strip()]
        if target := next(filter(None, map(names.find, filled[:-1])), None):
            raise refused(
                f"Row {record.number}, above the header, seems to give {target.name!r}. Make that a column, or put it"
                " into the shared input.",
                f"Zeile {record.number} über der Kopfzeile scheint {target.name!r} anzugeben. Machen Sie daraus eine"
                " Spalte, oder nehmen Sie es in die gemeinsame Eingabe auf.",
            )


def refused_column(column: Column, cause: str) -> Problem:
    """Return the refusal of the table for one of its columns, with the way to settle that."""
    header = " ".join(column.header.split())[:60]
    return refused(
        f"Column {column.name!r}: {cause} To pass it through, give the column option '{header}='.",
        f"Spalte {column.name!r}: {cause} Um sie nur durchzureichen, geben Sie die Option column '{header}=' an.",
    )


def _check(columns: list[Column], names: FieldNames) -> None:
    first_for: dict[str, Column] = {}
    for column in columns:
        if (target := column.target) is None:
            cause = None if column.is_declared else names.near_miss(column.header)
        elif (first := first_for.setdefault(target.name, column)) is not column:
            cause = say(
                f"The column {first.name!r} gives {target.name!r} too.",
                f"Auch die Spalte {first.name!r} gibt {target.name!r} an.",
            )
        else:
            cause = target.unit and target.unit_fault(target.unit)
        if cause:
            raise refused_column(column, cause)


def _with_section_names(column: Column, names: FieldNames) -> Column:
    """Take a column that is just called "name" for that of the section, if it contains a name of the catalogue."""
    if (
        column.is_declared
        or folded(column.header) != "name"
        or not any(map(catalogue.find, filter(None, column.cells)))
    ):
        return column
    return replace(column, target=names.find("section.name"))


def read_sheet(data: bytes, names: FieldNames, declarations: Sequence[str], earlier: EarlierResults) -> Sheet:
    (text, dialect), declared = opened(data), _Declarations(declarations, names)
    separator, header = _header(text, [dialect.separator] if dialect.names_separator else SEPARATORS, declared)
    below = _limited(records(text, separator), header)
    title = [row for row in islice(records(text, separator), _MOST_TITLE_ROWS) if row.number < header.number]
    _refuse_fields_in_title(title, names)
    width = min(header.width, max(len(row.cells) for row in (header, *below)))
    headers = [cell_at(header, index) for index in range(width)]
    declared.refuse_unused(headers)

    targets = {index: target for index, cell in enumerate(headers) if (target := declared.target_of(cell))}
    captions = [row for row in below[:1] if _units_in(row, targets)]
    for row in title[-1:] + captions:
        for index, unit in _units_in(row, targets).items():
            targets[index] = replace(targets[index], unit=targets[index].unit or unit)
    rows: list[Record] = []
    for row in below[len(captions) :]:
        (captions if _is_header_again(row, header, targets, declared) else rows).append(row)
    _refuse_many(len(rows))
    if not rows:
        raise refused("The table has no row below its header.", "Die Tabelle hat keine Zeile unter ihrer Kopfzeile.")

    cells = [[cell_at(row, index).strip() for row in rows] for index in range(width)]
    replaced = earlier(headers, cells) - targets.keys()
    columns = [
        Column(index, cell, cells[index], targets.get(index), declared.index_for(cell) is not None)
        for index, cell in enumerate(headers)
        if index not in replaced
    ]
    if not any(column.target and column.target.name in ("section", "section.name") for column in columns):
        columns = [_with_section_names(column, names) for column in columns]
    _check(columns, names)
    return Sheet(replace(dialect, separator=separator), title, header, captions, rows, columns)
