"""Requests and their parts, as frozen dataclasses. Each field is declared once, with its type and how it is read."""

import dataclasses
import inspect
from collections.abc import Mapping
from keyword import iskeyword
from typing import Any, ClassVar, Self, cast, dataclass_transform

from marshmallow import RAISE, Schema, ValidationError, fields, missing

from schemas.wire.faults import MAX_FAULTS, MAX_SUGGESTIONS, Coded, Faults, fault, over_limit
from schemas.wire.fields import Flag, options
from schemas.wire.language import say
from schemas.wire.names import unknown_name


def wire(field: fields.Field[Any], usual: bool = False) -> Any:
    """Declare a dataclass field that this marshmallow field reads.

    If it is left out, it takes its default, or else is empty or None. A form shows a `usual` field at once, and keeps
    the other optional ones folded away.
    """
    if usual:
        field.metadata = {**field.metadata, "x_usual": True}
    absent = () if isinstance(field, Many) else None
    default = absent if field.load_default is missing else field.load_default
    return dataclasses.field(default=default, metadata={"wire": field})


class InputSchema(Schema):
    """The marshmallow schema of an Input. `load` gives that Input in SI units, and `validate` its faults.

    Both go through `Input.read`, which visits only the fields that are given, so marshmallow's hooks are not run.
    """

    KIND: ClassVar[type["Input"]]
    REFUSED: ClassVar[tuple[str, ...]] = ()

    def load(self, data: Any, *, many: bool | None = None, partial: Any = None, unknown: str | None = None) -> Any:
        if partial or self.partial or (unknown or self.unknown) != RAISE:
            raise TypeError("A request is loaded whole, and takes no unknown field.")
        if self.many if many is None else many:
            return list(Many(self.KIND, "", len(data)).deserialize(data))
        return self.KIND.read(data)

    def validate(self, data: Any, *, many: bool | None = None, partial: Any = None) -> dict[Any, Any]:
        try:
            self.load(data, many=many, partial=partial)
        except ValidationError as error:
            return error.messages if isinstance(error.messages, dict) else {error.field_name: error.messages}
        return {}


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Input:
    """A JSON object of a request, which reports all its faults at once. A null counts as a field left out."""

    WIRE: ClassVar[dict[str, fields.Field[Any]]]  # The fields that a client may send, in the order that forms show.
    SCHEMA: ClassVar[type[InputSchema]]
    REFUSED: ClassVar[tuple[str, ...]] = ()  # Inherited fields that this class refuses, and that forms do not offer.
    _REQUIRED: ClassVar[list[str]]
    _KEYWORDS: ClassVar[list[str]]  # Fields such as `from`, which Python must call `from_`.

    def __init_subclass__(cls) -> None:
        dataclasses.dataclass(frozen=True, kw_only=True)(cls)
        found = (
            vars(each)["__dataclass_fields__"][name]
            for each in reversed(cls.__mro__)
            if dataclasses.is_dataclass(each)
            for name in inspect.get_annotations(each)
        )
        cls.WIRE = {field.name.removesuffix("_"): field.metadata["wire"] for field in found if "wire" in field.metadata}
        cls._KEYWORDS = list(filter(iskeyword, cls.WIRE))
        cls._REQUIRED = [name for name, field in cls.WIRE.items() if field.required]
        cls.SCHEMA = cast(type[InputSchema], InputSchema.from_dict(dict(cls.WIRE), name=cls.__name__))
        cls.SCHEMA.__doc__, cls.SCHEMA.KIND, cls.SCHEMA.REFUSED = cls.__doc__, cls, cls.REFUSED

    @classmethod
    def read(cls, data: object, **more: object) -> Self:
        """Read a JSON object, or raise all its faults.

        Only the fields that are given are visited, because a large frame has tens of thousands that are not.
        """
        if not isinstance(data, dict):
            raise fault("wrong_type", say("Must be an object.", "Muss ein Objekt sein."))
        declared, faults = cls.WIRE, Faults()
        # The defaults are class attributes, so skipping __init__ saves setting each of them.
        loaded = object.__new__(cls)
        values = vars(loaded)
        values.update(more)
        for name, value in data.items():
            if (field := declared.get(name)) is None:
                if len(faults.tree) < MAX_SUGGESTIONS:
                    faults.add(name[:64], unknown_name("field", name, declared, taken=data))
                elif len(faults.tree) < MAX_FAULTS:
                    faults.add(name[:64], Coded("unknown_field", say("Unknown field.", "Unbekanntes Feld.")))
            elif value is not None:
                faults.given.add(name)
                try:
                    values[name] = field.deserialize(value, name, data)
                except ValidationError as error:
                    faults.unreadable(name, error.messages)
        for name in cls._REQUIRED:
            if name not in faults.given:
                faults.missing(name, say("Is required.", "Wird benötigt."))
        for name in cls._KEYWORDS:
            if name in values:
                values[f"{name}_"] = values.pop(name)
        loaded.check(faults)
        if faults.tree:
            raise ValidationError(faults.tree)
        return loaded.completed(faults.given)

    def check(self, faults: Faults) -> None:
        """Check the rules between fields.

        This runs on faulty input too, so ask `faults.has` before using a required field.
        """

    def completed(self, given: set[str]) -> Self:
        """Return the valid input with its presets and shorthands filled in."""
        return self


