"""Upper bounds on the utilizations of all spans in all analyses, which rule out those that cannot govern.

The checks are the ones that give the verdict, with a quick bound in place of each critical moment. Equal spans go
through them together, as `Cases`.
"""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace

import numpy as np

from service.solvers.codes.known import AnyCode
from service.solvers.design.checks import NAMES, Verdict
from service.solvers.design.demand import Demand
from service.solvers.design.diagrams import Diagrams
from service.solvers.design.frame_demands import FrameDemands
from service.solvers.design.layout import Stretch
from service.solvers.design.verdicts import judge
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.cases import in_groups, of_each, per_case
from service.solvers.numerics.refusal import Refusal

_FEWEST = 3  # From this many on, cases are faster together than one by one.
_MOST_PIECES = 3000  # The limit on the pieces of all cases that go together. It keeps their arrays within about 30 MB.

Part = tuple[int, Stretch]  # A span, and the stretch of it that is one given member.

LAYERS = len(NAMES) + 1
_MECHANISM_FIRST = (
    1e-8  # A mechanism out of the plane fails at a utilization of 1, so it ranks above one that passes there.
)


def utilizations(verdict: Verdict) -> list[float]:
    """Return the utilization of each check in `NAMES`, or 0 where it does not apply, and last that of the member."""
    return [
        *(verdict.checks[name].utilization if name in verdict.checks else 0.0 for name in NAMES),
        verdict.utilization * (1 + _MECHANISM_FIRST * verdict.demand.is_unrestrained),
    ]


def screen(parts: Sequence[Part], analyses: Sequence[FrameDemands], code: AnyCode) -> Array:
    """Return (parts, analyses, layers): bounds on the `utilizations`, or NaN where a case must be
    bounded separately.
    """
    bounds, spans = np.full((len(parts), len(analyses), LAYERS), np.nan), analyses[0].spans
    alike: dict[Hashable, list[tuple[int, int]]] = defaultdict(list)
    for row, (span, stretch) in enumerate(parts):
        kind = spans.members[span], spans.axes[span], float(spans.strut_lengths[span]), stretch.start, stretch.end
        for column, analysis in enumerate(analyses):
            if analysis.stands_alone(span) and not spans.members[span].is_tapered:
                loads = analysis.off_centre_loads[spans.run_of[span]]
                alike[kind, *((load.kind, load.span, load.height) for load in loads)].append((row, column))
    for cases in alike.values():
        at_once = max(_MOST_PIECES // spans.members[parts[cases[0][0]][0]].cut.count, _FEWEST)
        for rows, columns in (each.T for each in np.array_split(np.array(cases), 1 + len(cases) // at_once)):
            bounds[rows, columns] = _together([parts[row] for row in rows], [analyses[each] for each in columns], code)
    return bounds


def _together(parts: Sequence[Part], analyses: Sequence[FrameDemands], code: AnyCode) -> Array:
    """Return bounds on the utilizations of each of these equal parts, in the analysis at the same index."""
    bounds, (first, stretch), spans = np.full((len(parts), LAYERS), np.nan), parts[0], analyses[0].spans
    if len(parts) < _FEWEST:
        return bounds
    cases = [(span, analysis) for (span, _), analysis in zip(parts, analyses, strict=True)]
    diagrams = Diagrams.stacked([(analysis.diagrams, spans.sampler.pieces[span]) for span, analysis in cases])
    uncovered = np.array([analysis.uncovered_loads[span] for span, analysis in cases])
    loads = [analysis.off_centre_loads[spans.run_of[span]] for span, analysis in cases]
    sizes = np.array([[load.values for load in each] for each in loads])  # (cases, loads, 2)

    def bound(group: Array) -> list[float]:
        off_centre = [
            replace(load, values=(per_case(sizes[group, index, 0]), per_case(sizes[group, index, 1])))
            for index, load in enumerate(loads[0])
        ]
        framed = spans.in_plane(first, per_case(uncovered[group]))
        demand = Demand(spans.members[first], diagrams.of_cases(group), off_centre, framed, is_rough=True)
        return utilizations(judge(demand, code, stretch))

    for group, found in in_groups(len(parts), bound, _FEWEST, (Refusal, ArithmeticError, ValueError)):
        for layer, utilization in enumerate(found):
            bounds[group, layer] = of_each(utilization)
    return bounds
