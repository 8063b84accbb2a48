"""The worked steps of a plane frame's analyses: buckling, first and second order, and redistribution."""

from collections.abc import Sequence

import numpy as np

from schemas.frames.assembly import Assembled
from schemas.frames.loads import MemberLoad, NodeLoad
from schemas.frames.model import FrameMember, FrameModel, Node
from schemas.frames.second_order import SecondOrderRequest
from schemas.wire.language import say
from schemas.wire.units import ANGLE, BENDING_STIFFNESS, FORCE, LENGTH, LINE_FORCE, MOMENT, NUMBER, Dimension
from service.reports.by_hand.entry import derive_frame, derive_iteration
from service.reports.columns.verdict_steps import explain_verdict
from service.reports.frames.cantilever_steps import derive_cantilever
from service.reports.frames.numerical_steps import say_stability, show_checks, show_no_buckling, show_numerical
from service.reports.frames.one_bar import one_bar
from service.reports.frames.pictures import draw_first_mode
from service.reports.frames.structure import MOST_LABELLED
from service.reports.frames.tilted_bar_steps import derive_tilted_bar
from service.reports.typesetting.formula import PI, Formula, Given, root
from service.reports.typesetting.worksheet import Cell, Worksheet
from service.solvers.columns.in_frame import CheckedFrame
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.first_order import FirstOrder
from service.solvers.frames.redistribution.loading import Redistribution
from service.solvers.frames.redistribution.struts import Struts
from service.solvers.frames.second_order import SecondOrder
from service.solvers.numerics.arrays import Array, denoised, largest

_HAND_ITERATIONS = 4
_SETTLED = 1e-9  # A smaller increase is a rounding error.


def _by_id(sheet: Worksheet, entries: Sequence[Node | FrameMember], *columns: tuple[str, Dimension, Array]) -> None:
    """Write a table of nodes or members. Empty rows are left out, and rounding errors are shown as 0."""
    table = np.array([values[: len(entries)] for _, _, values in columns]).T
    known = np.nan_to_num(table)
    for dimension in {dimension for _, dimension, _ in columns}:
        alike = np.array([other is dimension for _, other, _ in columns])
        table[alike & (np.abs(known) < 1e-11 * largest(known[:, alike])) & ~np.isnan(table)] = 0
    kept = np.nan_to_num(table).any(axis=1)
    rows: list[list[Cell]] = [
        [entry.id, *(None if np.isnan(value) else value for value in row)]
        for entry, row, keep in zip(entries, table.tolist(), kept, strict=True)
        if keep or not kept.any()
    ]
    heading = say("member", "Stab") if isinstance(entries[0], FrameMember) else say("node", "Knoten")
    sheet.table([(heading, None), *((name, dimension) for name, dimension, _ in columns)], rows)


def _show_numerical(sheet: Worksheet, request: FrameModel, run: CheckedFrame) -> None:
    sheet.step("Axial forces by first-order theory", "Normalkräfte nach Theorie I. Ordnung")
    sheet.say("Tension is positive.", "Zug ist positiv.")
    _by_id(sheet, request.members, ("N", FORCE, run.least_forces(1)))
    if run.buckling.critical is None:
        return show_no_buckling(sheet)
    say_slack(sheet, request, run.left_out)
    show_numerical(sheet, run.buckling)
    if len(request.members) <= MOST_LABELLED:
        sheet.figure(draw_first_mode(request, run))
    mode = run.mode(0)
    _show_motion(
        sheet, request, run.model.frame, denoised(mode.nodes, 1.0) * sheet.printer.notation.units.scale(LENGTH)
    )
    return show_checks(sheet, mode, -run.axial_forces(run.buckling.critical), [member.id for member in request.members])


