"""JSON pointers (RFC 6901) into requests and answers."""

from collections.abc import Iterator, Sequence
from functools import cache
from keyword import iskeyword
from typing import Any

from marshmallow import Schema, fields

from schemas.wire.faults import escape
from schemas.wire.formulas.symbols import Symbol, Symbols
from schemas.wire.units import Dimension

MAX_POINTER_LENGTH = 200


def keys(pointer: str) -> list[str]:
    if not pointer.startswith("/"):
        raise LookupError(pointer)
    return [key.replace("~1", "/").replace("~0", "~") for key in pointer[1:].split("/")]


def _index(items: Sequence[object], key: str) -> int:
    if not (key.isascii() and key.isdigit() and int(key) < len(items)):
        raise LookupError(key)
    return int(key)


def resolve(document: Any, pointer: str) -> Any:
    """Return the value at a pointer, or raise LookupError if there is none."""
    for key in keys(pointer):
        if not isinstance(document, dict | list):
            raise LookupError(pointer)
        document = document[_index(document, key)] if isinstance(document, list) else document[key]
    return document


def leaves(document: Any, pointer: str = "") -> Iterator[tuple[str, Any]]:
    """Yield each value that is neither an object nor a list, with its pointer."""
    if not isinstance(document, dict | list):
        yield pointer, document
        return
    for key, inner in document.items() if isinstance(document, dict) else enumerate(document):
        yield from leaves(inner, f"{pointer}/{escape(str(key))}")


def replaced(document: Any, path: list[str], value: Any) -> Any:
    """Return a copy of the document with `value` at `path`, sharing all other parts.

    Missing objects are created, but missing list entries are not.
    """
    if not path:
        return value
    key, *rest = path
    if isinstance(document, list):
        index = _index(document, key)
        return [*document[:index], replaced(document[index], rest, value), *document[index + 1 :]]
    if not isinstance(document, dict):
        raise LookupError(key)
    return document | {key: replaced(document.get(key) or {}, rest, value)}


@cache
def _root(schema: type[Schema]) -> fields.Nested:
    return fields.Nested(schema)


def field_at(schema: type[Schema], pointer: str) -> fields.Field[Any]:
    field: Any = _root(schema)
    for key in keys(pointer):
        if isinstance(field, fields.Nested):
            field = field.schema.fields[key]
        elif isinstance(field, fields.List) and key.isascii() and key.isdigit():
            field = field.inner
        elif isinstance(field, fields.Dict):
            field = field.value_field
        else:
            raise LookupError(pointer)
    assert isinstance(field, fields.Field)
    return field


def dimension_at(schema: type[Schema], pointer: str) -> Dimension | None:
    field = field_at(schema, pointer)
    return getattr(field.inner if isinstance(field, fields.List) else field, "dimension", None)


def value_at(request: object, pointer: str) -> object:
    """Return the value at a pointer in a request that has been read, or raise LookupError if there is none."""
    for key in keys(pointer):
        if isinstance(request, dict):
            request = request[key]
        elif isinstance(request, tuple):
            request = request[_index(request, key)]
        else:
            request = getattr(request, key + "_" * iskeyword(key), None)
    if request is None:
        raise LookupError(pointer)
    return request


def symbol_at(symbols: Symbols | None, pointer: str) -> Symbol | None:
    _, among_symbols, name = pointer.partition("/symbols/")
    return symbols.get(name) if symbols and pointer == among_symbols + name else None
