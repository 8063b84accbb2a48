"""Decides whether a problem is one to derive by hand, and starts the derivation. sympy is loaded only then."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from schemas.columns.eigenvalues import EigenvaluesRequest
from schemas.frames.model import FrameModel
from schemas.wire.formulas.tree import Tree
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.eigenvalues import ColumnBuckling
from service.solvers.frames.buckling import FrameBuckling
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.second_order import SecondOrder
from service.solvers.numerics.arrays import Array
from service.solvers.symbolic.work import NotByHand, interruptible

if TYPE_CHECKING:
    from service.reports.by_hand.roots import LinkageRoots, SpanRoots

_MOST_BARS = 12
_MOST_THAT_STRETCH = 2  # More bars that stretch make a truss, whose algebra is long.
InSymbols = tuple[Tree | None, Tree | None]  # The critical value's formula, and the side of its equation that is zero.


def _is_simple_column(run: ColumnBuckling) -> bool:
    frame, elastic = run.frame, ~run.frame.rigid
    uneven = (np.diff(run.scaled)[:, 0] != 0) | (frame.foundation > 0) | np.isfinite(frame.GA)
    varies = frame.tapered or frame.foundation_rise is not None
    return bool(run.modes and len(elastic) <= _MOST_BARS and not varies and not (elastic.any() and uneven.any()))


def _is_plain_frame(request: FrameModel, model: LoadedFrame) -> bool:
    """Tell whether the frame is small, and has only what a system in symbols can describe."""
    frame, cases = model.frame, (model.scaled, model.constant)
    if frame.cut or request.combinations or len(frame.ties) or request.self_weight or frame.support_axes is not None:
        return False
    uneven = (
        (frame.foundation > 0)
        | np.isfinite(frame.GA)
        | np.any([each.axial_offsets(frame).any(axis=1) for each in cases], axis=0)
    )
    has_simple_loads = all(load.is_uniform and load.axes == "global" for load in request.member_loads)
    has_uniform_members = not (frame.tapered or (uneven & ~frame.rigid).any())
    has_heat_or_settlement = any(each.strain.any() or each.imposes_bending for each in cases)
    return len(frame.ends) <= _MOST_BARS and has_simple_loads and has_uniform_members and not has_heat_or_settlement


def _is_linkage(request: FrameModel, model: LoadedFrame, forces: Array) -> bool:
    """Tell whether no member bends under an axial force. `forces` has the shape (members, places)."""
    frame = model.frame
    bends = ~frame.rigid & forces.any(axis=1) & ~frame.pin_ended
    return _is_plain_frame(request, model) and not bends.any() and np.isfinite(frame.EA).sum() <= _MOST_THAT_STRETCH


def _column_roots(
    request: EigenvaluesRequest, run: ColumnBuckling, keeps_zeros: bool = False
) -> "LinkageRoots | SpanRoots":
    from service.reports.by_hand.roots import column_roots
    from service.reports.by_hand.systems import column_system

    return column_roots(column_system(request, run, keeps_zeros))


def _frame_roots(request: FrameModel, run: FrameBuckling) -> "LinkageRoots":
    from service.reports.by_hand.roots import linkage_roots
    from service.reports.by_hand.systems import frame_system

    return linkage_roots(frame_system(request, run.model.frame, run.buckling.factors[0].item(), keeps_zeros=True))


def _buckles_simply(request: FrameModel, run: FrameBuckling) -> bool:
    return bool(
        run.buckling.critical
        and _is_linkage(request, run.model, np.abs(run.axial_forces(0)) + np.abs(run.scaled.axial_forces))
    )


def _in_symbols(find: Callable[[], "LinkageRoots | SpanRoots"], unknown: str) -> InSymbols:
    from service.reports.by_hand.roots import in_users_symbols

    try:
        with interruptible():
            return in_users_symbols(find(), unknown)
    except NotByHand:
        return None, None


def column_in_symbols(request: EigenvaluesRequest, run: ColumnBuckling) -> InSymbols:
    if not _is_simple_column(run):
        return None, None
    return _in_symbols(lambda: _column_roots(request, run, keeps_zeros=True), "F")


def frame_in_symbols(request: FrameModel, run: FrameBuckling) -> InSymbols:
    if not _buckles_simply(request, run):
        return None, None
    return _in_symbols(lambda: _frame_roots(request, run), "factor")


def derive_column(sheet: Worksheet, request: EigenvaluesRequest, run: ColumnBuckling) -> bool:
    """Write a column's derivation. Return False, with nothing written, if it is not one to derive by hand."""
    if not _is_simple_column(run):
        return False
    from service.reports.by_hand.deflected import Names
    from service.reports.by_hand.linkage_steps import explain_linkage
    from service.reports.by_hand.roots import SpanRoots
    from service.reports.by_hand.span_steps import explain_spans

    with sheet.attempt(NotByHand), interruptible():
        if isinstance(found := _column_roots(request, run), SpanRoots):
            explain_spans(sheet, found)
        else:
            explain_linkage(sheet, found, Names.of_column(len(run.frame.ends)))
        return True
    return False


def derive_frame(sheet: Worksheet, request: FrameModel, run: FrameBuckling, mode: Callable[[], str]) -> bool:
    """Write a frame's derivation, or return False with nothing written. `mode` draws the frame's first mode."""
    is_linkage, frame = _buckles_simply(request, run), run.model.frame
    if not (is_linkage or (_is_plain_frame(request, run.model) and not np.isfinite(frame.EA).any())):
        return False
    from service.reports.by_hand.deflected import Names
    from service.reports.by_hand.frame_steps import explain_as_one_column
    from service.reports.by_hand.linkage_steps import explain_linkage
    from service.reports.by_hand.roots import linkage_of, linkage_roots
    from service.reports.by_hand.systems import FACTOR, frame_system
    from service.reports.by_hand.unknown import in_the_one_load

    with sheet.attempt(NotByHand), interruptible():
        system = frame_system(request, frame, run.buckling.factors[0].item())
        system = in_the_one_load(system, system.quantities())
        if is_linkage and system.unknown.name == FACTOR:  # A load that causes no axial force does not count.
            system = in_the_one_load(system, linkage_of(system).compression)
        if is_linkage:
            explain_linkage(sheet, linkage_roots(system), Names.of_frame(request))
        else:
            explain_as_one_column(sheet, system, Names.of_frame(request), mode)
        return True
    return False


def derive_iteration(sheet: Worksheet, request: FrameModel, run: SecondOrder, count: int) -> bool:
    if run.model.frame.imperfect or not _is_linkage(request, run.model, run.first.axial_forces):
        return False
    from service.reports.by_hand.deflected import Names
    from service.reports.by_hand.iteration_steps import explain_iteration
    from service.reports.by_hand.systems import frame_system

    with sheet.attempt(NotByHand), interruptible():
        explain_iteration(sheet, frame_system(request, run.model.frame, 1.0), Names.of_frame(request), run, count)
        return True
    return False
