"""Decides whether an equation is its problem's characteristic equation, and not one whose first root is merely near.

Its lowest roots must be eigenvalues exactly, but for what the rounding of its decimals explains. Rounding moves the
roots in its own way, so the decimals are fitted to their errors by bounded least squares, and nothing may be left over.
"""

import re

import numpy as np
from scipy.optimize import lsq_linear

from service.calculations.core.calculation import AnySolved
from service.grading.claims import Claim
from service.grading.modes import with_more_modes
from service.grading.verdicts import Asked

_ROOTS, _MORE_MODES = 4, 7
_EXACT = 1e-6  # A double root is found to about the square root of the rounding error.
_LEFT_OVER = 0.03  # As a share of the largest error. The fit is linear, and the errors are up to a few per cent.
_MOST_DECIMALS = 8


def _eigenvalues(solved: AnySolved, asked: Asked) -> tuple[list[float], bool]:
    """Return the quantity's values in the lowest modes, and whether the problem has no further ones."""
    of_mode = re.fullmatch(r"/modes/0/(load|load_factor|alpha_l)|/critical_(load|load_factor)", asked.pointer)
    if not of_mode or "modes" not in solved.answer or not (modes := with_more_modes(solved, _MORE_MODES)):
        return [asked.expected], False
    name = of_mode[1] or of_mode[2]
    name = name if name in modes[0] else "load_factor"
    values = [asked.expected * mode[name] / modes[0][name] for mode in modes]
    return values, len(modes) < len(solved.answer["modes"]) + _MORE_MODES


def is_characteristic(claim: Claim, solved: AnySolved, asked: Asked) -> bool:
    """Return whether an equation, whose least positive root is right within the tolerance, is characteristic."""
    eigenvalues, are_all = _eigenvalues(solved, asked)
    found = claim.roots(solved, asked.expected, _ROOTS)
    roots = np.array(
        [root for root in found if are_all or root <= eigenvalues[-1] * (1 + asked.tolerance)] or found[:1]
    )
    ratios = roots[:, None] / np.array(eigenvalues) - 1  # (roots, eigenvalues)
    errors = ratios[np.arange(len(roots)), np.abs(ratios).argmin(axis=1)]
    if (largest := np.abs(errors).max(initial=0)) <= _EXACT:
        return True
    shifts = []  # For each decimal: how each root moves when it is changed by all that its rounding may have cost.
    for moved, _ in zip(claim.unrounded(asked.tolerance), range(_MOST_DECIMALS), strict=False):
        others = np.array(moved.roots(solved, asked.expected, _ROOTS + 1) or [np.inf])
        shifts.append(others[np.abs(others - roots[:, None]).argmin(axis=1)] / roots - 1)
    effects = np.array([shift for shift in shifts if np.isfinite(shift).all()]).T  # (roots, decimals)
    if not effects.size:
        return False
    fit = lsq_linear(effects / largest, errors / largest, bounds=(-1 - _LEFT_OVER, 1 + _LEFT_OVER))
    return bool(np.abs(fit.fun).max() <= _LEFT_OVER + _EXACT / largest)
