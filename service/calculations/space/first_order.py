"""The calculation space/first-order: the forces and displacements of a space frame by first-order theory."""

from functools import partial

from schemas.space.first_order import SpaceFirstOrderAnswer, SpaceFirstOrderRequest
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.presentation import Presentation
from service.calculations.frames.combinations import refuse_large_answers
from service.calculations.frames.first_order import solve_by_first_order
from service.calculations.frames.refusals import worded
from service.calculations.space.model import model_of
from service.calculations.space.values import numbers_in_state, state_values
from service.calculations.validity.member_sections import SpaceSections
from service.calculations.validity.space_models import warn_of_space_frame
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.space.pictures import draw_first_order, sketch_space
from service.reports.space.steps import explain_first_order
from service.solvers.space.frame_buckling import SpaceFirstOrder
from service.solvers.space.statics import SpaceStatics


def solve(request: SpaceFirstOrderRequest) -> Outcome[SpaceFirstOrder]:
    refuse_large_answers(request, numbers_in_state(request), "/samples")
    model = model_of(request)
    sections, statics = SpaceSections(request, model.frame.given), SpaceStatics(model.frame)
    outcome = solve_by_first_order(request, model, statics, sections, partial(state_values, request))
    warn_of_space_frame(outcome, request, statics)
    return outcome


SPACE_FIRST_ORDER = Calculation(
    name="space/first-order",
    summary="Forces and displacements of a space frame by first-order theory",
    subject="frames",
    presentation=Presentation(
        title=("Space frame: first order", "Raumrahmen: Theorie I. Ordnung"),
        question=(
            "What are the space frame's forces, by first order?",
            "Welche Schnittgrößen hat der Raumrahmen nach Theorie I. Ordnung?",
        ),
        model="space frame",
        headline=headlines.of_state,
        assumptions=(theories.FIRST_ORDER, *theories.SPACE_FRAME),
    ),
    request=SpaceFirstOrderRequest,
    answer=SpaceFirstOrderAnswer,
    solve=solve,
    words=worded,
    explain=explain_first_order,
    draw=draw_first_order,
    sketch=sketch_space,
    table=tables.by_combination(tables.stations),
    examples={
        "braced-canopy": (
            "A canopy with crossed rods, under wind, heat and a settlement",
            "Ein Vordach mit gekreuzten Zugstäben unter Wind, Wärme und Setzung",
        ),
    },
)
