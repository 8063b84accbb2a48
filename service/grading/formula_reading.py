"""Reads an answer that is arithmetic, a formula or an equation."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress

from schemas.wire.formulas.dimensions import as_dimension, fitting, is_arithmetic, measure
from schemas.wire.formulas.grammar import MAX_ANSWER_LENGTH, MOST_READINGS, readings
from schemas.wire.formulas.reading import temperature_scales
from schemas.wire.formulas.symbols import FUNCTIONS, NAME_PATTERN, Symbol, Symbols, spelling, values_of
from schemas.wire.formulas.tokens import Vocabulary
from schemas.wire.formulas.tree import Tree, evaluate, names_in
from schemas.wire.quantity import Notation, Typed, Unreadable
from schemas.wire.units import TEMPERATURE, TEMPERATURE_CHANGE, Dimension, Unit, UnitSystem
from service.grading.claims import Claim, Unknown, difference
from service.grading.habits import refuse_lost_exponent
from service.grading.latex import formula_text, is_latex
from service.grading.statements import LEAD_IN, LONE_NAME, caption_and_rest, statements_in

# In EI/4·10⁶ the power of ten may belong to the divisor, and 2½ is no product.
_OPEN_TO_DOUBT = re.compile(
    r"/ ?[0-9][0-9.,]* ?[x×*·⋅] ?10 ?(?:\^|\*\*|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])|[0-9] ?(?:[½¼¾⅓⅔]|\(\(\d+\)/\(\d+\)\))"
)
_NAME = re.compile(r"[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹][^\W⁰¹²³⁴⁵⁶⁷⁸⁹]*")
_FUNCTION_OF = re.compile(rf"{_NAME.pattern} ?\([\w ,;]*\)")  # A label such as F(l) or F (krit).
_CRITICAL = "krit|crit|kr|cr|ki|k|K"  # The usual indices of a buckling load.
_AGREE = 0.01
_MOST_LOOSE_READINGS = 4


def _plain(answer: object) -> str:
    text = "" if answer is None else str(answer)
    if len(text) > MAX_ANSWER_LENGTH:
        raise Unreadable("too_long", "")
    text = formula_text(text) if is_latex(text) else text
    if _OPEN_TO_DOUBT.search(text):
        raise Unreadable("two_ways", "")
    return text


def _sides(text: str) -> list[str]:
    sides, *others = statements_in(text)
    if others:
        raise Unreadable("several", "")
    return sides


def _readings(side: str, symbols: Symbols, notation: Notation) -> list[tuple[int, Tree]]:
    vocabulary = Vocabulary(symbols, leniently=True)
    try:
        return readings(side, vocabulary, notation)
    except Unreadable:  # Only now may "ca" be a lead-in, and not c·a.
        return readings(LEAD_IN.sub("", side, count=1), vocabulary, notation)


def _fitting_or_all(
    found: list[tuple[int, Tree]], symbols: Symbols, wanted: Dimension | None
) -> tuple[list[Tree], bool]:
    """Return the readings that have the wanted dimension, or else all, and whether they fit.

    Where the problem has plain numbers, a right formula may have them with no unit, and so the wrong dimension.
    """
    try:
        return [fitting(found, symbols, wanted)], True
    except Unreadable as error:
        if error.kind != "dimension":
            raise
        return [tree for _, tree in found[:_MOST_LOOSE_READINGS]], False


def _is_unread(side: str, symbols: Symbols, notation: Notation) -> bool:
    with suppress(Unreadable):
        return not _readings(side, symbols, notation)
    return True


def read_formula(
    answer: object, dimension: Dimension, symbols: Symbols, notation: Notation, in_symbols: bool, expected: object
) -> list[Claim]:
    """Return the readings of a formula. `expected` is the right value in SI units, to solve an equation for."""
    reader, text = _FormulaReader(dimension, symbols, notation, in_symbols, expected), _plain(answer)
    claims = reader.read(_sides(text))
    caption, rest = caption_and_rest(text)
    if caption and not _is_unread(caption, symbols, notation):  # "EI:l²" may be a label and a formula, or a quotient
        with suppress(Unreadable):
            quotient = reader.read(_sides(f"{caption}/{rest}"))
            if quotient[0].fits and quotient[0].names and not (claims[0].fits and claims[0].names):
                return quotient
    return claims


class _FormulaReader:
    def __init__(
        self, dimension: Dimension, symbols: Symbols, notation: Notation, in_symbols: bool, expected: object
    ) -> None:
        self.dimension, self.symbols, self.notation = dimension, symbols, notation
        self.in_symbols, self.expected = in_symbols, expected

    def read(self, sides: list[str]) -> list[Claim]:
        """Read the last side of a = b = c or, in symbols, the last that has any. Other sides must not contradict it."""
        symbols, notation = self.symbols, self.notation
        if len(sides) == 2 and _is_unread(sides[1], symbols, notation) and not _is_unread(sides[0], symbols, notation):
            # Only the left side can be the formula, as in c·l = F.
            sides = sides[::-1] if self._other_names(sides[1]) else sides
        elif len(sides) == 2 and LONE_NAME.fullmatch(sides[1]) and not LONE_NAME.fullmatch(sides[0]):
            sides = sides if self._other_names(sides[0]) else sides[::-1]
        left = sides[0] if len(sides) > 1 else ""
        is_label = bool(LONE_NAME.fullmatch(left) or _FUNCTION_OF.fullmatch(left))
        *earlier, last = sides[is_label:]
        refuse_lost_exponent(last)
        read = [_readings(last, symbols, notation)]
        for side in reversed(earlier):
            with suppress(Unreadable):  # The side may be a name, or working that need not be read.
                read.append(_readings(side, symbols, notation))
        chosen = next((found for found in read if self.in_symbols and names_in(found[0][1])), read[0])
        trees, fits = _fitting_or_all(chosen, symbols, self.dimension)
        if self.dimension is TEMPERATURE and temperature_scales(trees[0], symbols) - {notation.units.temperature}:
            raise Unreadable("two_ways", "")
        if left and names_in(trees[0]) and (solved := self._solved(left, chosen, is_label, fits)):
            return solved
        self._refuse_other_values(trees[0], [found for found in read if found is not chosen])
        return [Claim((tree,), fits=fits) for tree in trees]

    def _refuse_other_values(self, tree: Tree, others: list[list[tuple[int, Tree]]]) -> None:
        values, units = values_of(self.symbols, self.notation.units), self.notation.units
        for found in others:
            (other, *_), fits = _fitting_or_all(found, self.symbols, self.dimension)
            # A side in symbols that is another kind of quantity makes the chain an equation, with no name to solve for.
            is_same = math.isclose(evaluate(tree, values, units), evaluate(other, values, units), rel_tol=_AGREE)
            if not is_same and (fits or names_in(other)):
                raise Unreadable("two_ways", "")

    def _other_names(self, side: str) -> set[str]:
        return {word for word in _NAME.findall(side) if not self._is_known(word)}

    def _is_known(self, word: str) -> bool:
        """Tell whether the word is made of symbols and functions. N and K are names here, and not units."""
        if word in self.symbols or word in FUNCTIONS:
            return True
        return not _is_unread(word, self.symbols, self.notation) and word not in ("N", "K")

    def _solved(self, left: str, right: list[tuple[int, Tree]], is_label: bool, right_fits: bool) -> list[Claim] | None:
        """Return the equation as one for the left side's only name that is no symbol; None if that side is a label."""
        if (is_label and right_fits) or len(others := self._other_names(left)) != 1:
            return None
        if re.fullmatch(r"[^a-zA-Z]*[0-9] ?[NK]", left):  # This is a value with its unit.
            return None
        if not (isinstance(self.expected, float) and self.expected > 0):
            if is_label:
                return None
            raise Unreadable("two_ways", "")
        unsound = None
        for name in self._names_within(others.pop()):
            unknown = Unknown(name, {}, {**self.symbols, name: Symbol(self.expected, self.dimension)})
            with suppress(Unreadable):
                claims = _equation(_readings(left, unknown.symbols, self.notation), right, unknown)
                if claims[0].fits:
                    return claims
                unsound = unsound or claims
        if is_label:
            return None
        # The left side may be the label of a safety factor, such as P_cr/P.
        if unsound is None or (right_fits and "/" in left):
            raise Unreadable("two_ways", "")
        return unsound

    def _names_within(self, word: str) -> Iterator[str]:
        """Yield the word, and then its ends where the rest is a product of symbols, as in Fl for F·l."""
        cuts = ((word[:at], word[at:]) for at in range(1, min(len(word), 16)))
        parts = (name for pair in cuts for name, rest in (pair, pair[::-1]) if not self._other_names(rest))
        return (name for name in (word, *parts) if re.fullmatch(NAME_PATTERN, name))


