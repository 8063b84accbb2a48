"""Sections that can be ordered by name. data/README.md credits the dimensions."""

import csv
import difflib
import re
from importlib.resources import files
from typing import Any

from schemas.sections.corners import corner_radii

FAMILIES = ("IPE", "HEA", "HEB", "HEM", "CHS", "SHS")
_SHAPES = {"CHS": ("tube", "hot-finished"), "SHS": ("box", "hot-finished")}


def _load() -> dict[str, dict[str, Any]]:
    sections = {}
    for row in csv.DictReader((files("schemas.sections") / "data" / "sections.csv").read_text().splitlines()):
        name = row.pop("name")
        shape, manufacture = _SHAPES.get(name[:3], ("i", "rolled"))
        dimensions = {key: float(millimetres) / 1000 for key, millimetres in row.items() if millimetres}
        sections[name] = {"name": name, "family": name[:3], "shape": shape, "manufacture": manufacture} | dimensions
    return sections


SECTIONS = _load()


def _key(name: str) -> tuple[str, tuple[float, ...]]:
    """The letters and the numbers of a name, so that HE 300 B is HEB 300, and SHS 100x100x5 is SHS 100x5."""
    numbers = [float(number.replace(",", ".")) for number in re.findall(r"[0-9]+(?:[.,][0-9]+)?", name)]
    letters = re.sub(r"[0-9\s.,x×*/_\-]", "", name.lower()).upper()
    if letters == "SHS" and len(numbers) == 3 and numbers[0] == numbers[1]:
        del numbers[0]
    return letters, tuple(numbers)


_BY_KEY = {_key(name): name for name in SECTIONS}


def find(name: str) -> str | None:
    return _BY_KEY.get(_key(name))


def nearest_names(name: str) -> list[str]:
    letters, numbers = _key(name)
    if letters not in FAMILIES or not numbers:
        return difflib.get_close_matches(name[:60].upper(), SECTIONS, 3, cutoff=0)
    family = [key for key in _BY_KEY if key[0] == letters]
    family.sort(key=lambda key: sum(abs(have - want) / have for have, want in zip(key[1], numbers, strict=False)))
    return [_BY_KEY[key] for key in family[:3]]


def dimensions(name: str, manufacture: str | None = None) -> dict[str, Any]:
    """As a `section` of the request would give them, with the corner radii that its manufacture brings."""
    section = {key: value for key, value in SECTIONS[name].items() if key != "family"}
    section["manufacture"] = manufacture or section["manufacture"]
    return section | corner_radii(section, section["manufacture"]) if section["shape"] == "box" else section
