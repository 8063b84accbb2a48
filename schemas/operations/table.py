"""What is asked of a table beside its file, and a table's limits."""

from schemas.wire.fields import Choice, Text
from schemas.wire.inputs import Input, Many, wire
from schemas.wire.pointer import MAX_POINTER_LENGTH

MAX_TABLE_ROWS, MAX_COLUMNS = 10_000, 200


class TableQuery(Input):
    """How to solve the rows of a table."""

    calculation: str = wire(Text("The calculation for every row, such as 'column/check'.", required=True))
    select: tuple[str, ...] = wire(
        Many(
            Text("A pointer.", MAX_POINTER_LENGTH),
            "JSON pointers to single values of the answer, to add in place of the calculation's main results.",
            50,
        )
    )
    column: tuple[str, ...] = wire(
        Many(
            Text("A header, an equals sign and a field.", 400),
            "The field that a column holds, as in 'Länge=length'. 'Pos.=' says that it holds none.",
            MAX_COLUMNS,
        )
    )
    decimal_mark: str | None = wire(Choice("Settles cells that could be read two ways, such as '1.250'.", (".", ",")))
