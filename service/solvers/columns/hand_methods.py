"""The equations that a lecturer would set up, for the columns that are simple enough to have them."""

import math
from dataclasses import dataclass

import numpy as np

from service.solvers.columns.eigenvalues import ColumnBuckling
from service.solvers.columns.tolerances import INFINITE_ROOT, ZERO_ENTRY
from service.solvers.frames.elastic.shape import Shape
from service.solvers.numerics.arrays import Array

_MOST_FREEDOMS, _MOST_LINKS = 5, 30


@dataclass(frozen=True)
class Span:
    """One uniform span under an end load. A support is an infinite spring."""

    length: float
    EI: float
    lateral: tuple[float, float]
    rotational: tuple[float, float]

    def characteristic(self) -> list[tuple[float, int, str]]:
        """The terms (factor, power of x, 'sin', 'cos' or '') of the boundary conditions' determinant, with x = αl.

        With ρ = c·l/EI at each end, and κ = c·l³/EI for the two lateral springs in series, it is
        (κ − x²)·x·((x² − ρ₀ρ₁)·sin x − (ρ₀ + ρ₁)·x·cos x) + κ·((ρ₀ + ρ₁)·x·sin x + 2ρ₀ρ₁·(1 − cos x)).
        """
        softness = sum(1 / spring if spring else math.inf for spring in self.lateral)
        kappa, soft = _as_fraction(self.length**3 / self.EI / softness if softness else math.inf)
        (rho0, unit0), (rho1, unit1) = (_as_fraction(spring * self.length / self.EI) for spring in self.rotational)
        one, total, product = unit0 * unit1, rho0 * unit1 + rho1 * unit0, rho0 * rho1
        terms = [
            (-soft * one, 5, "sin"),
            (kappa * one + soft * product, 3, "sin"),
            (kappa * (total - product), 1, "sin"),
            (soft * total, 4, "cos"),
            (-kappa * total, 2, "cos"),
            (-2 * kappa * product, 0, "cos"),
            (2 * kappa * product, 0, ""),
        ]
        terms = [term for term in terms if term[0]]
        lowest = min(power for _, power, _ in terms)
        return [(factor / terms[0][0], power - lowest, function) for factor, power, function in terms]


def _as_fraction(value: float) -> tuple[float, float]:
    return (1.0, 0.0) if math.isinf(value) else (value, 1.0)


def single_span(run: ColumnBuckling) -> Span | None:
    frame, forces = run.frame, np.array([run.constant, run.scaled])
    held = frame.restrained[:, 1:] | (frame.springs[:, 1:] > 0)
    plain = not (frame.rigid.any() or frame.foundation.any() or np.isfinite(frame.GA).any() or held[1:-1].any())
    uniform = (frame.EI[0, 0] == frame.EI).all() and (forces == forces[:, :1, :1]).all()
    if not (plain and uniform and np.isinf(frame.joints).all()):
        return None
    (lateral0, rotational0), (lateral1, rotational1) = np.where(frame.restrained, np.inf, frame.springs)[[0, -1], 1:]
    return Span(run.column.length, float(frame.EI[0, 0]), (lateral0, lateral1), (rotational0, rotational1))


@dataclass(frozen=True)
class Chain:
    """Rigid bars: (K − λ·G)·w = 0 in the deflections at `places`."""

    places: Array
    stiffness: Array
    geometric: Array

    def determinant(self, unit: float) -> Array:
        """The coefficients of det(K − λ·G), with both in `unit`, by rising power of λ."""
        inverse_roots = np.linalg.eigvals(np.linalg.solve(self.stiffness, self.geometric)).real
        inverse_roots = inverse_roots[np.abs(inverse_roots) > INFINITE_ROOT * np.abs(inverse_roots).max()]
        coefficients: Array = np.linalg.det(self.stiffness / unit) * np.poly(inverse_roots)
        return coefficients


def rigid_chain(run: ColumnBuckling) -> Chain | None:
    frame = run.frame
    links = len(frame.ends)
    if not frame.rigid.all() or links > _MOST_LINKS or np.isfinite(frame.joints[[0, -1], [0, 1]]).any():
        return None
    deflection = np.eye(links + 1)
    slope = np.diff(deflection, axis=0) / frame.length[:, None]
    rotation, kink = np.vstack([slope, slope[-1]]), np.diff(slope, axis=0)
    joints = frame.joints[1:, 0]
    held = np.vstack([deflection[frame.restrained[:, 1]], rotation[frame.restrained[:, 2]], kink[np.isinf(joints)]])
    held = held / np.abs(held).max(axis=1, keepdims=True)

    free: list[int] = []
    for node in sorted(range(links + 1), key=lambda node: not frame.springs[node, 1]):
        if np.linalg.matrix_rank(more := np.vstack([held, deflection[[*free, node]]])) > np.linalg.matrix_rank(
            more[:-1]
        ):
            free.append(node)
    if not 0 < len(free) <= _MOST_FREEDOMS:
        return None
    free.sort()
    shapes = np.linalg.pinv(np.vstack([held, deflection[free]]))[:, len(held) :]

    def energy(rows: Array, weights: Array) -> Array:
        moved = rows @ shapes
        matrix: Array = moved.T @ (
            weights[:, None] * np.where(np.abs(moved) < ZERO_ENTRY * np.abs(rows).max(initial=0), 0, moved)
        )
        return np.where(np.abs(matrix) < ZERO_ENTRY * np.abs(matrix).max(), 0, matrix)

    bedding = frame.foundation * frame.length
    stiffness = (
        energy(deflection, frame.springs[:, 1])
        + energy(rotation, frame.springs[:, 2])
        + energy(kink, np.nan_to_num(joints, posinf=0))
        + energy((deflection[1:] + deflection[:-1]) / 2, bedding)
        + energy(slope, run.constant.mean(axis=1) * frame.length + bedding * frame.length**2 / 12)
    )
    return Chain(frame.xy[free, 0], stiffness, energy(slope, -run.scaled.mean(axis=1) * frame.length))


def rayleigh(mode: Shape, constant: Array, scaled: Array) -> tuple[float, float]:
    """Twice the energy that a mode stores, and twice the work that the scaled loads do on it."""
    elements, vector = mode.elements, mode.vector[:, None]
    stored = np.vdot(vector, elements.energy_times(elements.energy + elements.geometric(constant), vector))
    work = np.vdot(vector, elements.layout.times_blocks(elements.geometric(-scaled), vector))
    return float(stored * elements.unit_moment), float(work * elements.unit_moment)
