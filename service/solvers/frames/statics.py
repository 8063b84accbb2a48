"""The statics of a plane frame, with or without ties."""

from copy import copy

from service.solvers.frames.elastic.buckling import critical_factor, factor_if_unstable
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.iteration import converged
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.mesh import fitted
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.elastic.statics import equilibrium, first_order, prepare
from service.solvers.frames.model.influence import Influence, Ties
from service.solvers.frames.model.ties import TiedStatics
from service.solvers.frames.refusals import SecondOrderUnstable
from service.solvers.numerics.arrays import Array


class Statics(TiedStatics[Elements, Loads, State]):
    def __init__(self, frame: Frame) -> None:
        self.frame, self.whole = frame, prepare(frame)
        units = self.whole.unit_length, self.whole.unit_force
        super().__init__(Ties(frame.ties, frame.EA[frame.ties], frame.length[frame.ties], units), frame.pieces)

    def altered(self, sway: float, bow: Array, EI: Array) -> "Statics":
        """Return the statics for other imperfections and bending stiffnesses, sharing whatever is still valid."""
        other = copy(self)
        other.frame = self.frame.altered(sway, bow, EI)
        other.whole, other._last = self.whole.of_altered(other.frame), None
        if other.frame.EI is not self.frame.EI:
            vars(other).pop("_influence", None)
        return other

    def _prepared_without(self, pieces: Array) -> Elements:
        return prepare(self.frame.freed(pieces))

    def _solved(self, elements: Elements, loads: Loads) -> tuple[State, Elements]:
        state = first_order(elements, loads)
        return state, state.elements

    def _converged(self, elements: Elements, loads: Loads, start: State, deflected: bool) -> State:
        return self.converged(elements, loads, start.axial_forces, deflected, start)

    def converged(
        self, elements: Elements, loads: Loads, forces: Array, deflected: bool, near: State | None = None
    ) -> State:
        """Iterate from these axial forces, and keep the finer mesh for other loads."""
        state = converged(elements, loads, forces, deflected, near)
        if elements is self.whole:
            self.whole = state.elements
        return state

    def _linearised(self, loads: Loads, start: State, deflected: bool) -> tuple[Influence, State]:
        forces = start.axial_forces
        if not deflected:
            return self._influence, equilibrium(self.whole, loads, forces)
        if factor_if_unstable(self.whole, forces) is not None:
            raise SecondOrderUnstable(None)
        elements = self.whole.on(fitted(self.frame, self.whole.mesh, forces))
        influence = Influence(self._ties, elements.stressed(forces), elements.mesh.member)
        return influence, equilibrium(elements, loads, forces, deflected)

    def _elastic_influence(self) -> Influence:
        return Influence(self._ties, self.whole.unstressed, self.whole.mesh.member)

    def in_modes(self, state: State) -> Elements:
        return super().in_modes(state) if len(self.ties) else state.elements

    def reserve(self, state: State) -> float | None:
        return critical_factor(self.in_modes(state), state.axial_forces)

    def factor_if_unstable(self, state: State) -> float | None:
        return factor_if_unstable(self.in_modes(state), state.axial_forces)
