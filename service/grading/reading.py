"""Reads what a student typed: a quantity, or a word."""

import re
from collections.abc import Iterable

from schemas import catalogue, quantity
from schemas.names import fold
from schemas.quantity import Notation, Typed, Unreadable
from schemas.units import Dimension
from service.reports.voice import GERMAN

_LATEX = {
    r"\\(?:mathrm|text|operatorname|rm)\s*|\\left|\\right|\$": "",
    r"\^\s*\{?\\circ\}?": "°",
    r"\\times|\\cdot": "*",
    r"\\[,;:! ]|~": " ",
    r"\\mu\s*": "µ",
    r"\\pi": "π",
    r"\\%": "%",
    r"\\approx": "≈",
    r"\\frac\{([^{}]*)\}\{([^{}]*)\}": r"\1/\2",
}
# "d = 24 mm" and "ca. 24 mm" answer as well as "24 mm" does.
_LEAD_IN = re.compile(r"^\s*(?:[^\W\d][^=≈]{0,24}[=≈]|[=≈]|ca\.|approx\.|about|etwa|rund)\s*", re.IGNORECASE)
_SYNONYMS = {
    "true": ("yes", "ja", "wahr", "passes", "ok", "erfüllt"),
    "false": ("no", "nein", "falsch", "fails", "nicht erfüllt"),
    "none": ("null", "kein", "keine", "no buckling", "does not exist"),
    "elastic": ("euler",),
    "inelastic": ("plastic", "plastisch", "inelastisch", "elastisch-plastisch", "tetmajer", "johnson"),
    "yield": ("yields", "yielding", "fliessen", "quetschen"),
    "neutral": ("grenzstabil",),
    "unstable": ("labil",),
    "y": ("y-y", "y axis", "y-Achse"),
    "z": ("z-z", "z axis", "z-Achse"),
    "limit": ("limit point", "grenzpunkt"),
    "bifurcation": ("bifurcation point", "verzweigung"),
    "bar_buckling": ("buckling", "knicken"),
}


def _plain(answer: object) -> str:
    text = "" if answer is None else str(answer)
    if len(text) > quantity.MAX_LENGTH:
        raise Unreadable("too_long", "")
    if "\\" in text or "{" in text or "$" in text:
        for pattern, replacement in _LATEX.items():
            text = re.sub(pattern, replacement, text)
        text = re.sub(r"[{}]", "", text)
    return _LEAD_IN.sub("", text).strip().lstrip("~").removesuffix(".")


def read_quantity(answer: object, dimension: Dimension, notation: Notation) -> Typed:
    if isinstance(answer, int | float) and not isinstance(answer, bool) and abs(answer) < 1e308:
        return Typed(float(answer), None)
    return quantity.read(_plain(answer), dimension, notation)


def read_word(answer: object, names: Iterable[str]) -> str | None:
    """The one of `names` that the answer stands for, in English or German."""
    text, names = _plain(answer), list(names)
    if text in names:
        return text
    for spellings in (lambda name: (name,), lambda name: (GERMAN.get(name, name), *_SYNONYMS.get(name, ()))):
        if found := [name for name in names if fold(text) in map(fold, spellings(name))]:
            return found[0]
    return None


def read_section_name(answer: object) -> str | None:
    return catalogue.find(_plain(answer))
