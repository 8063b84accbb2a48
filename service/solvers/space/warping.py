"""Which of a space frame's member ends share their warping."""

import math
from collections import defaultdict
from itertools import combinations

import numpy as np

from service.solvers.numerics.arrays import Array
from service.solvers.space.frame import SpaceFrame

IN_LINE = 0.02  # rad: members that meet at a smaller angle share their warping. Rounded coordinates kink them by less.

FREE, FIXED = -2, -1


def _goes_on(frame: SpaceFrame, one: tuple[int, int], other: tuple[int, int]) -> bool:
    """Whether two ends, each a member and 0 or 1, are those of one straight bar."""
    first, second = frame.solids[one[0]], frame.solids[other[0]]
    if not (first and second and first.profile is second.profile):
        return False
    cosines = frame.axes[one[0]] @ frame.axes[other[0]].T
    (along, *off), (_, _, twisted), _ = cosines.tolist()
    return bool((along > 0) == (one[1] != other[1]) and math.hypot(*off, twisted) < IN_LINE)


def warping_groups(frame: SpaceFrame) -> Array:
    """(members, 2): FREE, FIXED, or a number from 0 on that the ends have in common which share it."""
    groups, at_node = np.full(frame.ends.shape, FREE), defaultdict(list)
    for member, (nodes, stated) in enumerate(zip(frame.ends.tolist(), frame.warping, strict=True)):
        for end, (node, kind) in enumerate(zip(nodes, stated, strict=True)):
            groups[member, end] = {"fixed": FIXED, "continuous": node}.get(kind or "", FREE)
            if kind == "continuous" or not (kind or frame.hinged[member, end]):
                at_node[node].append((member, end))
    unused = len(frame.xyz)
    for ends in at_node.values():
        for one, other in combinations(ends, 2):
            if _goes_on(frame, one, other):
                groups[one] = groups[other] = shared if (shared := max(groups[one], groups[other])) >= 0 else unused
                unused += 1
    is_shared = groups >= 0
    _, number, count = np.unique(groups[is_shared], return_inverse=True, return_counts=True)
    groups[is_shared] = np.where(count[number] > 1, number, FREE)
    return groups
