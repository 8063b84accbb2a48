"""column/eigenvalues."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Self, TypeVar

from marshmallow import Schema

from schemas.columns.member import MemberResult
from schemas.columns.stability import STABILITIES, JudgedBuckling, SafetyOptions
from schemas.sections.bar import Bar
from schemas.sections.material import WithMaterial
from schemas.wire.answer import Value, group, series, several, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Count, Flag, NamedOrQuantity, Quantity
from schemas.wire.inputs import Input, Many, wire
from schemas.wire.language import say
from schemas.wire.limits import MAX_MEMBERS, MAX_MODES, MAX_SAMPLES
from schemas.wire.many_numbers import ManyNumbers
from schemas.wire.places import SAME_PLACE, check_places
from schemas.wire.published import published
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import FORCE, LENGTH, LINE_FORCE, NUMBER, ROTATIONAL_STIFFNESS, STRESS


@published("Segment")
class Segment(Bar):
    """A stretch of the column."""

    length: float = wire(Quantity(LENGTH, "Its length.", above=0, required=True))
    axial_load: float | None = wire(Quantity(LINE_FORCE, "A force per length toward x = 0, such as self-weight."))
    foundation_end: float | None = wire(
        Quantity(STRESS, "The foundation at its end, if that varies linearly, as a pile's does in sand.", at_least=0)
    )


class AtEnd(float):
    """A place that was given as "end", and so moves with the column's length."""


def _place() -> NamedOrQuantity:
    return NamedOrQuantity(
        LENGTH, "Its distance from x = 0, or 'end' for the column's far end.", ["end"], required=True
    )


@published("Point")
class Point(Input):
    """A support, spring or hinge."""

    at: float = wire(_place())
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


@published("AxialLoad")
class AxialLoad(Input):
    """A force along the column, taken at x = 0."""

    at: float = wire(_place())
    force: float = wire(Quantity(FORCE, "Positive in compression.", required=True))
    constant: bool = wire(Flag("It is not scaled by the load factor."))


_Placed = TypeVar("_Placed", Point, AxialLoad)


@published("EigenvaluesRequest")
class EigenvaluesRequest(SafetyOptions, SymbolicRequest):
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
    def lengths(self) -> list[float]:
        """Of its segments."""
        return [segment.length for segment in self.segments]

    @property
    def length(self) -> float:
        return sum(self.lengths)

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads or any(segment.axial_load for segment in self.segments))

    @property
    def _places(self) -> list[float]:
        return [point.at for point in self.points] + [load.at for load in self.loads]

    @property
    def fixed_places(self) -> list[float]:
        """Those of its points and loads, but for the ones at "end"."""
        return [at for at in self._places if not isinstance(at, AtEnd)]

    def _with_places(self, items: tuple[_Placed, ...]) -> tuple[_Placed, ...]:
        """Replace the place "end" by the column's length. A sweep's many lengths cannot carry the mark `AtEnd`."""
        end = self.length if isinstance(self.length, ManyNumbers) else AtEnd(self.length)
        return tuple(replace(each, at=end) if isinstance(each.at, str) else each for each in items)

    def completed(self, given: set[str]) -> Self:
        if not any(isinstance(at, str) for at in self._places):
            return self
        return replace(self, points=self._with_places(self.points), loads=self._with_places(self.loads))

    def check(self, faults: Faults) -> None:
        self.check_bars("segments", self.segments, faults)
        if not faults.has("segments"):
            return
        points = self._with_places(self.points)
        placed: dict[str, Sequence[Point | AxialLoad]] = {"points": points, "loads": self._with_places(self.loads)}
        places = (((name, index, "at"), each.at) for name, items in placed.items() for index, each in enumerate(items))
        check_places(self.lengths, places, "column", self.notation.units, faults)
        _check_hinges(points, self.length, faults)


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


@published("ColumnShape")
class ColumnShape(Schema):
    """A mode's shape."""

    x = series(LENGTH, "The distance from x = 0.")
    w = series(NUMBER, "The deflection, scaled so that its largest value (the first, among equals) is +1.")


@published("ColumnMode")
class ColumnMode(Schema):
    """A buckling mode."""

    load_factor = Value(NUMBER, "The factor on the loads that are not constant.")
    load = Value(FORCE, "The largest compression at that factor.")  # type: ignore[assignment]
    alpha_l = Value(NUMBER, "Total length × √(load / EI at the start of the first elastic segment).", null=True)
    effective_length_factor = Value(NUMBER, "π / alpha_l.", null=True)
    shape = group(ColumnShape, "The shape.")
    point_deflections = series(NUMBER, "The shape's deflection at each entry of `points`.")


@published("CheckedSegment")
class CheckedSegment(Schema):
    """A segment under the loads as given."""

    compression = Value(FORCE, "Its largest compression.")
    check = group(MemberResult, "Its check as a column whose Euler load is its own critical force.", optional=True)


@published("EigenvaluesAnswer")
class EigenvaluesAnswer(WithMaterial, JudgedBuckling):
    """The buckling loads and modes of a column."""

    stability = word("Under the loads as given; null if none is given.", STABILITIES, null=True)
    critical_load = Value(FORCE, "The largest compression at the critical factor.", null=True)
    modes = several(ColumnMode, "Ascending. A repeated factor appears as often as it occurs.")
    segments = several(CheckedSegment, "With `required_safety` or `method`: each segment.", optional=True)
