"""The force diagrams of a member, sampled along each of its pieces. Pairs are for bending about y and about z."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.cases import along_places, per_case
from service.solvers.sections import tapers
from service.solvers.sections.shapes import Section

NO_STRAIN = 1e-10  # A force or a moment that strains a section less than this is a rounding error.
NO_CHANGE = 1e-7  # A jump or a slope below this share of a diagram's largest value is ignored.

_ALONG = "t", "tension", "moments", "shears"  # The fields that have a value at each place.
STATIONS = tapers.STATIONS
_INTERVALS = len(STATIONS) - 1


@dataclass(frozen=True)
class Diagrams:
    """The axial force, moments and shears along a member.

    Each piece is sampled at the even `STATIONS`, and after them at the peaks of its moments. Nothing jumps inside a
    piece. The diagrams of many cases on equal members have a further axis before the pieces, and give `Cases` for
    numbers.
    """

    start: Array  # (pieces,)
    length: Array  # (pieces,)
    t: Array  # (pieces, places): each place as a fraction of its piece
    tension: Array  # (pieces, places)
    moments: Array  # (2, pieces, places); My is positive where it compresses the top
    shears: Array  # (2, pieces, places): the slopes of the moments

    @classmethod
    def of(cls, start: Array, length: Array, tension: Array, moments: Array, shears: Array) -> "Diagrams":
        """Return the diagrams for these values at `STATIONS`, with the peaks between the stations added."""
        even, piece = cls(start, length, STATIONS, tension, moments, shears), np.arange(len(start))[:, None]
        up, slopes = (
            (each[:, None] * np.array([1, -1])[:, None, None]).reshape(-1, len(STATIONS)) for each in (moments, shears)
        )
        t = _peaks(up, slopes, np.tile(length, 4)).reshape(4, -1).T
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
        """Join the diagrams of a plane frame's members in a row, each with its moment as My.

        Reversing a member swaps its top and bottom.
        """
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

    @classmethod
    def stacked(cls, cases: Sequence[tuple["Diagrams", slice]]) -> "Diagrams":
        """Return these pieces of these diagrams as many cases. They must be those of equal members."""
        along = (np.array([getattr(each, name)[..., pieces, :] for each, pieces in cases]) for name in _ALONG)
        first, pieces = cases[0]
        return cls(first.start[pieces], first.length[pieces], *(np.moveaxis(each, 0, -3) for each in along))

    def of_cases(self, chosen: Array) -> "Diagrams":
        """Return the diagrams of the cases with these ascending indices."""
        if len(chosen) == len(self.t):
            return self
        return Diagrams(self.start, self.length, *(getattr(self, name).take(chosen, axis=-3) for name in _ALONG))

    def part(self, pieces: slice) -> "Diagrams":
        if pieces == slice(0, len(self.start)):
            return self
        if (bounds := (pieces.start, pieces.stop)) not in self._parts:
            along = (getattr(self, name)[..., pieces, :] for name in _ALONG)
            self._parts[bounds] = Diagrams(self.start[pieces], self.length[pieces], *along)
        return self._parts[bounds]

    @cached_property
    def _parts(self) -> dict[tuple[int, int], "Diagrams"]:
        return {}

    def without_rounding(self, least: Array, firsts: Array) -> "Diagrams":
        """Clear the forces that are only rounding errors, in members that begin at the pieces `firsts` (members,).

        `least` (3, members) is the result of `rounding_of` for each member.
        """
        counts = np.diff(firsts, append=len(self.start))
        is_bent = np.maximum.reduceat(np.abs(self.moments).max(axis=2), firsts, axis=1) > least[1:]
        is_bent, force = is_bent.repeat(counts, axis=1)[:, :, None], least[0].repeat(counts)[:, None]
        tension = self.tension * (np.abs(self.tension) > force)
        shears = self.shears * is_bent * (np.abs(self.shears) > force)
        return replace(self, tension=tension, moments=self.moments * is_bent, shears=shears)

    @property
    def x(self) -> Array:
        return self.start[:, None] + self.length[:, None] * self.t

    @cached_property
    def compression(self) -> float:
        """Return the largest compression along the member, or 0."""
        return _greatest(-self.tension)

    @cached_property
    def largest_tension(self) -> float:
        return _greatest(self.tension)

    @property
    def least_tension(self) -> float:
        """Return the least tension along the member, or 0 if it has none somewhere."""
        return per_case(np.maximum(self.tension.min(axis=(-2, -1)), 0.0))

    def about_axes_at(self, angle: float) -> "Diagrams":
        """Return the diagrams with the moments about axes that are turned by this angle.

        The shears stay as they are.
        """
        (about_y, about_z), cos, sin = self.moments, math.cos(angle), math.sin(angle)
        return replace(self, moments=np.array([cos * about_y - sin * about_z, sin * about_y + cos * about_z]))

    @cached_property
    def largest_moments(self) -> tuple[float, float]:
        return largest_along(self.moments[0]), largest_along(self.moments[1])

    @cached_property
    def by_sense(self) -> dict[int, float]:
        """Return the largest My that compresses the top (key +1) and the bottom (key −1), where there is one."""
        found = {1: _greatest(self.moments[0]), -1: _greatest(-self.moments[0])}
        return {sense: moment for sense, moment in found.items() if moment > NO_CHANGE * self.largest_moments[0]}

    def moment(self, row: int, piece: Array, t: Array) -> Array:
        """Interpolate a moment between stations by Hermite's cubic, which is exact under a linear load."""
        before, s = _interval(t)
        (first, second), (rise, fall) = (
            (values[row][..., piece, before], values[row][..., piece, before + 1])
            for values in (self.moments, self.shears)
        )
        bulge = self.length[piece] / _INTERVALS * s * (1 - s)
        return first + (second - first) * (s**2 * (3 - 2 * s)) + rise * (bulge * (1 - s)) - fall * (bulge * s)

    def moments_across(self, row: int, fractions: Array) -> Array:
        """Return (…, fractions): the moments at these fractions of the whole length."""
        x = self.start[0] + self.length.sum() * fractions
        piece = self.start.searchsorted(x, side="right") - 1
        return self.moment(row, piece, (x - self.start[piece]) / self.length[piece])

    def end_moments(self, row: int) -> tuple[float, float]:
        return per_case(self.moments[row][..., 0, 0]), per_case(self.moments[row][..., -1, _INTERVALS])

    def span_moments(self, row: int) -> list[float]:
        """Return the moment in the middle, and wherever it turns. A case with fewer turns repeats its middle one."""
        along = as_one_row(np.take_along_axis(self.moments[row], self.t.argsort(axis=-1), axis=-1))
        steps = np.diff(along)
        steps *= np.abs(steps) > NO_CHANGE * along_places(self.largest_moments[row])
        last_moving = np.maximum.accumulate(np.arange(steps.shape[-1]) * (steps != 0), axis=-1)
        turns = steps[..., 1:] * np.take_along_axis(steps, last_moving, axis=-1)[..., :-1] < 0
        middle, rank = self.moments_across(row, np.array([0.5]))[..., 0], turns.cumsum(axis=-1) * turns
        each_turn = (rank == number for number in range(1, rank.max() + 1))
        at_turns = (np.where(each.any(axis=-1), (along[..., 1:-1] * each).sum(axis=-1), middle) for each in each_turn)
        return list(map(per_case, (middle, *at_turns)))

    def loading(self, row: int) -> str:
        """Return what acts between the ends: `none`, one `force`, a `moment` somewhere, or `other` loads."""
        least, span = NO_CHANGE * self.largest_moments[row], self.length.sum()
        moments, shears = self.moments[row], self.shears[row] * span
        if largest_along(moments[..., 1:, :1] - moments[..., :-1, _INTERVALS, None]) > least:
            return "moment"
        if largest_along(shears - shears[..., :1]) > least:
            return "other"
        forces = per_case(
            (np.abs(shears[..., 1:, 0] - shears[..., :-1, _INTERVALS]) > along_places(least)).sum(axis=-1)
        )
        return "other" if forces > 1 else "force" if forces else "none"


