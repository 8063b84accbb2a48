"""The resistance of an unstiffened web to a concentrated force: EN 1993-1-5:2006, 6, and AISC 360-22, J10."""

import math
from dataclasses import dataclass

from service.solvers.codes.en1993_sections import webs
from service.solvers.sections.contours import flanges
from service.solvers.sections.plates import clear_web
from service.solvers.sections.shapes import Section

SHAPES = "i", "channel"
_SIDESWAY_STRESS = 6.6e12  # Cr of J10.4 while the section is elastic, in Pa.


@dataclass(frozen=True)
class Patch:
    """A force on a length of flange. Of unequal flanges, the one that spreads it less is taken."""

    section: Section
    E: float
    strength: float
    length: float  # The length of stiff bearing.
    from_end: float  # The distance from its middle to the nearest end of the member.
    goes_through: bool  # Whether an opposite force on the other flange takes it, and not shear in the web.

    @property
    def flange(self) -> tuple[float, float]:
        """Return the flange's width and thickness."""
        return min(flanges(self.section.dimensions), key=lambda flange: flange[0] * flange[1] ** 2)


@dataclass(frozen=True)
class WebYielding:
    """The terms of EN 1993-1-5, equations 6.1 to 6.5."""

    buckling_factor: float  # kF
    critical_force: float
    loaded_length: float  # ly
    slenderness: float

    @property
    def chi(self) -> float:
        return 0.5 / max(self.slenderness, 0.5)

    @property
    def effective_length(self) -> float:
        return self.chi * self.loaded_length


def _by_type(patch: Patch, is_at_end: bool) -> WebYielding:
    """Return the terms for load type (c) of figure 6.1 at an end, and else for type (a) or (b)."""
    (_, depth, web), (width, flange) = webs(patch.section, "y"), patch.flange
    bearing = min(patch.length, depth)
    reach = bearing + max(patch.from_end - bearing / 2, 0)  # ss + c
    inside = 3.5 if patch.goes_through else 6.0
    factor = min(2 + 6 * reach / depth, inside) if is_at_end else inside
    critical, m1 = 0.9 * factor * patch.E * web**3 / depth, width / web

    def with_m2(m2: float) -> WebYielding:
        loaded = bearing + 2 * flange * (1 + math.sqrt(m1 + m2))  # equation 6.10
        if is_at_end:  # equations 6.11 to 6.13
            le = min(factor * patch.E * web**2 / (2 * patch.strength * depth), reach)
            loaded = min(loaded, le + flange * math.sqrt(min(m1 / 2 + (le / flange) ** 2, m1) + m2))
        return WebYielding(factor, critical, loaded, math.sqrt(loaded * web * patch.strength / critical))

    # m2 counts only above a slenderness of 0.5. Where both values agree with that, the lower resistance is taken.
    stocky = with_m2(0.0)
    return stocky if stocky.slenderness <= 0.5 else with_m2(0.02 * (depth / flange) ** 2)


def by_en1993(patch: Patch) -> WebYielding:
    """Return the terms of the resistance fy·Leff·tw/γM1.

    The clause does not say how far type (c) reaches, so it is tried until it would spread the force as far as (a).
    """
    inside = _by_type(patch, is_at_end=False)
    if patch.from_end > max(inside.loaded_length / 2, webs(patch.section, "y")[1]):
        return inside
    return min(inside, _by_type(patch, is_at_end=True), key=lambda each: each.effective_length)


@dataclass(frozen=True)
class LimitState:
    equation: str
    nominal: float
    factors: tuple[float, float]  # φ and Ω


def by_aisc360(patch: Patch, unbraced_length: float | None, has_yielded: bool) -> list[LimitState]:
    """Return the limit states of web local yielding, crippling, compression buckling and sidesway buckling.

    `unbraced_length` is set where only the loaded flange is braced at the force, so that the other could sway.
    """
    size, (width, flange), clear = patch.section.dimensions, patch.flange, clear_web(patch.section).width
    depth, web, root = size["height"], size["web_thickness"], math.sqrt(patch.E * patch.strength)
    equation, spread = ("J10-2", 5.0) if patch.from_end > depth else ("J10-3", 2.5)
    yielding = patch.strength * web * (spread * (flange + size["root_radius"]) + patch.length)
    states = [LimitState(equation, yielding, (1.0, 1.5))]
    share, is_at_end = patch.length / depth, patch.from_end < depth / 2
    equation, factor, term = "J10-4", 0.8, 3 * share
    if is_at_end:
        equation, factor, term = ("J10-5a", 0.4, term) if share <= 0.2 else ("J10-5b", 0.4, 4 * share - 0.2)
    crippling = factor * web**2 * (1 + term * (web / flange) ** 1.5) * root * math.sqrt(flange / web)
    states.append(LimitState(equation, crippling, (0.75, 2.0)))
    if patch.goes_through:
        states.append(LimitState("J10-8", 24 * web**3 * root / clear / (1 + is_at_end), (0.9, 1.67)))
    if unbraced_length and (ratio := clear / web / (unbraced_length / width)) <= 1.7:
        sidesway = _SIDESWAY_STRESS / (1 + has_yielded) * web**3 * flange / clear**2 * 0.4 * ratio**3
        states.append(LimitState("J10-7", sidesway, (0.85, 1.76)))
    return states
