"""Turns an equilibrium of the regrouped frame back into one of the members as they were given."""

from copy import copy
from dataclasses import replace

import numpy as np

from service.solvers.design.layout import Layout
from service.solvers.frames.elastic.assembly import Chain
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.mesh import Mesh
from service.solvers.frames.elastic.state import State
from service.solvers.numerics.arrays import Array


def on_given_members(state: State, layout: Layout, constraints: Constraints, level: float = 1.0) -> State:
    """Return the state with its results in the order and the senses of the given frame, divided by the load level.

    `constraints` are those of the given frame. The result holds no matrices, so many can be kept, but it can only be
    read: nothing can be solved with it.
    """
    mesh, entries = state.elements.mesh, layout.entries
    is_turned = (entries % 2 == 1)[mesh.member]
    member, span = entries[mesh.member] // 2, np.where(is_turned[:, None], 1 - mesh.span[:, ::-1], mesh.span)
    order, piece = np.lexsort((span[:, 0], member)), np.argsort(entries)

    def of_elements(values: Array, sign: int = 1) -> Array:
        return np.where(is_turned[:, None], sign * values[..., ::-1], values)[..., order, :] / level

    def of_pieces(values: Array, sign: int = 1) -> Array:
        return np.where(entries[:, None] % 2, sign * values[:, ::-1], values)[piece] / level

    elements = Chain(constraints, Mesh(member[order], span[order], mesh.terms), state.elements.basis)
    given = copy(state)
    vars(given).clear()
    vars(given).update(
        elements=elements,
        loads=replace(state.loads, nodal=state.loads.nodal / level),
        nodes=state.nodes / level,
        reactions=state.reactions / level,
        force_scale=state.force_scale / level,
        axial_forces=of_pieces(state.axial_forces),
        end_moments=of_pieces(state.end_moments, -1),
        shear=of_elements(state.shear),
        moment=of_elements(state.moment, -1),
        across=of_elements(state.across, -1),
        translations=of_elements(state.translations),
    )
    return given
