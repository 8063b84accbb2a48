"""The golden fixtures. Expected values come from closed forms, stability functions or the named publication."""

import json
from pathlib import Path

from service.operations.workbench import examples

CASES = [
    case
    for path in sorted((Path(__file__).parents[1] / "contract" / "fixtures").rglob("*.json"))
    for case in json.loads(path.read_text(encoding="utf-8"))
]
EXAMPLES = examples()
ANSWERED = [case for case in CASES + EXAMPLES if not case.keys() & {"status", "or_refused"}]


def name_of(case):
    return case["name"]


def example(name, calculation=None):
    """Its calculation and request. Give the calculation where several have an example of that name."""
    return next(
        (each["calculation"], each["input"])
        for each in EXAMPLES
        if each["name"] == name and calculation in (None, each["calculation"])
    )


def at(value, pointer):
    """A pointer that ends in /# is a length."""
    for key in pointer.split("/")[1:]:
        value = len(value) if key == "#" else value[int(key) if isinstance(value, list) else key]
    return value


def agrees(got, wanted, tolerance):
    if isinstance(wanted, list):
        return len(got) == len(wanted) and all(agrees(*pair, tolerance) for pair in zip(got, wanted, strict=True))
    if type(wanted) in (int, float):
        return type(got) in (int, float) and abs(got - wanted) <= tolerance * (abs(wanted) or 1)
    return type(got) is type(wanted) and got == wanted
