"""Reads a number with its unit as people type it. Nothing is evaluated, and the length is bounded."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from schemas.units import (
    ANGLE,
    FROM_SUPERSCRIPTS,
    NUMBER,
    TEMPERATURE,
    ZERO_CELSIUS,
    Dimension,
    Unit,
    UnitSystem,
    readings,
)

MAX_LENGTH = 100


class Unreadable(ValueError):
    """`kind` is one of no_number, grouping, ambiguous, unknown_unit, mass, unit_case, too_long and not_finite."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


@dataclass(frozen=True)
class Notation:
    """How a request writes its numbers."""

    units: UnitSystem
    decimal_mark: str | None = None
    language: str = "en"


@dataclass(frozen=True)
class Typed:
    number: float
    unit: Unit | None

    def fits(self, dimension: Dimension) -> bool:
        if self.unit is None or dimension.admits(self.unit.powers):
            return True
        return dimension is ANGLE and NUMBER.admits(self.unit.powers)  # a lean of 0.5 %

    def in_si(self, dimension: Dimension, units: UnitSystem) -> float:
        if self.unit is None:
            return self.number * units.scale(dimension)
        zero = ZERO_CELSIUS.get(self.unit.symbol, 0.0) if dimension is TEMPERATURE else 0.0
        return (self.number - zero) * self.unit.scale


_PLAIN = str.maketrans({"−": "-", "–": "-", "‐": "-", "‑": "-", "’": "'", "\ufeff": "", "\u200b": ""})
_POWER_OF_TEN = r"10 ?(?:(?:\^|\*\*) ?[({]? ?(?P<power>[-+]? ?[0-9]{1,4}) ?[)}]?|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,4}))"
_ONLY_POWER = re.compile(_POWER_OF_TEN)
_MANTISSA = re.compile(r"(?:[0-9]|[.,](?=[0-9]))(?:[0-9.,]|[ '](?=[0-9]{3}))*")
_EXPONENT = re.compile(rf" ?(?:[eE] ?(?P<e>[-+]?[0-9]{{1,4}})|[x×X*·⋅] ?{_POWER_OF_TEN})")
_PI = re.compile(r" ?[*·]? ?(?:π|pi(?![a-z]))")
_DIVIDED = re.compile(r" ?/ ?(?=[0-9])")
_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?P<mark>[ '.,])[0-9]{3}(?:(?P=mark)[0-9]{3})*")
_MASSES = ("kg", "t", "g", "to", "ton", "tons", "tonne", "tonnes")


@lru_cache(maxsize=1024)  # frames and sweeps repeat the same few texts
def read(text: str, dimension: Dimension, notation: Notation) -> Typed:
    """`dimension` only settles how to read a unit's letters; whether it fits is for the caller to ask."""
    if len(text) > MAX_LENGTH:
        raise Unreadable("too_long", f"A quantity may have at most {MAX_LENGTH} characters.")
    plain = " ".join(text.translate(_PLAIN).split())
    sign = -1 if plain.startswith("-") else 1
    number, rest = _number(plain[1:].lstrip() if plain.startswith(("-", "+")) else plain, notation)
    if divided := _DIVIDED.match(rest):
        divisor, rest = _number(rest[divided.end() :], notation)
        number = number / divisor if divisor else math.inf
    if not math.isfinite(number):
        raise Unreadable("not_finite", f"{text!r} is not a finite number.")
    if rest.startswith("1") and rest[1:2] == "/":  # the 1 of 1/K must stand apart from the number
        raise Unreadable("no_number", f"{text!r} is not a number with a unit.")
    rest = rest.strip()
    if rest[:1] + rest[-1:] == "[]":
        rest = rest[1:-1].strip()
    return Typed(sign * number, read_unit(rest, dimension) if rest else None)


def _number(text: str, notation: Notation) -> tuple[float, str]:
    if pi := _PI.match(text):
        return math.pi, text[pi.end() :]
    if match := _ONLY_POWER.match(text):
        digits = "1"
    elif mantissa := _MANTISSA.match(text):
        digits, text = _digits(mantissa[0], notation), text[mantissa.end() :]
        match = _EXPONENT.match(text)
    else:
        raise Unreadable("no_number", "Expected a number, with or without a unit, such as 12.5 or '12.5 kN'.")
    exponent = next(filter(None, match.groups())).translate(FROM_SUPERSCRIPTS).replace(" ", "") if match else "0"
    number, rest = float(f"{digits}e{exponent}"), text[match.end() :] if match else text
    if number == 0 and digits.strip("0."):
        raise Unreadable("not_finite", "The number is too small to be held.")
    return (number * math.pi, rest[pi.end() :]) if (pi := _PI.match(rest)) else (number, rest)


def _digits(text: str, notation: Notation) -> str:
    """The mantissa with a decimal point and no grouping."""
    marks = [character for character in text if character in ".,"]
    decimal = marks[-1] if marks and marks.count(marks[-1]) == 1 else None
    if _COULD_BE_THOUSANDS.fullmatch(text):
        if notation.decimal_mark:
            decimal = decimal if decimal == notation.decimal_mark else None
        elif decimal == "," or notation.language == "de":
            options = f"{text.replace(',', '.')} or {text[:-4]}{text[-3:]}"
            raise Unreadable("ambiguous", f"{text!r} may mean {options}. Set decimal_mark, or write it another way.")
    whole, _, fraction = text.partition(decimal) if decimal else (text, "", "")
    grouped = _GROUPED.fullmatch(whole)
    if whole and not whole.isdigit() and (not grouped or (not decimal and grouped["mark"] == notation.decimal_mark)):
        raise Unreadable("grouping", f"{text!r} is not a number: digits are grouped in threes, with one decimal mark.")
    if not re.fullmatch(r"(?:[0-9]{3} )*[0-9]*", fraction):
        raise Unreadable("grouping", f"{text!r} is not a number: digits are grouped in threes, with one decimal mark.")
    return f"{re.sub('[^0-9]', '', whole) or 0}.{fraction.replace(' ', '')}"


def read_unit(text: str, dimension: Dimension) -> Unit:
    """As written if that fits the dimension; else in any letter case, where that leaves one reading."""
    exact, any_case = readings(text, False), readings(text, True)
    if dimension.powers.temperature and text.lower() in ("°", "deg", "degree", "degrees", "grad"):
        return readings("°C", False)[0]
    for options in (exact, any_case):
        fitting = {unit.scale: unit for unit in options if dimension.admits(unit.powers)}
        if len(fitting) > 1:
            names = " or ".join(unit.symbol for unit in fitting.values())
            raise Unreadable("unit_case", f"{text!r} may mean {names}. Mind the letter case.")
        if fitting:
            return next(iter(fitting.values()))
    if any_case:
        return (exact or any_case)[0]
    if text.lower() in _MASSES:
        raise Unreadable("mass", f"{text!r} is a mass. Give a force, for example in kN, kgf or tf.")
    raise Unreadable("unknown_unit", f"{text!r} is not a known unit.")
