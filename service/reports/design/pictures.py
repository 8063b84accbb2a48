"""Draws a beam with its moments and its checks, and a frame coloured by utilization."""

from collections.abc import Sequence

import numpy as np

from schemas.design.frames import FrameDesignRequest
from schemas.wire.language import say
from schemas.wire.request import Request
from service.reports.beams.pictures import DIAGRAM, system_sheet
from service.reports.design.common_steps import TITLES
from service.reports.design.member_pictures import draw_along, moment_name
from service.reports.design.restraint_marks import draw_restraints
from service.reports.drawing.canvas import BLUE, GREEN, GRID, INK, ORANGE, RED, Canvas, Plain
from service.reports.frames.pictures import Panels
from service.reports.frames.structure import MOST_LABELLED, Structure, short
from service.reports.printer import Printer
from service.reports.wording import clause_in_words
from service.solvers.design.beams import Choice
from service.solvers.design.checks import Verdict, holds
from service.solvers.design.frame_results import FrameDesign

_BANDS = (0.5, BLUE), (0.9, GREEN), (1.0, ORANGE)  # The colour for a utilization up to each limit.
_MOST_WITH_SECTIONS = 12  # A frame with more members has no room for the names of its sections.
_ROW, _BARS_FROM, _BARS_TO = 21, 210, 540


def _colour(utilization: float) -> str:
    return next((colour for limit, colour in _BANDS if holds(utilization / limit)), RED)


def _outcome(printer: Printer, utilization: float, passes: bool) -> str:
    word = say("Passes", "Erfüllt") if passes else say("Fails", "Nicht erfüllt")
    return f"{word}: {say('utilization', 'Ausnutzung')} {printer.against(utilization)}"


def _bars(canvas: Canvas, printer: Printer, verdict: Verdict, top: float) -> None:
    """Draw a bar for each check's utilization, with a line at 1."""
    scale, checks = (_BARS_TO - _BARS_FROM) / min(max(verdict.utilization, 1), 4), verdict.envelope.values()
    for row, check in enumerate(checks, 1):
        level, end = 1j * (top + _ROW * row), min(_BARS_FROM + scale * check.utilization, _BARS_TO)
        canvas.text(
            say(*TITLES[check.name]),
            14 + level,
            align=0,
            bold=bool(verdict.governing and check.name == verdict.governing.name),
        )
        for right, colour in ((_BARS_TO, GRID), (end, _colour(check.utilization))):
            canvas.line(
                np.array([_BARS_FROM - 6j, right - 6j, right + 6j, _BARS_FROM + 6j]) + level, colour, 0.5, colour
            )
        canvas.text(printer.against(check.utilization), _BARS_TO + 10 + level, align=0)
        canvas.text(clause_in_words(check.clause), _BARS_TO + 70 + level, align=0)
    canvas.line(_BARS_FROM + scale + 1j * (top + 10 + np.array([0, _ROW * len(checks)])), INK, 1.2)


def sketch_check(request: Request, verdict: Verdict) -> str:
    return system_sheet(Printer(request.notation), verdict.demand.member.cut, 0)[0].svg()


def sketch_size(request: Request, choice: Choice) -> str:
    """Draw the beam for an exercise in sizing. The section is the answer, so it is left out."""
    return system_sheet(Printer(request.notation), choice.verdict.demand.member.cut, 0, with_section=False)[0].svg()


def draw_check(request: Request, verdict: Verdict) -> str:
    printer, cut, diagrams = Printer(request.notation), verdict.demand.member.cut, verdict.demand.diagrams
    bent = np.flatnonzero(diagrams.largest_moments).tolist()
    canvas, top = system_sheet(printer, cut, DIAGRAM * len(bent) + _ROW * len(verdict.envelope) + 40)
    canvas.text("System", 14 + 14j, align=0, bold=True)
    for row in bent:
        draw_along(canvas, printer, verdict.demand, moment_name(verdict.demand, row), diagrams.moments[row], top + 16)
        top += DIAGRAM
    title = _outcome(printer, verdict.utilization, verdict.passes)
    canvas.text(title, complex(14, top + 16), align=0, colour=GREEN if verdict.passes else RED, bold=True)
    _bars(canvas, printer, verdict, top + 18)
    return canvas.svg()


