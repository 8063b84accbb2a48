"""Rigid bars cut free from springs and supports, and their equilibrium in a slightly deflected position.

The bars form trees. Moments are taken about each hinge, on the part beyond it, and about each tree's root, as in
Timoshenko and Gere, Theory of Elastic Stability, 2.8. The potential is not used, so the two confirm each other.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import sympy
from sympy import Expr, S, Symbol

from service.solvers.symbolic.algebra import Values, spread, tidy, value_of
from service.solvers.symbolic.cut_free import eliminating
from service.solvers.symbolic.linkage import Bar, Joint, Linkage, Row, Spring
from service.solvers.symbolic.tolerances import SAME_RESULT
from service.solvers.symbolic.trees import NoFreeBodies, Piece, Trees, Vector

_AXES: tuple[Vector, ...] = (S.One, S.Zero), (S.Zero, S.One)


@dataclass(frozen=True)
class Action:
    """A force or a couple on a node, or on the middle of a bar."""

    kind: str  # "load", "spring" or "reaction"
    size: Expr
    on: Piece
    way: Vector | Expr  # A force's direction, or for a couple 1 if it is anticlockwise and else −1.


@dataclass(frozen=True)
class Equilibrium:
    """An equation of equilibrium, whose terms sum to zero. Each term is a force or a couple, and its lever."""

    about: int | None  # The node about which the moments are taken, or None for a balance of forces.
    axis: int | None  # The direction of that balance of forces.
    bars: tuple[int, ...]  # The bars of the part that is cut free.
    terms: tuple[tuple[Expr, Expr], ...]
    reaction: Symbol | None  # The reaction that the equation gives.
    result: Expr  # That reaction's value, or else the sum of the terms with the known reactions substituted.


@dataclass(frozen=True)
class FreeBodies:
    bars: tuple[int, ...]
    roots: tuple[int, ...]  # The node from which each tree starts.
    actions: tuple[Action, ...]
    equations: tuple[Equilibrium, ...]
    matrix: tuple[Row, ...]  # The equations that give no reaction, in terms of the coordinates.
    loads: Row  # The right sides of those equations.
    drops_first_order: bool  # Whether some load has a moment before the system deflects, which is left out.


@dataclass(frozen=True)
class Labels:
    """The symbols in which the equations are written."""

    coordinates: Sequence[Symbol]
    springs: Sequence[Symbol]  # The force or moment of each spring.
    nodes: Sequence[str]  # Names that are fit for a subscript.


def _cross(first: Vector, second: Vector) -> Expr:
    return first[0] * second[1] - first[1] * second[0]


def _less(first: Vector, second: Vector) -> Vector:
    return first[0] - second[0], first[1] - second[1]


class _Actions:
    """All that acts on the trees, apart from the reactions at their roots."""

    def __init__(self, trees: Trees, linkage: Linkage, labels: Labels) -> None:
        self.trees, self.linkage, self.labels = trees, linkage, labels

    def linear(self, row: Row) -> Expr:
        return sympy.Add(*(share * each for share, each in zip(row, self.labels.coordinates, strict=True)))

    def _nodes_of(self, piece: Piece) -> tuple[int, ...]:
        return self.trees.bars[piece[1]].ends if piece[0] == "bar" else (piece[1],)

    def place(self, piece: Piece) -> Vector:
        x, y = zip(*(self.trees.places[node] for node in self._nodes_of(piece)), strict=True)
        return sum(x) / len(x), sum(y) / len(y)

    def shift(self, piece: Piece) -> Vector:
        nodes = self._nodes_of(piece)
        x, y = (sum(self.linear(self.linkage.motion[3 * node + way]) for node in nodes) / len(nodes) for way in (0, 1))
        return x, y

    def _travel(self, piece: Piece, way: Vector | Expr) -> Expr:
        if isinstance(way, tuple):
            return sum(map(sympy.Mul, self.shift(piece), way))
        first_bar = 3 * len(self.trees.joints)
        return way * self.linear(
            self.linkage.motion[3 * piece[1] + 2 if piece[0] == "node" else first_bar + 2 * piece[1]]
        )

    def _along(self, bar: int) -> Vector:
        (x, y), length = self.trees.bars[bar].chord, self.trees.bars[bar].length
        return x / length, y / length

    def _seats(self, spring: Spring) -> Iterator[tuple[Piece, Vector | Expr]]:
        """Yield the places and directions in which the spring may act: directly, or through a bar that is cut."""
        trees, index = self.trees, spring.index
        if spring.kind in ("x", "y", "rotation") and index in trees.places:
            yield ("node", index), {"x": _AXES[0], "y": _AXES[1], "rotation": S.One}[spring.kind]
        if spring.kind == "foundation" and index in trees.members:
            x, y = self._along(index)
            yield ("bar", index), S.One if spring.turns else (-y, x)
        others = [bar for bar in range(len(trees.bars)) if bar not in trees.members]
        for bar in sorted(others, key=lambda bar: (bar != index, bar not in trees.links)):
            x, y = self._along(bar)
            ways = [S.One] if spring.turns else [(x, y), (-y, x)]
            yield from ((("node", node), way) for node in trees.bars[bar].ends if node in trees.places for way in ways)

    def _of_spring(self, spring: Spring, size: Symbol) -> list[Action]:
        travel = self.linear(spring.travel)
        if spring.kind in ("start", "end") and spring.index in self.trees.members:
            bar, node = ("bar", spring.index), ("node", self.trees.bars[spring.index].ends[spring.kind == "end"])
            sense = tidy((self._travel(bar, S.One) - self._travel(node, S.One)) / travel)
            return [Action("spring", size, bar, -sense), Action("spring", size, node, sense)]
        for piece, way in self._seats(spring):
            if (sense := tidy(self._travel(piece, way) / travel)) in (1, -1):
                against = (-sense * way[0], -sense * way[1]) if isinstance(way, tuple) else -sense
                return [Action("spring", size, piece, against)]
        raise NoFreeBodies

    def _loads(self) -> Iterator[Action]:
        for node in self.trees.places:
            loads = zip(self.trees.joints[node].load, (*_AXES, S.One), strict=True)
            yield from (Action("load", load, ("node", node), way) for load, way in loads if load != 0)
        for index in self.trees.members:
            bar = self.trees.bars[index]
            loads = zip(bar.line_load, _AXES, strict=True)
            yield from (Action("load", load * bar.length, ("bar", index), way) for load, way in loads if load != 0)

    def _reactions(self) -> Iterator[Action]:
        trees, names = self.trees, self.labels.nodes
        is_column = trees.bars[0].compression is not None  # Only the model restrains a column's nodes along its axis.
        for node in trees.places.keys() - trees.roots:
            held = [way for way in (0, 1) if trees.joints[node].held[way] and not (is_column and way == 0)]
            for way in held:
                size = Symbol(f"R_{names[node]}" + "xy"[way] * (len(held) > 1))
                yield Action("reaction", size, ("node", node), _AXES[way])
            if trees.joints[node].held[2]:
                yield Action("reaction", Symbol(f"M_{names[node]}"), ("node", node), S.One)
        for number, index in enumerate(trees.links, 1):
            ends, (x, y) = trees.bars[index].ends, self._along(index)
            if all(node in trees.places or all(trees.joints[node].held[:2]) for node in ends):
                size, pulls = Symbol("S" + f"_{number}" * (len(trees.links) > 1)), ((x, y), (-x, -y))
                for node, pull in zip(ends, pulls, strict=True):
                    yield from [Action("reaction", size, ("node", node), pull)] * (node in trees.places)

    def __iter__(self) -> Iterator[Action]:
        yield from self._loads()
        for spring, size in zip(self.linkage.springs, self.labels.springs, strict=True):
            yield from self._of_spring(spring, size)
        yield from self._reactions()

    def levers(self, action: Action, about: int | None, axis: int | None) -> tuple[Expr, Expr]:
        """Return what multiplies the action's size in the undeflected system, and what the deflection adds to that."""
        if not isinstance(action.way, tuple):
            return action.way if axis is None else S.Zero, S.Zero
        if about is None:
            return action.way[axis or 0], S.Zero
        centre = "node", about
        return (
            _cross(_less(self.place(action.on), self.place(centre)), action.way),
            _cross(_less(self.shift(action.on), self.shift(centre)), action.way),
        )


