"""Finds out whether a frame that passes would fail under a small further load, such as its own weight."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from service.solvers.codes.aisc360_members import STIFFNESS_SHARE
from service.solvers.design.frame_results import FrameDesign
from service.solvers.design.frames import Designer
from service.solvers.frames.elastic.loads import Loads
from service.solvers.space.beam import Load

_MARGIN = 2  # The factor on the further load's own utilization, because the checks are not linear in the forces.
_MOST_COMBINATIONS = 3  # This limit makes the test cost a large frame far less than its design did.


def fails_with_more(
    designer: Designer,
    design: FrameDesign,
    more: Loads,
    off_centre_loads: Callable[[str | None], Sequence[Sequence[Load]]],
) -> bool:
    """Return whether the frame fails once the loads `more` are added.

    Only members that `more` could bring to their limit are checked again, in their worst combinations.
    `off_centre_loads` gives the loads that have a height, for a combination's name.
    """
    # The direct analysis of AISC 360 leaves only this share of the elastic critical load, so it is the safe one.
    reserve = 1 - 1 / (STIFFNESS_SHARE * (design.critical_factor or math.inf))
    rise = _MARGIN * designer.utilization_by_first_order(more) / reserve**2 if reserve > 0 else math.inf
    members = [index for index, each in enumerate(design.members) if each.verdict.utilization + rise > 1]
    if not members:
        return False

    bounds = {index: designer.bounds_by_combination(index) for index in members}

    def use_in(name: str | None) -> float:
        return max(min(bounds[index][name], design.members[index].verdict.utilization) for index in members)

    cases, again = sorted(design.cases, key=lambda case: -use_in(case.model.combination)), designer.unloaded()
    for model in (case.model for case in cases[:_MOST_COMBINATIONS]):
        again.add(replace(model, scaled=model.scaled.plus(more)), off_centre_loads(model.combination))
    return any(case.excess for case in again.cases) or not all(again.worst(index).verdict.passes for index in members)
