"""sections/compare."""

from schemas.columns.uniform import CompareAnswer, CompareRequest
from schemas.wire.request import Values
from service.calculations.columns import uniform as members
from service.calculations.columns.size import family_of
from service.calculations.core.calculation import Calculation, Outcome, reports
from service.calculations.core.errors import Problem
from service.calculations.core.naming import listed
from service.reports import tables
from service.reports.columns.closed_form_steps import explain_comparison
from service.reports.sections.pictures import draw_comparison
from service.solvers.sections.shapes import OpenSection, Section


def _of_area(values: Values, area: float, index: int) -> Section:
    if "family" in values:
        return min(family_of(values), key=lambda section: abs(section.area - area))
    if section := OpenSection(**values).of_area(area):
        return section
    raise Problem.at(f"/sections/{index}/thickness", "Even a solid bar with so thick a wall has more than this area.")


def solve(request: Values) -> Outcome:
    sections = [_of_area(values, request["area"], index) for index, values in enumerate(request["sections"])]
    rows = [members.section_values(section) for section in sections]
    outcome = Outcome({"sections": [row | {"ratio": row["I_min"] / rows[0]["I_min"]} for row in rows]}, sections)
    if names := [section.name for section in sections if section.name]:
        outcome.warn("area_differs", f"Catalogue sections are only the nearest in area: {listed(names)}.")
    return outcome


SECTIONS_COMPARE = Calculation(
    "sections/compare",
    "The Euler loads of shapes of equal area",
    CompareRequest,
    CompareAnswer,
    solve,
    explain_comparison,
    reports(draw_comparison, lambda answer: tables.records(answer, "sections")),
)
