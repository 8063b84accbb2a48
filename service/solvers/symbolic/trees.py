"""The rigid bars of a linkage as trees that grow from its supports, and the places where these can be cut."""

from collections.abc import Iterator, Sequence

from sympy import Expr, S

from service.solvers.symbolic.linkage import Bar, Joint, Linkage

Piece = tuple[str, int]  # "node" or "bar", and its index.
Vector = tuple[Expr, Expr]


class NoFreeBodies(Exception):
    """The bars form a loop, or a spring does not act on them as one force or one couple."""


class Trees:
    """The bars that stay straight and keep their length, apart from links that only pass a force on."""

    def __init__(self, joints: Sequence[Joint], bars: Sequence[Bar], linkage: Linkage) -> None:
        self.joints, self.bars = joints, bars
        deforming = {spring.index for spring in linkage.springs if spring.kind in ("stretch", "bending")}
        self.links = [
            index
            for index, bar in enumerate(bars)
            if bar.pin_ended and linkage.compression[index] == 0 == bar.foundation and index not in deforming
        ]
        self.members = [
            index
            for index, bar in enumerate(bars)
            if (bar.EI is None or bar.pin_ended) and index not in (*deforming, *self.links)
        ]
        self.places: dict[int, Vector] = {}
        # For each node, the bars that lead away from the root, each with its near end.
        self.branches: dict[int, list[tuple[int, int]]] = {}
        self.roots: list[int] = []
        nodes = sorted({node for index in self.members for node in bars[index].ends})
        for node in sorted(nodes, key=lambda node: -sum(joints[node].held)):
            if node not in self.places:
                self.roots.append(node)
                self._grow(node, (S.Zero, S.Zero), None)

    def _grow(self, node: int, place: Vector, arrived_by: int | None) -> None:
        if node in self.places:
            raise NoFreeBodies
        self.places[node] = place
        attached = (index for index in self.members if index != arrived_by and node in self.bars[index].ends)
        self.branches[node] = [(index, self.bars[index].ends.index(node)) for index in attached]
        for index, near in self.branches[node]:
            x, y = (share * (1 - 2 * near) for share in self.bars[index].chord)
            self._grow(self.bars[index].ends[1 - near], (place[0] + x, place[1] + y), index)

    def beyond_node(self, node: int) -> list[Piece]:
        return [("node", node), *(piece for branch in self.branches[node] for piece in self.beyond_end(*branch))]

    def beyond_end(self, bar: int, near: int) -> list[Piece]:
        return [("bar", bar), *self.beyond_node(self.bars[bar].ends[1 - near])]

    def cuts(self, node: int, turns_freely: bool) -> Iterator[tuple[int, list[Piece]]]:
        """Yield each node where no unknown moment acts on what lies beyond, with that part; the outermost first."""
        hinges = [self.bars[bar].hinges[near] for bar, near in self.branches[node]]
        for (bar, near), hinge in zip(self.branches[node], hinges, strict=True):
            yield from self.cuts(self.bars[bar].ends[1 - near], self.bars[bar].hinges[1 - near] is not None)
            if hinge is not None:
                yield node, self.beyond_end(bar, near)
        if turns_freely and None in hinges:
            yield node, self.beyond_node(node)
