"""Cross-sections: given in full, open in size, and as they come back."""

from typing import ClassVar

from marshmallow import Schema

from schemas.sections import catalogue
from schemas.sections.corners import concentric, corner_radii
from schemas.wire.answer import Value, word
from schemas.wire.faults import Faults, quote
from schemas.wire.fields import Choice, Quantity, Text
from schemas.wire.request import Input, Values, forbid, need, one_of
from schemas.wire.units import AREA, LENGTH, NUMBER, SECOND_MOMENT

_MANUFACTURES = {
    "i": ("rolled", "welded"),
    "tube": ("hot-finished", "cold-formed"),
    "box": ("hot-finished", "cold-formed", "welded"),
}


def _manufacture() -> Choice:
    return Choice(
        "How it is made. It gives a box its corners. Unless given, the design codes take an I with root radii as rolled"
        " and one without as welded, and a tube or box as cold-formed; one from the catalogue is hot-finished.",
        ("rolled", "welded", "hot-finished", "cold-formed"),
    )


def _size(description: str) -> Quantity:
    return Quantity(LENGTH, description, above=0)


class _Shaped(Input):
    # For each shape, its required and its optional fields.
    SHAPES: ClassVar[dict[str, tuple[str, str]]]

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        if (shape := values.get("shape")) is None:
            return
        required, optional = (names.split() for names in self.SHAPES[shape])
        need(required, given, faults, f"for the shape {shape!r}")
        others = sorted(given - {"shape", *required, *optional})
        forbid(others, given, faults, f"to {shape!r}, which takes {', '.join(required + optional) or 'no size'}")
        if shape == "tube":
            one_of(("thickness", "inner_ratio"), given, faults)
        if not faults.tree:
            self.check_sizes(values, faults)

    def check_sizes(self, values: Values, faults: Faults) -> None:
        shape, made = values["shape"], values.get("manufacture")
        allowed = _MANUFACTURES.get(shape, ())
        if entry := catalogue.SECTIONS.get(values.get("name", "")) or _first_of(values.get("family")):
            allowed = _MANUFACTURES[entry["shape"]][: 1 if entry["shape"] == "i" else 2]
        if made and made not in allowed:
            faults.add("manufacture", f"This section is {' or '.join(allowed)}.")


def _first_of(family: str | None) -> Values | None:
    return next((entry for entry in catalogue.SECTIONS.values() if entry["family"] == family), None) if family else None


def _fields_by_shape(shapes: dict[str, tuple[str, str]]) -> dict[str, list[str]]:
    return {shape: " ".join(names).split() for shape, names in shapes.items()}


class Section(_Shaped):
    """A cross-section. A rectangle's Iy is width·height³/12, its Iz height·width³/12."""

    SHAPES: ClassVar = {
        "circle": ("diameter", ""),
        "square": ("side", ""),
        "rectangle": ("width height", ""),
        "tube": ("diameter", "thickness inner_ratio manufacture"),
        "box": ("width height thickness", "corner_radius manufacture"),
        "i": ("height width web_thickness flange_thickness", "root_radius manufacture"),
        "custom": ("area", "I Iy Iz depth"),
        "catalogue": ("name", "manufacture"),
    }

    shape = Choice("It decides which other fields apply.", SHAPES, required=True, x_fields=_fields_by_shape(SHAPES))
    name = Text("A section of the catalogue, such as 'HEB 300'; see GET /v1/sections.")
    diameter = _size("The outer diameter of a circle or tube.")
    side = _size("The side of a square.")
    width = _size("The size along the y axis.")
    height = _size("The size along the z axis.")
    thickness = _size("The wall of a tube or box.")
    inner_ratio = Quantity(NUMBER, "A tube's inner diameter over its outer one.", at_least=0, below=1)
    web_thickness = _size("The web of an I.")
    flange_thickness = _size("The flanges of an I.")
    root_radius = Quantity(LENGTH, "The fillets of an I; 0 unless given.", at_least=0)
    corner_radius = Quantity(
        LENGTH, "The outer corners of a box. Unless given, those of its manufacture; with neither, sharp.", at_least=0
    )
    area = Quantity(AREA, "The area of a custom section.", above=0)
    I = Quantity(SECOND_MOMENT, "Its second moment of area, the same about both axes.", above=0)  # noqa: E741
    Iy = Quantity(SECOND_MOMENT, "Its second moment of area about y.", above=0)
    Iz = Quantity(SECOND_MOMENT, "Its second moment of area about z.", above=0)
    depth = _size("Its size along z, symmetric about y, for bending stresses.")
    manufacture = _manufacture()

    def check_sizes(self, values: Values, faults: Faults) -> None:
        shape = values["shape"]
        if shape == "catalogue":
            if (name := catalogue.find(values["name"])) is None:
                similar = ", ".join(catalogue.nearest_names(values["name"]))
                return faults.add("name", f"Unknown section {quote(values['name'])}. The nearest are {similar}.")
            values["name"] = name
        super().check_sizes(values, faults)
        if shape == "catalogue":
            values |= catalogue.dimensions(values["name"], values.get("manufacture"))
        elif shape == "tube" and "inner_ratio" in values:
            values["thickness"] = values["diameter"] * (1 - values.pop("inner_ratio")) / 2
        elif shape == "tube" and _exceeds(2 * values["thickness"], values["diameter"]):
            faults.add("thickness", "The wall is thicker than the radius.")
        elif shape == "box":
            _check_box(values, faults)
        elif shape == "i":
            _check_i(values, faults)
        elif shape == "custom":
            _check_custom(values, faults)
        return None


