"""The energy of an I-beam whose depth varies, from the lateral displacements of its flanges.

A section keeps its shape, so a point at the height z above a straight axis moves sideways by v₀ − z·φ. With sloping
flanges and the displacement v of the shear centre, that gives the strain energy

    ½∫ EIz·v″² + GJ·φ′² + E·(Iw·φ″² + 2·Iw′·φ″φ′ + 2·Iw″·φ′²) dx.

For two flanges, the last part is EIw·(φ″ + 2·(h′/h)·φ′)² (Kitipornchai and Trahair, J. Struct. Div. 98, 1972; Andrade
and Camotim, J. Struct. Eng. 131, 2005). v₀, φ and their slopes are continuous at a kink, so the flanges' own lateral
slopes are not.

The stresses do the second-order work ½∫ N·v₀′² + 2·S·φ·v₀″ + W·φ′² dx, where S = ∫σ·z dA and W = ∫σ·(y² + z²) dA are
taken about the straight axis. Each transverse force adds its lever about that axis.

An element's lateral field is measured on a `line` that may slope: at its bedding, or else at the shear centre.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.numerics.arrays import Array
from service.solvers.sections.materials import Material
from service.solvers.sections.tapers import SAMPLED_AT, TO_SERIES, evaluate
from service.solvers.space.beam import Profile
from service.solvers.space.shapes import START_SLOPE, products, shapes

# The rows of `VaryingDepth.series`. The last two are (Iy + Iz)/A and ∫z·(y² + z²) dA / Iy, about the centroid.
EIZ, EIY, GJ, CENTROID, POLAR, THIRD_MOMENT = range(6)
# A quadratic form at a point has nine rows and columns: v, w and φ, each with its two derivatives.
_V, _W, _TWIST = 0, 3, 6
_UNIT = np.eye(9)


def _centroid(profile: Profile, of_segment: Profile, align: str) -> float:
    """Return the height of a section's centroid above the straight axis. A haunch leaves its member's axis straight."""
    taper, (bottom, top) = of_segment.taper, profile.section.fibres("y") or (0.0, 0.0)
    if taper and taper.haunch:
        lowest, highest = taper.section.fibres("y") or (0.0, 0.0)
        return highest - top if taper.haunch < 0 else lowest - bottom
    return {"centre": 0.0, "top": -top, "bottom": -bottom}[align]


def at_nodes(of_ends: Array) -> Array:
    """Return (nodes,): the mean of the values (members, 2) on both sides of each node of a beam."""
    return (np.append(of_ends[:, 0], of_ends[-1, 1]) + np.append(of_ends[0, 0], of_ends[:, 1])) / 2


def _outer(first: Array, second: Array) -> Array:
    """Return the symmetric form of the product of two linear forms (…, 9)."""
    product = first[..., :, None] * second[..., None, :]
    return (product + product.swapaxes(-1, -2)) / 2


def _moved(height: Array, slope: Array, order: int) -> Array:
    """Return (…, 9): a derivative of the lateral displacement on a line that lies `height` below the field's own."""
    form: Array = _UNIT[_V + order] + height[..., None] * _UNIT[_TWIST + order]
    return form + order * slope[..., None] * _UNIT[_TWIST + order - 1] if order else form


@cache
def _tables(terms: int) -> tuple[Array, Array]:
    """Return the products of shapes for each pair of derivatives: at the Gauss points, and at both ends."""
    field = shapes(terms)
    ends = np.array([field.end_values, field.ties[START_SLOPE:], 0 * field.end_values])
    at_ends = np.einsum("iea,jeb->ijeab", ends, ends).reshape(18, -1)
    return np.concatenate([products(terms, left, right) for left in range(3) for right in range(3)]), at_ends


def _integrals(form: Array, length: Array, table: Array, power: int) -> Array:
    """Return (elements, 9, coordinates²) for `Elements.as_blocks`, from a form (elements, points, 9, 9)."""
    by_orders = form.reshape(len(form), -1, 3, 3, 3, 3).transpose(0, 2, 4, 3, 5, 1)
    scales = length[:, None, None] ** (power - np.add.outer(np.arange(3), np.arange(3)))
    weights = (by_orders * scales[:, None, None, :, :, None]).reshape(len(form), 9, -1)
    used = weights.any(axis=(0, 1))
    return weights[:, :, used] @ table[used]


