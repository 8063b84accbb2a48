"""The statics of a space frame, with or without ties."""

import math
from dataclasses import replace

import numpy as np

from service.solvers.frames.elastic.buckling import stability
from service.solvers.frames.model.alignment import nearly_straight
from service.solvers.frames.model.influence import Influence, Ties
from service.solvers.frames.model.ties import TiedStatics
from service.solvers.frames.model.topology import member_axes
from service.solvers.frames.refusals import SecondOrderUnstable
from service.solvers.frames.tolerances import CLEARLY_STABLE
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.caching import cached_property
from service.solvers.numerics.refinement import refined
from service.solvers.space.buckling import Buckling, buckle_under, first_mesh
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.elements import Elements
from service.solvers.space.forces import NORMAL
from service.solvers.space.iteration import acting_in, converged
from service.solvers.space.model import Loads
from service.solvers.space.state import SpaceState, equilibrium, solved
from service.solvers.space.tolerances import BAR_BENDING


class SpaceStatics(TiedStatics[Elements, Loads, SpaceState]):
    def __init__(self, cut: CutFrame) -> None:
        self.cut, frame = cut, cut.given
        ties, units = np.flatnonzero(frame.tension_only), (cut.unit_length, cut.unit_force)
        super().__init__(Ties(cut.pieces.first[ties], frame.EA[ties], frame.length[ties], units), cut.pieces)

    @cached_property
    def whole(self) -> Elements:  # type: ignore[override]
        """Return the elements with every tie in. They are made on first use, since buckling has elements of its own."""
        return Elements(self.cut.structure, first_mesh(self.cut.structure))

    def _prepared_without(self, pieces: Array) -> Elements:
        self.cut.kinematics.refuse_mechanism(self.cut.pieces.of[pieces])
        slack = np.isin(np.arange(len(self.cut.length)), pieces)
        return Elements(replace(self.cut.structure, slack=slack), self.whole.mesh)

    def _solved(self, elements: Elements, loads: Loads) -> tuple[SpaceState, Elements]:
        state = refined(elements, elements.on, lambda each: equilibrium(self.cut, each, loads).or_finer())
        return state, state.forces.elements

    def _converged(self, elements: Elements, loads: Loads, start: SpaceState, deflected: bool) -> SpaceState:
        return converged(self.cut, elements, loads, deflected)

    def _linearised(self, loads: Loads, start: SpaceState, deflected: bool) -> tuple[Influence, SpaceState]:
        acting, elements = acting_in(start, deflected), self.whole.on(start.forces.elements.mesh)
        system = elements.stressed(acting.geometric()) if deflected else elements.unstressed
        if deflected and system.negative_directions():
            raise SecondOrderUnstable(None)
        return Influence(self._ties, system, elements.member), solved(self.cut, system, elements, loads, acting)

    def _elastic_influence(self) -> Influence:
        return Influence(self._ties, self.whole.unstressed, self.whole.member)

    def reserve(self, state: SpaceState, up_to: float = math.inf) -> float | None:
        """Return the factor on a state's forces that buckles the frame. One above `up_to` may be returned as None."""
        forces = state.acting or state.forces
        elements = self.in_modes(state).on(forces.elements.mesh) if len(self.ties) else forces.elements
        return self.without_modes_of_bars(buckle_under(elements, forces, up_to)).critical

    def factor_if_unstable(self, state: SpaceState) -> float | None:
        factor = self.reserve(state, up_to=1 + CLEARLY_STABLE)
        return None if stability(factor) == "stable" else factor

    def without_modes_of_bars(self, found: Buckling) -> Buckling:
        """Drop the modes that exist only because a bar was given some EI."""
        elements = found.elements
        bars = self.cut.given.is_bar[self.cut.pieces.of[elements.member]]
        if not bars.any():
            return found
        crushing = -BAR_BENDING * elements.members.EA[elements.member][bars]
        kept = sum(not (found.forces(each).values[bars, NORMAL, 0] < crushing).any() for each in found.factors)
        return replace(found, factors=found.factors[:kept], vectors=found.vectors[:, :kept])

    def members_with_open_forces(self) -> tuple[Array, Array]:
        """Return the rigid members that form a very flat arch, and those whose forces are statically indeterminate."""
        cut, whole = self.cut, self.whole
        constraints, rigid, structure = whole.constraints, whole.member[whole.rigid], cut.structure
        assert constraints
        axes = cut.given.axes[cut.pieces.of[rigid]]

        def gained(straight: Array, tension: Array) -> Array:
            joints, turn = structure.joints.copy(), (member_axes(straight, axes[:, 2]) @ axes.swapaxes(1, 2))[:, None]
            joints[rigid, :, :3], joints[rigid, :, 3:6] = turn @ joints[rigid, :, :3], turn @ joints[rigid, :, 3:6]
            straightened = Elements(replace(structure, joints=joints), whole.mesh).constraints
            assert straightened
            if_straight = straightened.self_balanced(np.outer(tension, np.eye(6)[0]))
            return (if_straight - constraints.self_balanced(if_straight))[:, 0]

        kinked = nearly_straight(axes[:, 0], cut.length[rigid], cut.ends[rigid], structure.skew, gained)
        return cut.pieces.among(rigid[kinked]), cut.pieces.among(rigid[constraints.redundant.any(axis=1)])
