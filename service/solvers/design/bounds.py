"""Quick lower bounds on critical moments, from the energy of lateral-torsional buckling.

They rule out load cases that cannot govern, and are never reported.
"""

import math
from collections.abc import Sequence

import numpy as np

from service.solvers.design.diagrams import Diagrams
from service.solvers.design.member import Member
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.cases import larger, per_case, piecewise, sqrt
from service.solvers.numerics.tolerances import TINY
from service.solvers.space.beam import Load
from service.solvers.space.uniform_moment import euler_load

_WAVES = np.arange(1, 12)
_PLACES = (np.arange(96) + 0.5) / 96
_SINES = np.sin(np.pi * _WAVES[:-1, None] * _PLACES) * math.sqrt(2 / len(_PLACES))
_QUADRATURE = 1.01  # A margin for the error of the midpoint rule.


def least_factor(member: Member, bay: Diagrams, off_centre_loads: Sequence[Load], square: float) -> float:
    """Return a lower bound on the factor at which a bay with equal flanges, alone between forks, buckles laterally.

    It buckles when λ²·∫ M²φ²/EIz dx + λ·(∫ q·a·φ² dx + Σ F·a·φ²) = ∫ GJ·φ′² + EIw·φ″² dx. `square` is the bay's
    `bending_term`, and all loads of the member count. At any point, φ² ≤ l/4·∫ φ′² dx.
    """
    length = float(bay.length.sum())
    destabilizing = 0.0
    for load in off_centre_loads:
        height = member.profile.height(load.height)
        lever = larger(0.0, *(value * height for value in load.values))
        twist_squared = (length / math.pi) ** 2 if load.kind == "line" else length / 4  # The most, over ∫ φ′² dx.
        destabilizing += lever * twist_squared
    return _positive_root(square, destabilizing / float(_twisting_stiffness(member, length)[0]) / 2)


def bending_term(member: Member, bay: Diagrams) -> float:
    """Return an upper bound on ∫ M²φ²/EIz dx divided by the energy of twisting, for any twist φ.

    It is found in ten sines. All higher ones add at most what they would under a uniform moment.
    """
    length = float(bay.length.sum())
    uniform = _WAVES * np.sqrt(
        euler_load(member.profile, member.material, "z", length) * _twisting_stiffness(member, length)
    )
    sines = _SINES / uniform[:-1, None]
    matrices = bay.moments_across(0, _PLACES) ** 2 @ (sines[:, None] * sines).reshape(-1, len(_PLACES)).T
    in_sines = _spectral_bound(matrices.reshape(*matrices.shape[:-1], len(sines), -1))
    return per_case(in_sines) * _QUADRATURE + (bay.largest_moments[0] / float(uniform[-1])) ** 2


def _twisting_stiffness(member: Member, length: float) -> Array:
    """Return GJ + EIw·(nπ/l)² for each number n of half waves."""
    torsion, material = member.profile.torsion, member.material
    assert torsion.J
    return material.shear_modulus * torsion.J + material.E * torsion.Iw * (_WAVES * np.pi / length) ** 2


def _spectral_bound(matrices: Array) -> Array:
    """Return an upper bound on the largest eigenvalue of positive semidefinite matrices A (…, n, n).

    The bound is the 16th root of the trace of A¹⁶.
    """
    trace = np.einsum("...ii", matrices)
    power = matrices / np.maximum(trace, TINY)[..., None, None]
    for _ in range(3):
        power = power @ power
    return trace * np.einsum("...ij,...ij", power, power) ** (1 / 16)


@piecewise
def _positive_root(square: float, half: float) -> float:
    """Return the positive root λ of square·λ² + 2·half·λ = 1."""
    return 1 / (half + sqrt(half**2 + square)) if half or square else math.inf
