"""The request and the answer of sections/properties, which gives a cross-section's properties."""

from marshmallow import Schema

from schemas.sections import fit
from schemas.sections.section import Section, SectionProperties
from schemas.wire.answer import Answer, Value, group
from schemas.wire.faults import Faults
from schemas.wire.inputs import Part, wire
from schemas.wire.published import published
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import ANGLE, LENGTH, SECOND_MOMENT, SECTION_MODULUS, WARPING_CONSTANT


@published("PropertiesRequest")
class PropertiesRequest(SymbolicRequest):
    """A cross-section whose properties are sought."""

    section: Section = wire(Part(Section, "Cross-section whose properties are wanted.", required=True))

    def check(self, faults: Faults) -> None:
        if faults.has("section") and self.section.shape != "custom":
            fit.check_proportions(self.section.sizes, self.section.mid_line, faults, ("section",))


@published("SectionPlace")
class SectionPlace(Schema):
    """A point of a section."""

    y = Value(LENGTH, "Coordinate y, positive to the right.")
    z = Value(LENGTH, "Coordinate z, positive upward.")


@published("PropertiesAnswer")
class PropertiesAnswer(SectionProperties, Answer):
    """A section's properties in bending and torsion. What a custom section does not give is null."""

    I_max = Value(SECOND_MOMENT, "Greatest second moment of area, about the major principal axis.")
    Iyz = Value(SECOND_MOMENT, "Product of inertia ∫y·z dA.")
    principal_angle = Value(ANGLE, "Angle from y to the major principal axis, positive toward z.")
    centroid = group(
        SectionPlace,
        "Position of the centroid from the lower left corner. For plates, it is in the coordinates of their points.",
        null=True,
    )
    Wel_y = Value(
        SECTION_MODULUS, "Elastic section modulus about y: Iy divided by the distance of the farthest fibre.", null=True
    )
    Wel_z = Value(
        SECTION_MODULUS, "Elastic section modulus about z: Iz divided by the distance of the farthest fibre.", null=True
    )
    Wpl_y = Value(
        SECTION_MODULUS, "Plastic section modulus about the line parallel to y that halves the area.", null=True
    )
    Wpl_z = Value(
        SECTION_MODULUS, "Plastic section modulus about the line parallel to z that halves the area.", null=True
    )
    J = Value(SECOND_MOMENT, "Saint-Venant's torsion constant J.", null=True)
    Iw = Value(WARPING_CONSTANT, "Warping constant Iw about the shear centre, in length⁶.")
    shear_centre = group(SectionPlace, "Position of the shear centre from the centroid.")
    zj = Value(
        LENGTH, "Monosymmetry constant zj = zs − ∫z(y² + z²)dA / 2Iy. It is positive where the larger flange is on top."
    )
    yj = Value(LENGTH, "Monosymmetry constant yj = ys − ∫y(y² + z²)dA / 2Iz.")
