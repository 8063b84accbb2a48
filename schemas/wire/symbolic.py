"""The base of the requests whose quantities may be formulas in symbols."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from graphlib import CycleError, TopologicalSorter
from typing import Any, Self

from marshmallow import ValidationError, fields

from schemas.wire import quantity
from schemas.wire.body import Json
from schemas.wire.faults import fault, over_limit
from schemas.wire.fields import NOTATION, SCOPE, as_fault, check_magnitude, options
from schemas.wire.formulas.grammar import readings
from schemas.wire.formulas.reading import Scope, check_name, read_symbol
from schemas.wire.formulas.symbols import MAX_SYMBOLS, NAME_PATTERN, Expressed, Symbol, Symbols
from schemas.wire.formulas.tokens import Vocabulary
from schemas.wire.formulas.tree import names_in
from schemas.wire.inputs import Input, wire
from schemas.wire.language import say
from schemas.wire.quantity import Notation, Unreadable
from schemas.wire.request import Request


class Named(fields.Dict):
    """A JSON object whose keys are names of symbols."""

    def __init__(self, values: fields.Field[Any], description: str, **arguments: Any) -> None:
        limits = options(description, maxProperties=MAX_SYMBOLS, x_key_pattern=NAME_PATTERN, **arguments)
        super().__init__(values=values, **limits)

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        found, faults = _read_named(value, self.read_entry)
        if faults:
            raise ValidationError(faults)
        return found

    def read_entry(self, given: object, _earlier: Mapping[str, Any]) -> Any:
        assert self.value_field is not None
        return self.value_field.deserialize(given)


def _read_named(
    named: object, read: Callable[[object, Mapping[str, Any]], Any]
) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return the entries that can be read, and the faults of the others."""
    if not isinstance(named, dict):
        raise fault(
            "wrong_type",
            say(
                "Must be an object, with a name for each key.",
                "Muss ein Objekt sein, dessen Schlüssel Namen sind.",
            ),
        )
    if len(named) > MAX_SYMBOLS:
        raise over_limit(
            say(
                f"May have at most {MAX_SYMBOLS} names, and has {len(named)}.",
                f"Darf höchstens {MAX_SYMBOLS} Namen haben und hat {len(named)}.",
            ),
            maximum=MAX_SYMBOLS,
        )
    return in_order_of_use({name: given for name, given in named.items() if given is not None}, read)


def in_order_of_use(
    named: Mapping[str, object], read: Callable[[object, Mapping[str, Any]], Any], taken: Collection[str] = ()
) -> tuple[dict[str, Any], dict[str, Any]]:
    """Read each entry once those that it uses are known. Return them in that order, and the faults of the others.

    `taken` are further names that the entries may use, and may not have themselves.
    """
    found: dict[str, Any] = {}
    faults: dict[str, Any] = {}
    waiting = dict(named)
    while waiting:
        known = len(found)
        for name, given in list(waiting.items()):
            del waiting[name]
            try:
                check_name(name, [*taken, *found])
                found[name] = read(given, found)
                faults.pop(name[:64], None)
            except Unreadable as error:
                faults[name[:64]] = as_fault(error).messages
                waiting |= {name: given} if error.kind == "unknown_name" else {}
            except ValidationError as error:
                faults[name[:64]] = error.messages
        if len(found) == known:
            break
    return found, faults | _cycle_among(waiting, [*taken, *named])


def _cycle_among(formulas: Mapping[str, object], names: list[str]) -> dict[str, Any]:
    """Return the fault of the first of these formulas that depends on itself, if one does."""
    uses, vocabulary = {}, Vocabulary([name for name in names if re.fullmatch(NAME_PATTERN, name)])
    for name, text in formulas.items():
        with suppress(Unreadable):
            uses[name] = names_in(readings(str(text).lstrip("= "), vocabulary, NOTATION.get())[0][1])
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        cycle = " → ".join(reversed(error.args[1]))
        return {error.args[1][0]: [say(f"Depends on itself: {cycle}.", f"Hängt von sich selbst ab: {cycle}.")]}
    return {}


def _symbol(given: object, earlier: Symbols, notation: Notation) -> Symbol:
    if isinstance(given, Symbol):  # The grader and a search pass symbols that are already read.
        symbol = given
        if symbol.formula is not None and not names_in(symbol.formula) <= earlier.keys():
            raise ValidationError(
                say("Depends on a symbol that has a fault.", "Hängt von einem fehlerhaften Symbol ab.")
            )
    elif isinstance(given, str | int | float) and not isinstance(given, bool):
        symbol = read_symbol(given, earlier, notation)
    else:
        raise fault(
            "wrong_type",
            say("Must be a number, or a text such as '12.5 kN'.", "Muss eine Zahl sein, oder ein Text wie '12,5 kN'."),
        )
    check_magnitude(symbol.value)
    return symbol


class _SymbolTable(Named):
    def __init__(self, description: str) -> None:
        kinds = [{"type": "number"}, {"type": "string", "maxLength": quantity.MAX_LENGTH}]
        super().__init__(fields.Raw(**options("A quantity with its unit.", anyOf=kinds)), description)

    def read_entry(self, given: object, earlier: Symbols) -> Symbol:
        return _symbol(given, earlier, NOTATION.get())


class SymbolicRequest(Request):
    symbols: Symbols | None = wire(
        _SymbolTable(
            "Named quantities, such as {'l': '3 m'}. Any quantity may then be a formula, such as '=2*l'. A "
            "symbol has the dimension of its unit, and a bare number has none."
        )
    )

    sent: Json | None = None  # A request with symbols is kept as it came, to be read again at other values.
    # True for a bare expansion coefficient beside temperatures in °F, where `units` names no scale.
    has_doubtful_expansion: bool = False

    @classmethod
    def symbols_in(cls, data: Json) -> Symbols:
        """Return the symbols that can be read. The others are reported with the rest of the request's faults."""
        try:
            return _read_named(data.get("symbols") or {}, partial(_symbol, notation=cls.notation_of(data)))[0]
        except ValidationError:
            return {}

    @classmethod
    def read(cls, data: object, **more: object) -> Self:
        symbols: Symbols = {}
        if isinstance(data, dict) and "symbols" in data:
            # The symbols are read first, because a faulty symbol causes the faults in the formulas that use it.
            symbols, data = cls.symbols_in(data), {"symbols": None} | data
        token = SCOPE.set(scope := Scope(symbols))
        try:
            request = super().read(data, sent=data if symbols else None, **more)
        finally:
            SCOPE.reset(token)
        if scope.has_fahrenheit and scope.has_bare_expansion and not (request.units and request.units.temperature):
            return replace(request, has_doubtful_expansion=True)
        return request


def expressed_in(part: object) -> Iterator[Expressed]:
    """Yield every quantity of a request, or of a part of one, that was given as a formula in symbols."""
    if isinstance(part, Expressed):
        yield part
    elif isinstance(part, Input):
        yield from expressed_in({name: value for name, value in vars(part).items() if name != "sent"})
    elif isinstance(part, tuple | dict):
        for inner in part if isinstance(part, tuple) else part.values():
            yield from expressed_in(inner)
