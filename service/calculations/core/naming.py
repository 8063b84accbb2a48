"""Writes lists of names for messages, cut short where they are long."""

from collections.abc import Callable, Collection, Sequence
from itertools import islice
from typing import TypeVar

from schemas.wire.language import say
from schemas.wire.names import Identified

Entry = TypeVar("Entry")
_MOST_NAMED, _MOST_PHRASES = 8, 12


def listed(entries: Collection[Entry], name: Callable[[Entry], str] = str) -> str:
    more = len(entries) - _MOST_NAMED
    return ", ".join(map(name, islice(entries, _MOST_NAMED))) + (
        say(f" and {more} more", f" und {more} weitere") if more > 0 else ""
    )


def named(entries: Sequence[Identified], chosen: Collection[int]) -> str:
    """Return the ids of some of a frame's nodes or members, as a list for a message."""
    return listed(chosen, lambda index: repr(entries[index].id))


def some(phrases: list[str]) -> str:
    more = len(phrases) - _MOST_PHRASES
    return "; ".join(phrases[:_MOST_PHRASES]) + (say(f"; and {more} more", f"; und {more} weitere") if more > 0 else "")
