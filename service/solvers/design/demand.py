"""A member under one set of design forces, with its elastic critical loads and its critical moment."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.solvers.codes.built_up import slip_slenderness
from service.solvers.design.bounds import bending_term, least_factor
from service.solvers.design.diagrams import STATIONS, Diagrams, rounding_of
from service.solvers.design.member import Bay, Member
from service.solvers.design.refusals import Twisted
from service.solvers.design.runs import Run, Springs
from service.solvers.frames.elastic.axial import along
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.cases import CasesDiffer, smaller, sqrt
from service.solvers.sections.angles import Connectors, connectors_of, principal
from service.solvers.space.beam import Load
from service.solvers.space.beam_loads import loads_on
from service.solvers.space.buckling import solve_first_order
from service.solvers.space.elements import Elements
from service.solvers.space.forces import MOMENT_Y, MOMENT_Z, NORMAL, TORQUE, Forces, of_moment, of_tension
from service.solvers.space.model import Loads
from service.solvers.space.repeated import RepeatedBuckling
from service.solvers.space.tolerances import NO_TORQUE
from service.solvers.space.uniform_moment import critical_moment

# A bay whose moment is below this share of the largest cannot govern through a lower C1, since f is at least 0.8.
_MAY_GOVERN = 0.7
_LOAD_HEIGHT = 0.63  # The greatest factor C2 on a load's height, for a span between forks.


@dataclass(frozen=True)
class InPlane:
    """The buckling of a member in its frame's plane, as the frame's analysis found it."""

    axis: str
    euler_load: float
    ends_move: bool  # Whether its ends move in a way that the imperfections do not cover. No Cm below 1 is then valid.


@dataclass(frozen=True)
class RunDemand:
    """A run of members in line under one set of design forces. All its spans buckle out of the plane together."""

    run: Run
    parts: Sequence[Diagrams]  # The diagrams of the run's spans.
    off_centre_loads: Sequence[Load]
    springs: Springs

    @cached_property
    def bending(self) -> "Demand":
        """Return the whole run as one member under its moments."""
        return Demand(
            self.run.member,
            Diagrams.joined(self.parts, self.run.is_reversed),
            self.off_centre_loads,
            is_uniform=self.run.is_uniform,
        )

    @cached_property
    def supported(self) -> Member:
        """Return the run's member, on any springs that take the place of its forks."""
        return self.run.on_springs(self.springs) if self.springs else self.run.member

    @cached_property
    def _compression(self) -> Array:
        """Return the compression of each piece, which is its span's largest. Tension is ignored."""
        return self.run.along_pieces([part.compression for part in self.parts])

    @cached_property
    def _share_of_bent_spans(self) -> float:
        """Return M/Mcr of the run if its bent spans carry no compression, and otherwise 0.

        The code's interaction then never adds bending to the other spans' compression, so Dunkerley's rule does.
        """
        bent = [part for part in self.parts if any(part.largest_moments)]
        return 1 / self.bending.lateral_torsional_factor if bent and not any(part.compression for part in bent) else 0.0

    def _with_moments(self, factor: float) -> float:
        return 1 / (1 / factor + self._share_of_bent_spans) if self._share_of_bent_spans else factor

    @cached_property
    def lateral_factor(self) -> float:
        """Return the factor on the compression at which the run buckles by bending out of the plane."""
        return self._with_moments(self.supported.lateral_factor(self._compression))

    @cached_property
    def torsional_factor(self) -> float:
        """Return the factor on the compression at which the run buckles with twist."""
        return self._with_moments(self.supported.torsional_factor(self._compression))

    @cached_property
    def without_partial_restraints(self) -> list["RunDemand"]:
        members = _without_partial_restraints(self.run.member, self.bending.diagrams) if self.run.is_uniform else []
        return [replace(self, run=replace(self.run, member=member)) for member in members]


