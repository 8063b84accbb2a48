"""Draws rigid bars in a deflected position, cut free from their springs and supports."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import sympy
from sympy import Expr

from schemas.frames.model import DIRECTIONS
from schemas.wire.language import say
from service.reports.by_hand.alphabet import Hand
from service.reports.by_hand.systems import System
from service.reports.drawing import free_body, symbols
from service.reports.drawing.canvas import DOWN, FAINT, GREEN, INK, RED, RIGHT, UP, WIDTH, Box, Canvas, View
from service.reports.frames.structure import Structure, as_points, short
from service.solvers.frames.elastic.model import geometry
from service.solvers.frames.model.topology import Topology
from service.solvers.numerics.arrays import Array, largest
from service.solvers.symbolic.bodies import Action, FreeBodies, Labels
from service.solvers.symbolic.linkage import Linkage
from service.solvers.symbolic.trees import Piece

_POSITION = 0.7, 1.25, 0.95, 0.55  # The value of each coordinate. No two are alike, so that every bar rotates.
_TURN = 0.24  # The rotation in radians of the bar that rotates most.
_MARGIN, _TALLEST = 80, 220
_BESIDE = 62  # A dimension line's distance from its bar.


def _position(system: System, linkage: Linkage) -> Array:
    """Return the displacement of every freedom."""
    value = system.alphabet.value
    coordinates = np.array(_POSITION[: len(linkage.stiffness)])
    turns = np.array([[value(share) for share in body.rotation] for body in linkage.bodies]) @ coordinates
    coordinates *= _TURN / largest(turns)
    freedoms: Array = np.array([[value(share) for share in row] for row in linkage.motion]) @ coordinates
    return freedoms


class _Picture:
    def __init__(self, hand: Hand, system: System, linkage: Linkage, labels: Labels, bars: Sequence[int]) -> None:
        self.hand, self.system, self.linkage, self.labels, self.bars = hand, system, linkage, labels, bars
        frame, printer, self.freedoms = system.frame, hand.sheet.printer, _position(system, linkage)
        self.nodes = sorted({node for bar in bars for node in system.bars[bar].ends})
        xy = frame.xy + self.freedoms[: 3 * len(frame.xy)].reshape(-1, 3)[:, :2]
        points, width = as_points(np.vstack([frame.xy[self.nodes], xy[self.nodes]])), WIDTH - 3 * _MARGIN
        height = float(np.clip(np.ptp(points.imag) / (np.ptp(points.real) or 1) * width, 20, _TALLEST))
        self.canvas = Canvas(say("The deflected system", "Die ausgelenkte Lage"), height + 2 * _MARGIN)
        view = View(points, Box(1.5 * _MARGIN, _MARGIN - 8, width, height))
        length, direction = geometry(Topology(xy, frame.ends))
        moved = replace(frame, xy=xy, length=length, direction=direction)
        moved = replace(moved, springs=0 * frame.springs, foundation=0 * frame.foundation)
        self.structure = Structure(self.canvas, printer, moved, view, labelled=True, with_values=False)
        self.rest, self.moved = view(as_points(frame.xy)), self.structure.nodes
        self.is_column = system.bars[0].compression is not None

    def draw_bars(self) -> None:
        """Draw the bars at rest and deflected. An elastic bar bends as a cubic."""
        frame, t = self.system.frame, np.linspace(0, 1, 21)
        self.canvas.lines(self.rest[frame.ends[list(self.bars)]], FAINT, 1.2, dash="5 4")
        for index in self.bars:
            ends, bar = frame.ends[index], self.system.bars[index]
            (start, end), chord = self.moved[ends], np.diff(self.rest[ends])[0]
            turned = self.freedoms[3 * len(frame.xy) + 2 * index :][:2] + ((end - start) / chord).imag
            bow = t * (1 - t) * (turned[0] * (1 - t) - turned[1] * t) * (bar.EI is not None and not bar.pin_ended)
            self.canvas.line(start + (end - start) * (t - 1j * bow), INK, 5.5 if bar.EI is None else 2.2)

    def draw_lengths(self) -> None:
        """Draw each bar's length, on the side away from the deflection."""
        for index in self.bars:
            ends = list(self.system.bars[index].ends)
            start, end = self.rest[ends]
            side, shift = 1j * (end - start) / abs(end - start), (self.moved - self.rest)[ends].sum()
            is_level = abs(side.real) < 0.1
            side = DOWN if is_level else side * (-1 if (shift / side).real > 0 else 1)
            length = self.hand.label(self.system.bars[index].length)
            symbols.dimension(self.canvas, start + _BESIDE * side, end + _BESIDE * side, length, side)

    def _at(self, piece: Piece) -> complex:
        return complex(self.moved[list(self.system.bars[piece[1]].ends) if piece[0] == "bar" else [piece[1]]].mean())

    def draw_action(self, action: Action) -> None:
        value, at, colour = self.system.alphabet.value, self._at(action.on), RED if action.kind == "load" else GREEN
        sign = -1 if action.kind == "load" and value(action.size) < 0 else 1
        text = self.hand.label(sign * action.size)
        if not isinstance(action.way, tuple):
            return free_body.couple(self.canvas, at, sign * value(action.way) > 0, text, colour)
        heading = sign * complex(value(action.way[0]), -value(action.way[1]))
        taken = self.structure.taken[action.on[1]] if action.on[0] == "node" else []
        behind, ahead = (sum((side / other).real > 0.98 for other in taken) for side in (-heading, heading))
        pulls = behind > ahead
        taken.append(heading if pulls else -heading)
        beside = 11 * (UP if abs(heading.real) > 0.5 else RIGHT) * bool(min(behind, ahead))
        return free_body.force(self.canvas, at + beside, heading, text, colour, pulls)

    def draw_reactions(self, node: int) -> None:
        """Draw the reactions at a tree's root, which stand in no equation. A column's axial one is among its loads."""
        name, one, zero = self.labels.nodes[node], sympy.S.One, sympy.S.Zero
        held = [way for way in range(self.is_column, 2) if self.system.joints[node].held[way]]
        for way in held:
            size = sympy.Symbol(f"R_{name}" + "xy"[way] * (len(held) > 1))
            self.draw_action(Action("reaction", size, ("node", node), ((one, zero), (zero, one))[way]))
        if self.system.joints[node].held[2]:
            self.draw_action(Action("reaction", sympy.Symbol(f"M_{name}"), ("node", node), one))

    def draw_shift(self, node: int) -> None:
        """Draw the node's displacement along each axis, which is the lever of a load or the travel of a spring."""
        start, shift = complex(self.rest[node]), complex(self.moved[node] - self.rest[node])
        for way, leg in enumerate((complex(shift.real), 1j * shift.imag)):
            row = self.linkage.motion[3 * node + way]
            size: Expr = sympy.factor_terms(sum(map(sympy.Mul, row, self.labels.coordinates)))
            if abs(leg) > 1:
                text = self.hand.label(size if self.freedoms[3 * node + way] > 0 else -size)
                free_body.lever(self.canvas, start, start + leg, text, (DOWN, RIGHT)[way])
                self.structure.taken[node].append(-leg / abs(leg))
                start += leg

    def draw_angle(self) -> None:
        """Draw a bar's rotation at the end that moves less, against the bar's initial direction."""
        bar = self.linkage.leading_bar(self.system.alphabet.values)
        near, far = sorted(self.system.bars[bar].ends, key=lambda node: abs(self.moved[node] - self.rest[node]))
        at, before, now = self.moved[near], self.rest[far] - self.rest[near], self.moved[far] - self.moved[near]
        self.canvas.line([at, at + 0.6 * before], FAINT, 1, dash="5 4")
        free_body.angle(self.canvas, at, 0.55 * before, now, self.hand.label(self.labels.coordinates[0]))

    def draw_hinges(self) -> None:
        for index in self.bars:
            bar = self.system.bars[index]
            for node in (node for node, hinge in zip(bar.ends, bar.hinges, strict=True) if hinge is not None):
                self.canvas.dot(complex(self.moved[node]))

    def on_nodes(self) -> list[Action]:
        """Return the loads and the forces of the springs at the nodes, for a system that is not cut free."""
        one, zero = sympy.S.One, sympy.S.Zero
        ways, joints = ((one, zero), (zero, one), one), self.system.joints
        backward = ((-one, zero), (zero, -one), -one)
        actions = [
            Action("load", load, ("node", node), way)
            for node, joint in enumerate(joints)
            for load, way in zip(joint.load, ways, strict=True)
            if load != 0
        ]
        for size, spring in zip(self.labels.springs, self.linkage.springs, strict=True):
            if spring.kind in DIRECTIONS:
                way = DIRECTIONS.index(spring.kind)
                against = backward if self.freedoms[3 * spring.index + way] > 0 else ways
                actions.append(Action("spring", size, ("node", spring.index), against[way]))
        return actions


