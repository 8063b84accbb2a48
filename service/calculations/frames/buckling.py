"""The calculation frame/buckling: the elastic critical load factors, modes and effective lengths of a plane frame."""

from dataclasses import replace

import numpy as np

from schemas.frames.buckling import FrameBucklingAnswer, FrameBucklingRequest
from schemas.wire.answer import Figures, Rows, Same
from schemas.wire.language import comma, say
from schemas.wire.units import FORCE, Dimension
from service.calculations.columns.uniform import check_values
from service.calculations.columns.verdicts import LoadedBars, at_their_limits, judged, verdict_values
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.in_symbols import results_in_symbols
from service.calculations.core.modes import derive_buckling, warn_of_modes
from service.calculations.core.naming import named
from service.calculations.core.presentation import Presentation
from service.calculations.frames.combinations import (
    Severity,
    in_each_combination,
    refuse_large_answers,
    solve_combinations,
)
from service.calculations.frames.load_symbol import load_symbol
from service.calculations.frames.model import model_of
from service.calculations.frames.refusals import worded
from service.calculations.frames.ties import report_ties_in_modes
from service.calculations.frames.values import ids, no_stations, node_rows
from service.calculations.validity import frames as conditions
from service.calculations.validity.frame_models import warn_of_imperfections, warn_of_plane_frame
from service.calculations.validity.inputs import warn_of_no_loads
from service.calculations.validity.limits import warn_of_limits
from service.calculations.validity.member_sections import PlaneSections
from service.reports import tables
from service.reports.by_hand.entry import frame_in_symbols
from service.reports.filing import headlines, theories
from service.reports.frames.chapters import analysis_chapters
from service.reports.frames.pictures import draw_frame_buckling, sketch_frame
from service.reports.frames.steps import explain_frame_buckling
from service.solvers.columns.in_frame import CheckedFrame
from service.solvers.columns.verdict import Verdict
from service.solvers.frames.buckling import FrameBuckling, buckle_frame
from service.solvers.frames.elastic.buckling import stability
from service.solvers.frames.elastic.loads import LoadedFrame, Loads
from service.solvers.frames.statics import Statics
from service.solvers.numerics.arrays import Array

_NUMBERS_IN_CHECK = 50
_UNBENT = 1e-9  # A moment up to this share of force × length is a rounding error.
_BRACED = (
    "Out of its plane, the frame is braced at least as well as it is restrained in that plane.",
    "Aus seiner Ebene ist der Rahmen mindestens so gut ausgesteift, wie er in dieser Ebene gehalten ist.",
)


def _mode(request: FrameBucklingRequest, run: FrameBuckling, index: int) -> Figures:
    frame, shape, samples = run.model.frame, run.mode(index), request.samples
    stations: Figures | Same = no_stations("s", "ux", "uy")
    if samples:
        ux, uy = shape.station_translations(samples)
        stations = {"s": frame.member_length[:, None] * np.linspace(0, 1, samples), "ux": ux, "uy": uy}
    return {
        "load_factor": run.buckling.factors[index],
        "nodes": node_rows(request, frame, shape.nodes),
        "members": Rows(ids(request.members), {"stations": stations}),
    }


def _bent(run: FrameBuckling) -> Array:
    """Return the members that the loads as given bend."""
    state = run.state(1.0)
    return np.flatnonzero(state.max_moments > _UNBENT * state.force_scale * run.model.frame.member_length)


def _verdict(outcome: Outcome[object], request: FrameBucklingRequest, run: FrameBuckling) -> Verdict | None:
    """Return the frame's verdict, or None if a safety is required and there is no load."""
    model, gaps = run.model, []
    if request.required_safety is not None:
        if not model.total.any():
            warn_of_no_loads(outcome)
            return None
        if model.constant.any():  # The safety applies to the constant loads too.
            run = buckle_frame(replace(model, scaled=model.total, constant=Loads.none(model.frame)), run.statics, 1)
        if len(bent := _bent(run)):
            names = named(request.members, bent)
            gaps.append(say(f"the bending of {names}", f"die Biegung von {names}"))
        if model.frame.imperfect:
            gaps.append(say("the bending that bow and sway cause", "die Biegung aus Vorkrümmung und Schiefstellung"))
    critical, (least, most) = run.buckling.critical, model.frame.force_range(run.axial_forces(1.0)).T
    at_critical = -run.least_forces(critical) if critical else np.zeros(len(least))
    lengths, members = model.frame.member_length, request.members
    loaded = LoadedBars(members, lambda index: repr(members[index].id), lengths, critical, -least, most, at_critical)
    verdict = judged(outcome, request, loaded, gaps)
    if request.required_safety is None:
        _warn_of_partial_check(outcome, request, run)
    return verdict


