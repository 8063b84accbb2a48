"""A space frame's states as the validity list takes them."""

from dataclasses import replace

import numpy as np

from schemas.space.model import SpaceModel
from schemas.wire.language import say
from service.calculations.validity.frames import FORCE_CHANGE_UP_TO, UNBENT
from service.calculations.validity.limits import Condition
from service.solvers.numerics.arrays import Array, largest
from service.solvers.sections.stresses import Stressed, biaxial_moment
from service.solvers.space import neglected
from service.solvers.space.frame_buckling import SpaceBuckling
from service.solvers.space.model import TWIST
from service.solvers.space.second_order import SpaceSecondOrder, SpaceState, equilibrium


def _stressed(request: SpaceModel, state: SpaceState, when: str, critical: Array | None) -> Condition:
    """`critical` are the compressions at which its members buckle."""
    frame, forces, bars, truss_bars = state.cut.frame, state.along.range(0), [], []
    whole = state.cut.pieces.of[state.forces.elements.member]
    at_places = state.along.values[:, 4:6] @ state.forces.elements.shapes.to_places
    moments = np.split(at_places, np.flatnonzero(np.diff(whole)) + 1)
    twisting = state.motion.largest_twisting.tolist()
    for index, (solid, (least, greatest)) in enumerate(zip(frame.solids, forces.tolist(), strict=True)):
        name = repr(request.members[index].id)
        if solid is None:
            truss_bars += [name] * (least < 0)
            continue
        axis, moment = biaxial_moment(solid.profile.section, *moments[index].swapaxes(0, 1).reshape(2, -1))
        elastic = np.inf if critical is None or critical[index] <= 0 else float(critical[index])
        sizes = max(-least, 0), max(greatest, 0), moment
        of_twist = dict(zip(("twist_rate", "twist_curvature"), twisting[index], strict=True))
        bars.append(
            Stressed(name, solid.profile.section, solid.material, *sizes, axis, elastic, in_plane=False, **of_twist)
        )
    return Condition(when, bars, truss_bars, strain=largest(forces / frame.EA[:, None]))


def _loaded(request: SpaceModel, state: SpaceState, when: str, run: SpaceBuckling) -> Condition:
    critical = run.buckling.critical
    condition = _stressed(request, state, when, -run.forces(critical).range(0)[:, 0] if critical else None)
    # The feedback changes the displacements of a shallow part by half its own value.
    shortening = max(neglected.shortening(state), neglected.feedback(state) / 2)
    return replace(condition, rotation=state.motion.largest_rotation, shortening=shortening)


def of_second_order(request: SpaceModel, run: SpaceSecondOrder) -> list[Condition]:
    return [_loaded(request, run.second, say("Under these loads", "Unter diesen Lasten"), run.buckling)]


def of_buckling(request: SpaceModel, run: SpaceBuckling) -> list[Condition]:
    """At the critical load, and under the loads as far as the frame carries them."""
    model, critical, conditions = run.model, run.buckling.critical, []

    def state(factor: float) -> SpaceState:
        return equilibrium(model.cut, run.buckling.elements, model.constant.plus(model.scaled, factor))

    if critical is None or critical > 1:
        conditions.append(
            _loaded(request, state(1.0), say("Under the loads as given", "Unter den gegebenen Lasten"), run)
        )
    if critical is not None:
        there, when = state(critical), say("At the critical load", "Bei der Knicklast")
        if critical <= 1:
            conditions.append(_loaded(request, there, when, run))
        slopes = there.motion.fields[1][:, :TWIST]
        bending = largest(slopes[np.ptp(slopes, axis=2) > UNBENT * largest(slopes)])
        force_change = max(neglected.feedback(there), abs(neglected.work_on(there, run.buckling.vectors[:, :1])))
        force_change *= FORCE_CHANGE_UP_TO / max(bending, FORCE_CHANGE_UP_TO)
        conditions.append(
            replace(_stressed(request, there, when, -there.along.range(0)[:, 0]), force_change=force_change)
        )
    return conditions
