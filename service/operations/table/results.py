"""The columns that a run adds to a table, named so that the next run can tell them from the user's own."""

from collections.abc import Sequence
from contextlib import suppress

from schemas.wire import pointer
from schemas.wire.language import say
from service.calculations.core.calculation import AnyCalculation
from service.calculations.core.errors import Problem
from service.operations.table.cells import TRUTHS
from service.operations.table.headers import FieldNames, name_and_unit
from service.operations.varying import check_selected

VERDICT_COLUMNS = "passes", "utilization", "warnings", "error"
# It goes before a result whose plain name would be taken for an input, or for a column of the user's.
_PREFIX = "result."


class ResultColumns:
    def __init__(self, calculation: AnyCalculation, selected: Sequence[str], names: FieldNames) -> None:
        self._calculation, self._names = calculation, names
        selected = [each if each.startswith("/") else f"/{each.replace('.', '/')}" for each in selected]
        check_selected(calculation, selected)
        if not (selected or calculation.main_results):
            detail = say(
                f"Is required, since an answer of {calculation.name} has no single main result.",
                f"Wird benötigt, da eine Antwort von {calculation.name} kein einzelnes Hauptergebnis hat.",
            )
            raise Problem.at("/select", detail)
        self.are_selected = bool(selected)
        self.pointers = [
            at for at in dict.fromkeys(selected or calculation.main_results) if at[1:] not in VERDICT_COLUMNS
        ]

    def is_always_shown(self, at: str) -> bool:
        """Tell whether the column stands even where no row has a value. One that only some methods give does not."""
        return self.are_selected or pointer.field_at(self._calculation.answer, at).required

    def _is_result(self, header: str) -> bool:
        name = name_and_unit(header)[0]
        if name.startswith(_PREFIX):
            return True
        with suppress(LookupError):
            pointer.field_at(self._calculation.answer, f"/{name.replace('.', '/')}")
            return not self._names.find(name)
        return False

    def headers(self, units: dict[str, str], own: Sequence[str]) -> list[str]:
        """Return the headers to add after the user's `own`. `units` has the unit for each pointer that is shown.

        Where the user's last column is named like a result, an empty one comes first to show where the results begin.
        """
        taken = {name_and_unit(header)[0].lower() for header in own}
        headers = [""] if self._is_result(own[-1]) else []
        for at, unit in units.items():
            name = ".".join(pointer.keys(at))
            name = name if self._is_result(name) and name.lower() not in taken else _PREFIX + name
            headers.append(f"{name} [{unit}]" if unit else name)
        return [*headers, *(_PREFIX * (name in taken) + name for name in VERDICT_COLUMNS)]

    def of_earlier_run(self, headers: Sequence[str], cells: Sequence[Sequence[str]]) -> set[int]:
        """Return the indices of the column `passes` and of the results on either side of it."""
        names = [header.strip().lower().removeprefix(_PREFIX) for header in headers]
        verdicts = (
            index
            for index in reversed(range(len(names)))
            if names[index] == "passes" and all(not cell or cell.lower() in TRUTHS for cell in cells[index])
        )
        if (first := next(verdicts, None)) is None:
            return set()
        last = first
        while last + 1 < len(names) and names[last + 1] in VERDICT_COLUMNS[1:]:
            last += 1
        while first and self._is_result(headers[first - 1]):
            first -= 1
        has_spacer = first and not names[first - 1] and not any(cells[first - 1])
        return set(range(first - bool(has_spacer), last + 1))
