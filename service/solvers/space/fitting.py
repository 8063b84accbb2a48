"""Fits the mesh of thin-walled members, so that their elements can follow any mode up to a given load.

An error estimate only sees the modes that were found. One that the mesh makes too stiff would be missed, so the mesh is
fitted to what the differential equations allow: waves, boundary layers, and a stiffness in twist that nearly vanishes.
"""

import numpy as np

from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.tolerances import TINY
from service.solvers.space.elements import Elements, lengths
from service.solvers.space.forces import LEVER, MOMENT_Y, MOMENT_Z, NORMAL, TORQUE, WAGNER, Forces, against_slopes
from service.solvers.space.model import TWIST, Structure, V, W, lifted

_ANGLE_PER_TERM = 0.5  # A wave of this angle per term leaves about 1e-13 of its energy in the two highest terms.
# In widths of a layer e^(−x/width): the length of the element that contains it, and the longest that need not be cut.
_LAYER, _LONGEST = 12, 18
# If a stiffness varies by no more than this within an element, its inverse is as smooth as such a wave.
_VARIATION = 4.5
_FEW_TERMS_LAYER, _GRADING = 5, 2
_HALVINGS = 2  # The limit for one round, as a coarse mesh's factor may be far too high, and its waves far too short.


def improved(elements: Elements, errors: Array, tolerance: float) -> Mesh:
    """Return a finer mesh for these `errors` (elements,). A large frame gets no more terms, only more cuts."""
    if not elements.structure.accuracy.refines_on_demand:
        return elements.mesh.improved(errors, tolerance)
    order = np.argsort(errors)
    chosen = np.zeros(len(errors), bool)
    chosen[order] = np.cumsum(errors[order]) > tolerance / 2
    mesh, structure = elements.mesh, elements.structure
    rate = np.sqrt(_decay_rates(structure, mesh, np.zeros((elements.count, 6, 1)))[0])
    layer, (start, end) = _FEW_TERMS_LAYER / (rate * structure.members.length[mesh.member]), mesh.span.T
    # Where warping makes a layer, the cuts grow from the member's nearer end. Other elements are halved.
    near, is_first = np.minimum(start, 1 - end), start <= 1 - end
    step = np.maximum(layer, _GRADING * near)
    place = np.where(2 * step < end - start, np.where(is_first, start + step, end - step), (start + end) / 2)
    return mesh.cut(chosen, place[chosen])


def with_open_layers(elements: Elements, forces: Forces) -> Array:
    """Mark the elements that are too long to follow the boundary layer of warping at a member's end."""
    structure, mesh = elements.structure, elements.mesh
    rate = np.sqrt(_decay_rates(structure, mesh, forces.sampled(mesh))[0])
    widths = rate * structure.members.length[mesh.member]  # The number of layer widths in a member's length.
    start, end = mesh.span.T
    return ((end - start) * widths > mesh.terms) & (np.minimum(start, 1 - end) * widths < _FEW_TERMS_LAYER / 2)


def graded(structure: Structure, mesh: Mesh, forces: Forces | None) -> Mesh:
    """Return the mesh graded toward the members' ends, and toward the places where twist has least stiffness."""
    while True:
        budget.check()
        values = forces.sampled(mesh) if forces else np.zeros((len(mesh.member), 6, 1))
        finer = mesh if structure.accuracy.refines_on_demand else _with_layers(structure, mesh, values)
        if finer is mesh and not (forces and (uneven := _uneven(structure, mesh, values)).any()):
            return mesh
        mesh = mesh.bisected(uneven) if finer is mesh else finer


def _twist_stiffness(structure: Structure, mesh: Mesh, values: Array) -> Array:
    """Return (elements, places): the stiffness against the rate of twist φ′."""
    return structure.members.against_slope[mesh.member, TWIST, TWIST, None] + values[:, WAGNER]


def _decay_rates(structure: Structure, mesh: Mesh, values: Array) -> Array:
    """Return (kinds, elements): the squared rates at which warping, tension and bedding let a disturbance decay."""
    members, member = structure.members, mesh.member
    greatest, slopes = values.max(axis=2), members.against_slope[member]
    per_warping, per_bending = members.flexibilities[:, member]
    rates = [
        (slopes[:, TWIST, TWIST] + greatest[:, WAGNER]) * per_warping,
        (slopes[:, V, V] + greatest[:, NORMAL]) * per_bending,
    ]
    bedding = members.central_bedding[member, 0]
    if (on_twist := bedding[:, TWIST, TWIST] + np.maximum(greatest[:, LEVER], 0)).any() or bedding.any():
        # Twist is resisted by GJ or by warping, whichever is stiffer over so short a stretch.
        by_warping = np.where(per_warping > 0, np.sqrt(on_twist * per_warping), np.inf)
        rates += [np.sqrt(bedding[:, V, V] * per_bending), np.minimum(by_warping, on_twist / members.GJ[member])]
    return np.maximum(rates, TINY)