def rounding_of(section: Section, E: float) -> Array:
    """Return the force, and the moments about y and z, below which a section's values count as rounding errors."""
    return NO_STRAIN * E * section.area * np.array([1, section.radius("y"), section.radius("z")])


def as_one_row(values: Array) -> Array:
    """Join the places of all pieces: (…, pieces, places) becomes (…, pieces × places)."""
    return values.reshape(*values.shape[:-2], -1)


def largest_along(values: Array) -> float:
    """Return the largest magnitude of values (…, pieces, places), in each case."""
    return _greatest(np.abs(values))


def _greatest(values: Array) -> float:
    return per_case(values.max(axis=(-2, -1), initial=0.0) + 0.0)


def _interval(t: Array) -> tuple[Array, Array]:
    """Return the station before each fraction, and how far beyond that station the fraction lies."""
    before = np.minimum((t * _INTERVALS).astype(int), _INTERVALS - 1)
    return before, t * _INTERVALS - before


def _between(values: Array, piece: Array, t: Array) -> Array:
    before, s = _interval(t)
    return values[..., piece, before] * (1 - s) + values[..., piece, before + 1] * s


def _peaks(moments: Array, shears: Array, length: Array) -> Array:
    """Return (pieces,): the fraction of each piece at which its moment is greatest."""
    piece, best = np.arange(len(moments)), moments.argmax(axis=1)
    beside = (best + np.sign(here := shears[piece, best]).astype(int)).clip(0, _INTERVALS)
    there = shears[piece, beside]
    fall = np.where(here * there < 0, here - there, np.inf)
    # The shear is a parabola between the two stations. Its root is that of its chord, corrected once.
    mean = (moments[piece, beside] - moments[piece, best]) * (beside - best) * _INTERVALS / length
    share = here / fall
    share = (share + 6 * (mean - (here + there) / 2) * share * (1 - share) / fall).clip(0, 1)
    return (best + share * (beside - best)) / _INTERVALS
