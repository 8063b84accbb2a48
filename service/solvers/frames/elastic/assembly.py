"""A frame cut into elements, with what linear and large-displacement elements share.

Lengths and moments are divided by the frame's scales on the way in, and multiplied by them on the way out.
"""

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.basis import Basis
from service.solvers.frames.elastic.kinematics import Constraints, end_freedoms
from service.solvers.frames.elastic.loads import Loads, force_offsets
from service.solvers.frames.elastic.mesh import MAX_UNKNOWNS, Mesh
from service.solvers.numerics.arrays import Array, diagonals
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.layout import Layout
from service.solvers.numerics.refusal import TooFine
from service.solvers.numerics.tolerances import COUNTING_FLEXIBILITY

# The forces of an element. The last exists only where there is a foundation.
AXIAL, SHEAR, START_MOMENT, END_MOMENT, BEDDING = range(5)
MOMENTS = slice(START_MOMENT, END_MOMENT + 1)


class Chain:
    """What linear and large-displacement elements have in common: nodes, joints, and the energy of bending.

    Arrays have a row for each element. Its block holds its `forces`, then the coordinates of its `basis`.
    """

    def __init__(self, constraints: Constraints, mesh: Mesh, basis: Basis) -> None:
        self.constraints, self.mesh, self.basis = constraints, mesh, basis
        self.forces = BEDDING + basis.chord
        self.block = self.forces + basis.size
        self.frame = frame = constraints.frame
        self.unit_length, self.unit_moment = frame.scales
        self.unit_force = self.unit_moment / self.unit_length
        self.node_units = np.array([self.unit_force, self.unit_force, self.unit_moment])
        self.motion_units = np.array([self.unit_length, self.unit_length, 1.0])

        member, span = mesh.member, mesh.span
        self.count = len(member)
        self.share = span[:, 1] - span[:, 0]
        self.length = frame.length[member] * self.share / self.unit_length
        self.direction, self.normal, self.rigid = frame.direction[member], frame.normal[member], frame.rigid[member]
        self.ends, self.joints = frame.ends[member], frame.joints[member] / self.unit_moment
        self.free, self.springs = frame.free, frame.springs * (self.motion_units / self.node_units)
        if self.count > len(frame.ends):
            cut = np.flatnonzero(span[:, 1] < 1)
            self.ends[cut, 1] = self.ends[cut + 1, 0] = len(frame.xy) + np.arange(len(cut))
            self.joints[cut, 1] = self.joints[cut + 1, 0] = np.inf
            self.free = np.vstack([self.free, np.ones((len(cut), 3), bool)])
            self.springs = np.vstack([self.springs, np.zeros((len(cut), 3))])
        # A member that is free to change its length does so in its last element, or its inner nodes would be loose.
        self.sliding = (frame.EA[member] == 0) & (span[:, 1] == 1)
        self.freedoms = end_freedoms(self.ends)
        stiffness = frame.EA[member]
        self.axial_flexibility = self.unit_force / np.where(stiffness == 0, self.unit_force, stiffness)
        self.flexibility_along: Array | None = None  # (elements, Gauss points), where the area varies
        if frame.tapers:
            self.flexibility_along = self.axial_flexibility[:, None] / frame.relative_area(
                member, self.fractions(basis.t)
            )
            self.axial_flexibility = self.flexibility_along @ basis.weights
        # A 0 switches a coordinate off, so that all blocks have one size. It then gets a 1 on the diagonal.
        self.active = np.ones((self.count, basis.size))
        self.active[self.rigid, basis.curvatures] = 0

    @cached_property
    def pairs(self) -> Array:
        """Return (elements, coordinates, coordinates): 1 where both coordinates are active."""
        return self.active[:, :, None] * self.active[:, None, :]

    def bending_blocks(self, arc: Array | None = None) -> Array:
        """Return (elements, block, block): the stiffness from ∫ EI κ² ds. `arc` is ds/dx on a bowed element."""
        shapes, blocks = self.basis, np.zeros((self.count, self.block, self.block))
        on_shapes = diagonals(blocks)[:, self.forces :]
        if self.frame.tapered or arc is not None:
            weights = self.bending_stiffness(shapes.t) * shapes.weights / self.length[:, None]
            weights = weights if arc is None else weights / arc
            stiffness = (shapes.curvature.T * weights[:, None, :]) @ shapes.curvature
            blocks[:, self.forces :, self.forces :] = stiffness * self.pairs
        else:  # The curvature shapes are orthonormal.
            on_shapes[:, shapes.curvatures] = self.bending_stiffness(shapes.t[:1]) / self.length[:, None]
        on_shapes[self.active == 0] = 1
        return blocks

    def join_ends(self, blocks: Array) -> None:
        """Enter the terms by which each end moment ties its end of the element to the node, unless it is a hinge."""
        links = -self.basis.end_rotations * (self.joints > 0)[:, :, None] * self.active[:, None, :]
        blocks[:, MOMENTS, self.forces :], blocks[:, self.forces :, MOMENTS] = links, links.transpose(0, 2, 1)

    @cached_property
    def bow_slope(self) -> Array:
        """Return (elements, Gauss points): the slope of the bow imperfection, a half sine wave to the member's left."""
        frame = self.frame
        height = (np.pi * frame.bow / frame.member_length[frame.pieces.of])[self.mesh.member, None]
        return height * np.cos(np.pi * self.on_members(self.basis.t))

    def on_members(self, t: Array) -> Array:
        """Return where the points `t` of each element lie on the whole member as it was given, as fractions."""
        return along(self.frame.pieces.span[self.mesh.member], self.fractions(t))

    def fractions(self, t: Array) -> Array:
        """Return where the points `t` of each element lie on its member, as fractions."""
        return along(self.mesh.span, t)

    def bending_stiffness(self, t: Array) -> Array:
        """Return EI at the points `t` of each element. A rigid one gets 1, since its curvatures are switched off."""
        stiffness = self.frame.bending_stiffness(self.mesh.member, self.fractions(t))
        return np.where(self.rigid[:, None], 1.0, stiffness / (self.unit_moment * self.unit_length))

    def joint_flexibility(self) -> Array:
        """Return the flexibility of each end's joint. A hinge gets 1, since its moment is switched off."""
        return 1 / np.where(self.joints == 0, 1.0, self.joints)

    def layout_of(self, coupling: Array, exact: Array, redundant: Array) -> Layout:
        """Return the layout of the unknowns. They are in each node's own axes, while all else here is global."""
        free = self.free.ravel()
        if len(free) + self.count * self.block > MAX_UNKNOWNS:
            raise TooFine(MAX_UNKNOWNS)
        springs = np.where(free, self.springs.ravel(), 1.0)
        self._with_held = self.frame.on_node_axes(coupling, self.ends)
        coupling = self._with_held * free[self.freedoms][:, None, :]
        flexibility = self.length**3 * (self.unit_moment * self.unit_length) / self.frame.EI[self.mesh.member, 0]
        return Layout(
            springs, self.freedoms, coupling, self.block, exact, redundant, flexibility < COUNTING_FLEXIBILITY
        )

    def on_free_nodes(self, forces: Array) -> Array:
        """Convert global forces (nodes, 3) to the node part of a load vector."""
        return (self.frame.in_node_axes(forces) * self.free).ravel()

    def imposed(self, loads: Loads) -> Array:
        """Return the load vector of settlements and thermal curvature.

        A restrained freedom's equation is 1·u = load.
        """
        moved, local = np.zeros(self.free.shape), np.zeros((self.count, self.block))
        moved[: len(loads.settlement)] = loads.settlement / self.motion_units
        local[:, : self.forces] = -np.einsum("efj,ej->ef", self._with_held, moved.ravel()[self.freedoms])
        shapes, curvature = self.basis, loads.curvature[self.mesh.member, None] * self.unit_length
        local[:, self.forces :] = (curvature * self.bending_stiffness(shapes.t) * shapes.weights) @ shapes.curvature
        local[:, self.forces :] *= self.active
        return np.concatenate([moved.ravel(), local.ravel()])

    def to_nodes(self, at_ends: Array) -> Array:
        """Add up six values for each element at their nodes."""
        return np.bincount(self.freedoms.ravel(), at_ends.ravel(), self.free.size).reshape(-1, 3)

    def line_loads(self, loads: Loads) -> tuple[Array, Array]:
        """Return each element's mean line load and its rise, times its length, as along + i·across (elements,)."""
        of_mean, of_offset, of_rise = self._line_load_factors
        mean, rise = (
            each.take(self.mesh.member, axis=0).view(complex)[:, 0] for each in (loads.distributed, loads.rise)
        )
        return mean * of_mean + rise * of_offset, rise * of_rise

    @cached_property
    def _line_load_factors(self) -> tuple[Array, Array, Array]:
        """Return what `line_loads` takes of a member's mean load, and of its rise for the mean and for the rise."""
        size = (self.direction @ [1, -1j]) * self.length * (self.unit_length / self.unit_force)
        return size, (self.mesh.span.mean(axis=1) - 0.5) * size, self.share * size

    def force_offsets(self, loads: Loads) -> Array:
        """Return (elements, Gauss points): what line loads add to each element's mean force, as along + i·across."""
        return force_offsets(*self.line_loads(loads), self.basis.t)

    def applied(self, loads: Loads) -> Array:
        """Return the node loads, with each element's line load shared between its ends by the lever rule."""
        nodal = np.zeros(self.free.shape)
        if loads.has_line_loads:
            shares = force_offsets(*self.line_loads(loads), np.array([0, 1])) * [1, -1]
            shares *= (self.direction @ [1, 1j])[:, None]
            at_ends = np.zeros((self.count, 6))
            at_ends[:, ::3], at_ends[:, 1::3] = shares.real, shares.imag
            nodal = self.to_nodes(at_ends)
        nodal[: len(loads.nodal)] += loads.nodal / self.node_units
        return nodal

    def end_coupling(self) -> Array:
        """Return (elements, forces, 6): the work of each force on the degrees of freedom of the two end nodes."""
        coupling = np.zeros((self.count, self.forces, 6))
        coupling[:, AXIAL, :2], coupling[:, AXIAL, 3:5] = -self.direction, self.direction
        coupling[:, SHEAR, :2], coupling[:, SHEAR, 3:5] = -self.normal, self.normal
        coupling[:, START_MOMENT, 2] = coupling[:, END_MOMENT, 5] = 1
        return coupling
