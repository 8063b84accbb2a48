"""The calculation column/eccentric: the deflection and stresses of an eccentrically loaded bar, by
the secant formula.
"""

import math
from dataclasses import replace

from schemas.columns.eccentric import EccentricAnswer, EccentricRequest
from schemas.wire.answer import Figures
from schemas.wire.language import say
from service.calculations.columns.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.errors import Problem
from service.calculations.core.presentation import Presentation
from service.calculations.sections.model import material_of, section_of
from service.calculations.validity.limits import Condition, warn_of_limits
from service.calculations.validity.materials import warn_of_materials
from service.calculations.validity.proportions import warn_of_sizes
from service.reports import tables
from service.reports.columns.eccentric_picture import draw_eccentric, sketch_eccentric
from service.reports.columns.eccentric_steps import explain_eccentric
from service.reports.filing import headlines, theories
from service.solvers.columns.check import EFFECTIVE_LENGTH_FACTORS, Restraint
from service.solvers.columns.eccentric import EccentricBar
from service.solvers.sections.stresses import Stressed


def _response(bar: EccentricBar, load: float) -> Figures:
    tensile, compressive = bar.stresses(load) or (None, None)
    return {
        "midspan_deflection": abs(bar.deflection(load)),
        "max_moment": bar.max_moment(load),
        "max_tensile_stress": tensile,
        "max_compressive_stress": compressive,
    }


def solve(request: EccentricRequest) -> Outcome[EccentricBar]:
    section, material = section_of(request.section), material_of(request.material)
    if section.Iyz or (section.off_middle.imag if request.axis == "y" else section.off_middle.real):
        detail = say(
            f"The secant formula's stresses need a section that is symmetric about {request.axis}.",
            f"Die Spannungen der Sekantenformel setzen einen zu {request.axis} symmetrischen Querschnitt voraus.",
        )
        raise Problem.at(
            "/section", say(f"{detail} Use frame/second-order.", f"{detail} Verwenden Sie frame/second-order.")
        )
    restraint = Restraint(request.axis, request.length, EFFECTIVE_LENGTH_FACTORS[request.ends], request.ends)
    bar = EccentricBar(restraint, section, material, request.load, request.eccentricity, request.bow)
    loads = bar.curve_loads(request.samples).tolist()
    responses = [_response(bar, load) for load in loads]
    values: Figures = _response(bar, bar.load) | {
        "midspan_moment": bar.midspan_moment(bar.load),
        "euler_load": bar.euler_load,
        "first_yield_load": bar.first_yield_load,
        "curve": {"load": loads} | {name: [response[name] for response in responses] for name in responses[0]},
    }
    outcome = Outcome(values, bar)
    warn_of_materials(outcome, [("/material", request.material)])
    warn_of_sizes(outcome, [(say("the bar", "dem Stab"), request.length, section)])
    if bar.section_modulus is None:
        outcome.warn(
            "depth_unknown",
            say(
                "The stresses of a custom section can be found only if its depth is given and it bends about y.",
                "Ein allgemeiner Querschnitt hat Spannungen nur mit seiner Bauhöhe und bei Biegung um y.",
            ),
        )
    if bar.load >= bar.weak_axis_load:
        detail = say(
            f"The load is above the Euler load about {bar.other_axis}, so the bar buckles sideways unless it is "
            "braced.",
            f"Die Last liegt über der Euler-Last um {bar.other_axis}: Ohne Halterung knickt der Stab seitlich aus.",
        )
        outcome.warn("weak_axis_buckles", detail)
    forces = max(bar.load, 0), max(-bar.load, 0), bar.max_moment(bar.load)
    stressed = Stressed(
        say("the bar", "dem Stab"), section, material, *forces, axis=request.axis, critical_compression=bar.euler_load
    )
    strain = abs(bar.load) / (material.E * section.area)
    warn_of_limits(
        outcome,
        Condition(say("Under this load", "Unter dieser Last"), [stressed], strain=strain, rotation=bar.end_slope),
    )
    return outcome


def derive(rules: Derivations, _: EccentricRequest, bar: EccentricBar) -> None:

    def deflection(euler_load: float) -> float:
        if euler_load <= max(bar.load, 0) * (1 + 1e-6):
            raise ValueError(euler_load)
        stiffer = replace(bar, material=replace(bar.material, E=bar.material.E * euler_load / bar.euler_load))
        return abs(stiffer.deflection(bar.load))

    side, axial = math.copysign(1, bar.deflection(bar.load)), bar.load / bar.section.area
    rules.rule("/midspan_deflection", deflection, "/euler_load")
    rules.rule(
        "/midspan_moment", lambda w: abs(bar.load * (bar.eccentricity + bar.bow + side * w)), "/midspan_deflection"
    )
    if bar.max_moment(bar.load) == bar.midspan_moment(bar.load):
        rules.mutual("/max_moment", "/midspan_moment")
    if modulus := bar.section_modulus:
        rules.rule("/max_tensile_stress", lambda moment: max(moment / modulus - axial, 0), "/max_moment")
        rules.rule("/max_compressive_stress", lambda moment: max(moment / modulus + axial, 0), "/max_moment")


COLUMN_ECCENTRIC = Calculation(
    name="column/eccentric",
    summary="Deflection and stress of a bar under an eccentric load",
    subject="columns",
    presentation=Presentation(
        title=("Column: eccentric load", "Stab: außermittige Last"),
        question=("How far does an eccentric load bend it?", "Wie weit biegt ihn eine außermittige Last?"),
        model="column",
        headline=headlines.of_eccentric,
        assumptions=(theories.ELASTIC, theories.SECOND_ORDER, theories.IN_PLANE),
    ),
    request=EccentricRequest,
    answer=EccentricAnswer,
    solve=solve,
    words=worded,
    explain=explain_eccentric,
    draw=draw_eccentric,
    sketch=sketch_eccentric,
    table=tables.curve,
    derive=derive,
    main_results=("/midspan_deflection", "/max_moment", "/max_compressive_stress", "/first_yield_load"),
    examples={
        "flat-bar": ("A flat bar under an eccentric load", "Ein Flachstab unter außermittiger Last"),
    },
)
