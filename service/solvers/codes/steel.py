"""What both steel codes need to know of a material and a section."""

from dataclasses import dataclass

from service.solvers.materials import ROUNDING, Material
from service.solvers.refusal import Refusal
from service.solvers.sections import Section

_STEEL_MODULI = 190e9, 220e9


@dataclass(frozen=True)
class Plate:
    """Equal flat parts of a section that may buckle locally."""

    name: str  # web, flange, wall
    count: int
    width: float
    thickness: float

    @property
    def ratio(self) -> float:
        return self.width / self.thickness

    @property
    def area(self) -> float:
        return self.count * self.width * self.thickness


def yield_strength(material: Material, section: Section) -> float:
    """A preset's falls with the thickness of the thickest part; one that the user gave is taken as it is."""
    if material.structural_steel is False or not _STEEL_MODULI[0] <= material.E <= _STEEL_MODULI[1]:
        raise Refusal("not_structural_steel")
    assert material.yield_strength is not None
    thickness = section.thickest_part
    if not material.yield_by_thickness or thickness is None:
        return material.yield_strength
    for up_to, strength in material.yield_by_thickness:
        if at_most(thickness, up_to):
            return strength
    raise Refusal("too_thick", limit=material.yield_by_thickness[-1][0] * 1000)


def at_most(value: float, limit: float) -> bool:
    """A dimension that is on a table's limit stays on it after a conversion of units."""
    return value <= limit * (1 + ROUNDING)


def manufacture(section: Section) -> str | None:
    """As given; else an I with root radii is rolled, and the rest is made in the way that carries least."""
    if section.manufacture or section.shape not in ("i", "tube", "box"):
        return section.manufacture
    if section.shape == "i":
        return "rolled" if section.dimensions["root_radius"] else "welded"
    return "cold-formed"


def box_walls(section: Section) -> list[Plate]:
    """Flat widths: b − 3t (EN 1993-1-5, 4.4(2); AISC 360, B4.1b(d)), or more where the corners are sharper."""
    size = section.dimensions
    thickness = size["thickness"]
    corners = min(2 * (thickness + size.get("inner_radius", 0)), 3 * thickness)
    return [Plate("wall", 2, max(size[side] - corners, 0), thickness) for side in ("height", "width")]


def clear_web(section: Section) -> Plate:
    size = section.dimensions
    fillets = size["root_radius"] * (manufacture(section) == "rolled")
    return Plate("web", 1, size["height"] - 2 * (size["flange_thickness"] + fillets), size["web_thickness"])
