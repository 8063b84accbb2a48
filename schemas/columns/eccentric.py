"""The request and the answer of column/eccentric, which applies the secant formula."""

from dataclasses import replace
from typing import ClassVar, Self

from marshmallow import Schema

from schemas.columns.member import END_ALIASES, Axes
from schemas.sections.material import Material, WithMaterial
from schemas.sections.section import Section
from schemas.wire.answer import Answer, Value, group, series
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Count, Quantity
from schemas.wire.inputs import Part, wire
from schemas.wire.language import say
from schemas.wire.limits import MAX_SAMPLES
from schemas.wire.published import published
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS

# The secant formula is valid only for these ends. With others, the supports take part of the load's moment.
_ENDS = "pinned-pinned", "fixed-free", "pinned-guided"
_ENDS_BY_K = {1.0: "pinned-pinned", 2.0: "fixed-free"}


@published("EccentricRequest")
class EccentricRequest(SymbolicRequest):
    """A bar under an eccentric axial load. "Midspan" means the middle of its effective length."""

    length: float = wire(Quantity(LENGTH, "Length of the bar.", above=0, required=True))
    ends: str = wire(
        Choice(
            "End conditions, in either order. Where one end is fixed or guided, the load acts at the other.",
            _ENDS,
            {alias: ends for alias, ends in END_ALIASES.items() if ends in _ENDS},
            default="pinned-pinned",
        ),
        usual=True,
    )
    k: float | None = wire(
        Quantity(
            NUMBER, "Effective length factor, in place of `ends`: 1 for pinned ends, or 2 for a cantilever.", above=0
        )
    )
    axes: Axes | None = wire(Part(Axes, "End conditions that differ between the two axes."))
    axis: str = wire(Choice("Axis about which the bar bends.", ("y", "z"), default="y"))
    section: Section = wire(Part(Section, "Cross-section of the bar.", required=True))
    material: Material = wire(Part(Material, "Material of the bar.", required=True))
    load: float = wire(Quantity(FORCE, "Axial load, positive in compression and negative in tension.", required=True))
    eccentricity: float = wire(
        Quantity(LENGTH, "Distance of the load from the bar's axis, the same at both ends.", required=True)
    )
    bow: float = wire(
        Quantity(
            LENGTH,
            "Amplitude of a bow imperfection in the shape of the buckling mode. It adds to an eccentricity of "
            "the same sign.",
            default=0.0,
        )
    )
    samples: int = wire(Count("Number of points on the curve of load against response.", 2, MAX_SAMPLES, default=46))

    REFUSED: ClassVar = ("axes",)

    def check(self, faults: Faults) -> None:
        faults.one_of("ends", "k", required=False)
        faults.forbid(
            self.REFUSED,
            say(
                "to the secant formula, which takes the same ends about both axes",
                "für die Sekantenformel, die um beide Achsen dieselbe Lagerung annimmt",
            ),
        )
        if self.k is not None and self.k not in _ENDS_BY_K:
            detail = say(
                "The secant formula is valid only for pinned ends (k = 1) and for a cantilever (k = 2).",
                "Die Sekantenformel gilt nur für gelenkige Enden, mit 1, und für den Kragstab, mit 2.",
            )
            faults.add("k", say(f"{detail} Use frame/second-order.", f"{detail} Verwenden Sie frame/second-order."))

    def completed(self, given: set[str]) -> Self:
        return self if self.k is None else replace(self, ends=_ENDS_BY_K[self.k])


@published("EccentricCurve")
class EccentricCurve(Schema):
    """The response of the bar as the load grows, as lists of equal length."""

    load = series(FORCE, "Axial load at each point of the curve.")  # type: ignore[assignment]
    midspan_deflection = series(LENGTH, "Deflection at midspan under each load.")
    max_moment = series(MOMENT, "Largest bending moment under each load.")
    max_tensile_stress = series(STRESS, "Largest tensile stress under each load.", null=True)
    max_compressive_stress = series(STRESS, "Largest compressive stress under each load.", null=True)


@published("EccentricAnswer")
class EccentricAnswer(WithMaterial, Answer):
    """The second-order response. Deflections, moments and stresses are magnitudes."""

    midspan_deflection = Value(
        LENGTH,
        "Deflection that the load causes at midspan, or at the free end of a cantilever. The bow "
        "imperfection is not included.",
    )
    midspan_moment = Value(MOMENT, "Bending moment at midspan, or at the fixed end of a cantilever.")
    max_moment = Value(MOMENT, "Largest bending moment along the bar.")
    max_tensile_stress = Value(
        STRESS, "Largest tensile stress, or 0 if there is none. Null for a custom section without a depth.", null=True
    )
    max_compressive_stress = Value(
        STRESS,
        "Largest compressive stress, or 0 if there is none. Null for a custom section without a depth.",
        null=True,
    )
    euler_load = Value(FORCE, "Elastic critical load about the axis of bending.")
    first_yield_load = Value(
        FORCE, "Load at which the first fibre yields. It has the sign of the given load.", null=True
    )
    curve = group(EccentricCurve, "Response of the bar as the load grows.")
