"""Finds the field that a header names, by its path or by its English or German label, and the unit beside it."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from marshmallow import ValidationError, fields

from schemas.wire.body import Json
from schemas.wire.faults import flatten, quote
from schemas.wire.fields import Object, Quantity
from schemas.wire.inputs import Input, Many, Part, Switch
from schemas.wire.language import dictionary, say
from schemas.wire.names import fold, misspelt
from schemas.wire.request import Request
from schemas.wire.units import ANY
from service.calculations.core.calculation import AnyCalculation

Path = tuple[str | int, ...]

_LONGEST_HEADER = 200
_IN_BRACKETS = re.compile(r"(.*?)\s*(?:\[([^][]*)\]|\((.*)\))")
_BEFORE_A_UNIT = re.compile(r"(?:,? in|,| ?/)? |[_/]")
_NO_UNIT = "", "-", "–", "1", "/"
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss", ".": "", ":": ""})
_SYMBOL = Quantity(ANY, "The value of a symbol.")


@dataclass(frozen=True)
class Target:
    """The field of a request that a column fills."""

    path: Path
    field: fields.Field[Any]
    unit: str = ""  # The unit of the cells that have none of their own.

    @property
    def name(self) -> str:
        return ".".join(map(str, self.path))

    @property
    def takes_a_cell(self) -> bool:
        """Return whether one cell can fill the field: a single value, a switch, or a section or
        material by its name.
        """
        if isinstance(self.field, Part):
            return isinstance(self.field, Switch) or bool(self.field.kind.WIRE.keys() & {"shape", "preset"})
        return not isinstance(self.field, fields.List | fields.Dict | Object)

    def unit_fault(self, unit: str) -> str | None:
        """Return why the field's values cannot be in this unit, or None if they can."""
        if not isinstance(self.field, Quantity):
            return say("This field has no unit.", "Dieses Feld hat keine Einheit.")
        try:
            self.field.deserialize(f"1 [{unit}]")
        except ValidationError as error:
            _, message = next(flatten(error.messages))
            return None if getattr(message, "code", "") == "out_of_range" else message
        return None


def folded(text: str) -> str:
    """Return a header without all that people write in several ways: letter case, umlauts, spaces and dots."""
    return fold(unicodedata.normalize("NFC", text)).translate(_UMLAUTS)


def plain_unit(text: str) -> str:
    """Return a unit without its brackets. A dash, which marks a plain number, gives no unit."""
    bracketed = _IN_BRACKETS.fullmatch(text := text.strip()[:_LONGEST_HEADER])
    unit = (bracketed[2] or bracketed[3] or "").strip() if bracketed and not bracketed[1] else text
    return "" if unit in _NO_UNIT else unit.removeprefix("in ") if unit.startswith("in ") else unit


def name_and_unit(header: str) -> tuple[str, str]:
    """Split a header such as 'length [mm]'."""
    header = " ".join(unicodedata.normalize("NFC", header[:_LONGEST_HEADER]).split())
    bracketed = _IN_BRACKETS.fullmatch(header)
    return (bracketed[1], plain_unit(bracketed[2] or bracketed[3] or "")) if bracketed else (header, "")


def _german(key: str | int) -> str:
    return dictionary()["names"].get(str(key), str(key))


def _targets(kind: type[Input], path: Path = ()) -> Iterator[Target]:
    """Yield every field within this kind of object, those of a list's first entry included."""
    for name, field in kind.WIRE.items():
        if path or name not in Request.WIRE:
            yield Target((*path, name), field)
            if isinstance(field, Part):
                yield from _targets(field.kind, (*path, name))
            elif isinstance(field, Many) and isinstance(field.inner, Part):
                yield from _targets(field.inner.kind, (*path, name, 0))


