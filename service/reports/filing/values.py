"""A request or an answer as a tree of worded values, from which the page's tables are laid out."""

from collections.abc import Mapping, Sequence
from typing import Any

from marshmallow import Schema, fields

from schemas.columns.member import CODE_OPTIONS
from schemas.wire.body import Json
from schemas.wire.density import Density
from schemas.wire.faults import escape
from schemas.wire.fields import Choice, Quantity
from schemas.wire.formulas.symbols import Symbol, Symbols
from schemas.wire.inputs import Input
from schemas.wire.language import say
from schemas.wire.request import Request
from schemas.wire.units import ANGLE, BEDDING, DEGREES, LENGTH, NUMBER, SMALL_LENGTH, STRESS, Dimension
from service.reports.drawing.sweep import Column
from service.reports.filing.findings import Findings, Value
from service.reports.typesetting.typed import GIVEN_DIGITS, as_read, from_python
from service.reports.wording import Wording, clause_in_words
from service.solvers.numerics import budget

_SWEPT_DIGITS = 6  # The rows of a sweep may differ very little.
_LARGEST_SLOPE = 0.1  # A given angle up to this, such as a sway of 1/200, is printed in radians, and others in degrees.
_SET_UP = {*Request.WIRE}  # These fields say how the page is written, and not what it is about.
# These fields are shown in the picture and the CSV, or elsewhere on the page. A section's `shape` and a code's `curve`
# are single values.
NOT_TABULATED = {"units", "warnings", "steps", "assumptions", "not_checked", "iterations", "jumps"}
NOT_TABULATED |= {"stations", "shape", "curve", "point_deflections", "material", "generated_combinations"}


class Record(dict[str, "Node"]):
    """A node of the tree whose keys are the names of fields."""


class Rows(dict[str, Record]):
    """A table whose keys are the user's ids, or numbers."""


class Named(dict[str, Value]):
    """Values whose keys are the user's names."""


Node = Value | Record | Rows | Named


_PrintedAs = Mapping[Dimension, Dimension]
_AS_IT_IS: _PrintedAs = {}
# For a field of a request: the dimensions in it that a page prints in units of their own.
_PRINTED_AS = {
    name: {LENGTH: SMALL_LENGTH} for name in ("section", "section_end", "sections", "sizes", "step", "bearing_length")
}
_PRINTED_AS |= {name: {STRESS: BEDDING} for name in ("foundation", "bedding")}


def given(request: Input, wording: Wording) -> Record:
    """Return the request as it was read, with its presets and catalogue names filled in."""
    symbols = getattr(request, "symbols", None) or {}
    record = Record({key: node for key, node in _fields(request, wording, symbols).items() if key not in _SET_UP})
    if (method := getattr(request, "method", None)) in CODE_OPTIONS:
        for name in {name for each in CODE_OPTIONS.values() for name in each} - {*CODE_OPTIONS[method]}:
            record.pop(name, None)  # It is the default of another code's option.
        if isinstance(material := record.get("material"), Record):
            material.pop("tetmajer", None)  # A preset brings that line along, and a design code has no use for it.
    return record


def _fields(part: Input, wording: Wording, symbols: Symbols, printed_as: _PrintedAs = _AS_IT_IS) -> Record:
    budget.check()
    record, own = Record(), vars(part)
    for key, field in part.WIRE.items():
        # The default of a usual field is worth stating.
        usual = getattr(part, key, None) if field.metadata.get("x_usual") else None
        value = own.get(key, own.get(f"{key}_", usual))
        if value not in (None, ()) and (value or value != field.load_default):  # A default of nothing is left out.
            record[key] = _given(value, field, wording, symbols, _PRINTED_AS.get(key, printed_as))
    return record


