"""A beam's continuous restraints, elastic and rigid, summed for each of its pieces."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from service.solvers.numerics import line
from service.solvers.numerics.arrays import Array
from service.solvers.space.beam import Bedding, Profile
from service.solvers.space.model import TWIST, V
from service.solvers.space.tolerances import SAME_HEIGHT

_FIELDS = "lateral", "vertical", "twist"


class PieceBedding(NamedTuple):
    """The fields `pole`, `bedding` and `restrained` of `Members`."""

    pole: Array
    stiffness: Array
    restrained: Array


def no_bedding(count: int) -> PieceBedding:
    return PieceBedding(np.zeros(count), np.zeros((count, 2, 3, 3)), np.zeros((count, 3), bool))


def bedding_on(
    layers: Sequence[Bedding], places: list[float], profiles: Sequence[Profile], unit: float, unit_force: float
) -> PieceBedding:
    """Return the bedding of the pieces between `places`, in these units of length and force.

    A piece's pole lies at its rigid lateral restraint, or else where the stiffness of its bedding has its centre.
    """
    pole, stiffness, restrained = found = no_bedding(len(profiles))
    if not layers:
        return found
    placed, weights, moments = [], np.zeros(len(profiles)), np.zeros(len(profiles))
    for layer in layers:
        pieces = slice(*line.nearest(places, layer.span or (0.0, places[-1])))
        heights = np.array([profile.height(layer.height) for profile in profiles[pieces]]) / unit
        sizes = np.array([layer.lateral * unit**2, layer.shear_panel]) / unit_force
        if "lateral" in layer.held:  # A second lateral restraint at another height prevents twist.
            radii = np.array([profile.torsion.polar_radius for profile in profiles[pieces]]) / unit
            restrained[pieces, TWIST] |= restrained[pieces, V] & (np.abs(heights - pole[pieces]) > SAME_HEIGHT * radii)
            pole[pieces] = heights
        restrained[pieces] |= [name in layer.held for name in _FIELDS]
        weights[pieces] += sizes.sum()
        moments[pieces] += sizes.sum() * heights
        placed.append((pieces, heights, sizes, layer.twist / unit_force))
    np.divide(moments, weights, out=pole, where=(weights > 0) & ~restrained[:, V])
    for pieces, heights, sizes, against_twist in placed:
        motion = np.zeros((len(heights), 3))
        motion[:, V], motion[:, TWIST] = 1, pole[pieces] - heights
        stiffness[pieces] += np.einsum("o,pi,pj->poij", sizes, motion, motion)
        stiffness[pieces, 0, TWIST, TWIST] += against_twist
    return found


def sloping_layers(
    layers: Sequence[Bedding], places: list[float], profiles: Sequence[Profile], unit: float, unit_force: float
) -> list[tuple[Array, Array]]:
    """Return the elastic bedding of pieces whose depth varies, as `VaryingDepth.bedding` holds it."""
    found = []
    for layer in (each for each in layers if each.lateral or each.shear_panel or each.twist):
        stiffnesses = np.zeros((len(profiles), 3))
        pieces = slice(*line.nearest(places, layer.span or (0.0, places[-1])))
        stiffnesses[pieces] = np.array([layer.lateral * unit**2, layer.shear_panel, layer.twist]) / unit_force
        heights = [[each.height(layer.height) for each in profile.along[::2]] for profile in profiles]
        found.append((stiffnesses, np.array(heights) / unit))
    return found
