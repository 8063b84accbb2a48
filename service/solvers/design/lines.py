"""Finds which pieces of a plane frame lie in line, and where the rest of the frame restrains such a line.

The ends of the pieces are numbered 2·piece for a start and 2·piece + 1 for an end, so `end ^ 1` is a piece's other end.
A chain is a list of the ends by which its pieces are entered. An odd one is a piece that runs against the chain.
"""

import cmath
from collections import defaultdict

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from service.solvers.design.tolerances import STRAIGHT
from service.solvers.frames.elastic.model import Frame
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property

# In radians. Members that meet at no larger an angle buckle out of the plane as one beam, unless braced there.
IN_LINE = 0.1


class Lines:
    """The pairs of pieces that meet in line. Each array has an entry for each end of a piece."""

    def __init__(self, frame: Frame) -> None:
        self.frame, self.node = frame, frame.ends.ravel()
        self.is_inside = (frame.pieces.span != (0, 1)).ravel()  # True where the member runs through the node.
        # The direction from the node into the piece.
        self.heading = np.outer(frame.direction @ (1, 1j), (1, -1)).ravel()
        self.partner = self._partners()  # The end that continues in line at the same node, or −1.
        self.is_paired = self.partner >= 0
        # The anticlockwise angle by which the line turns, as seen when leaving a piece by this end.
        self.kink = np.angle(-self.heading[self.partner] / self.heading) * self.is_paired

    def _partners(self) -> Array:
        """Pair the ends that meet in line. Where more than two are nearly in line, the straightest pairs come first."""
        partner, headings, at_node = np.full(len(self.node), -1), self.heading.tolist(), defaultdict(list)
        inside = np.flatnonzero(self.is_inside)
        partner[inside] = np.where(inside % 2, inside + 1, inside - 1)
        for end in np.flatnonzero(~self.is_inside).tolist():
            at_node[int(self.node[end])].append(end)
        for ends in at_node.values():
            pairs = []
            for rank, one in enumerate(ends):
                budget.check()
                kinks = ((abs(cmath.phase(-headings[one] / headings[other])), other) for other in ends[rank + 1 :])
                pairs += [(kink, one, other) for kink, other in kinks if kink <= IN_LINE]
            for _, one, other in sorted(pairs):
                if partner[one] < 0 and partner[other] < 0:
                    partner[one], partner[other] = other, one
        return partner

    def chains(self, goes_on: Array) -> list[list[int]]:
        """Join the pieces at the paired ends that `goes_on` marks on both sides. A ring is opened at one node."""
        links = np.where(self.is_paired & goes_on & goes_on[self.partner], self.partner, -1).tolist()
        return chains_of(links)

    @cached_property
    def is_bare(self) -> Array:
        """Mark the ends where a line goes straight on with no restraint in the plane. A bracket or hanger is none."""
        is_straight = self.is_paired & (np.abs(self.kink) < STRAIGHT)
        is_bare: Array = is_straight & ~self.is_supported_across
        has_branch = is_bare & (np.bincount(self.node)[self.node] > 2)
        for line in self.chains(is_straight) if has_branch.any() else ():
            entries = np.array(line)
            if has_branch[entries].any():
                budget.check()
                restrained = entries[1:][self._restrained_by_branches(entries, ~is_bare[entries[1:]])]
                is_bare[restrained] = is_bare[self.partner[restrained]] = False
        return is_bare

    @cached_property
    def is_supported_across(self) -> Array:
        """Mark the ends where a support or spring acts across the piece, and not just along it."""
        frame = self.frame
        own = self.heading if frame.support_axes is None else self.heading / frame.support_axes[self.node]
        acts = (frame.restrained[:, :2] | (frame.springs[:, :2] > 0))[self.node]
        return (acts[:, 0] & (np.abs(own.imag) > IN_LINE)) | (acts[:, 1] & (np.abs(own.real) > IN_LINE))

    def _restrained_by_branches(self, line: Array, is_supported: Array) -> Array:
        """Return, for each inner node of a line, whether a part of the frame that is joined there can restrain it.

        Such a part has a support of its own, or reaches the line at two of its ends or supports, as a truss's web does.
        `is_supported` has the same shape as the result.
        """
        frame, count = self.frame, len(self.frame.xy)
        nodes = self.node[np.append(line, line[-1] ^ 1)]
        others = np.delete(frame.ends, line // 2, axis=0)
        is_on_line = np.isin(others, nodes)
        # Each end on the line gets a node of its own, so that no part is joined to another through the line.
        apart = np.where(is_on_line, count + np.arange(others.size).reshape(-1, 2), others)
        links = coo_array((np.ones(len(apart)), tuple(apart.T)), shape=(count + others.size,) * 2)
        parts, part_of = connected_components(links, directed=False)
        part, joint = np.unique([part_of[apart[is_on_line]], others[is_on_line]], axis=1)
        anchors = nodes[np.concatenate([[True], is_supported, [True]])]
        is_firm = np.bincount(part, np.isin(joint, anchors), parts) >= 2
        is_firm[part_of[frame.supported]] = True
        return np.isin(nodes[1:-1], joint[is_firm[part]])


def turned_round(chain: list[int]) -> list[int]:
    return [end ^ 1 for end in reversed(chain)]


def chains_of(links: list[int]) -> list[list[int]]:
    """Return the chains that arise where each end of a piece continues at the end `links[end]`, or nowhere for −1."""
    found, is_taken = [], [False] * (len(links) // 2)

    def onward(end: int) -> list[int]:
        entries = []
        while (entry := links[end]) >= 0 and not is_taken[entry // 2]:
            is_taken[entry // 2], end = True, entry ^ 1
            entries.append(entry)
        return entries

    for piece in range(len(is_taken)):
        if not is_taken[piece]:
            is_taken[piece] = True
            ahead = onward(2 * piece + 1)
            found.append([*turned_round(onward(2 * piece)), 2 * piece, *ahead])
    return found
