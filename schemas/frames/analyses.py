"""frame/buckling, frame/second-order, frame/redistribution and frame/path."""

from marshmallow import Schema, ValidationError

from schemas.columns.eigenvalues import BucklingAnswer
from schemas.columns.member import METHODS, CodeOptions, MemberResult, check_code_options, lacks
from schemas.columns.snap_through import STABILITIES
from schemas.columns.uniform import MAX_SAMPLES
from schemas.frames.model import DIRECTIONS, FrameModel
from schemas.sections.bar import MAX_MODES
from schemas.wire.answer import Answer, Value, by_id, group, series, several, whole, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Count, Part, Quantity, Text
from schemas.wire.names import unknown_name
from schemas.wire.request import Input, Values, one_of
from schemas.wire.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, PER_LENGTH, Dimension


class _Sampled(FrameModel):
    samples = Count("The number of evenly spaced stations on each member.", 2, MAX_SAMPLES, default=11)


class FrameBucklingRequest(CodeOptions, _Sampled):
    """A plane frame whose buckling loads are sought."""

    modes = Count("How many modes to find.", 1, MAX_MODES, default=1)
    method = Choice("Check each compressed member that has a section and a material, in the frame's plane.", METHODS)

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        super().check(values, given, faults)
        check_code_options(values, given, faults)
        for index, member in enumerate(values.get("members", ())):
            if "material" in member and (lacking := lacks(member["material"], values.get("method"))):
                faults.add(("members", index, "material", lacking), f"Is required for the method {values['method']!r}.")


class SecondOrderRequest(_Sampled):
    """A plane frame to analyse by second-order theory."""

    hand_iterations = Count("How many steps of the method used by hand to show.", 0, 50, default=0)


class RedistributionRequest(_Sampled):
    """A plane frame whose pin-ended struts may buckle."""


class NodeMotion(Schema):
    """How a node moves."""

    ux = Value(LENGTH, "To the right.")
    uy = Value(LENGTH, "Upward.")
    rotation = Value(ANGLE, "Anticlockwise; null where every member is hinged to the node.", null=True)


class Reaction(Schema):
    """What supports and springs exert on the frame."""

    fx = Value(FORCE, "To the right.")
    fy = Value(FORCE, "Upward.")
    moment = Value(MOMENT, "Anticlockwise.")


class Stations(Schema):
    """Values along a member."""

    s = series(LENGTH, "The distance from its start.")
    N = series(FORCE, "The axial force, positive in tension.")
    V = series(FORCE, "The shear force dM/ds, normal to the deflected axis.")
    M = series(MOMENT, "The moment, positive where it stretches the right-hand side, looking from start to end.")
    ux = series(LENGTH, "The displacement to the right.")
    uy = series(LENGTH, "The displacement upward.")


class MemberForces(Schema):
    """The forces and displacements of a member."""

    axial_force = Value(FORCE, "Positive in tension. Where it varies, the value of largest magnitude.")
    max_moment = Value(MOMENT, "The largest magnitude, between stations too.")
    max_deflection = Value(LENGTH, "The largest displacement at right angles to the member, between stations too.")
    stations = group(Stations, "Values along it.")


class Displaced(Schema):
    """The displacements of all nodes."""

    nodes = by_id(NodeMotion, "Each node's displacement.")


class FrameState(Displaced):
    """An equilibrium of the frame."""

    reactions = by_id(Reaction, "At each node that has a support or a spring.")
    members = by_id(MemberForces, "Each member's forces.")


class SecondOrderAnswer(FrameState, Answer):
    """The equilibrium on the deflected frame."""

    first_order = group(FrameState, "The equilibrium on the undeflected frame, with its imperfections.")
    critical_load_factor = Value(NUMBER, "As frame/buckling gives it.", null=True)
    iterations = several(Displaced, "First order, then each step by hand; empty without hand_iterations.")


class BucklingEvent(Schema):
    """A strut reaches its Euler load."""

    load_factor = Value(NUMBER, "The share of the loads at which it does; 0 under the constant loads alone.")
    member = word("The strut's id.")
    axial_force = Value(FORCE, "The force that it holds; under a load along it, the largest at this factor.")
    straightens_at = Value(NUMBER, "The factor at which it is pulled straight again; null if it is not.", null=True)


class RedistributionAnswer(FrameState, Answer):
    """The equilibrium under the full load."""

    events = several(BucklingEvent, "In the order in which they happen.")


class ModeNode(Schema):
    """How a node moves in a mode whose largest translation is +1."""

    ux = Value(NUMBER, "To the right.")
    uy = Value(NUMBER, "Upward.")
    rotation = Value(PER_LENGTH, "Anticlockwise; null where every member is hinged to the node.", null=True)


class ModeStations(Schema):
    """A mode along a member."""

    s = series(LENGTH, "The distance from its start.")
    ux = series(NUMBER, "To the right.")
    uy = series(NUMBER, "Upward.")


