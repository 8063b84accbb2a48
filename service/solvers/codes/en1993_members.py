"""EN 1993-1-1:2005, 6.3.2 and 6.3.3 with annex B: members in bending, and in bending and compression."""

import math
from dataclasses import dataclass

from service.solvers.codes import en1993
from service.solvers.numerics.cases import larger, piecewise, smaller, sqrt
from service.solvers.sections.materials import at_most
from service.solvers.sections.plates import manufacture
from service.solvers.sections.shapes import Section

PLATEAU, BETA = 0.4, 0.75  # λ̄_LT,0 and β, as 6.3.2.3(1) recommends


@piecewise
def _modified(chi: float, f: float, slenderness: float) -> float:
    return smaller(chi / f, 1.0, 1 / slenderness**2) if f < 1 else chi


@dataclass(frozen=True)
class LateralReduction:
    curve: str
    is_rolled_case: bool  # True for 6.3.2.3, and false for 6.3.2.2.
    slenderness: float
    phi: float
    chi: float
    f: float = 1.0
    plateau: float = 0.2  # λ̄_LT,0
    beta: float = 1.0

    @property
    def modified(self) -> float:
        """Return χ_LT,mod: EN 1993-1-1, equation 6.58, with the limits of equation 6.57."""
        return _modified(self.chi, self.f, self.slenderness)


def can_buckle_laterally(section: Section) -> bool:
    """Return whether lateral-torsional buckling is possible: EN 1993-1-1, 6.3.2.1(2).

    It is not for square and round sections, nor for bending about the weaker axis.
    """
    return bool(section.Iyz) or not at_most(section.Iy, section.Iz)


def lateral_curve(section: Section, rolled_case: bool, annex: str | None = None) -> str:
    """Return the curve for lateral-torsional buckling: tables 6.4 and 6.5. Of unequal flanges, b is the narrower."""
    if section.shape != "i":
        return "d"
    size = section.dimensions
    ratio = size["height"] / min(size["width"], size.get("bottom_width", math.inf))
    if annex == "uk" and rolled_case and not at_most(ratio, 3.1):  # The UK annex, NA.2.17
        return "d"
    deep = not at_most(ratio, 2)
    return ("cd" if manufacture(section) == "welded" else "bc" if rolled_case else "ab")[deep]


def lateral_reduction(
    section: Section, slenderness: float, rolled_case: bool, annex: str | None = None
) -> LateralReduction:
    """Return χ_LT by equation 6.57 for an I, if that case is asked for, and else by 6.56.

    A box takes the plateau of 6.3.2.2(4). The UK annex, NA.2.17, gives a welded I a plateau of 0.2 and β = 1.
    """
    rolled_case = rolled_case and section.shape == "i"
    curve = lateral_curve(section, rolled_case, annex)
    if not rolled_case:
        chi = 1.0 if section.shape == "box" and slenderness <= PLATEAU else en1993.reduction_factor(slenderness, curve)
        return LateralReduction(curve, False, slenderness, en1993.phi(slenderness, curve), chi)
    plateau, beta = (0.2, 1.0) if annex == "uk" and manufacture(section) == "welded" else (PLATEAU, BETA)
    phi = 0.5 * (1 + en1993.IMPERFECTION_FACTORS[curve] * (slenderness - plateau) + beta * slenderness**2)
    chi = smaller(1 / (phi + sqrt(phi**2 - beta * slenderness**2)), 1.0, 1 / slenderness**2)
    return LateralReduction(curve, True, slenderness, phi, chi, plateau=plateau, beta=beta)


def modification(slenderness: float, c1: float) -> float:
    """Return the factor f of 6.3.2.3(2), with kc = 1/√C1. Table 6.6 has no kc below 0.6."""
    kc = larger(1 / sqrt(larger(c1, 1.0)), 0.6)
    return smaller(1 - 0.5 * (1 - kc) * (1 - 2 * (slenderness - 0.8) ** 2), 1.0)


@piecewise
def uniform_moment_factor(start: float, span: float, end: float, is_concentrated: bool) -> float:
    """Return Cm of table B.3 from the moments at the ends and in the span. A straight diagram gives 0.6 + 0.4·ψ."""
    hogging, other = (start, end) if abs(start) >= abs(end) else (end, start)
    if not (hogging or span):
        return 1.0
    psi = other / hogging if hogging else 1.0
    if abs(span) > abs(hogging):
        alpha = hogging / span * (1 + 2 * psi if hogging / span < 0 and psi < 0 else 1)
        return 0.9 + 0.1 * alpha if is_concentrated else 0.95 + 0.05 * alpha
    if (alpha := span / hogging) >= 0:
        return larger(0.2 + 0.8 * alpha, 0.4)
    return larger((0.2 * -smaller(psi, 0) if is_concentrated else 0.1 * (1 - smaller(psi, 0))) - 0.8 * alpha, 0.4)


@dataclass(frozen=True)
class CompressionTerm:
    """The compression term of equation 6.61 or 6.62, for buckling about one axis."""

    slenderness: float
    chi: float
    share: float  # N_Ed/(χ·N_Rk/γM1)

    @property
    def n(self) -> float:
        """Return the share, capped at 1.

        Beyond that the member has failed, and the tables' factors would fall again.
        """
        return smaller(self.share, 1.0)


def k_yy(cm: float, about_y: CompressionTerm, is_plastic: bool) -> float:
    """Return k_yy of table B.1. The same formula gives k_zz for a hollow section, and in classes 3 and 4."""
    slenderness = smaller(about_y.slenderness, 1.0)
    return cm * (1 + (slenderness - 0.2 if is_plastic else 0.6 * slenderness) * about_y.n)


def k_zz(cm: float, about_z: CompressionTerm, is_plastic: bool, is_hollow: bool) -> float:
    """Return the interaction factor k_zz: EN 1993-1-1, table B.1."""
    if is_hollow or not is_plastic:
        return k_yy(cm, about_z, is_plastic)
    return cm * (1 + (2 * smaller(about_z.slenderness, 1.0) - 0.6) * about_z.n)


def k_yz(kzz: float, is_plastic: bool) -> float:
    """Return the interaction factor k_yz: EN 1993-1-1, table B.1."""
    return 0.6 * kzz if is_plastic else kzz


def k_zy_without_twist(kyy: float, is_plastic: bool) -> float:
    """Return k_zy for a member that is not susceptible to twist: EN 1993-1-1, table B.1."""
    return (0.6 if is_plastic else 0.8) * kyy


def k_zy(cm_lt: float, about_z: CompressionTerm, is_plastic: bool) -> float:
    """Return k_zy for a member that is susceptible to twist: EN 1993-1-1, table B.2."""
    slenderness = about_z.slenderness
    factor = 1 - (0.1 if is_plastic else 0.05) * smaller(slenderness, 1.0) * about_z.n / (cm_lt - 0.25)
    return smaller(factor, 0.6 + slenderness) if is_plastic and slenderness < 0.4 else factor


def sway_imperfection(height: float, columns: int) -> float:
    """Return φ = φ₀·αh·αm for a height in metres: EN 1993-1-1, 5.3.2(3), equation 5.5."""
    return min(max(2 / math.sqrt(height), 2 / 3), 1.0) * math.sqrt(0.5 * (1 + 1 / columns)) / 200


BOWS = {"a0": 1 / 350, "a": 1 / 300, "b": 1 / 250, "c": 1 / 200, "d": 1 / 150}  # e₀/L of table 5.1, elastic analysis
