"""Draws an exercise's figure, with numbers or in symbols."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, islice
from xml.etree.ElementTree import fromstring

from schemas.wire import quantity
from schemas.wire.formulas.reading import check_name, read_symbol
from schemas.wire.formulas.symbols import MAX_SYMBOLS, Symbol, Symbols
from schemas.wire.formulas.tree import Tree, negated, operation
from schemas.wire.quantity import Notation, Unreadable
from schemas.wire.symbolic import expressed_in
from schemas.wire.units import ANY, LENGTH, Dimension
from service.calculations.core.calculation import AnySolved
from service.calculations.core.in_symbols import solved_nearby
from service.grading.givens import givens
from service.reports.drawing.canvas import with_notes
from service.reports.printer import Printer
from service.reports.typesetting.formula import Style
from service.reports.typesetting.typed import in_symbols

_NUDGE = 1e-7  # It separates sizes that are equal by chance, as a and l − a may be, and shows in no number.
_MULTIPLES = 2, 3, 4
_MOST_LENGTHS = 20


def _labels(solved: AnySolved, printer: Printer) -> tuple[tuple[float, Dimension, str], ...]:
    """Return the labels that a figure may use, the simplest first.

    They are the symbols, their multiples, the problem's formulas, and the distances between those.
    """
    symbols = solved.request.symbols
    sizes: list[tuple[float, Dimension, Tree]] = [(each.value, each.dimension, name) for name, each in symbols.items()]
    sizes += [
        (n * value, its, operation("product", Fraction(n), name)) for n in _MULTIPLES for value, its, name in sizes
    ]
    given = list(dict.fromkeys((float(each), each.dimension, each.formula) for each in expressed_in(solved.request)))
    given = [(value, its, tree) if value >= 0 else (-value, its, negated(tree)) for value, its, tree in given]
    lengths = sorted(islice((each for each in given if each[1] is LENGTH), _MOST_LENGTHS), key=lambda each: -each[0])
    for (longer, _, first), (shorter, _, second) in combinations(lengths, 2):
        given.append((longer - shorter, LENGTH, operation("sum", first, negated(second))))
        given.append((longer + shorter, LENGTH, operation("sum", first, second)))
    style = Style(printer, latex=False, numbers=False)
    return tuple((value, its, in_symbols(tree, symbols).written(style)) for value, its, tree in sizes + given)


def figure_of(solved: AnySolved, notation: Notation, with_symbols: bool) -> str:
    if with_symbols and solved.request.symbols:
        solved = solved_nearby(solved, _NUDGE) or solved
        notation = replace(notation, labels=_labels(solved, Printer(notation)))
    assert solved.calculation.sketch is not None
    sketch = solved.calculation.sketch(replace(solved.request, notation=notation), solved.outcome.run)
    twists = solved.calculation.name.startswith(("beam/", "space/", "frame/design", "frame/size"))
    return with_notes(sketch, givens(Printer(notation), solved.request, twists))


def texts_in(figure: str) -> list[str]:
    """Return the figure's labels and notes, with an underscore before each subscript."""
    return [
        (text.text or "") + "".join("_" * (part.get("dy") == "3") + (part.text or "") for part in text)
        for text in fromstring(figure).iterfind(".//{*}text")
    ]


def constants_shown(solved: AnySolved) -> Symbols:
    """Return the letters that the figure in symbols gives a value for, as in "EI = 500 kN·m²", beside its symbols."""
    notation, symbols = Notation(solved.units, "."), solved.request.symbols
    values = defaultdict[str, set[str]](set)
    for text in texts_in(figure_of(solved, notation, with_symbols=True)):
        name, sign, value = text.removesuffix(";").partition(" = ")
        values[name] |= {value} if sign else set()
    constants: dict[str, Symbol] = {}
    for name, (value, *others) in filter(lambda item: item[1], values.items()):
        with suppress(Unreadable):
            check_name(name, [*symbols, *constants])
            typed = quantity.read(value, ANY, notation)
            if not others and len(symbols) + len(constants) < MAX_SYMBOLS:
                # As a formula with no symbol in it, it stays as it is when the symbols are varied.
                formula = operation("product", Fraction(typed.number), *[typed.unit] if typed.unit else [])
                constants[name] = replace(read_symbol(value, {}, notation), formula=formula)
    return constants