@dataclass(frozen=True)
class Demand:
    member: Member
    diagrams: Diagrams  # On the pieces of the member's cut.
    # Loads and reactions that bend about y and act above or below the shear centre.
    off_centre_loads: Sequence[Load] = ()
    in_plane: InPlane | None = None
    run: RunDemand | None = None  # Set where the member is a span that buckles out of the plane together with others.
    rank: int = 0  # The member's index among the spans of that run.
    is_unrestrained: bool = False  # Whether its run is a mechanism out of the plane under these forces.
    is_uniform: bool = True  # Whether all of `member` has one section.
    is_rough: bool = False  # If true, a quick bound on the safe side stands in for the critical moment.
    is_turned: bool = False  # If true, the moments are those about an angle's major and minor axes.

    @cached_property
    def about_principal_axes(self) -> "Demand":
        """Return the demand as the checks take it. For a single angle, y then stands for the major axis."""
        section = self.member.section
        if self.is_turned or not (section.Iyz and section.shape == "angle"):
            return self
        return replace(self, diagrams=self.diagrams.about_axes_at(section.principal_angle), is_turned=True)

    @cached_property
    def connectors(self) -> Connectors | None:
        """Return the connectors of a double angle that is compressed."""
        member = self.member
        if member.section.shape != "double-angle" or not self.diagrams.compression:
            return None
        least = smaller(self.euler_load("y"), self.euler_load("z"))
        return connectors_of(
            member.section, member.length, math.pi * sqrt(member.material.E * member.section.area / least)
        )

    def with_slip(self, load: float, method: str) -> float:
        """Return a critical load about z or in twist, lowered for the slip between the two angles of a double angle."""
        if not (self.connectors and (slip := slip_slenderness(self.connectors, method))):
            return load
        return 1 / (1 / load + slip**2 / (math.pi**2 * self.member.material.E * self.member.section.area))

    @property
    def twisting_length(self) -> float:
        """Return the longest length between restraints of twist that the member lies in. A cantilever counts twice."""
        member, own = self.lateral.member, self.pieces
        bays = (bay for bay in member.bays("twist") if bay.first < own.stop and own.start < bay.last)
        return max(float(member.cut.length[bay.pieces].sum()) * (1 + bay.has_free_end) for bay in bays)

    def angle_critical_moment(self, length: float, J: float) -> float:
        """Return a single angle's Mcr about its major axis, between forks, for this torsion constant.

        It is that of a uniform moment in the worse sense, and is lowered for the load that lies farthest from the shear
        centre (Trahair, Flexural-Torsional Buckling of Structures, 1993, 7.2 and 7.6).
        """
        member, material = self.member, self.member.material
        bending, twisting = material.E * member.section.least_inertia, material.shear_modulus * J
        height = max((abs(member.profile.height(load.height)) for load in self.lateral.off_centre_loads), default=0.0)
        offset = principal(member.section, member.profile.torsion.shear_centre).monosymmetry / 2 + _LOAD_HEIGHT * height
        loss = offset * math.pi / length * math.sqrt(bending / twisting)
        return math.pi / length * math.sqrt(bending * twisting) * (math.hypot(1, loss) - loss)

    @cached_property
    def rough(self) -> "Demand":
        return self if self.member.is_tapered else replace(self, is_rough=True)

    @cached_property
    def without_partial_restraints(self) -> list["Demand"]:
        """Return the same forces on members with fewer restraints, for which the codes' moment factors are valid."""
        if self.member.is_tapered:  # No moment factor is used for it.
            return []
        if self.run:
            return [replace(self, run=each) for each in self.run.without_partial_restraints]
        return [replace(self, member=each) for each in _without_partial_restraints(self.member, self.diagrams)]

    @property
    def lateral(self) -> "Demand":
        """Return the demand on what buckles out of the plane: the whole run, or else the member itself."""
        if self.run is None:
            return self
        return self.run.bending.rough if self.is_rough else self.run.bending

    @property
    def pieces(self) -> slice:
        """Return the member's pieces among those of `lateral`."""
        return self.run.run.pieces[self.rank] if self.run else slice(0, self.member.cut.count)

    def euler_load(self, axis: str) -> float:
        if (framed := self.in_plane) and framed.axis == axis:
            return framed.euler_load
        return self.run.lateral_factor * self.diagrams.compression if self.run else self.member.euler_load(axis)

    @property
    def euler_loads(self) -> dict[str, float]:
        """Return the Euler load about each axis about which the member can buckle. Rigid bedding leaves only one."""
        return {axis: load for axis in "yz" if (load := self.euler_load(axis)) < math.inf}

    @property
    def torsional_load(self) -> float:
        """Return the lowest critical load of a mode that involves twist.

        If the member's ends move and it twists as it bends in the plane, that flexibility is added by Dunkerley's
        bound.
        """
        member, framed = self.member, self.in_plane
        load = self.run.torsional_factor * self.diagrams.compression if self.run else member.torsional_load
        if not (framed and framed.ends_move and member.twists_with(framed.axis)) or load == math.inf:
            return load
        return 1 / (1 / load + max(1 / framed.euler_load - 1 / member.euler_load(framed.axis), 0))

    @cached_property
    def lateral_torsional_factor(self) -> float:
        """Return the factor on My and its loads at which the member buckles laterally, or infinity."""
        if self.is_turned or (self.member.section.shape == "angle" and self.is_uniform):
            critical = self.angle_critical_moment(self.twisting_length, self.member.profile.torsion.J or 0.0)
            return critical / self.diagrams.largest_moments[0]
        if self.run:
            return self.lateral.lateral_torsional_factor
        diagrams, bays = self.diagrams, self.member.bays("lateral", "twist")
        if all(map(self._can_bound, bays)):
            return smaller(*(self._bound(bay, self.off_centre_loads) for bay in bays))
        if diagrams.t.ndim > 2:  # The exact solver takes one case at a time.
            raise CasesDiffer
        return _critical_factor(self.member.under_moments, diagrams, self.off_centre_loads, with_compression=False)

    @cached_property
    def out_of_plane_factor(self) -> float:
        """Return αcr,op: the factor on My, its loads and the compression together at which the
        member leaves its plane.
        """
        lateral, member = self.lateral, self.run.supported if self.run else self.member
        if not lateral.diagrams.compression:
            return self.lateral_torsional_factor
        return _critical_factor(member.out_of_plane, lateral.diagrams, lateral.off_centre_loads, with_compression=True)

    @cached_property
    def _bending_terms(self) -> dict[Bay, float]:
        return {}

    def _bound(self, bay: Bay, off_centre_loads: Sequence[Load]) -> float:
        diagrams = self.diagrams.part(bay.pieces)
        if bay not in self._bending_terms:
            self._bending_terms[bay] = bending_term(self.member, diagrams)
        return least_factor(self.member, diagrams, off_centre_loads, self._bending_terms[bay])

    def _can_bound(self, bay: Bay) -> bool:
        member = self.member
        return (
            self.is_rough
            and self.is_uniform
            and not (member.profile.monosymmetry.imag or member.beam.kinks or bay.has_free_end)
        )

    @cached_property
    def least_gradient_factor(self) -> float:
        """Return the least C1 of the bays that may govern."""
        return smaller(
            *map(self.gradient_factor, _that_may_govern(self.member.bays("lateral", "twist"), self.diagrams))
        )

    def gradient_factor(self, bay: Bay) -> float:
        """Return C1: the bay's Mcr, between forks and loaded at the shear centre, divided by Mcr
        for a uniform moment.
        """
        member, diagrams = self.member, self.diagrams.part(bay.pieces)
        if bay.has_free_end or bay.is_partly_held or not self.is_uniform:
            return 1.0
        if self._can_bound(bay):
            factor = self._bound(bay, ())
        elif self.off_centre_loads or not member.is_between_forks:
            factor = Demand(member.between_forks(bay), diagrams).lateral_torsional_factor
        else:
            factor = self.lateral_torsional_factor
        moment = diagrams.largest_moments[0]
        # The sense of the largest moment matters only to unequal flanges.
        is_sagging = not member.profile.monosymmetry.imag or diagrams.by_sense.get(1) == moment
        uniform = critical_moment(member.profile, member.material, "y", float(diagrams.length.sum()), is_sagging)
        assert uniform
        return factor * moment / uniform


