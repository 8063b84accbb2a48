"""Second-order theory of a plane frame: equilibrium on the deflected frame, with small rotations.

The axial forces are iterated until they agree with the deflection that they cause; see docs/method.md.
"""

from contextlib import suppress
from dataclasses import dataclass

from service.solvers.frames.buckling import linear_at_buckling
from service.solvers.frames.elastic.iteration import settled_on
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.elastic.stability import withstands
from service.solvers.frames.elastic.state import State
from service.solvers.frames.elastic.statics import equilibrium
from service.solvers.frames.model.ties import is_above_one
from service.solvers.frames.refusals import (
    AboveCriticalLoad,
    ForcesUnsettled,
    SecondOrderUnstable,
)
from service.solvers.frames.statics import Statics
from service.solvers.frames.tolerances import PROMISED_ERROR
from service.solvers.numerics.arrays import Array, largest

_ASTRAY = 10


@dataclass(frozen=True)
class SecondOrder:
    model: LoadedFrame
    statics: Statics
    first: State
    second: State
    critical_factor: float | None

    def hand_iterations(self, count: int, until_astray: bool = False) -> list[Array]:
        """Return the node displacements by first order, and after each of `count` steps of the iteration by hand.

        Each step loads the frame with the N·w′ of the step before. Under strong tension the steps grow without bound,
        and `until_astray` ends them once that shows. All steps have the ties that are taut in the end.
        """
        state = _undeflected(self.second, self.first.axial_forces) if len(self.statics.ties) else self.first
        elements = state.elements
        steps = [state.nodes]
        for _ in range(count):
            push = elements.slope_loads(state.axial_forces, state.slope)
            state = equilibrium(elements, state.loads, state.axial_forces, extra=push)
            if until_astray and largest(state.slope) > _ASTRAY * max(
                largest(self.first.slope), largest(self.second.slope)
            ):
                return [*steps, state.nodes]
            steps.append(state.nodes)
        return steps


def solve_second_order(model: LoadedFrame, statics: Statics) -> SecondOrder:
    """Return a frame's equilibrium by first and by second order, with its critical load factor.

    A mast under F and H sways by H/F·(tan(αl)/α − l), here with αl = 1:

    >>> from schemas.frames.model import FrameModel
    >>> from service.calculations.frames.model import model_of
    >>> nodes = [{"id": "A", "x": 0, "y": 0, "restrain": ["x", "y", "rotation"]}, {"id": "B", "x": 0, "y": 1}]
    >>> mast = {"nodes": nodes, "members": [{"id": "AB", "start": "A", "end": "B", "EI": 1}]}
    >>> model = model_of(FrameModel.read(mast | {"node_loads": [{"node": "B", "fx": 0.01, "fy": -1}]}))
    >>> round(float(solve_second_order(model, Statics(model.frame)).second.nodes[1, 0]), 7)
    0.0055741
    """
    if len(statics.ties):
        found = statics.second_order_with_ties(model, lambda: linear_at_buckling(model, statics).critical_factor())
        return SecondOrder(model, statics, *found)
    linear, loads = linear_at_buckling(model, statics), model.total
    if not is_above_one(critical := linear.critical_factor()):
        raise AboveCriticalLoad(critical or 0.0)
    forces = linear.held + linear.scaled.axial_forces
    second = statics.converged(statics.whole, loads, forces, deflected=True)
    changed = largest(second.axial_forces - forces) > PROMISED_ERROR * largest(forces)
    if changed and not (withstands(second.elements, second.axial_forces) or is_above_one(statics.reserve(second))):
        raise SecondOrderUnstable(critical)
    is_solved = linear.constant is None and not model.frame.imperfect
    return SecondOrder(model, statics, linear.scaled if is_solved else _undeflected(second, forces), second, critical)


def stable_state(model: LoadedFrame, statics: Statics, forces: Array, near: State | None = None) -> State:
    """Return only the second-order equilibrium. If the frame is clearly stable, no critical factor is computed.

    The iteration starts from these axial forces, and from the displacements of `near`.
    """
    if not len(statics.ties) and withstands(statics.whole, forces):
        with suppress(ForcesUnsettled):
            second = statics.converged(statics.whole, model.total, forces, True, near)
            if withstands(second.elements, second.axial_forces):
                return second
    return solve_second_order(model, statics).second


def _undeflected(second: State, forces: Array) -> State:
    """Return the first-order equilibrium on the same mesh and with the same ties as a second-order one."""
    if second.elements.frame.imperfect:
        return settled_on(second.elements, second.loads, forces, deflected=False)
    return equilibrium(second.elements, second.loads)
