"""The calculation column/eigenvalues: the buckling loads and modes of a column on any supports and springs."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import cast

import numpy as np

from schemas.columns import eigenvalues as given
from schemas.columns.eigenvalues import EigenvaluesAnswer, EigenvaluesRequest
from schemas.wire.answer import Figures
from schemas.wire.formulas.symbols import Expressed, Symbols, nudges, scaled, values_of
from schemas.wire.formulas.tree import evaluate
from schemas.wire.language import comma, say
from schemas.wire.places import SAME_PLACE
from schemas.wire.units import FORCE, LENGTH, UnitSystem
from service.calculations.columns.refusals import worded
from service.calculations.columns.uniform import check_values
from service.calculations.columns.verdicts import LoadedBars, at_their_limits, judged, verdict_values
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.in_symbols import results_in_symbols
from service.calculations.core.modes import derive_buckling, warn_of_modes
from service.calculations.core.presentation import Presentation
from service.calculations.sections.model import section_of, stiffnesses, unstressed
from service.calculations.validity.inputs import warn_of_no_loads, warn_of_taper_exponents
from service.calculations.validity.limits import Condition, warn_of_limits
from service.calculations.validity.materials import materials_of, warn_of_materials
from service.calculations.validity.proportions import (
    has_coincident_supports,
    warn_of_coincident_supports,
    warn_of_sizes,
)
from service.reports import tables
from service.reports.by_hand.entry import column_in_symbols
from service.reports.columns.eigenvalue_picture import draw_column, sketch_column
from service.reports.columns.eigenvalue_steps import explain_column
from service.reports.filing import headlines, theories
from service.solvers.columns.eigenvalues import (
    AxialLoad,
    BucklingLoad,
    Column,
    ColumnBuckling,
    ColumnMode,
    Point,
    Segment,
    solve_column,
)
from service.solvers.columns.many_columns import count_cases, solve_columns
from service.solvers.columns.verdict import Verdict
from service.solvers.frames.elastic.buckling import stability
from service.solvers.numerics.cases import CasesDiffer

_NUDGE = 1e-3
_ALIKE_ALL_ROUND = (
    "The supports, springs and foundation restrain the column at least as well in the other plane, and against twist.",
    "Lager, Federn und Bettung halten den Stab in der anderen Ebene und gegen Verdrehen mindestens ebenso gut.",
)


def _segment(segment: given.Segment, method: str | None) -> Segment:
    start, end, _ = stiffnesses(segment, method=method)
    foundation = segment.foundation or 0.0
    rise = 0.0 if segment.foundation_end is None else segment.foundation_end - foundation
    others = segment.taper_exponent or 1.0, foundation, segment.axial_load or 0.0
    return Segment(segment.length, start, end, *others, segment.shear_stiffness or math.inf, rise)


def _point(point: given.Point) -> Point:
    held = point.support in ("fixed", "pinned"), point.support in ("fixed", "guided")
    joint = point.hinge_spring if point.hinge_spring is not None else 0.0 if point.hinge else math.inf
    return Point(point.at, *held, point.spring or 0.0, point.rotational_spring or 0.0, joint)


def column_of(request: EigenvaluesRequest) -> Column:
    segments = tuple(_segment(segment, request.method) for segment in request.segments)
    loads = tuple(AxialLoad(load.at, load.force, load.constant) for load in request.loads)
    if not request.is_loaded:
        loads = (AxialLoad(sum(segment.length for segment in segments), request.notation.units.scale(FORCE)),)
    return Column(segments, tuple(map(_point, request.points)), loads, SAME_PLACE)


def _name(segment: int) -> str:
    return say(f"segment {segment}", f"Abschnitt {segment}")


def _verdict(outcome: Outcome[object], request: EigenvaluesRequest, run: ColumnBuckling) -> Verdict | None:
    """Return the column's verdict, or None if it has no load."""
    if not (request.is_loaded and (run.constant + run.scaled).any()):
        warn_of_no_loads(outcome)
        return None
    if request.required_safety is not None and run.constant.any():  # The safety applies to the constant loads too.
        loads = tuple(replace(load, constant=False) for load in run.column.loads)
        run = solve_column(replace(run.column, loads=loads), 1, 2)
    critical, lengths = run.buckling.critical, np.array([segment.length for segment in request.segments])
    at_critical = run.force_range(critical)[:, 0] if critical else 0 * lengths
    compression, tension = run.force_range(1).T
    loaded = LoadedBars(request.segments, _name, lengths, critical, compression, tension, at_critical)
    return judged(outcome, request, loaded)


