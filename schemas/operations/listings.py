"""The answers of the GET routes: materials, sections, topics and health."""

from marshmallow import Schema

from schemas.sections.material import Preset
from schemas.sections.section import SectionProperties
from schemas.wire.answer import UnitsUsed, Value, group, several, word
from schemas.wire.published import published
from schemas.wire.units import NUMBER


@published("MaterialList")
class MaterialList(Schema):
    """The material presets."""

    units = group(UnitsUsed, "Units of the numbers in this answer.")
    materials = several(Preset, "Materials that can be given by name.")


@published("CatalogueSection")
class CatalogueSection(SectionProperties):
    """A section of the catalogue."""

    family = word("Family of the section in the catalogue.")
    manufacture = word("Method of manufacture that Knick assumes for the section.")
    kg_per_m = Value(NUMBER, "Mass per length in kg/m, at a density of 7850 kg/m³.")


@published("SectionList")
class SectionList(Schema):
    """The sections of the catalogue."""

    units = group(UnitsUsed, "Units of the numbers in this answer.")
    sections = several(CatalogueSection, "Sections, ordered by family and size.")


@published("Topic")
class Topic(Schema):
    """A topic for exercises."""

    topic = word("Name of the topic, to be sent to `exercises`.")
    title = word("Title that says what the topic is about.")
    calculation = word("Calculation that solves the topic's exercises.")


@published("TopicList")
class TopicList(Schema):
    """The topics for exercises."""

    topics = several(Topic, "Topics from which exercises can be drawn.")


@published("Health")
class Health(Schema):
    """A sign that the service is running."""

    status = word("State of the service, which is always 'ok'.", ("ok",))
    version = word("Version of Knick.")
