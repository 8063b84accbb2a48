"""Finds the spans over which a frame's members deflect, and the storeys within which its columns drift.

Ends of pieces and chains are numbered as in lines.py.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from service.solvers.design.deflection import spans_between
from service.solvers.design.lines import IN_LINE, Lines, chains_of, turned_round
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property

_STEEP = math.sin(math.radians(65))  # A piece with a greater sine of its slope is a column, and never a rafter.


@dataclass(frozen=True)
class DeflectionSpan:
    chain: tuple[int, ...]
    free_end: int | None  # 0 or 1 for a cantilever whose start or end is free.


class Carrying:
    """Says which nodes carry the lines of a frame."""

    def __init__(self, lines: Lines) -> None:
        self.lines, self.frame = lines, lines.frame
        self.is_steep = np.abs(lines.heading.imag) > _STEEP
        self.is_support = np.isin(np.arange(len(self.frame.xy)), self.frame.supported)
        self.meeting = np.bincount(lines.node, minlength=len(self.frame.xy))

    def nodes_of(self, chain: list[int] | tuple[int, ...]) -> list[int]:
        return [int(self.lines.node[end]) for end in (*chain, chain[-1] ^ 1)]

    @cached_property
    def _straight(self) -> list[list[int]]:
        return self.lines.chains(np.ones(len(self.lines.node), bool))

    @cached_property
    def _roofs(self) -> list[list[int]]:
        """Return the lines, with rafters joined where they meet at an apex, a valley or any other kink."""
        lines, partner = self.lines, self.lines.partner.copy()
        loose = np.flatnonzero(~lines.is_paired & ~self.is_steep)
        for node in np.unique(lines.node[loose]).tolist():
            budget.check()
            ends = loose[lines.node[loose] == node]
            left, right = ends[lines.heading[ends].real < 0], ends[lines.heading[ends].real > 0]
            pairs = [(abs(lines.heading[one] + lines.heading[other]), one, other) for one in left for other in right]
            for _, one, other in sorted(pairs):
                if partner[one] < 0 and partner[other] < 0:
                    partner[one], partner[other] = other, one
        return chains_of(partner.tolist())

    @cached_property
    def _to_supports(self) -> dict[int, list[complex]]:
        """Return, by node, the directions in which a straight row of members leads from it to a support."""
        found: dict[int, list[complex]] = {}
        for chain in (each for line in self._straight for each in (line, turned_round(line))):
            is_reached = False
            for end in reversed(chain):
                if is_reached := is_reached or bool(self.is_support[self.lines.node[end ^ 1]]):
                    found.setdefault(int(self.lines.node[end]), []).append(complex(self.lines.heading[end]))
        return found

    def is_free(self, end: int) -> bool:
        """Tell whether nothing but its own piece carries the node at this end, as at the tip of a cantilever."""
        if self.lines.is_supported_across[end]:
            return False
        node, others = self.lines.node[end], np.delete(self.frame.ends, end // 2, axis=0)
        if self.meeting[node] == 1:
            return True
        budget.check()
        links = coo_array((np.ones(len(others)), tuple(others.T)), shape=(len(self.frame.xy),) * 2)
        part = connected_components(links, directed=False)[1]
        supports = self.frame.supported[self.frame.supported != node]
        return bool(part[node] not in part[supports] and part[node] != part[self.lines.node[end ^ 1]])

    def _spans_of(self, chain: list[int]) -> Iterator[DeflectionSpan]:
        """Yield the spans of a line, for three ever stricter readings of what carries it.

        First any member or kink ends a span, which gives each rafter and each panel. Then only a straight row of
        members to a support does, such as a raking strut. Last, only a column below or a rigid support does, and
        whatever lies beyond the outermost of those is an overhang.
        """
        lines, nodes, last = self.lines, self.nodes_of(chain), len(chain)
        ends = [*chain, chain[-1] ^ 1]
        carried = [rank for rank in (0, last) if not self.is_free(ends[rank])]
        inner = [rank for rank in range(1, last) if not lines.is_bare[ends[rank]]]
        kinks = {rank for rank in inner if self.meeting[nodes[rank]] == 2 and not self.is_support[nodes[rank]]}
        supports = [rank for rank in range(last + 1) if lines.is_supported_across[ends[rank]]]
        rigid = [rank for rank in supports if self.frame.restrained[nodes[rank], :2].any()]
        propped, on_columns = [], []
        for rank, node in enumerate(nodes):
            own = [lines.heading[end] for end in (ends[rank], ends[max(rank - 1, 0)] ^ (rank > 0))]
            rows = [way for way in self._to_supports.get(node, ()) if min(abs(way - each) for each in own) > IN_LINE]
            propped += [rank] * bool(rows)
            on_columns += [rank] * any(way.imag < -_STEEP for way in rows)
        readings = [sorted({*carried, *inner}), sorted({*carried, *supports, *propped})]
        if not self.is_steep[chain[0]] and (firm := sorted({*rigid, *on_columns})):
            readings.append(firm + [rank for rank in supports if rank in (0, last)])
        readings.append([*carried, *rigid, *on_columns] if len(carried) == 2 else sorted({*carried, *inner} - kinks))
        for carriers in readings:
            for first, second, free_end in spans_between(carriers, last):
                root = second if free_end == 0 else first
                if nodes[first] != nodes[second]:
                    yield DeflectionSpan(tuple(chain[first:second]), None if root in kinks else free_end)

    def spans(self, is_limited: Array) -> list[DeflectionSpan]:
        """Return the spans of all lines that have one of the marked members (members,)."""
        of_pieces = is_limited[self.frame.pieces.of]
        limited = (chain for chain in self._roofs if of_pieces[np.array(chain) // 2].any())
        return list(dict.fromkeys(span for chain in limited for span in self._spans_of(chain)))

    @cached_property
    def _neighbours(self) -> dict[int, set[int]]:
        """Return, by node, the nearest nodes along each member at which a line ends or is carried."""
        found: dict[int, set[int]] = {}
        for chain in self.lines.chains(self.lines.is_bare):
            first, *_, last = self.nodes_of(chain)
            found.setdefault(first, set()).add(last)
            found.setdefault(last, set()).add(first)
        return found

    def _is_in_triangle(self, chain: list[int]) -> bool:
        first, *_, last = self.nodes_of(chain)
        return bool(self._neighbours.get(first, set()) & self._neighbours.get(last, set()))

    def storeys(self) -> Iterator[list[int]]:
        """Yield the chain of each column within each storey, from the bottom up.

        The posts of a truss, hangers and parapets are no columns. A short length that a truss or a knee brace makes
        part of a triangle belongs to the storey below it.
        """
        for line in (line for line in self._straight if self.is_steep[line[0]]):
            chain = line if self.lines.heading[line[0]].imag > 0 else turned_round(line)
            floors = [rank for rank in range(1, len(chain)) if not self.lines.is_bare[chain[rank]]]
            parts = [chain[first:last] for first, last in pairwise([0, *floors, len(chain)])]
            if not self.is_support[self.nodes_of(chain)].any() and (
                self.is_free(chain[0]) or self._is_in_triangle(parts[0])
            ):
                continue
            if len(parts) > 1 and self.is_free(chain[-1] ^ 1):
                parts.pop()
            storey = parts[0]
            for part in parts[1:]:
                own, below = (self.frame.length[np.array(each) // 2].sum() for each in (part, storey))
                if own < below / 2 and self._is_in_triangle(part):
                    storey = storey + part
                else:
                    yield storey
                    storey = part
            yield storey