def _verdict_values(request: EigenvaluesRequest, run: ColumnBuckling) -> Figures:
    values = verdict_values(run.verdict, request, say(*_ALIKE_ALL_ROUND))
    if verdict := run.verdict:
        values["segments"] = [
            {"compression": force} | ({"check": check_values(verdict.checks[index])} if index in verdict.checks else {})
            for index, force in enumerate(run.force_range(1)[:, 0].tolist())
        ]
    return values


def _mode_values(mode: BucklingLoad) -> Figures:
    values: Figures = {
        "load_factor": mode.factor,
        "load": mode.load,
        "alpha_l": mode.alpha_l,
        "effective_length_factor": mode.alpha_l and math.pi / mode.alpha_l,
    }
    if isinstance(mode, ColumnMode):
        values |= {"shape": {"x": mode.x, "w": mode.w}, "point_deflections": mode.point_deflections}
    return values


def solve(request: EigenvaluesRequest) -> Outcome[ColumnBuckling]:
    column = column_of(request)
    if count_cases(column) == 1:
        return _outcome(request, solve_column(column, request.modes, request.samples))
    if request.method or request.required_safety is not None:  # A verdict is found for one column at a time.
        raise CasesDiffer
    # Only a sweep reads this outcome.
    return _outcome(request, cast(ColumnBuckling, solve_columns(column, request.modes)))


def _outcome(request: EigenvaluesRequest, run: ColumnBuckling) -> Outcome[ColumnBuckling]:
    modes, critical = list(map(_mode_values, run.modes)), run.modes[0].factor if run.modes else None
    values: Figures = {
        "critical_load_factor": critical,
        "critical_load": run.modes[0].load if modes else None,
        "stability": stability(critical) if request.is_loaded else None,
        "error_estimate": run.error,
        "modes": modes,
    }
    outcome = Outcome(values, run)
    warn_of_modes(outcome, len(modes), request.modes)
    supports = (point.at for point in request.points if point.support in ("fixed", "pinned"))
    if has_coincident_supports(supports, request.length, SAME_PLACE):
        warn_of_coincident_supports(outcome, [say("the column", "dem Stab")])
    warn_of_taper_exponents(outcome, "segments", request.segments)
    if request.method or request.required_safety is not None:
        outcome = replace(outcome, run=replace(run, verdict=_verdict(outcome, request, run)))
        values |= _verdict_values(request, outcome.run)
    if any(segment.material for segment in request.segments):
        _warn_of_sections(outcome, request.segments, outcome.run)
    if request.symbols:
        _warn_of_places(outcome, request, request.symbols)
    return outcome


def _warn_of_places(outcome: Outcome[object], request: EigenvaluesRequest, symbols: Symbols) -> None:
    """Warn of positions that coincide only for the given values of the symbols.

    A support at 3 m stays there when the length l = 3 m is varied, which is seldom meant.
    """
    nudged = values_of(scaled(symbols, nudges(symbols, _NUDGE)), UnitSystem())

    def both(place: float) -> complex:
        return complex(place, evaluate(place.formula, nudged) if isinstance(place, Expressed) else place)

    ends = accumulate((both(segment.length) for segment in request.segments), initial=0j)
    same = SAME_PLACE * request.length
    for first, second in pairwise(sorted([*ends, *map(both, request.fixed_places)], key=lambda place: place.real)):
        if abs(first.real - second.real) <= same < abs(first.imag - second.imag) / 4:
            units = request.notation.units
            x = first.real / units.scale(LENGTH)
            detail = say(
                f"Two places meet at x = {x:.6g} {units.length}, but only for the given values of the symbols."
                " Give them the same formula, or values that differ.",
                f"Zwei Stellen treffen sich bei x = {comma(x, '.6g')} {units.length}, aber nur für die gegebenen Werte"
                " der Symbole. Geben Sie ihnen dieselbe Formel oder verschiedene Werte.",
            )
            outcome.warn("places_coincide", detail)


