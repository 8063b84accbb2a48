"""The operation convert: rewrites a request in other units, and says how each typed quantity is read."""

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from marshmallow import ValidationError, fields

from schemas.operations.convert import ConvertAnswer, ConvertRequest
from schemas.wire.answer import Figures
from schemas.wire.body import Json
from schemas.wire.density import Density
from schemas.wire.faults import escape, flatten
from schemas.wire.fields import Quantity
from schemas.wire.formulas.symbols import Symbol
from schemas.wire.inputs import Input, Part
from schemas.wire.language import say
from schemas.wire.request import Units
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import TEMPERATURE, Dimension
from service.calculations.core.calculation import AnyCalculation, Calculation, Outcome, units_of
from service.calculations.core.errors import Problem
from service.calculations.registry import CALCULATIONS, calculation_named
from service.reports.printer import Printer
from service.reports.typesetting.typed import as_read
from service.solvers.numerics import budget

_ROUND_TRIP = 2e-14  # What a conversion and its way back may lose, when each keeps 15 digits.
_LARGEST = 1e250  # It lies beyond every limit, and no conversion overflows it.


def _shortest(number: float) -> float:
    """Round a converted number, so that 30 mm comes back from inches as 30."""
    short = float(f"{number:.12g}")
    return short if abs(short - number) <= _ROUND_TRIP * abs(number) else float(f"{number:.15g}")


class _Conversion:
    """Converts a request as it was sent, so that one with fields missing can be converted too."""

    def __init__(self, request: ConvertRequest) -> None:
        self.before = SymbolicRequest.notation_of(request.input)
        self.after = self.before
        if request.units:
            scale = request.units.temperature or self.before.units.temperature
            self.after = replace(self.before, units=replace(request.units.system, temperature=scale))
        self.symbols, self.printer = SymbolicRequest.symbols_in(request.input), Printer(self.after)
        self.readings: dict[str, Figures] = {}
        self._read: dict[tuple[int, str], tuple[Any, Figures | None]] = {}  # Frames repeat the same few texts.
        for name, symbol in self.symbols.items():
            self.readings[f"/symbols/{name}"] = self._reading(symbol, symbol.value, symbol.shown_dimension)

    def part(self, data: Json, kinds: Iterable[type[Input]], at: str = "") -> Json:
        budget.check()
        return {
            key: self._value(value, [kind.WIRE[key] for kind in kinds if key in kind.WIRE], data, f"{at}/{escape(key)}")
            for key, value in data.items()
        }

    def _value(self, value: Any, declared: list[fields.Field[Any]], beside: Json, at: str) -> Any:
        """Return one converted value. `declared` is its field in each calculation that has it."""
        if isinstance(value, dict):
            kinds = [field.kind_beside(beside) for field in declared if isinstance(field, Part)]
            return self.part(value, kinds, at) if kinds else value
        if isinstance(value, list):
            inner = [field.inner for field in declared if isinstance(field, fields.List)]
            return [self._value(each, inner, beside, f"{at}/{i}") for i, each in enumerate(value)] if inner else value
        if not (declared and isinstance(field := declared[0], Quantity)):
            return value
        if isinstance(value, str):
            if (id(field), value) not in self._read:
                self._read[id(field), value] = self._text(value, field, at)
            value, reading = self._read[id(field), value]
            self.readings |= {at: reading} if reading else {}
            return value
        ratio = self.before.units.scale(field.dimension) / self.after.units.scale(field.dimension)
        if type(value) in (int, float) and not abs(value) < _LARGEST:
            raise Problem.at(f"/input{at}", say("The number is too large.", "Die Zahl ist zu groß."), "limit_exceeded")
        shift = self._shift(field.dimension) / self.after.units.scale(field.dimension)
        return _shortest(value * ratio + shift) if type(value) in (int, float) and ratio != 1 else value

    def _shift(self, dimension: Dimension) -> float:
        """Return what an internal value gains by the change of system, as a temperature counts from
        its scale's zero.
        """
        return self.after.units.freezing_point - self.before.units.freezing_point if dimension is TEMPERATURE else 0.0

    def _text(self, text: str, field: Quantity, at: str) -> tuple[Any, Figures | None]:
        """Return a converted text and its reading. The text stays if it means the same in both systems."""
        budget.check()
        try:
            value = field.read_beside(text, self.before, self.symbols)
        except ValidationError as error:
            if self.after.units.scale(field.dimension) == self.before.units.scale(field.dimension):
                return text, None
            # Once it is mended, it would be read in the new units.
            raise Problem.at(f"/input{at}", next(flatten(error.messages))[1]) from None
        if not isinstance(value, float):  # This is a height such as 'top'.
            return text, None
        if shift := self._shift(field.dimension):
            value += shift
        reading = self._reading(value, value, field.dimension, "kg/m³" * isinstance(field, Density))
        with suppress(ValidationError):
            if self.after is self.before or math.isclose(
                field.read_beside(text, self.after, self.symbols), value, rel_tol=_ROUND_TRIP
            ):
                return text, reading
        return reading["value"], reading

    def _reading(self, read: float | Symbol, in_si: float, dimension: Dimension, unit: str = "") -> Figures:
        unit = unit or self.printer.unit(dimension)
        text = f"{as_read(read, dimension, self.printer, self.symbols)} {unit}".strip()
        return {"value": _shortest(self.printer.converted(in_si, dimension)), "unit": unit, "read_as": text}


def _on_the_same_model(calculation: AnyCalculation) -> list[type[Input]]:
    """Return the requests of all calculations on the same model, this one first.

    The workbench keeps the others' fields in a request while they are not in use.
    """
    models = {each: each.presentation and each.presentation.model for each in CALCULATIONS.values()}
    return [each.request for each in (calculation, *CALCULATIONS.values()) if models[each] == models[calculation]]


def solve(request: ConvertRequest) -> Outcome[None]:
    calculation = calculation_named(request.calculation)
    try:
        Units.read({} if request.input.get("units") is None else request.input["units"])
    except ValidationError as error:
        raise Problem.of_faults(ValidationError({"input": {"units": error.messages}})) from None
    conversion = _Conversion(request)
    units = units_of(conversion.after.units)
    converted = conversion.part(request.input, _on_the_same_model(calculation))
    # The units come first, unless the request has them elsewhere.
    converted = {"units": units} | converted | {"units": units}
    return Outcome({"input": converted, "readings": conversion.readings, "units": units}, None)


CONVERT = Calculation(
    name="convert",
    summary="A request in other units, and how its texts are read",
    subject="many",
    request=ConvertRequest,
    answer=ConvertAnswer,
    solve=solve,
    examples={"to-inches": ("A column in kips and inches", "Ein Stab in kip und Zoll")},
)
