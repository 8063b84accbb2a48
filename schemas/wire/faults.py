"""Collects what is wrong with a request, field by field."""

from collections.abc import Iterable, Iterator
from typing import Any

from marshmallow import ValidationError

from schemas.wire.language import say

MAX_FAULTS = 100
MAX_SUGGESTIONS = 10  # The limit for one object or list, because looking for a similar name is slow.


# The stable names of the kinds of fault. A fault of no listed kind takes the code of the whole problem.
FAULT_CODES = (
    "required",
    "unknown_field",
    "not_applicable",
    "conflict",
    "wrong_type",
    "unreadable",
    "unknown_unit",
    "wrong_dimension",
    "not_a_choice",
    "unknown_id",
    "out_of_range",
)


class Coded(str):
    """A message about a field, with a code and the facts from which a form can word its own message."""

    code: str
    facts: dict[str, object]  # Further fields of its entry in `errors`, such as a bound or the choices.
    problem_code: str  # The problem's code, if the request has only this fault.

    def __new__(cls, code: str, message: str, **facts: object) -> "Coded":
        coded = super().__new__(cls, message)
        coded.code, coded.facts = code, facts
        coded.problem_code = "invalid_input" if code in FAULT_CODES else code
        return coded


def fault(code: str, message: str, **facts: object) -> ValidationError:
    return ValidationError([Coded(code, message, **facts)])


def over_limit(message: str, code: str = "limit_exceeded", **facts: object) -> ValidationError:
    """Return the error for exceeding one of Knick's own limits, which gives the problem the code `limit_exceeded`."""
    coded = Coded(code, message, **facts)
    coded.problem_code = "limit_exceeded"
    return ValidationError([coded])


class Faults:
    """The faults of one JSON object, collected by path into marshmallow's tree of messages."""

    def __init__(self) -> None:
        self.tree: dict[Any, Any] = {}
        self.given: set[str] = set()  # The names of the fields that the object has.
        self._unread: tuple[str, ...] = ()

    def unreadable(self, name: str, messages: object) -> None:
        self.tree[name] = messages
        self._unread += (name,)

    def failed(self, name: str) -> bool:
        return name in self._unread

    def has(self, *names: str) -> bool:
        """Return whether all these fields were given and could be read."""
        return all(name in self.given and name not in self._unread for name in names)

    def one_of(self, *names: str, required: bool = True) -> None:
        present = [name for name in names if name in self.given]
        if len(present) > 1:
            detail = say(
                f"Give only one of {' and '.join(present)}.", f"Geben Sie nur eines von {' und '.join(present)} an."
            )
            self.add(present[1], Coded("conflict", detail, choices=present))
        elif required and not present:
            detail = say(f"Give {' or '.join(names)}.", f"Geben Sie {' oder '.join(names)} an.")
            self.add(names[0], Coded("required", detail, choices=list(names)))

    def need(self, names: Iterable[str], because: str) -> None:
        for name in names:
            if name not in self.given:
                self.missing(name, say(f"Is required {because}.", f"Wird {because} benötigt."))

    def forbid(self, names: Iterable[str], because: str) -> None:
        for name in names:
            if name in self.given:
                self.add(name, Coded("not_applicable", say(f"Does not apply {because}.", f"Gilt nicht {because}.")))

    def missing(self, path: str | tuple[str | int, ...], message: str) -> None:
        """Add the fault of a field that is required and was not given."""
        self.add(path, Coded("required", message))

    def add(self, path: str | tuple[str | int, ...], message: str) -> None:
        node = self.tree
        for key in (path,) if isinstance(path, str) else path:
            child = node.setdefault(key, {})
            if not isinstance(child, dict):
                child = node[key] = {None: child}
            node = child
        node.setdefault(None, []).append(message)


def flatten(messages: Any, pointer: str = "") -> Iterator[tuple[str, str]]:
    """Yield each message of marshmallow's tree with its JSON pointer (RFC 6901)."""
    if isinstance(messages, dict):
        for key, inner in messages.items():
            yield from flatten(inner, pointer if key is None else f"{pointer}/{escape(str(key))}")
    elif isinstance(messages, list):
        for inner in messages:
            yield from flatten(inner, pointer)
    else:
        yield pointer, messages


def escape(key: str) -> str:
    return key.replace("~", "~0").replace("/", "~1")


def quote(value: object) -> str:
    """Return a user's value, escaped and shortened, for use in a message."""
    text = repr(value[:60] if isinstance(value, str) else value)
    return text if len(text) <= 64 else text[:60] + "…"
