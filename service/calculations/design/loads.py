"""Warns of loads that a design check may lack: the self weight, the factors of a combination, or any load at all."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from schemas.beams.model import RestrainedBeam
from schemas.design.frames import FrameDesignRequest
from schemas.frames.load_cases import WithLoadCases
from schemas.wire.language import comma, say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed
from service.calculations.design.off_centre_loads import OffCentreLoads
from service.calculations.frames.combinations import warn_of_unused_cases
from service.calculations.frames.model import add_weight
from service.calculations.sections.model import unit_weight_of
from service.calculations.validity.inputs import warn_of_constant_loads, warn_of_no_loads
from service.solvers.codes.known import AnyCode
from service.solvers.design.checks import Verdict
from service.solvers.design.demand import of_own_loads
from service.solvers.design.frame_results import FrameDesign
from service.solvers.design.frames import Designer
from service.solvers.design.member import Member
from service.solvers.design.verdicts import judge
from service.solvers.design.weight import fails_with_more
from service.solvers.frames.elastic.loads import Loads
from service.solvers.numerics import budget
from service.solvers.numerics.refusal import Refusal


def _warn_of_weight(
    outcome: Outcome[object],
    request: RestrainedBeam | FrameDesignRequest,
    code: AnyCode,
    fails: Callable[[float], bool],
) -> None:
    """Warn where a check passes only because the self weight is left out or has no factor.

    `fails` says whether the check would fail with this many times the self weight added.
    """
    weight, factor, would_fail = request.self_weight, code.rules.dead_load_factor, False
    is_combined = bool(request.combinations)
    if weight is False or (weight and (weight.factor or factor == 1 or is_combined)):
        return
    with suppress(Refusal):  # An angle, for one, would be bent by its weight.
        would_fail = fails(factor - bool(weight))
    budget.check()
    if would_fail and weight:
        outcome.warn(
            "self_weight_unfactored",
            say(
                f"The own weight acts with a factor of 1. With the usual {factor} the check would fail. Give"
                " self_weight its factor.",
                f"Das Eigengewicht wirkt mit dem Faktor 1. Mit dem üblichen Faktor {comma(factor, 'g')} wäre der"
                " Nachweis nicht erfüllt. Geben Sie self_weight seinen factor.",
            ),
        )
    elif would_fail:
        outcome.warn(
            "self_weight_omitted",
            say(
                f"The own weight is not among the loads. With {factor:g} times that weight the check would fail. Give"
                " self_weight, or set it to false if the loads include it.",
                f"Das Eigengewicht fehlt in den Lasten. Mit seinem {comma(factor, 'g')}-Fachen wäre der Nachweis nicht"
                " erfüllt. Geben Sie self_weight an, oder setzen Sie es auf false, wenn die Lasten es enthalten.",
            ),
        )


def _warn_of_cases(outcome: Outcome[object], request: WithLoadCases) -> None:
    if request.combinations:
        warn_of_unused_cases(outcome, request, "ultimate")
    elif len(request.cases) > 1:
        cases = listed(request.cases, repr)
        outcome.warn(
            "cases_not_combined",
            say(
                f"There are no combinations, so the load cases {cases} all act together with a factor of 1. Give"
                " combinations with the code's factors.",
                f"Es gibt keine Kombinationen; die Lastfälle {cases} wirken daher alle zugleich mit dem Faktor 1. Geben"
                " Sie combinations mit den Faktoren der Norm an.",
            ),
        )


def warn_of_beam_loads(outcome: Outcome[object], request: RestrainedBeam, verdict: Verdict) -> None:
    beam = verdict.demand.member.beam

    def fails(factor: float) -> bool:
        heavier = Member(replace(beam, unit_weight=factor * unit_weight_of(request.material)))
        return not judge(of_own_loads(heavier), verdict.code).passes

    warn_of_constant_loads(outcome, request.self_weight, loads=request.loads)
    if not any(any(load.values) for load in beam.loads):
        warn_of_no_loads(outcome)
    _warn_of_cases(outcome, request)
    if verdict.passes:
        _warn_of_weight(outcome, request, verdict.code, fails)


def warn_of_frame_loads(outcome: Outcome[FrameDesign], designer: Designer, off_centre: OffCentreLoads) -> None:
    design, request = outcome.run, off_centre.members.request
    factors = {each.id: each.factors for each in request.combinations}

    def fails(factor: float) -> bool:
        add_weight(request, request.method, design.model.frame, weight := Loads.none(design.model.frame), factor)
        return fails_with_more(designer, design, weight, lambda name: off_centre.times(factors.get(name or "")))

    warn_of_constant_loads(
        outcome, request.self_weight, node_loads=request.node_loads, member_loads=request.member_loads
    )
    if not any(case.model.total.any() for case in design.cases):
        warn_of_no_loads(outcome)
    _warn_of_cases(outcome, request)
    if design.passes:
        _warn_of_weight(outcome, request, designer.code, fails)
