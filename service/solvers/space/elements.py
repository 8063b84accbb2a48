"""The elastic matrices and load vectors of thin-walled elements, in the mixed form of numerics/layout.py.

An element's unknowns are its axial force, twelve forces that tie its three fields to the nodes, and the fields' own
coordinates. Its strain energy is Vlasov's, ½∫ EIz·v″² + 2·EIyz·v″w″ + EIy·w″² + EIw·φ″² + GJ·φ′² dx.
"""

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.refusals import LockedStrain, TooEntangled
from service.solvers.numerics import chebyshev
from service.solvers.numerics.arrays import Array, diagonals, largest
from service.solvers.numerics.factors import order_by_nodes
from service.solvers.numerics.layout import Layout
from service.solvers.numerics.refusal import TooFine
from service.solvers.numerics.saddle import Saddle
from service.solvers.space import model
from service.solvers.space.model import TWIST, Loads, Structure, V, lifted
from service.solvers.space.rigid import RigidConstraints, shrinking
from service.solvers.space.shapes import AXIAL, END_SLOPE, FORCES, RISE, START_SLOPE, shapes

# As a share of the longest member. So short an element is a million times as stiff, and would swamp others in a sum.
SHORT_ELEMENT = 1e-2
# As a share of the longest member. With a shorter element the stiffness method would keep fewer than seven digits.
TINY_ELEMENT = 1e-3
# The limit on the operations of one factorisation, which nothing can interrupt. They take a few seconds.
MOST_WORK = 1e10

_SLOPES = 1 + 4 * np.arange(3) + np.array([[START_SLOPE], [END_SLOPE]])  # (ends, fields): the forces that tie them
_DENSE_UNKNOWNS = 250  # This covers a span with a boundary layer at each end.
# The limit on the entries of all blocks. The pencil and its factors take about 100 bytes for each.
_MOST_ENTRIES = 6_000_000


def _tied() -> Array:
    """Return (13, 14): the combination of both ends' quantities that each of an element's forces ties."""
    tied = np.zeros((FORCES, 2, 7))
    tied[AXIAL, :, model.END_U] = -1, 1
    fields = (
        (model.END_V, model.END_TURN_Z, 1),
        (model.END_W, model.END_TURN_Y, -1),
        (model.END_TWIST, model.END_WARPING, 1),
    )
    for rows, (value, slope, sign) in zip(tied[1:].reshape(3, 4, 2, 7), fields, strict=True):
        rows[:START_SLOPE, :, value] = (0.5, 0.5), (-1, 1)
        rows[START_SLOPE:, :, slope] = sign * np.eye(2)
    return tied.reshape(FORCES, 14)


_TIED = _tied()


