"""The base of every request schema."""

from collections.abc import Collection
from contextlib import suppress
from functools import cached_property
from typing import Any

from marshmallow import Schema, ValidationError, missing

from schemas.wire.faults import MAX_FAULTS, MAX_SUGGESTIONS, Faults
from schemas.wire.fields import NOTATION, Choice, Flag, Part
from schemas.wire.names import unknown_name
from schemas.wire.quantity import Notation
from schemas.wire.units import ALIASES, FORCES, LENGTHS, unit_system

Values = dict[str, Any]


class Input(Schema):
    """A JSON object that reports all its faults at once. A null is a field left out."""

    @cached_property
    def _defaults(self) -> Values:
        return {name: field.load_default for name, field in self.fields.items() if field.load_default is not missing}

    @cached_property
    def _required(self) -> list[str]:
        return [name for name, field in self.fields.items() if field.required]

    def load(self, data: Any, **_: Any) -> Any:
        # Schema.load visits every declared field and its hooks; a large frame needs only the few that are given.
        if not isinstance(data, dict):
            raise ValidationError("Must be an object.")
        values, faults, given = dict(self._defaults), Faults(), set()
        for name, value in data.items():
            if name not in self.fields:
                if len(faults.tree) < MAX_SUGGESTIONS:
                    faults.add(name[:64], unknown_name("field", name, self.fields, taken=data))
                elif len(faults.tree) < MAX_FAULTS:
                    faults.add(name[:64], "Unknown field.")
            elif value is not None:
                given.add(name)
                try:
                    values[name] = self.fields[name]._deserialize(value, name, data)
                except ValidationError as error:
                    faults.tree[name] = error.messages
                    values.pop(name, None)
        for name in self._required:
            if name not in given:
                faults.add(name, "Is required.")
        self.check(values, given, faults)
        if faults.tree:
            raise ValidationError(faults.tree)
        return values

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        """Rules between fields. A field that is `given` but not in `values` has a fault of its own."""


def one_of(names: Collection[str], given: set[str], faults: Faults, required: bool = True) -> None:
    present = [name for name in names if name in given]
    if len(present) > 1:
        faults.add(present[1], f"Give only one of {' and '.join(present)}.")
    elif required and not present:
        faults.add(next(iter(names)), f"Give {' or '.join(names)}.")


def need(names: Collection[str], given: set[str], faults: Faults, because: str) -> None:
    for name in names:
        if name not in given:
            faults.add(name, f"Is required {because}.")


def forbid(names: Collection[str], given: set[str], faults: Faults, because: str) -> None:
    for name in names:
        if name in given:
            faults.add(name, f"Does not apply {because}.")


def _spelt_out(units: Collection[str]) -> dict[str, str]:
    return {alias: name for alias, name in ALIASES.items() if name in units and alias.isalpha()}


class Units(Input):
    """The system of all bare numbers. With N and mm a stress is in N/mm². Angles are radians."""

    force = Choice("The unit of force.", FORCES, _spelt_out(FORCES), default="N")
    length = Choice("The unit of length.", LENGTHS, _spelt_out(LENGTHS), default="m")


class Request(Input):
    units = Part(Units, "The system of all bare numbers, in and out. N and m unless given.")
    decimal_mark = Choice("Settles typed numbers that could be read two ways, such as '1,200 kN'.", (".", ","))
    explain = Flag("Add the worked solution as `steps`.")
    mathml = Flag("With `explain`, give each step's formulas as MathML too, which browsers show without a library.")
    language = Choice("The language of steps, feedback and pictures.", ("en", "de"), default="en")

    def load(self, data: Any, **_: Any) -> Any:
        """The values in SI units, and under `notation` how they were written."""
        notation = self._notation(data if isinstance(data, dict) else {})
        token = NOTATION.set(notation)
        try:
            values = super().load(data)
        finally:
            NOTATION.reset(token)
        values["notation"] = notation
        return values

    def _notation(self, data: Values) -> Notation:
        found: Values = {"units": {}, "decimal_mark": None, "language": "en"}
        for name in found.keys() & data.keys():
            with suppress(ValidationError):  # reported with the other faults
                found[name] = self.fields[name].deserialize(data[name])
        return Notation(unit_system(**found["units"]), found["decimal_mark"], found["language"])
