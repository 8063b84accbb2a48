"""Finds the smallest section that passes a column check.

The strength jumps where its formula changes, so a larger size need not pass. The search therefore takes one range of a
single formula at a time, and finds the root within it by Brent's method.
"""

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace

from scipy.optimize import brentq

from service.solvers.codes import en1993
from service.solvers.codes.refusals import OutOfScopeAtThisSize
from service.solvers.columns.check import ClassicalMethod, Duty, MemberCheck, check_member
from service.solvers.columns.refusals import FamilyTooWeak, NoSizeInScope, SizesTooSmall, SolidBarTooWeak
from service.solvers.columns.tolerances import ROOT
from service.solvers.numerics import budget
from service.solvers.numerics.refusal import Refusal, Unresolved
from service.solvers.numerics.tolerances import TINY
from service.solvers.sections.shapes import OpenSection, Section
from service.solvers.sections.tolerances import ROUNDING

JUMP_PLACE = 1e-14  # The relative accuracy to which a jump in the resistance is located.
CLEAR_OF_JUMP = 1e-13  # A size stays this far from a jump, so that rounding the answer cannot carry it across.

_STATED_DIGITS = 4
_GROWTH = 1.2
_STEPS = 700  # 1.2 to this power spans every size that the input's range can need.


@dataclass(frozen=True)
class Sizing:
    shape: OpenSection | None  # None for a family of the catalogue.
    euler: MemberCheck | None  # The smallest section by Euler's formula alone, checked by the method asked for.
    required_euler: float | None
    required: float | None
    at_required: MemberCheck
    chosen: float | None
    check: MemberCheck
    stated: MemberCheck  # The check of the section to order. With no sizes on offer, that is the chosen one rounded up.
    rejected: MemberCheck | None = None  # The check of the next lighter section of the family.


def _checked(duty: Duty, section: Section) -> MemberCheck | None:
    try:
        return check_member(duty, section)
    except OutOfScopeAtThisSize:
        return None


def _formula(check: MemberCheck | None) -> Hashable:
    """Return a key that is equal for two sizes if the resistance grows between them without a jump."""
    if check is None:
        return None
    limit = (check.limit_slenderness or 0) * (1 - ROUNDING)
    code, thick = check.governing.strength.by_code, check.at_its_thickness
    kind = code.section_class if isinstance(code, en1993.Resistance) else None
    strengths = code and code.yield_strength, thick and thick.duty.material.yield_strength
    return tuple(axis.slenderness < limit for axis in check.axes), strengths, kind


def _reserve(check: MemberCheck | None) -> float:
    return -1.0 if check is None else 1 / _utilization(check) - 1


def _root(duty: Duty, shape: OpenSection, low: float, high: float) -> float:
    def reserve(size: float) -> float:
        return _reserve(_checked(duty, shape.of_size(size)))

    return high if reserve(high) <= 0 else float(brentq(reserve, low, high, xtol=TINY, rtol=ROOT))


def euler_size(duty: Duty, shape: OpenSection) -> float:
    euler = replace(duty, method=ClassicalMethod("euler"), ignores_squashing=True, ignores_thickness=True)

    def utilization(size: float) -> float:
        budget.check()
        return _utilization(check_member(euler, shape.of_size(size)))

    if not shape.given_size:
        return math.pow(utilization(1), 0.25)
    size = shape.smallest or min(shape.given_size, shape.largest)
    while utilization(size) > 1 + ROUNDING:
        if size == shape.largest:
            raise SolidBarTooWeak(_utilization(check_member(duty, shape.of_size(size))))
        size *= 2
    while size > shape.smallest and utilization(size / 2) <= 1:
        size /= 2
    return size if size == shape.smallest else _root(euler, shape, size / 2, size)


def _utilization(check: MemberCheck) -> float:
    assert check.worst_utilization is not None
    return check.worst_utilization


def smallest_size(duty: Duty, shape: OpenSection, low: float) -> float:
    """Return the first size from `low` on that passes, searching one range of a single formula at a time."""
    for _ in range(_STEPS):
        low = min(low, shape.largest)
        here = _checked(duty, shape.of_size(low))
        # Only a wall can be too thin for a code. Otherwise every larger size is out of scope too, so say why.
        if here is None and (shape.dimension != "thickness" or low == shape.largest):
            here = check_member(duty, shape.of_size(low))
        if here and here.passes:
            return low
        if here and low == shape.largest:
            raise SolidBarTooWeak(_utilization(here))
        last = beyond = min(low * _GROWTH, shape.largest)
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
        low = beyond
    raise Unresolved


