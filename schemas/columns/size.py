"""column/size."""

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

_NAME = re.compile(r"\s*(?!pi(?![a-z]))[A-Za-z]")  # pi begins a number


class _Offer(Quantity):
    """A length, or the name of a section. A name loads as it was typed."""

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        if isinstance(value, str) and _NAME.match(value):
            return value[:MAX_NAME_LENGTH]
        return super()._deserialize(value, attr, data)


@published("ColumnSizeRequest")
class ColumnSizeRequest(LoadedMember):
    """A uniform column whose size is sought."""

    section: OpenSection = wire(Part(OpenSection, "The shape, with its size left open.", required=True))
    load: float = wire(Quantity(FORCE, "The axial load, positive in compression.", above=0, required=True))
    step: float | None = wire(Quantity(LENGTH, "Sizes can be bought in multiples of this.", above=0), usual=True)
    sizes: tuple[float | str, ...] = wire(
        Many(
            _Offer(LENGTH, "A size on offer.", above=0),
            "The sizes that can be bought; for a family of the catalogue, the names of the sections in stock.",
            most=1000,
            least=1,
        ),
        usual=True,
    )

    assumes_safety: bool = False  # required_safety was left out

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
                faults.add(("sizes", index), say(f"{quote(size)} is no length.", f"{quote(size)} ist keine Länge."))

    def completed(self, given: set[str]) -> Self:
        return self if "required_safety" in given else replace(self, assumes_safety=True)


@published("ChosenSection")
class ChosenSection(Schema):
    """A section as column/check takes it."""

    shape = word("The shape.")
    name = word("Its name in the catalogue.", optional=True)
    diameter = Value(LENGTH, "The outer diameter.", optional=True)
    side = Value(LENGTH, "The side of a square.", optional=True)
    width = Value(LENGTH, "The size along y.", optional=True)
    height = Value(LENGTH, "The size along z.", optional=True)
    thickness = Value(LENGTH, "The wall.", optional=True)
    manufacture = word("How it is made, where the request says so.", optional=True)


@published("ColumnSizeAnswer")
class ColumnSizeAnswer(WithMaterial, Answer):
    """The smallest size that passes."""

    dimension = word("What was sized.", ("diameter", "side", "width", "name", "height", "thickness"))
    required = Value(LENGTH, "The smallest size that passes; null for a family of the catalogue.", null=True)
    required_euler = Value(LENGTH, "The size that Euler's formula alone would give.", null=True)
    chosen = SizeOrName(LENGTH, "The smallest size on offer that passes, or the name of the lightest such section.")
    chosen_section = group(
        ChosenSection, "The section to order. With no sizes on offer, its sizes are rounded up, and it passes."
    )
    check = group(ColumnCheckAnswer, "The answer of column/check for the chosen size.")
