"""Words the right answer, for those who may see it."""

import re

from schemas.wire.language import in_words, say
from service.calculations.core.calculation import AnySolved
from service.calculations.frames.load_symbol import load_symbol
from service.grading.verdicts import Asked
from service.reports.printer import Printer
from service.reports.typesetting.typed import from_python, unambiguous


def _times(formula: str, load: str) -> str:
    """Return a frame's critical load from the formula of its load factor, which has that load below its line."""
    name = re.escape(load)
    once = rf"(?<=/\(){name}\*(?!\*)|(?<!\*)[*/]{name}\b(?!\*\*)"
    is_plain = len(re.findall(rf"\b{name}\b", formula)) == 1 and re.search(once, formula)
    return re.sub(once, "", formula) if is_plain else f"{load}*({formula})"


def _in_symbols(solved: AnySolved, asked: Asked) -> str | None:
    """Return Knick's formula for the quantity, or its equation if that is asked for in Knick's own unknown."""
    answer = solved.answer
    if "members" in answer and asked.pointer == "/critical_load" and not asked.unknown:
        load = load_symbol(solved.request)
        return _times(answer["formula"], load) if load and answer.get("formula") else None
    pointer, unknown = ("/critical_load_factor", "factor") if "members" in answer else ("/critical_load", "F")
    if asked.pointer != pointer or (asked.unknown and asked.unknown.name != unknown):
        return None
    text: str | None = answer.get("equation" if asked.unknown else "formula")
    return text


def lacks_formula(solved: AnySolved, pointer: str) -> bool:
    """Tell whether this is a buckling load, for which Knick looks for a formula, and it finds none."""
    is_sought = solved.calculation.in_symbols and pointer in ("/critical_load", "/critical_load_factor")
    return bool(is_sought) and solved.answer.get("formula") is None


def _as_word(expected: str | bool | None) -> str:
    words = {True: say("yes", "ja"), False: say("no", "nein"), None: say("none", "keine")}
    if not isinstance(expected, str):
        return words[expected]
    return expected if "=" in expected else in_words(expected)  # An equation keeps the underscores of its symbols.


def solution(solved: AnySolved, asked: Asked, printer: Printer) -> str:
    """Return the right answer as a sentence."""
    if isinstance(asked.expected, float) and asked.dimension:
        text = f"{printer.number(asked.expected)} {printer.unit(asked.dimension)}".strip()
    else:
        text = _as_word(asked.expected)
    if formula := _in_symbols(solved, asked):
        printed = from_python(formula)
        text += say(f", from {printed}", f", aus {printed}")
    return say(f"The answer is {text}.", f"Die Lösung ist {text}.")


def model_answer(solved: AnySolved, asked: Asked, is_formula: bool) -> str | None:
    if is_formula or asked.unknown:
        return _in_symbols(solved, asked)
    if not isinstance(asked.expected, float):
        return _as_word(asked.expected)
    return unambiguous(f"{asked.in_its_unit(asked.expected, solved.units):.6g}")
