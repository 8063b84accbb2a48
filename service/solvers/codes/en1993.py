"""EN 1993-1-1:2005, 6.3.1: uniform members in compression. Stresses are in Pa, lengths in m."""

import math
from dataclasses import dataclass

from service.solvers.codes import steel
from service.solvers.codes.refusals import Class4Tube, Class4Unsymmetric, CurveUnknown, GradeTooHigh
from service.solvers.numerics.cases import smaller, sqrt
from service.solvers.sections.angles import ANGLES
from service.solvers.sections.contours import flanges
from service.solvers.sections.materials import Material, at_most
from service.solvers.sections.plates import Plate, manufacture, plates_of
from service.solvers.sections.shapes import Section

IMPERFECTION_FACTORS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # table 6.1
_S460 = 460e6


@dataclass(frozen=True)
class Resistance:
    yield_strength: float
    epsilon: float
    section_class: int | None
    effective_area: float
    curve: str
    relative_slenderness: float
    phi: float
    reduction_factor: float

    @property
    def nominal(self) -> float:
        """Return χ·A·fy, the resistance before γM1: EN 1993-1-1, 6.3.1.1(3), equations 6.47 and 6.48."""
        return self.reduction_factor * self.effective_area * self.yield_strength


def epsilon(yield_strength: float) -> float:
    """Return ε = √(235 MPa / fy): EN 1993-1-1, table 5.2."""
    return math.sqrt(235e6 / yield_strength)


def compression_limits(plate: Plate) -> tuple[int, int, int]:
    """Return the values of c/(t·ε) at which classes 1 to 3 end in compression: EN 1993-1-1, table 5.2."""
    return (9, 10, 14) if plate.is_outstand else (33, 38, 42)


def section_class(section: Section, eps: float) -> int | None:
    """Return the class in pure compression, or None for a custom section: EN 1993-1-1, 5.5.2 and table 5.2."""
    if section.shape == "custom":
        return None
    if section.shape == "tube":
        ratio = section.dimensions["diameter"] / section.dimensions["thickness"]
        return 4 - sum(at_most(ratio, limit * eps**2) for limit in (50, 70, 90))
    if section.shape in ANGLES:
        legs = [plate.ratio for plate in plates_of(section)]
        return 3 if at_most(max(legs), 15 * eps) and at_most(sum(legs) / 2, 11.5 * eps) else 4
    met = (
        sum(at_most(plate.ratio, limit * eps) for limit in compression_limits(plate)) for plate in plates_of(section)
    )
    return 4 - min(met, default=3)


def plate_reduction(plate: Plate, eps: float) -> float:
    """Return a plate's reduction factor ρ in uniform compression.

    Source: EN 1993-1-5:2006, 4.4(2), equations 4.2 and 4.3, with kσ from tables 4.1 and 4.2.
    """
    buckling_factor, plateau, offset = (0.43, 0.748, 0.188) if plate.is_outstand else (4.0, 0.673, 0.22)
    slenderness = plate.ratio / (28.4 * eps * math.sqrt(buckling_factor))
    return 1.0 if slenderness <= plateau else min((slenderness - offset) / slenderness**2, 1.0)


def effective_area(section: Section, eps: float) -> float:
    """Return the effective area of a class 4 section: EN 1993-1-5:2006, 4.4(1), equation 4.1.

    A tube of class 4 is a shell (EN 1993-1-6), and is refused. So is a section whose centroid the loss moves, for which
    6.3.1.1(2) asks for a check with bending. For an angle it is usual to omit that check.
    """
    if section.shape == "tube":
        raise Class4Tube(90 * eps**2)
    lost = sum((1 - plate_reduction(plate, eps)) * plate.area for plate in plates_of(section))
    if lost and section.contour and section.shape not in ANGLES:
        raise Class4Unsymmetric
    return section.area - lost


def buckling_curve(section: Section, axis: str, material: Material) -> str:
    """Return the buckling curve of EN 1993-1-1, table 6.2.

    S460 is recognized by its nominal yield strength, so it keeps its curves at any thickness.
    """
    size, made, s460 = section.dimensions, manufacture(section), at_most(_S460, material.yield_strength or 0)
    if section.shape == "custom":
        raise CurveUnknown
    if section.shape == "i":
        flange = max(thickness for _, thickness in flanges(size))
        slim = not at_most(size["height"] / size["width"], 1.2)
        if made == "welded":
            curves = ("b", "c") if at_most(flange, 0.04) else ("c", "d")
        elif slim and at_most(flange, 0.04):
            curves = ("a0", "a0") if s460 else ("a", "b")
        elif at_most(flange, 0.1):
            curves = ("a", "a") if s460 else ("b", "c")
        elif slim:
            raise CurveUnknown
        else:
            curves = ("c", "c") if s460 else ("d", "d")
        return curves[axis != "y"]  # Twist takes the curve of z: 6.3.1.4(3).
    if section.shape in ANGLES:
        return "b" if made == "rolled" else "c"
    if made == "hot-finished":
        return "a0" if s460 else "a"
    if made == "welded" and section.shape == "box":
        # The welds are not known, so they count as thick wherever that matters.
        return "c" if size["height" if axis == "y" else "width"] / size["thickness"] < 30 else "b"
    return "c"


def relative_slenderness(area: float, yield_strength: float, critical_force: float) -> float:
    """Return λ̄ = √(A·fy/Ncr), with the effective area in class 4: EN 1993-1-1, 6.3.1.2(1)."""
    return sqrt(area * yield_strength / critical_force)


def phi(slenderness: float, curve: str) -> float:
    """Return Φ = 0.5·(1 + α·(λ̄ − 0.2) + λ̄²): EN 1993-1-1, 6.3.1.2(1)."""
    return 0.5 * (1 + IMPERFECTION_FACTORS[curve] * (slenderness - 0.2) + slenderness**2)


def reduction_factor(slenderness: float, curve: str) -> float:
    """Return χ = 1/(Φ + √(Φ² − λ̄²)), at most 1: EN 1993-1-1, 6.3.1.2(1), equation 6.49."""
    value = phi(slenderness, curve)
    return smaller(1 / (value + sqrt(value - slenderness) * sqrt(value + slenderness)), 1.0)


def yield_strength(material: Material, section: Section) -> float:
    """Return the yield strength at the section's thickness. Refuse a grade above S460, where table 3.1 ends."""
    strength = steel.yield_strength(material, section)
    if not at_most(strength, _S460):
        raise GradeTooHigh(460)
    return strength


def resistance(section: Section, material: Material, axis: str, critical_force: float, curve: str | None) -> Resistance:
    """Return the buckling resistance of a member in compression: EN 1993-1-1, 6.3.1.1."""
    strength = yield_strength(material, section)
    eps = epsilon(strength)
    kind = section_class(section, eps)
    area = effective_area(section, eps) if kind == 4 else section.area
    curve = curve or buckling_curve(section, axis, material)
    slenderness = relative_slenderness(area, strength, critical_force)
    chi = reduction_factor(slenderness, curve)
    return Resistance(strength, eps, kind, area, curve, slenderness, phi(slenderness, curve), chi)
