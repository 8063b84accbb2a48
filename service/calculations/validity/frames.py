"""The conditions of a frame, for the limits to judge."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from schemas.frames.model import FrameModel
from schemas.wire.language import say
from service.calculations.sections.model import unstressed
from service.calculations.validity.limits import Condition
from service.solvers.columns.in_frame import CheckedFrame
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.first_order import FirstOrder
from service.solvers.frames.neglected import NeglectedTerms
from service.solvers.frames.path.follow import Path
from service.solvers.frames.redistribution.loading import Redistribution
from service.solvers.frames.refusals import SlackMechanism
from service.solvers.frames.second_order import SecondOrder
from service.solvers.frames.ties import Statics
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array, largest
from service.solvers.sections.materials import elastic_limit
from service.solvers.sections.stresses import Stressed

# An ordinary frame's critical load lies many times beyond what it carries, at slopes that it never reaches. So the
# drift of its axial forces is followed only until a member that bends has this slope. A shallow arch snaps sooner.
FORCE_CHANGE_UP_TO = 0.07
UNBENT = 1e-6  # of the largest slope: a member whose slope varies by less is straight
_NO_FORCE = 1e-6  # of the largest: a path is traced no closer
_NEAR_ELASTIC_LIMIT = 0.4  # below this share of it, no column curve is reached


class MemberSections:
    """The members that have a section and a material, and those with EA alone. Arrays have a row for each whole one."""

    def __init__(self, request: FrameModel, method: str | None = None) -> None:
        self.bars = {
            index: unstressed(repr(bar.id), bar, method) for index, bar in enumerate(request.members) if bar.material
        }
        self.truss_bars = {
            index: repr(bar.id)
            for index, bar in enumerate(request.members)
            if bar.is_truss_bar and not bar.tension_only
        }

    def compressed_truss_bars(self, forces: Array) -> list[str]:
        return [name for index, name in self.truss_bars.items() if forces[index].min() < 0]

    def stressed(self, forces: Array, moments: Array | None = None, critical: Array | None = None) -> list[Stressed]:
        """`forces` (members, any) are axial forces along each member."""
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


def _strain(state: State) -> float:
    stiffness = state.elements.frame.EA
    return largest(state.axial_forces[stiffness > 0] / stiffness[stiffness > 0, None])


def deformed(state: State, when: str) -> Condition:
    """An equilibrium by first or second order, without its stresses."""
    neglected = NeglectedTerms(state)
    return Condition(
        when,
        strain=_strain(state),
        rotation=largest(state.slope),
        # The feedback changes the displacements of a shallow part by half its own value.
        shortening=max(neglected.shortening(), neglected.feedback() / 2),
    )


def _loaded(
    member_sections: MemberSections, state: State, when: str, critical: Callable[[], Array] | None = None
) -> Condition:
    """The same with them. `critical` gives the compressions at which its members buckle."""
    forces = state.force_range
    buckling = critical and member_sections.critical_if_needed(forces, critical)
    bars = member_sections.stressed(forces, state.max_moments, buckling) if member_sections.bars else ()
    return replace(
        deformed(state, when), bars=bars, compressed_truss_bars=member_sections.compressed_truss_bars(forces)
    )


def _of_constant_loads(model: LoadedFrame, statics: Statics) -> list[Condition]:
    """They go on first, so that other loads cannot take back a snap."""
    if not (model.constant.any() and model.scaled.any()):
        return []
    with suppress(SlackMechanism):  # then they are not meant to act alone
        return [
            deformed(
                statics.first_order(model.constant), say("Under the constant loads", "Unter den konstanten Lasten")
            )
        ]
    return []


def of_first_order(member_sections: MemberSections, run: FirstOrder) -> list[Condition]:
    return [
        _loaded(member_sections, run.state, say("Under these loads", "Unter diesen Lasten"), run.critical_compression)
    ]


def of_second_order(member_sections: MemberSections, run: SecondOrder) -> list[Condition]:
    final = _loaded(
        member_sections, run.second, say("Under these loads", "Unter diesen Lasten"), run.critical_compression
    )
    return [final, *_of_constant_loads(run.model, run.statics)]


def of_buckling(member_sections: MemberSections, run: CheckedFrame) -> list[Condition]:
    """At the critical load, and under the loads as far as the frame carries them."""
    conditions, critical = _of_constant_loads(run.model, run.statics), run.buckling.critical
    if critical is None or critical > 1:
        conditions.append(
            _loaded(member_sections, run.state(1.0), say("Under the loads as given", "Unter den gegebenen Lasten"))
        )
    if critical is not None:
        state, when = run.state(critical), say("At the critical load", "Bei der Knicklast")
        if critical <= 1:
            conditions.append(_loaded(member_sections, state, when))
        neglected, forces = NeglectedTerms(state), state.force_range.copy()
        force_change = 0.0 if neglected.straight else max(neglected.feedback(), abs(neglected.work_on(run.mode(0))))
        bending = np.ptp(state.slope, axis=1) > UNBENT * largest(state.slope)
        force_change *= FORCE_CHANGE_UP_TO / max(largest(state.slope[bending]), FORCE_CHANGE_UP_TO)
        truss_bars = member_sections.compressed_truss_bars(forces)
        forces[list(run.checks)] = 0  # their checks allow for inelastic and local buckling, or say that they do not
        conditions.append(
            Condition(
                when, member_sections.at_buckling(forces), truss_bars, strain=_strain(state), force_change=force_change
            )
        )
    return conditions


def of_redistribution(member_sections: MemberSections, run: Redistribution) -> list[Condition]:
    buckled = np.zeros((len(run.model.frame.pieces), 1))
    for event in run.events:
        buckled[run.member_of(event)] = event.force
    return [
        Condition(say("When it buckles", "Beim Knicken"), member_sections.at_buckling(buckled)),
        _loaded(
            member_sections,
            run.state,
            say("Under these loads", "Unter diesen Lasten"),
            lambda: run.critical_compression,
        ),
        *_of_constant_loads(run.model, run.statics),
    ]


def of_path(member_sections: MemberSections, path: Path) -> list[Condition]:
    """At its first critical point, and for each member where along the path it is stressed most."""
    worst: dict[str, Stressed] = {}
    frame, conditions, truss_bars = path.model.frame, [], dict[str, None]()
    for mark in path.marks if member_sections.bars or member_sections.truss_bars else ():
        budget.check()
        forces, moments = path.rods.member_forces(mark.state)
        forces, moments = frame.force_range(forces), frame.pieces.greatest(moments)
        truss_bars |= dict.fromkeys(member_sections.compressed_truss_bars(forces + _NO_FORCE * largest(forces)))
        for bar in member_sections.stressed(forces, moments):
            worst[bar.name] = max(worst.get(bar.name, bar), bar, key=lambda each: each.stress)
    if member_sections.bars:
        of_pieces, _ = path.rods.member_forces((path.critical or path.marks[-1:])[0].state)
        forces = frame.force_range(of_pieces)
        if path.critical:
            conditions.append(
                Condition(
                    say("At the first critical point", "Am ersten kritischen Punkt"),
                    member_sections.at_buckling(forces),
                )
            )
        elif (
            critical := member_sections.critical_if_needed(forces, lambda: path.critical_compression(of_pieces))
        ) is not None:
            conditions.append(
                Condition(say("At the stop", "Am Endpunkt"), member_sections.stressed(forces, critical=critical))
            )
    return [
        Condition(
            say("On the path", "Auf dem Pfad"), list(worst.values()), list(truss_bars), strain=path.largest_strain
        ),
        *conditions,
    ]
