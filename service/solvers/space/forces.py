"""The forces in thin-walled members by first order, and the geometric stiffness that they give."""

from dataclasses import dataclass, replace

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.loads import force_offsets
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.numerics import chebyshev
from service.solvers.numerics.arrays import Array, diagonals, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.space.elements import Elements
from service.solvers.space.model import END_TWIST, END_V, END_W, TWIST, Loads, Members, V, W
from service.solvers.space.shapes import AXIAL, START_SLOPE, products
from service.solvers.space.varying_depth import EIY

NO_FORCE = 1e-13  # Rounding leaves this share of the largest load where a load goes straight into a support.

# N is positive in tension. My is positive where it compresses the top, and Mz where it compresses the side of +y.
# The torque is about the shear centre. Wagner's term is ∫σ·r² dA, and the lever that of the line loads.
NORMAL, MOMENT_Z, MOMENT_Y, TORQUE, WAGNER, LEVER = range(6)


@dataclass(frozen=True)
class Forces:
    elements: Elements
    values: Array  # (elements, 6, points), at the Gauss points
    end_lever: Array  # (elements, 2): the lever of all the forces on each end
    truncation: Array  # (elements,): the share of the energy that is in the two highest degrees
    rounding: float  # The relative rounding error of the moments.

    def plus(self, other: "Forces", factor: float) -> "Forces":
        return replace(
            self, values=self.values + factor * other.values, end_lever=self.end_lever + factor * other.end_lever
        )

    def times(self, factor: float) -> "Forces":
        return replace(self, values=factor * self.values, end_lever=factor * self.end_lever)

    @cached_property
    def size(self) -> float:
        return max(largest(self.values[:, :WAGNER]), largest(self.values[:, LEVER]), largest(self.end_lever))

    @cached_property
    def _series(self) -> Array:
        return self.elements.as_series(self.values)

    def at(self, member: Array, t: Array) -> Array:
        """Return (places, 6): the forces at fractions `t` of members."""
        return self.elements.evaluate(self._series, member, t)

    def on(self, elements: Elements) -> "Forces":
        """Return the same forces on other elements of the same members. On a coarser mesh they are approximate."""
        t, own = along(elements.mesh.span, elements.shapes.basis.t), self.elements
        values = self.at(elements.member.repeat(t.shape[1]), t.ravel()).reshape(*t.shape, 6).swapaxes(1, 2)
        levers = np.column_stack([self.end_lever[own.at_ends[:, end], end] for end in (0, 1)])
        return Forces(elements, values, levers[elements.member] * elements.at_ends, np.zeros(len(t)), self.rounding)

    def slopes_at(self, member: Array, t: Array) -> Array:
        """Return (places, 6): the derivatives of the forces along x, at fractions `t` of members."""
        elements = self.elements
        slopes = np.polynomial.chebyshev.chebder(self._series, axis=2) * (2 / elements.length[:, None, None])
        return elements.evaluate(slopes, member, t)

    def sampled(self, mesh: Mesh) -> Array:
        """Return (elements, 6, places): the forces at the Gauss points and ends of this mesh, or of a finer one."""
        if mesh is self.elements.mesh:
            return self._sampled
        t = along(mesh.span, self.elements.shapes.places)
        return self.at(np.repeat(mesh.member, t.shape[1]), t.ravel()).reshape(*t.shape, 6).swapaxes(1, 2)

    @cached_property
    def _sampled(self) -> Array:
        return self.values @ self.elements.shapes.to_places

    @cached_property
    def greatest_moments(self) -> Array:
        """Return (2, members): the largest magnitudes of My and of Mz along each member."""
        none, member = np.zeros(len(self.elements.members.length)), self.elements.member
        moments = self._series[:, MOMENT_Y], self._series[:, MOMENT_Z]
        return np.array([chebyshev.maxima(series, member) if series.any() else none for series in moments])

    @cached_property
    def shears(self) -> Array:
        """Return (elements, 2, points): the slopes of Mz and of My."""
        elements = self.elements
        slopes = np.polynomial.chebyshev.chebder(self._series[:, MOMENT_Z : MOMENT_Y + 1], axis=2)
        table = chebyshev.polynomials(2 * elements.shapes.basis.t - 1, slopes.shape[2])
        return slopes @ table.T * (2 / elements.length[:, None, None])

    @property
    def _torque(self) -> Array:
        """Return the torque about the line through the nodes."""
        elements, torque = self.elements, self.values[:, TORQUE]
        if not (elements.structure.torque_about_centroid and elements.members.shear_centre.any()):
            return torque
        ys, zs = elements.members.shear_centre[elements.member].T[:, :, None]
        return torque - ys * self.shears[:, 1] + zs * self.shears[:, 0]

    def geometric(self) -> Array:
        """Return (elements, block, block): the geometric stiffness, which is twice the second-order work

            ∫ N·(v′² + w′² + 2·zs·v′φ′ − 2·ys·w′φ′) + Wagner·φ′² + 2·φ·(Mz·w″ − My·v″) + T·(w′v″ − v′w″) + lever·φ² dx.

        That is Vlasov's form with Greenhill's term. A frame's members have [φ·(My·v′ − Mz·w′)] at their ends besides,
        and T about the centroid. It is then the second variation of an exact rod in its rotation vector θ,
        n·(½·θ×(θ×e₁) − θ×u′) − ½·m·(θ×θ′), with Wagner's term and without those in the axial strain.
        """
        elements, values = self.elements, self.values
        if varying := elements.structure.varying:
            kinks = elements.structure.joint_terms
            at_kinks = np.zeros_like(elements.at_ends) if kinks is None else kinks[elements.member]
            forces = values[:, [NORMAL, MOMENT_Y, LEVER]].swapaxes(0, 1)
            return elements.as_blocks(
                varying.second_order_work(elements.mesh, elements.length, forces, self.end_lever, at_kinks)
            )
        count, terms, points = elements.count, elements.mesh.terms, values.shape[2]
        # Half of each symmetric form: by the orders of the two derivatives, then (elements, 3, 3, points).
        halves = {(1, 1): against_slopes(elements.members, elements.member, values) / 2}
        halves[0, 2] = coupling = np.zeros((count, 3, 3, points))
        coupling[:, TWIST, V], coupling[:, TWIST, W] = -values[:, MOMENT_Y], values[:, MOMENT_Z]
        if (turning := self._torque).any():
            halves[1, 2] = torque = np.zeros_like(coupling)
            torque[:, W, V], torque[:, V, W] = turning / 2, -turning / 2
        if values[:, LEVER].any():
            halves[0, 0] = lever = np.zeros_like(coupling)
            lever[:, TWIST, TWIST] = values[:, LEVER] / 2
        length = elements.length[:, None, None, None]
        weights = np.concatenate([half * length ** (1 - sum(orders)) for orders, half in halves.items()], axis=3)
        if elements.at_pole.any():
            weights = np.einsum("eia,eijp,ejb->eabp", elements.from_pole, weights, elements.from_pole)
        pairs = weights.reshape(9 * count, -1) @ np.concatenate([products(terms, *orders) for orders in halves])
        if self.end_lever.any():
            ends = elements.shapes.end_values
            pairs[8::9] += self.end_lever / 2 @ (ends[:, :, None] * ends[:, None, :]).reshape(2, -1)
        if (joint_terms := elements.structure.joint_terms) is not None:
            at_joints = elements.at_ends & joint_terms[elements.member]
            shapes, sign = elements.shapes, at_joints * np.array([-0.5, 0.5]) / elements.length[:, None]
            ends = (shapes.end_values[:, :, None] * shapes.ties[START_SLOPE:, None, :]).reshape(2, -1)
            at_ends = sign * self._sampled[:, MOMENT_Y, [0, -1]] @ ends
            pairs[3 * TWIST + V :: 9] += at_ends
            if elements.at_pole.any():
                pairs[3 * TWIST + TWIST :: 9] += at_ends * elements.from_pole[:, V, TWIST, None]
            pairs[3 * TWIST + W :: 9] -= sign * self._sampled[:, MOMENT_Z, [0, -1]] @ ends
        half_blocks = elements.as_blocks(pairs)
        return half_blocks + half_blocks.swapaxes(1, 2)


