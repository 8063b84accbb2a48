"""snap-through."""

import math

from marshmallow import Schema

from schemas.columns.stability import STABILITIES
from schemas.wire.answer import Answer, Value, group, series, several, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Count, Flag, Quantity
from schemas.wire.inputs import wire
from schemas.wire.language import say
from schemas.wire.limits import MAX_SAMPLES
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import ANGLE, BENDING_STIFFNESS, FORCE, LENGTH, LINE_FORCE

_STEEPEST = math.radians(89.99)


class SnapThroughRequest(SymbolicRequest):
    """Two bars, hinged at the apex and loaded there."""

    bar_length: float = wire(Quantity(LENGTH, "The length of each bar.", above=0, required=True))
    initial_angle: float = wire(
        Quantity(ANGLE, "The bars' angle to the horizontal.", above=0, at_most=_STEEPEST, required=True)
    )
    spring_stiffness: float | None = wire(
        Quantity(LINE_FORCE, "For rigid bars: the spring at the sliding foot. Give this or EA.", above=0), usual=True
    )
    EA: float | None = wire(
        Quantity(FORCE, "For elastic bars between fixed feet. Give this or spring_stiffness.", above=0), usual=True
    )
    EI: float | None = wire(Quantity(BENDING_STIFFNESS, "To see whether a bar buckles first.", above=0), usual=True)
    load: float | None = wire(Quantity(FORCE, "A load, positive downward, whose equilibria are wanted."), usual=True)
    apex_guided: bool = wire(Flag("For elastic bars: a guide keeps the apex on its vertical axis, so it cannot sway."))
    samples: int = wire(Count("The number of points on the curve.", 2, MAX_SAMPLES, default=101))

    def check(self, faults: Faults) -> None:
        faults.one_of("spring_stiffness", "EA")
        if self.apex_guided and self.spring_stiffness:
            faults.forbid(
                ["apex_guided"],
                say(
                    "to rigid bars, whose apex must move with the sliding foot",
                    "für starre Stäbe, deren Scheitel dem gleitenden Fuß folgen muss",
                ),
            )


class Position(Schema):
    """A position of the bars."""

    rotation = Value(ANGLE, "The initial angle less the present one.")
    deflection = Value(LENGTH, "The drop of the apex.")


class LoadedPosition(Position):
    """A position, and the load that holds the bars in it."""

    load = Value(FORCE, "The load.")  # type: ignore[assignment]


class Equilibrium(Position):
    """A position in which the bars carry the given load."""

    stability = word("Under a load that stays constant.", STABILITIES)


class SnapCurve(Schema):
    """The equilibrium path."""

    rotation = series(ANGLE, "The initial angle less the present one.")
    deflection = series(LENGTH, "The drop of the apex.")
    load = series(FORCE, "The load.")  # type: ignore[assignment]
    stability = several(word("Of one point.", STABILITIES), "Of each point.")


class SnapThroughAnswer(Answer):
    """When the bars snap through, and where to."""

    limit_points = several(LoadedPosition, "The load's maximum, then its minimum.")
    snap_to = group(Position, "Where the bars carry the first limit load again.")
    governing = word("What happens first.", ("snap_through", "bar_buckling", "sway"))
    critical_load = Value(FORCE, "The load at which that happens.")
    bar_buckling = group(LoadedPosition, "Where a bar reaches its Euler load, if it ever does.", null=True)
    sway = group(LoadedPosition, "Where the apex of steep elastic bars starts to move sideways, if ever.", null=True)
    equilibria = several(Equilibrium, "Under `load`, by rising rotation; empty without one.")
    curve = group(SnapCurve, "The equilibrium path.")
