"""Symbols, and the ways in which their names are spelt."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Self

from schemas.wire.formulas.tree import TRANSCENDENTAL, Tree, evaluate, negated
from schemas.wire.units import TEMPERATURE, TEMPERATURE_CHANGE, Dimension, UnitSystem

MAX_SYMBOLS = 30
NAME_PATTERN = "^[A-Za-zΑ-Ωα-ωϑϕℓ][A-Za-zΑ-Ωα-ωϑϕℓ0-9_₀-₉]{0,15}$"

_SMALL = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_CAPITAL = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
GREEK = dict(zip(f"{_SMALL} {_CAPITAL}".split(), "αβγδεζηθικλμνξπρστφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True))
_SUBSCRIPTS = dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
_VARIANTS = {"ϕ": "φ", "ϑ": "θ", "ϵ": "ε", "µ": "μ", "ℓ": "l"}
_PLAIN = str.maketrans(_SUBSCRIPTS | _VARIANTS)
_SPELT_OUT = str.maketrans({letter: word for word, letter in GREEK.items()} | {"_": ""})

# Each spelling of a function, with the operation that it stands for.
FUNCTIONS = {name: name for name in (*TRANSCENDENTAL, "sqrt", "cbrt", "abs", "min", "max")}
FUNCTIONS |= {f"arc{name[1:]}": name for name in TRANSCENDENTAL if name.startswith("a")}
FUNCTIONS |= {"arsinh": "asinh", "arcosh": "acosh", "artanh": "atanh", "cosec": "csc", "wurzel": "sqrt"}


@lru_cache(maxsize=1024)
def spelling(name: str) -> str:
    """Return one canonical spelling for all ways to write a name, such as α₁, alpha_1 and alpha1."""
    return re.sub("var(?=phi|theta|epsilon|rho)", "", name.translate(_PLAIN).translate(_SPELT_OUT))


def shown(name: str) -> str:
    """Return a name as it is printed, with Greek letters and one underscore before its subscript."""
    base, *subscripts = re.split(r"_|(?<=\D)(?=\d)", name.translate(_PLAIN))
    if base.startswith("Delta"):
        base = "Δ" + base.removeprefix("Delta")
    base, subscript = GREEK.get(base, base), "".join(GREEK.get(part, part) for part in subscripts)
    return f"{base}_{subscript}" if subscript else base


@dataclass(frozen=True)
class Symbol:
    value: float  # In SI units. A temperature counts from the zero of its own scale.
    dimension: Dimension
    formula: Tree | None = None  # Set where the symbol is given in terms of earlier symbols.
    # The temperature scales that it was typed in. Only a difference is the same in all.
    scales: frozenset[str] = frozenset()

    @property
    def shown_dimension(self) -> Dimension:
        """Return the dimension to print the symbol in. °C is kept, which suits a temperature and a difference."""
        return TEMPERATURE if self.scales == {"°C"} and self.dimension is TEMPERATURE_CHANGE else self.dimension


Symbols = Mapping[str, Symbol]


def values_of(symbols: Symbols, units: UnitSystem) -> dict[str, float]:
    return {name: symbol.value / units.scale(symbol.dimension) for name, symbol in symbols.items()}


class Expressed(float):
    """A quantity that was given as a formula in symbols. Arithmetic on it gives plain floats."""

    formula: Tree
    dimension: Dimension

    def __new__(cls, value: float, formula: Tree, dimension: Dimension) -> Self:
        expressed = super().__new__(cls, value)
        expressed.formula, expressed.dimension = formula, dimension
        return expressed


def size_of(quantity: float) -> float:
    """Return a quantity without its sign. One that was given as −F keeps its formula, as F."""
    if quantity < 0 and isinstance(quantity, Expressed):
        return Expressed(-quantity, negated(quantity.formula), quantity.dimension)
    return -quantity if quantity < 0 else quantity


def nudges(symbols: Symbols, size: float) -> dict[str, float]:
    """Return a factor near 1 for each independent symbol, such that no two factors stand in a simple ratio."""
    free = [name for name, symbol in symbols.items() if symbol.formula is None]
    return {name: 1 + size * (math.sqrt(2) * rank % 1 + 0.5) * (-1) ** rank for rank, name in enumerate(free, 1)}


def scaled(symbols: Symbols, factors: Mapping[str, float]) -> dict[str, Symbol]:
    """Return the symbols with these factors applied. Symbols that are formulas are evaluated again."""
    changed: dict[str, Symbol] = {}
    for name, symbol in symbols.items():
        if symbol.formula is None:
            changed[name] = replace(symbol, value=symbol.value * factors.get(name, 1.0))
        else:
            changed[name] = replace(symbol, value=float(evaluate(symbol.formula, values_of(changed, UnitSystem()))))
    return changed
