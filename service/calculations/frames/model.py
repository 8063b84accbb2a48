"""Plane frames, between the wire format and the solvers."""

import math

import numpy as np

from schemas.frames.model import DIRECTIONS
from schemas.wire.answer import Rows
from schemas.wire.request import Values
from service.calculations.columns import uniform as members
from service.calculations.core.calculation import Outcome
from service.calculations.validity.geometry import warn_of_geometry
from service.calculations.validity.materials import warn_of_materials
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.model import Frame, LoadedFrame, Loads, geometry
from service.solvers.frames.elastic.statics import State
from service.solvers.numerics.arrays import Array, denoised, largest


def ids(request: Values, name: str) -> list[str]:
    return [entry["id"] for entry in request[name]]


def _properties(bar: Values) -> tuple[float, ...]:
    """EI at both ends, EA, both joints' stiffness, taper exponent, GA, foundation and bow."""
    joints = dict.fromkeys(bar.get("hinges", ()), 0.0) | bar.get("hinge_springs", {})
    return (
        *members.stiffnesses(bar),
        joints.get("start", math.inf),
        joints.get("end", math.inf),
        bar.get("taper_exponent", 1.0),
        bar.get("shear_stiffness", math.inf),
        bar.get("foundation", 0.0),
        bar.get("bow", 0.0),
    )


def model_of(request: Values) -> LoadedFrame:
    nodes, bars = request["nodes"], request["members"]
    node_at = {node["id"]: index for index, node in enumerate(nodes)}
    xy = np.array([(node["x"], node["y"]) for node in nodes], float)
    restrained, springs = np.zeros((len(nodes), 3), bool), np.zeros((len(nodes), 3))
    for index, node in enumerate(nodes):
        for direction in node.get("restrain", ()):
            restrained[index, DIRECTIONS.index(direction)] = True
        for direction, stiffness in node.get("springs", {}).items():
            springs[index, DIRECTIONS.index(direction)] = stiffness
    ends = np.array([(node_at[bar["start"]], node_at[bar["end"]]) for bar in bars])
    table = np.array([_properties(bar) for bar in bars])
    length, direction = geometry(xy, ends)
    frame = Frame(
        xy=xy,
        restrained=restrained,
        springs=springs,
        ends=ends,
        length=length,
        direction=direction,
        EI=table[:, :2],
        EA=table[:, 2],
        joints=table[:, 3:5],
        taper_exponent=table[:, 5],
        GA=table[:, 6],
        foundation=table[:, 7],
        bow=table[:, 8],
        sway=request.get("sway", 0.0),
    )
    cases = {False: Loads.none(frame), True: Loads.none(frame)}
    for constant, case in cases.items():
        if loads := [load for load in request.get("node_loads", ()) if load["constant"] == constant]:
            forces = [(load["fx"], load["fy"], load["moment"]) for load in loads]
            np.add.at(case.nodal, [node_at[load["node"]] for load in loads], np.array(forces))
    member_at = {bar["id"]: index for index, bar in enumerate(bars)}
    for load in request.get("member_loads", ()):
        index, case = member_at[load["member"]], cases[load["constant"]]
        case.distributed[index] += load["qx"], load["qy"]
        case.strain[index] += load["temperature_change"] * bars[index].get("thermal_expansion", 0.0)
    return LoadedFrame(frame, cases[False], cases[True])


def node_rows(request: Values, frame: Frame, motion: Array) -> Rows:
    reach = np.array([1, 1, frame.extent])
    motion = denoised(motion * reach, largest(motion * reach)) / reach
    rotation = np.where(frame.pins, np.nan, motion[:, 2])
    return Rows(ids(request, "nodes"), {"ux": motion[:, 0], "uy": motion[:, 1], "rotation": rotation})


def state_values(request: Values, state: State) -> Values:
    frame, samples = state.elements.frame, request["samples"]
    t, forces = np.linspace(0, 1, samples), state.axial_forces
    shear, moment, ux, uy = state.stations(np.array([state.shear, state.moment, *state.translations]), samples)
    moment[:, [0, -1]] = state.end_moments
    ux[:, [0, -1]], uy[:, [0, -1]] = state.nodes[frame.ends, 0], state.nodes[frame.ends, 1]
    shear, moment = state.clean_forces(shear), state.clean_moments(moment)
    ux, uy = denoised(np.array([ux, uy]), max(largest(ux), largest(uy)))
    axial = forces[:, :1] + np.diff(forces) * t
    stations = {"s": frame.length[:, None] * t, "N": axial, "V": shear, "M": moment, "ux": ux, "uy": uy}
    supported = np.flatnonzero(frame.restrained.any(axis=1) | frame.springs.any(axis=1))
    reactions = dict(zip(("fx", "fy", "moment"), state.reactions[supported].T, strict=True))
    of_members = {
        "axial_force": state.largest_axial_forces,
        "max_moment": state.max_moments,
        "max_deflection": state.maxima(state.across),
        "stations": stations,
    }
    return {
        "nodes": node_rows(request, frame, state.nodes),
        "reactions": Rows([request["nodes"][index]["id"] for index in supported], reactions),
        "members": Rows(ids(request, "members"), of_members),
    }


def warn_of_model(outcome: Outcome, request: Values, constraints: Constraints) -> None:
    bars = enumerate(request["members"])
    warn_of_materials(outcome, ((f"/members/{i}/material", bar["material"]) for i, bar in bars if "material" in bar))
    warn_of_geometry(outcome, request, constraints)


def warn_of_imperfections(outcome: Outcome, frame: Frame) -> None:
    if frame.imperfect:
        outcome.warn("imperfections_ignored", "This calculation takes the perfect frame: bow and sway play no part.")
