"""What sweeps, searches and tables share: the fields to vary and to select."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from marshmallow import ValidationError, fields

from schemas.operations.many import Range, refuse_many_rows
from schemas.wire import pointer
from schemas.wire.body import Json
from schemas.wire.fields import Count, Quantity
from schemas.wire.language import say
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import NUMBER, TEMPERATURE, TEMPERATURE_CHANGE, Dimension
from service.calculations.core.calculation import AnyCalculation
from service.calculations.core.errors import Problem, read_beside

WARNINGS = "/warnings"  # This is the one list that may be selected.
_SAME_VALUE = Decimal("1e-9")  # A last value closer to the range's end than this share of a step is that end.


class VariedQuantity:
    """A quantity or a symbol of a request. Its values are numbers in the request's units."""

    def __init__(self, calculation: AnyCalculation, data: Json, path: str, at: str, or_count: bool = False) -> None:
        """Find the quantity at `path` in the request `data`.

        `at` is where that pointer stands, for errors. `or_count` admits a whole number too.
        """
        self.notation, self.symbols = SymbolicRequest.notation_of(data), SymbolicRequest.symbols_in(data)
        self.symbol = pointer.symbol_at(self.symbols, path)
        try:
            pointer.replaced(data, pointer.keys(path), None)
            field = self.symbol or pointer.field_at(calculation.request.SCHEMA, path)
        except LookupError:
            raise Problem.at(at, say("The input has no such field.", "Die Eingabe hat kein solches Feld.")) from None
        dimension = NUMBER if or_count and isinstance(field, Count) else getattr(field, "dimension", None)
        if not isinstance(dimension, Dimension) or path == "/stop/displacement":  # That field may be an angle.
            detail = say(
                "Must point to a quantity, or to a symbol that the input gives without fault.",
                "Muss auf eine Größe zeigen oder auf ein Symbol, das die Eingabe fehlerfrei angibt.",
            )
            raise Problem.at(at, detail)
        self.dimension = dimension

    def read(self, given: object, dimension: Dimension, at: str) -> float:
        return read_beside(Quantity(dimension, ""), given, self.notation, self.symbols, at)

    def as_input(self, value: float) -> object:
        """Return what stands in the request for this value. A bare number would leave a symbol with no dimension."""
        in_si = value * self.notation.units.scale(self.dimension)
        return replace(self.symbol, value=in_si, formula=None) if self.symbol else value

    def values_in(self, given: Range, at: str) -> list[float]:
        """Return a range's values. They are counted in decimals, so that 0.1 and two steps of 0.1 make 0.3."""

        def read(name: str, value: object, dimension: Dimension) -> Decimal:
            return Decimal(f"{self.read(value, dimension, f'{at}/{name}'):.15g}")

        first, last = read("from", given.from_, self.dimension), read("to", given.to, self.dimension)
        if given.count:
            inner = [first + (last - first) * index / (given.count - 1) for index in range(given.count - 1)]
        else:
            of_difference = TEMPERATURE_CHANGE if self.dimension is TEMPERATURE else self.dimension
            step = abs(read("step", given.step, of_difference))
            if not step:
                raise Problem.at(f"{at}/step", say("Must not be 0.", "Darf nicht 0 sein."))
            count = math.ceil(abs(last - first) / step - _SAME_VALUE)
            check_rows(count + 1, at)
            inner = [first + step.copy_sign(last - first) * index for index in range(count)]
        return [float(f"{value:.15g}") for value in (*inner, last)]


def check_rows(rows: int, at: str) -> None:
    try:
        refuse_many_rows(rows)
    except ValidationError as error:
        raise Problem.at(at, error.messages[0], "limit_exceeded") from None


def check_selected(calculation: AnyCalculation, selected: Sequence[str]) -> None:
    """Refuse a pointer that leads to no single value of the calculation's answer."""
    for index, path in enumerate(selected):
        try:
            field = pointer.field_at(calculation.answer, path)
        except LookupError:
            raise Problem.at(
                f"/select/{index}",
                say(
                    f"An answer of {calculation.name} has no such field.",
                    f"Eine Antwort von {calculation.name} hat kein solches Feld.",
                ),
            ) from None
        if isinstance(field, fields.Nested | fields.List | fields.Dict) and path != WARNINGS:
            raise Problem.at(
                f"/select/{index}", say("Must point to a single value.", "Muss auf einen einzelnen Wert zeigen.")
            )
