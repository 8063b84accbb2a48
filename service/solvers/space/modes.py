"""The buckling modes of a thin-walled beam, by Vlasov's theory, in SI units. See docs/beams.md."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from service.solvers.numerics import chebyshev, line
from service.solvers.numerics.arrays import Array, largest
from service.solvers.space.beam import Beam
from service.solvers.space.beam_loads import loads_on
from service.solvers.space.buckling import Buckling
from service.solvers.space.cut_beam import CutBeam
from service.solvers.space.forces import MOMENT_Y, MOMENT_Z, WAGNER, first_order
from service.solvers.space.hanging import buckle_cut_beam
from service.solvers.space.model import TWIST, V

# A mode's vector has half the digits of its factor, so less than this share of its peak is no part of it.
NO_PART = 1e-6
NO_MOTION = 1e-13  # Rounding leaves this share of a mode's peak at a support.

_WEAKEST = 0.05  # Where no more than this share of GJ is left, the stretch counts as the one that twists.
_PLACES = np.linspace(0, 1, 201)


@dataclass(frozen=True)
class BeamMode:
    factor: float
    kind: str
    # v, w and φ as (3, places), at fractions of members. The largest of v, w and φ times the polar radius is +1.
    shape: Callable[[Array, Array], Array]


@dataclass(frozen=True)
class BeamBuckling:
    cut: CutBeam
    buckling: Buckling
    modes: tuple[BeamMode, ...]

    def stations(self, samples: int | None) -> tuple[Array, Array, Array]:
        """Return the stations' x, their members and their fractions along those.

        The default is enough to draw each mode.
        """
        evenly = samples or min(max(41, 8 * self.cut.count + 1, 12 * len(self.modes) + 1), 2001)
        return line.stations(self.cut.x, evenly, with_nodes=samples is None)

    def largest_moments(self, factor: float) -> Array:
        """Return (2, members): the largest magnitudes of My and of Mz at this load factor."""
        return self.buckling.forces(factor).greatest_moments * (self.cut.unit_force * self.cut.unit_length)

    @property
    def bending_axis(self) -> str:
        """Return the axis of the critical moment: y, unless all loads bend the beam about z."""
        return (
            "z"
            if {load.axis for load in self.cut.beam.loads if load.kind != "axial" and any(load.values)} == {"z"}
            else "y"
        )

    def largest_moment(self, factor: float) -> float:
        """Return the largest magnitude of the moment about `bending_axis` at this load factor."""
        return float(self.largest_moments(factor)["yz".index(self.bending_axis)].max())

    def moments(self, factor: float, member: Array, t: Array) -> Array:
        """Return (2, places): My and Mz at fractions `t` of members, at this load factor."""
        values = self.buckling.forces(factor).at(member, t)[:, [MOMENT_Y, MOMENT_Z]]
        return values.T * self.cut.unit_force * self.cut.unit_length

    def compression(self, factor: float) -> float:
        """Return the axial compression at this load factor. It is the same all along, and negative for tension."""
        loads = (load for load in self.cut.beam.loads if load.kind == "axial")
        return math.fsum(load.values[0] * (1 if load.constant else factor) for load in loads)


def buckle_beam(beam: Beam, count: int) -> BeamBuckling:
    """Find a beam's `count` lowest buckling modes.

    Between forks, a uniform moment buckles a beam without warping stiffness at π/l·√(EIz·GJ):

    >>> from service.solvers.sections.materials import Material
    >>> from service.solvers.sections.shapes import custom
    >>> from service.solvers.space.beam import Load, Point, Profile
    >>> forks = [Point(at, frozenset({"vertical", "lateral", "twist"}), {}) for at in (0.0, 1.0)]
    >>> profile = Profile.of(custom(area=1.0, Iy=10.0, Iz=1.0, J=1.0))
    >>> moments = Load("moments", values=(1.0, 1.0), span=(0.0, 1.0))
    >>> beam = Beam([(1.0, profile)], Material(E=1.0, G=1.0), forks, (), [moments], same_place=1e-12)
    >>> round(buckle_beam(beam, 1).modes[0].factor, 6)
    3.141593
    """
    cut = CutBeam(beam)
    constant, scaled = (
        loads_on(cut, (load for load in cut.beam.loads if load.constant == kind)) for kind in (True, False)
    )
    held = partial(first_order, loads=constant) if constant.any() else None
    buckling = buckle_cut_beam(cut, held, partial(first_order, loads=scaled), count)
    factors, found = buckling.factors.tolist(), buckling.vectors.shape[1]
    modes = [_mode(cut, buckling, *each) for each in zip(factors, buckling.vectors.T, strict=False)]
    modes += [_at_twist_limit(cut, buckling, limit, waves) for waves, limit in enumerate(factors[found:], 1)]
    return BeamBuckling(cut, buckling, tuple(modes))


def _mode(cut: CutBeam, buckling: Buckling, factor: float, vector: Array) -> BeamMode:
    elements = buckling.elements
    radius = elements.members.polar_radius[elements.member, None]
    motion = elements.fields(vector)[0]
    if varying := elements.structure.varying:  # v is given at the shear centre, and not on the field's own line.
        above, _ = varying.height(varying.line - varying.shear_centre, elements.mesh, elements.shapes.basis.t)
        motion[:, V] += above * motion[:, TWIST]
    motion[:, TWIST] *= radius
    parts = np.abs(motion).max(axis=(0, 2))
    is_part = parts > NO_PART * parts.max()
    series = elements.as_series(motion * is_part[:, None])
    rows = series.swapaxes(0, 1).reshape(-1, series.shape[2])
    series /= chebyshev.first_peak(rows[np.abs(rows).sum(axis=1) >= 0.99 * parts.max()])

    def shape(member: Array, t: Array) -> Array:
        values = elements.evaluate(series, member, t).T
        values[np.abs(values) < NO_MOTION] = 0
        values[TWIST] /= elements.members.polar_radius[member] * cut.unit_length
        return values

    if not is_part[TWIST] or not is_part[:TWIST].any():
        return BeamMode(factor, "torsional" if is_part[TWIST] else "flexural", shape)
    bent = largest(buckling.forces(factor).values[:, [MOMENT_Z, MOMENT_Y]]) > 0
    return BeamMode(factor, "lateral-torsional" if bent else "flexural-torsional", shape)


def _at_twist_limit(cut: CutBeam, buckling: Buckling, limit: float, waves: int) -> BeamMode:
    """Return a mode at the twist limit: a sine over the weakest stretch of one member.

    Any twist of a short enough stretch would be such a mode.
    """
    members = buckling.elements.members
    candidates = np.flatnonzero(~members.warps)
    forces = buckling.forces(limit).at(np.repeat(candidates, len(_PLACES)), np.tile(_PLACES, len(candidates)))
    left = 1 + forces[:, WAGNER].reshape(len(candidates), -1) / members.against_slope[candidates, TWIST, TWIST, None]
    row, place = np.unravel_index(left.argmin(), left.shape)
    stiffer, weakest = _PLACES[left[row] > _WEAKEST], _PLACES[place]
    start, end = stiffer[stiffer < weakest].max(initial=0), stiffer[stiffer > weakest].min(initial=1)
    radius = members.polar_radius[candidates[row]] * cut.unit_length

    def shape(member: Array, t: Array) -> Array:
        inside = (member == candidates[row]) & (start < t) & (t < end)
        return np.outer([0, 0, 1 / radius], inside * np.sin(waves * np.pi * (t - start) / (end - start)))

    return BeamMode(limit, "torsional", shape)
