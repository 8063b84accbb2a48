"""Students' typical mistakes with beams, and the answers that they lead to."""

from dataclasses import replace
from functools import partial

from schemas.beams.buckling import BeamBucklingRequest
from service.calculations.beams.buckling import BEAM_BUCKLING
from service.calculations.core.calculation import Solved
from service.grading.mistakes.mistaken_answers import (
    HIGHER_MODES,
    MistakenAnswers,
    answer_to,
    higher_modes,
    mistakes_in,
)
from service.solvers.space.modes import BeamBuckling


@mistakes_in(BEAM_BUCKLING)
def _beam(solved: Solved[BeamBucklingRequest, BeamBuckling]) -> MistakenAnswers:
    request, run, again = solved.request, solved.outcome.run, partial(answer_to, solved.calculation)
    for name, mistaken_answer in higher_modes(again(replace(request, modes=request.modes + HIGHER_MODES))):
        if mistaken_answer:
            factor = mistaken_answer["critical_load_factor"]
            results = {
                "critical_moment": run.largest_moment(factor),
                "critical_load": run.compression(factor),
            }
            yield (
                name,
                mistaken_answer | {key: float(value) / solved.scale(f"/{key}") for key, value in results.items()},
            )
    if any(load.height for load in request.loads):
        yield (
            "load_height_omitted",
            again(replace(request, loads=tuple(replace(each, height=None) for each in request.loads))),
        )