class Part(fields.Nested):
    def __init__(self, kind: type[Input], description: str, **arguments: Any) -> None:
        self.kind = kind
        super().__init__(kind.SCHEMA, **options(description, **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Any, partial: Any = None, **kwargs: Any) -> Any:
        return self.kind_beside(data).read(value)

    def kind_beside(self, siblings: Any) -> type[Input]:
        """Return the class that this field is read as, which may depend on the other fields of its object."""
        return self.kind


class Switch(Part):
    """An object that may also be given as `true`, for its defaults, or as `false`, which loads as False."""

    def __init__(self, kind: type[Input], description: str) -> None:
        super().__init__(kind, description, x_switch=True)

    def _deserialize(self, value: Any, attr: str | None, data: Any, partial: Any = None, **kwargs: Any) -> Any:
        if isinstance(value, dict):
            return self.kind.read(value)
        try:
            return self.kind.read({}) if Flag("").deserialize(value) else False
        except ValidationError:
            raise fault(
                "wrong_type", say("Must be true, false or an object.", "Muss true, false oder ein Objekt sein.")
            ) from None


class Many(fields.List[Any]):
    """A list with a limited number of entries, which loads as a tuple."""

    def __init__(
        self, item: fields.Field[Any] | type[Input], description: str, most: int, least: int = 0, **arguments: Any
    ) -> None:
        self.least, self.most = least, most
        inner = Part(item, description) if isinstance(item, type) else item
        of_item = {name: value for name, value in inner.metadata.items() if name == "x_dimension"}
        super().__init__(inner, **options(description, minItems=least, maxItems=most, **of_item, **arguments))

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if not isinstance(value, list):
            raise fault("wrong_type", say("Must be a list.", "Muss eine Liste sein."))
        if len(value) < self.least:
            raise fault(
                "out_of_range",
                say(
                    f"Needs at least {self.least} {'entry' if self.least == 1 else 'entries'}.",
                    f"Braucht mindestens {self.least} {'Eintrag' if self.least == 1 else 'Einträge'}.",
                ),
                minimum=self.least,
            )
        if len(value) > self.most:
            raise over_limit(
                say(
                    f"May have at most {self.most} entries, and has {len(value)}.",
                    f"Darf höchstens {self.most} Einträge haben und hat {len(value)}.",
                ),
                maximum=self.most,
            )
        items, errors = [], {}
        for index, item in enumerate(value):
            try:
                items.append(self.inner.deserialize(item))
            except ValidationError as error:
                errors[index] = error.messages
                if len(errors) == MAX_FAULTS:
                    break
        if errors:
            raise ValidationError(errors)
        return tuple(items)