def _given(value: object, field: fields.Field[Any], wording: Wording, symbols: Symbols, printed_as: _PrintedAs) -> Node:
    if isinstance(value, Input):
        return _fields(value, wording, symbols, printed_as) or Value(wording.single(True))
    if isinstance(value, dict) and all(isinstance(each, Input) for each in value.values()):
        return Rows({name: _fields(each, wording, symbols) for name, each in value.items()})
    if isinstance(value, dict):
        return Named(
            {
                name: _quantity(each, each.shown_dimension if isinstance(each, Symbol) else NUMBER, wording, symbols)
                for name, each in value.items()
            }
        )
    if isinstance(value, tuple) and isinstance(field, fields.List):
        if isinstance(value[0], Input):
            return Rows(
                {str(number): _fields(row, wording, symbols, printed_as) for number, row in enumerate(value, 1)}
            )
        items = [
            item for each in value if isinstance(item := _given(each, field.inner, wording, symbols, printed_as), Value)
        ]
        between = " | " if isinstance(field.inner, fields.List) else "; "
        return Value(between.join(item.text for item in items), items[0].unit)
    if isinstance(value, float) and isinstance(field, Quantity):
        return _quantity(
            value,
            printed_as.get(field.dimension, field.dimension),
            wording,
            symbols,
            "kg/m³" * isinstance(field, Density),
        )
    return Value(wording.single(value, GIVEN_DIGITS, is_name=isinstance(field, Choice | Quantity)))


def _quantity(value: float | Symbol, dimension: Dimension, wording: Wording, symbols: Symbols, unit: str = "") -> Value:
    if dimension is ANGLE and abs(value.value if isinstance(value, Symbol) else value) > _LARGEST_SLOPE:
        dimension = DEGREES
    return Value(as_read(value, dimension, wording.printer, symbols), unit or wording.printer.unit(dimension))


def found(findings: Findings, schema: type[Schema], wording: Wording) -> Record:
    def record(values: dict[str, Any], schema: Schema, at: str) -> Record:
        budget.check()
        is_mode = at.rpartition("/")[0].endswith("/modes")
        kept = {}
        for key, value in values.items():
            is_shown_elsewhere = key in NOT_TABULATED and isinstance(value, dict | list)
            is_mode_shape = is_mode and key in ("nodes", "members")
            if value not in (None, [], {}) and not (is_shown_elsewhere or is_mode_shape):
                kept[key] = node(value, schema.fields[key], f"{at}/{key}")
        return Record({key: each for key, each in kept.items() if each})

    def node(value: Any, field: fields.Field[Any], at: str) -> Node:
        if isinstance(field, fields.Nested):
            return record(value, field.schema, at)
        if isinstance(field, fields.Dict) and isinstance(row := field.value_field, fields.Nested):
            return Rows({name: record(each, row.schema, f"{at}/{escape(name)}") for name, each in value.items()})
        if isinstance(field, fields.List) and isinstance(row := field.inner, fields.Nested):
            return Rows({str(i + 1): record(each, row.schema, f"{at}/{i}") for i, each in enumerate(value)})
        if isinstance(value, list):
            between = "; " if isinstance(value[0], float) else ", "  # A number may have a decimal comma.
            items = (wording.single(each) if isinstance(each, float) else str(each) for each in value)
            return Value(between.join(items), "", wording.description(field), at)
        if type(value) is float:
            return findings.value(at, value, wording.description(field))
        text = wording.single(value, 15, is_name="enum" in field.metadata)
        text = clause_in_words(text) if at.endswith("/clause") else text
        if at in ("/formula", "/equation"):
            text = from_python(value).replace(".", say(".", ","))
        return Value(text, "", wording.description(field), at)

    return record(findings.answer, schema(), "")


def swept(columns: Sequence[Column], failures: Sequence[Json], wording: Wording) -> Rows:
    """Return a sweep's rows. A row that was refused has the reason."""

    def cell(value: object, column: Column) -> Value:
        budget.check()
        text = wording.single(value, _SWEPT_DIGITS, is_name=isinstance(value, str))
        return Value(text, wording.printer.unit(column.dimension or NUMBER))

    rows = Rows(
        (
            str(row),
            Record((each.words, cell(each.values[row], each)) for each in columns if each.values[row] is not None),
        )
        for row in range(len(columns[0].values))
    )
    for failure in failures:
        rows[str(failure["row"])][say("refused", "abgelehnt")] = Value(failure["detail"])
    return rows
