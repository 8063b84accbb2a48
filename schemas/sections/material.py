"""The request and answer fields for materials, and how a preset fills them."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, ClassVar, Self, TypeVar

from marshmallow import Schema

from schemas.sections.grades import GRADES, PRODUCT_STRENGTHS, Grade, bare_name
from schemas.wire.answer import Value, group, several, word
from schemas.wire.body import Json
from schemas.wire.density import Density
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Quantity
from schemas.wire.inputs import Input, Part, wire
from schemas.wire.language import say
from schemas.wire.published import published
from schemas.wire.units import EXPANSION, LENGTH, NUMBER, STRESS


class _GradeName(Choice):
    def __init__(self, description: str) -> None:
        super().__init__(description, GRADES, {alias: name for name, each in GRADES.items() for alias in each.aliases})

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> str:
        return super()._deserialize(bare_name(value) if isinstance(value, str) else value, attr, data)


@published("Tetmajer")
class Tetmajer(Input):
    """Tetmajer's buckling stress a − b·λ + c·λ²."""

    a: float | None = wire(Quantity(STRESS, "Constant a: the buckling stress at λ = 0.", above=0))
    b: float | None = wire(
        Quantity(STRESS, "Constant b: the fall of the buckling stress per unit of slenderness λ.", at_least=0)
    )
    c: float | None = wire(Quantity(STRESS, "Constant c: the coefficient of λ². Defaults to 0."))
    limit_slenderness: float | None = wire(
        Quantity(
            NUMBER, "Slenderness above which Euler's formula is used. Defaults to where the two curves meet.", above=0
        )
    )


@published("Rankine")
class Rankine(Input):
    """Rankine's buckling stress σc/(1 + a·λ²)."""

    crushing_strength: float | None = wire(
        Quantity(STRESS, "Crushing strength σc. Defaults to the yield strength.", above=0)
    )
    constant: float | None = wire(
        Quantity(
            NUMBER, "Rankine's constant a for pinned ends, such as '1/7500'. Defaults to σc/(π²·E).", above=0, below=0.1
        )
    )


