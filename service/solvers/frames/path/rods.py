"""Geometrically exact elements: the rotation along each is a Legendre series, and its end forces are unknowns.

With F the internal force, t the tangent and N = F·t, an element adds to the Lagrangian
    ½∫EI θ′² ds + F·Δu − ∫[F·((1 + ε)t − t₀) + N²/(2EA)] ds
(Reissner, ZAMP 23, 1972, without shear), so an inextensible member is simply 1/EA = 0.
A state is one vector: the unknowns of the linear core, then the load factor.
"""

from dataclasses import dataclass

import numpy as np

from service.solvers.frames.elastic.assembly import AXIAL, MOMENTS, SHEAR, Chain
from service.solvers.frames.elastic.basis import basis
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.numerics.arrays import Array, diagonals, largest

# In the frame's own scale. A slack tie then keeps a force far below any error, but with its sign.
SLACK_FLEXIBILITY = 1e12
TIE_CHANGES = 1e-6  # A tie has changed over once it is on the wrong side by this share of the largest force or strain.
REGULARIZING_FLEXIBILITY = 1e-10  # It stands for an "equal and very large" stiffness.


@dataclass(frozen=True)
class Loading:
    """Dimensionless loads. A force in an element's plane is a complex number: along + i·across."""

    vector: Array  # (unknowns,): the part of the load vector that does not depend on the state
    force_offset: Array  # What the line load adds to the force at each Gauss point.
    strain: Array
    curvature: Array


