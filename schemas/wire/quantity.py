"""Reads a number with its unit as people type it. Nothing is evaluated, and the length is bounded."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from schemas.wire.language import say
from schemas.wire.units import (
    ANGLE,
    FORCE,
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
    """A text cannot be read as a quantity.

    `kind` is no_number, grouping, ambiguous, two_ways, unknown_unit, mass, unit_case, too_long or not_finite. For a
    formula it may also be no_formula, unknown_name or dimension, and for a symbol no_name.
    """

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


@dataclass(frozen=True)
class Notation:
    """How a request writes its numbers."""

    units: UnitSystem
    decimal_mark: str | None = None
    language: str = "en"
    # For a figure in symbols: values in SI units, each with the formula to write in its place.
    labels: tuple[tuple[float, Dimension, str], ...] = ()
    for_page: bool = False  # Whether numbers are printed for the report page, with its own units and digits.


@dataclass(frozen=True)
class Typed:
    number: float
    unit: Unit | None

    def fits(self, dimension: Dimension) -> bool:
        if self.unit is None or dimension.admits(self.unit.powers):
            return True
        # An angle may be a percentage, as in a sway of 0.5 %.
        return dimension is ANGLE and NUMBER.admits(self.unit.powers)

    def in_si(self, dimension: Dimension, units: UnitSystem) -> float:
        if self.unit is None:
            return self.number * units.scale(dimension)
        if dimension is not TEMPERATURE or self.unit.symbol == units.temperature:
            return self.number * self.unit.scale
        return (self.number - ZERO_CELSIUS.get(self.unit.symbol, 0.0)) * self.unit.scale + units.freezing_point


_PLAIN = str.maketrans(
    dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("’‘′´", "'")
    | dict.fromkeys("”“″", '"')
    | {"⁄": "/", "\ufeff": "", "\u200b": ""}
    | {sign: " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in "½¼¾⅓⅔⅛⅜⅝⅞"}
)
_POWER_OF_TEN = r"10 ?(?:(?:\^|\*\*) ?[({]? ?(?P<power>[-+]? ?[0-9]{1,4}) ?[)}]?|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,4}))"
_ONLY_POWER = re.compile(_POWER_OF_TEN)
_MANTISSA = re.compile(r"(?:[0-9]|[.,](?=[0-9]))(?:[0-9.,]|[ '](?=[0-9]{3}))*")
# Decimals in groups of three may end in a shorter one, unless that begins 1/K or a power of ten.
_GROUPED_DECIMALS = re.compile(r".*[.,][0-9]{3}(?:[ '][0-9]{3})*")
_LAST_GROUP = re.compile(r"[ '](?!1 ?/|10 ?(?:\^|\*\*|[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))[0-9]{1,2}(?![0-9]|/[0-9])")
_MIXED_FRACTION = re.compile(r"([0-9]+)(?: |-| - )([0-9]+) ?/ ?([0-9]+)(?![0-9.,])")
_FEET_AND_INCHES = re.compile(
    r"(?P<feet>[0-9]{1,6}) ?(?:'(?![0-9]{3})|(?:ft|foot|feet)\.?(?=[ -]|[0-9]+ ?[\"i]))[ -]*"
    r"(?P<inches>[0-9][0-9 .,/-]*?) ?(?P<mark>\"|in(?:ch|ches)?\.?)?",
    re.IGNORECASE,
)
_EXPONENT = re.compile(rf" ?(?:[eE] ?(?P<e>[-+]?[0-9]{{1,4}})|[x×X*·⋅] ?{_POWER_OF_TEN})")
_BRACKETED_POWER = re.compile(rf" ?\( ?{_POWER_OF_TEN} ?\)")  # As in 29(10³) ksi, which American textbooks write.
_PI = re.compile(r" ?[*·]? ?(?:π|pi(?![a-z]))")
_DIVIDED = re.compile(r" ?/ ?(?=[0-9])")
_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?P<mark>[ '.,])[0-9]{3}(?:(?P=mark)[0-9]{3})*")
_MASSES = ("kg", "t", "g", "to", "tonne", "tonnes")


@lru_cache(maxsize=1024)  # Frames and sweeps repeat the same few texts.
def read(text: str, dimension: Dimension, notation: Notation) -> Typed:
    """Read a number and its unit.

    `dimension` only decides how the unit's letters are read. The caller must check that the unit fits it.
    """
    if len(text) > MAX_LENGTH:
        raise Unreadable(
            "too_long",
            say(
                f"A quantity may have at most {MAX_LENGTH} characters.",
                f"Eine Größe darf höchstens {MAX_LENGTH} Zeichen haben.",
            ),
        )
    plain = " ".join(text.translate(_PLAIN).split()).replace("''", '"')
    sign = -1 if plain.startswith("-") else 1
    plain = plain[1:].lstrip() if plain.startswith(("-", "+")) else plain
    if both := _FEET_AND_INCHES.fullmatch(plain):
        number, rest = _in_inches(both, notation), "in"
    else:
        number, rest = _fraction(plain, notation)
    if not math.isfinite(number):
        raise Unreadable("not_finite", say(f"{text!r} is not a finite number.", f"{text!r} ist keine endliche Zahl."))
    if rest.startswith("1") and rest[1:2] == "/":  # The 1 of 1/K must stand apart from the number.
        raise Unreadable(
            "no_number", say(f"{text!r} is not a number with a unit.", f"{text!r} ist keine Zahl mit Einheit.")
        )
    rest = rest.strip()
    if rest[:1] + rest[-1:] == "[]":
        rest = rest[1:-1].strip()
    return Typed(sign * number, read_unit(rest, dimension, notation.units) if rest else None)


def _in_inches(both: re.Match[str], notation: Notation) -> float:
    inches, rest = _fraction(both["inches"], notation)
    if rest or (inches >= 12 and not both["mark"]):
        raise Unreadable(
            "no_number",
            say(
                f"{both[0]!r} is not a length in feet and inches, such as 10'-6\".",
                f"{both[0]!r} ist keine Länge in Fuß und Zoll wie 10'-6\".",
            ),
        )
    return 12 * int(both["feet"]) + inches


def _fraction(text: str, notation: Notation) -> tuple[float, str]:
    """Read a number, a quotient such as 1/200 or a mixed fraction such as 40 1/2. Return it and the remaining text."""
    if (mixed := _MIXED_FRACTION.match(text)) and int(mixed[2]) < int(mixed[3]):
        if len(mixed[2]) == 3 and "-" not in mixed[0]:
            raise Unreadable(
                "two_ways",
                say(
                    f"{mixed[0]!r} may be a mixed fraction or a quotient. Write it with decimals.",
                    f"{mixed[0]!r} kann ein gemischter Bruch oder ein Quotient sein. Schreiben Sie es als Dezimalzahl.",
                ),
            )
        return int(mixed[1]) + int(mixed[2]) / int(mixed[3]), text[mixed.end() :]
    number, rest = _number(text, notation)
    if divided := _DIVIDED.match(rest):
        divisor, rest = _number(rest[divided.end() :], notation)
        number = number / divisor if divisor else math.inf
    return number, rest


def _number(text: str, notation: Notation) -> tuple[float, str]:
    if pi := _PI.match(text):
        return math.pi, text[pi.end() :]
    if match := _ONLY_POWER.match(text):
        digits = "1"
    elif mantissa := _MANTISSA.match(text):
        last = _GROUPED_DECIMALS.fullmatch(mantissa[0]) and _LAST_GROUP.match(text, mantissa.end())
        end = (last or mantissa).end()
        digits, text = plain_digits(text[:end], notation), text[end:]
        match = _EXPONENT.match(text) or _BRACKETED_POWER.match(text)
    else:
        raise Unreadable(
            "no_number",
            say(
                "Expected a number, with or without a unit, such as 12.5 or '12.5 kN'.",
                "Erwartet wird eine Zahl mit oder ohne Einheit, etwa 12,5 oder '12,5 kN'.",
            ),
        )
    exponent = next(filter(None, match.groups())).translate(FROM_SUPERSCRIPTS).replace(" ", "") if match else "0"
    number, rest = float(f"{digits}e{exponent}"), text[match.end() :] if match else text
    if number == 0 and digits.strip("0."):
        raise Unreadable("not_finite", say("The number is too small to be represented.", "Die Zahl ist zu klein."))
    return (number * math.pi, rest[pi.end() :]) if (pi := _PI.match(rest)) else (number, rest)


def plain_digits(text: str, notation: Notation) -> str:
    """Return a number's digits with a decimal point and without grouping."""
    marks = [character for character in text if character in ".,"]
    decimal = marks[-1] if marks and marks.count(marks[-1]) == 1 else None
    if _COULD_BE_THOUSANDS.fullmatch(text):
        if notation.decimal_mark:
            decimal = decimal if decimal == notation.decimal_mark else None
        elif decimal == "," or notation.language == "de":
            options = say(
                f"{text.replace(',', '.')} or {text[:-4]}{text[-3:]}",
                f"{text.replace('.', ',')} als Dezimalzahl oder {text[:-4]}{text[-3:]}",
            )
            raise Unreadable(
                "ambiguous",
                say(
                    f"{text!r} may mean {options}. Set decimal_mark, or write it another way.",
                    f"{text!r} kann {options} bedeuten. Setzen Sie decimal_mark, oder schreiben Sie es anders.",
                ),
            )
    whole, _, fraction = text.partition(decimal) if decimal else (text, "", "")
    grouped = _GROUPED.fullmatch(whole)
    if whole and not whole.isdigit() and (not grouped or (not decimal and grouped["mark"] == notation.decimal_mark)):
        raise Unreadable(
            "grouping",
            say(
                f"{text!r} is not a number: digits are grouped in threes, with one decimal mark.",
                f"{text!r} ist keine Zahl: Ziffern stehen in Dreiergruppen, mit einem Dezimalzeichen.",
            ),
        )
    if not re.fullmatch(r"(?:[0-9]{3}[ '])*[0-9]*", fraction):
        raise Unreadable(
            "grouping",
            say(
                f"{text!r} is not a number: digits are grouped in threes, with one decimal mark.",
                f"{text!r} ist keine Zahl: Ziffern stehen in Dreiergruppen, mit einem Dezimalzeichen.",
            ),
        )
    return f"{re.sub('[^0-9]', '', whole) or 0}.{re.sub('[^0-9]', '', fraction)}"


