"""Cuts a MathML formula into pieces between which a line can break, since no browser breaks MathML itself."""

from collections.abc import Iterator
from itertools import pairwise, zip_longest
from xml.etree.ElementTree import Element, SubElement

_WIDEST = 36  # In em. A piece of this width fits a sheet of paper, and the workbench's column.
_BRIEF = 46  # In em. On paper, formulas up to this width share a line.
_SHRUNK = 48, 64, 80, 100, 128, 170, 256  # page.css fits a piece of each of these widths into its line.
_RELATIONS, _SIGNS, _OTHERS = ("=", "≤", "≥", "<", ">", "≈", "⇒"), ("+", "−"), ("·", "/")
_OPERATORS = _RELATIONS + _SIGNS + _OTHERS
Row = list[Element]


def breakable(math: Element) -> Element:
    """Return the formula as a span for each side of the equation, with a piece of MathML for each term."""
    is_brief = _width(math) <= _BRIEF and math.find(".//mtable") is None
    line = Element("div", {"class": "formula brief" if is_brief else "formula"})
    for side in _cut_before(list(math[0]), _RELATIONS):
        span = SubElement(line, "span")
        for row in (row for term in _cut_before(side, _SIGNS) for row in _narrowed(term)):
            piece = SubElement(span, "math", xmlns=math.attrib["xmlns"], displaystyle="true")
            if row[0].text in _OPERATORS and (len(line) > 1 or len(span) > 1):
                row[0].set("form", "infix")  # At the start of a piece it would be set as a prefix, with no space.
            SubElement(piece, "mrow").extend(row)
            if (width := _width(piece)) > _WIDEST:  # This is a matrix or a table.
                piece.set("class", f"wide-{next((each for each in _SHRUNK if each >= width), _SHRUNK[-1])}")
            SubElement(span, "wbr")
    return line


def _cut_before(row: Row, signs: tuple[str, ...], in_brackets: bool = False) -> list[Row]:
    """Cut a row before each of these signs, except one that follows another, as the minus in `= −2` does."""
    pieces, depth = [row[:1]], 0
    for before, element in pairwise(row):
        depth += (before.text in ("(", "[")) - (before.text in (")", "]"))
        is_free = (in_brackets or not depth) and before.text not in (*_OPERATORS, "(", ",")
        if element.text in signs and element.tag != "mtext" and is_free:
            pieces.append([])
        pieces[-1].append(element)
    return pieces


def _narrowed(term: Row) -> list[Row]:
    if sum(map(_width, term)) <= _WIDEST:
        return [term]
    terms = _cut_before([part for element in term for part in _opened(element)], _SIGNS, in_brackets=True)
    too_wide = (sum(map(_width, each)) > _WIDEST for each in terms)
    return [row for each, cut in zip(terms, too_wide, strict=True) for row in _cut_before(each, _OTHERS * cut, True)]


def _opened(element: Element) -> Iterator[Element]:
    """Yield the parts of a bracket, fraction or root that is too wide, written on one level."""
    if _width(element) <= _WIDEST - 4 or element.tag not in ("mrow", "mfrac", "msqrt"):
        yield element
        return
    parts: list[Element | str] = list(element)
    if element.tag == "mfrac":
        parts = ["(", element[0], ")", "/", "(", element[1], ")"]
    elif element.tag == "msqrt":
        parts = ["√", "(", *element, ")"]
    for part in parts:
        if isinstance(part, str):
            sign = Element("mo", stretchy="false")
            sign.text = part
            yield sign
        else:
            yield from _opened(part)


def _width(element: Element) -> float:
    """Return an element's width in em, a little more than the widest of the usual maths fonts needs."""
    if element.tag == "mtable":
        columns = zip_longest(*([_width(cell) for cell in row] for row in element), fillvalue=0.0)
        return sum(max(column) + 1 for column in columns)
    inner = [_width(child) for child in element]
    if element.tag in ("mfrac", "mover"):
        return max(inner) + 0.2
    if element.tag in ("msub", "msup", "msubsup"):
        return inner[0] + 0.75 * max(inner[1:])
    spaces = 0.6 * (element.text in _OPERATORS) + (element.tag in ("msqrt", "mroot")) + 0.3 * (element.tag == "mspace")
    return sum(inner) + 0.66 * len(element.text or "") + spaces
