"""Quick lower bounds on critical moments. They rule out the load cases that cannot govern, and are never reported."""

import math
from collections.abc import Sequence

import numpy as np

from service.solvers.design.diagrams import Diagrams
from service.solvers.design.member import Member
from service.solvers.space.beam import Load
from service.solvers.space.uniform_moment import euler_load

_WAVES = np.arange(1, 12)
_PLACES = (np.arange(96) + 0.5) / 96
_SINES = np.sin(np.pi * _WAVES[:-1, None] * _PLACES) * math.sqrt(2 / len(_PLACES))
_QUADRATURE = 1.01  # room for the midpoint rule


def least_factor(member: Member, bay: Diagrams, off_centre_loads: Sequence[Load]) -> float:
    """Of a bay with equal flanges, alone between forks, with all the loads that tip the member.

    It tips when λ²·∫ M²φ²/EIz dx + λ·(∫ q·a·φ² dx + Σ F·a·φ²) = ∫ GJ·φ′² + EIw·φ″² dx. The first term is found in ten
    sines, and all higher ones add at most what they would under a uniform moment. A point has φ² ≤ l/4·∫ φ′² dx.
    """
    profile, material, length = member.profile, member.material, float(bay.length.sum())
    assert profile.torsion.J
    twist = (
        material.shear_modulus * profile.torsion.J + material.E * profile.torsion.Iw * (_WAVES * np.pi / length) ** 2
    )
    uniform = _WAVES * np.sqrt(euler_load(profile, material, "z", length) * twist)
    weighted = _SINES * bay.moments_across(0, _PLACES) / uniform[:-1, None]
    square = np.linalg.eigvalsh(weighted @ weighted.T)[-1] * _QUADRATURE + (bay.largest_moments[0] / uniform[-1]) ** 2
    destabilizing = sum(
        max(0.0, *(value * profile.height(load.height) for value in load.values))
        * ((length / math.pi) ** 2 if load.kind == "line" else length / 4)
        for load in off_centre_loads
    )
    half = destabilizing / twist[0] / 2
    return float(1 / (half + math.sqrt(half**2 + square))) if half or square else math.inf
