"""What the models of plane and of space frames share: names, references, cases and combinations."""

from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Protocol, TypeVar

from schemas.frames.combinations import MAX_CASES, Combination
from schemas.frames.loads import SelfWeight
from schemas.sections.material import Material
from schemas.wire.faults import MAX_FAULTS, MAX_SUGGESTIONS, Coded, Faults, quote
from schemas.wire.inputs import Input
from schemas.wire.names import unknown_name
from schemas.wire.symbolic import SymbolicRequest


class Identified(Protocol):
    @property
    def id(self) -> str: ...


class _OfCase(Protocol):
    @property
    def case(self) -> str | None: ...


class _Weighed(Protocol):
    @property
    def material(self) -> Material | None: ...


class Assembled(SymbolicRequest):
    """Each model declares these fields itself, with its own kinds of members and loads."""

    if TYPE_CHECKING:
        members: Sequence[_Weighed] = ()
        self_weight: SelfWeight | None = None
        combinations: tuple[Combination, ...] = ()

    def check_loads(self, faults: Faults) -> None:
        if self.members and self.self_weight:
            self._check_weights(faults)
        if self.combinations and not any(map(faults.failed, ("node_loads", "member_loads", "self_weight"))):
            self._check_combinations(faults)

    @property
    def loads(self) -> Iterator[tuple[tuple[str | int, ...], _OfCase]]:
        """Each with its place in the request."""
        for name in ("node_loads", "member_loads"):
            yield from (((name, index), load) for index, load in enumerate(getattr(self, name)))
        if self.self_weight:
            yield ("self_weight",), self.self_weight

    @property
    def cases(self) -> list[str]:
        return list(dict.fromkeys(load.case for _, load in self.loads if load.case))

    def _check_combinations(self, faults: Faults) -> None:
        by_name(self.combinations, "combinations", faults)
        for path in islice((path for path, load in self.loads if not load.case), MAX_FAULTS):
            faults.add((*path, "case"), "Is required beside combinations, or nothing would say when this load acts.")
        if len(cases := self.cases) > MAX_CASES:
            faults.add("combinations", Coded("limit_exceeded", f"The loads may have at most {MAX_CASES} cases."))
            return
        unknown = ((i, case) for i, each in enumerate(self.combinations) for case in each.factors if case not in cases)
        for index, case in islice(unknown, MAX_SUGGESTIONS if cases else 0):
            faults.add(("combinations", index, "factors", case), unknown_name("case", case, cases))
        if not any(self.loads):
            faults.add("combinations", "There are no loads to combine.")

    def _check_weights(self, faults: Faults) -> None:
        if not any(member.material for member in self.members):
            faults.add("self_weight", "No member has a section and a material, so none has a weight.")
        for index, member in enumerate(self.members):
            if member.material and not member.material.density:
                faults.add(("members", index, "material", "density"), "Is required for self_weight.")


Named = TypeVar("Named", bound=Identified)


def by_name(entries: tuple[Named, ...], name: str, faults: Faults) -> dict[str, Named]:
    found: dict[str, Named] = {}
    for index, entry in enumerate(entries):
        if found.setdefault(entry.id, entry) is not entry:
            faults.add((name, index, "id"), f"Duplicate id {quote(entry.id)}.")
    return found


def check_references(
    entries: tuple[Input, ...], name: str, keys: tuple[str, ...], kind: str, known: Collection[str], faults: Faults
) -> bool:
    unknown = [(i, key) for i, entry in enumerate(entries) for key in keys if getattr(entry, key) not in known]
    for rank, (index, key) in enumerate(unknown):
        wanted = getattr(entries[index], key)
        suggest = rank < MAX_SUGGESTIONS and len(known) <= 500
        message = unknown_name(kind, wanted, known) if suggest else f"Unknown {kind} {quote(wanted)}."
        faults.add((name, index, key), message)
    return not unknown
