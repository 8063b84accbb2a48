"""The operation sweep: one request, solved for every combination of some of its values."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import orjson

from schemas.operations.many import Range, SweepAnswer, SweepRequest
from schemas.wire import pointer
from schemas.wire.answer import Figures
from schemas.wire.faults import escape
from schemas.wire.language import say, speaking
from schemas.wire.units import Dimension
from service.calculations.core.calculation import (
    MAX_ANSWER_BYTES,
    AnyCalculation,
    AnySolved,
    Calculation,
    Outcome,
    Solved,
    units_of,
)
from service.calculations.core.errors import Problem
from service.calculations.core.left_behind import LeftBehind
from service.calculations.registry import calculation_named
from service.operations.filing import wording_of
from service.operations.rows import Row, solve_together
from service.operations.sharing import inheriting, warn_of_half_units
from service.operations.tally import Tally
from service.operations.varying import VariedQuantity, check_rows, check_selected
from service.reports.drawing.sweep import Column, draw_sweep
from service.reports.filing.blocks import Layout
from service.reports.filing.chapters import given, input_chapter, results_chapter
from service.reports.filing.page import Page, to_html
from service.reports.filing.values import swept
from service.reports.tables import write_csv
from service.solvers.numerics import budget


@dataclass(frozen=True)
class Sweep:
    first: AnySolved  # The first row that has an answer, without its outcome, which may be large.
    tally: Tally
    # Each row's varied values as the calculation read them, with quantities in the first row's units.
    varied: list[list[Any]]


def _check_pointers(request: SweepRequest, calculation: AnyCalculation) -> None:
    for path in request.vary:
        try:
            pointer.field_at(calculation.request.SCHEMA, path)
            pointer.replaced(request.input, pointer.keys(path), None)
        except LookupError:
            raise Problem.at(
                f"/vary/{escape(path)}", say("The input has no such field.", "Die Eingabe hat kein solches Feld.")
            ) from None
        if path.startswith("/units"):
            raise Problem.at(
                f"/vary/{escape(path)}", say("All rows have the same units.", "Alle Zeilen haben dieselben Einheiten.")
            )
    check_selected(calculation, request.select)


def _values(request: SweepRequest, calculation: AnyCalculation) -> list[list[tuple[Any, Any]]]:
    """Return the values for each varied pointer, each as the rows show it and as it stands in the request."""
    lists, data = list[list[tuple[Any, Any]]](), inheriting(request.input, request.shared)
    for path, values in request.vary.items():
        if isinstance(values, Range):
            varied = VariedQuantity(calculation, data, path, at := f"/vary/{escape(path)}", or_count=True)
            lists.append([(value, varied.as_input(value)) for value in varied.values_in(values, at)])
        else:
            lists.append([(value, value) for value in values])
    check_rows(rows := math.prod(map(len, lists)), "/vary")
    echoed = sum(len(orjson.dumps([shown for shown, _ in values])) * rows // len(values) for values in lists)
    if echoed > MAX_ANSWER_BYTES // 2:
        raise Problem.at(
            "/vary",
            say(
                "Repeated in every row, these values make the answer too large.",
                "In jeder Zeile wiederholt, machen diese Werte die Antwort zu groß.",
            ),
            "limit_exceeded",
        )
    return lists


def _input_dimension(solved: AnySolved, path: str) -> Dimension | None:
    if symbol := pointer.symbol_at(solved.request.symbols, path):
        return symbol.shown_dimension
    return None if path == "/stop/displacement" else pointer.dimension_at(solved.calculation.request.SCHEMA, path)


def _as_read(solved: AnySolved, path: str, given: Any) -> Any:
    if isinstance(given, str) and (dimension := _input_dimension(solved, path)):
        with suppress(LookupError):
            symbol = pointer.symbol_at(solved.request.symbols, path)
            if isinstance(read := symbol.value if symbol else pointer.value_at(solved.request, path), float):
                return float(f"{read / solved.units.scale(dimension):.15g}")
    return given


def solve(request: SweepRequest) -> Outcome[Sweep]:
    calculation, paths, select = calculation_named(request.calculation), list(request.vary), request.select
    _check_pointers(request, calculation)
    in_symbols = bool({"/formula", "/equation"} & set(select))
    rows, varied, failures, found = list[list[Any]](), [], [], set[str]()
    first: AnySolved | None = None
    first_problem, doubts, tally = None, dict[str, list[Any]](), Tally()
    left_behind = LeftBehind(calculation, inheriting(request.input, request.shared))

    def solved(inputs: Sequence[Any]) -> AnySolved:
        each = replace(calculation.run(_varied(request, paths, inputs)), in_symbols=in_symbols)
        left_behind.warn(each.outcome, each.request)
        return each

    lists = _values(request, calculation)
    shown, inputs = (list(product(*([pair[side] for pair in each] for each in lists))) for side in (0, 1))
    together = solve_together(inputs, solved, select) if calculation.takes_cases and not in_symbols else {}
    for index, values in enumerate(shown):
        row = together.get(index)
        try:
            # The first answer, and the first warning of each kind, are shown whole.
            if row is None or first is None or any(warning["code"] not in doubts for warning in row.warnings):
                budget.check()
                row = Row.of(solved(inputs[index]), select)
        except Problem as problem:
            budget.check()
            first_problem = first_problem or problem
            failures.append({"row": index, "code": problem.code, "detail": problem.detail[:300]})
            varied.append(list(values))
            tally.refused += 1
            rows.append([*values, *[None] * len(select)])
            continue
        first = first or row.solved
        tally.count(row.passes)
        found.update(row.cells)
        varied.append([_as_read(row.solved, path, value) for path, value in zip(paths, values, strict=True)])
        for warning in row.warnings:
            doubts.setdefault(warning["code"], [warning["detail"]]).append(index)
        rows.append([*values, *map(row.cells.get, select)])
    if first is None:
        assert first_problem is not None
        raise first_problem.inside("/input")
    table: Figures = {"columns": [*paths, *select], "rows": rows, "failures": failures, "units": units_of(first.units)}
    outcome = Outcome(table, Sweep(first, tally, varied))
    warn_of_half_units(outcome, request.input, request.shared)
    for code, (detail, *where) in doubts.items():
        outcome.warn(
            code,
            say(
                f"In {len(where)} of {len(rows)} rows, first in row {where[0]}: {detail}",
                f"In {len(where)} von {len(rows)} Zeilen, zuerst in Zeile {where[0]}: {detail}",
            ),
        )
    if failures:
        outcome.warn(
            "rows_failed",
            say(
                f"{len(failures)} of {len(rows)} rows were refused, and their results are null. See `failures`.",
                f"{len(failures)} von {len(rows)} Zeilen wurden abgelehnt und enthalten null; siehe failures.",
            ),
        )
    if missing := [path for path in select if path not in found]:
        outcome.warn(
            "nothing_selected",
            say(f"No row's answer has {', '.join(missing)}.", f"Die Antwort keiner Zeile hat {', '.join(missing)}."),
        )
    return outcome


def _varied(request: SweepRequest, paths: list[str], values: Sequence[Any]) -> Any:
    data = request.input | {"explain": False}
    for path, value in zip(paths, values, strict=True):
        try:
            data = pointer.replaced(data, pointer.keys(path), value)
        except LookupError:
            raise Problem.at(
                path,
                say(
                    "Another varied value leaves no place for this one.",
                    "Ein anderer variierter Wert lässt für diesen keinen Platz.",
                ),
            ) from None
    return inheriting(data, request.shared)


def _columns(solved: Solved[SweepRequest, Sweep]) -> list[Column]:
    run, place = solved.outcome.run, wording_of(solved.outcome.run.first).place
    rows = solved.answer["rows"]

    def selected(index: int) -> list[Any]:
        """Return one selected column.

        The only list among its values is that of the warnings' codes, which is joined.
        """
        return [" ".join(cell) if isinstance(cell := row[index], list) else cell for row in rows]

    count, given, found = len(solved.request.vary), run.first.calculation.request.SCHEMA, run.first.calculation.answer
    return [
        Column(path, _input_dimension(run.first, path), [row[index] for row in run.varied], place(given, path))
        if index < count
        else Column(path, run.first.dimension(path), selected(index), place(found, path))
        for index, path in enumerate(solved.answer["columns"])
    ]


def _csv(solved: Solved[SweepRequest, Sweep]) -> str:
    printer, columns = wording_of(solved.outcome.run.first).printer, _columns(solved)
    header = [printer.heading(column.name, column.dimension) if column.dimension else column.name for column in columns]
    cells = (
        [orjson.dumps(v).decode() if isinstance(v, dict | list) else v for v in column.values] for column in columns
    )
    return write_csv(header, zip(*cells, strict=True))


def _picture(solved: Solved[SweepRequest, Sweep]) -> str | None:
    columns, count = _columns(solved), len(solved.request.vary)
    return draw_sweep(wording_of(solved.outcome.run.first), columns[:count], columns[count:])


def _page(solved: Solved[SweepRequest, Sweep]) -> str:
    first, answer, columns = solved.outcome.run.first, solved.answer, _columns(solved)
    wording, presentation, count = wording_of(first), first.calculation.presentation, len(solved.request.vary)
    assert presentation
    varied, selected = (", ".join(column.words for column in part) for part in (columns[:count], columns[count:]))
    first_row = (
        "The input is that of the first row that has an answer. Rows count from 0, as in the warnings.",
        "Die Eingabe ist die der ersten Zeile, die eine Antwort hat. Die Zeilen zählen ab 0, wie in den Warnungen.",
    )
    page = Page(
        units=first.units,
        title=say(*presentation.title),
        route="/v1/sweep",
        headline=f"{say('Sweep', 'Parameterstudie')}: {selected} {say('against', 'über')} {varied}",
        warnings=answer["warnings"],
        project=solved.request.project or first.request.project,
        assumptions=[say(*words) for words in (first_row, *presentation.assumptions)],
        picture=_picture(solved) or "",
        chapters=[
            input_chapter(given(first.request, wording)),
            results_chapter(Layout().block(swept(columns, answer["failures"], wording))),
        ],
    )
    return to_html(page)


def _svg(solved: Solved[SweepRequest, Sweep]) -> str:
    if picture := _picture(solved):
        return picture
    raise Problem.at(
        "/select",
        say("A plot needs at least one selected number.", "Ein Diagramm braucht mindestens eine gewählte Zahl."),
    )


def _in_its_language(render: Callable[[AnySolved], str]) -> Callable[[AnySolved], str]:
    """Word a picture or a page in the language of the problem that is varied, which may have one of its own."""

    def rendered(solved: AnySolved) -> str:
        with speaking(solved.outcome.run.first.request.notation.language):
            return render(solved)

    return rendered


SWEEP = Calculation(
    name="sweep",
    summary="One calculation over every combination of some values",
    subject="many",
    request=SweepRequest,
    answer=SweepAnswer,
    solve=solve,
    other_formats={"svg": _in_its_language(_svg), "csv": _csv, "html": _in_its_language(_page)},
    examples={
        "length-and-ends": ("The critical load against length and ends", "Die Knicklast über Länge und Lagerung"),
    },
)
