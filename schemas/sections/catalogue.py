"""Sections that can be ordered by name. data/README.md credits the dimensions."""

import csv
import difflib
import re
from dataclasses import dataclass
from importlib.resources import files

FAMILIES = ("IPE", "HEA", "HEB", "HEM", "CHS", "SHS")
_SHAPES = {"CHS": ("tube", "hot-finished"), "SHS": ("box", "hot-finished")}


@dataclass(frozen=True)
class Entry:
    name: str
    family: str
    shape: str
    manufacture: str
    sizes: dict[str, float]  # in metres, by the names of a section's fields


def _load() -> dict[str, Entry]:
    sections = {}
    for row in csv.DictReader((files("schemas.sections") / "data" / "sections.csv").read_text().splitlines()):
        name = row.pop("name")
        sizes = {key: float(millimetres) / 1000 for key, millimetres in row.items() if millimetres}
        sections[name] = Entry(name, name[:3], *_SHAPES.get(name[:3], ("i", "rolled")), sizes)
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
    alike = [key for key in _BY_KEY if key[0] == letters]
    alike.sort(key=lambda key: sum(abs(have - want) / have for have, want in zip(key[1], numbers, strict=False)))
    return [_BY_KEY[key] for key in alike[:3]]


def family(name: str) -> list[Entry]:
    return [entry for entry in SECTIONS.values() if entry.family == name]
