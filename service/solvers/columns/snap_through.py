"""Snap-through of two bars that are hinged and loaded at the apex (the von Mises truss), in closed form.

With α the bars' present angle, the load is F = S·(cos α − cos α₀)·tan α. For rigid bars with a spring at one foot S =
4·c·l, and for elastic bars between fixed feet S = 2·EA. The unknown is the slope tan α, which keeps its digits for flat
and for steep bars alike.

The apex of elastic bars sways where EA/l·cos²α = N/l′·sin²α, with l′ the shortened length. That reduces to cos α·sin²α
= cos α₀.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from service.solvers.columns.tolerances import ROOT
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.tolerances import TINY

# Within this tolerance a limit load that was sent back, rounded to 15 digits, still counts as the limit load.
AT_LIMIT_LOAD = 1e-12


@dataclass(frozen=True)
class Position:
    rotation: float
    deflection: float
    load: float
    stability: str


@dataclass(frozen=True)
class TwoBars:
    """Two equal bars, either rigid with a `spring` at one foot, or elastic with `EA` between fixed feet.

    At 60°, the limit load is 4·c·l·(1 − 0.5^⅔)^1.5:

    >>> bars = TwoBars(length=1.0, angle=math.radians(60), spring=1000.0, EA=None)
    >>> round(bars.limit_points[0].load, 1)
    900.4
    """

    length: float
    angle: float
    spring: float | None
    EA: float | None
    EI: float | None = None
    apex_guided: bool = False

    @property
    def stiffness(self) -> float:
        return 2 * self.EA if self.EA else 4 * (self.spring or 0) * self.length

    @cached_property
    def initial_slope(self) -> float:
        return math.tan(self.angle)

    @cached_property
    def limit_slope(self) -> float:
        """Return the slope tan α at the limit point, where dF/dα = 0 and so cos³α = cos α₀."""
        return math.sqrt(math.expm1(math.log1p(self.initial_slope**2) / 3))

    @cached_property
    def sway_cosines(self) -> tuple[float, float] | None:
        """Return the two values of cos α between which the apex is unstable sideways, or None.

        They are roots of c·(1 − c²) = cos α₀, found by Viète's formula.
        """
        share = 1.5 * math.sqrt(3) * math.cos(self.angle)
        if not self.EA or self.apex_guided or share >= 1:
            return None
        third, size = math.asin(share) / 3, 2 / math.sqrt(3)
        return size * math.sin(third), size * math.sin(math.pi / 3 - third)

    @cached_property
    def sway(self) -> Position | None:
        """Return the position where the apex starts to move sideways, or None. It is always before the limit point."""
        if not self.sway_cosines:
            return None
        # At this root cos α − cos α₀ = cos³α, which keeps the digits that a subtraction would lose.
        now, before = self.sway_cosines[0], math.cos(self.angle)
        slope = math.sqrt(1 - now**2) / now
        position = self.position(slope, now * (now + before) / before**2 / (self.initial_slope + slope))
        return Position(position.rotation, position.deflection, self.stiffness * now**3 * slope, "neutral")

    @property
    def sway_limits(self) -> list[Position]:
        """Return the ends of the two ranges in which the apex is unstable sideways, above the feet and below them."""
        slopes = (sense * math.sqrt(1 - root**2) / root for root in self.sway_cosines or () for sense in (1, -1))
        return [replace(self.position(slope), stability="neutral") for slope in slopes]

    def load_at(self, slope: float) -> float:
        initial = self.initial_slope
        now, before = math.hypot(1, slope), math.hypot(1, initial)
        return self.stiffness * slope * (initial - slope) * (initial + slope) / (now * before * (now + before))

    def position(self, slope: float, drop: float | None = None) -> Position:
        """Return the position at this slope.

        Give `drop`, the initial slope minus this one, if it is known more exactly.
        """
        drop = self.initial_slope - slope if drop is None else drop
        rotation = math.atan2(drop, 1 + slope * self.initial_slope)
        if self.EA:
            deflection = self.length * math.cos(self.angle) * drop
        else:
            deflection = 2 * self.length * math.cos(self.angle - rotation / 2) * math.sin(rotation / 2)
        steepness = abs(slope) / self.limit_slope - 1
        stability = "neutral" if abs(steepness) < AT_LIMIT_LOAD else "stable" if steepness > 0 else "unstable"
        if (roots := self.sway_cosines) and roots[0] < 1 / math.hypot(1, slope) < roots[1]:
            stability = "unstable"
        return Position(rotation, deflection, self.load_at(slope), stability)

    @property
    def limit_points(self) -> tuple[Position, Position]:
        return self.position(self.limit_slope), self.position(-self.limit_slope)

    def bar_force(self, position: Position) -> float:
        """Return the compression in a bar, from F = 2·N·sin α. The bars must not lie flat in this position."""
        return position.load / (2 * math.sin(self.angle - position.rotation))

    def _root(self, load: float, low: float, high: float) -> float:
        return float(brentq(lambda slope: self.load_at(slope) - load, low, high, xtol=TINY, rtol=ROOT, maxiter=3000))

    def _on_first_branch(self, load: float) -> tuple[float, float]:
        """Return the slope and its drop under this load, on the stable branch that starts from the unloaded bars."""
        initial = self.initial_slope
        # F falls at least as fast as S·(1 − cos α₀·tan α).
        steepest = max(2 * initial, 2 * (1 + abs(load) / self.stiffness) / math.cos(self.angle))
        slope = self._root(load, self.limit_slope, steepest)
        now, before = math.hypot(1, slope), math.hypot(1, initial)
        return slope, load / self.stiffness * now * before * (now + before) / (slope * (initial + slope))

    @cached_property
    def snap_slope(self) -> float:
        return -self._on_first_branch(-self.limit_points[0].load)[0]

    def equilibria(self, load: float) -> list[Position]:
        """Return all positions of equilibrium under this load, by increasing rotation."""
        share = load / self.limit_points[0].load
        if abs(abs(share) - 1) < AT_LIMIT_LOAD:
            slopes = [self.limit_slope, self.snap_slope] if share > 0 else [-self.snap_slope, -self.limit_slope]
            return [self.position(slope) for slope in slopes]
        found = [self.position(*self._on_first_branch(load))] if share < 1 else []
        if abs(share) < 1:
            found.append(self.position(self._root(load, -self.limit_slope, self.limit_slope) if load else 0.0))
        if share > -1:
            found.append(self.position(-self._on_first_branch(-load)[0]))
        return found

    def curve(self, samples: int) -> list[Position]:
        """Return positions along the path, from the unloaded bars to a little past the end of the snap."""
        last = math.atan(-self._on_first_branch(-1.2 * self.limit_points[0].load)[0])
        return [self.position(math.tan(angle)) for angle in np.linspace(self.angle, last, samples).tolist()]

    @property
    def largest_strain(self) -> float:
        """Return the strain of elastic bars when they lie flat."""
        return 2 * math.sin(self.angle / 2) ** 2

    @property
    def euler_load(self) -> float | None:
        return math.pi**2 * self.EI / self.length**2 if self.EI else None

    @cached_property
    def bar_buckling(self) -> Position | None:
        """Return the position where the bar force N = S/2·(1 − cos α₀/cos α) first reaches Euler's load, or None."""
        if self.euler_load is None:
            return None
        share = 2 * self.euler_load / self.stiffness
        fall = (1 + self.initial_slope**2) * share * (2 - share)
        if share >= 1 or fall >= self.initial_slope**2:
            return None
        slope = math.sqrt(self.initial_slope**2 - fall)
        position = self.position(slope, fall / (self.initial_slope + slope))
        load = 2 * self.euler_load * slope / math.hypot(1, slope)
        return Position(position.rotation, position.deflection, load, position.stability)

    @cached_property
    def governing(self) -> tuple[str, Position]:
        """Return the name and the position of the first loss of stability along the path."""
        events = {"snap_through": self.limit_points[0], "sway": self.sway, "bar_buckling": self.bar_buckling}
        return min(((name, at) for name, at in events.items() if at), key=lambda event: event[1].rotation)

    @property
    def bar_buckles_first(self) -> bool:
        return self.governing[0] == "bar_buckling"
