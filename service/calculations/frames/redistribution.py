"""The calculation frame/redistribution: first-order forces in a frame whose pin-ended struts buckle."""

from schemas.frames.redistribution import RedistributionAnswer, RedistributionRequest
from schemas.wire.language import comma, say
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.naming import named
from service.calculations.core.presentation import Presentation
from service.calculations.frames.combinations import Severity, refuse_large_answers, solve_combinations
from service.calculations.frames.model import model_of
from service.calculations.frames.refusals import worded
from service.calculations.frames.values import ids, numbers_in_state, state_values
from service.calculations.validity import frames as conditions
from service.calculations.validity.frame_models import warn_of_imperfections, warn_of_plane_frame
from service.calculations.validity.limits import warn_of_limits
from service.calculations.validity.member_sections import PlaneSections
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.frames.chapters import analysis_chapters
from service.reports.frames.pictures import draw_redistribution, sketch_frame
from service.reports.frames.steps import explain_redistribution
from service.solvers.frames.redistribution.loading import Redistribution, redistribute
from service.solvers.frames.statics import Statics


def _warn_of_struts(outcome: Outcome[object], request: RedistributionRequest, run: Redistribution) -> None:
    if straight := sorted({run.member_of(event) for event in run.events if event.straightens_at is not None}):
        detail = say(
            f"The struts {named(request.members, straight)} buckle and are pulled straight again.",
            f"Die Streben {named(request.members, straight)} knicken und werden wieder gerade gezogen.",
        )
        outcome.warn(
            "strut_unloads",
            say(
                f"{detail} That is true only if they stayed elastic.",
                f"{detail} Das gilt nur, wenn sie elastisch geblieben sind.",
            ),
        )
    if bent := [strut for strut in run.buckled if run.state.max_moments[strut]]:
        detail = say(
            f"The buckled struts {named(request.members, bent)} are also bent by their loads.",
            f"Die ausgeknickten Streben {named(request.members, bent)} werden auch durch ihre Lasten gebogen.",
        )
        outcome.warn(
            "strut_bent",
            say(
                f"{detail} They bow out sooner and bend far more than first order shows.",
                f"{detail} Sie weichen früher aus und biegen sich weit stärker, als Theorie I. Ordnung zeigt.",
            ),
        )
    if run.loose:
        detail = say(
            f"With {named(request.members, run.loose)} buckled or slack, the frame can move until one is straight.",
            f"Solange {named(request.members, run.loose)} ausgeknickt oder schlaff sind, kann sich der Rahmen"
            " bewegen, bis einer gerade ist.",
        )
        outcome.warn(
            "struts_slack",
            say(
                f"{detail} The displacements are those of the middle position.",
                f"{detail} Die Verschiebungen sind die der Mittellage.",
            ),
        )


def _outcome(request: RedistributionRequest, sections: PlaneSections, run: Redistribution) -> Outcome[Redistribution]:
    names = ids(request.members)
    events = [
        {
            "load_factor": e.factor,
            "member": names[run.member_of(e)],
            "axial_force": e.force,
            "straightens_at": e.straightens_at,
        }
        for e in run.events
    ]
    outcome = Outcome(state_values(request, run.state) | {"events": events}, run)
    warn_of_limits(outcome, *conditions.of_redistribution(sections, run))
    _warn_of_struts(outcome, request, run)
    if run.remaining_factor is not None and run.remaining_factor <= 1:
        detail = say(
            f"The frame buckles in another way at {run.remaining_factor:.4g} times these axial forces.",
            f"Der Rahmen knickt beim {comma(run.remaining_factor, '.4g')}-Fachen dieser Normalkräfte auf andere Weise.",
        )
        outcome.warn(
            "above_critical_load",
            say(
                f"{detail} This first-order state is not stable.",
                f"{detail} Dieser Zustand nach Theorie I. Ordnung ist nicht stabil.",
            ),
        )
    return outcome


def solve(request: RedistributionRequest) -> Outcome[Redistribution]:
    refuse_large_answers(request, numbers_in_state(request), "/samples")
    model, sections = model_of(request), PlaneSections(request)
    statics = Statics(model.frame.perfect())
    outcome = solve_combinations(
        request,
        model,
        lambda loaded: _outcome(request, sections, redistribute(loaded, statics)),
        lambda run: Severity.of(run.state),
    )
    warn_of_plane_frame(outcome, request, statics.whole.constraints)
    warn_of_imperfections(outcome, model.frame)
    return outcome


FRAME_REDISTRIBUTION = Calculation(
    name="frame/redistribution",
    summary="How a frame's forces shift when its struts buckle",
    subject="frames",
    presentation=Presentation(
        title=("Frame: buckling struts", "Rahmen: knickende Stäbe"),
        question=("Where do the forces go when struts buckle?", "Wohin gehen die Kräfte, wenn Streben knicken?"),
        sought=(
            "the load at which a strut buckles, and the forces after that",
            "die Last, bei der ein Stab knickt, und die Schnittgrößen danach",
        ),
        model="frame",
        chapters=analysis_chapters,
        headline=headlines.of_redistribution,
        assumptions=(theories.FIRST_ORDER, theories.STRUTS, *theories.PLANE_FRAME),
    ),
    request=RedistributionRequest,
    answer=RedistributionAnswer,
    solve=solve,
    words=worded,
    explain=explain_redistribution,
    draw=draw_redistribution,
    sketch=sketch_frame,
    table=tables.by_combination(tables.stations),
    examples={
        "propped-beam": ("A beam on a prop that buckles", "Ein Träger auf einer knickenden Stütze"),
    },
)
