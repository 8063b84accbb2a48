"""Decides whether a frame is stable under given axial forces, without finding an eigenvalue.

By Sylvester's law of inertia, the negative pivots of the stiffness count the buckling factors below 1.
"""

import numpy as np

from service.solvers.frames.elastic.axial import least
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.mesh import fitted
from service.solvers.frames.tolerances import CLEARLY_STABLE
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.refusal import IllConditioned

# A generous trial multiplies the compressions by the first factor to show that there is no mode, and by the second to
# show that there are few. It also adds a share of the largest compression to every member, but no more than that share
# of the member's own Euler load.
_GENEROUS_FACTORS, _GENEROUS_SHARE = (1.4, 1.03), 0.02


def withstands(elements: Elements, forces: Array) -> bool:
    """Tell whether the frame is stable, with some room, under these axial forces."""
    return has_at_most(0, elements, forces * (1 + CLEARLY_STABLE))


def has_at_most(modes: int, elements: Elements, forces: Array) -> bool:
    """Tell whether at most so many buckling modes have a factor below 1 on these axial forces.

    A generous trial comes first. If it succeeds, other loads will mostly need no count.
    """
    frame, known = elements.frame, elements.counted[modes]
    compression, limits = np.maximum(-least(forces), 0), known.limits(frame)
    if (compression <= limits).all():
        return True
    if known.may_grow:
        euler = np.pi**2 * frame.EI.min(axis=1) / frame.length**2
        added = _GENEROUS_SHARE * np.minimum(compression.max(), euler) * (frame.EA > 0)
        trial = np.maximum(_GENEROUS_FACTORS[modes > 0] * compression + added, limits)
        if _counts_at_most(modes, elements, -trial[:, None].repeat(forces.shape[1], axis=1)):
            known.compression, known.EI = trial, frame.EI
            return True
        known.may_grow = False
    return _counts_at_most(modes, elements, forces)


def _counts_at_most(modes: int, elements: Elements, forces: Array) -> bool:
    frame = elements.frame
    if (least(forces) <= -frame.GA).any():
        return False

    def has_more(each: Elements) -> bool:
        try:
            return not 0 <= each.stressed(forces).negative_directions() <= modes
        except IllConditioned:  # It may have more, which the eigenvalues will tell.
            return True

    # A mesh that is too coarse is too stiff, so its modes are true ones. Fitting it to far larger forces could not end.
    if has_more(elements):
        return False
    mesh = fitted(frame, elements.mesh, forces)
    return mesh is elements.mesh or not has_more(elements.on(mesh))
