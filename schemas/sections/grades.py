"""The materials that can be given by name, with their properties in SI units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from schemas.wire.units import ATOMS

_MPA, _KSI = 1e6, ATOMS["ksi"][0]
STEEL_DENSITY = 7850.0
_STEEL_MODULI = 210000 * _MPA, 81000 * _MPA  # E and G of EN 1993-1-1, 3.2.6


@dataclass(frozen=True)
class Grade:
    E: float
    G: float
    density: float
    yield_strength: float | None = None
    thermal_expansion: float | None = None
    tetmajer: tuple[float, float, float, float] | None = None  # a, b and c in MPa, and the limit slenderness
    yield_by_thickness: tuple[tuple[float, float], ...] = ()  # Pairs of a thickness and the yield strength up to it.
    structural_steel: bool = False  # Whether the steel design codes cover this material.
    aliases: Sequence[str] = ()
    tetmajer_on_request: bool = False  # If true, Tetmajer's line is used only where that method is asked for.


def _european(name: str, qualities: str, *strengths: float) -> Grade:
    """Return a European structural steel with these yield strengths in MPa, by increasing thickness.

    They are from EN 1993-1-1, table 3.1, up to 80 mm, and beyond that from EN 10025-2, as 3.2.1(1) allows. The thermal
    expansion is from 3.2.6.
    """
    limits = 0.04, 0.08, 0.1, 0.15, 0.2, 0.25
    by_thickness = tuple((limit, strength * _MPA) for limit, strength in zip(limits, strengths, strict=False))
    aliases = [name + quality for quality in qualities.split()]
    return Grade(*_STEEL_MODULI, STEEL_DENSITY, strengths[0] * _MPA, 12e-6, None, by_thickness, True, aliases)


def _american(ksi: float, *aliases: str) -> Grade:
    return Grade(29000 * _KSI, 11200 * _KSI, STEEL_DENSITY, ksi * _KSI, 11.7e-6, structural_steel=True, aliases=aliases)


def _aluminium(proof_strength: float) -> Grade:
    """Return an aluminium alloy after EN 1999-1-1, 3.2.5.

    `proof_strength` is the least f₀ in MPa that table 3.2b lists for unwelded extrusions.
    """
    return Grade(70000 * _MPA, 27000 * _MPA, 2700.0, proof_strength * _MPA, 23e-6)


_NON_ALLOY, _FINE_GRAIN = "JR J0 J2 JRH J0H J2H H", "N NL M ML NH NLH MH MLH"
_S235 = _european("S235", _NON_ALLOY, 235, 215, 215, 195, 185, 175)
_S355 = _european("S355", f"{_NON_ALLOY} K2 K2H {_FINE_GRAIN}", 355, 335, 315, 295, 285, 275)
_ST50_LINE = 335, 0.62, 0, 89
GRADES = {
    "S235": replace(_S235, tetmajer=(310, 1.14, 0, 105), aliases=["St37", "St37-2", "St37-3", "St38", *_S235.aliases]),
    "S275": _european("S275", f"{_NON_ALLOY} {_FINE_GRAIN}", 275, 255, 235, 225, 215, 205),
    "S355": replace(_S355, tetmajer=_ST50_LINE, tetmajer_on_request=True, aliases=["St52", "St52-3", *_S355.aliases]),
    "S420": _european("S420", _FINE_GRAIN, 420, 390),
    "S450": _european("S450", "J0", 440, 410),
    "S460": _european("S460", f"{_FINE_GRAIN} Q QL QL1", 460, 430),
    "E295": Grade(*_STEEL_MODULI, STEEL_DENSITY, 295 * _MPA, 12e-6, _ST50_LINE, aliases=["St50", "St50-2"]),
    "E335": Grade(*_STEEL_MODULI, STEEL_DENSITY, 335 * _MPA, 12e-6, _ST50_LINE, aliases=["St60", "St60-2"]),
    "cast-iron": Grade(100000 * _MPA, 40000 * _MPA, 7250.0, tetmajer=(776, 12, 0.053, 80)),
    "softwood": Grade(10000 * _MPA, 625 * _MPA, 420.0, tetmajer=(29.3, 0.194, 0, 100)),
    "A36": replace(_american(36), yield_by_thickness=((0.2032, 36 * _KSI),)),  # up to 8 in
    "A992": _american(50),
    "A53": _american(35, "A53-B"),
    "A500": _american(50),
    "A500-B": _american(46),
    "A500-C": _american(50),
    "A1085": _american(50),
    "A572": _american(50),
    **{f"A572-{ksi}": _american(ksi) for ksi in (42, 50, 55, 60, 65)},
    **{f"A913-{ksi}": _american(ksi) for ksi in (50, 60, 65, 70)},
    "5083-H111": _aluminium(110),
    "6005A-T6": _aluminium(200),
    "6060-T6": _aluminium(140),
    "6060-T66": _aluminium(150),
    "6061-T6": _aluminium(240),
    "6063-T5": _aluminium(110),
    "6063-T6": _aluminium(160),
    "6063-T66": _aluminium(180),
    "6082-T6": _aluminium(250),
}
# The least yield strengths in MPa of EN 10025-2 (and -3 for S420 and S460), which the UK annex to EN 1993-1-1 asks for.
_PRODUCT_THICKNESSES = 0.016, 0.04, 0.063, 0.08, 0.1, 0.15, 0.2, 0.25
PRODUCT_STRENGTHS = {
    name: tuple((limit, strength * _MPA) for limit, strength in zip(_PRODUCT_THICKNESSES, strengths, strict=False))
    for name, strengths in {
        "S235": (235, 225, 215, 215, 215, 195, 185, 175),
        "S275": (275, 265, 255, 245, 235, 225, 215, 205),
        "S355": (355, 345, 335, 325, 315, 295, 285, 275),
        "S420": (420, 400, 390, 370),
        "S450": (450, 430, 410, 390),
        "S460": (460, 440, 420, 400),
    }.items()
}
# These standards have weaker grades too. Where no grade is named, the usual one is assumed.
ASSUMED_GRADES = {"A500": "A500-C", "A572": "A572-50"}
_AROUND_A_NAME = re.compile(r"^\s*(?:ASTM|(?:EN[ -]?)?AW|AA)|\s*Gr(?:ade|\.)?|\+\s*(?:N|M|AR)\s*$", re.IGNORECASE)


def bare_name(ordered: str) -> str:
    """Return a material's name without its standard and delivery condition.

    ASTM A572 Gr. 50 becomes A572 50, EN AW-6082 T6 becomes 6082 T6, and S355J2+N becomes S355J2.
    """
    return _AROUND_A_NAME.sub("", ordered[:100])
