"""The stiffness of a column's segment or a frame's member."""

from schemas.sections.material import Material
from schemas.sections.section import Section
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Flag, Part, Quantity
from schemas.wire.request import Input, Values, forbid, need
from schemas.wire.units import BENDING_STIFFNESS, FORCE, NUMBER, STRESS

MAX_MEMBERS = 5000
MAX_MODES = 50


class Bar(Input):
    EI = Quantity(BENDING_STIFFNESS, "The bending stiffness; of a taper, at the start.", above=0)
    rigid = Flag("A bar that neither bends nor stretches.")
    section = Part(Section, "With `material`, in place of the stiffnesses.")
    material = Part(Material, "With `section`, in place of the stiffnesses.")
    axis = Choice("The axis about which the section bends; y unless given.", ("y", "z"))
    foundation = Quantity(STRESS, "An elastic foundation: force per length per deflection.", at_least=0)
    shear_stiffness = Quantity(FORCE, "G times the shear area, by Engesser's theory.", above=0)
    EI_end = Quantity(BENDING_STIFFNESS, "The bending stiffness at the end of a taper.", above=0)
    taper_exponent = Quantity(NUMBER, "EI to the power 1/this is linear; 1 unless given.", at_least=0.1, at_most=100)

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        if "rigid" not in values:
            return None
        if values["rigid"]:
            elastic = "EI", "EA", "section", "material", "axis", "shear_stiffness", "EI_end", "taper_exponent", "bow"
            return forbid(elastic, given, faults, "to a rigid bar")
        if "EI" in given:
            forbid(("section", "material", "axis"), given, faults, "beside EI")
        elif "section" in given or "material" in given:
            need(("section", "material"), given, faults, "unless EI is given")
            forbid(("EA",), given, faults, "beside a section, which gives it")
        else:
            faults.add("EI", "Give EI, or section and material, or rigid: true.")
        return None
