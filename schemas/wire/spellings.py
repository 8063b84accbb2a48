"""Other spellings that are accepted for a field's choices and for named results."""

import re
from collections.abc import Collection, Iterator
from itertools import product

from schemas.wire.language import in_english, in_german, say

# What the trades call each kind of end. Makers of ball screws say "supported" for a pin.
_KINDS_OF_END = {
    "fixed": ("clamped", "built-in", "encastre"),
    "pinned": ("pin", "hinged", "pivoted", "supported", "simple", "simply-supported"),
    "guided": (),
    "free": (),
}
_PAIRS_OF_ENDS = {"fixed-free": "cantilever", "pinned-pinned": "simply-supported"}
# These words have two meanings. A sliding end may or may not rotate. A Festlager clamps a lead screw, but is a pin in a
# textbook of statics.
_ENDS_WITH_TWO_READINGS = {
    "sliding": ("guided", "pinned"),
    "roller": ("pinned", "guided"),
    "floating": ("pinned", "free"),
    "fest": ("fixed", "pinned"),
    "festlager": ("fixed", "pinned"),
    "los": ("pinned", "free"),
    "loslager": ("pinned", "free"),
}


def other_spellings(name: str) -> Iterator[str]:
    """Yield the other spellings of a name: its printed forms, and the trades' words for end conditions."""
    yield from dict.fromkeys((in_english(name), in_german(name), _PAIRS_OF_ENDS.get(name, name)))
    if (ends := name.split("-")) and all(end in _KINDS_OF_END for end in ends):
        yield from map("-".join, product(*((end, in_german(end), *_KINDS_OF_END[end]) for end in ends)))


def doubt_about_ends(text: str, names: Collection[str]) -> str | None:
    """Return a message that names both meanings of an ambiguous word for an end condition, or None."""
    words = re.findall(r"[a-z]+", text[:100].lower())
    word = next((each for each in words if each in _ENDS_WITH_TWO_READINGS), None)
    if word is None or not any("pinned" in name for name in names):
        return None
    first, second = _ENDS_WITH_TWO_READINGS[word]
    return say(
        f"{word!r} may mean {first} or {second}. Write which of them it is.",
        f"{word!r} kann {in_german(first)} oder {in_german(second)} bedeuten. Schreiben Sie, was gemeint ist.",
    )