def _balances(trees: Trees) -> Iterator[tuple[int | None, int | None, list[Piece]]]:
    for root in trees.roots:
        held = trees.joints[root].held
        yield from ((node, None, part) for node, part in trees.cuts(root, turns_freely=not held[2]))
        yield from ((None, axis, trees.beyond_node(root)) for axis in (0, 1) if not held[axis])


def _signed(terms: list[tuple[Expr, Expr]]) -> tuple[tuple[Expr, Expr], ...]:
    """Return the terms with each sign on the force, and the first one positive."""
    flipped = [(-size, -lever) if lever.could_extract_minus_sign() else (size, lever) for size, lever in terms]
    sign = -1 if flipped[0][0].could_extract_minus_sign() else 1
    return tuple((sign * size, sympy.factor_terms(lever)) for size, lever in flipped)


def _agrees(springs: Sequence[Row], loads: Sequence[Row], linkage: Linkage, values: Values) -> bool:
    """Tell whether these two parts of the equations are the same combinations of the potential's derivatives."""

    def numbers(*blocks: Sequence[Row]) -> np.ndarray:
        return np.hstack([[[value_of(entry, values) for entry in row] for row in block] for block in blocks])

    ours = numbers(springs, [tuple(-entry for entry in row) for row in loads])
    theirs = numbers(linkage.stiffness, linkage.geometric)
    ours /= np.abs(ours).max(axis=1, keepdims=True)
    shares = np.linalg.lstsq(theirs.T, ours.T)[0]
    return bool(np.abs(shares.T @ theirs - ours).max() < SAME_RESULT and np.linalg.matrix_rank(shares) == len(shares))


