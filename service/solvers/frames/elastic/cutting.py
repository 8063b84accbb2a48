"""Cuts a frame's members into pieces, so that every load and every node is at the end of one."""

from dataclasses import replace

import numpy as np

from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.model.pieces import MemberPieces
from service.solvers.frames.model.topology import Topology


def cut(frame: Frame, of_pieces: Topology, pieces: MemberPieces) -> Frame:
    """Return the frame with each of these pieces as a member. They are joined rigidly at the cuts."""
    if not pieces.are_cut:
        return frame
    of, span, count = pieces.of, pieces.span, len(of_pieces.points) - len(frame.xy)
    return replace(
        frame,
        **{name: getattr(frame, name)[of] for name in ("direction", "taper_exponent", "EA", "GA", "foundation", "bow")},
        xy=of_pieces.points,
        restrained=np.pad(frame.restrained, ((0, count), (0, 0))),
        springs=np.pad(frame.springs, ((0, count), (0, 0))),
        support_axes=None if frame.support_axes is None else np.append(frame.support_axes, np.ones(count)),
        tension_only=None if frame.tension_only is None else frame.tension_only[of],
        ends=of_pieces.ends,
        length=frame.length[of] * (span[:, 1] - span[:, 0]),
        EI=np.where(frame.EI[of, :1] == frame.EI[of, 1:], frame.EI[of], frame.bending_stiffness(of, span)),
        joints=np.where(span == (0, 1), frame.joints[of], np.inf),
        cut=pieces,
    )
