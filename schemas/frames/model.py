"""The model of a plane frame: x points right, y up, rotations and moments anticlockwise."""

import math
from collections import Counter

from schemas.sections.bar import MAX_MEMBERS, Bar
from schemas.wire.faults import MAX_SUGGESTIONS, Coded, Faults, quote
from schemas.wire.fields import Choice, Flag, Many, Part, Quantity, Text
from schemas.wire.names import unknown_name
from schemas.wire.request import Input, Request, Values, forbid
from schemas.wire.units import (
    ANGLE,
    EXPANSION,
    FORCE,
    LENGTH,
    LINE_FORCE,
    MOMENT,
    ROTATIONAL_STIFFNESS,
    TEMPERATURE_CHANGE,
)

DIRECTIONS = ("x", "y", "rotation")
MAX_NODES = 10_000
MAX_LOADS = 20_000
MAX_MEMBERS_AT_NODE = 200
_SHORTEST_MEMBER = 1e-10  # of the largest coordinate: below it, rounding decides the member's direction


class NodeSprings(Input):
    """Springs between a node and the ground."""

    x = Quantity(LINE_FORCE, "Along x.", at_least=0)
    y = Quantity(LINE_FORCE, "Along y.", at_least=0)
    rotation = Quantity(ROTATIONAL_STIFFNESS, "Against rotation.", at_least=0)


class Node(Input):
    """A joint or support."""

    id = Text("Its name.", required=True)
    x = Quantity(LENGTH, "To the right.", required=True)
    y = Quantity(LENGTH, "Upward.", required=True)
    restrain = Many(Choice("A direction.", DIRECTIONS), "The directions in which it is held.", 3)
    springs = Part(NodeSprings, "Springs to the ground.")


class HingeSprings(Input):
    """Rotational springs between a member's ends and their nodes."""

    start = Quantity(ROTATIONAL_STIFFNESS, "At the start.", at_least=0)
    end = Quantity(ROTATIONAL_STIFFNESS, "At the end.", at_least=0)


class FrameMember(Bar):
    """A straight member between two nodes."""

    id = Text("Its name.", required=True)
    start = Text("The id of its first node.", required=True)
    end = Text("The id of its second node.", required=True)
    EA = Quantity(FORCE, "The axial stiffness. Without it or a section, the member is inextensible.", above=0)
    hinges = Many(Choice("An end.", ("start", "end")), "The ends that carry no moment.", 2)
    hinge_springs = Part(HingeSprings, "Ends that are joined through a rotational spring.")
    bow = Quantity(LENGTH, "An initial half sine wave: its height to the left, looking from start to end.")
    thermal_expansion = Quantity(EXPANSION, "For a temperature load on a member that has no material.", above=0)

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        super().check(values, given, faults)
        if "thermal_expansion" in values.get("material", ()):
            forbid(("thermal_expansion",), given, faults, "beside a material that has it")
            values["thermal_expansion"] = values["material"]["thermal_expansion"]


class NodeLoad(Input):
    """A load on a node. It keeps its direction."""

    node = Text("The node's id.", required=True)
    fx = Quantity(FORCE, "To the right.", default=0.0)
    fy = Quantity(FORCE, "Upward.", default=0.0)
    moment = Quantity(MOMENT, "Anticlockwise.", default=0.0)
    constant = Flag("It is not scaled by the load factor.")


class MemberLoad(Input):
    """A uniform load on a member."""

    member = Text("The member's id.", required=True)
    qx = Quantity(LINE_FORCE, "To the right, per length of the member.", default=0.0)
    qy = Quantity(LINE_FORCE, "Upward, per length of the member.", default=0.0)
    temperature_change = Quantity(TEMPERATURE_CHANGE, "The same through the whole section.", default=0.0)
    constant = Flag("It is not scaled by the load factor.")


class FrameModel(Request):
    nodes = Many(Node, "The joints and supports.", MAX_NODES, least=2, required=True)
    members = Many(FrameMember, "The members.", MAX_MEMBERS, least=1, required=True)
    node_loads = Many(NodeLoad, "Loads on nodes.", MAX_LOADS)
    member_loads = Many(MemberLoad, "Loads on members.", MAX_LOADS)
    sway = Quantity(ANGLE, "An initial lean toward +x, such as '1/200'.", at_least=-0.1, at_most=0.1)

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        nodes, members = _by_id(values, "nodes", faults), _by_id(values, "members", faults)
        if nodes:
            complete = _check_references(values, "members", ("start", "end"), "node", nodes, faults)
            _check_references(values, "node_loads", ("node",), "node", nodes, faults)
            if members and complete:
                _check_connections(values, nodes, faults)
        if members and _check_references(values, "member_loads", ("member",), "member", members, faults):
            for index, load in enumerate(values.get("member_loads", ())):
                if load["temperature_change"] and "thermal_expansion" not in members[load["member"]]:
                    message = f"Member {quote(load['member'])} needs a thermal_expansion, of its own or its material's."
                    faults.add(("member_loads", index, "temperature_change"), message)


def _by_id(values: Values, name: str, faults: Faults) -> dict[str, Values]:
    entries: dict[str, Values] = {}
    for index, entry in enumerate(values.get(name, ())):
        if entries.setdefault(entry["id"], entry) is not entry:
            faults.add((name, index, "id"), f"Duplicate id {quote(entry['id'])}.")
    return entries


def _check_references(
    values: Values, name: str, keys: tuple[str, ...], kind: str, known: dict[str, Values], faults: Faults
) -> bool:
    unknown = [(i, key) for i, entry in enumerate(values.get(name, ())) for key in keys if entry[key] not in known]
    for rank, (index, key) in enumerate(unknown):
        wanted = values[name][index][key]
        suggest = rank < MAX_SUGGESTIONS and len(known) <= 500
        faults.add(
            (name, index, key), unknown_name(kind, wanted, known) if suggest else f"Unknown {kind} {quote(wanted)}."
        )
    return not unknown


def _check_connections(values: Values, nodes: dict[str, Values], faults: Faults) -> None:
    size = max(max(abs(node["x"]), abs(node["y"])) for node in nodes.values())
    for index, member in enumerate(values["members"]):
        start, end = nodes[member["start"]], nodes[member["end"]]
        length = math.hypot(end["x"] - start["x"], end["y"] - start["y"])
        if length <= _SHORTEST_MEMBER * size:
            faults.add(("members", index, "end"), f"Member {quote(member['id'])} has zero length.")
        elif abs(member.get("bow", 0)) > length / 10:
            faults.add(("members", index, "bow"), "A bow may be at most a tenth of the member's length.")
    meeting = Counter(member[end] for member in values["members"] for end in ("start", "end"))
    for index, node in enumerate(values["nodes"]):
        if not meeting[node["id"]]:
            faults.add(("nodes", index), f"Node {quote(node['id'])} is loose: no member starts or ends there.")
        elif meeting[node["id"]] > MAX_MEMBERS_AT_NODE:
            faults.add(("nodes", index), Coded("limit_exceeded", f"At most {MAX_MEMBERS_AT_NODE} members may meet."))
