"""Sections whose properties in torsion are in doubt."""

from collections.abc import Iterable

from schemas.wire.language import say
from service.calculations.core.calculation import Outcome
from service.calculations.core.naming import listed
from service.solvers.sections.shapes import Section
from service.solvers.sections.torsion import THIN, is_thick_walled


def warn_of_torsion(outcome: Outcome[object], sections: Iterable[tuple[str, Section]]) -> None:
    """`sections` are pairs of a pointer and the section there."""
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
