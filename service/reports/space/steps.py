"""The worked steps of a space frame: what was assumed, the energy, and the balance that checks the result."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from schemas.space.model import SpaceModel
from schemas.wire.language import say
from schemas.wire.units import ANGLE, FORCE, LENGTH, MOMENT
from service.reports.frames.numerical_steps import say_stability
from service.reports.frames.steps import say_first_order, say_slack, show_balance
from service.reports.typesetting.formula import Formula, Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.numerics.arrays import denoised, largest
from service.solvers.space.cut_frame import CutFrame
from service.solvers.space.forces import LEVER, MOMENT_Y, MOMENT_Z, NORMAL, TORQUE, WAGNER
from service.solvers.space.frame_buckling import SpaceBuckling, SpaceFirstOrder
from service.solvers.space.motion import Along
from service.solvers.space.second_order import SpaceSecondOrder
from service.solvers.space.state import SpaceState
from service.solvers.space.warping import FIXED, FREE

_KINDS = {"N": [NORMAL], "M": [MOMENT_Y, MOMENT_Z], "T": [TORQUE], "w": [WAGNER], "a": [LEVER]}
_WARPING = {FREE: ("free", "frei"), FIXED: ("fixed", "behindert")}


def _model(sheet: Worksheet, request: SpaceModel, cut: CutFrame) -> None:
    sheet.step("Members and warping", "Stäbe und Verwölbung")
    sheet.say(
        "A member with a section bends about both axes, twists and warps. Moments at nodes are semitangential.",
        "Ein Stab mit Querschnitt biegt um beide Achsen, verdreht und verwölbt sich. Knotenmomente sind"
        " semitangential.",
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


def _factor(sheet: Worksheet, critical: float | None, run: SpaceBuckling | None) -> None:
    """Write the critical load factor. `run` is the search that found it, if that was a single one."""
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
    if critical is None:
        sheet.say("No factor on these loads does that.", "Kein Faktor auf diese Lasten erreicht das.")
        return
    if run:
        error = sheet.printer.number(run.buckling.error, 1)
        sheet.say(
            f"Polynomials are refined until the factor no longer changes. Its estimated error is {error}.",
            f"Polynomreihen werden verfeinert, bis sich der Faktor nicht mehr ändert. Geschätzter Fehler: {error}.",
        )
    sheet.state("η_k", critical)
    say_stability(sheet, critical)


def _balance(sheet: Worksheet, run: SpaceBuckling) -> None:
    """Write the balance of work in the first mode, which shows what drives it."""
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
    _model(sheet, request, run.model.frame)
    sheet.step("Forces by first order", "Schnittgrößen nach Theorie I. Ordnung")
    _forces(sheet, request, run.forces(1.0))
    say_slack(sheet, request, run.left_out)
    _factor(sheet, run.buckling.critical, run)
    if run.buckling.vectors.shape[1]:
        _balance(sheet, run)


def explain_second_order(sheet: Worksheet, request: SpaceModel, run: SpaceSecondOrder) -> None:
    _model(sheet, request, run.model.frame)
    sheet.step("Forces by first order", "Schnittgrößen nach Theorie I. Ordnung")
    _forces(sheet, request, run.first.along)
    _factor(sheet, run.critical_factor, run.buckling)
    sheet.step("Forces by second order", "Schnittgrößen nach Theorie II. Ordnung")
    sheet.say(
        "The forces act on the imperfections and on the deflection, and are iterated until they no longer change.",
        "Die Kräfte wirken an Imperfektionen und Verformung und werden iteriert, bis sie sich nicht mehr ändern.",
    )
    _forces(sheet, request, run.second.along)
    say_slack(sheet, request, run.second.slack_members)
    _displacements(sheet, {"I": run.first, "II": run.second})


def explain_first_order(sheet: Worksheet, request: SpaceModel, run: SpaceFirstOrder) -> None:
    cut, state = run.model.frame, run.state
    _model(sheet, request, cut)
    say_first_order(sheet)
    _forces(sheet, request, state.along)
    say_slack(sheet, request, state.slack_members)
    _displacements(sheet, {"I": state})
    sheet.step("Reactions", "Auflagerreaktionen")
    columns = [(f"{letter}_{axis}", dimension) for letter, dimension in (("F", FORCE), ("M", MOMENT)) for axis in "xyz"]
    rows = zip(cut.supported.tolist(), state.reactions[cut.supported].tolist(), strict=True)
    sheet.table([(say("node", "Knoten"), None), *columns], ((request.nodes[node].id, *row) for node, row in rows))
    nodal, at_ends, lines = cut.global_loads(state.loads)
    loads = (nodal.sum(axis=0) + at_ends.sum(axis=(0, 1)))[:3] + cut.length @ lines.mean(axis=1)
    show_balance(sheet, denoised(np.array([loads, state.reactions[:, :3].sum(axis=0)]), 100 * state.force_scale))


def _displacements(sheet: Worksheet, by_order: Mapping[str, SpaceState]) -> None:
    sheet.step("Displacements", "Verschiebungen")
    sheet.say("The largest magnitudes, along the members too:", "Die größten Beträge, auch entlang der Stäbe:")
    columns = [(say("order", "Ordnung"), None), *((f"u_{axis}", LENGTH) for axis in "xyz"), ("φ", ANGLE)]
    states = {order: state.motion.along for order, state in by_order.items()}
    sheet.table(columns, ([name, *(largest(each.largest(kind)) for kind in range(4))] for name, each in states.items()))
