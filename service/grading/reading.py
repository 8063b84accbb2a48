"""Reads what a student typed: a quantity, or a word."""

import math
import re
from collections.abc import Iterable

from schemas.sections import catalogue
from schemas.wire import quantity
from schemas.wire.names import fold
from schemas.wire.quantity import Notation, Typed, Unreadable
from schemas.wire.spellings import GERMAN
from schemas.wire.units import ANGLE, LENGTH, NUMBER, Dimension
from service.grading.latex import is_latex, plain_text

_LONGEST_QUANTITY = 300
# "d = 24 mm", "F_krit: 65 kN" and "ca. 24 mm" answer as well as the quantity alone does.
RELATION = re.compile(r">=|~=|[=≈≃≅≥]|(?<![0-9]):|(?<=[^\W\d][0-9]):")
LEAD_IN = re.compile(
    r"(?:[~Øø⌀\s]|(?:circa|zirka|ca|approx(?:imately)?|about|around|roughly|etwa|ungefähr|rund|rd)(?![a-z])\.?)*",
    re.IGNORECASE,
)
_TIMES = re.compile(r"(?<=[0-9]) ?-? ?(?:fach(?:e[rs]?)?(?: [a-z]*sicherheit)?|fold|times|mal|[x×])$", re.IGNORECASE)
# 3/2·10³ and 1/2π: does what follows the divisor belong to it?
_OPEN_DIVISOR = re.compile(r"[0-9π] ?/ ?[0-9][0-9.,]* ?(?:[x×*·⋅] ?(?:10|π|pi)|π|pi)")
_STARTS_AS_NUMBER = re.compile(r"[-−+]? ?[.,]?[0-9]")
_AGREE = 0.01
_SYNONYMS = {
    "true": ("yes", "ja", "wahr", "passes", "ok", "erfüllt"),
    "false": ("no", "nein", "falsch", "fails", "nicht erfüllt"),
    "none": ("null", "kein", "keine", "no buckling", "does not exist"),
    "elastic": ("euler",),
    "inelastic": ("plastic", "plastisch", "inelastisch", "elastisch-plastisch", "tetmajer", "johnson", "rankine"),
    "yield": ("yields", "yielding", "fliessen", "quetschen"),
    "neutral": ("grenzstabil",),
    "unstable": ("labil",),
    "y": ("y-y", "y axis", "y-Achse"),
    "z": ("z-z", "z axis", "z-Achse"),
    "limit": ("limit point", "grenzpunkt"),
    "bifurcation": ("bifurcation point", "verzweigung"),
    "bar_buckling": ("buckling", "knicken"),
}


def _sides(answer: object) -> list[str]:
    """What stands between the signs of a = b = c, without lead-ins. There is at least one."""
    text = "" if answer is None else str(answer)
    if len(text) > _LONGEST_QUANTITY:
        raise Unreadable("too_long", "")
    if is_latex(text):
        text = plain_text(text)
    sides = (LEAD_IN.sub("", " ".join(side.split()), count=1) for side in RELATION.split(text))
    return [side.removesuffix(".").strip() for side in sides]


def _read_side(text: str, dimension: Dimension, notation: Notation) -> Typed:
    if _OPEN_DIVISOR.search(text) or (dimension is ANGLE and re.search("['′\"″]", text)):  # feet, or minutes of arc
        raise Unreadable("two_ways", "")
    return quantity.read(_TIMES.sub("", text) if dimension is NUMBER else text, dimension, notation)


def read_quantity(answer: object, dimension: Dimension, notation: Notation) -> Typed:
    """Of a = b = c, the last side that is a quantity. Earlier ones must not say something else."""
    if isinstance(answer, int | float) and not isinstance(answer, bool) and abs(answer) < 1e308:
        return Typed(float(answer), None)
    *earlier, last = sides = _sides(answer)
    if len(sides) == 2 and _STARTS_AS_NUMBER.match(sides[0]) and last[:1].isalpha():  # 65 kN = F
        earlier, last = [], sides[0]
    typed = _read_side(last, dimension, notation)
    for side in earlier:
        try:
            other = _read_side(side, dimension, notation)
        except Unreadable:  # a symbol, or the working
            continue
        if (other.unit or not typed.unit) and not _say_the_same(other, typed, dimension, notation):
            raise Unreadable("two_ways", "")
    return typed


def _say_the_same(first: Typed, last: Typed, dimension: Dimension, notation: Notation) -> bool:
    if not (first.fits(dimension) and last.fits(dimension)):
        return first == last
    rounded_up = dimension is LENGTH and first.unit == last.unit and last.number == math.ceil(first.number)
    values = (typed.in_si(dimension, notation.units) for typed in (first, last))
    return rounded_up or math.isclose(*values, rel_tol=_AGREE)


def read_word(answer: object, names: Iterable[str]) -> str | None:
    """The one of `names` that the answer stands for, in English or German."""
    names = list(names)
    if answer in names:
        return str(answer)
    text = _sides(answer)[-1]
    if text in names:
        return text
    for spellings in (lambda name: (name,), lambda name: (GERMAN.get(name, name), *_SYNONYMS.get(name, ()))):
        if found := [name for name in names if fold(text) in map(fold, spellings(name))]:
            return found[0]
    return None


def read_section_name(answer: object) -> str | None:
    entry = catalogue.find(_sides(answer)[-1])
    return entry.name if entry else None
