"""What the workbench needs beside the OpenAPI document."""

import json
from functools import cache
from importlib.resources import files

from schemas.wire.body import Json
from service.operations.registry import OPERATIONS
from service.reports.glossary import SHARED_NAMES
from service.reports.voice import GERMAN


@cache
def examples() -> list[Json]:
    """Each request in examples/. Its folder names its operation."""
    return [
        {
            "name": name,
            "calculation": operation.name,
            "title": {"en": english, "de": german},
            "input": json.loads((files("examples") / f"{operation.name}/{name}.json").read_text(encoding="utf-8")),
        }
        for operation in OPERATIONS.values()
        for name, (english, german) in operation.examples.items()
    ]


def glossary() -> dict[str, str]:
    """The German name of each field and value."""
    own = {name: german for operation in OPERATIONS.values() for name, german in operation.german.items()}
    return SHARED_NAMES | GERMAN | own