@dataclass(frozen=True)
class VaryingDepth:
    """The properties along a beam's members, in the structure's units. Heights are above the straight axis."""

    length: Array  # (members,)
    series: Array  # (members, 6, terms): Chebyshev series in the fraction of each member
    EIw: Array  # (members, 3): at the start, in the middle and at the end. It is a parabola.
    shear_centre: Array  # (members, 2)
    centroid: Array  # (members, 2)
    line: Array  # (members, 2): where the lateral field is measured
    # Each layer's lateral, shear and twist stiffness (members, 3), and its heights (members, 2) above the shear centre.
    bedding: list[tuple[Array, Array]]

    @classmethod
    def of(
        cls,
        profiles: list[Profile],
        align: str,
        material: Material,
        units: tuple[float, float],
        length: Array,
        poles: Array,
        bedding: list[tuple[Array, Array]],
    ) -> "VaryingDepth":
        """Tabulate the pieces' `profiles`.

        `poles` (members, 2) are the heights of the lines above the shear centres.
        """
        unit, unit_force = units
        E, G = (modulus / (unit_force * unit**2) for modulus in (material.E, material.shear_modulus))

        def row(profile: Profile, of_piece: Profile) -> list[float]:
            section, torsion = profile.section, profile.torsion
            polar, centre = (section.Iy + section.Iz) / section.area / unit**2, torsion.shear_centre.imag / unit
            third_moment = 2 * (centre - profile.monosymmetry.imag / unit)
            stiffnesses = E * section.Iz, E * section.Iy, G * (torsion.J or 0.0)
            return [
                *stiffnesses,
                _centroid(profile, of_piece, align) / unit,
                polar,
                third_moment,
                centre,
                E * torsion.Iw / unit**2,
            ]

        rows = (np.array([row(each, piece) for each in piece.samples]).T for piece in profiles)
        values = np.array([np.broadcast_to(each, (len(each), len(SAMPLED_AT))) for each in rows])
        centroid = values[:, CENTROID, [0, -1]]
        centre = centroid + values[:, -2, [0, -1]]
        EIw = values[:, -1, :: len(SAMPLED_AT) // 2]
        return cls(length, values[:, :-2] @ TO_SERIES, EIw, centre, centroid, centre + poles, bedding)

    def slope(self, heights: Array) -> Array:
        """Return (members,): the slope of a line that has these heights (members, 2)."""
        return (heights[:, 1] - heights[:, 0]) / self.length

    def values(self, mesh: Mesh, t: Array) -> Array:
        """Return (6, elements, places): the properties of `series` at the fractions `t` of each element."""
        return evaluate(self.series[mesh.member], along(mesh.span, t)).swapaxes(0, 1)

    def height(self, heights: Array, mesh: Mesh, t: Array) -> tuple[Array, Array]:
        """Return the height (elements, places) and the slope (elements, 1) of a line, at fractions of each element."""
        return along(heights[mesh.member], along(mesh.span, t)), self.slope(heights)[mesh.member, None]

    def strain_energy(self, mesh: Mesh, length: Array) -> Array:
        """Return the integrals of twice the strain energy, for `Elements.as_blocks`."""
        member, t = mesh.member, shapes(mesh.terms).basis.t
        values, places = self.values(mesh, t), along(mesh.span, t)
        curvature = _moved(*self.height(self.line - self.shear_centre, mesh, t), 2)
        form = values[EIZ, ..., None, None] * _outer(curvature, curvature)
        form[..., _W + 2, _W + 2] = values[EIY]
        start, middle, end = self.EIw[member].T[:, :, None]
        bend, whole = 4 * (start - 2 * middle + end), self.length[member, None]
        form[..., _TWIST + 2, _TWIST + 2] += along(self.EIw[member], places)
        form[..., _TWIST + 1, _TWIST + 1] += values[GJ] + 2 * bend / whole**2
        rise = (end - start + bend * (places - 0.5)) / whole
        form[..., _TWIST + 1, _TWIST + 2] += rise
        form[..., _TWIST + 2, _TWIST + 1] += rise
        for stiffnesses, heights in self.bedding:
            lateral, panel, against_twist = stiffnesses[member].T[:, :, None, None, None]
            sway, shearing = (
                _moved(*self.height(self.line - self.shear_centre - heights, mesh, t), order) for order in (0, 1)
            )
            form += lateral * _outer(sway, sway) + panel * _outer(shearing, shearing)
            form += against_twist * _outer(_UNIT[_TWIST], _UNIT[_TWIST])
        return _integrals(form, length, _tables(mesh.terms)[0], 1)

    def second_order_work(self, mesh: Mesh, length: Array, forces: Array, end_lever: Array, at_kinks: Array) -> Array:
        """Return the integrals of twice the second-order work, for `Elements.as_blocks`.

        `forces` (3, elements, Gauss points) are N, My and the lever of the line loads about the shear centre.
        `end_lever` and `at_kinks` are (elements, 2); the second marks the ends at which the beam's axis turns.
        """
        field, (normal, moment, lever) = shapes(mesh.terms), forces
        t, twist, rate = field.basis.t, _UNIT[_TWIST], _UNIT[_TWIST + 1]
        values, line = self.values(mesh, t), self.height(self.line, mesh, t)
        centroid, (centre, centre_slope) = values[CENTROID], self.height(self.shear_centre, mesh, t)
        first_moment = normal * centroid - moment
        shear = first_moment @ field.to_slopes / length[:, None]
        sway = _moved(*line, 1)
        form = normal[..., None, None] * _outer(sway, sway) + 2 * first_moment[..., None, None] * _outer(
            twist, _moved(*line, 2)
        )
        form[..., _W + 1, _W + 1] = normal
        form[..., _TWIST + 1, _TWIST + 1] += normal * (values[POLAR] + centroid**2) - moment * (
            values[THIRD_MOMENT] + 2 * centroid
        )
        # The transverse forces −S″ act at the shear centre. Their lever is integrated by parts.
        form[..., _TWIST, _TWIST] += lever + shear * centre_slope
        form += (2 * shear * centre)[..., None, None] * _outer(twist, rate)
        inside, at_ends = _tables(mesh.terms)
        ends = np.array([normal, moment, shear]) @ field.to_places[:, [0, -1]]
        of_ends = self._work_at_ends(mesh, ends, at_kinks)
        of_ends[..., _TWIST, _TWIST] += end_lever
        return _integrals(form, length, inside, 1) + _integrals(of_ends, length, at_ends, 0)

    def _work_at_ends(self, mesh: Mesh, forces: Array, at_kinks: Array) -> Array:
        """Return (elements, 2, 9, 9): the terms at the members' ends, from N, My and S′ (3, elements, 2) there.

        They put a force at a node on its shear centre, an axial one on its centroid, and let a moment act as it does
        on a uniform beam. Those of two neighbours cancel wherever nothing is applied and nothing jumps.
        """
        (normal, moment, shear), nodes = forces[..., None, None], mesh.member[:, None] + np.arange(2)
        t, twist, rate = np.array([0.0, 1.0]), _UNIT[_TWIST], _UNIT[_TWIST + 1]
        slopes = self.slope(self.shear_centre)[:, None].repeat(2, axis=1)
        centre, slope, centroid = (
            at_nodes(each)[nodes][..., None, None] for each in (self.shear_centre, slopes, self.centroid)
        )
        square, own_centre = _outer(twist, twist), self.shear_centre[mesh.member, :, None, None]
        form = moment * (2 * centre * _outer(twist, rate) + slope * square) - shear * (own_centre - centre) * square
        form -= 2 * normal * centroid * _outer(twist, _moved(*self.height(self.line, mesh, t), 1))
        of_centre = _moved(*self.height(self.line - self.shear_centre, mesh, t), 1)
        form += moment * at_kinks[..., None, None] * _outer(twist, of_centre)
        signed: Array = form * ((mesh.span == (0, 1)) * (-1, 1))[..., None, None]
        return signed
