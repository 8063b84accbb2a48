"""Recognizes a frame that is one standing bar with loads on its head, as exam problems of second order are."""

import math
from dataclasses import dataclass

import numpy as np

from schemas.frames.model import FrameModel, NodeSprings
from schemas.wire.formulas.symbols import Expressed, size_of
from schemas.wire.formulas.tree import names_in
from schemas.wire.units import ANGLE, LENGTH, Dimension
from service.solvers.frames.elastic.loads import LoadedFrame

_SAME = 1e-12


@dataclass(frozen=True)
class OneBar:
    """One standing bar. Its quantities are the request's, and sideways ones count in the direction `side`."""

    foot: int
    head: int
    side: int  # 1 for +x, or −1.
    length: float
    tilt: float  # The angle from the vertical at which its nodes lie.
    sway: float
    EI: float | None  # None for a rigid bar.
    is_clamped: bool
    rotational_spring: float  # The spring at its foot.
    spring: float  # The horizontal spring at its head.
    load: float  # The downward load.
    push: float  # The horizontal load, negative where it acts against the tilt.
    placed_by: frozenset[str]  # The user's symbols in the coordinates of its nodes.


def _in_symbols(request: FrameModel, names: frozenset[str], value: float, dimension: Dimension) -> float:
    """Return the value as one of these symbols, where one has it: l and φ for a head at (l·sin φ, l·cos φ)."""
    for name in sorted(names):
        symbol = (request.symbols or {})[name]
        if symbol.dimension.powers == dimension.powers and math.isclose(symbol.value, value, rel_tol=_SAME):
            return Expressed(value, name, dimension)
    return value


def one_bar(request: FrameModel, model: LoadedFrame) -> OneBar | None:
    """Return the frame as one standing bar, or None. The caller must check what it derives against the solver."""
    frame, loads = model.frame, request.node_loads
    if len(frame.ends) > 1 or request.combinations or request.member_loads or request.self_weight or frame.tapered:
        return None
    foot, head = sorted(frame.ends[0].tolist(), key=lambda node: frame.xy[node, 1])
    pushes, weights = ([value for load in loads if (value := getattr(load, name))] for name in ("fx", "fy"))
    on_head = model.total.nodal[head]
    is_head_restrained = frame.restrained[head].any() or frame.springs[head, 1:].any()
    has_plain_supports = frame.restrained[foot, :2].all() and not is_head_restrained and frame.support_axes is None
    is_truss_bar = frame.rigid[0] and np.isfinite(frame.EA[0])
    has_shear_or_hinge = np.isfinite([*frame.GA, *frame.joints[0]]).any()
    is_plain_bar = not (is_truss_bar or has_shear_or_hinge or frame.foundation.any() or frame.bow.any())
    has_heat_or_settlement = model.total.imposes_bending or model.total.strain.any()
    has_forces_on_head_only = not on_head[2] and all(load.node == request.nodes[head].id for load in loads)
    is_plain = has_plain_supports and is_plain_bar and has_forces_on_head_only and not has_heat_or_settlement
    across, up = (frame.xy[head] - frame.xy[foot]).tolist()
    if not is_plain or len(pushes) > 1 or len(weights) != 1 or weights[0] > 0 or up <= 0:
        return None
    sway, push = request.sway or 0.0, pushes[0] if pushes else 0.0
    side = int(math.copysign(1, across or sway or push or 1))
    at_foot, at_head = (request.nodes[node].springs or NodeSprings() for node in (foot, head))
    places = (each for node in request.nodes for each in (node.x, node.y) if isinstance(each, Expressed))
    names = frozenset().union(*(names_in(each.formula) for each in places))
    stands_at_zero = not (across or request.nodes[foot].y)
    return OneBar(
        foot=foot,
        head=head,
        side=side,
        length=request.nodes[head].y if stands_at_zero else _in_symbols(request, names, float(frame.length[0]), LENGTH),
        tilt=_in_symbols(request, names, math.atan2(abs(across), up), ANGLE),
        sway=size_of(sway) if sway * side >= 0 else -abs(sway),
        EI=None if frame.rigid[0] else request.members[0].EI or float(frame.EI[0, 0]),
        is_clamped=bool(frame.restrained[foot, 2]),
        rotational_spring=at_foot.rotation or 0.0,
        spring=at_head.x or 0.0,
        load=size_of(weights[0]),
        push=size_of(push) if push * side >= 0 else -abs(push),
        placed_by=names,
    )
