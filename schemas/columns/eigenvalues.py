"""column/eigenvalues."""

import math
from collections.abc import Sequence

from marshmallow import Schema

from schemas.columns.stability import STABILITIES, BucklingAnswer
from schemas.sections.bar import Bar
from schemas.wire.answer import Value, group, series, several, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Count, Flag, Quantity
from schemas.wire.inputs import Input, Many, wire
from schemas.wire.language import say
from schemas.wire.limits import MAX_MEMBERS, MAX_MODES, MAX_SAMPLES
from schemas.wire.places import SAME_PLACE, check_places
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import FORCE, LENGTH, LINE_FORCE, NUMBER, ROTATIONAL_STIFFNESS


class Segment(Bar):
    """A stretch of the column."""

    length: float = wire(Quantity(LENGTH, "Its length.", above=0, required=True))
    axial_load: float | None = wire(Quantity(LINE_FORCE, "A force per length toward x = 0, such as self-weight."))


class Point(Input):
    """A support, spring or hinge."""

    at: float = wire(Quantity(LENGTH, "Its distance from x = 0.", required=True))
    support: str | None = wire(
        Choice("Pinned holds the deflection, guided the rotation, fixed both.", ("fixed", "pinned", "guided")),
        usual=True,
    )
    spring: float | None = wire(Quantity(LINE_FORCE, "A lateral spring to the ground.", at_least=0), usual=True)
    rotational_spring: float | None = wire(
        Quantity(ROTATIONAL_STIFFNESS, "A rotational spring to the ground.", at_least=0)
    )
    hinge: bool = wire(Flag("The column carries no moment here."), usual=True)
    hinge_spring: float | None = wire(
        Quantity(ROTATIONAL_STIFFNESS, "A hinge with a rotational spring across it.", at_least=0)
    )


class AxialLoad(Input):
    """A force along the column, taken at x = 0."""

    at: float = wire(Quantity(LENGTH, "Its distance from x = 0.", required=True))
    force: float = wire(Quantity(FORCE, "Positive in compression.", required=True))
    constant: bool = wire(Flag("It is not scaled by the load factor."))


class EigenvaluesRequest(SymbolicRequest):
    """A straight column from x = 0, where its axial load is taken."""

    segments: tuple[Segment, ...] = wire(
        Many(Segment, "The column's stretches, from x = 0 on.", MAX_MEMBERS, least=1, required=True)
    )
    points: tuple[Point, ...] = wire(
        Many(Point, "Supports, springs and hinges, anywhere along it.", MAX_MEMBERS + 1), usual=True
    )
    loads: tuple[AxialLoad, ...] = wire(
        Many(AxialLoad, "With no load of any kind, a force of 1 acts at the far end.", MAX_MEMBERS), usual=True
    )
    modes: int = wire(Count("How many modes to find.", 1, MAX_MODES, default=1), usual=True)
    samples: int | None = wire(
        Count("Evenly spaced points of each shape; by default enough to draw it.", 2, MAX_SAMPLES)
    )

    @property
    def length(self) -> float:
        return math.fsum(segment.length for segment in self.segments)

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads or any(segment.axial_load for segment in self.segments))

    def check(self, faults: Faults) -> None:
        if not faults.has("segments"):
            return
        placed: dict[str, Sequence[Point | AxialLoad]] = {"points": self.points, "loads": self.loads}
        places = (((name, index, "at"), each.at) for name, items in placed.items() for index, each in enumerate(items))
        check_places([segment.length for segment in self.segments], places, "column", self.notation.units, faults)
        _check_hinges(self.points, self.length, faults)


def _check_hinges(points: tuple[Point, ...], length: float, faults: Faults) -> None:
    """Inside the column, a hinge has two sides, and nothing says which one a rotational restraint would hold."""
    places: list[list[tuple[int, Point]]] = []
    for index, point in sorted(enumerate(points), key=lambda entry: entry[1].at):
        if not places or point.at - places[-1][-1][1].at > 2 * SAME_PLACE * length:
            places.append([])
        places[-1].append((index, point))
    for place in places:
        hinges = [(index, point) for index, point in place if point.hinge or point.hinge_spring is not None]
        if not hinges:
            continue
        index, point = hinges[-1]
        path = "points", index, "hinge" if point.hinge_spring is None else "hinge_spring"
        held = any(other.support in ("fixed", "guided") or other.rotational_spring for _, other in place)
        if len(hinges) > 1:
            faults.add(
                path,
                say(
                    "Another point has a hinge at the same place.",
                    "Ein anderer Punkt hat an derselben Stelle ein Gelenk.",
                ),
            )
        elif held and SAME_PLACE < point.at / length < 1 - SAME_PLACE:
            faults.add(
                path,
                say(
                    "The rotation is held here too, but on which side of the hinge? Use frame/buckling.",
                    "Hier ist auch die Drehung gehalten, aber auf welcher Seite des Gelenks? Verwenden Sie"
                    " frame/buckling.",
                ),
            )


class ColumnShape(Schema):
    """A mode's shape."""

    x = series(LENGTH, "The distance from x = 0.")
    w = series(NUMBER, "The deflection, scaled so that its largest value (the first, among equals) is +1.")


class ColumnMode(Schema):
    """A buckling mode."""

    load_factor = Value(NUMBER, "The factor on the loads that are not constant.")
    load = Value(FORCE, "The largest compression at that factor.")  # type: ignore[assignment]
    alpha_l = Value(NUMBER, "Total length × √(load / EI at the start of the first elastic segment).", null=True)
    effective_length_factor = Value(NUMBER, "π / alpha_l.", null=True)
    shape = group(ColumnShape, "The shape.")
    point_deflections = series(NUMBER, "The shape's deflection at each entry of `points`.")


class EigenvaluesAnswer(BucklingAnswer):
    """The buckling loads and modes of a column."""

    stability = word("Under the loads as given; null if none is given.", STABILITIES, null=True)
    critical_load = Value(FORCE, "The largest compression at the critical factor.", null=True)
    modes = several(ColumnMode, "Ascending. A repeated factor appears as often as it occurs.")
