"""Torsion of a thin wall of one thickness, from its mid-line: Vlasov, Thin-Walled Elastic Beams, and Bredt."""

from typing import NamedTuple

import numpy as np

from service.solvers.numerics.arrays import Array

# This is exact for the squares of what is linear along and across a wall.
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)


class WallTorsion(NamedTuple):
    J: float
    Iw: float
    shear_centre: complex  # Measured from the centroid.


def centroid(line: Array) -> complex:
    return complex(np.average((line[:-1] + line[1:]) / 2, weights=np.abs(np.diff(line))))


def wall_torsion(line: Array, thickness: float) -> WallTorsion:
    """Return J, Iw and the shear centre of a thin wall whose mid-line is `line` (points,), as y + iz.

    If the line's ends meet, it is a closed cell. The sectorial coordinate ω varies across the wall too. That is all the
    warping of an angle, and it keeps the shear centre of a nearly flat wall in its place. The shear centre is the pole
    that makes ∫ω² dA least (Trefftz).
    """
    closed, line = line[0] == line[-1], line - centroid(line)
    start, step = line[:-1, None, None], np.diff(line)[:, None, None]
    length = np.abs(step)
    swept = (start.conj() * step).imag  # Twice the area that a ray from the centroid sweeps.
    twice_enclosed = swept.sum() * closed
    rise = swept - twice_enclosed * length / length.sum()
    # Arrays are now (stretches, along, across).
    on_line, across = start + step * _GAUSS[:, None], thickness * (_GAUSS - 0.5)
    points = on_line + 1j * step / length * across
    omega = np.cumsum(rise, axis=0) + rise * (_GAUSS[:, None] - 1) + across * (on_line.conj() * step).real / length
    root = np.broadcast_to(np.sqrt(length * thickness / 4), points.shape).ravel()
    size = np.abs(line).max()
    # Moving the pole to (ys, zs) adds zs·y − ys·z to ω.
    planes = np.column_stack([root * size, root * points.imag.ravel(), -root * points.real.ravel()])
    fit = np.linalg.lstsq(planes, root * omega.ravel())[0]
    J = length.sum() * thickness**3 / 3 + twice_enclosed**2 * thickness / length.sum()
    return WallTorsion(float(J), float(((root * omega.ravel() - planes @ fit) ** 2).sum()), complex(fit[1], fit[2]))
