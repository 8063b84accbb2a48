"""The critical moment of a span between forks under a uniform moment, with which other beams are compared."""

import math
from dataclasses import dataclass

import numpy as np

from service.solvers.numerics import line
from service.solvers.sections.materials import Material
from service.solvers.space.beam import Profile
from service.solvers.space.modes import BeamBuckling

_PLACES = 401


def euler_load(profile: Profile, material: Material, axis: str, length: float) -> float:
    return math.pi**2 * material.E * profile.section.inertia(axis) / length**2


def critical_moment(
    profile: Profile, material: Material, axis: str, length: float, sagging: bool, compression: float = 0.0
) -> float | None:
    """Return the magnitude of the critical moment about a principal axis, or None if the compression leaves none.

    About y, it is the root of (Nz − N)·(GJ + π²EIw/l² − N·r₀² + 2·zj·M) = (M − N·zs)².
    Source: Trahair, Flexural-Torsional Buckling of Structures, chapter 11.
    """
    torsion = profile.torsion
    assert torsion.J
    offset, wagner = (each.imag if axis == "y" else each.real for each in (torsion.shear_centre, profile.monosymmetry))
    lateral = euler_load(profile, material, "z" if axis == "y" else "y", length) - compression
    twist = material.shear_modulus * torsion.J + math.pi**2 * material.E * torsion.Iw / length**2
    square = (lateral * wagner) ** 2 + lateral * (twist - compression * (torsion.polar_radius**2 - 2 * wagner * offset))
    shift = lateral * wagner + compression * offset
    return math.sqrt(square) + (shift if sagging else -shift) if square > 0 else None


@dataclass(frozen=True)
class Bay:
    start: float
    end: float
    profile: Profile  # The profile where the moment is largest.
    axis: str
    moment: float  # The largest moment at the critical load, with its sign.


def governing_bay(run: BeamBuckling) -> Bay | None:
    """Return the bay, between forks or ends, in which the first mode twists most. None where no formula compares."""
    cut, mode = run.cut, run.modes[0]
    _x, member, t = line.stations(cut.x, _PLACES, with_nodes=True)
    twist, greatest = np.abs(mode.shape(member, t)[2]), run.largest_moments(mode.factor)
    row = int(greatest.max(axis=1).argmax())
    if not (twist.any() and greatest.any()):
        return None
    across, peak = "vertical" if row else "lateral", int(member[twist.argmax()])
    forks = [node for node in range(cut.count + 1) if cut.holds(node, across) and cut.holds(node, "twist")]
    first = max((node for node in forks if node <= peak), default=0)
    last = min((node for node in forks if node > peak), default=cut.count)
    piece = first + int(greatest[row, first:last].argmax())
    along = run.moments(mode.factor, np.full(_PLACES, piece), np.linspace(0, 1, _PLACES))[row]
    if cut.profiles[piece].section.Iyz or not greatest[row, piece]:
        return None
    moment = math.copysign(greatest[row, piece], along[np.abs(along).argmax()])
    return Bay(cut.places[first], cut.places[last], cut.profiles[piece], "yz"[row], moment)
