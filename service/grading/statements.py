"""Cuts a typed answer into its statements, and each of those into the sides of its equals signs.

Nothing that a student says may be dropped unread, except a label before the answer and the working on the way to it.
"""

import re
from collections.abc import Iterator
from contextlib import suppress

from schemas.wire import quantity
from schemas.wire.quantity import Notation, Unreadable
from schemas.wire.units import ANY, UnitSystem

LEAD_IN = re.compile(
    r"(?:[~Øø⌀\s]|(?:circa|zirka|ca|approx(?:imately)?|about|around|roughly|etwa|ungefähr|rund|rd)(?![a-z])\.?)*",
    re.IGNORECASE,
)
LONE_NAME = re.compile(r"[^\W\d][^\s*/+^()·⁰¹²³⁴⁵⁶⁷⁸⁹-]*")

_RELATION = re.compile(r">=|<=|~=|[=≈≃≅≥≤]")
_CONNECTIVES = (
    "or|oder|bzw|and|und|with|mit|but|aber|if|wenn|for|für|bei|where|when|so|also|thus|hence|therefore|daher|somit"
    "|say|take|use|choose|chosen|gewählt|wähle|rounded(?: up)?(?: to)?|aufgerundet(?: auf)?"
)
_BETWEEN = re.compile(rf"(?:\s*(?:[→;&\n]|,(?=\s)|(?<![\w'])(?:{_CONNECTIVES})(?![\w(])[.:]?))+", re.IGNORECASE)
_DOUBT = re.compile(
    r"[≠≉]|(?<![\w'])(?:not|never|isn't|nicht|nie|keine?s?|no|or|oder|either|entweder)(?!\w)", re.IGNORECASE
)
_WORDS = re.compile(r"(?:\w\) ?)?[^\W\d][\w ,.'’-]*(?:\([^()]*\))?")
_VALUE = re.compile(r"(?<![\w.,])[0-9]|[*/+^·×²³]")  # A number that is no index, or a sign of arithmetic.
_NUMBERED = re.compile(r"(?i)^\W*[0-9]{1,2}[.)] (?=[^\W\d])|\b(?:case|fall|eulerfall|euler|mode|part|teil) ?[0-9]\b")
_ENDS_IN_BRACKET = re.compile(r"(.*[^\s*/+^·×(−-]) +\(\s*([=≈]|i\.e\.|or |oder |bzw\.)?\s*([^()=]+)\)")
STARTS_AS_NUMBER = re.compile(r"[-−+]? ?[.,]?[0-9]")
_ANY_NOTATION = Notation(UnitSystem(), ".")


def _outside_brackets(pattern: re.Pattern[str], text: str) -> Iterator[re.Match[str]]:
    depths, depth = [], 0
    for letter in text:
        depth = max(depth + (letter in "([{") - (letter in ")]}"), 0)
        depths.append(depth)
    return (match for match in pattern.finditer(text) if not depths[match.start()])


def _split(pattern: re.Pattern[str], text: str) -> list[str]:
    edges = [0, *(edge for match in _outside_brackets(pattern, text) for edge in match.span()), len(text)]
    return [text[start:end].strip() for start, end in zip(edges[::2], edges[1::2], strict=True)]


def _has_value(text: str) -> bool:
    return any(_outside_brackets(_VALUE, _NUMBERED.sub("", text)))


def caption_and_rest(text: str) -> tuple[str, str]:
    """Split off what stands before a colon that is no sign of division, as in "Fkrit: 65 kN" and "KL/r: 125"."""
    before, colon, after = text.partition(":")
    is_spaced_as_one = not before.endswith(" ") and after.startswith(" ") and bool(re.search(r"[^\W\d]", before))
    is_caption = colon and not _RELATION.search(before) and (_WORDS.fullmatch(before.strip()) or is_spaced_as_one)
    return (before, after) if is_caption else ("", text)


def _refuse_doubt(label: str) -> None:
    if any(_outside_brackets(_DOUBT, label)):
        raise Unreadable("several", "")


def _without_captions(text: str) -> str:
    while (parts := caption_and_rest(text))[0]:
        caption = _NUMBERED.sub("", parts[0]).strip()
        _refuse_doubt(caption)
        if STARTS_AS_NUMBER.match(LEAD_IN.sub("", caption, count=1)):
            if not _BETWEEN.search(caption):
                raise Unreadable("several", "")
            break  # A statement stands before it, as in "24.3 mm, chosen: 25 mm".
        text = parts[1]
    return text


def _is_quantity(text: str, of_force: bool = False) -> bool:
    with suppress(Unreadable):
        unit = quantity.read(LEAD_IN.sub("", text, count=1), ANY, _ANY_NOTATION).unit
        return not of_force or bool(unit and unit.powers.force)
    return False


def _with_restatement(side: str) -> list[str]:
    """Return "26670 N (26.67 kN)" as two sides, the bracket first. After a formula, a bracket may be a factor."""
    if not (match := _ENDS_IN_BRACKET.fullmatch(side)):
        return [side]
    said, sign, again = match.groups()
    has_unit = bool(re.search(r"[^\W\d]|[%°]", again))
    is_restated = sign or (
        has_unit and _is_quantity(again) and (_is_quantity(said) or _is_quantity(again, of_force=True))
    )
    return [again, said] if is_restated else [side]


def _sides(statement: str) -> list[str]:
    if re.search(r"[0-9]: |≠", statement):
        raise Unreadable("several", "")
    sides = [side.removesuffix(".").strip() for side in _split(_RELATION, statement.replace(":", "/")) if side]
    sides[-1:] = _with_restatement(sides[-1]) if sides else []
    for side in sides[:-1]:
        _refuse_doubt(side)
    # In "S = 3 S = 5" nothing but the label shows that a second statement begins.
    if any(side.endswith(f" {sides[0]}") for side in sides[1:-1]):
        raise Unreadable("several", "")
    return sides


def statements_in(text: str) -> list[list[str]]:
    """Return each statement as its sides. A value in brackets comes before the one that it restates."""
    text = _without_captions(text.strip())
    label, *_ = _split(_RELATION, text)
    # Up to its first equals sign, a text with no value in it is one label, whatever words it has.
    start = len(label) if label != text and not _has_value(label) else 0
    first, *others = _split(_BETWEEN, text[start:])
    parts = [part for part in (text[:start] + first, *others) if part]
    if len(parts) > 1 and not _RELATION.search(parts[0]) and _WORDS.fullmatch(parts[0]) and not _has_value(parts[0]):
        _refuse_doubt(text[: text.index(parts[1], len(parts[0]))])
        del parts[0]
    return [sides for part in parts if (sides := _sides(part))] or [[""]]


def last_word(text: str) -> str:
    """Return what follows the last equals sign or colon, where the answer is a word and all before it is a reason."""
    *earlier, last = re.split(f"{_RELATION.pattern}|[:→]", text)
    _refuse_doubt(" ".join(earlier))
    return last.strip().removesuffix(".")
