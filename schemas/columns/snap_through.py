"""The request and the answer of snap-through, which finds the limit load of a shallow two-bar truss."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Self

from marshmallow import Schema

from schemas.columns.stability import STABILITIES
from schemas.sections.material import Material, WithMaterial
from schemas.sections.section import Section
from schemas.wire.answer import Answer, Value, group, series, several, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Count, Flag, Quantity
from schemas.wire.inputs import Part, wire
from schemas.wire.language import say
from schemas.wire.limits import MAX_SAMPLES
from schemas.wire.published import published
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import ANGLE, BENDING_STIFFNESS, FORCE, LENGTH, LINE_FORCE, STRESS

_STEEPEST = math.radians(89.99)
_GEOMETRY = "bar_length", "initial_angle", "span", "rise"


def _length_and_angle(given: dict[str, float]) -> tuple[float, float]:
    """Return the bars' length and angle from two of the sizes in _GEOMETRY, or NaN if they make no triangle."""
    length, angle, span, rise = map(given.get, _GEOMETRY)
    if span and rise:
        return math.hypot(span / 2, rise), math.atan2(rise, span / 2)
    if angle:
        return length or (span / 2 / math.cos(angle) if span else given["rise"] / math.sin(angle)), angle
    length, known = given["bar_length"], rise or given["span"] / 2
    other = math.sqrt((length - known) * (length + known)) if known < length else math.nan
    return length, math.atan2(known, other) if rise else math.atan2(other, known)


@published("SnapThroughRequest")
class SnapThroughRequest(SymbolicRequest):
    """Two bars that are hinged and loaded at the apex. Give any two of bar_length, initial_angle, span and rise."""

    span: float | None = wire(Quantity(LENGTH, "Distance between the two feet.", above=0), usual=True)
    rise: float | None = wire(Quantity(LENGTH, "Height of the apex above the feet.", above=0), usual=True)
    bar_length: float = wire(Quantity(LENGTH, "Length of each bar.", above=0), usual=True)
    initial_angle: float = wire(
        Quantity(ANGLE, "Angle of the unloaded bars to the horizontal.", above=0, at_most=_STEEPEST), usual=True
    )
    spring_stiffness: float | None = wire(
        Quantity(LINE_FORCE, "Stiffness of the spring at the sliding foot. With it, the bars are rigid.", above=0),
        usual=True,
    )
    EA: float | None = wire(
        Quantity(
            FORCE, "Axial stiffness of elastic bars between fixed feet, in place of `section` and `material`.", above=0
        ),
        usual=True,
    )
    EI: float | None = wire(
        Quantity(
            BENDING_STIFFNESS,
            "Bending stiffness of each bar. With it, Knick checks whether a bar buckles before the truss snaps "
            "through.",
            above=0,
        ),
        usual=True,
    )
    section: Section | None = wire(
        Part(
            Section,
            "Cross-section of elastic bars between fixed feet, which buckle about their weaker axis. It needs "
            "`material`.",
        ),
        usual=True,
    )
    material: Material | None = wire(
        Part(Material, "Material of the bars. With `section`, it takes the place of the stiffnesses."), usual=True
    )
    load: float | None = wire(
        Quantity(FORCE, "Load at the apex, positive downward, for which the positions of equilibrium are wanted."),
        usual=True,
    )
    apex_guided: bool = wire(
        Flag("Whether a guide keeps the apex of elastic bars on its vertical axis, so that it cannot sway.")
    )
    samples: int = wire(Count("Number of points on the equilibrium path.", 2, MAX_SAMPLES, default=101))

    geometry_given: tuple[str, ...] = ()  # The two sizes from which bar_length and initial_angle were found.

    def check(self, faults: Faults) -> None:
        self._check_geometry(faults)
        faults.one_of("spring_stiffness", "EA", "section")
        if "section" in faults.given:
            faults.need(["material"], say("with a section", "mit einem Querschnitt"))
            faults.forbid(["EI"], say("beside a section, which gives it", "neben einem Querschnitt, aus dem es folgt"))
        else:
            faults.forbid(["material"], say("without a section", "ohne einen Querschnitt"))
        if self.apex_guided and self.spring_stiffness:
            faults.forbid(
                ["apex_guided"],
                say(
                    "to rigid bars, whose apex must move with the sliding foot",
                    "für starre Stäbe, deren Scheitel dem gleitenden Fuß folgen muss",
                ),
            )

    def _check_geometry(self, faults: Faults) -> None:
        given = [name for name in _GEOMETRY if name in faults.given]
        if len(given) != 2:
            detail = say(
                "Give exactly two of bar_length, initial_angle, span and rise.",
                "Geben Sie genau zwei von bar_length, initial_angle, span und rise an.",
            )
            for name in given[2:] or [name for name in _GEOMETRY if name not in given][: 2 - len(given)]:
                faults.add(name, detail)
        elif faults.has(*given) and not _length_and_angle(self._sizes(given))[1] <= _STEEPEST:
            detail = say(
                "The bars must be longer than the rise and than half the span, and at most 89.99° steep.",
                "Die Stäbe müssen länger als der Stich und als die halbe Spannweite sein, und höchstens 89,99° steil.",
            )
            faults.add(given[1], detail)

    def _sizes(self, names: Iterable[str]) -> dict[str, float]:
        return {name: getattr(self, name) for name in names}

    def completed(self, given: set[str]) -> Self:
        names = tuple(name for name in _GEOMETRY if name in given)
        length, angle = _length_and_angle(self._sizes(names))
        return replace(self, bar_length=length, initial_angle=angle, geometry_given=names)


