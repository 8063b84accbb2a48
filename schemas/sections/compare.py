"""The request and the answer of sections/compare, which compares shapes of equal area in buckling."""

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

    area: float = wire(Quantity(AREA, "Area that each section is given.", above=0, required=True))
    sections: tuple[OpenSection, ...] = wire(
        Many(
            OpenSection,
            "Shapes to compare. From a family of the catalogue, the section nearest in area is taken.",
            12,
            least=1,
            required=True,
        )
    )


@published("ComparedSection")
class ComparedSection(SectionProperties):
    """One of the compared sections."""

    ratio = Value(NUMBER, "Euler load of this section divided by that of the first.")


@published("CompareAnswer")
class CompareAnswer(Answer):
    """Sections of equal area."""

    sections = several(ComparedSection, "Sections, in the order given.")