def _explain_factors(sheet: Worksheet, request: FrameModel, run: CheckedFrame) -> None:
    members, frame, critical = request.members, run.model.frame, run.buckling.critical
    is_derived = critical is not None and derive_frame(
        sheet, request, run, lambda: draw_first_mode(request, run, alone=True)
    )
    if not is_derived:
        _show_numerical(sheet, request, run)
    if critical is None:
        return
    if len(run.buckling.factors) > 1:
        sheet.step("Critical load factors", "Verzweigungslastfaktoren")
        sheet.table([("n", NUMBER), ("η_k", NUMBER)], enumerate(run.buckling.factors.tolist(), 1))
    else:
        sheet.step("Critical load factor", "Verzweigungslastfaktor")
        sheet.say("The critical load divided by the given one is:", "Kritische Last geteilt durch die gegebene Last:")
        sheet.state("η_k", critical)
    say_stability(sheet, critical)
    factors, forces = run.effective_length_factors, run.least_forces(critical)
    if not np.isnan(factors).all():
        sheet.step("Effective lengths", "Knicklängen")
        if not is_derived:  # A derivation has its own letters for these.
            index = int(np.nanargmin(factors))
            sheet.say(f"For member {members[index].id}:", f"Für den Stab {members[index].id}:")
            stiffness = Given("EI", frame.EI[frame.pieces.first[index], 0], BENDING_STIFFNESS)
            ratio = stiffness / Formula("abs", Given("N_cr", forces[index], FORCE))
            sheet.show("K", PI / Given("l", frame.member_length[index], LENGTH) * root(ratio), factors[index])
        _by_id(sheet, members, ("N_cr", FORCE, np.where(np.isnan(factors), np.nan, forces)), ("K", NUMBER, factors))


def explain_frame_buckling(sheet: Worksheet, request: FrameModel, run: CheckedFrame) -> None:
    _explain_factors(sheet, request, run)
    explain_verdict(sheet, run.verdict, lambda index: request.members[index].id)


def _show_motion(sheet: Worksheet, request: FrameModel, frame: Frame, nodes: Array) -> None:
    rotation = frame.rotations(nodes)
    _by_id(sheet, request.nodes, ("u_x", LENGTH, nodes[:, 0]), ("u_y", LENGTH, nodes[:, 1]), ("φ", ANGLE, rotation))


def _show_state(sheet: Worksheet, request: FrameModel, state: State) -> None:
    _show_motion(sheet, request, state.elements.frame, state.nodes)
    forces = ("N", FORCE, state.largest_axial_forces), ("M_max", MOMENT, state.max_moments)
    _by_id(sheet, request.members, *forces)
    say_slack(sheet, request, state.slack_members)


def say_slack(sheet: Worksheet, request: Assembled, slack: Array) -> None:
    if len(slack):
        sheet.say("These ties have no tension, and are left out:", "Diese Zugstäbe sind schlaff und fallen aus:")
        sheet.table([(say("member", "Stab"), None)], [[request.members[index].id] for index in slack.tolist()])


def _show_reactions(sheet: Worksheet, request: FrameModel, state: State) -> None:
    sheet.step("Reactions", "Auflagerreaktionen")
    fx, fy, moment = state.reactions.T
    _by_id(sheet, request.nodes, ("F_x", FORCE, fx), ("F_y", FORCE, fy), ("M", MOMENT, moment))


def say_first_order(sheet: Worksheet) -> None:
    sheet.step("First-order theory", "Theorie I. Ordnung")
    sheet.say(
        "On the undeflected frame the stiffness C carries the loads P. This is solved numerically:",
        "Am unverformten System trägt die Steifigkeit C die Lasten P. Das wird numerisch gelöst:",
    )
    sheet.line("C·u = P")


def explain_first_order(sheet: Worksheet, request: FrameModel, run: FirstOrder) -> None:
    say_first_order(sheet)
    _show_state(sheet, request, run.state)
    _show_reactions(sheet, request, run.state)
    if not run.model.frame.foundation.any():
        sums = np.array([run.state.loads.resultant(run.model.frame), run.state.reactions[:, :2].sum(axis=0)])
        show_balance(sheet, run.state.clean_forces(sums))


