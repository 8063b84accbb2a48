"""Converts an answer typed in LaTeX, or in an editor that sends it, to plain text."""

import re

from schemas.wire.formulas.grammar import MAX_NESTING
from schemas.wire.quantity import Unreadable

_REPLACED = {
    r"\\(?:math(?:rm|it|sf|bf)|text(?:rm|normal|it)?|operatorname|mbox|rm|left|right|displaystyle)(?![a-z])\s*": "",
    r"\$|\\[()\[\]]|\\!": "",
    r"\^\s*\{?\\circ\}?|\\degree": "°",
    r"\\times|\\cdot": "*",
    r"\\[,;: ]|\\q?quad|~": " ",
    r"\\mu\s*": "µ",
    r"\\pi": "π",
    r"\\%": "%",
    r"\\approx|\\simeq|\\sim": "≈",
    r"\\geq?(?![a-z])": "≥",
    r"\\varnothing|\\emptyset": "Ø",
}
_COMMAND = re.compile(r"\\[A-Za-z]+|.", re.DOTALL)
_TOKEN = re.compile(r"\\[dt]?frac|.", re.DOTALL)


def is_latex(text: str) -> bool:
    return "\\" in text or "{" in text or "$" in text


def plain_text(latex: str) -> str:
    for pattern, replacement in _REPLACED.items():
        latex = re.sub(pattern, replacement, latex)
    tokens, text = _TOKEN.findall(latex)[::-1], ""
    while tokens:
        text += _next_part(tokens)
    return text


def _next_part(tokens: list[str]) -> str:
    """Take a character, a group or a fraction from the end of the list, and return it as text."""
    token = tokens.pop() if tokens else ""
    if token == "{":
        text = ""
        while tokens and tokens[-1] != "}":
            text += _next_part(tokens)
        del tokens[-1:]
        return text
    if token.endswith("frac"):
        # The space keeps 40\frac{1}{2} from becoming 401/2.
        return f" {_argument(tokens)}/{_argument(tokens)}"
    return token


def _argument(tokens: list[str]) -> str:
    while tokens[-1:] == [" "]:
        tokens.pop()
    text = _next_part(tokens).strip()
    return f"({text})" if "/" in text else text


def formula_text(latex: str) -> str:
    """Return a formula in LaTeX as plain text, with brackets around every fraction, root and exponent."""
    latex = re.sub(r"\\[Bb]igg?[lr]?(?![a-z])|\\(?:left|right)\.", "", latex).replace("{,}", ",").replace(r"\div", "/")
    latex = re.sub(r"\\([{}])", lambda brace: "()"[brace[1] == "}"], latex)
    for pattern, replacement in _REPLACED.items():
        latex = re.sub(pattern, replacement, latex)
    tokens, text = _COMMAND.findall(latex)[::-1], ""
    while tokens:
        text += _formula_part(tokens, 0)
    return text


def _formula_part(tokens: list[str], depth: int) -> str:
    def argument() -> str:
        while tokens[-1:] == [" "]:
            tokens.pop()
        return _formula_part(tokens, depth + 1)

    def up_to(closing: str) -> str:
        text = ""
        while tokens and tokens[-1] != closing:
            text += _formula_part(tokens, depth + 1)
        del tokens[-1:]
        return text

    if depth > 2 * MAX_NESTING:
        raise Unreadable("too_long", "")
    token = tokens.pop() if tokens else ""
    if token == "{":
        return up_to("}")
    if token.endswith("frac"):
        return f"(({argument()})/({argument()}))"
    if token == r"\sqrt":
        degree = up_to("]")[1:] if tokens[-1:] == ["["] else "2"
        return f" sqrt({argument()})" if degree == "2" else f"(({argument()})^(1/({degree})))"
    if token in ("^", "_") and tokens[-1:] == ["{"]:
        return f"^({argument()})" if token == "^" else "_" + argument().replace(" ", "") + " "
    # \alpha and \sin are read by their names.
    return {"ell": "l"}.get(token[1:], token[1:]) if len(token) > 1 else token
