"""Records a request's material as it was used, for those who keep an answer on file."""

from typing import Any

from schemas.sections.material import Material
from schemas.wire.answer import Figures
from service.calculations.sections.model import material_of


def _only_material(request: Any) -> Material | None:
    """Return the request's own material, or the one that all its segments or members with a material share."""
    material: Material | None = getattr(request, "material", None)
    if material:
        return material
    bars: Any = getattr(request, "members", None) or getattr(request, "segments", ())
    first, *others = [bar.material for bar in bars if bar.material] or [None]
    return first if all(other == first for other in others) else None


def _without_nulls(values: Figures) -> Figures:
    return {name: value for name, value in values.items() if value is not None}


def material_record(request: Any, results: Any) -> Figures:
    """Return the answer's field `material` in SI units, or no field where the request has none or several.

    `results` are the answer's other values, among which a design code states the yield strength that it took.
    """
    if (given := _only_material(request)) is None:
        return {}
    used = material_of(given, getattr(request, "method", None))
    steps = [{"thickness": thickness, "yield_strength": strength} for thickness, strength in used.yield_by_thickness]
    record: Figures = {
        "preset": used.preset,
        "E": given.E,
        "G": used.shear_modulus if used.has_modulus else None,
        "yield_strength": results.get("check", results).get("yield_strength") or used.yield_strength,
        "yield_by_thickness": steps or None,
        "thermal_expansion": used.thermal_expansion,
        "density": given.density,
        "tetmajer": used.tetmajer and _without_nulls(vars(used.tetmajer)),
        "rankine": used.rankine and _without_nulls(vars(used.rankine)),
    }
    return {"material": _without_nulls(record)}
