"""Writes answers as CSV, with units in the header."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from schemas.wire.body import Json
from schemas.wire.pointer import leaves
from schemas.wire.units import Dimension, UnitSystem
from service.solvers.numerics import budget


@dataclass(frozen=True)
class Table:
    # Each column's name, and a pointer to a value of its dimension if it has one.
    columns: Sequence[tuple[str, str | None]]
    rows: Iterable[Sequence[object]]
    unit_per_row: bool = False  # If true, the first cell of each row is such a pointer.


def to_csv(table: Table, dimension: Callable[[str], Dimension | None], units: UnitSystem) -> str:
    def unit(pointer: str | None) -> str:
        found = dimension(pointer) if pointer else None
        return units.symbol(found) if found else ""

    header = [f"{name} [{unit(pointer)}]" if unit(pointer) else name for name, pointer in table.columns]
    if table.unit_per_row:
        return write_csv([*header, "unit"], ([*row, unit(str(row[0]))] for row in table.rows))
    return write_csv(header, table.rows)


def write_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(inert, header))
    for row in rows:
        budget.check()
        writer.writerow(map(_as_cell, row))
    return text.getvalue()


def _as_cell(value: object) -> object:
    return inert(value) if isinstance(value, str) else str(value).lower() if isinstance(value, bool) else value


def inert(text: str) -> str:
    """Return a text that no spreadsheet runs as a formula, with an apostrophe before it (OWASP, CSV injection)."""
    # Some spreadsheets split at a semicolon or a tab, whatever the quotes say.
    for separator in ";\t":
        text = separator.join("'" + part if _like_formula(part) else part for part in text.split(separator))
    return text


def _like_formula(text: str) -> bool:
    return text.lstrip(' \r\n"').startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠"))


def figures(answer: Json) -> Table:
    rows = (row for row in leaves(answer) if "/units/" not in row[0] and not row[0].startswith("/steps/"))
    return Table([("quantity", None), ("value", None)], rows, unit_per_row=True)


def curve(answer: Json) -> Table:
    return Table([(name, f"/curve/{name}") for name in answer["curve"]], zip(*answer["curve"].values(), strict=True))


def records(answer: Json, name: str) -> Table:
    keys = list(dict.fromkeys(key for record in answer[name] for key in record))
    return Table([(key, f"/{name}/0/{key}") for key in keys], ([row.get(key) for key in keys] for row in answer[name]))


def mode_shapes(answer: Json) -> Table:
    """Return the table of a column's or a beam's modes: x, and then each mode's other fields."""
    shapes = [mode["shape"] for mode in answer["modes"]]
    fields = [(index, name) for index, shape in enumerate(shapes) for name in shape if name != "x"]
    columns = [(f"{name} of mode {index + 1}", f"/modes/{index}/shape/{name}") for index, name in fields]
    rows = zip(shapes[0]["x"], *(shapes[index][name] for index, name in fields), strict=True) if shapes else ()
    return Table([("x", "/modes/0/shape/x"), *columns], rows)


def _station_rows(members: Json) -> Iterator[tuple[object, ...]]:
    for name, member in members.items():
        rows = list(zip(*member["stations"].values(), strict=True))
        for jump in member.get("jumps", ()):  # A jump gets two rows, with no displacements.
            rows += [(jump["s"], *forces, None, None) for forces in zip(jump["N"], jump["V"], jump["M"], strict=True)]
        # The sort is stable, and puts a station at a jump after it, as it has the forces after it.
        for row in (
            sorted(rows, key=lambda row: (float(f"{row[0]:.9g}"), row[-1] is not None)) if "jumps" in member else rows
        ):
            yield name, *row


def by_combination(table: Callable[[Json], Table]) -> Callable[[Json], Table]:
    """Return a function that makes the table of an answer or, where it has combinations, of all of them in one."""

    def joined(answer: Json) -> Table:
        if "combinations" not in answer:
            return table(answer)
        rows = ((name, *row) for name, each in answer["combinations"].items() for row in table(each).rows)
        return Table([("combination", None), *table(answer).columns], rows)

    return joined


def stations(answer: Json) -> Table:
    """Return the table of a frame's stations or, without any, of each member's extremes."""
    if not next(iter(answer["members"].values()))["stations"]["s"]:
        keys = "axial_force", "max_moment", "max_deflection"
        rows = ((name, *(member[key] for key in keys)) for name, member in answer["members"].items())
        return Table([("member", None), *((key, f"/members/0/{key}") for key in keys)], rows)
    columns = [(name, f"/members/0/stations/{name}") for name in next(iter(answer["members"].values()))["stations"]]
    return Table([("member", None), *columns], _station_rows(answer["members"]))


def frame_modes(answer: Json, moves: Sequence[str] = ("ux", "uy")) -> Table:
    columns = [(name, f"/modes/0/members/0/stations/{name}") for name in ("s", *moves)]
    rows = (
        (number, mode["load_factor"], *row)
        for number, mode in enumerate(answer["modes"], 1)
        for row in list(_station_rows(mode["members"])) or [(None,) * (2 + len(moves))]
    )
    return Table([("mode", None), ("load_factor", None), ("member", None), *columns], rows)


def member_checks(answer: Json) -> Table:
    rows = (
        (name, check.get("combination"), kind, check["clause"], check["utilization"])
        for name, member in answer["members"].items()
        for kind, check in member["checks"].items()
    )
    return Table([(name, None) for name in ("member", "combination", "check", "clause", "utilization")], rows)
