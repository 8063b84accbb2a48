"""frame/path."""

from contextlib import suppress
from typing import Any

from marshmallow import Schema, ValidationError

from schemas.columns.stability import STABILITIES
from schemas.frames.combinations import Combined, each_combination
from schemas.frames.model import DIRECTIONS, FrameModel
from schemas.frames.state import Displaced
from schemas.sections.material import WithMaterial
from schemas.wire.answer import Answer, Value, group, series, several, whole, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Quantity, Text
from schemas.wire.inputs import Input, Part, wire
from schemas.wire.language import say
from schemas.wire.names import unknown_name
from schemas.wire.published import published
from schemas.wire.units import ANGLE, LENGTH, NUMBER, Dimension


@published("Monitor")
class Monitor(Input):
    """The displacement against which the path is reported."""

    node: str = wire(Text("The node's id.", required=True))
    direction: str = wire(Choice("The direction.", DIRECTIONS, required=True))

    @property
    def dimension(self) -> Dimension:
        return ANGLE if self.direction == "rotation" else LENGTH


@published("Stop")
class Stop(Input):
    """Where the path ends: give one of the two."""

    displacement: float | None = wire(
        Quantity(LENGTH, "The monitored displacement, with its sign; an angle if a rotation is monitored.")
    )
    load_factor: float | None = wire(Quantity(NUMBER, "The load factor."))

    def check(self, faults: Faults) -> None:
        faults.one_of("displacement", "load_factor")
        for name in ("displacement", "load_factor"):
            if getattr(self, name) == 0 and not faults.tree:
                faults.add(
                    name,
                    say(
                        "The path starts there. Give a value other than 0.",
                        "Dort beginnt der Pfad. Geben Sie einen anderen Wert als 0 an.",
                    ),
                )


class _StopAtAngle(Stop):
    displacement: float | None = wire(Quantity(ANGLE, "The monitored rotation."))


class _StopPart(Part):
    """Its displacement is a length or an angle, as the monitor beside it says."""

    def kind_beside(self, siblings: Any) -> type[Input]:
        with suppress(ValidationError):  # reported at the monitor
            return _StopAtAngle if Monitor.read(siblings.get("monitor")).dimension is ANGLE else Stop
        return Stop


@published("PathRequest")
class PathRequest(FrameModel):
    """A plane frame to follow through large displacements."""

    monitor: Monitor = wire(Part(Monitor, "The displacement against which the path is reported.", required=True))
    stop: Stop = wire(_StopPart(Stop, "The path ends where it first reaches this.", required=True))
    follow: str = wire(
        Choice(
            "Stay on the primary path, or leave it at the first bifurcation.", ("primary", "branch"), default="primary"
        ),
        usual=True,
    )

    def check(self, faults: Faults) -> None:
        super().check(faults)
        for index, member in enumerate(self.members):
            for feature in ("foundation", "shear_stiffness"):
                if getattr(member, feature):
                    faults.add(
                        ("members", index, feature),
                        say(f"frame/path does not support {feature}.", f"frame/path unterstützt {feature} nicht."),
                    )
        if faults.has("monitor", "nodes"):
            nodes, monitor = {node.id: node for node in self.nodes}, self.monitor
            if monitor.node not in nodes:
                faults.add(("monitor", "node"), unknown_name("node", monitor.node, nodes))
            elif nodes[monitor.node].holds(monitor.direction):
                faults.add(
                    ("monitor", "direction"),
                    say("The node is held in this direction.", "Der Knoten ist in dieser Richtung gehalten."),
                )


class PathPoint(Schema):
    load_factor = Value(NUMBER, "The factor on the loads that are not constant.")
    displacement = Value(LENGTH, "The monitored displacement; an angle if a rotation is monitored.")


@published("CriticalPoint")
class CriticalPoint(PathPoint):
    """A point at which the stability changes."""

    kind = word("At a limit the load turns; at a bifurcation another path crosses.", ("limit", "bifurcation"))
    multiplicity = whole("How many modes become critical together.")


@published("PathEnd")
class PathEnd(PathPoint, Displaced):
    """The state at the stop."""


@published("PathCurve")
class PathCurve(Schema):
    """The equilibrium path, critical points included."""

    load_factor = series(NUMBER, "The factor on the loads that are not constant.")
    displacement = series(LENGTH, "The monitored displacement; an angle if a rotation is monitored.")
    stability = several(word("Of one point.", STABILITIES), "Of each point, under loads that stay constant.")


@published("PathResult")
class PathResult(Answer):
    """The path under one set of loads."""

    critical_points = several(CriticalPoint, "In the order met.")
    end = group(PathEnd, "The state exactly at the stop.")
    error_estimate = Value(
        NUMBER, "Relative: the energy in the highest terms, plus the error of locating critical points."
    )
    curve = group(PathCurve, "The equilibrium path.")


@published("PathAnswer")
class PathAnswer(WithMaterial, PathResult, Combined):
    """The elastic equilibrium path."""

    combinations = each_combination(PathResult)
