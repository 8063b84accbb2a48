"""What the reader of a table must be told beside the warnings of its rows' answers. Some of it withholds a pass."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from marshmallow import ValidationError

from schemas.columns.member import CheckedMember
from schemas.sections import catalogue
from schemas.sections.material import Material
from schemas.wire.body import Json
from schemas.wire.fields import Quantity
from schemas.wire.language import say
from schemas.wire.quantity import Unreadable, read_unit
from schemas.wire.units import UnitSystem
from service.calculations.core.naming import listed
from service.operations.table.cells import as_number, is_bare_number
from service.operations.table.headers import Target, plain_unit
from service.operations.table.sheet import Column, refused_column
from service.solvers.numerics import budget

_TIMES = re.compile(r" ?-?(?:[x×]|fach|fold)$", re.IGNORECASE)
_SAMPLE = 50  # Slow tests look at only this many of a column's different texts.
_CHOICES = Material.WIRE["preset"], CheckedMember.WIRE["ends"], CheckedMember.WIRE["method"]


@dataclass(frozen=True)
class Notice:
    code: str
    names: str  # The columns that it is about.
    detail: str
    withholds_pass: bool = False

    def __str__(self) -> str:
        return f"{self.code} ({self.names})"


def _names(columns: Sequence[Column]) -> str:
    return listed([column.name for column in columns])


def _is_number(cell: str) -> bool:
    return any(map(str.isdigit, cell[:20])) and as_number(_TIMES.sub("", cell[:200])) is not None


def _is_known_name(cell: str) -> bool:
    """Tell whether the cell names a section, a material, a kind of ends or a method."""
    for choice in _CHOICES:
        with suppress(ValidationError):
            return bool(choice.deserialize(cell))
    return catalogue.find(cell[:100]) is not None


def _mostly(test: Callable[[str], bool], cells: Sequence[str]) -> bool:
    return bool(cells) and 2 * sum(map(test, cells)) >= len(cells)


def _without_unit(columns: Sequence[Column]) -> Iterator[tuple[Column, Target]]:
    """Yield the columns of forces and lengths that have numbers with no unit, in the header or in the cell."""
    for column in columns:
        if (target := column.target) and isinstance(target.field, Quantity) and not target.unit:
            powers = target.field.dimension.powers
            if (powers.force or powers.length) and any(map(is_bare_number, column.cells)):
                yield column, target


def _is_not_si(target: Target) -> bool:
    """Tell whether the header gives a force or a length in another unit than N or m."""
    if not (target.unit and isinstance(target.field, Quantity) and target.field.dimension.name in ("force", "length")):
        return False
    with suppress(Unreadable):
        return read_unit(target.unit, target.field.dimension, UnitSystem()).scale != 1
    return False


class Notices:
    """The notices that follow from a table's columns."""

    def __init__(self, columns: Sequence[Column], shared: Json) -> None:
        unknown = [
            each for each in columns if not (each.target or each.is_declared) and (each.header or any(each.cells))
        ]
        bare = list(_without_unit(columns))
        self._numbers: list[
            tuple[Column, set[str]]
        ] = []  # The other unknown columns, with the numbers among their cells.
        self._of_values: list[Column] = []
        for column in unknown:
            budget.check()
            self._sort(column, bare)
        self._always = [_ignored(unknown)] if unknown else []
        if bare and not shared.get("units"):
            is_mixed = any(_is_not_si(each.target) for each in columns if each.target)
            self._always.append(_units_assumed([column for column, _ in bare], is_mixed))

    def _sort(self, column: Column, bare: list[tuple[Column, Target]]) -> None:
        filled = [cell for cell in column.cells if any(map(str.isalnum, cell[:20]))]
        texts = list(dict.fromkeys(filled))
        for other, target in bare:
            if texts and not any(target.unit_fault(plain_unit(text)) for text in texts[:_SAMPLE]):
                cause = say(
                    f"It seems to hold the units of {other.name!r}. Write those into that header or its cells.",
                    f"Sie scheint die Einheiten von {other.name!r} zu enthalten. Schreiben Sie diese in deren"
                    " Überschrift oder Zellen.",
                )
                raise refused_column(column, cause)
        numbers = set(filter(_is_number, texts))
        if _mostly(numbers.__contains__, filled) or _mostly(_is_known_name, texts[:_SAMPLE]):
            self._of_values.append(column)
        elif numbers:
            self._numbers.append((column, numbers))

    def of_row(self, row: int) -> list[Notice]:
        doubtful = self._of_values + [column for column, numbers in self._numbers if column.cells[row] in numbers]
        return [*self._always, _may_matter(doubtful)] if doubtful else list(self._always)


def _ignored(columns: Sequence[Column]) -> Notice:
    detail = say(
        "These columns name no field, and are only passed through.",
        "Diese Spalten nennen kein Feld und werden nur durchgereicht.",
    )
    return Notice("columns_ignored", _names(columns), detail)


def _may_matter(columns: Sequence[Column]) -> Notice:
    header = " ".join(columns[0].header.split())[:60]
    detail = say(
        "These columns may hold a field under another name, such as a safety factor, so no row passes. Give the column"
        f" option '{header}=FIELD', or '{header}=' if it holds none.",
        "Diese Spalten könnten ein Feld unter anderem Namen enthalten, etwa eine Sicherheit; daher gilt keine Zeile"
        f" als erfüllt. Geben Sie die Option column '{header}=FELD' an, oder '{header}=', wenn es keines ist.",
    )
    return Notice("column_may_matter", _names(columns), detail, withholds_pass=True)


def _units_assumed(columns: Sequence[Column], is_mixed: bool) -> Notice:
    detail = say(
        "These columns have no unit, and are read in N and m. Give one in each header, or units in the shared input.",
        "Diese Spalten haben keine Einheit und werden in N und m gelesen. Nennen Sie eine in jeder Überschrift, oder"
        " units in der gemeinsamen Eingabe.",
    )
    return Notice("units_assumed", _names(columns), detail, withholds_pass=is_mixed)


def blank_cells(columns: Sequence[Column]) -> Notice:
    detail = say(
        "A cell is blank, and the shared input has no value for it either. No row passes on a default of Knick's.",
        "Eine Zelle ist leer, und auch die gemeinsame Eingabe hat dafür keinen Wert. Mit einer Voreinstellung von"
        " Knick gilt keine Zeile als erfüllt.",
    )
    return Notice("cell_blank", _names(columns), detail, withholds_pass=True)


def material_replaced(names: Sequence[str]) -> Notice:
    detail = say(
        "The row's preset replaces the shared material, whose own values therefore do not apply.",
        "Die Vorgabe der Zeile tritt an die Stelle des gemeinsamen Werkstoffs, dessen eigene Werte also nicht gelten.",
    )
    return Notice("material_replaced", listed(names), detail)
