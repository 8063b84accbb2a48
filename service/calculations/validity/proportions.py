"""Warns of sizes and positions that suggest a slip: wrong units, a support entered twice, or steps for a taper."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from schemas.wire.language import comma, say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed
from service.solvers.sections.materials import at_most
from service.solvers.sections.shapes import Section
from service.solvers.sections.tapers import STEEP, Taper
from service.solvers.space.beam import Beam, Profile

_MOST_DEPTHS = 20  # A height above the shear centre of more than this many section depths looks mistaken.
# Supports closer than this share of the length are probably one that was typed with two roundings.
NEAR_SUPPORTS = 1e-4


def warn_of_sizes(
    outcome: Outcome[object],
    members: Iterable[tuple[str, float, Section]],
    heights: Iterable[tuple[str, float | str | None, Section]] = (),
) -> None:
    """Warn of a length or a height that does not suit its section.

    `members` has the name, length and section of each, and `heights` the pointer, value and section of each.
    """
    findings = []
    if short := listed(dict.fromkeys(name for name, length, section in members if length < (section.height or 0))):
        findings.append(
            say(
                f"The length of {short} is less than the depth of its section.",
                f"Bei {short} ist die Länge kleiner als die Querschnittshöhe.",
            )
        )
    far = [
        pointer
        for pointer, height, section in heights
        if isinstance(height, float) and abs(height) > _MOST_DEPTHS * (section.height or 4 * section.radius("y"))
    ]
    if far:
        findings.append(
            say(
                f"The height at {listed(far)} is more than {_MOST_DEPTHS} times the depth of the section.",
                f"Die Höhe bei {listed(far)} beträgt mehr als das {_MOST_DEPTHS}-Fache der Querschnittshöhe.",
            )
        )
    if findings:
        advice = say(
            "Check the units: a bare number is in the request's units.",
            "Prüfen Sie die Einheiten: Eine bloße Zahl gilt in denen der Anfrage.",
        )
        outcome.warn("implausible_size", " ".join([*findings, advice]))


def has_coincident_supports(places: Iterable[float], length: float, same_place: float) -> bool:
    """Return whether two of these positions nearly coincide.

    Those within `same_place` of the length are one already.
    """
    return any(same_place < (after - before) / length < NEAR_SUPPORTS for before, after in pairwise(sorted(places)))


def has_coincident_restraints(beam: Beam) -> bool:
    """Return whether two points that nearly coincide restrain the same freedom of the beam, and so its slope too."""
    length = sum(length for length, _ in beam.segments)
    return any(
        has_coincident_supports((point.at for point in beam.points if freedom in point.held), length, beam.same_place)
        for freedom in ("vertical", "lateral", "twist")
    )


def warn_of_coincident_supports(outcome: Outcome[object], names: Sequence[str]) -> None:
    """Warn of supports that nearly coincide, in the members with these names."""
    if names:
        outcome.warn(
            "coincident_points",
            say(
                f"Two supports or restraints of {listed(names)} are less than {NEAR_SUPPORTS:.2%} of the length apart."
                " Together they act as a clamp, which raises the buckling load. If they are one, give it once.",
                f"Bei {listed(names)} liegen zwei Lager oder Halterungen weniger als "
                f"{comma(100 * NEAR_SUPPORTS, 'g')} % der Länge auseinander. Zusammen wirken sie als Einspannung, "
                "was die Knicklast erhöht. Ist nur eines gemeint, geben Sie es einmal an.",
            ),
        )


def is_stepped_taper(profiles: Sequence[Profile]) -> bool:
    """Return whether the depth rises, or falls, over three or more uniform segments in a row."""
    if any(profile.taper for profile in profiles):
        return False
    sections = (profile.section for profile in profiles)
    depths = [depth for depth, _ in groupby(section.height or section.radius("y") for section in sections)]
    rises = [after > before for before, after in pairwise(depths)]
    return any(first == second for first, second in pairwise(rises))


def warn_of_stepped_tapers(outcome: Outcome[object], names: Sequence[str]) -> None:
    """Warn of steps that may stand for a taper, in the beams or members with these names."""
    if names:
        outcome.warn(
            "stepped_taper",
            say(
                f"The depth of {listed(names)} rises or falls in steps. The result is valid for real steps. It is not "
                "valid for a taper, however many steps there are, and can overrate one twofold. For a taper, "
                "give section_end.",
                f"Bei {listed(names)} steigt oder fällt die Höhe in Stufen. Das Ergebnis gilt für wirkliche Stufen."
                " Für eine Voute gilt es auch bei vielen Stufen nicht und kann sie um das Doppelte "
                "überschätzen. Geben Sie für sie section_end an.",
            ),
        )


def has_steep_taper(lengths: Iterable[tuple[float, Taper | None]]) -> bool:
    return any(
        taper and not at_most(abs(taper.depths[1] - taper.depths[0]), STEEP * length) for length, taper in lengths
    )


def warn_of_steep_tapers(outcome: Outcome[object], names: Sequence[str]) -> None:
    if names:
        outcome.warn(
            "steep_taper",
            say(
                f"The flanges of {listed(names)} diverge by more than 15°. Beam theory overrates so steep a taper, and "
                "AISC Design Guide 25 does not cover it.",
                f"Die Flansche von {listed(names)} laufen um mehr als 15° auseinander. Die Stabtheorie überschätzt "
                "eine so steile Voute, und der AISC Design Guide 25 gilt für sie nicht.",
            ),
        )
