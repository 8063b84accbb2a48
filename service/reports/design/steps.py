"""The worked steps of a member's design check."""

from typing import assert_never

from schemas.wire.language import say
from schemas.wire.request import Request
from schemas.wire.units import FORCE, LENGTH, MOMENT, NUMBER
from service.reports.design.aisc_steps import AiscSteps
from service.reports.design.common_steps import TITLES
from service.reports.design.eurocode_steps import EurocodeSteps
from service.reports.sections.steps import show_properties
from service.reports.typesetting.formula import Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.codes.known import Aisc360, Eurocode3
from service.solvers.design.checks import Verdict
from service.solvers.design.layout import Stretch
from service.solvers.design.verdicts import Choice
from service.solvers.numerics.arrays import largest
from service.solvers.sections.tolerances import ROUNDING


def _show_span(sheet: Worksheet, verdict: Verdict, stretch: Stretch) -> None:
    length = verdict.demand.member.length
    if abs(stretch.origin) > ROUNDING * length or stretch.end - stretch.start < length * (1 - ROUNDING):
        start, end = (sheet.printer.quantity(x, LENGTH) for x in sorted(map(stretch.on_member, (0.0, length))))
        sheet.say(
            f"It is checked as the span from {start} to {end}, measured from its start, between the nodes that restrain"
            " it in the plane.",
            f"Nachgewiesen wird das Feld von {start} bis {end}, vom Stabanfang gemessen, zwischen den Knoten, die ihn"
            " in der Ebene halten.",
        )
    if verdict.demand.is_unrestrained:
        sheet.say(
            "Its bracing leaves it free to move out of the plane, so it fails, whatever the checks below give.",
            "Seine Aussteifung lässt ihn aus der Ebene frei ausweichen; er genügt daher nicht, was auch immer die"
            " folgenden Nachweise ergeben.",
        )


def show_member(sheet: Worksheet, verdict: Verdict) -> None:
    """Write a member's section and forces into the step that is open, and then a step for each check."""
    member, diagrams = verdict.demand.member, verdict.demand.diagrams
    show_properties(sheet, member.section, "".join(member.section.principal_axes))
    if stretch := verdict.stretch:
        _show_span(sheet, verdict, stretch)
    sheet.state("l", member.length, LENGTH)
    sheet.say("The largest forces along it:", "Die größten Schnittgrößen:")
    forces = {"N_c": diagrams.compression, "N_t": diagrams.largest_tension}
    forces |= {f"V_{along}": largest(each) for along, each in zip("zy", diagrams.shears, strict=True)}
    moments = {f"M_{axis}": each for axis, each in zip("yz", diagrams.largest_moments, strict=True)}
    for values, dimension in ((forces, FORCE), (moments, MOMENT)):
        for name, value in values.items():
            if value or (name == "N_c" and not verdict.checks):
                sheet.state(name, value, dimension)
    match code := verdict.code:
        case Eurocode3():
            EurocodeSteps(sheet, verdict, code).write()
        case Aisc360():
            AiscSteps(sheet, verdict, code).write()
        case _:
            assert_never(code)


def show_outcome(sheet: Worksheet, utilization: float, passes: bool) -> None:
    sheet.compare(Given("u", utilization), Given("", 1), equal_is_less=passes, tolerance=ROUNDING)
    sheet.say(
        *(("It passes.", "Der Nachweis ist erfüllt.") if passes else ("It fails.", "Der Nachweis ist nicht erfüllt."))
    )
    sheet.say(
        "Connections, bearing, deflection, fatigue, fire and torsion are not checked.",
        "Anschlüsse, Lasteinleitung, Verformung, Ermüdung, Brand und Torsion sind nicht nachgewiesen.",
    )


def explain_check(sheet: Worksheet, _: Request, verdict: Verdict) -> None:
    sheet.step("Section and forces", "Querschnitt und Schnittgrößen")
    show_member(sheet, verdict)
    sheet.step("Verdict", "Ergebnis")
    if verdict.checks:
        rows = ((say(*TITLES[name]), check.utilization) for name, check in verdict.checks.items())
        sheet.table([(say("check", "Nachweis"), None), ("u", NUMBER)], rows)
    show_outcome(sheet, verdict.utilization, verdict.passes)


def explain_size(sheet: Worksheet, request: Request, choice: Choice) -> None:
    sheet.step("The lightest section", "Der leichteste Querschnitt")
    sheet.say("The family is tried in order of weight.", "Die Reihe wird nach steigendem Gewicht durchsucht.")
    if (rejected := choice.rejected) and rejected.governing:
        name, (english, german) = rejected.demand.member.section.name, TITLES[rejected.governing.name]
        sheet.say(
            f"The next lighter one, {name}, fails. {english}:", f"Der nächstleichtere, {name}, versagt. {german}:"
        )
        sheet.compare(Given("u", rejected.utilization), Given("", 1))
    name = choice.verdict.demand.member.section.name
    sheet.say(f"{name} is the first that passes:", f"{name} ist der erste, der genügt:")
    sheet.state("u", choice.verdict.utilization)
    explain_check(sheet, request, choice.verdict)
