"""frame/second-order."""

from schemas.frames.analyses import SecondOrderAnswer, SecondOrderRequest
from schemas.wire.request import Values
from service.calculations.core.calculation import Calculation, Outcome, refuse_large_answer, reports
from service.calculations.frames import model as frames
from service.calculations.frames.refusals import worded
from service.calculations.validity import frames as conditions
from service.calculations.validity.limits import warn_of_limits
from service.reports import tables
from service.reports.frames.pictures import draw_second_order
from service.reports.frames.steps import explain_second_order
from service.solvers.frames.second_order import solve_second_order


def solve(request: Values) -> Outcome:
    count = request["hand_iterations"]
    refuse_large_answer(
        12 * len(request["members"]) * request["samples"] + 3 * len(request["nodes"]) * count, "/samples"
    )
    run = solve_second_order(frames.model_of(request))
    steps = run.hand_iterations(count) if count else []
    values = frames.state_values(request, run.second) | {
        "first_order": frames.state_values(request, run.first),
        "critical_load_factor": run.critical_factor,
        "iterations": [{"nodes": frames.node_rows(request, run.model.frame, nodes)} for nodes in steps],
    }
    outcome = Outcome(values, run)
    frames.warn_of_model(outcome, request, run.second.elements.constraints)
    warn_of_limits(outcome, *conditions.of_second_order(conditions.Solids(request), run))
    return outcome


FRAME_SECOND_ORDER = Calculation(
    "frame/second-order",
    "Forces and displacements of a plane frame by second-order theory",
    SecondOrderRequest,
    SecondOrderAnswer,
    solve,
    explain_second_order,
    reports(draw_second_order, tables.stations),
    words=worded,
)
