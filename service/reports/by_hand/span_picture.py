"""Draws the free-body diagram of a column that is derived in symbols."""

from sympy import Expr

from service.reports.by_hand.alphabet import Hand
from service.reports.by_hand.span_modes import Mode
from service.reports.drawing.free_column import SHARES, Force, Part, Place, draw_free_column
from service.solvers.symbolic.cut_free import Point
from service.solvers.symbolic.spans import Spans


def _axial(hand: Hand, force: Expr) -> Force | None:
    value = hand.alphabet.value(force)
    return Force(hand.label(force if value > 0 else -force), value < 0) if value else None


def _place(hand: Hand, point: Point, load: Expr) -> Place:
    drives = point.force.could_extract_minus_sign()  # The spring of a leaning column drives the deflection.
    return Place(
        name=point.name,
        x=hand.alphabet.value(point.x),
        axial=_axial(hand, load),
        across=Force(hand.label(-point.force if drives else point.force), drives) if point.force != 0 else None,
        couple=hand.label(point.couple) if point.couple != 0 else "",
        lever=hand.label(point.deflection) if point.deflection else "",
        is_hinge=point.station.hinge is not None,
    )


def draw_spans(hand: Hand, spans: Spans, mode: Mode) -> str:
    loads = [spans.spans[0].compression, *(point.load for point in spans.points[1:])]
    parts = [
        Part(
            shape=mode.along(index, SHARES),
            length=hand.label(span.length),
            compression=_axial(hand, span.compression),
            is_rigid=span.EI is None,
            mark=solution.name[1:],
            origin=solution.is_reversed,
        )
        for index, (span, solution) in enumerate(zip(spans.spans, spans.solutions, strict=True))
    ]
    return draw_free_column(hand.sheet, [_place(hand, *each) for each in zip(spans.points, loads, strict=True)], parts)
