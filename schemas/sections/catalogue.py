"""The catalogue of sections that can be given by name. data/README.md credits the figures."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files

from schemas.sections.designations import Designation, read_designation
from schemas.wire.units import LENGTHS

_ROLLED, _HOT, _COLD = "rolled", "hot-finished", "cold-formed"
# The shape and the method of manufacture of each family.
FAMILIES = {
    **dict.fromkeys(("IPE", "HEA", "HEB", "HEM"), ("i", _ROLLED)),
    "CHS": ("tube", _HOT),
    "SHS": ("box", _HOT),
    "RHS": ("box", _HOT),
    "CFCHS": ("tube", _COLD),
    "CFSHS": ("box", _COLD),
    "CFRHS": ("box", _COLD),
    **dict.fromkeys(("UB", "UC", "W", "HP", "S"), ("i", _ROLLED)),
    "HSS": ("box", _COLD),
    "HSS-round": ("tube", _COLD),
    "Pipe": ("tube", _COLD),
    **dict.fromkeys(("UPN", "UPE", "PFC", "C", "MC"), ("channel", _ROLLED)),
    "WT": ("tee", _ROLLED),
    **dict.fromkeys(("L", "L-AISC"), ("angle", _ROLLED)),
    "2L": ("double-angle", _ROLLED),
}
_FILES = {"sections.csv": "mm", "unsymmetric.csv": "mm", "aisc.csv": "in", "aisc-unsymmetric.csv": "in"}
# The columns of the data files that are not dimensions, each with its power of length.
_TABULATED = {"slope": 0, "area": 2, "Iw": 6} | dict.fromkeys(("Iy", "Iz", "Iyz", "J"), 4)
_TABULATED |= dict.fromkeys(("measured_at", "centroid_y", "centroid_z", "ys"), 1)
_TABULATED |= dict.fromkeys(("Wel_y", "Wel_z", "Wpl_y", "Wpl_z"), 3)
_USUAL_GAP = 3 / 8 * LENGTHS["in"]
_ACROSS_THE_HEEL = ("centroid_y", "centroid_z"), ("Iy", "Iz"), ("Wel_y", "Wel_z"), ("Wpl_y", "Wpl_z")
_THOUSANDTH = 0.0011  # In inches. It allows for 5/16 being written as 0.312 or 0.313.


@dataclass(frozen=True)
class Entry:
    name: str
    designation: Designation
    sizes: dict[str, float]  # In SI units, under the names of a section's fields.
    tabulated: dict[str, float]  # The properties that the tables give in addition to the sizes.

    @property
    def family(self) -> str:
        return self.designation.family

    @property
    def shape(self) -> str:
        return FAMILIES[self.family][0]

    @property
    def manufacture(self) -> str:
        return FAMILIES[self.family][1]


def _read(file: str, unit: str) -> Iterator[Entry]:
    for row in csv.DictReader((files("schemas.sections") / "data" / file).read_text().splitlines()):
        designation = read_designation(name := row.pop("name"))
        given = {key: float(text) for key, text in row.items() if text}
        if designation.family == "HSS":  # AISC's tabulated properties are based on this radius.
            given["corner_radius"] = 2 * given["thickness"]
        sizes = {key: _in_si(size, unit, _TABULATED.get(key, 1)) for key, size in given.items()}
        tabulated = {key: sizes.pop(key) for key in _TABULATED if key in sizes}
        yield Entry(name, designation, sizes, tabulated)


def _in_si(size: float, unit: str, power: int) -> float:
    return size / 1000.0**power if unit == "mm" else size * LENGTHS[unit] ** power


def _back_to_back(angle: Entry) -> Iterator[Entry]:
    """Yield the double angles that two of this angle make.

    `tabulated` is that of one, with its upright leg as `height`.
    """
    sizes, table = angle.sizes | {"gap": _USUAL_GAP}, angle.tabulated
    if sizes["height"] == sizes["width"]:
        yield Entry(name := f"2{angle.name}", read_designation(name), sizes, table)
        return
    yield Entry(name := f"2{angle.name} LLBB", read_designation(name), sizes, table)
    swapped = {key: table[other] for pair in _ACROSS_THE_HEEL for key, other in (pair, pair[::-1])}
    on_its_side = sizes | {"height": sizes["width"], "width": sizes["height"]}
    yield Entry(name := f"2{angle.name} SLBB", read_designation(name), on_its_side, table | swapped)


@cache
def entries() -> dict[Designation, Entry]:
    listed = [each for file, unit in _FILES.items() for each in _read(file, unit)]
    doubled = (pair for each in listed if each.family == "L-AISC" for pair in _back_to_back(each))
    return {each.designation: each for each in (*listed, *doubled)}


@cache
def family(name: str) -> list[Entry]:
    return [entry for entry in entries().values() if entry.family == name]


@lru_cache(maxsize=1024)  # A frame names the same few sections many times.
def find(name: str, manufacture: str | None = None) -> Entry | None:
    """Return the catalogue's entry for a name as people type it, or None.

    A hollow section that is only made cold-formed is also found under its plain name, if `manufacture` asks for that.
    """
    wanted = read_designation(name)
    if entry := entries().get(wanted):
        return entry
    if manufacture == _COLD and (entry := entries().get(wanted._replace(family=f"CF{wanted.family}"))):
        return entry
    alike = family(wanted.family) if wanted.family.startswith(("HSS", "L-AISC", "2L")) else ()
    return next(
        (
            each
            for each in alike
            if each.designation.is_within(wanted, _THOUSANDTH) and each.designation.wall == wanted.wall
        ),
        None,
    )


def nearest_names(name: str) -> list[str]:
    """Return the most similar names of the same family, or none if the family is not known."""
    wanted = read_designation(name)
    if wanted.family not in FAMILIES:
        return []
    alike = sorted(family(wanted.family), key=lambda entry: entry.designation.distance(wanted))
    cold = entries().get(wanted._replace(family=f"CF{wanted.family}"))
    return [entry.name for entry in ([cold] if cold else []) + alike[:3]]
