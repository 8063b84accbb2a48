"""Array types and small array helpers."""

from typing import Any, TypeAlias

import numpy as np

Array: TypeAlias = np.ndarray[Any, np.dtype[Any]]

EPSILON = float(np.finfo(float).eps)

_NOISE = np.random.default_rng(1744).standard_normal(4099)


def noise(size: int, draw: int = 0) -> Array:
    """Random numbers that are the same on every call, so that an answer never varies between requests."""
    if draw == 0 and size <= len(_NOISE):
        return _NOISE[:size]
    return np.random.default_rng(draw).standard_normal(size)


def largest(values: Array) -> float:
    """The largest magnitude, or 0 where there are no values."""
    return float(np.abs(values).max(initial=0.0))


def denoised(values: Array, scale: float) -> Array:
    """What is rounding beside `scale` is given as the zero that it stands for."""
    return np.where(np.abs(values) < 1e-14 * scale, 0.0, values)
