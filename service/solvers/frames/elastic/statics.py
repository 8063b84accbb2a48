"""Equilibrium under given loads, and the forces and displacements along members that follow from it."""

from dataclasses import dataclass

import numpy as np

from service.solvers.frames.elastic.assembly import AXIAL, BEDDING, END_MOMENT, MOMENTS, SHEAR, START_MOMENT
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.kinematics import Constraints, refuse_mechanism, refuse_moments_on_pins
from service.solvers.frames.elastic.mesh import Mesh, fitted
from service.solvers.frames.elastic.model import Frame, Loads, along
from service.solvers.frames.tolerances import (
    NO_DISPLACEMENT,
    ROUNDED_FORCE,
    ROUNDED_SUM,
    SETTLED_SOLVE,
    STATE_TRUNCATION,
)
from service.solvers.numerics import chebyshev
from service.solvers.numerics.arrays import Array, denoised, largest, noise
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refinement import Finer, refined
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.saddle import Saddle
from service.solvers.numerics.tolerances import EPSILON


def prepare(frame: Frame) -> Elements:
    refuse_mechanism(frame)
    return Elements(Constraints(frame), fitted(frame, Mesh.whole_members(frame)))


@dataclass(frozen=True)
class Shape:
    """A displacement of the frame, in metres and radians. Values along members are (elements, Gauss points)."""

    elements: Elements
    vector: Array  # (unknowns,)

    @cached_property
    def _parts(self) -> tuple[Array, Array, Array]:
        """Dimensionless: the mesh's nodes (nodes, 3), and the elements' forces and coordinates (elements, few)."""
        elements = self.elements
        nodes, local = elements.layout.split(self.vector)
        return nodes.reshape(-1, 3), local[:, : elements.forces], local[:, elements.forces :]

    @property
    def nodes(self) -> Array:
        """(nodes, 3): ux, uy and the rotation."""
        nodes: Array = self._parts[0][: len(self.elements.frame.xy)] * self.elements.motion_units
        return nodes

    @property
    def stretch(self) -> Array:
        """By how much the ends of each member move apart."""
        frame = self.elements.frame
        start, end = self.nodes[frame.ends.T, :2]
        stretch: Array = ((end - start) * frame.direction).sum(axis=1)
        return stretch

    @cached_property
    def slope(self) -> Array:
        slope: Array = self._parts[2] @ self.elements.basis.slope.T
        return slope

    def _between_ends(self, axis: Array) -> Array:
        at_ends = (self._parts[0][self.elements.ends, :2] * axis[:, None, :]).sum(axis=2)
        return along(at_ends, self.elements.basis.t)

    @cached_property
    def across(self) -> Array:
        """The deflection at the Gauss points."""
        elements = self.elements
        first = elements.basis.chord + 1
        from_chord = self._parts[2][:, first:] @ elements.basis.deflection[:, first:].T * elements.length[:, None]
        across: Array = (self._between_ends(elements.normal) + from_chord) * elements.unit_length
        return across

    @property
    def lengthwise(self) -> Array:
        return self._between_ends(self.elements.direction) * self.elements.unit_length

    @property
    def translations(self) -> Array:
        """(2, elements, Gauss points): ux and uy."""
        elements = self.elements
        both: Array = elements.direction.T[:, :, None] * self.lengthwise + elements.normal.T[:, :, None] * self.across
        return both

    def as_series(self, values: Array) -> Array:
        coefficients: Array = values @ self.elements.basis.to_series.T
        return coefficients

    def sample(self, values: Array, member: Array, t: Array) -> Array:
        """Interpolate values at the Gauss points to the fractions `t` of members."""
        element, xi = self.elements.mesh.locate(member, t)
        coefficients = self.as_series(values)
        samples: Array = (coefficients[..., element, :] * chebyshev.polynomials(xi, coefficients.shape[-1])).sum(
            axis=-1
        )
        return samples

    def stations(self, values: Array, count: int) -> Array:
        """The same at `count` evenly spaced stations on every member."""
        members, t = len(self.elements.frame.ends), np.linspace(0, 1, count)
        coefficients = self.as_series(values)
        whole = self.elements.share == 1
        result = np.empty((*values.shape[:-2], members, count))
        table = chebyshev.polynomials(2 * t - 1, coefficients.shape[-1])
        result[..., self.elements.mesh.member[whole], :] = coefficients[..., whole, :] @ table.T
        for member in np.unique(self.elements.mesh.member[~whole]):
            element, xi = self.elements.mesh.locate(np.full(count, member), t)
            result[..., member, :] = (coefficients[..., element, :] * chebyshev.polynomials(xi, table.shape[1])).sum(-1)
        return result

    def station_translations(self, count: int) -> Array:
        """(2, members, count): ux and uy, which at a member's ends are its nodes' to the last digit."""
        both = self.stations(self.translations, count)
        both[:, :, [0, -1]] = self.nodes[self.elements.frame.ends, :2].transpose(2, 0, 1)
        return both

    def maxima(self, values: Array) -> Array:
        return chebyshev.maxima(self.as_series(values), self.elements.mesh.member)


