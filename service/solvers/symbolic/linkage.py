"""Rigid bars and bodies on springs, in symbols.

An elastic member may be part of it if it bends under no axial force, which makes it a spring, or if it is a pin-ended
strut, which stays straight up to its own Euler load. Small displacements: Timoshenko and Gere, Elastic Stability, 2.8.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import compress

import sympy
from sympy import Expr, S, Symbol
from sympy.polys.matrices import DomainMatrix

from service.solvers.symbolic.algebra import (
    Values,
    determinant,
    factors_of,
    matrices,
    product,
    row_reduced,
    rows_of,
    shown,
    tidy,
    value_of,
)
from service.solvers.symbolic.work import NotByHand

MOST_COORDINATES = 4

Row = tuple[Expr, ...]  # A quantity's share of each coordinate.
_Form = dict[int, Expr]  # A linear form in the freedoms.


@dataclass(frozen=True)
class Joint:
    """A node with its restraints, springs and loads. Each triple is for x, y and the rotation."""

    held: tuple[bool, ...]
    springs: Row
    load: Row = (S.Zero,) * 3


@dataclass(frozen=True)
class Bar:
    ends: tuple[int, int]
    chord: tuple[Expr, Expr]  # The vector from its start to its end.
    length: Expr
    EI: Expr | None  # None where the bar does not bend. The same goes for EA and stretching.
    EA: Expr | None
    hinges: tuple[Expr | None, ...]  # At each end: the spring against its node, 0, or None for no hinge.
    pin_ended: bool = False
    foundation: Expr = S.Zero
    line_load: Row = (S.Zero,) * 2
    compression: Expr | None = None  # Its mean compression, where that is known beforehand.


@dataclass(frozen=True)
class Spring:
    kind: str  # At a node "x", "y" or "rotation". In a bar "start", "end", "stretch", "bending" or "foundation".
    index: int  # The index of that node or bar.
    stiffness: Expr
    travel: Row
    turns: bool  # Whether its travel is an angle.


@dataclass(frozen=True)
class Body:
    """Bars that rotate alike."""

    bars: tuple[int, ...]
    moment: Expr  # Σ N·l, the couple of their compressions per radian of rotation.
    rotation: Row


@dataclass(frozen=True)
class Linkage:
    """The equations (stiffness − geometric)·q = stiffness·first_order in the coordinates q.

    The unknown load is a symbol within them.
    """

    # The node and direction of each coordinate. Empty where an angle stands for it.
    coordinates: tuple[tuple[int, int], ...]
    compression: Row  # The compression of each bar.
    springs: tuple[Spring, ...]
    bodies: tuple[Body, ...]
    stiffness: tuple[Row, ...]
    geometric: tuple[Row, ...]
    first_order: Row
    # The motion of each freedom: three for each node, then the two ends' rotations for each bar.
    motion: tuple[Row, ...]
    factors: tuple[tuple[Expr, int], ...]  # The factors of the determinant, each with its power.
    struts: tuple[tuple[int, Expr], ...]  # The bar and the Euler load of each strut.

    def leading_bar(self, values: Values) -> int:
        """Return the bar with the largest compression of those that turn through the first body's angle."""
        return max(self.bodies[0].bars, key=lambda bar: float(value_of(self.compression[bar], values)))


def _combined(*terms: tuple[Expr | int, _Form]) -> _Form:
    form: _Form = {}
    for factor, other in terms:
        for freedom, share in other.items():
            form[freedom] = form.get(freedom, S.Zero) + factor * share
    return form


