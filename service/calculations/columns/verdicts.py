"""The verdict of column/eigenvalues and frame/buckling, from the forces in their segments or members."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from schemas.columns.eigenvalues import EigenvaluesRequest
from schemas.frames.buckling import FrameBucklingRequest
from schemas.sections.bar import Bar
from schemas.wire.answer import Figures
from schemas.wire.language import say
from service.calculations.columns.uniform import method_of
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed
from service.calculations.sections.model import material_of, section_of, weakest_section
from service.calculations.validity.columns import at_failure, warn_of_check, warn_of_low_safety
from service.calculations.validity.limits import Condition
from service.solvers.columns.check import Duty, MemberCheck, Restraint, check_member
from service.solvers.columns.refusals import MemberRefused
from service.solvers.columns.verdict import Tie, Verdict
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.refusal import Refusal
from service.solvers.sections import materials
from service.solvers.sections.tolerances import ROUNDING
from service.solvers.sections.torsion import torsion_of

Judged = EigenvaluesRequest | FrameBucklingRequest


@dataclass(frozen=True)
class LoadedBars:
    """A structure's segments or members. Each array is (bars,), and each force a magnitude."""

    bars: Sequence[Bar]
    name: Callable[[int], str]  # Gives the name of one of them, for a message.
    lengths: Array
    factor: float | None  # The critical load factor.
    compression: Array  # Under the loads as given.
    tension: Array
    critical_compression: Array

    def named(self, indices: Sequence[int]) -> str:
        return listed(list(map(self.name, indices)))

    @property
    def compressed(self) -> list[int]:
        indices: list[int] = np.flatnonzero(self.compression > 0).tolist()
        return indices


def _check(request: Judged, loaded: LoadedBars, index: int) -> MemberCheck | None:
    """Check a bar as a column whose Euler load is its own force at buckling. Return None if that is not possible."""
    bar, length, critical = loaded.bars[index], float(loaded.lengths[index]), loaded.critical_compression[index]
    if not (bar.section and bar.material) or bar.EI_end or bar.varies_in_depth or critical <= 0:
        return None
    section, material = section_of(bar.section, request.method), material_of(bar.material, request.method)
    axis, method = bar.axis or "y", method_of(request.method, request, material)
    restraint = Restraint(axis, length, math.pi / length * math.sqrt(material.E * section.inertia(axis) / critical))
    load, safety = float(loaded.compression[index]), request.required_safety or 1.0
    duty = Duty((restraint,), material, method, load, safety, ignores_thickness=request.for_marking)
    try:
        return check_member(duty, section)
    except Refusal as refusal:
        raise MemberRefused(index, refusal) from None


def _ties(request: Judged, loaded: LoadedBars) -> Iterator[tuple[int, Tie]]:
    for index in np.flatnonzero(loaded.tension > 0).tolist():
        if (bar := loaded.bars[index]).section and bar.material:
            section, material = weakest_section(bar, request.method), material_of(bar.material)
            thickness = None if request.for_marking else section.thickest_part
            if strength := materials.strength_at_thickness(material, thickness):
                share = method_of(request.method, request, material).design_share
                yield index, Tie(float(loaded.tension[index]), share * strength * section.area)


def _has_a_weaker_mode(check: MemberCheck) -> bool:
    """Return whether the section may buckle sooner about another axis, or by twisting, than about this one."""
    section, axis = check.section, check.duty.restraints[0].axis
    is_unsymmetric = bool(section.Iyz or torsion_of(section).shear_centre)
    return is_unsymmetric or section.least_inertia < section.inertia(axis) * (1 - ROUNDING)


def _gaps(loaded: LoadedBars, checks: dict[int, MemberCheck]) -> Iterator[str]:
    """Yield what could fail and is not checked, each as the end of a sentence."""
    if weaker := loaded.named([index for index, check in checks.items() if _has_a_weaker_mode(check)]):
        yield say(
            f"buckling of {weaker} about the weaker axis or by twisting",
            f"das Knicken von {weaker} um die schwächere Achse oder durch Verdrehen",
        )
    unchecked = [index for index in loaded.compressed if index not in checks]
    if tapered := loaded.named([index for index in unchecked if loaded.bars[index].material]):
        yield say(f"the stress along the taper of {tapered}", f"die Spannung längs der Voute von {tapered}")
    if bare := loaded.named([i for i in unchecked if not (loaded.bars[i].bends or loaded.bars[i].rigid)]):
        yield say(
            f"the buckling of {bare} between their ends, as they have no EI", f"das eigene Knicken von {bare}, ohne EI"
        )


def judged(outcome: Outcome[object], request: Judged, loaded: LoadedBars, more_gaps: Sequence[str] = ()) -> Verdict:
    """Return the verdict, and add its warnings. `more_gaps` name what else could fail and is not checked."""
    checks = {}
    for index in loaded.compressed:
        budget.check()
        if check := _check(request, loaded, index):
            checks[index] = check
            warn_of_check(outcome, check, request.notation.units)
    unchecked = [index for index in loaded.compressed if index not in checks]
    if request.method and unchecked:
        detail = say(
            "These members are compressed but not checked, as they lack a uniform section, a material or a "
            "critical force:",
            "Diese sind gedrückt, haben aber keinen gleichbleibenden Querschnitt mit Werkstoff oder keine Knickkraft:",
        )
        outcome.warn("members_unchecked", f"{detail} {loaded.named(unchecked)}.")
    if request.required_safety is None:
        return Verdict(None, loaded.factor, checks, {}, is_complete=False)
    warn_of_low_safety(outcome, request.required_safety)
    if elastic := loaded.named([index for index in unchecked if loaded.bars[index].EI]):
        detail = say(
            f"With no section and material for {elastic}, the verdict takes the material as elastic at any stress.",
            f"Ohne Querschnitt und Werkstoff für {elastic} gilt der Werkstoff im Nachweis bei jeder Spannung als"
            " elastisch.",
        )
        outcome.warn("elastic_range_unchecked", detail)
    if gaps := [*_gaps(loaded, checks), *more_gaps]:
        detail = say(
            f"`passes` cannot be true, since this is not checked: {'; '.join(gaps)}.",
            f"`passes` kann nicht wahr sein, da dies nicht nachgewiesen ist: {'; '.join(gaps)}.",
        )
        outcome.warn("partial_check", detail)
    return Verdict(request.required_safety, loaded.factor, checks, dict(_ties(request, loaded)), not gaps)


def verdict_values(verdict: Verdict | None, request: Judged, assumption: str) -> Figures:
    """Return the answer's fields for a verdict, which is None where there is no load.

    `assumption` says how the other plane is taken to be restrained.
    """
    values: Figures = {"utilization": verdict and verdict.utilization}
    if request.required_safety is not None:
        values |= {"passes": verdict and verdict.passes, "assumptions": [assumption]}
    return values


def at_their_limits(verdict: Verdict | None, name: Callable[[int], str]) -> Condition:
    """Return the checked members, each at its own critical load, for the validity list."""
    checks = verdict.checks if verdict else {}
    bars = [bar for index, check in checks.items() for bar in at_failure(name(index), check)]
    return Condition(say("At the critical load", "Bei der Knicklast"), bars)
