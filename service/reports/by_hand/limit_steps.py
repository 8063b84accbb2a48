"""What a characteristic equation says beyond its lowest root: higher roots, one parameter, and limit cases."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import sympy
from scipy.optimize import brentq
from sympy import Expr, S, Symbol

from schemas.wire.language import in_words
from schemas.wire.units import NUMBER
from service.reports.by_hand.alphabet import Hand
from service.reports.by_hand.roots import SpanRoots, at_load, in_alpha, plain_number
from service.reports.typesetting.formula import Given
from service.reports.typesetting.typed import product_of
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.numerics.arrays import Array
from service.solvers.symbolic.algebra import factors_of, matrices, value_of
from service.solvers.symbolic.characteristic import by_waves, leading_span, load_at, tangent_form
from service.solvers.symbolic.cut_free import Span, Station

_ROOTS_SHOWN = 3
_MOST_SPRINGS, _MOST_TERMS = 2, 20  # The limits on an equation whose limit cases are worked out.
_LONGEST_EQUATION = 160  # characters
_GRID = np.linspace(0.02, 1, 1500) + 1e-4 / math.pi  # In shares of the largest α·l. No simple root lies on this grid.
_LARGEST_ANGLE = 4.6 * math.pi
_USUAL_PARAMETERS = 0.01, 0.1, 1.0, 10.0
_EULER_CASES = {"fixed-free": 1, "pinned-pinned": 2, "fixed-pinned": 3, "fixed-fixed": 4}


def _roots(functions: Sequence[Callable[[Array], Array]]) -> list[float]:
    """Return where any of these functions of α·l changes its sign, ascending."""
    angles, roots = _LARGEST_ANGLE * _GRID, []
    for function in functions:
        signs = np.sign(function(angles))
        for index in np.flatnonzero(signs[:-1] * signs[1:] < 0)[:_ROOTS_SHOWN].tolist():
            roots.append(brentq(lambda at, of=function: float(of(np.array(at))), angles[index], angles[index + 1]))
    return sorted(roots)


def _parts(polynomial: Expr, *holding: Symbol) -> list[Expr]:
    """Return its factors that can vanish and have one of these symbols."""
    factors = (each.as_expr() for each in factors_of(matrices([[polynomial]])[0].to_list_flat()[0].numer))
    return [each for each in dict.fromkeys(factors) if each.has(*holding) and not each.is_positive]


class Discussion:
    """The steps after the lowest root. They measure the load by α·l of the leading span."""

    def __init__(self, sheet: Worksheet, hand: Hand, found: SpanRoots, span: int) -> None:
        self.sheet, self.hand, self.found, self.system = sheet, hand, found, found.system
        self.span, self.alpha = found.spans.spans[span], found.spans.solutions[span].alpha
        self.angle = self.alpha * self.span.length

    @classmethod
    def of(cls, sheet: Worksheet, hand: Hand, found: SpanRoots) -> "Discussion | None":
        """Return the discussion, or None where constant loads or tension keep a small α·l from meaning a small load."""
        span = leading_span(sympy.Mul(*found.factors), found.spans, found.system.unknown)
        is_plain = all(
            each.sense >= 0 and not each.compression.xreplace({found.system.unknown: S.Zero})
            for each in found.spans.spans
        )
        return cls(sheet, hand, found, span) if span is not None and is_plain else None

    def _load(self, angle: float | Array) -> Array:
        alphabet = self.system.alphabet
        at_angle = {self.alpha: angle / alphabet.value(self.span.length)}
        loads: Array = value_of(load_at(self.span, self.alpha, self.system.unknown), alphabet.values | at_angle)
        return loads

    def _value(self, factor: Expr, angles: Array) -> Array:
        return at_load(self.system, self.found.spans, factor, self._load(angles))

    def _angles(self, factors: Sequence[Expr]) -> list[float]:
        return _roots([partial(self._value, factor) for factor in factors])

    def _springs(self) -> list[Symbol]:
        stations = [point.station for point in self.found.spans.points]
        springs = (each for station in stations for each in (station.spring, station.rotational_spring, station.hinge))
        symbols = (each.as_coeff_Mul()[1] for each in springs if each is not None)
        other_terms = sympy.Tuple(
            *(each for span in self.found.spans.spans for each in (span.length, span.EI or 0, span.compression))
        )
        return [each for each in dict.fromkeys(symbols) if each.is_Symbol and not other_terms.has(each)]

    def show_higher_roots(self) -> None:
        angles = self._angles(self.found.factors)[:_ROOTS_SHOWN]
        if len(angles) > 1 and math.isclose(self._load(angles[0]), self.system.critical, rel_tol=1e-6):
            self.sheet.say(
                "The higher roots belong to the higher modes. Only the lowest one limits the load:",
                "Die weiteren Eigenwerte gehören zu den höheren Knickfiguren. Maßgebend ist nur der kleinste:",
            )
            rows = [(number, angle, float(self._load(angle))) for number, angle in enumerate(angles, 1)]
            load = self.system.unknown.name, self.system.dimension
            self.sheet.table([("n", NUMBER), (self.hand(self.angle), NUMBER), load], rows)

    def show_parameter(self) -> None:
        """Tabulate the root against the dimensionless stiffness of the spring, if there is just one."""
        if len(springs := self._springs()) != 1 or len(self.found.spans.alphas) > 1:
            return
        (spring,), length, sheet, hand = springs, self.span.length, self.sheet, self.hand
        angle, parameter = Symbol("u", positive=True), Symbol("κ", positive=True)
        is_lateral = self.system.alphabet.dimensions[spring.name].powers.length < 0
        bending = self.span.EI / length ** (3 if is_lateral else 1)
        changed = {self.alpha: angle / length, spring: bending / parameter}
        changed[self.system.unknown] = load_at(self.span, angle / length, self.system.unknown)
        equation = sympy.Mul(*_parts(self.found.roots[0].factor.xreplace(changed), angle))
        if equation.free_symbols != {angle, parameter}:
            return
        self.system.alphabet.dimensions |= dict.fromkeys("uκ", NUMBER)
        sheet.step("Dimensionless form", "Dimensionslose Form")
        sheet.say(
            "The root depends only on the column's stiffness beside the spring's:",
            "Der Eigenwert hängt nur vom Verhältnis der Stabsteifigkeit zur Federsteifigkeit ab:",
        )
        sheet.show("κ", hand(bending / spring), self.system.alphabet.value(bending / spring))
        sheet.write("u =", hand(self.angle))
        left, right = tangent_form(sympy.expand(equation)) or (by_waves(sympy.expand(equation)), S.Zero)
        sheet.write(hand(left), "=", hand(right))

        def value(ratio: float, angles: Array) -> Array:
            return np.asarray(value_of(equation, {angle: angles, parameter: ratio}))

        sheet.say("Its lowest root for some values of κ:", "Der kleinste Eigenwert für einige Werte von κ:")
        roots = ((each, _roots([partial(value, each)])) for each in _USUAL_PARAMETERS)
        sheet.table([("κ", NUMBER), ("u", NUMBER)], [(each, found[0]) for each, found in roots if found])

    def _limits(self) -> Iterator[tuple[Symbol, bool, list[Expr]]]:
        """Yield each spring, whether it is rigid or gone, and the factors of the equation then."""
        springs, whole = self._springs(), sympy.expand(sympy.Mul(*self.found.factors))
        is_short = len(springs) <= _MOST_SPRINGS and len(sympy.Add.make_args(whole)) <= _MOST_TERMS
        for spring in springs if is_short else ():
            if whole.has(spring) and whole.is_polynomial(spring):
                highest, *_, lowest = [each for each in sympy.Poly(whole, spring).all_coeffs() if each != 0] * 2
                for is_rigid, limit in ((False, lowest), (True, highest)):
                    parts = _parts(limit, self.system.unknown, *dict(self.found.spans.alphas))
                    yield spring, is_rigid, [in_alpha(each, self.system, self.found.spans) for each in parts]

    def show_limits(self) -> None:
        sheet, hand, spans = self.sheet, self.hand, self.found.spans
        for number, (spring, is_rigid, factors) in enumerate(self._limits()):
            if not number:
                sheet.step("Limit cases", "Grenzfälle")
            stations = [_in_the_limit(point.station, spring, is_rigid) for point in spans.points]
            limit = f"{hand.text(spring)} → {'∞' if is_rigid else '0'}"
            if _is_mechanism(stations, [hand.alphabet.value(span.length) for span in spans.spans]):
                sheet.say(
                    f"For {limit} the column is a mechanism, and carries no load:",
                    f"Für {limit} ist der Stab beweglich und trägt keine Last:",
                )
                sheet.write(hand(self.angle), "= 0")
            elif angles := self._angles(factors):
                english, german = self._case(spans.spans, stations)
                sheet.say(f"For {limit} {english}:", f"Für {limit} {german}:")
                self._show_limit(factors, angles[0])

    def _show_limit(self, factors: Sequence[Expr], angle: float) -> None:
        sheet, hand, exact = self.sheet, self.hand, plain_number(angle)
        equation = product_of([hand(by_waves(each)) for each in factors])
        root = hand(self.angle), "=", hand(exact) if exact.has(sympy.pi) else Given("", angle)
        sheet.write(*(equation, "= 0  →  ") * (len(sheet.text_of(equation)) <= _LONGEST_EQUATION), *root)

    def _case(self, spans: Sequence[Span], stations: Sequence[Station]) -> tuple[str, str]:
        """Return the words for a uniform column with no spring left, which is one of Euler's cases."""
        if len(spans) > 1 or any(each.spring != 0 or each.rotational_spring != 0 for each in stations):
            return "the equation becomes", "folgt"
        kinds = [
            (("free", "guided"), ("pinned", "fixed"))[each.holds_deflection][each.holds_rotation] for each in stations
        ]
        ends = "-".join(sorted(kinds, key=("fixed", "pinned", "guided", "free").index))
        word = in_words(ends)
        if ends in _EULER_CASES:
            return (
                f"this is Euler's case {_EULER_CASES[ends]} ({word})",
                f"ergibt sich der Eulerfall {_EULER_CASES[ends]} ({word})",
            )
        like = 2 if ends == "fixed-guided" else 1
        return (
            f"the column is {word}, and buckles as in Euler's case {like}",
            f"ist der Stab {word} gelagert und knickt wie im Eulerfall {like}",
        )