class _Kinematics:
    """The freedoms of a linkage, and the quantities that are linear in them."""

    def __init__(self, joints: Sequence[Joint], bars: Sequence[Bar]) -> None:
        self.joints, self.bars, self.size = joints, bars, 3 * len(joints) + 2 * len(bars)

    def dense(self, forms: Sequence[_Form]) -> list[list[Expr]]:
        return [[form.get(freedom, S.Zero) for freedom in range(self.size)] for form in forms]

    def end_rotation(self, index: int, end: int) -> _Form:
        return {3 * len(self.joints) + 2 * index + end: S.One}

    def _between_ends(self, index: int, x: Expr, y: Expr, at_start: int) -> _Form:
        start, end = self.bars[index].ends
        return {3 * start: at_start * x, 3 * start + 1: at_start * y, 3 * end: x, 3 * end + 1: y}

    def stretch(self, index: int) -> _Form:
        """Return a bar's stretch times its length, which avoids a square root."""
        return self._between_ends(index, *self.bars[index].chord, at_start=-1)

    def rotation(self, index: int) -> _Form:
        x, y = self.bars[index].chord
        return self._between_ends(index, -y / (x**2 + y**2), x / (x**2 + y**2), at_start=-1)

    def against_chord(self, index: int, end: int) -> _Form:
        return _combined((1, self.end_rotation(index, end)), (-1, self.rotation(index)))

    def against_joint(self, index: int, end: int) -> _Form:
        return self.end_rotation(index, end) | {3 * self.bars[index].ends[end] + 2: -S.One}

    def constraints(self) -> Iterator[tuple[int | None, _Form]]:
        """Yield each constraint, with its bar if it keeps that bar's length."""
        for index, joint in enumerate(self.joints):
            is_pin = joint.springs[2] == 0 and not self._attached(index)
            yield from (
                (None, {3 * index + way: S.One}) for way in range(3) if joint.held[way] or (way == 2 and is_pin)
            )
        for index, bar in enumerate(self.bars):
            yield from ((None, self.against_joint(index, end)) for end in (0, 1) if bar.hinges[end] is None)
            yield from ((None, self.against_chord(index, end)) for end in (0, 1) if bar.EI is None)
            if bar.EA is None and bar.compression is None:
                yield index, self.stretch(index)

    def _attached(self, joint: int) -> bool:
        return any(bar.ends[end] == joint and bar.hinges[end] != 0 for bar in self.bars for end in (0, 1))

    def springs(self) -> Iterator[tuple[Spring, _Form]]:
        """Yield each spring with its travel as a linear form. The spring's own `travel` is filled in later."""
        for index, joint in enumerate(self.joints):
            for way, kind in enumerate(("x", "y", "rotation")):
                yield Spring(kind, index, joint.springs[way], (), way == 2), {3 * index + way: S.One}
        for index, bar in enumerate(self.bars):
            (x, y), length = bar.chord, bar.length
            for end, kind in enumerate(("start", "end")):
                yield Spring(kind, index, bar.hinges[end] or S.Zero, (), True), self.against_joint(index, end)
            if bar.EA is not None:
                yield Spring("stretch", index, bar.EA / length, (), False), _combined((1 / length, self.stretch(index)))
            if bar.EI is not None:
                # The cubic's energy EI/l·(2a² + 2ab + 2b²) in its end angles, as a sum of two squares.
                a, b = self.against_chord(index, 0), self.against_chord(index, 1)
                yield Spring("bending", index, 3 * bar.EI / length, (), True), _combined((1, a), (1, b))
                yield Spring("bending", index, bar.EI / length, (), True), _combined((1, a), (-1, b))
            middle = self._between_ends(index, -y / length / 2, x / length / 2, at_start=1)
            yield Spring("foundation", index, bar.foundation * length, (), False), middle
            yield Spring("foundation", index, bar.foundation * length**3 / 12, (), True), self.rotation(index)

    def loads(self) -> _Form:
        work = [(1, {3 * index + way: joint.load[way] for way in range(3)}) for index, joint in enumerate(self.joints)]
        for index, bar in enumerate(self.bars):
            (x, y), (qx, qy) = bar.chord, bar.line_load
            end_moment = (qy * x - qx * y) * bar.length / 12
            work += [(bar.length / 2, self._between_ends(index, qx, qy, at_start=1))]
            work += [(end_moment, self.end_rotation(index, 0)), (-end_moment, self.end_rotation(index, 1))]
        return _combined(*work)

    def by_preference(self) -> list[int]:
        """Return the freedoms with the best coordinates last: the translations, and of those the ones on springs."""

        def rank(freedom: int) -> tuple[int, int]:
            joint, way = divmod(freedom, 3)
            return (
                0 if joint >= len(self.joints) or way == 2 else 1 + (self.joints[joint].springs[way] != 0)
            ), -freedom

        return sorted(range(self.size), key=rank)


