"""Makes the tables of a chapter from a solver's numbers."""

from collections.abc import Iterable, Sequence

from schemas.wire.language import say
from schemas.wire.units import NUMBER, Dimension
from service.reports.filing.blocks import Block
from service.reports.filing.findings import Value
from service.reports.printer import Printer
from service.solvers.design.checks import holds

Cell = Value | str | float | None
Heading = str | tuple[str, Dimension]


def utilization(printer: Printer, used: float | None, pointer: str = "") -> Value | None:
    return None if used is None else Value(printer.against(used), pointer=pointer, fails=not holds(used))


def table(
    printer: Printer, key: str, title: str, head: Sequence[Heading], rows: Iterable[tuple[str, Sequence[Cell]]]
) -> Block:
    """Return a table whose numbers are given in SI units. A column that is empty all through is left out."""
    columns = [(each, NUMBER) if isinstance(each, str) else each for each in head]

    def value(cell: Cell, dimension: Dimension) -> Value | None:
        if cell is None or isinstance(cell, Value):
            return cell
        return Value(cell if isinstance(cell, str) else printer.number(printer.converted(cell, dimension)))

    filled = [
        (label, [value(cell, dimension) for cell, (_, dimension) in zip(cells, columns, strict=True)])
        for label, cells in rows
    ]
    kept = [index for index in range(len(columns)) if any(cells[index] for _, cells in filled)]
    return Block(
        title,
        key,
        head=[printer.heading(*columns[index]) for index in kept],
        rows=[(label, [cells[index] for index in kept]) for label, cells in filled],
    )


def side_by_side(*blocks: Block) -> Block:
    return Block(parts=[block for block in blocks if block.rows or block.pairs])


def cut_short(shown: int, count: int) -> list[str]:
    """Return a sentence for a table that does not show all its rows, or none."""
    sentence = say(
        f"The table has the {shown} highest of {count} rows.",
        f"Die Tabelle enthält die {shown} höchsten von {count} Zeilen.",
    )
    return [sentence] * (shown < count)
