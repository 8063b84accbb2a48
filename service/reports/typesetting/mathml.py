"""Converts a step to HTML with MathML, which browsers show without a library."""

import html
import re
from collections.abc import Iterable
from functools import lru_cache
from xml.etree.ElementTree import Element, SubElement, tostring

from latex2mathml.converter import convert_to_element

from service.reports.typesetting.breaking import breakable
from service.reports.typesetting.formula import IN_TEXT
from service.reports.typesetting.subscripts import with_subscripts
from service.solvers.numerics import budget

_LONGEST_REMEMBERED = 600  # In characters of LaTeX. It bounds the cache to some tens of MiB.
_BARS = "¯", "‾", "―"  # Without a mathematical font these all but vanish over a letter, so page.css draws them.
_PRIMES = "′", "″", "′′′", "′′′′"
_TEXT = re.compile(r"\\text\{((?:\\.|[^\\}])*)\}")
_ESCAPES = re.compile("|".join(map(re.escape, IN_TEXT.values())))
_UNESCAPED = {escape: character for character, escape in IN_TEXT.items()}


def to_mathml(lines: Iterable[tuple[str, str]], for_page: bool = False) -> str:
    """Return a step's markup. `lines` are pairs of plain text and, where the line is a formula, its LaTeX."""
    parts = []
    for text, latex in lines:
        budget.check()
        convert = _remembered_markup if len(latex) <= _LONGEST_REMEMBERED else _markup
        parts.append(convert(latex, for_page) if latex else f"<p>{with_subscripts(text)}</p>")
    return f'<div xmlns="http://www.w3.org/1999/xhtml">{"".join(parts)}</div>'


def _markup(latex: str, for_page: bool) -> str:
    line = breakable(_formula(latex))
    for element in [*line.iter()] if for_page else ():
        if element.tag in ("msqrt", "mroot"):
            _leave_to_style(element)
        elif element.tag == "mover" and element[1].text in _BARS:
            element.tag, element.attrib, element[1].attrib = "mrow", {"class": "barred"}, {"class": "spoken"}
    return tostring(line, encoding="unicode")


def _leave_to_style(root: Element) -> None:
    """Turn a root into a row whose sign page.css draws. Without a mathematical font, a browser draws none that fits."""
    inside = list(root)
    root.clear()
    if root.tag == "mroot":
        SubElement(root, "msup", {"class": "degree"}).extend([Element("mspace"), inside.pop()])
    root.tag = "mrow"
    SubElement(root, "mtext", {"class": "spoken"}).text = "√"
    SubElement(root, "mrow", {"class": "root"}).extend(inside)


# Converting is half of a page's work, and most lines stay the same from one edit in the workbench to the next.
_remembered_markup = lru_cache(maxsize=4096)(_markup)


def _formula(latex: str) -> Element:
    # The converter neither unescapes nor guards text, so users' words go around it.
    words: list[str] = []

    def set_aside(text: str) -> str:
        words.append(text)
        return rf"\text{{{len(words) - 1}}}"

    def unescaped(match: re.Match[str]) -> str:
        return set_aside(_ESCAPES.sub(lambda escape: _UNESCAPED[escape[0]], match[1]))

    upright = re.sub(r"\\mathrm\{([A-Za-z])\}", r"\\text{\1}", latex)  # The converter would slant a single letter.
    # A prime is drawn raised already, and all but vanishes as a superscript.
    primed = re.sub("'{1,4}", lambda marks: set_aside(_PRIMES[len(marks[0]) - 1]), _TEXT.sub(unescaped, upright))
    math: Element = convert_to_element(primed, display="block")
    for element in math.iter():
        if element.tag == "mtext" and element.text and element.text.isdigit():
            element.text = words[int(element.text)]
        elif element.text:
            element.text = html.unescape(element.text)
            if element.text in (",", "/"):
                element.attrib |= {"lspace": "0", "rspace": "0"}
    return math
