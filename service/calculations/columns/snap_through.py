"""The calculation snap-through: the limit load of a shallow two-bar truss, in closed form."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from schemas.columns.snap_through import SnapThroughAnswer, SnapThroughRequest
from schemas.wire.answer import Figures
from schemas.wire.language import say
from service.calculations.columns.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.presentation import Presentation
from service.calculations.sections.model import material_of, section_of
from service.calculations.validity.limits import Condition, warn_of_limits
from service.calculations.validity.materials import warn_of_materials
from service.calculations.validity.proportions import warn_of_sizes
from service.reports import tables
from service.reports.columns.snap_through_picture import draw_snap_through, sketch_snap_through
from service.reports.columns.snap_through_steps import explain_snap_through
from service.reports.filing import headlines, theories
from service.solvers.columns.snap_through import Position, TwoBars
from service.solvers.sections.stresses import Stressed


def _values(position: Position, *more: str) -> Figures:
    return {name: getattr(position, name) for name in ("rotation", "deflection", *more)}


def _bar(request: SnapThroughRequest) -> Stressed | None:
    """Return a bar with no force yet, bending about its weaker axis, or None if the request has no section."""
    if not (request.section and request.material):
        return None
    section, name = section_of(request.section), say("the bars", "den Stäben")
    return Stressed(name, section, material_of(request.material), axis="z" if section.Iz < section.Iy else "y")


def _conditions(bars: TwoBars, bar: Stressed | None, equilibria: list[Position]) -> Iterator[Condition]:
    when = say("At the critical load", "Bei der kritischen Last")
    if bar and bars.euler_load:
        bar = replace(bar, critical_compression=bars.euler_load)
        yield Condition(when, [replace(bar, compression=bars.bar_force(bars.governing[1]))])
        for position in [each for each in equilibria if each.stability == "stable"][:1]:
            force = bars.bar_force(position)
            stressed = replace(bar, compression=max(force, 0), tension=max(-force, 0))
            yield Condition(say("Under the given load", "Unter der gegebenen Last"), [stressed])
    if bars.EA:
        yield Condition(when, compressed_truss_bars=[] if bars.EI else [say("of the truss", "des Zweischlags")])
        yield Condition(say("When the bars lie flat", "In der Strecklage"), strain=bars.largest_strain)


def solve(request: SnapThroughRequest) -> Outcome[TwoBars]:
    EA, EI = request.EA, request.EI
    if bar := _bar(request):
        EA, EI = bar.material.E * bar.section.area, bar.material.E * bar.section.least_inertia
    bars = TwoBars(request.bar_length, request.initial_angle, request.spring_stiffness, EA, EI, request.apex_guided)
    force = bars.bar_force(bars.governing[1])
    curve = [vars(position) for position in bars.curve(request.samples)]
    equilibria = bars.equilibria(request.load) if request.load is not None else []
    values: Figures = {
        "limit_points": [_values(position, "load") for position in bars.limit_points],
        "snap_to": _values(bars.position(bars.snap_slope)),
        "governing": bars.governing[0],
        "critical_load": bars.governing[1].load,
        "bar_force": force,
        **({"bar_stress": force / bar.section.area} if bar else {}),
        "bar_buckling": bars.bar_buckling and _values(bars.bar_buckling, "load"),
        "sway": bars.sway and _values(bars.sway, "load"),
        "equilibria": [_values(position, "stability") for position in equilibria],
        "curve": {name: [position[name] for position in curve] for name in curve[0]},
    }
    outcome = Outcome(values, bars)
    if bar and request.material:
        warn_of_materials(outcome, [("/material", request.material)])
        warn_of_sizes(outcome, [(say("the bar", "dem Stab"), bars.length, bar.section)])
    if request.load is not None and request.load >= bars.governing[1].load:
        detail = say(
            "The load is at or above the critical load, so the bars cannot carry it in their initial position.",
            "Die Last liegt nicht unter der kritischen; die Stäbe tragen sie in ihrer Ausgangslage also nicht.",
        )
        outcome.warn("above_critical_load", detail)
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
            f"A bar buckles {when} the limit point. Beyond bar_buckling, the results are valid only if the bars "
            "stay straight.",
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
    warn_of_limits(outcome, *_conditions(bars, bar, equilibria))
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
    rules.power("/bar_stress", ("/bar_force", 1))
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
    main_results=("/critical_load", "/governing"),
    examples={
        "spring": ("Rigid bars against a spring", "Starre Stäbe gegen eine Feder"),
        "shallow-truss": ("A shallow truss, by its span and rise", "Ein flacher Zweischlag aus Spannweite und Stich"),
        "von-mises-truss": ("The von Mises truss", "Der Von-Mises-Zweischlag"),
    },
)
