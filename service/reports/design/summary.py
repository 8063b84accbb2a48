"""The tables of a design's page that list a member's section and its checks."""

from collections.abc import Iterable, Mapping

from schemas.wire.language import say
from schemas.wire.units import (
    AREA,
    FORCE,
    MOMENT,
    SECOND_MOMENT,
    SECTION_MODULUS,
    SMALL_LENGTH,
    STRESS,
    WARPING_CONSTANT,
)
from service.reports.design.common_steps import TITLES
from service.reports.filing.blocks import Block
from service.reports.filing.cells import Cell, Heading, table, utilization
from service.reports.printer import Printer
from service.reports.wording import clause_in_words
from service.solvers.design.checks import Check, ResistanceCheck, Verdict
from service.solvers.design.deflection import MovementCheck

_OF_MOMENTS = "bending_y", "bending_z", "lateral_torsional"


def sections_table(printer: Printer, verdicts: Mapping[str, Verdict]) -> Block:
    """Return the properties that the checks took, once for each section and steel. A taper has its shallowest."""
    rows: dict[tuple[Cell, ...], str] = {}
    for name, verdict in verdicts.items():
        member = verdict.demand.member
        section, torsion = member.section, member.profile.torsion
        moduli = (section.elastic_modulus("y"), *section.plastic_moduli) if section.dimensions else (None,) * 3
        strength = verdict.code.yield_strength(member.material, section)
        rows.setdefault(
            (section.area, section.Iy, section.Iz, *moduli, torsion.J, torsion.Iw, strength), section.name or name
        )
    head: list[Heading] = [("A", AREA), ("I_y", SECOND_MOMENT), ("I_z", SECOND_MOMENT)]
    head += [(name, SECTION_MODULUS) for name in ("W_el,y", "W_pl,y", "W_pl,z")]
    head += [("J", SECOND_MOMENT), ("I_w", WARPING_CONSTANT), ("f_y", STRESS)]
    return table(
        printer,
        "/sections",
        say("Section properties", "Querschnittswerte"),
        head,
        ((name, row) for row, name in rows.items()),
    )


def _demand_and_limit(printer: Printer, check: Check) -> Iterable[Cell]:
    if isinstance(check, MovementCheck):
        return (printer.quantity(each, SMALL_LENGTH) for each in (check.movement, check.limit))
    if isinstance(check, ResistanceCheck):
        dimension = MOMENT if check.name in _OF_MOMENTS else FORCE
        return (printer.quantity(each, dimension) for each in (check.action, check.resistance))
    return None, None


def checks_table(printer: Printer, title: str, verdict: Verdict, at: str) -> Block:
    """Return each check from the combination in which it is highest. `at` points to those checks in the answer."""
    head = (
        say("clause", "Abschnitt"),
        say("combination", "Kombination"),
        say("demand", "Einwirkung"),
        say("limit", "Grenze"),
        "u",
    )
    rows = (
        (
            say(*TITLES[name]),
            (
                clause_in_words(check.clause),
                check.combination,
                *_demand_and_limit(printer, check),
                utilization(printer, check.utilization, f"{at}/{name}/utilization"),
            ),
        )
        for name, check in verdict.envelope.items()
    )
    return table(printer, at, title, head, rows)
