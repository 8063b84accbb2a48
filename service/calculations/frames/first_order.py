"""frame/first-order."""

from schemas.frames.first_order import FirstOrderAnswer, FirstOrderRequest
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
from service.calculations.validity.member_sections import PlaneSections
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.frames.pictures import draw_first_order, sketch_frame
from service.reports.frames.steps import explain_first_order
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.first_order import FirstOrder, solve_first_order, withstood_in_all
from service.solvers.frames.statics import Statics


def warn_of_instability(outcome: Outcome[object], factor: float | None) -> None:
    """`factor` is the one on a first-order state's forces that buckles the frame, where that is at most 1."""
    if factor is not None:
        detail = say(
            f"The frame buckles at {factor:.4g} times these forces, so this state is not stable.",
            f"Der Rahmen knickt beim {comma(factor, '.4g')}-Fachen dieser Kräfte; der Zustand ist also nicht stabil.",
        )
        outcome.warn("above_critical_load", detail)


def solve(request: FirstOrderRequest) -> Outcome[FirstOrder]:
    refuse_large_answers(request, numbers_in_state(request), "/samples")
    model, sections = model_of(request), PlaneSections(request)
    statics = Statics(model.frame)
    withstood = withstood_in_all(model, statics, [each.factors for each in request.combinations])

    def analyse(loaded: LoadedFrame) -> Outcome[FirstOrder]:
        run = solve_first_order(loaded, statics)
        outcome = Outcome(state_values(request, run.state), run)
        warn_of_loose_ties(outcome, request, run.state, loaded.total, order=1)
        warn_of_limits(outcome, conditions.loaded(sections, run.state, run.critical_compression))
        warn_of_instability(outcome, run.factor_if_unstable(withstood))
        return outcome

    outcome = solve_combinations(request, model, analyse, lambda run: Severity.of(run.state))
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
