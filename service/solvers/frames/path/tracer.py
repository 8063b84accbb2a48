"""Arc-length continuation that walks up to every critical point before it steps across.

Arc length is measured in shares of the largest displacement and load factor met so far.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.linalg import null_space

from service.solvers.frames.path.points import Outlook, Point, correct, look_along, neutral_modes, null_vectors
from service.solvers.frames.path.refusals import DoesNotMove, RunsAway, Stuck, WindsOn
from service.solvers.frames.path.rods import Rods
from service.solvers.numerics.arrays import Array, largest
from service.solvers.numerics.saddle import Saddle

CLOSE = 5e-5  # how near a critical point is approached; locating it then errs by about the square of this
_LONGEST, _SHORTEST = 0.16, 1e-10
_AIMED_TURN, _LARGEST_TURN = 0.14, 0.35
_LEAP = 1e-3
_BISECTIONS = 15
MAX_STEPS = 4000
_RUNAWAY = 1e9
# A buckled ring can turn its pattern round with almost no force, so that rounding alone would steer Newton's method.
# While a mode's stiffness is below _NEUTRAL, the tangent gets DAMPING.
DAMPING, _NEUTRAL = 1e-6, 1e-7
_MOST_MIRRORS = 12


@dataclass(frozen=True)
class Mark:
    """A state on the path. `kind` is set at a critical point."""

    state: Array
    stability: str
    kind: str | None = None
    multiplicity: int = 0
    modes: Array | None = None  # (multiplicity, state)

    @property
    def mode(self) -> Array | None:
        return None if self.modes is None else self.modes[0]


class Tracer:
    """Follows the path from an equilibrium until entry `watched` of the state reaches `target`."""

    def __init__(self, rods: Rods, start: Array, watched: int, target: float, branch: bool) -> None:
        self.rods, self.watched, self.target = rods, watched, target
        self.may_branch, self.on_branch = branch, False
        self.weights = rods.motion_weights()
        self.held = np.zeros((0, len(start) - 1))  # on a symmetric branch, the modes that would spoil the symmetry
        self.axis = np.zeros(len(start))
        self.axis[watched] = 1
        self.point = self._point_at(start)
        forward = -1 if self.axis[-1] and target < 0 else 1
        self.load_scale = self.first_load_scale = self._first_load_scale(forward * self.point.rate)
        self.motion_scale = max(self._motion(self.point.rate) * self.load_scale, 1e-5)
        self.origin = self.branched_at = start
        self.tangent = self._unit(forward * self.point.rate)
        self.outlook = look_along(rods, self.point, self.tangent, None)
        self.length = _LONGEST / 2
        self.to_turn = math.inf  # the arc length to where the load will turn, going by the last step

    def _point_at(self, state: Array) -> Point:
        blocks, columns = self.rods.linearised(state)
        system = Saddle(self.rods.layout, blocks)
        return Point(state, np.append(system.solve(-columns[:, 1:]), 1), system, system.negative_directions())

    def _regular(self, point: Point) -> Mark:
        stable = "neutral" if self.rods.damping else "stable"
        return Mark(point.state, "unstable" if point.unstable_modes > 0 else stable)

    def _motion(self, vector: Array) -> float:
        return float(np.linalg.norm(self.weights * vector))

    def _first_load_scale(self, rate: Array) -> float:
        """The factor at which something happens: the stiffness vanishes, the frame moves far, or the path ends."""
        size = float(np.abs(rate[:-1]).max())
        if not size:
            raise DoesNotMove
        scales = [look_along(self.rods, self.point, rate / size, None).ahead / size]
        if motion := self._motion(rate):
            scales.append(0.1 / motion)
        if rate[self.watched]:
            scales.append(abs((self.target - self.point.state[self.watched]) / rate[self.watched]))
        if not 0 < min(scales) < math.inf:
            raise DoesNotMove
        return min(scales)

    @property
    def metric(self) -> Array:
        metric = self.weights / self.motion_scale
        metric[-1] = 1 / self.load_scale
        return metric

    def _unit(self, vector: Array) -> Array:
        unit: Array = vector / np.linalg.norm(self.metric * vector)
        return unit

    def _heading(self, point: Point, towards: Array) -> tuple[Array, float]:
        """The point's unit tangent on the side of `towards`, and the angle between the two."""
        tangent = self._unit(point.rate)
        cosine = float((self.metric**2 * tangent) @ self._unit(towards))
        return math.copysign(1, cosine) * tangent, math.acos(min(abs(cosine), 1))

    def _remaining(self, state: Array) -> float:
        return float(self.target - state[self.watched])

    def marks(self) -> Iterator[Mark]:
        yield self._regular(self.point)
        for _ in range(MAX_STEPS):
            before = self.point
            after, tangent, outlook, critical = self._step()
            if critical and self._remaining(before.state) * self._remaining(critical.state) > 0:
                yield critical
                if self._leaves_at(critical):
                    after, tangent = self._switch(critical)
                    outlook = look_along(self.rods, after, tangent, critical.mode)
                start = critical.state
            else:
                start = before.state
            if self._remaining(start) * self._remaining(after.state) <= 0:
                yield self._regular(self._at_target(start, after, tangent))
                return
            if self.rods.damping and not neutral_modes(self.rods, after, _NEUTRAL):
                self.rods.damping, outlook = 0.0, Outlook()
                after = self._point_at(after.state)
            yield self._regular(after)
            self.motion_scale = max(self.motion_scale, self._motion(after.state - self.origin))
            self.load_scale = max(self.load_scale, abs(after.state[-1]))
            if self.load_scale > _RUNAWAY * self.first_load_scale:
                raise RunsAway
            kept = tangent[-1] / self.tangent[-1] if self.tangent[-1] and not critical else 1.0
            travelled = float(np.linalg.norm(self.metric * (after.state - before.state)))
            self.to_turn = travelled * kept / (1 - kept) if 0 < kept < 1 else math.inf
            self.point, self.tangent = after, self._unit(tangent)
            stretch = float(np.linalg.norm(self.metric * tangent))
            self.outlook = replace(outlook, ahead=outlook.ahead * stretch, near_miss=outlook.near_miss * stretch)
        raise WindsOn

    def _step(self) -> tuple[Point, Array, Outlook, Mark | None]:
        here, metric, ahead = self.point, self.metric, self.outlook.ahead
        if self.on_branch and self.to_turn < 2 * _LEAP and (leap := self._leap_over_parent()):
            return leap
        length = min(self.length, 2 * ahead + CLOSE if ahead < CLOSE else ahead - max(0.03 * ahead, CLOSE / 2))
        length = min(length, max(self.outlook.near_miss / 2, _LONGEST / 40))
        if self.on_branch and self.to_turn >= 2 * _LEAP:
            length = min(length, self.to_turn - _LEAP)
        while length > _SHORTEST:
            guess = here.state + length * self.tangent
            after = correct(self.rods, guess, metric**2 * self.tangent, metric, self.held)
            tangent, turn = self._heading(after, self.tangent) if after else (self.tangent, math.pi)
            if after is None or turn > _LARGEST_TURN or self._strays(after, guess, length, tangent):
                self.length = length = length / 2
                continue
            outlook = look_along(self.rods, after, tangent, self.outlook.mode)
            turns_back = tangent[-1] * self.tangent[-1] < 0 and abs(tangent[-1] - self.tangent[-1]) * metric[-1] > 1e-9
            crosses = turns_back or after.unstable_modes != here.unstable_modes
            if crosses and length > 4 * CLOSE:
                overshoot = outlook.behind if outlook.behind < 0.7 * length else length / 2
                length -= max(1.1 * overshoot, overshoot + CLOSE / 2, 0.02 * length)
                continue
            fitting = length * _AIMED_TURN / max(turn, 1e-9)
            self.length = min(_LONGEST, fitting, (2 if length >= self.length else 5) * length)
            return after, tangent, outlook, self._critical(after, tangent, length, turns_back) if crosses else None
        raise Stuck

    def _leap_over_parent(self) -> tuple[Point, Array, Outlook, Mark] | None:
        """Where a branch meets its parent, the load turns and the stiffness only touches zero.

        Close to that point rounding decides the count, so it is found from its mirror image beyond.
        """
        length, metric = 2 * self.to_turn, self.metric
        after = correct(
            self.rods, self.point.state + length * self.tangent, metric**2 * self.tangent, metric, self.held
        )
        if after is None or after.unstable_modes != self.point.unstable_modes:
            return None
        tangent, turn = self._heading(after, self.tangent)
        if turn > _LARGEST_TURN or not -2 < tangent[-1] / self.tangent[-1] < -0.5:
            return None
        return after, tangent, Outlook(), self._critical(after, tangent, length, turns_back=True)

    def _strays(self, after: Point, guess: Array, length: float, tangent: Array) -> bool:
        """Whether the step left the curve that its tangents describe, or passed the target and came back."""
        if self._may_hide_a_snap(after, length, tangent):
            return True
        bend = (after.state - guess) - length * (tangent - self.tangent) / 2
        if np.linalg.norm(self.metric * bend) > 0.04 * length + 1e-8:
            return True
        before, now = self.tangent[self.watched], tangent[self.watched]
        remaining = self._remaining(self.point.state)
        may_touch = before * now < 0 and 0 < remaining / before < length and length > CLOSE
        return bool(may_touch and remaining * self._remaining(after.state) > 0)

    def _may_hide_a_snap(self, after: Point, length: float, tangent: Array) -> bool:
        """Whether the load's slope, as the cubic through both ends has it, sags toward zero in between."""
        first, last = length * self.tangent[-1], length * tangent[-1]
        if first * last <= 0 or length < 4 * CLOSE or min(abs(first), abs(last)) < 1e-12 * self.load_scale:
            return False
        mean, last = (after.state[-1] - self.point.state[-1]) / first, last / first
        # In shares of the first slope it is 1 + rise·t + bend·t².
        rise, bend = 6 * mean - 4 - 2 * last, 3 + 3 * last - 6 * mean
        return bool(0 < -rise < 2 * bend and 1 - rise**2 / (4 * bend) < 0.5 * min(1, last))

    def _critical(self, after: Point, tangent: Array, length: float, turns_back: bool) -> Mark:
        here, rods = self.point, self.rods
        between = partial(_hermite, here.state, length * self.tangent, after.state, length * tangent)
        change = abs(after.unstable_modes - here.unstable_modes)
        stability = "unstable" if min(after.unstable_modes, here.unstable_modes) else "neutral"
        if not change:  # the load turns with no change of stability where a branch passes through its parent
            return Mark(between(self.tangent[-1] / (self.tangent[-1] - tangent[-1])), stability, "bifurcation")
        # So short a step needs no Newton's method, which a bifurcation would upset: the cubic is exact enough.
        low, high, system = 0.0, 1.0, here.system
        for _ in range(_BISECTIONS):
            trial = Saddle(rods.layout, rods.blocks(between(middle := (low + high) / 2)))
            if trial.negative_directions() == here.unstable_modes:
                low, system = middle, trial if high - middle > 0.01 else system
            else:
                high = middle
        kind = "limit" if turns_back else "bifurcation"
        return Mark(between((low + high) / 2), stability, kind, change, null_vectors(system, self.weights, change))

    def _leaves_at(self, critical: Mark) -> bool:
        """At the first bifurcation; and where the branch meets its parent again, as it would else run in a circle."""
        return critical.kind == "bifurcation" and (self.may_branch or (self.on_branch and not critical.multiplicity))

    def _along_mode(self, mode: Array) -> Array:
        direction: Array = mode - ((self.metric**2 * self.tangent) @ mode) * self.tangent
        # About a hundredth of a radian: enough for the branch's stability to show through rounding.
        return direction * (0.01 / largest(self.rods.local(direction)[:, self.rods.layout.forces :]))

    def _along_parent(self) -> Array:
        lever = self.metric**2 * self.tangent
        held = np.append(self.point.system.solve(lever[:-1, None]), 0)
        return 0.02 * self._unit(self.point.rate - held * (lever @ self.point.rate) / (lever @ held))

    def _symmetric_modes(self, modes: Array) -> list[Array]:
        """Of several modes only some mixes have a branch. A mirror symmetry gives one, and no node on its axis turns.

        Those that move the watched displacement most come first.
        """
        turns = modes[:, 2 : self.rods.free.size : 3].T
        turns = turns[np.linalg.norm(turns, axis=1) > 1e-6 * largest(modes * self.weights)]
        turns /= np.linalg.norm(turns, axis=1, keepdims=True)
        mixes = np.eye(len(modes))[0] - turns * turns[:, :1]
        mixes = mixes[np.linalg.norm(mixes, axis=1) > 1e-3]
        mixes /= np.linalg.norm(mixes, axis=1, keepdims=True)
        order = np.argsort(-np.abs(mixes @ modes[:, self.watched]), kind="stable")
        return list(mixes[order[:_MOST_MIRRORS]] @ modes)

    def _switch(self, critical: Mark) -> tuple[Point, Array]:
        """The first point on the crossing path: a branch's on the side toward the target, or the parent's onward."""
        self.on_branch, self.may_branch = self.may_branch, False
        if critical.modes is None:
            if sides := self._both_sides(critical, self._along_parent()):
                return max(sides, key=lambda side: self._motion(side[0].state - self.branched_at))
            raise Stuck
        sides = self._both_sides(critical, self._along_mode(critical.modes[0]))
        for mode in self._symmetric_modes(critical.modes) if not sides and critical.multiplicity > 1 else ():
            others = null_space([critical.modes @ (self.weights**2 * mode)]).T @ critical.modes
            self.rods.damping, self.held = DAMPING, (self.weights**2 * others)[:, :-1]
            if sides := self._both_sides(critical, self._along_mode(mode), attempts=2):
                break
        if not sides:
            raise Stuck
        self.branched_at = critical.state
        first, second = (self._remaining(point.state) / self._remaining(critical.state) for point, _ in sides)
        return sides[second < first - 1e-3 * abs(1 - first) - 1e-12]

    def _both_sides(self, critical: Mark, direction: Array, attempts: int = 12) -> list[tuple[Point, Array]]:
        """The first points along ± `direction`, with their tangents; none unless both exist."""
        motion = self.weights * direction
        direction = direction * np.sign(motion[np.argmax(np.abs(motion) >= 0.999 * np.abs(motion).max())])
        scale = self.motion_scale
        for _ in range(attempts):
            self.motion_scale = max(scale, 5 * self._motion(direction))
            sides = [side for sign in (1, -1) if (side := self._first_on(critical.state, sign * direction))]
            if len(sides) == 2:
                self.length = float(np.linalg.norm(self.metric * direction)) / 2
                return sides
            direction = direction / 3
        self.motion_scale = scale
        return []

    def _first_on(self, start: Array, offset: Array) -> tuple[Point, Array] | None:
        metric = self.metric
        point = correct(self.rods, start + offset, metric**2 * offset, metric, self.held)
        if point is None or np.linalg.norm(metric * (point.state - start)) > 0.4:
            return None
        tangent, turn = self._heading(point, point.state - start)
        return (point, tangent) if turn < _LARGEST_TURN else None

    def _at_target(self, start: Array, after: Point, tangent: Array) -> Point:
        """Regula falsi along the step on planes across it, which stays on this path even next to a critical point."""
        metric, low, high = self.metric, start, after.state
        normal = metric**2 * (high - low)
        for attempt in range(60):
            share = self._remaining(low) / (self._remaining(low) - self._remaining(high))
            point = correct(
                self.rods, low + (share if attempt % 2 == 0 else 0.5) * (high - low), normal, metric, self.held
            )
            if point is None:
                break
            # Newton's step along the path: once it is tiny, taking it is exact to rounding.
            step = point.rate * self._remaining(point.state) / point.rate[self.watched]
            if (size := np.linalg.norm(metric * step)) < 1e-8:
                return Point(point.state + step, point.rate, point.system, point.unstable_modes)
            if size < 0.1 * np.linalg.norm(metric * (point.state - start)) and (
                end := correct(self.rods, point.state + step, self.axis, metric, self.held)
            ):
                return end
            low, high = (
                (point.state, high) if self._remaining(point.state) * self._remaining(low) > 0 else (low, point.state)
            )
        if np.linalg.norm(metric * (after.state - start)) < 4 * CLOSE:
            share = self._remaining(start) / (self._remaining(start) - self._remaining(after.state))
            return Point(start + share * (after.state - start), tangent, after.system, after.unstable_modes)
        raise Stuck


def _hermite(start: Array, start_rate: Array, end: Array, end_rate: Array, t: float) -> Array:
    chord = end - start
    point: Array = start + t * chord + t * (1 - t) * ((1 - t) * (start_rate - chord) - t * (end_rate - chord))
    return point
