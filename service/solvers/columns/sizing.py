"""The smallest section that passes. A larger one need not pass: the strength jumps where its formula changes."""

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace

from scipy.optimize import brentq

from service.solvers.codes import en1993
from service.solvers.codes.refusals import OutOfScopeAtThisSize
from service.solvers.columns.check import Duty, MemberCheck, Method, check_member
from service.solvers.columns.refusals import FamilyTooWeak, NoSizeInScope, SizesTooSmall
from service.solvers.columns.tolerances import CLEAR_OF_JUMP, JUMP_PLACE, ROOT
from service.solvers.numerics.refusal import Refusal, Unresolved
from service.solvers.numerics.tolerances import TINY
from service.solvers.sections.shapes import OpenSection, Section
from service.solvers.sections.tolerances import ROUNDING

_GROWTH = 1.2
_STEPS = 700  # 1.2 to this power spans every size that the input's range can need


@dataclass(frozen=True)
class Sizing:
    shape: OpenSection | None  # None for a catalogue family
    euler: MemberCheck | None  # the smallest section by Euler's formula alone, checked by the method asked for
    required_euler: float | None
    required: float | None
    at_required: MemberCheck
    chosen: float | None
    check: MemberCheck
    rejected: MemberCheck | None = None  # the next lighter section of the family


def _checked(duty: Duty, section: Section) -> MemberCheck | None:
    try:
        return check_member(duty, section)
    except OutOfScopeAtThisSize:
        return None


def _formula(check: MemberCheck | None) -> Hashable:
    """Equal for two sizes between which the resistance grows with no jump."""
    if check is None:
        return None
    limit = (check.limit_slenderness or 0) * (1 - ROUNDING)
    code = check.governing.strength.code
    kind = code.section_class if isinstance(code, en1993.Resistance) else None
    return tuple(axis.slenderness < limit for axis in check.axes), code and code.yield_strength, kind


def _reserve(check: MemberCheck | None) -> float:
    return -1.0 if check is None else 1 / _utilization(check) - 1


def _root(duty: Duty, shape: OpenSection, low: float, high: float) -> float:
    def reserve(size: float) -> float:
        return _reserve(_checked(duty, shape.of_size(size)))

    return high if reserve(high) <= 0 else float(brentq(reserve, low, high, xtol=TINY, rtol=ROOT))


def euler_size(duty: Duty, shape: OpenSection) -> float:
    assert duty.load is not None
    euler = replace(duty, method=Method("euler"), ignores_squashing=True)
    if not shape.thickness:
        return math.pow(_utilization(check_member(euler, shape.of_size(1))), 0.25)
    excess = _utilization(check_member(euler, shape.of_size(shape.smallest)))
    # I grows at least with the diameter cubed.
    return shape.smallest if excess <= 1 else _root(euler, shape, shape.smallest, shape.smallest * excess ** (1 / 3))


def _utilization(check: MemberCheck) -> float:
    assert check.worst_utilization is not None
    return check.worst_utilization


def smallest_size(duty: Duty, shape: OpenSection, low: float) -> float:
    """The first size from `low` on that passes, taking one stretch of a single formula at a time."""
    here = _checked(duty, shape.of_size(low))
    for _ in range(_STEPS):
        if here is None:
            check_member(duty, shape.of_size(low))  # every larger size is out of scope too: say why
        if here is None or here.passes:
            return low
        last = beyond = low * _GROWTH
        formula = _formula(here)
        if _formula(_checked(duty, shape.of_size(last))) != formula:
            last = low
            while beyond - last > JUMP_PLACE * last:
                middle = (last + beyond) / 2
                same = _formula(_checked(duty, shape.of_size(middle))) == formula
                last, beyond = (middle, beyond) if same else (last, middle)
            last, beyond = max(last * (1 - CLEAR_OF_JUMP), low), beyond * (1 + CLEAR_OF_JUMP)
        if (end := _checked(duty, shape.of_size(last))) and end.passes:
            return _root(duty, shape, low, last)
        low, here = beyond, _checked(duty, shape.of_size(beyond))
    raise Unresolved


def size_member(duty: Duty, shape: OpenSection, step: float | None, sizes: Sequence[float] | None) -> Sizing:
    by_euler = euler_size(duty, shape)
    lowest = max(by_euler * duty.method.LEAST_SIZE, shape.smallest)
    by_formula = replace(duty, ignores_squashing=True)
    required = smallest_size(by_formula, shape, lowest)
    chosen = smallest_size(duty, shape, required) if duty.method.name == "euler" else required
    if sizes:
        offers = {size: _checked(duty, shape.of_size(size)) for size in sorted(sizes) if size >= shape.smallest}
        chosen = next((size for size, check in offers.items() if check and check.passes), 0.0)
        if not chosen:
            raise _nothing_passes(offers.values(), required=required)
    elif step:
        while True:
            chosen = math.ceil(chosen / step * (1 - ROUNDING / 8)) * step
            if (passing := smallest_size(duty, shape, max(chosen, shape.smallest))) <= chosen * (1 + ROUNDING):
                break
            chosen = passing
    at_required, check = check_member(by_formula, shape.of_size(required)), check_member(duty, shape.of_size(chosen))
    return Sizing(shape, _checked(duty, shape.of_size(by_euler)), by_euler, required, at_required, chosen, check)


def lightest(duty: Duty, family: Iterable[Section]) -> Sizing:
    failed: list[MemberCheck | None] = []
    for section in sorted(family, key=lambda section: section.area):
        check = _checked(duty, section)
        if check and check.passes:
            return Sizing(None, None, None, None, check, None, check, failed[-1] if failed else None)
        failed.append(check)
    raise _nothing_passes(failed)


def _nothing_passes(checks: Iterable[MemberCheck | None], required: float | None = None) -> Refusal:
    best = min((check for check in checks if check), key=_utilization, default=None)
    if best is None:
        return NoSizeInScope()
    if required is None:
        return FamilyTooWeak(best.section.name or "", _utilization(best))
    return SizesTooSmall(_utilization(best))
