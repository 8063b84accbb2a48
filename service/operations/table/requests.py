"""Makes a row's request from its cells and the shared input."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from marshmallow import ValidationError

from schemas.wire import pointer
from schemas.wire.body import Json
from schemas.wire.faults import Coded, Faults, escape
from schemas.wire.fields import Quantity
from schemas.wire.inputs import Part, Switch
from schemas.wire.language import say
from service.calculations.core.calculation import AnyCalculation
from service.calculations.core.errors import Problem
from service.operations.table.cells import NumberStyle
from service.operations.table.headers import Path, Target
from service.operations.table.sheet import Column


def pointer_to(path: Path) -> str:
    return "".join(f"/{escape(str(key))}" for key in path)


def _at(document: Json, path: Path) -> Any:
    with suppress(LookupError):
        return pointer.resolve(document, pointer_to(path)) if path else document
    return None


def _placed(document: Any, path: Path, value: object) -> Any:
    """Return a copy with the value at this path. Unlike `pointer.replaced`, it makes missing lists and entries too."""
    if not path:
        return value
    key, rest = path[0], path[1:]
    if isinstance(key, str):
        members = document if isinstance(document, dict) else {}
        return members | {key: _placed(members.get(key), rest, value)}
    entries = list(document) if isinstance(document, list) else []
    entries += [None] * (key + 1 - len(entries))
    entries[key] = _placed(entries[key], rest, value)
    return entries


def _as_read(part: Part, name: str, value: object) -> Any:
    """Return the usual spelling of a part's shape or preset, or None if the value is none."""
    with suppress(ValidationError):
        return part.kind.WIRE[name].deserialize(value)
    return None


def _path_of(target: Target, value: object) -> Path:
    """Return the field that a cell fills. Under a material it is a preset, and under a section a shape or a name."""
    part = target.field
    if not isinstance(part, Part) or isinstance(part, Switch):
        return target.path
    if "preset" in part.kind.WIRE:
        return *target.path, "preset"
    name = "name" if "name" in part.kind.WIRE else "family"
    return *target.path, "shape" if _as_read(part, "shape", value) else name


@dataclass
class RowRequest:
    sent: Json  # The request as JSON.
    own: dict[Path, object]  # What the row's cells give.
    blank: list[Column]
    # The shared materials whose own values do not apply to this row.
    replaced_materials: list[str] = field(default_factory=list)
    request: Any = None  # The request as it was read.


class RowReader:
    def __init__(self, calculation: AnyCalculation, shared: Json, columns: list[Column], style: NumberStyle) -> None:
        self._calculation, self._shared, self._style = calculation, shared, style
        self._columns = [(column, column.target) for column in columns if column.target]
        self._quantities = {target.path for _, target in self._columns if isinstance(target.field, Quantity)}
        self._applies: dict[object, bool] = {}

    def read(self, row: int) -> RowRequest:
        made = self._from_cells(row)
        for path, value in made.own.items():
            if path[-1] in ("shape", "preset"):
                self._make_room(made, path, value)
        for path, value in made.own.items():
            made.sent = _placed(made.sent, path, value)
        try:
            made.request = self._calculation.read(made.sent)
        except Problem as problem:
            if not (displaced := self._displaced(problem, made.own)):
                raise
            for at in displaced:
                made.sent = pointer.replaced(made.sent, pointer.keys(at), None)
            made.request = self._calculation.read(made.sent)
        return made

    def _from_cells(self, row: int) -> RowRequest:
        made, faults = RowRequest(self._shared, {}, []), Faults()
        for column, target in self._columns:
            if not column.cells[row]:
                made.blank.append(column)
                continue
            try:
                value = self._style.value(column.cells[row], target)
            except ValidationError as error:
                faults.add(target.path, error.messages[0])
                continue
            if made.own.setdefault(path := _path_of(target, value), value) != value:
                detail = say("Another column gives this too.", "Auch eine andere Spalte gibt dies an.")
                faults.add(target.path, Coded("conflict", detail))
            if path[-2:] in (("section", "name"), ("section", "family")):
                made.own.setdefault((*path[:-1], "shape"), "catalogue")
        if faults.tree:
            raise Problem.of_faults(ValidationError(faults.tree))
        return made

    def _make_room(self, made: RowRequest, path: Path, value: object) -> None:
        """Leave out what the shared input says of another section or material than the one that the row names."""
        holder, name = path[:-1], str(path[-1])
        shared = _at(self._shared, holder)
        if not isinstance(shared, dict):
            return
        part = pointer.field_at(self._calculation.request.SCHEMA, pointer_to(holder))
        assert isinstance(part, Part)
        named = _as_read(part, name, value)
        if named is None or named == _as_read(part, name, shared.get(name)):
            return
        if name == "shape" and shared.get("shape") is not None:
            shapes = part.kind.WIRE["shape"].metadata["x_fields"]
            # An unknown field stays, to be refused.
            kept = {key: each for key, each in shared.items() if key in shapes[named] or key not in part.kind.WIRE}
            made.sent = _placed(made.sent, holder, kept)
        elif name == "preset" and (shared.get("preset"), shared.get("E")) != (None, None):
            made.sent = _placed(made.sent, holder, {})
            if shared.keys() != {"preset"}:
                made.replaced_materials.append(".".join(map(str, holder)))

    @staticmethod
    def _displaced(problem: Problem, own: dict[Path, object]) -> list[str]:
        """Return the pointers of shared fields whose alternative the row gives, as `k` is that of `ends`."""
        of_row, displaced = set(map(pointer_to, own)), []
        for at, message in problem.errors:
            if isinstance(message, Coded) and message.code == "conflict":
                names: Any = message.facts["choices"]
                rivals = {f"{at.rpartition('/')[0]}/{name}" for name in names}
                displaced += sorted(rivals - of_row) if rivals & of_row else []
        return displaced

    def left_to_default(self, made: RowRequest) -> list[Column]:
        """Return the columns whose blank cell leaves its field to a default of Knick's, and not to the user's words."""
        return [column for column in made.blank if column.target and self._is_default(made, column.target.path)]

    def _is_default(self, made: RowRequest, path: Path) -> bool:
        # An axis that is left out is restrained as the member is, and a preset stands for all of a material's values.
        if _at(made.sent, path) is not None or path[:2] in (("axes", "y"), ("axes", "z")):
            return False
        if "material" in path and _at(made.sent, (*path[: path.index("material") + 1], "preset")):
            return False
        # Rows that differ only in their numbers have the same fields.
        kind = path, *((at, at in self._quantities or value) for at, value in made.own.items())
        if kind not in self._applies:
            self._applies[kind] = self._would_apply(made.sent, path)
        return self._applies[kind]

    def _would_apply(self, sent: Json, path: Path) -> bool:
        """Tell whether the request could have this field at all, as a circle cannot have a wall."""
        try:
            self._calculation.read(_placed(sent, path, "?"))
        except Problem as problem:
            codes = {(at == pointer_to(path), getattr(message, "code", "")) for at, message in problem.errors}
            return not codes & {(True, "not_applicable"), (True, "conflict"), (False, "conflict")}
        return True
