"""Checks deflections against a share of the span, by first-order theory with the full stiffness."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from service.solvers.design.checks import Check
from service.solvers.design.diagrams import STATIONS
from service.solvers.design.peaks import peak_along
from service.solvers.numerics.arrays import Array
from service.solvers.space.beam import Beam
from service.solvers.space.beam_loads import loads_on
from service.solvers.space.buckling import solve_first_order
from service.solvers.space.cut_beam import CutBeam
from service.solvers.space.model import END_V, END_W, V, W


@dataclass(frozen=True)
class MovementCheck(Check):
    """The check of a deflection or a drift. Its `clause` is the limit, such as 'span/250'."""

    movement: float
    length: float  # The span, or the storey's height.
    ratio: float  # The limit is the length divided by this.
    is_cantilever: bool = False
    start: float | None = None  # Where a beam's span starts.
    nodes: tuple[int, int] | None = None  # The nodes of a frame between which it is measured.

    @property
    def limit(self) -> float:
        return self.length / self.ratio


def movement_fields(
    name: str, movement: float, length: float, ratio: float
) -> tuple[str, str, float, float, float, float]:
    """Return the first fields of a `MovementCheck`, including the utilization."""
    return (
        name,
        f"{'span' if name == 'deflection' else 'height'}/{ratio:g}",
        movement * ratio / length,
        movement,
        length,
        ratio,
    )


def largest_deflection(along: Array, across: Array, free_end: int | None) -> float:
    """Return the largest deflection of a span from its chord, or from its root if its start (0) or end (1) is free.

    `along` and `across` are (pieces, stations): the places along the chord, and the displacements across it.
    """
    first, last = across[0, 0], across[-1, -1]
    if free_end is None:
        reference = first + (last - first) * (along - along[0, 0]) / (along[-1, -1] - along[0, 0])
    else:
        reference = first if free_end else last
    return max(peak_along(across - reference).value, peak_along(reference - across).value)


def spans_between(supports: list[int], last: int) -> Iterator[tuple[int, int, int | None]]:
    """Yield the first node, the last node and any free end of each span and overhang of a line with
    nodes 0 to `last`.
    """
    for first, second in pairwise(sorted({0, last, *supports}) if supports else ()):
        yield first, second, 0 if first not in supports else 1 if second not in supports else None


def beam_deflections(beam: Beam, ratio: float) -> Iterator[MovementCheck]:
    """Yield the check of each span and overhang of a beam, vertically and, under sideways loads, laterally.

    A spring ends a span, but it may yield, so the span between the rigid supports around it is checked too.
    """
    cut = CutBeam(beam)
    loads = loads_on(cut, cut.beam.loads)
    elements = solve_first_order(cut.structure, loads).elements
    vector, _ = elements.solve(elements.unstressed, elements.load_vector(loads))
    places = np.arange(cut.count).repeat(len(STATIONS)), np.tile(STATIONS, cut.count)
    motion = elements.evaluate(elements.as_series(elements.fields(vector)[0]), *places).T.reshape(3, cut.count, -1)
    along = cut.x[:-1, None] + cut.length[:, None] * STATIONS
    is_pushed_aside = any(load.axis == "z" for load in beam.loads) or any(each.section.Iyz for each in cut.profiles)
    for field, freedom in [(W, END_W), *[(V, END_V)] * is_pushed_aside]:
        held, springs = (each[freedom::7] for each in (cut.structure.held, cut.structure.springs))
        supports = np.flatnonzero(held | (springs > 0)).tolist()
        firm = [*supports[:1], *np.flatnonzero(held).tolist(), *supports[-1:]]
        for first, last, free_end in dict.fromkeys(
            [*spans_between(supports, cut.count), *spans_between(firm, cut.count)]
        ):
            deflection = largest_deflection(along[first:last], motion[field, first:last] * cut.unit_length, free_end)
            fields = movement_fields("deflection", deflection, cut.places[last] - cut.places[first], ratio)
            yield MovementCheck(*fields, free_end is not None, start=cut.places[first])