def _solved(matrix: DomainMatrix, right: DomainMatrix) -> DomainMatrix:
    """Return one solution of the linear system, which may have several."""
    size, count = matrix.shape[1], right.shape[1]
    found = {pivot: row[size:] for pivot, row in row_reduced(matrix.hstack(right)).items()}
    if max(found, default=-1) >= size:
        raise NotByHand
    zero = [matrix.domain.zero] * count
    return DomainMatrix([found.get(row, zero) for row in range(size)], (size, count), matrix.domain).to_sparse()


def _free_motions(constraints: DomainMatrix, order: list[int]) -> tuple[list[int], DomainMatrix]:
    """Return the freedoms that stay free, and the motion (freedoms, free ones) that each causes."""
    every = list(range(constraints.shape[0]))
    bound = [order[pivot] for pivot in row_reduced(constraints.extract(every, order))]
    free = sorted(set(order) - set(bound))
    if not free:
        raise NotByHand
    following = -_solved(constraints.extract(every, bound), constraints.extract(every, free))
    motions = following.vstack(DomainMatrix.eye(len(free), constraints.domain).to_sparse())
    return free, motions.extract([(bound + free).index(freedom) for freedom in range(len(order))], range(len(free)))


def _diagonal(column: DomainMatrix) -> DomainMatrix:
    return DomainMatrix.diag(column.to_list_flat(), column.domain).to_sparse()


@lru_cache(maxsize=64)  # The same system with other numbers has the same derivation.
def derive_linkage(joints: tuple[Joint, ...], bars: tuple[Bar, ...], unknown: Symbol, by_angle: bool) -> Linkage:
    """Return a linkage's equations in symbols. With `by_angle`, a single coordinate is the first body's rotation."""
    system, every_bar = _Kinematics(joints, bars), range(len(bars))
    kept, forms = zip(*system.constraints(), strict=True)
    sprung = [(spring, form) for spring, form in system.springs() if spring.stiffness != 0]
    if not sprung:
        raise NotByHand
    (constraints, travels, stiffnesses, rotations, loads, lengths, known) = matrices(
        system.dense(forms),
        system.dense([form for _, form in sprung]),
        [[spring.stiffness] for spring, _ in sprung],
        system.dense([system.rotation(index) for index in every_bar]),
        system.dense([system.loads()]),
        [[bar.length] for bar in bars],
        [[bar.compression or S.Zero] for bar in bars],
    )
    free, motions = _free_motions(constraints, system.by_preference())
    of_springs = product(travels.transpose(), _diagonal(stiffnesses), travels)
    stiffness = product(motions.transpose(), of_springs, motions)

    # First order: the forces that keep a bar's length, or else its own stretch, give its compression.
    first_order = _solved(stiffness, product(loads, motions).transpose())
    moved = product(motions, first_order)
    holding = _solved(constraints.transpose(), loads.transpose() - product(of_springs, moved)).to_list_flat()
    pulls = product(_diagonal(stiffnesses), travels, moved).to_list_flat()
    compression, length = known.to_list_flat(), lengths.to_list_flat()
    for index, force in zip(kept, holding, strict=True):
        if index is not None:
            compression[index] = -force * length[index]
    for (spring, _), pull in zip(sprung, pulls, strict=True):
        if spring.kind == "stretch":
            compression[spring.index] = -pull
    struts = [index for index, bar in enumerate(bars) if bar.EI is not None and compression[index]]
    if not all(bars[index].pin_ended for index in struts):
        raise NotByHand

    couples = DomainMatrix(
        [[force * size] for force, size in zip(compression, length, strict=True)], lengths.shape, lengths.domain
    )
    turning = product(rotations, motions).to_list()
    active = [column for column in range(len(free)) if any(row[column] for row in compress(turning, compression))]
    if len(active) > MOST_COORDINATES:
        raise NotByHand
    result = Linkage(
        coordinates=tuple(divmod(free[column], 3) for column in active),
        compression=tuple(map(shown, compression)),
        springs=(),
        bodies=(),
        stiffness=(),
        geometric=(),
        first_order=(),
        motion=(),
        factors=(),
        struts=tuple((index, sympy.pi**2 * bars[index].EI / bars[index].length ** 2) for index in struts),
    )
    if not active:
        return result

    motions, first_order = product(motions, _condensing(stiffness, active)), first_order.extract(active, [0])
    if by_angle and len(active) == 1:
        turned = product(rotations, motions).to_list_flat()
        angle = next(share for share, force in zip(turned, compression, strict=True) if share and force)
        motions, first_order, result = motions * (1 / angle), first_order * angle, replace(result, coordinates=())
    turned = product(rotations, motions)
    stiffness = product(motions.transpose(), of_springs, motions)
    geometric = product(turned.transpose(), _diagonal(couples), turned)
    factors = (factor.as_expr() for factor in factors_of(determinant(stiffness - geometric)))
    springs = [
        replace(spring, travel=row) for (spring, _), row in zip(sprung, rows_of(product(travels, motions)), strict=True)
    ]
    return replace(
        result,
        springs=_as_drawn(springs, system, rows_of(turned), rows_of(motions)),
        bodies=_bodies(rows_of(turned), [row[0] for row in rows_of(couples)]),
        stiffness=rows_of(stiffness),
        geometric=rows_of(geometric),
        first_order=tuple(row[0] for row in rows_of(first_order)),
        motion=rows_of(motions),
        factors=tuple(Counter(factor for factor in factors if factor.has(unknown)).items()),
    )


