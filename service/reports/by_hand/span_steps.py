"""Derives an elastic column's buckling load, from its differential equation to its lowest root."""

from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise

import numpy as np
import sympy
from sympy import Expr, S, Symbol

from service.reports.by_hand.alphabet import Hand
from service.reports.by_hand.limit_steps import Discussion
from service.reports.by_hand.roots import SpanRoots, at_load
from service.reports.by_hand.span_modes import Mode
from service.reports.by_hand.span_picture import draw_spans
from service.reports.by_hand.unknown import critical_name, opened
from service.reports.columns.root_picture import draw_roots
from service.reports.typesetting.formula import Formula, Given
from service.reports.typesetting.typed import product_of
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.symbolic.algebra import has_root, tidy, value_of
from service.solvers.symbolic.characteristic import by_waves, leading_span, load_at, tangent_form
from service.solvers.symbolic.spans import Condition, Spans

_LONGEST_EQUATION = 500  # characters
_LONGEST_MODE = 150
_REASONS = {
    "support": ("No deflection at the support {}", "Keine Durchbiegung am Lager {}"),
    "clamp": ("No slope at the clamped support {}", "Keine Neigung an der Einspannung {}"),
    "guide": ("No slope at the guide {}", "Keine Neigung an der Parallelführung {}"),
    "deflection": ("Deflection at {}", "Auslenkung in {}"),
    "slope": ("Rotation of the spring at {}", "Drehwinkel der Feder in {}"),
    "joined": ("The deflection is continuous at {}", "Die Durchbiegung ist in {} stetig"),
    "smooth": ("The slope is continuous at {}", "Die Neigung ist in {} stetig"),
    "hinge_spring": (
        "The spring in the hinge {} carries the bending moment",
        "Die Feder im Gelenk {} trägt das Biegemoment",
    ),
}


def _sum(hand: Hand, terms: Sequence[Expr]) -> Formula:
    """Return a sum whose terms stay as they are, so that a force and its lever can be told apart."""
    return Formula("sum", *map(hand, terms)) if terms else hand(0)


def _free_body(sheet: Worksheet, hand: Hand, spans: Spans, mode: Mode) -> None:
    sheet.step("Free-body diagram of the deflected column", "Freikörperbild der ausgelenkten Lage")
    sheet.figure(draw_spans(hand, spans, mode))
    sheet.say(
        "The column is cut free in a slightly deflected position (second-order theory).",
        "Der Stab wird in einer leicht ausgelenkten Lage freigeschnitten (Theorie II. Ordnung).",
    )
    first, last = spans.points[0].name, spans.points[-1].name
    for balance in spans.balances:
        if balance.about is None:
            sheet.say(
                "Forces across the axis, on the whole column:", "Kräftegleichgewicht quer zur Achse am ganzen Stab:"
            )
        elif balance.about == 0:
            sheet.say(
                f"Moments about {first}, on the whole column:", f"Momentengleichgewicht um {first} am ganzen Stab:"
            )
        else:
            hinge = spans.points[balance.about].name
            sheet.say(
                f"Moments about the hinge {hinge}, on the part {hinge}{last}:",
                f"Momentengleichgewicht um das Gelenk {hinge} am Teil {hinge}{last}:",
            )
        solved = () if balance.reaction is None else ("  →  ", hand(balance.reaction), "=", hand(balance.result))
        sheet.write(_sum(hand, balance.terms), "= 0", *solved)
    sheet.say(
        "Moments about the cut, on the part to its right:",
        "Momentengleichgewicht um die Schnittstelle am rechten Teil:",
    )
    for _, solution in spans.elastic:
        sheet.write(f"M{solution.name[1:]}({solution.x}) =", _sum(hand, solution.moments))


def _differential_equation(sheet: Worksheet, hand: Hand, spans: Spans) -> None:
    elastic = spans.elastic
    sheet.step("Differential equation", "Differentialgleichung")
    sheet.say("The moment bends the column:", "Für die Biegelinie gilt:")
    curvatures = {solution: Given(f"{solution.name}″({solution.x})", 0) for _, solution in elastic}
    for span, solution in elastic:
        bending = Formula("negative", Formula("product", hand(span.EI), curvatures[solution]))
        sheet.write(f"M{solution.name[1:]}({solution.x}) =", bending)
    sheet.say(
        "With the moment from statics, and an abbreviation:", "Einsetzen des Biegemoments liefert mit einer Abkürzung:"
    )
    sheet.side_by_side((hand(alpha**2), hand(square)) for alpha, square in spans.alphas)
    for span, solution in elastic:
        if solution.alpha:
            left = Formula("sum", curvatures[solution], hand(span.sense * solution.alpha**2 * solution.at_cut))
            sheet.write(left, "=", hand(solution.alpha**2 * (span.sense * solution.particular)))


