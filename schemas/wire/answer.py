"""The fields of answers. Each declares its dimension once, for unit conversion, the grader and the tables."""

import dataclasses
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import numpy as np
from marshmallow import Schema, fields

from schemas.wire.many_numbers import ManyNumbers
from schemas.wire.published import published
from schemas.wire.units import Dimension, UnitSystem


class NotFinite(ArithmeticError):
    """A result overflowed, and must not be sent to a client."""


def _options(description: str, null: bool = False, optional: bool = False, **schema: Any) -> dict[str, Any]:
    return {"required": not optional, "allow_none": null, "metadata": {"description": description, **schema}}


class Value(fields.Float):
    def __init__(self, dimension: Dimension, description: str, **arguments: Any) -> None:
        self.dimension = dimension
        super().__init__(**_options(description, x_dimension=dimension.name, **arguments))


def series(dimension: Dimension, description: str, null: bool = False) -> fields.List[Any]:
    return fields.List(Value(dimension, description, null=null), **_options(description, x_dimension=dimension.name))


def word(description: str, names: Iterable[str] = (), **arguments: Any) -> fields.String:
    if names:
        arguments["enum"] = [*names, *[None] * arguments.get("null", False)]
    return fields.String(**_options(description, **arguments))


def truth(description: str, **arguments: Any) -> fields.Boolean:
    return fields.Boolean(**_options(description, **arguments))


def whole(description: str, **arguments: Any) -> fields.Integer:
    return fields.Integer(**_options(description, x_dimension="number", **arguments))


def anything(description: str, **arguments: Any) -> fields.Raw:
    return fields.Raw(**_options(description, **arguments))


def group(schema: type[Schema], description: str, **arguments: Any) -> fields.Nested:
    return fields.Nested(schema, **_options(description, **arguments))


def several(item: type[Schema] | fields.Field[Any], description: str, **arguments: Any) -> fields.List[Any]:
    return fields.List(fields.Nested(item) if isinstance(item, type) else item, **_options(description, **arguments))


def by_id(schema: type[Schema], description: str, **arguments: Any) -> fields.Dict:
    return fields.Dict(fields.String(), fields.Nested(schema), **_options(description, **arguments))


class SizeOrName(Value):
    """An answer field that is a length, or the name of a catalogue section."""

    def __init__(self, dimension: Dimension, description: str) -> None:
        super().__init__(dimension, description, type=["number", "string"])


@published("UnitsUsed")
class UnitsUsed(Schema):
    """The units of the numbers in this answer."""

    force = word("Unit of force.")
    length = word("Unit of length.")
    temperature = word(
        "Temperature scale. Where it is left out, temperatures are in °C and their differences in K.", optional=True
    )


@published("Caution")
class Caution(Schema):
    """A warning: something to know before relying on the answer."""

    code = word("Stable name of the warning. docs/api.md lists them.")
    detail = word("What the warning means for this request.")


@published("Step")
class Step(Schema):
    """One step of the worked solution."""

    title = word("Title that says what the step finds.")
    text = word("Reasoning and formulas of the step, as plain text.")
    latex = word("Formulas of the step as LaTeX, for display mode.")
    mathml = word("The step as HTML paragraphs and MathML formulas. Present with `mathml`.", optional=True)
    figure = word("Figure of the step, as SVG. Present where the step has one.", optional=True)


class Answer(Schema):
    units = group(UnitsUsed, "Units of the numbers in this answer.")
    warnings = several(Caution, "Warnings that the theory may not be valid, or that the input looks mistaken.")
    steps = several(Step, "Steps of the worked solution. Present with `explain`.", optional=True)


@dataclass(frozen=True)
class Rows:
    """The entries of a `by_id` field, stored column by column. NaN marks a value that does not exist."""

    ids: Sequence[str]
    columns: Mapping[str, object]
    # Fields that only some rows have.
    more: Mapping[str, Mapping[str, object]] = dataclasses.field(default_factory=dict)


@dataclass(frozen=True)
class Same:
    """A column of `Rows` that has the same plain JSON value in every row."""

    value: object


Figures = dict[str, object]  # The values of an answer's fields, in SI units.
Convert = Callable[[Any, UnitSystem], Any]


@cache
def converter(schema: type[Schema]) -> Convert:
    """Return a function that converts a schema's SI values to plain JSON in a unit system.

    It does what Schema.dump would do, but on whole arrays at once.
    """
    parts = {name: _field_converter(field) for name, field in schema().fields.items()}
    return lambda values, units: {
        name: None if value is None else parts[name](value, units) for name, value in values.items()
    }


def _field_converter(field: fields.Field[Any]) -> Convert:
    if isinstance(field, Value):
        return lambda value, units: _in_units(value, units.scale(field.dimension), field.allow_none)
    if isinstance(field, fields.Nested):
        return converter(type(field.schema))
    if isinstance(field, fields.List):
        inner = _field_converter(field.inner)
        if isinstance(field.inner, Value):
            return lambda values, units: inner(np.asarray(values, float), units)
        return lambda values, units: [inner(value, units) for value in values]
    if isinstance(field, fields.Dict) and field.value_field:
        return partial(_by_id, _field_converter(field.value_field))
    return lambda value, _: value


def _by_id(row: Convert, rows: Rows | Mapping[str, object], units: UnitSystem) -> dict[str, Any]:
    if not isinstance(rows, Rows):
        return {name: row(values, units) for name, values in rows.items()}
    columns = row({name: column for name, column in rows.columns.items() if not isinstance(column, Same)}, units)
    columns |= {name: [each.value] * len(rows.ids) for name, each in rows.columns.items() if isinstance(each, Same)}
    converted = dict(zip(rows.ids, _transposed(columns), strict=True))
    for name, values in rows.more.items():
        converted[name] |= row(values, units)
    return converted


def _transposed(columns: dict[str, Any]) -> list[dict[str, Any]]:
    lists = [_transposed(column) if isinstance(column, dict) else column for column in columns.values()]
    rows: list[dict[str, Any]] = [{} for _ in lists[0]] if lists else []
    for name, column in zip(columns, lists, strict=True):  # Filling by columns is twice as fast as by rows.
        for row, value in zip(rows, column, strict=True):
            row[name] = value
    return rows


def _in_units(value: Any, scale: float, nullable: bool) -> Any:
    if isinstance(value, np.ndarray):
        scaled = value / scale + 0.0
        if np.isfinite(scaled).all():
            return scaled.tolist()
        if not nullable or np.isinf(scaled).any():
            raise NotFinite
        return np.where(np.isnan(scaled), np.array(None), scaled).tolist()
    if isinstance(value, str):
        return value
    number = value / scale
    if type(number) is not float and isinstance(number, ManyNumbers):
        return _finite(number)
    return to_15_digits(_finite(number))


def _finite(number: Any) -> Any:
    if not abs(number) < math.inf:
        raise NotFinite
    return number


def to_15_digits(number: float) -> float:
    """Round an answer's number, so that 16 mm comes back from metres as 16."""
    return float(f"{number:.15g}") + 0.0
