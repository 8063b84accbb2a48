"""The calculation frame/design: a plane steel frame by second-order analysis, with each member checked to a code."""

from schemas.design.frames import FrameDesignAnswer, FrameDesignRequest
from schemas.wire.answer import Figures
from schemas.wire.faults import escape
from schemas.wire.language import say
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.codes import code_of
from service.calculations.core.derivations import Derivations
from service.calculations.core.errors import Problem
from service.calculations.core.presentation import Presentation
from service.calculations.design.frame_warnings import (
    warn_of_bracing,
    warn_of_instability,
    warn_of_proportions,
    warn_of_sides,
)
from service.calculations.design.loads import warn_of_frame_loads
from service.calculations.design.members import FrameMembers
from service.calculations.design.off_centre_loads import OffCentreLoads
from service.calculations.design.refusals import worded_for_frame
from service.calculations.design.verdicts import (
    derive_verdict,
    scope_values,
    verdict_values,
    warn_of_verdicts,
)
from service.calculations.frames.combinations import solve_each, warn_of_unused_cases
from service.calculations.frames.model import placed_model
from service.calculations.validity.frame_models import warn_of_plane_frame
from service.calculations.validity.frames import UNDER_THESE_LOADS, deformed
from service.calculations.validity.limits import Condition, warn_of_limits
from service.reports import tables
from service.reports.design.assumptions import assumptions
from service.reports.design.frame_steps import explain_design
from service.reports.design.pictures import draw_design
from service.reports.filing import headlines, theories
from service.reports.frames.pictures import sketch_frame
from service.solvers.design.checks import holds
from service.solvers.design.frames import Designer, FrameDesign
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.neglected import PlaneNeglectedTerms

MAX_CHECKED_PIECES = 20_000  # The limit on the pieces times the combinations.


def _values(members: FrameMembers, design: FrameDesign) -> Figures:
    request = members.request
    verdicts = {
        bar.id: verdict_values(each.verdict)
        | {"passes": each.verdict.passes and not design.unstable, "combination": each.case.model.combination}
        for bar, each in zip(request.members, design.members, strict=True)
    }
    return {
        "utilization": design.utilization,
        "passes": design.passes,
        "governing_member": request.members[design.governing].id,
        "governing_combination": design.model.combination,
        "critical_load_factor": design.critical_factor,
        "assumptions": assumptions(request, design),
        "assumed_bracing": [request.nodes[node].id for node in design.restraints.assumed_forks],
        "members": verdicts,
    } | scope_values(design.code)


def _warn(outcome: Outcome[FrameDesign], members: FrameMembers) -> None:
    request = members.request
    warn_of_instability(outcome, members)
    warn_of_bracing(outcome, members)
    warn_of_sides(outcome, members)
    warn_of_proportions(outcome, members)
    verdicts = zip(request.members, outcome.run.members, strict=True)
    warn_of_verdicts(outcome, {repr(bar.id): each.verdict for bar, each in verdicts})
    if request.combinations:
        warn_of_unused_cases(outcome, request)


def _refuse_too_many_checks(members: FrameMembers) -> None:
    combinations = members.request.combinations
    if (count := sum(each.cut.count for each in members.members) * max(len(combinations), 1)) > MAX_CHECKED_PIECES:
        detail = say(
            f"The members' pieces times the combinations make {count} checks, and the limit is {MAX_CHECKED_PIECES}.",
            f"Stabstücke mal Kombinationen ergeben {count}; höchstens {MAX_CHECKED_PIECES} werden nachgewiesen.",
        )
        raise Problem.at("/combinations" if combinations else "/members", detail, "limit_exceeded")


def solve(request: FrameDesignRequest) -> Outcome[FrameDesign]:
    model, placed = placed_model(request, request.method)
    members = FrameMembers(request, model.frame)
    _refuse_too_many_checks(members)
    code = code_of(request.method, request, is_frame=True)
    designer = Designer(members.layout, members.runs, members.members, members.axes, code)
    off_centre, factors = OffCentreLoads(members, placed), {each.id: each.factors for each in request.combinations}

    def analyse(loaded: LoadedFrame) -> Condition:
        name = loaded.combination
        state = designer.add(loaded, off_centre.times(factors.get(name or "")))
        when = say(f"In combination {name!r}", f"In der Kombination {name!r}") if name else say(*UNDER_THESE_LOADS)
        return deformed(PlaneNeglectedTerms(state), when)

    conditions = [each for _, each in solve_each(request, model, analyse, worded_for_frame)] or [analyse(model)]
    design = designer.design(members.restraints.summary)
    outcome = Outcome(_values(members, design), design)
    _warn(outcome, members)
    warn_of_limits(outcome, *conditions)
    is_regrouped = designer.frame is not model.frame
    warn_of_plane_frame(
        outcome, request, Constraints(model.frame) if is_regrouped else designer.statics.whole.constraints
    )
    warn_of_frame_loads(outcome, designer, off_centre)
    return outcome


def derive(rules: Derivations, request: FrameDesignRequest, design: FrameDesign) -> None:
    for bar, each in zip(request.members, design.members, strict=True):
        if rules.within(at := f"/members/{escape(bar.id)}").asked and not (
            design.unstable or each.verdict.demand.is_unrestrained
        ):
            derive_verdict(rules, each.verdict, at)
    if not (design.unstable or design.unrestrained):
        rules.power("/utilization", (f"/members/{escape(request.members[design.governing].id)}/utilization", 1))
        rules.rule("/passes", holds, "/utilization")


FRAME_DESIGN = Calculation(
    name="frame/design",
    summary="A plane steel frame by second order, with every member checked to EN 1993-1-1 or AISC 360",
    subject="frames",
    presentation=Presentation(
        title=("Frame: check to a code", "Rahmen: Nachweis nach Norm"),
        question=("Does the frame pass the code?", "Erfüllt der Rahmen die Norm?"),
        model="frame",
        headline=headlines.of_frame_design,
        assumptions=(theories.DESIGN_LOADS,),
    ),
    request=FrameDesignRequest,
    answer=FrameDesignAnswer,
    solve=solve,
    words=worded_for_frame,
    explain=explain_design,
    draw=draw_design,
    sketch=sketch_frame,
    table=tables.member_checks,
    derive=derive,
    main_results=("/governing_member", "/critical_load_factor"),
    examples={
        "hall": ("A hall to Eurocode 3", "Eine Halle nach Eurocode 3"),
        "moment-frame": ("A moment frame by AISC's direct analysis", "Ein Rahmen nach der direkten Methode des AISC"),
    },
)
