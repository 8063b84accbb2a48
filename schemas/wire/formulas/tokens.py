"""Splits a formula into numbers, names, units and signs. Names may follow each other directly, as in 2cl."""

import re
from collections import Counter
from collections.abc import Callable, Collection
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from schemas.wire.faults import quote
from schemas.wire.formulas.symbols import FUNCTIONS, spelling
from schemas.wire.formulas.tree import PI, Tree, operation
from schemas.wire.language import say
from schemas.wire.quantity import Notation, Unreadable, plain_digits
from schemas.wire.units import ATOMS, FROM_SUPERSCRIPTS, Unit, atoms_of

Choose = Callable[[int], int]  # Given a number of possible readings, returns the index of one.


class Token(NamedTuple):
    kind: str  # "number", "name", "unit", "function", or a sign itself
    tree: Tree = ""  # For a function, this is its name.


_SIGNS = str.maketrans(
    dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("×·⋅∙•∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("[{", "(")
    | dict.fromkeys("]}", ")")
    | {"√": " sqrt ", "∛": " cbrt ", "½": "(1/2)", "¼": "(1/4)", "¾": "(3/4)", "⅓": "(1/3)", "⅔": "(2/3)"}
)
_RAISED = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_FUNCTION_OF_DIGITS = re.compile(rf"({'|'.join(FUNCTIONS)})(?=[0-9])")
_TOKEN = re.compile(
    r"\s*(?:(?P<digits>(?:[0-9]+|(?=\.[0-9]))(?:[.,][0-9]+| [0-9]{3}(?![0-9]))*(?:\.(?![0-9]))?)"
    r"(?P<exponent>[eE][-+]?[0-9]{1,3}(?![0-9]))?(?: ?(?P<share>[%‰]|°(?![CF])))?"
    r"|(?P<word>°[CF]|[^\W\d_]\w*)|(?P<sign>\*\*|[-+*/^(),;|°∜]))"
)
FOURTH_ROOT = "∜"  # It is only a sign, so that it takes no name away from the symbols.
_MOST_CUTS = 4
_LARGEST_NUMBER = 10**300


def _unit(atom: str) -> Unit:
    return Unit(*ATOMS[atom], atom)


class Vocabulary:
    """The names that a formula may use.

    A student's formula is read `leniently`: in any letter case, and with units anywhere. In a request a unit must
    follow a number, or a symbol N that was never defined would pass for a newton.
    """

    def __init__(self, names: Collection[str], leniently: bool = False) -> None:
        self.names, self.leniently = names, leniently
        symbols = {spelling(name): Token("name", name) for name in names}
        functions = {word: Token("function", name) for word, name in FUNCTIONS.items()}
        self.known = functions | {"pi": Token("name", PI)} | symbols
        lowered = Counter(word.lower() for word in self.known)
        self.any_case = {word.lower(): token for word, token in self.known.items() if lowered[word.lower()] == 1}
        self.stiffnesses = {word[:2] for word in symbols if re.match("[EG][A-Z]", word) and word[0] not in symbols}

    def joined(self, text: str) -> str:
        """Return the text with E·I joined into the symbol EI, unless E is a symbol itself."""
        for first, second in map(tuple, self.stiffnesses):
            text = re.sub(rf"{first}[\s*]+{second}", first + second, text)
        return text

    def read(self, word: str, after_number: bool, choose: Choose) -> list[Token]:
        """Return the tokens of one word. The name of a symbol takes precedence over that of a unit."""
        cuts = _cuts(spelling(word), self.known)
        if not cuts and word == "x":
            return [Token("*")]
        if not cuts and (atoms := atoms_of(word)) and (after_number or self.leniently):
            # K may be a kelvin, or the symbol k in the other letter case.
            may_be_symbol = self.leniently and word == "K" and "k" in self.any_case
            return (
                [self.any_case["k"]]
                if may_be_symbol and not choose(2)
                else [Token("unit", _unit(each)) for each in atoms]
            )
        if not cuts and self.leniently:
            cuts = _cuts(spelling(word).lower(), self.any_case)
        if not cuts:
            known = (
                say(f"The symbols are: {', '.join(self.names)}.", f"Die Symbole sind: {', '.join(self.names)}.")
                if self.names
                else say("No symbols are given.", "Es sind keine Symbole gegeben.")
            )
            raise Unreadable(
                "unknown_name",
                say(
                    f"{quote(word)} is not a symbol or a function. {known}",
                    f"{quote(word)} ist kein Symbol und keine Funktion. {known}",
                ),
            )
        return list(cuts[choose(len(cuts))])


def _cuts(word: str, known: dict[str, Token]) -> list[tuple[Token, ...]]:
    """Return the ways to split a word into known names, those with the fewest pieces first."""
    longest = max(map(len, known))

    @cache
    def after(start: int) -> list[tuple[Token, ...]]:
        if start == len(word):
            return [()]
        ends = (end for end in range(start + 1, min(start + longest, len(word)) + 1) if word[start:end] in known)
        return sorted(((known[word[start:end]], *rest) for end in ends for rest in after(end)), key=len)[:_MOST_CUTS]

    for start in reversed(range(len(word))):  # Working from the end keeps the recursion shallow for a long word.
        after(start)
    return after(0)


def tokens_of(text: str, vocabulary: Vocabulary, notation: Notation, choose: Choose) -> list[Token]:
    text = _RAISED.sub(lambda raised: f"^({raised[0].translate(FROM_SUPERSCRIPTS)})", text.translate(_SIGNS))
    text = vocabulary.joined(_FUNCTION_OF_DIGITS.sub(r"\1 ", " ".join(text.split())))
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        if not (match := _TOKEN.match(text, position)):
            raise Unreadable(
                "no_formula",
                say(
                    f"A formula has no place for {quote(text[position:].lstrip()[0])}.",
                    f"In einer Formel ist kein Platz für {quote(text[position:].lstrip()[0])}.",
                ),
            )
        position = match.end()
        if match["digits"]:
            if match["exponent"] and match["exponent"] in vocabulary.known:  # 2e1 then means twice the symbol e1.
                position = match.end("digits")
                tokens.append(_number(match["digits"], "", None, notation))
            else:
                tokens.append(_number(match["digits"], match["exponent"] or "", match["share"], notation))
        elif match["word"]:
            tokens += vocabulary.read(match["word"], _ends_in_quantity(tokens), choose)
        elif match["sign"] == "∜":
            tokens.append(Token("function", FOURTH_ROOT))
        elif match["sign"] == "°":
            tokens.append(Token("unit", _unit("°")))
        else:
            tokens.append(Token({"**": "^", ";": ","}.get(match["sign"], match["sign"])))
    return tokens


def _number(digits: str, exponent: str, share: str | None, notation: Notation) -> Token:
    number = Fraction(plain_digits(digits, notation) + exponent)
    if number > _LARGEST_NUMBER:
        raise Unreadable(
            "not_finite",
            say("A number in the formula is too large.", "Eine Zahl in der Formel ist zu groß."),
        )
    return Token("number", operation("product", number, _unit(share)) if share else number)


def _ends_in_quantity(tokens: list[Token]) -> bool:
    """Return whether a unit may come next: after a number, or as a further part of a unit such as kN/m."""
    if tokens and tokens[-1].kind in ("number", "unit", ")"):
        return True
    return next((token.kind for token in reversed(tokens) if token.kind in ("name", "unit")), "") == "unit"