def _warn_of_partial_check(outcome: Outcome[object], request: FrameBucklingRequest, run: FrameBuckling) -> None:
    left_out = [
        say(
            "buckling out of that plane, about each member's other axis or by twisting",
            "Knicken aus dieser Ebene, um die andere Achse jedes Stabs oder durch Verdrehen",
        )
    ]
    if len(bent := _bent(run)):
        left_out.append(
            say(f"the bending of {named(request.members, bent)}", f"die Biegung von {named(request.members, bent)}")
        )
    if len(ties := np.flatnonzero(run.state(1.0).force_range[:, 1] > 0)):
        left_out.append(
            say(f"the tension in {named(request.members, ties)}", f"der Zug in {named(request.members, ties)}")
        )
    detail = say(
        f"`passes` and `utilization` cover only compression in the frame's plane. Left out: {'; '.join(left_out)}.",
        f"`passes` und `utilization` erfassen nur Druck in der Rahmenebene. Es fehlen: {'; '.join(left_out)}.",
    )
    outcome.warn(
        "partial_check", say(f"{detail} frame/design checks all of that.", f"{detail} frame/design weist all das nach.")
    )


def _outcome(request: FrameBucklingRequest, sections: PlaneSections, run: CheckedFrame) -> Outcome[CheckedFrame]:
    critical, found, names = run.buckling.critical, len(run.buckling.factors), ids(request.members)
    at_critical = run.least_forces(critical) if critical else np.full(len(names), np.nan)
    columns = {
        "axial_force": run.least_forces(1.0),
        "critical_axial_force": at_critical,
        "effective_length_factor": run.effective_length_factors,
    }
    values: Figures = {
        "critical_load_factor": critical,
        "stability": stability(critical),
        "error_estimate": run.buckling.error,
        "modes": [_mode(request, run, index) for index in range(found)],
        "members": Rows(names, columns),
    }
    outcome = Outcome(values, run)
    warn_of_modes(outcome, found, request.modes)
    report_ties_in_modes(outcome, request, run, critical)
    if request.method or request.required_safety is not None:
        outcome = replace(outcome, run=replace(run, verdict=(verdict := _verdict(outcome, request, run))))
        checks = {names[i]: {"check": check_values(each)} for i, each in (verdict.checks if verdict else {}).items()}
        values |= {"members": Rows(names, columns, checks)} | verdict_values(verdict, request, say(*_BRACED))
    at_limits = at_their_limits(outcome.run.verdict, lambda index: repr(names[index]))
    warn_of_limits(
        outcome,
        *conditions.of_constant_loads(sections, run.model, run.statics.first_order),
        *conditions.of_buckling(sections, critical, run.state, run.mode, outcome.run.checks),
        at_limits,
    )
    return outcome


def _warn_of_higher_utilization(outcome: Outcome[CheckedFrame], verdicts: dict[str | None, Verdict]) -> None:
    utilizations = {name: verdict.utilization or 0 for name, verdict in verdicts.items()}
    highest = max(utilizations, key=utilizations.__getitem__)
    if utilizations[highest] > utilizations.get(outcome.run.model.combination, 0):
        detail = say(
            f"Combination {highest!r} has the larger utilization {utilizations[highest]:.4g}.",
            f"Die Kombination {highest!r} hat die größere Ausnutzung {comma(utilizations[highest], '.4g')}.",
        )
        outcome.warn(
            "higher_utilization",
            say(
                f"The members' checks at the top level are those of the least critical factor. {detail}",
                f"Die Stabnachweise auf oberster Ebene gehören zum kleinsten Verzweigungslastfaktor. {detail}",
            ),
        )


def _own_dimension(request: FrameBucklingRequest, pointer: str) -> Dimension | None:
    name = load_symbol(request) if pointer == "/critical_load" else None
    return request.symbols[name].dimension if name and request.symbols else None


