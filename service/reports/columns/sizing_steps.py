"""The worked steps of sizing: Euler's trial, the slenderness check, and the switch to another formula."""

import math

from schemas.columns.size import ColumnSizeRequest
from schemas.wire.language import say
from schemas.wire.units import AREA, FORCE, NUMBER, SECOND_MOMENT, SMALL_LENGTH, STRESS
from service.reports.columns import check_steps as member
from service.reports.sections.pictures import captions
from service.reports.sections.steps import SYMBOLS
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.check import AxisCheck, MemberCheck
from service.solvers.columns.sizing import Sizing
from service.solvers.sections.shapes import OpenSection

_SAME_LOAD = 1e-9


def explain_sizing(sheet: Worksheet, request: ColumnSizeRequest, sizing: Sizing) -> None:
    duty = sizing.check.duty
    sheet.step("Load to design for", "Bemessungslast")
    load = Given("S_req", duty.required_safety) * Given("F", duty.load or 0, FORCE)
    needed = sheet.show("F_req", load, duty.required_safety * (duty.load or 0), FORCE)
    if sizing.shape is None:
        _show_family(sheet, sizing)
    else:
        symbol = SYMBOLS[sizing.shape.dimension]
        if sizing.euler and duty.material.has_modulus:
            _show_trial(
                sheet,
                sizing.shape,
                sizing.euler,
                needed,
                Given(f"{symbol}_E", sizing.required_euler or 0, SMALL_LENGTH),
            )
        if sizing.required != sizing.required_euler:
            _show_switch(
                sheet, sizing.shape, sizing.at_required, needed, Given(symbol, sizing.required or 0, SMALL_LENGTH)
            )
        sheet.step("Chosen size", "Gewählte Abmessung")
        if request.step or request.sizes:
            sheet.say("The smallest size on offer that passes:", "Die kleinste lieferbare Abmessung, die ausreicht:")
        elif sizing.chosen != sizing.required:
            sheet.say(
                "The smallest size that also passes against yielding, with the strength at its thickness:",
                "Die kleinste Abmessung, die mit der Festigkeit bei ihrer Dicke auch gegen Fließen ausreicht:",
            )
        sheet.state(symbol, sizing.chosen or 0, SMALL_LENGTH)
        if sizing.stated.section.dimensions != sizing.check.section.dimensions:
            stated = "; ".join(captions(sheet.printer, sizing.stated.section, digits=12))
            sheet.say(f"To order it, round up: {stated}.", f"Für die Bestellung wird aufgerundet: {stated}.")
    member.explain_check(sheet, sizing.check)


def _show_family(sheet: Worksheet, sizing: Sizing) -> None:
    sheet.step("Lightest section", "Leichtestes Profil")
    name = sizing.check.section.name
    sheet.say(f"By rising weight, {name} is the first to pass.", f"Nach steigendem Gewicht reicht zuerst {name} aus.")
    rows = [
        (c.section.name, c.section.area, c.resistance, c.worst_utilization)
        for c in (sizing.rejected, sizing.check)
        if c
    ]
    sheet.table([(say("section", "Profil"), None), ("A", AREA), ("N_R", FORCE), ("u", NUMBER)], rows)


def _show_size_for(
    sheet: Worksheet, shape: OpenSection, trial: MemberCheck, axis: AxisCheck, needed: Given, size: Given, mark: str
) -> Given:
    """Write the size that one axis needs, and return that axis's effective length. `size` is the governing one."""
    name, modulus = axis.restraint.axis, Given("E", trial.duty.material.E, STRESS)
    length, share = member.show_effective_length(sheet, axis.restraint, mark), needed.value / axis.euler_load
    inertia = trial.section.inertia(name) * share
    required = sheet.show("I_req", needed * length**2 / (PI**2 * modulus), inertia, SECOND_MOMENT)
    share = min(each.euler_load for each in trial.axes) / axis.euler_load
    if shape.thickness or shape.diameter:
        sheet.line("π·(d⁴ − (d − 2·t)⁴)/64 ≥ I_req")
        sheet.state(size.symbol, size.value, SMALL_LENGTH)
    elif shape.given_size:
        other = Given("b" if shape.width else "h", shape.given_size, SMALL_LENGTH)
        is_cubed = (name == "y") == bool(shape.width)  # Whether the open side enters I cubed.
        formula = root(12 * required / other, 3) if is_cubed else 12 * required / other**3
        sheet.show(size.symbol, formula, size.value * share ** (1 / 3 if is_cubed else 1), SMALL_LENGTH)
    else:
        sheet.show(size.symbol, root(_fourth_power(shape, required, name), 4), size.value * share**0.25, SMALL_LENGTH)
    return length


