"""The calculation beam/buckling: the elastic critical moment and load of a thin-walled beam, by Vlasov's theory."""

from functools import partial

from schemas.beams.buckling import BeamBucklingAnswer, BeamBucklingRequest
from schemas.wire.answer import Figures
from schemas.wire.language import say
from service.calculations.beams.model import beam_of
from service.calculations.beams.refusals import worded
from service.calculations.core.calculation import Calculation, Outcome
from service.calculations.core.derivations import Derivations
from service.calculations.core.modes import derive_buckling, warn_of_modes
from service.calculations.core.presentation import Presentation
from service.calculations.frames.combinations import Severity, refuse_large_answers, solve_combinations
from service.calculations.validity.beams import warn_of_beam
from service.calculations.validity.inputs import bearing_pointers, warn_of_ignored
from service.reports import tables
from service.reports.beams.pictures import draw_beam, sketch_beam
from service.reports.beams.steps import explain_beam
from service.reports.filing import headlines, theories
from service.solvers.frames.elastic.buckling import stability
from service.solvers.space.beam import Beam
from service.solvers.space.modes import BeamBuckling, buckle_beam

_USUAL_SAMPLES = 200  # About the number of points in a mode shape where the request names none.


def solve(request: BeamBucklingRequest) -> Outcome[BeamBuckling]:
    if request.combinations:
        refuse_large_answers(request, 4 * request.modes * (request.samples or _USUAL_SAMPLES), "/modes")
    analyse = partial(_under_loads, request)
    outcome = solve_combinations(
        request, beam_of(request), analyse, lambda run: Severity(run.buckling.critical), worded
    )
    reason = say("Only a design checks the web.", "Nur ein Nachweis nach Norm prüft den Steg.")
    warn_of_ignored(outcome, bearing_pointers(request, "points", "loads"), reason)
    return outcome


def _under_loads(request: BeamBucklingRequest, beam: Beam) -> Outcome[BeamBuckling]:
    run = buckle_beam(beam, request.modes)
    critical, (x, member, t) = run.buckling.critical, run.stations(request.samples)
    values: Figures = {
        "critical_load_factor": critical,
        "critical_moment": critical and run.largest_moment(critical),
        "critical_load": critical and max(run.compression(critical), 0.0),
        "stability": stability(critical),
        "error_estimate": run.buckling.error,
        "modes": [
            {
                "load_factor": mode.factor,
                "kind": mode.kind,
                "shape": {"x": x} | dict(zip(("v", "w", "twist"), mode.shape(member, t), strict=True)),
            }
            for mode in run.modes
        ],
    }
    outcome = Outcome(values, run)
    warn_of_modes(outcome, len(run.modes), request.modes, say("These loads", "Diese Lasten"))
    warn_of_beam(outcome, request, run)
    return outcome


def derive(rules: Derivations, _: BeamBucklingRequest, run: BeamBuckling) -> None:
    derive_buckling(rules)
    factor = "/critical_load_factor"
    rules.rule("/critical_moment", run.largest_moment, factor)
    rules.rule("/critical_load", lambda value: max(run.compression(value), 0.0), factor)
    if run.buckling.constant is None:
        for result in ("/critical_moment", "/critical_load"):
            rules.power(factor, (result, 1))


BEAM_BUCKLING = Calculation(
    name="beam/buckling",
    summary="Lateral-torsional, torsional and flexural buckling of a straight thin-walled beam",
    subject="beams",
    presentation=Presentation(
        title=("Beam: lateral-torsional buckling", "Träger: Biegedrillknicken"),
        question=("When does the beam buckle sideways?", "Wann kippt der Träger?"),
        model="beam",
        headline=headlines.of_beam,
        assumptions=(theories.ELASTIC, theories.BIFURCATION, theories.THIN_WALLED, theories.FORKS),
    ),
    request=BeamBucklingRequest,
    answer=BeamBucklingAnswer,
    solve=solve,
    words=worded,
    explain=explain_beam,
    draw=draw_beam,
    sketch=sketch_beam,
    table=tables.by_combination(tables.mode_shapes),
    derive=derive,
    main_results=("/critical_load_factor", "/critical_moment"),
    examples={
        "top-flange": ("An IPE loaded on its top flange", "Ein IPE mit Last am Obergurt"),
        "uniform-moment": ("Unequal flanges under moment and compression", "Ungleiche Gurte unter Moment und Druck"),
        "two-spans": ("Two spans, a step and a brace", "Zwei Felder, ein Sprung und eine Halterung"),
        "purlin": ("A purlin under uplift, restrained by sheeting", "Eine Pfette unter Sog, vom Blech gehalten"),
        "channel-strut": ("A channel that bends and twists", "Ein U-Profil, das biegedrillknickt"),
    },
)
