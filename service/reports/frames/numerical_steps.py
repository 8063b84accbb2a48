"""The worked steps of buckling where there is no derivation by hand: the numerical result, and how to check it."""

from collections.abc import Sequence

from schemas.wire.language import in_words, say
from schemas.wire.units import (
    ANGLE,
    BEDDING,
    BENDING_STIFFNESS,
    FORCE,
    LENGTH,
    LINE_FORCE,
    MOMENT,
    NUMBER,
    ROTATIONAL_STIFFNESS,
)
from service.reports.typesetting.formula import PI, Formula, Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.frames import mode_checks
from service.solvers.frames.elastic.axial import least
from service.solvers.frames.elastic.buckling import Buckling, stability
from service.solvers.frames.elastic.shape import Shape
from service.solvers.numerics.arrays import Array, denoised, largest

_ON_THE_BOUND = 1e-8  # A clamped member reaches the bound within the solver's error.


def say_stability(sheet: Worksheet, factor: float | None) -> None:
    word = in_words(stability(factor))
    sheet.say(f"Under the given loads the equilibrium is {word}.", f"Unter den gegebenen Lasten ist die Lage {word}.")


def show_no_buckling(sheet: Worksheet) -> None:
    sheet.step("No buckling", "Kein Knicken")
    sheet.say(
        "These loads do no work on any shape that is possible.", "Diese Lasten leisten an keiner möglichen Form Arbeit."
    )
    sheet.line("∫ N·(w′)² dx ≤ 0")


def show_numerical(sheet: Worksheet, buckling: Buckling) -> None:
    """Write the step that says how the factor was found numerically. The caller adds the mode."""
    sheet.step("Numerical solution", "Numerische Lösung")
    error = sheet.printer.number(buckling.error, 1)
    sheet.say(
        "This system is not derived by hand here: it is solved numerically. Each member's deflection is a series of"
        f" polynomials, lengthened until the factor η on the loads no longer changes. Its estimated error is {error}.",
        "Dieses System wird hier nicht von Hand hergeleitet, sondern numerisch gelöst. Die Biegelinie jedes Stabes ist"
        f" eine Polynomreihe, so lang, dass sich der Lastfaktor η nicht mehr ändert. Geschätzter Fehler: {error}.",
    )
    sheet.state("η_k", buckling.factors[0])
    largest = sheet.printer.quantity(sheet.printer.notation.units.scale(LENGTH), LENGTH)
    sheet.say(
        f"Its mode, for a largest translation of {largest}:", f"Die Knickfigur, für die größte Verschiebung {largest}:"
    )


def show_checks(sheet: Worksheet, mode: Shape, compression: Array, names: Sequence[str]) -> None:
    """Write the checks that a reader can make of a mode whose largest translation is 1.

    `compression` is minus the axial forces at the critical load.
    """
    frame, size = mode.elements.frame, sheet.printer.notation.units.scale(LENGTH)
    if piece := mode_checks.bent_piece(mode, compression):
        _show_piece(sheet, piece, names[piece.member], size)
    elif balance := mode_checks.straight_balance(mode, compression):
        _show_balance(sheet, balance, size)
    if (member := mode_checks.nearest_to_clamped(frame, compression)) is not None:
        sheet.step("Check: an upper bound", "Kontrolle: eine obere Schranke")
        name = names[frame.pieces.of[member]]
        if frame.pieces.span[member].tolist() != [0, 1]:
            name += say(", in a piece between its loads and joints,", ", mit einem Stück zwischen Lasten und Knoten")
        sheet.say(
            f"No member can carry more than it would with both ends clamped. Member {name} comes nearest:",
            f"Kein Stab trägt mehr als beidseitig eingespannt (Eulerfall 4). Am nächsten kommt Stab {name}:",
        )
        stiffness = Given("EI", frame.EI[member].max(), BENDING_STIFFNESS)
        length = Given("l", frame.length[member], LENGTH)
        bound = 4 * PI**2 * stiffness / length**2
        carried = Given("N_k", least(compression)[member], FORCE)
        sheet.compare(carried, sheet.show("N_max", bound, bound.value, FORCE), tolerance=_ON_THE_BOUND)


