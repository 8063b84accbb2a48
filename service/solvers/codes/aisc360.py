"""ANSI/AISC 360-22, sections E3, E4 and E7: members in compression. Stresses are in Pa, lengths in m."""

import math
from dataclasses import dataclass

from service.solvers.codes import steel
from service.solvers.codes.refusals import GradeTooHigh, ThinRoundTube
from service.solvers.numerics.cases import smaller, sqrt
from service.solvers.sections.angles import ANGLES
from service.solvers.sections.materials import Material
from service.solvers.sections.plates import Plate, box_walls, clear_web, manufacture, outstands, plates_of
from service.solvers.sections.shapes import Section

RESISTANCE_FACTOR, SAFETY_FACTOR = 0.90, 1.67  # φc and Ωc of section E1
INELASTIC_UP_TO = 2.25  # Fy/Fe, section E3
_HIGHEST_GRADE = 690e6  # 100 ksi, the strongest steel of section A3.1

# The factors c1 and c2 of table E7.1.
_STIFFENED, _HSS_WALL, _OTHER = (0.18, 1.31), (0.20, 1.38), (0.22, 1.49)


@dataclass(frozen=True)
class Resistance:
    yield_strength: float
    nominal_stress: float
    effective_area: float

    @property
    def nominal(self) -> float:
        """Return the nominal strength Pn = Fn·Ae: AISC 360-22, equations E3-1 and E7-1."""
        return self.nominal_stress * self.effective_area


def nominal_stress(yield_strength: float, euler_stress: float) -> float:
    """Return the nominal stress Fn: AISC 360-22, equations E3-2 and E3-3."""
    ratio = yield_strength / euler_stress
    return 0.658**ratio * yield_strength if ratio <= INELASTIC_UP_TO else 0.877 * euler_stress


def limit_slenderness(E: float, yield_strength: float) -> float:
    """Return the slenderness at which Fy/Fe = 2.25. AISC 360-22, E3, rounds it to 4.71·√(E/Fy)."""
    return math.pi * math.sqrt(INELASTIC_UP_TO * E / yield_strength)


def needs_e4(section: Section, material: Material, is_unsymmetric: bool, twist_is_longer: bool) -> bool:
    """Return whether torsional buckling must be checked by AISC 360-22, E4.

    It exempts stocky angles, and a doubly symmetric I whose twist is restrained as closely as its weak axis.
    """
    if section.shape == "angle":
        limit = 0.71 * math.sqrt(material.E / steel.yield_strength(material, section))
        return max(leg.ratio for leg in plates_of(section)) > limit
    return section.shape != "i" or is_unsymmetric or twist_is_longer


def flange_coefficient(web: Plate) -> float:
    """Return the coefficient k_c of AISC 360-22, tables B4.1."""
    return min(max(4 / math.sqrt(max(web.ratio, 1)), 0.35), 0.76)


def elements(section: Section) -> list[tuple[Plate, float, tuple[float, float]]]:
    """Return each flat element with λr/√(E/Fy) from AISC 360-22, table B4.1a, and its factors from table E7.1."""
    size, made = section.dimensions, manufacture(section)
    if section.shape == "box":
        limit, factors = (1.49, _STIFFENED) if made == "welded" else (1.40, _HSS_WALL)
        return [(wall, limit, factors) for wall in box_walls(section)]
    if section.shape in ANGLES:
        return [(leg, 0.45, _OTHER) for leg in plates_of(section)]
    if "web_thickness" not in size:
        return []
    is_tee = section.shape == "tee"
    web = Plate("stem", 1, size["height"], size["web_thickness"]) if is_tee else clear_web(section)
    limit = 0.56 if made == "rolled" else 0.64 * math.sqrt(flange_coefficient(web))
    flanges = [(flange, limit, _OTHER) for flange in outstands(section, clear=False)]
    return [(web, 0.75, _OTHER) if is_tee else (web, 1.49, _STIFFENED), *flanges]


def effective_share(ratio: float, limit: float, factors: tuple[float, float], strength: float, stress: float) -> float:
    """Return the effective share of a width, be/b: AISC 360-22, equations E7-2, E7-3 and E7-5."""
    if ratio <= limit * sqrt(strength / stress):
        return 1.0
    c1, c2 = factors
    root = c2 * limit / ratio * sqrt(strength / stress)
    return smaller((1 - c1 * root) * root, 1.0)


def effective_shares(section: Section, E: float, strength: float, stress: float) -> list[tuple[Plate, float]]:
    """Return each flat element with its effective share be/b: AISC 360-22, E7.1."""
    return [
        (plate, effective_share(plate.ratio, limit * math.sqrt(E / strength), factors, strength, stress))
        for plate, limit, factors in elements(section)
    ]


def refuse_thin_tube(ratio: float, E: float, strength: float) -> None:
    """Refuse a round tube whose D/t is beyond the limit that AISC 360-22 sets in both E7 and F8."""
    if ratio >= 0.45 * E / strength:
        raise ThinRoundTube(0.45 * E / strength)


def round_effective_share(ratio: float, E: float, strength: float) -> float:
    """Return Ae/Ag of a round tube: AISC 360-22, equations E7-6 and E7-7."""
    refuse_thin_tube(ratio, E, strength)
    return 1.0 if ratio <= 0.11 * E / strength else min(0.038 * E / (strength * ratio) + 2 / 3, 1.0)


def effective_area(section: Section, E: float, strength: float, stress: float) -> float:
    """Return the gross area less (b − be)·t for each slender element: AISC 360-22, E7."""
    if section.shape == "tube":
        size = section.dimensions
        return section.area * round_effective_share(size["diameter"] / size["thickness"], E, strength)
    return section.area - sum(
        (1 - share) * plate.area for plate, share in effective_shares(section, E, strength, stress)
    )


def yield_strength(material: Material, section: Section) -> float:
    strength = steel.yield_strength(material, section)
    if strength > _HIGHEST_GRADE:
        raise GradeTooHigh(690)
    return strength


def resistance(section: Section, material: Material, euler_stress: float) -> Resistance:
    """Return the nominal compressive strength by AISC 360-22, E3, with E7 where an element is slender."""
    strength = yield_strength(material, section)
    stress = nominal_stress(strength, euler_stress)
    return Resistance(strength, stress, effective_area(section, material.E, strength, stress))
