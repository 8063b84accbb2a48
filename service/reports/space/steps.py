"""The worked solution of a space frame: what was taken, the energy, and the balance that checks the result."""

from dataclasses import replace

import numpy as np

from schemas.space.model import SpaceModel
from schemas.wire.language import say
from schemas.wire.units import ANGLE, FORCE, LENGTH, MOMENT
from service.reports.frames.numerical_steps import say_stability
from service.reports.typesetting.formula import Formula, Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.numerics.arrays import denoised, largest
from service.solvers.space.forces import LEVER, MOMENT_Y, MOMENT_Z, NORMAL, TORQUE, WAGNER
from service.solvers.space.frame_buckling import SpaceBuckling
from service.solvers.space.motion import Along
from service.solvers.space.second_order import SpaceSecondOrder
from service.solvers.space.warping import FIXED, FREE

_KINDS = {"N": [NORMAL], "M": [MOMENT_Y, MOMENT_Z], "T": [TORQUE], "w": [WAGNER], "a": [LEVER]}
_WARPING = {FREE: ("free", "frei"), FIXED: ("fixed", "behindert")}


def _model(sheet: Worksheet, request: SpaceModel, run: SpaceBuckling) -> None:
    cut = run.model.frame
    sheet.step("Members and warping", "Stäbe und Verwölbung")
    sheet.say(
        "Each member bends about both axes, twists and warps. Moments at nodes and supports are semitangential.",
        "Jeder Stab biegt um beide Achsen, verdreht und verwölbt sich. Knoten- und Lagermomente sind semitangential.",
    )
    rows = (
        (bar.id, length, *(say(*_WARPING.get(each, ("continuous", "durchlaufend"))) for each in groups))
        for bar, length, groups in zip(request.members, cut.given.length.tolist(), cut.warping.tolist(), strict=True)
    )
    words = say("warping at start", "Verwölbung am Anfang"), say("at end", "am Ende")
    sheet.table([(say("member", "Stab"), None), ("l", LENGTH), *((each, None) for each in words)], rows)


def _forces(sheet: Worksheet, request: SpaceModel, forces: Along) -> None:
    sheet.say("The least N, and the largest magnitudes of the others:", "Das kleinste N, sonst die größten Beträge:")
    moments = np.array([forces.largest(kind) for kind in (3, 4, 5)])
    table = np.vstack([forces.range(0)[:, 0], denoised(moments, largest(moments))]).T.tolist()
    columns = [(say("member", "Stab"), None), ("N", FORCE), *((name, MOMENT) for name in ("T", "M_y", "M_z"))]
    sheet.table(columns, ((bar.id, *row) for bar, row in zip(request.members, table, strict=True)))


def _factor(sheet: Worksheet, run: SpaceBuckling) -> None:
    sheet.step("Critical load factor", "Verzweigungslastfaktor")
    sheet.say(
        "The frame buckles when the forces' work W on some shape reaches its strain energy U. For each member:",
        "Der Rahmen knickt, wenn die Arbeit W der Kräfte an einer Form deren Formänderungsenergie U erreicht. Je Stab:",
    )
    sheet.line("2·U = ∫ (E·I_z·(v″)² + E·I_y·(w″)² + E·I_w·(φ″)² + G·I_T·(φ′)²) dx")
    sheet.line("−2·W = ∫ (N·((v′)² + (w′)²) + K_w·(φ′)² + 2·φ·(M_z·w″ − M_y·v″) + T·(w′·v″ − v′·w″) + q·a·φ²) dx")
    sheet.say(
        "K_w is Wagner's term, a is a load's lever. Terms for the shear centre and the joints' moments are added.",
        "K_w ist der Wagner-Term, a der Hebel einer Last. Dazu kommen Terme für Schubmittelpunkt und Knoten.",
    )
    if (critical := run.buckling.critical) is None:
        sheet.say("No factor on these loads does that.", "Kein Faktor auf diese Lasten erreicht das.")
        return
    error = sheet.printer.number(run.buckling.error, 1)
    sheet.say(
        f"Series of polynomials are refined until the factor no longer changes. Its estimated error is {error}.",
        f"Polynomreihen werden verfeinert, bis sich der Faktor nicht mehr ändert. Geschätzter Fehler: {error}.",
    )
    sheet.state("η_k", critical)
    say_stability(sheet, critical)


def _balance(sheet: Worksheet, run: SpaceBuckling) -> None:
    """It shows what drives the mode."""
    buckling, vector = run.buckling, run.buckling.vectors[:, :1]
    forces, layout = buckling.forces(buckling.factors[0]), buckling.elements.layout
    energy = float(np.vdot(vector, layout.energy_times(buckling.elements.energy, vector)))
    sheet.step("What drives the first mode", "Was die erste Eigenform antreibt")
    sheet.say(
        "The work of each kind of force at the critical load, over U. Together they must give 1:",
        "Die Arbeit jeder Schnittgröße bei der Verzweigungslast, geteilt durch U. Zusammen muss sich 1 ergeben:",
    )
    shares = []
    for name, rows in _KINDS.items():
        only = replace(
            forces,
            values=forces.values * np.isin(np.arange(6), rows)[:, None],
            end_lever=forces.end_lever * (name == "a"),
        )
        if share := round(-float(np.vdot(vector, layout.times_blocks(only.geometric(), vector))) / energy, 12):
            shares.append(Given(f"W_{name}/U", share))
    sheet.show("W/U", Formula("sum", *shares), sum(share.value for share in shares))


def explain_buckling(sheet: Worksheet, request: SpaceModel, run: SpaceBuckling) -> None:
    _model(sheet, request, run)
    sheet.step("Forces by first order", "Schnittgrößen nach Theorie I. Ordnung")
    _forces(sheet, request, run.forces(1.0))
    _factor(sheet, run)
    if run.buckling.vectors.shape[1]:
        _balance(sheet, run)


def explain_second_order(sheet: Worksheet, request: SpaceModel, run: SpaceSecondOrder) -> None:
    _model(sheet, request, run.buckling)
    sheet.step("Forces by first order", "Schnittgrößen nach Theorie I. Ordnung")
    _forces(sheet, request, run.first.along)
    _factor(sheet, run.buckling)
    sheet.step("Forces by second order", "Schnittgrößen nach Theorie II. Ordnung")
    sheet.say(
        "The forces act on the bows and on the deflection, and are iterated until they no longer change.",
        "Die Kräfte wirken an Vorkrümmung und Verformung, und werden iteriert, bis sie sich nicht mehr ändern.",
    )
    _forces(sheet, request, run.second.along)
    sheet.step("Displacements", "Verschiebungen")
    sheet.say("The largest magnitudes, along the members too:", "Die größten Beträge, auch entlang der Stäbe:")
    columns = [(say("order", "Ordnung"), None), *((f"u_{axis}", LENGTH) for axis in "xyz"), ("φ", ANGLE)]
    states = {"I": run.first.motion.along, "II": run.second.motion.along}
    sheet.table(columns, ([name, *(largest(each.largest(kind)) for kind in range(4))] for name, each in states.items()))
