"""An answer typed in LaTeX, or in an editor that sends it, as plain text."""

import re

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
_TOKEN = re.compile(r"\\[dt]?frac|.", re.DOTALL)


def plain_text(latex: str) -> str:
    for pattern, replacement in _REPLACED.items():
        latex = re.sub(pattern, replacement, latex)
    tokens, text = _TOKEN.findall(latex)[::-1], ""
    while tokens:
        text += _next_part(tokens)
    return text


def _next_part(tokens: list[str]) -> str:
    """Takes a character, a group or a fraction from the end of the list."""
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