def _critical_factor(
    buckling: RepeatedBuckling, diagrams: Diagrams, off_centre_loads: Sequence[Load], with_compression: bool
) -> float:
    """Return the factor at which a beam buckles under My and its loads and, if asked, its compression too."""
    cut = buckling.cut
    loads, unit = loads_on(cut, off_centre_loads), cut.unit_force * cut.unit_length
    # Tension is ignored. Between the ends of a piece, the compression is taken as linear.
    tension = np.minimum(diagrams.tension[:, [0, len(STATIONS) - 1]], 0) / cut.unit_force

    def forces(elements: Elements) -> Forces:
        t = along(elements.mesh.span, elements.shapes.basis.t)
        bent = of_moment(elements, diagrams.moment(0, elements.member[:, None], t) / unit, loads)
        return bent.plus(of_tension(elements, elements.at_points(tension)), 1.0) if with_compression else bent

    return buckling.factor(forces)


def _that_may_govern(bays: Sequence[Bay], diagrams: Diagrams) -> tuple[Bay, ...]:
    least = _MAY_GOVERN * diagrams.largest_moments[0]
    return tuple(bay for bay in bays if diagrams.part(bay.pieces).largest_moments[0] >= least)


def _without_partial_restraints(member: Member, diagrams: Diagrams) -> list[Member]:
    """Return the member without bedding and without restraints between forks: in all bays, and in the critical ones."""
    if member.is_between_forks or (bare := member.without_bedding) is None:
        return []
    bays = tuple(bay for bay in bare.bays("lateral", "twist") if bay.is_partly_held and not bay.has_free_end)
    stripped = map(bare.without_restraints_in, (bays, _that_may_govern(bays, diagrams)))
    return [each for each in dict.fromkeys(stripped) if each is not member]


