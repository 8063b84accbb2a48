"""Warns of supports and loads that stay behind when a sweep or a search changes the length of their segment."""

from bisect import bisect_left
from itertools import accumulate
from typing import Any

from schemas.wire.body import Json
from schemas.wire.formulas.symbols import Expressed
from schemas.wire.language import say
from schemas.wire.places import SAME_PLACE
from service.calculations.core.calculation import AnyCalculation, Outcome
from service.calculations.core.errors import Problem
from service.calculations.core.naming import listed


def _ends_and_places(request: Any) -> tuple[list[float], dict[str, float]]:
    """Return the far ends of a column's or beam's segments, and the position of each point and load by its pointer."""
    lengths = getattr(request, "lengths", ())
    places = {
        f"/{name}/{index}": each.at
        for name in (("points", "loads") if lengths else ())
        for index, each in enumerate(getattr(request, name))
        if each.at is not None
    }
    return list(accumulate(lengths)), places


class LeftBehind:
    """Finds the points and loads that stand at a segment's end in a request, and stay there when that end moves."""

    def __init__(self, calculation: AnyCalculation, data: Json, numbers_only: bool = False) -> None:
        """Note what stands at each segment's end. With `numbers_only`, a position that is a formula is trusted."""
        try:
            self._ends, places = _ends_and_places(calculation.read(data))
        except Problem:  # The input need not be complete without the values that are varied.
            self._ends, places = [], {}
        self._near = SAME_PLACE * max(self._ends, default=0)
        self._end_of = {}
        for name, at in places.items():
            index = min(bisect_left(self._ends, at - self._near), len(self._ends) - 1)
            if abs(self._ends[index] - at) <= self._near and not (numbers_only and isinstance(at, Expressed)):
                self._end_of[name] = index

    def warn(self, outcome: Outcome[object], varied: Any) -> None:
        """Add the warning to `outcome`, which belongs to the request `varied`, if something was left behind."""
        ends, places = _ends_and_places(varied) if self._end_of else ([], {})
        behind = [
            name
            for name, index in self._end_of.items()
            if name in places
            and index < len(ends)
            and min(abs(ends[index] - self._ends[index]), abs(ends[index] - places[name])) > self._near
        ]
        if behind:
            detail = say(
                f"In the input, {listed(behind)} stood at a segment's end, which has moved away. To keep them together,"
                " give both by the same symbol, or a column's place as 'end'.",
                f"In der Eingabe stand {listed(behind)} am Ende eines Abschnitts, das sich verschoben hat. Sollen beide"
                " zusammenbleiben, geben Sie sie mit demselben Symbol an, oder bei einem Stab die Stelle als 'end'.",
            )
            outcome.warn("point_left_behind", detail)
