"""Finds the placeholders of a template's text, such as {l}, and tells them from the braces of LaTeX."""

import re
from collections.abc import Callable, Iterator

from schemas.wire.formulas.symbols import GREEK

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_TAKES_BRACES = re.compile(r"\\([a-zA-Z]+)(?:\[[^\]]*\])?|[_^]")
_WITH_TWO_ARGUMENTS = "frac", "dfrac", "tfrac", "binom", "stackrel", "overset", "underset"
_WITH_NO_ARGUMENT = "cdot", "times", "approx", "le", "leq", "ge", "geq", "pm", "quad", "qquad", *GREEK


def _after_group(text: str, start: int) -> int:
    """Return the place after the brace that closes the one at `start`."""
    depth = 0
    for brace in re.compile("[{}]").finditer(text, start):
        if not (depth := depth + (1 if brace[0] == "{" else -1)):
            return brace.end()
    return len(text)


def _arguments(text: str) -> Iterator[int]:
    """Yield the place of each brace that opens an argument of a command, a subscript or an exponent."""
    for command in _TAKES_BRACES.finditer(text):
        count, place = 2 if command[1] in _WITH_TWO_ARGUMENTS else command[1] not in _WITH_NO_ARGUMENT, command.end()
        for _ in range(count):
            place += count == 2 and text.startswith(" ", place)
            if text.startswith("{", place):
                yield place
                place = _after_group(text, place)


def placeholders_in(text: str) -> list[re.Match[str]]:
    of_latex = set(_arguments(text))
    return [each for each in _PLACEHOLDER.finditer(text) if each.start() not in of_latex]


def filled(text: str, written: Callable[[re.Match[str]], str]) -> str:
    places = {each.start() for each in placeholders_in(text)}
    return _PLACEHOLDER.sub(lambda each: written(each) if each.start() in places else each[0], text)
