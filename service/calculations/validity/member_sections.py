"""The members of a frame as the validity list judges them: each with its section, its material and its forces."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import replace
from itertools import chain
from typing import Generic

import numpy as np

from schemas.frames.assembly import Assembled
from schemas.frames.model import FrameModel
from schemas.space.model import SpaceModel
from service.calculations.sections.model import material_of, section_of, unstressed
from service.solvers.frames.elastic.shape import Shape
from service.solvers.frames.elastic.state import State
from service.solvers.frames.model.neglected import ModeT, NeglectedTerms
from service.solvers.frames.model.state import StateT
from service.solvers.frames.neglected import PlaneNeglectedTerms
from service.solvers.numerics.arrays import Array
from service.solvers.sections.materials import elastic_limit
from service.solvers.sections.stresses import Stressed, biaxial_moment
from service.solvers.sections.tapers import SAMPLED_AT, most_stressed
from service.solvers.space.frame import SpaceFrame
from service.solvers.space.motion import Motion
from service.solvers.space.neglected import SpaceNeglectedTerms
from service.solvers.space.state import SpaceState

_NEAR_ELASTIC_LIMIT = 0.4  # Below this share of the elastic limit, no column curve is reached.


class MemberSections(ABC, Generic[StateT, ModeT]):
    """The members that have a section and a material, and those with EA alone. Arrays have a row for each member."""

    def __init__(self, request: Assembled, bars: dict[int, Stressed]) -> None:
        """Keep the members that have a section. `bars` are keyed by their index, and have no force yet."""
        self.bars = bars
        self.truss_bars = {
            index: repr(bar.id)
            for index, bar in enumerate(request.members)
            if bar.is_truss_bar and not bar.tension_only
        }

    @abstractmethod
    def neglected(self, state: StateT) -> NeglectedTerms[ModeT]: ...

    @abstractmethod
    def in_state(self, state: StateT, critical: Array | None) -> list[Stressed]:
        """Return the bars with all their forces. `critical` has the compressions at which they buckle."""

    def at_critical_load(self, state: StateT, forces: Array) -> list[Stressed]:
        """Return the bars with the forces that buckle them, which in the plane are these axial ones alone."""
        return self.at_buckling(forces)

    def compressed_truss_bars(self, forces: Array) -> list[str]:
        return [name for index, name in self.truss_bars.items() if forces[index].min() < 0]

    def stressed(self, forces: Array, moments: Array | None = None, critical: Array | None = None) -> list[Stressed]:
        """Return the bars with these forces. `forces` (members, any) are axial forces along each member."""
        return [
            replace(
                bar,
                compression=max(-float(forces[index].min()), 0.0),
                tension=max(float(forces[index].max()), 0.0),
                moment=0.0 if moments is None else float(moments[index]),
                critical_compression=np.inf if critical is None else float(critical[index]),
            )
            for index, bar in self.bars.items()
        ]

    def at_buckling(self, forces: Array) -> list[Stressed]:
        return self.stressed(forces, critical=-forces.min(axis=1))

    def critical_if_needed(self, forces: Array, critical: Callable[[], Array]) -> Array | None:
        near = (
            -forces[index].min() > _NEAR_ELASTIC_LIMIT * elastic_limit(bar.material) * bar.section.area
            for index, bar in self.bars.items()
        )
        return critical() if any(near) else None


class PlaneSections(MemberSections[State, Shape]):
    def __init__(self, request: FrameModel, method: str | None = None) -> None:
        members = enumerate(request.members)
        super().__init__(request, {i: unstressed(repr(bar.id), bar, method) for i, bar in members if bar.material})

    def neglected(self, state: State) -> PlaneNeglectedTerms:
        return PlaneNeglectedTerms(state)

    def in_state(self, state: State, critical: Array | None) -> list[Stressed]:
        bars, frame = self.stressed(state.force_range, state.max_moments, critical), state.elements.frame
        varying = set(frame.pieces.of[np.flatnonzero(list(map(bool, frame.tapers)))].tolist())
        return [
            _where_most_stressed(bar, index, state) if index in varying else bar
            for index, bar in zip(self.bars, bars, strict=True)
        ]


def _where_most_stressed(bar: Stressed, member: int, state: State) -> Stressed:
    """Return a member of varying depth with the section and the moment at which its stress is highest."""
    frame = state.elements.frame
    pieces = np.flatnonzero(frame.pieces.of == member)
    moments = np.abs(state.sample(state.moment, pieces[:, None], np.tile(SAMPLED_AT, (len(pieces), 1))))
    tapers = (frame.tapers[piece] for piece in pieces)
    sections = chain.from_iterable(each.samples if each else [bar.section] * len(SAMPLED_AT) for each in tapers)
    section, moment = most_stressed(sections, moments.ravel().tolist())
    return replace(bar, section=section, moment=moment)


class SpaceSections(MemberSections[SpaceState, Motion]):
    def __init__(self, request: SpaceModel, frame: SpaceFrame) -> None:
        bars = {
            index: Stressed(repr(bar.id), solid.profile.section, solid.material, in_plane=False)
            if solid
            else Stressed(repr(bar.id), section_of(bar.section), material_of(bar.material), in_plane=False)
            for index, (bar, solid) in enumerate(zip(request.members, frame.solids, strict=True))
            if bar.section and bar.material
        }
        super().__init__(request, bars)

    def neglected(self, state: SpaceState) -> SpaceNeglectedTerms:
        return SpaceNeglectedTerms(state)

    def in_state(self, state: SpaceState, critical: Array | None) -> list[Stressed]:
        moments, twisting, bars = state.moments_at_places, state.motion.largest_twisting.tolist(), []
        for index, bar in zip(self.bars, self.stressed(state.force_range, critical=critical), strict=True):
            (axis, moment), (rate, curvature) = biaxial_moment(bar.section, *moments[index]), twisting[index]
            bars.append(replace(bar, axis=axis, moment=moment, twist_rate=rate, twist_curvature=curvature))
        return bars

    def at_critical_load(self, state: SpaceState, forces: Array) -> list[Stressed]:
        """Return the bars with all their forces, since in space moments and torques buckle members too."""
        return self.in_state(state, np.where(forces[:, 0] < 0, -forces[:, 0], np.inf))
