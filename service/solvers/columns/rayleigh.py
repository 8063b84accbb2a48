"""Rayleigh's quotient for a column with a trial shape: Timoshenko and Gere, Theory of Elastic Stability, 2.8."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from service.solvers.columns.eigenvalues import ColumnBuckling
from service.solvers.frames.elastic.axial import along
from service.solvers.numerics.arrays import Array

_GAUSS_POINTS = 48
Shape = Callable[[Array], tuple[Array, Array, Array]]  # Gives w, w′ and w″ at points of a column of unit length.


def _sine(waves: float) -> Shape:
    k = waves * np.pi
    return lambda t: (np.sin(k * t), k * np.cos(k * t), -(k**2) * np.sin(k * t))


def _cosine(waves: float) -> Shape:
    k = waves * np.pi
    return lambda t: (1 - np.cos(k * t), k * np.sin(k * t), k**2 * np.cos(k * t))


# For each pair of ends, a shape that meets their geometric conditions, in the notation of the worked steps.
TRIALS: dict[str, tuple[str, Shape]] = {
    "fixed-free": ("1 − cos(π·ξ/2)", _cosine(0.5)),
    "pinned-pinned": ("sin(π·ξ)", _sine(1)),
    "fixed-pinned": (
        "ξ²·(1 − ξ)·(3 − 2·ξ)",
        lambda t: (3 * t**2 - 5 * t**3 + 2 * t**4, 6 * t - 15 * t**2 + 8 * t**3, 6 - 30 * t + 24 * t**2),
    ),
    "fixed-fixed": ("1 − cos(2·π·ξ)", _cosine(2)),
    "fixed-guided": ("1 − cos(π·ξ)", _cosine(1)),
    "pinned-guided": ("sin(π·ξ/2)", _sine(0.5)),
}


@dataclass(frozen=True)
class Quotient:
    """The integrals of Rayleigh's quotient for a dimensionless trial shape. Each is twice an energy or a work."""

    trial: str
    is_reversed: bool  # Whether the shape's ξ runs from the column's far end.
    bending: float  # ∫ EI·w″² dx
    constant: float  # ∫ N·w′² dx for the compression of the constant loads
    scaled: float  # ∫ N·w′² dx for the compression of the scaled loads

    @property
    def factor(self) -> float:
        return (self.bending - self.constant) / self.scaled


def rayleigh_quotient(run: ColumnBuckling) -> Quotient | None:
    """Return Rayleigh's quotient, or None unless the column is elastic and has only two ends that a trial fits."""
    frame, held = run.frame, run.frame.restrained[:, 1:]
    kinds = [(("free", "guided"), ("pinned", "fixed"))[held[end, 0].item()][held[end, 1].item()] for end in (0, -1)]
    is_reversed = "-".join(kinds) not in TRIALS
    ends = "-".join(kinds[::-1] if is_reversed else kinds)
    has_more = held[1:-1].any() or frame.springs.any() or frame.foundation.any() or frame.rigid.any()
    if ends not in TRIALS or has_more or np.isfinite(frame.joints).any() or np.isfinite(frame.GA).any():
        return None
    (trial, shape), length = TRIALS[ends], frame.length.sum()
    points, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
    t = np.tile((points + 1) / 2, (len(frame.length), 1))  # (members, points)
    shares = (frame.xy[:-1, :1] - frame.xy[0, 0] + t * frame.length[:, None]) / length
    _, slope, curvature = shape(1 - shares if is_reversed else shares)

    def integral(values: Array) -> float:
        return float(frame.length / 2 @ values @ weights)

    bending = integral(frame.bending_stiffness(np.arange(len(t)), t) * curvature**2) / length**4
    constant, scaled = (-integral(along(forces, t) * slope**2) / length**2 for forces in (run.constant, run.scaled))
    return Quotient(trial, is_reversed, bending, constant, scaled) if scaled > 0 else None
