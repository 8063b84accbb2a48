"""sections/compare."""

from schemas.sections.section import OpenSection, SectionProperties
from schemas.wire.answer import Answer, Value, several
from schemas.wire.fields import Quantity
from schemas.wire.inputs import Many, wire
from schemas.wire.published import published
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import AREA, NUMBER


@published("CompareRequest")
class CompareRequest(SymbolicRequest):
    """Shapes to compare at equal area."""

    area: float = wire(Quantity(AREA, "The area of each.", above=0, required=True))
    sections: tuple[OpenSection, ...] = wire(
        Many(OpenSection, "The shapes. Of a family, the section nearest in area.", 12, least=1, required=True)
    )


@published("ComparedSection")
class ComparedSection(SectionProperties):
    """One of the compared sections."""

    ratio = Value(NUMBER, "Its Euler load over that of the first.")


@published("CompareAnswer")
class CompareAnswer(Answer):
    """Sections of equal area."""

    sections = several(ComparedSection, "In the order given.")
