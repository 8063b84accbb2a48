"""The matrices and load vectors of small-displacement theory."""

from collections import defaultdict
from copy import copy

import numpy as np

from service.solvers.frames.elastic.assembly import AXIAL, BEDDING, END_MOMENT, MOMENTS, SHEAR, START_MOMENT, Chain
from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.basis import basis
from service.solvers.frames.elastic.counted import Counted
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.elastic.model import Frame
from service.solvers.numerics.arrays import Array, diagonals
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.eigen.recycling import RecycledSearch
from service.solvers.numerics.saddle import Saddle


class Elements(Chain):
    """Linear elements. Axial forces are arrays (members, 2 or 3) in newtons, tension positive; see axial.py."""

    # These two are kept from one set of loads to the next, which they make cheaper.
    nearby: Saddle | None = None  # The latest stressed system that was factored.
    for_factors: "Elements | None" = None  # The finer elements that the latest buckling factor needed.

    def __init__(self, constraints: Constraints, mesh: Mesh, counted: defaultdict[int, Counted] | None = None) -> None:
        """Build the elements of a mesh. `counted` holds the mode counts from other meshes, by number of modes."""
        frame, member = constraints.frame, mesh.member
        self.counted = defaultdict(Counted) if counted is None else counted
        bedded, sheared = frame.foundation[member] > 0, np.isfinite(frame.GA[member])
        shapes = basis(mesh.terms, bool(sheared.any()), bool(bedded.any()))
        super().__init__(constraints, mesh, shapes)
        self.foundation = frame.foundation[member] * (self.unit_length**2 / self.unit_force)
        self.shear_stiffness = frame.GA[member] / self.unit_force
        self.active[~sheared, shapes.shears] = 0
        self.active[~bedded, : shapes.chord] = 0
        # A 0 switches a force off: at a hinge, in a member that is free to shorten, or with no foundation.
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
        return self if mesh is self.mesh else Elements(self.constraints, mesh, self.counted)

    def of_altered(self, frame: Frame) -> "Elements":
        """Return the same elements for a frame that `Frame.altered` has made of theirs."""
        other, stale = copy(self), ["bow_slope", "initial_slope", "for_factors"]
        if frame.EI is not self.frame.EI:
            stale += ["energy", "blocks", "unstressed", "search"]
        for name in stale:
            vars(other).pop(name, None)
        other.constraints = copy(self.constraints)
        other.frame = other.constraints.frame = frame
        return other

    @cached_property
    def search(self) -> RecycledSearch:
        return RecycledSearch(self.layout.size)

    @cached_property
    def energy(self) -> Array:
        """Return (elements, block, block): twice the strain energy, with flexibilities for forces and stiffnesses for
        shapes.
        """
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
        """Return the energy matrix's diagonal as one column, or None if a taper or a foundation makes it full."""
        if self.frame.tapered or self.basis.chord:
            return None
        return np.concatenate([self.layout.springs, diagonals(self.energy).ravel()])[:, None]

    @cached_property
    def blocks(self) -> Array:
        """Return (elements, block, block) in mixed form: −flexibilities, stiffnesses and their compatibility."""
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
        """Return (elements, block, block): the geometric stiffness K_g, from ∫ N w′² dx."""
        weights = self.of_elements(axial_forces) * self.length[:, None]
        size = self.basis.size
        blocks = np.zeros((self.count, self.block, self.block))
        stiffness = (weights @ self._integrals(weights).reshape(-1, size * size)).reshape(-1, size, size)
        np.multiply(stiffness, self.pairs, out=blocks[:, self.forces :, self.forces :])
        return blocks

    def geometric_diagonals(self, axial_forces: Array) -> Array:
        """Return (elements, block): the diagonals of `geometric`."""
        weights, entries = self.of_elements(axial_forces) * self.length[:, None], np.zeros((self.count, self.block))
        entries[:, self.forces :] = weights @ diagonals(self._integrals(weights)) * self.active
        return entries

    def _integrals(self, weights: Array) -> Array:
        return self.basis.geometric if weights.shape[1] == 2 else self.basis.parabolic

    def load_vector(self, loads: Loads) -> Array:
        vector = np.zeros(self.layout.size)
        nodes, local = self.layout.split(vector)
        member, shapes = self.mesh.member, self.basis
        applied = self.applied(loads)
        local[:, AXIAL] = loads.strain[member] * self.length
        if np.count_nonzero(self.sliding):
            held = loads.kept_force[member] * self.sliding / self.unit_force
            applied -= self.to_nodes(self.coupling[:, AXIAL] * held[:, None])
            # A sliding element's force is switched off by a diagonal entry, through which it also gets its kept value.
            local[self.sliding, AXIAL] = (-held * self.energy[:, AXIAL, AXIAL])[self.sliding]
        nodes[:] = self.on_free_nodes(applied)
        if loads.has_line_loads:
            mean, rise = (each.imag[:, None] for each in self.line_loads(loads))
            work = ((mean + rise * (shapes.t - 0.5)) * shapes.weights * self.length[:, None]) @ shapes.deflection
            work[:, : shapes.chord + 1] = 0
            local[:, self.forces :] = work * self.active
            if self.flexibility_along is not None:
                stretch = (self.force_offsets(loads).real * self.flexibility_along) @ shapes.weights
                local[:, AXIAL] += stretch * self.length * ~self.sliding
        return vector + self.imposed(loads) if loads.imposes_bending else vector

    @cached_property
    def initial_slope(self) -> Array:
        """Return the slope of the sway and bow imperfections at the Gauss points."""
        return self.bow_slope - self.frame.sway * self.direction[:, 1:] ** 2

    def slope_loads(self, axial_forces: Array, slope: Array) -> Array:
        """Return the load vector of axial forces that act on a given slope."""
        shapes = self.basis
        vector = np.zeros(self.layout.size)
        force = along(self.of_elements(axial_forces) * self.length[:, None], shapes.t)
        work = (force * slope) @ (shapes.slope * -shapes.weights[:, None])
        np.multiply(work, self.active, out=self.layout.split(vector)[1][:, self.forces :])
        return vector

    def truncation(self, entries: Array, vectors: Array) -> Array:
        """Return (elements, vectors): the energy in the two highest terms. `entries` are the blocks' diagonals."""
        highest = self.forces + self.basis.highest
        terms = vectors[self.layout.indices.take(highest, axis=1)]
        return (np.abs(entries.take(highest, axis=1))[:, None, :] @ terms**2)[:, 0]
