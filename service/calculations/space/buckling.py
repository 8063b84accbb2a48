"""The calculation space/buckling: the elastic critical load factors and modes of a space frame."""

from functools import partial

import numpy as np

from schemas.space.buckling import SpaceBucklingAnswer, SpaceBucklingRequest
from schemas.wire.answer import Figures, Rows
from schemas.wire.language import comma, say
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.modes import derive_buckling, warn_of_modes
from service.calculations.core.presentation import Presentation
from service.calculations.frames.combinations import (
    Severity,
    in_each_combination,
    refuse_large_answers,
    solve_combinations,
)
from service.calculations.frames.refusals import worded
from service.calculations.frames.ties import report_ties_in_modes
from service.calculations.frames.values import ids
from service.calculations.space.model import model_of
from service.calculations.space.values import MOVES, as_modelled, node_rows, stations
from service.calculations.validity import frames as conditions
from service.calculations.validity.frame_models import warn_of_imperfections
from service.calculations.validity.limits import warn_of_limits
from service.calculations.validity.member_sections import SpaceSections
from service.calculations.validity.space_models import warn_of_space_frame
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.space.pictures import draw_modes, sketch_space
from service.reports.space.steps import explain_buckling
from service.solvers.frames.elastic.buckling import stability
from service.solvers.space.frame_buckling import SpaceBuckling, buckle_space
from service.solvers.space.statics import SpaceStatics


def _mode(request: SpaceBucklingRequest, run: SpaceBuckling, index: int) -> Figures:
    motion = run.mode(index)
    along = Rows(ids(request.members), {"stations": stations(request.samples, (MOVES, motion.along))})
    return {"load_factor": run.buckling.factors[index], "nodes": node_rows(request, motion), "members": along}


def _members(request: SpaceBucklingRequest, run: SpaceBuckling) -> Rows:
    cut, critical = run.model.frame, run.buckling.critical
    there = run.forces(critical).range(0)[:, 0] if critical else np.full(len(request.members), np.nan)
    least = [each.material.E * each.profile.section.least_inertia if each else np.nan for each in cut.given.solids]
    columns = {
        "axial_force": run.forces(1.0).range(0)[:, 0],
        "critical_axial_force": there,
        "effective_length_factor": np.pi / cut.given.length * np.sqrt(least / np.where(there < 0, -there, np.nan)),
    }
    return Rows(ids(request.members), {**columns, **as_modelled(cut)})


def _outcome(request: SpaceBucklingRequest, sections: SpaceSections, run: SpaceBuckling) -> Outcome[SpaceBuckling]:
    critical, found = run.buckling.critical, len(run.buckling.factors)
    values: Figures = {
        "critical_load_factor": critical,
        "stability": stability(critical),
        "error_estimate": run.buckling.error,
        "modes": [_mode(request, run, index) for index in range(found)],
        "members": _members(request, run),
    }
    outcome = Outcome(values, run)
    warn_of_modes(outcome, found, request.modes, say("These members and loads", "Diese Stäbe und Lasten"))
    report_ties_in_modes(outcome, request, run, critical)
    if run.buckling.at_twist_limit:
        detail = say(
            f"In a member with no Iw, the stresses use up GJ at the factor {run.buckling.factors[-1]:.9g}.",
            f"In einem Stab ohne Iw zehren die Spannungen GJ beim Faktor {comma(run.buckling.factors[-1], '.9g')} auf.",
        )
        outcome.warn(
            "twist_limit",
            say(
                f"{detail} Any short stretch of it can then twist, and those modes show no motion.",
                f"{detail} Jedes kurze Stück davon kann sich dann verdrehen, und diese Knickfiguren zeigen keine"
                " Bewegung.",
            ),
        )
    warn_of_limits(
        outcome,
        *conditions.of_constant_loads(sections, run.model, run.first_order),
        *conditions.of_buckling(sections, critical, run.state, run.mode),
    )
    return outcome


def solve(request: SpaceBucklingRequest) -> Outcome[SpaceBuckling]:
    refuse_large_answers(
        request, request.modes * (5 * len(request.members) * request.samples + 6 * len(request.nodes)), "/modes"
    )
    model = model_of(request)
    sections, statics = SpaceSections(request, model.frame.given), SpaceStatics(model.frame)
    outcome = solve_combinations(
        request,
        model,
        lambda loaded: _outcome(request, sections, buckle_space(loaded, statics, request.modes)),
        lambda run: Severity(run.buckling.critical),
    )
    warn_of_space_frame(outcome, request, statics)
    warn_of_imperfections(outcome, model.frame)
    return outcome


SPACE_BUCKLING = Calculation(
    name="space/buckling",
    summary="Buckling loads and modes of a space frame, with twist and warping",
    subject="frames",
    presentation=Presentation(
        title=("Space frame: buckling", "Raumrahmen: Stabilität"),
        question=("When does the space frame buckle?", "Wann knickt der Raumrahmen?"),
        model="space frame",
        headline=headlines.of_factor,
        assumptions=(theories.BIFURCATION, *theories.SPACE_FRAME),
    ),
    request=SpaceBucklingRequest,
    answer=SpaceBucklingAnswer,
    solve=solve,
    words=worded,
    explain=explain_buckling,
    draw=draw_modes,
    sketch=sketch_space,
    table=tables.by_combination(partial(tables.frame_modes, moves=MOVES)),
    derive=in_each_combination(lambda rules, _request, _run: derive_buckling(rules)),
    main_results=("/critical_load_factor",),
    examples={
        "gallows": ("A gallows that buckles sideways", "Ein Galgen, der an der Ecke kippt"),
        "platform": ("A platform on four columns", "Eine Bühne auf vier Stützen"),
        "tripod": ("A tripod of hinged tubes", "Ein Dreibein aus Gelenkstäben"),
    },
)
