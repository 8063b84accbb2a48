"""What the GET routes list."""

from marshmallow import Schema

from schemas.sections.material import Preset
from schemas.sections.section import SectionProperties
from schemas.wire.answer import UnitsUsed, Value, group, several, word
from schemas.wire.published import published
from schemas.wire.units import NUMBER


@published("MaterialList")
class MaterialList(Schema):
    """The material presets."""

    units = group(UnitsUsed, "The system of the numbers.")
    materials = several(Preset, "The presets.")


@published("CatalogueSection")
class CatalogueSection(SectionProperties):
    """A section of the catalogue."""

    family = word("Its family.")
    manufacture = word("How it is taken to be made.")
    kg_per_m = Value(NUMBER, "Its mass in kg/m, at 7850 kg/m³.")


@published("SectionList")
class SectionList(Schema):
    """The catalogue."""

    units = group(UnitsUsed, "The system of the numbers.")
    sections = several(CatalogueSection, "By family and size.")


@published("Topic")
class Topic(Schema):
    """A topic for exercises."""

    topic = word("The name to send to exercises.")
    title = word("What it is about.")
    calculation = word("The calculation that solves it.")


@published("TopicList")
class TopicList(Schema):
    """The topics for exercises."""

    topics = several(Topic, "The topics.")


@published("Health")
class Health(Schema):
    """The service is up."""

    status = word("Always 'ok'.", ("ok",))
    version = word("Knick's version.")
