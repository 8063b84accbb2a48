"""Derives the buckling of rigid bars on springs: by equilibrium, and as a check by the energy method."""

from collections.abc import Sequence

import numpy as np
import sympy
from sympy import Expr, Symbol

from schemas.wire.language import say
from schemas.wire.units import NUMBER
from service.reports.by_hand.deflected import Deflected, Names
from service.reports.by_hand.roots import LinkageRoots, Root
from service.reports.by_hand.unknown import critical_name, opened
from service.reports.typesetting.formula import Formula
from service.reports.typesetting.typed import product_of
from service.reports.typesetting.worksheet import Cell, Worksheet
from service.solvers.symbolic.algebra import tidy, value_of
from service.solvers.symbolic.linkage import Row

_LONGEST_FORMULA = 300  # characters
_ROUNDING = 1e-10  # As a share of a mode's largest entry.


def _potential(on: Deflected) -> list[Row]:
    """Write the potential and its derivatives, and return their matrix."""
    sheet, hand, linkage = on.sheet, on.hand, on.linkage
    sheet.say(
        "The potential is the springs' energy less the loads' work. A bar that turns a little lets its ends approach by"
        " half its length times the square of the angle.",
        "Das Potential ist die Energie der Federn abzüglich der Arbeit der Lasten. Dreht sich ein Stab ein wenig, so"
        " nähern sich seine Enden um die halbe Länge mal das Quadrat des Winkels.",
    )

    def energy(factor: Expr, row: Row) -> Formula:
        return Formula("product", hand(factor / 2), hand(on.along(row)) ** 2)

    stored = [energy(spring.stiffness, spring.travel) for spring in linkage.springs]
    worked = [Formula("negative", energy(body.moment, body.rotation)) for body in linkage.bodies]
    sheet.write("Π =", Formula("sum", *stored, *worked))
    sheet.say("In equilibrium it is stationary:", "Im Gleichgewicht ist es stationär:")
    matrix = [
        tuple(mine - theirs for mine, theirs in zip(*rows, strict=True))
        for rows in zip(linkage.stiffness, linkage.geometric, strict=True)
    ]
    for row, coordinate in zip(matrix, on.coordinates, strict=True):
        sheet.write(f"∂Π/∂{coordinate.name} =", on.total(list(zip(row, on.coordinates, strict=True))), "= 0")
    return matrix


def _determinant(on: Deflected, found: LinkageRoots, matrix: Sequence[Row]) -> None:
    sheet, hand = on.sheet, on.hand
    sheet.step("Characteristic equation", "Eigenwertgleichung")
    if len(matrix) > 1:
        sheet.say(
            "A solution other than zero needs a determinant of zero:", "Nichttriviale Lösungen erfordern det = 0:"
        )
        sheet.matrix([[hand(entry) for entry in row] for row in matrix])
        sheet.say("Without the factors that cannot vanish:", "Ohne die Faktoren, die nicht null werden können:")
    else:
        free = hand.text(on.coordinates[0])
        sheet.say(
            f"With {free} = 0 the system stays as it is. A deflected position therefore needs:",
            f"Für {free} = 0 bleibt das System in der Ausgangslage. Eine ausgelenkte Lage erfordert also:",
        )
    sheet.write(product_of([_by_powers(on, factor) for factor in found.factors[: len(on.linkage.factors)]]), "= 0")


def _struts(on: Deflected, found: LinkageRoots) -> None:
    """Write Euler's condition for each pin-ended bar that the growing loads bring to it."""
    reached = {root.strut for root in found.roots}
    for number, (bar, load) in enumerate(each for each in on.linkage.struts if each[0] in reached):
        if not number:
            on.sheet.step("Buckling of a pin-ended bar", "Knicken eines Pendelstabes")
        name = on.names.bars[bar]
        on.sheet.say(
            f"Bar {name} is pin-ended. It buckles when its compression reaches the load of Euler's case 2:",
            f"Stab {name} ist ein Pendelstab. Er knickt, wenn seine Druckkraft die Eulerlast (Eulerfall 2) erreicht:",
        )
        on.sheet.write(on.hand(on.linkage.compression[bar]), "=", on.hand(load))


