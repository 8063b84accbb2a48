"""A plane frame, from the wire format to the solvers' arrays."""

import math

import numpy as np

from schemas.design.frames import FrameDesignRequest
from schemas.frames.model import DIRECTIONS, FrameMember, FrameModel
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import named
from service.calculations.frames.joining import joints_of
from service.calculations.frames.loads import PlacedLoads
from service.calculations.sections.model import stiffnesses
from service.calculations.validity.geometry import warn_of_geometry
from service.calculations.validity.inputs import warn_of_bedding_heights, warn_of_ignored, warn_of_taper_exponents
from service.calculations.validity.materials import materials_of, warn_of_expansion_scale, warn_of_materials
from service.solvers.frames.elastic.kinematics import Constraints
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.elastic.model import Frame, geometry, unit_vectors
from service.solvers.frames.elastic.state import State


def _joint(bar: FrameMember, end: str) -> float:
    """The stiffness against turning on its node."""
    springs = bar.hinge_springs
    spring = (springs.start if end == "start" else springs.end) if springs else None
    return spring if spring is not None else 0.0 if end in bar.hinges or bar.is_truss_bar else math.inf


def _frame(request: FrameModel, node_at: dict[str, int], method: str | None) -> Frame:
    nodes, bars = request.nodes, request.members
    xy = np.array([(node.x, node.y) for node in nodes], float)
    restrained, springs = np.zeros((len(nodes), 3), bool), np.zeros((len(nodes), 3))
    for index, node in enumerate(nodes):
        for name in node.restrain:
            restrained[index, DIRECTIONS.index(name)] = True
        if node.springs:
            springs[index] = node.springs.x or 0.0, node.springs.y or 0.0, node.springs.rotation or 0.0
    ends = np.array([(node_at[bar.start], node_at[bar.end]) for bar in bars])
    EI_start, EI_end, EA = np.array([stiffnesses(bar, bar.EA, method) for bar in bars]).T
    length, direction = geometry(xy, ends)
    ties = np.array([bar.tension_only for bar in bars])
    angles = [node.support_angle or 0.0 for node in nodes]
    return Frame(
        xy=xy,
        restrained=restrained,
        springs=springs,
        ends=ends,
        length=length,
        direction=direction,
        EI=np.where(ties[:, None], math.inf, np.array([EI_start, EI_end]).T),
        EA=EA,
        joints=np.array([(_joint(bar, "start"), _joint(bar, "end")) for bar in bars]),
        taper_exponent=np.array([bar.taper_exponent or 1.0 for bar in bars]),
        GA=np.array([bar.shear_stiffness or math.inf for bar in bars]),
        foundation=np.array([bar.foundation or 0.0 for bar in bars]),
        bow=np.array([bar.bow or 0.0 for bar in bars]),
        tension_only=ties if ties.any() else None,
        sway=request.sway or 0.0,
        support_axes=unit_vectors(np.array(angles)) if any(angles) else None,
    )


def model_of(request: FrameModel, method: str | None = None) -> LoadedFrame:
    """`method` is the one by which the members will be checked. Under combinations its loads are in its `cases`."""
    return placed_model(request, method)[0]


def placed_model(request: FrameModel, method: str | None) -> tuple[LoadedFrame, PlacedLoads]:
    """The same, with the places of its member loads."""
    node_at = {node.id: index for index, node in enumerate(request.nodes)}
    frame = _frame(request, node_at, method)
    joints = joints_of(request, frame)
    placed = PlacedLoads(request, joints.frame, method)
    frame = placed.frame_cut(joints)
    cases = placed.on(frame, node_at)
    by_name = {name: case for name, case in cases.items() if name}
    return cases.get(None) or LoadedFrame(frame, Loads.none(frame), Loads.none(frame), cases=by_name), placed


def warn_of_model(outcome: Outcome[object], request: FrameModel, constraints: Constraints) -> None:
    """These come first, since they may be the cause of the others."""
    of_results = outcome.warnings.copy()
    outcome.warnings.clear()
    warn_of_materials(outcome, materials_of("members", request.members))
    warn_of_expansion_scale(outcome, request)
    warn_of_geometry(outcome, request, constraints)
    warn_of_taper_exponents(outcome, "members", request.members)
    if isinstance(request, FrameDesignRequest):
        warn_of_bedding_heights(
            outcome, {f"/members/{index}": bar.bedding for index, bar in enumerate(request.members)}
        )
    else:
        braced = [f"/nodes/{index}/bracing" for index, node in enumerate(request.nodes) if node.bracing]
        reason = say("Only frame/design looks out of the plane.", "Nur frame/design rechnet aus der Ebene heraus.")
        warn_of_ignored(outcome, braced, reason)
    if request.self_weight and (bare := [index for index, bar in enumerate(request.members) if not bar.section]):
        detail = say(
            f"The members {named(request.members, bare)} have no section, and so no self weight.",
            f"Die Stäbe {named(request.members, bare)} haben keinen Querschnitt und daher kein Eigengewicht.",
        )
        outcome.warn("weight_unknown", say(f"{detail} Give theirs as a load.", f"{detail} Geben Sie es als Last an."))
    outcome.warnings.extend(of_results)


def warn_of_imperfections(outcome: Outcome[object], frame: Frame) -> None:
    if frame.imperfect:
        outcome.warn(
            "imperfections_ignored",
            say(
                "This calculation takes the perfect frame: bow and sway play no part.",
                "Diese Berechnung nimmt den perfekten Rahmen: Vorkrümmung und Schiefstellung spielen keine Rolle.",
            ),
        )


def warn_of_loose_ties(
    outcome: Outcome[object], request: FrameModel, state: State, loads: Loads, position: str
) -> None:
    """A slack tie that the frame cannot do without stays in, with a strain that the loads do not have."""
    if (state.loads.strain != loads.strain).any():
        detail = say(
            f"With {named(request.members, state.slack_members)} slack, the frame can move until a tie is taut.",
            f"Solange {named(request.members, state.slack_members)} schlaff sind, kann sich der Rahmen bewegen,"
            " bis ein Zugstab gespannt ist.",
        )
        outcome.warn("ties_slack", f"{detail} {position}")
