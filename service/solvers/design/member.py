"""A member with its restraints: its bays, and the axial forces at which it buckles elastically."""

import math
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import numpy as np

from service.solvers.columns import eigenvalues as column
from service.solvers.columns.refusals import ColumnMechanism
from service.solvers.columns.twisting import Twisting, twisting
from service.solvers.design.refusals import SkewBraces
from service.solvers.numerics import line
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.sections.tolerances import SYMMETRIC
from service.solvers.space.beam import Beam, Bedding, Point
from service.solvers.space.buckling import Source, buckle
from service.solvers.space.cut_beam import FREEDOMS, CutBeam
from service.solvers.space.forces import of_compression
from service.solvers.space.model import TWIST
from service.solvers.space.refusals import BeamMechanism
from service.solvers.space.repeated import RepeatedBuckling

# For bending about each axis, the deflection and the slope that a support can restrain.
ACROSS = {"y": ("vertical", "slope"), "z": ("lateral", "lateral_slope")}
FORK = frozenset({"vertical", "lateral", "twist"})
_IN_PLANE = frozenset(ACROSS["y"])


@dataclass(frozen=True)
class Bay:
    """A length of the member between two restraints, from its node `first` to its node `last`."""

    first: int
    last: int
    has_free_end: bool
    is_partly_held: bool  # Whether a spring, bedding, or a brace that does not end the bay restrains it.

    @property
    def pieces(self) -> slice:
        return slice(self.first, self.last)


