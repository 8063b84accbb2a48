"""A beam as a structure: its segments are cut into members wherever something acts on them."""

from dataclasses import dataclass, replace

import numpy as np

from service.solvers.frames.tolerances import PROJECTED
from service.solvers.numerics import line
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.tolerances import NULL_SINGULAR_VALUE
from service.solvers.sections.materials import Material
from service.solvers.space import model
from service.solvers.space.accuracy import BEAM
from service.solvers.space.beam import Beam, Height, Point, Profile
from service.solvers.space.bedding import PieceBedding, bedding_on, sloping_layers
from service.solvers.space.model import END_TURN_Z, END_TWIST, END_V, END_W, END_WARPING, Members, Structure, V
from service.solvers.space.refusals import BeamMechanism
from service.solvers.space.tolerances import SAME_HEIGHT
from service.solvers.space.varying_depth import VaryingDepth
from service.solvers.space.varying_depth import at_nodes as mean_at_nodes

# Each freedom that can be restrained, with the power of length by which its spring exceeds a force per length.
FREEDOMS = {
    "vertical": (END_W, 0),
    "lateral": (END_V, 0),
    "twist": (END_TWIST, 2),
    "slope": (model.END_TURN_Y, 2),
    "lateral_slope": (model.END_TURN_Z, 2),
    "warping": (model.END_WARPING, 4),
}

_HOOK_SPRING = 1e-2  # In the structure's units. It is about the torsional stiffness of a rolled I.


def stiffness_row(profile: Profile, material: Material, unit: float, unit_force: float) -> list[float]:
    """Return the bending matrix, shear centre, monosymmetry, polar radius, EA, GJ and EIw, in these units."""
    E, G = (modulus / (unit_force * unit**2) for modulus in (material.E, material.shear_modulus))
    section, torsion, wagner = profile.section, profile.torsion, profile.monosymmetry
    assert torsion.J
    bending = [E * inertia for inertia in (section.Iz, section.Iyz, section.Iyz, section.Iy)]
    sizes = torsion.shear_centre.real, torsion.shear_centre.imag, wagner.real, wagner.imag, torsion.polar_radius
    return [
        *bending,
        *(size / unit for size in sizes),
        E * section.area * unit**2,
        G * torsion.J,
        E * torsion.Iw / unit**2,
    ]


def members_of(rows: Array, length: Array, bedding: PieceBedding) -> Members:
    """Return the members that have these results of `stiffness_row`."""
    radius, EA, GJ, EIw = rows[:, 8:].T
    return Members(length, EA, rows[:, :4].reshape(-1, 2, 2), GJ, EIw, rows[:, 4:6], radius, rows[:, 6:8], *bedding)


def _named(motions: Array) -> list[str]:
    """Name the parts of rigid motions (motions, 5): v and its slope, w and its slope, and the twist."""
    parts = {"vertical": motions[:, 2:4], "lateral": motions[:, :2], "twist": motions[:, 4]}
    return [name for name, part in parts.items() if part.max(initial=0) > PROJECTED]


@dataclass(frozen=True)
class Hook:
    """A spring against twist, added to a beam that only the heights of its forces keep upright. See hanging.py."""

    node: int
    spring: float  # In the structure's units.


