"""column/size."""

from schemas.columns.check import ColumnCheckAnswer, LoadedMember
from schemas.sections.section import OpenSection
from schemas.wire.answer import Answer, SizeOrName, Value, group, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Quantity
from schemas.wire.inputs import Many, Part, wire
from schemas.wire.language import say
from schemas.wire.units import FORCE, LENGTH


class ColumnSizeRequest(LoadedMember):
    """A uniform column whose size is sought."""

    section: OpenSection = wire(Part(OpenSection, "The shape, with its size left open.", required=True))
    load: float = wire(Quantity(FORCE, "The axial load, positive in compression.", above=0, required=True))
    step: float | None = wire(Quantity(LENGTH, "Sizes can be bought in multiples of this.", above=0), usual=True)
    sizes: tuple[float, ...] = wire(
        Many(Quantity(LENGTH, "A size on offer.", above=0), "The sizes that can be bought.", most=1000, least=1)
    )

    def check(self, faults: Faults) -> None:
        super().check(faults)
        faults.one_of("step", "sizes", required=False)
        if faults.has("section") and self.section.family:
            faults.forbid(("step", "sizes"), say("to a family of the catalogue", "für eine Profilreihe des Katalogs"))


class ColumnSizeAnswer(Answer):
    """The smallest size that passes."""

    dimension = word("What was sized.", ("diameter", "side", "width", "name"))
    required = Value(LENGTH, "The smallest size that passes; null for a family of the catalogue.", null=True)
    required_euler = Value(LENGTH, "The size that Euler's formula alone would give.", null=True)
    chosen = SizeOrName(LENGTH, "The smallest size on offer that passes, or the name of the lightest such section.")
    check = group(ColumnCheckAnswer, "The answer of column/check for the chosen size.")
