"""Places a request's loads on a plane or space frame, cuts the members at them, and sorts them into load cases."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Any, Generic

import numpy as np

from schemas.frames.assembly import Assembled
from schemas.frames.loads import AnyLoad, LoadOnMember
from schemas.wire.language import comma, say
from schemas.wire.units import LENGTH
from service.calculations.core.errors import Problem
from service.calculations.frames.joining import Joints
from service.solvers.frames.model.loading import Loaded, LoadedT, LoadsT
from service.solvers.frames.model.pieces import MemberPieces
from service.solvers.frames.model.topology import Topology
from service.solvers.frames.tolerances import ON_MEMBER
from service.solvers.numerics.arrays import Array


class PlacedLoads:
    """The member loads, with a row for each in every array. The frame has d = 2 or 3 coordinates."""

    def __init__(self, request: Assembled, joints: Joints, axes: Array) -> None:
        """Place the member loads. `axes` (members, d, d) has each member's own axes as rows."""
        self.request, self.joints, loads = request, joints, request.member_loads
        member_at = {bar.id: index for index, bar in enumerate(request.members)} if loads else {}
        self.member = np.array([member_at[load.member] for load in loads], int)
        self.length, self._axes = joints.topology.length[self.member], axes[self.member]
        # Where each begins and ends, as fractions of its member. Both are the same for a point load.
        self.span = np.array([self._span(index, load) for index, load in enumerate(loads)]).reshape(-1, 2)
        self.is_local = np.array([load.axes == "local" for load in loads], bool)
        self._forces = self._as_given(loads)

    def _span(self, index: int, load: LoadOnMember) -> tuple[float, float]:
        if load.at is not None:
            return (t := self._fraction(index, "at", load.at, 0.0)), t
        start, end = self._fraction(index, "from", load.from_, 0.0), self._fraction(index, "to", load.to, 1.0)
        if end - start <= 4 * self.joints.same_place:
            detail = say("The load has no length on its member.", "Die Last hat auf ihrem Stab keine Länge.")
            raise Problem.at(f"/member_loads/{index}/from", detail)
        return start, end

    def _fraction(self, index: int, name: str, place: float | None, default: float) -> float:
        if place is None:
            return default
        length, units = float(self.length[index]), self.request.notation.units
        if place > length * (1 + ON_MEMBER):  # The length of a sloping member is typed to only a few digits.
            shown = length / units.scale(LENGTH)
            detail = say(
                f"Lies beyond the member, which is {shown:.9g} {units.length} long.",
                f"Liegt außerhalb des Stabs, der {comma(shown, '.9g')} {units.length} lang ist.",
            )
            raise Problem.at(f"/member_loads/{index}/{name}", detail)
        return min(place / length, 1.0)

    def _as_given(self, loads: Sequence[LoadOnMember]) -> Array:
        """Return (loads, 2, d): the forces in the axes that each load names.

        A projected one becomes per member length.
        """
        letters = self.request.AXES
        fields = attrgetter(*(name.format(axis) for name in ("f{}", "q{}", "q{}_end") for axis in letters))
        point, start, end = np.array(list(map(fields, loads)), float).reshape(-1, 3, len(letters)).swapaxes(0, 1)
        forces: Array = point[:, None] + np.stack(
            [start, np.where(np.isnan(end), start, end)], axis=1
        )  # A load is of one kind, so the other term is zero.
        if projected := [index for index, load in enumerate(loads) if load.axes == "projected"]:
            forces[projected] *= np.sqrt(self._axes[projected, :1] ** 2 @ (1 - np.eye(len(letters))))
        return forces

    @property
    def global_forces(self) -> Array:
        """Return (loads, 2, d): the global forces at each load's start and end.

        A line load's are per length of member.
        """
        return np.where(self.is_local[:, None, None], self._forces @ self._axes, self._forces)

    def in_member_axes(self, vectors: Array) -> Array:
        """Turn vectors (loads, k, d) that are given in each load's axes into its member's."""
        return np.where(self.is_local[:, None, None], vectors, vectors @ self._axes.swapaxes(1, 2))

    @property
    def local_forces(self) -> Array:
        """Return (loads, 2, d): the forces at each load's start and end, in its member's own axes."""
        return self.in_member_axes(self._forces)

    def cut(
        self, cutting: Array | slice = slice(None), more: Sequence[tuple[int, float]] = ()
    ) -> tuple[Topology, MemberPieces]:
        """Cut the members at the nodes that join them, where the chosen loads begin and end, and at
        `more` fractions.
        """
        joints, span = self.joints, self.span[cutting]
        members = np.append(self.member[cutting].repeat(2), np.array([member for member, _ in more], int))
        at_loads = members, np.append(span, [t for _, t in more]), np.full(len(members), -1)
        member, t, node = map(np.append, at_loads, (joints.member, joints.fractions, joints.node))
        topology, pieces = joints.topology.cut(member, t, node, joints.same_place)
        if (count := len(pieces.of)) > (most := self.request.MOST_PIECES):
            detail = say(
                f"Loads and nodes cut the members into {count} pieces, and the limit is {most}.",
                f"Lasten und Anschlüsse teilen die Stäbe in {count} Stücke; höchstens {most} sind möglich.",
            )
            raise Problem.at("/member_loads", detail, "limit_exceeded")
        return topology, pieces


def unloaded(request: Assembled, empty: Callable[[], LoadedT]) -> LoadedT:
    """Return a frame with no loads yet, and with a case for each that the request's combinations can name."""
    return replace(empty(), cases={name: empty() for name in request.cases}) if request.combinations else empty()


class LoadCases(Generic[LoadsT]):
    """The sets that a request's loads are added to. Without combinations, all loads are one case."""

    def __init__(self, request: Assembled, model: Loaded[Any, LoadsT]) -> None:
        """Start with empty sets. `model` is one that `unloaded` made for this request."""
        self.request, self.model = request, model

    def set_of(self, load: AnyLoad) -> LoadsT:
        case = self.model.cases.get(load.case or "", self.model)
        return case.constant if load.constant else case.scaled

    def at_nodes(self, *fields: str) -> Iterator[tuple[LoadsT, Array]]:
        """Yield each set that has node loads, with the sums (nodes, fields) of these of their fields."""
        request, values, groups = self.request, attrgetter(*fields), defaultdict(list)
        node_at = {node.id: index for index, node in enumerate(request.nodes)}
        for load in request.node_loads:
            groups[load.case if request.combinations else None, load.constant].append(load)
        for loads in groups.values():
            sums = np.zeros((len(node_at), len(fields)))
            np.add.at(sums, [node_at[each.node] for each in loads], np.array(list(map(values, loads))))
            yield self.set_of(loads[0]), sums
