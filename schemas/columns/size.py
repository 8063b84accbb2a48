"""The request and the answer of column/size, which finds the smallest section that carries a load."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Self

from marshmallow import Schema

from schemas.columns.check import ColumnCheckAnswer, LoadedMember
from schemas.sections import catalogue
from schemas.sections.material import WithMaterial
from schemas.sections.section import OpenSection
from schemas.wire.answer import Answer, SizeOrName, Value, group, word
from schemas.wire.faults import Faults, quote
from schemas.wire.fields import MAX_NAME_LENGTH, Quantity
from schemas.wire.inputs import Many, Part, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import FORCE, LENGTH

_NAME = re.compile(r"\s*(?!pi(?![a-z]))[A-Za-z]")  # A text that starts with "pi" is a number, not a name.


class _Offer(Quantity):
    """A field that takes a length or the name of a section. A name is kept as it was typed."""

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if isinstance(value, str) and _NAME.match(value):
            return value[:MAX_NAME_LENGTH]
        return super()._deserialize(value, attr, data)


@published("ColumnSizeRequest")
class ColumnSizeRequest(LoadedMember):
    """A uniform column whose size is sought."""

    section: OpenSection = wire(
        Part(OpenSection, "Shape of the cross-section, with the size to be found left open.", required=True)
    )
    load: float = wire(Quantity(FORCE, "Axial load, positive in compression.", above=0, required=True))
    step: float | None = wire(
        Quantity(LENGTH, "Increment in which sizes are available. The chosen size is a multiple of it.", above=0),
        usual=True,
    )
    sizes: tuple[float | str, ...] = wire(
        Many(
            _Offer(LENGTH, "An available size.", above=0),
            "Sizes that are available. For a family of the catalogue, give the names of the sections in stock.",
            most=1000,
            least=1,
        ),
        usual=True,
    )

    assumes_safety: bool = False  # True where the request left out required_safety.

    @property
    def lengths_on_offer(self) -> tuple[float, ...]:
        return tuple(size for size in self.sizes if not isinstance(size, str))

    @property
    def names_in_stock(self) -> tuple[str, ...]:
        return tuple(size for size in self.sizes if isinstance(size, str))

    def check(self, faults: Faults) -> None:
        super().check(faults)
        faults.one_of("step", "sizes", required=False)
        if not faults.has("section"):
            return
        family = self.section.family
        if family:
            faults.forbid(("step",), say("to a family of the catalogue", "für eine Profilreihe des Katalogs"))
        for index, size in enumerate(self.sizes):
            entry = catalogue.find(size, self.section.manufacture) if isinstance(size, str) else None
            if family and not (entry and entry.family in (family, f"CF{family}")):
                example = catalogue.family(family)[0].name
                detail = say(
                    f"Must be the name of a section of the family {family}, such as {example!r}.",
                    f"Muss der Name eines Profils der Reihe {family} sein, etwa {example!r}.",
                )
                faults.add(("sizes", index), detail)
            elif not family and isinstance(size, str):
                faults.add(("sizes", index), say(f"{quote(size)} is not a length.", f"{quote(size)} ist keine Länge."))

    def completed(self, given: set[str]) -> Self:
        return replace(super().completed(given), assumes_safety="required_safety" not in given)


@published("ChosenSection")
class ChosenSection(Schema):
    """A cross-section in the form that column/check takes."""

    shape = word("Shape of the cross-section.")
    name = word("Name of the section in the catalogue.", optional=True)
    diameter = Value(LENGTH, "Outer diameter of a circle or tube.", optional=True)
    side = Value(LENGTH, "Side length of a square.", optional=True)
    width = Value(LENGTH, "Width of the section, along y.", optional=True)
    height = Value(LENGTH, "Height of the section, along z.", optional=True)
    thickness = Value(LENGTH, "Wall thickness.", optional=True)
    manufacture = word("Method of manufacture, where the request gives one.", optional=True)


@published("ColumnSizeAnswer")
class ColumnSizeAnswer(WithMaterial, Answer):
    """The smallest size that passes."""

    dimension = word(
        "Name of the dimension that was sized.", ("diameter", "side", "width", "name", "height", "thickness")
    )
    required = Value(
        LENGTH, "Smallest value of that dimension that passes. Null for a family of the catalogue.", null=True
    )
    required_euler = Value(LENGTH, "Size that Euler's formula alone would require.", null=True)
    chosen = SizeOrName(
        LENGTH, "Smallest available size that passes, or the name of the lightest catalogue section that passes."
    )
    chosen_section = group(
        ChosenSection,
        "Section to order. If the request lists no sizes, its dimensions are rounded up so that it passes.",
    )
    check = group(ColumnCheckAnswer, "Answer of column/check for the chosen size.")
