"""A member's stresses in a solved state, and whether elastic theory is valid for them."""

import math
from dataclasses import dataclass

import numpy as np

from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.cases import hypot
from service.solvers.sections import materials
from service.solvers.sections.materials import Material
from service.solvers.sections.plates import plates_of
from service.solvers.sections.shapes import Section
from service.solvers.sections.torsion import torsion_of, torsional_stress_factors

AT_CAP = 1e-9  # A stress that a formula caps at a limit must not count as beyond it.

# Timoshenko and Gere, Elastic Stability, 9.2, 9.4, 9.6 and 11.1. A plate buckles at k·_PLATE·E·(t/b)².
_PLATE = math.pi**2 / (12 * (1 - 0.3**2))
_INNER, _INNER_IN_BENDING, _OUTSTAND, _OUTSTAND_IN_BENDING = 4.0, 23.9, 0.43, 0.57
_SHELL = 0.2 * 1.21  # The factor on E·t/d. A real tube reaches about a fifth of its classical buckling stress.


@dataclass(frozen=True)
class Stressed:
    """A member with the largest magnitudes of its forces, for the checks of validity."""

    name: str
    section: Section
    material: Material
    compression: float = 0.0
    tension: float = 0.0
    moment: float = 0.0
    axis: str = "y"
    critical_compression: float = math.inf  # The compression at which it buckles by elastic theory.
    in_plane: bool = True  # Whether the theory takes it to bend about its axis alone, with no twist.
    only_sags: bool = False  # True if no moment compresses its bottom.
    twist_rate: float = 0.0  # φ′
    twist_curvature: float = 0.0  # φ″

    @property
    def bending_stress(self) -> float:
        return self.moment / self.section.elastic_modulus(self.axis)

    @property
    def stress(self) -> float:
        return max(self.compression, self.tension) / self.section.area + self.bending_stress

    def yields(self) -> bool:
        """Return whether it yields by von Mises, with the largest normal and torsional shear stress taken together."""
        normal, shear = self.stress, 0.0
        if self.twist_rate or self.twist_curvature:
            for_shear, for_warping = torsional_stress_factors(self.section)
            normal += self.material.E * for_warping * self.twist_curvature
            shear = self.material.shear_modulus * for_shear * self.twist_rate
        return hypot(normal, math.sqrt(3) * shear) > materials.strength(self.material) * (1 + AT_CAP)

    def buckles_inelastically(self) -> bool:
        """Return whether its elastic buckling stress is beyond the elastic limit, and it reaches
        the lower, real one.
        """
        material, critical = self.material, self.critical_compression / self.section.area
        if not materials.elastic_limit(material) * (1 + AT_CAP) < critical < math.inf:
            return False
        return self.compression / self.section.area * (1 + AT_CAP) >= materials.real_buckling_stress(material, critical)

    def leaves_its_plane(self) -> bool:
        """Return whether the section couples this bending with the other or with twist, which the theory left out."""
        section = self.section
        if not (self.in_plane and (self.compression or self.moment) and (section.contour or section.shape == "custom")):
            return False
        centre = torsion_of(section).shear_centre
        return bool(section.Iyz or (centre.real if self.axis == "y" else centre.imag))

    def buckles_locally(self) -> bool:
        """Return whether a wall buckles under these stresses, or under as much of them as the material can carry."""
        section, bending = self.section, self.bending_stress
        stem_is_pulled = self.only_sags and self.axis == "y" and section.shape == "tee"
        if stem_is_pulled and (fibres := section.fibres("y")):
            bending = self.moment * fibres[1] / section.Iy
        axial = self.compression / section.area if self.compression else -self.tension / section.area
        if axial + bending <= 0:
            return False
        share = min(1, materials.strength(self.material) / (abs(axial) + bending)) / self.material.E
        axial, bending = axial * share, bending * share
        if section.shape == "tube":
            return axial + bending > _SHELL * section.dimensions["thickness"] / section.dimensions["diameter"]
        for plate in plates_of(section):
            uniform, linear = (strain * plate.ratio**2 / _PLATE for strain in (axial, bending))
            in_bending = plate.crosses == self.axis  # Otherwise the plate lies at one distance from the axis.
            if plate.name == "stem" and stem_is_pulled:
                used = uniform / _OUTSTAND
            elif plate.is_outstand:
                used = uniform / _OUTSTAND + linear / (_OUTSTAND_IN_BENDING if in_bending else _OUTSTAND)
            elif in_bending:
                used = uniform / _INNER + (linear / _INNER_IN_BENDING) ** 2
            else:
                on_axis = plate.name == "web" and section.shape == "i"
                used = (uniform + linear * (not on_axis)) / _INNER
            if used > 1:
                return True
        return False


def biaxial_moment(section: Section, about_y: Array, about_z: Array) -> tuple[str, float]:
    """Return the axis that matters more, and the moment about it that gives the stress of both moments (places,)."""
    parts = {"y": np.abs(about_y) / section.elastic_modulus("y"), "z": np.abs(about_z) / section.elastic_modulus("z")}
    axis, stress = max(parts, key=lambda name: parts[name].max()), (parts["y"] + parts["z"]).max()
    if section.outline:
        points = np.concatenate(section.outline.curves)
        gradients = np.linalg.solve(
            [[section.Iz, section.Iyz], [section.Iyz, section.Iy]], np.array([about_z, about_y])
        )
        stress = largest(np.column_stack([points.real, points.imag]) @ gradients)
    return axis, float(stress * section.elastic_modulus(axis))
