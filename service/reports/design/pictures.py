"""A beam with its moments and its checks, and a frame coloured by utilization."""

import numpy as np

from schemas.wire.request import Request
from service.reports.beams.pictures import DIAGRAM, draw_moments, system_sheet
from service.reports.design.common_steps import TITLES
from service.reports.drawing.canvas import BLUE, GREEN, GRID, INK, ORANGE, RED, Canvas
from service.reports.voice import Voice
from service.solvers.design.checks import Verdict, holds
from service.solvers.design.verdicts import Choice

_BANDS = (0.5, BLUE), (0.9, GREEN), (1.0, ORANGE)  # a utilization up to each has its colour
_ROW, _BARS_FROM, _BARS_TO = 21, 210, 540


def _colour(utilization: float) -> str:
    return next((colour for limit, colour in _BANDS if holds(utilization / limit)), RED)


def _outcome(voice: Voice, utilization: float, passes: bool) -> str:
    word = voice("Passes", "Erfüllt") if passes else voice("Fails", "Nicht erfüllt")
    return f"{word}: {voice('utilization', 'Ausnutzung')} {voice.number(utilization, 3)}"


def _bars(canvas: Canvas, voice: Voice, verdict: Verdict, top: float) -> None:
    """One for each check, with a line at 1."""
    scale, checks = (_BARS_TO - _BARS_FROM) / min(max(verdict.utilization, 1), 4), verdict.checks.values()
    for row, check in enumerate(checks, 1):
        level, end = 1j * (top + _ROW * row), min(_BARS_FROM + scale * check.utilization, _BARS_TO)
        canvas.text(voice(*TITLES[check.name]), 14 + level, align=0, bold=check is verdict.governing)
        for right, colour in ((_BARS_TO, GRID), (end, _colour(check.utilization))):
            canvas.line(
                np.array([_BARS_FROM - 6j, right - 6j, right + 6j, _BARS_FROM + 6j]) + level, colour, 0.5, colour
            )
        canvas.text(voice.number(check.utilization, 3), _BARS_TO + 10 + level, align=0)
        canvas.text(
            check.clause.replace("annex", voice("annex", "Anhang")).replace(" to ", "–"), _BARS_TO + 70 + level, align=0
        )
    canvas.line(_BARS_FROM + scale + 1j * (top + 10 + np.array([0, _ROW * len(checks)])), INK, 1.2)


def sketch_check(request: Request, verdict: Verdict) -> str:
    return system_sheet(Voice(request.notation), verdict.demand.member.cut, 0)[0].svg()


def sketch_size(request: Request, choice: Choice) -> str:
    """The section is the answer, so it is left out."""
    return system_sheet(Voice(request.notation), choice.verdict.demand.member.cut, 0, with_section=False)[0].svg()


def draw_check(request: Request, verdict: Verdict) -> str:
    voice, cut, diagrams = Voice(request.notation), verdict.demand.member.cut, verdict.demand.diagrams
    bent, order = np.flatnonzero(diagrams.largest_moments).tolist(), diagrams.t.argsort(axis=1)
    canvas, top = system_sheet(voice, cut, DIAGRAM * len(bent) + _ROW * len(verdict.checks) + 40)
    canvas.text("System", 14 + 14j, align=0, bold=True)
    for row in bent:
        x, moments = (np.take_along_axis(each, order, axis=1) for each in (diagrams.x, diagrams.moments[row]))
        draw_moments(canvas, voice, cut, f"M_{'yz'[row]}", x, moments, np.abs(moments).max(axis=1), top + 16)
        top += DIAGRAM
    title = _outcome(voice, verdict.utilization, verdict.passes)
    canvas.text(title, complex(14, top + 16), align=0, colour=GREEN if verdict.passes else RED, bold=True)
    _bars(canvas, voice, verdict, top + 18)
    return canvas.svg()
