"""What the models of plane and of space frames share: names, references, cases and combinations."""

from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Literal, Protocol, TypeVar

from schemas.frames.combinations import MAX_CASES, Combination
from schemas.frames.loads import SelfWeight
from schemas.sections.material import Material
from schemas.wire.faults import MAX_FAULTS, MAX_SUGGESTIONS, Coded, Faults, quote
from schemas.wire.inputs import Input
from schemas.wire.language import say
from schemas.wire.names import unknown, unknown_name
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
        self_weight: SelfWeight | Literal[False] | None = None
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
            faults.missing(
                (*path, "case"),
                say(
                    "Is required beside combinations, or nothing would say when this load acts.",
                    "Wird neben Kombinationen benötigt, sonst bliebe offen, wann diese Last wirkt.",
                ),
            )
        if len(cases := self.cases) > MAX_CASES:
            faults.add(
                "combinations",
                Coded(
                    "limit_exceeded",
                    say(
                        f"The loads may have at most {MAX_CASES} cases.",
                        f"Die Lasten dürfen höchstens {MAX_CASES} Lastfälle haben.",
                    ),
                ),
            )
            return
        missing = ((i, case) for i, each in enumerate(self.combinations) for case in each.factors if case not in cases)
        for index, case in islice(missing, MAX_SUGGESTIONS if cases else 0):
            faults.add(("combinations", index, "factors", case), unknown_name("case", case, cases))
        if not any(self.loads):
            faults.add("combinations", say("There are no loads to combine.", "Es gibt keine Lasten zu kombinieren."))

    def _check_weights(self, faults: Faults) -> None:
        if not any(member.material for member in self.members):
            faults.add(
                "self_weight",
                say(
                    "No member has a section and a material, so none has a weight.",
                    "Kein Stab hat Querschnitt und Werkstoff, also hat keiner ein Gewicht.",
                ),
            )
        for index, member in enumerate(self.members):
            if member.material and not member.material.density:
                faults.missing(
                    ("members", index, "material", "density"),
                    say("Is required for self_weight.", "Wird für das Eigengewicht benötigt."),
                )


Named = TypeVar("Named", bound=Identified)


def by_name(entries: tuple[Named, ...], name: str, faults: Faults) -> dict[str, Named]:
    found: dict[str, Named] = {}
    for index, entry in enumerate(entries):
        if found.setdefault(entry.id, entry) is not entry:
            faults.add(
                (name, index, "id"),
                say(f"Duplicate id {quote(entry.id)}.", f"Der Name {quote(entry.id)} kommt doppelt vor."),
            )
    return found


def check_references(
    entries: tuple[Input, ...], name: str, keys: tuple[str, ...], kind: str, known: Collection[str], faults: Faults
) -> bool:
    missing = [(i, key) for i, entry in enumerate(entries) for key in keys if getattr(entry, key) not in known]
    for rank, (index, key) in enumerate(missing):
        wanted = getattr(entries[index], key)
        suggest = rank < MAX_SUGGESTIONS and len(known) <= 500
        faults.add((name, index, key), unknown_name(kind, wanted, known) if suggest else unknown(kind, wanted))
    return not missing
