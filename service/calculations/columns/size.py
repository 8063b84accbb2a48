"""The calculation column/size: the smallest section that passes column/check."""

import math
from functools import partial

from schemas.columns.size import ColumnSizeAnswer, ColumnSizeRequest
from schemas.wire.answer import Figures
from schemas.wire.language import say
from schemas.wire.pointer import resolve
from schemas.wire.units import LENGTH
from service.calculations.columns.check import checked
from service.calculations.columns.derivations import derive_check
from service.calculations.columns.refusals import worded
from service.calculations.columns.uniform import check_values, duty_of
from service.calculations.core.calculation import Calculation, Outcome, units_of
from service.calculations.core.derivations import Derivations
from service.calculations.core.presentation import Presentation
from service.calculations.sections.model import family_of, open_shape_of
from service.reports import tables
from service.reports.columns.check_picture import draw_sizing, sketch_member
from service.reports.columns.sizing_steps import explain_sizing
from service.reports.filing import headlines, theories
from service.solvers.columns.check import Duty, check_member
from service.solvers.columns.sizing import Sizing, lightest, size_member
from service.solvers.numerics.refusal import Refusal
from service.solvers.sections.shapes import Section


def solve(request: ColumnSizeRequest) -> Outcome[Sizing]:
    return solve_for(request, duty_of(request, request.load))


def _as_ordered(section: Section, manufacture: str | None) -> Figures:
    made = {"manufacture": manufacture} if manufacture else {}
    if section.name:
        return {"shape": "catalogue", "name": section.name, **made}
    return {"shape": section.shape, **section.dimensions, **made}


def solve_for(request: ColumnSizeRequest, duty: Duty) -> Outcome[Sizing]:
    section = request.section
    if section.family:
        sizing = lightest(duty, family_of(section.family, section.manufacture, request.names_in_stock))
    else:
        unit = request.notation.units.scale(LENGTH)
        sizing = size_member(duty, open_shape_of(section), request.step, request.lengths_on_offer, unit)
    check = checked(request, sizing.check)
    values: Figures = {
        "dimension": sizing.shape.dimension if sizing.shape else "name",
        "required": sizing.required,
        "required_euler": sizing.required_euler if duty.material.has_modulus else None,
        "chosen": sizing.chosen or sizing.check.section.name,
        "chosen_section": _as_ordered(sizing.stated.section, section.manufacture),
        "check": check.values | {"units": units_of(request.notation.units), "warnings": check.warnings},
    }
    outcome = Outcome(values, sizing, list(check.warnings))
    if request.assumes_safety and not duty.code:
        detail = say(
            "No required_safety is given, so the size has no reserve against the load. Give a safety or a design code.",
            "Es ist keine Sicherheit gefordert; die Abmessung hat also keine Reserve gegenüber der Last. Geben Sie"
            " required_safety oder eine Norm an.",
        )
        outcome.warn("no_safety_factor", detail)
    if sizing.shape and sizing.required == sizing.shape.smallest:
        outcome.warn(
            "solid_section",
            say(
                "A solid bar of twice the wall's thickness already passes. Try a thinner wall.",
                "Schon ein Vollstab von doppelter Wanddicke genügt. Versuchen Sie eine dünnere Wand.",
            ),
        )
    return outcome


def derive(rules: Derivations, request: ColumnSizeRequest, sizing: Sizing) -> None:
    shape, duty = sizing.shape, sizing.check.duty
    derive_check(rules, sizing.check, "/check")
    if shape is None:
        return

    def on_offer(size: float) -> float:
        if step := request.step:
            return float(math.ceil(size / step - 1e-9) * step)
        return float(min(offer for offer in request.lengths_on_offer or [size] if offer >= size * (1 - 1e-9)))

    def checked(name: str, size: float) -> object:
        try:
            return resolve(check_values(check_member(duty, shape.of_size(size))), name) if shape.fits(size) else None
        except Refusal:
            return None

    if sizing.required == sizing.required_euler:
        rules.power("/required", ("/required_euler", 1))
    if not (
        sizing.check.lower_squash_load or sizing.check.at_its_thickness
    ):  # Otherwise the chosen size does not follow from the required one.
        rules.rule("/chosen", on_offer, "/required")
    for name in (
        "section/area",
        "section/Iy",
        "section/Iz",
        "slenderness",
        "critical_stress",
        "critical_load",
        "regime",
    ):
        rules.rule(f"/check/{name}", partial(checked, f"/{name}"), "/chosen")


COLUMN_SIZE = Calculation(
    name="column/size",
    summary="The smallest column that carries a load",
    subject="columns",
    presentation=Presentation(
        title=("Column: size", "Stab: Bemessung"),
        question=("How thick must the column be?", "Wie dick muss der Stab sein?"),
        sought=("the size that the column needs", "die erforderliche Abmessung des Stabes"),
        model="column",
        headline=headlines.of_size,
        assumptions=theories.COLUMN,
    ),
    request=ColumnSizeRequest,
    answer=ColumnSizeAnswer,
    solve=solve,
    words=worded,
    explain=explain_sizing,
    draw=draw_sizing,
    sketch=sketch_member,
    table=tables.figures,
    derive=derive,
    main_results=("/dimension", "/required", "/chosen", "/chosen_section/width", "/chosen_section/height"),
    examples={
        "round-bar": ("Euler's trial, then Tetmajer", "Erst Euler, dann Tetmajer"),
        "tube": ("A tube from stock sizes", "Ein Rohr aus Lagermaßen"),
        "cylinder-rod": ("A cylinder's piston rod, in US units", "Eine Kolbenstange, in US-Einheiten"),
        "lightest-section": ("The lightest HEA to Eurocode 3", "Das leichteste HEA nach Eurocode 3"),
    },
)
