"""The language of errors and warnings: that of the request being answered."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Words = tuple[str, str]  # English and German

_LANGUAGE: ContextVar[str] = ContextVar("language", default="en")
_TERMS = {
    "calculation": "Berechnung",
    "case": "Lastfall",
    "field": "Feld",
    "member": "Stab",
    "node": "Knoten",
    "parameter": "Parameter",
    "topic": "Thema",
    "rotation": "Drehung",
    "rolled": "gewalzt",
    "welded": "geschweißt",
    "hot-finished": "warmgefertigt",
    "cold-formed": "kaltgeformt",
}


@contextmanager
def speaking(language: str | None) -> Iterator[None]:
    """With None, it stays that of the request around this one."""
    token = _LANGUAGE.set(language or _LANGUAGE.get())
    try:
        yield
    finally:
        _LANGUAGE.reset(token)


def say(english: str, german: str) -> str:
    """Call it while a request is being answered: a constant must keep both as `Words`."""
    return german if _LANGUAGE.get() == "de" else english


def term(name: str) -> str:
    """The German for a name that stands inside a message."""
    return _TERMS.get(name, name)


def comma(number: float, layout: str) -> str:
    """A number for a German message, in which 1.234 would be read as a thousand."""
    return format(number, layout).replace(".", ",")
