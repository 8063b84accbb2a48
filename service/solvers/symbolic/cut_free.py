"""A deflected column cut free from its supports: its reactions, and its bending moment from statics.

x runs along the straight axis and w across it. Forces across the axis count against w, and couples in the sense in
which such a force turns about the points before it. The bending moment M = −EI·w″ at a cut is then the moment of all
that acts beyond the cut: Timoshenko and Gere, Theory of Elastic Stability, 2.1.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

import sympy
from sympy import Expr, S, Symbol

from service.solvers.symbolic.algebra import tidy
from service.solvers.symbolic.work import NotByHand


@dataclass(frozen=True)
class Span:
    length: Expr
    EI: Expr | None  # None for a rigid link.
    compression: Expr
    sense: int  # The sign of the compression at buckling: 1, 0, or −1 for tension.


@dataclass(frozen=True)
class Station:
    """An end of the column, or the place between two spans."""

    holds_deflection: bool
    holds_rotation: bool
    spring: Expr
    rotational_spring: Expr
    hinge: Expr | None = None  # Between spans: the spring across the hinge, 0, or None for no hinge.


@dataclass(frozen=True)
class Point:
    """A station with all that acts on it."""

    name: str
    x: Expr
    station: Station
    load: Expr  # The load along the axis, toward x = 0.
    deflection: Expr | None  # 0 at a support, an unknown where a force or a lever needs it, and otherwise None.
    slope: Expr | None  # 0 at a clamp, an unknown where a couple needs it, and otherwise None.

    @property
    def force(self) -> Expr:
        """Return the force across the axis: the support's reaction, or the spring's force."""
        return (
            Symbol(f"R_{self.name}") if self.station.holds_deflection else self.station.spring * (self.deflection or 0)
        )

    @property
    def couple(self) -> Expr:
        station = self.station
        return Symbol(f"M_{self.name}") if station.holds_rotation else station.rotational_spring * (self.slope or 0)


@dataclass(frozen=True)
class Balance:
    """An equation of statics: its terms sum to zero."""

    # The point about which the moments on all beyond it are taken, or None for the forces on the whole.
    about: int | None
    terms: tuple[Expr, ...]
    reaction: Symbol | None  # The reaction that the equation gives.
    result: Expr  # That reaction's value, or else the sum of the terms with the known reactions substituted.


def points_of(spans: Sequence[Span], stations: Sequence[Station], names: Sequence[str]) -> list[Point]:
    forces = [span.compression for span in spans]
    loads = [S.Zero, *(tidy(before - after) for before, after in zip(forces, [*forces[1:], 0], strict=True))]
    is_lever = [
        load != 0 or station.spring != 0 or station.hinge is not None or (index == 0 and not station.holds_rotation)
        for index, (station, load) in enumerate(zip(stations, loads, strict=True))
    ]
    deflects = [needed and not station.holds_deflection for station, needed in zip(stations, is_lever, strict=True)]
    turns = [station.rotational_spring != 0 and not station.holds_rotation for station in stations]

    def unknown(letter: str, needed: list[bool], index: int) -> Symbol | None:
        return Symbol(letter if sum(needed) == 1 else f"{letter}_{names[index]}") if needed[index] else None

    points = []
    for index, x in enumerate(accumulate((span.length for span in spans), initial=S.Zero)):
        station = stations[index]
        if station.hinge is not None and (station.holds_rotation or turns[index]):
            raise NotByHand
        deflection = S.Zero if station.holds_deflection else unknown("f", deflects, index)
        slope = S.Zero if station.holds_rotation else unknown("φ", turns, index)
        points.append(Point(names[index], x, station, loads[index], deflection, slope))
    return points


def moments_about(x: Expr, w: Expr, points: Sequence[Point]) -> tuple[Expr, ...]:
    """Return the moment of each load, force and couple on these points about the place (x, w) of the deflected axis."""
    terms = (
        term
        for point in points
        for term in (point.load * (w - (point.deflection or 0)), point.force * sympy.expand(point.x - x), point.couple)
    )
    return tuple(term for term in terms if term != 0)


def reactions_of(points: Sequence[Point]) -> list[Symbol]:
    """Return the reactions that the moment at a cut can depend on. The first point's lie before every cut."""
    held = (
        (point.force, point.station.holds_deflection, point.couple, point.station.holds_rotation)
        for point in points[1:]
    )
    return [
        symbol
        for force, has_force, couple, has_couple in held
        for symbol in [force] * has_force + [couple] * has_couple
    ]


def _equations(points: Sequence[Point]) -> Iterator[tuple[int | None, tuple[Expr, ...]]]:
    """Yield the equations that have no reaction of the first point in them, beginning with the last hinge."""
    for index, point in reversed(list(enumerate(points))):
        if point.station.hinge == 0:
            yield index, moments_about(point.x, point.deflection, points[index + 1 :])
    first = points[0]
    if not first.station.holds_rotation:
        yield 0, moments_about(first.x, first.deflection, points)
    if not first.station.holds_deflection:
        yield None, tuple(point.force for point in points if point.force != 0)


def eliminating(total: Expr, reactions: Sequence[Symbol], known: dict[Symbol, Expr]) -> tuple[Symbol | None, Expr]:
    """Solve total = 0 for its first unknown reaction, and add that to `known`. Where it has none, return the total."""
    total = sympy.expand(total.xreplace(known))
    reaction = next((each for each in reactions if total.has(each)), None)
    if reaction is not None:
        total = tidy(-total.xreplace({reaction: S.Zero}) / total.diff(reaction))
        known |= {other: value.xreplace({reaction: total}) for other, value in known.items()} | {reaction: total}
    return reaction, total


def statics_of(points: Sequence[Point]) -> tuple[list[Balance], dict[Symbol, Expr]]:
    """Return the equations of statics, and the reactions that they give in the remaining unknowns."""
    known: dict[Symbol, Expr] = {}
    balances = [
        Balance(about, terms, *eliminating(sympy.Add(*terms), reactions_of(points), known))
        for about, terms in _equations(points)
    ]
    return balances, known
