"""The buckling loads of a straight column with supports, springs and hinges anywhere.

The column is solved as a plane frame whose axial forces are known from statics; see docs/method.md.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from service.solvers.columns.refusals import ColumnMechanism
from service.solvers.columns.verdict import Verdict
from service.solvers.frames.elastic.axial import along
from service.solvers.frames.elastic.buckling import Buckling, buckle
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.shape import Shape
from service.solvers.frames.elastic.statics import prepare
from service.solvers.frames.refusals import Mechanism
from service.solvers.numerics import chebyshev, line
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.cases import sqrt
from service.solvers.numerics.tolerances import EPSILON

NO_DEFLECTION = 1e-13  # The share of a mode's peak that rounding leaves at a support.
CANCELLED_LOADS = 16 * EPSILON  # The share that rounding leaves of loads that cancel.


@dataclass(frozen=True)
class Segment:
    length: float
    EI: float  # Infinite for a rigid bar.
    EI_end: float
    taper_exponent: float = 1.0
    foundation: float = 0.0
    axial_load: float = 0.0
    GA: float = math.inf
    foundation_rise: float = 0.0  # The growth of the foundation modulus from the start, where it is `foundation`.


@dataclass(frozen=True)
class Point:
    at: float
    holds_deflection: bool = False
    holds_rotation: bool = False
    spring: float = 0.0
    rotational_spring: float = 0.0
    joint: float = math.inf  # The rotational stiffness across the point. 0 is a hinge.


@dataclass(frozen=True)
class AxialLoad:
    at: float
    force: float
    constant: bool = False


@dataclass(frozen=True)
class Column:
    segments: tuple[Segment, ...]
    points: tuple[Point, ...]
    loads: tuple[AxialLoad, ...]
    same_place: float  # Positions closer than this share of the length are the same.

    @property
    def length(self) -> float:
        return sum(segment.length for segment in self.segments)

    def alpha_l(self, load: float) -> float | None:
        """Return l·√(F/EI), with the EI of the first segment that bends. None without one, or without compression."""
        first_EI = next((segment.EI for segment in self.segments if math.inf > segment.EI), None)
        return self.length * sqrt(load / first_EI) if first_EI and load > 0 else None


@dataclass(frozen=True)
class BucklingLoad:
    factor: float
    load: float  # The largest compression at that factor.
    alpha_l: float | None


@dataclass(frozen=True)
class ColumnMode(BucklingLoad):
    x: Array
    w: Array
    point_deflections: Array
    shape: Shape


@dataclass(frozen=True)
class ColumnBuckling:
    column: Column
    frame: Frame
    segment_of: Array  # (members,): the segment that each member of the frame lies in.
    constant: Array  # (members, 2): the axial forces at the members' ends, tension positive.
    scaled: Array
    buckling: Buckling
    modes: tuple[ColumnMode, ...]
    verdict: Verdict | None = None  # Set where a safety or a method is asked for.

    @property
    def error(self) -> float:
        return self.buckling.error

    def force_range(self, factor: float) -> Array:
        """Return (segments, 2): the largest compression and tension in each, at this factor on the loads."""
        return force_range(self.constant + factor * self.scaled, self.segment_of)

    def node_at(self, x: float) -> int:
        return int(np.abs(self.frame.xy[:, 0] - x).argmin())

    @property
    def as_supported(self) -> Frame:
        """Return the frame with its true supports. The solver restrains every node axially, but only the first is."""
        restrained = self.frame.restrained.copy()
        restrained[1:, 0] = False
        return replace(self.frame, restrained=restrained)


def force_range(forces: Array, segment_of: Array) -> Array:
    """Return (…, segments, 2): the largest compression and the largest tension among the forces (…, members, 2)."""
    extremes = np.stack([-forces.min(axis=-1), forces.max(axis=-1)], axis=-1)
    firsts = segment_of.searchsorted(np.arange(segment_of[-1] + 1))
    return np.maximum(np.maximum.reduceat(extremes, firsts, axis=-2), 0.0)


class CutColumn:
    """A column as a frame with a node at each of its points and loads, and with its axial forces."""

    def __init__(self, column: Column) -> None:
        marks = [point.at for point in column.points] + [load.at for load in column.loads]
        self.x, self.segment_of, span = line.cut([each.length for each in column.segments], marks, column.same_place)
        self.point_nodes = line.nearest(self.x, [point.at for point in column.points])
        self.frame = _as_frame(column, self.x, self.segment_of, span, self.point_nodes)
        self.constant, self.scaled = _axial_forces(column, self.frame, self.segment_of)


def solve_column(column: Column, count: int, samples: int | None) -> ColumnBuckling:
    """Find a column's `count` lowest buckling modes, each with `samples` evenly spaced points.

    A cantilever buckles at αl = π/2, and then at 3π/2:

    >>> clamp = Point(at=0.0, holds_deflection=True, holds_rotation=True)
    >>> column = Column((Segment(3.0, EI=5e5, EI_end=5e5),), (clamp,), (AxialLoad(3.0, 1.0),), same_place=1e-12)
    >>> [round(column.alpha_l(mode.load) / math.pi, 6) for mode in solve_column(column, 2, None).modes]
    [0.5, 1.5]
    """
    cut = CutColumn(column)
    x, frame, constant, scaled = cut.x, cut.frame, cut.constant, cut.scaled
    try:
        buckling = buckle(prepare(frame), constant, scaled, count)
    except Mechanism as mechanism:
        raise ColumnMechanism([(x[node], direction == 2) for node, direction in mechanism.moves]) from None

    evenly = samples or max(41, 8 * buckling.elements.count + 1 if count > 1 else 0)
    stations, member, t = line.stations(frame.xy[:, 0], evenly, with_nodes=samples is None)
    modes = []
    for factor, vector in zip(buckling.factors.tolist(), buckling.vectors.T, strict=True):
        shape = Shape(buckling.elements, np.ascontiguousarray(vector))
        peak = chebyshev.first_peak(shape.as_series(shape.across))
        load = float(-(constant + factor * scaled).min())
        w, at_points = shape.sample(shape.across, member, t) / peak, shape.nodes[cut.point_nodes, 1] / peak
        w[np.abs(w) < NO_DEFLECTION] = 0
        modes.append(
            ColumnMode(factor, load, column.alpha_l(load), stations, w, at_points, Shape(shape.elements, vector / peak))
        )
    return ColumnBuckling(column, frame, cut.segment_of, constant, scaled, buckling, tuple(modes))


def _as_frame(column: Column, x: list[float], segment_of: Array, span: Array, point_nodes: list[int]) -> Frame:
    nodes, members = len(x), len(x) - 1
    xy, direction = np.zeros((nodes, 2)), np.zeros((members, 2))
    xy[:, 0], direction[:, 0] = x, 1
    restrained, springs = np.zeros((nodes, 3), bool), np.zeros((nodes, 3))
    restrained[:, 0] = True  # The axial forces are known, so nothing need move along the axis.
    joints = np.full((members, 2), np.inf)
    for point, node in zip(column.points, point_nodes, strict=True):
        restrained[node, 1:] |= (point.holds_deflection, point.holds_rotation)
        springs[node, 1:] += (point.spring, point.rotational_spring)
        if math.isfinite(point.joint):
            joints[(node, 0) if node < members else (node - 1, 1)] = point.joint
    rows = [
        (s.length, s.EI, s.EI_end, s.taper_exponent, s.GA, s.foundation, s.foundation_rise) for s in column.segments
    ]
    length, EI_start, EI_end, exponent, GA, foundation, rise = np.array(rows)[segment_of].T
    stiffness = np.array([EI_start, EI_end]).T
    if (tapered := stiffness[:, 0] != stiffness[:, 1]).any():
        stiffer, power = stiffness[tapered].max(axis=1, keepdims=True), exponent[tapered, None]
        stiffness[tapered] = stiffer * along((stiffness[tapered] / stiffer) ** (1 / power), span[tapered]) ** power
    return Frame(
        xy=xy,
        restrained=restrained,
        springs=springs,
        ends=np.arange(members)[:, None] + np.arange(2),
        length=length * (span[:, 1] - span[:, 0]),
        direction=direction,
        EI=stiffness,
        taper_exponent=exponent,
        EA=np.where(np.isinf(EI_start), 0.0, stiffness[:, 0] / length**2),  # Any EA will do, as nothing stretches.
        GA=GA,
        foundation=foundation + rise * span.mean(axis=1),
        foundation_rise=rise * (span[:, 1] - span[:, 0]) if rise.any() else None,
        joints=joints,
        bow=np.zeros(members),
    )


def _axial_forces(column: Column, frame: Frame, segment_of: Array) -> tuple[Array, Array]:
    constant, scaled = np.zeros((2, len(segment_of), 2))
    nodes = line.nearest(frame.xy[:, 0].tolist(), [load.at for load in column.loads])
    for load, node in zip(column.loads, nodes, strict=True):
        (constant if load.constant else scaled)[:node] -= load.force
    if any(segment.axial_load for segment in column.segments):
        weight = np.array([segment.axial_load for segment in column.segments])[segment_of] * frame.length
        beyond = np.cumsum(weight[::-1])[::-1]
        scaled[:, 0] -= beyond
        scaled[:-1, 1] -= beyond[1:]
    if len(column.loads) + len(column.segments) > 2:
        # Loads that cancel must leave no compression behind.
        for forces, kind in ((constant, True), (scaled, False)):
            size = max([largest(forces), *(abs(load.force) for load in column.loads if load.constant == kind)])
            forces[np.abs(forces) < CANCELLED_LOADS * size] = 0
    return constant, scaled
