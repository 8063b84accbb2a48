"""How each calculation's results build on each other, for follow-through marks."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from schemas.wire.pointer import resolve
from service.calculations.columns.uniform import check_values
from service.calculations.core.calculation import Solved
from service.grading.follow_through import Derivations
from service.solvers.codes import en1993
from service.solvers.columns.check import MemberCheck, Strength, check_member, strength
from service.solvers.columns.eccentric import EccentricBar
from service.solvers.columns.sizing import Sizing
from service.solvers.frames.elastic.buckling import stability
from service.solvers.numerics.refusal import Refusal
from service.solvers.sections import materials


def _strength_at(check: MemberCheck, slenderness: float) -> Strength:
    if slenderness <= 0:
        raise ValueError(slenderness)
    return strength(check.duty, check.section, check.governing.restraint.axis, slenderness)


def _member(rules: Derivations, check: MemberCheck, at: str = "") -> None:
    axis, section = check.governing.restraint.axis, check.section
    area, inertia, radius = f"{at}/section/area", f"{at}/section/I{axis}", f"{at}/section/i{axis}"
    length, slenderness, euler = f"{at}/effective_length", f"{at}/slenderness", f"{at}/euler_load"
    stress, load, own = f"{at}/critical_stress", f"{at}/critical_load", f"{at}/axes/{axis}"
    if section.inertia(axis) == section.least_inertia:
        rules.mutual(inertia, f"{at}/section/I_min")
    if section.Iy == section.Iz:
        rules.mutual(f"{at}/section/Iy", f"{at}/section/Iz")
    for name in ("effective_length", "slenderness", "euler_load", "critical_stress", "critical_load"):
        rules.mutual(f"{at}/{name}", f"{own}/{name}")
    rules.mutual(radius, f"{own}/radius_of_gyration")
    rules.power(length, (f"{own}/k", 1))
    rules.power(radius, (inertia, 0.5), (area, -0.5))
    rules.power(slenderness, (length, 1), (radius, -1))
    rules.power(euler, (inertia, 1), (length, -2))
    rules.power(euler, (area, 1), (slenderness, -2))
    rules.rule(stress, lambda value: _strength_at(check, value).critical_stress, slenderness)
    rules.rule(f"{at}/regime", lambda value: _strength_at(check, value).regime, slenderness)
    if check.duty.method.name in ("tetmajer", "johnson"):
        limit, material, method = f"{at}/limit_slenderness", check.duty.material, check.duty.method.name
        euler_at, line_at = (
            partial(materials.euler_stress, material.E),
            partial(materials.inelastic_stress, material, method),
        )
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
    rules.power(f"{at}/utilization", (f"{at}/resistance" if check.governing.strength.code else load, -1))
    rules.power(f"{at}/utilization", (f"{at}/safety_factor", -1))
    rules.rule(f"{at}/passes", lambda utilization: utilization <= 1, f"{at}/utilization")
    rules.power(f"{at}/resistance", (load, 1))
    if check.duty.method.name == "en1993":
        relative, chi = f"{at}/relative_slenderness", f"{at}/reduction_factor"
        rules.power(relative, (slenderness, 1))
        rules.power(relative, (euler, -0.5))
        rules.rule(chi, en1993.reduction_factor, relative, f"{at}/curve")
        rules.power(load, (chi, 1))


def _size(rules: Derivations, _: Sequence[str]) -> None:
    sizing: Sizing = rules.solved.outcome.run
    request, shape, duty = rules.solved.request, sizing.shape, sizing.check.duty
    _member(rules, sizing.check, "/check")
    if shape is None:
        return

    def on_offer(size: float) -> float:
        if step := request.get("step"):
            return float(math.ceil(size / step - 1e-9) * step)
        return float(min(offer for offer in request.get("sizes", [size]) if offer >= size * (1 - 1e-9)))

    def checked(name: str, size: float) -> Any:
        try:
            return (
                resolve(check_values(check_member(duty, shape.of_size(size))), name) if size > shape.smallest else None
            )
        except Refusal:
            return None

    if sizing.required == sizing.required_euler:
        rules.power("/required", ("/required_euler", 1))
    rules.rule("/chosen", on_offer, "/required")
    for name in (
        "section/area",
        "section/Iy",
        "section/Iz",
        "slenderness",
        "critical_stress",
        "critical_load",
        "regime",
    ):
        rules.rule(f"/check/{name}", partial(checked, f"/{name}"), "/chosen")


def _thermal(rules: Derivations, _: Sequence[str]) -> None:
    bar, change = rules.solved.outcome.run, "/critical_temperature_change"
    rules.rule("/critical_stress", lambda value: _strength_at(bar.check, value).critical_stress, "/slenderness")
    rules.rule("/regime", lambda value: _strength_at(bar.check, value).regime, "/slenderness")
    rules.mutual("/critical_load", "/critical_stress")
    rules.rule(change, bar.change_for, "/critical_load")
    rules.rule("/critical_load", bar.force_at, change)
    rules.rule("/critical_temperature", lambda rise: rules.solved.request["initial_temperature"] + rise, change)
    rules.power("/safety_factor", (change, 1))
    if not bar.gap:
        rules.power("/safety_factor", ("/critical_load", 1), ("/thermal_force", -1))


def _buckling(rules: Derivations) -> None:
    rules.mutual("/critical_load_factor", "/modes/0/load_factor")
    if rules.true("/stability"):
        rules.rule("/stability", stability, "/critical_load_factor")


def _column(rules: Derivations, _: Sequence[str]) -> None:
    run = rules.solved.outcome.run
    _buckling(rules)
    rules.mutual("/critical_load", "/modes/0/load")
    for mode in (f"/modes/{index}" for index in range(len(run.modes))):
        rules.rule(
            f"{mode}/load", lambda factor: float(-(run.constant + factor * run.scaled).min()), f"{mode}/load_factor"
        )
        if not run.constant.any():
            rules.power(f"{mode}/load_factor", (f"{mode}/load", 1))
        rules.mutual(f"{mode}/load", f"{mode}/alpha_l", 2)
        rules.mutual(f"{mode}/effective_length_factor", f"{mode}/alpha_l", -1)


def _eccentric(rules: Derivations, _: Sequence[str]) -> None:
    bar: EccentricBar = rules.solved.outcome.run

    def deflection(euler_load: float) -> float:
        if euler_load <= max(bar.load, 0) * (1 + 1e-6):
            raise ValueError(euler_load)
        stiffer = replace(bar, material=replace(bar.material, E=bar.material.E * euler_load / bar.euler_load))
        return abs(stiffer.deflection(bar.load))

    side, axial = math.copysign(1, bar.deflection(bar.load)), bar.load / bar.section.area
    rules.rule("/midspan_deflection", deflection, "/euler_load")
    rules.rule(
        "/midspan_moment", lambda w: abs(bar.load * (bar.eccentricity + bar.bow + side * w)), "/midspan_deflection"
    )
    if bar.max_moment(bar.load) == bar.midspan_moment(bar.load):
        rules.mutual("/max_moment", "/midspan_moment")
    if modulus := bar.section_modulus:
        rules.rule("/max_tensile_stress", lambda moment: max(moment / modulus - axial, 0), "/max_moment")
        rules.rule("/max_compressive_stress", lambda moment: max(moment / modulus + axial, 0), "/max_moment")


def _snap_through(rules: Derivations, _: Sequence[str]) -> None:
    bars, first, second = rules.solved.outcome.run, "/limit_points/0", "/limit_points/1"

    def at_rotation(name: str, rotation: float) -> Any:
        return getattr(bars.position(math.tan(bars.angle - rotation)), name)

    for point in (first, second, "/snap_to"):
        for name in ("deflection", "load"):
            rules.rule(f"{point}/{name}", partial(at_rotation, name), f"{point}/rotation")
    rules.rule(f"{second}/rotation", lambda rotation: 2 * bars.angle - rotation, f"{first}/rotation")
    rules.power(f"{second}/load", (f"{first}/load", 1))
    if not bars.bar_buckles_first:
        rules.mutual("/critical_load", f"{first}/load")


def _comparison(rules: Derivations, _: Sequence[str]) -> None:
    for index, section in enumerate(rules.solved.answer["sections"]):
        at = f"/sections/{index}"
        rules.power(f"{at}/ratio", (f"{at}/I_min", 1), ("/sections/0/I_min", -1))
        for size in section.keys() & {"diameter", "side", "width"}:
            rules.power(f"{at}/I_min", (f"{at}/{size}", 4))


def _frame_buckling(rules: Derivations, asked: Sequence[str]) -> None:
    _buckling(rules)
    for member in {pointer.rpartition("/")[0] for pointer in asked if pointer.startswith("/members/")}:
        if rules.solved.outcome.run.constant is None:
            rules.power(f"{member}/critical_axial_force", ("/critical_load_factor", 1), (f"{member}/axial_force", 1))
            rules.power("/critical_load_factor", (f"{member}/critical_axial_force", 1))
        rules.mutual(f"{member}/critical_axial_force", f"{member}/effective_length_factor", -2)


def _second_order(rules: Derivations, asked: Sequence[str]) -> None:
    def with_sway(target: str, sway: str, value: float) -> float:
        """What second order adds to a force grows in proportion to the sway, as in M = H·h + F·u."""
        first = rules.true(f"/first_order{target}")
        return float(first + (rules.true(target) - first) * value / rules.true(sway))

    for sway in {pointer for pointer in asked if pointer.startswith("/nodes/")}:
        rules.power(sway, (f"/first_order{sway}", 1))
        amplified = lambda first, factor: first / (1 - 1 / factor)  # noqa: E731
        rules.rule(sway, amplified, f"/first_order{sway}", "/critical_load_factor")
        node, _, motion = sway.removeprefix("/nodes/").rpartition("/")
        springs: dict[str, float] = next(
            (each.get("springs", {}) for each in rules.solved.request["nodes"] if each["id"] == node), {}
        )
        if motion.removeprefix("u") in springs:
            rules.power(f"/reactions/{node}/{ {'ux': 'fx', 'uy': 'fy'}.get(motion, 'moment') }", (sway, 1))
        for target in {pointer for pointer in asked if pointer.startswith(("/reactions/", "/members/"))}:
            rules.rule(target, partial(with_sway, target, sway), sway)


_RULES: dict[str, Callable[[Derivations, Sequence[str]], None]] = {
    "column/check": lambda rules, _: _member(rules, rules.solved.outcome.run),
    "column/size": _size,
    "thermal": _thermal,
    "column/eigenvalues": _column,
    "column/eccentric": _eccentric,
    "snap-through": _snap_through,
    "sections/compare": _comparison,
    "frame/buckling": _frame_buckling,
    "frame/second-order": _second_order,
}


def derivations(solved: Solved, asked: Sequence[str]) -> Derivations:
    rules = Derivations(solved)
    if add_rules := _RULES.get(solved.calculation.name):
        add_rules(rules, asked)
    return rules
