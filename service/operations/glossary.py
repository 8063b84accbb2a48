"""The German for each name and description of a field, and for each of its values."""

import json
from functools import cache
from importlib.resources import files

from schemas.wire.spellings import GERMAN
from service.calculations.registry import CALCULATIONS
from service.reports.glossary import SHARED_NAMES


@cache
def glossary() -> dict[str, str]:
    descriptions: dict[str, str] = json.loads(
        (files("service.reports") / "descriptions.de.json").read_text(encoding="utf-8")
    )
    own = {name: german for calculation in CALCULATIONS.values() for name, german in calculation.german.items()}
    return SHARED_NAMES | GERMAN | own | descriptions
