"""Plane frames by exact stability functions in mpmath: a method that shares nothing with the product's.

Each member's stiffness comes from the solution of its differential equation, and buckling factors are counted by
Wittrick and Williams (Q. J. Mech. Appl. Math. 24, 1971). "Inextensible" is an EA of 1e30, "rigid" 1e45.
"""

from itertools import pairwise

import gmpy2
import numpy as np
from mpmath import mp, mpf

mp.dps = 90
HUGE, RIGID = mpf(10) ** 30, mpf(10) ** 45
_BEYOND_ANY_FACTOR = 1e6  # the random structures that can buckle do so far below this
DIRECTIONS = "x", "y", "rotation"


def _exponential(matrix):
    """By scaling, Taylor's series and squaring. mpmath's expm does the same, ten times more slowly."""
    halvings = max(mp.mag(mp.mnorm(matrix, 1)), 0) + 16
    with gmpy2.context(precision=mp.prec + 2 * halvings):
        small = np.array([[gmpy2.mpfr(str(each)) for each in row] for row in matrix.tolist()]) / 2**halvings
        total = term = np.eye(matrix.rows, dtype=object)
        for power in range(1, gmpy2.get_context().precision // 16 + 2):
            term = term @ small / power
            total = total + term
        for _ in range(halvings):
            total = total @ total
    return mp.matrix(total.astype(str).tolist())


def _bending(bar, length, force):
    """The stiffness for (w, θ) at both ends, and the end forces of a unit load across the member.

    The state is (w, θ, M, T), with w′ = θ + γ, T = GA·γ + N·w′ (Engesser), M′ = −GA·γ and T′ = k·w − q.
    """
    EI = RIGID if bar.get("rigid") else mpf(bar["EI"])
    soft = 1 / mpf(bar["shear_stiffness"]) if "shear_stiffness" in bar else 0
    ratio = 1 / (1 + force * soft)
    system = mp.matrix(5)
    system[0, 1], system[0, 3], system[1, 2] = ratio, soft * ratio, 1 / EI
    system[2, 1], system[2, 3] = force * ratio, -ratio
    system[3, 0], system[3, 4] = bar.get("foundation", 0), -1
    growth = int(length * mp.sqrt(max(force, 0) / EI))
    with mp.extradps(40 + growth):
        transfer = _exponential(system * length)
        inverse = mp.inverse(transfer[:2, 2:4])
        given = mp.matrix(2, 5)
        given[:, :2], given[0, 2], given[1, 3], given[:, 4] = -transfer[:2, :2], 1, 1, -transfer[:2, 4]
        start = mp.matrix(5)
        start[0, 0] = start[1, 1] = start[4, 4] = 1
        start[2:4, :] = inverse * given
        end = transfer * start
        forces = mp.matrix(4, 5)
        forces[0, :], forces[1, :], forces[2, :], forces[3, :] = -start[3, :], -start[2, :], end[3, :], end[2, :]
    return forces[:, :4], forces[:, 4]


def _negative_pivots(rows):
    rows, count = [list(row) for row in rows], 0
    for i, pivot_row in enumerate(rows):
        count += pivot_row[i] < 0
        used = [j for j in range(i + 1, len(rows)) if pivot_row[j]]
        for j in used:
            factor = pivot_row[j] / pivot_row[i]
            for k in used:
                rows[j][k] -= factor * pivot_row[k]
    return count


def _clamped_modes(bar, length, force):
    """How many buckling loads of the member, clamped at both ends, lie below this force: by halving it."""
    if bar.get("rigid") or force >= 0:
        return 0
    if -force * (length**2 / (4 * mp.pi**2 * bar["EI"]) + 1 / mpf(bar.get("shear_stiffness", HUGE))) < 1:
        return 0
    half, _ = _bending(bar, length / 2, force)
    middle = half[2:, 2:] + half[:2, :2]
    return 2 * _clamped_modes(bar, length / 2, force) + _negative_pivots(middle.tolist())


class ExactFrame:
    """Takes a request with bare SI numbers, uniform members and no load along a member."""

    def __init__(self, request):
        self.request, self.bars = request, request["members"]
        self.nodes = {node["id"]: node for node in request["nodes"]}
        self.index = {}
        self.joints, self.placed = [], []
        for bar in self.bars:
            start, end = self.nodes[bar["start"]], self.nodes[bar["end"]]
            dx, dy = mpf(end["x"]) - start["x"], mpf(end["y"]) - start["y"]
            length, freedoms = mp.hypot(dx, dy), []
            for side in ("start", "end"):
                spring = bar.get("hinge_springs", {}).get(side, 0 if side in bar.get("hinges", ()) else None)
                turn = self.freedom(bar[side], "rotation") if spring is None else self.freedom(bar["id"], side)
                freedoms += [self.freedom(bar[side], "x"), self.freedom(bar[side], "y"), turn]
                if spring:
                    self.joints.append((turn, self.freedom(bar[side], "rotation"), spring))
            rotate = mp.eye(6)
            for at in (0, 3):
                rotate[at : at + 2, at : at + 2] = mp.matrix([[dx, dy], [-dy, dx]]) / length
            self.placed.append((length, rotate, freedoms))

    def freedom(self, owner, direction):
        if direction in self.nodes.get(owner, {}).get("restrain", ()):
            return None
        return self.index.setdefault((owner, direction), len(self.index))

    def _members(self, forces):
        across = [1, 2, 4, 5]
        for bar, (length, rotate, freedoms), force in zip(self.bars, self.placed, forces, strict=True):
            bending, unit_load = _bending(bar, length, force)
            local, fixed = mp.matrix(6), mp.matrix(6, 1)
            axial = bar.get("EA", RIGID if bar.get("rigid") else HUGE) / length
            local[0, 0], local[3, 3], local[0, 3], local[3, 0] = axial, axial, -axial, -axial
            for i, row in enumerate(across):
                fixed[row] = unit_load[i]
                for j, column in enumerate(across):
                    local[row, column] = bending[i, j]
            yield bar, local, fixed, rotate, freedoms

    def _stiffness(self, members):
        matrix = [[mpf(0)] * len(self.index) for _ in self.index]

        def add(freedoms, block):
            for i, row in enumerate(freedoms):
                for j, column in enumerate(freedoms):
                    if row is not None and column is not None:
                        matrix[row][column] += block[i, j]

        for _, local, _, rotate, freedoms in members:
            add(freedoms, rotate.T * local * rotate)
        for first, second, spring in self.joints:
            add([first, second], spring * mp.matrix([[1, -1], [-1, 1]]))
        for (owner, direction), row in self.index.items():
            matrix[row][row] += self.nodes.get(owner, {}).get("springs", {}).get(direction, 0)
        return matrix

    def solve(self, forces=None, constant=None):
        """Node displacements, and each member's end forces in its own axes. `constant` picks one kind of load."""
        members = list(self._members(forces or [0] * len(self.bars)))
        loads, held = mp.matrix(len(self.index), 1), []
        chosen = {
            name: [load for load in self.request.get(name, ()) if constant in (None, load.get("constant", False))]
            for name in ("node_loads", "member_loads")
        }
        for load in chosen["node_loads"]:
            for direction, name in zip(DIRECTIONS, ("fx", "fy", "moment"), strict=True):
                if (row := self.index.get((load["node"], direction))) is not None:
                    loads[row] += load.get(name, 0)
        for bar, _, fixed, rotate, freedoms in members:
            held.append(mp.matrix(6, 1))
            for load in chosen["member_loads"]:
                if load["member"] == bar["id"]:
                    held[-1] += fixed * (rotate[1, 0] * load.get("qx", 0) + rotate[1, 1] * load.get("qy", 0))
                    push = (
                        bar.get("EA", HUGE) * mpf(bar.get("thermal_expansion", 0)) * load.get("temperature_change", 0)
                    )
                    held[-1] += push * mp.matrix([1, 0, 0, -1, 0, 0])
            for row, value in zip(freedoms, rotate.T * held[-1], strict=True):
                if row is not None:
                    loads[row] -= value
        solution = mp.lu_solve(mp.matrix(self._stiffness(members)), loads)
        ends = [
            local * rotate * mp.matrix([0 if row is None else solution[row] for row in freedoms]) + fixed
            for (_, local, _, rotate, freedoms), fixed in zip(members, held, strict=True)
        ]
        return {key: solution[row] for key, row in self.index.items()}, ends

    def second_order(self):
        forces = [0] * len(self.bars)
        for _ in range(200):
            motion, ends = self.solve(forces)
            before, forces = forces, [end[3] for end in ends]
            if max(abs(a - b) for a, b in zip(before, forces, strict=True)) <= 1e-12 * max(map(abs, forces)):
                return motion, ends
        raise ArithmeticError("the axial forces do not settle")

    def axial_forces(self):
        return [[end[3] for end in self.solve(constant=kind)[1]] for kind in (True, False)]

    def count(self, factor, constant, scaled):
        """How many buckling factors lie below this one."""
        forces = [held + mpf(factor) * rising for held, rising in zip(constant, scaled, strict=True)]
        inner = sum(_clamped_modes(b, place[0], f) for b, place, f in zip(self.bars, self.placed, forces, strict=True))
        return inner + _negative_pivots(self._stiffness(self._members(forces)))


def assert_factors(frame, constant, scaled, factors, tolerance=1e-9):
    """The n-th factor is right, and none is missed, if fewer than n lie just below it and at least n just above."""
    if not factors:
        assert frame.count(_BEYOND_ANY_FACTOR, constant, scaled) == 0, "a mode is missed"
    for number, factor in enumerate(factors, 1):
        assert frame.count(factor * (1 - tolerance), constant, scaled) < number, f"mode {number} is too high"
        assert frame.count(factor * (1 + tolerance), constant, scaled) >= number, f"mode {number} is too low"


def exact_column(request):
    """The column of a column/eigenvalues request as a frame, with its constant and scaled axial forces."""
    bounds = [mpf(0)]
    for segment in request["segments"]:
        bounds.append(bounds[-1] + segment["length"])
    loads = request.get("loads") or [{"at": bounds[-1], "force": 1}]
    places = list(bounds)
    for entry in request["points"] + loads:
        if min(abs(entry["at"] - place) for place in places) > 1e-13 * bounds[-1]:
            places.append(mpf(entry["at"]))
    places.sort()
    nodes = [{"id": i, "x": x, "y": 0, "restrain": ["x"], "springs": {}} for i, x in enumerate(places)]
    members = [
        request["segments"][sum(bound < (a + b) / 2 for bound in bounds) - 1]
        | {"id": f"m{i}", "start": i, "end": i + 1}
        for i, (a, b) in enumerate(pairwise(places))
    ]

    def node_at(entry):
        return min(nodes, key=lambda node: abs(node["x"] - entry["at"]))

    for point in request["points"]:
        node = node_at(point)
        node["restrain"] += {"fixed": ["y", "rotation"], "pinned": ["y"], "guided": ["rotation"], None: []}[
            point.get("support")
        ]
        node["springs"] = {"y": point.get("spring", 0), "rotation": point.get("rotational_spring", 0)}
        if point.get("hinge") or "hinge_spring" in point:
            members[node["id"]]["hinge_springs"] = {"start": point.get("hinge_spring", 0)}
    forces = (
        [
            -sum(
                mpf(load["force"]) for load in loads if load.get("constant", False) == kind and node_at(load)["id"] > i
            )
            for i in range(len(members))
        ]
        for kind in (True, False)
    )
    return ExactFrame({"nodes": nodes, "members": members}), *forces