class ModeMember(Schema):
    """A member in a mode."""

    stations = group(ModeStations, "The mode along it.")


class FrameMode(Schema):
    """A buckling mode, scaled so that its largest translation in x or y is +1."""

    load_factor = Value(NUMBER, "The factor on the loads that are not constant.")
    nodes = by_id(ModeNode, "Each node's motion.")
    members = by_id(ModeMember, "Each member's shape.")


class BucklingMember(Schema):
    """A member's share in buckling."""

    axial_force = Value(FORCE, "Under the loads as given, positive in tension. Where it varies, its most compressive.")
    critical_axial_force = Value(FORCE, "The same at the critical factor.", null=True)
    effective_length_factor = Value(NUMBER, "Of a compressed elastic member, with EI at its start.", null=True)
    check = group(MemberResult, "Under `method`: its check in the frame's plane.", optional=True)


class FrameBucklingAnswer(BucklingAnswer):
    """The buckling loads and modes of a frame."""

    modes = several(FrameMode, "Ascending. A repeated factor appears as often as it occurs.")
    members = by_id(BucklingMember, "Each member's axial force and effective length.")
    utilization = Value(NUMBER, "Under `method`: the largest of the checked members.", null=True, optional=True)


class Monitor(Input):
    """The displacement against which the path is reported."""

    node = Text("The node's id.", required=True)
    direction = Choice("The direction.", DIRECTIONS, required=True)


def monitored_dimension(request: Values) -> Dimension:
    return ANGLE if request["monitor"]["direction"] == "rotation" else LENGTH


class _Unread(Quantity):
    """Kept as sent until the monitor says whether it is a length or an angle."""

    def _deserialize(self, value: object, attr: str | None, data: object, **kwargs: object) -> float:
        return value  # type: ignore[return-value]


class Stop(Input):
    """Where the path ends: give one of the two."""

    displacement = _Unread(LENGTH, "The monitored displacement, with its sign; an angle if a rotation is monitored.")
    load_factor = Quantity(NUMBER, "The load factor.")

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        one_of(("displacement", "load_factor"), given, faults)


class PathRequest(FrameModel):
    """A plane frame to follow through large displacements."""

    monitor = Part(Monitor, "The displacement against which the path is reported.", required=True)
    stop = Part(Stop, "The path ends where it first reaches this.", required=True)
    follow = Choice(
        "Stay on the primary path, or leave it at the first bifurcation.", ("primary", "branch"), default="primary"
    )

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        super().check(values, given, faults)
        for index, member in enumerate(values.get("members", ())):
            for feature in ("foundation", "shear_stiffness"):
                if member.get(feature):
                    faults.add(("members", index, feature), f"frame/path does not support {feature}.")
        if {"monitor", "stop"} <= values.keys():
            _read_stop(values, faults)
        if {"monitor", "nodes"} <= values.keys():
            nodes, monitor = {node["id"]: node for node in values["nodes"]}, values["monitor"]
            if monitor["node"] not in nodes:
                faults.add(("monitor", "node"), unknown_name("node", monitor["node"], nodes))
            elif monitor["direction"] in nodes[monitor["node"]].get("restrain", ()):
                faults.add(("monitor", "direction"), "The node is held in this direction.")


def _read_stop(values: Values, faults: Faults) -> None:
    ((name, target),) = values["stop"].items()
    if name == "displacement":
        try:
            target = values["stop"][name] = Quantity(monitored_dimension(values), "").deserialize(target)
        except ValidationError as error:
            faults.tree["stop"] = {name: error.messages}
            return
    if target == 0:
        faults.add(("stop", name), "The path starts there. Give a value other than 0.")


class PathPoint(Schema):
    load_factor = Value(NUMBER, "The factor on the loads that are not constant.")
    displacement = Value(LENGTH, "The monitored displacement; an angle if a rotation is monitored.")


class CriticalPoint(PathPoint):
    """A point at which the stability changes."""

    kind = word("At a limit the load turns; at a bifurcation another path crosses.", ("limit", "bifurcation"))
    multiplicity = whole("How many modes become critical together.")


class PathEnd(PathPoint, Displaced):
    """The state at the stop."""


class PathCurve(Schema):
    """The equilibrium path, critical points included."""

    load_factor = series(NUMBER, "The factor on the loads that are not constant.")
    displacement = series(LENGTH, "The monitored displacement; an angle if a rotation is monitored.")
    stability = several(word("Of one point.", STABILITIES), "Of each point, under loads that stay constant.")


class PathAnswer(Answer):
    """The elastic equilibrium path."""

    critical_points = several(CriticalPoint, "In the order met.")
    end = group(PathEnd, "The state exactly at the stop.")
    error_estimate = Value(
        NUMBER, "Relative: the energy in the highest terms, plus the error of locating critical points."
    )
    curve = group(PathCurve, "The equilibrium path.")