def read_unit(text: str, dimension: Dimension, system: UnitSystem) -> Unit:
    """Read a unit as written, if that fits the dimension.

    Otherwise try any letter case, and try it without spaces, as in `k N`. Exactly one reading must then fit.
    """
    if text.lower() == "k" and dimension is FORCE and system.customary:
        text = "kip"
    if text == "k" and not dimension.powers.temperature:
        raise Unreadable(
            "two_ways",
            say(
                "'k' may mean kip or a thousand. Write the unit out.",
                "'k' kann kip oder tausend bedeuten. Schreiben Sie die Einheit aus.",
            ),
        )
    exact, any_case, closed_up = readings(text, False), readings(text, True), re.sub(" (?=[a-zA-Z])", "", text)
    if dimension.powers.temperature and text.lower() in ("°", "deg", "degree", "degrees", "grad"):
        return readings(system.temperature, False)[0]
    for options in (exact, any_case, readings(closed_up, False), readings(closed_up, True)):
        fitting = {(unit.scale, unit.powers): unit for unit in options if dimension.admits(unit.powers)}
        if len(fitting) > 1:
            names = say(" or ", " oder ").join(unit.symbol for unit in fitting.values())
            raise Unreadable(
                "unit_case",
                say(
                    f"{text!r} may mean {names}. Mind the letter case.",
                    f"{text!r} kann {names} bedeuten. Achten Sie auf Groß- und Kleinschreibung.",
                ),
            )
        if fitting:
            return next(iter(fitting.values()))
    if unfitting := exact or readings(closed_up, False) or any_case:
        return unfitting[0]
    if text.lower() in ("ton", "tons", "tonf"):
        raise Unreadable(
            "mass",
            say(
                f"{text!r} may mean the weight of 2000 lb or of 1000 kg. Give a force in kip or in tf.",
                f"{text!r} kann das Gewicht von 2000 lb oder von 1000 kg bedeuten. Geben Sie eine Kraft in kip oder in"
                " tf an.",
            ),
        )
    if text.lower() in _MASSES:
        raise Unreadable(
            "mass",
            say(
                f"{text!r} is a mass. Give a force, for example in kN, kgf or tf.",
                f"{text!r} ist eine Masse. Geben Sie eine Kraft an, etwa in kN, kgf oder tf.",
            ),
        )
    raise Unreadable("unknown_unit", say(f"{text!r} is not a known unit.", f"{text!r} ist keine bekannte Einheit."))
