"""What the GET routes list."""

from marshmallow import Schema

from schemas.sections.material import Preset
from schemas.sections.section import SectionProperties
from schemas.wire.answer import UnitsUsed, Value, group, several, word
from schemas.wire.units import NUMBER


class MaterialList(Schema):
    """The material presets."""

    units = group(UnitsUsed, "The system of the numbers.")
    materials = several(Preset, "The presets.")


class CatalogueSection(SectionProperties):
    """A section of the catalogue."""

    family = word("Its family.")
    manufacture = word("How it is taken to be made.")
    kg_per_m = Value(NUMBER, "Its mass in kg/m, at 7850 kg/m³.")


class SectionList(Schema):
    """The catalogue."""

    units = group(UnitsUsed, "The system of the numbers.")
    sections = several(CatalogueSection, "By family and size.")


class Topic(Schema):
    """A topic for exercises."""

    topic = word("The name to send to exercises.")
    title = word("What it is about.")
    calculation = word("The calculation that solves it.")


class TopicList(Schema):
    """The topics for exercises."""

    topics = several(Topic, "The topics.")


class Health(Schema):
    """The service is up."""

    status = word("Always 'ok'.", ("ok",))
    version = word("Knick's version.")
