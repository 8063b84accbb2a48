"""The worked steps of a beam's buckling: a closed form, or else a comparison with a uniform moment."""

from itertools import islice

import numpy as np

from schemas.beams.buckling import BeamBucklingRequest
from schemas.wire.language import in_words, say
from schemas.wire.units import FORCE, LENGTH, MOMENT, NUMBER, SMALL_LENGTH
from service.reports.beams.closed_forms import show_column, show_moment_formula, show_uniform_moment
from service.reports.frames.numerical_steps import say_stability
from service.reports.sections.steps import show_properties, usual_letters
from service.reports.sections.torsion_steps import TorsionSymbols, show_torsion
from service.reports.typesetting.formula import Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.numerics.arrays import denoised, largest
from service.solvers.space.beam import Profile
from service.solvers.space.modes import BeamBuckling
from service.solvers.space.uniform_moment import governing_bay

_MOST_SECTIONS = 4


def explain_beam(sheet: Worksheet, request: BeamBucklingRequest, run: BeamBuckling) -> None:
    if request.section:
        sheet.adopt(request.symbols, {"l": request.length} | usual_letters(request.section, request.material))
    torsion = _show_sections(sheet, run)
    _show_forces(sheet, run)
    if not run.modes:
        sheet.step("No buckling", "Kein Knicken")
        sheet.say(
            "On every shape that is possible, these loads stiffen the beam at least as much as they soften it.",
            "An jeder möglichen Form versteifen diese Lasten den Träger mindestens so sehr, wie sie ihn schwächen.",
        )
        return sheet.line("η_k → ∞")
    if run.cut.varies_in_depth:
        _show_numerical(sheet, run)
    elif not (show_column(sheet, run, torsion) or show_uniform_moment(sheet, run)):
        _show_numerical(sheet, run)
        _show_comparison(sheet, run)
    sheet.step("Buckling loads", "Verzweigungslasten")
    rows = [
        (
            number,
            in_words(mode.kind),
            mode.factor,
            run.largest_moment(mode.factor),
            run.compression(mode.factor),
        )
        for number, mode in enumerate(run.modes, 1)
    ]
    sheet.table(
        [
            ("n", NUMBER),
            (say("kind", "Art"), None),
            ("η_k", NUMBER),
            (f"M_{run.bending_axis}", MOMENT),
            ("N", FORCE),
        ],
        rows,
    )
    return say_stability(sheet, run.buckling.critical)


def _show_sections(sheet: Worksheet, run: BeamBuckling) -> TorsionSymbols:
    """Write each section once, under the number of the first segment that has it. Return the last one's symbols."""
    firsts: dict[int, tuple[int, Profile]] = {}
    for index, (_, profile) in enumerate(run.cut.beam.segments):
        for each in profile.along[::2]:
            firsts.setdefault(id(each), (index, each))
    for index, profile in islice(firsts.values(), _MOST_SECTIONS):
        number = f" {index + 1}" * (len(run.cut.beam.segments) > 1)
        if run.cut.beam.segments[index][1].taper:
            number += f", h = {sheet.printer.quantity(profile.section.height or 0.0, SMALL_LENGTH)}"
        sheet.step(f"Cross-section{number}", f"Querschnitt{number}")
        show_properties(sheet, profile.section, "".join(profile.section.principal_axes))
        torsion = show_torsion(sheet, profile.section, profile.torsion)
        for name, value in (("z_j", profile.monosymmetry.imag), ("y_j", profile.monosymmetry.real)):
            if value:
                sheet.state(name, value, SMALL_LENGTH)
    if (more := len(firsts) - _MOST_SECTIONS) > 0:
        sheet.say(f"{more} more sections are not shown.", f"{more} weitere Querschnitte sind nicht aufgeführt.")
    return torsion


