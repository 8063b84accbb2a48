"""Collects the steps of a worked solution."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy, deepcopy
from dataclasses import dataclass, field

from schemas.wire.formulas.symbols import Expressed, Symbols, shown
from schemas.wire.formulas.tree import names_in
from schemas.wire.language import say
from schemas.wire.quantity import Notation
from schemas.wire.units import ANGLE, DEGREES, NUMBER, Dimension
from service.reports.printer import Printer
from service.reports.typesetting.formula import Formula, Given, Style, latex_text, to_latex
from service.reports.typesetting.letters import Letters
from service.reports.typesetting.mathml import to_mathml
from service.reports.typesetting.typed import in_symbols
from service.solvers.numerics import budget

Cell = str | float | Formula | None
_MOST_ROWS = 60


@dataclass
class _Step:
    title: str
    text: list[str] = field(default_factory=list)
    # The LaTeX of each line of the text, or an empty string for a line of words.
    latex: list[str] = field(default_factory=list)
    figure: str = ""


class Worksheet:
    def __init__(self, notation: Notation) -> None:
        self.printer, self.letters = Printer(notation), Letters(notation.language)
        self.shown: list[tuple[Given, Formula]] = []
        self._steps: list[_Step] = []

    @contextmanager
    def attempt(self, failure: type[Exception]) -> Iterator[None]:
        """Restore the sheet to its present state if the block raises `failure`."""
        steps, shown, letters = len(self._steps), len(self.shown), deepcopy(self.letters)
        try:
            yield
        except failure:
            del self._steps[steps:], self.shown[shown:]
            self.letters = letters

    def step(self, english: str, german: str) -> None:
        self._steps.append(_Step(say(english, german)))

    def _add(self, text: str, latex: str) -> None:
        budget.check()
        self._steps[-1].text.append(text)
        self._steps[-1].latex.append(latex)

    def say(self, english: str, german: str) -> None:
        self._add(say(english, german), "")

    def figure(self, svg: str) -> None:
        self._steps[-1].figure = svg

    def line(self, text: str) -> None:
        """Write a line of mathematics in Knick's notation, with the usual letters."""
        text = self.letters(text)
        self._add(text, to_latex(text))

    def text_of(self, formula: Formula, latex: bool = False, numbers: bool = False) -> str:
        return formula.written(Style(self.printer, latex, numbers, self.letters))

    def _both(self, parts: Sequence[tuple[Formula, bool] | str]) -> None:
        """Write a line of signs, and of formulas that are marked to be in symbols (False) or in numbers (True)."""

        def written(part: tuple[Formula, bool] | str, latex: bool) -> str:
            if isinstance(part, str):
                return to_latex(self.letters(part)) if latex else self.letters(part)
            return self.text_of(part[0], latex, part[1])

        self._add(*(" ".join(written(part, latex) for part in parts) for latex in (False, True)))

    def write(self, *parts: Formula | str) -> None:
        """Write a line in symbols, made of formulas with Knick's notation between them."""
        self._both([part if isinstance(part, str) else (part, False) for part in parts])

    def side_by_side(self, equations: Iterable[tuple[Formula, Formula]]) -> None:
        """Write short equations on one line. Each is given by its two sides."""

        def written(left: Formula, right: Formula, latex: bool) -> str:
            return f"{self.text_of(left, latex)} = {self.text_of(right, latex)}"

        pairs = list(equations)
        self._add(
            *(gap.join(written(*each, latex) for each in pairs) for gap, latex in ((",  ", False), (r",\quad ", True)))
        )

    def adopt(self, symbols: Symbols | None, usual: Mapping[str, float | None]) -> None:
        """Open the sheet with the user's symbols for these quantities, which take the place of the usual letters."""
        given = {letter: value for letter, value in usual.items() if isinstance(value, Expressed)}
        if not (symbols and given):
            return
        self.step("Given", "Gegeben")
        used = set().union(*(names_in(value.formula) for value in given.values()))
        self.letters.take(map(shown, used))
        for name in filter(used.__contains__, symbols):
            self.give(in_symbols(name, symbols))
        for letter, value in given.items():
            if isinstance(value.formula, str):
                self.letters.adopt(letter, shown(value.formula))
            else:
                dimension = DEGREES if value.dimension is ANGLE else value.dimension
                self.show(letter, in_symbols(value.formula, symbols), value, dimension)

    def open_with(self, symbols: Symbols | None, quantities: Mapping[str, tuple[float, Dimension]]) -> dict[str, Given]:
        """Open the sheet with these quantities, under the user's symbols where there are any. Zeros are left out."""
        steps = len(self._steps)
        self.adopt(symbols, {letter: value for letter, (value, _) in quantities.items() if value})
        if len(self._steps) == steps:
            self.step("Given", "Gegeben")
        for letter, (value, dimension) in quantities.items():
            if value and not isinstance(value, Expressed):
                self.state(letter, value, dimension)
        return {letter: Given(letter, *quantity) for letter, quantity in quantities.items()}

    def give(self, given: Formula) -> None:
        self._both([(given, False), "=", (given, True)])

    def state(self, symbol: str, value: float, dimension: Dimension = NUMBER) -> Given:
        given = Given(symbol, value, dimension)
        self.give(given)
        return given

    def show(self, symbol: str, formula: Formula, value: float, dimension: Dimension = NUMBER) -> Given:
        """Write a formula, its numbers and the solver's result, and return that result for later formulas."""
        result = Given(symbol, value, dimension)
        self.shown.append((result, formula))
        working = [] if isinstance(formula, Given) else [(formula, True), "="]
        self._both([(result, False), "=", (formula, False), "=", *working, (result, True)])  # type: ignore[list-item]
        return result

    def compare(self, left: Given, right: Given, equal_is_less: bool = True, tolerance: float = 1e-11) -> None:
        close = abs(left.value - right.value) <= tolerance * abs(right.value)
        less = equal_is_less if close else left.value < right.value
        sign = ("≤" if less else ">") if equal_is_less else ("<" if less else "≥")
        left, right, printer = copy(left), copy(right), self.printer
        first, second = (printer.converted(each.value, each.dimension) for each in (left, right))
        left.digits = right.digits = printer.digits_to_differ(first, second, printer.digits)
        other: list[tuple[Formula, bool] | str] = (
            [(right, False), "=", (right, True)] if right.symbol else [(right, True)]
        )
        self._both([(left, False), "=", (left, True), sign, *other])

    def table(self, heads: Sequence[tuple[str | Formula, Dimension | None]], rows: Iterable[Sequence[Cell]]) -> None:
        """Write a table. A column with no dimension has words, which may be a user's. The others have a symbol."""
        printer = self.printer
        columns = [
            (self.text_of(name) if isinstance(name, Formula) else self.letters(name) if dimension else name, dimension)
            for name, dimension in heads
        ]
        text = [[printer.heading(name, dimension) if dimension else name for name, dimension in columns]]
        latex = [[self._latex_heading(name, dimension) for name, dimension in columns]]
        rows = list(rows)
        for row in rows[:_MOST_ROWS]:
            cells = [self._cell(cell, dimension) for cell, (_, dimension) in zip(row, columns, strict=True)]
            text.append([plain for plain, _ in cells])
            latex.append([typeset for _, typeset in cells])
        head, *body = (" & ".join(row) for row in latex)
        array = rf"\begin{{array}}{{{'r' * len(columns)}}}{head} \\ \hline " + r" \\ ".join(body) + r"\end{array}"
        self._add("\n".join(" | ".join(row) for row in text), array)
        if (more := len(rows) - _MOST_ROWS) > 0:
            self.say(f"The answer lists {more} more.", f"Die Antwort enthält {more} weitere.")

    def _cell(self, cell: Cell, dimension: Dimension | None) -> tuple[str, str]:
        if isinstance(cell, Formula):
            return self.text_of(cell), self.text_of(cell, latex=True)
        is_number = dimension and isinstance(cell, float | int)
        text = str(cell or "-")
        if is_number:
            value, printer = self.printer.converted(float(cell or 0), dimension or NUMBER), self.printer
            text = printer.against(value, 1, printer.digits) if dimension is NUMBER else printer.number(value)
        return text, to_latex(text) if dimension else latex_text(text)

    def _latex_heading(self, name: str, dimension: Dimension | None) -> str:
        if dimension is None:
            return latex_text(name)
        unit = self.printer.unit(dimension)
        return to_latex(name) + (rf"\,\mathrm{{[{to_latex(unit)}]}}" if unit else "")

    def matrix(self, rows: Sequence[Sequence[Formula]], times: Sequence[Formula] = ()) -> None:
        """Write the equations matrix·vector = 0 or, with no vector, the matrix's determinant set to 0."""
        text, latex = ([[self.text_of(cell, latex) for cell in row] for row in rows] for latex in (False, True))
        plain = f"[{' '.join('[' + '; '.join(row) + ']' for row in text)}]"
        body = r" \\ ".join(" & ".join(rf"\displaystyle {cell}" for cell in row) for row in latex)
        if not times:
            return self._add(f"det{plain} = 0", rf"\left|\begin{{matrix}}{body}\end{{matrix}}\right| = 0")
        vector = r" \\ ".join(self.text_of(entry, latex=True) for entry in times)
        return self._add(
            f"{plain}·[{'; '.join(map(self.text_of, times))}] = 0",
            rf"\begin{{bmatrix}}{body}\end{{bmatrix}}\begin{{bmatrix}}{vector}\end{{bmatrix}} = 0",
        )

    def steps(self, mathml: bool = False) -> list[dict[str, str]]:
        for_page = self.printer.notation.for_page
        return [
            {"title": step.title, "text": "\n".join(step.text), "latex": _stacked(filter(None, step.latex))}
            | ({"mathml": to_mathml(zip(step.text, step.latex, strict=True), for_page)} if mathml else {})
            | ({"figure": step.figure} if step.figure else {})
            for step in self._steps
        ]


def _stacked(formulas: Iterable[str]) -> str:
    lines = list(formulas)
    if len(lines) == 1:
        return lines[0]
    return r"\begin{array}{l}" + r" \\[0.8em] ".join(rf"\displaystyle {line}" for line in lines) + r"\end{array}"
