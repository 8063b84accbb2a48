"""Lists of names in a warning."""

from collections.abc import Iterable

from schemas.request import Values

_MOST_NAMED = 8


def listed(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")


def named(request: Values, name: str, chosen: Iterable[int]) -> str:
    """The ids of some of a frame's nodes or members."""
    return listed([repr(request[name][index]["id"]) for index in chosen])
