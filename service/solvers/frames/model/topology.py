"""The nodes and members of a frame in the plane or in space: where they lie, how they meet, and where they are cut."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy.spatial import KDTree

from service.solvers.frames.model.pieces import MemberPieces
from service.solvers.frames.refusals import MissesMembers
from service.solvers.frames.tolerances import NEARLY_STRAIGHT, ON_MEMBER, ROUNDED_SUM, TINY_MEMBER, VERTICAL
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.tolerances import EPSILON

COINCIDENT = 1e-9  # Nodes closer than this share of the frame's extent differ only by a conversion of units.
LARGEST_SKEW = 3e-8  # In radians. It is the skew of a member of 0.2 m that lies 30,000 km from the origin.

_MOST_MOVES = 50
_PAIRS_AT_ONCE = 20_000


def extent_of(points: Array) -> float:
    """Return twice the largest distance of a node from the first: a size that rotating the frame leaves alone."""
    return 2 * float(np.linalg.norm(points - points[0], axis=1).max())


def skew_of(points: Array, length: Array) -> float:
    """Return how far the last digit of the coordinates can turn a member, in rad. A survey offset makes it large."""
    # A member that is tiny beside the longest has no say in the frame's directions.
    return min(EPSILON * largest(points) / float(max(length.min(), TINY_MEMBER * length.max())), LARGEST_SKEW)


def member_axes(direction: Array, tops: Array | None = None) -> Array:
    """Return each member's own axes as the rows of (members, d, d), from its unit vector (members, d).

    In the plane, y points to its left. In space, z points toward `tops` (members, 3), where a zero is the default.
    """
    if tops is None:
        return np.stack([direction, direction[:, ::-1] * (-1.0, 1.0)], axis=1)
    usual = np.where(np.hypot(direction[:, :1], direction[:, 1:2]) < VERTICAL, [1.0, 0, 0], [0, 0, 1.0])
    y = np.cross(np.where(tops.any(axis=1, keepdims=True), tops, usual), direction)
    y /= np.linalg.norm(y, axis=1, keepdims=True)
    return np.stack([direction, y, np.cross(direction, y)], axis=1)


@dataclass(frozen=True)
class Topology:
    """The nodes and members as they were given, with d = 2 or 3 coordinates."""

    points: Array  # (nodes, d)
    ends: Array  # (members, 2): the start and the end node

    @cached_property
    def chords(self) -> Array:
        return self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]

    @cached_property
    def length(self) -> Array:
        return np.hypot.reduce(self.chords, axis=1)

    @cached_property
    def direction(self) -> Array:
        return self.chords / self.length[:, None]

    @cached_property
    def extent(self) -> float:
        return extent_of(self.points)

    def coincident_nodes(self) -> Array:
        """Return the nodes that share their place with another, as far as rounded coordinates can tell."""
        gap, _ = KDTree(self.points).query(self.points, k=[2])
        return np.flatnonzero(gap[:, 0] <= max(COINCIDENT * self.extent, ON_MEMBER * self.length.min()))

    def nodes_on_members(self) -> Array:
        """Return the pairs (node, member) of a node that lies between a member's ends."""
        nodes, members = len(self.points), len(self.ends)
        if nodes * members <= _PAIRS_AT_ONCE:
            return self._between_ends(*np.divmod(np.arange(nodes * members), members))
        tree, middle, found = KDTree(self.points), self.points[self.ends].mean(axis=1), []
        for chunk in np.array_split(np.arange(members), 1 + members // 200):
            budget.check()
            near = tree.query_ball_point(middle[chunk], self.length[chunk] / 2)
            found.append(self._between_ends(np.concatenate(near).astype(int), np.repeat(chunk, list(map(len, near)))))
        return np.vstack(found)

    def offsets(self, node: Array, member: Array) -> tuple[Array, Array]:
        """Return how far along these members these nodes lie, and the vectors (pairs, d) by which they miss them."""
        offset, direction = self.points[node] - self.points[self.ends[member, 0]], self.direction[member]
        along = (offset * direction).sum(axis=1)
        return along, offset - along[:, None] * direction

    def _between_ends(self, node: Array, member: Array) -> Array:
        (along, miss), length = self.offsets(node, member), self.length[member]
        inside, across = np.minimum(along, length - along), np.sqrt((miss**2).sum(axis=1))
        chosen = inside > COINCIDENT * self.extent + 8 * skew_of(self.points, self.length) * length
        chosen &= across <= np.minimum(ON_MEMBER * length, 0.1 * inside)  # Short members may leave an end at an angle.
        return np.column_stack([node[chosen], member[chosen]])

    def onto_members(self, node: Array, member: Array) -> "Topology":
        """Return the topology with these nodes moved onto these members, which they miss by rounded coordinates."""
        moved, (nodes, size) = self, self.points.shape
        for _ in range(_MOST_MOVES):  # A member that a node joins may itself end at such a node.
            miss, direction = moved.offsets(node, member)[1], moved.direction[member]
            if largest(miss) <= ROUNDED_SUM * largest(self.points) / 8:
                return moved
            matrices, misses = np.zeros((nodes, size, size)), np.zeros((nodes, size))
            np.add.at(matrices, node, np.eye(size) - direction[:, :, None] * direction[:, None, :])
            np.add.at(misses, node, miss)
            steps = np.linalg.pinv(matrices, NEARLY_STRAIGHT**2) @ misses[:, :, None]
            moved = Topology(moved.points - steps[:, :, 0], self.ends)
        raise MissesMembers(int(node[np.abs(miss).max(axis=1).argmax()]))

    def cut(self, member: Array, t: Array, node: Array, same_place: float) -> tuple["Topology", MemberPieces]:
        """Cut these members at the fractions `t`, and return the topology of the pieces and what they are pieces of.

        `node` is the one that joins the member there, or −1 where a new one is to be made.
        """
        member, t, node = _distinct(member, t, node, same_place)
        given, made = len(self.points), node < 0
        node = np.where(made, given + np.cumsum(made) - 1, node)
        of = np.repeat(np.arange(len(self.ends)), 1 + np.bincount(member, minlength=len(self.ends)))
        span, ends, before = np.tile([0.0, 1.0], (len(of), 1)), self.ends[of], member + np.arange(len(member))
        for pieces, side in ((before, 1), (before + 1, 0)):
            span[pieces, side], ends[pieces, side] = t, node
        new = self.points[self.ends[member[made], 0]] + t[made, None] * self.chords[member[made]]
        return Topology(np.vstack([self.points, new]), ends), MemberPieces(of, span, given, same_place)


def _distinct(member: Array, t: Array, node: Array, same_place: float) -> tuple[Array, Array, Array]:
    """Sort the cuts, and drop those at an end. Cuts that differ only by rounding are one, with the node of either."""
    kept: list[tuple[int, float, int]] = []
    inside = (same_place < t) & (t < 1 - same_place)
    for place in sorted(zip(member[inside].tolist(), t[inside].tolist(), node[inside].tolist(), strict=True)):
        if kept and kept[-1][0] == place[0] and place[1] - kept[-1][1] <= same_place:
            kept[-1] = *kept[-1][:2], max(kept[-1][2], place[2])
        else:
            kept.append(place)
    table = np.array(kept).reshape(-1, 3)
    return table[:, 0].astype(int), table[:, 1], table[:, 2].astype(int)


class Framework(Protocol):
    """A plane or space frame, cut into pieces. The nodes that were made for the cuts come last."""

    @property
    def topology(self) -> Topology:
        """Return the topology of the members before they were cut."""

    @property
    def pieces(self) -> MemberPieces: ...

    @property
    def ends(self) -> Array:
        """Return (pieces, 2): the start and the end node."""

    @property
    def length(self) -> Array:
        """Return (pieces,): the length of each piece."""

    @property
    def restrained(self) -> Array:
        """Return (nodes, freedoms): which freedoms are restrained, with the translations first."""

    @property
    def supported(self) -> Array:
        """Return the indices of the nodes that have a restraint or a spring."""

    @property
    def imperfect(self) -> bool: ...


def unjoined_nodes_on_members(frame: Framework) -> Array:
    """Return the pairs (node, member) of a node that lies between a member's ends, and is not joined to it."""
    pairs, members = frame.topology.nodes_on_members(), len(frame.pieces)
    return pairs[~np.isin(pairs @ [members, 1], frame.ends[:, 0] * members + frame.pieces.of)] if len(pairs) else pairs
