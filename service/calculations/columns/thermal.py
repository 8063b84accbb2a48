"""thermal."""

from schemas.columns.uniform import ThermalAnswer, ThermalRequest
from schemas.wire.request import Values
from service.calculations.columns import check as column_check
from service.calculations.columns import uniform as members
from service.calculations.columns.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome, reports
from service.calculations.validity.limits import Condition
from service.reports import tables
from service.reports.columns.closed_form_pictures import draw_thermal
from service.reports.columns.closed_form_steps import explain_thermal
from service.solvers.columns.check import check_member
from service.solvers.columns.thermal import HeatedBar
from service.solvers.sections.stresses import Stressed

_HOT = 100  # °C: from here steel loses stiffness (EN 1993-1-2, table 3.1)
_FROM_CHECK = "critical_load", "critical_stress", "slenderness", "governing_axis", "method", "regime"


def solve(request: Values) -> Outcome:
    column = check_member(members.duty_of(request), members.section_of(request["section"]))
    change, initial = request.get("temperature_change"), request.get("initial_temperature")
    expansion = request["material"]["thermal_expansion"]
    bar = HeatedBar(column, request["length"], expansion, request.get("axial_spring"), request["gap"], change)
    cooled = Stressed("the bar", column.section, column.duty.material, tension=max(-(bar.force or 0), 0))
    check = column_check.checked(request, column, Condition("When it is cooled", [cooled]))
    values = {
        "critical_temperature_change": bar.critical_change,
        "critical_temperature": None if initial is None else initial + bar.critical_change,
        **{name: check.values[name] for name in _FROM_CHECK},
        "thermal_force": bar.force,
        "safety_factor": bar.safety_factor,
    }
    outcome = Outcome(values, bar, check.warnings)
    if change is not None and change >= bar.critical_change:
        detail = "The bar buckles before this temperature. thermal_force is what a straight bar would carry."
        outcome.warn("above_critical_load", detail)
    if (20 if initial is None else initial) + bar.critical_change > _HOT:
        detail = (
            f"The bar would be above {_HOT} °C. Its modulus and strength are taken as constant, but fall with heat."
        )
        outcome.warn("high_temperature", detail)
    return outcome


THERMAL = Calculation(
    "thermal",
    "The rise in temperature at which a held bar buckles",
    ThermalRequest,
    ThermalAnswer,
    solve,
    explain_thermal,
    reports(draw_thermal, tables.figures),
    words=worded,
)
