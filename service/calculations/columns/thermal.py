"""thermal."""

from schemas.columns.thermal import ThermalAnswer, ThermalRequest
from schemas.wire.answer import Figures
from schemas.wire.language import say
from service.calculations.columns.check import checked
from service.calculations.columns.derivations import strength_at
from service.calculations.columns.refusals import worded
from service.calculations.columns.uniform import duty_of
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.presentation import Presentation
from service.calculations.sections.model import section_of
from service.calculations.validity.limits import Condition
from service.reports import tables
from service.reports.columns.thermal_picture import draw_thermal, sketch_thermal
from service.reports.columns.thermal_steps import explain_thermal
from service.reports.filing import headlines, theories
from service.solvers.columns.check import Duty, check_member
from service.solvers.columns.thermal import HeatedBar
from service.solvers.sections.stresses import Stressed

_HOT = 100  # °C: from here steel loses stiffness (EN 1993-1-2, table 3.1)
_FROM_CHECK = "critical_load", "critical_stress", "slenderness", "governing_axis", "method", "regime"


def solve(request: ThermalRequest) -> Outcome[HeatedBar]:
    return solve_for(request, duty_of(request))


def solve_for(request: ThermalRequest, duty: Duty) -> Outcome[HeatedBar]:
    column, expansion = check_member(duty, section_of(request.section)), request.material.thermal_expansion
    change, initial = request.temperature_change, request.initial_temperature
    assert expansion is not None
    bar = HeatedBar(column, request.length, expansion, request.axial_spring, request.gap, change)
    cooled = Stressed(
        say("the bar", "dem Stab"), column.section, column.duty.material, tension=max(-(bar.force or 0), 0)
    )
    check = checked(request, column, Condition(say("When it is cooled", "Bei der Abkühlung"), [cooled]))
    values: Figures = {
        "critical_temperature_change": bar.critical_change,
        "critical_temperature": None if initial is None else initial + bar.critical_change,
        **{name: check.values[name] for name in _FROM_CHECK},
        "thermal_force": bar.force,
        "safety_factor": bar.safety_factor,
    }
    outcome = Outcome(values, bar, check.warnings)
    if change is not None and change >= bar.critical_change:
        detail = say(
            "The bar buckles before this temperature. thermal_force is what a straight bar would carry.",
            "Der Stab knickt vor dieser Temperatur. thermal_force ist die Kraft, die ein gerader Stab trüge.",
        )
        outcome.warn("above_critical_load", detail)
    if (20 if initial is None else initial) + bar.critical_change > _HOT:
        detail = say(
            f"The bar would be above {_HOT} °C. Its modulus and strength are taken as constant, but fall with heat.",
            f"Der Stab wäre heißer als {_HOT} °C. Modul und Festigkeit gelten hier als konstant, sinken aber"
            " mit der Wärme.",
        )
        outcome.warn("high_temperature", detail)
    return outcome


def derive(rules: Derivations, request: ThermalRequest, bar: HeatedBar) -> None:
    change = "/critical_temperature_change"
    rules.rule("/critical_stress", lambda value: strength_at(bar.check, value).critical_stress, "/slenderness")
    rules.rule("/regime", lambda value: strength_at(bar.check, value).regime, "/slenderness")
    rules.mutual("/critical_load", "/critical_stress")
    rules.rule(change, bar.change_for, "/critical_load")
    rules.rule("/critical_load", bar.force_at, change)
    if (initial := request.initial_temperature) is not None:
        rules.rule("/critical_temperature", lambda rise: initial + rise, change)
    rules.power("/safety_factor", (change, 1))
    if not bar.gap:
        rules.power("/safety_factor", ("/critical_load", 1), ("/thermal_force", -1))


THERMAL = Calculation(
    name="thermal",
    summary="The rise in temperature at which a held bar buckles",
    subject="columns",
    presentation=Presentation(
        title=("Heated bar", "Erwärmter Stab"),
        question=("How much heat can a held bar take?", "Wie viel Erwärmung erträgt ein gehaltener Stab?"),
        model="column",
        headline=headlines.of_thermal,
        assumptions=(theories.STRAIGHT, theories.COLD),
    ),
    request=ThermalRequest,
    answer=ThermalAnswer,
    solve=solve,
    words=worded,
    explain=explain_thermal,
    draw=draw_thermal,
    sketch=sketch_thermal,
    table=tables.figures,
    derive=derive,
    examples={
        "heated-bar": ("A heated bar between walls", "Ein erwärmter Stab zwischen Wänden"),
        "gap-and-spring": ("With a gap and a soft abutment", "Mit Spalt und weichem Widerlager"),
    },
    german={
        "axial_spring": "Längsfeder",
        "gap": "Spalt",
        "initial_temperature": "Anfangstemperatur",
        "critical_temperature_change": "kritische Temperaturerhöhung",
        "critical_temperature": "kritische Temperatur",
        "thermal_force": "Zwangskraft",
    },
)