def off_centre(member: Member, loads: Sequence[Load]) -> list[Load]:
    return [load for load in loads if load.axis == "y" and (member.is_tapered or member.profile.height(load.height))]


def _reactions_at_heights(member: Member, forces: Forces, loads: Loads) -> list[Load]:
    """Return each vertical reaction that acts above or below the shear centre, as a load."""
    cut, elements = member.cut, forces.elements
    of_reactions = (forces.end_lever - loads.end_lever[elements.member]) * elements.at_ends
    levers = np.bincount((elements.member[:, None] + np.arange(2)).ravel(), of_reactions.ravel())
    return [
        Load("force", (-lever * cut.unit_force * cut.unit_length / height,) * 2, (at, at), height=height)
        for at, lever, height in zip(cut.places, levers.tolist(), cut.support_heights.tolist(), strict=True)
        if height
    ]


def of_own_loads(member: Member) -> Demand:
    """Return the demand on a beam under all its own loads, by first-order theory."""
    cut, loads = member.cut, member.beam.loads
    forces = solve_first_order(cut.structure, placed := loads_on(cut, loads))
    if largest(forces.values[:, TORQUE]) > NO_TORQUE * largest(forces.values[:, [MOMENT_Y, MOMENT_Z]]):
        raise Twisted
    places = np.arange(cut.count).repeat(len(STATIONS)), np.tile(STATIONS, cut.count)
    values, slopes = (
        each(*places).T.reshape(6, cut.count, -1) * cut.unit_force for each in (forces.at, forces.slopes_at)
    )
    bending = [MOMENT_Y, MOMENT_Z]
    diagrams = Diagrams.of(cut.x[:-1], cut.length, values[NORMAL], values[bending] * cut.unit_length, slopes[bending])
    off_centre_loads = off_centre(member, loads) + _reactions_at_heights(member, forces, placed)
    rounding = rounding_of(member.section, member.material.E)[:, None]
    return Demand(
        member, diagrams.without_rounding(rounding, np.array([0])), off_centre_loads, is_uniform=not member.is_tapered
    )