def _exceeds(size: float, room: float) -> bool:
    return size > room * (1 + 1e-12)


def _check_box(values: Values, faults: Faults) -> None:
    radius, room = values.get("corner_radius"), min(values["width"], values["height"]) / 2
    if _exceeds(values["thickness"], room):
        faults.add("thickness", "The wall is thicker than half the width or height.")
    elif radius is None:
        values |= corner_radii(values, values.get("manufacture"))
    elif _exceeds(radius, room):
        faults.add("corner_radius", "The radius is more than half the width or height.")
    else:
        values |= concentric(radius, values["thickness"])


def _check_i(values: Values, faults: Faults) -> None:
    fillets = 2 * values.get("root_radius", 0)
    flanges, web = 2 * values["flange_thickness"], values["web_thickness"]
    if flanges >= values["height"]:
        faults.add("flange_thickness", "The two flanges leave no room for a web.")
    elif _exceeds(web, values["width"]):
        faults.add("web_thickness", "The web is wider than the flanges.")
    elif _exceeds(flanges + fillets, values["height"]) or _exceeds(web + fillets, values["width"]):
        faults.add("root_radius", "The fillets do not fit between web and flanges.")


def _check_custom(values: Values, faults: Faults) -> None:
    if "I" in values:
        forbid(("Iy", "Iz"), set(values), faults, "beside I")
        values["Iy"] = values["Iz"] = values.pop("I")
    elif "Iy" in values or "Iz" in values:
        need(("Iy", "Iz"), set(values), faults, "unless I is given")
    else:
        faults.add("I", "Give I, or Iy and Iz.")
    if not faults.tree and "depth" in values and _exceeds(values["Iy"], values["area"] * values["depth"] ** 2 / 4):
        faults.add("depth", "No section of this area and depth has so large an Iy. Check the units.")


_OPEN_SHAPES = {
    "circle": ("", ""),
    "square": ("", ""),
    "rectangle": ("aspect_ratio", ""),
    "tube": ("", "inner_ratio thickness manufacture"),
}


class OpenSection(_Shaped):
    """A shape whose size is left open, or a family of the catalogue."""

    SHAPES: ClassVar = _OPEN_SHAPES | {"catalogue": ("family", "manufacture")}

    shape = Choice("It decides which other fields apply.", SHAPES, required=True, x_fields=_fields_by_shape(SHAPES))
    aspect_ratio = Quantity(NUMBER, "A rectangle's height over its width.", at_least=1e-6, at_most=1e6)
    inner_ratio = Quantity(NUMBER, "A tube's inner diameter over its outer one.", at_least=0, below=1)
    thickness = _size("A tube's wall.")
    family = Choice("A family of the catalogue.", catalogue.FAMILIES)
    manufacture = _manufacture()


def _dimension(description: str) -> Value:
    return Value(LENGTH, description, optional=True)


class SectionProperties(Schema):
    """A section's dimensions, as far as its shape has them, and its properties."""

    shape = word("The shape; for a catalogue section, the one it has.")
    name = word("Its name in the catalogue.", optional=True)
    diameter = _dimension("The outer diameter.")
    side = _dimension("The side of a square.")
    width = _dimension("The size along y.")
    height = _dimension("The size along z.")
    thickness = _dimension("The wall.")
    web_thickness = _dimension("The web.")
    flange_thickness = _dimension("The flanges.")
    root_radius = _dimension("The fillets.")
    outer_radius = _dimension("The outer corners of a hollow section.")
    inner_radius = _dimension("The inner corners of a hollow section.")
    area = Value(AREA, "The area.")
    Iy = Value(SECOND_MOMENT, "The second moment of area about y.")
    Iz = Value(SECOND_MOMENT, "The second moment of area about z.")
    I_min = Value(SECOND_MOMENT, "The smaller of the two.")
    iy = Value(LENGTH, "The radius of gyration about y.")
    iz = Value(LENGTH, "The radius of gyration about z.")