def _as_force(request: FrameBucklingRequest, name: str) -> float:
    """Return the factor that lets a value of this symbol pass through a field that is declared as a force."""
    units = request.notation.units
    return units.scale(FORCE) / units.scale((request.symbols or {})[name].dimension)


def solve(request: FrameBucklingRequest) -> Outcome[CheckedFrame]:
    per_mode = 3 * (len(request.members) * request.samples + len(request.nodes))
    is_judged = request.method or request.required_safety
    of_checks = _NUMBERS_IN_CHECK * len(request.members) * bool(is_judged and request.combinations)
    refuse_large_answers(request, request.modes * per_mode + of_checks, "/modes")
    model, sections = model_of(request, request.method), PlaneSections(request, request.method)
    statics, verdicts = Statics(model.frame), dict[str | None, Verdict]()

    def analyse(loaded: LoadedFrame) -> Outcome[CheckedFrame]:
        outcome = _outcome(request, sections, CheckedFrame(**vars(buckle_frame(loaded, statics, request.modes))))
        if outcome.run.verdict:
            verdicts[loaded.combination] = outcome.run.verdict
        return outcome

    outcome = solve_combinations(request, model, analyse, lambda run: Severity(run.buckling.critical))
    if request.symbols and (name := load_symbol(request)):
        factor = outcome.run.buckling.critical
        outcome.values["critical_load"] = factor and factor * request.symbols[name].value * _as_force(request, name)
    warn_of_plane_frame(outcome, request, statics.whole.constraints)
    warn_of_imperfections(outcome, model.frame)
    if verdicts:
        _warn_of_higher_utilization(outcome, verdicts)
    if verdicts and request.required_safety is not None:  # The verdict at the top level covers all combinations.
        found = {verdict.passes for verdict in verdicts.values()}
        outcome.values["passes"] = next(each for each in (False, None, True) if each in found)
        outcome.values["utilization"] = max(verdict.utilization or 0 for verdict in verdicts.values())
    return outcome


def derive(rules: Derivations, _: FrameBucklingRequest, run: CheckedFrame) -> None:
    derive_buckling(rules)
    if "critical_load" in rules.answer:
        rules.mutual("/critical_load", "/critical_load_factor")
    for member in {pointer.rpartition("/")[0] for pointer in rules.asked if pointer.startswith("/members/")}:
        if run.constant is None:
            rules.power(f"{member}/critical_axial_force", ("/critical_load_factor", 1), (f"{member}/axial_force", 1))
            rules.power("/critical_load_factor", (f"{member}/critical_axial_force", 1))
        rules.mutual(f"{member}/critical_axial_force", f"{member}/effective_length_factor", -2)


FRAME_BUCKLING = Calculation(
    name="frame/buckling",
    summary="Buckling loads, modes and effective lengths of a plane frame",
    subject="frames",
    presentation=Presentation(
        title=("Frame: buckling", "Rahmen: Knicken"),
        question=("When does the frame buckle?", "Wann knickt der Rahmen?"),
        model="frame",
        chapters=analysis_chapters,
        headline=headlines.of_factor,
        assumptions=(theories.BIFURCATION, *theories.PLANE_FRAME),
    ),
    request=FrameBucklingRequest,
    answer=FrameBucklingAnswer,
    solve=solve,
    words=worded,
    explain=explain_frame_buckling,
    in_symbols=lambda solved: results_in_symbols(
        solved, frame_in_symbols(solved.request, solved.outcome.run), "/critical_load_factor", "factor"
    ),
    draw=draw_frame_buckling,
    sketch=sketch_frame,
    table=tables.by_combination(tables.frame_modes),
    derive=in_each_combination(derive),
    own_dimension=_own_dimension,
    main_results=("/critical_load_factor", "/critical_load"),
    examples={
        "portal": ("A portal frame", "Ein Portalrahmen"),
        "rigid-body": ("A rigid body on two springs", "Ein starrer Körper auf zwei Federn"),
        "leaning-bar": ("A bar leaning on a cantilever, in symbols", "Ein Stab an einem Kragträger, in Symbolen"),
        "truss": ("A hinged truss", "Ein Gelenkfachwerk"),
        "member-checks": ("A frame checked to Eurocode 3", "Ein Rahmen nach Eurocode 3"),
    },
)