@published("Material")
class Material(Input):
    """A preset, the properties themselves, or a preset with some of them changed."""

    NEEDS_MODULUS: ClassVar[bool] = True

    preset: str | None = wire(
        _GradeName("Name of a material that GET /v1/materials lists, such as 'S355'."), usual=True
    )
    E: float = wire(Quantity(STRESS, "Young's modulus E.", above=0), usual=True)
    G: float | None = wire(
        Quantity(
            STRESS,
            "Shear modulus G. By default it follows from `nu`, or else from the preset's G/E, or else is E/2.6.",
            above=0,
        )
    )
    nu: float | None = wire(
        Quantity(NUMBER, "Poisson's ratio. It gives G = E/(2·(1 + nu)) where G is not given.", above=-1, at_most=0.5)
    )
    yield_strength: float | None = wire(Quantity(STRESS, "Yield strength fy.", above=0))
    thermal_expansion: float | None = wire(Quantity(EXPANSION, "Coefficient of thermal expansion α.", above=0))
    density: float | None = wire(
        Density("Density, from which the self weight is found. A bare number is in kg/m³, whatever the units.")
    )
    tetmajer: Tetmajer | None = wire(
        Part(
            Tetmajer,
            "Constants of Tetmajer's line. With both a and b they replace the preset's line, and otherwise they "
            "amend it.",
        )
    )
    rankine: Rankine | None = wire(Part(Rankine, "Constants of Rankine's formula."))
    # Only a preset has these: the yield strength up to each thickness, and whether the steel codes cover it.
    yield_by_thickness: tuple[tuple[float, float], ...] = ()
    structural_steel: bool | None = None
    line_on_request: Tetmajer | None = None  # A preset's line that is used only with the method `tetmajer`.

    def check(self, faults: Faults) -> None:
        if self.NEEDS_MODULUS and "preset" not in faults.given:
            faults.need(["E"], say("without a preset", "ohne eine Vorgabe"))
        if self.tetmajer and not faults.failed("preset") and not (self.preset and PRESETS[self.preset].tetmajer):
            for name in ("a", "b"):
                if getattr(self.tetmajer, name) is None:
                    faults.missing(("tetmajer", name), say("Is required.", "Wird benötigt."))
        if self.rankine and not (self.rankine.crushing_strength or "yield_strength" in faults.given):
            preset = PRESETS.get(self.preset or "")
            if not (faults.failed("preset") or (preset and preset.yield_strength)):
                faults.missing(
                    ("rankine", "crushing_strength"),
                    say("Is required without a yield strength.", "Wird ohne Streckgrenze benötigt."),
                )

    def completed(self, given: set[str]) -> Self:
        own = dict(vars(self))
        if self.nu is not None and "G" not in given:
            modulus = self.E if "E" in given else PRESETS[self.preset or ""].E
            own["G"] = modulus / (2 * (1 + self.nu))
        if self.preset is None:
            return self if self.nu is None else type(self)(**own)
        preset, line = PRESETS[self.preset], self.tetmajer
        if line and preset.tetmajer and (line.a is None or line.b is None):
            line = replace(preset.tetmajer, **vars(line))
        own["tetmajer"] = line or preset.tetmajer
        if "E" in given and preset.G:
            own.setdefault("G", preset.G * (self.E / preset.E))
        return type(self)(**vars(preset) | own | ({"yield_by_thickness": ()} if "yield_strength" in given else {}))

    def check_for(self, method: str | None, path: tuple[str | int, ...], faults: Faults) -> None:
        """Add a fault if the material lacks a property that the method needs. `path` leads to the material."""
        if lacking := self._lacks(method):
            detail = say(f"Is required for the method {method!r}.", f"Wird für das Verfahren {method!r} benötigt.")
            faults.missing((*path, lacking), detail)

    def _lacks(self, method: str | None) -> str | None:
        """Return the name of a property that the method needs and the material lacks, or None."""
        if method == "rankine":
            return None if self.rankine or self.yield_strength else "rankine"
        if method == "tetmajer":
            return None if self.tetmajer or self.line_on_request else "tetmajer"
        return None if method in (None, "euler") or self.yield_strength else "yield_strength"


class _MaterialWithoutModulus(Material):
    """A material whose E may be None."""

    NEEDS_MODULUS: ClassVar[bool] = False


class MaterialPart(Part):
    """A material field that may leave E out where `spares_modulus(request, material)` is true."""

    def __init__(self, spares_modulus: Callable[[Json, Json], bool], **arguments: Any) -> None:
        super().__init__(Material, "Material of the bar.", required=True, **arguments)
        self._spares_modulus = spares_modulus

    def kind_beside(self, siblings: Any) -> type[Input]:
        material = siblings.get("material") if isinstance(siblings, dict) else None
        if not isinstance(material, dict) or any(material.get(name) is not None for name in ("E", "preset", "G", "nu")):
            return Material
        return _MaterialWithoutModulus if self._spares_modulus(siblings, material) else Material


def _preset(grade: Grade) -> Material:
    line = None
    if grade.tetmajer:
        a, b, c, limit = grade.tetmajer
        line = Tetmajer(a=a * 1e6, b=b * 1e6, c=c * 1e6, limit_slenderness=limit)
    figures = {name: value for name, value in vars(grade).items() if not name.startswith(("tetmajer", "aliases"))}
    return Material(**figures | {"line_on_request" if grade.tetmajer_on_request else "tetmajer": line})


PRESETS = {name: _preset(grade) for name, grade in GRADES.items()}

InputT = TypeVar("InputT", bound=Input)


