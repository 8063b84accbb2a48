"""EN 1993-1-1:2005, 5.5: the class of a section under axial force and bending, and its moduli in that class."""

import math
from collections.abc import Collection
from dataclasses import dataclass

from service.solvers.codes import en1993
from service.solvers.codes.refusals import Class4Tube, Class4Unsymmetric
from service.solvers.numerics.cases import larger, piecewise, smaller, sqrt
from service.solvers.sections.angles import ANGLES, principal
from service.solvers.sections.materials import at_most
from service.solvers.sections.plates import Plate, plates_of, web_edges
from service.solvers.sections.shapes import Section


@dataclass(frozen=True)
class Part:
    name: str
    ratio: float  # c/t, or d/t of a tube
    limits: tuple[float, float, float]  # The ratios at which classes 1 to 3 end.
    alpha: float = 1.0  # The compressed share of the width, under plastic stresses.
    psi: float = 1.0  # The ratio of the elastic stresses at the two edges.

    @property
    def section_class(self) -> int:
        return next((kind for kind, limit in enumerate(self.limits, 1) if at_most(self.ratio, limit)), 4)


@dataclass(frozen=True)
class Classification:
    parts: tuple[Part, ...]
    section_class: int
    area: float  # The effective area in class 4, and else the gross area.
    moduli: tuple[float, float]  # about y and z: plastic in classes 1 and 2, elastic in 3, effective in 4

    @property
    def is_plastic(self) -> bool:
        return self.section_class <= 2


@piecewise
def _plastic_limit(alpha: float, mostly_compressed: float, mostly_bent: float) -> float:
    return mostly_compressed / (13 * alpha - 1) if alpha > 0.5 else mostly_bent / alpha


@piecewise
def _elastic_limit(psi: float) -> float:
    return 42 / (0.67 + 0.33 * psi) if psi > -1 else 62 * (1 - psi) * sqrt(-psi)


def internal_limits(alpha: float, psi: float, eps: float) -> tuple[float, float, float]:
    """Return c/t at which classes 1 to 3 end for an internal part in bending and compression: table 5.2, sheet 1."""
    return _plastic_limit(alpha, 396, 36) * eps, _plastic_limit(alpha, 456, 41.5) * eps, _elastic_limit(psi) * eps


def _compressed(plate: Plate, eps: float) -> Part:
    """Return a plate in uniform compression with its class limits: table 5.2, sheets 1 and 2."""
    first, second, third = en1993.compression_limits(plate)
    return Part(plate.name, plate.ratio, (first * eps, second * eps, third * eps))


def _bent(plate: Plate, alpha: float, psi: float, eps: float) -> Part:
    alpha, psi = smaller(larger(alpha, 0.01), 1.0), smaller(psi, 1.0)
    return Part(plate.name, plate.ratio, internal_limits(alpha, psi, eps), alpha, psi)


def _of_unequal_flanges(section: Section, eps: float, senses: Collection[int]) -> list[Part]:
    """Return the parts of an I with unequal flanges, bent about y alone. A sense is +1 for a compressed top."""
    web, top, bottom = plates_of(section)
    parts = []
    for sense in senses:
        compressed, pulled, neutral = web_edges(section, sense)
        alpha, psi = (compressed - neutral) / web.width, pulled / compressed if compressed > 0 else -math.inf
        parts += [_bent(web, alpha, max(psi, -3), eps), _compressed(top if sense > 0 else bottom, eps)]
    return parts


def _parts(section: Section, strength: float, compression: float, senses: Collection[int], about_z: bool) -> list[Part]:
    """Return the section's parts with their class limits.

    The axial force is taken as it acts, and the moment as rising until the section yields.
    """
    eps = en1993.epsilon(strength)
    if section.shape == "tube":
        ratio = section.dimensions["diameter"] / section.dimensions["thickness"]
        return [Part("wall", ratio, (50 * eps**2, 70 * eps**2, 90 * eps**2))]
    if "bottom_width" in section.dimensions and senses:
        return _of_unequal_flanges(section, eps, senses)
    axes, parts = "y" * bool(senses) + "z" * about_z, []
    for plate in plates_of(section):
        if not plate.is_outstand and (plate.crosses == axes or section.shape == "i"):
            alpha = 0.5 * (1 + compression / (plate.area * strength)) if plate.area else 1.0
            parts.append(_bent(plate, alpha, 2 * compression / (section.area * strength) - 1, eps))
        else:
            parts.append(_compressed(plate, eps))
    return parts