def _show_piece(sheet: Worksheet, piece: mode_checks.Piece, name: str, size: float) -> None:
    sheet.step("Check: equilibrium of the mode", "Kontrolle: Gleichgewicht der Knickfigur")
    sheet.say(
        f"Three places of member {name}, with the moments that the mode's curvature gives:",
        f"Drei Stellen von Stab {name}, mit den Momenten, die sich aus der Krümmung der Knickfigur ergeben:",
    )
    w, moment = (denoised(values * size, largest(values) * size * 1e3).tolist() for values in (piece.w, piece.moment))
    sheet.table(
        [("n", NUMBER), ("s", LENGTH), ("w_n", LENGTH), ("M_n", MOMENT)],
        zip((1, 2, 3), piece.s.tolist(), w, moment, strict=True),
    )
    w1, w2, w3 = (Given(f"w_{number}", value, LENGTH) for number, value in enumerate(w, 1))
    m1, m2, m3 = (Given(f"M_{number}", value, MOMENT) for number, value in enumerate(moment, 1))
    excess = 2 * m2 - m1 - m3
    if piece.is_exact:
        sheet.say(
            "Beyond a straight line between its ends, the piece's moment is its compression times its bow. That needs:",
            "Über die Gerade zwischen den Enden hinaus ist das Moment die Druckkraft mal der Stich. Das erfordert:",
        )
        needed = excess / (2 * w2 - w1 - w3)
        sheet.show("N", needed, needed.value, FORCE)
        sheet.say("The loads, at their critical factor, give it:", "Die Lasten liefern beim kritischen Faktor:")
        sheet.state("N_k", piece.compression[0], FORCE)
        return
    sheet.show("ΔM", excess, excess.value, MOMENT)
    sheet.say(
        "At the critical factor, the forces on the two halves of the piece must cause that:",
        "Das müssen die Kräfte an den beiden Hälften des Stücks beim kritischen Faktor bewirken:",
    )
    first, second = (
        Given(f"N_{half}", force, FORCE) for half, force in zip(("12", "23"), piece.compression, strict=True)
    )
    caused: Formula = first * (w2 - w1) + second * (w2 - w3)
    if piece.foundation:
        caused -= Given("c_B", piece.foundation, BEDDING) * w2 * Given("Δs", piece.s[1] - piece.s[0], LENGTH) ** 2
    sheet.show("ΔM_N", caused, caused.value, MOMENT)
    share = sheet.printer.number(100 * abs(caused.value / excess.value - 1), 1)
    sheet.say(
        f"They differ by {share} %, as the forces along the piece are taken at three places only.",
        f"Sie weichen um {share} % ab, weil die Kräfte längs des Stücks nur an drei Stellen erfasst sind.",
    )


def _show_balance(sheet: Worksheet, balance: mode_checks.Balance, size: float) -> None:
    sheet.step("Check: equilibrium of the mode", "Kontrolle: Gleichgewicht der Knickfigur")
    sheet.say(
        "In equilibrium, the springs that the mode moves take the work of the compressions on the bars that it turns.",
        "Im Gleichgewicht nehmen die bewegten Federn die Arbeit der Druckkräfte an den gedrehten Stäben auf.",
    )
    stored = 0.0
    for springs, columns in (
        (balance.springs, [("c", LINE_FORCE), ("δ", LENGTH), ("c·δ²", MOMENT)]),
        (balance.rotational_springs, [("k", ROTATIONAL_STIFFNESS), ("θ", ANGLE), ("k·θ²", MOMENT)]),
    ):
        if rows := [
            (stiffness, travel * size, stiffness * (travel * size) ** 2) for stiffness, travel in springs.tolist()
        ]:
            sheet.table(columns, rows)
            stored += sum(row[-1] for row in rows)
    bars = [
        (force, length, angle * size, force * length * (angle * size) ** 2)
        for force, length, angle in balance.bars.tolist()
    ]
    sheet.table([("N_k", FORCE), ("l", LENGTH), ("ψ", ANGLE), ("N_k·l·ψ²", MOMENT)], bars)
    sheet.state("Σc·δ² + Σk·θ²", stored, MOMENT)
    sheet.state("ΣN_k·l·ψ²", sum(row[-1] for row in bars), MOMENT)
