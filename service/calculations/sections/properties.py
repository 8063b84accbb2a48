"""The calculation sections/properties: a cross-section's properties in bending and in torsion."""

from dataclasses import replace
from functools import partial

from schemas.sections.properties import PropertiesAnswer, PropertiesRequest
from schemas.wire.answer import Figures
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.presentation import Presentation
from service.calculations.sections.model import section_of, section_values
from service.calculations.validity.sections import warn_of_torsion
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.sections.properties_picture import draw_properties, sketch_properties
from service.reports.sections.properties_steps import explain_properties
from service.solvers.sections.shapes import Section
from service.solvers.sections.torsion import monosymmetry, torsion_of


def _place(point: complex | None) -> Figures | None:
    return None if point is None else {"y": point.real, "z": point.imag}


def solve(request: PropertiesRequest) -> Outcome[Section]:
    section = section_of(request.section)
    torsion = torsion_of(section)
    wagner = monosymmetry(section, torsion.shear_centre)
    values = section_values(section) | {
        "Iyz": section.Iyz,
        "I_max": section.greatest_inertia,
        "principal_angle": section.principal_angle,
        "centroid": _place(section.centroid),
        **{f"Wel_{axis}": section.fibres(axis) and section.elastic_modulus(axis) for axis in "yz"},
        **{f"Wpl_{axis}": section.plastic_modulus(axis) for axis in "yz"},
        "J": torsion.J,
        "Iw": torsion.Iw,
        "shear_centre": _place(torsion.shear_centre),
        "zj": wagner.imag,
        "yj": wagner.real,
    }
    outcome = Outcome(values, section)
    warn_of_torsion(outcome, [("/section", section)])
    return outcome


def derive(rules: Derivations, _: PropertiesRequest, section: Section) -> None:
    for axis in "yz":
        rules.power(f"/i{axis}", (f"/I{axis}", 0.5), ("/area", -0.5))
        rules.power(f"/Wel_{axis}", (f"/I{axis}", 1))
    for field, name in {"I_min": "least_inertia", "I_max": "greatest_inertia", "principal_angle": ""}.items():
        rules.rule(f"/{field}", partial(_of_mohrs_circle, section, name or field), "/Iy", "/Iz", "/Iyz")


def _of_mohrs_circle(section: Section, name: str, Iy: float, Iz: float, Iyz: float) -> object:
    return getattr(replace(section, Iy=Iy, Iz=Iz, Iyz=Iyz), name)


SECTIONS_PROPERTIES = Calculation(
    name="sections/properties",
    summary="A section's properties in bending and torsion",
    subject="columns",
    presentation=Presentation(
        title=("Section properties", "Querschnittswerte"),
        question=("What are this section's properties?", "Welche Werte hat dieser Querschnitt?"),
        model="section",
        headline=headlines.of_section,
        assumptions=(theories.THIN_WALLS,),
    ),
    request=PropertiesRequest,
    answer=PropertiesAnswer,
    solve=solve,
    explain=explain_properties,
    draw=draw_properties,
    sketch=sketch_properties,
    table=tables.figures,
    derive=derive,
    main_results=("/area", "/Iy", "/Iz", "/J", "/Iw"),
    examples={
        "angle": ("An unequal angle", "Ein ungleichschenkliger Winkel"),
        "welded-girder": ("A girder with unequal flanges", "Ein Träger mit ungleichen Gurten"),
        "cold-formed": ("A cold-formed Z", "Ein kaltgeformtes Z"),
    },
)
