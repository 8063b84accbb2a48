"""Second-order theory of a space frame: equilibrium on the deflected frame, with small rotations."""

from dataclasses import dataclass

from service.solvers.frames.model.ties import is_above_one
from service.solvers.frames.refusals import AboveCriticalLoad, SecondOrderUnstable
from service.solvers.numerics.arrays import Array
from service.solvers.space.frame_buckling import LoadedSpace, SpaceBuckling, buckle_space
from service.solvers.space.iteration import converged
from service.solvers.space.model import Loads
from service.solvers.space.state import SpaceState, equilibrium
from service.solvers.space.statics import SpaceStatics


@dataclass(frozen=True)
class SpaceSecondOrder:
    model: LoadedSpace
    statics: SpaceStatics
    first: SpaceState
    second: SpaceState
    critical_factor: float | None
    buckling: SpaceBuckling | None = None  # Set for a frame without ties.

    def first_order(self, loads: Loads) -> SpaceState:
        return (self.buckling or self.statics).first_order(loads)

    def critical_compression(self) -> Array:
        return self.buckling.critical_compression() if self.buckling else self.statics.critical_compression(self.second)


def solve_second_order(model: LoadedSpace, statics: SpaceStatics) -> SpaceSecondOrder:
    """Return the second-order equilibrium, with the first-order one and the critical load factor.

    Without ties it starts on the mesh of the first mode, which can follow any wave up to the critical load.

    A mast under F and H sways by H/F·(tan(αl)/α − l), here with αl = 1:

    >>> from schemas.space.model import SpaceModel
    >>> from service.calculations.space.model import model_of
    >>> foot = {"id": "A", "x": 0, "y": 0, "z": 0, "restrain": ["x", "y", "z", "rx", "ry", "rz"]}
    >>> section = {"shape": "custom", "area": 1e6, "I": 1, "J": 1}
    >>> mast = {"id": "AB", "start": "A", "end": "B", "section": section, "material": {"E": 1}}
    >>> request = {"nodes": [foot, {"id": "B", "x": 0, "y": 0, "z": 1}], "members": [mast]}
    >>> model = model_of(SpaceModel.read(request | {"node_loads": [{"node": "B", "fx": 0.01, "fz": -1}]}))
    >>> round(float(solve_second_order(model, SpaceStatics(model.frame)).second.motion.nodes[1, 0]), 7)
    0.0055741
    """
    if len(statics.ties):
        found = statics.second_order_with_ties(model, lambda: buckle_space(model, statics, 1).buckling.critical)
        return SpaceSecondOrder(model, statics, *found)
    cut, loads, buckling = model.frame, model.total, buckle_space(model, statics, 1)
    if not is_above_one(critical := buckling.buckling.critical):
        raise AboveCriticalLoad(critical or 0.0)
    second = converged(cut, buckling.buckling.elements, loads, deflected=True)
    if second.system.negative_directions() != 0:
        raise SecondOrderUnstable(critical)
    elements = second.forces.elements
    first = converged(cut, elements, loads, deflected=False) if cut.imperfect else equilibrium(cut, elements, loads)
    return SpaceSecondOrder(model, statics, first, second, critical, buckling)
