"""What the workbench needs beside the OpenAPI document."""

import json
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

from schemas.wire.body import Json
from service.operations.registry import OPERATIONS


def examples_folder() -> Traversable:
    """Return the folder of examples, which a wheel has inside the package `service`, and a checkout beside it."""
    packaged = files("service") / "examples"
    return packaged if packaged.is_dir() else Path(__file__).parents[2] / "examples"


@cache
def examples() -> list[Json]:
    """Return each request in examples/, with the operation that its folder names."""
    return [
        {
            "name": name,
            "calculation": operation.name,
            "title": {"en": english, "de": german},
            "input": json.loads((examples_folder() / f"{operation.name}/{name}.json").read_text(encoding="utf-8")),
        }
        for operation in OPERATIONS.values()
        for name, (english, german) in operation.examples.items()
    ]
