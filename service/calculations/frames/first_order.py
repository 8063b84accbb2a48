"""The calculation frame/first-order: the forces and displacements of a plane frame by first-order theory."""

from collections.abc import Callable
from functools import partial
from typing import Any

from schemas.frames.assembly import Assembled
from schemas.frames.first_order import FirstOrderAnswer, FirstOrderRequest
from schemas.wire.answer import Figures
from schemas.wire.language import comma, say
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.presentation import Presentation
from service.calculations.frames.combinations import Severity, refuse_large_answers, solve_combinations
from service.calculations.frames.model import model_of
from service.calculations.frames.refusals import worded
from service.calculations.frames.ties import warn_of_loose_ties
from service.calculations.frames.values import numbers_in_state, state_values
from service.calculations.validity import frames as conditions
from service.calculations.validity.frame_models import warn_of_plane_frame
from service.calculations.validity.limits import warn_of_limits
from service.calculations.validity.member_sections import MemberSections, PlaneSections
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.frames.chapters import analysis_chapters
from service.reports.frames.pictures import draw_first_order, sketch_frame
from service.reports.frames.steps import explain_first_order
from service.solvers.frames.first_order import FirstOrder
from service.solvers.frames.model.loading import LoadedT
from service.solvers.frames.model.state import FirstOrderRun, StateT
from service.solvers.frames.model.ties import TiedStatics
from service.solvers.frames.statics import Statics


def solve_by_first_order(
    request: Assembled,
    model: LoadedT,
    statics: TiedStatics[Any, Any, StateT],
    sections: MemberSections[StateT, Any],
    values: Callable[[StateT], Figures],
) -> Outcome[FirstOrderRun[LoadedT, StateT]]:
    """Solve a plane or a space frame under each combination. `values` gives a state as the answer has it."""

    def analyse(loaded: LoadedT) -> Outcome[FirstOrderRun[LoadedT, StateT]]:
        state = statics.with_imperfections(loaded)
        outcome = Outcome(values(state), FirstOrderRun(loaded, state))
        warn_of_loose_ties(outcome, request, state, loaded.total, order=1)
        warn_of_limits(outcome, conditions.loaded(sections, state, partial(statics.critical_compression, state)))
        if (factor := statics.factor_if_unstable(state)) is not None:
            detail = say(
                f"The frame buckles at {factor:.4g} times these forces, so this state is not stable.",
                f"Der Rahmen knickt beim {comma(factor, '.4g')}-Fachen dieser Kräfte; dieser Zustand ist also nicht"
                " stabil.",
            )
            outcome.warn("above_critical_load", detail)
        return outcome

    return solve_combinations(request, model, analyse, lambda run: Severity.of(run.state))


def solve(request: FirstOrderRequest) -> Outcome[FirstOrder]:
    refuse_large_answers(request, numbers_in_state(request), "/samples")
    model = model_of(request)
    statics = Statics(model.frame)
    outcome = solve_by_first_order(request, model, statics, PlaneSections(request), partial(state_values, request))
    warn_of_plane_frame(outcome, request, statics.whole.constraints)
    return outcome


FRAME_FIRST_ORDER = Calculation(
    name="frame/first-order",
    summary="Forces and displacements of a plane frame by first-order theory",
    subject="frames",
    presentation=Presentation(
        title=("Frame: first order", "Rahmen: Theorie I. Ordnung"),
        question=("What are its forces, by first order?", "Welche Schnittgrößen hat er nach Theorie I. Ordnung?"),
        model="frame",
        chapters=analysis_chapters,
        headline=headlines.of_state,
        assumptions=(theories.FIRST_ORDER, *theories.PLANE_FRAME),
    ),
    request=FirstOrderRequest,
    answer=FirstOrderAnswer,
    solve=solve,
    words=worded,
    explain=explain_first_order,
    draw=draw_first_order,
    sketch=sketch_frame,
    table=tables.by_combination(tables.stations),
    examples={
        "continuous-beam": (
            "A beam over two spans, whose middle support settles",
            "Ein Zweifeldträger mit Stützensenkung",
        ),
    },
)
