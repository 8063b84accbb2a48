"""Describes the solved states of a frame as conditions, which the validity list in limits.py then judges."""

from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from schemas.wire.language import say
from service.calculations.validity.limits import Condition
from service.calculations.validity.member_sections import MemberSections, PlaneSections
from service.solvers.frames.model.loading import Loaded, LoadsT
from service.solvers.frames.model.neglected import ModeT, NeglectedTerms
from service.solvers.frames.model.state import StateT
from service.solvers.frames.path.follow import Path
from service.solvers.frames.redistribution.loading import Redistribution
from service.solvers.frames.refusals import SlackMechanism
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array, largest
from service.solvers.sections.stresses import Stressed

UNDER_THESE_LOADS = "Under these loads", "Unter diesen Lasten"
_NO_FORCE = 1e-6  # As a share of the largest force. A path is traced no more closely than this.


def deformed(neglected: NeglectedTerms[Any], when: str) -> Condition:
    """Describe an equilibrium by first or second order, without its stresses."""
    # The feedback changes the displacements of a shallow part by half its own value.
    shortening = max(neglected.shortening(), neglected.feedback() / 2)
    return Condition(when, strain=neglected.strain, rotation=neglected.rotation, shortening=shortening)


def loaded(
    sections: MemberSections[StateT, Any],
    state: StateT,
    critical: Callable[[], Array] | None = None,
    when: str = "",
    is_second_order: bool = False,
) -> Condition:
    """Describe an equilibrium with its stresses. `critical` gives the compressions at which its members buckle."""
    forces = state.force_range
    bars = sections.in_state(state, critical and sections.critical_if_needed(forces, critical)) if sections.bars else ()
    condition = deformed(neglected := sections.neglected(state), when or say(*UNDER_THESE_LOADS))
    if is_second_order:
        condition = replace(condition, underestimate=neglected.underestimate(), twists=neglected.twists)
    return replace(condition, bars=bars, compressed_truss_bars=sections.compressed_truss_bars(forces))


def of_constant_loads(
    sections: MemberSections[StateT, Any], model: Loaded[Any, LoadsT], first_order: Callable[[LoadsT], StateT]
) -> list[Condition]:
    """Describe the frame under its constant loads alone, which act first, so other loads cannot undo a snap."""
    if model.constant.any() and model.scaled.any():
        with suppress(SlackMechanism):  # In that case they are not meant to act alone.
            neglected = sections.neglected(first_order(model.constant))
            return [deformed(neglected, say("Under the constant loads", "Unter den konstanten Lasten"))]
    return []


def of_buckling(
    sections: MemberSections[StateT, ModeT],
    critical: float | None,
    state_at: Callable[[float], StateT],
    mode: Callable[[int], ModeT],
    checked: Collection[int] = (),
) -> list[Condition]:
    """Describe the frame at its critical load factor, and under the loads as far as it carries them.

    The members that are `checked` allow for inelastic and local buckling themselves, or say that they do not.
    """
    conditions = []
    if critical is None or critical > 1:
        when = say("Under the loads as given", "Unter den gegebenen Lasten")
        conditions.append(loaded(sections, state_at(1.0), when=when))
    if critical is not None:
        state, when = state_at(critical), say("At the critical load", "Bei der Knicklast")
        if critical <= 1:
            conditions.append(loaded(sections, state, when=when))
        neglected, forces = sections.neglected(state), state.force_range.copy()
        truss_bars, change = sections.compressed_truss_bars(forces), neglected.force_change(lambda: mode(0))
        forces[list(checked)] = 0
        bars = sections.at_critical_load(state, forces)
        conditions.append(Condition(when, bars, truss_bars, strain=neglected.strain, force_change=change))
    return conditions


def of_redistribution(sections: PlaneSections, run: Redistribution) -> list[Condition]:
    buckled = np.zeros((len(run.model.frame.pieces), 1))
    for event in run.events:
        buckled[run.member_of(event)] = event.force
    return [
        Condition(say("When it buckles", "Beim Knicken"), sections.at_buckling(buckled)),
        loaded(sections, run.state, lambda: run.critical_compression),
        *of_constant_loads(sections, run.model, run.statics.first_order),
    ]


def of_path(sections: PlaneSections, path: Path) -> list[Condition]:
    """Describe a path at its first critical point, and each member where along the path it is stressed most."""
    worst: dict[str, Stressed] = {}
    frame, conditions, truss_bars = path.model.frame, [], dict[str, None]()
    for mark in path.marks if sections.bars or sections.truss_bars else ():
        budget.check()
        forces, moments = path.rods.member_forces(mark.state)
        forces, moments = frame.force_range(forces), frame.pieces.greatest(moments)
        truss_bars |= dict.fromkeys(sections.compressed_truss_bars(forces + _NO_FORCE * largest(forces)))
        for bar in sections.stressed(forces, moments):
            worst[bar.name] = max(worst.get(bar.name, bar), bar, key=lambda each: each.stress)
    if sections.bars:
        of_pieces, _ = path.rods.member_forces((path.critical or path.marks[-1:])[0].state)
        forces = frame.force_range(of_pieces)
        if path.critical:
            conditions.append(
                Condition(
                    say("At the first critical point", "Am ersten kritischen Punkt"),
                    sections.at_buckling(forces),
                )
            )
        elif (
            critical := sections.critical_if_needed(forces, lambda: path.critical_compression(of_pieces))
        ) is not None:
            conditions.append(
                Condition(say("At the stop", "Am Endpunkt"), sections.stressed(forces, critical=critical))
            )
    return [
        Condition(
            say("On the path", "Auf dem Pfad"), list(worst.values()), list(truss_bars), strain=path.largest_strain
        ),
        *conditions,
    ]
