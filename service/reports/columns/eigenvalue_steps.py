"""The worked steps of a column's buckling loads: derived by hand if it is simple enough, and else checked."""

import math
from dataclasses import replace

import numpy as np

from schemas.columns.eigenvalues import EigenvaluesRequest
from schemas.wire.language import say
from schemas.wire.units import BENDING_STIFFNESS, FORCE, LENGTH, NUMBER
from service.reports.by_hand.entry import derive_column
from service.reports.columns.bedding_steps import explain_bedded_strut, is_bedded_strut
from service.reports.columns.eigenvalue_picture import draw_column
from service.reports.columns.rayleigh_steps import show_rayleigh
from service.reports.columns.verdict_steps import explain_verdict
from service.reports.frames.numerical_steps import say_stability, show_checks, show_no_buckling, show_numerical
from service.reports.frames.structure import MOST_LABELLED
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.eigenvalues import ColumnBuckling
from service.solvers.columns.rayleigh import rayleigh_quotient

_STATIONS, _DECIMALS = 11, 9


def explain_column(sheet: Worksheet, request: EigenvaluesRequest, run: ColumnBuckling) -> None:
    _explain_modes(sheet, request, run)
    explain_verdict(sheet, run.verdict, lambda index: str(index + 1))


def _explain_modes(sheet: Worksheet, request: EigenvaluesRequest, run: ColumnBuckling) -> None:
    if not run.modes:
        return show_no_buckling(sheet)
    if is_derived := is_bedded_strut(run):
        explain_bedded_strut(sheet, request, run)
    elif not (is_derived := derive_column(sheet, request, run)):
        _show_numerical(sheet, request, run)
        if (run.frame.tapered or np.ptp(run.scaled, axis=1).any()) and (quotient := rayleigh_quotient(run)):
            show_rayleigh(sheet, run, quotient, request.is_loaded)
    if not is_derived or request.is_loaded or len(run.modes) > 1:
        _show_loads(sheet, request, run)
    if alpha_l := run.modes[0].alpha_l:
        _show_effective_length(sheet, run, math.pi / alpha_l)
    return None


def _show_effective_length(sheet: Worksheet, run: ColumnBuckling, factor: float) -> None:
    sheet.step("Effective length", "Knicklänge")
    if len(run.frame.ends) > 1 or run.frame.tapered:
        sheet.say(
            "The effective length factor refers to the whole length and to the first bending stiffness:",
            "Der Knicklängenbeiwert bezieht sich auf die ganze Länge und die erste Biegesteifigkeit:",
        )
    sheet.state("K", factor)
    sheet.state("l_k", factor * run.frame.length.sum(), LENGTH)


def _show_loads(sheet: Worksheet, request: EigenvaluesRequest, run: ColumnBuckling) -> None:
    sheet.step("Buckling loads", "Knicklasten")
    rows = [(number, mode.factor, mode.load) for number, mode in enumerate(run.modes, 1)]
    columns = [("n", NUMBER), ("η_k", NUMBER), ("F_k", FORCE)]
    kept = (0, 1, 2) if request.is_loaded else (0, 2)
    sheet.table([columns[index] for index in kept], ([row[index] for index in kept] for row in rows))
    if request.is_loaded:
        say_stability(sheet, run.buckling.critical)


def _show_numerical(sheet: Worksheet, request: EigenvaluesRequest, run: ColumnBuckling) -> None:
    frame, mode = run.frame, run.modes[0]
    names = [str(number) for number in range(1, len(frame.ends) + 1)]
    sheet.step("Axial forces", "Normalkräfte")
    sheet.say("The compression at the start of each member:", "Die Druckkraft am Anfang jedes Stabes:")
    stiffness = [None if math.isinf(value) else value for value in frame.EI[:, 0].tolist()]
    figures = frame.xy[:-1, 0].tolist(), frame.length.tolist(), stiffness, (-(run.constant + run.scaled)[:, 0]).tolist()
    columns = [("x", LENGTH), ("l", LENGTH), ("EI", BENDING_STIFFNESS), ("N", FORCE)]
    sheet.table([(say("member", "Stab"), None), *columns], zip(names, *figures, strict=True))
    show_numerical(sheet, run.buckling)
    if len(names) <= MOST_LABELLED:
        sheet.figure(draw_column(request, replace(run, modes=(mode,))))
    shown = np.unique(np.linspace(0, len(mode.x) - 1, _STATIONS).round().astype(int))
    size = sheet.printer.notation.units.scale(LENGTH)
    sheet.table(
        [("x", LENGTH), ("w", LENGTH)],
        zip(mode.x[shown].tolist(), (mode.w[shown].round(_DECIMALS) * size).tolist(), strict=True),
    )
    show_checks(sheet, mode.shape, -(run.constant + mode.factor * run.scaled), names)
