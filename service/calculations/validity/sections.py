"""Warns of sections whose properties in torsion are in doubt."""

from collections.abc import Container, Iterable, Mapping

from schemas.sections.section import Section as GivenSection
from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed
from service.solvers.sections.shapes import Section
from service.solvers.sections.torsion import THIN, is_thick_walled


def warn_of_torsion(outcome: Outcome[object], sections: Iterable[tuple[str, Section]]) -> None:
    """Warn of walls too thick for thin-walled theory. `sections` are pairs of a pointer and the section there."""
    if thick := [pointer for pointer, section in sections if is_thick_walled(section)]:
        outcome.warn(
            "thick_walls",
            say(
                f"{listed(thick)} has a wall thicker than 1/{THIN} of its size, or very large fillets. J, Iw and"
                " the shear centre are those of thin walls, and may be far off. Give exact ones in a custom"
                " section.",
                f"{listed(thick)} hat eine Wand, die dicker als 1/{THIN} seiner Größe ist, oder sehr große"
                " Ausrundungen. J, Iw und der Schubmittelpunkt sind die dünner Wände und können weit abweichen."
                " Geben Sie genaue Werte in einem allgemeinen Querschnitt an.",
            ),
        )


def warn_of_missing_properties(
    outcome: Outcome[object], sections: Iterable[tuple[str, GivenSection]], bent_about: Container[str]
) -> None:
    """Warn of properties that a custom section leaves out, and that are taken as 0.

    `sections` are pairs of a pointer and the section there, and `bent_about` has the axes of their moments.
    """
    lacking = []
    for pointer, section in sections:
        if section.shape == "custom":
            centre = section.shear_centre
            needed = {
                "Iw": True,
                "zj": centre and centre.z and "y" in bent_about,
                "yj": centre and centre.y and "z" in bent_about,
            }
            lacking += [f"{pointer}/{name}" for name, need in needed.items() if need and getattr(section, name) is None]
    if lacking:
        outcome.warn(
            "section_incomplete",
            say(
                f"These are not given, and are taken as 0: {listed(lacking)}.",
                f"Diese Werte fehlen und gelten als 0: {listed(lacking)}.",
            ),
        )


def warn_of_connectors(outcome: Outcome[object], counts: Mapping[str, int]) -> None:
    """Warn of double angles whose connectors are not given. `counts` has the number assumed, by the member's name."""
    if assumed := listed([f"{count} in {name}" for name, count in counts.items()]):
        outcome.warn(
            "connectors_assumed",
            say(
                f"The connectors are taken as the fewest that AISC 360, E6.2, allows: {assumed}. They must be welded "
                "or pretensioned. Give section.connectors if there are more.",
                f"Als Verbindungen gelten die wenigsten, die AISC 360, E6.2, erlaubt: {assumed}. Sie müssen "
                "geschweißt oder vorgespannt sein. Geben Sie section.connectors an, wenn es mehr sind.",
            ),
        )