def _condensing(stiffness: DomainMatrix, active: list[int]) -> DomainMatrix:
    """Return (free freedoms, active ones): the static condensation of the freedoms on which the loads do no work."""
    rest = [column for column in range(stiffness.shape[0]) if column not in active]
    shapes = DomainMatrix.eye(len(active), stiffness.domain).to_sparse()
    if rest:
        shapes = shapes.vstack(-_solved(stiffness.extract(rest, rest), stiffness.extract(rest, active)))
    return shapes.extract([(active + rest).index(column) for column in range(stiffness.shape[0])], range(len(active)))


def _forward(row: Row) -> Row:
    """Return a travel or a rotation counted in the direction in which it goes."""
    backward = all(share == 0 or share.could_extract_minus_sign() for share in row)
    return tuple(-share for share in row) if backward else row


def _bodies(rotations: Sequence[Row], couples: Sequence[Expr]) -> tuple[Body, ...]:
    alike: dict[Row, list[int]] = {}
    for index, row in enumerate(rotations):
        alike.setdefault(_forward(row), []).append(index)
    bodies = (
        Body(tuple(bars), tidy(sum(couples[bar] for bar in bars)), row) for row, bars in alike.items() if any(row)
    )
    return tuple(body for body in bodies if body.moment != 0)


def _ratio(row: Row, other: Row) -> Expr | None:
    """Return the ratio of two rows that are multiples of each other, or None."""
    ratios = {
        tidy(mine / theirs) if theirs != 0 else None
        for mine, theirs in zip(row, other, strict=True)
        if mine != 0 or theirs != 0
    }
    return ratios.pop() if len(ratios) == 1 else None


def _as_drawn(
    springs: list[Spring], system: _Kinematics, rotations: Sequence[Row], motion: Sequence[Row]
) -> tuple[Spring, ...]:
    """Return the springs that move, as a person would draw them.

    A bar that bends is one spring where its ends shift sideways, like the cantilever's 3·EI/l³, or where one end is
    rotated, like the beam's 3·EI/l.
    """
    drawn: dict[object, Spring] = {}
    for spring in (spring for spring in springs if any(spring.travel)):
        key: object = len(drawn)
        if spring.kind == "bending":
            shift = tuple(tidy(share * system.bars[spring.index].length) for share in rotations[spring.index])
            ends = [motion[freedom] for end in (0, 1) for freedom in system.end_rotation(spring.index, end)]
            travel = shift if any(shift) else next((end for end in ends if any(end) and end in rotations), shift)
            if any(travel) and (ratio := _ratio(spring.travel, travel)):
                key = ("bending", spring.index)
                stiffness = tidy((drawn[key].stiffness if key in drawn else 0) + spring.stiffness * ratio**2)
                spring = replace(spring, stiffness=stiffness, travel=travel, turns=not any(shift))
        drawn[key] = replace(spring, travel=_forward(spring.travel))
    return tuple(drawn.values())
