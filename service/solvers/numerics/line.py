"""Cuts and samples a line that starts at x = 0."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from service.solvers.numerics.arrays import Array

SAME_STATION = 1e-9  # A station closer to a node than this share of the length is replaced by the node.


def nearest(places: list[float], wanted: Sequence[float]) -> list[int]:
    """Return, for each wanted place, the index of the nearest among the ascending `places`."""
    after = (min(max(bisect_left(places, at), 1), len(places) - 1) for at in wanted)
    return [i if places[i] - at < at - places[i - 1] else i - 1 for i, at in zip(after, wanted, strict=True)]


def cut(lengths: Sequence[float], marks: Sequence[float], same: float) -> tuple[list[float], Array, Array]:
    """Cut segments of these lengths at the marks. Places closer than `same` times the whole length are merged.

    Return the nodes, the segment of each piece between them, and the fractions (pieces, 2) of it that the piece spans.
    """
    ends = [0.0, *accumulate(lengths)]
    x = list(ends)
    for at in marks:
        (node,) = nearest(x, [at])
        if abs(x[node] - at) > same * ends[-1] and at < ends[-1]:
            x.insert(bisect_left(x, at), at)
    places, bounds = np.array(x), np.array(ends)
    segment_of = np.searchsorted(bounds, places[:-1], side="right") - 1
    start = bounds[segment_of, None]
    span = (np.array([places[:-1], places[1:]]).T - start) / (bounds[segment_of + 1, None] - start)
    return x, segment_of, span


def stations(nodes: Array, count: int, with_nodes: bool) -> tuple[Array, Array, Array]:
    """Return evenly spaced places, the piece that each lies on, and its fraction along that piece."""
    x = np.linspace(0, nodes[-1], count)
    if with_nodes:
        # A node within the tolerance of a station lies between the two places that are searched for.
        tolerance = SAME_STATION * nodes[-1]
        apart = nodes.searchsorted(x - tolerance) == nodes.searchsorted(x + tolerance)
        x = np.sort(np.concatenate([x[apart], nodes]))
    piece = np.minimum(nodes.searchsorted(x, side="right") - 1, len(nodes) - 2)
    return x, piece, np.minimum((x - nodes[piece]) / (nodes[piece + 1] - nodes[piece]), 1.0)
