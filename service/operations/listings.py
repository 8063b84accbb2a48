"""The GET routes that list the material presets, the catalogue of sections and the topics of exercises."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from marshmallow import Schema

from schemas.operations import listings
from schemas.sections import catalogue
from schemas.sections.grades import GRADES, STEEL_DENSITY
from schemas.sections.material import PRESETS
from schemas.sections.section import Section
from schemas.wire.answer import Figures, converter
from schemas.wire.body import Json
from schemas.wire.fields import Choice
from schemas.wire.inputs import Input, InputSchema, wire
from schemas.wire.language import say, speaking
from schemas.wire.request import Units
from service.calculations.core.calculation import units_of
from service.calculations.sections.model import section_of, section_values
from service.grading.topics import TOPICS
from service.solvers.numerics.caching import cached_property


class SectionQuery(Units):
    family: str | None = wire(
        Choice(
            "Family of sections to list. By default all are listed, which makes an answer of about 1 MB.",
            catalogue.FAMILIES,
            example="IPE",
        )
    )


class TopicQuery(Input):
    language: str = wire(Choice("Language of the titles.", ("en", "de"), default="en"))


Query = TypeVar("Query", bound=Input)


@dataclass(frozen=True)
class Listing(Generic[Query]):
    summary: str
    query: type[Query]
    answer: type[Schema]
    values: Callable[[Query], Figures]

    @cached_property
    def _schema(self) -> InputSchema:
        return self.query.SCHEMA()

    def listed(self, arguments: dict[str, str]) -> Json:
        query = self._schema.load(arguments)
        units = query if isinstance(query, Units) else Units()
        values: Json = converter(self.answer)(self.values(query), units.system)
        return {"units": units_of(units.system)} | values if units is query else values


def _materials(_: Units) -> Figures:
    rows = [
        {
            "preset": name,
            "aliases": GRADES[name].aliases,
            "E": preset.E,
            "G": preset.G,
            "yield_strength": preset.yield_strength,
            "thermal_expansion": preset.thermal_expansion,
            "density": preset.density,
            "tetmajer": preset.tetmajer and vars(preset.tetmajer),
            "yield_by_thickness": [{"thickness": t, "yield_strength": f} for t, f in preset.yield_by_thickness],
        }
        for name, preset in PRESETS.items()
    ]
    return {"materials": rows}


def _sections(query: SectionQuery) -> Figures:
    rows = []
    for entry in catalogue.entries().values():
        if query.family in (None, entry.family):
            section = section_of(Section.listed(entry))
            more = {"manufacture": entry.manufacture, "kg_per_m": section.area * STEEL_DENSITY}
            rows.append(section_values(section) | more)
    return {"sections": rows}


def _topics(query: TopicQuery) -> Figures:
    with speaking(query.language):
        return {
            "topics": [{"topic": n, "title": say(*t.title), "calculation": t.calculation} for n, t in TOPICS.items()]
        }


LISTINGS: dict[str, Listing[Any]] = {
    "materials": Listing("The material presets", Units, listings.MaterialList, _materials),
    "sections": Listing("The catalogue of sections", SectionQuery, listings.SectionList, _sections),
    "exercises/topics": Listing("The topics for exercises", TopicQuery, listings.TopicList, _topics),
}
