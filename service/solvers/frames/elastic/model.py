"""The model of a plane frame, as arrays."""

import math
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from service.solvers.frames.elastic import axial
from service.solvers.frames.model.pieces import MemberPieces
from service.solvers.frames.model.topology import Topology, extent_of, skew_of
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.sections.tapers import SAMPLED_AT, Taper, evaluate

RIGHT_ANGLE = 1e-14  # In radians. It allows for the rounding of a conversion from degrees.
HARMLESS_SKEW = 1e-13  # In radians. The null spaces allow a hundred times this anyway.


@dataclass(frozen=True)
class Frame:
    """A plane frame in SI units. An infinite stiffness is an exact constraint."""

    xy: Array  # (nodes, 2)
    restrained: Array  # (nodes, 3): x, y and rotation, in the node's own axes
    springs: Array  # (nodes, 3)
    ends: Array  # (members, 2): the start and the end node
    length: Array  # (members,), like the other arrays whose shape is not given
    direction: Array  # (members, 2): unit vectors from start to end
    EI: Array  # (members, 2): at the start and at the end
    taper_exponent: Array
    EA: Array  # 0 leaves a member free to change its length.
    GA: Array
    foundation: Array  # The mean foundation modulus along each member.
    joints: Array  # (members, 2): the rotational stiffness between each end and its node; 0 is a hinge
    bow: Array
    sway: float = 0.0
    # (nodes,): each node's own x axis, as a complex number. None where all are the global one.
    support_axes: Array | None = None
    cut: MemberPieces | None = None  # Set where its members are pieces of those that were given.
    # Marks the ties, which are straight, hinged and never cut. None if there are none.
    tension_only: Array | None = None
    force_points: int = 2  # The number of values that describe a member's axial force; see axial.py.
    # The growth of the foundation modulus from start to end. Only a column's buckling has one.
    foundation_rise: Array | None = None
    # For each member, the section whose depth varies along it, or None. Its EA is then that at mid-length.
    tapers: tuple[Taper | None, ...] = ()

    @cached_property
    def rigid(self) -> Array:
        """Mark the members that do not bend. Those with a finite EA are the bars of a truss."""
        return np.isinf(self.EI[:, 0])

    @cached_property
    def ties(self) -> Array:
        """Return the indices of the ties that have not been made slack."""
        return np.zeros(0, int) if self.tension_only is None else np.flatnonzero(self.tension_only & (self.EA > 0))

    def freed(self, members: Array) -> "Frame":
        """Return the frame with these members free to change their length."""
        EA = self.EA.copy()
        EA[members] = 0
        return replace(self, EA=EA)

    @cached_property
    def pieces(self) -> MemberPieces:
        return self.cut or MemberPieces.uncut(len(self.ends), len(self.xy))

    @cached_property
    def member_length(self) -> Array:
        return np.bincount(self.cut.of, self.length) if self.cut else self.length

    @cached_property
    def member_ends(self) -> Array:
        return np.column_stack([self.ends[self.pieces.first, 0], self.ends[self.pieces.last, 1]])

    @cached_property
    def topology(self) -> Topology:
        return Topology(self.xy[: self.pieces.given_nodes], self.member_ends)

    def force_range(self, forces: Array) -> Array:
        """Return (whole members, 2): the least and the greatest of these axial forces."""
        return np.array([self.pieces.least(axial.least(forces)), self.pieces.greatest(axial.greatest(forces))]).T

    @cached_property
    def tapered(self) -> bool:
        return bool((self.EI[:, 0] != self.EI[:, 1]).any())

    @cached_property
    def _shapes(self) -> tuple[Array, Array]:
        """Mark the members with a varying depth, and return the series (members, 2, terms) of their EI and EA.

        They are relative to the greater EI of the two ends, and to `EA`.
        """
        series = np.zeros((len(self.tapers), 2, len(SAMPLED_AT)))
        series[:, :, 0] = 1
        for row, taper in zip(series, self.tapers, strict=True):
            if taper:
                start, end = taper.samples[0], taper.samples[-1]
                row[:] = taper.series / [[max(start.Iy, end.Iy)], [(start.area + end.area) / 2]]
        return np.array(list(map(bool, self.tapers))), series

    def relative_area(self, member: Array, t: Array) -> Array:
        """Return EA at the fractions `t` of members, divided by `EA`. The frame must have `tapers`."""
        return evaluate(self._shapes[1][member, 1], t)

    @cached_property
    def normal(self) -> Array:
        """Return (members, 2): unit vectors to the left of each member."""
        return self.direction[:, ::-1] * np.array([-1.0, 1.0])

    @cached_property
    def extent(self) -> float:
        return extent_of(self.xy)

    @cached_property
    def skew(self) -> float:
        """Return the angle by which rounded coordinates may turn a member. It is 0 if all members follow the axes."""
        return skew_of(self.xy, self.length) if self.direction.all(axis=1).any() else 0.0

    @cached_property
    def pins(self) -> Array:
        """Mark the nodes that have no rotation, because every member is hinged there and nothing restrains it."""
        turning = self.restrained[:, 2] | (self.springs[:, 2] > 0)
        turning[self.ends[self.joints > 0]] = True
        return ~turning

    @cached_property
    def pin_ended(self) -> Array:
        """Mark the pieces of members that are joined at their ends only, and rotate freely there.

        An end does so if it is hinged, or alone at a node whose rotation is not restrained.
        """
        joined = np.bincount(self.ends[self.joints > 0], minlength=len(self.xy))
        alone = (joined == 1) & ~self.restrained[:, 2] & (self.springs[:, 2] == 0)
        pieces, meeting = self.pieces, np.bincount(self.ends.ravel())
        bare = (meeting == 2) & ~self.restrained.any(axis=1) & ~self.springs.any(axis=1)
        free = np.where(pieces.span == [0, 1], (self.joints == 0) | alone[self.ends], bare[self.ends])
        return pieces.least(free.all(axis=1))[pieces.of]

    @cached_property
    def supported(self) -> Array:
        """Return the nodes that have a restraint or a spring."""
        return np.flatnonzero(self.restrained.any(axis=1) | self.springs.any(axis=1))

    @cached_property
    def free(self) -> Array:
        free = ~self.restrained
        free[:, 2] &= ~self.pins
        return free

    @cached_property
    def scales(self) -> tuple[float, float]:
        """Return a typical length and moment. The equations are written in them, so that units do not matter."""
        # A piece counts by its share of the member, or two loads that nearly coincide would set the scale.
        share = self.pieces.span[:, 1] - self.pieces.span[:, 0]
        length = _geometric_mean(self.length, share)
        if not self.rigid.all():
            return length, _geometric_mean((self.EI[:, 0] / self.length)[~self.rigid], share[~self.rigid])
        springs = self.springs * np.array([length**2, length**2, 1.0])
        stiffness = np.concatenate(
            [springs.ravel(), self.joints.ravel(), self.foundation * length**3, self.EA * self.length]
        )
        stiffness = stiffness[(stiffness > 0) & np.isfinite(stiffness)]
        return length, _geometric_mean(stiffness, np.ones(len(stiffness))) if len(stiffness) else 1.0

    def bending_stiffness(self, member: Array, t: Array) -> Array:
        """Return EI at the fractions `t` of the members' lengths. `t` has one row for each entry of `member`."""
        start, end = self.EI[member, :1], self.EI[member, 1:]
        if not self.tapered:
            return start.repeat(t.shape[1], axis=1)
        exponent = self.taper_exponent[member, None]
        stiffer = np.maximum(start, end)
        at_start = np.divide(start, stiffer, out=np.ones_like(start), where=start != end) ** (1 / exponent)
        at_end = np.divide(end, stiffer, out=np.ones_like(start), where=start != end) ** (1 / exponent)
        share: Array = (at_start * (1 - t) + at_end * t) ** exponent
        if self.tapers:
            has_taper, series = self._shapes
            share = np.where(has_taper[member, None], evaluate(series[member, 0], t), share)
        return stiffer * share

    def foundation_at(self, member: Array, t: Array) -> Array:
        """Return the foundation modulus at the fractions `t` of the lengths.

        `t` has one row for each entry of `member`.
        """
        rise = 0.0 if self.foundation_rise is None else self.foundation_rise[member, None]
        return self.foundation[member, None] + rise * (t - 0.5)

    def in_node_axes(self, triples: Array, nodes: Array | None = None) -> Array:
        """Convert global forces or motions (..., 3) to the own axes of these nodes, or of all nodes in order.

        Rows beyond the frame's nodes belong to the mesh's inner nodes, and stay as they are.
        """
        return self._turned(triples, nodes, -1)

    def in_global_axes(self, triples: Array) -> Array:
        return self._turned(triples, None, 1)

    def _turned(self, triples: Array, nodes: Array | None, sense: int) -> Array:
        if self.support_axes is None:
            return triples
        nodes = np.arange(len(triples)) if nodes is None else nodes
        axes = np.append(self.support_axes, 1)[np.minimum(nodes, len(self.xy))]
        cos, sin, turned = axes.real, sense * axes.imag, triples.copy()
        turned[..., 0] = cos * triples[..., 0] - sin * triples[..., 1]
        turned[..., 1] = sin * triples[..., 0] + cos * triples[..., 1]
        return turned

    def on_node_axes(self, rows: Array, ends: Array) -> Array:
        """Convert coefficients (k, ..., 6) of the global freedoms of the nodes `ends` (k, 2) to
        those nodes' own axes.
        """
        if self.support_axes is None:
            return rows
        return self.in_node_axes(rows.reshape(len(ends), -1, 2, 3), ends[:, None, :]).reshape(rows.shape)

    def rotations(self, motion: Array) -> Array:
        """Return each node's rotation from a motion of shape (nodes, 3). A node with only hinged members gets NaN."""
        return np.where(self.pins, np.nan, motion[:, 2])

    def altered(self, sway: float, bow: Array, EI: Array) -> "Frame":
        """Return the frame with other imperfections, and each EI times some factor. It keeps its `scales`."""
        other = copy(self)
        vars(other).update(sway=sway, bow=bow, EI=self.EI if np.array_equal(EI, self.EI) else EI, scales=self.scales)
        return other

    def perfect(self) -> "Frame":
        return replace(self, bow=np.zeros_like(self.bow), sway=0.0) if self.imperfect else self

    @property
    def imperfect(self) -> bool:
        return bool(self.sway or self.bow.any())


