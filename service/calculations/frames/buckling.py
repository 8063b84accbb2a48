"""frame/buckling."""

from dataclasses import replace

import numpy as np

from schemas.frames.analyses import FrameBucklingAnswer, FrameBucklingRequest
from schemas.wire.answer import Rows
from schemas.wire.request import Values
from service.calculations.columns import uniform as members
from service.calculations.columns.eigenvalues import warn_of_modes
from service.calculations.core.calculation import Calculation, Outcome, refuse_large_answer, reports
from service.calculations.core.naming import named
from service.calculations.frames import model as frames
from service.calculations.frames.refusals import worded
from service.calculations.validity import frames as conditions
from service.calculations.validity.limits import Condition, warn_of_limits
from service.reports import tables
from service.reports.frames.pictures import draw_frame_buckling
from service.reports.frames.steps import explain_frame_buckling
from service.solvers.columns.check import Duty, MemberCheck, Restraint, check_member
from service.solvers.columns.in_frame import CheckedFrame
from service.solvers.columns.refusals import MemberRefused
from service.solvers.frames.buckling import FrameBuckling, buckle_frame
from service.solvers.frames.elastic.buckling import stability
from service.solvers.numerics.refusal import Refusal

_UNBENT = 1e-9  # a moment up to this share of force × length is rounding


def _mode(request: Values, run: FrameBuckling, index: int) -> Values:
    frame, shape, samples = run.model.frame, run.mode(index), request["samples"]
    ux, uy = shape.stations(shape.translations, samples)
    ux[:, [0, -1]], uy[:, [0, -1]] = shape.nodes[frame.ends, 0], shape.nodes[frame.ends, 1]
    stations = {"s": frame.length[:, None] * np.linspace(0, 1, samples), "ux": ux, "uy": uy}
    return {
        "load_factor": run.buckling.factors[index],
        "nodes": frames.node_rows(request, frame, shape.nodes),
        "members": Rows(frames.ids(request, "members"), {"stations": stations}),
    }


def _checks(request: Values, run: FrameBuckling, outcome: Outcome) -> dict[int, MemberCheck]:
    """Each member as a column whose Euler load is its own critical force."""
    checks, unchecked = {}, []
    compression, factors = -run.axial_forces(1.0).min(axis=1), run.effective_length_factors
    for index in np.flatnonzero(compression > 0).tolist():
        bar = request["members"][index]
        if "section" not in bar or "EI_end" in bar or np.isnan(factors[index]):
            unchecked.append(index)
            continue
        restraint = Restraint(bar.get("axis", "y"), float(run.model.frame.length[index]), float(factors[index]))
        material = members.material_of(bar["material"])
        duty = Duty((restraint,), material, members.method_of(request, material), float(compression[index]))
        try:
            checks[index] = check_member(duty, members.section_of(bar["section"]))
        except Refusal as refusal:
            raise MemberRefused(index, refusal) from None
        members.warn_of_check(outcome, checks[index])
    if unchecked:
        detail = "These are compressed, but have no uniform section and material or no critical force:"
        outcome.warn("members_unchecked", f"{detail} {named(request, 'members', np.array(unchecked))}.")
    return checks


def _warn_of_partial_check(outcome: Outcome, request: Values, run: FrameBuckling) -> None:
    state = run.state(1.0)
    left_out = ["buckling out of that plane, about each member's other axis or by twisting"]
    if len(bent := np.flatnonzero(state.max_moments > _UNBENT * state.force_scale * run.model.frame.length)):
        left_out.append(f"the bending of {named(request, 'members', bent)}")
    if len(ties := np.flatnonzero(state.axial_forces.max(axis=1) > 0)):
        left_out.append(f"the tension in {named(request, 'members', ties)}")
    detail = f"`passes` and `utilization` cover only compression in the frame's plane. Left out: {'; '.join(left_out)}."
    outcome.warn(
        "partial_check", f"{detail} column/check takes the other axis, and frame/second-order gives the moments."
    )


def solve(request: Values) -> Outcome:
    per_mode = 3 * (len(request["members"]) * request["samples"] + len(request["nodes"]))
    refuse_large_answer(request["modes"] * per_mode, "/modes")
    run = CheckedFrame(**vars(buckle_frame(frames.model_of(request), request["modes"])), checks={})
    critical, found, names = run.buckling.critical, len(run.buckling.factors), frames.ids(request, "members")
    at_critical = run.axial_forces(critical).min(axis=1) if critical else np.full(len(names), np.nan)
    columns = {
        "axial_force": run.axial_forces(1.0).min(axis=1),
        "critical_axial_force": at_critical,
        "effective_length_factor": run.effective_length_factors,
    }
    values: Values = {
        "critical_load_factor": critical,
        "stability": stability(critical),
        "error_estimate": run.buckling.error,
        "modes": [_mode(request, run, index) for index in range(found)],
        "members": Rows(names, columns),
    }
    outcome = Outcome(values, run)
    warn_of_modes(outcome, found, request["modes"])
    frames.warn_of_model(outcome, request, run.scaled.elements.constraints)
    frames.warn_of_imperfections(outcome, run.model.frame)
    if "method" in request:
        checks = _checks(request, run, outcome)
        outcome.run = run = replace(run, checks=checks)
        _warn_of_partial_check(outcome, request, run)
        values["members"] = {
            name: {key: None if np.isnan(column[index]) else column[index] for key, column in columns.items()}
            | ({"check": members.check_values(checks[index])} if index in checks else {})
            for index, name in enumerate(names)
        }
        values["utilization"] = max((check.utilization or 0 for check in checks.values()), default=None)
    checked = [bar for index, check in run.checks.items() for bar in members.at_failure(repr(names[index]), check)]
    solids = conditions.Solids(request)
    warn_of_limits(outcome, *conditions.of_buckling(solids, run), Condition("At the critical load", checked))
    return outcome


FRAME_BUCKLING = Calculation(
    "frame/buckling",
    "Buckling loads, modes and effective lengths of a plane frame",
    FrameBucklingRequest,
    FrameBucklingAnswer,
    solve,
    explain_frame_buckling,
    reports(draw_frame_buckling, tables.frame_modes),
    words=worded,
)