class CutBeam:
    """A beam cut into members. Its `structure` is in the units `unit_length` and `unit_force`."""

    def __init__(self, beam: Beam) -> None:
        beam = beam.with_weight_as_loads()
        marks = [point.at for point in beam.points] + [at for load in beam.loads for at in load.span]
        marks += [at for layer in beam.bedding for at in layer.span or ()]
        marks += [at for at, _ in beam.kinks]
        self.beam, lengths = beam, [length for length, _ in beam.segments]
        self.places, self.segment_of, span = line.cut(lengths, marks, beam.same_place)
        self.x, self.count = np.array(self.places), len(self.places) - 1
        self.length = np.array(lengths)[self.segment_of] * (span[:, 1] - span[:, 0])
        self.profiles = [beam.segments[index][1] for index in self.segment_of.tolist()]
        self.varies_in_depth = beam.varies_in_depth
        if self.varies_in_depth:
            self.profiles = [profile.part(*each) for profile, each in zip(self.profiles, span.tolist(), strict=True)]
        self.unit_length = float(self.length.max())
        weakest = min(profile.section.least_inertia for _, profile in beam.segments)
        self.unit_force = beam.material.E * weakest / self.unit_length**2
        self.hook: Hook | None = None  # It is known once the structure is built.

    def sides(self, node: int) -> list[tuple[int, int]]:
        """Return the members at a node, each with 0 or 1 for its end there."""
        return [(member, end) for member, end in ((node - 1, 1), (node, 0)) if 0 <= member < self.count]

    def holds(self, node: int, freedom: str) -> bool:
        return bool(self.structure.held[7 * node + FREEDOMS[freedom][0]])

    def height_at(self, node: int, height: Height) -> float:
        """Return a height at a node as a length. At a step in the section, it is the mean of both sides."""
        heights = [self.profiles[member].samples[-end].height(height) for member, end in self.sides(node)]
        return float(sum(heights) / len(heights))

    @cached_property
    def support_heights(self) -> Array:
        """Return (nodes,): how far above the shear centre each vertical reaction acts.

        Of several rigid supports at one node the lowest counts. Where there is none, springs count by their stiffness.
        """
        heights, points = np.zeros(self.count + 1), self.beam.points
        at_node: dict[int, list[Point]] = {}
        if any(point.height for point in points):
            for point, node in zip(points, line.nearest(self.places, [point.at for point in points]), strict=True):
                at_node.setdefault(node, []).append(point)
        for node, here in at_node.items():
            own, springs = [self.height_at(node, each.height) for each in here], [each.springs for each in here]
            if rigid := [height for height, each in zip(own, here, strict=True) if "vertical" in each.held]:
                heights[node] = min(rigid)
            elif any(stiffnesses := [each.get("vertical", 0.0) for each in springs]):
                heights[node] = np.average(own, weights=stiffnesses)
        return heights

    @property
    def _may_hang(self) -> bool:
        """Return whether the heights of its forces could keep the beam upright.

        A sideways force would tilt it at once.
        """
        forces = [load for load in self.beam.loads if load.kind in ("force", "line")]
        has_heights = self.support_heights.any() or any(load.height for load in forces)
        return bool(has_heights) and all(load.axis == "y" for load in forces)

    @cached_property
    def structure(self) -> Structure:
        members, varying = self._members()
        poles = members.pole[:, None].repeat(2, axis=1) if varying is None else varying.line - varying.shear_centre
        held, springs, lateral_at, slope_at = self._supports(members, poles)
        ends = np.arange(self.count)[:, None] + np.arange(2)
        centres = members.shear_centre
        at_nodes = (np.concatenate([centres[:1], centres]) + np.concatenate([centres, centres[-1:]])) / 2
        offsets = at_nodes[ends] - centres[:, None]
        joints = np.zeros((self.count, 2, 7, 7)) + np.eye(7)
        joints[:, :, END_V, END_TWIST] = offsets[:, :, 1] + lateral_at[ends]
        joints[:, :, END_W, END_TWIST] = -offsets[:, :, 0]
        joints[:, :, END_TURN_Z, END_WARPING] = slope_at[ends]
        if varying:  # Its own terms allow for the steps in the shear centre.
            at_nodes[:, 1], offsets[:] = mean_at_nodes(varying.shear_centre), 0
            self._join_sloping_lines(joints, members, varying, at_nodes[:, 1] + np.array([lateral_at, slope_at]))
        offsets[:, :, 1] += self.support_heights[ends] / self.unit_length
        motions = self._free_motions(
            members,
            held | (springs > 0),
            at_nodes + lateral_at[:, None] * [0, 1],
            varying.centroid.mean(axis=1) if varying else np.zeros(self.count),
        )
        if len(motions) == 1 and "twist" in _named(motions) and self._may_hang:
            self.hook = Hook(int(np.argmax(held[:, END_W] | (springs[:, END_W] > 0))), _HOOK_SPRING)
            springs[self.hook.node, END_TWIST] += self.hook.spring
        elif len(motions):
            raise BeamMechanism(_named(motions))
        freedoms = 7 * ends[:, :, None] + np.arange(7)
        structure = Structure(members, held.ravel(), springs.ravel(), freedoms, joints, offsets, BEAM, varying=varying)
        return self._with_kinks(structure, ends) if self.beam.kinks else structure

    def _join_sloping_lines(self, joints: Array, members: Members, varying: VaryingDepth, heights: Array) -> None:
        """Tie each member's lateral field, on its own line, to the nodes. `joints` is changed.

        `heights` (2, nodes) are those at which the nodes measure v and its slope. Beside a rigid restraint all along,
        a node's slope is taken along that restraint.
        """
        ends, slope = np.arange(self.count)[:, None] + np.arange(2), varying.slope(varying.line)
        is_held = members.restrained[:, V].astype(float)
        of_nodes = self._at_nodes(slope * is_held) / np.maximum(self._at_nodes(is_held), 1)
        joints[:, :, END_V, END_TWIST], joints[:, :, END_TURN_Z, END_WARPING] = heights[:, ends] - varying.line
        joints[:, :, END_TURN_Z, END_TWIST] = of_nodes[ends] - slope[:, None]

    def _with_kinks(self, structure: Structure, ends: Array) -> Structure:
        """Return the structure with its kinks, where twist on one side is partly a lateral slope on the other.

        A node's axes halve the angle of its kink.
        """
        angles = np.zeros(self.count + 1)
        angles[line.nearest(self.places, [at for at, _ in self.beam.kinks])] = [angle for _, angle in self.beam.kinks]
        halves, turns = angles[ends] * (0.5, -0.5), np.zeros_like(structure.joints) + np.eye(7)
        turns[:, :, END_TWIST, END_TWIST] = turns[:, :, END_TURN_Z, END_TURN_Z] = np.cos(halves)
        turns[:, :, END_TWIST, END_TURN_Z], turns[:, :, END_TURN_Z, END_TWIST] = np.sin(halves), -np.sin(halves)
        return replace(structure, joints=structure.joints @ turns, joint_terms=halves != 0)

    def _members(self) -> tuple[Members, VaryingDepth | None]:
        units, material = (self.unit_length, self.unit_force), self.beam.material
        length = self.length / self.unit_length
        if not self.varies_in_depth:
            rows = [stiffness_row(profile, material, *units) for _, profile in self.beam.segments]
            bedding = bedding_on(self.beam.bedding, self.places, self.profiles, *units)
            return members_of(np.array(rows)[self.segment_of], length, bedding), None
        places = list(zip(*(profile.along for profile in self.profiles), strict=True))
        start, middle, end = (bedding_on(self.beam.bedding, self.places, each, *units) for each in places)
        poles = np.column_stack([start.pole, end.pole])
        layers = sloping_layers(self.beam.bedding, self.places, self.profiles, *units)
        rows = [stiffness_row(profile, material, *units) for profile in places[1]]
        members = members_of(np.array(rows), length, middle._replace(pole=0 * middle.pole))
        return members, VaryingDepth.of(self.profiles, self.beam.align, material, units, length, poles, layers)

    def _at_nodes(self, of_pieces: Array) -> Array:
        """Return (nodes, …): the sum of the values (pieces, …) on both sides of each node."""
        none = np.zeros_like(of_pieces[:1])
        return np.concatenate([none, of_pieces]) + np.concatenate([of_pieces, none])

    def _restrain_all_along(self, members: Members, poles: Array, held: Array, springs: Array) -> Array:
        """Restrain the nodes of pieces that have a rigid restraint all along. `held` and `springs` are changed.

        `poles` (pieces, 2) are the restraint's heights at both ends of each piece.
        Return (nodes,): the height at which the lateral slope is then measured. The slope of the shear centre, which a
        point restrains, is this height times the rate of twist.
        """
        sides = self._at_nodes(members.restrained.astype(int))
        start, end = poles.T * members.restrained[:, V]
        heights: Array = (np.append(start, 0) + np.append(0, end)) / np.maximum(sides[:, V], 1)
        held[:, END_WARPING] |= held[:, END_TURN_Z] & (np.abs(heights) > SAME_HEIGHT * members.polar_radius.min())
        springs[:, END_WARPING] += springs[:, END_TURN_Z] * heights**2
        held[:, (END_V, END_W, END_TWIST)] |= sides > 0
        held[:, (END_TURN_Z, model.END_TURN_Y, END_WARPING)] |= sides > 0
        return heights

    def _supports(self, members: Members, poles: Array) -> tuple[Array, Array, Array, Array]:
        """Return the restraints and springs (nodes, 7), and the heights (nodes,) at which v and v′ are measured.

        v is measured at a node's lateral restraint, or else at its lateral springs' centre, which makes them diagonal.
        """
        unit, points = self.unit_length, self.beam.points
        held, springs = np.zeros((self.count + 1, 7), bool), np.zeros((self.count + 1, 7))
        held[0, model.END_U] = True
        rigid: dict[int, list[float]] = {}
        elastic: dict[int, list[tuple[float, float]]] = {}
        for point, node in zip(points, line.nearest(self.places, [point.at for point in points]), strict=True):
            held[node, [FREEDOMS[name][0] for name in point.held]] = True
            for name, stiffness in point.springs.items():
                freedom, power = FREEDOMS[name]
                springs[node, freedom] += stiffness * unit ** (1 - power) / self.unit_force
            height = self.height_at(node, point.height) / unit
            if "lateral" in point.held:
                rigid.setdefault(node, []).append(height)
            if stiffness := point.springs.get("lateral", 0):
                elastic.setdefault(node, []).append((height, stiffness * unit / self.unit_force))
        lateral_at, slope_at = np.zeros((2, self.count + 1))
        if members.restrained.any():
            slope_at = self._restrain_all_along(members, poles, held, springs)
            for node in np.flatnonzero(self._at_nodes(members.restrained[:, V])).tolist():
                rigid.setdefault(node, []).insert(0, float(slope_at[node]))
        for node, heights in rigid.items():
            radius = self.profiles[min(node, self.count - 1)].torsion.polar_radius / unit
            lateral_at[node] = heights[0]
            held[node, END_TWIST] |= max(heights) - min(heights) > SAME_HEIGHT * radius
        for node, pairs in elastic.items():
            at, stiffnesses = np.array(pairs).T
            if node not in rigid:
                lateral_at[node] = at[0] + np.average(at - at[0], weights=stiffnesses)
            springs[node, END_TWIST] += stiffnesses @ (at - lateral_at[node]) ** 2
        return held, springs, lateral_at, slope_at

    def _free_motions(self, members: Members, holds: Array, measured_at: Array, centroids: Array) -> Array:
        """Return the rigid motions (motions, 5) that nothing prevents.

        `measured_at` (nodes, 2) and `centroids` (pieces,) are heights above the straight axis.
        """
        if holds[(0, -1), END_V : END_TWIST + 1].all() or holds[0, :-1].all():  # The beam has two forks, or a clamp.
            return np.zeros((0, 5))
        x, size = self.x / self.x[-1], members.polar_radius.max()
        rows = np.zeros((len(x), 7, 5))
        rows[:, END_V, 0] = rows[:, model.END_TURN_Z, 1] = rows[:, END_W, 2] = rows[:, model.END_TURN_Y, 3] = 1
        rows[:, END_V, 1], rows[:, END_W, 3], rows[:, END_TWIST, 4] = x, x, 1
        rows[:, END_V, 4], rows[:, END_W, 4] = -measured_at[:, 1] / size, measured_at[:, 0] / size
        matrix = [rows[holds], np.zeros((5, 5))]
        for layer in self.beam.bedding:
            first, last = line.nearest(self.places, layer.span or (0.0, self.places[-1]))
            for node in range(first, last) if layer.lateral else ():
                profile = self.profiles[node].along[1]
                height = (profile.height(layer.height) + profile.torsion.shear_centre.imag) / self.unit_length
                height += centroids[node]
                matrix.append(np.array([[1, 0, 0, 0, -height / size]]))
            matrix.append(np.diag([0, bool(layer.lateral or layer.shear_panel), 0, 0, bool(layer.twist)]))
        _, values, motions = np.linalg.svd(np.concatenate(matrix), full_matrices=False)
        return np.abs(motions[values <= NULL_SINGULAR_VALUE])
