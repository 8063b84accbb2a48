"""Linear buckling of a space frame of thin-walled members, by Vlasov's theory. See docs/space.md."""

from dataclasses import dataclass, field, replace
from functools import partial
from typing import TypeAlias

import numpy as np

from service.solvers.frames.model.loading import Loaded
from service.solvers.frames.model.state import FirstOrderRun
from service.solvers.frames.model.ties import Stage
from service.solvers.frames.refusals import ConstantLoadsBuckle
from service.solvers.numerics.arrays import Array
from service.solvers.space.buckling import Buckling, Source, buckle
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.elements import Elements
from service.solvers.space.forces import first_order
from service.solvers.space.model import Loads, Structure
from service.solvers.space.motion import Along, Motion, forces_along
from service.solvers.space.state import SpaceState, equilibrium
from service.solvers.space.statics import SpaceStatics

LoadedSpace: TypeAlias = Loaded[CutFrame, Loads]
SpaceFirstOrder: TypeAlias = FirstOrderRun[LoadedSpace, SpaceState]


@dataclass(frozen=True)
class SpaceBuckling:
    model: LoadedSpace
    statics: SpaceStatics
    buckling: Buckling
    _states: dict[float, SpaceState] = field(default_factory=dict, kw_only=True)  # The states by load factor.

    def forces(self, factor: float) -> Along:
        """Return the first-order forces, with this factor on the loads that are not constant."""
        if len(self.statics.ties):
            return self.state(factor).along
        return forces_along(self.model.frame, self.buckling.forces(factor))

    def first_order(self, loads: Loads) -> SpaceState:
        """Return the first-order equilibrium. Without ties, the mesh of the modes serves for any loads."""
        if len(self.statics.ties):
            return self.statics.first_order(loads)
        return equilibrium(self.model.frame, self.buckling.elements, loads)

    def state(self, factor: float) -> SpaceState:
        if factor not in self._states:
            self._states[factor] = self.first_order(self.model.at_factor(factor))
        return self._states[factor]

    def critical_compression(self) -> Array:
        """Return each member's largest compression at the critical load, or infinity where it has none."""
        critical = self.buckling.critical
        compression = -self.forces(critical).range(0)[:, 0] if critical else np.zeros(len(self.model.frame.pieces))
        return np.where(compression > 0, compression, np.inf)

    def mode(self, index: int) -> Motion:
        """Return a mode's motion.

        At the twist limit any short stretch can twist while nothing else moves, and that is returned as no motion at
        all.
        """
        elements, vectors = self.buckling.elements, self.buckling.vectors
        if index >= vectors.shape[1]:
            return Motion(self.model.frame, elements, np.zeros(elements.layout.size))
        return Motion(self.model.frame, elements, np.ascontiguousarray(vectors[:, index])).as_mode()

    @property
    def left_out(self) -> Array:
        """Return the whole members that are slack ties, and so take no part in the modes."""
        slack = self.buckling.elements.structure.slack
        return self.model.frame.pieces.among(np.flatnonzero([] if slack is None else slack))

    def stretch_in_first_mode(self, members: Array) -> Array:
        """Return by how much the first mode moves the ends of these ties apart."""
        return self.mode(0).stretch[members]


def _source(loads: Loads) -> Source | None:
    return partial(first_order, loads=loads) if loads.any() else None


def _buckle_from(model: LoadedSpace, structure: Structure, start: float, count: int) -> Buckling:
    """Find the modes above the factor `start`, from which on the ties of this structure are the taut ones."""
    scaled, at_start = partial(first_order, loads=model.scaled), model.at_factor(start)
    try:
        found = buckle(structure, _source(at_start), scaled, count)
    except ConstantLoadsBuckle:
        if not start:
            raise
        # A tie has just gone slack, and without it the frame is already past its critical load.
        found = buckle(structure, None, partial(first_order, loads=at_start), 1)
        found = replace(found, scaled=scaled(found.elements), factors=np.zeros(1))
    if not start:
        return found
    return replace(found, constant=first_order(found.elements, model.constant), factors=start + found.factors)


def buckle_space(model: LoadedSpace, statics: SpaceStatics, count: int) -> SpaceBuckling:
    """Find the `count` lowest buckling modes of a space frame.

    Ties may go slack or taut as the loads grow. The modes are those of the frame as it is at the first factor.

    A mast buckles at π²·EI/(4·l²):

    >>> from schemas.space.model import SpaceModel
    >>> from service.calculations.space.model import model_of
    >>> foot = {"id": "A", "x": 0, "y": 0, "z": 0, "restrain": ["x", "y", "z", "rx", "ry", "rz"]}
    >>> section = {"shape": "custom", "area": 1e6, "I": 1, "J": 1}
    >>> mast = {"id": "AB", "start": "A", "end": "B", "section": section, "material": {"E": 1}}
    >>> request = {"nodes": [foot, {"id": "B", "x": 0, "y": 0, "z": 1}], "members": [mast]}
    >>> model = model_of(SpaceModel.read(request | {"node_loads": [{"node": "B", "fz": -1}]}))
    >>> round(buckle_space(model, SpaceStatics(model.frame), 1).buckling.critical, 6)
    2.467401
    """

    def modes(structure: Structure, start: float, wanted: int) -> Buckling:
        return statics.without_modes_of_bars(_buckle_from(model, structure, start, wanted))

    def critical_factor(stage: Stage[Elements]) -> float | None:
        return modes(stage.in_modes.structure, stage.start, 1).critical

    if not len(statics.ties):
        return SpaceBuckling(model, statics, modes(model.frame.structure, 0.0, count))
    stage = statics.stage_that_buckles(model, critical_factor)
    return SpaceBuckling(model, statics, modes(stage.in_modes.structure, stage.start, count))
