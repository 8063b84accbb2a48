"""Materials and their presets."""

from typing import Any

from marshmallow import Schema

from schemas.wire.answer import Value, group, several, word
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Part, Quantity
from schemas.wire.request import Input, Values, need
from schemas.wire.units import ATOMS, EXPANSION, LENGTH, NUMBER, STRESS

_MPA, _KSI = 1e6, ATOMS["ksi"][0]


def _line(a: float, b: float, limit: float, c: float = 0) -> Values:
    return {"a": a * _MPA, "b": b * _MPA, "c": c * _MPA, "limit_slenderness": limit}


def _european_steel(*strengths: float) -> Values:
    """Up to 80 mm from EN 1993-1-1, table 3.1; beyond from EN 10025-2, as its 3.2.1(1) allows. α from its 3.2.6."""
    limits = 0.04, 0.08, 0.1, 0.15, 0.2, 0.25
    by_thickness = tuple((limit, strength * _MPA) for limit, strength in zip(limits, strengths, strict=True))
    steel = {"E": 210000 * _MPA, "yield_strength": strengths[0] * _MPA, "thermal_expansion": 12e-6}
    return steel | {"yield_by_thickness": by_thickness, "structural_steel": True}


def _american_steel(strength: float) -> Values:
    return {
        "E": 29000 * _KSI,
        "yield_strength": strength * _KSI,
        "thermal_expansion": 11.7e-6,
        "structural_steel": True,
    }


_OTHER = {"structural_steel": False}
PRESETS: dict[str, Values] = {
    "S235": _european_steel(235, 215, 215, 195, 185, 175) | {"tetmajer": _line(310, 1.14, 105)},
    "S275": _european_steel(275, 255, 235, 225, 215, 205),
    "S355": _european_steel(355, 335, 315, 295, 285, 275),
    "E335": _OTHER
    | {"E": 210000 * _MPA, "yield_strength": 335 * _MPA, "thermal_expansion": 12e-6, "tetmajer": _line(335, 0.62, 89)},
    "cast-iron": _OTHER | {"E": 100000 * _MPA, "tetmajer": _line(776, 12, 80, 0.053)},
    "softwood": _OTHER | {"E": 10000 * _MPA, "tetmajer": _line(29.3, 0.194, 100)},
    "A36": _american_steel(36) | {"yield_by_thickness": ((0.2032, 36 * _KSI),)},  # up to 8 in
    "A992": _american_steel(50),
}
PRESET_ALIASES = {"St37": "S235", "St38": "S235", "St60": "E335"}


class Tetmajer(Input):
    """Tetmajer's buckling stress a − b·λ + c·λ²."""

    a = Quantity(STRESS, "The stress at λ = 0.", above=0)
    b = Quantity(STRESS, "The fall of the stress with λ.", at_least=0)
    c = Quantity(STRESS, "The factor of λ²; 0 unless given.")
    limit_slenderness = Quantity(NUMBER, "Euler's formula holds from here on; by default, where the two meet.", above=0)


class Material(Input):
    """A preset, the properties themselves, or a preset with some of them changed."""

    preset = Choice("A known material, as listed by GET /v1/materials.", PRESETS, PRESET_ALIASES)
    E = Quantity(STRESS, "Young's modulus.", above=0)
    yield_strength = Quantity(STRESS, "The yield strength.", above=0)
    thermal_expansion = Quantity(EXPANSION, "The coefficient of thermal expansion.", above=0)
    tetmajer = Part(Tetmajer, "Tetmajer's line. With both a and b it replaces the preset's; else it amends it.")

    def check(self, values: Values, given: set[str], faults: Faults) -> None:
        if "preset" not in given:
            need(["E"], given, faults, "without a preset")
        elif "preset" not in values:
            return
        preset: dict[str, Any] = PRESETS.get(values.get("preset", ""), {})
        line = values.get("tetmajer")
        if line is not None and not {"a", "b"} <= line.keys():
            line = values["tetmajer"] = preset.get("tetmajer", {}) | line
            for name in sorted({"a", "b"} - line.keys()):
                faults.add(("tetmajer", name), "Is required.")
        if "yield_strength" in given:
            values["yield_by_thickness"] = ()
        values |= preset | values


class TetmajerLine(Schema):
    """Tetmajer's buckling stress a − b·λ + c·λ²."""

    a = Value(STRESS, "The stress at λ = 0.")
    b = Value(STRESS, "The fall of the stress with λ.")
    c = Value(STRESS, "The factor of λ².")
    limit_slenderness = Value(NUMBER, "Euler's formula holds from here on.")


class YieldStep(Schema):
    """The yield strength that the design codes take up to a thickness."""

    thickness = Value(LENGTH, "Up to this thickness.")
    yield_strength = Value(STRESS, "The yield strength.")


class Preset(Schema):
    """A known material."""

    preset = word("Its name.")
    aliases = several(word("Another name."), "Its other names.")
    E = Value(STRESS, "Young's modulus.")
    yield_strength = Value(STRESS, "The yield strength.", null=True)
    thermal_expansion = Value(EXPANSION, "The coefficient of thermal expansion.", null=True)
    tetmajer = group(TetmajerLine, "Tetmajer's line.", null=True)
    yield_by_thickness = several(YieldStep, "How the yield strength falls with thickness under a design code.")
