"""ANSI/AISC 360-22, C2, H1 and appendix 8: second order, and axial force with bending."""

from service.solvers.numerics.cases import sqrt

NOTIONAL_SHARE, STIFFNESS_SHARE = 0.002, 0.8  # C2.2b and C2.3
ASD_LEVEL = 1.6  # The factor α on ASD loads.
LEAST_RESERVE = 0.01  # Closer to its Euler load a member has failed by chapter E anyway. This floor keeps B1 finite.
_LEAST_TAU = 0.01  # This floor keeps τb positive for a member at its squash load.


def flexural_stiffness_factor(share: float) -> float:
    """Return the stiffness reduction τ_b from `share` = α·P_r/P_ns: AISC 360-22, equations C2-2."""
    return 1.0 if share <= 0.5 else max(4 * share * (1 - share), _LEAST_TAU)


def equivalent_moment_factor(start: float, end: float) -> float:
    """Return C_m for no load between the ends: equation A-8-4. Moments of one sign mean single curvature."""
    larger, smaller = (start, end) if abs(start) >= abs(end) else (end, start)
    return 0.6 + 0.4 * smaller / larger


def amplifier(cm: float, share: float) -> float:
    """Return the amplifier B1 from `share` = α·P_r/P_e1: AISC 360-22, equation A-8-3."""
    return max(cm / max(1 - share, LEAST_RESERVE), 1.0)


def interaction(axial: float, bending: float) -> tuple[str, float]:
    """Return the governing one of equations H1-1a and H1-1b with its value, from P_r/P_c and the sum of M_r/M_c.

    H1-1b is also returned above 0.2 where it is the larger. Both then exceed 1, and more load never shows as less.
    """
    light = "H1-1b", axial / 2 + bending
    return max(("H1-1a", axial + 8 / 9 * bending), light, key=lambda each: each[1]) if axial >= 0.2 else light


def tension_factor(share: float) -> float:
    """Return the factor on Cb of a doubly symmetric member in tension, from `share` = α·P_r/P_ey: AISC 360-22, H1.2."""
    return sqrt(1 + share)
