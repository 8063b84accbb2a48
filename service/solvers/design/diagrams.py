"""The forces along a member, at stations of each of its pieces. Pairs are for bending about y and about z."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.caching import cached_property
from service.solvers.sections.shapes import Section

NO_STRAIN = 1e-10  # a force or a moment that strains a section less is rounding
NO_CHANGE = 1e-7  # of a diagram's largest value: a smaller jump or slope is none

_INTERVALS = 32
STATIONS = np.linspace(0, 1, _INTERVALS + 1)


@dataclass(frozen=True)
class Diagrams:
    """A piece has the even `STATIONS`, and after them the peaks of its moments. Nothing jumps inside a piece."""

    start: Array  # (pieces,)
    length: Array  # (pieces,)
    t: Array  # (pieces, places): fractions of each
    tension: Array  # (pieces, places)
    moments: Array  # (2, pieces, places); My is positive where it compresses the top
    shears: Array  # (2, pieces, places): their slopes

    @classmethod
    def of(cls, start: Array, length: Array, tension: Array, moments: Array, shears: Array) -> "Diagrams":
        """From the values at `STATIONS`."""
        even, piece = cls(start, length, STATIONS, tension, moments, shears), np.arange(len(start))[:, None]
        t = np.column_stack(
            [_peaks(sign * moments[row], sign * shears[row], length) for row in (0, 1) for sign in (1, -1)]
        )
        at_peaks = np.array([even.moment(row, piece, t) for row in (0, 1)])
        return cls(
            start,
            length,
            np.hstack([np.tile(STATIONS, (len(start), 1)), t]),
            np.hstack([tension, _between(tension, piece, t)]),
            np.dstack([moments, at_peaks]),
            np.dstack([shears, _between(shears, piece, t)]),
        )

    @classmethod
    def joined(cls, parts: Sequence["Diagrams"], is_reversed: Sequence[bool]) -> "Diagrams":
        """Those of a plane frame's members in a row, each with its one moment as My. Reversing swaps top and bottom."""
        lengths, values = [], []
        for part, backward in zip(parts, is_reversed, strict=True):
            step = -1 if backward else 1
            even = np.array([part.tension, step * part.moments.sum(axis=0), part.shears.sum(axis=0)])[
                :, :, : len(STATIONS)
            ]
            lengths.append(part.length[::step])
            values.append(even[:, ::step, ::step])
        length, (tension, moment, shear) = np.concatenate(lengths), np.concatenate(values, axis=1)
        return cls.of(
            np.cumsum(length) - length, length, tension, np.array([moment, 0 * moment]), np.array([shear, 0 * shear])
        )

    def part(self, pieces: slice) -> "Diagrams":
        if pieces == slice(0, len(self.start)):
            return self
        along = self.start[pieces], self.length[pieces], self.t[pieces], self.tension[pieces]
        return Diagrams(*along, self.moments[:, pieces], self.shears[:, pieces])

    def without_rounding(self, section: Section, E: float) -> "Diagrams":
        least = NO_STRAIN * E * section.area
        is_bent = (self.largest_moments > least * np.array([section.radius("y"), section.radius("z")]))[:, None, None]
        tension = self.tension * (np.abs(self.tension) > least)
        shears = self.shears * is_bent * (np.abs(self.shears) > least)
        return replace(self, tension=tension, moments=self.moments * is_bent, shears=shears)

    @property
    def x(self) -> Array:
        return self.start[:, None] + self.length[:, None] * self.t

    @cached_property
    def compression(self) -> float:
        """The largest, as are the next two."""
        return max(-float(self.tension.min()), 0.0)

    @cached_property
    def largest_tension(self) -> float:
        return max(float(self.tension.max()), 0.0)

    @cached_property
    def largest_moments(self) -> Array:
        return np.abs(self.moments).max(axis=(1, 2))

    @cached_property
    def by_sense(self) -> dict[int, float]:
        """The largest My that compresses the top (+1) and the bottom (−1), where there is one."""
        found = {1: float(self.moments[0].max()), -1: -float(self.moments[0].min())}
        return {sense: moment for sense, moment in found.items() if moment > NO_CHANGE * self.largest_moments[0]}

    def moment(self, row: int, piece: Array, t: Array) -> Array:
        """By Hermite's cubic between stations, which is exact under a linear load."""
        before, s = _interval(t)
        (first, second), (rise, fall) = (
            (values[row][piece, before], values[row][piece, before + 1]) for values in (self.moments, self.shears)
        )
        bulge = self.length[piece] / _INTERVALS * s * (1 - s) * (rise * (1 - s) - fall * s)
        return first + (second - first) * s**2 * (3 - 2 * s) + bulge

    def moments_across(self, row: int, fractions: Array) -> Array:
        """At fractions of the whole length."""
        x = self.start[0] + self.length.sum() * fractions
        piece = self.start.searchsorted(x, side="right") - 1
        return self.moment(row, piece, (x - self.start[piece]) / self.length[piece])

    def end_moments(self, row: int) -> tuple[float, float]:
        return float(self.moments[row, 0, 0]), float(self.moments[row, -1, _INTERVALS])

    def span_moments(self, row: int) -> list[float]:
        """In the middle, and wherever the moment turns."""
        along = np.take_along_axis(self.moments[row], self.t.argsort(axis=1), axis=1).ravel()
        steps = np.diff(along)
        moving = np.flatnonzero(np.abs(steps) > NO_CHANGE * self.largest_moments[row])
        turns = moving[1:][steps[moving[1:]] * steps[moving[:-1]] < 0]
        return [*self.moments_across(row, np.array([0.5])).tolist(), *along[turns].tolist()]

    def loading(self, row: int) -> str:
        """What acts between the ends: `none`, one `force`, a `moment` somewhere, or `other` loads."""
        least, span = NO_CHANGE * self.largest_moments[row], self.length.sum()
        moments, shears = self.moments[row], self.shears[row] * span
        if largest(moments[1:, 0] - moments[:-1, _INTERVALS]) > least:
            return "moment"
        forces = np.count_nonzero(np.abs(shears[1:, 0] - shears[:-1, _INTERVALS]) > least)
        return "other" if forces > 1 or largest(shears - shears[:, :1]) > least else "force" if forces else "none"


def _interval(t: Array) -> tuple[Array, Array]:
    """The station before each fraction, and how far beyond it that lies."""
    before = np.minimum((t * _INTERVALS).astype(int), _INTERVALS - 1)
    return before, t * _INTERVALS - before


def _between(values: Array, piece: Array, t: Array) -> Array:
    before, s = _interval(t)
    return values[..., piece, before] * (1 - s) + values[..., piece, before + 1] * s


def _peaks(moments: Array, shears: Array, length: Array) -> Array:
    """(pieces,): where each has its greatest moment, as a fraction."""
    piece, best = np.arange(len(moments)), moments.argmax(axis=1)
    beside = (best + np.sign(here := shears[piece, best]).astype(int)).clip(0, _INTERVALS)
    there = shears[piece, beside]
    fall = np.where(here * there < 0, here - there, np.inf)
    # The shear is a parabola between the two stations. Its root is that of its chord, corrected once.
    mean = (moments[piece, beside] - moments[piece, best]) * (beside - best) * _INTERVALS / length
    share = here / fall
    share = (share + 6 * (mean - (here + there) / 2) * share * (1 - share) / fall).clip(0, 1)
    return (best + share * (beside - best)) / _INTERVALS
