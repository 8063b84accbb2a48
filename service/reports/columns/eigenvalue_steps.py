"""A column's eigenvalues: by its characteristic equation, by its matrices, or by its energy."""

import math
from collections.abc import Iterable

from schemas.columns.eigenvalues import EigenvaluesRequest
from schemas.wire.units import BENDING_STIFFNESS, FORCE, LENGTH, LINE_FORCE, NUMBER, ROTATIONAL_STIFFNESS, superscript
from service.reports.typesetting.formula import PI, Given
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.columns import hand_methods
from service.solvers.columns.eigenvalues import ColumnBuckling
from service.solvers.frames.elastic.buckling import Buckling, stability
from service.solvers.frames.elastic.shape import Shape
from service.solvers.numerics.arrays import Array


def explain_column(sheet: Worksheet, request: EigenvaluesRequest, run: ColumnBuckling) -> None:
    if not run.modes:
        return show_no_buckling(sheet)
    if span := hand_methods.single_span(run):
        _show_span(sheet, span, run)
    elif chain := hand_methods.rigid_chain(run):
        _show_chain(sheet, chain, run)
    else:
        sheet.step("Axial forces", "Normalkräfte")
        sheet.say("The compression at the start of each stretch:", "Die Druckkraft am Anfang jedes Abschnitts:")
        frame, compression = run.frame, -(run.constant + run.scaled)[:, 0]
        stiffness = [None if math.isinf(value) else value for value in frame.EI[:, 0].tolist()]
        rows = zip(frame.xy[:-1, 0].tolist(), frame.length.tolist(), stiffness, compression.tolist(), strict=True)
        sheet.table([("x", LENGTH), ("l", LENGTH), ("EI", BENDING_STIFFNESS), ("N", FORCE)], rows)
        show_energy(sheet, run.buckling, run.modes[0].shape, run.constant, run.scaled)
    sheet.step("Buckling loads", "Knicklasten")
    rows_of_modes = [(number, mode.factor, mode.load, mode.alpha_l) for number, mode in enumerate(run.modes, 1)]
    sheet.table([("n", NUMBER), ("λ", NUMBER), ("F_k", FORCE), ("αl", NUMBER)], rows_of_modes)
    return say_stability(sheet, run.buckling.critical) if request.is_loaded else None


def say_stability(sheet: Worksheet, factor: float | None) -> None:
    word = sheet.voice.word(stability(factor))
    sheet.say(f"Under the given loads the equilibrium is {word}.", f"Unter den gegebenen Lasten ist die Lage {word}.")


def show_no_buckling(sheet: Worksheet) -> None:
    sheet.step("No buckling", "Kein Knicken")
    sheet.say(
        "These loads do no work on any shape that is possible.", "Diese Lasten leisten an keiner möglichen Form Arbeit."
    )
    sheet.line("W = −∫ N·(w′)² dx ≤ 0")


def show_energy(sheet: Worksheet, buckling: Buckling, mode: Shape, constant: Array, scaled: Array) -> None:
    sheet.step("Energy of the first mode", "Energie der ersten Knickfigur")
    sheet.say(
        "The structure buckles in the shape for which the loads' work W first equals the stored energy U."
        " U includes springs, foundation, shear and constant loads. For a largest deflection of 1, both doubled:",
        "Das System knickt in der Form, bei der die Arbeit W der Lasten zuerst die gespeicherte Energie U erreicht."
        " U enthält auch Federn, Bettung, Schub und konstante Lasten. Für die größte Auslenkung 1, beide verdoppelt:",
    )
    sheet.line("U = ∫ EI·(w″)² dx + Σ c·w²,  W = −∫ N·(w′)² dx")
    stored, work = hand_methods.rayleigh(mode, constant, scaled)
    sheet.show("λ_1", Given("U", stored, LINE_FORCE) / Given("W", work, LINE_FORCE), buckling.factors[0])
    error = sheet.voice.number(buckling.error, 1)
    sheet.say(
        f"The shape is a polynomial series in each member. Its estimated relative error in λ is {error}.",
        f"Die Form ist in jedem Stab eine Polynomreihe. Der geschätzte relative Fehler von λ ist {error}.",
    )


