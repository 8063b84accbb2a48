"""Reduces a frame of one storey to a single column on springs: Timoshenko and Gere, Elastic Stability, 2.4.

That is valid where the members keep their length, the beams have no axial force, and all other compressed columns are
pin-ended, or are the first one's twin in a symmetric portal.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import sympy
from sympy import Expr, S

from service.solvers.symbolic.algebra import Values, value_of
from service.solvers.symbolic.linkage import Bar, Joint
from service.solvers.symbolic.work import NotByHand

# A beam's end moment for a unit rotation, in EI/l, by what its far end does.
_BEAMS = {"pinned": 3, "clamped": 4, "antisymmetric": 6, "symmetric": 2}


@dataclass(frozen=True)
class Restraint:
    """The spring by which another member restrains the column."""

    kind: str  # For a beam, a key of _BEAMS or "rigid". For another column, "leaning" or "cantilever".
    bar: int
    node: int  # The end of the column on which it acts.
    stiffness: Expr

    @property
    def turns(self) -> bool:
        return self.kind not in ("leaning", "cantilever")


@dataclass(frozen=True)
class OneColumn:
    bar: int
    ends: tuple[int, int]  # The column's foot and head.
    compression: Expr
    twin: int | None
    sways: bool
    lateral_spring: Expr  # The stiffness at its head of all restraints and springs together.
    restraints: tuple[Restraint, ...]


class _Storey:
    def __init__(self, joints: Sequence[Joint], bars: Sequence[Bar], values: Values) -> None:
        self.joints, self.bars = joints, bars
        if any(0 not in bar.chord or bar.foundation != 0 or any(bar.line_load) or any(bar.hinges) for bar in bars):
            raise NotByHand
        self.beams = [index for index, bar in enumerate(bars) if bar.chord[1] == 0]
        self.columns = {  # Each column with its foot and its head.
            index: bar.ends if value_of(bar.chord[1], values) > 0 else (bar.ends[1], bar.ends[0])
            for index, bar in enumerate(bars)
            if index not in self.beams
        }
        self.heads = [head for _, head in self.columns.values()]
        stand = all(all(joints[foot].held[:2]) and not joints[head].held[1] for foot, head in self.columns.values())
        loads = ((node, way) for node, joint in enumerate(joints) for way in range(3) if joint.load[way] != 0)
        if not stand or any(node not in self.heads or way != 1 for node, way in loads):
            raise NotByHand

    def compression(self, column: int) -> Expr:
        return -self.joints[self.columns[column][1]].load[1]

    def is_joined(self, bar: int, node: int) -> bool:
        """Tell whether the bar ends at the node, with no hinge."""
        return node in self.bars[bar].ends and self.bars[bar].hinges[self.bars[bar].ends.index(node)] is None

    def sway_group(self, node: int) -> set[int]:
        """Return the nodes that the beams make sway with this one."""
        group = {node}
        for _ in self.beams:
            group |= {end for beam in self.beams if group & set(self.bars[beam].ends) for end in self.bars[beam].ends}
        return group

    def _far_end(self, beam: int, far: int, twin_ends: Sequence[int], sways: bool) -> str | None:
        joint = self.joints[far]
        others = [bar for bar in range(len(self.bars)) if bar != beam and self.is_joined(bar, far)]
        if not (joint.held[1] or far in self.heads):
            return None  # An overhang restrains nothing.
        if not self.is_joined(beam, far) or not (others or joint.held[2] or joint.springs[2]):
            return "pinned"
        if joint.held[2]:
            return "clamped"
        if far in twin_ends:
            return "antisymmetric" if sways else "symmetric"
        raise NotByHand

    def beams_at(self, column: int, node: int, twin_ends: Sequence[int], sways: bool) -> Iterator[Restraint]:
        turns_with_node = self.is_joined(column, node) and not self.joints[node].held[2]
        for beam in (beam for beam in self.beams if turns_with_node and self.is_joined(beam, node)):
            bar = self.bars[beam]
            if kind := self._far_end(beam, bar.ends[1 - bar.ends.index(node)], twin_ends, sways):
                stiffness = S.Zero if bar.EI is None else _BEAMS[kind] * bar.EI / bar.length
                yield Restraint("rigid" if bar.EI is None else kind, beam, node, stiffness)

    def columns_beside(self, bent: Sequence[int], head: int) -> Iterator[Restraint]:
        for index, (_, other_head) in self.columns.items():
            bar, force = self.bars[index], self.compression(index)
            if index not in bent and other_head in self.sway_group(head):
                if not bar.pin_ended and bar.EI is not None:
                    yield Restraint("cantilever", index, head, 3 * bar.EI / bar.length**3)
                elif force != 0:
                    yield Restraint("leaning", index, head, -force / bar.length)

    def are_twins(self, first: int, second: int) -> bool:
        def traits(column: int) -> tuple[object, ...]:
            bar = self.bars[column]
            ends = (
                (self.joints[n].held[2], self.joints[n].springs[2], self.is_joined(column, n))
                for n in self.columns[column]
            )
            return bar.EI, bar.length, self.compression(column), *ends

        return traits(first) == traits(second) and self.columns[second][1] in self.sway_group(self.columns[first][1])


def as_one_column(joints: Sequence[Joint], bars: Sequence[Bar], values: Values) -> Iterator[OneColumn]:
    """Yield the column for each way in which the frame can buckle. The caller must check it against the solver."""
    storey = _Storey(joints, bars, values)
    bent = [
        index
        for index in storey.columns
        if bars[index].EI is not None and not bars[index].pin_ended and storey.compression(index) != 0
    ]
    if not (len(bent) == 1 or (len(bent) == 2 and storey.are_twins(*bent))):
        raise NotByHand
    column, twin = bent[0], bent[1] if bent[1:] else None
    (foot, head), twin_ends = storey.columns[column], () if twin is None else storey.columns[twin]
    group = storey.sway_group(head)
    is_free = not any(joints[node].held[0] for node in group)
    for sways in dict.fromkeys((is_free, is_free and twin is None)):
        beams = [each for node in (foot, head) for each in storey.beams_at(column, node, twin_ends, sways)]
        beside = list(storey.columns_beside(bent, head)) if sways else []
        springs = sympy.Add(*(joints[node].springs[0] for node in group), *(each.stiffness for each in beside))
        lateral = springs / len(bent) if sways else S.Zero
        yield OneColumn(column, (foot, head), storey.compression(column), twin, sways, lateral, (*beams, *beside))


def lying(column: OneColumn, bar: Bar) -> Bar:
    """Return the column as a bar along x, from its foot to its head."""
    hinges = tuple(bar.hinges[bar.ends.index(node)] for node in column.ends)
    return replace(bar, ends=(0, 1), chord=(bar.length, S.Zero), hinges=hinges, compression=column.compression)
