"""A plane frame by second order, with a code's imperfections in each direction."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from service.solvers.codes import aisc360_members, en1993, en1993_members
from service.solvers.design.checks import Settings
from service.solvers.design.member import Member
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.state import State
from service.solvers.frames.refusals import ForcesUnsettled
from service.solvers.frames.second_order import stable_state
from service.solvers.frames.ties import Statics
from service.solvers.numerics.arrays import Array, largest
from service.solvers.sections.tolerances import ROUNDING

SETTLED_TAU = 1e-6  # a change of τb that ends its iteration

_STEEP = math.sqrt(0.5) * (1 + ROUNDING)  # the sine of a slope above which a member is a column
_BOWED_FROM = 0.25  # of its Euler load between hinges: that is condition 5.8
_TAU_ROUNDS = 40


@dataclass(frozen=True)
class Analysis:
    """What one was run with."""

    sway: float = 0.0
    level: float = 1.0  # on the loads; the forces are divided by it again
    columns: int | None = None  # m of EN 1993-1-1, 5.3.2(3)
    bows: Array | None = None  # (whole members,): those that the code adds, to each one's left
    tau: Array | None = None  # (whole members,): τb of AISC 360, C2.3


Analysed = tuple[Analysis, State]


def height(frame: Frame) -> float:
    return float(np.ptp(frame.xy[:, 1]))


def _senses(frame: Frame) -> tuple[int, ...]:
    """A level beam has nothing that could lean."""
    return (1, -1) if height(frame) else (0,)


def _solved(frame: Frame, loads: Loads) -> State:
    return stable_state(LoadedFrame(frame, loads, Loads.none(frame)), Statics(frame))


def _columns_in_row(frame: Frame, compression: Array) -> int:
    """m: those with at least half the mean load of their row, in the row that has fewest."""
    is_column = (np.abs(frame.direction[frame.pieces.first, 1]) > _STEEP) & (compression > 0)
    low, high = np.sort(frame.xy[frame.member_ends[is_column], 1], axis=1).T
    rows = (compression[is_column][(low <= level) & (level < high)] for level in np.unique((low + high) / 2))
    return min((int((row >= row.mean() / 2).sum()) for row in rows), default=1)


def _bows(
    frame: Frame, members: Sequence[Member], axes: Sequence[str], compression: Array, settings: Settings
) -> list[Array]:
    """The bows (whole members,) of 5.3.2(6), with the columns to either side and the beams up or down.

    A member that has a bow of its own keeps it.
    """
    first, bows = frame.pieces.first, np.zeros(len(members))
    euler = np.pi**2 * frame.EI[first, 0] / frame.member_length**2
    for index in np.flatnonzero((compression > _BOWED_FROM * euler) & ~frame.pin_ended[first]).tolist():
        member, axis = members[index], axes[index]
        curve = settings.curve(axis) or en1993.buckling_curve(member.section, axis, member.material)
        bows[index] = en1993_members.BOWS[curve] * member.length
    normal = frame.normal[first]
    is_steep = np.abs(normal[:, 0]) > _STEEP
    bows *= np.sign(np.where(is_steep, *normal.T)) * (frame.bow[first] == 0)
    groups = [each for each in (bows * is_steep, bows * ~is_steep) if each.any()]
    return [np.dot(sides, groups) for sides in product((1, -1), repeat=len(groups))] if groups else []


def by_eurocode(
    model: LoadedFrame, members: Sequence[Member], axes: Sequence[str], compression: Array, settings: Settings
) -> Iterator[Analysed]:
    """EN 1993-1-1, 5.3.2. `compression` is each whole member's by first order. A larger sway of the frame's is kept."""
    frame = model.frame
    columns, bows = _columns_in_row(frame, compression), _bows(frame, members, axes, compression, settings)
    sway = max(en1993_members.sway_imperfection(height(frame) or 1.0, columns), abs(frame.sway))
    patterns: Sequence[Array | None] = bows or [None]
    for sense in _senses(frame):
        for added in patterns:
            bow = frame.bow if added is None else frame.bow + added[frame.pieces.of]
            imperfect = replace(frame, sway=sense * sway, bow=bow)
            yield Analysis(sense * sway, columns=columns, bows=added), _solved(imperfect, model.total)


def by_direct_analysis(model: LoadedFrame, squash: Array, compression: Array, settings: Settings) -> Iterator[Analysed]:
    """AISC 360-22, C2. A lean of 1/500 does what the notional loads do, at every level and in every combination."""
    frame, share = model.frame, aisc360_members.STIFFNESS_SHARE
    level = aisc360_members.ASD_LEVEL if settings.design == "asd" else 1.0
    loads, sway = Loads.none(frame).plus(model.total, level), max(aisc360_members.NOTIONAL_SHARE, abs(frame.sway))
    reduced = {name: share * getattr(frame, name) for name in ("EA", "GA", "springs", "joints")}

    def taus(forces: Array) -> Array:
        return np.array([aisc360_members.flexural_stiffness_factor(each) for each in (forces / squash).tolist()])

    for sense in _senses(frame):
        tau = taus(level * compression)
        for rounds in range(_TAU_ROUNDS):
            stiffness = share * frame.EI * tau[frame.pieces.of, None]
            state = _solved(replace(frame, sway=sense * sway, EI=stiffness, **reduced), loads)
            # After some rounds τb may only fall, which is on the safe side and must come to rest.
            following = (
                taus(state.compression) if rounds < _TAU_ROUNDS // 4 else np.minimum(taus(state.compression), tau)
            )
            if largest(following - tau) <= SETTLED_TAU:
                break
            tau = following
        else:
            raise ForcesUnsettled
        yield Analysis(sense * sway, level, tau=tau), state
