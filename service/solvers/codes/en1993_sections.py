"""EN 1993-1-1:2005, 6.2: the resistance of cross-sections. Forces are magnitudes, and arrays are along a member."""

import math
from dataclasses import dataclass

import numpy as np

from service.solvers.codes import en1993
from service.solvers.codes.en1993_classes import Classification
from service.solvers.codes.refusals import FlangeInducedBuckling
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.cases import Peak
from service.solvers.sections.angles import ANGLES
from service.solvers.sections.contours import flanges
from service.solvers.sections.plates import manufacture
from service.solvers.sections.shapes import Section

_MOST_LOST = 0.99  # Past its shear resistance a section keeps 1 %, so that its utilization stays finite.
_FULL = 1 - 1e-9  # The share of the axial resistance is capped here, for the same reason.


def webs(section: Section, axis: str) -> tuple[int, float, float]:
    """Return the number, depth h_w and thickness t_w of the plates that carry the shear of bending about this axis."""
    size = section.dimensions
    if section.shape == "box":
        return 2, size["height" if axis == "y" else "width"] - 2 * size["thickness"], size["thickness"]
    return 1, size["height"] - sum(thickness for _, thickness in flanges(size)), size["web_thickness"]


def shear_area(section: Section, axis: str) -> float:
    """Return the shear area for bending about this axis: 6.2.6(3) with η = 1. Along flanges it is their own area."""
    size, area = section.dimensions, section.area
    if section.shape in ("tee", *ANGLES):  # They are checked elastically, so the peak shear stress counts.
        own = size.get("thickness") or size["web_thickness" if axis == "y" else "flange_thickness"]
        return 2 / 3 * size["height" if axis == "y" else "width"] * own * (2 if section.shape == "double-angle" else 1)
    if section.shape not in ("i", "channel", "box"):
        return 2 * area / math.pi if section.shape == "tube" else area
    count, depth, web = webs(section, axis)
    welded = manufacture(section) == "welded"
    if section.shape == "box":
        along = size["height" if axis == "y" else "width"]
        return count * depth * web if welded and depth > 0 else area * along / (size["height"] + size["width"])
    of_flanges = sum(width * thickness for width, thickness in flanges(size))
    if axis == "z" or welded:
        return of_flanges if axis == "z" else depth * web
    fillets = size["root_radius"] * (2 if section.shape == "i" else 1)
    return max(area - of_flanges + (web + fillets) * (size["height"] - depth) / 2, depth * web)


@dataclass(frozen=True)
class Shear:
    area: float
    resistance: float
    slenderness: float | None = None  # λ̄w, where the web buckles in shear. `area` is then h_w·t_w.


def shear_resistance(section: Section, axis: str, strength: float, gamma_m0: float, gamma_m1: float) -> Shear:
    """Return the shear resistance of equation 6.18.

    A web beyond the limit of equation 6.22 follows EN 1993-1-5, 5.2 and 5.3, with stiffeners at the supports only.
    """
    area, yielding = shear_area(section, axis), strength / math.sqrt(3)
    plastic = Shear(area, area * yielding / gamma_m0)
    if not (section.shape == "box" or (section.shape in ("i", "channel") and axis == "y")):
        return plastic
    (count, depth, web), eps = webs(section, axis), en1993.epsilon(strength)
    if depth / web <= 72 * eps:
        return plastic
    slenderness = depth / (86.4 * web * eps)
    buckled = Shear(count * depth * web, 0.83 / slenderness * count * depth * web * yielding / gamma_m1, slenderness)
    return min(plastic, buckled, key=lambda shear: shear.resistance)


def refuse_flange_induced_buckling(section: Section, is_plastic: bool, E: float, strength: float) -> None:
    """Refuse a web so slender that the flange could buckle into it under My: EN 1993-1-5:2006, equation 8.1."""
    if section.shape in ("i", "channel", "box"):
        size, (count, depth, web) = section.dimensions, webs(section, "y")
        plates = [(size["width"], size["thickness"])] if section.shape == "box" else flanges(size)
        ratio = count * max(depth, 0) * web / max(width * thickness for width, thickness in plates)
        if depth / web > (limit := (0.4 if is_plastic else 0.55) * E / strength * math.sqrt(ratio)):
            raise FlangeInducedBuckling(limit)


def shear_reduction(share: Array) -> Array:
    """Return ρ of equation 6.29, from V_Ed divided by the shear resistance."""
    return np.minimum(np.maximum(2 * share - 1, 0) ** 2, _MOST_LOST)