class Rods(Chain):
    def __init__(self, constraints: Constraints, mesh: Mesh, flexibility: float = REGULARIZING_FLEXIBILITY) -> None:
        super().__init__(constraints, mesh, basis(mesh.terms))
        frame, member = self.frame, mesh.member
        self.stretch_of_bow = np.hypot(1, self.bow_slope)
        self.initial = (1 + 1j * self.bow_slope) / self.stretch_of_bow  # the unit tangent t₀
        self.weights = self.length[:, None] * self.basis.weights * self.stretch_of_bow  # ds
        redundant = constraints.redundant[member] * flexibility
        self.flexibility = (self.axial_flexibility + redundant[:, 0] * (frame.bow[member] == 0))[:, None]
        self.flexibility[self.sliding] = SLACK_FLEXIBILITY
        self.linear = self.bending_blocks(self.stretch_of_bow)  # The part of the tangent stiffness that never changes.
        diagonals(self.linear)[:, MOMENTS] = -self.joint_flexibility() - redundant[:, 1:]
        self.join_ends(self.linear)
        coupling = self.end_coupling()
        coupling[:, MOMENTS] *= (self.joints > 0)[:, :, None]
        exact = constraints.exact[member][:, [0, 0, 1, 2]]
        self.layout = self.layout_of(coupling, exact, np.zeros_like(exact))
        self.fixed = self.rising = self.loading(Loads.none(frame))
        self.damping = 0.0  # A stiffness in the tangent alone, which changes no equilibrium.

    def loading(self, loads: Loads) -> Loading:
        vector, offset, member = self.imposed(loads), self.force_offsets(loads), self.mesh.member
        vector[: self.free.size] += self.on_free_nodes(self.applied(loads))
        return Loading(vector, offset, loads.strain[member, None], loads.curvature[member, None] * self.unit_length)

    def load(self, fixed: Loads, rising: Loads) -> None:
        self.fixed, self.rising = self.loading(fixed), self.loading(rising)

    def local(self, state: Array) -> Array:
        return self.layout.split(state[:-1])[1]

    def _fields(self, state: Array) -> tuple[Array, Array, Array, Array]:
        """Return the rotation, the tangent, N + iQ and the strain at the Gauss points."""
        local, factor = self.local(state), state[-1]
        rotation = local[:, self.forces :] @ self.basis.slope.T
        tangent = self.initial * np.exp(1j * rotation)
        force = (local[:, AXIAL] + 1j * local[:, SHEAR])[:, None] + self.fixed.force_offset
        force = (force + factor * self.rising.force_offset) * tangent.conj()
        strain = self.fixed.strain + factor * self.rising.strain + self.flexibility * force.real
        return rotation, tangent, force, strain

    def _travel(self, rotation: Array, tangent: Array, strain: Array) -> Array:
        """Return du/ds, in a form that loses no digits at small rotations."""
        return strain * tangent + self.initial * np.expm1(1j * rotation)

    def blocks(self, state: Array) -> Array:
        return self._tangent_blocks(*self._fields(state)[1:])

    def _tangent_blocks(self, tangent: Array, force: Array, strain: Array) -> Array:
        slope, weights, flexibility = self.basis.slope, self.weights, self.flexibility
        blocks = self.linear.copy()
        direction = np.stack([tangent.real, tangent.imag], axis=1)
        blocks[:, :2, :2] = -(direction * (weights * flexibility)[:, None, :]) @ direction.transpose(0, 2, 1)
        links = -(weights * tangent * (1j * (1 + strain) + flexibility * force.imag)) @ slope * self.active
        blocks[:, AXIAL, self.forces :] = blocks[:, self.forces :, AXIAL] = links.real
        blocks[:, SHEAR, self.forces :] = blocks[:, self.forces :, SHEAR] = links.imag
        stiffening = weights * ((1 + strain) * force.real - flexibility * force.imag**2)
        blocks[:, self.forces :, self.forces :] += (slope.T * stiffening[:, None, :]) @ slope * self.pairs
        return self.stiffened(blocks, self.damping) if self.damping else blocks

    def stiffened(self, blocks: Array, amount: float) -> Array:
        """Return the blocks with a spring of this stiffness against every rotation, in the frame's own scale."""
        blocks = blocks.copy()
        blocks[:, self.forces :, self.forces :] += (
            amount * self.length[:, None, None] * self.basis.geometric.sum(0) * self.pairs
        )
        return blocks

    def linearised(self, state: Array) -> tuple[Array, Array]:
        """Return the tangent blocks, and two columns: the residual and its derivative by the load factor."""
        layout, rising = self.layout, self.rising
        rotation, tangent, force, strain = self._fields(state)
        force_rate = rising.force_offset * tangent.conj()
        strain_rate = rising.strain + self.flexibility * force_rate.real
        travel = np.stack([self._travel(rotation, tangent, strain), strain_rate * tangent], axis=2)
        shear = np.stack([(1 + strain) * force.imag, strain_rate * force.imag + (1 + strain) * force_rate.imag], axis=2)

        columns = np.zeros((layout.size, 2))
        columns[:, :1] = layout.outer @ state[:-1, None] + layout.times_blocks(self.linear, state[:-1, None])
        columns[:, 0] -= self.fixed.vector + state[-1] * rising.vector
        columns[:, 1] -= rising.vector
        local = layout.split(columns)[1]
        closure = (self.weights[:, None, :] @ travel)[:, 0]
        local[:, AXIAL] -= closure.real
        local[:, SHEAR] -= closure.imag
        local[:, self.forces :] -= self.basis.slope.T @ (self.weights[:, :, None] * shear) * self.active[:, :, None]
        return self._tangent_blocks(tangent, force, strain), columns

    def motion_weights(self) -> Array:
        """Return the weights that turn a state into displacements, as shares of the frame's size. Forces get 0."""
        weights = np.zeros(self.layout.size + 1)
        nodes, local = self.layout.split(weights[:-1])
        nodes.reshape(-1, 3)[:] = 1, 1, self.length.mean() / 4
        local[:, self.forces :] = self.length[:, None] / 4
        return weights * (self.unit_length / self.frame.extent)

    def truncation(self, state: Array) -> tuple[Array, float]:
        """Return each element's bending energy in its two highest terms, and the frame's strain
        energy, both doubled.
        """
        nodes, local = self.layout.split(state[:-1])
        energy = np.abs(diagonals(self.linear)) * local**2
        stretching = self.flexibility[:, 0] * self.length * (local[:, :2] ** 2).sum(axis=1)
        total = energy.sum() + stretching.sum() + (self.layout.springs * self.free.ravel() * nodes**2).sum()
        return energy[:, -2:].sum(axis=1), float(total)

    def strains_and_angles(self, state: Array) -> tuple[Array, Array]:
        """Return the axial strain at the Gauss points, and each element's length times √(compression/EI)."""
        _, _, force, strain = self._fields(state)
        rate = (np.maximum(-force.real, 0) / self.bending_stiffness(self.basis.t)).max(axis=1)
        return strain * ~self.sliding[:, None], self.length * np.sqrt(rate) * ~self.rigid

    def changed_ties(self, state: Array) -> Array:
        """Return the ties that are compressed although they act, or stretched although they are left out as slack."""
        if self.frame.tension_only is None:
            return np.zeros(0, int)
        _, _, force, strain = self._fields(state)
        pushed = force.real[:, 0] < -TIE_CHANGES * largest(force)
        pulled = (self.flexibility * force.real)[:, 0] > TIE_CHANGES * largest(strain)
        return self.mesh.member[self.frame.tension_only[self.mesh.member] & np.where(self.sliding, pulled, pushed)]

    def member_forces(self, state: Array) -> tuple[Array, Array]:
        """Return each piece's least and largest axial force (pieces, 2), and its largest moment, in SI units."""
        local, axial = self.local(state), self._fields(state)[2].real * self.unit_force
        curvature = local[:, self.forces :] @ self.basis.curvature.T / (self.length[:, None] * self.stretch_of_bow)
        curvature -= self.fixed.curvature + state[-1] * self.rising.curvature
        moments = np.hstack([self.bending_stiffness(self.basis.t) * curvature, local[:, MOMENTS]]) * self.unit_moment
        first = np.flatnonzero(self.mesh.span[:, 0] == 0)
        least, most = np.minimum.reduceat(axial.min(axis=1), first), np.maximum.reduceat(axial.max(axis=1), first)
        return np.column_stack([least, most]), np.maximum.reduceat(np.abs(moments).max(axis=1), first)

    def outline(self, state: Array) -> Array:
        """Return the displaced points along each element, in metres."""
        rotation, tangent, _, strain = self._fields(state)
        frame, member, t = self.frame, self.mesh.member, self.basis.t
        travel = self._travel(rotation, tangent, strain) * self.stretch_of_bow * self.length[:, None]
        moved = np.column_stack([np.zeros(self.count), travel @ self.basis.integrate.T, travel @ self.basis.weights])
        t = np.concatenate([[0], t, [1]])
        bow = frame.bow[member, None] * np.sin(np.pi * self.on_members(t))
        rest = self.fractions(t) * frame.length[member, None] + 1j * bow
        start = frame.xy[frame.ends[member, 0]] + self.nodes(state)[self.ends[:, 0], :2]
        points = (start @ [1, 1j])[:, None] + (rest + moved * self.unit_length) * (self.direction @ [1, 1j])[:, None]
        return np.stack([points.real, points.imag], axis=2)

    def nodes(self, state: Array) -> Array:
        return self.frame.in_global_axes(state[: self.free.size].reshape(-1, 3)) * self.motion_units
