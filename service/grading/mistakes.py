"""Known mistakes. Each is found by solving the problem again with that mistake made."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from schemas.wire.pointer import resolve
from schemas.wire.request import Values
from schemas.wire.units import ANGLE, NUMBER, Dimension
from service.calculations.core.calculation import Solved
from service.calculations.core.errors import Problem
from service.solvers.columns.check import EFFECTIVE_LENGTH_FACTORS, MemberCheck
from service.solvers.numerics import budget
from service.solvers.numerics.caching import cached_property

Worlds = Iterator[tuple[str, Values | None]]  # a mistake, and the whole answer that comes of it
_EULER_CASES = list(EFFECTIVE_LENGTH_FACTORS)[:4]
_HIGHER_MODES = 3


def _again(solved: Solved, **changes: Any) -> Values | None:
    """None where the mistaken problem has no answer."""
    with suppress(Problem):
        return solved.calculation.solved(solved.request | changes | {"explain": False}).answer
    budget.check()  # running out of time is not the mistake's fault
    return None


def _resized(section: Values, factor: float) -> Values:
    return section | {name: section[name] * factor for name in ("diameter", "thickness") if name in section}


def _is_round(section: Values) -> bool:
    return section["shape"] in ("circle", "tube") and "name" not in section


def _member(solved: Solved) -> Worlds:
    request, run = solved.request, solved.outcome.run
    check: MemberCheck = run if isinstance(run, MemberCheck) else run.check
    held = {each.axis: {"length": each.length, "k": each.k} for each in check.duty.restraints}
    for k in map(EFFECTIVE_LENGTH_FACTORS.__getitem__, _EULER_CASES):
        for axes in ("yz",) if held["y"]["k"] == held["z"]["k"] else ("yz", "y", "z"):
            if any(abs(held[axis]["k"] / k - 1) > 0.02 for axis in axes):
                yield "wrong_end_conditions", _again(solved, axes=held | {axis: held[axis] | {"k": k} for axis in axes})
    weak = check.governing.restraint.axis
    if check.axes[0].slenderness != check.axes[1].slenderness:
        braced = {weak: held[weak] | {"k": held[weak]["k"] * 1e-4}}
        strong = "z" if weak == "y" else "y"
        yield "strong_axis", _again(solved, axes=held | braced)
        if held[strong] != held[weak] and check.section.inertia(strong) > check.section.inertia(weak):
            yield "strong_axis", _again(solved, axes=braced | {strong: held[weak]})
    if check.duty.method.name in ("tetmajer", "johnson"):
        if getattr(run, "at_required", check).governing.strength.regime == "elastic":
            yield "inelastic_in_elastic_range", _again(solved, always_inelastic=True)
        else:
            yield "euler_in_inelastic_range", _again(solved, method="euler")
    if request.get("required_safety", 1) != 1:
        yield "safety_factor_omitted", _again(solved, required_safety=1.0)
    if _is_round(request["section"]):
        for factor in (0.5, 2):
            if "diameter" in request["section"]:
                yield "radius_for_diameter", _again(solved, section=_resized(request["section"], factor))
            else:
                sizes = {name: solved.answer[name] * factor for name in ("required", "required_euler", "chosen")}
                yield "radius_for_diameter", sizes


def _bars(solved: Solved, name: str) -> Worlds:
    """Mistakes with the sections of segments or members."""
    bars = solved.request[name]
    if any(bar.get("axis") == "z" for bar in bars):
        yield "strong_axis", _again(solved, **{name: [bar | {"axis": "y"} for bar in bars]})
    round_ = [bool("section" in bar and _is_round(bar["section"])) for bar in bars]
    for factor in (0.5, 2) if any(round_) else ():
        resized = [
            bar | {"section": _resized(bar["section"], factor)} if is_round else bar
            for bar, is_round in zip(bars, round_, strict=True)
        ]
        yield "radius_for_diameter", _again(solved, **{name: resized})


def _higher_modes(solved: Solved) -> Worlds:
    more = _again(solved, modes=solved.request["modes"] + _HIGHER_MODES)
    for skipped in range(1, min(len(more["modes"]), _HIGHER_MODES + 1)) if more else ():
        assert more is not None
        first, *_ = modes = more["modes"][skipped:]
        yield (
            "higher_mode",
            {"modes": modes, "critical_load_factor": first["load_factor"], "critical_load": first.get("load")},
        )


def _column(solved: Solved) -> Worlds:
    yield from _higher_modes(solved)
    yield from _bars(solved, "segments")
    request, length = solved.request, solved.outcome.run.column.length
    at_ends = all(min(point["at"], length - point["at"]) < 1e-9 * length for point in request.get("points", ()))
    if at_ends and not any(segment["rigid"] for segment in request["segments"]):
        for ends in _EULER_CASES:
            supports = zip((0.0, length), ends.split("-"), strict=True)
            points = [{"at": at, "support": support, "hinge": False} for at, support in supports]
            if world := _again(solved, points=points):
                modes = [mode | {"point_deflections": []} for mode in world["modes"]]
                yield "wrong_end_conditions", world | {"modes": modes}


def _frame_buckling(solved: Solved) -> Worlds:
    yield from _higher_modes(solved)
    yield from _bars(solved, "members")


def _second_order(solved: Solved) -> Worlds:
    yield "first_order_only", solved.answer["first_order"]
    yield from _bars(solved, "members")
    if sway := solved.request.get("sway"):
        yield "degrees_for_radians", _again(solved, sway=math.degrees(sway))


def _eccentric(solved: Solved) -> Worlds:
    request, section, share = solved.request, solved.outcome.run.section, 1e-9
    # Under a vanishing load, second order is first order.
    if world := _again(solved, load=request["load"] * share):
        yield (
            "first_order_only",
            {name: value / share for name, value in world.items() if name[:3] in ("mid", "max") and value},
        )
    if section.Iz > section.Iy:
        turned = {"shape": "custom", "area": section.area, "Iy": section.Iz, "Iz": section.Iy, "depth": section.width}
        yield "strong_axis", _again(solved, section=turned)
    for factor in (0.5, 2) if _is_round(request["section"]) else ():
        yield "radius_for_diameter", _again(solved, section=_resized(request["section"], factor))


def _snap_through(solved: Solved) -> Worlds:
    """The number of degrees goes into a cosine that expects radians."""
    cosine = math.cos(math.degrees(solved.request["initial_angle"]))
    if 0 < cosine < 1 and (world := _again(solved, initial_angle=math.acos(cosine))):
        loads = [{"load": point["load"]} for point in world["limit_points"]]
        yield "degrees_for_radians", {"limit_points": loads, "critical_load": world["critical_load"]}


def _comparison(solved: Solved) -> Worlds:
    sections = solved.answer["sections"]
    strong = [max(section["Iy"], section["Iz"]) for section in sections]
    yield "strong_axis", {"sections": [{"I_min": inertia, "ratio": inertia / strong[0]} for inertia in strong]}
    yield (
        "radius_for_diameter",
        {"sections": [{"diameter": section.get("diameter", 0) / 2 or None} for section in sections]},
    )


_WORLDS: dict[str, Callable[[Solved], Worlds]] = {
    "column/check": _member,
    "column/size": _member,
    "thermal": _member,
    "column/eigenvalues": _column,
    "column/eccentric": _eccentric,
    "sections/compare": _comparison,
    "snap-through": _snap_through,
    "frame/buckling": _frame_buckling,
    "frame/second-order": _second_order,
    "frame/redistribution": lambda solved: _bars(solved, "members"),
}


def _prefix_factors(dimension: Dimension) -> set[float]:
    """From mixing up N, kN and MN, or mm, cm and m."""
    force, length = dimension.powers.force, abs(dimension.powers.length)
    exponents = {3} if dimension is NUMBER else {length * step for step in (1, 2, 3)}
    if force:
        exponents = {3, 6} | ({9, 1} if length == 2 else {1, 2} if length else set())
    return {10.0 ** (sign * exponent) for exponent in exponents - {0} for sign in (1, -1)}


class Mistakes:
    """The values that known mistakes give, in the problem's units."""

    def __init__(self, solved: Solved) -> None:
        self.solved = solved

    @cached_property
    def worlds(self) -> list[tuple[str, Values]]:
        worlds = _WORLDS.get(self.solved.calculation.name)
        return [(name, world) for name, world in worlds(self.solved) if world] if worlds else []

    def in_worlds(self, pointer: str) -> Iterator[tuple[int, str, Any]]:
        for index, (name, world) in enumerate(self.worlds):
            with suppress(LookupError):
                if (value := resolve(world, pointer)) is not None:
                    yield index, name, value

    def slips(self, pointer: str) -> Iterator[tuple[str, float]]:
        """Mistakes in writing the right number down."""
        expected, dimension = resolve(self.solved.answer, pointer), self.solved.dimension(pointer)
        if dimension is None or not isinstance(expected, float) or not expected:
            return
        yield "sign", -expected
        for factor in sorted(_prefix_factors(dimension)):
            yield "unit_prefix", expected * factor
        if dimension is ANGLE:
            yield "degrees_for_radians", math.degrees(expected)
            yield "degrees_for_radians", math.radians(expected)

    def values(self, pointer: str) -> list[tuple[str, Any]]:
        return [*((name, value) for _, name, value in self.in_worlds(pointer)), *self.slips(pointer)]
