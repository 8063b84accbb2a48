"""The field types of requests. The OpenAPI document and the workbench are built from their metadata."""

import math
import re
from collections.abc import Iterable, Mapping
from contextvars import ContextVar
from typing import Any

from marshmallow import ValidationError, fields

from schemas.wire import quantity
from schemas.wire.body import Json
from schemas.wire.faults import Coded, fault, over_limit, quote
from schemas.wire.formulas.reading import Scope, is_formula
from schemas.wire.formulas.symbols import Expressed, Symbols
from schemas.wire.language import comma, say
from schemas.wire.many_numbers import ManyNumbers
from schemas.wire.names import fold
from schemas.wire.quantity import Notation, Unreadable
from schemas.wire.spellings import doubt_about_ends, other_spellings
from schemas.wire.units import EXPANSION, Dimension, UnitSystem

# In SI units. Within this range no formula overflows; beyond it lies no structure.
SMALLEST, LARGEST = 1e-40, 1e40
MAX_NAME_LENGTH = 128
# The fault code for each kind of unreadable text that has a narrower one than `unreadable`.
_FAULT_CODES = {
    "ambiguous": "ambiguous_number",
    "two_ways": "ambiguous_number",
    "too_long": "limit_exceeded",
    "unknown_unit": "unknown_unit",
    "unit_case": "unknown_unit",
    "mass": "wrong_dimension",
    "dimension": "wrong_dimension",
}

NOTATION: ContextVar[Notation] = ContextVar("notation", default=Notation(UnitSystem()))  # noqa: B039 (it is frozen)
SCOPE: ContextVar[Scope | None] = ContextVar("scope", default=None)


def options(description: str, required: bool = False, default: Any = None, **schema: Any) -> dict[str, Any]:
    """Return the arguments that every marshmallow field takes."""
    arguments = {"required": required, "metadata": {"description": description, **schema}}
    return arguments if default is None else arguments | {"load_default": default}


def as_fault(error: Unreadable) -> ValidationError:
    return fault(_FAULT_CODES.get(error.kind, "unreadable"), str(error))


def out_of_range(message: str, dimension: Dimension, **bounds: float) -> Coded:
    """Return a message with the bounds that a quantity missed, converted from SI units to those of the request."""
    units = NOTATION.get().units
    sent = {name: float(f"{bound / units.scale(dimension):.15g}") for name, bound in bounds.items()}
    return Coded("out_of_range", message, **sent, unit=units.symbol(dimension))


def check_magnitude(number: float) -> None:
    if number and not SMALLEST <= abs(number) <= LARGEST:
        raise over_limit(
            say(
                f"In SI units its magnitude must lie between {SMALLEST:g} and {LARGEST:g}.",
                f"In SI-Einheiten muss der Betrag zwischen {SMALLEST:g} und {LARGEST:g} liegen.",
            )
        )


