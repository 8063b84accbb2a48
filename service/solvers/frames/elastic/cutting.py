"""Cuts a frame's members into pieces, so that every load and every joint is at the end of one."""

from dataclasses import replace

import numpy as np

from service.solvers.frames.elastic.model import Frame, geometry
from service.solvers.frames.elastic.pieces import MemberPieces
from service.solvers.frames.refusals import MissesMembers
from service.solvers.frames.tolerances import NEARLY_STRAIGHT, ROUNDED_SUM, SAME_CUT
from service.solvers.numerics.arrays import Array, largest

_MOST_MOVES = 50


def cut(frame: Frame, member: Array, t: Array, node: Array) -> Frame:
    """At the fractions `t` of these members. `node` is the one that joins the member there, or −1 for a new one."""
    member, t, node = _distinct(member, t, node)
    if not len(member):
        return frame
    given, made = len(frame.xy), node < 0
    node = np.where(made, given + np.cumsum(made) - 1, node)
    start, end = frame.xy[frame.ends[member[made]].T]
    of = np.repeat(np.arange(len(frame.ends)), 1 + np.bincount(member, minlength=len(frame.ends)))
    span, ends, joints = np.tile([0.0, 1.0], (len(of), 1)), frame.ends[of], frame.joints[of]
    before = member + np.arange(len(member))
    for pieces, side in ((before, 1), (before + 1, 0)):
        span[pieces, side], ends[pieces, side], joints[pieces, side] = t, node, np.inf
    count = int(made.sum())
    return replace(
        frame,
        **{name: getattr(frame, name)[of] for name in ("direction", "taper_exponent", "EA", "GA", "foundation", "bow")},
        xy=np.vstack([frame.xy, start + t[made, None] * (end - start)]),
        restrained=np.pad(frame.restrained, ((0, count), (0, 0))),
        springs=np.pad(frame.springs, ((0, count), (0, 0))),
        support_axes=None if frame.support_axes is None else np.append(frame.support_axes, np.ones(count)),
        tension_only=None if frame.tension_only is None else frame.tension_only[of],
        ends=ends,
        length=frame.length[of] * (span[:, 1] - span[:, 0]),
        EI=np.where(frame.EI[of, :1] == frame.EI[of, 1:], frame.EI[of], frame.bending_stiffness(of, span)),
        joints=joints,
        cut=MemberPieces(of, span, given),
    )


def onto_members(frame: Frame, pairs: Array) -> Frame:
    """With each node of these pairs (node, member) moved onto its members, which rounded coordinates have it miss."""
    (node, member), xy = pairs.T, frame.xy.copy()
    # A member that a node joins may itself end at such a node.
    for _ in range(_MOST_MOVES):
        start, end = xy[frame.ends[member].T]
        normal = (end - start)[:, ::-1] * [-1, 1] / np.hypot(*(end - start).T)[:, None]
        miss = ((xy[node] - start) * normal).sum(axis=1)
        if largest(miss) <= ROUNDED_SUM * largest(xy) / 8:
            length, direction = geometry(xy, frame.ends)
            return replace(frame, xy=xy, length=length, direction=direction)
        matrices, misses = np.zeros((len(xy), 2, 2)), np.zeros((len(xy), 2, 1))
        np.add.at(matrices, node, normal[:, :, None] * normal[:, None, :])
        np.add.at(misses, node, (normal * miss[:, None])[:, :, None])
        xy -= (np.linalg.pinv(matrices, NEARLY_STRAIGHT**2) @ misses)[:, :, 0]
    raise MissesMembers(int(node[np.abs(miss).argmax()]))


def _distinct(member: Array, t: Array, node: Array) -> tuple[Array, Array, Array]:
    """In order, without those at an end. Cuts that differ only by rounding are one, which keeps the node of either."""
    kept: list[tuple[int, float, int]] = []
    for place in sorted(zip(member.tolist(), t.tolist(), node.tolist(), strict=True)):
        if kept and kept[-1][0] == place[0] and place[1] - kept[-1][1] <= SAME_CUT:
            kept[-1] = *kept[-1][:2], max(kept[-1][2], place[2])
        elif SAME_CUT < place[1] < 1 - SAME_CUT:
            kept.append(place)
    table = np.array(kept).reshape(-1, 3)
    return table[:, 0].astype(int), table[:, 1], table[:, 2].astype(int)
