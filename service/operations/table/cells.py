"""Reads a cell as the value of its field, with the decimal mark that the file as a whole shows."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from schemas.wire import quantity
from schemas.wire.faults import fault, quote
from schemas.wire.fields import Flag, Quantity
from schemas.wire.formulas.reading import is_formula
from schemas.wire.inputs import Switch
from schemas.wire.language import say
from schemas.wire.quantity import Notation, Typed, Unreadable
from schemas.wire.units import ANY, UnitSystem
from service.operations.table.headers import Target

# As Excel writes them in English, German and French, and as people type them.
TRUTHS = dict.fromkeys(("true", "wahr", "vrai", "yes", "ja", "oui", "x", "1"), True)
TRUTHS |= dict.fromkeys(("false", "falsch", "faux", "no", "nein", "non", "0"), False)

_ANY_NOTATION = Notation(UnitSystem(), ".")
_SIMPLE_NUMBER = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?")
_WITH_MARKS = re.compile(r"[0-9]*(?:[ '’][0-9]{3})*[.,][0-9][0-9.,]*+(?![eE][-+]?[0-9])|[0-9][.,][0-9]++[eE]")
_TWO_READINGS = re.compile(r"(?<![0-9.,])(?<![0-9][ '’])[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,])(?=([eE][-+]?[0-9])?)")
_THOUSANDS_ONLY = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})+")
_OTHER_MARK = {".": ",", ",": "."}


def _tidied(cell: str) -> str:
    """Return the cell with plain spaces, and without the apostrophe that keeps a spreadsheet from running it."""
    return " ".join(cell.split()).removeprefix("'")


def as_number(cell: str) -> Typed | None:
    """Return the number in a cell, in any unit and with either decimal mark, or None for a text."""
    with suppress(Unreadable):
        return quantity.read(_tidied(cell), ANY, _ANY_NOTATION)
    return None


def is_bare_number(cell: str) -> bool:
    return bool(_SIMPLE_NUMBER.fullmatch(cell)) or ((number := as_number(cell)) is not None and number.unit is None)


def marks_shown(cells: Iterable[str]) -> set[str]:
    """Return the decimal marks of those numbers that have only one reading."""
    shown = set()
    for cell in cells:
        for number in _WITH_MARKS.findall(_tidied(cell)[: quantity.MAX_LENGTH]):
            marks = re.findall("[.,]", number)
            if thousands := _THOUSANDS_ONLY.fullmatch(number):
                shown.add(_OTHER_MARK[thousands[1]])
            elif marks.count(marks[-1]) == 1 and not _TWO_READINGS.fullmatch(number):
                shown.add(marks[-1])
    return shown


@dataclass(frozen=True)
class NumberStyle:
    decimal_mark: str  # The mark with which results are written.
    # For a mark before three digits, as in 1.250: whether it is the decimal mark. One that is not here may be either.
    is_decimal: dict[str, bool]

    @classmethod
    def of(cls, shown: set[str], separator: str, notation: Notation) -> "NumberStyle":
        """Return a file's style.

        `shown` are the marks in its numbers, and `separator` is empty if it has one column.
        """
        if given := notation.decimal_mark:
            return cls(given, {given: True, _OTHER_MARK[given]: False})
        # A German spreadsheet groups thousands with a point, and keeps as a text what was typed with a decimal point.
        if shown == {","}:
            return cls(",", {",": True})
        if shown == {"."}:
            return cls(".", {",": False} | ({} if separator == ";" else {".": True}))
        is_english = not shown and separator == "," and notation.language == "en"
        return cls("," if separator == ";" else ".", {".": True} if is_english else {})

    def _with_one_reading(self, number: re.Match[str]) -> str:
        is_decimal = bool(number[2]) or self.is_decimal.get(number[1])
        if is_decimal is None:
            whole = number[0].replace(number[1], "")
            raise fault(
                "ambiguous_number",
                say(
                    f"{quote(number[0])} may mean {whole}, or a thousandth of that. Give decimal_mark.",
                    f"{quote(number[0])} kann {whole} bedeuten, oder ein Tausendstel davon. Geben Sie decimal_mark an.",
                ),
            )
        return f"{number[0]}0" if is_decimal else number[0].replace(number[1], "")

    def value(self, cell: str, target: Target) -> object:
        """Return what stands in the request for a cell that is not blank. Raises ValidationError."""
        text = _tidied(cell)
        if isinstance(target.field, Flag | Switch):
            return TRUTHS.get(text.lower(), text)
        if not isinstance(target.field, Quantity):
            return text
        if target.unit and is_formula(text):
            raise fault(
                "unreadable",
                say(
                    "A formula has its own units, so its header must give none.",
                    "Eine Formel hat eigene Einheiten; ihre Überschrift darf also keine nennen.",
                ),
            )
        text = _TWO_READINGS.sub(self._with_one_reading, text)
        return f"{text} [{target.unit}]" if target.unit and is_bare_number(text) else text

    def text(self, value: object) -> str:
        """Return the cell for a result."""
        if isinstance(value, float):
            return repr(value).replace(".", self.decimal_mark)
        return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
