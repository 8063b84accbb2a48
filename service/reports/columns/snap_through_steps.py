"""The two-bar truss."""

import math

from schemas.columns.snap_through import SnapThroughRequest
from schemas.wire.units import ANGLE, BENDING_STIFFNESS, FORCE, LENGTH, LINE_FORCE
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.snap_through import TwoBars


def explain_snap_through(sheet: Worksheet, request: SnapThroughRequest, bars: TwoBars) -> None:
    sheet.step("Equilibrium of the deflected bars", "Gleichgewicht am ausgelenkten System")
    sheet.say("With α = α_0 − φ the present angle of the bars:", "Mit dem momentanen Stabwinkel α = α_0 − φ:")
    sheet.line("F = C·(cos(α) − cos(α_0))·tan(α)")
    initial, length = Given("α_0", bars.angle, ANGLE), Given("l", bars.length, LENGTH)
    formula = 2 * Given("EA", bars.EA, FORCE) if bars.EA else 4 * Given("c", bars.spring or 0, LINE_FORCE) * length
    stiffness = sheet.show("C", formula, bars.stiffness, FORCE)
    sheet.step("Limit points", "Durchschlagpunkte")
    sheet.line("dF/dα = 0 → cos³(α) = cos(α_0)")
    angle = sheet.show("α_1", Formula("arccos", root(Formula("cos", initial), 3)), math.atan(bars.limit_slope), ANGLE)
    first, second = bars.limit_points
    sheet.show("φ_1", initial - angle, first.rotation, ANGLE)
    sheet.show("φ_2", initial + angle, second.rotation, ANGLE)
    sheet.show(
        "F_1", stiffness * (Formula("cos", angle) - Formula("cos", initial)) * Formula("tan", angle), first.load, FORCE
    )
    sheet.step("The snap", "Das Durchschlagen")
    sheet.say(
        "Beyond F_1 the bars jump to where they carry that load again.",
        "Über F_1 springen die Stäbe dorthin, wo sie diese Last wieder tragen.",
    )
    sheet.state("φ_3", bars.position(bars.snap_slope).rotation, ANGLE)
    if bars.EI and bars.euler_load:
        sheet.step("Buckling of a bar", "Knicken eines Stabes")
        sheet.show("N_E", PI**2 * Given("EI", bars.EI, BENDING_STIFFNESS) / length**2, bars.euler_load, FORCE)
        if bars.bar_buckling and bars.bar_buckles_first:
            sheet.say(
                "A bar reaches this force before the limit point, at:",
                "Ein Stab erreicht diese Kraft vor dem Durchschlagen, bei:",
            )
            sheet.state("F", bars.bar_buckling.load, FORCE)
        else:
            sheet.say("No bar reaches it before the limit point.", "Vor dem Durchschlagen erreicht sie kein Stab.")
    if request.load is not None:
        sheet.step("Equilibria under the load", "Gleichgewichtslagen unter der Last")
        rows = [(p.rotation, p.deflection, sheet.voice.word(p.stability)) for p in bars.equilibria(request.load)]
        sheet.table([("φ", ANGLE), ("w", LENGTH), (sheet.voice("stability", "Lage"), None)], rows)
