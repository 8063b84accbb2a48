"""The corners of a rectangular hollow section."""

from typing import Any

_ON_A_LIMIT = 1 + 1e-12  # a wall of 6 mm stays one after a conversion of units


def corner_radii(box: dict[str, Any], manufacture: str | None) -> dict[str, float]:
    """The radii that the product standards take for section properties; none for a welded or an undeclared box."""
    wall, most = box["thickness"], min(box["width"], box["height"]) / 2
    if manufacture == "cold-formed":  # EN 10219-2, annex B
        outer = (2 if wall <= 0.006 * _ON_A_LIMIT else 2.5 if wall <= 0.01 * _ON_A_LIMIT else 3) * wall
        return concentric(min(outer, most), wall)
    if manufacture == "hot-finished":  # EN 10210-2, annex A
        return {"outer_radius": min(1.5 * wall, most), "inner_radius": max(min(wall, most - wall), 0.0)}
    return {}


def concentric(outer_radius: float, wall: float) -> dict[str, float]:
    return {"outer_radius": outer_radius, "inner_radius": max(outer_radius - wall, 0.0)}


def apply_design_code(section: dict[str, Any], method: str) -> None:
    """The codes take a box of unknown make as cold-formed. An American HSS has an outer radius of 2t at any wall."""
    if section.get("shape") != "box" or section.keys() & {"name", "corner_radius"}:
        return
    if section.get("manufacture", "cold-formed") == "cold-formed":
        wall, most = section["thickness"], min(section["width"], section["height"]) / 2
        section |= (
            concentric(min(2 * wall, most), wall) if method == "aisc360" else corner_radii(section, "cold-formed")
        )
