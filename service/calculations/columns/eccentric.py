"""column/eccentric."""

from schemas.columns.uniform import EccentricAnswer, EccentricRequest
from schemas.wire.request import Values
from service.calculations.columns import uniform as members
from service.calculations.columns.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome, reports
from service.calculations.validity.limits import Condition, warn_of_limits
from service.calculations.validity.materials import warn_of_materials
from service.reports import tables
from service.reports.columns.closed_form_pictures import draw_eccentric
from service.reports.columns.closed_form_steps import explain_eccentric
from service.solvers.columns.eccentric import EccentricBar
from service.solvers.sections.stresses import Stressed


def _response(bar: EccentricBar, load: float) -> Values:
    tensile, compressive = bar.stresses(load) or (None, None)
    return {
        "midspan_deflection": abs(bar.deflection(load)),
        "max_moment": bar.max_moment(load),
        "max_tensile_stress": tensile,
        "max_compressive_stress": compressive,
    }


def solve(request: Values) -> Outcome:
    section, material = members.section_of(request["section"]), members.material_of(request["material"])
    bar = EccentricBar(request["length"], section, material, request["load"], request["eccentricity"], request["bow"])
    loads = bar.curve_loads(request["samples"]).tolist()
    responses = [_response(bar, load) for load in loads]
    values = _response(bar, bar.load) | {
        "midspan_moment": bar.midspan_moment(bar.load),
        "euler_load": bar.euler_load,
        "first_yield_load": bar.first_yield_load,
        "curve": {"load": loads} | {name: [response[name] for response in responses] for name in responses[0]},
    }
    outcome = Outcome(values, bar)
    warn_of_materials(outcome, [("/material", request["material"])])
    if bar.section_modulus is None:
        outcome.warn("depth_unknown", "Give the custom section's depth to get stresses.")
    if bar.load >= bar.weak_axis_load:
        outcome.warn("weak_axis_buckles", "The load is above the Euler load about z: unless held, it buckles sideways.")
    forces = max(bar.load, 0), max(-bar.load, 0), values["max_moment"]
    stressed = Stressed("the bar", section, material, *forces, critical_compression=bar.euler_load)
    strain = abs(bar.load) / (material.E * section.area)
    warn_of_limits(outcome, Condition("Under this load", [stressed], strain, bar.end_slope))
    return outcome


COLUMN_ECCENTRIC = Calculation(
    "column/eccentric",
    "Deflection and stress of a bar under an eccentric load",
    EccentricRequest,
    EccentricAnswer,
    solve,
    explain_eccentric,
    reports(draw_eccentric, tables.curve),
    words=worded,
)
