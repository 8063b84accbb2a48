"""What the requests for plane and space frames share: ids, references, connections, load cases and combinations."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import chain
from operator import sub
from typing import TYPE_CHECKING, Any, ClassVar, Protocol

from schemas.frames.load_cases import WithLoadCases
from schemas.frames.loads import AnyLoad, LoadOnMember, LoadOnNode
from schemas.sections.material import Material
from schemas.sections.section import Section
from schemas.wire.faults import MAX_SUGGESTIONS, Coded, Faults, quote
from schemas.wire.language import in_german, say
from schemas.wire.names import Identified, by_name, unknown, unknown_name

MAX_TIES = 1000
MAX_LOADS = 20_000
MAX_MEMBERS_AT_NODE = 200
SHORTEST_MEMBER = 1e-10  # As a share of the largest coordinate. Below it, rounding decides a member's direction.


class AnyNode(Identified, Protocol):
    @property
    def place(self) -> tuple[float, ...]: ...
    @property
    def restrain(self) -> tuple[str, ...]: ...
    @property
    def springs(self) -> object: ...


class AnyMember(Identified, Protocol):
    @property
    def start(self) -> str: ...
    @property
    def end(self) -> str: ...
    @property
    def section(self) -> Section | None: ...
    @property
    def material(self) -> Material | None: ...
    @property
    def bow_height(self) -> float: ...
    @property
    def is_truss_bar(self) -> bool: ...
    @property
    def tension_only(self) -> bool: ...


class Stretching:
    """The axial properties that plane and space members share. Each subclass declares these fields itself."""

    if TYPE_CHECKING:
        EA: float | None
        section: Section | None
        material: Material | None
        thermal_expansion: float | None
        tension_only: bool

    @property
    def expansion(self) -> float | None:
        """Return the member's own coefficient of thermal expansion, or else that of its material."""
        return self.thermal_expansion or (self.material.thermal_expansion if self.material else None)

    def check_tie_and_expansion(self, of_bending: Sequence[str], faults: Faults) -> None:
        """Check the fields of a tie and the thermal expansion. `of_bending` names the fields that a tie cannot have."""
        if self.tension_only and not faults.tree:
            faults.forbid(
                of_bending,
                say("to a tension-only member, which stays straight", "für einen reinen Zugstab, der gerade bleibt"),
            )
            if not (self.EA or self.section):
                faults.missing(
                    "tension_only",
                    say("Needs EA, or a section and a material.", "Braucht EA, oder Querschnitt und Werkstoff."),
                )
        if self.material and self.material.thermal_expansion:
            faults.forbid(
                ("thermal_expansion",),
                say("beside a material that has it", "neben einem Werkstoff, der diesen Wert hat"),
            )


