"""Collects the steps of a worked solution."""

from collections.abc import Iterable, Sequence

from schemas.wire.quantity import Notation
from schemas.wire.units import NUMBER, Dimension
from service.reports.typesetting.formula import Formula, Given, Style, latex_text, to_latex
from service.reports.typesetting.mathml import to_mathml
from service.reports.voice import Voice

Cell = str | float | None
_MOST_ROWS = 60


class Worksheet:
    def __init__(self, notation: Notation) -> None:
        self.voice = Voice(notation)
        self.shown: list[tuple[Given, Formula]] = []
        self._steps: list[tuple[str, list[str], list[str]]] = []

    def step(self, english: str, german: str) -> None:
        self._steps.append((self.voice(english, german), [], []))

    def say(self, english: str, german: str) -> None:
        self._steps[-1][1].append(self.voice(english, german))
        self._steps[-1][2].append("")

    def line(self, text: str, latex: str | None = None) -> None:
        """A line of mathematics in our own notation."""
        self._steps[-1][1].append(text)
        self._steps[-1][2].append(latex or to_latex(text))

    def _both(self, parts: Sequence[tuple[Formula, bool] | str]) -> None:
        """A line made of signs, and of formulas in symbols (False) or in numbers (True)."""
        text, latex = (
            " ".join(
                (to_latex(part) if latex else part)
                if isinstance(part, str)
                else part[0].written(Style(self.voice, latex, part[1]))
                for part in parts
            )
            for latex in (False, True)
        )
        self.line(text, latex)

    def state(self, symbol: str, value: float, dimension: Dimension = NUMBER) -> Given:
        given = Given(symbol, value, dimension)
        self._both([(given, False), "=", (given, True)])
        return given

    def show(self, symbol: str, formula: Formula, value: float, dimension: Dimension = NUMBER) -> Given:
        """The formula, its numbers, and the solver's result."""
        result = Given(symbol, value, dimension)
        self.shown.append((result, formula))
        working = [] if isinstance(formula, Given) else [(formula, True), "="]
        self._both([(result, False), "=", (formula, False), "=", *working, (result, True)])  # type: ignore[list-item]
        return result

    def compare(self, left: Given, right: Given, equal_is_less: bool = True) -> None:
        close = abs(left.value - right.value) <= 1e-11 * abs(right.value)
        less = equal_is_less if close else left.value < right.value
        sign = ("≤" if less else ">") if equal_is_less else ("<" if less else "≥")
        other: list[tuple[Formula, bool] | str] = (
            [(right, False), "=", (right, True)] if right.symbol else [(right, True)]
        )
        self._both([(left, False), "=", (left, True), sign, *other])

    def table(self, columns: Sequence[tuple[str, Dimension | None]], rows: Iterable[Sequence[Cell]]) -> None:
        """A column with no dimension holds words, which may be a user's; the others are headed by a symbol."""
        voice = self.voice
        text = [[voice.heading(name, dimension) if dimension else name for name, dimension in columns]]
        latex = [[self._latex_heading(name, dimension) for name, dimension in columns]]
        rows = list(rows)
        for row in rows[:_MOST_ROWS]:
            cells = [
                voice.number(voice.converted(cell, dimension)) if dimension and isinstance(cell, float | int) else cell
                for cell, (_, dimension) in zip(row, columns, strict=True)
            ]
            text.append([str(cell or "-") for cell in cells])
            latex.append([to_latex(c) if d else latex_text(c) for c, (_, d) in zip(text[-1], columns, strict=True)])
        head, *body = (" & ".join(row) for row in latex)
        array = rf"\begin{{array}}{{{'r' * len(columns)}}}{head} \\ \hline " + r" \\ ".join(body) + r"\end{array}"
        self.line("\n".join(" | ".join(row) for row in text), array)
        if (more := len(rows) - _MOST_ROWS) > 0:
            self.say(f"The answer lists {more} more.", f"Die Antwort enthält {more} weitere.")

    def _latex_heading(self, name: str, dimension: Dimension | None) -> str:
        if dimension is None:
            return latex_text(name)
        unit = self.voice.unit(dimension)
        return to_latex(name) + (rf"\,\mathrm{{[{to_latex(unit)}]}}" if unit else "")

    def matrix(self, symbol: str, rows: Iterable[Iterable[float]], dimension: Dimension) -> None:
        voice = self.voice
        cells = [[voice.number(voice.converted(value, dimension), 7) for value in row] for row in rows]
        unit, latex = voice.unit(dimension), r" \\ ".join(" & ".join(map(to_latex, row)) for row in cells)
        self.line(
            f"{symbol} = [{' '.join('[' + '; '.join(row) + ']' for row in cells)}] {unit}",
            rf"\mathbf{{{symbol}}} = \begin{{bmatrix}}{latex}\end{{bmatrix}}\,\mathrm{{{to_latex(unit)}}}",
        )

    def steps(self, mathml: bool = False) -> list[dict[str, str]]:
        return [
            {"title": title, "text": "\n".join(text), "latex": _stacked(filter(None, latex))}
            | ({"mathml": to_mathml(zip(text, latex, strict=True))} if mathml else {})
            for title, text, latex in self._steps
        ]


def _stacked(formulas: Iterable[str]) -> str:
    lines = list(formulas)
    if len(lines) == 1:
        return lines[0]
    return r"\begin{array}{l}" + r" \\[0.8em] ".join(rf"\displaystyle {line}" for line in lines) + r"\end{array}"
