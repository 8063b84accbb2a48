"""sections/properties."""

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

    section: Section = wire(Part(Section, "The cross-section.", required=True))

    def check(self, faults: Faults) -> None:
        if faults.has("section") and self.section.shape != "custom":
            fit.check_proportions(self.section.sizes, self.section.mid_line, faults, ("section",))


@published("SectionPlace")
class SectionPlace(Schema):
    """A point of a section."""

    y = Value(LENGTH, "To the right.")
    z = Value(LENGTH, "Upward.")


@published("PropertiesAnswer")
class PropertiesAnswer(SectionProperties, Answer):
    """A section's properties in bending and torsion. What a custom section does not give is null."""

    I_max = Value(SECOND_MOMENT, "The greatest second moment of area, about the major principal axis.")
    Iyz = Value(SECOND_MOMENT, "The product of inertia ∫y·z dA.")
    principal_angle = Value(ANGLE, "From y toward z, to the major principal axis.")
    centroid = group(SectionPlace, "From the lower left corner; for plates, in their points' coordinates.", null=True)
    Wel_y = Value(SECTION_MODULUS, "Iy over the distance of the farthest fibre.", null=True)
    Wel_z = Value(SECTION_MODULUS, "Iz over the distance of the farthest fibre.", null=True)
    Wpl_y = Value(SECTION_MODULUS, "The plastic modulus, about the line parallel to y that halves the area.", null=True)
    Wpl_z = Value(SECTION_MODULUS, "The plastic modulus, about the line parallel to z that halves the area.", null=True)
    J = Value(SECOND_MOMENT, "Saint-Venant's torsion constant.", null=True)
    Iw = Value(WARPING_CONSTANT, "The warping constant, about the shear centre.")
    shear_centre = group(SectionPlace, "From the centroid.")
    zj = Value(LENGTH, "zs − ∫z(y² + z²)dA / 2Iy: positive where the larger flange is on top.")
    yj = Value(LENGTH, "ys − ∫y(y² + z²)dA / 2Iz.")
