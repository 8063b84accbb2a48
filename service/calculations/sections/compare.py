"""The calculation sections/compare: the Euler loads of several shapes that have the same area."""

from schemas.sections.compare import CompareAnswer, CompareRequest
from schemas.sections.section import OpenSection
from schemas.wire.language import say
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.errors import Problem
from service.calculations.core.naming import listed
from service.calculations.core.presentation import Presentation
from service.calculations.sections.model import family_of, open_shape_of, section_values
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.sections.comparison_steps import explain_comparison
from service.reports.sections.pictures import draw_comparison, sketch_comparison
from service.solvers.sections.shapes import Section


def _of_area(shape: OpenSection, area: float, index: int) -> Section:
    if shape.family:
        return min(family_of(shape.family, shape.manufacture), key=lambda section: abs(section.area - area))
    if section := open_shape_of(shape).of_area(area):
        return section
    if shape.diameter:
        detail = say(
            "Even a solid bar of this diameter has less than this area.",
            "Schon ein Vollstab dieses Durchmessers hat weniger als diese Fläche.",
        )
        raise Problem.at(f"/sections/{index}/diameter", detail)
    raise Problem.at(
        f"/sections/{index}/thickness",
        say(
            "Even a solid bar with so thick a wall has more than this area.",
            "Schon ein Vollstab mit so dicker Wand hat mehr als diese Fläche.",
        ),
    )


def solve(request: CompareRequest) -> Outcome[list[Section]]:
    sections = [_of_area(shape, request.area, index) for index, shape in enumerate(request.sections)]
    rows = [section_values(each) | {"ratio": each.least_inertia / sections[0].least_inertia} for each in sections]
    outcome = Outcome({"sections": rows}, sections)
    if names := [section.name for section in sections if section.name]:
        outcome.warn(
            "area_differs",
            say(
                f"Catalogue sections are only the nearest in area: {listed(names)}.",
                f"Katalogprofile sind nur die in der Fläche nächsten: {listed(names)}.",
            ),
        )
    return outcome


def derive(rules: Derivations, request: CompareRequest, sections: list[Section]) -> None:
    for index, section in enumerate(sections):
        at = f"/sections/{index}"
        rules.power(f"{at}/ratio", (f"{at}/I_min", 1), ("/sections/0/I_min", -1))
        shape = request.sections[index]
        if shape.diameter or shape.width or shape.height:
            continue
        for size in section.dimensions.keys() & {"diameter", "side", "width"}:
            rules.power(f"{at}/I_min", (f"{at}/{size}", 4))


SECTIONS_COMPARE = Calculation(
    name="sections/compare",
    summary="The Euler loads of shapes of equal area",
    subject="columns",
    presentation=Presentation(
        title=("Compare sections", "Querschnitte vergleichen"),
        question=("Which shape makes the most of an area?", "Welche Form nutzt eine Fläche am besten?"),
        sought=("the ratios of the buckling loads", "die Verhältnisse der Knicklasten"),
        model="sections of equal area",
        headline=headlines.of_comparison,
        assumptions=(theories.EQUAL_BARS,),
    ),
    request=CompareRequest,
    answer=CompareAnswer,
    solve=solve,
    explain=explain_comparison,
    draw=draw_comparison,
    sketch=sketch_comparison,
    table=lambda answer: tables.records(answer, "sections"),
    derive=derive,
    examples={
        "equal-area": ("Four shapes of equal area", "Vier Formen gleicher Fläche"),
    },
)
