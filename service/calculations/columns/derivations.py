"""Declares how the results of a member's check follow from each other, for follow-through marks."""

from functools import partial

from service.calculations.core.derivations import Derivations
from service.solvers.codes import en1993
from service.solvers.codes.design_code import Strength
from service.solvers.codes.known import Eurocode3
from service.solvers.columns.check import TORSION, MemberCheck
from service.solvers.sections import materials


def strength_at(check: MemberCheck, slenderness: float) -> Strength:
    if slenderness <= 0:
        raise ValueError(slenderness)
    return check.duty.strength(check.section, check.governing.restraint.axis, slenderness)


def derive_check(rules: Derivations, check: MemberCheck, at: str = "") -> None:
    axis, section = check.governing.restraint.axis, check.section
    area, inertia, radius = f"{at}/section/area", f"{at}/section/I{axis}", f"{at}/section/i{axis}"
    if axis == "v":
        inertia, radius = f"{at}/section/I_min", f"{at}/axes/v/radius_of_gyration"
    length, slenderness, euler = f"{at}/effective_length", f"{at}/slenderness", f"{at}/euler_load"
    stress, load, own = f"{at}/critical_stress", f"{at}/critical_load", f"{at}/axes/{axis}"
    if axis == TORSION:
        rules.mutual(euler, f"{at}/torsional_load")
    elif axis != "v" and section.inertia(axis) == section.least_inertia:
        rules.mutual(inertia, f"{at}/section/I_min")
    if section.Iy == section.Iz:
        rules.mutual(f"{at}/section/Iy", f"{at}/section/Iz")
    for name in ("effective_length", "slenderness", "euler_load", "critical_stress", "critical_load"):
        rules.mutual(f"{at}/{name}", f"{own}/{name}")
    rules.power(length, (f"{own}/k", 1))
    if axis != TORSION:
        rules.mutual(radius, f"{own}/radius_of_gyration")
        rules.power(radius, (inertia, 0.5), (area, -0.5))
        rules.power(slenderness, (length, 1), (radius, -1))
        rules.power(euler, (inertia, 1), (length, -2))
    rules.power(euler, (area, 1), (slenderness, -2))
    rules.rule(stress, lambda value: strength_at(check, value).critical_stress, slenderness)
    rules.rule(f"{at}/regime", lambda value: strength_at(check, value).regime, slenderness)
    if check.duty.method.name in ("tetmajer", "johnson"):
        limit, material, method = f"{at}/limit_slenderness", check.duty.material, check.duty.method.name
        euler_at = partial(materials.euler_stress, material.E)
        line_at = partial(materials.inelastic_stress, material, method)
        rules.rule(f"{at}/regime", lambda value, bound: "inelastic" if value < bound else "elastic", slenderness, limit)
        rules.rule(
            stress,
            lambda regime, value: (euler_at if regime == "elastic" else line_at)(value),
            f"{at}/regime",
            slenderness,
        )
    rules.power(load, (stress, 1), (area, 1))
    rules.power(stress, (load, 1), (area, -1))
    if check.governing.strength.regime == "elastic":
        rules.power(load, (euler, 1))
    rules.power(f"{at}/safety_factor", (load, 1))
    rules.power(f"{at}/utilization", (f"{at}/resistance" if check.governing.strength.by_code else load, -1))
    rules.power(f"{at}/utilization", (f"{at}/safety_factor", -1))
    rules.power(f"{at}/allowable_load", (f"{at}/resistance" if check.governing.strength.by_code else load, 1))
    if check.worst_utilization == check.utilization:  # Otherwise the verdict rests on twisting or squashing.
        rules.rule(f"{at}/passes", lambda utilization: utilization <= 1, f"{at}/utilization")
    rules.power(f"{at}/resistance", (load, 1))
    if isinstance(check.duty.method, Eurocode3):
        relative, chi = f"{at}/relative_slenderness", f"{at}/reduction_factor"
        rules.power(relative, (slenderness, 1))
        rules.power(relative, (euler, -0.5))
        rules.rule(chi, en1993.reduction_factor, relative, f"{at}/curve")
        rules.power(load, (chi, 1))
