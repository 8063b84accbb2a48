"""Rewrites what students type for a sign, a letter, a decimal mark or a degree into what the readers know."""

import re
import unicodedata

from schemas.wire.quantity import Unreadable
from schemas.wire.units import TEMPERATURE, TEMPERATURE_SCALES, Dimension, Unit

# Full-width forms, and the bold and italic letters of equation editors. Raised digits must stay as they are.
_STYLED = re.compile("[\u210e\u3000\uff01-\uff5e\U0001d400-\U0001d7ff]")
_REWRITTEN = {
    r"\\(?:stackrel|overset)\s*\{\s*!\s*\}\s*\{\s*=\s*\}|=!|==|≔|:=": "=",
    r"%pi(?![a-z])": "π",  # As Maxima and STACK write it.
    r"\\neq?(?![a-z])|!=|=/=|<>": "≠",
    r"\\(?:Rightarrow|Longrightarrow|rightarrow|implies|to)(?![a-z])|=>|->|[⇒⟹⟶]": "→",
}
_COMMA_BEFORE_THREE = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})(?:,|\{,\})([0-9]{3})(?![0-9]|[.,][0-9])")
_LEADING_FRACTION = re.compile(r"(^|[=(+−-])\s*([0-9]+ ?/ ?[0-9]+) +(?=[^\W\d]|[(√\\])")
_BARE_DEGREES = re.compile(
    r"(?:°|\b(?:deg(?:rees?)?|grad)\b)(?!\.? ?(?:[CFK]|celsius|fahrenheit|kelvin)\b)", re.IGNORECASE
)
_DIFFERENCE = re.compile(r"(?<![a-zA-Z])([CF]) ?°")
_LOST_EXPONENT = re.compile(r"(?<![0-9.,])[1-9](?:[.,][0-9]+)? ?[x×*·⋅] ?10[-−]?(?:[1-9]|1[0-2])(?![0-9.,^⁰¹²³⁴⁵⁶⁷⁸⁹])")


def in_plain_signs(text: str) -> str:
    text = _STYLED.sub(lambda letter: unicodedata.normalize("NFKC", letter[0]), text)
    for pattern, sign in _REWRITTEN.items():
        text = re.sub(pattern, sign, text)
    return text


def readings_of_commas(text: str) -> tuple[str, str]:
    """Return the text with a comma before three digits as a decimal comma, and with it as a mark of thousands."""
    return _COMMA_BEFORE_THREE.sub(r"\1,\g<2>0", text), _COMMA_BEFORE_THREE.sub(r"\1\2", text)


def with_coefficients(text: str) -> str:
    """Return the text with brackets around each leading fraction that a space follows, as in 1/4 π² EI/l²."""
    return _LEADING_FRACTION.sub(r"\1(\2) ", text)


def with_named_degrees(text: str, dimension: Dimension, asked_in: Unit | None) -> str:
    """Return an answer about temperatures with a scale for each degree. C° and F° are differences."""
    if _DIFFERENCE.search(text) and dimension is TEMPERATURE:
        raise Unreadable("two_ways", "")
    text = _DIFFERENCE.sub(r"°\1", text)
    has_scale = asked_in is not None and asked_in.symbol in TEMPERATURE_SCALES
    return _BARE_DEGREES.sub(f" {asked_in.symbol}", text) if asked_in and has_scale else text


def refuse_lost_exponent(side: str) -> None:
    """Refuse a number such as 1.25 x 102 N, which is what pasting makes of 1.25 x 10² N."""
    if _LOST_EXPONENT.match(side.lstrip("-−+ ")):
        raise Unreadable("two_ways", "")
