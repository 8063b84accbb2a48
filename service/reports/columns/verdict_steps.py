"""The worked steps of the verdict on a column on any supports, or on a frame."""

from collections.abc import Callable

from schemas.wire.language import say
from schemas.wire.units import FORCE, NUMBER
from service.reports.columns.check_steps import explain_check
from service.reports.typesetting.formula import Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.verdict import Verdict


def _show_members(sheet: Worksheet, verdict: Verdict, name: Callable[[int], str]) -> None:
    checks, safety = verdict.checks, verdict.required_safety or 1.0
    rows = [(name(i), check.duty.load, check.resistance, check.utilization) for i, check in checks.items()]
    for index, tie in verdict.ties.items():
        rows.append((name(index), -tie.force, tie.resistance, safety * tie.force / tie.resistance))
    sheet.step("Member checks", "Stabnachweise")
    sheet.say(
        "A compressed member is checked as a column whose Euler load is its own critical force. N is its compression.",
        "Ein gedrückter Stab wird als Ersatzstab mit seiner Knickkraft als Euler-Last nachgewiesen. N ist seine"
        " Druckkraft.",
    )
    sheet.table([(say("member", "Stab"), None), ("N", FORCE), ("N_R", FORCE), ("u", NUMBER)], rows)
    if checks:
        index = max(checks, key=lambda each: checks[each].worst_utilization or 0)
        sheet.say(f"Member {name(index)} governs, and follows.", f"Maßgebend ist der Stab {name(index)}:")
        explain_check(sheet, checks[index])


def explain_verdict(sheet: Worksheet, verdict: Verdict | None, name: Callable[[int], str]) -> None:
    """Write the members' checks and the verdict. `name` gives a member's name by its index."""
    if verdict and (verdict.checks or verdict.ties):
        _show_members(sheet, verdict, name)
    if not verdict or verdict.required_safety is None:
        return
    sheet.step("Verdict", "Nachweis")
    if verdict.factor:
        sheet.say(
            "The safety applies to all loads. With the critical factor on all of them, the whole has the utilization:",
            "Die Sicherheit gilt für alle Lasten. Mit deren Verzweigungslastfaktor ist die Ausnutzung des Tragwerks:",
        )
        share = Given("S_req", verdict.required_safety) / Given("η_all", verdict.factor)
        sheet.show("u_E", share, verdict.required_safety / verdict.factor)
    sheet.compare(Given("u_max", verdict.utilization or 0), Given("", 1))
    if verdict.passes is None:
        sheet.say(
            "Nothing that is checked fails, but some checks are missing, so there is no verdict.",
            "Kein geführter Nachweis versagt, aber einige fehlen; daher gibt es kein Urteil.",
        )
    elif verdict.passes:
        sheet.say("The structure passes.", "Der Nachweis ist erfüllt.")
    else:
        sheet.say("The structure does not pass.", "Der Nachweis ist nicht erfüllt.")
