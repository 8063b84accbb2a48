"""How a derivation names what it seeks: a column's compression, a frame's one load, or else the load factor."""

from collections.abc import Iterable
from dataclasses import replace

import sympy
from sympy import Expr, S

from service.reports.by_hand.alphabet import Hand
from service.reports.by_hand.systems import FACTOR, System
from service.reports.typesetting.worksheet import Worksheet


def in_the_one_load(system: System, forces: Iterable[Expr]) -> System:
    """Return the frame with a load as its unknown, where all of these forces that grow are multiples of that load."""
    alphabet, factor = system.alphabet, system.unknown
    scaled = [each.diff(factor) for each in forces if each.has(factor)]
    fixed = sympy.Tuple(*(each.xreplace({factor: S.Zero}) for each in system.quantities()), *alphabet.meanings.values())
    loads = [
        symbol
        for symbol in system.symbols()
        if symbol.is_positive and alphabet.dimensions[symbol.name].powers.force and not fixed.has(symbol)
        if not any(sympy.expand(each / symbol).has(symbol) for each in scaled)
    ]
    if len(loads) != 1:
        return system
    (load,), dimension = loads, alphabet.dimensions[loads[0].name]
    given = alphabet.value(load)
    unknown = alphabet.usual("q" if dimension.powers.length < 0 else "F", given * system.critical, dimension)
    changed = system.with_loads({factor: S.One, load: unknown})
    return replace(changed, unknown=unknown, users_name=alphabet.users_name(load), given_load=given)


def critical_name(hand: Hand, system: System, number: int | None = None) -> str:
    """Return the name of the unknown's critical value, or of its root with this number."""
    name = hand.label(system.unknown)
    return f"{name}{',' if '_' in name else '_'}k{number or ''}"


def opened(sheet: Worksheet, system: System) -> Hand:
    """Write what is given and what is sought, and return the hand that writes the rest."""
    hand = Hand(sheet, system.alphabet, system.symbols())
    if system.users_name:
        sheet.letters.adopt(system.unknown.name, system.users_name)
    hand.open()
    if system.given_load:
        sheet.state(system.unknown.name, system.given_load, system.dimension)
    name, forces = hand.text(system.unknown), {bar.compression for bar in system.bars}
    if system.unknown.name == FACTOR:
        sheet.say(
            f"The factor {name} scales the loads. Its critical value is sought.",
            f"Der Faktor {name} steigert die Lasten. Gesucht ist sein kritischer Wert.",
        )
    elif None in forces or forces == {system.unknown}:
        sheet.say(
            f"The critical value of the load {name} is sought.", f"Gesucht ist der kritische Wert der Last {name}."
        )
    else:
        sheet.say(
            f"{name} is the largest compression. Its critical value is sought.",
            f"{name} ist die größte Druckkraft. Gesucht ist ihr kritischer Wert.",
        )
    return hand
