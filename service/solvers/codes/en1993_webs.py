"""EN 1993-1-5:2006, 7.1: bending about y together with shear, in a web that buckles in shear."""

from dataclasses import dataclass

import numpy as np

from service.solvers.codes import en1993
from service.solvers.codes.en1993_classes import Classification
from service.solvers.codes.en1993_sections import shear_reduction, webs
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.cases import Peak, per_case
from service.solvers.sections.contours import flanges
from service.solvers.sections.plates import box_walls, outstands
from service.solvers.sections.shapes import Section

# Past its squash load a section keeps this share of its plastic moment, so that its utilization stays finite.
_LEAST_LEFT = 1e-9


@dataclass(frozen=True)
class WebInteraction:
    """The check by equation 7.1, at the most utilized cross-section."""

    place: Peak
    utilization: float
    rho: float  # (2·η̄₃ − 1)²
    share: float  # η̄₁ = M_Ed/M_pl,Rd. Under 7.1(5) it is η₁ of 4.6, and the flanges are ignored.
    flange_moment: float  # M_f,Rd, reduced for N and Mz
    plastic_moment: float  # M_pl,Rd, reduced for N and Mz


def _flanges(section: Section, eps: float) -> tuple[float, float, float]:
    """Return the smaller and the larger effective area of a flange, and the distance between their centroids.

    Both flanges count as compressed, which is on the safe side.
    """
    size = section.dimensions
    if section.shape == "box":
        wall = box_walls(section)[1]
        count, depth, web = webs(section, "y")
        area = (section.area - count * depth * web - (1 - en1993.plate_reduction(wall, eps)) * wall.area) / 2
        return area, area, size["height"] - size["thickness"]
    plates, both, sides = outstands(section, clear=True), flanges(size), 1 if section.shape == "channel" else 2
    areas = [
        (width - sides * (1 - en1993.plate_reduction(plate, eps)) * plate.width) * thickness
        for (width, thickness), plate in zip(both, (plates[0], plates[-1]), strict=True)
    ]
    return min(areas), max(areas), size["height"] - sum(thickness for _, thickness in both) / 2


def web_interaction(
    section: Section, kind: Classification, strength: float, gamma_m0: float, forces: Array, shear: Array
) -> WebInteraction | None:
    """Check bending with shear in a slender web: EN 1993-1-5, equation 7.1.

    `forces` are the magnitudes (3, …, places) of N, My and Mz, and `shear` (…, places) is η̄₃ = V_Ed/V_bw,Rd. The
    result is None if, everywhere, the shear is at most half its resistance or the flanges alone carry N and M.
    """
    smaller, larger, lever = _flanges(section, en1993.epsilon(strength))
    count, depth, web = webs(section, "y")
    web_area, design_strength, rho = count * depth * web, strength / gamma_m0, shear_reduction(shear)
    # Unequal flanges move the plastic neutral axis by this much of the web's area.
    in_web = min(larger - smaller, web_area)
    modulus = (2 * smaller + in_web) * lever / 2 + (web_area**2 - in_web**2) / (4 * count * web)
    axial, about_y, about_z = forces / design_strength
    sideways = about_z / kind.moduli[1]
    # 7.1(4) with 5.4(2) and, for the whole section, the linear rule of EN 1993-1-1, 6.2.1(7).
    of_flanges = smaller * lever * (1 - axial / (smaller + larger) - sideways)
    plastic = modulus * np.maximum(1 - axial / (smaller + larger + web_area) - sideways, _LEAST_LEFT)
    applies = (rho > 0) & (about_y > of_flanges)
    if not per_case(applies.any(axis=-1)):
        return None
    by_7_1 = about_y / plastic + (1 - of_flanges / plastic) * rho
    elastic = axial / kind.area + about_y / kind.moduli[0] + sideways
    # 7.1(5) applies where the whole web is compressed. It is the stricter rule, so it also bounds a section that fails.
    without_flanges = (axial >= web_area) | (of_flanges <= 0) | (by_7_1 > np.maximum(elastic + rho, 1))
    utilization = np.where(without_flanges, elastic + rho, by_7_1) * applies
    at = Peak(utilization)
    share, moment = np.where(without_flanges, elastic, about_y / plastic), np.where(without_flanges, 0.0, of_flanges)
    moments = at.of(moment) * design_strength, at.of(plastic) * design_strength
    return WebInteraction(at, at.value, at.of(rho), at.of(share), *moments)