def as_quantity(claim: Claim, units: UnitSystem) -> Typed:
    """Return the result of arithmetic: a bare number, or one in the problem's units if it has any unit."""
    (tree,) = claim.sides
    try:
        dimension = as_dimension(measure(tree, {}))
    except Unreadable:
        dimension = None
    if dimension is None or not math.isfinite(value := float(evaluate(tree, {}, units))):
        raise Unreadable("no_number", "")
    if is_arithmetic(tree):
        return Typed(value, None)
    # As a unit, K would count from absolute zero.
    symbol = units.temperature if dimension is TEMPERATURE_CHANGE else units.symbol(dimension)
    return Typed(value, Unit(units.scale(dimension), dimension.powers, symbol))


def _equation(left: list[tuple[int, Tree]], right: list[tuple[int, Tree]], unknown: Unknown) -> list[Claim]:
    if len(left) * len(right) > MOST_READINGS:
        raise Unreadable("two_ways", "")
    pairs = {difference(mine, theirs): (size + other, mine, theirs) for size, mine in left for other, theirs in right}
    trees, fits = _fitting_or_all([(size, tree) for tree, (size, _, _) in pairs.items()], unknown.symbols, None)
    if not any(names_in(tree) & {unknown.name, *unknown.let} for tree in trees):
        raise Unreadable("no_equation", "")
    return [Claim(pairs[tree][1:], unknown, fits) for tree in trees]


def _without_index(text: str, unknown: Unknown) -> str:
    """Return the text with F_k and F_krit as the unknown F. With no underscore, Fk stays F·k where k is a symbol."""
    known = set(map(spelling, unknown.symbols))

    def plain(indexed: re.Match[str]) -> str:
        is_product = not indexed[1] and indexed[2] in known
        return indexed[0] if is_product or spelling(indexed[0]) in known else f"{unknown.name} "

    return re.sub(rf"{re.escape(unknown.name)}(_?)({_CRITICAL})(?![a-zA-Z0-9_])", plain, text)


def read_equation(answer: object, unknown: Unknown, notation: Notation) -> list[Claim]:
    """Return the readings of an equation. A side that stands alone is set to zero."""
    text = _without_index(_plain(answer), unknown)
    caption, rest = caption_and_rest(text)
    sides = _sides(f"{caption}/{rest}" if caption and not _is_unread(caption, unknown.symbols, notation) else text)
    if len(sides) > 2 or not sides[0]:
        raise Unreadable("no_equation", "")
    left, right = (_readings(side, unknown.symbols, notation) for side in (*sides, "0")[:2])
    return _equation(left, right, unknown)
