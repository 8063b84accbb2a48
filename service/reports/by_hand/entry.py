"""Whether a problem is one to derive by hand, and the way in if it is. sympy is loaded only then."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from schemas.columns.eigenvalues import EigenvaluesRequest
from schemas.frames.model import FrameModel
from schemas.wire.formulas.tree import Tree
from schemas.wire.units import LENGTH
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
_MOST_THAT_STRETCH = 2  # more make a truss, whose algebra is long
InSymbols = tuple[Tree | None, Tree | None]  # the critical value's formula, and the side of its equation that is zero


def _is_simple_column(run: ColumnBuckling) -> bool:
    frame, elastic = run.frame, ~run.frame.rigid
    uneven = (np.diff(run.scaled)[:, 0] != 0) | (frame.foundation > 0) | np.isfinite(frame.GA)
    varies = frame.tapered or frame.foundation_rise is not None
    return bool(run.modes and len(elastic) <= _MOST_BARS and not varies and not (elastic.any() and uneven.any()))


def _is_simple_frame(request: FrameModel, model: LoadedFrame, forces: Array) -> bool:
    """`forces` are the axial ones."""
    if (
        model.frame.cut
        or request.combinations
        or len(model.frame.ties)
        or request.self_weight
        or not all(load.is_uniform and load.axes == "global" for load in request.member_loads)
    ):
        return False
    frame, cases = model.frame, (model.scaled, model.constant)
    uneven = (
        (frame.foundation > 0)
        | np.isfinite(frame.GA)
        | np.any([each.axial_offsets(frame).any(axis=1) for each in cases], axis=0)
    )
    hard = ~frame.rigid & (uneven | (forces.any(axis=1) & ~frame.pin_ended))
    few = len(hard) <= _MOST_BARS and np.isfinite(frame.EA).sum() <= _MOST_THAT_STRETCH
    return (
        bool(few)
        and frame.support_axes is None
        and not (hard.any() or frame.tapered or any(each.strain.any() or each.imposes_bending for each in cases))
    )


def _column_roots(
    request: EigenvaluesRequest, run: ColumnBuckling, keeps_zeros: bool = False
) -> "LinkageRoots | SpanRoots":
    from service.reports.by_hand.roots import column_roots
    from service.reports.by_hand.systems import column_system

    return column_roots(column_system(request, run, keeps_zeros))


def _frame_roots(request: FrameModel, run: FrameBuckling, keeps_zeros: bool = False) -> "LinkageRoots":
    from service.reports.by_hand.roots import linkage_roots
    from service.reports.by_hand.systems import frame_system

    return linkage_roots(frame_system(request, run.model.frame, run.buckling.factors[0].item(), keeps_zeros))


def _buckles_simply(request: FrameModel, run: FrameBuckling) -> bool:
    return bool(
        run.buckling.critical
        and _is_simple_frame(request, run.model, np.abs(run.axial_forces(0)) + np.abs(run.scaled.axial_forces))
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
    return _in_symbols(lambda: _frame_roots(request, run, keeps_zeros=True), "factor")


def derive_column(sheet: Worksheet, request: EigenvaluesRequest, run: ColumnBuckling) -> bool:
    """False where nothing was written."""
    if not _is_simple_column(run):
        return False
    from service.reports.by_hand.linkage_steps import Names, explain_linkage
    from service.reports.by_hand.roots import SpanRoots
    from service.reports.by_hand.span_steps import explain_spans

    with sheet.attempt(NotByHand), interruptible():
        if isinstance(found := _column_roots(request, run), SpanRoots):
            explain_spans(sheet, found)
        else:
            places = [sheet.voice.quantity(x, LENGTH) for x in run.frame.xy[:, 0].tolist()]
            explain_linkage(sheet, found, Names(places, [str(bar) for bar in range(1, len(places))], "w"))
        return True
    return False


def derive_frame(sheet: Worksheet, request: FrameModel, run: FrameBuckling) -> bool:
    if not _buckles_simply(request, run):
        return False
    from service.reports.by_hand.linkage_steps import Names, explain_linkage

    with sheet.attempt(NotByHand), interruptible():
        explain_linkage(sheet, _frame_roots(request, run), Names.of_frame(request))
        return True
    return False


def derive_iteration(sheet: Worksheet, request: FrameModel, run: SecondOrder, count: int) -> bool:
    if run.model.frame.imperfect or not _is_simple_frame(request, run.model, run.first.axial_forces):
        return False
    from service.reports.by_hand.iteration_steps import explain_iteration
    from service.reports.by_hand.linkage_steps import Names
    from service.reports.by_hand.systems import frame_system

    with sheet.attempt(NotByHand), interruptible():
        explain_iteration(sheet, frame_system(request, run.model.frame, 1.0), Names.of_frame(request), run, count)
        return True
    return False
