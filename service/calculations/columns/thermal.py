"""The calculation thermal: the temperature rise at which an axially restrained bar buckles."""

from schemas.columns.thermal import ThermalAnswer, ThermalRequest
from schemas.wire.answer import Figures
from schemas.wire.language import say
from schemas.wire.units import TEMPERATURE
from service.calculations.columns.check import checked
from service.calculations.columns.derivations import strength_at
from service.calculations.columns.refusals import worded
from service.calculations.columns.uniform import duty_of
from service.calculations.core.calculation import Calculation, Outcome, units_of
from service.calculations.core.derivations import Derivations
from service.calculations.core.presentation import Presentation
from service.calculations.sections.model import section_of
from service.calculations.validity.limits import Condition
from service.calculations.validity.materials import warn_of_expansion_scale
from service.reports import tables
from service.reports.columns.thermal_picture import draw_thermal, sketch_thermal
from service.reports.columns.thermal_steps import explain_thermal
from service.reports.filing import headlines, theories
from service.reports.printer import Printer
from service.solvers.columns.check import Duty, check_member
from service.solvers.columns.thermal import HeatedBar
from service.solvers.sections.shapes import HOLLOW
from service.solvers.sections.stresses import Stressed

_HOT = 100  # In °C. From here on, steel loses stiffness (EN 1993-1-2, table 3.1).
_ROOM = 20  # °C
_FROM_CHECK = "slenderness", "governing_axis", "method", "regime", "standard", "clause", "not_checked"


def solve(request: ThermalRequest) -> Outcome[HeatedBar]:
    return solve_for(request, duty_of(request))


def _values(request: ThermalRequest, bar: HeatedBar, of_check: Figures) -> Figures:
    check, initial, units = bar.check, request.initial_temperature, request.notation.units
    forces: Figures = {"critical_load": check.resistance, "critical_stress": check.resistance / check.section.area}
    forces |= {"thermal_force": bar.force}
    values: Figures = {
        "critical_temperature_change": bar.critical_change,
        "critical_temperature": None if initial is None else initial + bar.critical_change,
        **(forces if check.duty.material.has_modulus else dict.fromkeys(forces)),
        **{name: of_check[name] for name in _FROM_CHECK if name in of_check},
        "safety_factor": bar.safety_factor,
        "units": units_of(units) | {"temperature": units.temperature},
    }
    if request.has_verdict:
        utilization = bar.safety_factor and check.duty.required_safety / bar.safety_factor
        values |= {"allowable_temperature_change": bar.allowable_change, "utilization": utilization}
        values["passes"] = bar.passes
    return values


def _warn_of_heat(outcome: Outcome[object], request: ThermalRequest, bar: HeatedBar) -> None:
    change, initial, units = request.temperature_change, request.initial_temperature, request.notation.units
    if change is not None and change >= bar.critical_change:
        detail = say(
            "The bar buckles before this temperature. thermal_force is what a straight bar would carry.",
            "Der Stab knickt vor dieser Temperatur. thermal_force ist die Kraft, die ein gerader Stab trüge.",
        )
        outcome.warn("above_critical_load", detail)
    if (_ROOM if initial is None else initial - units.freezing_point) + bar.critical_change > _HOT:
        hot = Printer(request.notation).quantity(_HOT + units.freezing_point, TEMPERATURE)
        detail = say(
            f"The bar would be above {hot}. Its modulus and strength are taken as constant, but fall with heat.",
            f"Der Stab wäre heißer als {hot}. Modul und Festigkeit gelten hier als konstant, sinken aber mit der"
            " Wärme.",
        )
        outcome.warn("high_temperature", detail)
    if bar.check.section.is_tabulated and bar.check.section.shape in HOLLOW:
        detail = say(
            "This section has AISC's design wall, which is 0.93 of the nominal one. The real force on the abutments is"
            " about 7 % higher. For that, give the section by its nominal dimensions.",
            "Dieses Profil hat die Bemessungswanddicke nach AISC, das 0,93-Fache der Nennwanddicke. Die wirkliche"
            " Kraft auf die Widerlager ist etwa 7 % größer. Geben Sie dafür den Querschnitt mit seinen Nennmaßen an.",
        )
        outcome.warn("design_wall", detail)


def solve_for(request: ThermalRequest, duty: Duty) -> Outcome[HeatedBar]:
    column = check_member(duty, section_of(request.section, request.method))
    expansion = request.material.thermal_expansion
    assert expansion is not None
    bar = HeatedBar(column, request.length, expansion, request.axial_spring, request.gap, request.temperature_change)
    bar = bar.loaded() if request.has_verdict else bar
    cooled = Stressed(say("the bar", "dem Stab"), column.section, duty.material, tension=max(-(bar.force or 0), 0))
    check = checked(request, bar.check, Condition(say("When it is cooled", "Bei der Abkühlung"), [cooled]))
    outcome = Outcome(_values(request, bar, check.values), bar, check.warnings)
    warn_of_expansion_scale(outcome, request)
    _warn_of_heat(outcome, request, bar)
    return outcome


def derive(rules: Derivations, request: ThermalRequest, bar: HeatedBar) -> None:
    change = "/critical_temperature_change"
    share = bar.check.duty.method.design_share / bar.check.section.area
    rules.rule("/critical_stress", lambda value: share * strength_at(bar.check, value).critical_load, "/slenderness")
    rules.rule("/regime", lambda value: strength_at(bar.check, value).regime, "/slenderness")
    rules.mutual("/critical_load", "/critical_stress")
    rules.rule(change, bar.change_for, "/critical_load")
    rules.rule("/critical_load", bar.force_at, change)
    if (initial := request.initial_temperature) is not None:
        rules.rule("/critical_temperature", lambda rise: initial + rise, change)
    rules.power("/safety_factor", (change, 1))
    rules.power("/allowable_temperature_change", (change, 1))
    rules.power("/utilization", ("/allowable_temperature_change", -1))
    if not bar.gap:
        rules.power("/safety_factor", ("/critical_load", 1), ("/thermal_force", -1))


THERMAL = Calculation(
    name="thermal",
    summary="The rise in temperature at which a restrained bar buckles",
    subject="columns",
    presentation=Presentation(
        title=("Heated bar", "Erwärmter Stab"),
        question=("How much heat can a restrained bar take?", "Wie viel Erwärmung erträgt ein gehaltener Stab?"),
        model="column",
        headline=headlines.of_thermal,
        assumptions=(*theories.COLUMN, theories.COLD),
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
    main_results=("/critical_temperature_change", "/critical_temperature", "/allowable_temperature_change"),
    examples={
        "heated-bar": ("A heated bar between walls", "Ein erwärmter Stab zwischen Wänden"),
        "pipe-between-anchors": ("A pipe between anchors, in °F", "Ein Rohr zwischen Festpunkten, in °F"),
        "gap-and-spring": ("With a gap and a soft abutment", "Mit Spalt und weichem Widerlager"),
    },
)
