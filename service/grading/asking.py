"""Checks a question against the answer that it is about, and finds its right value."""

from dataclasses import replace

from schemas.grading.asking import Asking
from schemas.grading.grade import StudentAnswer
from schemas.wire.fields import Quantity
from schemas.wire.language import say
from schemas.wire.pointer import resolve
from schemas.wire.quantity import Notation, Typed, Unreadable, read_unit
from schemas.wire.units import NUMBER, TEMPERATURE, TEMPERATURE_CHANGE, Dimension, Unit
from service.calculations.core.calculation import AnySolved
from service.calculations.core.errors import Problem, read_beside
from service.grading.claims import unknown_of
from service.grading.verdicts import Asked


def ask(solved: AnySolved, notation: Notation, entry: Asking, at: str) -> Asked:
    pointer = entry.quantity
    try:
        expected, dimension = resolve(solved.answer, pointer), solved.dimension(pointer)
    except LookupError:
        known = ", ".join(f"/{name}" for name in solved.outcome.values)
        raise Problem.at(
            f"{at}/quantity",
            say(
                f"The answer has nothing at this pointer. It has {known}.",
                f"Die Antwort hat an diesem Zeiger nichts. Sie hat {known}.",
            ),
        ) from None
    if isinstance(expected, dict | list) or pointer.startswith(("/steps", "/warnings")):
        raise Problem.at(
            f"{at}/quantity",
            say(
                "Must point to a single number or name among the results.",
                "Muss auf eine einzelne Zahl oder einen Namen unter den Ergebnissen zeigen.",
            ),
        )
    if type(expected) is int:
        expected, dimension = float(expected), NUMBER
    dimension = None if isinstance(expected, str) else dimension
    absolute = 0.0
    if dimension and isinstance(entry, StudentAnswer) and entry.absolute_tolerance is not None:
        of_difference = Quantity(TEMPERATURE_CHANGE if dimension is TEMPERATURE else dimension, "", at_least=0)
        symbols = solved.request.symbols or {}
        absolute = read_beside(of_difference, entry.absolute_tolerance, notation, symbols, f"{at}/absolute_tolerance")
    asked = Asked(pointer, expected, dimension, entry.tolerance, absolute)
    if entry.form and not (solved.request.symbols and isinstance(expected, float)):
        raise Problem.at(
            f"{at}/form",
            say(
                "A formula can be asked for only of a number, where the input has symbols.",
                "Eine Formel lässt sich nur für eine Zahl verlangen, und nur, wenn die Eingabe Symbole hat.",
            ),
        )
    unknown = unknown_of(entry, solved, notation, at) if entry.unknown else None
    return replace(asked, unit=_unit(entry, dimension, notation, at), unknown=unknown)


def _unit(entry: Asking, dimension: Dimension | None, notation: Notation, at: str) -> Unit | None:
    if not entry.unit:
        return None
    try:
        unit = read_unit(entry.unit, dimension or NUMBER, notation.units)
    except Unreadable as error:
        raise Problem.at(f"{at}/unit", str(error)) from None
    if not Typed(1, unit).fits(dimension or NUMBER):
        raise Problem.at(
            f"{at}/unit",
            say(f"{unit.symbol} is not a unit of this quantity.", f"{unit.symbol} ist keine Einheit dieser Größe."),
        )
    return unit
