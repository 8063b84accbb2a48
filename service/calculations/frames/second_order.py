"""The calculation frame/second-order: the forces and displacements of a plane frame in its deflected state."""

from functools import partial

from schemas.frames.second_order import SecondOrderAnswer, SecondOrderRequest
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.presentation import Presentation
from service.calculations.frames.combinations import (
    Severity,
    in_each_combination,
    refuse_large_answers,
    solve_combinations,
)
from service.calculations.frames.model import model_of
from service.calculations.frames.refusals import worded
from service.calculations.frames.ties import warn_of_loose_ties
from service.calculations.frames.values import node_rows, numbers_in_state, state_values
from service.calculations.validity import frames as conditions
from service.calculations.validity.frame_models import warn_of_plane_frame
from service.calculations.validity.limits import warn_of_limits
from service.calculations.validity.member_sections import PlaneSections
from service.reports import tables
from service.reports.filing import headlines, theories
from service.reports.frames.chapters import analysis_chapters
from service.reports.frames.pictures import draw_second_order, sketch_frame
from service.reports.frames.steps import explain_second_order
from service.solvers.frames.elastic.loads import LoadedFrame
from service.solvers.frames.second_order import SecondOrder, solve_second_order
from service.solvers.frames.statics import Statics


def solve(request: SecondOrderRequest) -> Outcome[SecondOrder]:
    count = request.hand_iterations
    refuse_large_answers(request, 2 * numbers_in_state(request) + 3 * len(request.nodes) * count, "/samples")
    model, sections = model_of(request), PlaneSections(request)
    statics = Statics(model.frame)

    def analyse(loaded: LoadedFrame) -> Outcome[SecondOrder]:
        run = solve_second_order(loaded, statics)
        steps = run.hand_iterations(count) if count else []
        values = state_values(request, run.second) | {
            "first_order": state_values(request, run.first),
            "critical_load_factor": run.critical_factor,
            "iterations": [{"nodes": node_rows(request, model.frame, nodes)} for nodes in steps],
        }
        outcome = Outcome(values, run)
        warn_of_loose_ties(outcome, request, run.first, loaded.total, order=2)
        final = conditions.loaded(
            sections, run.second, partial(statics.critical_compression, run.second), is_second_order=True
        )
        warn_of_limits(outcome, final, *conditions.of_constant_loads(sections, loaded, statics.first_order))
        return outcome

    outcome = solve_combinations(request, model, analyse, lambda run: Severity.of(run.second, run.critical_factor))
    warn_of_plane_frame(outcome, request, statics.whole.constraints)
    return outcome


def derive_sway(rules: Derivations, sway: str) -> None:
    """Declare the follow-through rules for a displacement that is asked for, and for the forces that follow from it."""

    def with_sway(target: str, value: float) -> float:
        """Return a force for this sway.

        What second order adds to it is proportional to the sway, as in M = H·h + F·u.
        """
        first = rules.true(f"/first_order{target}")
        return float(first + (rules.true(target) - first) * value / rules.true(sway))

    rules.power(sway, (f"/first_order{sway}", 1))
    rules.rule(sway, lambda first, factor: first / (1 - 1 / factor), f"/first_order{sway}", "/critical_load_factor")
    for target in {pointer for pointer in rules.asked if pointer.startswith(("/reactions/", "/members/"))}:
        rules.rule(target, partial(with_sway, target), sway)


def derive(rules: Derivations, request: SecondOrderRequest, _run: SecondOrder) -> None:
    for sway in {pointer for pointer in rules.asked if pointer.startswith("/nodes/")}:
        node, _, motion = sway.removeprefix("/nodes/").rpartition("/")
        springs = next((each.springs for each in request.nodes if each.id == node and not each.support_angle), None)
        if getattr(springs, motion.removeprefix("u"), None) is not None:
            rules.power(f"/reactions/{node}/{ {'ux': 'fx', 'uy': 'fy'}.get(motion, 'moment') }", (sway, 1))
        derive_sway(rules, sway)


FRAME_SECOND_ORDER = Calculation(
    name="frame/second-order",
    summary="Forces and displacements of a plane frame by second-order theory",
    subject="frames",
    presentation=Presentation(
        title=("Frame: second order", "Rahmen: Theorie II. Ordnung"),
        question=("What are its forces, by second order?", "Welche Schnittgrößen hat er nach Theorie II. Ordnung?"),
        sought=(
            "the displacements and internal forces by second-order theory",
            "Verschiebungen und Schnittgrößen nach Theorie II. Ordnung",
        ),
        model="frame",
        chapters=analysis_chapters,
        headline=headlines.of_state,
        assumptions=(theories.SECOND_ORDER, *theories.PLANE_FRAME),
    ),
    request=SecondOrderRequest,
    answer=SecondOrderAnswer,
    solve=solve,
    words=worded,
    explain=explain_second_order,
    draw=draw_second_order,
    sketch=sketch_frame,
    table=tables.by_combination(tables.stations),
    derive=in_each_combination(derive),
    main_results=("/critical_load_factor",),
    examples={
        "sway-frame": ("A sway frame with imperfections", "Ein verschieblicher Rahmen mit Imperfektionen"),
        "hall": ("A hall under three load combinations", "Eine Halle unter drei Lastkombinationen"),
        "crossed-rods": ("A bay braced by crossed rods", "Ein Feld mit gekreuzten Zugstäben"),
        "leaning-column": ("A leaning column, iterated by hand", "Eine Pendelstütze, von Hand iteriert"),
        "heated-beam": ("A heated, bowed beam between pins", "Ein erwärmter, vorgekrümmter Träger"),
    },
)
