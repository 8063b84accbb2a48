"""A request's loads, put on the pieces of its frame. A force in the plane is a complex number here."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from schemas.frames.loads import MemberLoad
from schemas.frames.model import FrameModel
from schemas.wire.language import comma, say
from schemas.wire.limits import MAX_PIECES
from schemas.wire.request import Request
from schemas.wire.units import LENGTH
from service.calculations.core.errors import Problem
from service.calculations.frames.joining import Joints
from service.calculations.sections.model import weight_of
from service.solvers.frames.elastic.cutting import cut
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.tolerances import ON_MEMBER, ROUNDED_SUM, SAME_CUT
from service.solvers.numerics import budget


def fraction_of(request: Request, pointer: str, place: float, length: float) -> float:
    if place > length * (1 + ON_MEMBER):  # the length of a sloping member is typed to a few digits
        units = request.notation.units
        raise Problem.at(
            pointer,
            say(
                f"Lies beyond the member, which is {length / units.scale(LENGTH):.9g} {units.length} long.",
                f"Liegt außerhalb des Stabs, der {comma(length / units.scale(LENGTH), '.9g')} {units.length} lang ist.",
            ),
        )
    return min(place / length, 1.0)


class PlacedLoads:
    """Where on its member each member load begins and ends, as fractions."""

    def __init__(self, request: FrameModel, frame: Frame, method: str | None) -> None:
        """`frame` is not cut yet."""
        self.request, self.uncut, self.method, self.loads = request, frame, method, request.member_loads
        member_at = {bar.id: index for index, bar in enumerate(request.members)} if self.loads else {}
        self.member = np.array([member_at[load.member] for load in self.loads], int)
        self.span = np.array([self._span(index, load) for index, load in enumerate(self.loads)]).reshape(-1, 2)

    def _span(self, index: int, load: MemberLoad) -> tuple[float, float]:
        if load.at is None:
            start, end = self._fraction(index, "from", load.from_, 0.0), self._fraction(index, "to", load.to, 1.0)
            if end - start <= 4 * SAME_CUT:
                raise Problem.at(
                    f"/member_loads/{index}/from",
                    say("The load has no length on its member.", "Die Last hat auf ihrem Stab keine Länge."),
                )
            return start, end
        t, joints = self._fraction(index, "at", load.at, 0.0), self.uncut.joints[self.member[index]]
        if load.moment:  # at a hinge it acts on the member, and not on the node
            t = min(max(t, 4 * SAME_CUT * np.isfinite(joints[0])), 1 - 4 * SAME_CUT * np.isfinite(joints[1]))
        return t, t

    def _fraction(self, index: int, name: str, place: float | None, default: float) -> float:
        length = float(self.uncut.length[self.member[index]])
        return default if place is None else fraction_of(self.request, f"/member_loads/{index}/{name}", place, length)

    def _line_load(self, load: MemberLoad, member: int) -> tuple[complex, complex]:
        """At its start and at its end: global, and per length of the member."""
        x, y = self.uncut.direction[member].tolist()
        qx, qy = load.qx if load.qx_end is None else load.qx_end, load.qy if load.qy_end is None else load.qy_end
        if load.axes == "projected":
            return complex(load.qx * abs(y), load.qy * abs(x)), complex(qx * abs(y), qy * abs(x))
        turn = complex(x, y) if load.axes == "local" else 1
        return complex(load.qx, load.qy) * turn, complex(qx, qy) * turn

    def _force(self, load: MemberLoad, member: int) -> complex:
        return complex(load.fx, load.fy) * (complex(*self.uncut.direction[member]) if load.axes == "local" else 1)

    def across(self, index: int) -> tuple[float, float]:
        """A load's part toward its member's right, at its start and at its end."""
        load, member = self.loads[index], int(self.member[index])
        start, end = self._line_load(load, member) if load.at is None else (self._force(load, member),) * 2
        direction = complex(*self.uncut.direction[member])
        return -(start / direction).imag, -(end / direction).imag

    def _varies_along(self, load: MemberLoad, member: int) -> bool:
        start, end = self._line_load(load, member)
        return abs(((end - start) / complex(*self.uncut.direction[member])).real) > ROUNDED_SUM * abs(end - start)

    def frame_cut(self, joints: Joints) -> Frame:
        uneven = [each for each in zip(self.loads, self.member.tolist(), strict=True) if not each[0].is_uniform]
        if not (uneven or len(joints.node)):
            return self.uncut
        at_loads = self.member.repeat(2), self.span.ravel(), np.full(self.span.size, -1)
        frame = cut(self.uncut, *map(np.append, at_loads, (joints.member, joints.fractions, joints.node)))
        if len(frame.ends) > MAX_PIECES:
            detail = say(
                f"Loads and joints cut the members into {len(frame.ends)} pieces; at most {MAX_PIECES} are taken.",
                f"Lasten und Anschlüsse teilen die Stäbe in {len(frame.ends)} Stücke; höchstens {MAX_PIECES} sind"
                " möglich.",
            )
            raise Problem.at("/member_loads", detail, "limit_exceeded")
        return replace(frame, force_points=3) if any(self._varies_along(*each) for each in uneven) else frame

    def on(self, frame: Frame, node_at: dict[str, int]) -> dict[str | None, LoadedFrame]:
        """Each case by its name. Without combinations, all loads are one case with none."""
        request, node_loads = self.request, defaultdict(list)
        names: Sequence[str | None] = request.cases if request.combinations else [None]
        cases = {name: LoadedFrame(frame, Loads.none(frame), Loads.none(frame)) for name in names}

        def case_of(name: str | None, constant: bool) -> Loads:
            case = cases[name if request.combinations else None]
            return case.constant if constant else case.scaled

        for each in request.node_loads:
            node_loads[each.case if request.combinations else None, each.constant].append(each)
        for key, loads in node_loads.items():
            at, case = [node_at[each.node] for each in loads], case_of(*key)
            np.add.at(case.nodal, at, np.array([(each.fx, each.fy, each.moment) for each in loads]))
            np.add.at(case.settlement, at, np.array([(each.ux, each.uy, each.rotation) for each in loads]))
        pieces = frame.pieces.piece_from(self.member[:, None], self.span).tolist() if self.loads else []
        for load, member, (first, beyond) in zip(self.loads, self.member.tolist(), pieces, strict=True):
            budget.check()
            if load.at is None:
                self._spread(load, member, frame, slice(first, beyond), case_of(load.case, load.constant))
            else:
                node = frame.ends[first - 1, 1] if first > frame.pieces.last[member] else frame.ends[first, 0]
                force = self._force(load, member)
                case_of(load.case, load.constant).nodal[node] += force.real, force.imag, load.moment
        if weight := request.self_weight:
            self.weigh(frame, case_of(weight.case, weight.constant), weight.factor or 1.0)
        return cases

    def weigh(self, frame: Frame, case: Loads, factor: float) -> None:
        """Add the members' weight times `factor` to these loads. A tie's weight hangs from its two nodes."""
        weights = factor * np.array([weight_of(bar, self.method) for bar in self.request.members])[frame.pieces.of]
        np.add.at(case.nodal[:, 1], frame.ends[frame.ties], -(weights * frame.length / 2)[frame.ties, None])
        weights[frame.ties] = 0
        case.distributed[:, 1] -= weights

    def _spread(self, load: MemberLoad, member: int, frame: Frame, pieces: slice, case: Loads) -> None:
        start, end = self._line_load(load, member)
        case.distributed[pieces] += start.real, start.imag
        if end != start:
            span, rise = frame.pieces.span[pieces], np.array([(end - start).real, (end - start).imag])
            shares = (span - span[0, 0]) / (span[-1, 1] - span[0, 0])
            case.distributed[pieces] += shares.mean(axis=1, keepdims=True) * rise
            case.rise[pieces] += np.diff(shares) * rise
        if expansion := self.request.members[member].expansion:
            case.strain[pieces] += load.temperature_change * expansion
            case.curvature[pieces] -= load.temperature_gradient * expansion
