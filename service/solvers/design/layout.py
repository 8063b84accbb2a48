"""A plane frame's members, regrouped so that a design does not depend on how they were entered.

A run is a row of members in line that buckles out of the plane as one beam. It consists of spans. A span is straight,
has no step in its section, ends wherever the frame restrains it in the plane, and is checked as one member. So a span
may be several of the members that were given, or a part of one.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from service.solvers.design.lines import Lines, turned_round
from service.solvers.design.tolerances import STRAIGHT
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.model.pieces import MemberPieces
from service.solvers.numerics.arrays import Array
from service.solvers.sections.tapers import Taper


@dataclass(frozen=True)
class Stretch:
    """The part of a given member that lies in a span or a run."""

    member: int
    start: float  # This and `end` are measured along the span or run.
    end: float
    origin: float  # The position along the member at which the span or run would have x = 0.
    sense: int  # −1 where the member runs the other way.

    def on_member(self, x: float) -> float:
        return self.origin + self.sense * x

    def along(self, on_member: float) -> float:
        return (on_member - self.origin) * self.sense


@dataclass(frozen=True)
class Span:
    chain: list[int]  # The span's pieces, as `Lines` numbers their ends.
    is_reversed: bool  # Whether it runs against its run, because its section would otherwise be upside down.


class Layout:
    def __init__(self, lines: Lines, is_braced: Array, kinds: Array, facing: Array) -> None:
        """Group the pieces into runs and spans.

        `is_braced` marks the ends of pieces at which no run goes on. `kinds` (members, 2) numbers the
        members' ends, alike where they have the same section, material and axis. `facing` is +1 where a member has the
        section's top to its left, −1 where it has it to its right, and 0 where the section is the same either way.
        """
        frame = self.given = lines.frame
        self.lines, self._member = lines, frame.pieces.of.repeat(2)
        self._facing = np.outer(facing[frame.pieces.of], (1, -1)).ravel()  # As seen when entering a piece by this end.
        self._is_fused = self._fused(kinds[frame.pieces.of].ravel())
        self.runs = [self._oriented(run) for run in lines.chains(~is_braced | (lines.is_inside & self._is_fused))]
        self.spans: list[Span] = []
        self.spans_of: list[range] = []  # The spans of each run.
        for run in self.runs:
            first = len(self.spans)
            self.spans += self._spans(run)
            self.spans_of.append(range(first, len(self.spans)))
        # The first given member in each span.
        self.member_of_span = [self.member_at(span.chain[0]) for span in self.spans]
        # For each piece of `frame`, the end by which it enters its piece of the given frame.
        self.entries = np.concatenate([span.chain for span in self.spans])
        self._span_of = np.arange(len(self.spans)).repeat([len(span.chain) for span in self.spans])
        is_same = np.array_equal(self.entries, 2 * np.arange(len(frame.ends)))
        self.frame = frame if is_same and np.array_equal(self._span_of, frame.pieces.of) else self._regrouped()

    def _fused(self, kind: Array) -> Array:
        """Return the ends at which a span may continue. A member with its own bow stays one span, as one half wave."""
        lines, partner = self.lines, self.lines.partner
        is_bowed = (self.given.bow != 0).repeat(2)
        is_plain = np.isinf(self.given.joints.ravel()) & ~is_bowed
        is_upright = self._facing == -self._facing[partner]
        between_members = lines.is_bare & is_plain & is_plain[partner] & (kind == kind[partner]) & is_upright
        return np.where(lines.is_inside, lines.is_bare | is_bowed, between_members)

    def _is_upside_down(self, chain: list[int]) -> bool:
        return next((bool(self._facing[end] < 0) for end in chain if self._facing[end]), False)

    def _oriented(self, run: list[int]) -> list[int]:
        return turned_round(run) if self._is_upside_down(run) else run

    def _spans(self, run: list[int]) -> list[Span]:
        """Split a run into spans. Many slight kinks add up to an arch, which is not one span."""
        chains = []
        for chain in _split(run, self._is_fused):
            is_straight = len(chain) == 1 or np.ptp(np.cumsum([0, *self.lines.kink[chain[1:]]])) < STRAIGHT
            chains += [chain] if is_straight else _split(chain, self.lines.is_inside)
        flags = map(self._is_upside_down, chains)
        return [Span(turned_round(chain) if flag else chain, flag) for chain, flag in zip(chains, flags, strict=True)]

    def _regrouped(self) -> Frame:
        """Return the same frame with the spans as its whole members."""
        frame, piece, side = self.given, self.entries // 2, self.entries % 2
        sign, length = 1 - 2 * side, frame.length[piece]
        both_ends = piece[:, None], side[:, None] ^ np.arange(2)
        reached = [np.cumsum(frame.length[np.array(span.chain) // 2]) for span in self.spans]
        fractions = np.concatenate([np.column_stack([[0, *each[:-1]], each]) / each[-1] for each in reached])
        return replace(
            frame,
            **{name: getattr(frame, name)[piece] for name in ("taper_exponent", "EA", "GA", "foundation")},
            **{name: getattr(frame, name)[both_ends] for name in ("ends", "EI", "joints")},
            length=length,
            direction=frame.direction[piece] * sign[:, None],
            bow=frame.bow[piece] * sign,
            tension_only=None if frame.tension_only is None else frame.tension_only[piece],
            tapers=tuple(self._tapers),
            cut=MemberPieces(self._span_of, fractions, frame.pieces.given_nodes),
        )

    @property
    def _tapers(self) -> Iterator[Taper | None]:
        for end in self.entries.tolist() if self.given.tapers else ():
            taper = self.given.tapers[end // 2]
            yield taper.turned_round if taper and end % 2 else taper

    def loaded(self, model: LoadedFrame) -> LoadedFrame:
        """Return the loads of the given frame, moved onto the regrouped `frame`."""
        if self.frame is self.given:
            return model
        piece, sign = self.entries // 2, 1 - 2 * (self.entries % 2)

        def moved(loads: Loads) -> Loads:
            kept = {name: getattr(loads, name)[piece] for name in ("distributed", "strain", "kept_force")}
            return replace(
                loads, **kept, rise=loads.rise[piece] * sign[:, None], curvature=loads.curvature[piece] * sign
            )

        return LoadedFrame(self.frame, moved(model.scaled), moved(model.constant), model.combination)

    def member_at(self, end: int) -> int:
        return int(self._member[end])

    def stretches(self, chain: Sequence[int]) -> list[Stretch]:
        """Return the stretches of given members along the chain of a span or a run."""
        frame, found, x = self.given, [], 0.0
        for member, group in groupby(chain, self.member_at):
            ends = list(group)
            sense, start = 1 - 2 * (ends[0] % 2), x
            x += sum(float(frame.length[end // 2]) for end in ends)
            entered = float(frame.pieces.span.flat[ends[0]] * frame.member_length[member])
            found.append(Stretch(member, start, x, entered - sense * start, sense))
        return found

    def strut_lengths(self) -> Array:
        """Return (spans,): the length of the straight line that each span is part of, between
        restraints in the plane.
        """
        lengths = np.empty(len(self.given.ends))
        for chain in self.lines.chains(self.lines.is_bare | (self.lines.is_inside & self._is_fused)):
            pieces = np.array(chain) // 2
            lengths[pieces] = self.given.length[pieces].sum()
        return np.array([lengths[span.chain[0] // 2] for span in self.spans])


def _split(chain: list[int], goes_on: Array) -> list[list[int]]:
    parts = [chain[:1]]
    for end in chain[1:]:
        if goes_on[end]:
            parts[-1].append(end)
        else:
            parts.append([end])
    return parts