class Elements:
    def __init__(self, structure: Structure, mesh: Mesh) -> None:
        self.structure, self.mesh, self.member = structure, mesh, mesh.member
        self.members, self.shapes, self.count = structure.members, shapes(mesh.terms), len(mesh.member)
        self.block = FORCES + 3 * self.shapes.size
        if self.count * self.block**2 > _MOST_ENTRIES:
            raise TooFine(_MOST_ENTRIES // self.block)
        self.length = lengths(structure, mesh)
        self.at_ends = mesh.span == (0, 1)  # (elements, 2): where an element's end is its member's
        # (elements, 3): a field that is restrained all along keeps its coordinates, but nothing depends on them.
        self.moves = ~self.members.restrained[self.member]
        self.at_pole = self._bedding_governs() | ~self.moves[:, V]
        self.from_pole = lifted(self.members.pole[self.member] * self.at_pole) * self.moves[:, None, :]
        # (elements, coordinates): the mean counts as it is, and slopes by the element's length.
        self.sizes = np.repeat(self.length[:, None], self.shapes.size, axis=1)
        self.sizes[:, 0] = 1
        self.carried = np.ones((self.count, FORCES))
        self.carried[:, _SLOPES[:, TWIST]] = self.members.warps[self.member, None]
        self.carried[:, 1:] *= self.moves.repeat(4, axis=1)
        if structure.released is not None:
            self.carried[:, _SLOPES] *= ~(structure.released[self.member] & self.at_ends[:, :, None])
        if structure.slack is not None:
            self.carried[:, AXIAL] = ~structure.slack[self.member]
        self.joint_flexibility = np.zeros((self.count, 2, 2))  # As `Structure.joint_flexibility`, for the elements.
        if structure.joint_flexibility is not None:
            self.joint_flexibility = structure.joint_flexibility[self.member] * self.at_ends[:, :, None]
        # Each rigid element is a whole member of the structure.
        self.rigid = np.flatnonzero(self.members.rigid[self.member])
        # (elements, 3 × coordinates), where some are rigid: a further factor on the coordinates
        self.shrink: Array | None = None
        if len(self.rigid):
            self.shrink = shrinking(self.members.rigid[self.member], self.shapes.size).reshape(self.count, -1)
        self.constraints: RigidConstraints | None = None
        self.layout = self._layout()
        self.energy = self._energy()
        self.unstressed = Saddle(self.layout, self._mixed())

    def stressed(self, geometric: Array) -> Saddle:
        return Saddle(self.layout, self.unstressed.blocks + geometric)

    def on(self, mesh: Mesh) -> "Elements":
        if mesh is self.mesh:
            return self
        self.unstressed.release()  # A result may still refer to these elements.
        return Elements(self.structure, mesh)

    def _bedding_governs(self) -> Array:
        """Mark the elements whose coordinates are taken at the pole. In a short one, bending would cancel in those."""
        bedding, square = self.members.bedding[self.member, :, V, V], self.length**2
        return (bedding[:, 0] * square + bedding[:, 1]) * square > self.members.bending[self.member, V, V]

    def _layout(self) -> Layout:
        """Return the layout. Nodes inside members come last, and have the members' own quantities as freedoms."""
        structure, inner = self.structure, np.flatnonzero(~self.at_ends[:, 1])
        freedoms, joints = structure.freedoms[self.member], structure.joints[self.member]
        slots = freedoms.shape[2]
        added = len(structure.held) + np.arange(slots * len(inner)).reshape(-1, slots)
        freedoms[inner, 1] = freedoms[inner + 1, 0] = added
        joints[~self.at_ends] = np.eye(7, slots)
        self._joints, freedoms = joints, freedoms.reshape(self.count, -1)
        coupling = np.concatenate([_TIED[:, :7] @ joints[:, 0], _TIED[:, 7:] @ joints[:, 1]], axis=2)
        coupling *= self.carried[:, :, None]
        ties = np.bincount(freedoms.ravel(), np.abs(coupling).sum(axis=1).ravel(), len(structure.held) + added.size)
        held = ties == 0  # An example is warping at a node where no member warps.
        held[: len(structure.held)] &= structure.springs == 0
        held[: len(structure.held)] |= structure.held
        self.free = ~held
        springs = np.where(held, 1.0, np.append(structure.springs, np.zeros(added.size)))
        coupling *= self.free[freedoms][:, None, :]
        exact, redundant = np.zeros((2, self.count, FORCES), bool)
        if len(rigid := self.rigid):
            fixed = (self.carried[:, _SLOPES[:, :TWIST]] > 0) & (self.joint_flexibility == 0)
            self.constraints = RigidConstraints(
                coupling[rigid], freedoms[rigid], len(held), self.length[rigid], fixed[rigid], structure.skew
            )
            exact[rigid], redundant[rigid] = self.constraints.exact, self.constraints.redundant_forces
        stiff, may_condense = self.length < SHORT_ELEMENT, bool(self.length.min() > TINY_ELEMENT)
        order, work = (None, 0.0) if structure.is_chain else order_by_nodes(freedoms.reshape(-1, 2, slots), len(held))
        if work > MOST_WORK:
            raise TooEntangled
        return Layout(
            springs, freedoms, coupling, self.block, exact, redundant, stiff, _DENSE_UNKNOWNS, may_condense, order
        )

    def as_blocks(self, pairs: Array) -> Array:
        """Return blocks (elements, block, block) from integrals (elements, 3, 3, coordinates²) by pairs of fields.

        The integrals are for a length of 1.
        """
        size = self.shapes.size
        blocks = np.zeros((self.count, self.block, self.block))
        pairs, sizes = pairs.reshape(-1, 3, 3, size, size), self.sizes[:, :, None] * self.sizes[:, None, :]
        if not self.moves.all():
            pairs = pairs * (self.moves[:, :, None] & self.moves[:, None, :])[..., None, None]
        # This is a view, as it only splits axes.
        by_fields = blocks[:, FORCES:, FORCES:].reshape(self.count, 3, size, 3, size)
        np.multiply(pairs, sizes[:, None, None], out=by_fields.swapaxes(2, 3))
        if self.shrink is not None:
            blocks[:, FORCES:, FORCES:] *= self.shrink[:, :, None] * self.shrink[:, None, :]
        return blocks

    def _of_uniform_members(self) -> Array:
        """Return the integrals of twice the strain energy, for `as_blocks`."""
        members, member, lift = self.members, self.member, self.from_pole
        curvature = lift.swapaxes(1, 2) @ members.against_curvature[member] @ lift
        bedding = np.where(self.at_pole[:, None, None, None], members.bedding[member], members.central_bedding[member])
        stiffness = np.concatenate([bedding, curvature[:, None]], axis=1)
        stiffness[:, 1, TWIST, TWIST] += members.GJ[member]
        stiffness *= (self.length[:, None] ** np.array([1, -1, -3]))[:, :, None, None]
        return stiffness.reshape(-1, 3, 9).swapaxes(1, 2) @ self.shapes.squares

    def _energy(self) -> Array:
        """Return (elements, block, block): twice the strain energy."""
        members, member, varying = self.members, self.member, self.structure.varying
        blocks = self.as_blocks(
            varying.strain_energy(self.mesh, self.length) if varying else self._of_uniform_members()
        )
        diagonals(blocks)[:, FORCES:] += ~self.moves.repeat(self.shapes.size, axis=1)
        flexibility = diagonals(blocks)[:, :FORCES]
        flexibility[:] = 1 - self.carried  # A force that is switched off gets an equation of its own.
        flexibility[:, AXIAL] += self.carried[:, AXIAL] * self.length / members.EA[member]
        flexibility[:, _SLOPES[:, :TWIST]] += self.joint_flexibility
        return blocks

    def of_uniform_torsion(self, share: Array) -> Array:
        """Return (elements, block, block): this share (elements,) of the stiffness GJ."""
        pairs = np.zeros((self.count, 9, self.shapes.size**2))
        pairs[:, 3 * TWIST + TWIST] = np.outer(
            share * self.members.GJ[self.member] / self.length, self.shapes.squares[1]
        )
        return self.as_blocks(pairs)

    def _mixed(self) -> Array:
        blocks = self.energy.copy()
        diagonals(blocks)[:, :FORCES] *= -1
        ties = np.repeat(self.shapes.ties[None], self.count, axis=0)
        ties[:, RISE] *= self.length[:, None]
        links = (self.from_pole[:, :, None, :, None] * ties[:, None, :, None, :]).reshape(self.count, FORCES - 1, -1)
        if self.shrink is not None:
            links *= self.shrink[:, None]
        blocks[:, 1:FORCES, FORCES:] = -links * self.carried[:, 1:, None]
        blocks[:, FORCES:, 1:FORCES] = blocks[:, 1:FORCES, FORCES:].swapaxes(1, 2)
        return blocks

    def at_points(self, values: Array) -> Array:
        """Interpolate values (members, 2 or 3) along the members to (elements, points)."""
        if values.shape[1] > 2:
            return along(values[self.member], along(self.mesh.span, self.shapes.basis.t))
        return along(along(values[self.member], self.mesh.span), self.shapes.basis.t)

    def on_nodes(self, at_ends: Array) -> Array:
        """Add up forces (elements, 2, 7) on the elements' end quantities at the node freedoms."""
        return np.bincount(
            self.layout.freedoms.ravel(), (at_ends[:, :, None, :] @ self._joints).ravel(), len(self.free)
        )

    def applied(self, loads: Loads) -> Array:
        """Return the applied loads at all node freedoms, the restrained ones included."""
        at_ends = loads.ends[self.member] * self.at_ends[:, :, None]
        if loads.along.any():
            shares = along(loads.along[self.member], self.mesh.span) @ np.array([[2, 1], [1, 2]]) / 6
            at_ends[:, :, model.END_U] += shares * self.length[:, None]
        applied = self.on_nodes(at_ends)
        applied[: len(loads.nodal)] += loads.nodal
        return applied

    def work_of(self, density: Array, order: int = 0) -> Array:
        """Return the work (elements, coordinates) of a density (elements, 3, points) on a derivative of the fields."""
        work = self.from_pole.swapaxes(1, 2) @ ((density * self.shapes.basis.weights) @ self.shapes.derivatives[order])
        scaled: Array = work * (self.sizes * self.length[:, None] ** (1 - order))[:, None]
        return scaled.reshape(self.count, -1) * (1 if self.shrink is None else self.shrink)

    def load_vector(self, loads: Loads) -> Array:
        vector = np.zeros(self.layout.size)
        nodes, local = self.layout.split(vector)
        nodes[:] = self.applied(loads) * self.free
        if loads.line.any() or loads.torque.any():
            lines = loads.line[:, :, 0], loads.line[:, :, 1], loads.torque
            local[:, FORCES:] = self.work_of(np.stack(list(map(self.at_points, lines)), axis=1))
        if loads.strain.any() or loads.settlement.any():
            self._impose(loads, vector)
        return vector

    def _impose(self, loads: Loads, vector: Array) -> None:
        """Add heat and settlements to a load vector. A restrained freedom's equation is 1·u = its load."""
        moved, (nodes, local) = np.zeros(len(vector)), self.layout.split(vector)
        moved[: len(loads.settlement)] = loads.settlement
        stretch = loads.strain[self.member] * self.length
        local[:, :FORCES] = -self.end_motions(moved).reshape(-1, 14) @ _TIED.T
        local[:, AXIAL] += stretch
        local[:, :FORCES] *= self.carried
        nodes += moved[: len(nodes)]
        size = max(largest(stretch), largest(moved))
        if self.constraints and (locked := self.constraints.locked(local[self.rigid, :FORCES], size)) is not None:
            assert self.structure.given_member is not None
            raise LockedStrain(int(self.structure.given_member[self.member[self.rigid[locked]]]), bool(moved.any()))

    def solve(self, system: Saddle, load: Array) -> tuple[Array, Array]:
        """Return the solution for a load vector, and its last correction, which measures its error."""
        solution, correction = (each[:, 0] for each in system.refine(load[:, None]))
        return self.without_self_stress(solution), self.without_self_stress(correction)

    def without_self_stress(self, vector: Array) -> Array:
        """Settle the statically indeterminate forces in rigid members. The vector is changed, and returned."""
        if self.constraints and self.constraints.redundant.any() and self.shrink is not None:
            local, rigid = self.layout.split(vector)[1], self.rigid
            # This radius stays the same when a member is split.
            radius, blocks = self.length.sum() / 100, self.unstressed.blocks[rigid]
            local[rigid] = self.constraints.without_self_stress(local[rigid], blocks, self.shrink[rigid[0]] < 1, radius)
        return vector

    def in_modes(self, geometric: Array) -> Array:
        """Clear the terms of these blocks on motions that rigid members do not have, where rounding
        would make a mode.
        """
        if self.constraints:
            moves = np.zeros((len(self.rigid), 3, self.shapes.size))
            moves[:, [0, 1, TWIST], [1, 1, 0]] = self.constraints.can_turn
            kept = moves.reshape(len(moves), -1)
            geometric[self.rigid, FORCES:, FORCES:] *= kept[:, :, None] * kept[:, None, :]
        return geometric

    def end_motions(self, vector: Array) -> Array:
        """Return (elements, 2, 7): the quantities of the elements' ends, as the nodes give them."""
        return (self._joints @ vector[self.layout.freedoms].reshape(self.count, 2, -1, 1))[..., 0]

    def by_field(self, blocks: Array) -> Array:
        """Reshape (elements, block, …) to (elements, 3, coordinates, …), leaving out the forces."""
        return blocks[:, FORCES:].reshape(self.count, 3, self.shapes.size, *blocks.shape[2:])

    def coordinates(self, vector: Array) -> Array:
        """Return (elements, 3, coordinates): the coordinates of v, w and φ at the shear centre, for a length of 1."""
        own = self.by_field(self.layout.split(vector)[1])
        return self.from_pole @ (own if self.shrink is None else own * self.shrink.reshape(own.shape))

    def fields(self, vector: Array) -> Array:
        """Return (4, elements, 3, points): v, w and φ at the Gauss points, and their first three derivatives."""
        coordinates = self.coordinates(vector) * self.sizes[:, None]
        per_length = self.length ** -np.arange(4)[:, None]
        return coordinates @ self.shapes.derivatives.swapaxes(1, 2)[:, None] * per_length[:, :, None, None]

    def end_forces(self, vector: Array) -> Array:
        """Return (elements, 2, 7): the forces on each end's quantities."""
        forces: Array = self.layout.split(vector)[1][:, :FORCES] @ _TIED
        return forces.reshape(-1, 2, 7)

    def as_series(self, values: Array) -> Array:
        """Convert values (elements, …, points) at the Gauss points to Chebyshev series."""
        return values @ self.shapes.basis.to_series.T

    def evaluate(self, series: Array, member: Array, t: Array) -> Array:
        """Return (places, k): the values of Chebyshev series (elements, k, terms) at fractions `t` of members."""
        element, xi = self.mesh.locate(member, t)
        return (series[element] @ chebyshev.polynomials(xi, series.shape[2])[:, :, None])[..., 0]


def lengths(structure: Structure, mesh: Mesh) -> Array:
    return structure.members.length[mesh.member] * (mesh.span[:, 1] - mesh.span[:, 0])
