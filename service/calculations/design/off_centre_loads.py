"""Places the member loads that act above or below a shear centre along the runs of a frame."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from service.calculations.design.heights import seen_along
from service.calculations.design.members import FrameMembers
from service.calculations.frames.loads import PlacedLoads
from service.calculations.sections.model import weight_of
from service.solvers.design.layout import Stretch
from service.solvers.frames.tolerances import SAME_CUT
from service.solvers.space.beam import Height, Load


def _on_run(load: Load, height: Height, stretch: Stretch) -> Load | None:
    """Return the part of a member's load that lies in this stretch of a run."""
    (start, end), sense = map(stretch.along, load.span), stretch.sense
    places, values = (start, end)[::sense], (sense * load.values[0], sense * load.values[1])[::sense]
    first, last = max(places[0], stretch.start), min(places[1], stretch.end)
    rounding = SAME_CUT * (stretch.end - stretch.start)
    if last - first < (rounding if load.kind == "line" else -rounding):
        return None
    if load.kind == "line":
        values = tuple(np.interp((first, last), places, values).tolist())
    return Load(load.kind, (values[0], values[1]), (first, last), height=seen_along(height, sense))


class OffCentreLoads:
    def __init__(self, members: FrameMembers, placed: PlacedLoads) -> None:
        self.count, self.members, request = len(members.runs), members, members.request
        frame, to_the_right = placed.joints.topology, (-placed.local_forces[:, :, 1]).tolist()
        self._stretches: dict[int, list[tuple[int, Stretch]]] = defaultdict(list)
        for run, stretches in enumerate(members.stretches):
            for stretch in stretches:
                self._stretches[stretch.member].append((run, stretch))
        self.loads: list[tuple[int, str | None, Load]] = []  # Each load with its run and its load case.
        for index, (given, member) in enumerate(zip(request.member_loads, placed.member.tolist(), strict=True)):
            if given.height:
                (start, end), across = (placed.span[index] * placed.length[index]).tolist(), tuple(to_the_right[index])
                height = members.heights.of(member, given.height, f"/member_loads/{index}/height", any(across))
                self._add(
                    member, given.case, Load("line" if given.at is None else "force", across, (start, end)), height
                )
        for member, bar in enumerate(request.members):
            if request.self_weight and bar.axis != "z":
                weight = (request.self_weight.factor or 1.0) * weight_of(bar, request.method)
                load = Load(
                    "line", (weight * float(frame.direction[member, 0]),) * 2, (0.0, float(frame.length[member]))
                )
                self._add(member, request.self_weight.case, load, members.profiles.given[member].height("centroid"))

    def _add(self, member: int, case: str | None, load: Load, height: Height) -> None:
        for run, stretch in self._stretches[member] if height else ():
            if placed := _on_run(load, height, stretch):
                self.loads.append((run, case, placed))

    def times(self, factors: Mapping[str, float] | None) -> list[list[Load]]:
        """Return the factored loads of each run. Without factors, every load acts once."""
        found: list[list[Load]] = [[] for _ in range(self.count)]
        for run, case, load in self.loads:
            if factor := 1.0 if factors is None else factors.get(case or "", 0.0):
                found[run].append(load.times(factor))
        return found
