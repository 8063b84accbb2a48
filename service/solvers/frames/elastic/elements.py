"""The matrices and load vectors of small-displacement theory."""

import numpy as np

from service.solvers.frames.elastic.assembly import AXIAL, BEDDING, END_MOMENT, MOMENTS, SHEAR, START_MOMENT, Chain
from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.basis import basis
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.numerics.arrays import Array, diagonals
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.saddle import Saddle


class Elements(Chain):
    """Linear elements. Axial forces are as axial.py has them, in newtons, tension positive."""

    def __init__(self, constraints: Constraints, mesh: Mesh) -> None:
        frame, member = constraints.frame, mesh.member
        bedded, sheared = frame.foundation[member] > 0, np.isfinite(frame.GA[member])
        shapes = basis(mesh.terms, bool(sheared.any()), bool(bedded.any()))
        super().__init__(constraints, mesh, shapes)
        self.foundation = frame.foundation[member] * (self.unit_length**2 / self.unit_force)
        self.shear_stiffness = frame.GA[member] / self.unit_force
        self.active[~sheared, shapes.shears] = 0
        self.active[~bedded, : shapes.chord] = 0
        # 0 switches a force off: at a hinge, in a member that is free to shorten, or with no foundation.
        self.carried = np.ones((self.count, self.forces))
        self.carried[:, AXIAL], self.carried[:, MOMENTS] = ~self.sliding, self.joints > 0
        self.carried[~bedded, BEDDING:] = 0

        self.coupling = self.end_coupling()
        if shapes.chord:
            self.coupling[:, BEDDING, :2] = self.coupling[:, BEDDING, 3:5] = self.normal / 2
        exact, redundant = np.zeros((2, self.count, self.forces), bool)
        if constraints.exact.any():
            natural = [AXIAL, START_MOMENT, END_MOMENT]
            exact[:, natural], redundant[:, natural] = constraints.exact[member], constraints.redundant[member]
        self.layout = self.layout_of(self.coupling * self.carried[:, :, None], exact, redundant)

    def on(self, mesh: Mesh) -> "Elements":
        return self if mesh is self.mesh else Elements(self.constraints, mesh)

    @cached_property
    def energy(self) -> Array:
        """(elements, block, block) of twice the strain energy: flexibilities for forces, stiffnesses for shapes."""
        shapes, forces, blocks = self.basis, self.forces, self.bending_blocks()
        diagonal = diagonals(blocks)
        diagonal[:, AXIAL] = self.length * self.axial_flexibility
        diagonal[:, MOMENTS] = self.joint_flexibility()
        diagonal[:, :forces] += 1 - self.carried
        if shapes.shears.stop > shapes.shears.start:
            shearing = np.where(np.isinf(self.shear_stiffness), 1.0, self.shear_stiffness * self.length)
            diagonal[:, forces:][:, shapes.shears] = shearing[:, None]
        if shapes.chord:
            bedding = (self.foundation * self.length**3)[:, None, None] * shapes.bedding
            if self.frame.foundation_rise is not None:
                at_ends = self.frame.foundation_at(self.mesh.member, self.mesh.span)
                start, end = at_ends.T * (self.length**3 * self.unit_length**2 / self.unit_force)
                bedding = ((start + end) / 2)[:, None, None] * shapes.bedding
                bedding += (end - start)[:, None, None] * shapes.rising_bedding
            blocks[:, forces:, forces:] += bedding * self.pairs
        return blocks

    @property
    def energy_diagonal(self) -> Array | None:
        """The whole energy matrix as one column, where it is diagonal: with no taper and no foundation."""
        if self.frame.tapered or self.basis.chord:
            return None
        return np.concatenate([self.layout.springs, diagonals(self.energy).ravel()])[:, None]

    @cached_property
    def blocks(self) -> Array:
        """(elements, block, block) in mixed form: −flexibilities, stiffnesses and the compatibility between them."""
        forces, blocks = self.forces, self.energy.copy()
        diagonals(blocks)[:, :forces] *= -1
        self.join_ends(blocks)
        chord = forces + self.basis.chord
        blocks[:, SHEAR, chord] = blocks[:, chord, SHEAR] = -self.length
        if self.basis.chord:
            blocks[:, BEDDING, forces] = blocks[:, forces, BEDDING] = -self.length * self.carried[:, BEDDING]
        return blocks

    @cached_property
    def unstressed(self) -> Saddle:
        return Saddle(self.layout, self.blocks)

    def stressed(self, axial_forces: Array) -> Saddle:
        return Saddle(self.layout, self.blocks + self.geometric(axial_forces))

    def of_elements(self, axial_forces: Array) -> Array:
        return self.mesh.of_elements(axial_forces) / self.unit_force

    def geometric(self, axial_forces: Array) -> Array:
        """(elements, block, block): the geometric stiffness K_g, from ∫ N w′² dx."""
        weights = self.of_elements(axial_forces) * self.length[:, None]
        size = self.basis.size
        blocks = np.zeros((self.count, self.block, self.block))
        integrals = self.basis.geometric if weights.shape[1] == 2 else self.basis.parabolic
        stiffness = (weights @ integrals.reshape(-1, size * size)).reshape(-1, size, size)
        np.multiply(stiffness, self.pairs, out=blocks[:, self.forces :, self.forces :])
        return blocks

    def load_vector(self, loads: Loads) -> Array:
        vector = np.zeros(self.layout.size)
        nodes, local = self.layout.split(vector)
        member, shapes = self.mesh.member, self.basis
        applied = self.applied(loads)
        local[:, AXIAL] = loads.strain[member] * self.length
        if np.count_nonzero(self.sliding):
            held = loads.kept_force[member] * self.sliding / self.unit_force
            applied -= self.to_nodes(self.coupling[:, AXIAL] * held[:, None])
            # The force of a sliding element is switched off by a diagonal entry, through which it gets its held value.
            local[self.sliding, AXIAL] = (-held * self.energy[:, AXIAL, AXIAL])[self.sliding]
        nodes[:] = self.on_free_nodes(applied)
        if loads.has_line_loads:
            mean, rise = (each.imag[:, None] for each in self.line_loads(loads))
            work = ((mean + rise * (shapes.t - 0.5)) * shapes.weights * self.length[:, None]) @ shapes.deflection
            work[:, : shapes.chord + 1] = 0
            local[:, self.forces :] = work * self.active
        return vector + self.imposed(loads) if loads.imposes_bending else vector

    @cached_property
    def initial_slope(self) -> Array:
        """Of the imperfect frame, at the Gauss points: the lean, and a half sine wave to the member's left."""
        return self.bow_slope - self.frame.sway * self.direction[:, 1:] ** 2

    def slope_loads(self, axial_forces: Array, slope: Array) -> Array:
        """The load vector of axial forces that act on a given slope."""
        shapes = self.basis
        vector = np.zeros(self.layout.size)
        force = along(self.of_elements(axial_forces), shapes.t)
        work = (force * slope * shapes.weights * self.length[:, None]) @ shapes.slope
        self.layout.split(vector)[1][:, self.forces :] = -work * self.active
        return vector

    def truncation(self, blocks: Array, vectors: Array) -> Array:
        """(elements, vectors): the energy that goes when the degree is lowered by two."""
        highest = self.forces + self.basis.highest
        terms = vectors[self.layout.indices.take(highest, axis=1)]
        return (np.abs(diagonals(blocks).take(highest, axis=1))[:, None, :] @ terms**2)[:, 0]
