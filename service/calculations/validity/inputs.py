"""Warns of input that plays no part in a calculation, and of a check that has nothing to check."""

from collections.abc import Mapping, Sequence
from typing import Literal

from schemas.beams.model import BeamBedding, BeamLoad
from schemas.design.bearing import says_how_it_bears
from schemas.frames.loads import MemberLoad, NodeLoad, SelfWeight
from schemas.sections.bar import Bar
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed


def warn_of_ignored(outcome: Outcome[object], pointers: Sequence[str], reason: str) -> None:
    """Name all fields that play no part in one warning. `reason` is a sentence."""
    if not pointers:
        return
    detail = say(
        f"This plays no part: {listed(pointers)}. {reason}", f"Das spielt keine Rolle: {listed(pointers)}. {reason}"
    )
    for warning in outcome.warnings:
        if warning["code"] == "field_ignored":
            warning["detail"] += f" {detail}"
    outcome.warn("field_ignored", detail)


def warn_of_taper_exponents(outcome: Outcome[object], name: str, bars: Sequence[Bar]) -> None:
    """Warn of a taper exponent without a taper. `bars` is the request's list `name`."""
    idle = (index for index, bar in enumerate(bars) if bar.taper_exponent and bar.EI_end is None)
    reason = say("A taper needs EI_end.", "Eine Voute braucht EI_end.")
    warn_of_ignored(outcome, [f"/{name}/{index}/taper_exponent" for index in idle], reason)


def warn_of_bedding_heights(outcome: Outcome[object], beddings: Mapping[str, Sequence[BeamBedding]]) -> None:
    """Warn of a height on bedding that acts only against twist. `beddings` are keyed by their owner's pointer."""
    idle = [
        f"{pointer}/bedding/{index}/height"
        for pointer, bedding in beddings.items()
        for index, each in enumerate(bedding)
        if each.height and "lateral" not in each.restrain and each.lateral is None and each.shear_panel is None
    ]
    reason = say("Bedding against twist acts alike at any height.", "Eine Drehbettung wirkt in jeder Höhe gleich.")
    warn_of_ignored(outcome, idle, reason)


def warn_of_constant_loads(
    outcome: Outcome[object],
    self_weight: SelfWeight | Literal[False] | None,
    **lists: Sequence[BeamLoad | NodeLoad | MemberLoad],
) -> None:
    """Warn that a design check ignores `constant`. `lists` has the request's loads by their field's name."""
    marked = [f"/{name}/{index}" for name, loads in lists.items() for index, load in enumerate(loads) if load.constant]
    if self_weight and self_weight.constant:
        marked.append("/self_weight")
    reason = say("A check to a code scales all loads alike.", "Ein Nachweis nach Norm steigert alle Lasten gleich.")
    warn_of_ignored(outcome, [f"{pointer}/constant" for pointer in marked], reason)


def warn_of_no_loads(outcome: Outcome[object]) -> None:
    outcome.warn(
        "no_loads",
        say(
            "No load acts, so there is nothing to check.",
            "Es wirkt keine Last; es gibt also nichts nachzuweisen.",
        ),
    )


def bearing_pointers(request: object, *lists: str) -> list[str]:
    """Return the JSON pointers to the bearing lengths and stiffeners that are given in these lists of a request."""
    return [
        f"/{name}/{index}/{'stiffened' if entry.stiffened else 'bearing_length'}"
        for name in lists
        for index, entry in enumerate(getattr(request, name))
        if says_how_it_bears(entry)
    ]
