"""Students' typical mistakes with columns, and the answers that they lead to."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeVar

from schemas.columns.check import ColumnCheckRequest
from schemas.columns.eccentric import EccentricRequest
from schemas.columns.eigenvalues import EigenvaluesRequest, Point
from schemas.columns.size import ColumnSizeRequest
from schemas.columns.snap_through import SnapThroughRequest
from schemas.columns.thermal import ThermalRequest
from service.calculations.columns import check, size, thermal
from service.calculations.columns.eccentric import COLUMN_ECCENTRIC
from service.calculations.columns.eigenvalues import COLUMN_EIGENVALUES
from service.calculations.columns.snap_through import SNAP_THROUGH
from service.calculations.core.calculation import Calculation, Outcome, RequestT, RunT, Solved
from service.grading.mistakes.mistaken_answers import (
    HIGHER_MODES,
    MistakenAnswers,
    answer_to,
    each_and_all,
    higher_modes,
    mistakes_in,
)
from service.grading.mistakes.sections import RADIUS_FOR_DIAMETER, is_round, mistaken_bars, resized
from service.solvers.columns.check import EFFECTIVE_LENGTH_FACTORS, ClassicalMethod, Duty, MemberCheck, Restraint
from service.solvers.columns.eccentric import EccentricBar
from service.solvers.columns.eigenvalues import ColumnBuckling
from service.solvers.columns.sizing import Sizing
from service.solvers.columns.snap_through import TwoBars
from service.solvers.columns.thermal import HeatedBar
from service.solvers.sections import materials
from service.solvers.sections.materials import Material
from service.solvers.sections.tolerances import ROUNDING

_EULER_CASES = list(EFFECTIVE_LENGTH_FACTORS)[:4]
_OTHER_CASE = 0.02  # An effective length factor within this is the same case, so 0.7 for 0.699 is no mistake.
_SPRINGS = "spring", "rotational_spring", "hinge_spring"
_BRACED = 1e-4  # With this share of its effective length, an axis never governs.
Sectioned = TypeVar("Sectioned", ColumnCheckRequest, ThermalRequest, EccentricRequest)


class _AlwaysInelastic(ClassicalMethod):
    """The mistake of using Tetmajer's line or Johnson's parabola at any slenderness."""

    LEAST_SIZE = 0.25

    def buckling_stress(self, material: Material, slenderness: float) -> tuple[float, str]:
        # The formulas fall below zero at a high slenderness.
        least = ROUNDING * materials.euler_stress(material.E, slenderness)
        return max(materials.inelastic_stress(material, self.name, slenderness), least), "inelastic"


def _mistaken_duties(right: MemberCheck, regime: str) -> Iterator[tuple[str, Duty]]:
    duty = right.duty
    held = {each.axis: each for each in duty.restraints}

    def restrained(changed: dict[str, Restraint]) -> Duty:
        return replace(duty, restraints=tuple((held | changed).values()))

    for k in map(EFFECTIVE_LENGTH_FACTORS.__getitem__, _EULER_CASES):
        for axes in ("yz",) if held["y"].k == held["z"].k else ("yz", "y", "z"):
            if any(abs(held[axis].k / k - 1) > _OTHER_CASE for axis in axes):
                yield "wrong_end_conditions", restrained({axis: replace(held[axis], k=k) for axis in axes})
    weak, strong = "yz" if right.flexural.restraint.axis == "y" else "zy"
    if right.axes[0].slenderness != right.axes[1].slenderness and not right.section.Iyz:
        braced = {weak: replace(held[weak], k=held[weak].k * _BRACED)}
        yield "strong_axis", restrained(braced)
        held_alike = (held[strong].length, held[strong].k) == (held[weak].length, held[weak].k)
        if not held_alike and right.section.inertia(strong) > right.section.inertia(weak):
            yield "strong_axis", restrained(braced | {strong: replace(held[weak], axis=strong)})
    if duty.method.name in ("tetmajer", "johnson"):
        if regime == "elastic":
            yield "inelastic_in_elastic_range", replace(duty, method=_AlwaysInelastic(duty.method.name))
        else:
            yield "euler_in_inelastic_range", replace(duty, method=ClassicalMethod("euler"), ignores_squashing=True)
    if duty.required_safety != 1:
        yield "safety_factor_omitted", replace(duty, required_safety=1.0)


def _member(
    solved: Solved[RequestT, RunT],
    solve_for: Callable[[RequestT, Duty], Outcome[RunT]],
    right: MemberCheck,
    decisive: MemberCheck | None = None,
) -> MistakenAnswers:
    """Yield the mistaken answers of a column's check.

    `decisive` is the check whose regime the student had to find, where that is another one than `right`.
    """
    for name, duty in _mistaken_duties(right, (decisive or right).governing.strength.regime):
        yield name, answer_to(_under(duty, solved.calculation, solve_for), solved.request)


def _under(
    duty: Duty, calculation: Calculation[RequestT, RunT], solve_for: Callable[[RequestT, Duty], Outcome[RunT]]
) -> Calculation[RequestT, RunT]:
    return replace(calculation, solve=lambda request: solve_for(request, duty))


def _diameter(calculation: Calculation[Sectioned, RunT], request: Sectioned) -> MistakenAnswers:
    for factor in RADIUS_FOR_DIAMETER if is_round(request.section) else ():
        yield "radius_for_diameter", answer_to(calculation, replace(request, section=resized(request.section, factor)))


@mistakes_in(check.COLUMN_CHECK)
def _check(solved: Solved[ColumnCheckRequest, MemberCheck]) -> MistakenAnswers:
    yield from _member(solved, check.solve_for, solved.outcome.run)
    yield from _diameter(solved.calculation, solved.request)


@mistakes_in(thermal.THERMAL)
def _thermal(solved: Solved[ThermalRequest, HeatedBar]) -> MistakenAnswers:
    yield from _member(solved, thermal.solve_for, solved.outcome.run.check)
    if solved.request.axial_spring:
        yield "spring_omitted", answer_to(solved.calculation, replace(solved.request, axial_spring=None))
    yield from _diameter(solved.calculation, solved.request)


@mistakes_in(size.COLUMN_SIZE)
def _size(solved: Solved[ColumnSizeRequest, Sizing]) -> MistakenAnswers:
    sizing = solved.outcome.run
    yield from _member(solved, size.solve_for, sizing.check, sizing.at_required)
    for factor in RADIUS_FOR_DIAMETER if solved.answer["dimension"] == "diameter" else ():
        sizes = {name: solved.answer[name] for name in ("required", "required_euler", "chosen")}
        yield "radius_for_diameter", {name: size and size * factor for name, size in sizes.items()}


@mistakes_in(COLUMN_EIGENVALUES)
def _eigenvalues(solved: Solved[EigenvaluesRequest, ColumnBuckling]) -> MistakenAnswers:
    request, length, again = solved.request, solved.outcome.run.column.length, partial(answer_to, solved.calculation)
    yield from higher_modes(again(replace(request, modes=request.modes + HIGHER_MODES)))
    for name, segments in mistaken_bars(request.segments):
        yield name, again(replace(request, segments=segments))
    for forgotten in each_and_all(
        [(i, name) for i, point in enumerate(request.points) for name in _SPRINGS if getattr(point, name)]
    ):
        points = list(request.points)
        for index, name in forgotten:
            points[index] = replace(points[index], **{name: 0.0})  # type: ignore[arg-type]
        yield "spring_omitted", again(replace(request, points=tuple(points)))
    at_ends = all(min(point.at, length - point.at) < 1e-9 * length for point in request.points)
    if at_ends and not any(segment.rigid for segment in request.segments):
        for ends in _EULER_CASES:
            supports = zip((0.0, length), ends.split("-"), strict=True)
            if mistaken_answer := again(
                replace(request, points=tuple(Point(at=at, support=kind) for at, kind in supports))
            ):
                modes = [mode | {"point_deflections": []} for mode in mistaken_answer["modes"]]
                yield "wrong_end_conditions", mistaken_answer | {"modes": modes}


@mistakes_in(COLUMN_ECCENTRIC)
def _eccentric(solved: Solved[EccentricRequest, EccentricBar]) -> MistakenAnswers:
    request, bar, share = solved.request, solved.outcome.run, 1e-9
    # Under a vanishing load, second order is first order.
    if mistaken_answer := answer_to(solved.calculation, replace(request, load=request.load * share)):
        scaled = {
            name: value / share for name, value in mistaken_answer.items() if name.startswith(("mid", "max")) and value
        }
        yield "first_order_only", scaled
    if bar.section.inertia(bar.other_axis) > bar.inertia:
        yield "strong_axis", answer_to(solved.calculation, replace(request, axis=bar.other_axis))
    if request.ends != "pinned-pinned":
        yield "wrong_end_conditions", answer_to(solved.calculation, replace(request, ends="pinned-pinned"))
    yield from _diameter(solved.calculation, request)


@mistakes_in(SNAP_THROUGH)
def _snap_through(solved: Solved[SnapThroughRequest, TwoBars]) -> MistakenAnswers:
    """Yield the answer of a student who puts the number of degrees into a cosine that expects radians."""
    request, cosine = solved.request, math.cos(math.degrees(solved.request.initial_angle))
    # Only the limit load's formula has the mistake.
    mistaken = replace(request, initial_angle=math.acos(cosine), apex_guided=True)
    if (
        "initial_angle" in request.geometry_given
        and 0 < cosine < 1
        and (mistaken_answer := answer_to(solved.calculation, mistaken))
    ):
        loads = [{"load": point["load"]} for point in mistaken_answer["limit_points"]]
        yield "degrees_for_radians", {"limit_points": loads, "critical_load": mistaken_answer["critical_load"]}
