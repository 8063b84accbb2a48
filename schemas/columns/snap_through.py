"""snap-through."""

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
    """From two of the sizes in _GEOMETRY. NaN where they make no triangle."""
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
    """Two bars, hinged at the apex and loaded there. Any two of bar_length, initial_angle, span and rise give them."""

    span: float | None = wire(Quantity(LENGTH, "The distance between the two feet.", above=0), usual=True)
    rise: float | None = wire(Quantity(LENGTH, "The height of the apex above the feet.", above=0), usual=True)
    bar_length: float = wire(Quantity(LENGTH, "The length of each bar.", above=0), usual=True)
    initial_angle: float = wire(
        Quantity(ANGLE, "The bars' angle to the horizontal.", above=0, at_most=_STEEPEST), usual=True
    )
    spring_stiffness: float | None = wire(
        Quantity(LINE_FORCE, "For rigid bars: the spring at the sliding foot.", above=0), usual=True
    )
    EA: float | None = wire(
        Quantity(FORCE, "For elastic bars between fixed feet, in place of section and material.", above=0), usual=True
    )
    EI: float | None = wire(Quantity(BENDING_STIFFNESS, "To see whether a bar buckles first.", above=0), usual=True)
    section: Section | None = wire(
        Part(Section, "With `material`: elastic bars between fixed feet, which buckle about their weaker axis."),
        usual=True,
    )
    material: Material | None = wire(Part(Material, "With `section`, in place of the stiffnesses."), usual=True)
    load: float | None = wire(Quantity(FORCE, "A load, positive downward, whose equilibria are wanted."), usual=True)
    apex_guided: bool = wire(Flag("For elastic bars: a guide keeps the apex on its vertical axis, so it cannot sway."))
    samples: int = wire(Count("The number of points on the curve.", 2, MAX_SAMPLES, default=101))

    geometry_given: tuple[str, ...] = ()  # the two sizes from which bar_length and initial_angle were found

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

    rotation = Value(ANGLE, "The initial angle less the present one.")
    deflection = Value(LENGTH, "The drop of the apex.")


@published("LoadedPosition")
class LoadedPosition(Position):
    """A position, and the load that holds the bars in it."""

    load = Value(FORCE, "The load.")  # type: ignore[assignment]


@published("Equilibrium")
class Equilibrium(Position):
    """A position in which the bars carry the given load."""

    stability = word("Under a load that stays constant.", STABILITIES)


@published("SnapCurve")
class SnapCurve(Schema):
    """The equilibrium path."""

    rotation = series(ANGLE, "The initial angle less the present one.")
    deflection = series(LENGTH, "The drop of the apex.")
    load = series(FORCE, "The load.")  # type: ignore[assignment]
    stability = several(word("Of one point.", STABILITIES), "Of each point.")


@published("SnapThroughAnswer")
class SnapThroughAnswer(WithMaterial, Answer):
    """When the bars snap through, and where to."""

    limit_points = several(LoadedPosition, "The load's maximum, then its minimum.")
    snap_to = group(Position, "Where the bars carry the first limit load again.")
    governing = word("What happens first.", ("snap_through", "bar_buckling", "sway"))
    critical_load = Value(FORCE, "The load at which that happens.")
    bar_force = Value(FORCE, "The compression in each bar at that load.")
    bar_stress = Value(STRESS, "That compression over the area, where there is a section.", optional=True)
    bar_buckling = group(LoadedPosition, "Where a bar reaches its Euler load, if it ever does.", null=True)
    sway = group(LoadedPosition, "Where the apex of steep elastic bars starts to move sideways, if ever.", null=True)
    equilibria = several(Equilibrium, "Under `load`, by rising rotation; empty without one.")
    curve = group(SnapCurve, "The equilibrium path.")
