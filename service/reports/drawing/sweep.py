"""Draws a sweep: one chart for each selected number, with a curve for each combination of the other values."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np

from schemas.wire.language import in_words, say
from schemas.wire.units import NUMBER, Dimension
from service.reports.drawing.canvas import BLUE, GREEN, INK, ORANGE, RED, Box, Canvas, Plain
from service.reports.drawing.chart import Axis, Chart
from service.reports.printer import Printer
from service.reports.wording import Wording

_COLOURS = BLUE, RED, GREEN, ORANGE, "#7a3fb0", "#0b8491", "#8a6d00", INK
_MOST_CHARTS, _MOST_CURVES = 4, 200


@dataclass(frozen=True)
class Column:
    name: str
    dimension: Dimension | None
    values: list[Any]  # Numbers are in the request's units.
    words: str  # The column's name for people.

    @property
    def title(self) -> Plain:
        return Plain(self.words if len(self.words) <= 36 else "…" + self.words[-35:])

    def in_si(self, printer: Printer) -> Any:
        numbers = [value if type(value) in (int, float) else np.nan for value in self.values]
        return np.array(numbers, float) * printer.notation.units.scale(self.dimension or NUMBER)


def _setting(wording: Wording, column: Column, row: int) -> str:
    printer, value = wording.printer, column.values[row]
    if type(value) in (int, float):
        return f"{column.title} = {printer.number(value, 7)} {printer.unit(column.dimension or NUMBER)}".strip()
    return f"{column.title}: {in_words(value) if isinstance(value, str) else value}"


def draw_sweep(wording: Wording, varied: list[Column], selected: list[Column]) -> str | None:
    """Return the sweep's charts as SVG, or None if nothing selected is a number."""
    printer = wording.printer
    along = max(varied, key=lambda column: len(np.unique(column.in_si(printer))))
    others, x = [column for column in varied if column is not along], along.in_si(printer)
    if not np.isfinite(x).any():
        along, others = Column("", None, list(range(len(x))), say("row", "Zeile")), []
        x = along.in_si(printer)
    charts = [column for column in selected if np.isfinite(column.in_si(printer) * np.sign(x)).any()][:_MOST_CHARTS]
    if not charts:
        return None
    curves = defaultdict(list)
    for row in np.argsort(x, kind="stable").tolist():
        curves["; ".join(_setting(wording, other, row) for other in others)].append(row)
    named = list(curves)[: len(_COLOURS)] if others else []
    canvas = Canvas(say("Sweep", "Parameterstudie"), 300 * len(charts) + 20 * len(named) + 16)
    for place, column in enumerate(charts):
        y = column.in_si(printer)
        known = np.isfinite(x) & np.isfinite(y)
        across = Axis(along.title, x[known], along.dimension or NUMBER, from_zero=False)
        chart = Chart(
            canvas,
            Box(10, 300 * place + 6, 740, 290),
            printer,
            across,
            Axis(column.title, y[known], column.dimension or NUMBER),
        )
        for index, rows in enumerate(list(curves.values())[:_MOST_CURVES]):
            colour = _COLOURS[index % len(_COLOURS)]
            # A row that failed leaves a gap.
            runs = [run[known[run]] for run in np.split(np.array(rows), np.flatnonzero(~known[rows]))]
            canvas.lines([chart.points(x[run], y[run]) for run in runs], colour, 1.8)
            for row in rows if len(x) <= 120 else ():
                if known[row]:
                    canvas.dot(chart.at(x[row], y[row]), 2.5, colour, colour)
    for index, name in enumerate(named):
        at = complex(70, 300 * len(charts) + 12 + 20 * index)
        canvas.line([at, at + 22], _COLOURS[index], 2)
        canvas.text(Plain("".join(filter(str.isprintable, name[:52]))), at + 28, align=0)
    return canvas.svg()
