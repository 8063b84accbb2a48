"""Adds the combinations that `combine` made to an answer, with the assumptions behind them."""

from schemas.frames.load_cases import WithLoadCases
from schemas.wire.answer import Figures
from service.reports.combination_assumptions import combination_assumptions


def generated_values(request: object) -> Figures:
    """Return the answer's fields for generated combinations, or none where the request has no `combine`."""
    if not (isinstance(request, WithLoadCases) and request.combine):
        return {}
    made = (each for each in request.combinations if each.is_generated)
    return {
        "generated_combinations": [
            {"id": each.id, "factors": each.factors, "limit_state": each.limit_state} for each in made
        ],
        "assumptions": list(combination_assumptions(request)),
    }
