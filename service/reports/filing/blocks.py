"""Lays a tree of values out as tables that fit the width of a sheet of paper."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from schemas.wire.language import in_words
from service.reports.filing.findings import Value
from service.reports.filing.values import Named, Node, Record, Rows
from service.solvers.numerics import budget

MOST_ROWS = 5000  # The limit for all results together. The input is always shown whole.
_MOST_COLUMNS = 8
_MOST_INLINE = 4  # A part of a row with more values gets a block of its own.
_MOST_SIDE_BY_SIDE = 5


# The fields whose names are symbols, in the notation that the page sets with subscripts.
_OF_SECTIONS = "Iy", "Iz", "Iyz", "Iw", "iy", "iz", "zj", "yj"
_OF_CHECKS = "C1", "Cb", "Cmy", "Cmz", "CmLT", "B1", "Lb", "Lp", "Lr", "ky", "kz"
_SYMBOLS = {name: f"{name[0]}_{name[1:]}" for name in (*_OF_SECTIONS, *_OF_CHECKS)}
_SYMBOLS |= {f"{letter}{axis}": f"{letter}_{axis}" for letter in "uq" for axis in "xyz"}
_SYMBOLS |= {f"{letter.lower()}{axis}": f"{letter}_{axis}" for letter in "FM" for axis in "xyz"}
_SYMBOLS |= {f"W{kind}_{axis}": f"W_{kind},{axis}" for kind in ("el", "pl") for axis in "yz"}
_SYMBOLS |= {
    "I_min": "I_min",
    "I_max": "I_max",
    "gamma_m0": "γ_M0",
    "gamma_m1": "γ_M1",
    "psi0": "ψ_0",
    "chi": "χ",
    "chi_LT": "χ_LT",
    "nu": "ν",
}


def name_of(key: str) -> str:
    return _SYMBOLS.get(key) or in_words(key)


@dataclass
class Block:
    title: str = ""
    key: str = ""  # It is the same for this block in the next answer, so that the workbench keeps it open or shut.
    pairs: list[tuple[str, Value]] = field(default_factory=list)
    head: list[str] = field(default_factory=list)
    rows: list[tuple[str, list[Value | None]]] = field(default_factory=list)
    left_out: int = 0  # The number of rows that are not shown.
    parts: list["Block"] = field(default_factory=list)


@dataclass
class _Shared:
    """The parts of a table's rows that stand below it. Those that are alike stand once."""

    titles: dict[str, str] = field(default_factory=dict)  # The title of each, by its values.
    others: dict[str, Block] = field(default_factory=dict)  # The parts that are no section or material.
    named: Counter[str] = field(default_factory=Counter)


class Layout:
    def __init__(self, most_rows: float = MOST_ROWS) -> None:
        self.name, self.room = name_of, most_rows

    def block(self, node: Record | Rows | Named, title: str = "", key: str = "") -> Block:
        block = Block(title, key)
        if isinstance(node, Rows):
            self._table(block, node)
        elif key and len(node) > 1 and all(isinstance(each, Record) for each in node.values()):
            self._table(block, {self.name(name): each for name, each in node.items() if isinstance(each, Record)})
        else:
            for name, inner in node.items():
                caption = name if isinstance(node, Named) else self.name(name)
                if isinstance(inner, Value):
                    block.pairs.append((caption, inner))
                    continue
                part = self.block(inner, caption[:1].upper() + caption[1:], f"{key}/{name}")
                if isinstance(inner, Record) and len(part.pairs) == 1 and not part.parts:  # One value needs no heading.
                    block.pairs += [(f"{caption}: {its_name}", value) for its_name, value in part.pairs]
                else:
                    block.parts.append(part)
            self.room -= len(block.pairs)
        return block

    def _table(self, block: Block, records: dict[str, Record]) -> None:
        rows: dict[str, dict[str, Value]] = {}
        shared = _Shared()
        for label, record in records.items():
            budget.check()
            if self.room <= 0:
                block.left_out = len(records) - len(rows)
                break
            self.room -= 1
            label = str(record["id"]) if "id" in record else label
            cells = {key: self._cell(block, label, key, node, shared) for key, node in record.items() if key != "id"}
            rows[label] = {key: cell for key, cell in cells.items() if cell}
        keys = list(dict.fromkeys(key for row in rows.values() for key in row))
        common = [key for key in keys if all(key in row for row in rows.values())]
        of_several = {key for row in rows.values() for key, cell in row.items() if "; " in cell.text}
        if len(keys) + max(len(of_several) - 1, 0) <= _MOST_COLUMNS:  # There is room for one such wide column.
            self._columns(block, rows, keys)
        elif len(rows) <= _MOST_SIDE_BY_SIDE and 2 * len(common) >= len(keys):
            block.head = list(rows)
            block.rows = [(self._heading(key, rows.values()), [row.get(key) for row in rows.values()]) for key in keys]
        else:
            self._columns(block, rows, shown := common[: _MOST_COLUMNS - 2])
            block.head.append(self.name("more"))
            for (_, cells_of_row), row in zip(block.rows, rows.values(), strict=True):
                cells_of_row.append(Value(self._inline(Record({k: v for k, v in row.items() if k not in shown}))))

    def _columns(self, block: Block, rows: dict[str, dict[str, Value]], keys: list[str]) -> None:
        block.head = [self._heading(key, rows.values()) for key in keys]
        block.rows = [(label, [row.get(key) for key in keys]) for label, row in rows.items()]

    def _heading(self, key: str, rows: Iterable[dict[str, Value]]) -> str:
        unit = next((row[key].unit for row in rows if key in row and row[key].unit), "")
        return f"{self.name(key)} [{unit}]" if unit else self.name(key)

    def _cell(self, block: Block, label: str, key: str, node: Node, shared: _Shared) -> Value | None:
        if isinstance(node, Value):
            return node
        is_short = len(node) <= _MOST_INLINE and all(isinstance(each, Value) for each in node.values())
        if isinstance(node, Named) or is_short or key == "haunches":
            return Value(self._inline(node))
        if key not in ("section", "material"):
            if alike := shared.others.get(whole := f"{key} {node!r}"):
                alike.title = f"{alike.title.removesuffix(f': {self.name(key)}')}, {label}: {self.name(key)}"
            else:
                shared.others[whole] = self.block(node, f"{label}: {self.name(key)}", f"{block.key}/{label}/{key}")
                block.parts.append(shared.others[whole])
            return None
        if (whole := repr(node)) not in shared.titles:
            name = str(node.get("name") or node.get("preset") or self.name(key))
            shared.named[name] += 1
            is_numbered = shared.named[name] > 1 or name == self.name(key)
            shared.titles[whole] = f"{name} ({shared.named[name]})" if is_numbered else name
            block.parts.append(self.block(node, shared.titles[whole], f"{block.key}/{label}/{key}"))
        return Value(shared.titles[whole])

    def _inline(self, node: Record | Rows | Named) -> str:
        texts = {key: each if isinstance(each, Value) else f"({self._inline(each)})" for key, each in node.items()}
        return "; ".join(f"{key if isinstance(node, Named) else self.name(key)}: {each}" for key, each in texts.items())
