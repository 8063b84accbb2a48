"""The flat parts of a section, which may buckle locally."""

from dataclasses import dataclass

from service.solvers.sections.shapes import Section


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


def plates_of(section: Section) -> list[Plate]:
    """The widths c of EN 1993-1-1, table 5.2. Welds are left out, which is on the safe side."""
    if section.shape == "box":
        return box_walls(section)
    if section.shape != "i":
        return []
    size = section.dimensions
    fillet = size["root_radius"] * (manufacture(section) == "rolled")
    outstand = (size["width"] - size["web_thickness"]) / 2 - fillet
    return [clear_web(section), Plate("flange", 4, outstand, size["flange_thickness"])]