def show_balance(sheet: Worksheet, sums: Array) -> None:
    """Write the check of overall equilibrium. `sums` (2, 2 or 3) are those of loads and reactions along each axis."""
    sheet.step("Check: equilibrium of the whole", "Kontrolle: Gleichgewicht am Gesamtsystem")
    sheet.say("The reactions balance the loads:", "Die Auflagerreaktionen halten den Lasten das Gleichgewicht:")
    names = say("loads", "Lasten"), say("reactions", "Reaktionen")
    rows = [(name, *row) for name, row in zip(names, sums.tolist(), strict=True)]
    sheet.table(
        [(say("sum of the", "Summe der"), None), *((f"F_{axis}", FORCE) for axis in "xyz"[: sums.shape[1]])], rows
    )


def explain_second_order(sheet: Worksheet, request: SecondOrderRequest, run: SecondOrder) -> None:
    count = request.hand_iterations or _HAND_ITERATIONS
    bar = one_bar(request, run.model)
    derived = bar and (derive_cantilever(sheet, request, bar, run) or derive_tilted_bar(sheet, request, bar, run))
    derived = not request.hand_iterations if derived else derive_iteration(sheet, request, run, count)
    sheet.step("First-order theory", "Theorie I. Ordnung")
    _show_state(sheet, request, run.first)
    if run.critical_factor:
        sheet.step("Distance from buckling", "Abstand zur Verzweigungslast")
        sheet.compare(Given("η_k", run.critical_factor), Given("", 1))
        sheet.say("A stable equilibrium exists.", "Es gibt eine stabile Gleichgewichtslage.")
    if not derived:
        _show_iterations(sheet, request, run, count)
    sheet.step("Second-order theory", "Theorie II. Ordnung")
    _show_state(sheet, request, run.second)
    _show_reactions(sheet, request, run.second)


def _show_iterations(sheet: Worksheet, request: SecondOrderRequest, run: SecondOrder, count: int) -> None:
    """Write the iteration by hand for the displacement that second order changes most."""
    first, second = (each.nodes[: len(request.nodes)] for each in (run.first, run.second))
    change = np.abs(second - first) * np.array([1, 1, run.model.frame.member_length.min() / 20])
    node, direction = divmod(int(change.argmax()), 3)
    symbol, dimension = (("u_x", LENGTH), ("u_y", LENGTH), ("φ", ANGLE))[direction]
    name = request.nodes[node].id
    sheet.step("Iteration", "Iteration")
    sheet.say(
        "On the deflected frame the stiffness C carries the loads P, and also the couples G·u of the axial forces on"
        " the displacements u. Each step takes those couples from the step before, and step 0 is first order:",
        "Am verformten System trägt die Steifigkeit C die Lasten P und dazu die Kräftepaare G·u der Normalkräfte an den"
        " Verschiebungen u. Jeder Schritt nimmt sie aus dem Schritt davor; Schritt 0 ist die Theorie I. Ordnung:",
    )
    sheet.line("C·u = P + G·u  →  C·u_(n+1) = P + G·u_n")
    sheet.say(
        f"Each step is solved numerically. At node {name}:", f"Jeder Schritt wird numerisch gelöst. Am Knoten {name}:"
    )
    values = [nodes[node, direction] for nodes in run.hand_iterations(count, until_astray=True)]
    rows = [(step, value, value - values[step - 1] if step else None) for step, value in enumerate(values)]
    sheet.table([("n", NUMBER), (symbol, dimension), (f"Δ{symbol}", dimension)], rows)
    if len(values) <= count:
        sheet.say(
            "Under so much tension the steps diverge. Solved directly:",
            "Bei so viel Zug divergieren sie. Direkt gelöst:",
        )
    else:
        _show_series(sheet, symbol, dimension, values)
        sheet.say("Solved directly, the limit is:", "Direkt gelöst ergibt sich der Grenzwert:")
    sheet.state(symbol, second[node, direction], dimension)


def _show_series(sheet: Worksheet, symbol: str, dimension: Dimension, values: list[float]) -> None:
    """Write the limit of the steps, as a check on the direct solution, if they have become a geometric series."""
    before, last = np.diff(values[-3:]).tolist() if len(values) > 2 else (0.0, 0.0)
    if abs(last) < abs(before) and abs(last) > _SETTLED * abs(values[-1]):
        sheet.say(
            "Each increase is nearly the last one times the same number, so the rest sums as a geometric series:",
            "Jeder Zuwachs ist fast der letzte mal dieselbe Zahl; der Rest bildet also eine geometrische Reihe:",
        )
        increase = Given(f"Δ{symbol}", last, dimension)
        ratio = sheet.state("r", last / before)
        limit = Given(symbol, values[-1], dimension) + increase * ratio / (1 - ratio)
        sheet.show(f"{symbol}(∞)", limit, limit.value, dimension)


