"""A space frame as a structure: its members are cut into pieces wherever a load begins or ends."""

import math

import numpy as np

from service.solvers.frames.model.pieces import MemberPieces
from service.solvers.frames.model.topology import Topology
from service.solvers.frames.refusals import Mechanism
from service.solvers.numerics.arrays import Array
from service.solvers.space import model
from service.solvers.space.accuracy import accuracy_of_frame
from service.solvers.space.bedding import no_bedding
from service.solvers.space.cut_beam import members_of, stiffness_row
from service.solvers.space.frame import MemberLoad, SpaceFrame
from service.solvers.space.kinematics import idle_rotations
from service.solvers.space.model import END_TWIST, END_U, END_V, END_W, Loads, Members, Structure
from service.solvers.space.tolerances import BAR_BENDING, MOVES
from service.solvers.space.warping import FREE, warping_groups


class CutFrame:
    """Its `structure` is in the units `unit_length` and `unit_force`.

    The freedoms are six for each node, those at the cuts last; then a held one for each, and each shared warping.
    """

    def __init__(self, frame: SpaceFrame, of_pieces: Topology, pieces: MemberPieces) -> None:
        self.given, self.topology, self.pieces, self.ends = frame, frame.topology, pieces, of_pieces.ends
        nodes, made = len(frame.xyz), len(of_pieces.points) - len(frame.xyz)
        self.is_end, self.length = pieces.span == (0, 1), frame.length[pieces.of] * np.diff(pieces.span)[:, 0]
        self.restrained = np.pad(frame.restrained, ((0, made), (0, 0)))
        self.supported, self.imperfect = np.flatnonzero(frame.supported.any(axis=1)), bool(frame.bow.any())
        self.unit_length = float(frame.length.max())
        least = [each.material.E * each.profile.section.least_inertia for each in frame.solids if each]
        self.unit_force = math.exp(np.log(np.divide(least, self.unit_length**2) if least else frame.EA).mean())
        self.motion_units = np.array([self.unit_length, 1.0]).repeat(3)
        self.force_units = self.unit_force * self.unit_length / self.motion_units
        rotation_axes, self.idle = idle_rotations(frame)
        self.node_axes = np.zeros((nodes + made, 6, 6)) + np.eye(6)  # each freedom's global direction, as rows
        self.node_axes[:nodes, 3:, 3:] = rotation_axes
        self.warping = warping_groups(frame)
        self.structure = self._structure()

    def _members(self) -> Members:
        """A bar gets bending that no load can overcome, and a twist that nothing acts on."""
        frame, unit, rows = self.given, self.unit_length, []
        for solid, EA, length in zip(frame.solids, frame.EA / self.unit_force, frame.length / unit, strict=True):
            stiff = BAR_BENDING * EA * length**2
            rows.append(
                stiffness_row(solid.profile, solid.material, unit, self.unit_force)
                if solid
                else [stiff, 0, 0, stiff, 0, 0, 0, 0, 0, EA, 1, 0]
            )
        return members_of(np.array(rows)[self.pieces.of], self.length / unit, no_bedding(len(self.length)))

    def _structure(self) -> Structure:
        frame, members, of, ground = self.given, self._members(), self.pieces.of, self.node_axes.size // 6
        groups, inner = self.warping[of], np.flatnonzero(~self.is_end[:, 1])
        groups[inner, 1] = groups[inner + 1, 0] = max(groups.max(), -1) + 1 + np.arange(len(inner))
        shared = ground + len(self.node_axes)
        warping = np.where(groups < 0, ground + self.ends, shared + groups)
        freedoms = np.dstack([6 * self.ends[:, :, None] + np.arange(6), warping])
        count = shared + max(groups.max(), -1) + 1
        held, springs = np.zeros(count, bool), np.zeros(count)
        held[ground:shared], held[: frame.restrained.size] = (
            True,
            (frame.restrained | np.pad(self.idle, ((0, 0), (3, 0)))).ravel(),
        )
        springs[: frame.restrained.size] = (frame.springs * self.motion_units / self.force_units).ravel()
        local = np.zeros((len(of), 1, 6, 6))
        local[:, 0, :3, :3] = local[:, 0, 3:, 3:] = frame.axes[of]
        local[frame.is_bar[of], :, 3:] = 0
        # The shear centre moves as the centroid does, and by the twist.
        ys, zs = members.shear_centre.T[:, :, None, None]
        local[:, :, END_V] -= zs * local[:, :, END_TWIST]
        local[:, :, END_W] += ys * local[:, :, END_TWIST]
        joints = np.zeros((len(of), 2, 7, 7))
        joints[:, :, :6, :6], joints[:, :, 6, 6] = local @ self.node_axes[self.ends].swapaxes(2, 3), 1
        hinged = frame.hinged[of] & self.is_end
        offsets = -members.shear_centre[:, None].repeat(2, axis=1)
        return Structure(
            members,
            held,
            springs,
            freedoms,
            joints,
            offsets,
            accuracy_of_frame(len(of)),
            released=np.dstack([hinged, hinged, groups == FREE]),
            joint_terms=np.ones_like(hinged),
            torque_about_centroid=True,
            is_chain=False,
        )

    def no_loads(self) -> Loads:
        return Loads.none(len(self.length), len(self.structure.held))

    def add_node_loads(self, loads: Loads, nodal: Array) -> None:
        """`nodal` is (nodes, 6), and global."""
        turned = (self.node_axes[: len(nodal)] @ (nodal / self.force_units)[:, :, None])[:, :, 0]
        moments = np.abs(turned[:, 3:])
        is_spun = (self.idle & (moments > MOVES * moments.max(axis=1, keepdims=True))).any(axis=1, keepdims=True)
        if is_spun.any():
            raise Mechanism([(node, 3 + way) for node, way in np.argwhere(is_spun * nodal[:, 3:]).tolist()])
        loads.nodal[: nodal.size] += turned.ravel()

    def add_member_load(self, loads: Loads, load: MemberLoad) -> None:
        """Unless the member is a bar, the frame must be cut where the load begins and ends."""
        unit, solid = self.unit_length, self.given.solids[load.member]
        start, forces = int(self.pieces.first[load.member]), load.forces / self.unit_force
        if solid is None:
            loads.ends[start, :, : END_W + 1] += _on_ends(load.span, forces, float(self.given.length[load.member]))
            return
        centre = solid.profile.torsion.shear_centre
        arm = (-centre if load.height is None else 1j * solid.profile.height(load.height)) / unit
        work = (forces[:, 1] + 1j * forces[:, 2]) * arm.conjugate()  # the lever F·a, and the torque a×F
        first, beyond = self.pieces.piece_from(np.array(load.member), np.array(load.span)).tolist()
        if load.span[0] == load.span[1]:
            piece, end = (first, 0) if first == start else (first - 1, 1)
            moment = load.moment / (self.unit_force * unit) + np.array([work[0].imag, 0, 0])
            loads.ends[piece, end, END_U : model.END_WARPING] += np.append(forces[0], moment)
            loads.end_lever[piece, end] += work[0].real
            return
        shares = self.pieces.shares(pieces := slice(first, beyond))
        table = np.column_stack([forces, work.real, work.imag]) * unit
        values = table[0] + shares[:, :, None] * (table[1] - table[0])
        loads.line[pieces] += values[:, :, 1:3]
        for target, column in ((loads.along, 0), (loads.line_lever, 3), (loads.torque, 4)):
            target[pieces] += values[:, :, column]


def _on_ends(span: tuple[float, float], forces: Array, length: float) -> Array:
    """(2, 3): a bar passes its load to its nodes by the lever rule."""
    start, end = span
    if start == end:
        return np.outer([1 - start, start], forces[0])
    halves, centres = forces * (end - start) * length / 2, np.array([2 * start + end, start + 2 * end]) / 3
    return np.array([1 - centres, centres]) @ halves