@dataclass(frozen=True)
class State(Shape):
    """An equilibrium, in newtons too. Moments are positive where they stretch a member's right-hand side."""

    loads: Loads
    correction: Array  # the last one that the vector got
    acting: Array | None = None  # the axial forces whose effect on bending is in the equilibrium
    deflected: bool = False  # whether they act on the deflection, or on the imperfections alone

    @property
    def lengthwise(self) -> Array:
        elements, t = self.elements, self.elements.basis.t
        stretch = elements.line_loads(self.loads)[1] * elements.length**2 * elements.axial_flexibility / 2
        lengthwise: Array = super().lengthwise + stretch[:, None] * t * (1 - t) * elements.unit_length
        return lengthwise

    @cached_property
    def _member_forces(self) -> tuple[Array, Array]:
        """Each element's forces, with any open self-stress settled, and each member's mean axial force."""
        elements, forces = self.elements, self._parts[1].copy()
        member, frame = elements.mesh.member, elements.frame
        if elements.constraints.redundant.any():
            natural = np.zeros((len(frame.ends), 3))
            natural[:, 0] = np.bincount(member, forces[:, AXIAL] * elements.share)
            natural[member, 1:] = forces[:, MOMENTS] * elements.unit_length
            surplus = elements.constraints.self_stress(natural)[member]
            forces[:, AXIAL] -= surplus[:, 0]
            forces[:, MOMENTS] -= surplus[:, 1:] / elements.unit_length
            forces[:, SHEAR] += surplus[:, 1:].sum(axis=1) / frame.length[member]
        return forces, np.bincount(member, forces[:, AXIAL] * elements.share) * elements.unit_force

    @cached_property
    def force_scale(self) -> float:
        elements, forces = self.elements, self._member_forces[0]
        moments = largest(forces[:, MOMENTS]) * elements.unit_length / elements.frame.extent
        return max(largest(forces[:, :START_MOMENT]), moments) * elements.unit_force

    @cached_property
    def axial_noise(self) -> float:
        """An axial force up to this size may be rounding: of the solve, or of the directions of members."""
        elements, frame = self.elements, self.elements.frame
        solve = largest(elements.layout.split(self.correction)[1][:, AXIAL][~elements.layout.redundant[:, AXIAL]])
        restraint = largest(self.loads.strain * np.where(np.isinf(frame.EA), 0.0, frame.EA))
        rounding = ROUNDED_FORCE * ((EPSILON + frame.skew) * self.force_scale + EPSILON * restraint)
        return float(8 * solve * elements.unit_force + rounding)

    @cached_property
    def axial_forces(self) -> Array:
        """(members, 2): at the start and at the end."""
        drop = self.loads.axial_drop(self.elements.frame)
        forces = self._member_forces[1][:, None] + drop[:, None] * np.array([0.5, -0.5])
        return np.where(np.abs(forces) <= self.axial_noise, 0.0, forces)

    @property
    def largest_axial_forces(self) -> Array:
        """Each member's of largest magnitude, with its sign."""
        start, end = self.axial_forces.T
        forces: Array = np.where(np.abs(start) >= np.abs(end), start, end)
        return forces

    @property
    def compression(self) -> Array:
        """Each member's largest; 0 where it has none."""
        compression: Array = np.maximum(-self.axial_forces.min(axis=1), 0)
        return compression

    @cached_property
    def shear(self) -> Array:
        """dM/ds at the Gauss points, from the equilibrium of the piece of element before each."""
        elements, forces, shapes = self.elements, self._member_forces[0], self.elements.basis
        length, load = elements.length[:, None], elements.line_loads(self.loads)[2][:, None]
        shear = -forces[:, SHEAR, None] + load * length * (shapes.t - 0.5)
        if shapes.chord:
            bedding = elements.foundation[:, None] * self.across / elements.unit_length
            shear += forces[:, BEDDING, None] / 2 - length * (bedding @ shapes.integrate.T)
        if self.acting is not None:
            slope = elements.initial_slope + self.slope * self.deflected
            shear += along(elements.axial_at_ends(self.acting), shapes.t) * slope
        force: Array = shear * elements.unit_force
        return force

    @cached_property
    def moment(self) -> Array:
        elements = self.elements
        start = -self._member_forces[0][:, START_MOMENT, None] * elements.unit_moment
        rise = (self.shear @ elements.basis.integrate.T) * elements.length[:, None] * elements.unit_length
        moment: Array = start + rise
        return moment

    @property
    def end_moments(self) -> Array:
        """(members, 2): at the start and at the end; exactly zero at a hinge."""
        elements, forces, span = self.elements, self._member_forces[0], self.elements.mesh.span
        moments = np.column_stack([-forces[span[:, 0] == 0, START_MOMENT], forces[span[:, 1] == 1, END_MOMENT]])
        return np.where(elements.frame.joints > 0, moments * elements.unit_moment, 0.0)

    @property
    def reactions(self) -> Array:
        """(nodes, 3): what supports and springs exert on the frame."""
        elements, frame = self.elements, self.elements.frame
        resisted = elements.to_nodes(np.einsum("ef,efj->ej", self._member_forces[0], elements.coupling))
        unbalanced = (resisted - elements.applied(self.loads))[: len(frame.xy)] * elements.node_units
        reactions = np.where(frame.restrained, unbalanced, -frame.springs * self.nodes)
        return np.hstack([self.clean_forces(reactions[:, :2]), self.clean_moments(reactions[:, 2:])])

    @cached_property
    def max_moments(self) -> Array:
        return self.clean_moments(self.maxima(self.moment))

    def clean_forces(self, forces: Array) -> Array:
        return denoised(forces, self.force_scale / 10)

    def clean_moments(self, moments: Array) -> Array:
        return denoised(moments, max(largest(self.moment), self.force_scale * self.elements.frame.length.min() / 10))

    def or_finer(self) -> "State | Finer[Mesh]":
        """Itself, where the two highest terms hold next to none of the energy."""
        elements, column = self.elements, self.vector[:, None]
        energy = float(np.vdot(column, elements.energy_times(elements.energy, column)))
        stiffness = np.abs(elements.energy)
        if self.acting is not None and self.deflected:
            stiffness += np.abs(elements.geometric(self.acting))
        # With no strain at all, as in a heated cantilever, the terms hold nothing but rounding.
        above_rounding = np.maximum(np.abs(column) - ROUNDED_SUM * largest(self._parts[0]), 0)
        errors = elements.truncation(stiffness, above_rounding)[:, 0]
        if errors.sum() <= STATE_TRUNCATION * energy:
            return self
        return Finer(elements.mesh.improved(errors / energy, STATE_TRUNCATION))


