"""The calculation space/second-order: the forces and displacements of a space frame in its deflected state."""

from schemas.space.second_order import SpaceSecondOrderAnswer, SpaceSecondOrderRequest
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
from service.calculations.frames.ties import warn_of_loose_ties
from service.calculations.space.model import model_of
from service.calculations.space.values import numbers_in_state, state_values
from service.calculations.validity import frames as conditions
from service.calculations.validity.limits import warn_of_limits
from service.calculations.validity.member_sections import SpaceSections
from service.calculations.validity.space_models import warn_of_space_frame
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.space.pictures import draw_second_order, sketch_space
from service.reports.space.steps import explain_second_order
from service.solvers.space.frame_buckling import LoadedSpace
from service.solvers.space.second_order import SpaceSecondOrder, solve_second_order
from service.solvers.space.statics import SpaceStatics


def solve(request: SpaceSecondOrderRequest) -> Outcome[SpaceSecondOrder]:
    refuse_large_answers(request, 2 * numbers_in_state(request), "/samples")
    model = model_of(request)
    sections, statics = SpaceSections(request, model.frame.given), SpaceStatics(model.frame)

    def analyse(loaded: LoadedSpace) -> Outcome[SpaceSecondOrder]:
        run = solve_second_order(loaded, statics)
        values = state_values(request, run.second) | {"first_order": state_values(request, run.first)}
        outcome = Outcome(values | {"critical_load_factor": run.critical_factor}, run)
        warn_of_loose_ties(outcome, request, run.first, loaded.total, order=2)
        final = conditions.loaded(sections, run.second, run.critical_compression, is_second_order=True)
        warn_of_limits(outcome, final, *conditions.of_constant_loads(sections, loaded, run.first_order))
        run.second.system.release()  # The governing combination's run is kept, so its factors are freed here.
        return outcome

    outcome = solve_combinations(request, model, analyse, lambda run: Severity.of(run.second, run.critical_factor))
    warn_of_space_frame(outcome, request, statics)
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
    draw=draw_second_order,
    sketch=sketch_space,
    table=tables.by_combination(tables.stations),
    derive=in_each_combination(derive),
    main_results=("/critical_load_factor",),
    examples={
        "bowed-beam": ("A bowed beam that twists under its load", "Ein vorgekrümmter Träger, der sich verdreht"),
        "windy-platform": ("A platform under two combinations", "Eine Bühne unter zwei Kombinationen"),
    },
)
