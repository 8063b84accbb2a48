"""Second-order theory for rigid bars on springs with one degree of freedom: the iteration, and its limit."""

import math
from dataclasses import replace

from sympy import S, Symbol

from schemas.wire.units import FORCE, LENGTH, NUMBER
from service.reports.by_hand.alphabet import Hand
from service.reports.by_hand.deflected import Deflected, Names
from service.reports.by_hand.roots import linkage_of
from service.reports.by_hand.systems import System
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.frames.second_order import SecondOrder
from service.solvers.symbolic.algebra import tidy
from service.solvers.symbolic.tolerances import SAME_RESULT
from service.solvers.symbolic.work import NotByHand


def explain_iteration(sheet: Worksheet, system: System, names: Names, run: SecondOrder, count: int) -> None:
    system = system.with_loads({system.unknown: S.One})
    linkage, value = linkage_of(system, by_angle=False), system.alphabet.value
    if len(linkage.coordinates) != 1:
        raise NotByHand
    ((node, way),), ((stiffness,),), ((geometric,),) = linkage.coordinates, linkage.stiffness, linkage.geometric
    first, second = run.first.nodes[node, way], run.second.nodes[node, way]
    if first < 0:  # The displacement counts in the direction in which the loads move the node.
        motion = tuple((-share,) for (share,) in linkage.motion)
        linkage, first, second = (
            replace(linkage, motion=motion, first_order=(-linkage.first_order[0],)),
            -first,
            -second,
        )
    load, ratio = tidy(stiffness * linkage.first_order[0]), tidy(geometric / stiffness)
    if not first or not math.isclose(value(load / stiffness), first, rel_tol=SAME_RESULT) or abs(value(ratio)) >= 1:
        raise NotByHand
    hand = Hand(sheet, system.alphabet, system.symbols())
    on = Deflected(hand, system, linkage, names, loaded=True)
    (coordinate,) = on.coordinates
    hand.open()
    on.show_position()
    if on.bodies and math.isclose(
        value(on.bodies.loads[0] / on.bodies.matrix[0][0]), value(load / (stiffness - geometric)), rel_tol=SAME_RESULT
    ):
        on.show_equilibrium(on.bodies)
    else:
        on.show_compressions()
        sheet.step("Virtual work", "Prinzip der virtuellen Arbeit")
        sheet.say(
            "In a further small displacement, the springs take the work of the loads and of the axial forces:",
            "Bei einer virtuellen Verschiebung nehmen die Federn die Arbeit der Lasten und der Normalkräfte auf:",
        )
        sheet.write(on.total([(stiffness, coordinate), (-geometric, coordinate)]), "=", hand(load))

    name = coordinate.name
    sheet.step("Iteration", "Iteration")
    sheet.say(
        "First-order theory leaves out what the axial forces do on the displacement:",
        "Die Theorie I. Ordnung vernachlässigt die Wirkung der Normalkräfte an der Verschiebung:",
    )
    sheet.show(f"{name}_0", hand(load) / hand(stiffness), first, LENGTH)
    sheet.say(
        "Each further step adds the sideways force that they exert at the last displacement:",
        "Jeder weitere Schritt berücksichtigt die Abtriebskraft aus der letzten Verschiebung:",
    )
    sheet.write(
        "ΔH =",
        on.product(geometric, Symbol(f"{name}_n")),
        f",  {name}_(n+1) =",
        on.total([(load, S.One), (S.One, Symbol("ΔH"))]) / hand(stiffness),
    )
    rows, last = [], 0.0
    for step in range(count + 1):
        added = value(geometric) * last
        last = (value(load) + added) / value(stiffness)
        rows.append((step, added, value(load) + added, last))
    sheet.table([("n", NUMBER), ("ΔH", FORCE), ("ΣH", FORCE), (f"{name}_n", LENGTH)], rows)

    sheet.step("Limit of the iteration", "Grenzwert der Iteration")
    sheet.say(
        "Each increase is the last one times the same number:",
        "Aufeinanderfolgende Zuwächse stehen im festen Verhältnis:",
    )
    sheet.show("r", hand(ratio), value(ratio))
    sheet.say("So the steps sum as a geometric series:", "Die Schritte bilden also eine geometrische Reihe:")
    sheet.line(f"{name} = {name}_0·(1 + r + r² + …) = {name}_0/(1 − r)")
    limit = sheet.show(name, hand(load) / hand(stiffness - geometric), value(load / (stiffness - geometric)), LENGTH)
    if not math.isclose(limit.value, second, rel_tol=SAME_RESULT):
        sheet.say(
            "This keeps the axial forces of first order. The deflection changes them too, and with that:",
            "Hier bleiben die Normalkräfte die der Theorie I. Ordnung. Die Verformung ändert auch sie, und damit wird:",
        )
        sheet.state(name, second, LENGTH)
