"""column/eccentric."""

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

# The secant formula holds for these alone: between other ends, the supports take part of the load's moment.
_ENDS = "pinned-pinned", "fixed-free", "pinned-guided"
_ENDS_BY_K = {1.0: "pinned-pinned", 2.0: "fixed-free"}


@published("EccentricRequest")
class EccentricRequest(SymbolicRequest):
    """A bar that an eccentric load bends. Its midspan is the middle of its effective length."""

    length: float = wire(Quantity(LENGTH, "The bar's length.", above=0, required=True))
    ends: str = wire(
        Choice(
            "How the ends are held, in either order. Where one is fixed or guided, the load acts at the other.",
            _ENDS,
            {alias: ends for alias, ends in END_ALIASES.items() if ends in _ENDS},
            default="pinned-pinned",
        ),
        usual=True,
    )
    k: float | None = wire(Quantity(NUMBER, "In place of ends: 1 for pinned ends, or 2 for a cantilever.", above=0))
    axes: Axes | None = wire(Part(Axes, "For a member that is held differently about its two axes."))
    axis: str = wire(Choice("The axis about which it bends.", ("y", "z"), default="y"))
    section: Section = wire(Part(Section, "The cross-section.", required=True))
    material: Material = wire(Part(Material, "The material.", required=True))
    load: float = wire(Quantity(FORCE, "Positive in compression, negative in tension.", required=True))
    eccentricity: float = wire(
        Quantity(LENGTH, "The load's distance from the axis, the same at both ends.", required=True)
    )
    bow: float = wire(
        Quantity(
            LENGTH,
            "The height of an initial bow in the buckled shape. With the eccentricity's sign it adds to it.",
            default=0.0,
        )
    )
    samples: int = wire(Count("The number of points on the curve.", 2, MAX_SAMPLES, default=46))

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
                "The secant formula holds only for pinned ends, with 1, and for a cantilever, with 2.",
                "Die Sekantenformel gilt nur für gelenkige Enden, mit 1, und für den Kragstab, mit 2.",
            )
            faults.add("k", say(f"{detail} Use frame/second-order.", f"{detail} Verwenden Sie frame/second-order."))

    def completed(self, given: set[str]) -> Self:
        return self if self.k is None else replace(self, ends=_ENDS_BY_K[self.k])


@published("EccentricCurve")
class EccentricCurve(Schema):
    """The response as the load grows."""

    load = series(FORCE, "The load.")  # type: ignore[assignment]
    midspan_deflection = series(LENGTH, "The deflection at midspan.")
    max_moment = series(MOMENT, "The largest moment.")
    max_tensile_stress = series(STRESS, "The largest tensile stress.", null=True)
    max_compressive_stress = series(STRESS, "The largest compressive stress.", null=True)


@published("EccentricAnswer")
class EccentricAnswer(WithMaterial, Answer):
    """The second-order response. Deflections, moments and stresses are magnitudes."""

    midspan_deflection = Value(
        LENGTH, "The deflection that the load causes, without the bow; of a cantilever, at its tip."
    )
    midspan_moment = Value(MOMENT, "The moment at midspan; of a cantilever, at its foot.")
    max_moment = Value(MOMENT, "The largest moment along the bar.")
    max_tensile_stress = Value(STRESS, "0 if there is none; null for a custom section with no depth.", null=True)
    max_compressive_stress = Value(STRESS, "0 if there is none; null for a custom section with no depth.", null=True)
    euler_load = Value(FORCE, "The elastic critical load about the axis of bending.")
    first_yield_load = Value(FORCE, "The load, with the sign of the given one, at which a fibre yields.", null=True)
    curve = group(EccentricCurve, "The response as the load grows.")
