"""The settings of the codes, and the checks of a member."""

from marshmallow import Schema

from schemas.columns.member import CODE_OPTIONS, CURVES, CodeOptions
from schemas.wire.answer import Value, group, several, truth, whole, word
from schemas.wire.fields import Choice, Flag, Quantity
from schemas.wire.inputs import wire
from schemas.wire.published import published
from schemas.wire.units import AREA, FORCE, LENGTH, MOMENT, NUMBER


class DesignOptions(CodeOptions):
    method: str = wire(Choice("The design code: EN 1993-1-1:2005 or AISC 360-22.", tuple(CODE_OPTIONS), required=True))
    gamma_m0: float | None = wire(Quantity(NUMBER, "The partial factor γM0 of en1993; 1 unless given.", at_least=1))
    lateral_torsional_case: str | None = wire(
        Choice("Of en1993: 6.3.2.3, which is the default for an I, or 6.3.2.2.", ("rolled", "general"))
    )
    modify: bool = wire(Flag("Of en1993: use the factor f of 6.3.2.3(2), with kc = 1/√C1.", default=True))


@published("CheckResult")
class CheckResult(Schema):
    """One check of a member."""

    clause = word("The clause or equation of the code.")
    utilization = Value(NUMBER, "It passes up to 1.")
    without_partial_restraints = truth(
        "Present where the member resists more with its partial restraints left out, and these figures are for that.",
        optional=True,
    )


@published("ForceCheck")
class ForceCheck(CheckResult):
    """A force against its resistance."""

    force = Value(FORCE, "The largest.")
    resistance = Value(FORCE, "The design resistance; under aisc360, the available strength.")


@published("BucklingCheck")
class BucklingCheck(ForceCheck):
    """The largest compression against a buckling resistance."""

    critical_load = Value(FORCE, "The elastic one.")
    effective_area = Value(AREA, "The area left by local buckling in pure compression.")
    relative_slenderness = Value(NUMBER, "λ̄ of en1993.", optional=True)
    reduction_factor = Value(NUMBER, "χ of en1993.", optional=True)
    curve = word("The buckling curve of en1993.", CURVES, optional=True)


@published("MomentCheck")
class MomentCheck(CheckResult):
    """A moment against its resistance."""

    moment = Value(MOMENT, "Its magnitude, with B1 where there is one.")
    resistance = Value(MOMENT, "The design resistance; under aisc360, the available strength.")
    B1 = Value(NUMBER, "The amplifier of aisc360, appendix 8.", optional=True)


@published("LateralTorsionalCheck")
class LateralTorsionalCheck(MomentCheck):
    """Under aisc360, of the unbraced length that governs."""

    critical_moment = Value(MOMENT, "Under My and its loads alone; under aisc360, where it gives Lb.", optional=True)
    relative_slenderness = Value(NUMBER, "λ̄LT of en1993.", optional=True)
    reduction_factor = Value(NUMBER, "χLT of en1993, with the factor f.", optional=True)
    curve = word("The buckling curve of en1993.", CURVES, optional=True)
    f = Value(NUMBER, "The factor of 6.3.2.3(2), where it is used.", optional=True)
    C1 = Value(NUMBER, "The exact factor of the moment diagram, which gives f.", optional=True)
    Cb = Value(NUMBER, "Of aisc360, equation F1-1.", optional=True)
    Lb = Value(LENGTH, "The unbraced length of aisc360, or the one that has the exact critical moment.", optional=True)
    Lp = Value(LENGTH, "Up to this length it yields, under aisc360.", optional=True)
    Lr = Value(LENGTH, "From this length on it buckles elastically, under aisc360.", optional=True)


@published("SectionCheck")
class SectionCheck(CheckResult):
    """N, M and V together, where they use most of the cross-section."""

    at = Value(LENGTH, "That place, from the member's start.")


@published("InteractionCheck")
class InteractionCheck(CheckResult):
    """Equation 6.61 or 6.62 of en1993."""

    ky = Value(NUMBER, "The factor on My: kyy or kzy.")
    kz = Value(NUMBER, "The factor on Mz: kyz or kzz.")
    Cmy = Value(NUMBER, "Of table B.3.")
    Cmz = Value(NUMBER, "Of table B.3.")
    CmLT = Value(NUMBER, "Of table B.3.")


@published("Checks")
class Checks(Schema):
    """Those that apply to the member under its forces."""

    tension = group(ForceCheck, "Yielding of the gross section.", optional=True)
    shear = group(ForceCheck, "In the direction that is used more.", optional=True)
    bending_y = group(MomentCheck, "The cross-section, with local buckling.", optional=True)
    bending_z = group(MomentCheck, "The cross-section, with local buckling.", optional=True)
    buckling_y = group(BucklingCheck, "Flexural; of an angle, about its major axis.", optional=True)
    buckling_z = group(BucklingCheck, "Flexural; of an angle, about its minor axis.", optional=True)
    torsional_buckling = group(BucklingCheck, "By the lowest mode that has twist in it.", optional=True)
    lateral_torsional = group(LateralTorsionalCheck, "Lateral-torsional buckling.", optional=True)
    section = group(SectionCheck, "Of en1993.", optional=True)
    interaction_y = group(InteractionCheck, "Of en1993: equation 6.61.", optional=True)
    interaction_z = group(InteractionCheck, "Of en1993: equation 6.62.", optional=True)
    interaction = group(CheckResult, "Of aisc360: H1.", optional=True)


class Verdict(Schema):
    utilization = Value(NUMBER, "The largest of its checks.")
    passes = truth("Whether every check holds.")
    governing = word("The check that has the largest; null where nothing acts.", Checks().fields, null=True)
    section_class = whole("Of en1993, under N and M together. Null under aisc360, and in tension alone.", null=True)
    compactness = word("Of aisc360, in bending.", ("compact", "noncompact", "slender"), optional=True)
    checks = group(Checks, "Each by its name.")


class Scope(Schema):
    standard = word("The design code and its edition.")
    not_checked = several(word("A check."), "What the code requires, and the request cannot show.")
