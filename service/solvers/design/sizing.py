"""Finds sections for the groups of a frame's members, such that it passes and no group can be one size lighter.

The forces change with the sections, so every step is a trial of the whole frame. A rule of proportion only proposes the
next sections to try, and never decides a verdict.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from service.solvers.design.checks import holds
from service.solvers.numerics import budget
from service.solvers.numerics.refusal import Refusal
from service.solvers.sections.shapes import Section

Sizes = tuple[int, ...]  # For each group, the index of its section among its candidates.
_FREE_ROUNDS = 4  # After so many proposals, sections only grow until the frame passes.
_HOPEFUL = 1.1  # A lighter section is tried if the rule gives it at most this utilization.
_MOST_HOPEFUL = 3  # The limit on such trials for one group, beside that of the next lighter section.
_CAUTION = 1.03  # The least factor by which a group is made stronger. It grows each time that this fails.
_HOPELESS = 1e12  # No family spans so large a factor.


@dataclass(frozen=True)
class Group:
    candidates: Sequence[Section]  # By increasing weight.
    axis: str  # The axis about which its members bend in the plane.


@dataclass(frozen=True)
class Worst:
    """The check that governs a trial."""

    utilization: float
    member: int
    check: str | None  # None where the frame, or the member out of its plane, is not stable.


@dataclass(frozen=True)
class Trial:
    # For each group, the highest utilization of each check. A trial that stops at its first failure has none.
    checks: Sequence[Mapping[str, float]]
    worst: Worst
    passes: bool


@dataclass
class NotCovered(Refusal):
    """The design code does not cover the section that a group has in a trial."""

    group: int
    cause: Refusal


@dataclass
class NoSectionsPass(Refusal):
    sizes: Sizes  # Those of the trial that came nearest.
    worst: Worst


def _strength(section: Section, axis: str, check: str) -> float:
    """Return a property to which the resistance in a check is roughly proportional."""
    bending, inertia = section.plastic_moduli[axis == "z"], section.inertia(axis)
    if check in ("deflection", "drift", "stability"):
        return inertia
    if check in ("tension", "shear", "web_bearing"):
        return section.area
    if "buckling" in check:
        return math.sqrt(section.area * (section.Iy if check == "buckling_y" else section.least_inertia))
    return math.sqrt(bending * section.least_inertia) if check == "lateral_torsional" else bending


class Search:
    def __init__(self, groups: Sequence[Group], try_out: Callable[[Sizes, int | None], Trial]) -> None:
        """`try_out(sizes, first)` checks the frame. With a group as `first`, it starts there and stops at a failure."""
        self.groups, self._try_out = groups, try_out
        self._left_out: set[tuple[int, int]] = set()  # The groups and indices of sections that the code does not cover.
        self._failed: set[Sizes] = set()
        self._nearest: NoSectionsPass | None = None
        self.trials = 0

    def _trial(self, sizes: Sizes, first: int | None = None) -> Trial | None:
        """Return a trial, or None if the code does not cover one of its sections."""
        budget.check()
        self.trials += 1
        try:
            trial = self._try_out(sizes, first)
        except NotCovered as refusal:
            self._left_out.add((refusal.group, sizes[refusal.group]))
            if not any(self._open(refusal.group)):
                raise refusal.cause from None
            return None
        if not trial.passes:
            self._failed.add(sizes)
            if first is None and not (self._nearest and self._nearest.worst.utilization <= trial.worst.utilization):
                self._nearest = NoSectionsPass(sizes, trial.worst)
        return trial

    def _open(self, group: int) -> Iterator[tuple[int, Section]]:
        return (
            (index, each)
            for index, each in enumerate(self.groups[group].candidates)
            if (group, index) not in self._left_out
        )

    def _forecasts(self, group: int, size: int, checks: Mapping[str, float]) -> dict[int, float]:
        """Return each candidate's utilization by the rule of proportion, from the checks of the section `size`."""
        own, axis = self.groups[group].candidates[size], self.groups[group].axis
        demands = {check: used * _strength(own, axis, check) for check, used in checks.items()}
        return {
            index: max((demand / _strength(each, axis, check) for check, demand in demands.items()), default=0.0)
            for index, each in self._open(group)
        }

    def _proposal(self, group: int, size: int, checks: Mapping[str, float], aim: float = 1.0) -> int:
        """Return the lightest candidate that the rule expects to reach this utilization, or else the strongest."""
        forecasts = self._forecasts(group, size, checks)
        return next(
            (index for index, each in forecasts.items() if each <= aim), min(forecasts, key=forecasts.__getitem__)
        )

    def _covered(self, sizes: Sizes) -> tuple[Sizes, Trial]:
        """Return the full trial of these sizes, with the next heavier section in place of any that is not covered."""
        while not (trial := self._trial(sizes)):
            options = [[index for index, _ in self._open(group)] for group in range(len(sizes))]
            sizes = tuple(
                next((index for index in each if index >= size), each[-1])
                for each, size in zip(options, sizes, strict=True)
            )
        return sizes, trial

    def _stronger(self, sizes: Sizes, trial: Trial, caution: float) -> Sizes:
        """Return stronger sections for the groups that fail or, if they have none, for all the others."""
        failing = {
            group: worst for group, each in enumerate(trial.checks) if not holds(worst := max(each.values(), default=0))
        }
        grown = tuple(
            self._proposal(group, size, trial.checks[group], min(1.0, failing[group] / caution))
            if group in failing
            else size
            for group, size in enumerate(sizes)
        )
        if grown not in self._failed:
            return grown
        stiffer = {"stability": max(trial.worst.utilization, caution)}
        return tuple(
            size if group in failing else self._proposal(group, size, stiffer) for group, size in enumerate(sizes)
        )

    def passing(self, sizes: Sizes, may_shrink: bool) -> tuple[Sizes, Trial]:
        """Return sizes that pass, starting from these."""
        sizes, trial = self._covered(sizes)
        seen, best, caution = {sizes}, (sizes, trial) if trial.passes else None, _CAUTION
        for _ in range(_FREE_ROUNDS * may_shrink):
            proposed = tuple(self._proposal(group, size, trial.checks[group]) for group, size in enumerate(sizes))
            if proposed in seen:
                break
            seen.add(proposed)
            sizes, trial = self._covered(proposed)
            best = (sizes, trial) if trial.passes and not (best and sum(best[0]) < sum(sizes)) else best
        while not trial.passes:
            if (grown := self._stronger(sizes, trial, caution)) in self._failed or caution > _HOPELESS:
                if best:
                    return best
                assert self._nearest
                raise self._nearest
            (sizes, trial), caution = self._covered(grown), caution**1.5
        return sizes, trial

    def lightest(self, sizes: Sizes, trial: Trial) -> Sizes:
        """Make one group after another lighter, until the frame fails with the next lighter section of each."""
        group, settled = 0, 0
        while settled < len(sizes):
            forecasts = self._forecasts(group, sizes[group], trial.checks[group])
            lighter = [index for index in forecasts if index < sizes[group]]
            hopeful = [index for index in lighter if forecasts[index] <= _HOPEFUL]
            hopeful = sorted(hopeful, key=lambda index: forecasts[index] > 1)[:_MOST_HOPEFUL]
            for index in dict.fromkeys([*hopeful, *lighter[-1:]]):
                changed = (*sizes[:group], index, *sizes[group + 1 :])
                if changed not in self._failed and (found := self._trial(changed, group)) and found.passes:
                    sizes, trial, settled = changed, found, 0
                    break
            else:
                group, settled = (group + 1) % len(sizes), settled + 1
        return sizes