def with_product_strengths(owner: InputT) -> InputT:
    """Return a request or a member whose preset steels have the yield strengths of their product standard.

    A yield strength that the request gives itself is kept.
    """
    changes: dict[str, Any] = {}
    material: Material | None = getattr(owner, "material", None)
    if material and material.yield_by_thickness and material.preset in PRODUCT_STRENGTHS:
        changes["material"] = replace(material, yield_by_thickness=PRODUCT_STRENGTHS[material.preset])
    for name in ("members", "segments"):
        if bars := getattr(owner, name, None):
            changes[name] = tuple(map(with_product_strengths, bars))
    return replace(owner, **changes)  # type: ignore[type-var]


@published("TetmajerLine")
class TetmajerLine(Schema):
    """Tetmajer's buckling stress a − b·λ + c·λ²."""

    a = Value(STRESS, "Constant a: the buckling stress at λ = 0.")
    b = Value(STRESS, "Constant b: the fall of the buckling stress per unit of slenderness λ.")
    c = Value(STRESS, "Constant c: the coefficient of λ².")
    limit_slenderness = Value(NUMBER, "Slenderness above which Euler's formula is used.")


@published("YieldStep")
class YieldStep(Schema):
    """The yield strength that the design codes use up to a given thickness."""

    thickness = Value(LENGTH, "Greatest thickness for which this yield strength is valid.")
    yield_strength = Value(STRESS, "Yield strength fy.")


@published("Preset")
class Preset(Schema):
    """A material that can be given by name."""

    preset = word("Name of the material.")
    aliases = several(word("Another name for the material."), "Other names by which the material can be given.")
    E = Value(STRESS, "Young's modulus E.")
    G = Value(STRESS, "Shear modulus G.")
    yield_strength = Value(STRESS, "Yield strength fy.", null=True)
    thermal_expansion = Value(EXPANSION, "Coefficient of thermal expansion α.", null=True)
    density = Value(NUMBER, "Density in kg/m³, whatever the units.")
    tetmajer = group(TetmajerLine, "Constants of Tetmajer's line.", null=True)
    yield_by_thickness = several(YieldStep, "How the yield strength falls with thickness under a design code.")


@published("UsedTetmajerLine")
class UsedTetmajerLine(Schema):
    """Tetmajer's buckling stress a − b·λ + c·λ², as it was used."""

    a = Value(STRESS, "Constant a: the buckling stress at λ = 0.")
    b = Value(STRESS, "Constant b: the fall of the buckling stress per unit of slenderness λ.")
    c = Value(STRESS, "Constant c: the coefficient of λ².", optional=True)
    limit_slenderness = Value(NUMBER, "Slenderness above which Euler's formula is used.", optional=True)


@published("UsedRankineConstants")
class UsedRankineConstants(Schema):
    """The constants of Rankine's buckling stress σc/(1 + a·λ²), as far as they were given."""

    crushing_strength = Value(STRESS, "Crushing strength σc.", optional=True)
    constant = Value(NUMBER, "Rankine's constant a for pinned ends.", optional=True)


@published("UsedMaterial")
class UsedMaterial(Schema):
    """A material as it was used, with the values that its preset stood for. A property that it lacks is left out."""

    preset = word("Name of the preset.", optional=True)
    E = Value(STRESS, "Young's modulus E.", optional=True)
    G = Value(STRESS, "Shear modulus G.", optional=True)
    yield_strength = Value(
        STRESS,
        "Yield strength fy. Where a design code checked one section, it is the strength at that section's thickness.",
        optional=True,
    )
    yield_by_thickness = several(YieldStep, "How the preset's yield strength falls with thickness.", optional=True)
    thermal_expansion = Value(EXPANSION, "Coefficient of thermal expansion α.", optional=True)
    density = Value(NUMBER, "Density in kg/m³, whatever the units.", optional=True)
    tetmajer = group(UsedTetmajerLine, "Constants of Tetmajer's line.", optional=True)
    rankine = group(UsedRankineConstants, "Constants of Rankine's formula.", optional=True)


class WithMaterial(Schema):
    material = group(
        UsedMaterial, "Material as it was used. Present where the request has only one material.", optional=True
    )