class Assembled(WithLoadCases):
    """A frame in the plane or in space. Each subclass declares these fields with its own kinds of members and loads."""

    AXES: ClassVar[str]  # The letters of the coordinates.
    FREEDOMS: ClassVar[tuple[str, ...]]  # A node's degrees of freedom, as `restrain` names them.
    FORCES: ClassVar[tuple[str, ...]]  # The fields of a load or a reaction along those degrees of freedom.
    SETTLEMENTS: ClassVar[tuple[str, ...]]  # The fields of a node load that move a support along them.
    MOST_PIECES: ClassVar[int]  # The limit on the pieces into which loads and nodes cut the members.

    if TYPE_CHECKING:
        nodes: Sequence[AnyNode] = ()
        members: Sequence[AnyMember] = ()
        node_loads: Sequence[LoadOnNode] = ()
        member_loads: Sequence[LoadOnMember] = ()
        join_nodes: bool = False

    def check(self, faults: Faults) -> None:
        nodes, members = by_name(self.nodes, "nodes", faults), by_name(self.members, "members", faults)
        if nodes:
            complete = check_references(self.members, "members", ("start", "end"), "node", nodes, faults)
            if check_references(self.node_loads, "node_loads", ("node",), "node", nodes, faults):
                self._check_node_loads(nodes, faults)
            if members and complete:
                self._check_connections(nodes, faults)
        if members and check_references(self.member_loads, "member_loads", ("member",), "member", members, faults):
            self._check_member_loads(members, faults)
        if sum(member.tension_only for member in self.members) > MAX_TIES:
            faults.add(
                "members",
                Coded(
                    "limit_exceeded",
                    say(
                        f"At most {MAX_TIES} members may be tension-only.",
                        f"Höchstens {MAX_TIES} dürfen reine Zugstäbe sein.",
                    ),
                ),
            )
        if self.members and self.self_weight:
            self._check_weights(faults)
        if not any(map(faults.failed, ("node_loads", "member_loads", "self_weight"))):
            self.check_cases(faults)

    def _check_node_loads(self, nodes: Mapping[str, AnyNode], faults: Faults) -> None:
        for index, load in enumerate(self.node_loads):
            for name, direction in zip(self.SETTLEMENTS, self.FREEDOMS, strict=True) if load.settles else ():
                if getattr(load, name) and direction not in nodes[load.node].restrain:
                    message = say(
                        f"Only a restrained direction can settle, and node {quote(load.node)} is not restrained in"
                        f" {direction}.",
                        f"Nur eine gehaltene Richtung kann sich setzen, und Knoten {quote(load.node)} ist in "
                        f"{in_german(direction)} nicht gehalten.",
                    )
                    faults.add(("node_loads", index, name), message)

    def _check_member_loads(self, members: Mapping[str, Any], faults: Faults) -> None:
        for index, load in enumerate(self.member_loads):
            member = members[load.member]
            for name in ("temperature_change", "temperature_gradient"):
                if getattr(load, name, 0) and not member.expansion:
                    message = say(
                        f"Member {quote(load.member)} needs a thermal_expansion, of its own or its material's.",
                        f"Stab {quote(load.member)} braucht eine Wärmedehnzahl, eine eigene oder die seines"
                        " Werkstoffs.",
                    )
                    faults.add(("member_loads", index, name), message)
            if member.tension_only and not load.is_heat_all_along:
                message = say(
                    f"The tension-only member {quote(load.member)} takes only heat, all along it. Load its nodes.",
                    f"Der reine Zugstab {quote(load.member)} nimmt nur Erwärmung auf ganzer Länge an. Belasten Sie"
                    " seine Knoten.",
                )
                faults.add(("member_loads", index), message)

    def _check_member(self, index: int, chord: Sequence[float], faults: Faults) -> None:
        """Check a member against the vector from its start to its end."""
        if self.members[index].bow_height > math.hypot(*chord) / 10:
            detail = say(
                "A bow may be at most a tenth of the member's length.",
                "Eine Vorkrümmung darf höchstens ein Zehntel der Stablänge betragen.",
            )
            faults.add(("members", index, "bow"), detail)

    def _check_connections(self, nodes: Mapping[str, AnyNode], faults: Faults) -> None:
        places = {name: node.place for name, node in nodes.items()}
        size = max(map(abs, chain.from_iterable(places.values())))
        for index, member in enumerate(self.members):
            start, end = places[member.start], places[member.end]
            if math.dist(start, end) <= SHORTEST_MEMBER * size:
                faults.add(
                    ("members", index, "end"),
                    say(f"Member {quote(member.id)} has zero length.", f"Stab {quote(member.id)} hat die Länge null."),
                )
            else:
                self._check_member(index, tuple(map(sub, end, start)), faults)
        meeting = Counter(end for member in self.members for end in (member.start, member.end))
        for index, node in enumerate(self.nodes):
            if meeting[node.id] > MAX_MEMBERS_AT_NODE:
                message = say(
                    f"At most {MAX_MEMBERS_AT_NODE} members may meet at one node.",
                    f"Höchstens {MAX_MEMBERS_AT_NODE} Stäbe dürfen zusammentreffen.",
                )
                faults.add(("nodes", index), Coded("limit_exceeded", message))

    @property
    def all_loads(self) -> Iterator[tuple[tuple[str | int, ...], AnyLoad]]:
        for name in ("node_loads", "member_loads"):
            yield from (((name, index), load) for index, load in enumerate(getattr(self, name)))
        if self.self_weight:
            yield ("self_weight",), self.self_weight

    def _check_weights(self, faults: Faults) -> None:
        if not any(member.material for member in self.members):
            faults.add(
                "self_weight",
                say(
                    "No member has a section and a material, so none has a weight.",
                    "Kein Stab hat Querschnitt und Werkstoff, also hat keiner ein Gewicht.",
                ),
            )
        for index, member in enumerate(self.members):
            if member.material and not member.material.density:
                faults.missing(
                    ("members", index, "material", "density"),
                    say("Is required for self_weight.", "Wird für das Eigengewicht benötigt."),
                )


def check_references(
    entries: Sequence[object], name: str, keys: tuple[str, ...], kind: str, known: Collection[str], faults: Faults
) -> bool:
    missing = [(i, key) for i, entry in enumerate(entries) for key in keys if getattr(entry, key) not in known]
    for rank, (index, key) in enumerate(missing):
        wanted = getattr(entries[index], key)
        suggest = rank < MAX_SUGGESTIONS and len(known) <= 500
        faults.add((name, index, key), unknown_name(kind, wanted, known) if suggest else unknown(kind, wanted))
    return not missing