def _show_forces(sheet: Worksheet, run: BeamBuckling) -> None:
    cut = run.cut
    sheet.step("Forces by first order", "Schnittgrößen nach Theorie I. Ordnung")
    sheet.say(
        "Under the loads as given. N is positive in compression, and a moment where it sags.",
        "Unter den gegebenen Lasten. N ist als Druck positiv, ein Moment, wenn es unten zieht.",
    )
    sheet.state("N", run.compression(1.0), FORCE)
    member, t = np.repeat(np.arange(cut.count), 3), np.tile([0, 0.5, 1], cut.count)
    moments = run.moments(1.0, member, t)
    moments = denoised(moments, 1000 * largest(moments))
    if bent := np.flatnonzero(moments.any(axis=1)).tolist():
        rows = np.column_stack([cut.x[member] + t * cut.length[member], *moments[bent]])
        # Both sides of a point are listed only at a jump.
        is_new = np.append(True, ~np.isclose(rows[1:], rows[:-1], atol=0).all(axis=1))
        sheet.table([("x", LENGTH), *((f"M_{'yz'[axis]}", MOMENT) for axis in bent)], rows[is_new].tolist())


def _show_numerical(sheet: Worksheet, run: BeamBuckling) -> None:
    sheet.step("Numerical solution", "Numerische Lösung")
    sheet.say(
        "The beam buckles at the least factor η on the loads at which some sway v, w and twist φ take no energy. Here"
        " a is a load's height above the shear centre:",
        "Der Träger verzweigt beim kleinsten Faktor η, bei dem ein Ausweichen v, w und eine Verdrehung φ keine Energie"
        " kosten. Hier ist a die Höhe einer Last über dem Schubmittelpunkt:",
    )
    sheet.line("∫ (E·I_z·(v″)² + E·I_y·(w″)² + G·I_T·(φ′)² + E·I_w·(φ″)²) dx + …")
    sheet.line(
        "… + ∫ (2·M_y·(z_j·(φ′)² − φ·v″) − q·a·φ² − N·((v′)² + (w′)² + i_0²·(φ′)² + 2·z_s·v′·φ′ − 2·y_s·w′·φ′)) dx = 0"
    )
    if run.cut.varies_in_depth:
        sheet.say(
            "The section varies along the beam, and its flanges slope. With their distance h, the warping term is:",
            "Der Querschnitt ist veränderlich, und die Flansche sind geneigt. Mit ihrem Abstand h lautet der "
            "Wölbanteil:",
        )
        sheet.line("E·I_w·(φ″ + 2·(h′/h)·φ′)²")
    error = sheet.printer.number(run.buckling.error, 1)
    sheet.say(
        "Point loads, springs, bedding and moments about z add terms of the same kind. v, w and φ are series of"
        f" polynomials, refined until η no longer changes. Its estimated error is {error}.",
        "Einzellasten, Federn, Bettung und Momente um z ergeben Terme derselben Art. v, w und φ sind Polynomreihen,"
        f" so fein, dass sich η nicht mehr ändert. Geschätzter Fehler: {error}.",
    )
    sheet.state("η_k", run.modes[0].factor)


def _show_comparison(sheet: Worksheet, run: BeamBuckling) -> None:
    if (bay := governing_bay(run)) is None:
        return
    start, end = (sheet.printer.quantity(x, LENGTH) for x in (bay.start, bay.end))
    sheet.step("Beside a uniform moment", "Vergleich mit konstantem Moment")
    sheet.say(
        f"The beam twists most between x = {start} and x = {end}. Between forks and under a uniform moment alone, that"
        " stretch would buckle at:",
        f"Der Träger verdreht sich am stärksten zwischen x = {start} und x = {end}. Gabelgelagert und nur unter"
        " konstantem Moment verzweigte dieser Abschnitt bei:",
    )
    length = Given("l", bay.end - bay.start, LENGTH)
    uniform = show_moment_formula(sheet, "M_cr,o", bay.profile, run.cut.beam.material, bay.axis, length, bay.moment > 0)
    sheet.say("Its largest moment at the critical load:", "Sein größtes Moment bei der Verzweigungslast:")
    moment = sheet.state("M_cr", abs(bay.moment), MOMENT)
    sheet.show("C_1", moment / uniform, moment.value / uniform.value)
    sheet.say(
        "This C_1 includes all that differs: the moment diagram, and any load height, axial force or further "
        "restraint.",
        "Dieses C_1 enthält alle Unterschiede: Momentenverlauf und etwa Lasthöhe, Normalkraft oder Halterungen.",
    )
