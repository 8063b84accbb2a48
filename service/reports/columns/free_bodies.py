"""The free-body diagrams of the single bar's derivations: Euler's cases, heat, the eccentric load and snap-through."""

import math

import numpy as np

from schemas.wire.language import say
from service.reports.drawing import free_body, symbols
from service.reports.drawing.canvas import DOWN, FAINT, INK, LEFT, RED, RIGHT, UP, Canvas
from service.reports.drawing.free_column import SHARES, Force, Part, Place, draw_free_column
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns.snap_through import TwoBars
from service.solvers.numerics.arrays import Array


def euler_mode(ends: str, alpha_l: float, shares: Array) -> Array:
    """Return the first mode of a uniform bar at these shares of its length."""
    angles = alpha_l * shares
    if ends.startswith("pinned"):
        return np.asarray(np.sin(angles))
    return np.asarray(1 - np.cos(angles) + (ends == "fixed-pinned") * (np.sin(angles) - angles) / alpha_l)


def draw_euler_case(sheet: Worksheet, ends: str, alpha_l: float) -> str:
    letter, (first, last) = sheet.letters, ends.split("-")
    load, has_shear = Force(letter("F")), ends == "fixed-pinned"
    start = Place("A", 0, load, Force(letter("R_A")) if has_shear else None, letter("M_A") * (first == "fixed"))
    end = Place(
        "B",
        1,
        load,
        Force(letter("R_B")) if has_shear else None,
        couple=letter("M_B") * (last in ("fixed", "guided")),
        lever=letter("f") * (last in ("free", "guided")),
    )
    return draw_free_column(sheet, (start, end), [Part(euler_mode(ends, alpha_l, SHARES), letter("l"), load)])


def draw_eccentric_bar(sheet: Worksheet, is_pulled: bool, is_half: bool) -> str:
    """Draw the eccentric bar cut free, with the load's line straight. A cantilever is half of a pin-ended bar."""
    letter, angles = sheet.letters, SHARES if is_half else 2 * SHARES - 1
    load = Force(f"|{letter('F')}|" if is_pulled else letter("F"), is_pulled)
    shape = np.cosh(1.2 * angles) if is_pulled else np.cos(angles)
    end = Place("", 1, load, lever=letter("e"), is_eccentric=True)
    start = (
        Place("", 0, load, couple=letter("M_0")) if is_half else Place("", 0, load, lever=end.lever, is_eccentric=True)
    )
    length = letter("l_k") + "/2" * is_half
    part = Part(shape, length, load, origin=0 if is_half else 0.5, cut=0.45 if is_half else 0.65, deflection="f")
    return draw_free_column(sheet, (start, end), [part])


def draw_heated_bar(sheet: Worksheet, abutment_gives: bool) -> str:
    """Draw the bar as heat alone lengthens it, and as the abutments push it back."""
    canvas, letter = Canvas(say("Free-body diagram", "Freikörperbild"), 190), sheet.letters
    start, end, free = 170, 540, 600
    for level, tip, state in (
        (52j, free, ("free", "frei")),
        (122j, end + 24 * abutment_gives, ("restrained", "behindert")),
    ):
        canvas.line([start + level, tip + level], INK, 4)
        canvas.text(say(*state), 20 + level, align=0)
    canvas.lines([[x + 30j, x + 172j] for x in (start, end)], FAINT, 1, dash="5 4")
    symbols.dimension(canvas, end + 36j, free + 36j, letter("α_T·ΔT·l"), UP)
    symbols.dimension(canvas, end + 24 * abutment_gives + 100j, free + 100j, letter("F·l/(E·A)"), UP)
    canvas.line([free + 30j, free + 106j], FAINT, 1, dash="5 4")
    free_body.force(canvas, start + 122j, RIGHT, letter("F"))
    free_body.force(canvas, end + 24 * abutment_gives + 122j, LEFT, letter("F"))
    symbols.dimension(canvas, start + 166j, end + 166j, letter("l"), UP)
    if abutment_gives:
        symbols.dimension(canvas, end + 166j, end + 24 + 166j, letter("Δl"), UP)
    return canvas.svg()


def draw_two_bars(sheet: Worksheet, bars: TwoBars) -> str:
    """Draw the truss before and after it has turned, and beside it the apex and the sliding foot, cut free."""
    letter, canvas = sheet.letters, Canvas(say("Free-body diagram", "Freikörperbild"), 250)
    initial = float(np.clip(bars.angle, 0.5, 1.05))  # A very shallow or steep truss would hide its angles.
    angle, foot, length = 0.58 * initial, 40 + 212j, 185
    before = length * np.exp(-1j * initial)
    now = (length if bars.spring else before.real / math.cos(angle)) * np.exp(-1j * angle)
    apex, other = foot + now, foot + 2 * now.real
    canvas.line([foot, foot + before, foot + 2 * before.real], FAINT, 1.2, dash="5 4")
    free_body.straight_axis(canvas, foot, other)
    canvas.line([foot, apex, other], INK, 4.5 if bars.spring else 2.2)
    symbols.pin(canvas, foot, DOWN)
    symbols.pin(canvas, other, DOWN, rolls=bool(bars.spring))
    if bars.spring:
        symbols.spring(canvas, other, RIGHT)
        canvas.label(letter("c"), other + 20 + 8 * UP, [UP])
    free_body.force(canvas, apex, DOWN, letter("F"), RED)
    free_body.angle(canvas, foot, 62, now, letter("α"))
    free_body.angle(canvas, foot, 0.62 * now, before, letter("φ"))
    canvas.label(letter("l"), foot + 0.8 * before, [UP + LEFT])
    for at, name in ((foot, "A"), (other, "B"), (apex, "S")):
        canvas.dot(at)
        free_body.name(canvas, at, name)
    rising, joint = np.exp(-1j * angle), 570 + (84j if bars.spring else 125j)
    free_body.force(canvas, joint, DOWN, letter("F"), RED)
    for heading in (rising, -rising.conjugate()):
        free_body.force(canvas, joint, heading, letter("N"))
    canvas.dot(joint)
    free_body.name(canvas, joint, "S")
    if bars.spring:
        slider = 640 + 176j
        for heading, force in ((rising.conjugate(), "N"), (LEFT, "F_c"), (UP, "R_B")):
            free_body.force(canvas, slider, heading, letter(force))
        canvas.dot(slider)
        free_body.name(canvas, slider, "B")
    return canvas.svg()
