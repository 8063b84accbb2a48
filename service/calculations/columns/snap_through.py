"""snap-through."""

import math
from functools import partial

from schemas.columns.snap_through import SnapThroughAnswer, SnapThroughRequest
from schemas.wire.answer import Figures
from schemas.wire.language import say
from service.calculations.columns.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.presentation import Presentation
from service.calculations.validity.limits import Condition, warn_of_limits
from service.reports import tables
from service.reports.columns.snap_through_picture import draw_snap_through, sketch_snap_through
from service.reports.columns.snap_through_steps import explain_snap_through
from service.reports.filing import headlines, theories
from service.solvers.columns.snap_through import Position, TwoBars


def _values(position: Position, *more: str) -> Figures:
    return {name: getattr(position, name) for name in ("rotation", "deflection", *more)}


def solve(request: SnapThroughRequest) -> Outcome[TwoBars]:
    bars = TwoBars(
        request.bar_length, request.initial_angle, request.spring_stiffness, request.EA, request.EI, request.apex_guided
    )
    curve = [vars(position) for position in bars.curve(request.samples)]
    equilibria = bars.equilibria(request.load) if request.load is not None else []
    values: Figures = {
        "limit_points": [_values(position, "load") for position in bars.limit_points],
        "snap_to": _values(bars.position(bars.snap_slope)),
        "governing": bars.governing[0],
        "critical_load": bars.governing[1].load,
        "bar_buckling": bars.bar_buckling and _values(bars.bar_buckling, "load"),
        "sway": bars.sway and _values(bars.sway, "load"),
        "equilibria": [_values(position, "stability") for position in equilibria],
        "curve": {name: [position[name] for position in curve] for name in curve[0]},
    }
    outcome = Outcome(values, bars)
    if bars.sway:
        outcome.warn(
            "apex_sways",
            say(
                "The bars are so steep that the apex sways sideways before the limit point. limit_points, snap_to and"
                " the curve beyond sway are those of an apex that stays on its axis. If a guide keeps it there, give"
                " apex_guided.",
                "Die Stäbe sind so steil, dass der Scheitel vor dem Durchschlagpunkt seitlich ausweicht. limit_points,"
                " snap_to und die Kurve jenseits von sway gelten für einen Scheitel, der auf seiner Achse bleibt. Hält"
                " ihn eine Führung dort, geben Sie apex_guided an.",
            ),
        )
    if bars.bar_buckling:
        is_before = bars.bar_buckling.rotation < bars.limit_points[0].rotation
        when = say("before", "vor") if is_before else say("after", "nach")
        detail = say(
            f"A bar buckles {when} the limit point. Beyond bar_buckling the results hold for straight bars only.",
            f"Ein Stab knickt {when} dem Durchschlagpunkt. Jenseits von bar_buckling gelten die Ergebnisse nur für"
            " gerade Stäbe.",
        )
        outcome.warn(
            "bar_buckling",
            say(
                f"{detail} frame/path follows the buckled bars.",
                f"{detail} frame/path verfolgt die ausgeknickten Stäbe.",
            ),
        )
    warn_of_limits(
        outcome,
        Condition(say("When the bars lie flat", "In der Strecklage"), strain=bars.largest_strain if bars.EA else 0.0),
    )
    return outcome


def derive(rules: Derivations, _: SnapThroughRequest, bars: TwoBars) -> None:
    first, second = "/limit_points/0", "/limit_points/1"

    def at_rotation(name: str, rotation: float) -> object:
        return getattr(bars.position(math.tan(bars.angle - rotation)), name)

    for point in (first, second, "/snap_to"):
        for name in ("deflection", "load"):
            rules.rule(f"{point}/{name}", partial(at_rotation, name), f"{point}/rotation")
    rules.rule(f"{second}/rotation", lambda rotation: 2 * bars.angle - rotation, f"{first}/rotation")
    rules.power(f"{second}/load", (f"{first}/load", 1))
    if governing := {"snap_through": first, "sway": "/sway"}.get(bars.governing[0]):
        rules.mutual("/critical_load", f"{governing}/load")


SNAP_THROUGH = Calculation(
    name="snap-through",
    summary="The load at which two hinged bars snap through",
    subject="columns",
    presentation=Presentation(
        title=("Snap-through", "Durchschlagen"),
        question=("When do two bars snap through?", "Wann schlagen zwei Stäbe durch?"),
        model="two bars",
        headline=headlines.of_snap_through,
        assumptions=(theories.ELASTIC, theories.LARGE, theories.IN_PLANE),
    ),
    request=SnapThroughRequest,
    answer=SnapThroughAnswer,
    solve=solve,
    words=worded,
    explain=explain_snap_through,
    draw=draw_snap_through,
    sketch=sketch_snap_through,
    table=tables.curve,
    derive=derive,
    examples={
        "spring": ("Rigid bars against a spring", "Starre Stäbe gegen eine Feder"),
        "von-mises-truss": ("The von Mises truss", "Der Von-Mises-Zweischlag"),
    },
    german={
        "bar_length": "Stablänge",
        "initial_angle": "Anfangswinkel",
        "spring_stiffness": "Federsteifigkeit",
        "apex_guided": "Scheitel geführt",
        "limit_points": "Durchschlagpunkte",
        "snap_to": "Lage nach dem Durchschlagen",
        "deflection": "Absenkung",
        "governing": "maßgebend",
        "equilibria": "Gleichgewichtslagen",
    },
)
