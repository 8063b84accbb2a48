"""Finds which of a space frame's member ends share their warping."""

from collections import defaultdict
from itertools import combinations, compress

import numpy as np

from service.solvers.numerics.arrays import Array
from service.solvers.space.frame import SpaceFrame

# In radians. Members that meet at a smaller angle share their warping. Rounded coordinates kink them by less.
IN_LINE = 0.02

FREE, FIXED = -2, -1


def _go_on(frame: SpaceFrame, pairs: Array) -> Array:
    """Tell for pairs (k, 2, 2) of ends, each a member and 0 or 1, whether they are those of one straight bar."""
    (one, other), (one_end, other_end) = pairs.transpose(2, 1, 0)
    profiles = np.array([id(solid.profile) if solid else 0 for solid in frame.solids])
    cosines = frame.axes[one] @ frame.axes[other].swapaxes(1, 2)
    is_in_line = np.linalg.norm(cosines[:, [0, 0, 1], [1, 2, 2]], axis=1) < IN_LINE
    goes_onward = (cosines[:, 0, 0] > 0) == (one_end != other_end)
    return (profiles[one] == profiles[other]) & (profiles[one] != 0) & is_in_line & goes_onward


def warping_groups(frame: SpaceFrame) -> Array:
    """Return (members, 2): for each end FREE, FIXED, or the number of the group with which it shares its warping."""
    groups, at_node = np.full(frame.ends.shape, FREE), defaultdict(list)
    for member, (nodes, stated) in enumerate(zip(frame.ends.tolist(), frame.warping, strict=True)):
        for end, (node, kind) in enumerate(zip(nodes, stated, strict=True)):
            groups[member, end] = {"fixed": FIXED, "continuous": node}.get(kind or "", FREE)
            if kind == "continuous" or not (kind or frame.hinged[member, end]):
                at_node[node].append((member, end))
    pairs = [pair for ends in at_node.values() for pair in combinations(ends, 2)]
    going_on = compress(pairs, _go_on(frame, np.array(pairs, int).reshape(-1, 2, 2)).tolist())
    for unused, (one, other) in enumerate(going_on, len(frame.xyz)):
        groups[one] = groups[other] = shared if (shared := max(groups[one], groups[other])) >= 0 else unused
    is_shared = groups >= 0
    _, number, count = np.unique(groups[is_shared], return_inverse=True, return_counts=True)
    groups[is_shared] = np.where(count[number] > 1, number, FREE)
    return groups
