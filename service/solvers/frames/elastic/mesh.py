"""The mesh that cuts members into elements. It is chosen and refined automatically, and users never see it."""

from dataclasses import dataclass

import numpy as np

from service.solvers.frames.elastic.axial import along, greatest, least
from service.solvers.frames.elastic.model import Frame
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.refusal import TooFine, Unresolved

MINOR_ERROR = 1e-4  # An element with less than this share of the worst element's error need not be halved.
LEAST_SHEAR_RESERVE = 1e-5  # 1 − N/GA is taken as at least this, or the waves would have no length.

FEW_TERMS, MANY_TERMS = 10, 14
# With MANY_TERMS, a wave of this angle leaves 1e-13 of its energy in the two highest terms.
_LARGEST_ANGLE = 6.3
_SHORTEST = 2.0**-44
MAX_UNKNOWNS = 260_000


@dataclass(frozen=True)
class Mesh:
    member: Array  # (elements,), ascending
    span: Array  # (elements, 2): each element's start and end, as fractions of its member
    terms: int  # The number of terms in each Legendre series.

    @classmethod
    def whole_members(cls, frame: Frame, terms: int | None = None) -> "Mesh":
        count = len(frame.ends)
        span = np.zeros((count, 2))
        span[:, 1] = 1
        return cls(np.arange(count), span, terms or (MANY_TERMS if count <= 40 else FEW_TERMS))

    def bisected(self, chosen: Array) -> "Mesh":
        return self.cut(chosen, self.span[chosen].mean(axis=1))

    def cut(self, chosen: Array, at: Array) -> "Mesh":
        """Return the mesh with the chosen elements cut in two, at these fractions of their members."""
        if (np.diff(self.span[chosen]) <= _SHORTEST).any():
            raise Unresolved
        copies = 1 + chosen
        if copies.sum() * (self.terms + 5) > MAX_UNKNOWNS:
            raise TooFine(MAX_UNKNOWNS)
        span = np.repeat(self.span, copies, axis=0)
        second = (np.cumsum(copies) - 1)[chosen]
        span[second, 0] = span[second - 1, 1] = at
        return Mesh(np.repeat(self.member, copies), span, self.terms)

    def improved(self, errors: Array, tolerance: float) -> "Mesh":
        """Return a finer mesh: with more terms if that is still possible, else with shorter elements where the errors
        are.
        """
        if self.terms < MANY_TERMS and len(self.member) * (2 * MANY_TERMS + 7) <= MAX_UNKNOWNS:
            return Mesh(self.member, self.span, MANY_TERMS)
        return self.bisected(errors > max(tolerance / len(errors), MINOR_ERROR * errors.max()))

    def of_elements(self, axial_forces: Array) -> Array:
        """Convert the members' axial forces to those of their elements."""
        if len(self.member) == len(axial_forces):
            return axial_forces
        t = self.span if axial_forces.shape[1] == 2 else along(self.span, np.array([0, 0.5, 1]))
        return along(axial_forces[self.member], t)

    def locate(self, member: Array, t: Array) -> tuple[Array, Array]:
        """Return the element, and its coordinate −1 ≤ ξ ≤ 1, at fractions `t` of members."""
        element = np.searchsorted(2 * self.member + self.span[:, 0], 2 * member + t, side="right") - 1
        start, end = self.span[element, 0], self.span[element, 1]
        return element, np.minimum(np.maximum(2 * (t - start) / (end - start) - 1, -1.0), 1.0)


def fitted(frame: Frame, mesh: Mesh, *axial_forces: Array) -> Mesh:
    """Halve elements until each can follow its taper, its foundation and all of these axial forces."""
    if not (frame.tapered or frame.foundation.any()) and _whole_members_fit(frame, axial_forces):
        return mesh
    while (chosen := _too_long(frame, mesh, axial_forces)).any():
        mesh = mesh.bisected(chosen)
    return mesh


def _whole_members_fit(frame: Frame, axial_forces: tuple[Array, ...]) -> bool:
    """Return whether one element suffices for each uniform member. This bound spares most frames the full test."""
    return all(
        forces.shape[1] == 2
        and largest(forces.T * (frame.length**2 / (_LARGEST_ANGLE**2 * frame.EI[:, 0]) + 1 / frame.GA)) <= 1
        for forces in axial_forces
    )


def _too_long(frame: Frame, mesh: Mesh, axial_forces: tuple[Array, ...]) -> Array:
    member, span = mesh.member, mesh.span
    length = frame.length[member] * (span[:, 1] - span[:, 0])
    stiffness = frame.bending_stiffness(member, span)
    weakest, shear = stiffness.min(axis=1), frame.GA[member]
    bedding = frame.foundation_at(member, span).max(axis=1)
    # Foundation and tension bend a member near its ends only, so there the elements are graded.
    local_rate = np.maximum(2 * np.sqrt(bedding / weakest), bedding / shear)
    wave_rate = np.zeros(len(member))
    for forces in axial_forces:
        force = mesh.of_elements(forces)
        compression = np.maximum(-least(force), 0)
        # Engesser: shear softens a compressed member by 1 − N/GA.
        wave_rate = np.maximum(
            wave_rate, compression / weakest / np.maximum(1 - compression / shear, LEAST_SHEAR_RESERVE)
        )
        local_rate = np.maximum(local_rate, np.minimum(greatest(force), shear) / weakest)
    at_end = (span[:, 0] == 0) | (span[:, 1] == 1)
    chosen: Array = length**2 * np.maximum(wave_rate, local_rate * at_end) > _LARGEST_ANGLE**2
    if frame.tapered:
        chosen |= stiffness.max(axis=1) > weakest * 2.0 ** np.minimum(frame.taper_exponent[member], 4)
    return chosen & ~frame.rigid[member]
