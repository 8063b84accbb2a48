"""What both steel codes need to know of a material and a section."""

from service.solvers.codes.refusals import ColdFormedWall, NotStructuralSteel, TooThick
from service.solvers.sections.materials import Material, at_most
from service.solvers.sections.shapes import Section

_STEEL_MODULI = 190e9, 220e9


def yield_strength(material: Material, section: Section) -> float:
    """A preset's falls with the thickness of the thickest part; one that the user gave is taken as it is."""
    if material.structural_steel is False or not _STEEL_MODULI[0] <= material.E <= _STEEL_MODULI[1]:
        raise NotStructuralSteel
    if section.shape == "plates":
        raise ColdFormedWall
    assert material.yield_strength is not None
    thickness = section.thickest_part
    if not material.yield_by_thickness or thickness is None:
        return material.yield_strength
    for up_to, strength in material.yield_by_thickness:
        if at_most(thickness, up_to):
            return strength
    raise TooThick(material.yield_by_thickness[-1][0] * 1000)
