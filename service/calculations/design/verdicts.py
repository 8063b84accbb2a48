"""Converts a member's design checks to the answer's fields and warnings."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from schemas.wire.answer import Figures
from schemas.wire.language import in_german, say
from service.calculations.core.calculation import Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.naming import listed
from service.solvers.codes import en1993
from service.solvers.codes.aisc360_flexure import COMPACTNESS
from service.solvers.codes.en1993_members import modification
from service.solvers.codes.known import AnyCode, Eurocode3
from service.solvers.design import aisc, eurocode
from service.solvers.design.checks import BucklingCheck, Check, ResistanceCheck, Verdict, holds
from service.solvers.sections.plates import manufacture
from service.solvers.sections.shapes import Section

NOT_CHECKED = (
    ("connections", "Anschlüsse"),
    ("bearing", "Lasteinleitung"),
    ("deflection", "Durchbiegung"),
    ("fatigue", "Ermüdung"),
    ("fire", "Brand"),
    ("torsion", "Torsion"),
)
_OF_MOMENTS = "bending_y", "bending_z", "lateral_torsional"


def scope_values(code: AnyCode) -> Figures:
    return {"standard": code.edition, "not_checked": [say(*words) for words in NOT_CHECKED]}


def _details(verdict: Verdict, check: Check) -> Figures:
    """Return the intermediate values of a check, with None for those that it does not have."""
    match check:
        case BucklingCheck(by_code=code):
            of_curve = ("relative_slenderness", "reduction_factor", "curve") * isinstance(code, en1993.Resistance)
            return {"critical_load": check.critical_load} | {
                name: getattr(code, name) for name in ("effective_area", *of_curve)
            }
        case eurocode.LateralTorsionalCheck(reduction=reduction):
            values: Figures = {"critical_moment": check.critical_moment, "relative_slenderness": reduction.slenderness}
            values |= {"reduction_factor": reduction.modified, "curve": reduction.curve}
            return values | {"f": check.c1 and reduction.f, "C1": check.c1}
        case eurocode.SectionCheck():
            return {"at": max(verdict.on_member(check.at), 0.0)}
        case eurocode.InteractionCheck():
            return dict(zip(("ky", "kz", "Cmy", "Cmz", "CmLT"), (*check.factors, *check.cm), strict=True))
        case aisc.BendingCheck(flexure=flexure):
            values = {"B1": check.amplifier and check.amplifier.b1}
            if isinstance(check, aisc.LateralTorsionalCheck) and flexure.lateral:
                values |= {"critical_moment": check.unbraced.critical_moment, "Cb": check.unbraced.cb}
                values |= {"Lb": check.unbraced.length, "Lp": flexure.lateral.Lp, "Lr": flexure.lateral.Lr}
            return values
    return {}


def _check_values(verdict: Verdict, check: Check) -> Figures:
    values: Figures = {"clause": check.clause, "utilization": check.utilization}
    if check.source:
        values["without_partial_restraints"] = True
    if isinstance(check, ResistanceCheck):
        values |= {"moment" if check.name in _OF_MOMENTS else "force": check.action, "resistance": check.resistance}
    return values | {name: value for name, value in _details(verdict, check).items() if value is not None}


def verdict_values(verdict: Verdict) -> Figures:
    section = verdict.checks.get("section")
    values: Figures = {
        "utilization": verdict.utilization,
        "passes": verdict.passes,
        "governing": verdict.governing and verdict.governing.name,
        "section_class": section.kind.section_class if isinstance(section, eurocode.SectionCheck) else None,
    }
    if grades := [check.flexure.grade for check in verdict.checks.values() if isinstance(check, aisc.BendingCheck)]:
        values["compactness"] = COMPACTNESS[max(grades)]
    return values | {"checks": {name: _check_values(verdict, check) for name, check in verdict.checks.items()}}


def warn_of_verdicts(outcome: Outcome[object], verdicts: Mapping[str, Verdict]) -> None:
    """Add the warnings for these verdicts, which are keyed by the names of their members."""

    def warn(code: str, applies: Callable[[Verdict], object], detail: str) -> None:
        if names := listed([name for name, verdict in verdicts.items() if applies(verdict)]):
            outcome.warn(code, detail.format(names))

    def unknown_make(verdict: Verdict) -> str | None:
        section = verdict.demand.member.section
        return None if section.manufacture else manufacture(section)

    made = listed(
        [
            say(f"{name} as {make}", f"bei {name} {in_german(make)}")
            for name, verdict in verdicts.items()
            if (make := unknown_make(verdict))
        ]
    )
    if made:
        outcome.warn(
            "manufacture_assumed",
            say(
                f"The design code treats {made}. Give section.manufacture if that is not so.",
                f"Als Herstellung gilt {made}. Geben Sie section.manufacture an, wenn das nicht zutrifft.",
            ),
        )
    warn(
        "unsymmetric_section",
        lambda verdict: verdict.demand.member.profile.torsion.shear_centre.real and "bending_y" in verdict.checks,
        say(
            "The loads on {} are taken to pass through the shear centre, which lies beside the centroid. Any that"
            " miss it add torsion, which is not checked.",
            "Die Lasten auf {} gelten als im Schubmittelpunkt angreifend, der neben dem Schwerpunkt liegt. Jede"
            " andere erzeugt Torsion, die nicht nachgewiesen wird.",
        ),
    )
    warn(
        "concentric_force",
        lambda verdict: verdict.demand.member.section.shape == "angle" and verdict.checks,
        say(
            "The force in {} is taken to act at the centroid. An angle that is joined by one leg carries less.",
            "Die Kraft in {} gilt als im Schwerpunkt angreifend. Ein Winkel, der mit einem Schenkel angeschlossen"
            " ist, trägt weniger.",
        ),
    )
    warn(
        "design_wall",
        lambda verdict: verdict.code.takes_wall_as_given(verdict.demand.member.section),
        say(
            "The wall of {} is taken as given. AISC 360, B4.2, takes 0.93 of the nominal wall for most hollow"
            " sections.",
            "Die Wand von {} gilt wie angegeben. AISC 360, B4.2, setzt für die meisten Hohlprofile 0,93 der"
            " Nennwanddicke an.",
        ),
    )


def derive_verdict(rules: Derivations, verdict: Verdict, at: str = "") -> None:
    """Declare the rules for follow-through marks on the verdict that stands under this pointer."""
    for name, check in verdict.checks.items():
        own = f"{at}/checks/{name}"
        if isinstance(check, ResistanceCheck):
            action = f"{own}/{'moment' if name in _OF_MOMENTS else 'force'}"
            rules.power(f"{own}/utilization", (action, 1), (f"{own}/resistance", -1))
        if isinstance(verdict.code, Eurocode3) and isinstance(check, BucklingCheck | eurocode.LateralTorsionalCheck):
            critical = f"{own}/critical_{'load' if isinstance(check, BucklingCheck) else 'moment'}"
            rules.power(f"{own}/relative_slenderness", (critical, -0.5))
            rules.rule(
                f"{own}/reduction_factor",
                partial(_reduction, verdict.code, verdict.demand.member.section, check),
                f"{own}/relative_slenderness",
            )
            rules.power(f"{own}/resistance", (f"{own}/reduction_factor", 1))
    if verdict.governing:
        rules.power(f"{at}/utilization", (f"{at}/checks/{verdict.governing.name}/utilization", 1))
    rules.rule(f"{at}/passes", holds, f"{at}/utilization")


def _reduction(
    code: Eurocode3, section: Section, check: BucklingCheck | eurocode.LateralTorsionalCheck, slenderness: float
) -> float:
    if isinstance(check, eurocode.LateralTorsionalCheck):
        found = code.lateral_reduction(section, slenderness)
        return replace(found, f=modification(slenderness, check.c1 or 1.0)).modified
    assert isinstance(check.by_code, en1993.Resistance)
    return en1993.reduction_factor(slenderness, check.by_code.curve)
