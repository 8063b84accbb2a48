"""The corner radii of rectangular hollow sections, from their product standards."""

from service.solvers.sections.materials import at_most


def corner_radii(wall: float, side: float, manufacture: str | None, american: bool = False) -> tuple[float, float]:
    """Return the outer and inner radius that the product standards take for section properties.

    `side` is the shorter side. A welded or an undeclared box has sharp corners. An American HSS has an outer radius of
    2t at any thickness.
    """
    if manufacture == "cold-formed":  # EN 10219-2, annex B
        walls = 2 if american or at_most(wall, 0.006) else 2.5 if at_most(wall, 0.01) else 3
        return concentric(min(walls * wall, side / 2), wall)
    if manufacture == "hot-finished":  # EN 10210-2, annex A
        return min(1.5 * wall, side / 2), max(min(wall, side / 2 - wall), 0.0)
    return 0.0, 0.0


def concentric(outer_radius: float, wall: float) -> tuple[float, float]:
    return outer_radius, max(outer_radius - wall, 0.0)
