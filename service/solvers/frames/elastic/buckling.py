"""Buckling factors for given axial forces, on a mesh refined until they no longer depend on it."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from service.solvers.frames.elastic.axial import compresses, greatest, least
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.mesh import Mesh, fitted
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.pencil import BucklingPencil
from service.solvers.frames.elastic.stability import has_at_most, withstands
from service.solvers.frames.refusals import ConstantLoadsBuckle, ShearLimit
from service.solvers.frames.tolerances import ANY_LOAD, MODE_TRUNCATION, PROMISED_ERROR
from service.solvers.numerics.arrays import Array, diagonals, largest
from service.solvers.numerics.eigen.search import lowest_eigenpairs
from service.solvers.numerics.refinement import Finer, refined
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.tolerances import TINY

AT_SHEAR_LIMIT = 1e-7  # A factor this close to the shear limit is one of the modes that crowd there.

_SHEAR_ROUNDS = 5  # A mode below the shear limit shows within this many refinements.
_NEAR_SHEAR_LIMIT = 0.9


@dataclass(frozen=True)
class Buckling:
    elements: Elements
    factors: Array  # (modes,), ascending
    vectors: Array  # (unknowns, modes)
    error: float  # The relative error of the worst factor.

    @property
    def critical(self) -> float | None:
        return float(self.factors[0]) if len(self.factors) else None


def buckle(elements: Elements, constant: Array, scaled: Array, count: int, up_to: float | None = None) -> Buckling:
    """Find the `count` lowest λ > 0 at which the axial forces `constant + λ·scaled` buckle the frame.

    With `up_to`, factors above it are left out, but for the first. The modes then have only half the factors' digits,
    which lets the search start from those of earlier loads.
    """
    if compresses(constant):
        alone = critical_factor(elements, constant)
        if alone is not None and alone <= 1 + PROMISED_ERROR:
            raise ConstantLoadsBuckle(alone)
    if not compresses(scaled):
        return Buckling(elements, np.zeros(0), np.zeros((elements.layout.size, 0)), 0.0)

    # Solve for forces of the frame's own size, so that the size of the reference load cannot matter.
    reference = elements.unit_force / -float(least(scaled).min())
    scaled = scaled * reference
    recycles = up_to is not None and not constant.any()
    start = (recycles and elements.for_factors) or elements
    mesh = _enough_for(start, scaled, count)
    if constant.any():
        mesh = fitted(elements.frame, mesh, constant)
    modes = _Modes(elements.frame, constant, scaled, count, reference, up_to if recycles else None)
    found = refined(start.on(mesh), elements.on, modes.solve)
    if recycles and found.elements is not elements:
        elements.for_factors = found.elements
    return found


class _Modes:
    """Finds the modes on one mesh after another, and judges whether the mesh is fine enough.

    A factor on the given forces is `reference` times one on `scaled`.
    """

    def __init__(
        self, frame: Frame, constant: Array, scaled: Array, count: int, reference: float, up_to: float | None
    ) -> None:
        self.constant, self.scaled, self.count, self.reference = constant, scaled, count, reference
        self.shear_limit, self.shear_rounds = _shear_limit(frame.GA, constant, scaled), 0
        self.recycles = up_to is not None
        self.up_to = up_to / reference if up_to and self.shear_limit == math.inf else math.inf

    def solve(self, elements: Elements) -> Buckling | Finer[Mesh]:
        frame, mesh, constant, scaled = elements.frame, elements.mesh, self.constant, self.scaled
        pencil = BucklingPencil(elements, constant, scaled)
        if self.recycles:
            modes, complete = elements.search.lowest(
                pencil, self.count, self.up_to, lambda few, factor: has_at_most(few, elements, factor * scaled)
            )
        else:
            modes = lowest_eigenpairs(pencil, self.count)
            complete = len(modes.values) == self.count
        reach = largest(modes.values)
        if reach >= self.shear_limit * (1 - AT_SHEAR_LIMIT):
            self.shear_rounds += 1
            if self.shear_rounds > _SHEAR_ROUNDS:
                raise ShearLimit(self.shear_limit * self.reference)
            return Finer(_toward_shear_limit(elements, constant + self.shear_limit * scaled))
        if not complete and compresses(scaled[~frame.rigid]):
            return Finer(mesh.bisected(_compressed(elements, scaled)))
        errors = truncation(pencil, modes.values, modes.vectors)
        if largest(lost := errors.sum(axis=0)) > MODE_TRUNCATION:
            better = fitted(frame, mesh, constant + reach * scaled)
            return Finer(better if better is not mesh else mesh.improved(errors.max(axis=1), MODE_TRUNCATION))
        # A member that is still straight shows no error, though a mode of its own may be too stiff to be among these.
        # Where modes are lacking, the same is true of the restraint that members in tension give at any load.
        horizon = reach if complete else ANY_LOAD * max(reach, 1.0)
        if complete and len(modes.values) < self.count:
            horizon = max(reach, self.up_to)
        if (better := fitted(frame, mesh, constant + horizon * scaled)) is not mesh:
            return Finer(better)
        if not (error := largest(lost + modes.errors)) <= PROMISED_ERROR:
            raise IllConditioned
        return Buckling(elements, modes.values * self.reference, modes.vectors, error)


def critical_factor(elements: Elements, scaled: Array, constant: Array | None = None) -> float | None:
    """Return the load factor at which the frame fails: by its first mode, or in shear if that comes first."""
    try:
        return buckle(elements, np.zeros_like(scaled) if constant is None else constant, scaled, 1, math.inf).critical
    except ShearLimit as limit:
        return limit.factor


def factor_if_unstable(elements: Elements, forces: Array) -> float | None:
    """Return the factor on these axial forces that buckles the frame if it is at most 1, and else None."""
    factor = None if withstands(elements, forces) else critical_factor(elements, forces)
    return None if stability(factor) == "stable" else factor


def critical_compression(elements: Elements, forces: Array) -> Array:
    """Return each whole member's largest compression when these axial forces, raised together, buckle the frame."""
    factor = critical_factor(elements, forces)
    compression: Array = np.maximum(-elements.frame.force_range(forces)[:, 0], 0)
    return np.full(len(compression), np.inf) if factor is None else factor * compression


