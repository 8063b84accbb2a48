"""The base of every request schema."""

from collections.abc import Collection
from contextlib import suppress
from typing import Self

from marshmallow import ValidationError

from schemas.wire.body import Json
from schemas.wire.fields import NOTATION, Choice, Flag, Object, Text
from schemas.wire.inputs import Input, Part, wire
from schemas.wire.published import published
from schemas.wire.quantity import Notation
from schemas.wire.units import ALIASES, FORCES, LENGTHS, UnitSystem, unit_system


def _spelt_out(units: Collection[str]) -> dict[str, str]:
    return {alias: name for alias, name in ALIASES.items() if name in units and alias.isalpha()}


@published("Units")
class Units(Input):
    """The units of all bare numbers. With N and mm, a stress is in N/mm². Angles are in radians."""

    force: str = wire(Choice("Unit of force.", FORCES, _spelt_out(FORCES), default="N"))
    length: str = wire(Choice("Unit of length.", LENGTHS, _spelt_out(LENGTHS), default="m"))
    temperature: str | None = wire(
        Choice(
            "Scale of temperatures, their differences and expansion coefficients. Defaults to °C and K.",
            ("°C", "°F"),
            unlisted={alias: name for alias, name in ALIASES.items() if name in ("°C", "°F")},
            x_assumed="°C",
        )
    )

    @property
    def system(self) -> UnitSystem:
        return unit_system(self.force, self.length, self.temperature or "°C")


@published("Project")
class Project(Input):
    """What the head of the report page says about the project."""

    title: str | None = wire(Text("Name of the project."))
    number: str | None = wire(Text("Number of the project or of the item."))
    author: str | None = wire(Text("Who made the calculation."))
    date: str | None = wire(Text("Date, in any notation."))


_DEFAULT_UNITS = Units()


class Request(Input):
    units: Units | None = wire(
        Part(Units, "Units of all bare numbers in the request and the answer. Defaults to N and m."), usual=True
    )
    decimal_mark: str | None = wire(
        Choice("Decimal mark, which settles typed numbers that could be read two ways, such as '1,200 kN'.", (".", ","))
    )
    explain: bool = wire(Flag("Whether to add the worked solution to the answer, as `steps`."))
    mathml: bool = wire(
        Flag("Whether `explain` also gives each step as MathML, which browsers show without a library.")
    )
    language: str = wire(
        Choice("Language of errors, warnings, steps, feedback and pictures.", ("en", "de"), default="en")
    )
    project: Project | None = wire(
        Part(Project, "Particulars for the head of the report page. Nothing else uses them.")
    )

    notation: Notation = NOTATION.get()  # How the request wrote its numbers. All fields are in SI units.
    for_marking: bool = False  # An exercise is solved as its course would solve it, with a steel's nominal strength.

    @classmethod
    def read(cls, data: object, **more: object) -> Self:
        token = NOTATION.set(notation := cls.notation_of(data if isinstance(data, dict) else {}))
        try:
            return super().read(data, notation=notation, **more)
        finally:
            NOTATION.reset(token)

    @classmethod
    def notation_of(cls, data: Json) -> Notation:
        found: Json = {"units": _DEFAULT_UNITS, "decimal_mark": None, "language": "en"}
        for name in found.keys() & data.keys():
            with suppress(ValidationError):  # A fault here is reported later, with the others.
                found[name] = Request.WIRE[name].deserialize(data[name])
        return Notation(found["units"].system, found["decimal_mark"], found["language"])

    @classmethod
    def language_of(cls, data: object) -> str | None:
        """Return the language that a request names, if any, before the request has been validated."""
        return cls.notation_of(data).language if isinstance(data, dict) and data.get("language") else None


class CalculationRequest(Input):
    """A request for a calculation."""

    calculation: str = wire(Text("The calculation's name, such as 'column/check'.", required=True))
    input: Json = wire(Object("Request for the calculation, as its own route takes it.", required=True))
