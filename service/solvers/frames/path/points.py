"""One point of a path: Newton's method to reach it, and what its tangent stiffness says of the way ahead."""

import math
from dataclasses import dataclass

import numpy as np

from service.solvers.frames.path.rods import Rods
from service.solvers.frames.path.tolerances import NEWTON_STEP
from service.solvers.numerics.arnoldi import arnoldi
from service.solvers.numerics.arrays import Array, largest, noise
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.saddle import Saddle

REDUNDANT_FORCE_STEP = 1e-4  # The forces of redundant members converge only as far as rounding lets them.
DIFFERENCE_STEP = 1e-7  # About √ε, for the derivative of the tangent stiffness.
FORCE_WEIGHT = 1e-3  # Forces may be millions of times the displacements, and must not dominate an inner product.
REAL_RITZ = 1e-3  # A Ritz value with a smaller imaginary part counts as real.

_NEWTON_STEPS = 12
_ARNOLDI_STEPS = 8


@dataclass(frozen=True)
class Point:
    state: Array  # (unknowns + 1,): the load factor comes last
    rate: Array  # d state / d load factor
    system: Saddle
    unstable_modes: int


@dataclass(frozen=True)
class Mark:
    """A state on the path. `kind` is set at a critical point."""

    state: Array
    stability: str
    kind: str | None = None
    multiplicity: int = 0
    modes: Array | None = None  # (multiplicity, state)

    @property
    def mode(self) -> Array | None:
        return None if self.modes is None else self.modes[0]


@dataclass(frozen=True)
class Outlook:
    """The arc lengths to the nearest singular stiffness, if the stiffness goes on changing as it does here."""

    ahead: float = math.inf
    behind: float = math.inf
    mode: Array | None = None  # The mode of the nearer of the two.
    near_miss: float = math.inf  # The arc length to where the stiffness comes close to singular ahead.


def _newton_step(system: Saddle, columns: Array, held: Array) -> tuple[Array, Array, float]:
    """Return Newton's step and the rate, both normal to the rows of `held`, and the largest force that this takes."""
    solutions, reactions = system.solve(-columns), np.zeros((0, 2))
    if len(held):
        yielding = system.solve(np.ascontiguousarray(held.T))
        reactions = np.linalg.solve(held @ yielding, held @ solutions)
        solutions -= yielding @ reactions
    step, rate = np.vstack([solutions, [0, 1]]).T
    return step, rate, largest(reactions[:, 0] @ held) if len(held) else 0.0


def correct(rods: Rods, guess: Array, normal: Array, metric: Array, held: Array) -> Point | None:
    """Return the equilibrium on the plane through `guess` with this normal, or None if Newton's method fails.

    No step moves along the rows of `held` (few, unknowns). It is an equilibrium only if that takes no force.
    """
    state, previous = guess.copy(), math.inf
    for iteration in range(_NEWTON_STEPS):
        try:
            blocks, columns = rods.linearised(state)
            system = Saddle(rods.layout, blocks)
            step, rate, reaction = _newton_step(system, columns, held)
            if not (slant := normal @ rate):
                return None
            step = step - rate * (normal @ step) / slant
            state += step
            size = float(np.linalg.norm(metric * step))
            # Forces are not in the metric, so they are judged separately.
            if size < NEWTON_STEP and largest(step[:-1]) <= (
                REDUNDANT_FORCE_STEP if previous < NEWTON_STEP else NEWTON_STEP
            ) * largest(state[:-1]):
                free = reaction <= NEWTON_STEP * largest(state[:-1])
                return Point(state, rate, system, system.negative_directions()) if free else None
        except IllConditioned:
            return None
        if not size < 10 or (iteration > 2 and size > previous):
            return None
        previous = size
    return None


def look_along(rods: Rods, point: Point, tangent: Array, guide: Array | None) -> Outlook:
    """Predict where along the path the tangent stiffness A becomes singular.

    (A + s·A′)v = 0 at s = −1/ν for each eigenvalue ν of A⁻¹A′, and Arnoldi's method finds the largest.
    """
    layout, shift = rods.layout, DIFFERENCE_STEP
    change = (rods.blocks(point.state + shift * tangent) - point.system.blocks) / shift
    weights = np.ones((layout.size, 1))
    forces = largest(rods.local(point.state)[:, : layout.forces]) + largest(rods.local(tangent)[:, : layout.forces])
    layout.split(weights)[1][:, : layout.forces] = FORCE_WEIGHT / max(forces, 1.0)

    def apply(vector: Array) -> Array:
        return weights * point.system.solve(layout.times_blocks(change, vector / weights))

    vector = apply(noise(layout.size)[:, None] * weights)
    if not (size := np.linalg.norm(vector)):
        return Outlook()
    vector /= size
    if guide is not None:
        vector = 0.1 * vector + weights * guide[:-1, None] / np.linalg.norm(weights[:, 0] * guide[:-1])
    values, residuals, mixes, basis = arnoldi(apply, vector, _ARNOLDI_STEPS)
    trusted = (np.abs(values.imag) < REAL_RITZ * np.abs(values)) & (residuals < 0.2 * np.abs(values))
    doubtful = largest(values[~trusted & (values.real < 0)])
    near_miss = 1 / doubtful if doubtful else math.inf
    values = np.where(trusted, values.real, 0.0)
    if not values.any():
        return Outlook(near_miss=near_miss)
    mode = np.append((mixes[:, np.abs(values).argmax()].real @ basis) / weights[:, 0], 0)
    low, high = float(values.min()), float(values.max())
    return Outlook(-1 / low if low < 0 else math.inf, 1 / high if high > 0 else math.inf, mode, near_miss)


def null_vectors(system: Saddle, weights: Array, count: int) -> Array:
    """Return (count, state): the null vectors of a nearly singular stiffness, by inverse iteration.

    `weights` pick out the displacements.
    """
    vectors = np.array([noise(len(weights), draw) for draw in range(count)])
    for _ in range(3):
        vectors[:, :-1], vectors[:, -1] = system.solve(np.ascontiguousarray((weights**2 * vectors)[:, :-1].T)).T, 0
        for index, vector in enumerate(vectors):
            vector -= (vectors[:index] @ (weights**2 * vector)) @ vectors[:index]
            vector /= np.linalg.norm(weights * vector)
    return vectors


def neutral_modes(rods: Rods, point: Point, stiffness: float) -> int:
    """Return how many modes have a stiffness within ± this one."""
    softer, stiffer = (rods.stiffened(point.system.blocks, shift - rods.damping) for shift in (-stiffness, stiffness))
    return Saddle(rods.layout, softer).negative_directions() - Saddle(rods.layout, stiffer).negative_directions()
