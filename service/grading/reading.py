"""Reads what a student typed: a quantity, or a word."""

import math
import re
from collections.abc import Iterable
from itertools import pairwise

from schemas.sections import catalogue
from schemas.wire import quantity
from schemas.wire.language import in_german
from schemas.wire.names import fold
from schemas.wire.quantity import Notation, Typed, Unreadable
from schemas.wire.units import ANGLE, LENGTH, NUMBER, Dimension
from service.grading.habits import refuse_lost_exponent
from service.grading.latex import is_latex, plain_text
from service.grading.statements import LEAD_IN, LONE_NAME, STARTS_AS_NUMBER, last_word, statements_in

_LONGEST_QUANTITY = 300
_TIMES = re.compile(r"(?<=[0-9]) ?-? ?(?:fach(?:e[rs]?)?(?: [a-z]*sicherheit)?|fold|times|mal|[x×])$", re.IGNORECASE)
# 3/2·10³ and 1/2π: does what follows the divisor belong to it?
_OPEN_DIVISOR = re.compile(r"[0-9π] ?/ ?[0-9][0-9.,]* ?(?:[x×*·⋅] ?(?:10|π|pi)|π|pi)")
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


def _plain(answer: object) -> str:
    text = "" if answer is None else str(answer)
    if len(text) > _LONGEST_QUANTITY:
        raise Unreadable("too_long", "")
    return plain_text(text) if is_latex(text) else text


def _without_lead_in(side: str) -> str:
    return LEAD_IN.sub("", " ".join(side.split()), count=1)


def _read_side(text: str, dimension: Dimension, notation: Notation) -> Typed:
    # These marks may mean feet, or minutes of arc.
    if _OPEN_DIVISOR.search(text) or (dimension is ANGLE and re.search("['′\"″]", text)):
        raise Unreadable("two_ways", "")
    return quantity.read(_TIMES.sub("", text) if dimension is NUMBER else text, dimension, notation)


def read_quantity(answer: object, dimension: Dimension, notation: Notation) -> Typed:
    """Read the answer's last value. All that it says before must be the same, or a size before it is rounded up."""
    if isinstance(answer, int | float) and not isinstance(answer, bool) and abs(answer) < 1e308:
        return Typed(float(answer), None)
    statements = [list(map(_without_lead_in, sides)) for sides in statements_in(_plain(answer))]
    try:
        values = [_read_chain(sides, dimension, notation) for sides in statements]
    except Unreadable as error:
        raise Unreadable("several", "") if len(statements) > 1 and error.kind != "ambiguous" else error from None
    if not all(_say_the_same(earlier, later, dimension, notation) for earlier, later in pairwise(values)):
        raise Unreadable("several", "")
    return values[-1]


def _read_chain(sides: list[str], dimension: Dimension, notation: Notation) -> Typed:
    """Read the last side of a = b = c. Earlier ones that are quantities must not say something else."""
    *earlier, last = sides
    if len(sides) == 2 and STARTS_AS_NUMBER.match(sides[0]) and LONE_NAME.fullmatch(last):  # As in "65 kN = F".
        earlier, last = [], sides[0]
    refuse_lost_exponent(last)
    typed = _read_side(last, dimension, notation)
    for side in earlier:
        try:
            other = _read_side(side, dimension, notation)
        except Unreadable:  # The side is a symbol, or the working.
            _refuse_value_with_words(side, dimension, notation)
            continue
        is_working = typed.unit and not other.unit and _has_same_digits(other, typed)
        if not (is_working or _say_the_same(other, typed, dimension, notation)):
            raise Unreadable("two_ways", "")
    return typed


def _refuse_value_with_words(side: str, dimension: Dimension, notation: Notation) -> None:
    """Refuse working that is a value of the quantity and then the label of another, as in "1270 N maybe F"."""
    for gap in re.finditer(r"[ ,.]+(?=[^\W\d])(?!x )", side):
        try:
            value = _read_side(side[: gap.start()], dimension, notation)
        except Unreadable:
            continue
        if value.unit and value.fits(dimension) and not re.search(r"[*/+^·×]", side[gap.end() :]):
            raise Unreadable("several", "")


def _has_same_digits(bare: Typed, typed: Typed) -> bool:
    """Tell whether a number with no unit is the same in a unit with another prefix, as working often has it."""
    ratio = bare.number / typed.number if typed.number else 0
    return 0 < ratio < math.inf and math.isclose(ratio, 10.0 ** round(math.log10(ratio)), rel_tol=_AGREE)


def _say_the_same(first: Typed, last: Typed, dimension: Dimension, notation: Notation) -> bool:
    if not (first.fits(dimension) and last.fits(dimension)):
        return first == last
    before, after = (typed.in_si(dimension, notation.units) for typed in (first, last))
    if (
        dimension is LENGTH
        and after > 0
        and 0 < before < after
        and last.number == math.ceil(last.number * (before / after))
    ):
        return True
    return math.isclose(before, after, rel_tol=_AGREE)


def read_word(answer: object, names: Iterable[str]) -> str | None:
    """Return the one of `names` that the answer stands for, in English or German, or None."""
    names = list(names)
    if answer in names:
        return str(answer)
    text = _without_lead_in(last_word(_plain(answer)))
    if text in names:
        return text
    for spellings in (lambda name: (name,), lambda name: (in_german(name), *_SYNONYMS.get(name, ()))):
        if found := [name for name in names if fold(text) in map(fold, spellings(name))]:
            return found[0]
    return None


def read_section_name(answer: object) -> str | None:
    entry = catalogue.find(_without_lead_in(last_word(_plain(answer))))
    return entry.name if entry else None
