"""The reasons for which a path has no answer."""

from dataclasses import dataclass

from service.solvers.numerics.refusal import OutOfTime, Refusal


class MonitoredPin(Refusal):
    """The monitored node has only hinged members, and so no rotation."""


class MonitoredAskew(Refusal):
    """At a turned support, the monitored direction is restrained, or is a mix of two free directions."""


@dataclass
class LockedMotion(Refusal):
    """The frame could move only if this inextensible or rigid member gave way."""

    member: int


@dataclass
class TieChanges(Refusal):
    """At this load factor a tie has gone slack or taut. The path has a corner there, which Knick does not follow."""

    member: int
    factor: float
    goes_slack: bool


class DeadEnd(Refusal):
    """The path cannot be followed further."""


class DoesNotMove(DeadEnd):
    pass


class RunsAway(DeadEnd):
    pass


class Overstrains(DeadEnd):
    pass


class WindsOn(DeadEnd):
    pass


class BendsTooSharply(DeadEnd):
    pass


class Stuck(DeadEnd):
    pass


@dataclass
class EndedEarly(Refusal):
    """Where a path ended short of its stop, and why."""

    cause: DeadEnd | OutOfTime
    factor: float
    displacement: float
    highest_factor: float
