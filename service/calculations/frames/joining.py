"""Converts a request's nodes and members to arrays, and finds the nodes that join a member between its ends."""

from dataclasses import dataclass

import numpy as np
from marshmallow import ValidationError

from schemas.frames.assembly import Assembled
from schemas.wire.faults import MAX_FAULTS, Faults, quote
from schemas.wire.language import say
from service.calculations.core.errors import Problem
from service.solvers.frames.model.topology import Topology
from service.solvers.numerics.arrays import Array


@dataclass(frozen=True)
class Joints:
    """The nodes that join a member between its ends. The arrays have an entry for each such pair."""

    topology: Topology  # It has those nodes exactly on their members.
    node: Array
    member: Array
    fractions: Array  # Where each node lies, as a fraction of the member's length.
    same_place: float  # The solver merges cuts that are closer than this share of a member's length.


def supports_of(request: Assembled) -> tuple[Array, Array]:
    """Return two arrays (nodes, freedoms): what is restrained, and the springs' stiffnesses."""
    shape = len(request.nodes), len(request.FREEDOMS)
    restrained, springs = np.zeros(shape, bool), np.zeros(shape)
    for index, node in enumerate(request.nodes):
        for name in node.restrain:
            restrained[index, request.FREEDOMS.index(name)] = True
        if node.springs:
            springs[index] = [getattr(node.springs, name) or 0.0 for name in request.FREEDOMS]
    return restrained, springs


def joints_of(request: Assembled, same_place: float) -> Joints:
    """Join each node at which no member ends to the member that it lies on. With `join_nodes`, join every node."""
    node_at = {node.id: index for index, node in enumerate(request.nodes)}
    ends = np.array([(node_at[bar.start], node_at[bar.end]) for bar in request.members])
    topology = Topology(np.array([node.place for node in request.nodes], float), ends)
    lone, none = np.bincount(ends.ravel(), minlength=len(node_at)) == 0, np.zeros(0, int)
    if not (request.join_nodes or lone.any()):
        return Joints(topology, none, none, np.zeros(0), same_place)
    pairs = topology.nodes_on_members()
    if len(pairs) > request.MOST_PIECES:
        raise Problem.at(
            "/nodes",
            say(
                f"The nodes would cut the members into more than {request.MOST_PIECES} pieces.",
                f"Sie würden die Stäbe in mehr als {request.MOST_PIECES} Stücke teilen.",
            ),
            "limit_exceeded",
        )
    members_at = np.bincount(pairs[:, 0], minlength=len(lone))
    _refuse(
        request, lone & (members_at == 0), say("is loose: it lies on no member.", "ist lose: Er liegt auf keinem Stab.")
    )
    if not request.join_nodes:
        _refuse(
            request,
            lone & (members_at > 1),
            say(
                "lies on several members. Set join_nodes to join them there.",
                "liegt auf mehreren Stäben. Setzen Sie join_nodes, um sie dort zu verbinden.",
            ),
        )
        pairs = pairs[lone[pairs[:, 0]]]
    node, member = pairs.T
    _refuse(
        request,
        np.isin(np.arange(len(lone)), [at for at, on in pairs.tolist() if request.members[on].tension_only]),
        say(
            "lies on a tension-only member, which it cannot join. Split that member into two that end there.",
            "liegt auf einem reinen Zugstab, an den er nicht anschließen kann. Lassen Sie dort zwei davon enden.",
        ),
    )
    if len(request.AXES) == 3:
        _refuse(
            request,
            np.isin(np.arange(len(lone)), [at for at, on in pairs.tolist() if request.members[on].is_truss_bar]),
            say(
                "lies on a bar with EA alone, which cannot restrain it sideways. Split the bar into two that end "
                "there, or give it a section.",
                "liegt auf einem Stab nur mit EA, der ihn seitlich nicht halten kann. Lassen Sie dort zwei Stäbe"
                " enden, oder geben Sie einen Querschnitt an.",
            ),
        )
    topology = topology.onto_members(node, member)
    fractions = topology.offsets(node, member)[0] / topology.length[member]
    order = np.lexsort((fractions, member))
    together = np.zeros(len(lone), bool)
    together[node[order[1:]][np.diff((2 * member + fractions)[order]) <= 2 * same_place]] = True
    _refuse(
        request,
        together,
        say(
            "would join its member at the same place as another node. Make them one.",
            "schlösse an derselben Stelle an seinen Stab an wie ein anderer Knoten. Machen Sie aus beiden einen.",
        ),
    )
    return Joints(topology, node, member, fractions, same_place)


def _refuse(request: Assembled, faulty: Array, why: str) -> None:
    faults = Faults()
    for index in np.flatnonzero(faulty)[:MAX_FAULTS].tolist():
        faults.add(
            ("nodes", index),
            say(f"Node {quote(request.nodes[index].id)} {why}", f"Knoten {quote(request.nodes[index].id)} {why}"),
        )
    if faults.tree:
        raise Problem.of_faults(ValidationError(faults.tree))
