"""column/eigenvalues."""

import math
from dataclasses import replace

import numpy as np

from schemas.columns.eigenvalues import EigenvaluesAnswer, EigenvaluesRequest, is_loaded
from schemas.wire.request import Values
from schemas.wire.units import FORCE
from service.calculations.columns import uniform as members
from service.calculations.columns.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome, reports
from service.calculations.validity.limits import Condition, warn_of_limits
from service.calculations.validity.materials import warn_of_materials
from service.reports import tables
from service.reports.columns.eigenvalue_picture import draw_column
from service.reports.columns.eigenvalue_steps import explain_column
from service.solvers.columns.eigenvalues import AxialLoad, Column, ColumnBuckling, Point, Segment, solve_column
from service.solvers.frames.elastic.buckling import stability


def _segment(values: Values) -> Segment:
    start, end, _ = members.stiffnesses(values)
    others = values.get("taper_exponent", 1.0), values.get("foundation", 0.0), values.get("axial_load", 0.0)
    return Segment(values["length"], start, end, *others, values.get("shear_stiffness", math.inf))


def _point(values: Values) -> Point:
    support = values.get("support")
    joint = values.get("hinge_spring", 0.0 if values["hinge"] else math.inf)
    springs = values.get("spring", 0.0), values.get("rotational_spring", 0.0)
    return Point(values["at"], support in ("fixed", "pinned"), support in ("fixed", "guided"), *springs, joint)


def column_of(request: Values) -> Column:
    segments = tuple(map(_segment, request["segments"]))
    loads = tuple(AxialLoad(**load) for load in request.get("loads", ()))
    if not is_loaded(request):
        loads = (AxialLoad(sum(segment.length for segment in segments), request["notation"].units.scale(FORCE)),)
    return Column(segments, tuple(map(_point, request.get("points", ()))), loads)


def warn_of_modes(outcome: Outcome, found: int, wanted: int) -> None:
    if not found:
        outcome.warn("no_buckling", "No factor on these loads buckles the structure. Check their signs.")
    elif found < wanted:
        outcome.warn("fewer_modes", f"The rigid bars leave only {found} of the {wanted} modes asked for.")


def solve(request: Values) -> Outcome:
    run = solve_column(column_of(request), request["modes"], request.get("samples"))
    modes = [
        {
            "load_factor": mode.factor,
            "load": mode.load,
            "alpha_l": mode.alpha_l,
            "effective_length_factor": mode.alpha_l and math.pi / mode.alpha_l,
            "shape": {"x": mode.x, "w": mode.w},
            "point_deflections": mode.point_deflections,
        }
        for mode in run.modes
    ]
    values = {
        "critical_load_factor": run.buckling.critical,
        "critical_load": run.modes[0].load if modes else None,
        "stability": stability(run.buckling.critical) if is_loaded(request) else None,
        "error_estimate": run.buckling.error,
        "modes": modes,
    }
    outcome = Outcome(values, run)
    warn_of_modes(outcome, len(modes), request["modes"])
    if any("material" in segment for segment in request["segments"]):
        _warn_of_sections(outcome, request["segments"], run)
    return outcome


def _warn_of_sections(outcome: Outcome, segments: list[Values], run: ColumnBuckling) -> None:
    solid = {f"/segments/{index}": segment for index, segment in enumerate(segments) if "material" in segment}
    warn_of_materials(outcome, ((f"{at}/material", segment["material"]) for at, segment in solid.items()))
    compression, tension = [0.0] * len(segments), [0.0] * len(segments)
    forces = run.constant + (run.buckling.critical or 1) * run.scaled
    for index, (least, most) in zip(run.segment_of.tolist(), np.sort(forces).tolist(), strict=True):
        compression[index] = max(compression[index], -least)
        tension[index] = max(tension[index], most)
    bars = [
        replace(
            members.unstressed(f"segment {index}", segment), compression=push, tension=pull, critical_compression=push
        )
        for index, (segment, push, pull) in enumerate(zip(segments, compression, tension, strict=True))
        if "material" in segment
    ]
    warn_of_limits(outcome, Condition("At the critical load" if run.modes else "Under the loads as given", bars))
    unchosen = [members.section_of(segment["section"]) for segment in solid.values() if "axis" not in segment]
    if any(section.Iz < section.Iy * (1 - 1e-9) for section in unchosen):
        outcome.warn("weak_axis_unchecked", "Sections bend about y here, but z is weaker. Set axis: 'z' to check it.")


COLUMN_EIGENVALUES = Calculation(
    "column/eigenvalues",
    "Buckling loads and modes of a column or bar chain on any supports",
    EigenvaluesRequest,
    EigenvaluesAnswer,
    solve,
    explain_column,
    reports(draw_column, tables.column_modes),
    words=worded,
)