def _show_both_axes(
    sheet: Worksheet, shape: OpenSection, trial: MemberCheck, governing: AxisCheck, needed: Given, size: Given
) -> Given:
    """Write the size that each axis needs, and return the effective length of the governing axis."""
    lengths, name = {}, governing.restraint.axis
    for axis in trial.axes:
        about = axis.restraint.axis
        lengths[about] = _show_size_for(sheet, shape, trial, axis, needed, size, f",{about}")
    if math.isclose(trial.axes[0].euler_load, trial.axes[-1].euler_load, rel_tol=_SAME_LOAD):
        sheet.say("Both axes need the same size.", "Für beide Achsen ergibt sich dieselbe Abmessung.")
    else:
        sheet.say(f"The {name} axis needs the larger size, and governs.", f"Maßgebend ist die {name}-Achse.")
    return lengths[name]


def _show_trial(sheet: Worksheet, shape: OpenSection, trial: MemberCheck, needed: Given, size: Given) -> None:
    axis = min(reversed(trial.axes), key=lambda axis: axis.euler_load)
    name = axis.restraint.axis
    sheet.step("Trial by Euler's formula", "Vorbemessung nach Euler")
    if len(member.distinct_axes(trial)) == 1 or shape.thickness or shape.diameter:
        length = _show_size_for(sheet, shape, trial, axis, needed, size, "")
    else:
        length = _show_both_axes(sheet, shape, trial, axis, needed, size)
    if trial.duty.code or trial.duty.method.name == "rankine":
        return
    sheet.step("Does Euler's formula hold?", "Gilt die Euler-Formel?")
    slenderness = sheet.show("λ", length / Given("i", trial.section.radius(name), SMALL_LENGTH), axis.slenderness)
    if limit := member.show_limit(sheet, trial):
        sheet.compare(slenderness, limit, equal_is_less=False)
    if limit is None:
        sheet.say("The material gives no limit to check against.", "Für den Werkstoff ist keine Grenze bekannt.")
    elif trial.passes:
        sheet.say("It does, so the trial stands.", "Ja: Die Vorbemessung ist gültig.")
    else:
        sheet.say("It does not: the bar is too stocky.", "Nein: Der Stab ist zu gedrungen.")


def _fourth_power(shape: OpenSection, inertia: Given, axis: str) -> Formula:
    if shape.shape == "rectangle":
        ratio = Given("(h/b)", shape.aspect_ratio)
        return 12 * inertia / (ratio**3 if axis == "y" else ratio)
    if shape.shape == "tube":
        return 64 * inertia / (PI * (1 - Given("(d_i/d)", shape.inner_ratio) ** 4))
    return 64 * inertia / PI if shape.shape == "circle" else 12 * inertia


def _show_switch(sheet: Worksheet, shape: OpenSection, check: MemberCheck, needed: Given, size: Given) -> None:
    method, material, regime = check.duty.method.name, check.duty.material, check.governing.strength.regime
    name = check.duty.method.title
    sheet.step(f"Sizing by {name}", f"Bemessung nach {name}")
    s = size.symbol
    if check.duty.code or shape.given_size or regime == "elastic" or abs((check.utilization or 0) - 1) > 1e-9:
        sheet.say(
            "The smallest size that carries the load is sought numerically.",
            "Die kleinste tragende Abmessung wird numerisch gesucht.",
        )
        sheet.line(f"N_R({s}) ≥ F_req")
        sheet.state(s, size.value, SMALL_LENGTH)
        return
    sheet.say(
        "Area and slenderness both follow from the size:", "Fläche und Schlankheitsgrad folgen aus der Abmessung:"
    )
    sheet.line(f"A = k_A·{s}²,  λ = k_l/{s}")
    k_area = sheet.state("k_A", check.section.area / size.value**2)
    k_length = sheet.state("k_l", check.governing.slenderness * size.value, SMALL_LENGTH)
    strength, line = Given("f_y", material.yield_strength or 0, STRESS), material.tetmajer
    if regime == "yield":
        sheet.say("A bar this stocky yields before it buckles.", "Ein so gedrungener Stab fließt, bevor er knickt.")
        formula = root(needed / (k_area * strength))
    elif method == "rankine":
        member.show_rankine_constant(sheet, check)
        sheet.line(f"k_A·{s}²·σ_c/(1 + a_R·k_l²/{s}²) = F_req")
        crushing, constant = member.rankine_constants(check)
        half = needed / (2 * k_area * crushing)
        formula = root(half + root(half**2 + 2 * half * constant * k_length**2))
    elif method == "tetmajer" and line:
        sheet.line(f"k_A·(a_T·{s}² − b_T·k_l·{s}{' + c_T·k_l²' * bool(line.c)}) = F_req")
        a = Given("a_T", line.a, STRESS)
        half = Given("b_T", line.b, STRESS) * k_length / (2 * Given("a_T", line.a, STRESS))
        inside = half**2 + needed / (k_area * a)
        formula = half + root(inside - Given("c_T", line.c, STRESS) * k_length**2 / a if line.c else inside)
    else:
        sheet.line(f"k_A·(f_y·{s}² − (f_y·k_l/(2·π))²/E) = F_req")
        formula = root(
            needed / (k_area * strength) + strength * k_length**2 / (4 * PI**2 * Given("E", material.E, STRESS))
        )
    sheet.show(s, formula, size.value, SMALL_LENGTH)
