"""column/size."""

from schemas.columns.uniform import ColumnSizeAnswer, ColumnSizeRequest
from schemas.sections import catalogue
from schemas.wire.request import Values
from service.calculations.columns import uniform as members
from service.calculations.columns.check import checked
from service.calculations.columns.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome, reports, units_of
from service.reports import tables
from service.reports.columns.check_picture import draw_sizing
from service.reports.columns.sizing_steps import explain_sizing
from service.solvers.columns.sizing import lightest, size_member
from service.solvers.sections.shapes import OpenSection, Section


def family_of(section: Values) -> list[Section]:
    names = [name for name, entry in catalogue.SECTIONS.items() if entry["family"] == section["family"]]
    return [members.section_of(catalogue.dimensions(name, section.get("manufacture"))) for name in names]


def solve(request: Values) -> Outcome:
    duty, section = members.duty_of(request), request["section"]
    if "family" in section:
        sizing = lightest(duty, family_of(section))
    else:
        sizing = size_member(duty, OpenSection(**section), request.get("step"), request.get("sizes"))
    check = checked(request, sizing.check)
    values = {
        "dimension": sizing.shape.dimension if sizing.shape else "name",
        "required": sizing.required,
        "required_euler": sizing.required_euler,
        "chosen": sizing.chosen or sizing.check.section.name,
        "check": check.values | {"units": units_of(request["notation"].units), "warnings": check.warnings},
    }
    outcome = Outcome(values, sizing, list(check.warnings))
    if sizing.shape and sizing.required == sizing.shape.smallest:
        outcome.warn("solid_section", "A solid bar of twice the wall's thickness already passes. Try a thinner wall.")
    return outcome


COLUMN_SIZE = Calculation(
    "column/size",
    "The smallest column that carries a load",
    ColumnSizeRequest,
    ColumnSizeAnswer,
    solve,
    explain_sizing,
    reports(draw_sizing, tables.figures),
    words=worded,
)
