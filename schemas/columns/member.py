"""A uniform member, and the method by which it is checked."""

from marshmallow import Schema

from schemas.sections.material import Material, MaterialPart
from schemas.sections.section import SectionProperties
from schemas.wire.answer import Value, group, several, truth, whole, word
from schemas.wire.body import Json
from schemas.wire.faults import Faults
from schemas.wire.fields import Choice, Quantity
from schemas.wire.inputs import Input, Part, wire
from schemas.wire.language import say
from schemas.wire.names import fold
from schemas.wire.published import published
from schemas.wire.symbolic import SymbolicRequest
from schemas.wire.units import AREA, FORCE, LENGTH, NUMBER, STRESS

ENDS = ("fixed-free", "pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-guided", "pinned-guided")
_REVERSED = {"-".join(reversed(ends.split("-"))): ends for ends in ENDS}
END_ALIASES = {f"euler-{case}": ends for case, ends in enumerate(ENDS[:4], 1)} | _REVERSED
CLASSICAL_METHODS = ("euler", "tetmajer", "johnson", "rankine")
# The design codes, each with the fields that only it takes.
CODE_OPTIONS = {
    "en1993": ("gamma_m1", "curves", "gamma_m0", "lateral_torsional_case", "critical_moment", "modify"),
    "aisc360": ("design", "amplify"),
}
METHODS = (*CLASSICAL_METHODS, *CODE_OPTIONS)
AXES = ("y", "z", "u", "v")
CURVES = ("a0", "a", "b", "c", "d")
REGIMES = ("elastic", "inelastic", "yield")
DEFAULT_METHOD = (
    "By default Rankine's or Tetmajer's where the material has its constants, else Johnson's if it can yield, else"
    " Euler's."
)


class _EndConditions(Input):
    ends: str | None = wire(
        Choice("How the ends are held, in either order. Give this or k.", ENDS, END_ALIASES), usual=True
    )
    k: float | None = wire(Quantity(NUMBER, "The effective length factor. Give this or ends.", above=0))

    def check(self, faults: Faults) -> None:
        faults.one_of("ends", "k", required=False)


@published("Axis")
class Axis(_EndConditions):
    """How a member is held against bending about one axis. What is left out is the member's own."""

    length: float | None = wire(Quantity(LENGTH, "The length between the points that hold it.", above=0))


@published("Axes")
class Axes(Input):
    """For a member that is held differently about its two axes."""

    y: Axis | None = wire(Part(Axis, "Bending about y."))
    z: Axis | None = wire(Part(Axis, "Bending about z."))
    torsion: Axis | None = wire(Part(Axis, "Twist: a fixed end holds warping too. Unless given, it is held as z is."))


def _has_both_rankine_constants(request: Json, material: Json) -> bool:
    rankine, method = material.get("rankine"), request.get("method")
    has_both = isinstance(rankine, dict) and None not in map(rankine.get, ("crushing_strength", "constant"))
    return has_both and (method is None or fold(str(method)) == "rankine")


class Member(_EndConditions, SymbolicRequest):
    length: float = wire(Quantity(LENGTH, "The member's length.", above=0, required=True))
    axes: Axes | None = wire(Part(Axes, "For a member that is held differently about its two axes."))
    material: Material = wire(MaterialPart(_has_both_rankine_constants))
    method: str | None = None  # each calculation declares those that it offers

    def check(self, faults: Faults) -> None:
        axes = (self.axes.y, self.axes.z) if self.axes else (None,)
        each_its_own = all(axis and (axis.ends or axis.k) for axis in axes)
        faults.one_of("ends", "k", required=not each_its_own and not faults.failed("axes"))
        if faults.has("material"):
            self.material.check_for(self.method, ("material",), faults)


@published("Curves")
class Curves(Input):
    """Buckling curves to use in place of those of EN 1993-1-1, table 6.2."""

    y: str | None = wire(Choice("About y.", CURVES))
    z: str | None = wire(Choice("About z.", CURVES))