def _key(canvas: Canvas, printer: Printer, top: float) -> None:
    entries: Sequence[tuple[str, str]] = [(f"≤ {printer.number(limit)}", colour) for limit, colour in _BANDS]
    for index, (text, colour) in enumerate([*entries, ("> 1", RED)]):
        at = complex(420 + 82 * index, top)
        canvas.line([at, at + 22], colour, 2.6)
        canvas.text(text, at + 30, align=0)


def _utilized(panels: Panels, structure: Structure, design: FrameDesign, names: Sequence[str] = ()) -> None:
    """Draw the members in the colours of their utilizations. Each is labelled with that, after its entry of `names`."""
    frame, canvas = design.model.frame, panels.canvas
    structure.supports()
    lines, used = structure.nodes[frame.member_ends], [each.verdict.utilization for each in design.members]
    colours = [
        RED if design.unstable or not each.verdict.passes else _colour(each.verdict.utilization)
        for each in design.members
    ]
    for colour in (*(each for _, each in _BANDS), RED):
        canvas.lines(lines[np.array(colours) == colour], colour, 2.6 * structure.size)
    for index in np.argsort(np.negative(used))[:MOST_LABELLED].tolist():
        side = 1j * structure.headings[frame.pieces.first[index]]
        text = Plain(": ".join([*names[index : index + 1], panels.printer.against(used[index])]))
        canvas.label(text, lines[index].mean(), [side, -side], colours[index], gap=8)


def draw_overview(request: FrameDesignRequest, design: FrameDesign) -> str:
    """Draw the frame with its sizes, its sections, their utilizations, and all that restrains it out of its plane."""
    panels = Panels(
        request, design.model, 1, say("The frame and its restraints", "Der Rahmen und seine Halterungen"), 44
    )
    view, structure = panels.backdrop(
        say("Structure, restraints and utilization", "Tragwerk, Halterungen und Ausnutzung")
    )
    is_small = len(request.members) <= _MOST_WITH_SECTIONS
    sections = [each.verdict.demand.member.section.name if is_small else None for each in design.members]
    _utilized(
        panels,
        structure,
        design,
        [", ".join(filter(None, (short(bar.id), name))) for bar, name in zip(request.members, sections, strict=True)],
    )
    structure.hinges()
    for node, at in (
        zip(request.nodes, structure.nodes.tolist(), strict=False) if len(request.members) <= MOST_LABELLED else ()
    ):
        panels.canvas.label(short(node.id), at, gap=9)
    panels.dimensions(view, len(request.members) <= MOST_LABELLED)
    draw_restraints(structure, request, design.restraints, panels.bottom + 34)
    _key(panels.canvas, panels.printer, panels.bottom + 12)
    return panels.canvas.svg()


def draw_design(request: FrameDesignRequest, design: FrameDesign) -> str:
    printer, worst = Printer(request.notation), design.members[design.governing].verdict
    extra = _ROW * len(worst.envelope) + 84
    panels = Panels(request, design.model, 2, say("Design of a frame", "Nachweis eines Rahmens"), extra)
    panels.system()
    canvas, (_, structure) = panels.canvas, panels.backdrop(say("Utilization", "Ausnutzung"))
    _utilized(panels, structure, design)
    draw_restraints(structure, request, design.restraints, panels.bottom + 34)
    title = _outcome(printer, design.utilization, design.passes) + say(", not stable", ", nicht stabil") * bool(
        design.unstable or design.unrestrained
    )
    canvas.text(title, complex(14, panels.bottom + 12), align=0, colour=GREEN if design.passes else RED, bold=True)
    _key(canvas, printer, panels.bottom + 12)
    member = Plain(f"{say('Member', 'Stab')} {short(request.members[design.governing].id)}")
    canvas.text(member, complex(14, panels.bottom + 60), align=0, bold=True)
    _bars(canvas, printer, worst, panels.bottom + 62)
    return canvas.svg()