def truncation(pencil: BucklingPencil, factors: Array, vectors: Array) -> Array:
    """Return (elements, modes): how much each factor rises when its mode is cut to a degree lower by two."""
    elements = pencil.elements
    bending = elements.truncation(diagonals(pencil.energy), vectors)
    return bending + factors * elements.truncation(diagonals(pencil.softening), vectors)


def _compressed(elements: Elements, scaled: Array) -> Array:
    return (least(elements.of_elements(scaled)) < 0) & ~elements.rigid


def _toward_shear_limit(elements: Elements, forces: Array) -> Mesh:
    """Return a mesh refined where the compression nears GA, since only there do the waves grow short."""
    near = -_NEAR_SHEAR_LIMIT * elements.frame.GA
    chosen = least(elements.of_elements(forces)) * elements.unit_force < near[elements.mesh.member]
    return fitted(elements.frame, elements.mesh.bisected(chosen), np.maximum(forces, near[:, None]))


def _enough_for(elements: Elements, scaled: Array, count: int) -> Mesh:
    """Return a mesh that can represent `count` modes. An element follows about two half waves."""
    mesh = elements.mesh
    bending = (least(scaled) < 0) & ~elements.frame.rigid
    while count > 1 and 0 < 2 * bending[mesh.member].sum() < count:
        mesh = mesh.bisected(bending[mesh.member])
    return mesh


def _shear_limit(shear_stiffness: Array, constant: Array, scaled: Array) -> float:
    """Return the factor at which a compression reaches GA. Engesser's modes crowd below it, and none lies beyond."""
    reserve = shear_stiffness[:, None] + constant
    if scaled.shape[1] == 2:
        return float((reserve[scaled < 0] / -scaled[scaled < 0]).min())
    chosen = np.isfinite(shear_stiffness) & (least(scaled) < 0)
    if not chosen.any():
        return math.inf
    reserve, scaled = reserve[chosen], scaled[chosen]
    beyond = 2 * float((greatest(reserve) / -least(scaled)).min())
    return float(brentq(lambda factor: least(reserve + factor * scaled).min(), 0, beyond, xtol=TINY))


def stability(critical_factor: float | None) -> str:
    if critical_factor is None or critical_factor > 1 + PROMISED_ERROR:
        return "stable"
    return "unstable" if critical_factor < 1 - PROMISED_ERROR else "neutral"