def _general_solution(sheet: Worksheet, hand: Hand, spans: Spans) -> None:
    sheet.step("General solution", "Allgemeine Lösung")
    for span, solution, (start, end) in zip(spans.spans, spans.solutions, pairwise(spans.points), strict=True):
        name = start.name + end.name
        if span.EI is None:
            sheet.say(f"The part {name} is rigid, and stays straight:", f"Der Teil {name} ist starr und bleibt gerade:")
        elif span.sense == 0:
            sheet.say(
                f"The part {name} has no axial force, so its moment is integrated twice:",
                f"Der Teil {name} hat keine Normalkraft; sein Moment wird zweimal integriert:",
            )
        elif span.sense < 0:
            sheet.say(f"The part {name} is in tension:", f"Der Teil {name} steht unter Zug:")
        free = sympy.Add.make_args(solution.deflection - solution.particular)
        particular = sympy.Add.make_args(solution.particular) if solution.particular else ()
        terms = [
            *sorted(free, key=lambda term: term.has(solution.constants[1])),
            *sorted(particular, key=lambda term: term.has(solution.x)),
        ]
        sheet.write(hand(solution.at_cut), "=", _sum(hand, terms))


def _written(hand: Hand, spans: Spans, condition: Condition) -> Formula:
    terms = []
    for term in condition.terms:
        at = Formula(f"of {spans.solutions[term.span].name}{'′' * term.is_slope}", hand(term.at))
        negative = term.factor.could_extract_minus_sign()
        size = -term.factor if negative else term.factor
        product = at if size == 1 else Formula("product", hand(size), at)
        terms.append(Formula("negative", product) if negative else product)
    return Formula("sum", *terms)


def _conditions(sheet: Worksheet, hand: Hand, spans: Spans) -> None:
    if len(spans.spans) > 1:
        sheet.step("Boundary and transition conditions", "Rand- und Übergangsbedingungen")
    else:
        sheet.step("Boundary conditions", "Randbedingungen")
    for (point, reason), conditions in groupby(spans.conditions, lambda each: (each.point, each.reason)):
        sheet.say(*(f"{words.format(spans.points[point].name)}:" for words in _REASONS[reason]))
        for each in conditions:
            sheet.write(_written(hand, spans, each), "=", hand(each.value), "  →  ", hand(each.in_constants), "= 0")


def _elimination(sheet: Worksheet, hand: Hand, spans: Spans) -> None:
    sheet.step("Characteristic equation", "Eigenwertgleichung")
    if spans.eliminated:
        sheet.say("The simple equations give:", "Aus den einfachen Gleichungen folgt:")
        sheet.side_by_side((hand(unknown), hand(value)) for unknown, value in spans.eliminated)
    matrix, unknowns = [[hand(entry) for entry in row] for row in spans.matrix], list(map(hand, spans.remaining))
    if len(matrix) == 1:
        sheet.say("The last equation then reads:", "Damit lautet die letzte Gleichung:")
        sheet.write(Formula("product", unknowns[0], hand(by_waves(sympy.expand(spans.matrix[0][0])))), "= 0")
        free = hand.text(spans.remaining[0])
        sheet.say(
            f"With {free} = 0 the column stays straight. A deflected position therefore needs:",
            f"Für {free} = 0 bleibt der Stab gerade. Eine ausgelenkte Lage erfordert also:",
        )
        return
    sheet.say("The other equations then read:", "Damit lauten die übrigen Gleichungen:")
    sheet.matrix(matrix, unknowns)
    sheet.say(
        "A solution other than zero needs a determinant of zero. Without the factors that cannot vanish:",
        "Nichttriviale Lösungen erfordern det = 0. Ohne die Faktoren, die nicht null werden können:",
    )


def _characteristic(sheet: Worksheet, hand: Hand, found: SpanRoots) -> tuple[Expr, Expr]:
    """Write the characteristic equation, and return the two sides of the one that has the lowest root."""
    system, factor = found.system, found.roots[0].factor
    whole = product_of([hand(by_waves(each)) for each in found.factors])
    if len(sheet.text_of(whole)) > _LONGEST_EQUATION:
        sheet.line(f"det({system.unknown.name}) = 0")
        sheet.say(
            "Multiplied out, the determinant is too long to be of use, so its root is found numerically.",
            "Ausmultipliziert ist die Determinante zu lang; ihre Nullstelle wird numerisch bestimmt.",
        )
        return factor, S.Zero
    sheet.write(whole, "= 0")
    if found.factors != found.spans.factors and sympy.Mul(*found.spans.factors).has(system.unknown):
        ((alpha, square),) = found.spans.alphas
        load = f"{hand.text(system.unknown)} = {hand.text(system.unknown / square * alpha**2)}"
        sheet.say(f"Here {load} has been put in.", f"Dabei wurde {load} eingesetzt.")
    if found.factors[1:]:
        sheet.say("The lowest root comes from this factor:", "Den kleinsten Eigenwert liefert der Faktor:")
        sheet.write(hand(by_waves(factor)), "= 0")
    sides = tangent_form(factor)
    if sides and has_root(lambda load: at_load(system, found.spans, sides[0] - sides[1], load), system.critical):
        cosines = hand.text(sympy.Mul(*{sympy.cos(*wave.args) for wave in factor.atoms(sympy.sin, sympy.cos)}))
        sheet.say(f"Division by {cosines} gives:", f"Division durch {cosines} liefert:")
        sheet.write(hand(sides[0]), "=", hand(sides[1]))
        return sides
    return factor, S.Zero


