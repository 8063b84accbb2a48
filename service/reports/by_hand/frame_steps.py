"""The L-frame, the portal and the cantilever with leaning columns, each derived as one column on springs."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import sympy
from sympy import Expr, S, Symbol

from schemas.wire.units import ROTATIONAL_STIFFNESS
from service.reports.by_hand.alphabet import Hand
from service.reports.by_hand.deflected import Names
from service.reports.by_hand.roots import SpanRoots, span_roots
from service.reports.by_hand.span_steps import derive_spans_on
from service.reports.by_hand.systems import System
from service.reports.by_hand.unknown import opened
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.symbolic.linkage import Joint
from service.solvers.symbolic.one_column import OneColumn, as_one_column, lying
from service.solvers.symbolic.work import NotByHand

_RESTRAINTS = {
    "pinned": (
        "Beam {bar} can turn freely at its far end. It resists a rotation of {node} with:",
        "Der Riegel {bar} ist am anderen Ende gelenkig gelagert. Einer Drehung von {node} widersteht er mit:",
    ),
    "clamped": (
        "Beam {bar} is clamped at its far end. It resists a rotation of {node} with:",
        "Der Riegel {bar} ist am anderen Ende eingespannt. Einer Drehung von {node} widersteht er mit:",
    ),
    "antisymmetric": (
        "Both ends of beam {bar} turn the same way. It resists a rotation of {node} with:",
        "Die Enden des Riegels {bar} drehen sich gleichsinnig. Einer Drehung von {node} widersteht er mit:",
    ),
    "symmetric": (
        "The ends of beam {bar} turn opposite ways. It resists a rotation of {node} with:",
        "Die Enden des Riegels {bar} drehen sich gegensinnig. Einer Drehung von {node} widersteht er mit:",
    ),
    "rigid": (
        "The rigid beam {bar} keeps {node} from turning.",
        "Der starre Riegel {bar} verhindert die Drehung von {node}.",
    ),
    "leaning": (
        "The pin-ended column {bar} tilts as {node} sways. By moments about its foot, it acts as a negative spring:",
        "Die Pendelstütze {bar} neigt sich, wenn {node} ausweicht. Nach dem Momentengleichgewicht um ihren Fußpunkt"
        " wirkt sie wie eine negative Feder:",
    ),
    "cantilever": (
        "The unloaded cantilever {bar} resists a sway of {node} with:",
        "Die unbelastete Kragstütze {bar} widersteht einer Verschiebung von {node} mit:",
    ),
}


class _Substitute:
    """The column that stands for the frame."""

    def __init__(self, frame: System, column: OneColumn, names: Names) -> None:
        self.frame, self.column, self.names, self.meanings = frame, column, names, dict[Symbol, Expr]()
        joints = tuple(self._joint(node) for node in column.ends)
        system = replace(frame, joints=joints, bars=(lying(column, frame.bars[column.bar]),))
        self.found: SpanRoots = span_roots(system, [names.subscripts[node] for node in column.ends])

    def _joint(self, node: int) -> Joint:
        joint, is_head = self.frame.joints[node], node == self.column.ends[1]
        beams = [each for each in self.column.restraints if each.node == node and each.turns]
        spring = joint.springs[2] + sympy.Add(*(each.stiffness for each in beams))
        is_clamped = joint.held[2] or any(each.kind == "rigid" for each in beams)
        if beams and not is_clamped:
            alphabet = self.frame.alphabet
            symbol = alphabet.usual(f"k_{self.names.subscripts[node]}", alphabet.value(spring), ROTATIONAL_STIFFNESS)
            self.meanings[symbol], spring = spring, symbol
        held = True, not (is_head and self.column.sways), is_clamped
        return Joint(
            held, (S.Zero, self.column.lateral_spring if is_head else S.Zero, S.Zero if is_clamped else spring)
        )

    def _say_which(self, sheet: Worksheet) -> None:
        column, name = self.column, self.names.bars[self.column.bar]
        if len(self.frame.bars) == 1:
            return
        if column.twin is None:
            sheet.say(
                f"The members keep their length. Only column {name} bends under compression, so the rest of the frame"
                " acts on it as supports and springs.",
                f"Die Stäbe sind dehnstarr. Nur die Stütze {name} biegt sich unter Druck; der übrige Rahmen wirkt"
                " auf sie wie Lager und Federn.",
            )
            return
        sheet.say(
            f"The members keep their length. Both columns are alike, so it is enough to look at column {name}.",
            f"Die Stäbe sind dehnstarr. Beide Stiele sind gleich; es genügt daher, den Stiel {name} zu betrachten.",
        )
        if column.sways:
            sheet.say("The lowest mode is antisymmetric: the frame sways.", "Die erste Knickfigur ist antimetrisch.")
        else:
            sheet.say("The lowest mode is symmetric, with no sway.", "Die erste Knickfigur ist symmetrisch.")

    def show(self, hand: Hand, figure: str) -> None:
        sheet, column, names = hand.sheet, self.column, self.names
        sheet.step("The frame as one column on springs", "Ersatzstab mit Federn")
        sheet.figure(figure)
        self._say_which(sheet)
        springs = {symbol.name: meaning for symbol, meaning in self.meanings.items()}
        springs |= (
            {f"c_{names.subscripts[column.ends[1]]}": column.lateral_spring} if column.lateral_spring != 0 else {}
        )
        for each in column.restraints:
            where = {"bar": names.bars[each.bar], "node": names.nodes[each.node]}
            sheet.say(*(words.format(**where) for words in _RESTRAINTS[each.kind]))
            name = f"{'k' if each.turns else 'c'}_{names.subscripts[each.node]}"
            if springs.get(name) == each.stiffness and each.turns:
                sheet.show(name, hand(springs.pop(name)), hand.alphabet.value(each.stiffness), ROTATIONAL_STIFFNESS)
            elif springs.get(name) == each.stiffness:
                sheet.write(f"{name} =", hand(springs.pop(name)))
            elif each.stiffness != 0:
                sheet.write(hand(each.stiffness))
        if springs:
            sheet.say(
                "In all, the column's share of the springs is:", "Insgesamt entfallen auf den Ersatzstab die Federn:"
            )
            sheet.side_by_side((hand(Symbol(name)), hand(spring)) for name, spring in springs.items())
        foot, head = (names.nodes[node] for node in column.ends)
        sheet.say(
            f"The column is drawn lying, from its foot {foot} to its head {head}. Its compression is:",
            f"Der Ersatzstab wird liegend gezeichnet, vom Fußpunkt {foot} zum Kopfpunkt {head}. Seine Druckkraft ist:",
        )
        sheet.write("N =", hand(column.compression))


def explain_as_one_column(sheet: Worksheet, frame: System, names: Names, mode: Callable[[], str]) -> None:
    for column in as_one_column(frame.joints, frame.bars, frame.alphabet.values):
        with suppress(NotByHand):
            substitute = _Substitute(frame, column, names)
            break
    else:
        raise NotByHand
    hand = opened(sheet, frame)
    substitute.show(hand, mode())
    derive_spans_on(sheet, hand, substitute.found, substitute.meanings)
