"""Lateral buckling of an I of varying depth between forks, by integrating its differential equations.

The unknowns are the sway v of a straight axis and the twist φ. Each flange bends sideways with its own displacement
v − z·φ, so neither a shear centre nor a warping constant enters. The equations are Euler's for that energy.
"""

from itertools import pairwise

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

E, G = 210e6, 210e6 / 2.6
WIDTH, FLANGE, WEB = 0.18, 0.012, 0.008
STEEL = {"E": E, "yield_strength": 355e3}


def welded(height):
    return {"shape": "i", "height": height, "width": WIDTH, "web_thickness": WEB, "flange_thickness": FLANGE}


def _rates(x, state, stretch, forces, factor):
    """The state's columns are solutions: v, φ, v′, φ′, and the four forces that do work on them."""
    start, end, first_levels, last_levels, torsion = stretch
    slopes = (np.array(last_levels) - first_levels) / (end - start)
    levels = first_levels + slopes * (x - start)
    webs = [(WEB, lower + FLANGE / 2, upper - FLANGE / 2) for upper, lower in pairwise(levels)]
    width, low, high = np.array([(WIDTH, z - FLANGE / 2, z + FLANGE / 2) for z in levels] + webs).T
    area, of_z, of_z2, of_z3 = (width * (high**n - low**n) / n for n in (1, 2, 3, 4))
    centroid = of_z.sum() / area.sum()
    tension, moment, lever = (factor * each for each in forces(x, centroid))
    # The stress is a + b·z. S is ∫σ·z dA, and W is ∫σ·(y² + z²) dA.
    b = -moment / (of_z2.sum() - area.sum() * centroid**2)
    a = tension / area.sum() - b * centroid
    S, W = (a * of_z + b * of_z2).sum(), (a * (of_z2 + width**2 / 12 * area) + b * (of_z3 + width**2 / 12 * of_z)).sum()
    # The web bends sideways with the mean of the flanges.
    stiffness = E * np.append((width**2 / 12 * area)[: len(levels)], (width**2 / 12 * area)[len(levels) :].sum())
    z, rise = np.append(levels, levels.mean()), np.append(slopes, slopes.mean())
    _, twist, sway_rate, twist_rate, shear, torque, bending, bimoment = state.reshape(8, -1)
    per_curvature, of_rate = np.array([np.ones_like(z), -z]), np.outer(-2 * rise, twist_rate)
    known = np.array([bending - S * twist, bimoment]) - (per_curvature * stiffness) @ of_rate
    curvatures = np.linalg.solve((per_curvature * stiffness) @ per_curvature.T, known)
    of_flanges = stiffness[:, None] * (per_curvature.T @ curvatures + of_rate)
    on_rates = tension * sway_rate - shear, (G * torsion(x) + W) * twist_rate - 2 * rise @ of_flanges - torque
    return np.concatenate([sway_rate, twist_rate, *curvatures, 0 * shear, S * curvatures[0] + lever * twist, *on_rates])


def critical_factor(stretches, forces, near, levers=()):
    """`stretches` are (start, end, the flanges' levels at both, J(x)), and `levers` the F·z of a force at each end.

    `forces(x, centroid)` gives the tension, the moment about the centroid, and q·z of the upward line load.
    """

    def determinant(factor):
        state = np.eye(8)[:, 2:6] * (1, 1, 1e3, 1e2)
        for stretch, lever in zip(stretches, [*levers, 0, 0, 0], strict=False):
            solution = solve_ivp(
                _rates, stretch[:2], state.ravel(), "DOP853", args=(stretch, forces, factor), rtol=1e-10, atol=1e-10
            )
            state = solution.y[:, -1].reshape(8, 4)
            state[5] += factor * lever * state[1]
        return np.linalg.det(state[[0, 1, 6, 7]])

    return brentq(determinant, 0.9 * near, 1.1 * near, rtol=1e-10)
