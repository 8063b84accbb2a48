"""Decides what restrains each node of a frame out of its plane: as declared, or else as docs/design.md lists."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from schemas.beams.model import HELD_BY
from schemas.design.frames import EndsHeld, FrameDesignRequest
from schemas.frames.model import Bracing
from service.solvers.design.lines import Lines
from service.solvers.numerics.arrays import Array

OUT_OF_PLANE = {name: frozenset(held) - {"vertical", "slope"} for name, held in HELD_BY.items()}
_FORK = OUT_OF_PLANE["pinned"]


@dataclass(frozen=True)
class RunEnd:
    """How one end of a run is restrained out of the plane.

    Its kind is `stated` where ends_held gives it, `carried` where it ends on another run, and `partial` at a node that
    is braced by less than a fork.
    """

    kind: Literal["stated", "fork", "carried", "free", "partial"]
    held: frozenset[str]
    node: int


class NodeBracing:
    """The bracing of a frame's nodes. Arrays have an entry for each node, the cuts between loads included."""

    def __init__(self, request: FrameDesignRequest, lines: Lines) -> None:
        frame, self.request, self.lines = lines.frame, request, lines
        count = len(frame.xy)

        def at_nodes(of_ends: Array) -> Array:
            return np.bincount(lines.node, of_ends, count) > 0

        meeting = np.bincount(lines.node, minlength=count)
        self.is_support = np.asarray(frame.restrained.any(axis=1))
        self.is_free = (meeting == 1) & ~self.is_support & ~frame.springs.any(axis=1)
        takes_default = (~self.is_support & ~self.is_free).tolist()
        self.declared: dict[int, Bracing] = {
            index: bracing
            for index, node in enumerate(request.nodes)
            if (bracing := node.bracing or (request.bracing if takes_default[index] else None))
        }
        self.stated: dict[int, str] = {}  # What `ends_held` says, by the end of a piece.
        for bar, first, last in zip(
            request.members, frame.pieces.first.tolist(), frame.pieces.last.tolist(), strict=True
        ):
            given = bar.ends_held or EndsHeld()
            self.stated |= {end: name for end, name in ((2 * first, given.start), (2 * last + 1, given.end)) if name}
        is_stated, is_undeclared = np.isin(np.arange(len(lines.node)), list(self.stated)), np.ones(count, bool)
        is_undeclared[list(self.declared)] = False
        is_passed, self._has_line = at_nodes(lines.is_inside), at_nodes(lines.is_paired)
        is_splice = (meeting == 2) & self._has_line & ~is_passed & ~self.is_support
        has_stated_fork = at_nodes(
            np.isin(np.arange(len(lines.node)), [end for end, name in self.stated.items() if name != "free"])
        )
        is_assumed = is_undeclared & ~(is_passed | self.is_free | is_splice)
        self.is_fork = is_assumed | (is_undeclared & is_splice & has_stated_fork)
        self.is_fork[[node for node, bracing in self.declared.items() if bracing.is_fork]] = True
        # The ends of pieces at which no run goes on. Members that end on one that runs through take it as a fork.
        self.ends_runs = (
            is_stated | self.is_fork[lines.node] | ((is_undeclared & is_passed)[lines.node] & ~lines.is_inside)
        )
        self.assumed = np.flatnonzero(is_assumed & at_nodes(~is_stated))
        self.unbraced_splices = np.flatnonzero(is_undeclared & is_splice & ~self.is_fork)

    @property
    def doubtful(self) -> Array:
        """Return the assumed forks that get a warning: all but the supports at which no member continues."""
        doubtful: Array = self.assumed[(self._has_line | ~self.is_support)[self.assumed]]
        return doubtful

    def pointer(self, node: int) -> str:
        """Return the JSON pointer to the declared bracing of this node."""
        return f"/nodes/{node}/bracing" if self.request.nodes[node].bracing else "/bracing"

    def at_end(self, end: int, is_on_run: bool) -> RunEnd:
        """Return how a run is restrained at this end of a piece. `is_on_run` says that another run passes its node."""
        node = int(self.lines.node[end])
        declared = frozenset(self.declared[node].restrain) if node in self.declared else frozenset()
        if name := self.stated.get(end):
            return RunEnd("free" if name == "free" else "stated", OUT_OF_PLANE[name], node)
        if self.is_fork[node]:
            return RunEnd("fork", _FORK | declared, node)
        if is_on_run:
            return RunEnd("carried", _FORK, node)
        return RunEnd("free" if self.is_free[node] and "lateral" not in declared else "partial", declared, node)