def against_slopes(members: Members, member: Array, values: Array) -> Array:
    """Return (elements, 3, 3, points): the stiffness that the axial stresses give against v′, w′ and φ′."""
    normal, (ys, zs) = values[:, NORMAL], members.shear_centre[member].T[:, :, None]
    stiffness = np.zeros((len(values), 3, 3, values.shape[2]))
    stiffness[:, V, V] = stiffness[:, W, W] = normal
    stiffness[:, V, TWIST] = stiffness[:, TWIST, V] = normal * zs
    stiffness[:, W, TWIST] = stiffness[:, TWIST, W] = -normal * ys
    stiffness[:, TWIST, TWIST] = values[:, WAGNER]
    return stiffness


def _offsets(elements: Elements, line: Array, t: Array) -> Array:
    """Return (elements, t): an axial force or a torque minus its mean, under this line load (members, 2)."""
    start, end = along(line[elements.member], elements.mesh.span).T * elements.length
    return force_offsets((start + end) / 2, end - start, t)


def first_order(elements: Elements, loads: Loads) -> Forces:
    load = elements.load_vector(loads)
    return of_solution(elements, loads, load, *elements.solve(elements.unstressed, load))


def imposed_force(elements: Elements, loads: Loads) -> float:
    """Return the force that heat and settlements would cause if nothing gave way. Rounding leaves a share of it."""
    if not (loads.strain.any() or loads.settlement.any()):
        return 0.0
    stiffness = np.where(elements.members.rigid, 1.0, elements.members.EA)
    return max(largest(stiffness * loads.strain), float(stiffness.max()) * largest(loads.settlement))


