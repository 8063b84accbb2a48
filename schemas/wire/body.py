"""Reads a request body as JSON, in whichever text encoding the sender's tools chose."""

import codecs
import json
import re
from itertools import accumulate
from typing import Any, NoReturn

from schemas.wire.faults import quote

MAX_BODY_BYTES = 4 * 2**20
MAX_DEPTH = 32

Json = dict[str, Any]  # A JSON object, as it is sent or received.

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The closing quote is optional, so that no match fails and is tried again from the next quote.
_STRING = r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?'
_STRINGS = re.compile(_STRING, re.DOTALL)
_TOKENS = re.compile(rf"(?P<text>{_STRING})(?P<key>\s*+:)?|[{{}}]|-?Infinity|NaN", re.DOTALL)
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))
_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]")
_SLIPS = {
    ("//", "/*", "#"): "JSON allows no comment, and there is one",
    tuple("“”„‟‘’‚«»"): 'JSON needs straight double quotes ("), and there is a curly quote',
    ("'",): 'JSON needs double quotes ("), and there is a single quote',
    ("\u00a0", "\u2007", "\u202f"): "JSON needs plain spaces, and there is a no-break space",
}


class Malformed(ValueError):
    def __init__(self, message: str, text: str = "", position: int = 0) -> None:
        self.line, self.column = text.count("\n", 0, position) + 1, position - text.rfind("\n", 0, position)
        super().__init__(f"{message} at line {self.line}, column {self.column}.")


class TooDeep(ValueError):
    pass


class _NotJson(Exception):
    """Raised for something that Python's parser accepts and the JSON standard does not."""


def decode(data: bytes) -> str:
    """Decode a body by its byte-order mark or its zero bytes, else as UTF-8, and failing that as Windows-1252."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and 0 in data[:2]:
        encoding = json.detect_encoding(data)
    for attempt in [encoding] if encoding else ["utf-8-sig", "cp1252"]:
        try:
            return data.decode(attempt).lstrip("\ufeff")
        except UnicodeDecodeError:
            continue
    raise Malformed("The body is not text in UTF-8, UTF-16 or Windows-1252")


def parse(text: str) -> Any:
    if text.count("[") + text.count("{") > MAX_DEPTH:
        brackets = _STRINGS.sub("", text).encode(errors="ignore").translate(None, _NOT_BRACKETS)
        # In ASCII, bit 1 is set in the opening brackets only.
        if max(accumulate((bracket & 2) - 1 for bracket in brackets), default=0) > MAX_DEPTH:
            raise TooDeep(f"JSON may be nested at most {MAX_DEPTH} deep.")
    try:
        document = _DECODER.decode(text)
        if _SURROGATE.search(text):
            json.dumps(document, ensure_ascii=False).encode()
    except json.JSONDecodeError as error:
        raise _explained(error) from None
    except _NotJson:
        raise _locate(text) from None
    except UnicodeEncodeError:
        escape = _SURROGATE.search(text)
        raise Malformed("Half a surrogate pair", text, escape.start() if escape else 0) from None
    return document


def _explained(error: json.JSONDecodeError) -> Malformed:
    """Return an error that names the usual slips of people who type JSON or paste it from a word processor."""
    text, place = error.doc, error.pos
    before, ahead = text[:place].rstrip(" \t\r\n"), text[place : place + 2]
    if not text.strip():
        return Malformed("The body is empty", text, place)
    if error.msg.startswith("Expecting"):
        if before.endswith(",") and ahead.startswith(("}", "]")):
            return Malformed("JSON allows no trailing comma, and there is one", text, len(before) - 1)
        if ahead[:1].isdigit() and text[max(place - 2, 0) : place - 1].isdigit() and text[place - 1] == ",":
            return Malformed("A bare number needs a decimal point, and there is a decimal comma", text, place - 1)
    if error.msg.startswith(("Expecting", "Extra")):
        for starts, cause in _SLIPS.items():
            if ahead.startswith(starts):
                return Malformed(cause, text, place)
    return Malformed(error.msg.removesuffix(" at"), text, place)


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(mapping := dict(pairs)) < len(pairs):
        raise _NotJson
    return mapping


def _no_constant(_: str) -> NoReturn:
    raise _NotJson


def _integer(digits: str) -> int | float:
    return int(digits) if len(digits) < 19 else float(digits)


_DECODER = json.JSONDecoder(object_pairs_hook=_unique, parse_constant=_no_constant, parse_int=_integer)


def _locate(text: str) -> Malformed:
    """Return the error for the duplicate key or the NaN that the parser met, with its position in the text."""
    open_objects: list[set[str]] = []
    for token in _TOKENS.finditer(text):
        if token[0] == "{":
            open_objects.append(set())
        elif token[0] == "}":
            open_objects.pop()
        elif token["text"] is None:
            return Malformed(f"{token[0]} is not a JSON number", text, token.start())
        elif token["key"]:
            if (key := json.loads(token["text"])) in open_objects[-1]:
                return Malformed(f"Duplicate key {quote(key)}", text, token.start())
            open_objects[-1].add(key)
    return Malformed("Not JSON")
