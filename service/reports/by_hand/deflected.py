"""Writes the free-body diagram and the equilibrium of rigid bars on springs in a slightly deflected position."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

import sympy
from sympy import Expr, Symbol

from schemas.frames.model import DIRECTIONS, FrameModel
from schemas.wire.language import say
from service.reports.by_hand.alphabet import Hand
from service.reports.by_hand.linkage_picture import draw_deflected
from service.reports.by_hand.systems import System
from service.reports.typesetting.formula import Formula
from service.reports.typesetting.typed import product_of
from service.solvers.symbolic.bodies import Equilibrium, FreeBodies, Labels, free_bodies
from service.solvers.symbolic.linkage import Linkage, Row, Spring
from service.solvers.symbolic.trees import NoFreeBodies

_FORCE = "The force of the spring at {node}:", "Kraft der Feder in {node}:"
_HINGE = "The moment of the spring in the hinge {node}:", "Moment der Feder im Gelenk {node}:"
_SPRINGS = {
    "x": _FORCE,
    "y": _FORCE,
    "rotation": ("The moment of the rotational spring at {node}:", "Moment der Drehfeder in {node}:"),
    "start": _HINGE,
    "end": _HINGE,
    "stretch": ("Bar {bar} stretches, and so acts as a spring:", "Stab {bar} dehnt sich und wirkt daher als Feder:"),
    "bending": (
        "Bar {bar} bends, and acts as a spring with the stiffness that beam theory gives:",
        "Stab {bar} biegt sich und wirkt als Feder, deren Steifigkeit aus der Balkentheorie folgt:",
    ),
    "foundation": ("The resultant of the bedding of bar {bar}:", "Resultierende der Bettung von Stab {bar}:"),
}


@dataclass(frozen=True)
class Names:
    nodes: Sequence[str]
    bars: Sequence[str]
    is_column: bool = False

    @classmethod
    def of_frame(cls, request: FrameModel) -> "Names":
        return cls([node.id for node in request.nodes], [member.id for member in request.members])

    @classmethod
    def of_column(cls, bars: int) -> "Names":
        return cls(ascii_uppercase, [ascii_uppercase[bar : bar + 2] for bar in range(bars)], is_column=True)

    @property
    def subscripts(self) -> Sequence[str]:
        """Return the nodes' names if they can stand in a symbol, and else their numbers."""
        fit = all(re.fullmatch("[A-Z][A-Z0-9]?|[0-9]{1,2}", name) for name in self.nodes)
        return self.nodes if fit else [str(number) for number in range(1, len(self.nodes) + 1)]


