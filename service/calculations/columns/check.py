"""column/check."""

from schemas.columns.uniform import ColumnCheckAnswer, ColumnCheckRequest
from schemas.wire.request import Values
from service.calculations.columns import uniform as members
from service.calculations.columns.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome, reports
from service.calculations.validity.limits import Condition, warn_of_limits
from service.calculations.validity.materials import warn_of_materials
from service.reports import tables
from service.reports.columns.check_picture import draw_check
from service.reports.columns.check_steps import explain_check
from service.solvers.columns.check import MemberCheck, check_member


def checked(request: Values, check: MemberCheck, *more: Condition) -> Outcome:
    outcome = Outcome(members.check_values(check), check)
    warn_of_materials(outcome, [("/material", request["material"])])
    members.warn_of_check(outcome, check)
    if check.duty.required_safety < 1:
        outcome.warn("safety_below_one", "required_safety is below 1, so a column can pass under more than it carries.")
    warn_of_limits(outcome, Condition("At the critical load", members.at_failure("the bar", check)), *more)
    return outcome


def solve(request: Values) -> Outcome:
    return checked(request, check_member(members.duty_of(request), members.section_of(request["section"])))


COLUMN_CHECK = Calculation(
    "column/check",
    "The buckling load and safety of a uniform column",
    ColumnCheckRequest,
    ColumnCheckAnswer,
    solve,
    explain_check,
    reports(draw_check, tables.figures),
    words=worded,
)