def unit_vectors(angles: Array) -> Array:
    """Return unit vectors as complex numbers. A right angle gives an exact axis, so a turned roller stays a roller."""
    vectors = np.exp(1j * angles)
    return np.where(np.abs(vectors.real * vectors.imag) < RIGHT_ANGLE, vectors.round(), vectors)


def geometry(topology: Topology) -> tuple[Array, Array]:
    """Return each member's length and direction."""
    length, direction, skew = topology.length, topology.direction, skew_of(topology.points, topology.length)
    return length, _aligned(topology.chords, direction, 4 * skew) if skew > HARMLESS_SKEW else direction


def _aligned(chord: Array, direction: Array, angle: float) -> Array:
    """Give members that are parallel within `angle` one direction, or a straight line would act as a flat arch."""
    side = np.where(chord[:, 1] < 0, -1.0, 1.0)[:, None]
    angles = np.arctan2(*(side * chord).T[::-1])
    order = np.argsort(angles)
    group = np.empty_like(order)
    group[order] = np.cumsum(np.diff(angles[order], prepend=0) > angle)
    total = np.zeros((group.max() + 1, 2))
    np.add.at(total, group, side * chord)
    aligned = side * total[group] / np.hypot(*total[group].T)[:, None]
    return np.where(np.abs(aligned - direction).max(axis=1, keepdims=True) <= angle, aligned, direction)


def _geometric_mean(values: Array, weights: Array) -> float:
    return math.exp(np.log(values) @ weights / weights.sum())
