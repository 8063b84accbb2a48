"""snap-through."""

from schemas.columns.snap_through import SnapThroughAnswer, SnapThroughRequest
from schemas.wire.request import Values
from service.calculations.columns.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome, reports
from service.calculations.validity.limits import Condition, warn_of_limits
from service.reports import tables
from service.reports.columns.closed_form_steps import explain_snap_through
from service.reports.columns.snap_through_picture import draw_snap_through
from service.solvers.columns.snap_through import Position, TwoBars


def _values(position: Position, *more: str) -> Values:
    return {name: getattr(position, name) for name in ("rotation", "deflection", *more)}


def solve(request: Values) -> Outcome:
    optional = (request.get(name) for name in ("spring_stiffness", "EA", "EI"))
    bars = TwoBars(request["bar_length"], request["initial_angle"], *optional)
    curve = [vars(position) for position in bars.curve(request["samples"])]
    equilibria = bars.equilibria(request["load"]) if "load" in request else []
    values = {
        "limit_points": [_values(position, "load") for position in bars.limit_points],
        "snap_to": _values(bars.position(bars.snap_slope)),
        "governing": "bar_buckling" if bars.bar_buckles_first else "snap_through",
        "critical_load": bars.critical_load,
        "bar_buckling": bars.bar_buckling and _values(bars.bar_buckling, "load"),
        "equilibria": [_values(position, "stability") for position in equilibria],
        "curve": {name: [position[name] for position in curve] for name in curve[0]},
    }
    outcome = Outcome(values, bars)
    if bars.bar_buckling:
        when = "before" if bars.bar_buckles_first else "after"
        detail = f"A bar buckles {when} the limit point. Beyond bar_buckling the results hold for straight bars only."
        outcome.warn("bar_buckling", f"{detail} frame/path follows the buckled bars.")
    warn_of_limits(outcome, Condition("When the bars lie flat", strain=bars.largest_strain if bars.EA else 0.0))
    return outcome


SNAP_THROUGH = Calculation(
    "snap-through",
    "The load at which two hinged bars snap through",
    SnapThroughRequest,
    SnapThroughAnswer,
    solve,
    explain_snap_through,
    reports(draw_snap_through, tables.curve),
    words=worded,
)