def _smallest_multiple(duty: Duty, shape: OpenSection, size: float, step: float) -> float:
    """Return the first multiple of the step, from this size on, that passes."""
    while True:
        size = math.ceil(size / step * (1 - ROUNDING / 8)) * step
        if size > shape.largest * (1 + ROUNDING):
            raise NoSizeInScope
        if (passing := smallest_size(duty, shape, max(size, shape.smallest))) <= size * (1 + ROUNDING):
            return min(size, shape.largest)
        size = passing


def _rounded_up(duty: Duty, shape: OpenSection, size: float, unit: float) -> MemberCheck:
    """Return the check with the open size, and those that follow from it, rounded up to the fewest digits that pass."""
    for digits in range(_STATED_DIGITS, 15):

        def up(length: float, digits: int = digits) -> float:
            last_place = 10.0 ** (math.floor(math.log10(length / unit)) - digits + 1) * unit
            return math.ceil(length / last_place * (1 - ROUNDING / 8)) * last_place

        rounded, whole = up(size), shape
        if not shape.fits(rounded):
            continue
        if not shape.given_size and shape.shape in ("rectangle", "tube"):
            name = "height" if shape.shape == "rectangle" else "thickness"
            whole = replace(shape, **{name: up(shape.of_size(rounded).dimensions[name])})  # type: ignore[arg-type]
        checks = [_checked(duty, each.of_size(rounded)) if each.fits(rounded) else None for each in (whole, shape)]
        if checks[0] and all(check and check.passes for check in checks):
            return checks[0]
    return check_member(duty, shape.of_size(size))


def size_member(duty: Duty, shape: OpenSection, step: float | None, sizes: Sequence[float], unit: float) -> Sizing:
    """Return the smallest section of this shape that passes, among multiples of `step` or among `sizes` if given.

    `unit` is the unit of length, in metres, in which the chosen size will be stated.

    By Euler, a pinned rod needs d = (64·F·l²/(π³·E))^¼:

    >>> from service.solvers.columns.check import ClassicalMethod, Restraint
    >>> from service.solvers.sections.materials import Material
    >>> pinned = Restraint("y", length=2.0, k=1.0), Restraint("z", length=2.0, k=1.0)
    >>> duty = Duty(pinned, Material(E=210e9), ClassicalMethod("euler"), load=60e3)
    >>> sizing = size_member(duty, OpenSection("circle"), step=0.005, sizes=(), unit=0.001)
    >>> round(1000 * sizing.required, 2), round(1000 * sizing.chosen)
    (39.19, 40)
    """
    by_euler = euler_size(duty, shape)
    lowest = max(by_euler * (duty.method.LEAST_SIZE if isinstance(duty.method, ClassicalMethod) else 1), shape.smallest)
    by_formula = replace(duty, ignores_squashing=True, ignores_thickness=True)
    required = smallest_size(by_formula, shape, lowest)
    chosen = smallest_size(duty, shape, required)
    if sizes:
        offers = {size: _checked(duty, shape.of_size(size)) for size in sorted(sizes) if shape.fits(size)}
        chosen = next((size for size, check in offers.items() if check and check.passes), 0.0)
        if not chosen:
            raise _nothing_passes(offers.values(), required=required)
    elif step:
        chosen = _smallest_multiple(duty, shape, chosen, step)
    at_required, check = check_member(by_formula, shape.of_size(required)), check_member(duty, shape.of_size(chosen))
    stated = check if sizes or step else _rounded_up(duty, shape, chosen, unit)
    trial = _checked(replace(duty, ignores_thickness=True), shape.of_size(by_euler))
    return Sizing(shape, trial, by_euler, required, at_required, chosen, check, stated)


def lightest(duty: Duty, family: Iterable[Section]) -> Sizing:
    failed: list[MemberCheck | None] = []
    for section in sorted(family, key=lambda section: section.area):
        check = _checked(duty, section)
        if check and check.passes:
            return Sizing(None, None, None, None, check, None, check, check, failed[-1] if failed else None)
        failed.append(check)
    raise _nothing_passes(failed)


def _nothing_passes(checks: Iterable[MemberCheck | None], required: float | None = None) -> Refusal:
    best = min((check for check in checks if check), key=_utilization, default=None)
    if best is None:
        return NoSizeInScope()
    if required is None:
        return FamilyTooWeak(best.section.name or "", _utilization(best))
    return SizesTooSmall(_utilization(best))