def free_bodies(
    joints: Sequence[Joint], bars: Sequence[Bar], linkage: Linkage, labels: Labels, values: Values, loaded: bool
) -> FreeBodies:
    """Return the equations of statics. For buckling, which is not `loaded`, only the change of each moment counts."""
    trees = Trees(joints, bars, linkage)
    acting = _Actions(trees, linkage, labels)
    actions, known, equations, drops = list(acting), dict[Symbol, Expr](), list[Equilibrium](), False
    reactions = [action.size for action in actions if action.kind == "reaction"]
    for about, axis, part in _balances(trees):
        levers, first_order = dict[object, tuple[Expr, Expr]](), S.Zero
        for action in (action for action in actions if action.on in part):
            lever, change = acting.levers(action, about, axis)
            if action.kind == "load":
                first_order += action.size * lever
                levers[action] = action.size, sympy.expand(change + lever * int(loaded))
            else:  # A spring in a hinge acts on both sides.
                levers[action.size] = action.size, sympy.expand(lever + levers.get(action.size, (0, 0))[1])
        drops |= not loaded and tidy(first_order) != 0
        if terms := [term for term in levers.values() if term[1] != 0]:
            signed = _signed(terms)
            reaction, result = eliminating(sympy.Add(*(size * lever for size, lever in signed)), reactions, known)
            cut_free = tuple(index for kind, index in part if kind == "bar")
            equations += [Equilibrium(about, axis, cut_free, signed, reaction, result)] * (
                bool(reaction) or result != 0
            )
    left = [each.result for each in equations if each.reaction is None]
    if len(left) != len(labels.coordinates):
        raise NoFreeBodies
    laws = {
        size: each.stiffness * acting.linear(each.travel)
        for size, each in zip(labels.springs, linkage.springs, strict=True)
    }
    of_loads = [each.xreplace(dict.fromkeys(laws, S.Zero)) for each in left]
    of_springs = [(each - part).xreplace(laws) for each, part in zip(left, of_loads, strict=True)]

    def shares(sums: Sequence[Expr]) -> tuple[Row, ...]:
        return tuple(tuple(spread(each.diff(coordinate)) for coordinate in labels.coordinates) for each in sums)

    if not _agrees(shares(of_springs), shares(of_loads), linkage, values):
        raise NoFreeBodies
    at_rest = dict.fromkeys(labels.coordinates, S.Zero)
    return FreeBodies(
        bars=tuple(trees.members),
        roots=tuple(trees.roots),
        actions=tuple(actions),
        equations=tuple(equations),
        matrix=shares([each.xreplace(laws) for each in left]),
        loads=tuple(tidy(-each.xreplace(at_rest)) for each in of_loads),
        drops_first_order=drops,
    )