def _sum(sheet: Worksheet, terms: Iterable[tuple[float, str]]) -> str:
    text = ""
    for factor, rest in terms:
        number = sheet.voice.number(abs(factor), 7)
        text += f" {'−' if factor < 0 else '+'} " + "·".join(
            filter(None, ["" if number == "1" and rest else number, rest])
        )
    return text.removeprefix(" + ").strip()


def _power(base: str, power: int) -> str:
    return base + superscript(power) if power else ""


def _show_span(sheet: Worksheet, span: hand_methods.Span, run: ColumnBuckling) -> None:
    sheet.step("Differential equation", "Differentialgleichung")
    sheet.line("w⁗ + α²·w″ = 0,  α² = F/EI")
    sheet.line("w(x) = A·cos(αx) + B·sin(αx) + C·αx + D")
    sheet.step("Boundary conditions", "Randbedingungen")
    for end, (at, plus, minus) in enumerate([("0", "+", "−"), ("l", "−", "+")]):
        lateral, rotational = span.lateral[end], span.rotational[end]
        shear = f"EI·w‴({at}) + F·w′({at})" + f" {plus} c_{at}·w({at})" * bool(lateral)
        moment = f"EI·w″({at})" + f" {minus} k_{at}·w′({at})" * bool(rotational)
        first, second = f"w({at})" if math.isinf(lateral) else shear, f"w′({at})" if math.isinf(rotational) else moment
        sheet.line(f"{first} = 0,  {second} = 0")
        for symbol, spring, dimension in (("c", lateral, LINE_FORCE), ("k", rotational, ROTATIONAL_STIFFNESS)):
            if 0 < spring < math.inf:
                sheet.state(f"{symbol}_{at}", spring, dimension)
    sheet.step("Characteristic equation", "Eigenwertgleichung")
    sheet.say(
        "A, B, C and D are not all zero only if the determinant of these four equations vanishes:",
        "A, B, C und D sind nur dann nicht alle null, wenn die Determinante dieser vier Gleichungen verschwindet:",
    )
    terms = [
        (factor, "·".join(filter(None, [_power("(αl)", power), function and f"{function}(αl)"])))
        for factor, power, function in span.characteristic()
    ]
    sheet.line(f"{_sum(sheet, terms)} = 0")
    sheet.step("Lowest root", "Kleinste Wurzel")
    mode = run.modes[0]
    alpha_l = Given("(αl)", sheet.state("αl", mode.alpha_l or 0).value)
    stiffness, length = Given("EI", span.EI, BENDING_STIFFNESS), Given("l", span.length, LENGTH)
    sheet.show("F_k", alpha_l**2 * stiffness / length**2, mode.load, FORCE)
    sheet.show("K", PI / alpha_l, math.pi / alpha_l.value)


def _show_chain(sheet: Worksheet, chain: hand_methods.Chain, run: ColumnBuckling) -> None:
    sheet.step("Equilibrium of the deflected bars", "Gleichgewicht am ausgelenkten System")
    places = "; ".join(sheet.voice.quantity(x, LENGTH) for x in chain.places.tolist())
    sheet.say(
        f"The deflections w at x = {places} fix the position. K holds the"
        " springs, G the loads, and λ scales the loads.",
        f"Die Auslenkungen w bei x = {places} legen die Lage fest. K enthält die"
        " Federn, G die Lasten, λ ist der Lastfaktor.",
    )
    sheet.line("(K − λ·G)·w = 0", r"(\mathbf{K} - \lambda\,\mathbf{G})\,\mathbf{w} = \mathbf{0}")
    sheet.matrix("K", chain.stiffness.tolist(), LINE_FORCE)
    sheet.matrix("G", chain.geometric.tolist(), LINE_FORCE)
    sheet.step("Characteristic equation", "Eigenwertgleichung")
    sheet.say(
        "A deflected position exists only if the determinant vanishes:",
        "Eine ausgelenkte Lage gibt es nur, wenn die Determinante verschwindet:",
    )
    coefficients = chain.determinant(sheet.voice.notation.units.scale(LINE_FORCE)).tolist()
    terms = [(factor, _power("λ", power)) for power, factor in enumerate(coefficients) if factor]
    sheet.line(f"det(K − λ·G) = {_sum(sheet, reversed(terms))} = 0")
    sheet.state("λ_1", run.modes[0].factor)