def _lowest_root(sheet: Worksheet, hand: Hand, found: SpanRoots, sides: tuple[Expr, Expr]) -> None:
    system, spans, (root,), alphabet = found.system, found.spans, found.roots, found.system.alphabet
    sheet.step("Buckling load", "Knicklast")
    formula = root.formula
    if (index := leading_span(root.factor, spans, system.unknown)) is not None:
        span, alpha = spans.spans[index], spans.solutions[index].alpha
        name, at = hand.text(alpha * span.length), alphabet.value(alpha * span.length)
        angles = np.linspace(0, 1.6 * at, 800)[1:]
        loads = value_of(
            load_at(span, alpha, system.unknown), alphabet.values | {alpha: angles / alphabet.value(span.length)}
        )
        curves = [np.where(loads > system.unloaded, at_load(system, spans, side, loads), np.nan) for side in sides]
        level = float(at_load(system, spans, sides[1], root.value))
        if found.alpha_l is None or not found.alpha_l.has(sympy.pi):  # A sine's zeros need no graph.
            sheet.figure(
                draw_roots(sheet.printer, name, angles, curves[0], curves[1] if sides[1] != 0 else None, (at, level))
            )
        sheet.say(
            "The lowest positive root is:",
            "Der kleinste positive Eigenwert ist:",
        )
        exact: list[Formula | str] = (
            [hand(found.alpha_l), "="] if found.alpha_l is not None and found.alpha_l.has(sympy.pi) else []
        )
        sheet.write(hand(alpha * span.length), "=", *exact, Given("", at))
        formula = load_at(span, alpha, system.unknown) if formula is None else formula
    if formula is None:
        sheet.state(critical_name(hand, system), root.value, system.dimension)
    else:
        sheet.show(critical_name(hand, system), hand(formula), root.value, system.dimension)


def _mode(sheet: Worksheet, hand: Hand, spans: Spans, mode: Mode) -> None:
    if (ratios := mode.ratios()) is None:
        return
    (size,), formulas = set(spans.remaining) - ratios.keys(), mode.formulas(ratios)
    if max(len(hand.text(formula)) for formula in formulas) <= _LONGEST_MODE:
        free = hand.text(size)
        sheet.step("Buckling mode", "Knickfigur")
        sheet.say(
            f"The equations fix the shape, but not its size {free}:",
            f"Die Gleichungen legen die Form fest, nicht aber ihre Größe {free}:",
        )
        for solution, formula in zip(spans.solutions, formulas, strict=True):
            whole = Formula("product", hand(size), hand(formula)) if formula.is_Add else hand(size * formula)
            sheet.write(hand(solution.at_cut), "=", whole)


def _with_meanings(sheet: Worksheet, hand: Hand, sides: tuple[Expr, Expr], meanings: Mapping[Symbol, Expr]) -> None:
    if sympy.Tuple(*sides).has(*meanings):
        names = ", ".join(map(hand.text, meanings))
        sheet.say(f"With the value of {names}:", f"Einsetzen von {names} liefert:")
        left, right = (side.xreplace(meanings) for side in sides)
        sheet.write(hand(left), "=", hand(right if right.has(sympy.tan) else tidy(right)))


def derive_spans_on(sheet: Worksheet, hand: Hand, found: SpanRoots, meanings: Mapping[Symbol, Expr]) -> None:
    """Write the steps that follow what is given. `meanings` are those of the springs that stand for a frame's beams."""
    spans, mode = found.spans, Mode(found)
    _free_body(sheet, hand, spans, mode)
    _differential_equation(sheet, hand, spans)
    _general_solution(sheet, hand, spans)
    _conditions(sheet, hand, spans)
    _elimination(sheet, hand, spans)
    sides = _characteristic(sheet, hand, found)
    _with_meanings(sheet, hand, sides, meanings)
    _lowest_root(sheet, hand, found, sides)
    if discussion := Discussion.of(sheet, hand, found):
        discussion.show_higher_roots()
    _mode(sheet, hand, spans, mode)
    if discussion:
        discussion.show_parameter()
        discussion.show_limits()


def explain_spans(sheet: Worksheet, found: SpanRoots) -> None:
    derive_spans_on(sheet, opened(sheet, found.system), found, {})
