"""The names under which the OpenAPI document lists schemas.

Generated clients name their classes after them, so a released name stays when its Python class is renamed.
"""

from collections.abc import Callable
from typing import TypeVar

Kind = TypeVar("Kind", bound=type)
_NAMES: dict[type, str] = {}


def published(name: str) -> Callable[[Kind], Kind]:
    """Declare the OpenAPI name of an Input or of an answer's schema. A subclass does not inherit it."""

    def declare(kind: Kind) -> Kind:
        _NAMES[getattr(kind, "SCHEMA", kind)] = name
        return kind

    return declare


def published_name(schema: object) -> str:
    """Return the OpenAPI name of a marshmallow schema or of its class."""
    kind = schema if isinstance(schema, type) else type(schema)
    if kind not in _NAMES:
        raise TypeError(f"{kind.__name__} is part of the API, so it needs a name: decorate it with @published.")
    return _NAMES[kind]
