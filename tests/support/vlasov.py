"""Beams by another method: their differential equations, integrated as Taylor series from one end to the other.

It reads a request with custom sections and bare numbers, and shares no code with the solver. With gmpy2's numbers it
is as exact as one likes, and with floats it is quick. The state is v, w, φ, their slopes, and the six forces that do
work on those; each unknown start value or reaction is a column of it.
"""

import math
from itertools import accumulate, pairwise

import gmpy2
import mpmath
import numpy as np

FREEDOMS = "lateral", "vertical", "twist", "lateral_slope", "slope", "warping"
ENDS = {"pinned": FREEDOMS[:3], "fixed": FREEDOMS, "free": ()}
TERMS = 26


def _in_mpmath(array):
    return mpmath.matrix(array.astype(str).tolist())


def _solve_exactly(matrix, right):
    return [gmpy2.mpfr(str(each)) for each in mpmath.lu_solve(_in_mpmath(matrix), _in_mpmath(right))]


class Shooting:
    def __init__(self, request, number=gmpy2.mpfr, steps=8, also=()):
        """`steps` along the whole beam: the series must converge within one. Steps `also` end at these places."""
        self.request, self.number = request, number
        self.kind = float if number is float else object
        segments = request.get("segments") or [request]
        joints = [0, *accumulate(each["length"] for each in segments)]
        self.length = joints[-1]
        ends = zip((0, self.length), request.get("ends", "pinned-pinned").split("-"), strict=True)
        self.points = [{"at": at, "restrain": ENDS[end]} for at, end in ends] + request.get("points", [])
        marks = {each[key] for each in self.points + request["loads"] for key in ("at", "from", "to") if key in each}
        places = sorted({*marks, *joints, *also})
        inner = (np.linspace(a, b, math.ceil((b - a) * steps / self.length) + 1)[:-1] for a, b in pairwise(places))
        self.x = [*np.concatenate(list(inner)).tolist(), self.length]
        self.sections = [
            self._section(segments[np.searchsorted(joints, x, "right") - 1]["section"]) for x in self.x[:-1]
        ]
        self.states = [self._first_order(constant) for constant in (True, False)]

    def _section(self, given):
        centre = given.get("shear_centre", {})
        values = {"Iyz": 0, "zj": 0, "yj": 0, "ys": centre.get("y", 0), "zs": centre.get("z", 0)} | given
        return {name: self.number(value) for name, value in values.items() if not isinstance(value, str | dict)}

    def _zeros(self, *shape):
        return np.full(shape, self.number(0), self.kind)

    def _loads(self, key, constant):
        return [each for each in self.request["loads"] if key in each and each.get("constant", False) == constant]

    def _line(self, step, constant):
        """Series (3, 2) of the line loads along y and z, and of their sum with their heights."""
        series, x = self._zeros(3, 2), self.number(self.x[step])
        for load in self._loads("line_load", constant):
            start, end, first = load.get("from", 0), load.get("to", self.length), self.number(load["line_load"])
            if start <= self.x[step] < end:
                rise = (load.get("line_load_end", first) - first) / (self.number(end) - start)
                values = np.array([first + rise * (x - start), rise], self.kind)
                series[int(load.get("axis") != "z")] -= values
                series[2] -= values * load.get("height", 0)
        return series

    def _series(self, step, state, forces=None, line=None):
        """Taylor coefficients (terms, 12, columns), and those of the curvatures. The last column takes `line`."""
        s, material = self.sections[step], self.request["material"]
        E, G = self.number(material["E"]), self.number(material["G"])
        Y, K = self._zeros(TERMS + 1, *state.shape), self._zeros(TERMS + 1, 2, state.shape[1])
        Y[0], forces = state, forces or {}
        N, layers = forces.get("N", 0), self.request.get("bedding", [])
        panel = [
            sum(each.get("shear_panel", 0) * self.number(each.get("height", 0)) ** n for each in layers)
            for n in range(3)
        ]
        bed = [
            sum(each.get("lateral", 0) * self.number(each.get("height", 0)) ** n for each in layers) for n in range(3)
        ]
        bed[2] += sum(each.get("twist", 0) for each in layers)
        v_phi, w_phi, phi_phi = N * s["zs"] - panel[1], -N * s["ys"], G * s["J"] + panel[2]
        for k in range(TERMS):

            def times(name, series, k=k):
                factor = forces.get(name, ())[: k + 1]
                return factor @ series[k::-1][: len(factor)] if len(factor) else 0

            v, _, phi, dv, dw, dphi, Qv, Qw, Qphi, Mv, Mw, B = Y[k]
            if not s["Iw"]:  # the torque alone gives the rate of twist
                dphi[:] = 0
                rest = Qphi - dv * v_phi - dw * w_phi - times("Wagner", Y[:, 5])
                dphi[:] = rest / (phi_phi + sum(forces.get("Wagner", ())[:1]))
            Mv = Mv + times("My", Y[:, 2]) - times("T", Y[:, 4]) / 2
            Mw = Mw - times("Mz", Y[:, 2]) + times("T", Y[:, 3]) / 2
            determinant = E * (s["Iy"] * s["Iz"] - s["Iyz"] ** 2)
            K[k] = (Mv * s["Iy"] - Mw * s["Iyz"]) / determinant, (Mw * s["Iz"] - Mv * s["Iyz"]) / determinant
            Y[k + 1] = [
                *(dv, dw, dphi, *K[k], B / (E * s["Iw"]) if s["Iw"] else B * 0),
                *(v * bed[0] - phi * bed[1], v * 0),
                phi * bed[2] - v * bed[1] + times("lever", Y[:, 2]) + times("Mz", K[:, 1]) - times("My", K[:, 0]),
                dv * (N + panel[0]) + dphi * v_phi - times("T", K[:, 1]) / 2 - Qv,
                dw * N + dphi * w_phi + times("T", K[:, 0]) / 2 - Qw,
                dphi * phi_phi + times("Wagner", Y[:, 5]) + dv * v_phi + dw * w_phi - Qphi if s["Iw"] else B * 0,
            ]
            if line is not None and k < 2:
                Y[k + 1, 6:8, -1] -= line[:2, k]
            Y[k + 1] /= k + 1
        return Y, K

    def _shoot(self, constant=None, forces=None):
        """The conditions on the columns, and each step's series. `constant` picks the loads of a first-order run."""
        warps = bool(self.sections[0]["Iw"])
        count = 5 + warps
        state, conditions, series = self._zeros(12, count + 1), [], []
        state[range(count), range(count)] += 1
        for step, x in enumerate(self.x):
            if 0 < step < len(self.sections):  # the centroids are in line
                dy, dz = (self.sections[step][name] - self.sections[step - 1][name] for name in ("ys", "zs"))
                state[0], state[1] = state[0] - state[2] * dz, state[1] + state[2] * dy
                state[8] += state[6] * dz - state[7] * dy
            for point in (each for each in self.points if each["at"] == x):
                for freedom, name in enumerate(FREEDOMS[:count]):
                    motion = self._zeros(6)
                    motion[freedom] += 1
                    motion[2] -= point.get("height", 0) * (name == "lateral")
                    state[6:] += np.outer(motion, motion @ state[:6]) * point.get("springs", {}).get(name, 0)
                    if name in point.get("restrain", ()):
                        conditions.append(motion @ state[:6])
                        state = np.column_stack([np.concatenate([motion * 0, motion]), state])
            if forces:
                state[8] += state[2] * forces[step]["point lever"]
            else:
                self._apply(state[:, -1], x, constant)
            if step < len(self.sections):
                Y, K = self._series(
                    step, state, forces and forces[step], None if forces else self._line(step, constant)
                )
                series.append((Y, K))
                state = np.polynomial.polynomial.polyval(self.number(self.x[step + 1]) - x, Y)
        rows = [*conditions, *state[6 : 6 + count]]
        return np.array([np.concatenate([self._zeros(state.shape[1] - len(row)), row]) for row in rows]), series

    def _apply(self, state, x, constant):
        for load in self._loads("force", constant):
            state[6 + (load.get("axis") != "z")] += load["force"] * (load["at"] == x)
        for load in self._loads("end_moments", constant):
            start, end = load["end_moments"]
            state[9 + (load.get("axis") != "z")] += start * (x == 0) - end * (x == self.length)

    def _first_order(self, constant):
        """For each step, the series of its forces."""
        matrix, series = self._shoot(constant)
        solve = np.linalg.solve if self.number is float else _solve_exactly
        columns = np.array([*solve(matrix[:, :-1], -matrix[:, -1]), 1], self.kind)
        N, E = (
            -sum(self.number(each["axial_force"]) for each in self._loads("axial_force", constant)),
            self.request["material"]["E"],
        )
        states = []
        for step, x in enumerate(self.x):
            at_point = [each for each in self._loads("force", constant) if each["at"] == x]
            forces = {"point lever": -sum(self.number(each["force"]) * each.get("height", 0) for each in at_point)}
            if step < len(series):
                s, before = self.sections[step], self.sections[max(step - 1, 0)]
                Y, K = (each @ columns[-each.shape[2] :] for each in series[step])
                shear = Y[0, 7]
                forces["point lever"] += Y[0, 6] * (s["ys"] - before["ys"]) + Y[0, 7] * (s["zs"] - before["zs"])
                # The third moments ∫y·r² dA and ∫z·r² dA, from the definitions of yj and zj.
                third = 2 * s["Iz"] * (s["ys"] - s["yj"]), 2 * s["Iy"] * (s["zs"] - s["zj"])
                wagner = Y[:, 9] * (2 * s["ys"]) + Y[:, 10] * (2 * s["zs"]) - K @ np.array(third, self.kind) * E
                wagner[0] += N * ((s["Iy"] + s["Iz"]) / s["area"] + s["ys"] ** 2 + s["zs"] ** 2)
                torque = Y[:, 5] * (self.request["material"]["G"] * s["J"])
                torque[:-1] -= Y[1:, 11] * np.arange(1, TERMS + 1)
                forces |= {"N": N, "Mz": Y[:, 9], "My": Y[:, 10], "T": torque, "Wagner": wagner}
                forces["lever"] = self._line(step, constant)[2]
            else:
                shear = 0
            # The shear force jumps by the reaction and the loads. A vertical reaction acts at its support's height.
            arriving = 0
            if step:
                Y = series[step - 1][0] @ columns[-series[step - 1][0].shape[2] :]
                arriving = np.polynomial.polynomial.polyval(self.number(x) - self.x[step - 1], Y[:, 7])
            reaction = arriving - shear + sum(each["force"] for each in at_point if each.get("axis") != "z")
            for point in (each for each in self.points if each["at"] == x):
                if "vertical" in (*point.get("restrain", ()), *point.get("springs", ())):
                    forces["point lever"] += reaction * point.get("height", 0)
            states.append(forces)
        return states

    def determinant(self, factor):
        """It is 0 at a buckling factor."""
        forces = []
        for constant, scaled in zip(*self.states, strict=True):
            both = {name: constant[name] + scaled[name] * self.number(factor) for name in constant}
            forces.append({name: np.trim_zeros(each, "b") if np.ndim(each) else each for name, each in both.items()})
        matrix = self._shoot(forces=forces)[0][:, :-1]
        return np.linalg.det(matrix) if self.number is float else mpmath.det(_in_mpmath(matrix))