def of_solution(
    elements: Elements, loads: Loads, load: Array, vector: Array, correction: Array, by_statics: bool = True
) -> Forces:
    """Return the forces of a solution `vector` for the load vector `load`.

    In first order, statics gives a more exact torque than the twist does.
    """
    least = NO_FORCE * max(largest(load), imposed_force(elements, loads))
    members, member, t = elements.members, elements.member, elements.shapes.basis.t
    _, slopes, curvatures, third = elements.fields(vector)
    values = np.empty((elements.count, 6, slopes.shape[2]))
    values[:, NORMAL] = elements.layout.split(vector)[1][:, AXIAL, None]
    if loads.along.any():
        values[:, NORMAL] += _offsets(elements, loads.along, t)
    values[:, MOMENT_Z : MOMENT_Y + 1] = members.bending[member] @ curvatures[:, :2]
    if varying := elements.structure.varying:
        values[:, MOMENT_Y] = varying.values(elements.mesh, t)[EIY] * curvatures[:, W]
    if by_statics and elements.structure.accuracy.torque_by_statics:
        offsets = _offsets(elements, loads.torque, np.append(t, 1))
        values[:, TORQUE] = elements.end_forces(vector)[:, 1, END_TWIST, None] + offsets[:, :-1] - offsets[:, -1:]
    else:
        warping = members.against_curvature[member, TWIST, TWIST, None]
        values[:, TORQUE] = members.GJ[member, None] * slopes[:, TWIST] - warping * third[:, TWIST]
    # Each kind of force is kept or cleared as a whole, so that what is kept stays smooth.
    present = np.abs(values[:, :WAGNER]).max(axis=(0, 2)) > least
    values[:, :WAGNER] *= present[:, None]
    values[:, WAGNER] = values[:, NORMAL] * members.polar_radius[member, None] ** 2
    values[:, LEVER] = elements.at_points(loads.line_lever)
    of_shears = _shear_levers(elements, loads, vector)
    end_lever = loads.end_lever[member] * elements.at_ends + of_shears * (np.abs(of_shears) > least)
    if not present[MOMENT_Z:].any():
        return Forces(elements, values, end_lever, np.zeros(elements.count), 0.0)
    values[:, WAGNER] += (members.wagner[member, None] @ curvatures[:, :2])[:, 0]
    # The error is judged against the fields' own energy, as that of the axial force or the springs could hide it.
    energies = elements.by_field(diagonals(elements.energy) * elements.layout.split(vector)[1] ** 2)
    if elements.shrink is not None:  # A rigid element counts as one of unit stiffness.
        energies /= elements.shrink.reshape(energies.shape) ** 2
    truncation = energies[:, :, elements.shapes.basis.highest].sum(axis=(1, 2)) / energies.sum()
    changed = elements.coordinates(correction)
    wrong = members.bending[member] @ changed[:, :2, elements.shapes.basis.curvatures] / elements.length[:, None, None]
    return Forces(elements, values, end_lever, truncation, largest(wrong) / largest(values[:, :WAGNER]))


def of_moment(elements: Elements, moment: Array, loads: Loads) -> Forces:
    """Return the forces of a moment My (elements, points) about a principal axis. Only the loads' levers are used."""
    values = np.zeros((elements.count, 6, moment.shape[1]))
    values[:, MOMENT_Y], values[:, LEVER] = moment, elements.at_points(loads.line_lever)
    values[:, WAGNER] = 2 * elements.members.monosymmetry[elements.member, 1:] * moment
    return Forces(elements, values, loads.end_lever[elements.member] * elements.at_ends, np.zeros(elements.count), 0.0)


def of_compression(elements: Elements, compression: Array) -> Forces:
    """Return the forces of a compression (members,) that is constant along each member."""
    return of_tension(elements, -compression[elements.member, None])


def of_tension(elements: Elements, tension: Array) -> Forces:
    """Return the forces of an axial tension alone, given as (elements, points) or (elements, 1)."""
    values = np.zeros((elements.count, 6, len(elements.shapes.basis.t)))
    values[:, NORMAL] = tension
    values[:, WAGNER] = values[:, NORMAL] * elements.members.polar_radius[elements.member, None] ** 2
    return Forces(elements, values, np.zeros((elements.count, 2)), np.zeros(elements.count), 0.0)


def _shear_levers(elements: Elements, loads: Loads, vector: Array) -> Array | float:
    """Return the levers of shear forces that cross a step in the shear centre, where they act like
    loads at a height.
    """
    offsets, member = elements.structure.offsets, elements.member
    if not offsets.any():
        return 0.0
    from_nodes = (elements.end_forces(vector) - loads.ends[member])[:, :, (END_V, END_W)]
    return (from_nodes * offsets[member]).sum(axis=2) * elements.at_ends