def _warn_of_sections(outcome: Outcome[object], segments: Sequence[given.Segment], run: ColumnBuckling) -> None:
    warn_of_materials(outcome, materials_of("segments", segments))
    forces = run.force_range(run.modes[0].factor if run.modes else 1)
    bars = [
        replace(
            unstressed(_name(index), segment),
            compression=push,
            tension=pull,
            critical_compression=push,
        )
        for index, (segment, (push, pull)) in enumerate(zip(segments, forces.tolist(), strict=True))
        if segment.material
    ]
    warn_of_sizes(outcome, ((say("the column", "dem Stab"), run.column.length, bar.section) for bar in bars))
    warn_of_limits(
        outcome,
        Condition(
            say("At the critical load", "Bei der Knicklast")
            if run.modes
            else say("Under the loads as given", "Unter den gegebenen Lasten"),
            bars,
        ),
        at_their_limits(run.verdict, _name),
    )
    unchosen = [section_of(segment.section) for segment in segments if segment.section and not segment.axis]
    if any(section.Iz < section.Iy * (1 - 1e-9) for section in unchosen):
        outcome.warn(
            "weak_axis_unchecked",
            say(
                "The sections bend about y here, but they are weaker about z. Set axis: 'z' to check that axis.",
                "Die Querschnitte biegen hier um y, aber z ist schwächer. Setzen Sie axis: 'z', um das zu prüfen.",
            ),
        )


def derive(rules: Derivations, _: EigenvaluesRequest, run: ColumnBuckling) -> None:
    derive_buckling(rules)
    rules.mutual("/critical_load", "/modes/0/load")
    for mode in (f"/modes/{index}" for index in range(len(run.modes))):
        rules.rule(
            f"{mode}/load", lambda factor: float(-(run.constant + factor * run.scaled).min()), f"{mode}/load_factor"
        )
        if not run.constant.any():
            rules.power(f"{mode}/load_factor", (f"{mode}/load", 1))
        rules.mutual(f"{mode}/load", f"{mode}/alpha_l", 2)
        rules.mutual(f"{mode}/effective_length_factor", f"{mode}/alpha_l", -1)


COLUMN_EIGENVALUES = Calculation(
    name="column/eigenvalues",
    summary="Buckling loads and modes of a column or bar chain on any supports",
    subject="columns",
    presentation=Presentation(
        title=("Column: any supports", "Stab: beliebige Lagerung"),
        question=("When does a stepped or sprung column buckle?", "Wann knickt ein gestufter oder gefederter Stab?"),
        model="column on any supports",
        headline=headlines.of_eigenvalues,
        assumptions=(theories.ELASTIC, theories.BIFURCATION, theories.IN_PLANE),
    ),
    request=EigenvaluesRequest,
    answer=EigenvaluesAnswer,
    solve=solve,
    words=worded,
    explain=explain_column,
    in_symbols=lambda solved: results_in_symbols(
        solved, column_in_symbols(solved.request, solved.outcome.run), "/critical_load", "F"
    ),
    draw=draw_column,
    sketch=sketch_column,
    table=tables.mode_shapes,
    derive=derive,
    main_results=("/critical_load_factor", "/critical_load"),
    takes_cases=True,
    examples={
        "tip-spring": ("A cantilever with a spring at its tip", "Ein Kragstab mit Feder an der Spitze"),
        "rotational-spring": ("An elastically clamped column", "Ein elastisch eingespannter Stab"),
        "stepped-mast": ("A stepped mast, in symbols", "Ein abgesetzter Mast, in Symbolen"),
        "link-chain": ("Four rigid links on three springs", "Vier starre Stäbe auf drei Federn"),
        "stepped-overhang": ("A stepped column with an overhang", "Ein abgesetzter Stab mit Kragarm"),
        "tapered-mast": ("A tapered mast under its own weight", "Ein konischer Mast unter Eigengewicht"),
        "foundation": ("A rail on an elastic foundation", "Eine Schiene auf elastischer Bettung"),
        "pile": ("A pile in sand, with a verdict", "Ein Pfahl in Sand, mit Nachweis"),
    },
)