class CodeOptions(Input):
    gamma_m1: float | None = wire(Quantity(NUMBER, "The partial factor γM1 of en1993; 1 unless given.", at_least=1))
    curves: Curves | None = wire(Part(Curves, "Buckling curves for en1993, in place of those of its table 6.2."))
    design: str | None = wire(Choice("The design basis of aisc360; lrfd unless given.", ("lrfd", "asd")))
    # Only beams and frames offer these.
    gamma_m0: float | None = None
    lateral_torsional_case: str | None = None
    modify: bool = True

    def check_options(self, method: str | None, faults: Faults) -> None:
        """Refuse the options of other codes. Generated clients send every default, so a true flag is left alone."""
        for code, names in CODE_OPTIONS.items():
            if method != code and not faults.failed("method"):
                faults.forbid(
                    [name for name in names if getattr(self, name, None) is not True],
                    say(f"unless the method is {code!r}", f"bei einem anderen Verfahren als {code!r}"),
                )


class CheckedMember(CodeOptions, Member):
    """A member that is held against a safety factor or a design code."""

    required_safety: float | None = None  # each calculation declares it
    method: str | None = wire(Choice(f"The buckling formula or design code. {DEFAULT_METHOD}", METHODS), usual=True)

    def check(self, faults: Faults) -> None:
        super().check(faults)
        self.check_options(self.method, faults)


class Strength(Schema):
    regime = word("Which formula gives the stress.", REGIMES)
    critical_load = Value(FORCE, "The load at which it buckles; under a design code, the nominal resistance.")
    critical_stress = Value(STRESS, "The stress at which it buckles; χ·fy or Fn under a design code.")
    euler_load = Value(FORCE, "The elastic critical load; null where the material has no E.", null=True)
    slenderness = Value(NUMBER, "The effective length over the radius of gyration.")
    effective_length = Value(LENGTH, "K times the length.")
    resistance = Value(FORCE, "The design resistance, under a design code.", optional=True)
    effective_area = Value(AREA, "The area left by local buckling, under a design code.", optional=True)
    reduction_factor = Value(NUMBER, "χ of en1993.", optional=True)
    relative_slenderness = Value(NUMBER, "λ̄ of en1993.", optional=True)
    curve = word("The buckling curve of en1993.", CURVES, optional=True)


@published("AxisResult")
class AxisResult(Strength):
    """Buckling about one axis."""

    length = Value(LENGTH, "The length between the points that hold it.")
    k = Value(NUMBER, "The effective length factor.")
    radius_of_gyration = Value(LENGTH, "√(I/A).")


@published("AxesResult")
class AxesResult(Schema):
    """Buckling about each axis that was checked."""

    y = group(AxisResult, "Bending about y.", optional=True)
    z = group(AxisResult, "Bending about z.", optional=True)
    u = group(AxisResult, "Bending about the major principal axis, where y and z are not principal.", optional=True)
    v = group(AxisResult, "Bending about the minor one.", optional=True)
    torsion = group(
        AxisResult,
        "Twist, where a design code checks it. Its radius is the polar one about the shear centre, and its slenderness"
        " that of a column with the same elastic load.",
        optional=True,
    )


@published("MemberResult")
class MemberResult(Strength):
    """The check of a member. Its figures are those of the governing axis."""

    method = word("The method that was used.", METHODS)
    limit_slenderness = Value(NUMBER, "Euler's formula holds from here on.", null=True)
    governing_axis = word("The axis with the lowest critical load, or twist under a design code.", (*AXES, "torsion"))
    torsional_load = Value(
        FORCE, "The least elastic load with twist in its mode; null where J is not known.", null=True, optional=True
    )
    safety_factor = Value(NUMBER, "The critical load over the load.", null=True)
    utilization = Value(NUMBER, "Load × required safety over the critical load, or over the resistance.", null=True)
    allowable_load = Value(FORCE, "The load at which the utilization is 1.")
    passes = truth("Whether the utilization is at most 1, and neither twisting nor yielding fails it.", null=True)
    section = group(SectionProperties, "The section.")
    axes = group(AxesResult, "Each axis on its own.")
    standard = word("The design code and its edition.", optional=True)
    clause = word("The clauses that were applied.", optional=True)
    not_checked = several(word("A check."), "What the code requires beyond this answer.", optional=True)
    yield_strength = Value(STRESS, "The yield strength that the design code took.", optional=True)
    manufacture = word("How the design code took the section to be made.", null=True, optional=True)
    section_class = whole("The class in compression under en1993.", null=True, optional=True)
