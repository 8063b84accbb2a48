"""Reads the symbols of a request, and the quantities that are given as formulas in them."""

import math
import re
from collections.abc import Iterable

from schemas.wire import quantity
from schemas.wire.formulas.dimensions import as_dimension, fitting, is_arithmetic, measure
from schemas.wire.formulas.grammar import MOST_READINGS, readings
from schemas.wire.formulas.symbols import FUNCTIONS, NAME_PATTERN, Expressed, Symbol, Symbols, spelling, values_of
from schemas.wire.formulas.tokens import Vocabulary
from schemas.wire.formulas.tree import WITH_EXACT_ZEROS, Tree, evaluate, leaves, names_in
from schemas.wire.language import say
from schemas.wire.quantity import Notation, Unreadable
from schemas.wire.units import ANY, NUMBER, TEMPERATURE, TEMPERATURE_SCALES, Dimension, Unit, UnitSystem, dimension_of

MAX_FORMULAS = 5000  # The limit for one request. A formula counts once for each way to read it.


def is_formula(text: str) -> bool:
    return text.lstrip().startswith("=")


def check_name(name: str, others: Iterable[str]) -> None:
    if not re.fullmatch(NAME_PATTERN, name):
        raise Unreadable(
            "no_name",
            say(
                "A name is a letter and up to 15 more letters, digits or underscores.",
                "Ein Name ist ein Buchstabe mit bis zu 15 weiteren Buchstaben, Ziffern oder Unterstrichen.",
            ),
        )
    if spelling(name) in (*FUNCTIONS, "pi"):
        raise Unreadable(
            "no_name", say("This is the name of a function, or of π.", "Dies ist der Name einer Funktion oder von π.")
        )
    if alike := [other for other in others if spelling(other) == spelling(name)]:
        raise Unreadable(
            "no_name",
            say(
                f"In a formula this name could not be told from {alike[0]!r}.",
                f"In einer Formel wäre dieser Name nicht von {alike[0]!r} zu unterscheiden.",
            ),
        )


def temperature_scales(tree: Tree, symbols: Symbols) -> frozenset[str]:
    """Return the temperature scales in which a formula's numbers and symbols were typed."""
    typed = {leaf.symbol for leaf in leaves(tree) if isinstance(leaf, Unit) and leaf.symbol in TEMPERATURE_SCALES}
    return frozenset(typed).union(*(symbols[name].scales for name in names_in(tree)))


class Scope:
    """The symbols of one request, and the formulas in them that have been read so far."""

    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self._known: dict[tuple[str, Dimension], float] = {}
        self._vocabulary: Vocabulary | None = None
        self._readings = 0
        # Together, these two flags suggest a coefficient per °F that is being read as per kelvin.
        self.has_fahrenheit = any("°F" in symbol.scales for symbol in symbols.values())
        self.has_bare_expansion = False

    def tree(self, text: str, dimension: Dimension | None, notation: Notation) -> tuple[Tree, float]:
        if len(text) > quantity.MAX_LENGTH:
            raise Unreadable(
                "too_long",
                say(
                    f"A formula may have at most {quantity.MAX_LENGTH} characters.",
                    f"Eine Formel darf höchstens {quantity.MAX_LENGTH} Zeichen haben.",
                ),
            )
        if self._readings >= MAX_FORMULAS:
            raise Unreadable(
                "too_long",
                say(
                    f"A request may have at most {MAX_FORMULAS} different formulas.",
                    f"Eine Anfrage darf höchstens {MAX_FORMULAS} verschiedene Formeln haben.",
                ),
            )
        self._vocabulary = self._vocabulary or Vocabulary(self.symbols)
        self._readings += MOST_READINGS  # An unreadable formula is charged the most that it can cost.
        found = readings(text.lstrip().removeprefix("="), self._vocabulary, notation)
        self._readings += len(found) - MOST_READINGS
        tree = fitting(found, self.symbols, dimension)
        value = float(evaluate(tree, values_of(self.symbols, UnitSystem()), operations=WITH_EXACT_ZEROS))
        if not math.isfinite(value):
            raise Unreadable(
                "not_finite", say("The formula has no finite value.", "Die Formel hat keinen endlichen Wert.")
            )
        return tree, value

    def value(self, text: str, dimension: Dimension, notation: Notation) -> float:
        """Return the value of a formula in SI units."""
        if (text, dimension) not in self._known:
            (tree, value), scale = self.tree(text, dimension, notation), notation.units.temperature
            if dimension is TEMPERATURE and temperature_scales(tree, self.symbols) - {scale}:
                raise Unreadable(
                    "dimension",
                    say(
                        f"A temperature and a difference look alike in a formula: give both in {scale}, which is the"
                        " scale of units.temperature.",
                        "Temperatur und Temperaturdifferenz sehen in einer Formel gleich aus: Geben Sie beide in"
                        f" {scale} an, der Skala von units.temperature.",
                    ),
                )
            bare = value * notation.units.scale(dimension)
            self._known[text, dimension] = bare if is_arithmetic(tree) else Expressed(value, tree, dimension)
        return self._known[text, dimension]


def read_symbol(given: str | float, earlier: Symbols, notation: Notation) -> Symbol:
    if not isinstance(given, str):
        return Symbol(float(given), NUMBER)
    if is_formula(given):
        tree, value = Scope(earlier).tree(given, None, notation)
        if (dimension := as_dimension(measure(tree, earlier))) is None:
            raise Unreadable(
                "dimension",
                say(
                    "A symbol's unit must have whole powers, up to the ninth.",
                    "Die Einheit eines Symbols muss ganze Potenzen haben, bis zur neunten.",
                ),
            )
        # A symbol whose value names no other symbol is a quantity like any other.
        formula = tree if names_in(tree) else None
        return Symbol(value, dimension, formula, temperature_scales(tree, earlier))
    typed = quantity.read(given, ANY, notation)
    if typed.unit is None:
        return Symbol(typed.number, NUMBER)
    unit = typed.unit
    return Symbol(typed.number * unit.scale, dimension_of(unit.powers), scales=temperature_scales(unit, {}))