def _with_layers(structure: Structure, mesh: Mesh, values: Array) -> Mesh:
    """Return the mesh with one element for each boundary layer (Schwab and Suri, Math. Comp. 65, 1996)."""
    start, end = mesh.span.T
    # As a fraction of the member.
    width = 1 / (np.sqrt(_decay_rates(structure, mesh, values)) * structure.members.length[mesh.member])
    if not (too_long := end - start > _LONGEST * width).any():
        return mesh
    for near, place in ((start, _LAYER * width), (1 - end, 1 - _LAYER * width)):
        wanted = too_long & (near < _LAYER / 2 * width)
        if (chosen := wanted.any(axis=0)).any():
            return mesh.cut(chosen, place[wanted.argmax(axis=0), np.arange(len(start))][chosen])
    return mesh


def _uneven(structure: Structure, mesh: Mesh, values: Array) -> Array:
    stiffness = _twist_stiffness(structure, mesh, values)
    warping = (structure.members.warping_stiffness * structure.members.warps)[mesh.member] / lengths(
        structure, mesh
    ) ** 2
    return stiffness.max(axis=1) > _VARIATION * (np.maximum(stiffness.min(axis=1), 0) + _LONGEST * warping)


def fitted(elements: Elements, weakest: Forces, highest: Forces) -> Mesh:
    """Return a mesh that can follow every mode up to the forces `highest`.

    `weakest` are the forces just before twist loses its stiffness.
    """
    structure, mesh = elements.structure, elements.mesh
    if (finer := graded(structure, mesh, weakest)) is not mesh:
        return finer
    for _ in range(_HALVINGS):
        if not (chosen := _has_short_waves(structure, mesh, highest.sampled(mesh))).any():
            break
        mesh = mesh.bisected(chosen)
    return mesh


def _of_moving_fields(upper: Array, restrained: Array, pole: Array) -> Array:
    """Reduce an energy (elements, 3, 3, places), given by its upper triangle, to the fields that are not restrained."""
    above = upper * np.triu(np.ones((3, 3)), 1)[:, :, None]
    whole = upper * np.eye(3)[:, :, None] + above + above.conj().swapaxes(1, 2)
    moving = lifted(pole) * ~restrained[:, None, :]
    reduced: Array = np.einsum("eia,eijp,ejb->eabp", moving, whole, moving)
    reduced += (np.eye(3) * restrained[:, None, :])[..., None]
    return reduced


def _has_short_waves(structure: Structure, mesh: Mesh, values: Array) -> Array:
    """Mark the elements in which the shortest wave that they can follow lowers the energy.

    Where it does not, no shorter wave does.
    """
    members, member = structure.members, mesh.member
    k = _ANGLE_PER_TERM * mesh.terms / lengths(structure, mesh)[:, None]  # the wave number
    elastic = k[:, :, None] ** 2 * members.against_curvature[member] + members.against_slope[member]
    # The energy of that wave over k², as a Hermitian matrix at each place. Only its upper triangle is used.
    energy = (elastic[..., None] + against_slopes(members, member, values)).astype(complex)
    energy[:, V, TWIST] += values[:, MOMENT_Y]
    energy[:, W, TWIST] -= values[:, MOMENT_Z]
    energy[:, V, W] += 1j * k * values[:, TORQUE]
    energy[:, TWIST, TWIST] += np.minimum(values[:, LEVER], 0) / k**2
    if members.restrained.any():
        energy = _of_moving_fields(energy, members.restrained[member], members.pole[member])
    unstable = np.zeros(values[:, 0].shape, bool)
    while energy.shape[1]:  # Gaussian elimination: the matrix is definite if all pivots are positive.
        unstable |= energy[:, 0, 0].real <= 0
        row = energy[:, 0, 1:] / np.sqrt(np.where(unstable, np.inf, energy[:, 0, 0].real))[:, None]
        energy = energy[:, 1:, 1:] - row.conj()[:, :, None] * row[:, None]
    return np.asarray(unstable.any(axis=1))
