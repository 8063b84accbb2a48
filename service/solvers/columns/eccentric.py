"""A bar under an eccentric load with a bow imperfection, by the secant formula.

Source: Timoshenko and Gere, Theory of Elastic Stability, 1.7 and 1.12.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from service.solvers.columns.check import Restraint
from service.solvers.columns.tolerances import ROOT
from service.solvers.frames.refusals import AboveCriticalLoad
from service.solvers.frames.tolerances import NEAREST_TO_CRITICAL
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.tolerances import TINY
from service.solvers.sections.materials import Material
from service.solvers.sections.shapes import Section

BELOW_EULER = 1e-14  # The search for first yield ends this far below Euler's load, where the stress is infinite.
PEAK_ALONG_BAR = 1e-9  # As a share of the length. The error of the peak moment is the square of this.


@dataclass(frozen=True)
class EccentricBar:
    """An eccentrically loaded bar. The load is positive in compression.

    An eccentricity and a bow of the same sign add up. A cantilever, or a bar with a pinned and a guided end, is one
    half of a pin-ended bar of twice its length.

    At a quarter of Euler's load, the deflection is e·(1/cos(π/4) − 1):

    >>> from service.solvers.sections.shapes import circle
    >>> bar = EccentricBar(Restraint("y", 2.0, 1.0), circle(0.04), Material(E=210e9), 1.0, eccentricity=0.01, bow=0.0)
    >>> round(bar.deflection(bar.euler_load / 4), 6)
    0.004142
    """

    restraint: Restraint
    section: Section
    material: Material
    load: float
    eccentricity: float
    bow: float

    def __post_init__(self) -> None:
        if self.load >= self.euler_load * (1 - NEAREST_TO_CRITICAL):
            raise AboveCriticalLoad(self.euler_load / self.load)

    @property
    def inertia(self) -> float:
        return self.section.inertia(self.restraint.axis)

    @property
    def depth(self) -> float | None:
        return self.section.height if self.restraint.axis == "y" else self.section.width

    @property
    def other_axis(self) -> str:
        return "z" if self.restraint.axis == "y" else "y"

    @property
    def euler_load(self) -> float:
        return math.pi**2 * self.material.E * self.inertia / self.restraint.effective_length**2

    @property
    def weak_axis_load(self) -> float:
        return self.euler_load * self.section.inertia(self.other_axis) / self.inertia

    @property
    def section_modulus(self) -> float | None:
        return self.inertia / (self.depth / 2) if self.depth else None

    def half_angle(self, load: float) -> float:
        """Return α times half the effective length, where α² = |F|/EI."""
        return math.pi / 2 * math.sqrt(abs(load) / self.euler_load)

    def deflection(self, load: float) -> float:
        """Return the deflection at midspan from the unloaded shape, in a form that loses no digits at small loads."""
        half, share = self.half_angle(load), load / self.euler_load
        secant = 2 * math.sin(half / 2) ** 2 / math.cos(half) if load > 0 else -math.tanh(half / 2) * math.tanh(half)
        return self.eccentricity * secant + self.bow * share / (1 - share)

    @property
    def end_slope(self) -> float:
        """Return the slope that the load causes at an end.

        The parts of eccentricity and bow are added as magnitudes.
        """
        half, share = self.half_angle(self.load), self.load / self.euler_load
        of_eccentricity = 2 * half * (math.tan(half) if self.load > 0 else math.tanh(half)) * abs(self.eccentricity)
        return (of_eccentricity + math.pi * abs(self.bow * share / (1 - share))) / self.restraint.effective_length

    def lever(self, load: float, xi: Array | float) -> Array:
        """Return the distance from the load's line to the bar's axis. ξ runs from 0 at midspan to 1 at an end."""
        half = self.half_angle(load)
        if load > 0:
            secant = np.cos(half * xi) / math.cos(half)
        else:
            secant = (np.exp(half * (xi - 1)) + np.exp(-half * (xi + 1))) / (1 + math.exp(-2 * half))
        return self.eccentricity * secant + self.bow * np.cos(np.pi / 2 * xi) / (1 - load / self.euler_load)

    def midspan_moment(self, load: float) -> float:
        return abs(load * float(self.lever(load, 0.0)))

    def max_moment(self, load: float) -> float:
        ends = max(self.midspan_moment(load), abs(load * self.eccentricity))
        if not (self.eccentricity and self.bow) or (load > 0 and self.eccentricity * self.bow > 0):
            return ends
        grid = np.linspace(0, 1, 65)
        peak = int(np.abs(self.lever(load, grid)).argmax())
        around = grid[max(peak - 1, 0)], grid[min(peak + 1, 64)]
        best = minimize_scalar(lambda xi: -abs(self.lever(load, xi)), bounds=around, options={"xatol": PEAK_ALONG_BAR})
        return max(ends, abs(load * float(best.fun)))

    def stresses(self, load: float) -> tuple[float, float] | None:
        """Return the largest tensile and compressive stress as magnitudes, or None if the section has no depth."""
        if self.section_modulus is None:
            return None
        bending, axial = self.max_moment(load) / self.section_modulus, load / self.section.area
        return max(bending - axial, 0.0), max(bending + axial, 0.0)

    @cached_property
    def first_yield_load(self) -> float | None:
        """Return the load at which a fibre yields, with the sign of the given load. None if the bar buckles first."""
        strength = self.material.yield_strength
        if not strength or self.section_modulus is None:
            return None
        squash = strength * self.section.area
        end = -squash if self.load < 0 else min(squash, self.euler_load * (1 - BELOW_EULER))

        def excess(load: float) -> float:
            return max(self.stresses(load) or (0,)) / strength - 1

        if excess(end) <= 0:
            return end if abs(end) == squash else None
        return float(brentq(excess, 0, end, xtol=TINY, rtol=ROOT, maxiter=2000))

    def curve_loads(self, samples: int) -> Array:
        if self.load < 0:
            return np.linspace(0, 1.5 * self.load, samples)
        last = min(0.9 * self.euler_load, 1.3 * (self.first_yield_load or math.inf))
        return np.linspace(0, max(self.load, last), samples)
