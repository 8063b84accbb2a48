"""The ways in which spreadsheets save CSV: encodings, separators and line ends. A table is written as it was read."""

import csv
import io
import json
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from schemas.wire.language import say
from service.calculations.core.errors import Problem
from service.reports.tables import inert

SEPARATORS = ";", "\t", ",", "|"

# The first bytes of a zip archive (xlsx, ods), of the older xls, and of the XML and HTML that Excel also saves.
_WORKBOOKS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"<?xml", b"<html"
# What Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" are in western Europe and America.
_CODE_PAGES = "windows-1252", "macintosh", "ibm850"
_USUAL_LETTERS = "äöüÄÖÜßéèêàâçîô²³°µØø·×–\u00a0"
_CHARSETS = {"ascii": "utf-8", "utf-8-sig": "utf-8", "utf-16-le": "utf-16le", "utf-16-be": "utf-16be"}
_SEPARATOR_LINE = re.compile(r'"?sep=([;,\t|])"?[;,\t| ]*(?:\r\n?|\n)', re.IGNORECASE)
_SPELT_OUT = {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss", "°": "deg", "µ": "u"}
_SPELT_OUT |= {"·": "*", "×": "x", "−": "-", "–": "-", "…": "...", "λ": "lambda"}
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?")
# A spreadsheet that expects another separator begins a cell after a comma or a line break too.
_INNER_FORMULA = re.compile(r"(?<=[,\r\n])(?=[=+@-][^\s,])")


class Record(NamedTuple):
    """A row of the file that is not empty."""

    number: int  # Counted from 1, with the empty rows included.
    cells: list[str]  # Without the blank cells at its end.
    width: int  # The number of its cells, with those blank ones.


@dataclass(frozen=True)
class Dialect:
    encoding: str  # Python's name for the encoding.
    line_end: str
    separator: str = ","
    names_separator: bool = False  # Whether the file opens with Excel's line "sep=;".

    @property
    def charset(self) -> str:
        return _CHARSETS.get(self.encoding, self.encoding)


def refused(english: str, german: str, code: str = "invalid_input") -> Problem:
    """Return the refusal of the file as a whole."""
    return Problem.at("/table", say(english, german), code)


def _decoded(data: bytes) -> tuple[str, str]:
    """Return the text and its encoding. Of the code pages, it is the one that gives most of the usual letters."""
    encoding: str = "ascii" if data.isascii() and 0 not in data[:4] else json.detect_encoding(data)
    with suppress(UnicodeDecodeError):
        return data.decode(encoding), encoding
    texts = {name: data.decode(name, "replace") for name in _CODE_PAGES}
    whole = [name for name, text in texts.items() if "\ufffd" not in text]
    encoding = max(whole, key=lambda name: sum(map(texts[name].count, _USUAL_LETTERS)))
    return texts[encoding], encoding


def opened(data: bytes) -> tuple[str, Dialect]:
    """Return the file's text, and its dialect as far as that shows without its header."""
    if data[:100].lstrip().startswith(_WORKBOOKS):
        raise refused(
            "This is a workbook. Save its sheet as CSV.", "Das ist eine Arbeitsmappe. Speichern Sie ihr Blatt als CSV."
        )
    text, encoding = _decoded(data)
    text = text.rstrip("\x1a")  # DOS ends a file with this.
    line_end = re.search(r"\r\n?|\n", text)
    if line_end is None:
        raise refused(
            "The file has no line below its first. With curl, send it by --data-binary: -d drops the line breaks.",
            "Die Datei hat keine zweite Zeile. Senden Sie sie mit curl per --data-binary: -d entfernt die Umbrüche.",
        )
    if named := _SEPARATOR_LINE.match(text):
        return text[named.end() :], Dialect(encoding, line_end[0], named[1], names_separator=True)
    return text, Dialect(encoding, line_end[0])


def records(text: str, separator: str) -> Iterator[Record]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            width = len(cells)
            while cells and not cells[-1].strip():
                cells.pop()
            if cells:
                yield Record(number, cells, width)
    except csv.Error:
        raise refused(
            f"Row {number + 1} has a quotation mark that does not enclose a whole cell, or a cell of over 128 KiB.",
            f"Zeile {number + 1} hat ein Anführungszeichen, das keine ganze Zelle umschließt, oder eine Zelle von über"
            " 128 KiB.",
        ) from None


def _spelt_out(letter: str, encoding: str) -> str:
    """Return the letter if the encoding has it, and otherwise the nearest that ASCII has, such as 4 for ⁴."""
    if letter.encode(encoding, "ignore"):
        return letter
    if letter not in _SPELT_OUT and (name := unicodedata.name(letter, "")).startswith("GREEK"):
        return name.split()[-1].lower()
    return _SPELT_OUT.get(letter) or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or "?"


def _as_text(cell: str, encoding: str) -> str:
    """Return the cell in letters that the encoding has, and such that no spreadsheet runs it as a formula."""
    if not (cell.isascii() or encoding.startswith("utf")):
        cell = "".join(letter if letter.isascii() else _spelt_out(letter, encoding) for letter in cell)
    return cell if not cell or _PLAIN_NUMBER.fullmatch(cell) else _INNER_FORMULA.sub("'", inert(cell))


def written(rows: Iterable[tuple[int, Sequence[str]]], dialect: Dialect) -> bytes:
    """Return the file. Each row comes with its number, so that the empty rows between them stay."""
    text, last = io.StringIO(newline=""), 0
    # The writer quotes a cell with a line break only if that break is part of its own line end.
    writer = csv.writer(text, delimiter=dialect.separator, lineterminator="\r\n")
    if dialect.names_separator:
        text.write(f"sep={dialect.separator}{dialect.line_end}")
    for number, cells in rows:
        text.write(dialect.line_end * (number - last - 1))
        writer.writerow([_as_text(cell, dialect.encoding) for cell in cells])
        text.truncate(text.seek(text.tell() - 2))
        text.write(dialect.line_end)
        last = number
    return text.getvalue().encode(dialect.encoding)
