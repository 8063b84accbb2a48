"""The words for a field's choices and for named results: how they are printed, and what else is read as them."""

import re
from collections.abc import Collection, Iterator
from itertools import product

from schemas.wire.language import say

# Names that are not printed as their own words.
ENGLISH = {"en1993": "EN 1993-1-1", "aisc360": "AISC 360", "lrfd": "LRFD", "asd": "ASD"}
GERMAN = {
    "fixed-free": "eingespannt–frei",
    "pinned-pinned": "gelenkig–gelenkig",
    "fixed-pinned": "eingespannt–gelenkig",
    "fixed-fixed": "eingespannt–eingespannt",
    "fixed-guided": "eingespannt–geführt",
    "pinned-guided": "gelenkig–geführt",
    "elastic": "elastisch",
    "inelastic": "unelastisch",
    "yield": "Fließen",
    "stable": "stabil",
    "neutral": "indifferent",
    "unstable": "instabil",
    "limit": "Durchschlagpunkt",
    "bifurcation": "Verzweigungspunkt",
    "snap_through": "Durchschlagen",
    "bar_buckling": "Stabknicken",
    "diameter": "Durchmesser",
    "side": "Seite",
    "width": "Breite",
    "circle": "Kreis",
    "square": "Quadrat",
    "rectangle": "Rechteck",
    "tube": "Rohr",
    "box": "Kasten",
    "i": "I-Profil",
    "channel": "U-Profil",
    "tee": "T-Profil",
    "angle": "Winkel",
    "plates": "dünne Wand",
    "custom": "allgemein",
    "torsion": "Verdrehung",
    "flexural": "Biegeknicken",
    "torsional": "Drillknicken",
    "flexural-torsional": "Biegedrillknicken unter Druck",
    "lateral-torsional": "Biegedrillknicken",
    "stem": "Steg",
    "leg": "Schenkel",
    "web": "Steg",
    "flange": "Flansch",
    "wall": "Wand",
    "rolled": "gewalzt",
    "welded": "geschweißt",
    "hot-finished": "warmgefertigt",
    "cold-formed": "kaltgeformt",
    "branch": "Nebenpfad",
    "primary": "Grundpfad",
    "cast-iron": "Gusseisen",
    "softwood": "Nadelholz",
    "catalogue": "Katalog",
    "continuous": "durchlaufend",
    "start": "Anfang",
    "end": "Ende",
    "formula": "Formel",
    "fixed": "eingespannt",
    "pinned": "gelenkig",
    "guided": "geführt",
    "free": "frei",
    "free-fixed": "frei–eingespannt",
    "free-free": "frei–frei",
    "free-pinned": "frei–gelenkig",
    "pinned-fixed": "gelenkig–eingespannt",
    "pinned-free": "gelenkig–frei",
    "general": "allgemein",
    "local": "lokal",
    "projected": "projiziert",
    "lateral": "seitlich",
    "lateral_slope": "seitliche Neigung",
    "rotation": "Drehung",
    "slope": "Neigung",
    "twist": "Verdrehung",
    "vertical": "lotrecht",
    "warping": "Verwölbung",
    "top": "oben",
    "bottom": "unten",
    "centroid": "Schwerpunkt",
    "left": "links",
    "right": "rechts",
    "upper": "oben liegend",
    "lower": "unten liegend",
    "height": "Höhe",
    "thickness": "Wanddicke",
    "euler": "Euler",
    "tetmajer": "Tetmajer",
    "johnson": "Johnson",
    "rankine": "Rankine",
} | ENGLISH

# What the trades call each kind of end. Makers of ball screws say "supported" for a pin.
_KINDS_OF_END = {
    "fixed": ("clamped", "built-in", "encastre"),
    "pinned": ("pin", "hinged", "pivoted", "supported", "simple", "simply-supported"),
    "guided": (),
    "free": (),
}
_PAIRS_OF_ENDS = {"fixed-free": "cantilever", "pinned-pinned": "simply-supported"}
# A sliding end may or may not turn. A Festlager clamps a lead screw, but is a pin in a textbook of statics.
_ENDS_WITH_TWO_READINGS = {
    "sliding": ("guided", "pinned"),
    "roller": ("pinned", "guided"),
    "floating": ("pinned", "free"),
    "fest": ("fixed", "pinned"),
    "festlager": ("fixed", "pinned"),
    "los": ("pinned", "free"),
    "loslager": ("pinned", "free"),
}


def other_spellings(name: str) -> Iterator[str]:
    """All that is read as this name beside itself: its printed forms, and the trades' words for ends."""
    yield from (table[name] for table in (ENGLISH, GERMAN, _PAIRS_OF_ENDS) if name in table)
    if (ends := name.split("-")) and all(end in _KINDS_OF_END for end in ends):
        yield from map("-".join, product(*((end, GERMAN[end], *_KINDS_OF_END[end]) for end in ends)))


def doubt_about_ends(text: str, names: Collection[str]) -> str | None:
    """A message that names both readings, where `names` are kinds of ends and the text has a word with two."""
    words = re.findall(r"[a-z]+", text[:100].lower())
    word = next((each for each in words if each in _ENDS_WITH_TWO_READINGS), None)
    if word is None or not any("pinned" in name for name in names):
        return None
    first, second = _ENDS_WITH_TWO_READINGS[word]
    return say(
        f"{word!r} may mean {first} or {second}. Write which of them it is.",
        f"{word!r} kann {GERMAN[first]} oder {GERMAN[second]} bedeuten. Schreiben Sie, was gemeint ist.",
    )
