"""Names as people mistype them. A suggestion of another meaning is worse than none, as it gets taken."""

import re
from collections.abc import Collection
from difflib import SequenceMatcher

from schemas.wire.faults import Coded, quote
from schemas.wire.language import in_german, say

_ALIKE = 0.8  # one wrong letter in five
_MOST_LISTED = 40
# For each kind of name that is Knick's own. All others are ids that the request gives.
_FAULT_CODES = {
    "field": "unknown_field",
    "parameter": "unknown_field",
    "calculation": "not_a_choice",
    "topic": "not_a_choice",
}


def fold(name: str) -> str:
    """A name without its letter case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_\-–—/]", "", name[:200]).lower()


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.lower())


def _likeness(typed: str, meant: str) -> float:
    """From 0 to 1. In a symbol such as fy, EA or m1, every letter changes the meaning."""
    if typed == meant:
        return 1.0
    if len(meant) < 4 or typed[0] != meant[0] or not (typed + meant).isalpha():
        return 0.0
    swapped = sorted(typed) == sorted(meant)
    return max(SequenceMatcher(None, typed, meant).ratio(), _ALIKE * swapped)


def misspelt(name: str, known: Collection[str]) -> str | None:
    """The known name of which this one is a likely misspelling, word by word."""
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
    """`taken` are known names that stand beside this one already, and so were not meant."""
    listed = {"choices": list(known)} if len(known) <= _MOST_LISTED else {}
    if meant := misspelt(name, [candidate for candidate in known if candidate not in taken]):
        advice = say(f"Did you mean {meant!r}?", f"Meinten Sie {meant!r}?")
    else:
        advice = f"{say(f'The {kind}s are', 'Möglich sind')}: {', '.join(known)}." if listed else ""
    return unknown(kind, name, advice, **listed)
