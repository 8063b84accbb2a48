"""ANSI/AISC 360-22, G2.1, G3, G4, G5 and G6: nominal shear strengths, with no stiffeners and no tension field."""

import math
from dataclasses import dataclass

from service.solvers.sections.angles import ANGLES
from service.solvers.sections.contours import flanges
from service.solvers.sections.plates import box_walls, clear_web, manufacture, outstands
from service.solvers.sections.shapes import Section


@dataclass(frozen=True)
class Shear:
    """The terms of the nominal shear strength V_n = 0.6·Fy·A_w·C_v."""

    clause: str
    area: float
    coefficient: float
    is_rolled_web: bool = False  # G2.1(a) then sets φ to 1.00 and Ω to 1.50.

    def nominal(self, strength: float) -> float:
        return 0.6 * strength * self.area * self.coefficient


def web_strength_coefficient(ratio: float, kv: float, E: float, strength: float) -> float:
    """Return the web shear strength coefficient C_v1: AISC 360-22, equations G2-3 and G2-4."""
    return min(1.10 * math.sqrt(kv * E / strength) / ratio, 1.0) if ratio > 0 else 1.0


def buckling_coefficient(ratio: float, kv: float, E: float, strength: float) -> float:
    """Return the web shear buckling coefficient C_v2: AISC 360-22, equations G2-9 to G2-11."""
    if ratio <= 1.37 * math.sqrt(kv * E / strength):
        return web_strength_coefficient(ratio, kv, E, strength)
    return 1.51 * kv * E / (ratio**2 * strength)


def shear(section: Section, axis: str, E: float, strength: float, length: float) -> Shear:
    """Return the strength for the shear that goes with bending about this axis.

    `length` stands in for the L_v of a tube, which is never longer.
    """
    size = section.dimensions
    if section.shape == "tube":
        ratio = size["diameter"] / size["thickness"]
        stress = max(1.60 * E / (math.sqrt(length / size["diameter"]) * ratio**1.25), 0.78 * E / ratio**1.5)
        return Shear("G5", section.area / 2, min(stress / (0.6 * strength), 1.0))
    if section.shape == "box":
        wall = box_walls(section)[axis == "z"]
        return Shear("G4", max(wall.area, wall.thickness**2), buckling_coefficient(wall.ratio, 5, E, strength))
    if section.shape in ANGLES or (section.shape, axis) == ("tee", "y"):
        depth, own = size["height" if axis == "y" else "width"], size.get("thickness") or size["web_thickness"]
        count = 2 if section.shape == "double-angle" else 1
        return Shear("G3", count * depth * own, buckling_coefficient(depth / own, 1.2, E, strength))
    if axis == "z":
        ratio = max(flange.ratio for flange in outstands(section, clear=False))
        area = sum(width * thickness for width, thickness in flanges(size)[: 1 if section.shape == "tee" else 2])
        return Shear("G6", area, buckling_coefficient(ratio, 1.2, E, strength))
    ratio, area = clear_web(section).ratio, size["height"] * size["web_thickness"]
    if section.shape == "i" and manufacture(section) == "rolled" and ratio <= 2.24 * math.sqrt(E / strength):
        return Shear("G2.1(a)", area, 1.0, is_rolled_web=True)
    return Shear("G2.1(b)", area, web_strength_coefficient(ratio, 5.34, E, strength))