def draw_deflected(
    hand: Hand, system: System, linkage: Linkage, labels: Labels, names: Sequence[str], bodies: FreeBodies | None
) -> str:
    """Return the free-body diagram as SVG. Without free bodies, the whole system is drawn on its supports."""
    picture = _Picture(hand, system, linkage, labels, bodies.bars if bodies else range(len(system.bars)))
    picture.draw_bars()
    picture.draw_lengths()
    if not bodies:
        picture.structure.supports()
    actions = bodies.actions if bodies else picture.on_nodes()
    moving = {action.on[1] for action in actions if action.on[0] == "node"} | {node for node, _ in linkage.coordinates}
    for node in sorted(moving.intersection(picture.nodes)):
        picture.draw_shift(node)
    if not linkage.coordinates:
        picture.draw_angle()
    for action in actions:
        is_inner = action.kind == "spring" and sum(other.size == action.size for other in actions) > 1
        if not is_inner:
            picture.draw_action(action)
        elif action.on[0] == "node":
            at = complex(picture.moved[action.on[1]])
            symbols.spiral(picture.canvas, at, UP, grounded=False)
            picture.canvas.label(hand.label(action.size), at + 12 * UP, [UP], GREEN)
    for root in bodies.roots if bodies else ():
        picture.draw_reactions(root)
    picture.draw_hinges()
    for node in picture.nodes:
        free_body.name(picture.canvas, complex(picture.moved[node]), short(names[node]))
    if picture.is_column:
        free_body.axes(
            picture.canvas, complex(14, _MARGIN - 20), UP, (hand.sheet.letters("x"), hand.sheet.letters("w"))
        )
    return picture.canvas.svg()
