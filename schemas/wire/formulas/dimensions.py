"""Finds the dimension of a formula, and chooses the reading of a text that has the wanted dimension."""

import math
from fractions import Fraction

from schemas.wire.formulas.symbols import Symbols, nudges, scaled, values_of
from schemas.wire.formulas.tree import TRANSCENDENTAL, Operation, Tree, evaluate, leaves, names_in
from schemas.wire.language import say
from schemas.wire.quantity import Unreadable
from schemas.wire.units import Dimension, Powers, Unit, UnitSystem, dimension_of

MAX_EXPONENT = 64
_FINEST_ROOT = 12
_SAME, _AWAY = 1e-12, 0.01

Exponents = tuple[Fraction, ...]  # The powers of force, length and temperature. An angle is a plain number.
PLAIN: Exponents = (Fraction(0),) * 3
_POWERS = {"negative": Fraction(1), "abs": Fraction(1), "inverse": Fraction(-1)}
_POWERS |= {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}


def exponents_of(powers: Powers) -> Exponents:
    return tuple(map(Fraction, powers[:3]))


def as_dimension(exponents: Exponents) -> Dimension | None:
    """Return the dimension with these exponents, or None if a power is fractional or too high for a unit."""
    whole = all(power.denominator == 1 and abs(power) < 10 for power in exponents)
    return dimension_of(Powers(*map(int, exponents))) if whole else None


def described(exponents: Exponents) -> str:
    dimension = as_dimension(exponents)
    return (
        say("of a fractional power of units", "von einer gebrochenen Potenz der Einheiten")
        if dimension is None
        else _in_unit(UnitSystem().symbol(dimension))
    )


def _in_unit(symbol: str) -> str:
    return f"in {symbol}" if symbol else say("a plain number", "eine reine Zahl")


def is_arithmetic(tree: Tree) -> bool:
    """Return whether a formula contains only bare numbers. Its result is then in the request's units too."""
    return all(isinstance(leaf, Fraction) for leaf in leaves(tree))


def measure(tree: Tree, symbols: Symbols) -> Exponents:
    if isinstance(tree, str):
        return exponents_of(symbols[tree].dimension.powers)
    if isinstance(tree, Unit):
        return exponents_of(tree.powers)
    if not isinstance(tree, Operation) or not tree.operands:
        return PLAIN
    name, parts = tree.name, [measure(operand, symbols) for operand in tree.operands]
    if name == "product":
        return tuple(sum(powers, Fraction(0)) for powers in zip(*parts, strict=True))
    if name in TRANSCENDENTAL or name == "power":
        if parts[-1] != PLAIN:
            what = (
                say("An exponent", "Ein Exponent")
                if name == "power"
                else say(f"The argument of {name}", f"Das Argument von {name}")
            )
            raise Unreadable(
                "dimension",
                say(
                    f"{what} must be a plain number, and is {described(parts[-1])}.",
                    f"{what} muss eine reine Zahl sein und ist {described(parts[-1])}.",
                ),
            )
        return PLAIN if name != "power" else _raised(parts[0], tree.operands[1], symbols)
    if name in _POWERS:
        return tuple(power * _POWERS[name] for power in parts[0])
    # What remains is a sum, a minimum or a maximum, whose terms must agree. Zero fits any dimension.
    first, *others = dict.fromkeys(
        part for part, term in zip(parts, tree.operands, strict=True) if not _is_zero(term)
    ) or [PLAIN]
    if others:
        raise Unreadable(
            "dimension",
            say(
                f"One term is {described(first)}, and another is {described(others[0])}.",
                f"Ein Term ist {described(first)}, ein anderer {described(others[0])}.",
            ),
        )
    return first


def _is_zero(tree: Tree) -> bool:
    return is_arithmetic(tree) and evaluate(tree, {}) == 0


def _raised(base: Exponents, exponent: Tree, symbols: Symbols) -> Exponents:
    value = float(evaluate(exponent, values_of(symbols, UnitSystem())))
    if not abs(value) <= MAX_EXPONENT:
        raise Unreadable(
            "too_long",
            say(
                f"An exponent must lie between −{MAX_EXPONENT} and {MAX_EXPONENT}.",
                f"Ein Exponent muss zwischen −{MAX_EXPONENT} und {MAX_EXPONENT} liegen.",
            ),
        )
    power = Fraction(value).limit_denominator(_FINEST_ROOT)
    if base != PLAIN and (names_in(exponent) or not math.isclose(power, value, rel_tol=_SAME)):
        raise Unreadable(
            "dimension",
            say(
                "The exponent of a quantity with a unit must be a number such as 2 or 1/3.",
                "Der Exponent einer Größe mit Einheit muss eine Zahl wie 2 oder 1/3 sein.",
            ),
        )
    return tuple(each * power for each in base)


def fitting(readings: list[tuple[int, Tree]], symbols: Symbols, wanted: Dimension | None) -> Tree:
    """Return the reading that has the wanted dimension, or any dimension if that is None.

    Among those that fit, the reading with the fewest tokens, and so the longest names, is taken.
    """
    fits, errors = [], []
    for size, tree in readings:
        try:
            exponents = measure(tree, symbols)
            if wanted and exponents != (needed := exponents_of(wanted.powers)) and not is_arithmetic(tree):
                found = say(f"The formula is {described(exponents)}", f"Die Formel ist {described(exponents)}")
                raise Unreadable(
                    "dimension",
                    say(
                        f"{found}, but this field is {described(needed)}: a {wanted.name}.",
                        f"{found}, aber dieses Feld ist {described(needed)}.",
                    ),
                )
            fits.append((size, tree))
        except Unreadable as error:
            errors.append(error)
    if not fits:
        raise errors[0]
    return agreed([tree for size, tree in fits if size == min(size for size, _ in fits)], symbols)


def agreed(trees: list[Tree], symbols: Symbols) -> Tree:
    """Return the first of several readings, and refuse the text unless they all have the same value."""
    # Compare them away from the given values, at which a·b and a/b may happen to be equal.
    values = values_of(scaled(symbols, nudges(symbols, _AWAY)), UnitSystem())
    first, *others = (float(evaluate(tree, values)) for tree in trees)
    if not all(math.isclose(first, other, rel_tol=_SAME) for other in others):
        raise Unreadable(
            "two_ways",
            say(
                "The formula can be read in two ways. Put divisors and arguments in brackets.",
                "Die Formel lässt sich auf zwei Arten lesen. Setzen Sie Nenner und Argumente in Klammern.",
            ),
        )
    return trees[0]
