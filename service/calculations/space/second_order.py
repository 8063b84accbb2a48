"""space/second-order."""

from functools import partial

import numpy as np

from schemas.space.second_order import SpaceSecondOrderAnswer, SpaceSecondOrderRequest
from schemas.wire.answer import Figures, Rows
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.presentation import Presentation
from service.calculations.frames.combinations import (
    Severity,
    in_each_combination,
    refuse_large_answers,
    solve_combinations,
)
from service.calculations.frames.refusals import worded
from service.calculations.frames.second_order import derive_sway
from service.calculations.frames.values import ids, reaction_rows
from service.calculations.space.model import model_of
from service.calculations.space.values import MOVES, as_modelled, node_rows, stations
from service.calculations.validity import frames as conditions
from service.calculations.validity.limits import warn_of_limits
from service.calculations.validity.member_sections import SpaceSections
from service.calculations.validity.space_models import warn_of_space_frame
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.space.pictures import draw_state, sketch_space
from service.reports.space.steps import explain_second_order
from service.solvers.space.frame_buckling import LoadedSpace
from service.solvers.space.motion import FORCE_NAMES
from service.solvers.space.second_order import SpaceSecondOrder, solve_space
from service.solvers.space.state import SpaceState


def _state_values(request: SpaceSecondOrderRequest, state: SpaceState) -> Figures:
    (least, greatest), (torque, about_y, about_z) = state.force_range.T, state.largest_moments
    members: Figures = {
        "axial_force": np.where(greatest > -least, greatest, least),
        "max_moment": state.max_moments,
        "max_moment_y": about_y,
        "max_moment_z": about_z,
        "max_torque": torque,
        "max_deflection": state.motion.largest_deflections,
        **as_modelled(state.cut),
        "stations": stations(request.samples, ((*FORCE_NAMES, "B"), state.along), (MOVES, state.motion.along)),
    }
    return {
        "nodes": node_rows(request, state.motion),
        "reactions": reaction_rows(request, state.cut, state),
        "members": Rows(ids(request.members), members),
    }


def _outcome(
    request: SpaceSecondOrderRequest, sections: SpaceSections, model: LoadedSpace
) -> Outcome[SpaceSecondOrder]:
    run = solve_space(model)
    values = _state_values(request, run.second) | {"first_order": _state_values(request, run.first)}
    outcome = Outcome(values | {"critical_load_factor": run.buckling.buckling.critical}, run)
    final = conditions.loaded(sections, run.second, run.buckling.critical_compression)
    warn_of_limits(outcome, final, *conditions.of_constant_loads(sections, model, run.buckling.first_order))
    run.second.system.release()  # the governing combination's run is kept
    return outcome


def solve(request: SpaceSecondOrderRequest) -> Outcome[SpaceSecondOrder]:
    refuse_large_answers(
        request, 2 * (len(request.members) * (12 * request.samples + 6) + 12 * len(request.nodes)), "/samples"
    )
    model = model_of(request)
    outcome = solve_combinations(
        request,
        model,
        partial(_outcome, request, SpaceSections(request, model.frame.given)),
        lambda run: Severity.of(run.second, run.buckling.buckling.critical),
    )
    warn_of_space_frame(outcome, request, model.frame)
    return outcome


def derive(rules: Derivations, _request: SpaceSecondOrderRequest, _run: SpaceSecondOrder) -> None:
    for sway in {pointer for pointer in rules.asked if pointer.startswith("/nodes/")}:
        derive_sway(rules, sway)


SPACE_SECOND_ORDER = Calculation(
    name="space/second-order",
    summary="Forces and displacements of a space frame by second-order theory",
    subject="frames",
    presentation=Presentation(
        title=("Space frame: second order", "Raumrahmen: Theorie II. Ordnung"),
        question=(
            "What are the space frame's forces, by second order?",
            "Welche Schnittgrößen hat der Raumrahmen nach Theorie II. Ordnung?",
        ),
        sought=(
            "the displacements and internal forces by second-order theory",
            "Verschiebungen und Schnittgrößen nach Theorie II. Ordnung",
        ),
        model="space frame",
        headline=headlines.of_state,
        assumptions=(theories.SECOND_ORDER, *theories.SPACE_FRAME),
    ),
    request=SpaceSecondOrderRequest,
    answer=SpaceSecondOrderAnswer,
    solve=solve,
    words=worded,
    explain=explain_second_order,
    draw=draw_state,
    sketch=sketch_space,
    table=tables.by_combination(tables.stations),
    derive=in_each_combination(derive),
    main_results=("/critical_load_factor",),
    examples={
        "bowed-beam": ("A bowed beam that twists under its load", "Ein vorgekrümmter Träger, der sich verdreht"),
        "windy-platform": ("A platform under two combinations", "Eine Bühne unter zwei Kombinationen"),
    },
)
