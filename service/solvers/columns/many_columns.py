"""The buckling loads of many columns at once, for a sweep. Their numbers are `Cases`, and no shapes are found."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat
from typing import Any

import numpy as np

from service.solvers.columns.eigenvalues import BucklingLoad, Column, CutColumn, force_range, solve_column
from service.solvers.frames.elastic.stacked import buckle_stacked
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.cases import Cases, CasesDiffer, of_each, per_case

_MOST_UNKNOWNS = 120  # A larger column's time goes into its own eigenproblem, so stacking would gain nothing.
_MOST_ENTRIES = 1_000_000  # The limit on the entries in one stack of matrices.


@dataclass(frozen=True)
class ManyColumns:
    column: Column
    segment_of: Array  # (members,)
    constant: Array  # (cases, members, 2): axial forces at the members' ends, tension positive
    scaled: Array
    modes: tuple[BucklingLoad, ...]
    error: float
    verdict = None

    def force_range(self, factor: float) -> Array:
        """Return `Cases` (segments, 2): the largest compression and tension in each, at this factor on the loads."""
        extremes = force_range(self.constant + np.reshape(of_each(factor), (-1, 1, 1)) * self.scaled, self.segment_of)
        return np.fromiter(map(per_case, extremes.reshape(len(extremes), -1).T), object).reshape(-1, 2)


def count_cases(column: Column) -> int:
    """Return how many cases a column stands for; 1 if all its numbers are plain."""
    numbers = (each for part in (*column.segments, *column.points, *column.loads) for each in vars(part).values())
    return next((len(each.values) for each in numbers if isinstance(each, Cases)), 1)


def solve_columns(column: Column, count: int) -> ManyColumns:
    """Solve all cases on the mesh that the first needs. Cases that this mesh does not suit are split off."""
    columns = _each_case(column)
    like = solve_column(columns[0], count, 2).buckling
    size = like.elements.layout.size
    if len(like.factors) < count or size > _MOST_UNKNOWNS or any(math.inf > each.GA for each in column.segments):
        raise CasesDiffer
    cuts = list(map(CutColumn, columns))
    _keep_together([_kind(cut) == _kind(cuts[0]) for cut in cuts])
    constant, scaled = np.array([cut.constant for cut in cuts]), np.array([cut.scaled for cut in cuts])
    frames, at_once = [cut.frame for cut in cuts], _MOST_ENTRIES // size**2
    parts = (slice(start, start + at_once) for start in range(0, len(cuts), at_once))
    stacks = [buckle_stacked(frames[part], constant[part], scaled[part], like.elements, count) for part in parts]
    factors, errors = map(np.concatenate, zip(*stacks, strict=True))
    _keep_together(np.isfinite(errors))
    loads = (per_case(-(constant + each[:, None, None] * scaled).min(axis=(1, 2))) for each in factors.T)
    modes = (
        BucklingLoad(per_case(each), load, column.alpha_l(load)) for each, load in zip(factors.T, loads, strict=True)
    )
    return ManyColumns(column, cuts[0].segment_of, constant, scaled, tuple(modes), per_case(errors))


def _each_case(column: Column) -> list[Column]:
    count = count_cases(column)

    def cases_of(part: Any) -> Iterator[Any]:
        numbers = (each.values.tolist() if isinstance(each, Cases) else [each] * count for each in vars(part).values())
        return map(type(part), *numbers)

    kinds = (
        zip(*map(cases_of, parts), strict=True) if parts else repeat((), count)
        for parts in (column.segments, column.points, column.loads)
    )
    return list(map(Column, *kinds, repeat(column.same_place)))


def _kind(cut: CutColumn) -> tuple[object, ...]:
    """Return everything that decides which unknowns a column has, and whether it is a mechanism."""
    frame = cut.frame
    present = cut.segment_of, frame.springs > 0, frame.joints > 0, frame.foundation > 0
    return cut.point_nodes, frame.foundation_rise is None, *(each.tobytes() for each in present)


def _keep_together(like_the_first: Any) -> None:
    if not np.all(like_the_first):
        raise CasesDiffer(np.array(like_the_first) if like_the_first[0] else None)