def _by_powers(on: Deflected, polynomial: Expr) -> Formula:
    """Return a polynomial by powers of the unknown. If that is too long to read, its coefficients become numbers."""
    unknown, alphabet = on.system.unknown, on.system.alphabet
    shares = {power: share for (power,), share in sympy.Poly(polynomial, unknown).terms()}
    written = Formula("sum", *(on.hand(tidy(share) * unknown**power) for power, share in shares.items()))
    if len(on.sheet.text_of(written)) <= _LONGEST_FORMULA:
        return written
    on.sheet.say(
        "The equation is long, so here it stands in numbers, in the units given:",
        "Wegen ihrer Länge steht die Gleichung hier in Zahlen, in den gegebenen Einheiten:",
    )
    unit, highest = alphabet.units.scale(on.system.dimension), max(shares)
    numbers = {
        power: alphabet.value(share / shares[highest]) / unit ** (highest - power) for power, share in shares.items()
    }
    return on.total(
        [(sympy.Float(number) if power < highest else sympy.S.One, unknown**power) for power, number in numbers.items()]
    )


def _roots(on: Deflected, found: LinkageRoots, matrix: Sequence[Row]) -> None:
    sheet, hand, system, several = on.sheet, on.hand, on.system, len(found.roots) > 1
    sheet.step("Buckling load", "Knicklast")
    names = [critical_name(hand, system, number * several) for number in range(1, len(found.roots) + 1)]
    for name, root in zip(names, found.roots, strict=True):
        if root.formula is None or len(hand.text(root.formula)) > _LONGEST_FORMULA:
            sheet.state(name, root.value, system.dimension)
            continue
        number, rest = root.formula.as_independent(*root.formula.free_symbols, as_Add=False)
        if number.is_Rational or number.is_Float or number.has(sympy.pi):
            sheet.show(name, hand(root.formula), root.value, system.dimension)
        else:
            sheet.write(f"{name} =", hand(root.formula))
            sheet.show(name, hand(sympy.Float(system.alphabet.value(number)) * rest), root.value, system.dimension)
    if several:
        sheet.say(f"The lowest value, {names[0]}, governs.", f"Maßgebend ist der kleinste Wert, {names[0]}.")
    rows: list[list[Cell]] = [
        [hand(Symbol(name)), *shape]
        for name, root in zip(names, found.roots, strict=True)
        if root.strut is None and len(matrix) > 1
        for shape in _modes(on, matrix, root)
    ]
    if rows:
        sheet.step("Buckling modes", "Knickfiguren")
        sheet.say(
            "Put back into the equations, each root gives its mode, up to a factor:",
            "In die Gleichungen eingesetzt, liefert jeder Eigenwert seine Knickfigur, bis auf einen Faktor:",
        )
        sheet.table([(say("root", "Eigenwert"), None), *((each.name, NUMBER) for each in on.coordinates)], rows)


def _modes(on: Deflected, matrix: Sequence[Row], root: Root) -> list[list[float]]:
    at_root = {on.system.unknown: root.value}
    values = np.array(
        [[float(value_of(entry, on.system.alphabet.values | at_root)) for entry in row] for row in matrix]
    )
    shapes = np.linalg.svd(values)[2][-root.times :]
    largest = np.abs(shapes).max(axis=1, keepdims=True)
    first = (np.abs(shapes) > (1 - _ROUNDING) * largest).argmax(axis=1)
    shapes = shapes / shapes[np.arange(len(shapes)), first, None]
    return list(np.where(np.abs(shapes) > _ROUNDING, shapes, 0).tolist())


def _confirm(on: Deflected) -> None:
    on.sheet.step("Check by the energy method", "Kontrolle mit der Energiemethode")
    _potential(on)
    on.sheet.say("That leads to the same characteristic equation.", "Das führt auf dieselbe Eigenwertgleichung.")


def explain_linkage(sheet: Worksheet, found: LinkageRoots, names: Names) -> None:
    on, matrix = Deflected(opened(sheet, found.system), found.system, found.linkage, names), list[Row]()
    if set(found.linkage.compression) - {sympy.S.Zero} != {found.system.unknown}:
        on.show_compressions()
    if on.coordinates:
        on.show_position()
        if on.bodies:
            on.show_equilibrium(on.bodies)
        else:
            sheet.step("Energy method", "Energiemethode")
        matrix = list(on.bodies.matrix) if on.bodies else _potential(on)
    if found.linkage.factors:
        _determinant(on, found, matrix)
    _struts(on, found)
    _roots(on, found, matrix)
    if on.bodies and found.linkage.factors:
        _confirm(on)
