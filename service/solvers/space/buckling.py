"""The buckling factors of thin-walled members, on a mesh refined until they no longer depend on it."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.refusals import ConstantLoadsBuckle
from service.solvers.frames.tolerances import ANY_LOAD, CLEARLY_STABLE, PROMISED_ERROR
from service.solvers.numerics import chebyshev
from service.solvers.numerics.arrays import Array, diagonals, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.eigen.blocks import BlockPencil, SparseBlockPencil
from service.solvers.numerics.eigen.pencil import Eigenpairs
from service.solvers.numerics.eigen.search import lowest_eigenpairs
from service.solvers.numerics.refinement import Finer, refined
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.saddle import Saddle
from service.solvers.numerics.tolerances import EPSILON
from service.solvers.space import fitting
from service.solvers.space.elements import Elements
from service.solvers.space.forces import NORMAL, WAGNER, Forces, first_order
from service.solvers.space.model import TWIST, Loads, Structure

BELOW_TWIST_LIMIT = 2e-10  # A mode closer to the twist limit than this is given as the limit.
JUST_PAST = 1 + 1e-7  # A count of the modes at this multiple of a load factor includes that factor's mode.

Source = Callable[[Elements], Forces]  # Gives the forces on any mesh.

_CLAMPED = 42  # N·l²/EI at which a clamped element buckles in its simplest shape. The exact value is 4π².
_MANY_ELEMENTS = 40  # With more, the blocks no longer fit into the cache.
_TOO_STIFF = 0.15  # As a share of GJ. A large frame's first mesh gave factors up to 1.2 % too high in 300 random beams.
_ERROR_MARGIN = 100  # The factor on the estimated error of a mode that is not resolved yet.
_MOST_SUSPECTS = 40  # With more, cutting all open layers takes less time than finding them.


@dataclass(frozen=True)
class Buckling:
    scaled: Forces
    constant: Forces | None
    factors: Array  # (modes,), ascending. Those that have no vector are the twist limit.
    vectors: Array  # (unknowns, modes below the twist limit)
    error: float  # The relative error of the worst factor.

    @property
    def elements(self) -> Elements:
        return self.scaled.elements

    @property
    def critical(self) -> float | None:
        return float(self.factors[0]) if len(self.factors) else None

    @property
    def at_twist_limit(self) -> int:
        """Return how many of the factors are the twist limit."""
        return len(self.factors) - int(self.vectors.shape[1])

    def forces(self, factor: float) -> Forces:
        return self._critical_forces if factor == self.critical else _together(self.constant, self.scaled, factor)

    @cached_property
    def _critical_forces(self) -> Forces:
        return _together(self.constant, self.scaled, float(self.factors[0]))


def _together(constant: Forces | None, scaled: Forces, factor: float) -> Forces:
    return constant.plus(scaled, factor) if constant else scaled.times(factor)


def first_mesh(structure: Structure) -> Mesh:
    members, terms = len(structure.members.length), structure.accuracy.terms
    return fitting.graded(structure, Mesh(np.arange(members), np.array([[0.0, 1.0]] * members), terms), None)


def solve_first_order(structure: Structure, loads: Loads) -> Forces:
    def solve(elements: Elements) -> Forces | Finer[Mesh]:
        forces = first_order(elements, loads)
        if forces.truncation.sum() > structure.accuracy.forces_truncation:
            return Finer(fitting.improved(elements, forces.truncation, structure.accuracy.forces_truncation))
        if forces.rounding > PROMISED_ERROR:
            raise IllConditioned
        return forces

    elements = Elements(structure, first_mesh(structure))
    return refined(elements, elements.on, solve)


def buckle(structure: Structure, constant: Source | None, scaled: Source, count: int) -> Buckling:
    """Return the `count` lowest λ > 0 at which the forces `constant + λ·scaled` buckle the structure."""
    mesh, bends = first_mesh(structure), ~structure.members.rigid
    while 0 < 2 * bends[mesh.member].sum() < count:  # An element follows about two half waves.
        mesh = mesh.bisected(bends[mesh.member])
    elements = Elements(structure, mesh)
    if constant:
        alone = refined(elements, elements.on, _Modes(None, constant, 1, 1 + CLEARLY_STABLE).solve).critical
        if alone is not None and alone <= 1 + PROMISED_ERROR:
            raise ConstantLoadsBuckle(alone)
    return refined(elements, elements.on, _Modes(constant, scaled, count).solve)


def buckle_under(elements: Elements, forces: Forces, up_to: float = math.inf) -> Buckling:
    """Find the first mode under a multiple of forces that are known on the mesh of these elements."""
    return refined(elements, elements.on, _Modes(None, forces.on, 1, up_to).solve)


def twist_limits(constant: Forces | None, scaled: Forces) -> Array:
    """Return (elements,): the factor at which Wagner's term first uses up GJ.

    Without Iw, twist then has no stiffness left.
    """
    elements, limits = scaled.elements, np.full(scaled.elements.count, np.inf)
    if not (scaled.values[:, WAGNER] < 0).any():
        return limits
    stiffness = elements.members.against_slope[elements.member, TWIST, TWIST, None]
    reserve = stiffness + (constant.values[:, WAGNER] if constant else 0 * scaled.values[:, WAGNER])
    # Where constant loads have used it up already, only Iw carries the member.
    usable = np.asarray((reserve > 0).all(axis=1))
    share = -scaled.values[:, WAGNER] / np.where(usable[:, None], reserve, np.inf)
    if shift := 2 * largest(share):  # The shift makes the peak of the magnitude the greatest value.
        peak = chebyshev.maxima(elements.as_series(share + shift), np.arange(elements.count)) - shift
        np.divide(1, peak, out=limits, where=peak > shift * PROMISED_ERROR)
    return limits


@dataclass(frozen=True)
class _Modes:
    """Finds the modes on one mesh after another, and judges whether the mesh is fine enough."""

    constant: Source | None
    scaled: Source
    count: int
    up_to: float = math.inf  # No higher factor is of interest.

    def solve(self, elements: Elements) -> Buckling | Finer[Mesh]:
        mesh, accuracy = elements.mesh, elements.structure.accuracy
        scaled = self.scaled(elements)
        constant = self.constant(elements) if self.constant else None
        truncation = scaled.truncation + (constant.truncation if constant else 0)
        if truncation.sum() > (allowed := accuracy.forces_truncation):
            return Finer(fitting.improved(elements, truncation, allowed))
        if not scaled.size:
            return Buckling(scaled, constant, np.zeros(0), np.zeros((elements.layout.size, 0)), 0.0)
        # Solve for forces of the structure's own size, so that the size of the reference load cannot matter.
        unit = scaled.times(1 / scaled.size)
        stiffening = elements.in_modes(constant.geometric()) if constant else None
        kind = SparseBlockPencil if elements.count > _MANY_ELEMENTS else BlockPencil
        pencil = kind(elements.unstressed, elements.energy, -elements.in_modes(unit.geometric()), stiffening)
        limits, horizon = twist_limits(constant, unit), min(self.up_to * scaled.size, _horizon(unit))
        limit = float(limits[~elements.members.warps[elements.member]].min(initial=math.inf))
        ceiling = min(horizon, limit * (1 - BELOW_TWIST_LIMIT))
        is_sure = not (constant or elements.members.bedded.any()) and _clamped_modes(unit, ceiling) >= self.count
        modes = lowest_eigenpairs(pencil, self.count) if is_sure else _lowest_below(pencil, self.count, ceiling)
        lacking, reach = self.count - len(modes.values), largest(modes.values) * (1 - BELOW_TWIST_LIMIT)
        if lacking:
            reach = ceiling if ceiling < math.inf else ANY_LOAD * max(reach, 1.0)
        highest, first_limit = _together(constant, unit, reach), float(limits.min()) * (1 - BELOW_TWIST_LIMIT)
        weakest = highest if reach <= first_limit else _together(constant, unit, first_limit)
        finer = fitting.fitted(elements, weakest, highest)
        if finer is not mesh:
            return Finer(finer)
        truncation, rounding = _errors(elements, pencil, modes)
        if largest(truncation.sum(axis=0)) > accuracy.mode_truncation:
            return Finer(fitting.improved(elements, truncation.max(axis=1), accuracy.mode_truncation))
        if accuracy.refines_on_demand and (not lacking or ceiling < math.inf):
            finer = _for_hidden_modes(pencil, highest, reach if lacking else reach * JUST_PAST, len(modes.values))
            if finer is not mesh:
                return Finer(finer)
        factors, error = modes.values, largest(truncation.sum(axis=0) + rounding)
        if lacking and limit < horizon:
            factors, error = np.append(factors, [limit] * lacking), max(error, BELOW_TWIST_LIMIT)
        error += scaled.rounding + (constant.rounding if constant else 0)
        if not error <= accuracy.error:
            raise IllConditioned
        return Buckling(scaled, constant, factors / scaled.size, modes.vectors, error)


def _for_hidden_modes(pencil: BlockPencil, forces: Forces, reach: float, found: int) -> Mesh:
    """Return a finer mesh if unresolved boundary layers may have lifted a mode past `reach`, and else the same mesh.

    An element that cannot follow its layer is a few percent too stiff in twist. So a count with those elements made
    softer by more than that shows every mode that could lie below, and each of these is refined until it cannot.
    """
    elements = forces.elements
    if not (is_open := fitting.with_open_layers(elements, forces)).any():
        return elements.mesh
    shifted = pencil.shifted(reach)
    suspects = Saddle(
        elements.layout, shifted.blocks - elements.of_uniform_torsion(_TOO_STIFF * is_open)
    ).negative_directions()
    if suspects <= found or suspects == shifted.negative_directions():
        return elements.mesh
    if suspects > found + _MOST_SUSPECTS:
        return fitting.improved(elements, is_open.astype(float), 0.0)
    modes = lowest_eigenpairs(pencil, suspects)
    truncation, allowed = _errors(elements, pencil, modes)[0], elements.structure.accuracy.mode_truncation
    errors = truncation.sum(axis=0)
    may_fall = (errors > allowed) & (modes.values * (1 - _ERROR_MARGIN * errors) < reach)
    return fitting.improved(elements, truncation[:, may_fall].max(axis=1), allowed) if may_fall.any() else elements.mesh


def _horizon(unit: Forces) -> float:
    """Return the factor at which the search ends. Tension may leave no mode, or only ripples at absurd strains."""
    elements = unit.elements
    if not np.delete(unit.values[:, NORMAL, 0] > 0, elements.rigid).any():
        # Beside rigid members, the forces in others may be only rounding errors.
        return ANY_LOAD**2 if len(elements.rigid) else math.inf
    stiffness = float(elements.members.EA.min())
    return min(max(ANY_LOAD, stiffness), ANY_LOAD**2)


def _clamped_modes(unit: Forces, ceiling: float) -> int:
    """Return how many elements would buckle below this factor even if clamped. The frame has at least as many modes."""
    elements = unit.elements
    stiffness = diagonals(elements.members.bending)[elements.member].min(axis=1)
    compression = np.maximum(-unit.values[:, NORMAL].max(axis=1), 0)
    return int((_CLAMPED * stiffness / elements.length**2 / ceiling < compression).sum())


def _lowest_below(pencil: BlockPencil, count: int, ceiling: float) -> Eigenpairs:
    """Return the lowest eigenpairs below `ceiling`.

    Counting them first keeps the search from the crowd of modes beyond the twist limit, and from looking for nothing.
    """
    if ceiling < math.inf:
        with suppress(IllConditioned):
            count = min(count, pencil.shifted(ceiling).negative_directions())
    if count <= 0:
        return Eigenpairs(np.zeros(0), np.zeros((pencil.layout.size, 0)), np.zeros(0))
    modes = lowest_eigenpairs(pencil, count)
    kept = modes.values < ceiling
    return Eigenpairs(modes.values[kept], modes.vectors[:, kept], modes.errors[kept])


def _errors(elements: Elements, pencil: BlockPencil, modes: Eigenpairs) -> tuple[Array, Array]:
    """Return how much each factor changes if its mode is cut by two degrees (elements, modes), and
    its rounding error.
    """
    if not len(modes.values):
        return np.zeros((elements.count, 0)), np.zeros(0)
    energy, softening = diagonals(pencil.energy)[:, :, None], diagonals(pencil.softening)[:, :, None]
    squares = elements.layout.split(modes.vectors)[1] ** 2
    changes = elements.by_field(np.abs(energy - modes.values * softening) * squares)
    cancelled = EPSILON * (np.abs(energy) * squares).sum(axis=(0, 1))
    return changes[:, :, elements.shapes.basis.highest].sum(axis=(1, 2)), modes.errors + cancelled