class Quantity(fields.Field[float]):
    """A number in the request's units, a text with its own unit, or a formula. It loads as a float in SI units."""

    def __init__(
        self,
        dimension: Dimension,
        description: str,
        *,
        above: float | None = None,
        at_least: float | None = None,
        below: float | None = None,
        at_most: float | None = None,
        **arguments: Any,
    ) -> None:
        self.dimension, self._is_thermal = dimension, bool(dimension.powers.temperature)
        self.bounds = above, at_least, below, at_most
        names = "exclusiveMinimum", "minimum", "exclusiveMaximum", "maximum"
        number = {"type": "number"} | {n: b for n, b in zip(names, self.bounds, strict=True) if b is not None}
        text = {"type": "string", "maxLength": quantity.MAX_LENGTH}
        super().__init__(**options(description, anyOf=[number, text], x_dimension=dimension.name, **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> float:
        notation = NOTATION.get()
        if type(value) is str:
            number = self._read(value, notation)
        elif type(value) in (int, float) or isinstance(value, ManyNumbers):
            if not abs(value) < 1e308:
                raise fault("out_of_range", say("Must be a finite number.", "Muss eine endliche Zahl sein."))
            number = value * notation.units.scale(self.dimension)
        else:
            raise fault(
                "wrong_type",
                say(
                    "Must be a number, or a text such as '12.5 kN'.",
                    "Muss eine Zahl sein, oder ein Text wie '12,5 kN'.",
                ),
            )
        if self._is_thermal:
            self._note_scale(value, number, notation)
        above, at_least, below, at_most = self.bounds
        if above is not None and number <= above:
            detail = say(f"Must be greater than {self._show(above)}.", f"Muss größer als {self._show(above)} sein.")
            raise ValidationError([out_of_range(detail, self.dimension, exclusive_minimum=above)])
        if at_least is not None and number < at_least:
            detail = say(f"Must be at least {self._show(at_least)}.", f"Muss mindestens {self._show(at_least)} sein.")
            raise ValidationError([out_of_range(detail, self.dimension, minimum=at_least)])
        if below is not None and number >= below:
            detail = say(f"Must be less than {self._show(below)}.", f"Muss kleiner als {self._show(below)} sein.")
            raise ValidationError([out_of_range(detail, self.dimension, exclusive_maximum=below)])
        if at_most is not None and number > at_most:
            detail = say(f"Must be at most {self._show(at_most)}.", f"Darf höchstens {self._show(at_most)} sein.")
            raise ValidationError([out_of_range(detail, self.dimension, maximum=at_most)])
        if not SMALLEST <= abs(number) <= LARGEST:
            check_magnitude(number)
        return number

    def _note_scale(self, value: object, number: float, notation: Notation) -> None:
        """Record a temperature in °F or an expansion coefficient without a unit, which together get a warning."""
        if (scope := SCOPE.get()) is None:
            return
        is_typed = isinstance(value, str) and not is_formula(value)
        unit = quantity.read(value, self.dimension, notation).unit if is_typed else None
        if self.dimension is EXPANSION:
            scope.has_bare_expansion |= unit is None and not isinstance(number, Expressed)
        else:
            scope.has_fahrenheit |= unit is not None and "°F" in unit.symbol

    def read_beside(self, value: object, notation: Notation, symbols: Symbols) -> float:
        """Read a value that stands outside a request, using that request's notation and symbols."""
        notation_token, scope_token = NOTATION.set(notation), SCOPE.set(Scope(symbols))
        try:
            return self._deserialize(value, None, None)
        finally:
            NOTATION.reset(notation_token)
            SCOPE.reset(scope_token)

    def _show(self, bound: float) -> str:
        if not bound:
            return "0"
        text = f"{say(f'{bound:.6g}', comma(bound, '.6g'))} {UnitSystem().symbol(self.dimension)}".strip()
        if not text.endswith("rad"):
            return text
        return say(
            f"{text} ({math.degrees(bound):.6g}°; a bare number is in radians)",
            f"{text} ({comma(math.degrees(bound), '.6g')}°; eine bloße Zahl gilt im Bogenmaß)",
        )

    def _read(self, text: str, notation: Notation) -> float:
        try:
            if is_formula(text):
                return (SCOPE.get() or Scope({})).value(text, self.dimension, notation)
            typed = quantity.read(text, self.dimension, notation)
        except Unreadable as error:
            raise as_fault(error) from None
        if typed.unit and not typed.fits(self.dimension):
            wanted = notation.units.symbol(self.dimension)
            need = (
                say(f"a {self.dimension.name}, such as {wanted}", f"eine Größe in {wanted}")
                if wanted
                else say("a plain number", "eine reine Zahl")
            )
            detail = say(
                f"{typed.unit.symbol} has the wrong dimension: this is {need}.",
                f"{typed.unit.symbol} hat die falsche Dimension: Dies ist {need}.",
            )
            raise fault("wrong_dimension", detail, unit=wanted)
        return typed.in_si(self.dimension, notation.units)


class NamedOrQuantity(Quantity):
    """A quantity or one of a few words, which loads as its name. Forms suggest the `offered` words, or else all."""

    def __init__(
        self,
        dimension: Dimension,
        description: str,
        names: Iterable[str],
        offered: Iterable[str] = (),
        **arguments: Any,
    ) -> None:
        self.names = {fold(spelling): name for name in names for spelling in (name, *other_spellings(name))}
        super().__init__(dimension, description, x_words=list(offered or names), **arguments)

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if isinstance(value, str) and fold(value) in self.names:
            return self.names[fold(value)]
        return super()._deserialize(value, attr, data)


class Count(fields.Field[int]):
    def __init__(self, description: str, least: int, most: int, **arguments: Any) -> None:
        self.least, self.most = least, most
        super().__init__(**options(description, type="integer", minimum=least, maximum=most, **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> int:
        typed = isinstance(value, str) and re.fullmatch(r"\s*[0-9]{1,30}\s*", value)
        if not (typed or type(value) is int or (type(value) is float and value.is_integer())):
            raise fault("wrong_type", say("Must be a whole number.", "Muss eine ganze Zahl sein."))
        if int(value) < self.least:
            detail = say(f"Must be at least {self.least}.", f"Muss mindestens {self.least} sein.")
            raise fault("out_of_range", detail, minimum=self.least)
        if int(value) > self.most:
            detail = say(f"Must be at most {self.most}.", f"Darf höchstens {self.most} sein.")
            raise over_limit(detail, "out_of_range", maximum=self.most)
        return int(value)


class Flag(fields.Field[bool]):
    def __init__(self, description: str, default: bool = False, **arguments: Any) -> None:
        super().__init__(**options(description, default=default, type="boolean", **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> bool:
        if isinstance(value, str) and value.lower() in ("true", "false"):
            return value.lower() == "true"
        if not isinstance(value, bool):
            raise fault("wrong_type", say("Must be true or false.", "Muss true oder false sein."))
        return value


class Choice(fields.Field[str]):
    """One of a set of names, in any letter case or in German. An alias loads as the name that it stands for.

    The OpenAPI document lists `aliases`, but not the `unlisted` ones.
    """

    def __init__(
        self,
        description: str,
        names: Iterable[str],
        aliases: Mapping[str, str] | None = None,
        unlisted: Mapping[str, str] | None = None,
        **arguments: Any,
    ) -> None:
        self.names = list(names)
        self.exact = {name: name for name in self.names} | dict(aliases or {})
        self.folded: dict[str, set[str]] = {}
        for known, name in (self.exact | dict(unlisted or {})).items():
            for spelling in (known, *other_spellings(known)):
                self.folded.setdefault(fold(spelling), set()).add(name)
        if aliases:
            arguments["x_names"] = self.names
        # Client generators name a constant after each value, in capitals, so mN and MN need names of their own.
        if len({name.upper() for name in self.exact}) < len(self.exact):
            arguments["x_enum_varnames"] = [
                re.sub("^m(?=N)", "milli_", name).replace("µ", "micro_") for name in self.exact
            ]
        super().__init__(**options(description, type="string", enum=list(self.exact), **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> str:
        if isinstance(value, str):
            if value in self.exact:
                return self.exact[value]
            if len(matches := self.folded.get(fold(value), set())) == 1:
                return next(iter(matches))
            if doubt := doubt_about_ends(value, self.names):
                raise fault("not_a_choice", doubt, choices=self.names)
        detail = say(
            f"{quote(value)} is not one of: {', '.join(self.names)}.",
            f"{quote(value)} ist keines von: {', '.join(self.names)}.",
        )
        raise fault("not_a_choice", detail, choices=self.names)


class Text(fields.Field[str]):
    """A printable text. A whole number is taken as its digits, because ids are often numbers."""

    def __init__(self, description: str, longest: int = MAX_NAME_LENGTH, **arguments: Any) -> None:
        self.longest = longest
        super().__init__(**options(description, type="string", minLength=1, maxLength=longest, **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> str:
        if type(value) is int or (type(value) is float and value.is_integer()):
            value = str(int(value))
        if not isinstance(value, str) or not (text := " ".join(value.split())):
            raise fault(
                "wrong_type", say("Must be a text that is not empty.", "Muss ein Text sein, der nicht leer ist.")
            )
        if len(text) > self.longest:
            detail = say(
                f"May have at most {self.longest} characters.", f"Darf höchstens {self.longest} Zeichen haben."
            )
            raise over_limit(detail, maximum=self.longest)
        if not text.isprintable():
            raise fault(
                "unreadable", say("Must not contain control characters.", "Darf keine Steuerzeichen enthalten.")
            )
        return text


class UnitName(Text):
    """The name of a unit, which is read once its dimension is known. An empty name means a plain number."""

    def __init__(self, description: str) -> None:
        super().__init__(description, longest=40)
        self.metadata = {**self.metadata, "minLength": 0}

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> str:
        return "" if value == "" else super()._deserialize(value, attr, data)


TEXT_OR_NUMBER = "string", "number"  # The JSON types of a Scalar that stands for a quantity.


class Scalar(fields.Field[Any]):
    """A single value that is kept as it was sent, because its meaning depends on another field."""

    def __init__(
        self, description: str, kinds: tuple[str, ...] = ("string", "number", "boolean"), **arguments: Any
    ) -> None:
        super().__init__(**options(description, anyOf=[{"type": kind} for kind in kinds], **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if isinstance(value, dict | list):
            raise fault("wrong_type", say("Must be a text or a number.", "Muss ein Text oder eine Zahl sein."))
        return value


class Object(fields.Field[Json]):
    """Any JSON object. The calculation that it is meant for checks it."""

    def __init__(self, description: str, **arguments: Any) -> None:
        arguments.setdefault("additionalProperties", True)
        super().__init__(**options(description, type="object", **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if not isinstance(value, dict):
            raise fault("wrong_type", say("Must be an object.", "Muss ein Objekt sein."))
        return value
