"""The grammar of formulas.

    sum     = product {("+" | "-") product}
    product = factor {["*" | "/"] factor}
    factor  = ("+" | "-") factor | atom ["^" factor]
    atom    = number | name | unit | "(" sum ")" | "|" sum "|" | function ["^" factor] argument

People leave open how far a divisor or a function's argument reaches, as in EI/4l² or sin αl. So a text has a list of
readings, among which its dimensions must decide.
"""

from fractions import Fraction

from schemas.wire.formulas.tokens import FOURTH_ROOT, Choose, Token, Vocabulary, tokens_of
from schemas.wire.formulas.tree import TRANSCENDENTAL, Tree, operation
from schemas.wire.language import say
from schemas.wire.quantity import Notation, Unreadable

MAX_ANSWER_LENGTH = 1000  # The limit on what a student types, and so also on a formula that Knick gives.
MAX_NESTING = 20
_GERMAN_KINDS = {"number": "einer Zahl", "name": "einem Namen", "unit": "einer Einheit", "function": "einer Funktion"}
MOST_READINGS = 64
_END = Token("end")
_STARTS = "number", "name", "unit", "function", "("


def readings(text: str, vocabulary: Vocabulary, notation: Notation) -> list[tuple[int, Tree]]:
    """Return each way to read the text, with its number of tokens."""
    found: list[tuple[int, Tree]] = []
    errors: list[Unreadable] = []
    untried: list[list[int]] = [[]]
    while untried:
        if len(found) + len(errors) == MOST_READINGS:
            raise Unreadable(
                "two_ways",
                say(
                    "The formula can be read in too many ways. Write its signs and brackets out.",
                    "Die Formel lässt sich auf zu viele Arten lesen. Schreiben Sie Rechenzeichen und Klammern aus.",
                ),
            )
        choose = _following(untried.pop(), untried)
        try:
            tokens = tokens_of(text, vocabulary, notation, choose)
            found.append((len(tokens), _Parser(tokens, choose).whole()))
        except Unreadable as error:
            errors.append(error)
    if not found:
        raise errors[0]
    return found


def _following(choices: list[int], untried: list[list[int]]) -> Choose:
    """Return a chooser that repeats these choices.

    At each further choice it takes the first reading, and adds the others to `untried`.
    """
    made: list[int] = []

    def choose(count: int) -> int:
        if count == 1:
            return 0
        if len(made) >= len(choices):
            untried.extend([*made, other] for other in range(1, count))
        made.append(choices[len(made)] if len(made) < len(choices) else 0)
        return made[-1]

    return choose


def _product(factors: list[Tree]) -> Tree:
    return factors[0] if len(factors) == 1 else operation("product", *factors)


class _Parser:
    def __init__(self, tokens: list[Token], choose: Choose) -> None:
        self.rest, self.choose, self.depth = [_END, *reversed(tokens)], choose, 0

    @property
    def next(self) -> str:
        return self.rest[-1].kind

    def take(self, *kinds: str) -> Token | None:
        return self.rest.pop() if self.next in kinds else None

    def expect(self, kind: str) -> None:
        if not self.take(kind):
            wanted = say("a sign", "ein Rechenzeichen") if kind == "end" else repr(kind)
            raise Unreadable(
                "no_formula",
                say(
                    f"Expected {wanted} {self._place()}. Check the brackets.",
                    f"Es fehlt {wanted} {self._place()}. Prüfen Sie die Klammern.",
                ),
            )

    def _place(self) -> str:
        if self.next == "end":
            return say("at the end", "am Ende")
        if self.next.isalpha():
            return say(f"before a {self.next}", f"vor {_GERMAN_KINDS[self.next]}")
        return say(f"at {self.next!r}", f"bei {self.next!r}")

    def whole(self) -> Tree:
        tree = self.sum()
        self.expect("end")
        return tree

    def sum(self) -> Tree:
        terms = [self.product()]
        while sign := self.take("+", "-"):
            terms.append(operation("negative", self.product()) if sign.kind == "-" else self.product())
        return terms[0] if len(terms) == 1 else operation("sum", *terms)

    def product(self) -> Tree:
        factors = [self.factor()]
        while True:
            if self.take("/"):
                factors.append(operation("inverse", self.reach(_STARTS)))
            elif self.take("*") or self._touches(_STARTS):
                factors.append(self.factor())
            else:
                return _product(factors)

    def _touches(self, kinds: tuple[str, ...]) -> bool:
        """Return whether a factor follows without an operator.

        A number does not count, because l2 may be meant as l², and 2 1/2 as 2.5.
        """
        return self.next in kinds and self.next != "number"

    def reach(self, kinds: tuple[str, ...]) -> Tree:
        """Read a factor and, in some readings, the factors that follow it without an operator."""
        factors = [self.factor()]
        while self._touches(kinds) and self.choose(2):
            factors.append(self.factor())
        return _product(factors)

    def factor(self) -> Tree:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise Unreadable(
                "too_long",
                say(
                    f"Brackets, signs and powers may be nested at most {MAX_NESTING} deep.",
                    f"Klammern, Vorzeichen und Potenzen dürfen höchstens {MAX_NESTING} Ebenen tief geschachtelt sein.",
                ),
            )
        if sign := self.take("+", "-"):
            tree = operation("negative", self.factor()) if sign.kind == "-" else self.factor()
        else:
            tree = self.atom()
            tree = operation("power", tree, self.factor()) if self.take("^") else tree
        self.depth -= 1
        return tree

    def atom(self) -> Tree:
        if token := self.take("number", "name", "unit"):
            return token.tree
        if token := self.take("function"):
            return self.call(str(token.tree))
        if bracket := self.take("(", "|"):
            inside = self.sum()
            self.expect(")" if bracket.kind == "(" else "|")
            return inside if bracket.kind == "(" else operation("abs", inside)
        raise Unreadable(
            "no_formula",
            say(
                f"Expected a number, a symbol or a bracket {self._place()}.",
                f"Es fehlt eine Zahl, ein Symbol oder eine Klammer {self._place()}.",
            ),
        )

    def call(self, name: str) -> Tree:
        power = self.factor() if self.take("^") else None  # A power of the function, as in sin²x.
        if power == operation("negative", Fraction(1)) and f"a{name}" in TRANSCENDENTAL:
            name, power = f"a{name}", None
        if self.take("("):
            arguments = [self.sum()]
            while name in ("min", "max") and self.take(","):
                arguments.append(self.sum())
            self.expect(")")
        else:
            arguments = [self.bare_argument(name)]
        if name in ("min", "max") and len(arguments) == 1:
            raise Unreadable(
                "no_formula",
                say(
                    f"{name} takes two or more values, with ';' between them.",
                    f"{name} braucht zwei oder mehr Werte, getrennt durch ';'.",
                ),
            )
        called = operation("power", *arguments, Fraction(1, 4)) if name == FOURTH_ROOT else operation(name, *arguments)
        return called if power is None else operation("power", called, power)

    def bare_argument(self, name: str) -> Tree:
        """Read an argument without brackets.

        It ends at the dot in sin αl·cos αl, but may go on in sin α·l or sin αl/2.
        """
        factors = [self.reach(("name", "unit"))]
        while name in TRANSCENDENTAL and self._may_go_on(len(factors)) and self.choose(2):
            divides = self.rest.pop().kind == "/"
            factors.append(operation("inverse", self.factor()) if divides else self.factor())
        return _product(factors)

    def _may_go_on(self, taken: int) -> bool:
        signs = [token.kind for token in self.rest[-2:]]
        return signs == ["number", "/"] or (signs == ["name", "*"] and taken == 1)
