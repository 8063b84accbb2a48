"""A space frame's states as the validity list takes them, and models that may not be the ones their authors meant."""

from dataclasses import replace

import numpy as np
from scipy.spatial import KDTree

from schemas.space.model import SpaceModel
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed, named
from service.calculations.validity.frames import DRIFT_UP_TO, UNBENT
from service.calculations.validity.limits import Condition
from service.calculations.validity.materials import warn_of_materials
from service.calculations.validity.sections import warn_of_torsion
from service.solvers.frames.tolerances import ON_MEMBER
from service.solvers.numerics.arrays import Array, largest
from service.solvers.sections.stresses import Stressed, biaxial_moment
from service.solvers.space import neglected
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.frame import SpaceFrame
from service.solvers.space.frame_buckling import SpaceBuckling
from service.solvers.space.model import TWIST
from service.solvers.space.second_order import SpaceSecondOrder, SpaceState, equilibrium


def _stressed(request: SpaceModel, state: SpaceState, when: str, critical: Array | None) -> Condition:
    """`critical` are the compressions at which its members buckle."""
    frame, forces, bars, truss_bars = state.cut.frame, state.along.range(0), [], []
    whole = state.cut.wholes.of[state.forces.elements.member]
    at_places = state.along.values[:, 4:6] @ state.forces.elements.shapes.to_places
    moments = np.split(at_places, np.flatnonzero(np.diff(whole)) + 1)
    for index, (solid, (least, greatest)) in enumerate(zip(frame.solids, forces.tolist(), strict=True)):
        name = repr(request.members[index].id)
        if solid is None:
            truss_bars += [name] * (least < 0)
            continue
        axis, moment = biaxial_moment(solid.profile.section, *moments[index].swapaxes(0, 1).reshape(2, -1))
        elastic = np.inf if critical is None or critical[index] <= 0 else float(critical[index])
        sizes = max(-least, 0), max(greatest, 0), moment
        bars.append(Stressed(name, solid.profile.section, solid.material, *sizes, axis, elastic, in_plane=False))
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
        drift = neglected.feedback(there) * DRIFT_UP_TO / max(bending, DRIFT_UP_TO)
        conditions.append(replace(_stressed(request, there, when, -there.along.range(0)[:, 0]), drift=drift))
    return conditions


def _on_members(frame: SpaceFrame, tree: KDTree) -> list[tuple[int, int]]:
    """Each node that lies between a member's ends, with that member."""
    found, starts = [], frame.xyz[frame.ends[:, 0]]
    for member, near in enumerate(tree.query_ball_point(frame.xyz[frame.ends].mean(axis=1), frame.length / 2)):
        x, y, z = frame.axes[member] @ (frame.xyz[near] - starts[member]).T / frame.length[member]
        found += [
            (near[i], member)
            for i in np.flatnonzero((np.hypot(y, z) < ON_MEMBER) & (np.abs(x - 0.5) < 0.5 - ON_MEMBER))
        ]
    return found


def warn_of_model(outcome: Outcome[object], request: SpaceModel, cut: CutFrame) -> None:
    """These come first, since they may be the cause of the others."""
    frame, nodes, bars, of_results = cut.frame, request.nodes, request.members, outcome.warnings.copy()
    outcome.warnings.clear()
    warn_of_materials(outcome, ((f"/members/{i}/material", bar.material) for i, bar in enumerate(bars) if bar.material))
    sections = {
        id(each.profile): (f"/members/{i}/section", each.profile.section) for i, each in enumerate(frame.solids) if each
    }
    warn_of_torsion(outcome, sections.values())
    tree = KDTree(frame.xyz)
    if pairs := sorted(tree.query_pairs(ON_MEMBER * frame.length.min())):
        both = listed(
            pairs,
            lambda pair: say(
                f"{nodes[pair[0]].id!r} and {nodes[pair[1]].id!r}", f"{nodes[pair[0]].id!r} und {nodes[pair[1]].id!r}"
            ),
        )
        outcome.warn(
            "coincident_nodes",
            say(
                f"The nodes {both} lie at one place, but are not joined.",
                f"Die Knoten {both} liegen am selben Ort, sind aber nicht verbunden.",
            ),
        )
    if lying := _on_members(frame, tree):
        both = listed(
            lying,
            lambda each: say(
                f"{nodes[each[0]].id!r} on {bars[each[1]].id!r}", f"{nodes[each[0]].id!r} auf {bars[each[1]].id!r}"
            ),
        )
        outcome.warn(
            "node_on_member",
            say(
                f"Some nodes lie on a member and are not joined to it: {both}. Split it there.",
                f"Einige Knoten liegen auf einem Stab und sind nicht mit ihm verbunden: {both}. Teilen Sie ihn dort.",
            ),
        )
    if custom := [
        i for i, bar in enumerate(bars) if bar.section and bar.section.shape == "custom" and bar.section.Iw is None
    ]:
        outcome.warn(
            "section_incomplete",
            say(
                f"The sections of {named(bars, custom)} have no Iw, which is taken as 0.",
                f"Die Querschnitte von {named(bars, custom)} haben kein Iw; es gilt als 0.",
            ),
        )
    loaded = {load.member for load in request.member_loads}
    spinning = np.flatnonzero(cut.idle[frame.ends].any(axis=(1, 2)) & ~frame.is_bar).tolist()
    if bent := [index for index in spinning if bars[index].id in loaded]:
        detail = say(
            f"The loaded members {named(bars, bent)} end at pins about which something could spin freely.",
            f"Die belasteten Stäbe {named(bars, bent)} enden an Gelenken, um die sich etwas frei drehen könnte.",
        )
        outcome.warn(
            "spin_held",
            say(
                f"{detail} That is taken as held, so their connections must act as forks.",
                f"{detail} Das gilt als gehalten; ihre Anschlüsse müssen also als Gabeln wirken.",
            ),
        )
    if request.self_weight and frame.is_bar.any():
        detail = say(
            f"The members {named(bars, np.flatnonzero(frame.is_bar))} have no section, and so no self weight.",
            f"Die Stäbe {named(bars, np.flatnonzero(frame.is_bar))} haben keinen Querschnitt und daher kein"
            " Eigengewicht.",
        )
        outcome.warn("weight_unknown", say(f"{detail} Give theirs as a load.", f"{detail} Geben Sie es als Last an."))
    outcome.warnings.extend(of_results)
