"""The step that compares load combinations."""

from collections.abc import Sequence

from schemas.frames.combinations import Combination
from schemas.frames.load_cases import WithLoadCases
from schemas.wire.language import say
from schemas.wire.units import MOMENT, NUMBER
from service.reports.typesetting.worksheet import Worksheet


def explain_combinations(
    request: WithLoadCases, compared: Sequence[tuple[float | None, float | None]], governing: str, sheet: Worksheet
) -> None:
    """Write the table of combinations. `compared` has each one's critical factor and largest moment, if they decide."""
    sheet.step("Load combinations", "Lastkombinationen")
    sheet.say(
        "Each is solved by itself, with its factors on the loads:", "Jede wird mit ihren Faktoren für sich gelöst:"
    )
    measures = ("η_k", NUMBER), ("M_max", MOMENT)
    shown = [index for index in (0, 1) if any(each[index] is not None for each in compared)]
    rows = (
        [each.id, sum_of(each)] + [measured[index] for index in shown]
        for each, measured in zip(request.combinations, compared, strict=True)
    )
    words = (say("combination", "Kombination"), None), (say("loads", "Lasten"), None)
    sheet.table([*words, *(measures[index] for index in shown)], rows)
    sheet.say(f"Combination {governing} governs, and follows.", f"Maßgebend ist die Kombination {governing}:")


def sum_of(combination: Combination) -> str:
    """Return a combination as a sum of factored cases. It is plain text, since the cases' names are the user's."""
    terms = (f"{factor:.5g}".replace(".", say(".", ",")) + f" {case}" for case, factor in combination.factors.items())
    return " + ".join(terms).replace("+ -", "- ")