def _has_constant_loads(request: FrameModel) -> bool:
    loads: tuple[NodeLoad | MemberLoad, ...] = (*request.node_loads, *request.member_loads)
    return bool(request.self_weight) or any(load.constant for load in loads)


def _show_first_factor(sheet: Worksheet, request: FrameModel, run: Redistribution, euler: Given) -> None:
    if (factor := run.events[0].factor) > 0 and not (_has_constant_loads(request) or len(run.model.frame.ties)):
        name = request.members[run.member_of(run.events[0])].id
        sheet.say(
            f"If it stayed straight, first-order theory would give strut {name} this compression under the full load:",
            f"Bliebe der Stab {name} gerade, so hätte er nach Theorie I. Ordnung unter voller Last die Druckkraft:",
        )
        sheet.show("η", euler / sheet.state("N_1", euler.value / factor, FORCE), factor)


def _show_first_buckling_load(sheet: Worksheet, request: FrameModel, factor: float) -> None:
    """Write the critical value of the loads if they all have one size, as books do in place of a factor."""
    sizes = {("F", abs(value)) for load in request.node_loads for value in (load.fx, load.fy) if value}
    sizes |= {
        ("q", abs(value)) for load in request.member_loads if load.is_uniform for value in (load.qx, load.qy) if value
    }
    if len(sizes) == 1 and not _has_constant_loads(request):
        ((letter, size),) = sizes
        dimension = FORCE if letter == "F" else LINE_FORCE
        sheet.say("The first strut buckles at the load:", "Der erste Stab knickt bei der Last:")
        sheet.show(f"{letter}_k", Given("η", factor) * Given(letter, size, dimension), factor * size, dimension)


def explain_redistribution(sheet: Worksheet, request: FrameModel, run: Redistribution) -> None:
    frame, cases = run.model.frame, (run.model.constant, run.model.scaled)
    sheet.step("Struts that buckle", "Knickende Pendelstäbe")
    sheet.say(
        "The load factor η grows to 1. A pin-ended strut carries its Euler load for as long as it is buckled.",
        "Der Lastfaktor η wächst bis 1. Ein ausgeknickter Pendelstab trägt weiterhin seine Euler-Last.",
    )
    if run.events:
        index, struts = run.events[0].piece, Struts(frame)
        plain = not (frame.foundation[index] or any(struts.uneven(loads)[index] for loads in cases))
        if plain and np.ptp(frame.EI[frame.pieces.of == frame.pieces.of[index]]) == 0 and np.isinf(frame.GA[index]):
            stiffness = Given("EI", frame.EI[index, 0], BENDING_STIFFNESS)
            length = Given("l", struts.length[index], LENGTH)
            euler = sheet.show("N_E", PI**2 * stiffness / length**2, -run.events[0].force, FORCE)
            _show_first_factor(sheet, request, run, euler)
        names = [member.id for member in request.members]
        rows = [(names[run.member_of(event)], event.factor, event.force) for event in run.events]
        sheet.table([(say("member", "Stab"), None), ("η", NUMBER), ("N", FORCE)], rows)
        _show_first_buckling_load(sheet, request, run.events[0].factor)
        if straight := [
            (names[run.member_of(e)], e.straightens_at) for e in run.events if e.straightens_at is not None
        ]:
            sheet.say("These are pulled straight again:", "Diese werden wieder gerade gezogen:")
            sheet.table([(say("member", "Stab"), None), ("η", NUMBER)], straight)
    else:
        sheet.say("None does.", "Keiner erreicht sie.")
        sheet.line("|N| < π²·EI/l²")
    sheet.step("Under the full load", "Unter der vollen Last")
    _show_state(sheet, request, run.state)
    _show_reactions(sheet, request, run.state)