class Deflected:
    """The deflected system on a sheet. Its forces are symbols, each defined where it first stands."""

    def __init__(self, hand: Hand, system: System, linkage: Linkage, names: Names, loaded: bool = False) -> None:
        self.sheet, self.hand, self.system, self.linkage, self.names = hand.sheet, hand, system, linkage, names
        letters, is_one = "ww" if names.is_column else "uv", len(linkage.coordinates) == 1
        self.coordinates = [
            Symbol(letters[way] + f"_{names.subscripts[node]}" * (not is_one)) for node, way in linkage.coordinates
        ] or [Symbol("φ")] * len(linkage.stiffness)
        self.forces = [
            Symbol(f"{'M' if spring.turns else 'F'}_c" + str(number) * (len(linkage.springs) > 1))
            for number, spring in enumerate(linkage.springs, 1)
        ]
        self.bodies = self._cut_free(loaded) if self.coordinates else None

    def _cut_free(self, loaded: bool) -> FreeBodies | None:
        system, labels = self.system, Labels(self.coordinates, self.forces, self.names.subscripts)
        try:
            return free_bodies(system.joints, system.bars, self.linkage, labels, system.alphabet.values, loaded)
        except NoFreeBodies:
            return None

    def along(self, row: Row) -> Expr:
        """Return a linear form, with the factor that its shares have in common before it."""
        return sympy.factor_terms(sympy.Add(*(share * each for share, each in zip(row, self.coordinates, strict=True))))

    def product(self, first: Expr, second: Expr) -> Formula:
        """Return a product whose factors stay as they are, so that the reader sees what each stands for."""
        is_negative = first.could_extract_minus_sign() and all(
            term.could_extract_minus_sign() for term in sympy.Add.make_args(first)
        )
        factors = product_of([self.hand(each) for each in (-first if is_negative else first, second) if each != 1])
        return Formula("negative", factors) if is_negative else factors

    def total(self, terms: Sequence[tuple[Expr, Expr]]) -> Formula:
        """Return the sum of these products, in this order."""
        products = [self.product(*term) for term in terms if term[0] != 0]
        return Formula("sum", *products) if products else self.hand(0)

    def show_compressions(self) -> None:
        sheet, forces = self.sheet, self.linkage.compression
        sheet.step("Axial forces", "Normalkräfte")
        sheet.say("First-order theory gives the axial forces.", "Die Normalkräfte folgen aus der Theorie I. Ordnung.")
        if any(bar.line_load[0] * bar.chord[0] + bar.line_load[1] * bar.chord[1] != 0 for bar in self.system.bars):
            sheet.say(
                "Where one varies along its bar, this is its mean.", "Bei veränderlicher Kraft gilt ihr Mittelwert."
            )
        rows = []
        for name, force in zip(self.names.bars, forces, strict=True):
            if force != 0:
                pushes = self.system.alphabet.value(force) >= 0
                kind = say("compression", "Druck") if pushes else say("tension", "Zug")
                rows.append((name, self.hand(force if pushes else -force), kind))
        heads = ("bar", "Stab"), ("force", "Kraft"), ("kind", "Art")
        sheet.table([(say(*head), None) for head in heads], rows)

    def _say_position(self) -> None:
        sheet, hand, linkage = self.sheet, self.hand, self.linkage
        if not linkage.coordinates:
            angle, bar = hand.text(self.coordinates[0]), self.names.bars[linkage.leading_bar(hand.alphabet.values)]
            small = f"sin {angle} ≈ {angle}, cos {angle} ≈ 1"
            return sheet.say(
                f"Bar {bar} has turned through the small angle {angle}, so that {small}.",
                f"Stab {bar} hat sich um den kleinen Winkel {angle} gedreht; es gilt {small}.",
            )
        ways = ("horizontal", "waagerecht"), ("vertical", "senkrecht")
        listed = "; ".join(
            f"{hand.text(symbol)} {say('at', 'in')} {self.names.nodes[node]}"
            + f" ({say(*ways[way])})" * (not self.names.is_column)
            for symbol, (node, way) in zip(self.coordinates, linkage.coordinates, strict=True)
        )
        if len(self.coordinates) == 1:
            return sheet.say(
                f"One small displacement describes the position: {listed}.",
                f"Eine kleine Verschiebung beschreibt die Lage: {listed}.",
            )
        return sheet.say(
            f"These small displacements describe the position: {listed}.",
            f"Diese kleinen Verschiebungen beschreiben die Lage: {listed}.",
        )

    def _say_spring(self, spring: Spring) -> None:
        at_bar = spring.kind not in DIRECTIONS
        node = self.system.bars[spring.index].ends[spring.kind == "end"] if at_bar else spring.index
        names = {"node": self.names.nodes[node], "bar": self.names.bars[spring.index] if at_bar else ""}
        self.sheet.say(*(words.format(**names) for words in _SPRINGS[spring.kind]))

    def show_position(self) -> None:
        sheet = self.sheet
        if self.bodies:
            sheet.step("Free-body diagram of the deflected system", "Freikörperbild der ausgelenkten Lage")
        else:
            sheet.step("The deflected system", "Die ausgelenkte Lage")
        labels = Labels(self.coordinates, self.forces, self.names.subscripts)
        sheet.figure(draw_deflected(self.hand, self.system, self.linkage, labels, self.names.nodes, self.bodies))
        self._say_position()
        for symbol, spring in zip(self.forces, self.linkage.springs, strict=True):
            self._say_spring(spring)
            sheet.write(self.hand(symbol), "=", self.product(spring.stiffness, self.along(spring.travel)))

    def _part(self, bars: Sequence[int]) -> tuple[str, str]:
        """Return the words for the part that is cut free."""
        if len(bars) == len(self.system.bars):
            return "the whole system", "am ganzen System"
        if len(bars) == 1:
            return f"bar {self.names.bars[bars[0]]}", f"am Stab {self.names.bars[bars[0]]}"
        listed = ", ".join(self.names.bars[bar] for bar in sorted(bars))
        return f"the bars {listed}", f"am Teilsystem {listed}"

    def _say_balance(self, equation: Equilibrium) -> None:
        english, german = self._part(equation.bars)
        if equation.about is not None:
            node = self.names.nodes[equation.about]
            self.sheet.say(f"Moments about {node}, on {english}:", f"Momentengleichgewicht um {node} {german}:")
        elif equation.axis == 0:
            self.sheet.say(f"Horizontal forces on {english}:", f"Gleichgewicht der waagerechten Kräfte {german}:")
        else:
            self.sheet.say(f"Vertical forces on {english}:", f"Gleichgewicht der senkrechten Kräfte {german}:")

    def show_equilibrium(self, bodies: FreeBodies) -> None:
        sheet, hand = self.sheet, self.hand
        sheet.step("Equilibrium of the deflected system", "Gleichgewicht in der ausgelenkten Lage")
        if bodies.drops_first_order:
            sheet.say(
                "What the loads cause before the system buckles is in equilibrium already. Only the change counts.",
                "Was die Lasten schon vor dem Knicken bewirken, steht im Gleichgewicht. Es zählt nur die Änderung.",
            )
        for equation in bodies.equations:
            self._say_balance(equation)
            solved = ("  →  ", hand(equation.reaction), "=", hand(equation.result)) if equation.reaction else ()
            sheet.write(self.total(equation.terms), "= 0", *solved)
        if any(equation.reaction for equation in bodies.equations):
            sheet.say("With the reactions and the springs' laws:", "Mit den Reaktionen und den Federgesetzen folgt:")
        else:
            sheet.say("With the law of each spring:", "Mit dem Federgesetz folgt:")
        for row, load in zip(bodies.matrix, bodies.loads, strict=True):
            sign = -1 if load.could_extract_minus_sign() else 1
            terms = [(sign * share, coordinate) for share, coordinate in zip(row, self.coordinates, strict=True)]
            sheet.write(self.total(terms), "=", hand(sign * load))