def _of_webs(section: Section, kind: Classification) -> tuple[float, float, float] | None:
    """Return the shares of A, Wy and Wz that lie in the upright walls, or None if the section has no such split.

    About y, this gives equation 6.30.
    """
    if section.shape not in ("i", "channel", "box") or section.off_middle.imag or kind.section_class == 4:
        return None
    count, depth, web = webs(section, "y")
    area, height = count * max(depth, 0) * web, section.dimensions["height"]
    about_y = area * depth / 4 if kind.is_plastic else area * depth**2 / (6 * height)
    if section.shape == "i":
        return area / kind.area, about_y / kind.moduli[0], 0.0
    lever = (section.dimensions["width"] - web) / 2
    about_z = area * lever * (1 if kind.is_plastic else lever / (lever + web / 2))
    return area / kind.area, about_y / kind.moduli[0], min(about_z / kind.moduli[1], 1.0)


@dataclass(frozen=True)
class SectionInteraction:
    """The check of N, M and V together, at the most utilized cross-section."""

    place: Peak
    utilization: float
    equation: str
    rho: float  # The larger ρ of the two directions.
    resistances: tuple[float, float, float]  # The resistances to N, My and Mz, each reduced for shear.
    reduced: tuple[float, float] | None  # M_N,y,Rd and M_N,z,Rd, where the plastic rules give the utilization
    exponents: tuple[float, float] = (1.0, 1.0)


def _left_by_axial_force(section: Section, n: Array, left: Array) -> tuple[str, Array, Array, Array, Array] | None:
    """Return the rules of 6.2.9.1: their equation numbers, M_N/M_pl about y and z, and the exponents α and β.

    `left` is the share of the area that shear leaves. The result is None for a shape that has no such rules.
    """
    size, one = section.dimensions, np.ones_like(n)
    if section.shape in ("rectangle", "square"):
        return "6.32", 1 - n**2, 1 - n**2, one, one
    if section.shape == "tube":
        return "6.2.9.1(6)", 1 - n**1.7, 1 - n**1.7, 2 * one, 2 * one
    if section.shape == "i" and not section.contour:
        a = np.clip(1 - 2 * size["width"] * size["flange_thickness"] / (section.area * left), 0, 0.5)
        about_z = 1 - (np.maximum(n - a, 0) / (1 - a)) ** 2
        return "6.36 to 6.38", np.minimum((1 - n) / (1 - a / 2), 1), about_z, 2 * one, np.maximum(5 * n, 1)
    if section.shape == "box":
        shares = (
            np.clip(1 - 2 * size[side] * size["thickness"] / (section.area * left), 0, 0.5)
            for side in ("width", "height")
        )
        about_y, about_z = (np.minimum((1 - n) / (1 - a / 2), 1) for a in shares)
        exponent = 1.66 / np.maximum(1 - 1.13 * n**2, 1.66 / 6)
        return "6.39, 6.40", about_y, about_z, exponent, exponent
    return None


def combined(
    section: Section, kind: Classification, design_strength: float, forces: Array, shears: Array
) -> SectionInteraction:
    """Check the cross-section under N, M and V together: EN 1993-1-1, 6.2.8 to 6.2.10.

    `forces` (3, …, places) are N, My and Mz, and `shears` (2, …, places) are V divided by its resistance. Where the
    plastic rules fail a section, the linear sum of 6.2.1(7) is returned if it is less. That fails too, and does not
    grow without bound as N nears N_pl.
    """
    by_force = (3,) + (1,) * (forces.ndim - 1)
    if shares := _of_webs(section, kind):
        rho, in_webs = shear_reduction(shears), np.reshape(shares, by_force)
        left = 1 - in_webs * rho[0] - (1 - in_webs) * rho[1]
    else:
        rho = shear_reduction(np.hypot(*shears))[None]
        left = (1 - rho).repeat(3, axis=0)
    resistances = left * design_strength * np.reshape([kind.area, *kind.moduli], by_force)
    used = forces / resistances
    linear = used.sum(axis=0)
    rules = _left_by_axial_force(section, np.minimum(used[0], _FULL), left[0]) if kind.is_plastic else None
    utilization, plastic = linear, linear
    if rules:
        _, about_y, about_z, alpha, beta = rules
        y, z = used[1] / about_y, used[2] / about_z
        # The cap only acts where `linear` is returned.
        both = np.minimum(y, linear) ** alpha + np.minimum(z, linear) ** beta
        plastic = np.maximum(np.maximum(used[0], both * (y > 0) * (z > 0)), np.maximum(y, z))
        utilization = np.minimum(plastic, linear)
    at = Peak(utilization)
    (N, My, Mz), most_lost = map(at.of, resistances), at.of(rho.max(axis=0))
    if not rules or at.of(plastic) > at.of(linear):
        equation = {3: "6.42", 4: "6.44"}.get(kind.section_class, "6.2")
        return SectionInteraction(at, at.value, equation, most_lost, (N, My, Mz), None)
    reduced, exponents = (My * at.of(about_y), Mz * at.of(about_z)), (at.of(alpha), at.of(beta))
    return SectionInteraction(at, at.value, rules[0], most_lost, (N, My, Mz), reduced, exponents)
