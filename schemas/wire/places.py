"""Checks positions along a straight member that is made of segments."""

from collections.abc import Iterable, Sequence

from schemas.wire.faults import Faults
from schemas.wire.fields import out_of_range
from schemas.wire.language import comma, say
from schemas.wire.units import LENGTH, UnitSystem

SAME_PLACE = 1e-12  # Positions closer than this share of the whole length are the same.
_SHORTEST_SEGMENT = 1e-10
Path = tuple[str | int, ...]


def check_places(
    lengths: Sequence[float], places: Iterable[tuple[Path, float]], name: str, units: UnitSystem, faults: Faults
) -> None:
    """Refuse positions outside a member, and segments that are too short. `name` is what messages call the member."""
    whole = sum(lengths)
    for index, length in enumerate(lengths):
        if length < _SHORTEST_SEGMENT * whole:
            faults.add(
                ("segments", index, "length"),
                say(
                    f"Must be at least {_SHORTEST_SEGMENT:g} of the {name}.",
                    f"Muss mindestens {comma(_SHORTEST_SEGMENT, 'g')} der Gesamtlänge betragen.",
                ),
            )
    for path, at in places:
        if not -SAME_PLACE <= at / whole <= 1 + SAME_PLACE:
            end = f"{whole / units.scale(LENGTH):.15g} {units.length}"
            detail = say(
                f"Lies outside the {name}, which runs from 0 to {end}.",
                f"Liegt außerhalb des Stabs, der von 0 bis {end.replace('.', ',')} reicht.",
            )
            faults.add(path, out_of_range(detail, LENGTH, minimum=0, maximum=whole))