class Member:
    def __init__(self, beam: Beam) -> None:
        """Cut the beam at its restraints. `section` is that of the first segment, or a taper's shallowest."""
        self.cut, self.profile, self.is_tapered = CutBeam(beam), beam.segments[0][1], beam.varies_in_depth
        if self.is_tapered:
            self.profile = min((profile for _, profile in beam.segments), key=lambda each: each.section.area)
        self.beam = self.cut.beam
        self.section, self.material, self.length = self.profile.section, beam.material, self.cut.places[-1]
        self.points = [point for point in beam.points if point.held or point.springs]
        self._bays: dict[tuple[str, ...], list[Bay]] = {}
        self._euler: dict[str, float] = {}
        self.tables: dict[object, Array] = {}  # The properties along a tapered member, as its checks tabulate them.
        self._forked: dict[Bay, Member] = {}
        self._stripped: dict[tuple[Bay, ...], Member] = {}

    @property
    def is_mechanism(self) -> bool:
        try:
            self.refuse_mechanism()
        except BeamMechanism:
            return True
        return False

    def refuse_mechanism(self) -> None:
        """Refuse a member whose restraints leave a mechanism."""
        if not self.is_between_forks:
            _ = self.cut.structure

    def bays(self, *freedoms: str) -> list[Bay]:
        """Return the bays between the nodes at which all these degrees of freedom are restrained."""
        if freedoms not in self._bays:
            cut, structure = self.cut, self.cut.structure
            columns = [FREEDOMS[name][0] for name in freedoms]
            held, springs = (each.reshape(-1, 7)[:, columns] for each in (structure.held, structure.springs))
            ends = np.asarray(held.all(axis=1))
            partly = (held | (springs > 0)).any(axis=1) & ~ends
            bedded = structure.members.bedded & ("vertical" not in freedoms)
            bays = []
            for first, last in pairwise(sorted({0, cut.count, *ends.nonzero()[0].tolist()})):
                has_free_end = not (ends[first] and ends[last])
                is_partly_held = bool(partly[first : last + 1].any() or bedded[first:last].any())
                bays.append(Bay(first, last, has_free_end, is_partly_held))
            self._bays[freedoms] = bays
        return self._bays[freedoms]

    @property
    def is_bedded(self) -> bool:
        return any(layer.acts for layer in self.beam.bedding)

    @cached_property
    def is_between_forks(self) -> bool:
        """Return whether the member has a fork at each end, and no other restraint."""
        places = sorted(point.at for point in self.points if point.held == FORK and not point.springs)
        return len(self.points) == 2 and places == [0, self.length] and not self.is_bedded

    @cached_property
    def has_forks_only(self) -> bool:
        """Return whether both ends, and all other restraints out of the plane, are forks or more."""
        return not any(bay.has_free_end or bay.is_partly_held for bay in self.bays("lateral", "twist"))

    @cached_property
    def is_held_off_centre(self) -> bool:
        """Return whether a lateral restraint acts off the shear centre, so that bending about z
        also twists the member.
        """
        lateral = (point for point in self.points if "lateral" in point.held or "lateral" in point.springs)
        heights = [point.height for point in lateral if "twist" not in point.held]
        heights += [layer.height for layer in self.beam.bedding if layer.acts_laterally]
        return any(abs(self.profile.height(each)) > SYMMETRIC * self.profile.torsion.polar_radius for each in heights)

    @cached_property
    def twist_is_longer(self) -> bool:
        """Return whether something restrains the member against bending about z, but not against twisting."""
        pairs = ("lateral", "twist"), ("lateral_slope", "warping")
        has_lateral_bedding = any(layer.acts_laterally for layer in self.beam.bedding)
        has_lateral_point = any(
            (sideways in point.held or sideways in point.springs) and twist not in point.held
            for point in self.points
            for sideways, twist in pairs
        )
        return has_lateral_bedding or has_lateral_point

    @cached_property
    def twists_as_it_sways(self) -> bool:
        """Return whether restraints, kinks or tapers make the member twist when it buckles about z,
        whatever its section.
        """
        return self.is_held_off_centre or bool(self.beam.kinks) or self.is_tapered

    @cached_property
    def without_bedding(self) -> "Member | None":
        """Return the same pieces with no continuous restraint, or None where that leaves a mechanism."""
        if not self.is_bedded:
            return self
        bare = Member(replace(self.beam, bedding=[Bedding(span=layer.span) for layer in self.beam.bedding]))
        return None if bare.is_mechanism else bare

    def without_restraints_in(self, bays: tuple[Bay, ...]) -> "Member":
        """Return the same pieces with no restraint out of the plane inside these bays, which lie between forks."""
        if bays and bays not in self._stripped:
            inside = {node for bay in bays for node in range(bay.first + 1, bay.last)}
            nodes = line.nearest(self.cut.places, [point.at for point in self.beam.points])
            points = [
                _in_plane_only(each) if node in inside else each
                for each, node in zip(self.beam.points, nodes, strict=True)
            ]
            self._stripped[bays] = Member(replace(self.beam, points=points))
        return self._stripped[bays] if bays else self

    def principal(self, axis: str) -> str:
        """Return the principal axis that stands for y or z. For a skew section, y is the major axis and z the minor."""
        return self.section.principal_axes[axis == "z"]

    def euler_load(self, axis: str) -> float:
        """Return the critical load for bending about y or z alone, with every brace at the shear centre.

        It is infinite where the member cannot bend that way.
        """
        if axis not in self._euler and self.is_tapered:
            uniform = np.ones(self.cut.count)
            in_plane = partial(_critical_factor, _restrained(self.beam, "lateral", "twist"))
            self._euler[axis] = (in_plane if axis == "y" else self.lateral_factor)(uniform)
        if axis not in self._euler:
            stiffness = self.material.E * self.section.inertia(self.principal(axis))
            self._euler[axis] = (
                math.pi**2 * stiffness / self.length**2 if self.is_between_forks else self._as_column(axis, stiffness)
            )
        return self._euler[axis]

    def _as_column(self, axis: str, stiffness: float) -> float:
        is_skew = bool(self.section.Iyz)
        layers = self.beam.bedding if axis == "z" and not is_skew else ()
        if any(layer.span or "lateral" in layer.held for layer in layers):
            return self.lateral_factor(np.ones(self.cut.count))
        bedding, panel = sum(each.lateral for each in layers), sum(each.shear_panel for each in layers)
        points = self._holding_both_ways() if is_skew else [_column_point(each, axis) for each in self.points]
        segment = column.Segment(self.length, stiffness, stiffness, foundation=bedding)
        whole = column.Column((segment,), tuple(points), (column.AxialLoad(self.length, 1.0),), self.beam.same_place)
        try:
            return column.solve_column(whole, 1, 2).modes[0].load + panel  # A shear panel acts as a tension would.
        except ColumnMechanism:
            if is_skew:
                raise SkewBraces from None
            return panel

    def _holding_both_ways(self) -> list[column.Point]:
        """Return the restraints that act along both y and z, since one direction alone does not
        restrain a skew axis.
        """
        holds = self.cut.holds
        return [
            column.Point(at, *(holds(node, y) and holds(node, z) for y, z in zip(*ACROSS.values(), strict=True)))
            for node, at in enumerate(self.cut.places)
        ]

    def twists_with(self, axis: str) -> bool:
        """Return whether bending about this axis is coupled with twist under an axial force."""
        for _, profile in self.beam.segments:
            centre = profile.torsion.shear_centre
            if (
                profile.section.Iyz
                or abs(centre.real if axis == "y" else centre.imag) > SYMMETRIC * profile.torsion.polar_radius
            ):
                return True
        return axis == "z" and self.twists_as_it_sways

    @cached_property
    def twisting(self) -> Twisting | None:
        """Return the critical loads with twist in closed form, which exists only for a member between forks."""
        if not self.is_between_forks or self.is_tapered:
            return None
        loads = {self.principal(axis): self.euler_load(axis) for axis in ACROSS}
        return twisting(self.section, self.material, self.length, loads)

    @cached_property
    def torsional_load(self) -> float:
        """Return the least uniform compression that buckles the member with twist, or infinity if it cannot twist."""
        return self.twisting.load if self.twisting else self.torsional_factor(np.ones(self.cut.count))

    def torsional_factor(self, compression: Array) -> float:
        """Return the factor on this compression (pieces,) at which the member buckles with twist.

        Bending that is not coupled with twist is restrained, so that it cannot come first.
        """
        if self.cut.structure.members.restrained[:, TWIST].all():
            return math.inf
        if self.twists_with("z") and not self.twists_with("y"):
            return self.out_of_plane.factor(_compressed(self.cut, compression))
        uncoupled = [ACROSS[axis][0] for axis in "yz" if not self.twists_with(axis)]
        return _critical_factor(_restrained(self.beam, *uncoupled), compression)

    @cached_property
    def untwisted(self) -> CutBeam:
        """Return the beam with its twist restrained, to find bending about z alone.

        A skew section bends about y too.
        """
        is_skew = any(profile.section.Iyz for _, profile in self.beam.segments)
        return _restrained(replace(self.beam, kinks=()), "twist", *["vertical"] * (not is_skew))

    @cached_property
    def under_moments(self) -> RepeatedBuckling:
        return RepeatedBuckling(self.cut)

    @cached_property
    def out_of_plane(self) -> RepeatedBuckling:
        """Return the buckling of the beam with its deflection in the plane restrained, for moments with compression."""
        return RepeatedBuckling(_restrained(self.beam, "vertical"))

    def between_forks(self, bay: Bay) -> "Member":
        """Return a member of the same section and pieces as this bay, with a fork at each end and nothing else."""
        if bay not in self._forked:
            lengths = self.cut.length[bay.pieces]
            forks = [Point(at, FORK, {}) for at in (0.0, float(np.cumsum(lengths)[-1]))]
            segments = [(length, self.profile) for length in lengths.tolist()]
            self._forked[bay] = Member(
                replace(self.beam, segments=segments, points=forks, bedding=(), loads=(), kinks=())
            )
        return self._forked[bay]

    def lateral_factor(self, compression: Array) -> float:
        """Return the factor on this compression (pieces,) at which the member buckles by bending about z."""
        if self.is_tapered:
            return self._sideways.factor(_compressed(self.cut, compression))
        return _critical_factor(self.untwisted, compression)

    @cached_property
    def _sideways(self) -> RepeatedBuckling:
        return RepeatedBuckling(self.untwisted)


def _restrained(beam: Beam, *freedoms: str) -> CutBeam:
    """Return the beam with these degrees of freedom restrained all along it."""
    return CutBeam(replace(beam, bedding=[*beam.bedding, Bedding(held=frozenset(freedoms))]))


def _compressed(cut: CutBeam, compression: Array) -> Source:
    return partial(of_compression, compression=compression / cut.unit_force)


def _critical_factor(cut: CutBeam, compression: Array) -> float:
    return buckle(cut.structure, None, _compressed(cut, compression), 1).critical or math.inf


def _in_plane_only(point: Point) -> Point:
    springs = {name: stiffness for name, stiffness in point.springs.items() if name in _IN_PLANE}
    return replace(point, held=point.held & _IN_PLANE, springs=springs)


def _column_point(point: Point, axis: str) -> column.Point:
    deflection, slope = ACROSS[axis]
    springs = point.springs.get(deflection, 0.0), point.springs.get(slope, 0.0)
    return column.Point(point.at, deflection in point.held, slope in point.held, *springs)