def _of_outstands(section: Section, strength: float, compression: float, senses: Collection[int]) -> Classification:
    """Return the elastic properties of a tee or an angle, with a single angle's about its principal axes.

    Every plate that may be compressed is taken as compressed all over. In class 4, the whole section is used only up to
    the stress ρ·fy of its most slender plate, as in EN 1993-1-5, 10.
    """
    eps, plates = en1993.epsilon(strength), plates_of(section)
    if section.shape == "tee" and not compression and -1 not in senses:
        plates = plates[1:]
    parts = tuple(_compressed(plate, eps) for plate in plates)
    kind = (
        max(3, *(part.section_class for part in parts))
        if section.shape == "tee"
        else en1993.section_class(section, eps) or 3
    )
    rho = min(en1993.plate_reduction(plate, eps) for plate in plates) if kind == 4 else 1.0
    about_y, about_z = principal(section, 0j).moduli if section.Iyz else map(section.elastic_modulus, "yz")
    return Classification(
        parts if section.shape == "tee" else (), kind, rho * section.area, (rho * about_y, rho * about_z)
    )


def classified(
    section: Section, strength: float, compression: float, senses: Collection[int], about_z: bool
) -> Classification:
    """Return the class, area and moduli of a section that is bent about y in these senses, about z, or both."""
    if section.shape in ("tee", *ANGLES):
        return _of_outstands(section, strength, compression, senses)
    parts = tuple(_parts(section, strength, compression, senses, about_z))
    kind, eps = max((part.section_class for part in parts), default=1), en1993.epsilon(strength)
    if kind <= 2:
        return Classification(parts, kind, section.area, section.plastic_moduli)
    if kind == 3:
        return Classification(parts, kind, section.area, (section.elastic_modulus("y"), section.elastic_modulus("z")))
    if section.shape == "tube":
        raise Class4Tube(90 * eps**2)
    if section.contour:
        raise Class4Unsymmetric
    moduli = effective_modulus(section, "y", eps), effective_modulus(section, "z", eps)
    return Classification(parts, kind, en1993.effective_area(section, eps), moduli)


def web_reduction(ratio: float, psi: float, eps: float) -> float:
    """Return ρ of an internal part with −1 ≤ ψ < 0: EN 1993-1-5:2006, equation 4.2 and table 4.1."""
    slenderness = ratio / (28.4 * eps * math.sqrt(7.81 - 6.29 * psi + 9.78 * psi**2))
    if slenderness <= 0.5 + math.sqrt(0.085 - 0.055 * psi):
        return 1.0
    return min((slenderness - 0.055 * (3 + psi)) / slenderness**2, 1.0)


def effective_modulus(section: Section, axis: str, eps: float) -> float:
    """Return W_eff,min of a doubly symmetric I or box: EN 1993-1-5:2006, 4.3(4) and 4.4(3).

    The flanges of an I that is bent about z are reduced as in uniform compression, which is on the safe side.
    """
    half = (section.fibres(axis) or (0, 0))[1]
    first, second = plates_of(section)
    across, along = (first, second) if first.crosses == axis else (second, first)
    holes = []  # Each ineffective strip has its area, its distance from the axis and its own depth.
    if across.is_outstand:
        lost = (1 - en1993.plate_reduction(across, eps)) * across.width
        holes.append((2 * lost * across.thickness, half - lost / 2, lost))
    else:
        area, lever = (1 - en1993.plate_reduction(along, eps)) * along.area / 2, half - along.thickness / 2
        shift = area * lever / (section.area - area)
        psi = min((shift - across.width / 2) / (shift + across.width / 2), 0.0)
        compressed, rho = across.width / (1 - psi), web_reduction(across.ratio, psi, eps)
        lost = (1 - rho) * compressed
        middle = across.width / 2 - 0.4 * rho * compressed - lost / 2
        holes += [(area, lever, along.thickness), (across.count * lost * across.thickness, middle, lost)]
    return section.modulus_without(axis, holes)
