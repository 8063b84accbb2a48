"""Second-order theory: equilibrium on the deflected frame, with small rotations."""

from dataclasses import dataclass

from service.solvers.frames.buckling import linear_at_buckling
from service.solvers.frames.elastic.buckling import critical_compression, critical_factor, withstands
from service.solvers.frames.elastic.iteration import settled_on
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.elastic.statics import equilibrium
from service.solvers.frames.first_order import solve_first_order
from service.solvers.frames.refusals import (
    AboveCriticalLoad,
    ConstantLoadsBuckle,
    ForcesUnsettled,
    SecondOrderUnstable,
    SlackMechanism,
    TiesUnsettled,
)
from service.solvers.frames.ties import Statics
from service.solvers.frames.tolerances import NEAREST_TO_CRITICAL, PROMISED_ERROR
from service.solvers.numerics.arrays import Array, largest

_ASTRAY = 10


@dataclass(frozen=True)
class SecondOrder:
    model: LoadedFrame
    statics: Statics
    first: State
    second: State
    critical_factor: float | None

    def critical_compression(self) -> Array:
        return critical_compression(self.statics.in_modes(self.second), self.second.axial_forces)

    def hand_iterations(self, count: int, until_astray: bool = False) -> list[Array]:
        """Node displacements: first order, then `count` steps that each load the frame with the last one's N·w′.

        Under strong tension the steps grow without bound; `until_astray` ends them once that shows.
        All steps have the ties that are taut in the end.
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
    if len(statics.ties):
        return _with_ties(model, statics)
    linear, loads = linear_at_buckling(model, statics), model.total
    if not _is_above_one(critical := linear.critical_factor()):
        raise AboveCriticalLoad(critical or 0.0)
    forces = linear.held + linear.scaled.axial_forces
    second = statics.with_axial_forces(loads, forces, deflected=True)
    changed = largest(second.axial_forces - forces) > PROMISED_ERROR * largest(forces)
    if changed and not _is_above_one(critical_factor(second.elements, second.axial_forces)):
        raise SecondOrderUnstable(critical)
    return SecondOrder(model, statics, _undeflected(second, forces), second, critical)


def stable_state(model: LoadedFrame, statics: Statics) -> State:
    """Its `second` alone. Where the frame is clearly stable, that takes no critical factor."""
    if not len(statics.ties):
        first = statics.first_order(model.total)
        if withstands(first.elements, first.axial_forces):
            second = statics.with_axial_forces(model.total, first.axial_forces, deflected=True)
            if withstands(second.elements, second.axial_forces):
                return second
    return solve_second_order(model, statics).second


def _with_ties(model: LoadedFrame, statics: Statics) -> SecondOrder:
    """The deflection may pull ties taut that are slack in first order, and so hold a frame past its critical load."""
    first = solve_first_order(model, statics).state
    try:
        critical = linear_at_buckling(model, statics).critical_factor()
    except ConstantLoadsBuckle:
        critical = 0.0
    except SlackMechanism as mechanism:
        critical = mechanism.factor
    try:
        second = statics.with_axial_forces(model.total, first.axial_forces, deflected=True)
        if not _is_above_one(reserve := critical_factor(statics.in_modes(second), second.axial_forces)):
            raise SecondOrderUnstable(critical)
    except (SecondOrderUnstable, ForcesUnsettled, TiesUnsettled) as refusal:
        if not _is_above_one(critical):  # this refuses as frame/buckling does, or else with its factor
            raise AboveCriticalLoad(linear_at_buckling(model, statics).critical_factor() or 0.0) from None
        raise SecondOrderUnstable(critical) if isinstance(refusal, SecondOrderUnstable) else refusal from None
    return SecondOrder(model, statics, first, second, critical if _is_above_one(critical) else reserve)


def _is_above_one(factor: float | None) -> bool:
    return factor is None or factor > 1 + NEAREST_TO_CRITICAL


def _undeflected(second: State, forces: Array) -> State:
    """First order, on the same mesh and with the same ties."""
    if second.elements.frame.imperfect:
        return settled_on(second.elements, second.loads, forces, deflected=False)
    return equilibrium(second.elements, second.loads)