@published("Position")
class Position(Schema):
    """A position of the bars."""

    rotation = Value(ANGLE, "Rotation of the bars: their initial angle minus their present angle.")
    deflection = Value(LENGTH, "Downward displacement of the apex.")


@published("LoadedPosition")
class LoadedPosition(Position):
    """A position of the bars, with the load under which they are in equilibrium there."""

    load = Value(FORCE, "Load at the apex, positive downward.")  # type: ignore[assignment]


@published("Equilibrium")
class Equilibrium(Position):
    """A position in which the bars carry the given load."""

    stability = word("Stability of this equilibrium under a load that stays constant.", STABILITIES)


@published("SnapCurve")
class SnapCurve(Schema):
    """The equilibrium path, as lists of equal length."""

    rotation = series(ANGLE, "Rotation of the bars at each point: their initial angle minus their present angle.")
    deflection = series(LENGTH, "Downward displacement of the apex at each point.")
    load = series(FORCE, "Load at the apex at each point.")  # type: ignore[assignment]
    stability = several(word("Stability of one point.", STABILITIES), "Stability of each point of the path.")


@published("SnapThroughAnswer")
class SnapThroughAnswer(WithMaterial, Answer):
    """The load at which the bars snap through, and the position that they snap to."""

    limit_points = several(LoadedPosition, "The two limit points: the maximum of the load, then its minimum.")
    snap_to = group(Position, "Position to which the bars snap, where they carry the first limit load again.")
    governing = word("Kind of instability that occurs first.", ("snap_through", "bar_buckling", "sway"))
    critical_load = Value(FORCE, "Load at which the first instability occurs.")
    bar_force = Value(FORCE, "Compression in each bar at the critical load.")
    bar_stress = Value(
        STRESS,
        "Compressive stress in each bar at the critical load. Present where the bars have a section.",
        optional=True,
    )
    bar_buckling = group(
        LoadedPosition, "Position at which a bar reaches its Euler load. Null if it never does.", null=True
    )
    sway = group(
        LoadedPosition,
        "Position at which the apex of steep elastic bars starts to move sideways. Null if it never does.",
        null=True,
    )
    equilibria = several(
        Equilibrium, "Positions of equilibrium under `load`, by increasing rotation. Empty if no load is given."
    )
    curve = group(SnapCurve, "Equilibrium path of the bars.")