def _in_the_limit(station: Station, spring: Symbol, is_rigid: bool) -> Station:
    if station.spring.has(spring):
        station = replace(
            station,
            holds_deflection=station.holds_deflection or is_rigid,
            spring=station.spring.xreplace({spring: S.Zero}),
        )
    if station.rotational_spring.has(spring):
        rest = station.rotational_spring.xreplace({spring: S.Zero})
        station = replace(station, holds_rotation=station.holds_rotation or is_rigid, rotational_spring=rest)
    return (
        replace(station, hinge=None if is_rigid else S.Zero) if station.hinge and station.hinge.has(spring) else station
    )


def _is_mechanism(stations: Sequence[Station], lengths: Sequence[float]) -> bool:
    """Tell whether the points can move across the axis with every span straight and every spring at rest."""
    deflections = np.eye(len(stations))
    slopes = np.diff(deflections, axis=0) / (np.array(lengths) / max(lengths))[:, None]
    rows = [np.zeros(len(stations))]
    for index, station in enumerate(stations):
        beside = slopes[max(index - 1, 0) : index + 1]
        rows += [deflections[index]] * (
            station.holds_deflection or (station.spring != 0 and not station.spring.could_extract_minus_sign())
        )
        rows += list(beside) * (station.holds_rotation or station.rotational_spring != 0)
        rows += [beside[0] - beside[-1]] * (station.hinge != 0)
    return bool(np.linalg.matrix_rank(np.array(rows)) < len(stations))
