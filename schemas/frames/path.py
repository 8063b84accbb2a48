"""The request and the answer of frame/path, which follows a plane frame through large displacements."""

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

    node: str = wire(Text("Id of the monitored node.", required=True))
    direction: str = wire(Choice("Direction of the monitored displacement.", DIRECTIONS, required=True))

    @property
    def dimension(self) -> Dimension:
        return ANGLE if self.direction == "rotation" else LENGTH


@published("Stop")
class Stop(Input):
    """The point at which the path ends. Give one of the two fields."""

    displacement: float | None = wire(
        Quantity(
            LENGTH, "Monitored displacement at which to stop, with its sign. It is an angle if a rotation is monitored."
        )
    )
    load_factor: float | None = wire(Quantity(NUMBER, "Load factor at which to stop."))

    def check(self, faults: Faults) -> None:
        faults.one_of("displacement", "load_factor")
        for name in ("displacement", "load_factor"):
            if getattr(self, name) == 0 and not faults.tree:
                faults.add(
                    name,
                    say(
                        "The path starts at 0, so give another value.",
                        "Dort beginnt der Pfad. Geben Sie einen anderen Wert als 0 an.",
                    ),
                )


class _StopAtAngle(Stop):
    displacement: float | None = wire(Quantity(ANGLE, "Monitored rotation at which to stop."))


class _StopPart(Part):
    """The field `stop`, whose displacement is a length or an angle, depending on the request's `monitor`."""

    def kind_beside(self, siblings: Any) -> type[Input]:
        with suppress(ValidationError):  # A fault in the monitor is reported there.
            return _StopAtAngle if Monitor.read(siblings.get("monitor")).dimension is ANGLE else Stop
        return Stop


@published("PathRequest")
class PathRequest(FrameModel):
    """A plane frame to follow through large displacements."""

    monitor: Monitor = wire(Part(Monitor, "Displacement against which the path is reported.", required=True))
    stop: Stop = wire(
        _StopPart(
            Stop,
            "Displacement or load factor at which the path ends, the first time that it is reached.",
            required=True,
        )
    )
    follow: str = wire(
        Choice(
            "Whether to stay on the primary path, or to leave it for the branch at the first bifurcation.",
            ("primary", "branch"),
            default="primary",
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
                    say(
                        "The node is restrained in this direction, so it cannot be monitored.",
                        "Der Knoten ist in dieser Richtung gehalten und kann daher nicht beobachtet werden.",
                    ),
                )


class PathPoint(Schema):
    load_factor = Value(NUMBER, "Factor on the loads. Constant loads are not scaled.")
    displacement = Value(LENGTH, "Monitored displacement. It is an angle if a rotation is monitored.")


@published("CriticalPoint")
class CriticalPoint(PathPoint):
    """A point of the path at which the stability changes."""

    kind = word(
        "Kind of critical point. At a limit point the load has a maximum or minimum, and at a bifurcation "
        "another path crosses.",
        ("limit", "bifurcation"),
    )
    multiplicity = whole("Number of modes that become critical together.")


@published("PathEnd")
class PathEnd(PathPoint, Displaced):
    """The state of the frame at the end of the path."""


@published("PathCurve")
class PathCurve(Schema):
    """The equilibrium path, critical points included."""

    load_factor = series(NUMBER, "Factor on the loads at each point. Constant loads are not scaled.")
    displacement = series(LENGTH, "Monitored displacement at each point. It is an angle if a rotation is monitored.")
    stability = several(
        word("Stability of one point.", STABILITIES), "Stability of each point, under loads that stay constant."
    )


@published("PathResult")
class PathResult(Answer):
    """The path under one set of loads."""

    critical_points = several(
        CriticalPoint, "Limit points and bifurcations, in the order in which the path meets them."
    )
    end = group(PathEnd, "State of the frame exactly at `stop`.")
    error_estimate = Value(
        NUMBER,
        "Estimated relative error, from the energy in the highest polynomial terms and from locating the "
        "critical points.",
    )
    curve = group(PathCurve, "Equilibrium path of the frame.")


@published("PathAnswer")
class PathAnswer(WithMaterial, PathResult, Combined):
    """The elastic equilibrium path."""

    combinations = each_combination(PathResult)
