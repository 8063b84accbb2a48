"""Nodes that join a member between its ends."""

from dataclasses import dataclass

import numpy as np
from marshmallow import ValidationError

from schemas.frames.model import FrameModel
from schemas.wire.faults import MAX_FAULTS, Faults, quote
from schemas.wire.language import say
from schemas.wire.limits import MAX_PIECES
from service.calculations.core.errors import Problem
from service.solvers.frames.elastic.alignment import nodes_on_members
from service.solvers.frames.elastic.cutting import onto_members
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.tolerances import SAME_CUT
from service.solvers.numerics.arrays import Array


@dataclass(frozen=True)
class Joints:
    """Arrays have an entry for each pair of a node and a member that it joins."""

    frame: Frame  # not yet cut, with those nodes exactly on their members
    node: Array
    member: Array

    @property
    def fractions(self) -> Array:
        frame, member = self.frame, self.member
        offset = frame.xy[self.node] - frame.xy[frame.ends[member, 0]]
        fractions: Array = (offset * frame.direction[member]).sum(axis=1) / frame.length[member]
        return fractions


def joints_of(request: FrameModel, frame: Frame) -> Joints:
    lone = np.bincount(frame.ends.ravel(), minlength=len(frame.xy)) == 0
    if not (request.join_nodes or lone.any()):
        return Joints(frame, *np.zeros((2, 0), int))
    pairs = nodes_on_members(frame)
    if len(pairs) > MAX_PIECES:
        raise Problem.at(
            "/nodes",
            say(
                f"They would cut the members into over {MAX_PIECES} pieces.",
                f"Sie würden die Stäbe in mehr als {MAX_PIECES} Stücke teilen.",
            ),
            "limit_exceeded",
        )
    members_at = np.bincount(pairs[:, 0], minlength=len(frame.xy))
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
    if frame.tension_only is not None:
        on_tie = np.isin(np.arange(len(lone)), pairs[frame.tension_only[pairs[:, 1]], 0])
        _refuse(
            request,
            on_tie,
            say(
                "lies on a tension-only member, which it cannot join. End two of them there.",
                "liegt auf einem reinen Zugstab, an den er nicht anschließen kann. Lassen Sie dort zwei davon enden.",
            ),
        )
    joints = Joints(onto_members(frame, pairs), *pairs.T)
    order = np.lexsort((joints.fractions, joints.member))
    together = np.zeros(len(lone), bool)
    together[joints.node[order[1:]][np.diff((2 * joints.member + joints.fractions)[order]) <= 2 * SAME_CUT]] = True
    _refuse(
        request,
        together,
        say(
            "would join its member at the same place as another node. Make them one.",
            "schlösse an derselben Stelle an seinen Stab an wie ein anderer Knoten. Machen Sie aus beiden einen.",
        ),
    )
    return joints


def _refuse(request: FrameModel, faulty: Array, why: str) -> None:
    faults = Faults()
    for index in np.flatnonzero(faulty)[:MAX_FAULTS].tolist():
        faults.add(
            ("nodes", index),
            say(f"Node {quote(request.nodes[index].id)} {why}", f"Knoten {quote(request.nodes[index].id)} {why}"),
        )
    if faults.tree:
        raise Problem.of_faults(ValidationError(faults.tree))
