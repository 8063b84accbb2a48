"""Buckling factors of many small frames that differ only in their numbers, as the rows of a sweep do.

The frames are assembled side by side as one, by the usual elements. Their eigenproblems are then solved as a stack.
"""

from collections.abc import Sequence
from dataclasses import fields, replace

import numpy as np

from service.solvers.frames.elastic.buckling import truncation
from service.solvers.frames.elastic.elements import Elements
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.mesh import Mesh, fitted
from service.solvers.frames.elastic.model import Frame
from service.solvers.frames.elastic.pencil import BucklingPencil
from service.solvers.frames.tolerances import MODE_TRUNCATION
from service.solvers.numerics.arrays import Array
from service.solvers.numerics.eigen.spectral import POLISHED
from service.solvers.numerics.eigen.stacked import stacked_eigenpairs


def buckle_stacked(
    frames: Sequence[Frame], constant: Array, scaled: Array, like: Elements, count: int
) -> tuple[Array, Array]:
    """Return each frame's lowest factors (frames, count) on the mesh of `like`, and their error (frames,).

    The error is infinite for a frame that this mesh or this method does not suit. The axial forces are
    (frames, members, 2). No member may have a shear stiffness, whose limit needs the search of `buckle`.
    """
    number, members = scaled.shape[:2]
    member = (like.mesh.member + members * np.arange(number)[:, None]).ravel()
    mesh = Mesh(member, np.tile(like.mesh.span, (number, 1)), like.mesh.terms)
    elements = Elements(Constraints(_side_by_side(frames)), mesh)
    pencil = BucklingPencil(elements, constant.reshape(-1, 2), scaled.reshape(-1, 2))
    unknowns = _unknowns(like, number)
    factors, vectors, errors = stacked_eigenpairs(*_matrices(pencil, like, unknowns), count)
    joined = np.empty((elements.layout.size, count))
    joined[unknowns] = vectors
    lost = truncation(pencil, factors.repeat(like.count, axis=0), joined).reshape(number, -1, count).sum(axis=1)
    suits = ((errors <= POLISHED) & (lost <= MODE_TRUNCATION)).all(axis=1)
    highest = (constant + (factors[:, -1] * suits)[:, None, None] * scaled).reshape(-1, 2)
    suits &= np.bincount(fitted(elements.frame, mesh, highest, constant.reshape(-1, 2)).member // members) == like.count
    return factors, np.where(suits, (errors + lost).max(axis=1), np.inf)


def _side_by_side(frames: Sequence[Frame]) -> Frame:
    """Return one frame that contains all of these, with no member between them."""
    names = [each.name for each in fields(Frame) if isinstance(getattr(frames[0], each.name), np.ndarray)]
    arrays = {name: np.concatenate([getattr(frame, name) for frame in frames]) for name in names}
    arrays["ends"] += len(frames[0].xy) * np.arange(len(frames)).repeat(len(frames[0].ends))[:, None]
    return replace(frames[0], **arrays)  # type: ignore[arg-type]


def _unknowns(like: Elements, number: int) -> Array:
    """Return (frames, n): where each frame's unknowns lie among all: given nodes, inner nodes and elements."""
    sizes = np.diff([0, like.frame.free.size, like.free.size, like.layout.size])
    parts = np.split(np.arange(number * like.layout.size), number * sizes.cumsum()[:-1])
    return np.hstack([part.reshape(number, size) for part, size in zip(parts, sizes.tolist(), strict=True)])


def _matrices(pencil: BucklingPencil, like: Elements, unknowns: Array) -> tuple[Array, Array, Array]:
    """Return the stacks (frames, n, n) of K in mixed form, of K as an energy, and of G."""
    layout, (number, size), own = pencil.layout, unknowns.shape, like.layout
    stacks, nodes = np.zeros((3, number, size, size)), np.arange(len(own.springs))
    for stack, blocks in zip(stacks, (pencil.shifted(0.0).blocks, pencil.energy, pencil.softening), strict=True):
        stack[:, own.indices[:, :, None], own.indices[:, None, :]] = blocks.reshape(number, -1, own.block, own.block)
    stacks[:2, :, nodes, nodes] = layout.springs[unknowns[:, nodes]]
    rows, columns = own.indices[:, : own.forces, None], own.freedoms[:, None, :]
    stacks[0][:, rows, columns] = stacks[0][:, columns, rows] = layout.coupling.reshape(number, *own.coupling.shape)
    return stacks[0], stacks[1], stacks[2]
