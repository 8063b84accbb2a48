"""Finds the struts of a frame, and the compression at which each buckles on its own."""

import math

import numpy as np

from service.solvers.frames.elastic.axial import least
from service.solvers.frames.elastic.buckling import critical_factor
from service.solvers.frames.elastic.loads import Loads
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.statics import prepare
from service.solvers.numerics.arrays import Array


class Struts:
    """The ties, and the elastic members at whose ends no moment can act. Arrays have an entry for each piece.

    A strut's last piece stands for it. That piece shortens when the strut buckles, and its mean force stays constant.
    """

    def __init__(self, frame: Frame) -> None:
        self.frame, self.pieces = frame, frame.pieces
        self.is_strut: Array = frame.pin_ended & ~frame.rigid
        self.chosen: Array = self.is_strut & (self.pieces.span[:, 1] == 1)
        self.length = frame.member_length[self.pieces.of]
        self._solved: dict[tuple[int, bytes], float] = {}
        # Under a load along it, a strut needs an eigenvalue of its own. A bound serves until it is reached.
        self._exact = np.zeros(len(frame.ends), bool)
        self.euler_loads = np.full(len(frame.ends), np.inf)
        for index in np.flatnonzero(self.chosen).tolist():
            own = self._pieces_of(index)
            if (frame.EI[own] == (EI := frame.EI[index, 1])).all() and not frame.foundation[index]:
                flexibility = self.length[index] ** 2 / (math.pi**2 * EI) + 1 / frame.GA[index]  # Engesser
                self.euler_loads[index] = 1 / flexibility
            else:
                self.euler_loads[index] = self._held_compression(index, np.zeros((own.stop - own.start, 2)))
        self.chosen[frame.ties], self.euler_loads[frame.ties] = True, 0

    def _pieces_of(self, strut: int) -> slice:
        return slice(int(self.pieces.first[self.pieces.of[strut]]), strut + 1)

    def _offsets(self, loads: Loads) -> Array:
        """Return what the loads along each strut add to its tension, beyond the mean of its last piece."""
        frame, pieces, offsets = self.frame, self.pieces, loads.axial_offsets(self.frame)
        if pieces.are_cut:
            at_cut = (loads.nodal[frame.ends[:, 1], :2] * frame.direction).sum(axis=1)
            steps = (np.roll(offsets[:, 0], -1) + at_cut - offsets[:, -1]) * (pieces.span[:, 1] < 1) * self.is_strut
            summed = np.cumsum(steps[::-1])[::-1]
            offsets += (summed - summed[pieces.last[pieces.of]])[:, None]
        return offsets * self.is_strut[:, None]

    def _beyond_held(self, offsets: Array) -> Array:
        """Return by how much each strut's largest compression exceeds that of its last piece."""
        return -self.frame.force_range(offsets)[self.pieces.of, 0]

    def uneven(self, loads: Loads) -> Array:
        """Mark the struts along which these loads make the force vary."""
        return self.chosen & self.frame.force_range(self._offsets(loads))[self.pieces.of].any(axis=1)

    def capacities(self, loads: Loads) -> Array:
        """Return the compression in its last piece at which each strut buckles, and infinity for other members.

        Until `tighten` is called for a strut, its largest compression is limited to the Euler load, which is safe.
        """
        offsets = self._offsets(loads)
        capacities: Array = self.euler_loads - self._beyond_held(offsets)
        for index in np.flatnonzero(self._exact).tolist():
            if (own := offsets[self._pieces_of(index)]).any():
                capacities[index] = self._held_compression(index, own)
        return capacities

    def peaks(self, loads: Loads) -> Array:
        """Return the largest compression in each strut when it buckles."""
        return self.capacities(loads) + self._beyond_held(self._offsets(loads))

    def tighten(self, chosen: Array) -> bool:
        """Give these struts their exact capacities from now on. Return False if they have them already."""
        news = bool((chosen & ~self._exact).any())
        self._exact |= chosen
        return news

    def _held_compression(self, index: int, offsets: Array) -> float:
        if (key := (index, offsets.tobytes())) not in self._solved:
            # The pull keeps the constant part from buckling the strut before the compression acts.
            pull = -float(least(offsets).min())
            factor = critical_factor(prepare(self._between_pins(index)), -np.ones(offsets.shape), pull + offsets)
            assert factor is not None
            self._solved[key] = factor - pull
        return self._solved[key]

    def _between_pins(self, index: int) -> Frame:
        frame, own = self.frame, self._pieces_of(index)
        count = own.stop - own.start
        xy, restrained = np.zeros((count + 1, 2)), np.zeros((count + 1, 3), bool)
        xy[1:, 0], restrained[[0, -1], :2] = np.cumsum(frame.length[own]), True
        return Frame(
            **{
                name: getattr(frame, name)[own]
                for name in ("length", "EI", "taper_exponent", "GA", "foundation", "bow")
            },
            xy=xy,
            restrained=restrained,
            springs=np.zeros((count + 1, 3)),
            ends=np.arange(count)[:, None] + np.arange(2),
            direction=np.tile([1.0, 0.0], (count, 1)),
            EA=frame.EI[own, 0] / self.length[own] ** 2,  # Any EA will do, as nothing stretches.
            joints=np.full((count, 2), np.inf),
            tapers=frame.tapers[own],
        )
