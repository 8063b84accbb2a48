"""A displacement of a frame, and its values along members."""

from dataclasses import dataclass

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.elements import Elements
from service.solvers.numerics import chebyshev
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property

_SAMPLES_AT_ONCE = 20_000  # This limits memory, as each sample takes a row of coefficients.


@dataclass(frozen=True)
class Shape:
    """A displacement of the frame, in metres and radians. Values along members are (elements, Gauss points)."""

    elements: Elements
    vector: Array  # (unknowns,)

    @cached_property
    def _parts(self) -> tuple[Array, Array, Array]:
        """Return the dimensionless node motions (nodes, 3), and the elements' forces and
        coordinates (elements, few).
        """
        elements = self.elements
        nodes, local = elements.layout.split(self.vector)
        motion = elements.frame.in_global_axes(nodes.reshape(-1, 3))
        return motion, local[:, : elements.forces], local[:, elements.forces :]

    @cached_property
    def nodes(self) -> Array:
        """Return (nodes, 3): ux, uy and the rotation."""
        return self._parts[0][: len(self.elements.frame.xy)] * self.elements.motion_units

    @property
    def stretch(self) -> Array:
        """Return by how much the ends of each member move apart."""
        frame = self.elements.frame
        start, end = self.nodes[frame.ends.T, :2]
        return ((end - start) * frame.direction).sum(axis=1)

    @cached_property
    def slope(self) -> Array:
        return self._parts[2] @ self.elements.basis.slope.T

    def _between_ends(self, axis: Array) -> Array:
        at_ends = self._parts[0].take(self.elements.ends, axis=0)
        return along(at_ends[:, :, 0] * axis[:, :1] + at_ends[:, :, 1] * axis[:, 1:], self.elements.basis.t)

    @cached_property
    def across(self) -> Array:
        """Return the deflection across each element, at its Gauss points."""
        elements = self.elements
        first = elements.basis.chord + 1
        from_chord = self._parts[2][:, first:] @ elements.basis.deflection[:, first:].T * elements.length[:, None]
        return (self._between_ends(elements.normal) + from_chord) * elements.unit_length

    @property
    def lengthwise(self) -> Array:
        return self._between_ends(self.elements.direction) * self.elements.unit_length

    @cached_property
    def translations(self) -> Array:
        """Return (2, elements, Gauss points): ux and uy."""
        elements = self.elements
        return elements.direction.T[:, :, None] * self.lengthwise + elements.normal.T[:, :, None] * self.across

    def as_series(self, values: Array) -> Array:
        return values @ self.elements.basis.to_series.T

    def sample(self, values: Array, member: Array, t: Array) -> Array:
        """Interpolate values at the Gauss points to the fractions `t` of members."""
        element, xi = self.elements.mesh.locate(member, t)
        coefficients = self.as_series(values)
        samples = np.empty((*values.shape[:-2], *t.shape))
        for rows in np.array_split(np.arange(len(t)), 1 + t.size // _SAMPLES_AT_ONCE):
            table = chebyshev.polynomials(xi[rows], coefficients.shape[-1])
            terms = coefficients[..., element[rows], :] * table
            samples[(slice(None),) * (values.ndim - 2) + (rows,)] = terms.sum(axis=-1)
        return samples

    def stations(self, values: Array, count: int) -> Array:
        """Interpolate values at the Gauss points to `count` evenly spaced stations on every piece of a member."""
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

    def member_stations(self, values: Array, count: int) -> Array:
        """Interpolate values at the Gauss points to `count` evenly spaced stations on every whole member."""
        cut = self.elements.frame.cut
        return self.sample(values, *cut.stations(count)) if cut else self.stations(values, count)

    def station_translations(self, count: int) -> Array:
        """Return (2, whole members, count): ux and uy. At a member's ends they equal its nodes' to the last digit."""
        both = self.member_stations(self.translations, count)
        both[:, :, [0, -1]] = self.nodes[self.elements.frame.member_ends, :2].transpose(2, 0, 1)
        return both

    def maxima(self, values: Array) -> Array:
        return chebyshev.maxima(self.as_series(values), self.elements.mesh.member)