def equilibrium(
    elements: Elements, loads: Loads, acting: Array | None = None, deflected: bool = False, extra: Array | None = None
) -> State:
    """One linear solve on this mesh. `extra` is added to the load vector."""
    frame = elements.frame
    refuse_moments_on_pins(frame, loads)
    elements.constraints.refuse_locked_strain(loads.strain)
    vector, system = elements.load_vector(loads), elements.unstressed
    if extra is not None:
        vector += extra
    if acting is not None and frame.imperfect:
        vector += elements.slope_loads(acting, elements.initial_slope)
    if acting is not None and deflected:
        system = Saddle(elements.layout, elements.blocks + elements.geometric(acting))
    solution, correction = system.refine(vector[:, None])
    state = State(elements, solution[:, 0], loads, correction[:, 0], acting, deflected)
    _refuse_rounding(state, system)
    return state


def _refuse_rounding(state: State, system: Saddle) -> None:
    """Forces and displacements must each have settled, unless they are zero but for rounding."""
    elements, layout = state.elements, state.elements.layout
    (nodes, local), (node_errors, local_errors) = layout.split(state.vector), layout.split(state.correction)
    open_forces = layout.redundant | layout.redundant[:, MOMENTS].any(axis=1, keepdims=True)
    force = max(largest(local[:, : layout.forces]), largest(layout.springs * nodes))
    heat = largest(state.loads.strain)
    allowed = SETTLED_SOLVE * max(force, heat) + (state.axial_noise / elements.unit_force if heat else 0)
    if largest(local_errors[:, : layout.forces] * ~open_forces) > allowed:
        raise IllConditioned
    if largest(node_errors) > SETTLED_SOLVE * max(largest(nodes), largest(local[:, layout.forces :])):
        # A slender mast under an axial load sways by whatever the last digit of that load's direction makes it.
        nudge = np.zeros((layout.size, 1))
        nudge[: len(nodes), 0] = ROUNDED_SUM * force * np.abs(noise(len(nodes)))
        if largest(node_errors) > max(largest(system.solve(nudge)[: len(nodes)]), NO_DISPLACEMENT * force):
            raise IllConditioned


def first_order(elements: Elements, loads: Loads) -> State:
    """Of the perfect frame, on a mesh that is fine enough."""
    return refined(elements, elements.on, lambda each: equilibrium(each, loads).or_finer())
