"""The request and the answer of column/eigenvalues, which finds the buckling loads of a column on any supports."""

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
    """A length of the column with its own stiffness."""

    length: float = wire(Quantity(LENGTH, "Length of the segment.", above=0, required=True))
    axial_load: float | None = wire(
        Quantity(LINE_FORCE, "Axial load per length, directed toward x = 0, such as self weight.")
    )
    foundation_end: float | None = wire(
        Quantity(
            STRESS,
            "Foundation modulus at the segment's end, where it varies linearly, as for a pile in sand.",
            at_least=0,
        )
    )


class AtEnd(float):
    """A position that was given as "end", and so moves with the column's length."""


def _place() -> NamedOrQuantity:
    return NamedOrQuantity(
        LENGTH, "Distance from x = 0, or 'end' for the far end of the column.", ["end"], required=True
    )


@published("Point")
class Point(Input):
    """A support, spring or hinge."""

    at: float = wire(_place())
    support: str | None = wire(
        Choice(
            "Kind of support. Pinned restrains the deflection, guided the rotation, and fixed both.",
            ("fixed", "pinned", "guided"),
        ),
        usual=True,
    )
    spring: float | None = wire(
        Quantity(LINE_FORCE, "Stiffness of a lateral spring to the ground.", at_least=0), usual=True
    )
    rotational_spring: float | None = wire(
        Quantity(ROTATIONAL_STIFFNESS, "Stiffness of a rotational spring to the ground.", at_least=0)
    )
    hinge: bool = wire(Flag("Whether the column has a hinge here, and so carries no moment."), usual=True)
    hinge_spring: float | None = wire(
        Quantity(ROTATIONAL_STIFFNESS, "Stiffness of a rotational spring across a hinge at this point.", at_least=0)
    )


@published("AxialLoad")
class AxialLoad(Input):
    """A force along the column. Its reaction is at x = 0."""

    at: float = wire(_place())
    force: float = wire(Quantity(FORCE, "Axial force, positive in compression.", required=True))
    constant: bool = wire(Flag("Whether the load stays as given while the others are multiplied by the load factor."))


_Placed = TypeVar("_Placed", Point, AxialLoad)


@published("EigenvaluesRequest")
class EigenvaluesRequest(SafetyOptions, SymbolicRequest):
    """A straight column that starts at x = 0, where its axial load is supported."""

    segments: tuple[Segment, ...] = wire(
        Many(Segment, "Segments of the column, in order from x = 0.", MAX_MEMBERS, least=1, required=True)
    )
    points: tuple[Point, ...] = wire(
        Many(Point, "Supports, springs and hinges, anywhere along the column.", MAX_MEMBERS + 1), usual=True
    )
    loads: tuple[AxialLoad, ...] = wire(
        Many(
            AxialLoad,
            "Axial loads. If the column has no load of any kind, a force of 1 acts at the far end.",
            MAX_MEMBERS,
        ),
        usual=True,
    )
    modes: int = wire(Count("Number of buckling modes to find.", 1, MAX_MODES, default=1), usual=True)
    samples: int | None = wire(
        Count("Number of evenly spaced points in each mode shape. The default is enough to draw it.", 2, MAX_SAMPLES)
    )

    @property
    def lengths(self) -> list[float]:
        """Return the lengths of the column's segments."""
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
        """Return the positions of the points and loads, except for those given as "end"."""
        return [at for at in self._places if not isinstance(at, AtEnd)]

    def _with_places(self, items: tuple[_Placed, ...]) -> tuple[_Placed, ...]:
        """Replace the place "end" by the column's length. A sweep's many lengths cannot carry the mark `AtEnd`."""
        end = self.length if isinstance(self.length, ManyNumbers) else AtEnd(self.length)
        return tuple(replace(each, at=end) if isinstance(each.at, str) else each for each in items)

    def completed(self, given: set[str]) -> Self:
        request = super().completed(given)
        if not any(isinstance(at, str) for at in self._places):
            return request
        return replace(request, points=self._with_places(self.points), loads=self._with_places(self.loads))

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
    """Refuse two hinges at one place, and a rotational restraint at an inner hinge.

    An inner hinge has two sides, and the request cannot say which of them is restrained.
    """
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
                    "The rotation is restrained at this hinge, but a column cannot say on which side. Use "
                    "frame/buckling.",
                    "Hier ist auch die Drehung gehalten, aber auf welcher Seite des Gelenks? Verwenden Sie"
                    " frame/buckling.",
                ),
            )


@published("ColumnShape")
class ColumnShape(Schema):
    """The shape of a buckling mode."""

    x = series(LENGTH, "Distance of each point from x = 0.")
    w = series(NUMBER, "Deflection at each point, scaled so that the largest (the first, among equals) is +1.")


@published("ColumnMode")
class ColumnMode(Schema):
    """A buckling mode."""

    load_factor = Value(NUMBER, "Factor on the loads at which this mode buckles. Constant loads are not scaled.")
    load = Value(FORCE, "Largest axial compression at this mode's load factor.")  # type: ignore[assignment]
    alpha_l = Value(
        NUMBER,
        "Eigenvalue αl: the total length × √(load / EI), with EI at the start of the first elastic segment.",
        null=True,
    )
    effective_length_factor = Value(
        NUMBER, "Effective length factor K = π / αl, which refers to the total length.", null=True
    )
    shape = group(ColumnShape, "Shape of the mode along the column.")
    point_deflections = series(NUMBER, "Deflection of the mode at each entry of `points`.")


@published("CheckedSegment")
class CheckedSegment(Schema):
    """A segment under the loads as given."""

    compression = Value(FORCE, "Largest axial compression in the segment.")
    check = group(
        MemberResult, "Check of the segment as a column whose Euler load is its axial force at buckling.", optional=True
    )


@published("EigenvaluesAnswer")
class EigenvaluesAnswer(WithMaterial, JudgedBuckling):
    """The buckling loads and modes of a column."""

    stability = word(
        "Whether the column is stable under the loads as given. Null if no load is given.", STABILITIES, null=True
    )
    critical_load = Value(FORCE, "Buckling load: the largest axial compression at the critical load factor.", null=True)
    modes = several(
        ColumnMode, "Buckling modes, by ascending load factor. A repeated factor appears as often as it occurs."
    )
    segments = several(
        CheckedSegment, "Check of each segment. Present with `required_safety` or `method`.", optional=True
    )
