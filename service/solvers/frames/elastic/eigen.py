"""The lowest load factors of one mesh, none missed."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack

from service.solvers.frames.elastic.elements import Elements
from service.solvers.numerics import budget
from service.solvers.numerics.arrays import EPSILON, Array, noise
from service.solvers.numerics.refusal import IllConditioned
from service.solvers.numerics.saddle import Saddle

_CONVERGED = 1e-10
# One run resolves eigenvalues down to these shares of its largest, and of its most negative, one.
_SPREAD, _TENSION_SPREAD = 1e-5, 3e-2
# Beyond this many times the first load at which tension acts, a mode cannot be told from rounding.
_HORIZON = 1e13
_DRIFT = 1e3
# A residual r leaves an error of r²/gap, and at most r. The gap to the next mode is taken to be this small.
_GAP = 1e-6
_POLISHED = 1e-11
_SHIFTS = 40
_BASIS_ENTRIES = 25_000_000


@dataclass(frozen=True)
class Modes:
    factors: Array
    vectors: Array  # columns of unit energy
    errors: Array  # relative, from rounding and iteration


class Pencil:
    """(K + constant forces) x = λ G x, solved through the operator (K − σG)⁻¹ G with eigenvalues 1/(λ − σ)."""

    def __init__(self, elements: Elements, constant: Array, scaled: Array) -> None:
        self.elements, self.layout = elements, elements.layout
        self.softening = -elements.geometric(scaled)
        self.energy, self.blocks, self.unshifted = elements.energy, elements.blocks, elements.unstressed
        if constant.any():
            stiffening = elements.geometric(constant)
            self.energy, self.blocks = self.energy + stiffening, self.blocks + stiffening
            self.unshifted = Saddle(self.layout, self.blocks)
        self._diagonal = None if constant.any() else elements.energy_diagonal
        self.shift, self.system = 0.0, self.unshifted
        self.found = Modes(np.zeros(0), np.zeros((self.layout.size, 0)), np.zeros(0))
        self.draws = 0
        self.careful = False  # once a run has fallen short: exact solves, and no drift

    def lowest(self, count: int) -> Modes:
        """Fewer than `count` only where the mesh has no more."""
        if self.softening.any() and not (self.layout.dense and self._all_at_once(count)):
            self._search(count)
        order = np.argsort(self.found.factors)[:count]
        return Modes(self.found.factors[order], self.found.vectors[:, order], self.found.errors[order])

    def _weigh(self, vectors: Array) -> Array:
        return self.elements.weigh(self.energy, vectors) if self._diagonal is None else self._diagonal * vectors

    def _push(self, vectors: Array) -> Array:
        return self.layout.times_blocks(self.softening, vectors)

    def _norm(self, vector: Array) -> float:
        return math.sqrt(max(float(np.vdot(vector, self._weigh(vector))), 0))

    def _deflate(self, vectors: Array) -> Array:
        known = self.found.vectors
        for _ in range(2 if known.size else 0):
            vectors = vectors - known @ (known.T @ self._weigh(vectors))
        return vectors

    def _admissible(self, vector: Array) -> Array:
        """The nearest vector, in energy, whose members fit their nodes. Cancellation lets rounding drift from that."""
        nearest = self.unshifted.solve(self._weigh(vector))
        forces = self.layout.forces
        self.layout.split(nearest)[1][:, :forces] += self.layout.split(vector)[1][:, :forces]
        return nearest

    def _shifted(self, shift: float) -> Saddle:
        return Saddle(self.layout, self.blocks - shift * self.softening) if shift else self.unshifted

    def _move_to(self, shift: float) -> None:
        self.shift, self.system = shift, self._shifted(shift)

    def _all_found_below(self, factor: float) -> bool:
        try:
            return self._shifted(factor).negative_directions() == int((self.found.factors < factor).sum())
        except IllConditioned:
            return False

    def _all_at_once(self, count: int) -> bool:
        """Small systems: every eigenvalue from LAPACK. False where they spread too far for that."""
        size = np.abs(np.einsum("eii->ei", self.softening))
        used = self.layout.indices[size > 0]
        scale = np.sqrt(size[size > 0])
        unit = np.zeros((self.layout.size, len(used)))
        unit[used, np.arange(len(used))] = scale
        response = self.system.solve(unit)
        factor, order, rank, _ = lapack.dpstrf(response[used] * scale[:, None], lower=1)
        root = np.zeros((len(used), rank))
        root[order - 1] = np.tril(factor)[:, :rank]
        if rank < count:
            return False
        pushed = (self._push(unit / scale**2)[used] / scale[:, None]) @ root
        values, vectors, _ = lapack.dsyevd(root.T @ pushed)
        # A rank that rounding has raised leaves values of √ε times the root's size.
        if values[-count] <= max(_SPREAD * values[-1], -_TENSION_SPREAD * values[0], 1e-6 * np.vdot(root, root)):
            return False
        self._keep(response @ (pushed @ vectors[:, : -count - 1 : -1]))
        return len(self.found.factors) == count

    def _search(self, count: int) -> None:
        while len(self.found.factors) < count:
            if not self._find_next(count - len(self.found.factors)):
                return
        # Lanczos sees only one of several equal modes. The count tells whether any is missing; as it can raise a false
        # alarm, a fresh search that finds nothing lower settles the matter too.
        restarted = False
        while not self._all_found_below((ceiling := np.sort(self.found.factors)[count - 1]) * (1 - 1e-6)):
            if not restarted:
                self._move_to(0.0)
            restarted = True
            if not self._find_next(1) or self.found.factors[-1] >= ceiling * (1 - 1e-9):
                return

    def _find_next(self, wanted: int) -> bool:
        """Adds the lowest remaining mode, and up to `wanted`. False where none remains."""
        horizon = math.inf
        for _ in range(_SHIFTS):
            if (run := self._lanczos(wanted)) is None:
                return False
            values, vectors = run
            highest, lowest = float(values[0]), float(values[-1])
            if lowest * self.shift < -1.001:  # the shift has passed a mode
                self._move_to(max(self.shift + 2 / lowest, (self.shift + 1 / lowest) / 2))
            elif vectors.size:
                if self._keep(vectors):
                    return True
            elif highest > 1e-3 * -lowest:
                # Just below the next mode, a cluster comes apart and members in tension no longer drown it.
                self._move_to(self.shift + 0.99 / highest)
            elif lowest < 0 and self.shift < (horizon := min(horizon, _HORIZON / -lowest)):
                # A mode below 30 times the shift would have shown.
                self._move_to(16 * max(self.shift, -1 / lowest))
            else:
                return False
        raise IllConditioned

    def _start(self) -> Array | None:
        """A random vector in which every remaining mode has its share, or None where no mode remains."""
        vector = np.zeros((self.layout.size, 1))
        size = np.sqrt(np.abs(np.einsum("eii->ei", self.softening)))
        self.layout.split(vector)[1][:, :, 0] = size * noise(size.size, self.draws).reshape(size.shape)
        self.draws += 1
        for _ in range(2 if self.found.factors.size else 1):
            response = self.system.refine(vector)[0] if self.found.factors.size else self.system.solve(vector)
            start = self._deflate(self._admissible(self._deflate(response))) if self.found.factors.size else response
            norm = self._norm(start)
            if norm == 0:
                return None
            start = start / norm
            vector = self._push(start)
        return start if norm > 1e-6 * self._norm(response) else None

    def _lanczos(self, wanted: int) -> tuple[Array, Array] | None:
        """The Ritz values, falling, and the vectors of those leading ones that have converged."""
        vector = self._start()
        if vector is None:
            return None
        steps = min(60 + 3 * wanted, _BASIS_ENTRIES // self.layout.size)
        basis = np.empty((steps, self.layout.size))
        diagonal, beside = np.zeros(steps), np.zeros(steps)
        drift, drifted = 1.0, 0.0
        # Forces that store no energy are not seen by the norm, so nothing else would keep them from growing.
        forces = self.layout.forces
        workless = self.layout.indices[:, :forces][np.einsum("eii->ei", self.energy)[:, :forces] == 0]
        for step in range(steps):
            budget.check()
            vector[workless] = 0
            basis[step] = vector[:, 0]
            known = basis[: step + 1]
            pushed = self._push(vector)
            vector = self.system.refine(pushed)[0] if self.careful else self.system.solve(pushed)
            for against in (known[-2:], known):  # the recurrence, then what rounding left of all the others
                vector = self._deflate(vector)
                shares = against @ self._weigh(vector)
                vector = vector - against.T @ shares
                diagonal[step] += shares[-1, 0]
            beside[step] = self._norm(vector)
            # Where compression and tension cancel on every shape, the image of a random one is nothing but rounding.
            if (
                step == 0
                and not self.shift
                and math.hypot(diagonal[0], beside[0]) <= 1e-13 * np.abs(known.T * pushed).sum()
            ):
                return None
            # What the operator cannot see grows like the Lanczos polynomial at 0.
            if abs(drift) < _DRIFT and beside[step]:
                drift, drifted = -(diagonal[step] * drift + beside[step - 1] * drifted) / beside[step], drift
            if self.careful or abs(drift) >= _DRIFT:
                vector = self._deflate(self._admissible(vector))
                vector = vector - known.T @ (known @ self._weigh(vector))
                beside[step] = self._norm(vector)
            exhausted = beside[step] <= 1e-11 * max(np.abs(diagonal).max(), beside[:step].max(initial=0))
            if exhausted or step == steps - 1 or (step > wanted and step % 2):
                values, mixes, _ = lapack.dstev(diagonal[: step + 1], beside[: max(step, 1)])
                values, mixes = values[::-1], mixes[:, ::-1]
                resolved = values > max(_SPREAD * values[0], -_TENSION_SPREAD * values[-1], 0)
                converged = resolved & (beside[step] * np.abs(mixes[-1]) <= _CONVERGED * values)
                leading = int(np.cumprod(converged).sum())
                if exhausted or leading >= wanted:
                    break
            vector = vector / beside[step]
        if leading and self._cancels(known.T @ mixes[:, :1]):
            return None
        return values, known.T @ mixes[:, : min(leading, wanted)]

    def _cancels(self, vector: Array) -> bool:
        """Whether compression and tension do equal work on this shape, up to rounding."""
        work = self.layout.split(vector * self._push(vector))[1].sum(axis=(1, 2))
        return bool(work.sum() <= 1e-11 * np.abs(work).sum())

    def _keep(self, vectors: Array) -> bool:
        """Polish new modes with exact solves, and keep the leading ones whose error is small. False if none is.

        The error is measured by the residual, and by two Rayleigh quotients that differ by rounding alone.
        """
        if not self.layout.dense or self.found.factors.size or self.draws:
            vectors = self._deflate(self.system.refine(self._push(vectors))[0])
        root, failed = lapack.dpotrf(vectors.T @ self._weigh(vectors))
        if failed:
            raise IllConditioned
        vectors = vectors @ lapack.dtrtri(root)[0]
        pushed = self._push(vectors)
        images = self._deflate(self.system.refine(pushed)[0])
        projected = vectors.T @ self._weigh(images)
        values = projected.diagonal()
        residuals = images - vectors @ np.triu(projected)
        factors = self.shift + 1 / values
        errors = np.abs(factors * (vectors * pushed).sum(axis=0) - 1) + 256 * EPSILON
        squared = np.abs((residuals * self._weigh(residuals)).sum(axis=0)) / values**2
        errors += np.minimum(np.sqrt(squared), squared / _GAP) / np.abs(values * factors)
        good = int(np.cumprod((factors > 0) & (errors <= _POLISHED)).sum())
        if self.careful and not good and factors[0] > 0:
            good = 1  # it gets no better; whoever asked will judge its error
        self.careful = self.careful or good < len(factors)
        old = self.found
        self.found = Modes(
            np.concatenate([old.factors, factors[:good]]),
            np.hstack([old.vectors, vectors[:, :good]]),
            np.concatenate([old.errors, errors[:good]]),
        )
        return good > 0