@cache
def _labels(calculation: AnyCalculation) -> dict[str, Target]:
    """Return the fields by their labels. Those of the section and the material need not name their group."""
    targets = [each for each in _targets(calculation.request) if each.takes_a_cell and 0 not in each.path]
    by_path = {" ".join(map(word, each.path)): each for each in targets for word in (str, _german)}
    # A column that is just called "name" mostly holds the names of the rows.
    grouped = [each for each in targets if each.path[0] in ("section", "material") and len(each.path) == 2]
    return {word(each.path[1]): each for each in grouped if each.path[1] != "name" for word in (str, _german)} | by_path


@cache
def _inner_quantities(calculation: AnyCalculation) -> dict[str, Target]:
    """Return the quantities by the last word of their paths, which alone does not say which of them is meant."""
    targets = _targets(calculation.request)
    quantities = [each for each in targets if isinstance(each.field, Quantity) and len(str(each.path[-1])) > 1]
    return {folded(word(each.path[-1])): each for each in reversed(quantities) for word in (str, _german)}


class FieldNames:
    """The names by which a header may call the fields of one calculation, and the symbols of its shared input."""

    def __init__(self, calculation: AnyCalculation, shared: Json) -> None:
        self._calculation, self._root = calculation, Part(calculation.request, "The request.")
        self._symbols = shared["symbols"] if isinstance(shared.get("symbols"), dict) else {}
        self._labels = {folded(label): target for label, target in _labels(calculation).items()}
        self._found: dict[str, Target | None] = {}

    def find(self, header: str) -> Target | None:
        """Return the field with the header's unit. One in brackets is taken on trust; any other must fit the field."""
        if header not in self._found:
            self._found[header] = self._with_unit(*name_and_unit(header))
        return self._found[header]

    def _with_unit(self, name: str, unit: str) -> Target | None:
        if target := self._named(name):
            return replace(target, unit=unit)
        for gap in () if unit else _BEFORE_A_UNIT.finditer(name, 0, 60):
            unit = name[gap.end() :]
            if (target := self._named(name[: gap.start()])) and not target.unit_fault(unit):
                return replace(target, unit=unit)
        return None

    def _named(self, name: str) -> Target | None:
        if name in self._symbols:
            return Target(("symbols", name), _SYMBOL)
        keys = re.split(r"\s*[./]\s*", re.sub(r"\[([0-9]+)\]", r".\1", name).removeprefix("/"))
        target = self._at(keys)
        if target and target.takes_a_cell and target.path[0] not in Request.WIRE:
            return target
        return self._labels.get(folded(name))

    def _at(self, keys: list[str]) -> Target | None:
        target = Target((), self._root)
        for key in keys:
            path, field = target.path, target.field
            if isinstance(field, Part):
                alike = (name for name in field.kind.WIRE if folded(key) in (folded(name), folded(_german(name))))
                if (name := key if key in field.kind.WIRE else next(alike, None)) is None:
                    return None
                target = Target((*path, name), field.kind.WIRE[name])
            elif isinstance(field, Many) and key.isascii() and key.isdigit() and int(key) < field.most:
                target = Target((*path, int(key)), field.inner)
            elif isinstance(field, fields.Dict) and field.value_field and key:
                target = Target((*path, key), _SYMBOL if path == ("symbols",) else field.value_field)
            else:
                return None
        return target

    def near_miss(self, header: str) -> str | None:
        """Return advice for a header that names no field that a cell can fill, and yet seems meant to."""
        name, labels = name_and_unit(header)[0], _labels(self._calculation)
        label = misspelt(name, labels)
        if meant := labels[label] if label else _inner_quantities(self._calculation).get(folded(name)):
            return say(f"Did you mean {meant.name!r}?", f"Meinten Sie {meant.name!r}?")
        first, dot, rest = name.partition(".")
        group = self._at([first])
        if group and isinstance(group.field, Part | Many) and (bool(dot and rest) or isinstance(group.field, Many)):
            return say(
                f"A cell takes a single value of {quote(group.name)}, and this header names none that may differ by "
                "row.",
                f"Eine Zelle enthält einen einzelnen Wert von {quote(group.name)}, und diese Überschrift nennt keinen,"
                " der je Zeile verschieden sein darf.",
            )
        return None
