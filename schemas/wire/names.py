"""Suggests the name that a mistyped one stands for.

A suggestion with another meaning is worse than none, because people accept it.
"""

import re
from collections.abc import Collection, Sequence
from difflib import SequenceMatcher
from typing import Protocol, TypeVar

from schemas.wire.faults import Coded, Faults, quote
from schemas.wire.language import in_german, say

_ALIKE = 0.8  # This allows one wrong letter in five.
_MOST_LISTED = 40
# The fault code for each kind of name that Knick defines. All other names are ids that the request gives.
_FAULT_CODES = {
    "field": "unknown_field",
    "parameter": "unknown_field",
    "calculation": "not_a_choice",
    "topic": "not_a_choice",
}


def fold(name: str) -> str:
    """Return a name without its letter case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_\-–—/]", "", name[:200]).lower()


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.lower())


def _likeness(typed: str, meant: str) -> float:
    """Return the similarity of two words, from 0 to 1.

    In a symbol such as fy, EA or m1 every letter changes the meaning, so only an exact match counts.
    """
    if typed == meant:
        return 1.0
    if len(meant) < 4 or typed[0] != meant[0] or not (typed + meant).isalpha():
        return 0.0
    swapped = sorted(typed) == sorted(meant)
    return max(SequenceMatcher(None, typed, meant).ratio(), _ALIKE * swapped)


def misspelt(name: str, known: Collection[str]) -> str | None:
    """Return the known name of which this one is a likely misspelling, comparing word by word, or None."""
    typed = _words(name[:64])

    def likeness(candidate: str) -> float:
        meant = _words(candidate)
        if len(typed) == len(meant):
            return min(map(_likeness, typed, meant), default=0.0)
        return float("".join(typed) == "".join(meant))

    best = max(known, key=likeness, default=None)
    return best if best is not None and likeness(best) >= _ALIKE else None


def unknown(kind: str, name: str, advice: str = "", **facts: object) -> Coded:
    detail = say(f"Unknown {kind} {quote(name)}.", f"{in_german(kind)} {quote(name)} ist unbekannt.")
    return Coded(_FAULT_CODES.get(kind, "unknown_id"), f"{detail} {advice}".strip(), **facts)


def unknown_name(kind: str, name: str, known: Collection[str], taken: Collection[str] = ()) -> Coded:
    """Return the fault for an unknown name, with a suggestion. Names in `taken` are in use, so are not suggested."""
    listed = {"choices": list(known)} if len(known) <= _MOST_LISTED else {}
    if meant := misspelt(name, [candidate for candidate in known if candidate not in taken]):
        advice = say(f"Did you mean {meant!r}?", f"Meinten Sie {meant!r}?")
    else:
        advice = f"{say(f'The {kind}s are', 'Möglich sind')}: {', '.join(known)}." if listed else ""
    return unknown(kind, name, advice, **listed)


class Identified(Protocol):
    @property
    def id(self) -> str: ...


IdentifiedT = TypeVar("IdentifiedT", bound=Identified)


def by_name(entries: Sequence[IdentifiedT], name: str, faults: Faults) -> dict[str, IdentifiedT]:
    """Return the entries of the request's list `name` by their ids, and add a fault for each id that is repeated."""
    found: dict[str, IdentifiedT] = {}
    for index, entry in enumerate(entries):
        if found.setdefault(entry.id, entry) is not entry:
            faults.add(
                (name, index, "id"),
                say(f"Duplicate id {quote(entry.id)}.", f"Der Name {quote(entry.id)} kommt doppelt vor."),
            )
    return found
