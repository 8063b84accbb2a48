"""The query parameters of a request to solve a table, and the limits on a table's size."""

from schemas.wire.fields import Choice, Text
from schemas.wire.inputs import Input, Many, wire
from schemas.wire.pointer import MAX_POINTER_LENGTH

MAX_TABLE_ROWS, MAX_COLUMNS = 10_000, 200


class TableQuery(Input):
    """The options for solving the rows of a table."""

    calculation: str = wire(Text("The calculation for every row, such as 'column/check'.", required=True))
    select: tuple[str, ...] = wire(
        Many(
            Text("A JSON pointer into the answer.", MAX_POINTER_LENGTH),
            "JSON pointers to single values of the answer, to add in place of the calculation's main results.",
            50,
        )
    )
    column: tuple[str, ...] = wire(
        Many(
            Text("A header, an equals sign and a field.", 400),
            "Field that each column contains, as in 'Länge=length'. 'Pos.=' marks a column that is no field.",
            MAX_COLUMNS,
        )
    )
    decimal_mark: str | None = wire(
        Choice("Decimal mark, which settles cells that could be read two ways, such as '1.250'.", (".", ","))
    )
