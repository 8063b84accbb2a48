"""Runs of members in line that buckle out of a frame's plane as one beam, and the posts that they support."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from service.solvers.design.member import Member
from service.solvers.numerics import line
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.sections.materials import Material
from service.solvers.space.beam import Point, Profile
from service.solvers.space.buckling import first_mesh
from service.solvers.space.elements import Elements
from service.solvers.space.model import END_V

UNKNOWN_J = 1e-6  # A tie of a custom section need not give J. This share of its least second moment then stands in.

# Each member that ends at a node pushes it aside with its compression over its length. If those in tension cancel all
# but this share, as a truss's diagonals do at its chord, the members can take the node as a fork.
_UNBALANCED = 0.25

Springs = dict[int, float]  # The lateral stiffness that replaces the fork at a run's start (0) or end (1).


@dataclass(frozen=True)
class Run:
    member: Member  # The whole run, with a segment for each uniform span. Its z lies in the frame's plane, to its left.
    spans: range
    is_reversed: list[bool]  # One entry for each span.
    is_uniform: bool
    span_of: list[int]  # For each segment, the rank of its span in the run.
    # The motion that its restraints leave free. `member` then has restraints that the frame lacks, and cannot pass.
    free_to: Literal["sway", "twist"] | None = None
    # For each node of its cut at which other runs end and take it as a fork: those runs, each with 0 or 1 for its end.
    carried: dict[int, list[tuple[int, int]]] = field(default_factory=dict)

    @cached_property
    def pieces(self) -> list[slice]:
        """Return, for each span, its pieces of the run's cut."""
        bounds = (
            np.array(self.span_of)[self.member.cut.segment_of].searchsorted(np.arange(len(self.spans) + 1)).tolist()
        )
        return list(map(slice, bounds[:-1], bounds[1:]))

    def along_pieces(self, of_spans: Sequence[float]) -> Array:
        return np.array(of_spans)[self.span_of][self.member.cut.segment_of]

    @cached_property
    def flexibility(self) -> Array:
        """Return (nodes, nodes): the lateral displacements of the `carried` nodes under unit forces at them."""
        cut, freedoms = self.member.untwisted, 7 * np.array(list(self.carried)) + END_V
        elements = Elements(cut.structure, first_mesh(cut.structure))
        loads = np.zeros((elements.layout.size, len(freedoms)))
        loads[freedoms, np.arange(len(freedoms))] = elements.free[freedoms]
        return elements.unstressed.solve(loads)[freedoms] * cut.unit_length / cut.unit_force

    def end_bay(self, end: int) -> float | None:
        """Return the length from the run's start (0) or end (1) to the next lateral restraint, or None without one."""
        bay, places = self.member.bays("lateral")[-end], self.member.cut.places
        return None if bay.has_free_end else places[bay.last] - places[bay.first]

    def is_braced_by(self, springs: Springs) -> bool:
        """Return whether these springs are as good as forks: the sway load k·l must reach the Euler load."""
        member = self.member
        return member.is_between_forks and member.length / sum(
            1 / each for each in springs.values()
        ) >= member.euler_load("z")

    def on_springs(self, springs: Springs) -> Member:
        """Return the run's member with lateral springs in place of the rigid restraints at these ends."""
        beam, places = self.member.beam, self.member.cut.places
        sprung = {end * (len(places) - 1): stiffness for end, stiffness in springs.items()}
        nodes = line.nearest(places, [point.at for point in beam.points])
        points = [
            replace(each, held=each.held - {"lateral"}) if node in sprung and "vertical" in each.held else each
            for each, node in zip(beam.points, nodes, strict=True)
        ]
        points += [Point(places[node], frozenset(), {"lateral": stiffness}) for node, stiffness in sprung.items()]
        return Member(replace(beam, points=points))


def in_frame_axes(profile: Profile, material: Material, axis: str, is_reversed: bool, of_run: Material) -> Profile:
    """Return a span's section as a segment of its run, turned to the run's axes and transformed to its moduli."""
    section, torsion, moduli = profile.section, profile.torsion, (material.E, material.shear_modulus)
    if axis == "y" and not is_reversed and torsion.J and moduli == (of_run.E, of_run.shear_modulus):
        return profile

    def turned(point: complex) -> complex:
        y, z = (point.real, point.imag) if axis == "y" else (point.imag, point.real)
        return complex(y, -z if is_reversed else z)

    ratio, (in_plane, lateral) = material.E / of_run.E, (section.Iy, section.Iz)[:: 1 if axis == "y" else -1]
    sizes = {"Iy": in_plane, "Iz": lateral, "Iyz": -section.Iyz if is_reversed else section.Iyz, "area": section.area}
    J = (torsion.J or UNKNOWN_J * section.least_inertia) * material.shear_modulus / of_run.shear_modulus
    return Profile(
        replace(section, **{name: ratio * size for name, size in sizes.items()}),  # type: ignore[arg-type]
        replace(torsion, J=J, Iw=ratio * torsion.Iw, shear_centre=turned(torsion.shear_centre)),
        turned(profile.monosymmetry),
    )


def _pushes(host: Run, runs: Sequence[Run], compression: Array) -> Iterator[dict[tuple[int, int], float]]:
    """Yield, for each carried node, the compression over length of each run that ends there. Tension is negative."""
    for ends in host.carried.values():
        lengths = {(run, end): runs[run].end_bay(end) for run, end in ends}
        yield {
            (run, end): compression[runs[run].spans[-end]] / length for (run, end), length in lengths.items() if length
        }


def post_springs(host: Run, runs: Sequence[Run], compression: Array) -> Iterator[tuple[int, int, float]]:
    """Yield each compressed run that `host` supports, its end there, and its share of the host's lateral stiffness.

    `compression` is (spans,), negative for tension. A post of length l pushes its head aside with N/l per displacement.
    All posts of one host sway at one factor, which the host's own compression lowers by Dunkerley's rule.
    """
    pushes = list(_pushes(host, runs, compression))
    net = np.array([sum(each.values()) for each in pushes])
    gross = np.array([sum(max(push, 0.0) for push in each.values()) for each in pushes])
    root = np.sqrt(np.where(net > _UNBALANCED * gross, net, 0.0))
    if not root.any():
        return
    inverse_factor = float(np.linalg.eigvalsh(root[:, None] * host.flexibility * root)[-1])
    if inverse_factor <= 0:
        return
    if (own := np.maximum(compression[host.spans], 0)).any():
        inverse_factor += 1 / host.member.lateral_factor(host.along_pieces(own.tolist()))
    for each, sways in zip(pushes, (root > 0).tolist(), strict=True):
        yield from ((run, end, push / inverse_factor) for (run, end), push in each.items() if sways and push > 0)
