"""Torsional and flexural-torsional buckling of a uniform column, in closed form.

Source: Timoshenko and Gere, Theory of Elastic Stability, chapter 5.
"""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from service.solvers.numerics.cases import of_each, per_case
from service.solvers.sections.materials import Material
from service.solvers.sections.shapes import Section
from service.solvers.sections.tolerances import SYMMETRIC
from service.solvers.sections.torsion import Torsion, torsion_of


@dataclass(frozen=True)
class Twisting:
    torsion: Torsion
    pure_load: float  # N_T, the load at which the column would buckle by twist alone.
    # The shear centre's offset along each principal axis. Bending about such an axis is coupled with twist.
    offsets: dict[str, float]
    load: float  # The lowest critical load of a mode that involves twist.


def twisting(section: Section, material: Material, length: float, euler_loads: Mapping[str, float]) -> Twisting | None:
    """Return a column's critical loads with twist, or None where J is not known.

    `length` is the effective length in twist, and `euler_loads` are keyed by principal axis.
    """
    torsion = torsion_of(section)
    if torsion.J is None:
        return None
    radius = torsion.polar_radius
    pure = (material.shear_modulus * torsion.J + math.pi**2 * material.E * torsion.Iw / length**2) / radius**2
    centre = torsion.shear_centre * (cmath.exp(-1j * section.principal_angle) if section.Iyz else 1)
    along = zip(section.principal_axes, (centre.real, centre.imag), strict=True)
    offsets = {axis: offset for axis, offset in along if abs(offset) > SYMMETRIC * radius}
    if not offsets:
        return Twisting(torsion, pure, offsets, pure)
    # The roots of the usual quadratic or cubic are the inverse eigenvalues of this matrix, which has no cancellation.
    coupling = np.eye(len(offsets) + 1)
    coupling[0, 1:] = coupling[1:, 0] = [offset / radius for offset in offsets.values()]
    loads = np.broadcast_arrays(*map(of_each, (pure, *(euler_loads[axis] for axis in offsets))))
    scale = 1 / np.sqrt(np.stack(loads, axis=-1))
    inverse_loads = np.linalg.eigvalsh(coupling * scale[..., None, :] * scale[..., None])
    return Twisting(torsion, pure, offsets, per_case(1 / inverse_loads[..., -1]))
