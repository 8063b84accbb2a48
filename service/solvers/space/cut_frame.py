"""A space frame as a structure: its members are cut into pieces wherever a load begins or ends."""

import math

import numpy as np

from service.solvers.frames.model.pieces import MemberPieces
from service.solvers.frames.model.topology import Topology, skew_of
from service.solvers.frames.refusals import Mechanism
from service.solvers.numerics.arrays import Array
from service.solvers.space import model
from service.solvers.space.accuracy import accuracy_of_frame
from service.solvers.space.bedding import no_bedding
from service.solvers.space.cut_beam import members_of, stiffness_row
from service.solvers.space.frame import MemberLoad, SpaceFrame
from service.solvers.space.kinematics import Kinematics
from service.solvers.space.model import END_TWIST, END_U, END_V, END_W, RIGID, Loads, Members, Structure
from service.solvers.space.tolerances import BAR_BENDING, MOVES
from service.solvers.space.warping import FREE, warping_groups


class CutFrame:
    """A space frame cut into pieces. Its `structure` is in the units `unit_length` and `unit_force`.

    The freedoms are six for each node, with those at the cuts last. Then come two restrained ones for each node, each
    shared warping, and the twist of each end whose torque is released.
    """

    def __init__(self, frame: SpaceFrame, of_pieces: Topology, pieces: MemberPieces) -> None:
        self.given, self.topology, self.pieces, self.ends = frame, frame.topology, pieces, of_pieces.ends
        nodes, made = len(frame.xyz), len(of_pieces.points) - len(frame.xyz)
        self.is_end, self.length = pieces.span == (0, 1), frame.length[pieces.of] * np.diff(pieces.span)[:, 0]
        self.restrained = np.pad(frame.restrained, ((0, made), (0, 0)))
        self.supported = np.flatnonzero(frame.supported.any(axis=1))
        self.imperfect = bool(frame.bow.any() or frame.sway.any())
        self.unit_length = float(frame.length.max())
        self.unit_force = _typical_force(frame, self.unit_length)
        self.motion_units = np.array([self.unit_length, 1.0]).repeat(3)
        self.force_units = self.unit_force * self.unit_length / self.motion_units
        self.kinematics = Kinematics(frame, pieces, self.ends)
        self.idle = self.kinematics.idle
        self.node_axes = np.zeros((nodes + made, 6, 6)) + np.eye(6)  # Each freedom's global direction, as rows.
        self.node_axes[:nodes, 3:, 3:] = self.kinematics.rotation_axes
        self.warping = warping_groups(frame)
        self.structure = self._structure()

    def _members(self) -> Members:
        """Return the pieces' stiffnesses.

        A bar gets a bending stiffness that no load can overcome, and an idle twist.
        """
        frame, unit, rows = self.given, self.unit_length, []
        for solid, EA, length in zip(frame.solids, frame.EA / self.unit_force, frame.length / unit, strict=True):
            EI, GJ = (RIGID, RIGID) if math.isinf(EA) else (BAR_BENDING * EA * length**2, 1)
            rows.append(
                stiffness_row(solid.profile, solid.material, unit, self.unit_force)
                if solid
                else [EI, 0, 0, EI, 0, 0, 0, 0, 0, EA, GJ, 0]
            )
        return members_of(np.array(rows)[self.pieces.of], self.length / unit, no_bedding(len(self.length)))

    def _structure(self) -> Structure:
        frame, members, of = self.given, self._members(), self.pieces.of
        stiffness = np.where(self.is_end[:, :, None], frame.joints[of], np.inf) / (self.unit_force * self.unit_length)
        groups, inner = self.warping[of], np.flatnonzero(~self.is_end[:, 1])
        groups[inner, 1] = groups[inner + 1, 0] = max(groups.max(), -1) + 1 + np.arange(len(inner))
        swivels = (stiffness[:, :, 0] == 0) & ~frame.is_bar[of, None]
        freedoms, nodes = self._freedoms(groups, swivels), len(self.node_axes)
        count = max(int(freedoms.max()) + 1, 8 * nodes)
        held, springs = np.zeros(count, bool), np.zeros(count)
        held[: frame.restrained.size] = (frame.restrained | np.pad(self.idle, ((0, 0), (3, 0)))).ravel()
        held[6 * nodes : 8 * nodes] = True
        springs[: frame.restrained.size] = (frame.springs * self.motion_units / self.force_units).ravel()
        against_slopes = stiffness[:, :, [2, 1]]  # v′ is a rotation about z, and w′ one about y
        return Structure(
            members,
            held,
            springs,
            freedoms,
            self._joints(members, swivels, freedoms.shape[2]),
            -members.shear_centre[:, None].repeat(2, axis=1),
            accuracy_of_frame(len(of)),
            released=np.dstack([against_slopes == 0, groups == FREE]),
            joint_flexibility=1 / np.where(against_slopes == 0, np.inf, against_slopes),
            joint_terms=np.ones_like(swivels),
            torque_about_centroid=True,
            is_chain=False,
            skew=skew_of(frame.xyz, frame.length),
            given_member=of,
        )

    def _freedoms(self, groups: Array, swivels: Array) -> Array:
        """Return (pieces, 2, 7 or 8): at each end its node's, its warping and, if any torque is released, a twist."""
        nodes = len(self.node_axes)
        slots = [
            6 * self.ends[:, :, None] + np.arange(6),
            np.where(groups < 0, 6 * nodes + self.ends, 8 * nodes + groups),
        ]
        if swivels.any():
            own = 8 * nodes + max(groups.max(), -1) + swivels.cumsum().reshape(-1, 2)
            slots.append(np.where(swivels, own, 7 * nodes + self.ends))
        return np.dstack(slots)

    def _joints(self, members: Members, swivels: Array, slots: int) -> Array:
        """Return (pieces, 2, 7, slots): each end's quantities from its freedoms."""
        frame, of = self.given, self.pieces.of
        local, joints = np.zeros((len(of), 1, 6, 6)), np.zeros((len(of), 2, 7, slots))
        local[:, 0, :3, :3] = local[:, 0, 3:, 3:] = frame.axes[of]
        local[frame.is_bar[of], :, 3:] = 0
        joints[:, :, :6, :6], joints[:, :, 6, 6] = local @ self.node_axes[self.ends].swapaxes(2, 3), 1
        joints[swivels, END_TWIST] = np.eye(slots)[-1]
        # The shear centre moves as the centroid does, and by the twist.
        ys, zs = members.shear_centre.T[:, :, None, None]
        joints[:, :, END_V] -= zs * joints[:, :, END_TWIST]
        joints[:, :, END_W] += ys * joints[:, :, END_TWIST]
        return joints

    def no_loads(self) -> Loads:
        return Loads.none(len(self.length), len(self.structure.held))

    def add_node_loads(self, loads: Loads, nodal: Array, settlement: Array) -> None:
        """Add global node loads and settlements, both (nodes, 6).

        Only a restrained freedom, with a global axis, settles.
        """
        turned = (self.node_axes[: len(nodal)] @ (nodal / self.force_units)[:, :, None])[:, :, 0]
        moments = np.abs(turned[:, 3:])
        is_spun = (self.idle & (moments > MOVES * moments.max(axis=1, keepdims=True))).any(axis=1, keepdims=True)
        if is_spun.any():
            raise Mechanism([(node, 3 + way) for node, way in np.argwhere(is_spun * nodal[:, 3:]).tolist()])
        loads.nodal[: nodal.size] += turned.ravel()
        loads.settlement[: nodal.size] += (settlement / self.motion_units).ravel()

    def global_loads(self, loads: Loads) -> tuple[Array, Array, Array]:
        """Return the global loads on nodes (nodes, 6), at ends (pieces, 2, 6) and along pieces
        (pieces, 2, 3), in SI.
        """
        count, axes = len(self.given.xyz), self.given.axes[self.pieces.of]
        nodal = (loads.nodal[: 6 * count].reshape(count, 1, 6) @ self.node_axes[:count])[:, 0]
        at_ends = (loads.ends[:, :, : model.END_WARPING].reshape(-1, 4, 3) @ axes).reshape(-1, 2, 6)
        lines = np.dstack([loads.along, loads.line]) @ axes * (self.unit_force / self.unit_length)
        return nodal * self.force_units, at_ends * self.force_units, lines

    def add_member_load(self, loads: Loads, load: MemberLoad) -> None:
        """Add a member load. Unless the member is a bar, the frame must be cut where the load begins and ends."""
        unit, solid = self.unit_length, self.given.solids[load.member]
        start, forces = int(self.pieces.first[load.member]), load.forces / self.unit_force
        if self.given.is_bar[load.member]:
            loads.strain[start] += load.strain * (load.span[1] - load.span[0])
            loads.ends[start, :, : END_W + 1] += _on_ends(load.span, forces, float(self.given.length[load.member]))
            return
        if solid:
            arm = -solid.profile.torsion.shear_centre if load.height is None else 1j * solid.profile.height(load.height)
        else:
            arm = 1j * float(load.height or 0)
        # The real part is the lever F·a, and the imaginary part the torque a×F.
        work = (forces[:, 1] + 1j * forces[:, 2]) * arm.conjugate() / unit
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
        loads.strain[pieces] += load.strain
        loads.line[pieces] += values[:, :, 1:3]
        for target, column in ((loads.along, 0), (loads.line_lever, 3), (loads.torque, 4)):
            target[pieces] += values[:, :, column]


def _typical_force(frame: SpaceFrame, length: float) -> float:
    """Return the mean EI/l² of the members that bend or, where none does, a mean of all other stiffnesses."""
    sizes = np.array(
        [each.material.E * each.profile.section.least_inertia / length**2 for each in frame.solids if each]
    )
    if not len(sizes):
        springs = frame.springs * np.array([length, 1 / length]).repeat(3)
        sizes = np.concatenate([frame.EA, springs.ravel(), frame.joints.ravel() / length])
        sizes = sizes[(sizes > 0) & np.isfinite(sizes)]
    return math.exp(np.log(sizes).mean()) if len(sizes) else 1.0


def _on_ends(span: tuple[float, float], forces: Array, length: float) -> Array:
    """Return (2, 3): the forces that a bar passes to its nodes, by the lever rule."""
    start, end = span
    if start == end:
        return np.outer([1 - start, start], forces[0])
    halves, centres = forces * (end - start) * length / 2, np.array([2 * start + end, start + 2 * end]) / 3
    return np.array([1 - centres, centres]) @ halves
