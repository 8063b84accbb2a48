"""The presets, the catalogue, the topics and the examples."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import yaml
from marshmallow import Schema

from schemas.operations import listings
from schemas.sections import catalogue
from schemas.sections.material import PRESET_ALIASES, PRESETS
from schemas.wire.answer import converter
from schemas.wire.fields import Choice
from schemas.wire.request import Input, Units, Values
from schemas.wire.units import unit_system
from service.calculations.columns import uniform as members
from service.grading.topics import TOPICS

_STEEL_DENSITY = 7850


class SectionQuery(Units):
    family = Choice("Only this family.", catalogue.FAMILIES)


class TopicQuery(Input):
    language = Choice("The language of the titles.", ("en", "de"), default="en")


@dataclass(frozen=True)
class Listing:
    summary: str
    query: type[Input]
    answer: type[Schema]
    values: Callable[[Values], Values]

    def listed(self, query: Values) -> Values:
        units = {name: query[name] for name in ("force", "length") if name in query}
        values: Values = converter(self.answer)(self.values(query), unit_system(**units))
        return {"units": units} | values if units else values


def _materials(_: Values) -> Values:
    return {
        "materials": [
            {"preset": name, "aliases": [alias for alias, meant in PRESET_ALIASES.items() if meant == name]}
            | {key: preset.get(key) for key in ("E", "yield_strength", "thermal_expansion", "tetmajer")}
            | {
                "yield_by_thickness": [
                    {"thickness": t, "yield_strength": f} for t, f in preset.get("yield_by_thickness", ())
                ]
            }
            for name, preset in PRESETS.items()
        ]
    }


def _sections(query: Values) -> Values:
    rows = []
    for name, entry in catalogue.SECTIONS.items():
        if query.get("family") in (None, entry["family"]):
            section = members.section_of(catalogue.dimensions(name))
            more = {
                "family": entry["family"],
                "manufacture": section.manufacture,
                "kg_per_m": section.area * _STEEL_DENSITY,
            }
            rows.append(members.section_values(section) | more)
    return {"sections": rows}


def _topics(query: Values) -> Values:
    german = query["language"] == "de"
    return {"topics": [{"topic": n, "title": t.title[german], "calculation": t.calculation} for n, t in TOPICS.items()]}


LISTINGS = {
    "materials": Listing("The material presets", Units, listings.MaterialList, _materials),
    "sections": Listing("The catalogue of sections", SectionQuery, listings.SectionList, _sections),
    "exercises/topics": Listing("The topics for exercises", TopicQuery, listings.TopicList, _topics),
}


@cache
def examples() -> list[Values]:
    """Each request in examples/. Its folder names its operation."""
    folder = files("examples")
    return [
        {
            "name": name.rpartition("/")[2],
            "calculation": name.rpartition("/")[0],
            "title": dict(zip(("en", "de"), titles, strict=True)),
            "input": json.loads((folder / f"{name}.json").read_text(encoding="utf-8")),
        }
        for name, titles in yaml.safe_load((folder / "index.yaml").read_text(encoding="utf-8")).items()
    ]
